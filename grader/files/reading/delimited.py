"""CSV and TSV, with the separator found from the content."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

from grader.files.reading import limits
from grader.files.reading.cells import Row, Table, Tally, text_cell
from grader.files.reading.decoding import decode
from grader.files.reading.headers import HEADER_DEPTH, header_weight

_SEPARATORS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*(?:\r\n|\r|\n)', re.IGNORECASE)
# What Markdown puts around a table, and under its header.
_MARKDOWN = re.compile(r"(?:```|~~~)[\w-]*|\|?(?: *:?-{3,}:? *\|)+(?: *:?-{3,}:?)?")
_LONGEST_RECORD = 200  # lines


def read_delimited(data: bytes, filename: str) -> Table:
    """Read a text file as a table."""
    text, code_page = decode(data, filename)
    declared = _DECLARED.match(text)
    if declared:
        text = text[declared.end() :]
    line_ends = max(text.count("\n"), text.count("\r"))
    limits.within(line_ends, limits.MAX_ROWS, limits.ROWS, filename)
    cells = max(map(text.count, _SEPARATORS))
    limits.within(cells, limits.MAX_CELLS, limits.CELLS, filename)
    lines = io.StringIO(text, newline="").readlines()
    if declared and declared[1] in _SEPARATORS:
        separator = declared[1]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _fitness(lines, candidate))
    rows = (
        Row(number, tuple(map(text_cell, fields)), broken=broken)
        for number, (fields, broken) in enumerate(_records(lines, separator), 1)
    )
    return Table(
        filename, tuple(Tally(filename).keep(rows)), separator=separator, code_page=code_page
    )


def _fitness(lines: Sequence[str], separator: str) -> tuple[int, int, int]:
    """Rank a separator by the headers it reveals, then by how regular it makes the rows."""
    records = [fields for fields, _ in islice(_records(lines, separator), HEADER_DEPTH)]
    headers = max((header_weight(fields) for fields in records if len(fields) > 1), default=0)
    widths = Counter(len(fields) for fields in records if len(fields) > 1)
    width, regular = widths.most_common(1)[0] if widths else (0, 0)
    return headers, regular, width


def _records(lines: Sequence[str], separator: str) -> Iterator[tuple[list[str], bool]]:
    """Yield each record, and whether its quotation marks are broken.

    A quotation mark that is never closed spoils its own line only, where a plain CSV reader would
    swallow the students that follow.
    """
    at = 0
    while at < len(lines):
        line = lines[at].rstrip("\r\n")
        if '"' not in line:
            yield [] if _MARKDOWN.fullmatch(line.strip()) else line.split(separator), False
            at += 1
            continue
        following = (lines[i] for i in range(at, min(at + _LONGEST_RECORD, len(lines))))
        reader = csv.reader(following, delimiter=separator, strict=True, skipinitialspace=True)
        try:
            fields = next(reader)
        except csv.Error:
            yield _loose_record(line, separator)
            at += 1
        else:
            yield fields, False
            at += reader.line_num


def _loose_record(line: str, separator: str) -> tuple[list[str], bool]:
    if line.count('"') % 2 == 0 and len(line) < csv.field_size_limit():
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True)), False
    return [field.strip('"') for field in line.split(separator)], True
