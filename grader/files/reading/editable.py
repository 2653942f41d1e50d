"""The sheets of the results workbook that the teacher edits and feeds back.

They are laid out here, beside their reader, so that the two cannot drift apart. Columns are found
again by their header, in either language, so the teacher may sort, filter and add columns.
"""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace

from grader.files.reading.matching import (
    BY_TEACHER,
    IGNORE,
    NEW,
    NOMINAL,
    ROLE_NAMES,
    ROLES,
    UNKNOWN,
    Intake,
)
from grader.files.reading.tables import FORMAT_SHEET
from grader.language import Lang, Text
from grader.marking.diagnoses import decimal, diagnosis
from grader.marking.results import TELLING_LENGTH, Decision, MarkedClass
from grader.marking.review import ReviewGroup, review_groups

VERSION = 1

Value = str | float | None

# These headers are part of the format: a release that rewords one must still read the old one.
HEADERS = {
    "question": Text("Question", "Question"),
    "state": Text("State", "État"),
    "count": Text("Copies", "Copies"),
    "answer": Text("Answer", "Réponse"),
    "diagnosis": Text("Diagnosis", "Diagnostic"),
    "feedback": Text("Feedback", "Explication"),
    "current": Text("Score now", "Score actuel"),
    "points": Text("Points", "Points"),
    "out_of": Text("Out of", "Sur"),
    "score": Text("Your score (0 to 1)", "Votre score (0 à 1)"),
    "comment": Text("Your comment", "Votre commentaire"),
    "read_as": Text("Read it as", "Lire comme"),
    "students": Text("Students", "Élèves"),
    "student": Text("Student", "Élève"),
    "column": Text("Column", "Colonne"),
    "header": Text("Header", "En-tête"),
    "role": Text("Read as", "Lue comme"),
    "how": Text("How", "Comment"),
    "set_role": Text("Your correction", "Votre correction"),
    "row": Text("Row", "Ligne"),
    "written": Text("As written", "Tel qu’écrit"),
    "variant": Text("Variant", "Variante"),
    "problem": Text("Problem", "Problème"),
    "set_student": Text("Right student", "Bon élève"),
    "set_variant": Text("Right variant", "Bonne variante"),
    **{
        key: Text(f"#{key}", f"#{key}")
        for key in ("group", "answer_record", "column_key", "row_key")
    },
}
_EDITABLE = ("score", "comment", "read_as", "set_role", "set_student", "set_variant")
_NARROW = ("count", "current", "points", "out_of", "column", "row")
_MEDIUM = ("question", "state", "variant", "set_variant")
_WIDE = ("feedback", "students", "problem", "header", "written")
_MOST_NAMES = 12
_LONGEST = 30_000  # A cell holds no more.

_REVIEW = Text("Review", "À revoir")
_REVIEW_NOTE = Text(
    "One row settles every copy in it. Fill in any of the tinted cells, save, and mark again with "
    "--review and this file.",
    "Une ligne règle toutes ses copies. Remplissez les cases teintées utiles, enregistrez, puis "
    "relancez la correction avec --review et ce fichier.",
)
_ANSWERS = Text("Answers", "Réponses")
_ANSWERS_NOTE = Text(
    "Every answer. A decision here is for one student, and goes before that of the group.",
    "Toutes les réponses. Une décision ici vaut pour un élève, et passe avant celle du groupe.",
)
_COLUMNS = Text("Columns", "Colonnes")
_COLUMNS_NOTE = Text(
    "How the file's columns were read. To correct one, give a question or a role.",
    "Comment les colonnes ont été lues. Pour corriger, indiquez une question ou un rôle.",
)
_ROWS = Text("Rows", "Lignes")
_ROWS_NOTE = Text(
    "Whose each row is, doubtful ones first. Student: a name, an e-mail address, the code of their "
    "sheet, {new} or {ignore}. Variant: a code or {nominal}.",
    "À qui est chaque ligne, les douteuses d’abord. Élève : un nom, une adresse, le code de son "
    "sujet, {new} (nouvel élève) ou {ignore}. Variante : un code ou {nominal}.",
)
_PENDING = Text("to mark", "à noter")
_DECIDED = Text("decided", "décidé")
_AUTOMATIC = Text("automatic", "automatique")


@dataclass(frozen=True, slots=True)
class Column:
    """A column's header and looks. `choices` are offered in a drop-down list."""

    header: str
    width: int
    editable: bool = False
    hidden: bool = False
    choices: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class EditableSheet:
    """A sheet to write with the note on row 1, the headers on row 2, and then the rows."""

    title: str
    note: str
    columns: tuple[Column, ...]
    rows: Iterable[list[Value]]
    hidden: bool = False


def editable_sheets(marks: MarkedClass, intake: Intake | None = None) -> list[EditableSheet]:
    """Lay out the review, the answers, the matching if there was one, and the format's version."""
    groups = review_groups(marks)
    matching = _matching(marks, intake) if intake else ()
    return [_review(groups, marks.lang), _answers(marks, groups), *matching, _format(marks)]


