"""The sheets of the results workbook that the teacher edits and feeds back.

They are laid out here, beside their reader, so that the two cannot drift apart. Columns are found
again by their header, in either language, so the teacher may sort, filter and add columns.
"""

import hashlib
import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from grader.files.reading import kept_rulings
from grader.files.reading.kept_rulings import KeptRulings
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
from grader.files.reading.tags import tagged
from grader.language import Lang, Text, short_number
from grader.marking.diagnoses import diagnosis
from grader.marking.facts import abridged
from grader.marking.results import Attempt, MarkedAnswer, MarkedClass
from grader.marking.review import ReviewGroup, likeness_key, review_groups

VERSION = 2

Value = str | float | None

# These headers are part of the format: a release that rewords one must still read the old one.
HEADERS = {
    "question": Text("Question", "Question"),
    "state": Text("State", "État"),
    "count": Text("Copies", "Copies"),
    "answer": Text("Answer", "Réponse"),
    "diagnosis": Text("Diagnosis", "Diagnostic"),
    "feedback": Text("Feedback", "Explication"),
    "reason": Text("Why this mark", "Pourquoi cette note"),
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
_WIDE = ("feedback", "reason", "students", "problem", "header", "written")
_MOST_NAMES = 12
_LONGEST = 30_000  # A cell holds no more.
_JSON_A_CELL = 2500  # Each of these characters may take twelve, once escaped.

_REVIEW = Text("Review", "À revoir")
_REVIEW_NOTE = Text(
    "One row settles every copy in it, and later equal answers. Fill in any of the tinted cells, "
    "save, and mark again with --review and this file.",
    "Une ligne règle toutes ses copies, et les réponses équivalentes à venir. Remplissez les cases "
    "teintées utiles, enregistrez, puis relancez la correction avec --review et ce fichier.",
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
    kept = KeptRulings.of(marks)
    return [_review(groups, kept, marks.lang), _answers(marks), *matching, _format(marks, kept)]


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


def _cells(score: float | None, comment: str, read_as: str, lang: Lang) -> list[Value]:
    return [None if score is None else short_number(score, lang), comment or None, read_as or None]


def _said_of_group(group: ReviewGroup, kept: KeptRulings) -> tuple[float | None, str, str]:
    """Return the group's ruling, or else what its answers that follow a group were given."""
    if ruling := kept.group(group.example.shown.ruling or 0):
        return ruling.score, ruling.comment, ruling.read_as
    following = [one.marked.shown for one in group.members if one.marked.shown.source != "own"]
    decision = following[0].decision if following else None
    score, read_as = (decision.score, decision.read_as) if decision else (None, "")
    return score, group.example.shown.group_comment, read_as


def _said_of_one(attempt: Attempt) -> tuple[float | None, str, str]:
    own = attempt.decision if attempt.source == "own" else None
    return own.score if own else None, attempt.comment, own.read_as if own else ""


def _review(groups: Sequence[ReviewGroup], kept: KeptRulings, lang: Lang) -> EditableSheet:
    def row(group: ReviewGroup) -> list[Value]:
        decided = any(member.marked.decision for member in group.members)
        names = [member.student.name for member in group.members]
        return [
            group.slot.label,
            (_PENDING if group.pending else _DECIDED if decided else _AUTOMATIC).say(lang),
            len(names),
            group.example.shown.chosen or group.example.answer.text[:_LONGEST],
            group.describe(lang),
            None if group.pending else group.example.verdict.score,
            *_cells(*_said_of_group(group, kept), lang),
            group.example.checked.feedback,
            ", ".join(names[:_MOST_NAMES]) + ("…" if len(names) > _MOST_NAMES else ""),
            f"g{group.key}",
        ]

    names = "question state count answer diagnosis current score comment read_as feedback students"
    columns = _columns(f"{names} group", lang)
    return EditableSheet(_REVIEW.say(lang), _REVIEW_NOTE.say(lang), columns, map(row, groups))


def _answers(marks: MarkedClass) -> EditableSheet:
    lang = marks.lang
    rows: Iterator[list[Value]] = (
        [
            copy.student.name,
            marked.slot.label,
            marked.answer.text[:_LONGEST],
            diagnosis(marked, lang),
            None if marked.pending and not marked.counted else round(marked.points, 4),
            round(marked.slot.points, 4),
            *_cells(*_said_of_one(marked.shown), lang),
            marked.verdict.feedback,
            marked.reason.say(lang),
            _record(copy.student.id, marked),
        ]
        for copy in marks.copies
        for marked in copy.answers
    )
    names = "student question answer diagnosis points out_of score comment read_as feedback reason"
    columns = _columns(f"{names} answer_record", lang)
    return EditableSheet(_ANSWERS.say(lang), _ANSWERS_NOTE.say(lang), columns, rows)


def _record(student_id: str, marked: MarkedAnswer) -> str:
    """The hidden record keeps the answer out of reach of the spreadsheet's conversions.

    It ends with what the row's cells held, by which the reader knows what the teacher changed.
    """
    answer, verdict = marked.answer, marked.verdict
    score, comment, read_as = _said_of_one(marked.shown)
    return _json(
        [
            *(student_id, marked.slot.key, likeness_key(marked.shown)),
            *(marked.score, marked.slot.points, verdict.code, verdict.status == "invalid"),
            *(abridged(answer.text), answer.damage, answer.numeric, marked.carried),
            (score, digest(comment), digest(read_as)),
        ]
    )


def digest(text: str) -> str:
    """Return a few characters that change when the words of a cell do."""
    return text and hashlib.sha256(" ".join(text.split()).encode(errors="replace")).hexdigest()[:12]


def _matching(marks: MarkedClass, intake: Intake) -> Iterator[EditableSheet]:
    lang, fixes = marks.lang, intake.corrections
    labels = {slot.key: slot.label for slot in marks.assignment.slots}
    labels |= {role: role if lang == "en" else ROLE_NAMES[role].say(lang) for role in ROLES}
    tags = {slot.key: tagged(slot, marks.assignment) for slot in marks.assignment.slots}
    columns: list[list[Value]] = []
    for column in intake.columns:
        role = labels.get(column.role, "?")
        is_corrected = column.how == BY_TEACHER and column.role != UNKNOWN
        fix = tags.get(column.role, role) if is_corrected else None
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


def _format(marks: MarkedClass, kept: KeptRulings) -> EditableSheet:
    rows: list[list[Value]] = [["results", VERSION], ["language", marks.lang]]
    rows.append(["scale", _json([marks.assignment.scale])])
    rows += [
        ["mark", _json([copy.student.id, copy.student.name, copy.mark])]
        for copy in marks.copies
        if copy.mark is not None
    ]
    text = kept_rulings.dump(kept)
    starts = range(0, len(text), _JSON_A_CELL)
    rows += [["rulings", _json([text[start : start + _JSON_A_CELL]])] for start in starts]
    columns = (Column("key", 12), Column("value", 60))
    return EditableSheet(FORMAT_SHEET, "Read by grader mark --review.", columns, rows, hidden=True)


def _json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))
