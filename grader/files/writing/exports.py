"""Marks as text files: for a spreadsheet, for Moodle, and to paste into a gradebook."""

import csv
import io
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from grader.files.writing import words
from grader.files.writing.blank import identity_columns
from grader.files.writing.words import decimal
from grader.files.writing.workbook import Heading, Value
from grader.language import Lang
from grader.marking.results import MarkedAnswer, MarkedClass, MarkedCopy
from grader.marking.students import Student

_FORMULA_STARTS = ("=", "+", "-", "@")

Trait = Literal["email", "number"]
MOODLE_HEADERS = {"email": "email", "number": "idnumber or username"}


class MoodleMatching(NamedTuple):
    """What Moodle will know the students by, and who has a mark that it cannot be given."""

    trait: Trait
    lacking: list[Student]
    sharing: list[Student]


def marks_table(marks: MarkedClass) -> tuple[list[Heading], list[list[Value]]]:
    """Return a row for each student. A cell with no mark yet is empty, never zero."""
    assignment, lang = marks.assignment, marks.lang
    identity, cells = identity_columns([copy.student for copy in marks.copies], lang)
    headings = [
        *identity,
        Heading(words.VARIANT.say(lang), 11),
        Heading(words.MARK.say(lang, scale=decimal(assignment.scale, lang)), 14, "mark"),
        Heading(words.REMARK.say(lang), 32),
        Heading(f"{words.POINTS.say(lang)} /{decimal(assignment.total, lang)}", 13, "points"),
        *(Heading(f"{s.label} /{decimal(s.points, lang)}", 12, "points") for s in assignment.slots),
        Heading(words.REASONS.say(lang), 90),
    ]
    rows = []
    for known, copy in zip(cells, marks.copies, strict=True):
        points = {answer.slot.key: _points(answer) for answer in copy.answers if not copy.absent}
        rows.append(
            [
                *known,
                copy.sheet.code if copy.sheet else None,
                copy.mark,
                words.remark(copy, lang),
                None if copy.mark is None else copy.points,
                *(points.get(slot.key) for slot in assignment.slots),
                " ".join(_reasons(copy, lang)) or None,
            ]
        )
    return headings, rows


def marks_csv(marks: MarkedClass) -> bytes:
    """Return the marks as Excel opens them: in French, with semicolons and decimal commas."""
    headings, rows = marks_table(marks)
    separator = ";" if marks.lang == "fr" else ","
    table: list[list[Value]] = [[heading.text for heading in headings], *rows]
    return delimited(table, separator, marks.lang).encode("utf-8-sig")


def moodle_csv(marks: MarkedClass) -> bytes:
    """Return who, mark and feedback. One line with no mark or no student would spoil the import."""
    trait = moodle_matching(marks).trait
    own = identifiers(marks, trait)
    rows: list[list[Value]] = [
        [own[copy.student.id], copy.mark, _feedback(copy, marks.lang)]
        for copy in marks.copies
        if copy.mark is not None and copy.student.id in own
    ]
    return delimited([[MOODLE_HEADERS[trait], "mark", "feedback"], *rows], ",", "en").encode()


def moodle_matching(marks: MarkedClass) -> MoodleMatching:
    """Say how Moodle will know the students of an assignment."""
    marked = [copy.student for copy in marks.copies if copy.mark is not None]
    return match_for_moodle(_listed(marks), marked)


def match_for_moodle(roster: Sequence[Student], marked: Sequence[Student]) -> MoodleMatching:
    """Choose the one column that Moodle matches on, which is never the name.

    A school's numbers may not be Moodle's, so they serve only if they place twice as many students.
    """
    emails, numbers = identifiers_of(roster, "email"), identifiers_of(roster, "number")
    by_email, by_number = (sum(s.id in own for s in marked) for own in (emails, numbers))
    trait: Trait = "number" if by_number > 2 * by_email else "email"
    left_out = [s for s in marked if s.id not in (numbers if trait == "number" else emails)]
    return MoodleMatching(
        trait,
        [student for student in left_out if not getattr(student, trait)],
        [student for student in left_out if getattr(student, trait)],
    )


def identifiers(marks: MarkedClass, trait: Trait) -> dict[str, str]:
    """Return by id each student's address or number, unless another has the same one."""
    return identifiers_of(_listed(marks), trait)


def identifiers_of(roster: Sequence[Student], trait: Trait) -> dict[str, str]:
    """Like `identifiers`, for a list of students."""
    said = {student.id: getattr(student, trait) for student in roster}
    bearers = Counter(text.casefold() for text in said.values())
    return {id_: text for id_, text in said.items() if text and bearers[text.casefold()] == 1}


def _listed(marks: MarkedClass) -> list[Student]:
    return [copy.student for copy in marks.copies if _is_listed(copy)]


def _is_listed(copy: MarkedCopy) -> bool:
    """Whether it is a student's, and not a row whose sender is unknown."""
    return not (copy.held and copy.student.id.startswith("row:"))


def paste_column(marks: MarkedClass) -> bytes:
    """Return name and mark with a line for every student of the roster, so that lines align."""
    rows: list[list[Value]] = [
        [words.listed_name(copy.student), copy.mark] for copy in marks.copies if _is_listed(copy)
    ]
    return delimited(rows, "\t", marks.lang).encode("utf-8-sig")


def delimited(rows: Iterable[Sequence[Value]], separator: str, lang: Lang) -> str:
    """Write rows with the decimal mark of `lang`, and no text that would be run as a formula."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator)
    writer.writerows([_cell(value, lang) for value in row] for row in rows)
    return text.getvalue()


def _cell(value: Value, lang: Lang) -> str:
    if value is None:
        return ""
    if not isinstance(value, str):
        return decimal(value, lang)
    return f"'{value}" if value.lstrip().startswith(_FORMULA_STARTS) else value


def _points(answer: MarkedAnswer) -> float | None:
    is_unscored = answer.pending and answer.counted is None
    return None if is_unscored or answer.slot.dropped else answer.points


def _reasons(copy: MarkedCopy, lang: Lang) -> list[str]:
    said = ((answer.slot.label, answer.reason.say(lang)) for answer in copy.answers)
    return [f"{label} – {reason}" for label, reason in said if reason]


def _feedback(copy: MarkedCopy, lang: Lang) -> str:
    parts = [
        f"{answer.slot.label} {'?' if _points(answer) is None else decimal(answer.points, lang)}"
        f"/{decimal(answer.slot.points, lang)}"
        for answer in copy.answers
        if not answer.slot.dropped
    ]
    return " · ".join(filter(None, [words.remark(copy, lang), *parts, *_reasons(copy, lang)]))
