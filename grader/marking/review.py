"""Like answers in groups, so that the teacher decides once for all who made one mistake."""

from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from typing import Literal

from grader.language import Lang
from grader.marking.assignment import Slot
from grader.marking.diagnoses import diagnosis
from grader.marking.results import Decision, MarkedAnswer, MarkedClass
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
    def decision(self) -> Decision | None:
        """The decision that several members share, once every member has one."""
        made = [member.marked.decision for member in self.members]
        counts = Counter(replace(decision, answer=None) for decision in made if decision)
        if counts.total() < len(made):
            return None
        decision, count = counts.most_common(1)[0]
        return decision if count > 1 or len(made) == 1 else None

    def describe(self, lang: Lang) -> str:
        """Say in a few words what the answers have in common."""
        return diagnosis(self.example, lang)


def review_groups(marks: MarkedClass) -> list[ReviewGroup]:
    """Return the queue, then the wrong answers; each by question, the largest group first."""
    members: dict[str, list[Member]] = defaultdict(list)
    for copy in marks.copies:
        for marked in copy.answers:
            if marked.group and not marked.slot.dropped:
                members[marked.group].append(Member(copy.student, marked))
    groups = [
        ReviewGroup(key, first.slot, "queue" if first.checked.needs_teacher else "wrong", (*found,))
        for key, found in members.items()
        for first in [found[0].marked]
    ]
    order = {slot.key: position for position, slot in enumerate(marks.assignment.slots)}
    return sorted(groups, key=lambda g: (g.kind != "queue", order[g.slot.key], -len(g.members)))
