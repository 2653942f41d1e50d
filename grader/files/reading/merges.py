"""Merged cells. A workbook stores their text once, and shows it across rows and columns."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import replace

from grader.files.reading import limits
from grader.files.reading.cells import Cell, Row, Table


def spread(table: Table, header: int) -> Table:
    """Copy each merged cell below the header at this index into the empty cells that it covers.

    The copies have the kind "merged". One that starts in the first column is a name or a title,
    so it is only copied downwards.
    """
    rows, numbers = list(table.rows), [row.number for row in table.rows]
    width = max(len(row.cells) for row in rows) if table.merged else 0
    copies: dict[int, dict[int, Cell]] = defaultdict(dict)
    covered = 0
    for top, left, bottom, right in table.merged:
        start, end = bisect_left(numbers, top), bisect_right(numbers, bottom)
        if header < start < end and numbers[start] == top and (text := rows[start].cell(left).text):
            places = range(left, min(right + 1, width) if left else 1)
            covered += (end - start) * len(places)
            limits.within(covered, limits.MAX_CELLS, limits.CELLS, table.filename)
            for index in range(start, end):
                copies[index].update(dict.fromkeys(places, Cell(text, "merged")))
    for index, cells in copies.items():
        own = {place: cell for place, cell in enumerate(rows[index].cells) if cell.text}
        rows[index] = Row.of(numbers[index], cells | own)._replace(width=rows[index].width)
    return replace(table, rows=tuple(rows))
