"""An exercise between the file that it was read from and its spec.

Drafts are plain data, so the site can store them for a worker. Their texts are Markdown with
`$maths$`, and with marks where a value, a figure, a reference or a gap stands.
"""

import re
from dataclasses import dataclass, field
from typing import Literal

from grader.exchange.notes import Entry, Note
from grader.language import Lang

# The marks are private-use characters, which `unmarked` takes out of all that is read.
VALUE = re.compile("\ue000([^\ue001]*)\ue001")
GAP = re.compile("\ue002([0-9]+)\ue003")
FIGURE = re.compile("\ue004([^\ue005]*)\ue005")
REFERENCE = re.compile("\ue006([^\ue007]*)\ue007")
_MARKS = re.compile("[\ue000-\ue00f]")

ToleranceKind = Literal["relative", "absolute", "factor"]


def value_mark(name: str) -> str:
    return f"\ue000{name}\ue001"


def gap_mark(rank: int) -> str:
    return f"\ue002{rank}\ue003"


def figure_mark(name: str) -> str:
    return f"\ue004{name}\ue005"


def reference_mark(label: str) -> str:
    return f"\ue006{label}\ue007"


def unmarked(text: str) -> str:
    return _MARKS.sub("", text)


def numeral(value: float) -> str:
    """Write a value as a spec does, without the noise of binary fractions."""
    return re.sub(r"e\+?(-?)0*", r"e\1", f"{value + 0.0:.12g}")


@dataclass(slots=True)
class Datum:
    """`numerals` has one item if it is fixed, and else one for each of the draft's rows.

    With a `draw` ("from 1 to 9 by 2") it is drawn by itself, and the rows only serve the check.
    """

    numerals: list[str]
    is_shown: bool = True
    draw: str = ""
    unit: str = ""

    def at(self, row: int) -> str:
        return self.numerals[row % len(self.numerals)]


@dataclass(slots=True)
class Alternative:
    """An option of a choice, or the formula of a further number. `score` goes up to 1.

    A number has the tolerance of its question, unless it has a `tolerance_kind`.
    """

    text: str
    score: float
    feedback: str = ""
    tolerance: float = 0
    tolerance_kind: ToleranceKind | None = None


@dataclass(slots=True)
class Answer:
    """How a question is marked. For a `text`, `expected` is the model answer.

    A number's `expected` is a formula of pure numbers, whose value is in `unit`. `originals` is
    what the original gives on each row or, for a formula, at each of the `points`. `marks` pairs
    values with what the original gives them on the first row: those that it lists, and in
    `edge_marks` those on either side of each bound. With `takes_bare`, no unit need be typed.
    `name` is what the original calls the result.
    """

    kind: Literal["number", "formula", "choice", "text"] = "text"
    expected: str = ""
    originals: list[float] = field(default_factory=list)
    points: list[dict[str, float]] = field(default_factory=list)
    unit: str = ""
    tolerance: float = 0
    tolerance_kind: ToleranceKind = "relative"
    alternatives: list[Alternative] = field(default_factory=list)
    multiple: bool = False
    shuffle: bool = True
    notes: list[Note] = field(default_factory=list)
    weight: float = 1
    marks: list[tuple[float, float]] = field(default_factory=list)
    edge_marks: list[tuple[float, float]] = field(default_factory=list)
    takes_bare: bool = False
    name: str = ""


@dataclass(slots=True)
class Question:
    """`frame` is the height on paper, in millimetres, that it takes if it is a written one."""

    name: str
    type: str
    prompt: str
    answer: Answer
    points: float = 1
    solution: str = ""
    id: str = ""
    notes: list[Note] = field(default_factory=list)
    frame: int = 0


@dataclass(slots=True)
class Picture:
    """A figure's file as a spec carries it."""

    packed: str
    alt: str = ""


@dataclass(slots=True)
class Draft:
    """`notes` bear on the whole exercise. With `has_units`, formulas are between quantities."""

    title: str
    statement: str = ""
    questions: list[Question] = field(default_factory=list)
    category: str = ""
    lang: Lang = "en"
    data: dict[str, Datum] = field(default_factory=dict)
    let: dict[str, str] = field(default_factory=dict)
    has_units: bool = False
    pictures: dict[str, Picture] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)

    @property
    def rows(self) -> int:
        return max((len(datum.numerals) for datum in self.data.values()), default=1)


@dataclass(slots=True)
class Reading:
    """All that a file holds. `others` is what belongs to no draft."""

    drafts: list[Draft] = field(default_factory=list)
    others: list[Entry] = field(default_factory=list)
