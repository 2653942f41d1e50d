"""Excel workbooks.

The XML is read here, because openpyxl refuses a whole workbook for one attribute that it does not
expect, even in a part that holds no answer, and drops raised text when it reads a row at a time.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from xml.etree.ElementTree import Element

from openpyxl.formula.translate import Translator
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from grader.files.reading.cells import (
    EMPTY,
    Cell,
    Merge,
    Row,
    Table,
    Tally,
    formula_cell,
    letter_of,
    text_cell,
)
from grader.files.reading.formatting import Height, formatted_number, joined
from grader.files.reading.package import Package, children, name_of

_LAST_ROW = 1_048_576
_ESCAPED_CONTROL = re.compile("_x00([01][0-9A-F])_")
_HEIGHTS: dict[str, Height] = {"superscript": "raised", "subscript": "lowered"}


@dataclass(frozen=True, slots=True)
class Book:
    """What the cells of every sheet refer to. `formats` has the number format of each style."""

    strings: list[Cell]
    formats: list[str]
    epoch: datetime

    def format_of(self, style: int) -> str:
        """Return a style's number format. Some programs name styles that they do not define."""
        return self.formats[style] if style < len(self.formats) else ""


def read_xlsx(package: Package, filename: str) -> list[Table]:
    """Read every sheet, a row at a time."""
    main = package.main_part()
    parts = package.related(main)
    by_kind = dict(parts.values())
    root = package.root(main)
    in_1904 = any(p.get("date1904") in ("1", "true") for p in children(root, "workbookPr"))
    strings = by_kind.get("sharedStrings", "xl/sharedStrings.xml")
    book = Book(
        [_text(item) for item in package.each(strings, "si")] if strings in package else [],
        _formats(package, by_kind.get("styles", "xl/styles.xml")),
        MAC_EPOCH if in_1904 else WINDOWS_EPOCH,
    )
    tally, tables = Tally(filename), []
    for sheet in children(root, "sheets", "sheet"):
        link = next((text for key, text in sheet.items() if key.endswith("}id")), "")
        kind, path = parts.pop(link, ("", ""))
        if kind == "worksheet":
            merged: list[Merge] = []
            rows = tuple(tally.keep(_rows(package.each(path, "row", "mergeCell"), book, merged)))
            hidden = sheet.get("state") in ("hidden", "veryHidden")
            name = sheet.get("name", "")
            tables.append(Table(filename, rows, name, hidden, merged=tuple(merged)))
    return tables


def _formats(package: Package, path: str) -> list[str]:
    if path not in package:
        return []
    styles = package.root(path)
    codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
    for own in children(styles, "numFmts", "numFmt"):
        codes[own.get("numFmtId", "")] = own.get("formatCode", "")
    return [codes.get(xf.get("numFmtId") or "0", "") for xf in children(styles, "cellXfs", "xf")]


def _text(item: Element) -> Cell:
    runs: list[tuple[Height, str]] = []
    for child in item:
        if name_of(child) == "t":
            runs.append(("", child.text or ""))
        elif name_of(child) == "r":
            height = "".join(one.get("val", "") for one in children(child, "rPr", "vertAlign"))
            runs += [(_HEIGHTS.get(height, ""), t.text or "") for t in children(child, "t")]
    return text_cell(_ESCAPED_CONTROL.sub(lambda code: chr(int(code[1], 16)), joined(runs)))


def _rows(elements: Iterator[Element], book: Book, merged: list[Merge]) -> Iterator[Row]:
    """Yield the rows, and add to `merged`. What has no coordinates follows what came before."""
    number = 0
    shared: dict[str, Translator] = {}
    for row in elements:
        if name_of(row) == "mergeCell":
            merged += _merge(row.get("ref", ""))
            continue
        number = int(float(row.get("r") or number + 1))
        if number > _LAST_ROW:
            raise ValueError("a row lies beyond the last that a workbook can have")
        cells: dict[int, Cell] = {}
        column = -1
        for element in children(row, "c"):
            letters = (element.get("r") or "").rstrip("0123456789").strip("$")
            column = column_index_from_string(letters) - 1 if letters else column + 1
            cell = _value(element, book)
            for formula in children(element, "f"):
                place = f"{letter_of(column)}{number}"
                cell = formula_cell(_formula(formula, place, shared), cell)
            cells[column] = cell
        yield Row.of(number, cells)


def _merge(cells: str) -> list[Merge]:
    """Read a range such as D3:D4. One that cannot be read merges nothing."""
    try:
        left, top, right, bottom = range_boundaries(cells)
    except ValueError:
        return []
    return [Merge(top, left - 1, bottom, right - 1)] if left and top and right and bottom else []


def _formula(element: Element, place: str, shared: dict[str, Translator]) -> str:
    """A formula that was copied down is written out in its first cell only."""
    text, group = f"={element.text or ''}", element.get("si", "")
    if element.get("t") == "shared" and element.text:
        shared[group] = Translator(text, place)
    elif element.get("t") == "shared" and group in shared:
        return str(shared[group].translate_formula(place))
    return text


def _value(element: Element, book: Book) -> Cell:
    kind, text = element.get("t") or "n", ""
    for child in element:
        if name_of(child) == "is":
            return _text(child)
        if name_of(child) == "v":
            text = (child.text or "").strip()
    if not text:
        return EMPTY
    if kind == "s":
        return book.strings[int(text)]
    if kind == "b":
        return Cell("FALSE" if text in ("0", "false") else "TRUE")
    if kind == "d":
        return Cell(text.replace("T", " ").removesuffix(" 00:00:00"), "date")
    if kind != "n" or not re.fullmatch(r"[-+]?[\d.]+(?:[eE][-+]?\d+)?", text):
        return text_cell(text)
    return number_or_date(float(text), book.format_of(int(element.get("s") or 0)), book.epoch)


@lru_cache(maxsize=256)
def _is_date(number_format: str) -> bool:
    return bool(is_date_format(number_format))


def number_or_date(value: float, number_format: str, epoch: datetime) -> Cell:
    """Excel stores a date as a number of days, which only its format tells from any other."""
    if not _is_date(number_format):
        return formatted_number(value, number_format)
    try:
        moment = from_excel(value, epoch, timedelta=is_timedelta_format(number_format))
    except (OverflowError, ValueError):
        return Cell("#VALUE!")
    return Cell(str(moment).removesuffix(" 00:00:00"), "date")
