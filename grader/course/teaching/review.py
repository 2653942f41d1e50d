"""What is left for the teacher to look at: like answers, in groups."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grader.checking import registry
from grader.exercise import Asked
from grader.marking.assignment import Slot
from grader.marking.handout import Sheet, variant_to_show
from grader.marking.results import MarkedClass
from grader.marking.review import Member, ReviewGroup, card_key, review_groups
from grader.notation.points import Strokes


@dataclass(frozen=True, slots=True)
class Piles:
    """The groups that only the teacher can mark, the wrong ones, and those decided on."""

    queue: list[ReviewGroup]
    wrong: list[ReviewGroup]
    settled: list[ReviewGroup]


class Posed(NamedTuple):
    """A question as one student saw it, and its answer in Markdown."""

    exercise: str
    asked: Asked
    expected: str
    curve: Strokes


def piles(marks: MarkedClass) -> Piles:
    """Sort a class's answers. Wrong ones come with the commonest first."""
    groups = review_groups(marks, card_key)
    ruled = [group for group in groups if group.example.decision or group.example.shown.ruling]
    undecided = [
        group for group in groups if not (group.example.decision or group.example.shown.ruling)
    ]
    return Piles(
        [group for group in groups if group.pending],
        sorted((g for g in undecided if not g.pending), key=lambda group: -len(group.members)),
        [group for group in ruled if not group.pending],
    )


def by_question(marks: MarkedClass) -> dict[Slot, int]:
    """Count the waiting answers that are best marked with a rubric: handwritten ones and prose."""
    counts = Counter(
        one.slot
        for copy in marks.copies
        for one in copy.answers
        if one.pending
        and (one.answer.is_handwritten or registry.kind(one.slot.kind).marked_by_teacher)
    )
    return {slot: counts[slot] for slot in marks.assignment.slots if slot in counts}


def precedents(found: Piles, group: ReviewGroup) -> list[Member]:
    """Return the answers like a group's to which the teacher gave points on the student's copy."""
    key = group.example.shown.group
    return [
        member
        for other in found.settled
        if other is not group and other.slot == group.slot
        for member in other.members
        if key and (member.marked.shown.group, member.marked.shown.source) == (key, "own")
    ]


def posed(marks: MarkedClass, slot: Slot, sheet: Sheet | None) -> Posed:
    """Return a question on a student's own data."""
    variant = variant_to_show(marks.assignment, marks.assignment.item(slot.item), sheet)
    page = variant.page(marks.lang)
    asked = next(asked for asked in page.questions if asked.id == slot.question)
    solution = variant.solution(slot.question, marks.lang)
    return Posed(page.title, asked, solution.answer, solution.curve)


def with_questions(
    marks: MarkedClass, groups: Sequence[ReviewGroup]
) -> list[tuple[ReviewGroup, Posed]]:
    """Return each group with the question as its first member saw it."""
    sheets = {copy.student.id: copy.sheet for copy in marks.copies}
    return [(g, posed(marks, g.slot, sheets[g.members[0].student.id])) for g in groups]
