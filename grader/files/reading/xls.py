"""Excel 97 to 2003 workbooks. A formula is known only by its result."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH

from grader.files.reading.cells import EMPTY, Cell, Merge, Row, Table, Tally, text_cell
from grader.files.reading.formatting import FONT_HEIGHTS, joined, runs_of
from grader.files.reading.xlsx import number_or_date


def read_xls(data: bytes, filename: str) -> list[Table]:
    """Read every sheet, with one in memory at a time."""
    tally, tables = Tally(filename), []
    with xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=io.StringIO(),
    ) as book:
        for place in range(book.nsheets):
            sheet = book.sheet_by_index(place)
            rows = tuple(tally.keep(_rows(sheet)))
            merged = tuple(
                Merge(top + 1, left, bottom, right - 1)
                for top, bottom, left, right in sheet.merged_cells
            )
            tables.append(Table(filename, rows, sheet.name, bool(sheet.visibility), merged=merged))
            book.unload_sheet(place)
    return tables


def _rows(sheet: Any) -> Iterator[Row]:
    for row in range(sheet.nrows):
        yield Row(row + 1, tuple(_cell(sheet, row, at) for at in range(sheet.row_len(row))))


def _cell(sheet: Any, row: int, column: int) -> Cell:
    book, kind, value = sheet.book, sheet.cell_type(row, column), sheet.cell_value(row, column)
    if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
        return EMPTY
    if kind == xlrd.XL_CELL_ERROR:
        return Cell(xlrd.error_text_from_code.get(value, "#VALUE!"))
    if kind == xlrd.XL_CELL_BOOLEAN:
        return Cell("TRUE" if value else "FALSE")
    if kind == xlrd.XL_CELL_TEXT:
        fonts = sheet.rich_text_runlist_map.get((row, column), ())
        changes = [
            (at, FONT_HEIGHTS.get(book.font_list[font].escapement, "")) for at, font in fonts
        ]
        return text_cell(joined(runs_of(value, changes)))
    known = book.format_map.get(book.xf_list[sheet.cell_xf_index(row, column)].format_key)
    number_format = (known and known.format_str) or ""
    return number_or_date(value, number_format, MAC_EPOCH if book.datemode else WINDOWS_EPOCH)
