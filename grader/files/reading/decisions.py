"""A results workbook read back: the teacher's decisions and corrections, and the marks it held."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from grader.files.reading.cells import EMPTY, Cell, Table
from grader.files.reading.damage import damage_of
from grader.files.reading.editable import HEADERS, VERSION
from grader.files.reading.errors import FileError
from grader.files.reading.matching import Corrections
from grader.files.reading.tables import FORMAT_SHEET, is_results, read_sheets
from grader.language import Lang, Text
from grader.marking.comparison import Scored, Snapshot
from grader.marking.results import Decision

_NOT_RESULTS = Text(
    "This is not a results workbook written by grader mark.",
    "Ce n’est pas un classeur de résultats écrit par grader mark.",
)
_NEWER = Text(
    "This workbook was written by a newer release of grader. Upgrade to read it.",
    "Ce classeur vient d’une version plus récente de grader. Mettez grader à jour pour le lire.",
)
_ALTERED = Text(
    "A sheet, a header or a hidden column of this workbook was altered or removed, so its "
    "decisions cannot be placed. Undo that change.",
    "Une feuille, un en-tête ou une colonne masquée de ce classeur a été modifié ou supprimé : ses "
    "décisions ne peuvent pas être placées. Annulez ce changement.",
)
_BAD_SCORE = Text(
    'Sheet {sheet}, row {row}: "{text}" is not a score. Write a share of the points from 0 to 1, '
    "such as 0.5 or 50%.",
    "Feuille {sheet}, ligne {row} : « {text} » n’est pas un score. Écrivez une part des points de "
    "0 à 1, comme 0,5 ou 50 %.",
)
_CONVERTED = Text(
    'Sheet {sheet}, row {row}: the spreadsheet converted what you typed into "{text}". Type it '
    "again after an apostrophe.",
    "Feuille {sheet}, ligne {row} : le tableur a converti votre saisie en « {text} ». Retapez-la "
    "précédée d’une apostrophe.",
)
_ORPHAN = Text(
    "Sheet {sheet}, row {row}: this decision is on a row that belongs to no answer.",
    "Feuille {sheet}, ligne {row} : cette décision est sur une ligne qui ne correspond à aucune "
    "réponse.",
)
_NAMES = {header: name for name, text in HEADERS.items() for header in text}
_DECISION = ("score", "comment", "read_as")


@dataclass(frozen=True, slots=True)
class Results:
    """`decisions` is by student id, then by question key. `before` is the marking it shows."""

    lang: Lang
    decisions: Mapping[str, Mapping[str, Decision]]
    corrections: Corrections
    before: Snapshot


class _Line(NamedTuple):
    table: Table
    row: int
    cells: Mapping[str, Cell]

    def text(self, name: str) -> str:
        return self.cells.get(name, EMPTY).text

    def error(self, cause: Text, text: str = "") -> FileError:
        return FileError(
            self.table.filename, cause, sheet=self.table.sheet, row=self.row, text=text
        )


def read_results(data: bytes, filename: str = "") -> Results:
    """Read a results workbook, as XLSX or saved again as ODS.

    A decision that cannot be understood stops the reading: to go on would be to lose it.
    """
    tables = read_sheets(data, filename)
    about = next((t for t in tables if t.sheet == FORMAT_SHEET and is_results(t)), None)
    if about is None:
        raise FileError(filename, _NOT_RESULTS)
    facts = defaultdict(list)
    for row in about.rows:
        facts[row.cell(0).text].append(row.cell(1).text)
    try:
        if float(facts["results"][0]) > VERSION:
            raise FileError(filename, _NEWER)
        return _results(tables, facts)
    except (ValueError, TypeError, LookupError) as error:
        raise FileError(filename, _ALTERED) from error


def _results(tables: Sequence[Table], facts: Mapping[str, list[str]]) -> Results:
    shared = {
        line.text("group").removeprefix("g"): (decision, line)
        for line in _lines(tables, "group", _DECISION)
        if (decision := _decision(line))
    }
    decisions: dict[str, dict[str, Decision]] = defaultdict(dict)
    for student, question, fields in map(json.loads, facts["spare"]):
        decisions[student][question] = Decision(**fields)
    answers: dict[str, dict[str, Scored]] = defaultdict(dict)
    groups = set()
    for line in _lines(tables, "answer_record", _DECISION):
        own = _decision(line)
        if not line.text("answer_record"):
            if own:
                raise line.error(_ORPHAN)
            continue
        student, question, group, score, out_of, code, invalid, text = json.loads(
            line.text("answer_record")
        )
        answers[student][question] = Scored(text, float(score), float(out_of), code, invalid)
        groups.add(group or None)
        if decision := _merged(own, shared[group][0] if group and group in shared else None):
            decisions[student][question] = replace(decision, answer=text)
    for group, (_, line) in shared.items():
        if group not in groups:
            raise line.error(_ORPHAN)
    marks = [json.loads(fact) for fact in facts["mark"]]
    before = Snapshot(
        marks={student: float(mark) for student, _, mark in marks},
        answers=dict(answers),
        names={student: name for student, name, _ in marks},
    )
    lang: Lang = "fr" if facts["language"] == ["fr"] else "en"
    return Results(lang, dict(decisions), _corrections(tables), before)


def _lines(
    tables: Sequence[Table], key: str, needed: Sequence[str], *, optional: bool = False
) -> Iterator[_Line]:
    """Yield the rows of the sheet that has the hidden column `key`, whatever it is now called."""
    for table in tables:
        for at, header in enumerate(table.rows[:10]):
            places = {_NAMES[c.text]: i for i, c in enumerate(header.cells) if c.text in _NAMES}
            if key in places:
                wanted = {name: places[name] for name in (key, *needed)}
                for row in table.rows[at + 1 :]:
                    yield _Line(table, row.number, {n: row.cell(i) for n, i in wanted.items()})
                return
    if not optional:
        raise KeyError(key)


def _decision(line: _Line) -> Decision | None:
    score, comment, read_as = (line.cells[name] for name in _DECISION)
    if not (score.text or comment.text or read_as.text):
        return None
    for cell in (score, read_as):
        if cell.kind == "date" or (cell is read_as and damage_of(cell, code_page=False)):
            raise line.error(_CONVERTED, cell.formula or cell.text)
    share = _share(score.text) if score.text else None
    if score.text and share is None:
        raise line.error(_BAD_SCORE, score.text)
    return Decision(share, comment.formula or comment.text, read_as.text)


def _share(text: str) -> float | None:
    found = re.fullmatch(
        r"=?(\d+(?:\.\d*)?|\.\d+)(?:(%)|/([1-9]\d*))?", "".join(text.replace(",", ".").split())
    )
    if not found:
        return None
    share = float(found[1]) / (100 if found[2] else float(found[3] or 1))
    return share if share <= 1 else None


def _merged(own: Decision | None, shared: Decision | None) -> Decision | None:
    """A student's own score or reading replaces the group's, and so does their own comment."""
    if own is None or shared is None:
        return own or shared
    judged = own if own.score is not None or own.read_as else shared
    return replace(judged, comment=own.comment or judged.comment)


def _corrections(tables: Sequence[Table]) -> Corrections:
    columns = _lines(tables, "column_key", ["set_role"], optional=True)
    rows = list(_lines(tables, "row_key", ["set_student", "set_variant"], optional=True))
    return Corrections(
        columns={
            json.loads(line.text("column_key")): role
            for line in columns
            if (role := line.text("set_role"))
        },
        students={r.text("row_key"): r.text("set_student") for r in rows if r.text("set_student")},
        variants={r.text("row_key"): r.text("set_variant") for r in rows if r.text("set_variant")},
    )
