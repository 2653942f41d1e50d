"""OpenDocument spreadsheets, as LibreOffice saves them."""

import re
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse

from grader.files.reading import limits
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

_TABLE, _OFFICE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text")
)
_LONGEST_GAP = 100  # spaces


def read_ods(content: IO[bytes], filename: str) -> list[Table]:
    """Read every sheet of a `content.xml`, a row at a time."""
    tally = Tally(filename)
    events = iterparse(content, events=("start", "end"))
    return [
        Table(filename, sheet=name, rows=tuple(tally.keep(_rows(events, filename))))
        for event, element in events
        if event == "start" and element.tag == f"{_TABLE}table"
        for name in [element.get(f"{_TABLE}name", "")]
    ]


def _rows(events: Iterator[tuple[str, Element]], filename: str) -> Iterator[Row]:
    number = 1
    for event, element in events:
        if event == "end" and element.tag == f"{_TABLE}table":
            return
        if event == "end" and element.tag == f"{_TABLE}table-row":
            repeats = int(element.get(f"{_TABLE}number-rows-repeated", "1"))
            if cells := _cells(element, filename):
                limits.within(repeats, limits.MAX_ROWS, limits.ROWS, filename)
                yield from (Row(number + copy, cells) for copy in range(repeats))
            number += repeats
            element.clear()


def _cells(row: Element, filename: str) -> tuple[Cell, ...]:
    """Expand repeated cells, but not the thousands of empty ones that pad a row."""
    cells: list[Cell] = []
    column = 0
    for element in row:
        repeats = int(element.get(f"{_TABLE}number-columns-repeated", "1"))
        cell = _cell(element)
        if cell.text:
            limits.within(column + repeats, limits.MAX_COLUMNS, limits.COLUMNS, filename)
            cells += [EMPTY] * (column - len(cells)) + [cell] * repeats
        column += repeats
    return tuple(cells)


def _cell(element: Element) -> Cell:
    kind = element.get(f"{_OFFICE}value-type")
    shown = "\n".join(map(_text, element.findall(f"{_TEXT}p")))
    formula = re.sub(r"^\w+:", "", element.get(f"{_TABLE}formula", ""))
    if formula and shown.startswith(("#", "Err:")):
        cell = EMPTY
    elif kind in ("float", "percentage", "currency"):
        cell = number_cell(float(element.get(f"{_OFFICE}value", "")), percent=kind == "percentage")
    elif kind == "date":
        cell = Cell(element.get(f"{_OFFICE}date-value", shown).replace("T", " "), "date")
    elif kind == "time":
        cell = Cell(shown or element.get(f"{_OFFICE}time-value", ""), "date")
    else:
        cell = text_cell(shown or element.get(f"{_OFFICE}string-value", ""))
    return formula_cell(re.sub(r"\[\.(\w+)\]", r"\1", formula), cell) if formula else cell


def _text(element: Element) -> str:
    if element.tag == f"{_TEXT}s":
        return " " * min(int(element.get(f"{_TEXT}c", "1")), _LONGEST_GAP)
    if element.tag == f"{_TEXT}tab":
        return "\t"
    if element.tag == f"{_TEXT}line-break":
        return "\n"
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
