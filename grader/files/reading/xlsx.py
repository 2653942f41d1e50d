"""Excel workbooks."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import closing
from datetime import date, time, timedelta
from typing import Any

import openpyxl

from grader.files.reading.cells import (
    EMPTY,
    Cell,
    Row,
    Table,
    Tally,
    formula_cell,
    number_cell,
    text_cell,
)

_LAST_ROW = 1_048_576
_ESCAPED_CONTROL = re.compile("_x00([01][0-9A-F])_")


def read_xlsx(data: bytes, filename: str) -> list[Table]:
    """Read every sheet. Formulas and their results take a pass each, so the second is on demand."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # openpyxl warns of styles and extensions it drops.
        tables = _read(data, filename, results=None)
        if any(cell.formula for table in tables for row in table.rows for cell in row.cells):
            with closing(_open(data, data_only=True)) as results:
                tables = _read(data, filename, results)
    return tables


def _open(data: bytes, *, data_only: bool) -> Any:
    return openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=data_only, keep_links=False
    )


def _read(data: bytes, filename: str, results: Any) -> list[Table]:
    tally = Tally(filename)
    with closing(_open(data, data_only=False)) as book:
        return [
            Table(
                filename,
                tuple(tally.keep(_rows(sheet, results[sheet.title] if results else None))),
                sheet=sheet.title,
                hidden=sheet.sheet_state != "visible",
            )
            for sheet in book.worksheets
        ]


def _raw_rows(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # Some writers declare a size that hides most of the rows.
    for number, cells in enumerate(sheet.iter_rows(), 1):
        if number > _LAST_ROW:
            raise ValueError("a row lies beyond the last that a workbook can have")
        yield cells


def _rows(sheet: Any, results: Any) -> Iterator[Row]:
    computed = _raw_rows(results) if results is not None else None
    for number, cells in enumerate(_raw_rows(sheet), 1):
        values = next(computed) if computed else None
        if cells:
            read = (_cell(cell, values[i] if values else None) for i, cell in enumerate(cells))
            yield Row(number, tuple(read))


def _cell(cell: Any, result: Any = None) -> Cell:
    value = cell.value
    if value is None:
        return EMPTY
    if cell.data_type == "f":
        formula = str(getattr(value, "text", value))
        return formula_cell(formula, EMPTY if result is None else _cell(result))
    if isinstance(value, str):
        return text_cell(_ESCAPED_CONTROL.sub(lambda code: chr(int(code[1], 16)), value))
    if isinstance(value, bool):
        return Cell(str(value).upper())
    if isinstance(value, date | time | timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), "date")
    # A % in quotes or after a backslash is a mere label, and does not scale the number.
    percent = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
    return number_cell(value, percent=percent)
