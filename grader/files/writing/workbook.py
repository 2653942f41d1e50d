"""What our workbooks share: a note, a header, then rows in which text is always text."""

import io
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from xlsxwriter import Workbook

Value = str | float | None


class Photo(NamedTuple):
    """A picture in a cell. Shown at this `scale`, it has that size in pixels."""

    path: Path
    width: int
    height: int
    scale: float


class Link(NamedTuple):
    """A link to a file, from the workbook's folder."""

    path: str
    text: str


Content = Value | Photo | Link

HEADER_ROW = 1
LOWEST_PHOTO_ROW = 44
NOTE_CHARACTERS_A_LINE = 110
_BORDER = {"border": 1, "border_color": "#d0d5dc", "valign": "top"}
_STYLES: dict[str, dict[str, Any]] = {
    "note": {"italic": True, "font_color": "#5a5a5a", "text_wrap": True, "valign": "vcenter"},
    "header": _BORDER
    | {"bold": True, "font_color": "#ffffff", "bg_color": "#1d3f66", "text_wrap": True},
    "plain": _BORDER,
    "wrapped": _BORDER | {"text_wrap": True},
    "points": _BORDER | {"num_format": "0.00"},
    "mark": _BORDER | {"num_format": "0.00", "bold": True, "bg_color": "#f1f4f8"},
    "percent": _BORDER | {"num_format": "0%"},
    "editable": _BORDER | {"num_format": "@", "bg_color": "#fff9e3", "text_wrap": True},
}


@dataclass(frozen=True, slots=True)
class Heading:
    """One column. `style` names a look: `editable` cells are tinted and keep what is typed."""

    text: str
    width: float = 14
    style: str = "plain"
    hidden: bool = False
    choices: Sequence[str] = ()


class Book:
    """A workbook being written, one sheet after the other."""

    def __init__(self, workbook: Workbook) -> None:
        self._workbook = workbook
        self._styles = {name: workbook.add_format(style) for name, style in _STYLES.items()}
        self._text = workbook.add_format({"num_format": "@"})

    def add_sheet(
        self,
        title: str,
        note: str,
        headings: Sequence[Heading],
        rows: Iterable[Sequence[Content]],
        *,
        frozen_columns: int = 0,
        hidden: bool = False,
        sortable: bool = True,
    ) -> None:
        """Write the note on row 1, the headings on row 2 and the data from row 3."""
        sheet = self._workbook.add_worksheet(title)
        for column, heading in enumerate(headings):
            below = self._text if heading.style == "editable" else None
            sheet.set_column(column, column, heading.width, below, {"hidden": heading.hidden})
        self._write_note(sheet, note, headings)
        for column, heading in enumerate(headings):
            _write(sheet, HEADER_ROW, column, heading.text, self._styles["header"])
        styles = [self._styles[heading.style] for heading in headings]
        last = HEADER_ROW
        for last, row in enumerate(rows, HEADER_ROW + 1):
            for column, (value, style) in enumerate(zip(row, styles, strict=False)):
                _write(sheet, last, column, value, style)
        for column, heading in enumerate(headings):
            if heading.choices and last > HEADER_ROW:
                _offer(sheet, column, last, heading.choices)
        sheet.freeze_panes(HEADER_ROW + 1, frozen_columns)
        if sortable:  # Pictures would not follow their rows.
            sheet.autofilter(HEADER_ROW, 0, last, len(headings) - 1)
        sheet.set_landscape()
        sheet.repeat_rows(HEADER_ROW)
        if hidden:
            sheet.hide()

    def _write_note(self, sheet: Any, note: str, headings: Sequence[Heading]) -> None:
        """Spread the note over about a screen's width of columns."""
        width, last = 0.0, -1
        while last + 1 < len(headings) and width < NOTE_CHARACTERS_A_LINE:
            last += 1
            width += 0 if headings[last].hidden else headings[last].width
        lines = sum(1 + len(line) // max(width, 1) for line in note.split("\n"))
        sheet.set_row(0, 8 + 15 * lines)
        if last:
            sheet.merge_range(0, 0, 0, last, "", self._styles["note"])
        _write(sheet, 0, 0, note, self._styles["note"])


@contextmanager
def book(buffer: io.BytesIO) -> Iterator[Book]:
    """Write a workbook into `buffer`, row by row, so that a large class takes little memory."""
    with Workbook(buffer, {"constant_memory": True}) as workbook:
        yield Book(workbook)


def _write(sheet: Any, row: int, column: int, value: Content, style: Any) -> None:
    if isinstance(value, str) and not value.isascii():
        value = value.encode(errors="replace").decode()  # XML cannot hold half a surrogate pair.
    if value is None or value == "":
        sheet.write_blank(row, column, None, style)
    elif isinstance(value, Photo):
        sheet.write_blank(row, column, None, style)
        sheet.set_row_pixels(row, max(LOWEST_PHOTO_ROW, value.height + 6))
        place = {"x_offset": 2, "y_offset": 2, "x_scale": value.scale, "y_scale": value.scale}
        sheet.insert_image(row, column, str(value.path), place | {"object_position": 1})
    elif isinstance(value, Link):
        sheet.write_url(row, column, f"external:{value.path}", string=value.text)
    elif not isinstance(value, str):
        sheet.write_number(row, column, value, style)
    elif value.startswith("<r>"):
        # XlsxWriter would copy this into the file unescaped, taking it for its own rich text.
        sheet.write_rich_string(row, column, value[0], value[1], value[2:], style)
    else:
        sheet.write_string(row, column, value, style)


def _offer(sheet: Any, column: int, last_row: int, choices: Sequence[str]) -> None:
    """Add a drop-down list, if Excel can hold it. Anything else may still be typed."""
    if len(",".join(choices)) <= 255 and not any("," in c or '"' in c for c in choices):
        options = {"validate": "list", "source": list(choices), "show_error": False}
        sheet.data_validation(HEADER_ROW + 1, column, last_row, column, options)
