"""Binary Excel workbooks. A formula is known only by its result.

Each part is a run of records, laid out in Microsoft's [MS-XLSB]. They are read here, because the
libraries for this format give bare values: no raised text, no % sign and no unit.
"""

import struct
from collections.abc import Iterator
from typing import IO

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH

from grader.files.reading.cells import Cell, Merge, Row, Table, Tally, text_cell
from grader.files.reading.formatting import FONT_HEIGHTS, Height, joined, runs_of
from grader.files.reading.package import Package
from grader.files.reading.xlsx import Book, number_or_date

# The types of record. Where there are two, the second is the result of a formula.
_ROW, _SHORT_NUMBER, _SHARED_TEXT, _RICH_TEXT = 0, 2, 7, 62
_ERROR, _BOOLEAN, _NUMBER, _TEXT = (3, 11), (4, 10), (5, 9), (6, 8)
_SHARED_ITEM, _FONT, _FORMAT, _STYLE, _CELL_STYLES = 19, 43, 44, 47, 617
_PROPERTIES, _SHEET, _MERGE = 153, 156, 176
_CELLS = {_SHORT_NUMBER, _SHARED_TEXT, _RICH_TEXT, *_ERROR, *_BOOLEAN, *_NUMBER, *_TEXT}
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_LAST_COLUMN = 16_383


def read_xlsb(package: Package, filename: str) -> list[Table]:
    """Read every sheet, a row at a time."""
    main = "xl/workbook.bin"
    parts = package.related(main)
    formats, fonts = _styles(package)
    shared = _records(package, "xl/sharedStrings.bin")
    strings = [_rich_text(body, fonts) for kind, body in shared if kind == _SHARED_ITEM]
    epoch, tally, tables = WINDOWS_EPOCH, Tally(filename), []
    for kind, body in _records(package, main):
        if kind == _PROPERTIES and body[0] & 1:
            epoch = MAC_EPOCH
        elif kind == _SHEET:
            link, end = _string(body, 8)
            part, path = parts.pop(link, ("", ""))
            if part == "worksheet":
                merged: list[Merge] = []
                book = Book(strings, formats, epoch)
                rows = tuple(tally.keep(_rows(_records(package, path), book, fonts, merged)))
                name, hidden = _string(body, end)[0], bool(body[0])
                tables.append(Table(filename, rows, name, hidden, merged=tuple(merged)))
    return tables


def _records(package: Package, path: str) -> Iterator[tuple[int, bytes]]:
    if path in package:
        with package.open(path) as part:
            while (kind := _varying(part)) is not None:
                yield kind, part.read(_varying(part) or 0)


def _varying(part: IO[bytes]) -> int | None:
    """Read a number of up to four bytes, whose top bits say whether another follows."""
    number = 0
    for shift in range(0, 28, 7):
        if not (byte := part.read(1)):
            return None
        number |= (byte[0] & 0x7F) << shift
        if byte[0] < 0x80:
            break
    return number


def _integer(body: bytes, at: int, size: int = 4) -> int:
    return int.from_bytes(body[at : at + size], "little")


def _string(body: bytes, at: int) -> tuple[str, int]:
    """Return the text that starts there, and where it ends."""
    end = at + 4 + 2 * _integer(body, at)
    return body[at + 4 : end].decode("utf-16-le", "replace"), end


def _styles(package: Package) -> tuple[list[str], list[Height]]:
    """Return the number format of each style, and the height of each font."""
    codes, formats, fonts = dict(BUILTIN_FORMATS), [], []
    of_cells = False  # Named styles come first, and cells do not refer to those.
    for kind, body in _records(package, "xl/styles.bin"):
        of_cells |= kind == _CELL_STYLES
        if kind == _FORMAT:
            codes[_integer(body, 0, 2)] = _string(body, 2)[0]
        elif kind == _FONT:
            fonts.append(FONT_HEIGHTS.get(_integer(body, 6, 2), ""))
        elif kind == _STYLE and of_cells:
            formats.append(codes.get(_integer(body, 2, 2), ""))
    return formats, fonts


def _rich_text(body: bytes, fonts: list[Height]) -> Cell:
    text, end = _string(body, 1)
    runs = body[end + 4 : end + 4 + 4 * _integer(body, end)] if body[0] & 1 else b""
    changes = [(at, fonts[font]) for at, font in struct.iter_unpack("<HH", runs)]
    return text_cell(joined(runs_of(text, changes)))


def _rows(
    records: Iterator[tuple[int, bytes]], book: Book, fonts: list[Height], merged: list[Merge]
) -> Iterator[Row]:
    """Yield the rows, and add to `merged`."""
    number = 0
    cells: dict[int, Cell] = {}
    for kind, body in records:
        if kind == _ROW:
            yield Row.of(number, cells)
            number, cells = _integer(body, 0) + 1, {}
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", body)
            merged.append(Merge(top + 1, left, bottom + 1, right))
        elif kind in _CELLS:
            if (column := _integer(body, 0)) > _LAST_COLUMN:
                raise ValueError("a cell lies beyond the last that a workbook can have")
            cells[column] = _cell(kind, body[8:], _integer(body, 4, 3), book, fonts)
    yield Row.of(number, cells)


def _cell(kind: int, value: bytes, style: int, book: Book, fonts: list[Height]) -> Cell:
    if kind == _SHARED_TEXT:
        return book.strings[_integer(value, 0)]
    if kind == _RICH_TEXT:
        return _rich_text(value, fonts)
    if kind in _TEXT:
        return text_cell(_string(value, 0)[0])
    if kind in _ERROR:
        return Cell(_ERRORS.get(value[0], "#VALUE!"))
    if kind in _BOOLEAN:
        return Cell("TRUE" if value[0] else "FALSE")
    number = struct.unpack_from("<d", value)[0] if kind in _NUMBER else _short_number(value)
    return number_or_date(number, book.format_of(style), book.epoch)


def _short_number(value: bytes) -> float:
    """30 bits hold an integer or the top of a float. Two more say which, and if in hundredths."""
    (bits,) = struct.unpack_from("<i", value)
    number = bits >> 2 if bits & 2 else struct.unpack("<d", struct.pack("<ii", 0, bits & ~3))[0]
    return float(number / 100 if bits & 1 else number)