def _columns(names: str, lang: Lang, choices: Sequence[str] = ()) -> tuple[Column, ...]:
    return tuple(
        Column(
            header=HEADERS[name].say(lang),
            width=9 if name in _NARROW else 13 if name in _MEDIUM else 48 if name in _WIDE else 24,
            editable=name in _EDITABLE,
            hidden=HEADERS[name].en.startswith("#"),
            choices=tuple(choices) if name == "set_role" else (),
        )
        for name in names.split()
    )


def _decision_cells(decision: Decision | None, lang: Lang) -> list[Value]:
    if decision is None:
        return [None, None, None]
    score = None if decision.score is None else decimal(decision.score, lang)
    return [score, decision.comment or None, decision.read_as or None]


def _review(groups: Sequence[ReviewGroup], lang: Lang) -> EditableSheet:
    def row(group: ReviewGroup) -> list[Value]:
        decided = any(member.marked.decision for member in group.members)
        names = [member.student.name for member in group.members]
        return [
            group.slot.label,
            (_PENDING if group.pending else _DECIDED if decided else _AUTOMATIC).say(lang),
            len(names),
            group.example.chosen or group.example.answer.text[:_LONGEST],
            group.describe(lang),
            None if group.pending else group.example.verdict.score,
            *_decision_cells(group.decision, lang),
            group.example.checked.feedback,
            ", ".join(names[:_MOST_NAMES]) + ("…" if len(names) > _MOST_NAMES else ""),
            f"g{group.key}",
        ]

    names = "question state count answer diagnosis current score comment read_as feedback students"
    columns = _columns(f"{names} group", lang)
    return EditableSheet(_REVIEW.say(lang), _REVIEW_NOTE.say(lang), columns, map(row, groups))


def _answers(marks: MarkedClass, groups: Sequence[ReviewGroup]) -> EditableSheet:
    lang = marks.lang
    names = "student question answer diagnosis points out_of score comment read_as feedback"
    rows = _answer_rows(marks, {group.key: group.decision for group in groups})
    columns = _columns(f"{names} answer_record", lang)
    return EditableSheet(_ANSWERS.say(lang), _ANSWERS_NOTE.say(lang), columns, rows)


def _answer_rows(
    marks: MarkedClass, shared: Mapping[str, Decision | None]
) -> Iterator[list[Value]]:
    """The hidden record keeps the answer out of reach of the spreadsheet's conversions."""
    for copy in marks.copies:
        for marked in copy.answers:
            verdict, slot, own = marked.verdict, marked.slot, marked.decision
            if own and replace(own, answer=None) == shared.get(marked.group):
                own = None
            record = [copy.student.id, slot.key, marked.group, verdict.score, slot.points]
            record += [
                verdict.code,
                verdict.status == "invalid",
                marked.answer.text[:TELLING_LENGTH],
            ]
            yield [
                copy.student.name,
                slot.label,
                marked.answer.text[:_LONGEST],
                diagnosis(marked, marks.lang),
                None if marked.pending else round(marked.points, 4),
                round(slot.points, 4),
                *_decision_cells(own, marks.lang),
                verdict.feedback,
                _json(record),
            ]


def _matching(marks: MarkedClass, intake: Intake) -> Iterator[EditableSheet]:
    lang, fixes = marks.lang, intake.corrections
    labels = {slot.key: slot.label for slot in marks.assignment.slots}
    labels |= {role: role if lang == "en" else ROLE_NAMES[role].say(lang) for role in ROLES}
    columns: list[list[Value]] = []
    for column in intake.columns:
        role = labels.get(column.role, "?")
        fix = role if column.how == BY_TEACHER and column.role != UNKNOWN else None
        columns.append(
            [column.letter, column.header, role, column.how.say(lang), fix, _json(column.key)]
        )
    layout = _columns("column header role how set_role column_key", lang, tuple(labels.values()))
    yield EditableSheet(_COLUMNS.say(lang), _COLUMNS_NOTE.say(lang), layout, columns)
    rows: Iterator[list[Value]] = (
        [
            row.row,
            row.written,
            row.student.name if row.student else None,
            row.variant,
            row.how.say(lang),
            row.problem,
            fixes.students.get(row.key),
            fixes.variants.get(row.key),
            row.key,
        ]
        for row in sorted(intake.rows, key=lambda row: not row.problem)
    )
    layout = _columns(
        "row written student variant how problem set_student set_variant row_key", lang
    )
    note = _ROWS_NOTE.say(lang, new=NEW, ignore=IGNORE, nominal=NOMINAL)
    yield EditableSheet(_ROWS.say(lang), note, layout, rows)


def _format(marks: MarkedClass) -> EditableSheet:
    rows: list[list[Value]] = [["results", VERSION], ["language", marks.lang]]
    for copy in marks.copies:
        if copy.mark is not None:
            rows.append(["mark", _json([copy.student.id, copy.student.name, copy.mark])])
        rows += [
            ["spare", _json([copy.student.id, marked.slot.key, asdict(marked.spare)])]
            for marked in copy.answers
            if marked.spare
        ]
    columns = (Column("key", 12), Column("value", 60))
    return EditableSheet(FORMAT_SHEET, "Read by grader mark --review.", columns, rows, hidden=True)


def _json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))
