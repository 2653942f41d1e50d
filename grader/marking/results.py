"""The marks that follow from the facts."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from grader.checking.verdict import Verdict
from grader.language import Lang, Text
from grader.marking.facts import Answer, Decision, Groups, Rulings
from grader.marking.reasons import Reason, Source
from grader.marking.rubric import comments_of
from grader.marking.students import Student
from grader.records import record

if TYPE_CHECKING:
    from collections.abc import Mapping

    from grader.marking.assignment import Assignment, Slot
    from grader.marking.handout import Sheet

_NO_ANSWER = Text("No answer was given.", "Aucune réponse n’a été donnée.")


@record
class Attempt:
    """One answer, judged.

    `checked` is the checker's verdict on the text as typed. `verdict` is the one to show, after
    carried errors and the teacher's `decision`, but before lateness, which leaves the share
    `keeps`. `carried` lists the earlier questions whose wrong results it follows from, and
    `rounded` those whose accepted, rounded numbers make it right. `checked` allows for the latter.

    `group` is shared by the answers that one decision can settle, and is empty when there is
    nothing to review. `ruling` is the id of the group ruling that covers it, if one does.

    A number has its `value` and the student's own `reference`, in SI units. `chosen` is the text
    of the options of a wrong choice, whose letters depend on the variant.
    """

    answer: Answer
    verdict: Verdict
    checked: Verdict
    carried: tuple[str, ...] = ()
    group: str = ""
    value: float | None = None
    reference: float | None = None
    chosen: str = ""
    rounded: tuple[str, ...] = ()
    decision: Decision | None = None
    source: Source = ""
    ruling: int | None = None
    comment: str = ""
    group_comment: str = ""
    late: bool = False
    keeps: float = 1.0

    @property
    def is_blank(self) -> bool:
        """Whether there is nothing in it, not even in a table's cells."""
        return self.answer.is_blank or self.checked.code == "empty"

    @property
    def is_settled(self) -> bool:
        """Whether it has a score, from the checker or from the teacher."""
        return self.verdict.status != "invalid"

    @property
    def is_optional(self) -> bool:
        """Whether it may only raise the mark."""
        return self.answer.optional

    @property
    def is_fallback(self) -> bool:
        """Whether it is a picture that gives way to any other answer: a photo, an empty box."""
        return self.answer.optional and self.answer.damage == "handwritten"

    @property
    def is_our_fault(self) -> bool:
        """Whether we failed to judge it."""
        return self.checked.code == "our_fault"

    @property
    def score(self) -> float:
        """The share of the points that it earns."""
        return self.verdict.score if self.keeps == 1 else round(self.verdict.score * self.keeps, 9)

    @property
    def ratio(self) -> float | None:
        """The number given over the right one."""
        return self.value / self.reference if self.value is not None and self.reference else None

    @property
    def comments(self) -> str:
        """What the rubric says of it, the comment on its group, then the one on it alone."""
        by_rubric = comments_of(self.decision.criteria) if self.decision else ""
        return "\n".join(dict.fromkeys(filter(None, (by_rubric, self.group_comment, self.comment))))


def unanswered(lang: Lang) -> Attempt:
    """Return what stands for the answer to a question that has none."""
    nothing = Verdict("invalid", 0, "empty", _NO_ANSWER.say(lang))
    return Attempt(Answer("", lang), nothing, nothing)


@record
class MarkedAnswer:
    """A question's mark, and its reason.

    `counted` earns the `score`, a share of the points. `shown` is the attempt to look at: the
    one that awaits the teacher, or else the one that counts, or else a blank. `attempts` holds
    them all, oldest first. `spare` is a decision on another answer than those two.
    """

    slot: Slot
    shown: Attempt
    counted: Attempt | None
    score: float
    reason: Reason
    attempts: tuple[Attempt, ...] = ()
    spare: Decision | None = None

    @property
    def pending(self) -> bool:
        """Whether an answer awaits the teacher, so that the score may yet change."""
        return bool(self.reason.awaiting) and not self.slot.dropped

    @property
    def points(self) -> float:
        """The points earned, out of `slot.points`."""
        return self.score * self.slot.points

    @property
    def handed_in(self) -> bool:
        """Whether this is work done: an answer, a blank cell, or points from the teacher."""
        return bool(self.attempts) or self.counted is not None

    @property
    def comment(self) -> str:
        """The teacher's comments on the answer that counts, and on the one shown."""
        both = (self.counted.comments if self.counted else "", self.shown.comments)
        return "\n".join(dict.fromkeys(filter(None, both)))

    # The rest is short for the same of `shown`.

    @property
    def answer(self) -> Answer:
        return self.shown.answer

    @property
    def verdict(self) -> Verdict:
        return self.shown.verdict

    @property
    def checked(self) -> Verdict:
        """What the checker found. It only sees a handwritten answer as the teacher has read it."""
        shown, decision = self.shown, self.shown.decision
        is_read = decision is not None and decision.read_as and decision.score is None
        return shown.verdict if is_read and shown.answer.damage == "handwritten" else shown.checked

    @property
    def carried(self) -> tuple[str, ...]:
        return self.shown.carried

    @property
    def decision(self) -> Decision | None:
        return self.shown.decision

    @property
    def value(self) -> float | None:
        return self.shown.value

    @property
    def reference(self) -> float | None:
        return self.shown.reference

    @property
    def ratio(self) -> float | None:
        return self.shown.ratio


@dataclass(frozen=True, slots=True)
class MarkedCopy:
    """One student's marks. An absent or held copy has no mark, which is not zero.

    The mark is provisional while any question is `pending`, or while the student `may_answer`
    though the class no longer can. If a regrade was told not to lower it, `earned` is the lower
    mark that the answers now earn. `rulings` are those that it was marked with.
    """

    student: Student
    sheet: Sheet | None
    answers: tuple[MarkedAnswer, ...]
    mark: float | None
    held: str = ""
    stand_in: bool = False
    pending: int = 0
    earned: float | None = None
    may_answer: bool = False
    rulings: Mapping[str, Rulings] = field(default_factory=dict)
    floor: float | None = None

    @property
    def absent(self) -> bool:
        """Whether nothing was handed in."""
        return self.mark is None and not self.held

    @property
    def points(self) -> float:
        """The points earned, before scaling."""
        return sum(answer.points for answer in self.answers)


@dataclass(frozen=True, slots=True)
class MarkedClass:
    """Every copy of an assignment, in the roster's order, and the groups they were marked with."""

    assignment: Assignment
    lang: Lang
    copies: tuple[MarkedCopy, ...]
    groups: Groups = field(default_factory=dict)
