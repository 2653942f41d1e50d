"""A results workbook read back: the teacher's decisions and corrections, and the marks it held."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from grader.files.reading import kept_rulings
from grader.files.reading.cells import EMPTY, Cell, Table
from grader.files.reading.damage import damage_of
from grader.files.reading.editable import HEADERS, VERSION, digest
from grader.files.reading.errors import FileError
from grader.files.reading.kept_rulings import KeptRulings
from grader.files.reading.matching import Corrections
from grader.files.reading.tables import FORMAT_SHEET, is_results, read_sheets
from grader.language import Lang, Text
from grader.marking.assignment import Assignment
from grader.marking.comparison import Scored, Snapshot
from grader.marking.facts import (
    Answer,
    Comment,
    Copy,
    Damage,
    Decision,
    GroupRuling,
    Groups,
    Membership,
    Rulings,
)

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
    """`kept` has the decisions of earlier rounds, and those just typed. `before` is the marking
    that the workbook shows, out of `scale`. `authors` gave the examples of the new groups."""

    version: int
    lang: Lang
    kept: KeptRulings
    authors: Mapping[int, str]
    corrections: Corrections
    before: Snapshot
    scale: float | None

    def applied_to(
        self, assignment: Assignment, copies: Sequence[Copy], *, never_lower: bool = False
    ) -> tuple[list[Copy], Groups]:
        """Return the copies with their rulings, and the groups. `never_lower` keeps marks up."""
        kept = self.kept
        if never_lower:
            scale = self.scale or assignment.scale
            kept = replace(kept, floors={key: m / scale for key, m in self.before.marks.items()})
        return (
            kept_rulings.with_rulings(copies, kept, by_text=self.version == 1),
            kept_rulings.with_values(kept, self.authors, assignment, copies),
        )


class _Said(NamedTuple):
    """The three cells of a decision."""

    score: float | None = None
    comment: str = ""
    read_as: str = ""


class _Record(NamedTuple):
    """The hidden record of a row of answers. Version 1 stops at `text`."""

    student: str
    question: str
    group: str
    score: float
    out_of: float
    code: str
    invalid: bool
    text: str
    damage: Damage = ""
    numeric: bool = False
    carried: Sequence[str] = ()
    held: Sequence[Any] = (None, "", "")

    def answer(self, lang: Lang) -> Answer:
        return Answer(self.text, lang, damage=self.damage, numeric=self.numeric)


class Line(NamedTuple):
    """A row of one of our workbooks, with its cells by the names of their columns."""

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
    version = int(float(facts["results"][0]))
    lang: Lang = "fr" if facts["language"] == ["fr"] else "en"
    kept = kept_rulings.parse("".join(json.loads(part)[0] for part in facts["rulings"]))
    for student, question, old in map(json.loads, facts["spare"]):  # Version 1 only.
        said = _Said(old["score"], old["comment"], old["read_as"])
        kept.add(student, question, _changes(said, (None, "", ""), Answer(old["answer"], lang)))
    records = []
    for line in _lines(tables, "answer_record", _DECISION):
        said = said_in(line)
        if line.text("answer_record"):
            records.append(record := _Record(*json.loads(line.text("answer_record"))))
            if (new := _changes(said, record.held, record.answer(lang))) != Rulings():
                kept.add(record.student, record.question, new)
        elif said != _Said():
            raise line.error(_ORPHAN)
    authors = _read_groups(tables, records, kept, lang, covers=version > 1)
    answers: dict[str, dict[str, Scored]] = defaultdict(dict)
    for one in records:
        scored = Scored(one.text, float(one.score), float(one.out_of), one.code, one.invalid)
        answers[one.student][one.question] = scored
    marks = [json.loads(fact) for fact in facts["mark"]]
    before = Snapshot(
        marks={student: float(mark) for student, _, mark in marks},
        answers=dict(answers),
        names={student: name for student, name, _ in marks},
    )
    scale = float(json.loads(facts["scale"][0])[0]) if facts["scale"] else None
    return Results(version, lang, kept, authors, _corrections(tables), before, scale)


def _same_score(typed: float | None, held: float | None) -> bool:
    """A cell shows six figures."""
    return typed == held or (typed is not None and held is not None and abs(typed - held) < 1e-6)


def _changes(said: _Said, held: Sequence[Any], answer: Answer) -> Rulings:
    """Return the facts that a row's cells amount to, given what they `held` when it was written."""
    score, comment, read_as = held
    decides = not _same_score(said.score, score) or digest(said.read_as) != read_as
    return Rulings(
        (Decision(said.score, said.read_as, answer),) if decides else (),
        (Comment(said.comment, answer),) if digest(said.comment) != comment else (),
    )


def _read_groups(
    tables: Sequence[Table],
    records: Sequence[_Record],
    kept: KeptRulings,
    lang: Lang,
    *,
    covers: bool,
) -> dict[int, str]:
    """Add the decisions on groups to `kept`. Return whose answer is the example of each new one."""
    members = defaultdict(list)
    for record in records:
        members[record.group].append(record)
    authors = {}
    for line in _lines(tables, "group", _DECISION):
        key, said = line.text("group").removeprefix("g"), said_in(line)
        group = kept.group(int(key[1:])) if key.startswith("r") else None
        if group is None and said == _Said():
            continue
        if not key or key not in members:
            raise line.error(_ORPHAN)
        first = members[key][0]
        if group is None:
            example = first.answer(lang) if covers and first.code != "our_fault" else None
            group = GroupRuling(kept.next_id(), example=example, carried=tuple(first.carried))
            authors[group.id] = first.student
        score = group.score if _same_score(said.score, group.score) else said.score
        kept.put(
            first.question, replace(group, score=score, read_as=said.read_as, comment=said.comment)
        )
        for record in members[key]:
            membership = Membership(group.id, record.answer(lang))
            kept.add(record.student, record.question, Rulings(memberships=(membership,)))
    return authors


def _lines(
    tables: Sequence[Table], key: str, needed: Sequence[str], *, optional: bool = False
) -> Iterator[Line]:
    """Yield the rows of the sheet that has the hidden column `key`, whatever it is now called."""
    for table in tables:
        for at, header in enumerate(table.rows[:10]):
            places = {_NAMES[c.text]: i for i, c in enumerate(header.cells) if c.text in _NAMES}
            if key in places:
                wanted = {name: places[name] for name in (key, *needed)}
                for row in table.rows[at + 1 :]:
                    yield Line(table, row.number, {n: row.cell(i) for n, i in wanted.items()})
                return
    if not optional:
        raise KeyError(key)


def said_in(line: Line) -> _Said:
    """Return the score, the comment and the reading that the teacher typed on a row."""
    score, comment, read_as = (line.cells[name] for name in _DECISION)
    for cell in (score, read_as):
        if cell.kind == "date" or (cell is read_as and damage_of(cell, code_page=False)):
            raise line.error(_CONVERTED, cell.formula or cell.text)
    share = _share(score.text) if score.text else None
    if score.text and share is None:
        raise line.error(_BAD_SCORE, score.text)
    return _Said(share, comment.formula or comment.text, read_as.text)


def _share(text: str) -> float | None:
    found = re.fullmatch(
        r"=?(\d+(?:\.\d*)?|\.\d+)(?:(%)|/([1-9]\d*))?", "".join(text.replace(",", ".").split())
    )
    if not found:
        return None
    share = float(found[1]) / (100 if found[2] else float(found[3] or 1))
    return share if share <= 1 else None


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
