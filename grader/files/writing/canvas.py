"""Marks in the layout that the Canvas gradebook imports."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from grader.files.reading.cells import Row
from grader.files.reading.errors import FileError
from grader.files.reading.tables import read_sheets
from grader.files.writing.exports import delimited, identifiers
from grader.files.writing.workbook import Value
from grader.language import Text
from grader.marking.results import MarkedClass, MarkedCopy
from grader.marking.students import Student, fold, name_key

POINTS_POSSIBLE = "Points Possible"
_NAMES = ("Student", "LastName", "FirstName")
_SIS = ("SIS User ID", "SIS Login ID")
_NUMBER = re.compile(r"-?\d+([.,]\d+)?")

_NOT_CANVAS = Text(
    'This is not a Canvas gradebook export, whose columns go from "Student" and "ID" to "Section".',
    "Ce n’est pas un export du carnet de notes de Canvas, dont les colonnes vont de « Student » et "
    "« ID » à « Section ».",
)
_TWO_COLUMNS = Text(
    'Several of its assignments are called "{title}". Delete the columns that are not this one.',
    "Plusieurs de ses devoirs s’appellent « {title} ». Supprimez les colonnes des autres.",
)


class CanvasFile(NamedTuple):
    """The file to import, and the marked students who could not be placed in it."""

    data: bytes
    unmatched: tuple[Student, ...] = ()


def canvas_csv(marks: MarkedClass, export: bytes | None = None) -> CanvasFile:
    """Return the marks for Canvas, on the rows of the teacher's own `export` if there is one."""
    marked = [copy for copy in marks.copies if copy.mark is not None]
    if export is not None:
        return _filled_in(marks, marked, export)
    rows: list[list[Value]] = [
        ["Student", "ID", *_SIS, "Section", marks.assignment.title],
        [POINTS_POSSIBLE, "", "", "", "", marks.assignment.scale],
    ]
    # Canvas goes by the name when it has nothing better, which is safer than a shared address.
    numbers, emails = identifiers(marks, "number"), identifiers(marks, "email")
    for copy in marked:
        student = copy.student
        known = numbers.get(student.id, ""), emails.get(student.id, "")
        rows.append([student.name, "", *known, student.group, copy.mark])
    return CanvasFile(delimited(rows, ",", "en").encode())


def _filled_in(marks: MarkedClass, marked: list[MarkedCopy], export: bytes) -> CanvasFile:
    """Keep who is who and this assignment's column: a stale export must undo no other mark."""
    tables = read_sheets(export, "Canvas")
    lines = tables[0].rows if tables else ()
    header = [cell.text for cell in lines[0].cells] if lines else []
    if not {"ID", "Section"} <= set(header) or header[0] not in _NAMES:
        raise FileError("Canvas", _NOT_CANVAS)
    width = header.index("Section") + 1
    title, scale = marks.assignment.title, marks.assignment.scale
    column = _column_of(title, header, width)
    people = [row for row in lines[1:] if row.cell(header.index("ID")).text]

    def existing(row: Row) -> Value:
        text = "" if column is None else row.cell(column).text
        return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else text

    stated = [existing(row) for row in lines if row.cell(0).text == POINTS_POSSIBLE]
    possible = next((value for value in stated if isinstance(value, float) and value > 0), scale)
    found = _match([copy.student for copy in marks.copies], people, header)
    new = {found.get(c.student.id): c.mark * possible / scale for c in marked if c.mark is not None}
    rows: list[list[Value]] = [
        [*header[:width], title if column is None else header[column]],
        [POINTS_POSSIBLE, *[""] * (width - 1), possible],
    ]
    for row in people:
        # Canvas takes a blank over a mark for a change, so a mark that we lack stays as it was.
        rows.append(
            [*(row.cell(at).text for at in range(width)), new.get(row.number, existing(row))]
        )
    unmatched = tuple(copy.student for copy in marked if copy.student.id not in found)
    return CanvasFile(delimited(rows, ",", "en").encode(), unmatched)


def _column_of(title: str, header: list[str], first: int) -> int | None:
    columns = [
        column
        for column in range(first, len(header))
        if fold(title) in (fold(header[column]), fold(re.sub(r"\(\d+\)$", "", header[column])))
    ]
    if len(columns) > 1:
        raise FileError("Canvas", _TWO_COLUMNS, title=title)
    return columns[0] if columns else None


def _match(students: list[Student], people: Sequence[Row], header: list[str]) -> dict[str, int]:
    """Return each student's row: by number, else e-mail, else name, when only one can be meant."""

    def cells(row: Row, names: Sequence[str]) -> list[str]:
        return [row.cell(header.index(name)).text for name in names if name in header]

    def identifiers(row: Row) -> set[str]:
        return {text.casefold() for text in cells(row, _SIS)}

    ways: list[tuple[Callable[[Student], str], Callable[[Row], set[str]]]] = [
        (lambda student: student.number.casefold(), identifiers),
        (lambda student: student.email.casefold(), identifiers),
        (lambda s: name_key(s.name), lambda row: {name_key(" ".join(cells(row, _NAMES)))}),
    ]
    found: dict[str, int] = {}
    for key_of, keys_of in ways:
        rows = defaultdict(list)
        for row in people:
            for key in keys_of(row):
                rows[key].append(row.number)
        sharing = Counter(map(key_of, students))
        taken = set(found.values())
        for student in students:
            key = key_of(student)
            if key and sharing[key] == len(rows[key]) == 1 and rows[key][0] not in taken:
                taken.add(found.setdefault(student.id, rows[key][0]))
    return found
