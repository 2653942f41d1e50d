"""The workbook in which a class's answers are gathered, and that `grader mark` reads back."""

import io
import zipfile
import zlib
from collections.abc import Sequence
from pathlib import Path

from grader.files.reading.tags import tagged
from grader.files.writing import words
from grader.files.writing.workbook import Heading, Value, book
from grader.language import Lang, Text
from grader.marking.assignment import Assignment
from grader.marking.handout import Sheet
from grader.marking.students import Student

_TITLE = Text("Answers", "Réponses")
_NOTE = Text(
    "{title}\nType each answer as on paper, with its unit. The yellow cells hold text, so that "
    "1/3 does not become a date. Leave the row empty if nothing was handed in. Keep the headers: "
    "they tell which question each column holds.",
    "{title}\nSaisissez chaque réponse comme sur papier, avec son unité. Les cases jaunes sont au "
    "format texte : 1/3 n’y devient pas une date. Laissez la ligne vide si rien n’a été rendu. "
    "Gardez les en-têtes : ils disent à quelle question répond chaque colonne.",
)
_WORKING = Text(
    "A derivation goes in one cell, a step on each line: Alt+Enter or Ctrl+Enter starts one.",
    "Une démonstration tient dans une case, une étape par ligne : Alt+Entrée ou Ctrl+Entrée.",
)


def blank_workbook(assignment: Assignment, sheets: Sequence[Sheet], lang: Lang) -> bytes:
    """Return a row for each student, with their variant and a text cell for each question."""
    students = [sheet.student for sheet in sheets]
    identity, cells = identity_columns(students, lang)
    headings = [
        *identity,
        Heading(words.VARIANT.say(lang), 11),
        *(
            Heading(tagged(slot, assignment), 48 if slot.widget == "working" else 26, "editable")
            for slot in assignment.slots
        ),
    ]
    rows = (
        [*known, sheet.code, *[None] * len(assignment.slots)]
        for known, sheet in zip(cells, sheets, strict=True)
    )
    note = _NOTE.say(lang, title=assignment.title)
    if any(slot.widget == "working" for slot in assignment.slots):
        note += f" {_WORKING.say(lang)}"
    buffer = io.BytesIO()
    with book(buffer) as workbook:
        workbook.add_sheet(_TITLE.say(lang), note, headings, rows, frozen_columns=2)
    with zipfile.ZipFile(buffer, "a") as archive:
        archive.comment = _seal(archive)
    return buffer.getvalue()


def is_untouched(path: Path) -> bool:
    """Whether this is a blank workbook that nobody has saved since, so that it holds no work."""
    try:
        with zipfile.ZipFile(path) as archive:
            return archive.comment == _seal(archive)
    except (OSError, zipfile.BadZipFile):
        return False


def _seal(archive: zipfile.ZipFile) -> bytes:
    checksums = repr([member.CRC for member in archive.infolist()])
    return b"blank %08x" % zlib.crc32(checksums.encode())


def identity_columns(
    students: Sequence[Student], lang: Lang
) -> tuple[list[Heading], list[list[Value]]]:
    """Return the columns that say who is who, and each student's cells."""
    fields = {"surname": (words.SURNAME, 20), "given": (words.GIVEN, 16)}
    if any(student.email for student in students):
        fields["email"] = (words.EMAIL, 30)
    if any(student.number for student in students):
        fields["number"] = (words.NUMBER, 12)
    headings = [Heading(text.say(lang), width) for text, width in fields.values()]
    return headings, [[getattr(student, field) for field in fields] for student in students]
