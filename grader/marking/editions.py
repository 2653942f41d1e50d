"""Keeps an assignment to the questions that it had when it was set, though the bank has grown."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from grader.exercise.editions import in_edition
from grader.language import Lang, Text
from grader.marking.assignment import Assignment, Item

_LEFT_OUT = Text(
    "Left out, as later additions that this work does not have: {questions}.",
    "Laissées de côté, car ajoutées plus tard et absentes de ce devoir : {questions}.",
)


def in_editions(assignment: Assignment, editions: Mapping[str, int]) -> Assignment:
    """Return the assignment with each exercise in the edition given for its key, if any is."""
    items = (
        _cut(item, editions[item.key]) if item.key in editions else item
        for item in assignment.items
    )
    return replace(assignment, items=tuple(items))


def every_edition(assignment: Assignment) -> Iterator[Assignment]:
    """Yield the assignment as it was in each edition of the bank, oldest first."""
    editions = {
        1,
        *(q.edition for item in assignment.items for q in item.exercise.compiled.spec.questions),
    }
    for edition in sorted(editions):
        yield in_editions(assignment, dict.fromkeys(assignment.exercises, edition))


def left_out(today: Assignment, then: Assignment, lang: Lang) -> str:
    """Name the questions that an earlier edition lacks. Say nothing if it has them all."""
    kept = {slot.key for slot in then.slots}
    added = [f"{slot.item} {slot.question}" for slot in today.slots if slot.key not in kept]
    return _LEFT_OUT.say(lang, questions=", ".join(added)) if added else ""


def _cut(item: Item, edition: int) -> Item:
    exercise = in_edition(item.exercise, edition)
    ids = {part.id for part in exercise.parts}
    points = {id_: worth for id_, worth in item.question_points.items() if id_ in ids}
    return replace(item, exercise=exercise, dropped=item.dropped & ids, question_points=points)
