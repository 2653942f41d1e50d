"""Marks as text files: for a spreadsheet, for Moodle, and to paste into a gradebook."""

import csv
import io
from collections.abc import Iterable, Sequence

from grader.files.writing import words
from grader.files.writing.blank import identity_columns
from grader.files.writing.words import decimal
from grader.files.writing.workbook import Heading, Value
from grader.language import Lang
from grader.marking.results import MarkedAnswer, MarkedClass, MarkedCopy
from grader.marking.students import Student

_FORMULA_STARTS = ("=", "+", "-", "@")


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
    """Return `email,mark,feedback`. One line with no mark or no e-mail would spoil the import."""
    rows: list[list[Value]] = [
        [copy.student.email, copy.mark, _feedback(copy, marks.lang)]
        for copy in marks.copies
        if copy.mark is not None and copy.student.email
    ]
    return delimited([["email", "mark", "feedback"], *rows], ",", "en").encode()


def left_out_of_moodle(marks: MarkedClass) -> list[Student]:
    """Return the students who have a mark but no e-mail: Moodle never matches on names."""
    return [c.student for c in marks.copies if c.mark is not None and not c.student.email]


def paste_column(marks: MarkedClass) -> bytes:
    """Return name and mark with a line for every student of the roster, so that lines align."""
    rows: list[list[Value]] = [
        [words.listed_name(copy.student), copy.mark]
        for copy in marks.copies
        if not (copy.held and copy.student.id.startswith("row:"))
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
