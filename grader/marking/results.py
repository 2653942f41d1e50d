"""What is handed in, what the teacher decides, and the marks that follow."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import TYPE_CHECKING, Literal

from grader.checking.verdict import Verdict
from grader.language import Lang
from grader.marking.students import Student
from grader.records import record

if TYPE_CHECKING:
    from grader.marking.assignment import Assignment, Slot
    from grader.marking.handout import Sheet

Damage = Literal["", "date", "formula", "characters", "shifted"]

TELLING_LENGTH = 2000
"""So much of an answer tells it from another, and is all that a results workbook must keep."""


def same_answer(one: str, other: str) -> bool:
    """Whether two texts are one answer, spacing aside."""
    return one[:TELLING_LENGTH].split() == other[:TELLING_LENGTH].split()


@record
class Answer:
    """One raw answer.

    `damage` says what a spreadsheet did to it, if anything: such text is never judged. `numeric`
    is true for a cell stored as a number, whose trailing zeros are lost. `row` is its place in
    the file, and `ref` the caller's own id for it.
    """

    text: str
    lang: Lang = "en"
    at: datetime | None = None
    damage: Damage = ""
    numeric: bool = False
    row: int | None = None
    ref: int | None = None


@dataclass(frozen=True, slots=True)
class Decision:
    """The teacher's word on one student's answer to one question.

    `score` is a share of the points, from 0 to 1. `read_as` is judged in place of what was typed.
    `answer` is the text that the decision was made on, and the decision lapses if another answer
    comes to count; None makes it hold whatever the answer.
    """

    score: float | None = None
    comment: str = ""
    read_as: str = ""
    answer: str | None = None


@dataclass(frozen=True, slots=True)
class Copy:
    """All that one student handed in: by question key, their answers from oldest to latest.

    `sheet` is None for the nominal data. `held` is why the copy cannot be marked yet, if so.
    A copy with no answers, not even blank ones, is an absence. `stand_in` is true when it is held
    only because another held copy, whose sender is unknown, may be this student's.
    """

    student: Student
    answers: Mapping[str, Sequence[Answer]] = field(default_factory=dict)
    sheet: Sheet | None = None
    held: str = ""
    stand_in: bool = False


@record
class MarkedAnswer:
    """The answer that counts for a question, and its mark.

    `checked` is the checker's verdict on the text as typed. `verdict` is the one to show, after
    carried errors and the teacher's decision. `carried` lists the earlier questions whose wrong
    results it follows from. `group` is shared by the answers that one decision can settle, and
    is empty when there is nothing to review. A number has its `value` and the student's own
    `reference`, in SI units. `spare` is a decision that was made on another answer than this one.
    `chosen` is the text of the options of a wrong choice, whose letters depend on the variant.
    """

    slot: Slot
    answer: Answer
    verdict: Verdict
    checked: Verdict
    carried: tuple[str, ...] = ()
    decision: Decision | None = None
    group: str = ""
    value: float | None = None
    reference: float | None = None
    spare: Decision | None = None
    chosen: str = ""

    @property
    def ratio(self) -> float | None:
        """The number given over the right one."""
        return self.value / self.reference if self.value is not None and self.reference else None

    @property
    def pending(self) -> bool:
        """Whether it awaits the teacher. It earns nothing until then, but is not a zero."""
        return self.verdict.needs_teacher and not self.slot.dropped

    @property
    def points(self) -> float:
        """The points earned, out of `slot.points`."""
        return self.verdict.score * self.slot.points


@dataclass(frozen=True, slots=True)
class MarkedCopy:
    """One student's marks. An absent or held copy has no answers and no mark, which is not zero."""

    student: Student
    sheet: Sheet | None
    answers: tuple[MarkedAnswer, ...]
    mark: float | None
    held: str = ""
    stand_in: bool = False

    @property
    def absent(self) -> bool:
        """Whether nothing was handed in."""
        return self.mark is None and not self.held

    @property
    def points(self) -> float:
        """The points earned, before scaling."""
        return sum(answer.points for answer in self.answers)

    @property
    def pending(self) -> int:
        """How many answers await the teacher. The mark is provisional while any does."""
        return sum([a.pending for a in self.answers if a.verdict.status == "invalid"])


@dataclass(frozen=True, slots=True)
class MarkedClass:
    """Every copy of an assignment, in the roster's order."""

    assignment: Assignment
    lang: Lang
    copies: tuple[MarkedCopy, ...]
