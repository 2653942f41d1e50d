"""A sheet as every format is read: rows of cells that remember what kind of value they held."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from grader.files.reading import limits

_INVISIBLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_ARITHMETIC = re.compile(r"=[-+*/^().\s\d]*(?:(?<=\d)[eE][-+]?\d[-+*/^().\s\d]*)*")
_FUNCTION = re.compile(r"\b(?:PI|SQRT|EXP|LN|LOG10|POWER|SIN|COS|TAN|ROUND|ABS)\(")


class Cell(NamedTuple):
    """`text` is what the cell shows; a date is in ISO form.

    `formula` is set when the spreadsheet computed the cell in a way that cannot stand for what
    was typed.
    """

    text: str
    kind: Literal["text", "number", "date", "merged"] = "text"
    formula: str = ""


EMPTY = Cell("")


class Row(NamedTuple):
    """`number` is the one that a spreadsheet shows. `width` counts the empty cells at the end too.

    A `broken` row has a quotation mark that is never closed, so its cells may be cut wrongly.
    """

    number: int
    cells: tuple[Cell, ...]
    width: int = 0
    broken: bool = False

    @classmethod
    def of(cls, number: int, cells: Mapping[int, Cell]) -> "Row":
        """Return the row that has these cells, by column."""
        width = max((column + 1 for column, cell in cells.items() if cell.text), default=0)
        return cls(number, tuple(cells.get(column, EMPTY) for column in range(width)))

    def cell(self, column: int) -> Cell:
        """Return a cell, which is empty past the end of the row."""
        return self.cells[column] if column < len(self.cells) else EMPTY


class Merge(NamedTuple):
    """Cells that are shown as one, ends included. Rows count from 1, and columns from 0."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True, slots=True)
class Table:
    """The rows of one sheet that are not empty.

    `separator` is set for a text file, and `code_page` if that was not saved as Unicode.
    `others` names the workbook's other sheets that look like lists of students.
    """

    filename: str
    rows: tuple[Row, ...]
    sheet: str = ""
    hidden: bool = False
    separator: str = ""
    code_page: str = ""
    others: tuple[str, ...] = ()
    merged: tuple[Merge, ...] = ()


def text_cell(text: str) -> Cell:
    """Return a cell without the spaces around it and the characters that nobody can see."""
    if not text.isprintable():
        text = _INVISIBLE.sub("", text.replace("\r\n", "\n").replace("\r", "\n"))
    text = text.strip()
    if not text.isascii():
        text = unicodedata.normalize("NFC", _unscramble(text))
    return Cell(text) if text else EMPTY


def _unscramble(text: str) -> str:
    """Undo UTF-8 that was opened as Windows-1252 and saved again, as in `Ã©` and `Î»`."""
    if not re.search("[ÂÃÅÎÏâ]", text):
        return text
    try:
        return b"".join(c.encode("latin-1" if c < "Ā" else "cp1252") for c in text).decode()
    except UnicodeError:
        return text


def number_cell(value: float, *, percent: bool = False, label: str = "") -> Cell:
    """Return a number with the 15 figures that a spreadsheet keeps, and its % sign restored.

    `label` is what its format shows after it, which counts if it may be a unit.
    """
    if percent:
        return Cell(f"{value * 100:.15g} %", "number")
    unit = text_cell(label).text if re.search(r"[^\W\d_]|[°%‰]", label) else ""
    return Cell(f"{value:.15g} {unit}".rstrip(), "number")


def formula_cell(formula: str, result: Cell) -> Cell:
    """Return a computed cell: its result when that is what the writer meant."""
    if _ARITHMETIC.fullmatch(formula):
        return Cell(formula, "number")
    computed = result.text and not result.text.startswith("#")
    is_link = re.fullmatch(r"=(?:'[^']+'|\w+)!\$?[A-Z]+\$?\d+", formula)
    is_literal = re.fullmatch(r'="[^"]*"', formula)
    is_calculation = _ARITHMETIC.fullmatch(re.sub("[,;]", " ", _FUNCTION.sub("(", formula)))
    if computed and (is_link or is_literal or is_calculation):
        return result
    return Cell(result.text or formula, result.kind, formula)


class Tally:
    """Keeps the rows of a file that hold something, and stops as soon as a limit is passed."""

    def __init__(self, filename: str) -> None:
        self.filename = filename
        self.cells = 0

    def keep(self, rows: Iterable[Row]) -> Iterator[Row]:
        """Yield the rows of one sheet, without their empty ends."""
        kept = 0
        for row in rows:
            end = len(row.cells)
            self.cells += end
            limits.within(self.cells, limits.MAX_CELLS, limits.CELLS, self.filename)
            while end and not row.cells[end - 1].text:
                end -= 1
            if end:
                kept += 1
                limits.within(kept, limits.MAX_ROWS, limits.ROWS, self.filename)
                limits.within(end, limits.MAX_COLUMNS, limits.COLUMNS, self.filename)
                yield Row(row.number, row.cells[:end], len(row.cells), row.broken)


def letter_of(column: int) -> str:
    """Return a column's letters as a spreadsheet shows them: A for 0, AA for 26."""
    before, last = divmod(column, 26)
    return (letter_of(before - 1) if before else "") + chr(ord("A") + last)
