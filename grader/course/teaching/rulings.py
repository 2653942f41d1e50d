"""What a teacher may say of an answer, on a copy or for a group: points, a reading, a comment."""

from dataclasses import dataclass, replace

from grader.course.errors import Refused
from grader.course.teaching import fields
from grader.course.teaching.fields import BadField
from grader.course.teaching.plans import Plan
from grader.language import Text
from grader.marking.assignment import Slot
from grader.marking.facts import Decision
from grader.marking.results import Attempt
from grader.marking.rounding import half_up
from grader.notation.limits import MAX_WORKING

MAX_COMMENT = 2000
MAX_READING = MAX_WORKING

DROPPED = Text("This question has been dropped.", "Cette question a été neutralisée.")
STILL_UNREAD = Text("This cannot be read either. {why}", "Ceci ne se lit pas non plus. {why}")


@dataclass(frozen=True, slots=True)
class Ruling:
    """A `share` of the question's points, from 0 to 1, and a reading: neither takes back both.

    Unless it `decides`, those two stay as they are. So does the comment, if it is None.

    The numbers of some `criteria` of the rubric stand in place of a share. `empty` stands in place
    of a reading, for a handwritten answer that has nothing in it.
    """

    share: float | None = None
    comment: str | None = None
    read_as: str = ""
    decides: bool = True
    criteria: tuple[int, ...] = ()
    empty: bool = False

    @classmethod
    def of(cls, decision: Decision | None) -> "Ruling":
        """Return the ruling that would make this decision, and leave the comment alone."""
        if decision is None:
            return cls()
        numbers = tuple(criterion.number for criterion in decision.criteria)
        share = None if numbers else decision.score
        return cls(share, None, decision.read_as, criteria=numbers, empty=decision.empty)

    @property
    def _decision(self) -> object:
        return self.share, self.read_as, self.criteria, self.empty

    @property
    def is_undoing(self) -> bool:
        """Whether it takes a decision back."""
        return self.decides and self._decision == Ruling()._decision

    def cleaned(self) -> "Ruling":
        """Return the ruling fit to store."""
        return Ruling(
            None if self.share is None else fields.between("points", self.share, 0, 1),
            self.comment and fields.paragraphs("comment", self.comment, MAX_COMMENT),
            fields.paragraphs("read_as", self.read_as, MAX_READING),
            self.decides,
            tuple(sorted(set(self.criteria))),
            self.empty,
        )

    def beyond(self, attempt: Attempt, comment: str) -> "Ruling":
        """Return what it would change of an attempt that has this comment."""
        return replace(
            self,
            decides=self.decides and self._decision != Ruling.of(attempt.decision)._decision,
            comment=None if self.comment == comment else self.comment,
        )

    @property
    def changes_nothing(self) -> bool:
        """Whether it leaves both the points and the comment alone."""
        return not self.decides and self.comment is None

    @property
    def cause(self) -> str:
        """What History calls it."""
        return "undo" if self.is_undoing else "decision" if self.decides else "comment"

    @property
    def note(self) -> str:
        """What History quotes of it."""
        return self.comment or (self.read_as if self.decides and self.share is None else "")


def share_of(points: float | None, out_of: float) -> float | None:
    """Return points as a share. Full marks may be typed as they are shown, to two decimals."""
    if points is None:
        return None
    full = half_up(out_of)
    fields.between("points", points, 0, max(full, out_of))
    return 1.0 if points >= min(full, out_of) else points / out_of


def place_of(plan: Plan, slot: Slot) -> tuple[int, str]:
    """Return the ids of the item and of a question that may be decided on."""
    if slot.dropped:
        raise Refused(DROPPED, "dropped")
    return plan.place_of(slot)


def require_readable(ruling: Ruling, attempt: Attempt) -> None:
    """Refuse a reading that has left an answer as unreadable as it was."""
    if ruling.decides and ruling.read_as and attempt.verdict.status == "invalid":
        raise BadField("read_as", STILL_UNREAD, why=attempt.verdict.feedback)
