"""What marks are made from: what students handed in, and what teachers said of it.

Facts are only ever added. Where two are about the same thing the later one holds, so undoing a
decision is one more decision.
"""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import TYPE_CHECKING, Literal

from grader.language import Lang
from grader.marking.rubric import Criterion, score_of
from grader.marking.students import Student
from grader.notation.limits import MAX_LENGTH
from grader.records import record

if TYPE_CHECKING:
    from grader.marking.handout import Sheet

Damage = Literal[
    "", "date", "formula", "characters", "shifted", "merged", "flattened", "misfit", "handwritten"
]

_ABRIDGED_LENGTH = MAX_LENGTH + 65


@record
class Answer:
    """One raw answer.

    `damage` says what a spreadsheet did to it, if anything: such text is never judged. `numeric`
    is true for a cell stored as a number, whose trailing zeros are lost. `row` is its place in
    the file, and `ref` the caller's own id for it, which grows with time.

    `batch` orders a student's answers across questions: those of one file share theirs, and each
    one typed `online` has its own. `optional` is true if the student got no verdict on it and paid
    no attempt, so that it may only help. `failed` is true if reading it crashed: it is not read
    again.
    """

    text: str
    lang: Lang = "en"
    at: datetime | None = None
    damage: Damage = ""
    numeric: bool = False
    row: int | None = None
    ref: int | None = None
    batch: int = 0
    online: bool = False
    optional: bool = False
    failed: bool = False

    @property
    def is_blank(self) -> bool:
        """Whether nothing was written. A cell that a spreadsheet emptied is not blank."""
        return not (self.damage or self.text.strip())

    @property
    def is_handwritten(self) -> bool:
        """Whether it is on paper, so that its text only names a picture."""
        return self.damage == "handwritten"


def handwritten(picture: str, lang: Lang) -> Answer:
    """Return an answer that is on paper. Its text only names the `picture`, and is never judged.

    It awaits a decision: points, or what to read it as. That holds for this picture alone, so the
    name must be the same whenever it is taken in, and differ from any other's.
    """
    return Answer(picture, lang, damage="handwritten")


def abridged(text: str) -> str:
    """Return a text short enough for a cell, that still tells this answer from any other."""
    if len(text) <= _ABRIDGED_LENGTH:
        return text
    whole = " ".join(text.split()).encode(errors="backslashreplace")
    return f"{text[:MAX_LENGTH]}…{hashlib.sha256(whole).hexdigest()}"


def same_answer(one: str, other: str) -> bool:
    """Whether two texts are the same, spacing aside."""
    return abridged(one).split() == abridged(other).split()


@dataclass(frozen=True, slots=True)
class Decision:
    """A teacher's `score` for an answer, from 0 to 1, or the text to `read_as` in its place.

    With neither, it takes back the decision before it, and `leaves` may name a group whose
    decision is no longer to apply. It holds for `answer` in any spelling. A blank `answer` gives
    points for none; None, which only release 0.1.0 recorded, holds whatever is answered.

    An `exact` score bears no late penalty. With `outranks`, the student's other answers up to
    that `ref` no longer count.

    With `criteria`, as the rubric has them today, the score is what they come to. `empty` says
    that nothing is written in a handwritten answer, which is then a blank like any other.
    """

    score: float | None = None
    read_as: str = ""
    answer: Answer | None = None
    exact: bool = False
    outranks: int | None = None
    leaves: int | None = None
    criteria: tuple[Criterion, ...] = ()
    empty: bool = False

    def __post_init__(self) -> None:
        if self.criteria:
            object.__setattr__(self, "score", score_of(self.criteria))

    @property
    def is_undoing(self) -> bool:
        """Whether it gives neither a score nor a reading."""
        return self.score is None and not (self.read_as or self.empty)


@dataclass(frozen=True, slots=True)
class Comment:
    """A teacher's words on an answer, or with None on the question. An empty one takes back."""

    text: str
    answer: Answer | None = None


@dataclass(frozen=True, slots=True)
class Membership:
    """An answer that was among those of a `group` when the teacher decided on it."""

    group: int
    answer: Answer


@dataclass(frozen=True, slots=True)
class Rulings:
    """All that teachers have said of one student's question, oldest first."""

    decisions: tuple[Decision, ...] = ()
    comments: tuple[Comment, ...] = ()
    memberships: tuple[Membership, ...] = ()


@dataclass(frozen=True, slots=True)
class GroupRuling:
    """What the teacher last said of a group of like answers. It covers later equal ones too.

    They are compared with the `example`, which was given on the variant with these `values` and
    followed from the `carried` questions. With no example it covers its members only.
    """

    id: int
    score: float | None = None
    read_as: str = ""
    comment: str = ""
    example: Answer | None = None
    values: tuple[tuple[str, str], ...] = ()
    carried: tuple[str, ...] = ()

    @property
    def decides(self) -> bool:
        """Whether it gives a score or a reading."""
        return self.score is not None or bool(self.read_as)


Groups = Mapping[str, Sequence[GroupRuling]]
"""By question key, oldest first."""


@dataclass(frozen=True, slots=True)
class Deadline:
    """A student's own deadline, which includes its very instant, and the share lost after it."""

    at: datetime | None = None
    penalty: float = 0.0

    def is_past(self, moment: datetime | None) -> bool:
        """Whether an answer received then is late."""
        return self.at is not None and moment is not None and moment > self.at


@dataclass(frozen=True, slots=True)
class Copy:
    """All that bears on one student's mark. By question key, `answers` run oldest first.

    `sheet` is None for the nominal data. `held` is why the copy cannot be marked yet, if so.
    A copy with no answers, not even blank ones, is an absence. `stand_in` is true when it is held
    only because another held copy, whose sender is unknown, may be this student's. `floor` is the
    share of the scale that a regrade promised not to go under.
    """

    student: Student
    answers: Mapping[str, Sequence[Answer]] = field(default_factory=dict)
    sheet: Sheet | None = None
    held: str = ""
    stand_in: bool = False
    rulings: Mapping[str, Rulings] = field(default_factory=dict)
    deadline: Deadline = Deadline()
    floor: float | None = None
