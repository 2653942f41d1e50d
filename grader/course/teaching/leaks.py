"""Finds exercises whose solution a class can read in one assignment while another still counts."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.db.tables import Assignment, Extension
from grader.course.teaching.consent import Consequence, listed
from grader.course.teaching.overview import Standing, standings
from grader.course.teaching.plans import plan_of
from grader.language import Text
from grader.marking.assignment import Item

SHOWN_HERE = Text(
    "This assignment shows students the solution of an exercise that still counts in “{other}”: "
    "{exercises}.",
    "Ce devoir montre aux élèves le corrigé d’un exercice qui compte encore dans « {other} » : "
    "{exercises}.",
)
SHOWN_THERE = Text(
    "In “{other}”, students can read the solution of an exercise that counts here: {exercises}.",
    "Dans « {other} », les élèves peuvent lire le corrigé d’un exercice qui compte ici : "
    "{exercises}.",
)


class Leak(NamedTuple):
    """An exercise shared with the `other` assignment. `text` says which of the two shows it."""

    text: Text
    other: str
    exercise: Text


def _shows_solutions(assignment: Assignment) -> bool:
    return assignment.mode == "practice" or assignment.released_at is not None


def _still_counts(standing: Standing, extended: bool, now: datetime) -> bool:
    """Whether somebody has yet to sit it. A draft may be sat on paper, until it has marks."""
    assignment = standing.assignment
    if assignment.mode == "practice":
        return False
    if standing.stage == "draft":
        is_past = assignment.due_at is not None and assignment.due_at < now
        return not (assignment.released_at or is_past or standing.handed_in)
    return extended or standing.stage in ("upcoming", "open", "late")


def _title(item: Item) -> Text:
    return Text(item.exercise.title("en"), item.exercise.title("fr"))


def leaks_of(session: Session, assignment: Assignment, now: datetime) -> set[Leak]:
    """Return what this assignment gives away, or has given away, within its class.

    Exercises are the same if they share a name or a title, as an edited copy does.
    """
    in_class = Assignment.class_id == assignment.class_id
    running = select(Assignment.id).join(Extension).where(in_class, Extension.due_at >= now)
    extended = set(session.scalars(running))
    every = standings(session, now, in_class)
    counting = {
        one.assignment.id for one in every if _still_counts(one, one.assignment.id in extended, now)
    }
    ours = plan_of(session, assignment).marking.items
    found: set[Leak] = set()
    for other in (one.assignment for one in every if one.assignment.id != assignment.id):
        if _shows_solutions(assignment) and other.id in counting:
            text = SHOWN_HERE
        elif assignment.id in counting and other.published and _shows_solutions(other):
            text = SHOWN_THERE
        else:
            continue
        found.update(
            Leak(text, other.title, _title(item))
            for theirs in plan_of(session, other).marking.items
            for item in ours
            if item.key == theirs.key or _title(item) == _title(theirs)
        )
    return found


def told(leaks: Iterable[Leak]) -> list[Consequence]:
    """Return one sentence for each other assignment."""
    shared = defaultdict(list)
    for leak in sorted(leaks):
        shared[leak.text, leak.other].append(leak.exercise)
    return [
        Consequence(text, {"other": other, "exercises": _listed(titles)})
        for (text, other), titles in shared.items()
    ]


def _listed(titles: list[Text]) -> Text:
    # A Text is a template, in which a title's own braces must be doubled.
    en, fr = (
        listed(names).replace("{", "{{").replace("}", "}}") for names in zip(*titles, strict=True)
    )
    return Text(en, fr)
