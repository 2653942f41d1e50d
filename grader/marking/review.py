"""Like answers in groups, so that the teacher decides once for all who made one mistake."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from grader.language import Lang
from grader.marking.assignment import Slot
from grader.marking.diagnoses import diagnosis
from grader.marking.results import Attempt, MarkedAnswer, MarkedClass
from grader.marking.students import Student


@dataclass(frozen=True, slots=True)
class Member:
    """One student's answer in a group."""

    student: Student
    marked: MarkedAnswer


@dataclass(frozen=True, slots=True)
class ReviewGroup:
    """Answers that one decision settles: the `queue` that only a person can mark, or `wrong` ones.

    Groups come from the checker's verdicts, so a group that is settled is still there.
    """

    key: str
    slot: Slot
    kind: Literal["queue", "wrong"]
    members: tuple[Member, ...]

    @property
    def example(self) -> MarkedAnswer:
        """One answer to stand for all."""
        return self.members[0].marked

    @property
    def pending(self) -> int:
        """How many of its answers still await the teacher."""
        return sum(member.marked.pending for member in self.members)

    @property
    def covered(self) -> int:
        """How many of its answers came under its decision without the teacher seeing them."""
        return sum(member.marked.shown.source == "like" for member in self.members)

    def describe(self, lang: Lang) -> str:
        """Say in a few words what the answers have in common."""
        return diagnosis(self.example, lang)


def likeness_key(attempt: Attempt) -> str:
    """Return what like answers share. Those under one ruling stay together through a regrade."""
    return f"r{attempt.ruling}" if attempt.ruling else attempt.group


def card_key(attempt: Attempt) -> str:
    """Like `likeness_key`, but answers that have their own decision go by what it says."""
    if attempt.source != "own" or attempt.decision is None:
        return likeness_key(attempt)
    if attempt.answer.is_blank:  # Points for no answer are on the student's copy alone.
        return ""
    if attempt.decision.empty:
        return ""
    return repr((attempt.group, attempt.decision.score, attempt.decision.read_as, attempt.comments))


def review_groups(
    marks: MarkedClass, key_of: Callable[[Attempt], str] = likeness_key
) -> list[ReviewGroup]:
    """Return the queue, then the wrong answers; each by question, the largest group first."""
    members: dict[tuple[str, str], list[Member]] = defaultdict(list)
    for copy in marks.copies:
        for marked in copy.answers:
            if not marked.slot.dropped and (key := key_of(marked.shown)):
                members[marked.slot.key, key].append(Member(copy.student, marked))
    groups = [
        ReviewGroup(
            key, first.slot, "queue" if first.shown.checked.needs_teacher else "wrong", (*found,)
        )
        for (_, key), found in members.items()
        for first in [found[0].marked]
    ]
    order = {slot.key: position for position, slot in enumerate(marks.assignment.slots)}
    return sorted(groups, key=lambda g: (g.kind != "queue", order[g.slot.key], -len(g.members)))
