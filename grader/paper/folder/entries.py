"""Reads back what the teacher typed in the workbook of readings."""

import json
from collections.abc import Iterator, Sequence

from grader.files.reading.cells import Table, text_cell
from grader.files.reading.decisions import Line, said_in
from grader.files.reading.errors import FileError
from grader.files.reading.readings import ALTERED
from grader.language import Text
from grader.marking.codes import seed_of
from grader.marking.handout import Sheet
from grader.marking.students import fold, name_key
from grader.paper.folder.pile import Entry, Pile, Settling

NAME = Text("readings.xlsx", "lectures.xlsx")
EXTRA = Text("extra", "annexe")
IGNORE = Text("ignore", "ignorer")
HEADERS = {
    "read_as": Text("Reading", "Lecture"),
    "confirm": Text("Confirm (x)", "Confirmer (x)"),
    "score": Text("Score (0 to 1)", "Score (0 à 1)"),
    "comment": Text("Comment", "Commentaire"),
    "answer_key": Text("answer key", "answer key"),
    "student": Text("Give to", "Attribuer à"),
    "page": Text("As page", "Comme page"),
    "picture_key": Text("picture key", "picture key"),
}

_NAMES = {fold(header): name for name, text in HEADERS.items() for header in text}
_YES = ("x", "ok", "1", "y", "yes", "o", "oui", "v", "✓", "true", "vrai")

_ORPHAN = Text(
    "Sheet {sheet}, row {row}: this is on a row that belongs to no answer or page.",
    "Feuille {sheet}, ligne {row} : cette ligne ne correspond à aucune réponse ni à aucune page.",
)
_BAD_CONFIRM = Text(
    'Sheet {sheet}, row {row}: "{text}" does not confirm. Type x, or leave the cell empty.',
    "Feuille {sheet}, ligne {row} : « {text} » ne confirme rien. Tapez x, ou videz la case.",
)
_WHO = Text(
    'Sheet {sheet}, row {row}: "{text}" does not single out a student. Give their full name or '
    "their variant's code.",
    "Feuille {sheet}, ligne {row} : « {text} » ne désigne pas un seul élève. Donnez son nom "
    "complet ou le code de sa variante.",
)
_BAD_PAGE = Text(
    'Sheet {sheet}, row {row}: "{text}" is not a page. Type its number, extra or ignore.',
    "Feuille {sheet}, ligne {row} : « {text} » n’est pas une page. Tapez son numéro, annexe ou "
    "ignorer.",
)


def read_into(pile: Pile, tables: Sequence[Table], sheets: Sequence[Sheet]) -> None:
    """Put what each row says in the pile. A cell that cannot be understood stops the reading."""
    try:
        for table in tables:
            for line in _lines(table):
                if "answer_key" in line.cells:
                    _read_answer(pile, line)
                else:
                    _read_page(pile, line, sheets)
    except (ValueError, TypeError, LookupError) as error:
        raise FileError(tables[0].filename, ALTERED) from error


def _lines(table: Table) -> Iterator[Line]:
    for at, header in enumerate(table.rows[:10]):
        names = (_NAMES.get(fold(cell.text)) for cell in header.cells)
        places = {name: column for column, name in enumerate(names) if name}
        if len(places) > 1 or places.keys() & {"answer_key", "picture_key"}:
            is_pages = "picture_key" in places
            wanted = list(HEADERS)[5:] if is_pages else list(HEADERS)[:5]
            for row in table.rows[at + 1 :]:
                yield Line(table, row.number, {name: row.cell(places[name]) for name in wanted})
            return


def _read_answer(pile: Pile, line: Line) -> None:
    """A reading counts if it is confirmed, or if the teacher has changed it."""
    if not line.text("answer_key"):
        if any(cell.text for cell in line.cells.values()):
            raise line.error(_ORPHAN)
        return
    key, proposed, is_blank = json.loads(line.text("answer_key"))
    confirmed = line.text("confirm").casefold()
    if confirmed and confirmed not in _YES:
        raise line.error(_BAD_CONFIRM, line.text("confirm"))
    score, comment, reading = said_in(line)
    if not confirmed and reading == text_cell(proposed).text:
        reading = ""
    # An x dragged down over an answer that nobody has read must not make it a blank.
    empty = bool(confirmed and not reading and (is_blank or proposed))
    pile.entries.pop(key, None)
    if (entry := Entry(reading, empty, score, comment)) != Entry():
        pile.entries[key] = entry


def _read_page(pile: Pile, line: Line, sheets: Sequence[Sheet]) -> None:
    who, page = line.text("student"), line.text("page").casefold()
    if not line.text("picture_key"):
        if who or page:
            raise line.error(_ORPHAN)
        return
    picture_id, coded_owner, coded_page = json.loads(line.text("picture_key"))
    pile.settlings.pop(picture_id, None)
    if page in IGNORE or who.casefold() in IGNORE:
        pile.settlings[picture_id] = Settling(ignored=True)
    elif who or page:
        student = _student(line, sheets) if who or not coded_owner else coded_owner
        if page and page not in EXTRA and not (page.isdecimal() and 0 < int(page) < 100):
            raise line.error(_BAD_PAGE, line.text("page"))
        as_coded = coded_page if student == coded_owner and not page else 0
        pile.settlings[picture_id] = Settling(student, int(page) if page.isdecimal() else as_coded)


def _student(line: Line, sheets: Sequence[Sheet]) -> str:
    """Take a code, alone or after the name; else a full name; else a surname."""
    text = line.text("student")
    seed = seed_of(text.rpartition(" ")[2])
    for found in (
        [sheet for sheet in sheets if sheet.seed == seed and _may_name(text, sheet)],
        [sheet for sheet in sheets if name_key(sheet.student.name) == name_key(text)],
        [sheet for sheet in sheets if text and fold(sheet.student.surname) == fold(text)],
    ):
        if len(found) == 1:
            return found[0].student.id
    raise line.error(_WHO, text)


def _may_name(text: str, sheet: Sheet) -> bool:
    """Whether the words before a code, if there are any, are that student's name."""
    return name_key(text.rpartition(" ")[0]) in ("", name_key(sheet.student.name))
