"""OpenDocument spreadsheets, as LibreOffice saves them."""

import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse

from grader.files.reading import limits
from grader.files.reading.cells import (
    EMPTY,
    Cell,
    Merge,
    Row,
    Table,
    Tally,
    formula_cell,
    number_cell,
    text_cell,
)
from grader.files.reading.formatting import Height, joined

_TABLE, _OFFICE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "text", "style", "datastyle")
)
_LONGEST_GAP = 100  # spaces
_SHOWN_NUMBER = re.compile(r"\D*\d[\d\s.,']*(?:/\d+)?(?:E[-+]?\d+)?(?P<label>.*)")


@dataclass(slots=True)
class _Styles:
    """The height of each style of text, and whether any format shows numbers in thousands."""

    heights: dict[str, Height] = field(default_factory=dict)
    scaled: bool = False

    def note(self, element: Element) -> None:
        self.scaled |= f"{_NUMBER}display-factor" in element.attrib
        for text in element.findall(f"{_STYLE}text-properties"):
            # "super", "sub" or a percentage of the line's height, and then the size.
            if position := text.get(f"{_STYLE}text-position", "").split():
                is_lowered = position[0].startswith(("sub", "-"))
                is_level = not position[0].strip("-0.%")
                height: Height = "" if is_level else "lowered" if is_lowered else "raised"
                self.heights[element.get(f"{_STYLE}name", "")] = height


def read_ods(archive: zipfile.ZipFile, filename: str) -> list[Table]:
    """Read every sheet, a row at a time. The styles come before the sheets."""
    tally, styles, tables = Tally(filename), _Styles(), []
    for part in sorted({"styles.xml", "content.xml"} & set(archive.namelist()), reverse=True):
        with archive.open(part) as content:
            events = iterparse(content, events=("start", "end"))
            for event, element in events:
                if event == "end":
                    styles.note(element)
                elif element.tag == f"{_TABLE}table":
                    merged: list[Merge] = []
                    rows = tuple(tally.keep(_rows(events, styles, filename, merged)))
                    name = element.get(f"{_TABLE}name", "")
                    tables.append(Table(filename, rows, name, merged=tuple(merged)))
    return tables


def _rows(
    events: Iterator[tuple[str, Element]], styles: _Styles, filename: str, merged: list[Merge]
) -> Iterator[Row]:
    """Yield the rows of a sheet, and add to `merged`."""
    number = 1
    for event, element in events:
        if event == "end" and element.tag == f"{_TABLE}table":
            return
        if event == "end" and element.tag == f"{_TABLE}table-row":
            repeats = int(element.get(f"{_TABLE}number-rows-repeated", "1"))
            if cells := _cells(element, styles, filename):
                limits.within(repeats, limits.MAX_ROWS, limits.ROWS, filename)
                yield from (Row(number + copy, cells) for copy in range(repeats))
                merged += _merges(element, number)
            number += repeats
            element.clear()


def _merges(row: Element, number: int) -> Iterator[Merge]:
    column = 0
    for element in row:
        down = int(element.get(f"{_TABLE}number-rows-spanned", "1")) - 1
        across = int(element.get(f"{_TABLE}number-columns-spanned", "1")) - 1
        if down or across:
            yield Merge(number, column, number + down, column + across)
        column += int(element.get(f"{_TABLE}number-columns-repeated", "1"))


def _cells(row: Element, styles: _Styles, filename: str) -> tuple[Cell, ...]:
    """Expand repeated cells, but not the thousands of empty ones that pad a row."""
    cells: list[Cell] = []
    column = 0
    for element in row:
        repeats = int(element.get(f"{_TABLE}number-columns-repeated", "1"))
        cell = _cell(element, styles)
        if cell.text:
            limits.within(column + repeats, limits.MAX_COLUMNS, limits.COLUMNS, filename)
            cells += [EMPTY] * (column - len(cells)) + [cell] * repeats
        column += repeats
    return tuple(cells)


def _cell(element: Element, styles: _Styles) -> Cell:
    kind = element.get(f"{_OFFICE}value-type")
    shown = "\n".join(joined(_runs(line, "", styles)) for line in element.findall(f"{_TEXT}p"))
    formula = re.sub(r"^\w+:", "", element.get(f"{_TABLE}formula", ""))
    if formula and shown.startswith(("#", "Err:")):
        cell = EMPTY
    elif kind in ("float", "percentage", "currency"):
        value = float(element.get(f"{_OFFICE}value", ""))
        label = found["label"] if (found := _SHOWN_NUMBER.match(shown)) else ""
        cell = number_cell(value, percent=kind == "percentage", label=label)
        if label and styles.scaled and kind == "float":
            cell = text_cell(shown)  # The unit goes with the number as shown, not with its value.
    elif kind == "date":
        cell = Cell(element.get(f"{_OFFICE}date-value", shown).replace("T", " "), "date")
    elif kind == "time":
        cell = Cell(shown or element.get(f"{_OFFICE}time-value", ""), "date")
    else:
        cell = text_cell(shown or element.get(f"{_OFFICE}string-value", ""))
    return formula_cell(re.sub(r"\[\.(\w+)\]", r"\1", formula), cell) if formula else cell


def _runs(element: Element, height: Height, styles: _Styles) -> Iterator[tuple[Height, str]]:
    if element.tag == f"{_TEXT}s":
        yield height, " " * min(int(element.get(f"{_TEXT}c", "1")), _LONGEST_GAP)
    elif element.tag == f"{_TEXT}tab":
        yield height, "\t"
    elif element.tag == f"{_TEXT}line-break":
        yield "", "\n"
    else:
        height = styles.heights.get(element.get(f"{_TEXT}style-name", ""), height)
        yield height, element.text or ""
        for child in element:
            yield from _runs(child, height, styles)
            yield height, child.tail or ""
