"""Where the boxes of a printed sheet are, and the codes that name its pages.

Lengths are in millimetres from the top left of the page. Pages count from 1.
"""

import re
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Paper = Literal["a4", "letter"]
Role = Literal["mantissa", "exponent", "unit", "tick", "free", "axes"]

PAPER_SIZES: dict[Paper, tuple[float, float]] = {"a4": (210, 297), "letter": (215.9, 279.4)}
LAST_PAGE = 99
MOST_EXTRA_PAGES = 8
# Sheets that are already printed are found by these two: they must never change.
CODE_SIDE = 18
CODE_MARGIN = 7

_CODE = re.compile(r"G1([A-Z0-9]{6})([A-Z2-7]{8})(\d\d)([0-3])")


class Box(NamedTuple):
    """One printed frame. `cell` counts a table's cells from 0, and is 0 elsewhere."""

    role: Role
    cell: int
    page: int
    left: float
    top: float
    width: float
    height: float


@dataclass(frozen=True, slots=True)
class Area:
    """The boxes of one question, as it was printed. It has none if it is for the student's paper.

    An edit can give a question's id to another, so `sign` recognises it (`PrintedQuestion.sign`).
    `grader.paper.questions.areas_of` finds today's questions. It sets `outdated` if the `form`, a
    digest of the kind, the options and the cells, has changed: a tick may then mean another thing.
    """

    exercise: str
    question: str
    sign: str
    label: str
    kind: str
    boxes: tuple[Box, ...]
    form: str = ""
    outdated: bool = False

    @property
    def pages(self) -> list[int]:
        return sorted({box.page for box in self.boxes})

    def on(self, page: int) -> list[Box]:
        return [box for box in self.boxes if box.page == page]


@dataclass(frozen=True, slots=True)
class Layout:
    """The pages from `first` to `last` must come back. Any later one is an extra page.

    `ground` maps the print on each page (`grader.files.ground`). It is known only once the sheet
    is typeset, so it has no part in the sheet's stamp.
    """

    paper: Paper
    first: int
    last: int
    areas: tuple[Area, ...]
    ground: dict[int, str] = field(default_factory=dict, compare=False, repr=False)

    @property
    def expected(self) -> range:
        return range(self.first, self.last + 1)

    @property
    def size(self) -> tuple[float, float]:
        return PAPER_SIZES[self.paper]


@dataclass(frozen=True, slots=True)
class Print:
    """One student's sheet as it was printed. `code` is their variant's.

    `stamp` is a digest of the wording, the data and the layout. So the same sheet printed again
    has the same stamp, and after any edit it has another.
    """

    code: str
    stamp: str
    layout: Layout

    @property
    def id(self) -> str:
        """What its corner codes have in common."""
        return CornerCode(self.code, self.stamp, 1, 0).print_id


class CornerCode(NamedTuple):
    """What one QR code says. Corners go clockwise from the top left, which is 0."""

    code: str
    stamp: str
    page: int
    corner: int

    @property
    def print_id(self) -> str:
        return f"{self.code[-6:]:0>6}{self.stamp}"

    @property
    def text(self) -> str:
        """Capitals and digits, 20 at most: the smallest QR code, with the largest modules."""
        return f"G1{self.print_id}{self.page:02}{self.corner}"

    @classmethod
    def read(cls, text: str) -> "CornerCode | None":
        """Return None for a QR code that is not one of ours."""
        found = _CODE.fullmatch(text)
        if not found or found[3] == "00":
            return None
        return cls(found[1], found[2], int(found[3]), int(found[4]))


def corner_origins(paper: Paper) -> list[tuple[float, float]]:
    """Return the top left of the code in each corner."""
    right, bottom = (side - CODE_MARGIN - CODE_SIDE for side in PAPER_SIZES[paper])
    return [
        (CODE_MARGIN, CODE_MARGIN),
        (right, CODE_MARGIN),
        (right, bottom),
        (CODE_MARGIN, bottom),
    ]
