"""The results workbook: the marks, each question's figures, and the sheets to edit."""

import io

from grader.files.reading.editable import EditableSheet, editable_sheets
from grader.files.reading.matching import Intake
from grader.files.writing import words
from grader.files.writing.exports import marks_table
from grader.files.writing.workbook import Book, Heading, Value, book
from grader.language import Text
from grader.marking.flags import flags
from grader.marking.results import MarkedClass
from grader.marking.statistics import statistics

WRAPPED_FROM_WIDTH = 24

_MARKS = Text("Marks", "Notes")
_MARKS_NOTE = Text(
    "{title}\nAn empty mark is not a zero. Changes made on this sheet are not read back: give "
    "your decisions in the yellow cells of the other sheets.",
    "{title}\nUne note vide n’est pas un zéro. Cette feuille n’est pas relue : portez vos "
    "décisions dans les cases jaunes des autres feuilles.",
)
_QUESTIONS = Text("Questions", "Questions")
_QUESTIONS_NOTE = Text(
    "Discrimination is the correlation between a question and the rest of the copy.",
    "La discrimination est la corrélation entre une question et le reste de la copie.",
)
_NOTICES = Text("Warnings", "Alertes")
_NOTICES_NOTE = Text(
    "For the teacher only. Nothing here is a penalty.",
    "Pour le professeur seulement. Rien ici n’est une pénalité.",
)


def results_workbook(marks: MarkedClass, intake: Intake | None = None) -> bytes:
    """Return the workbook that `grader mark --review` takes back."""
    lang = marks.lang
    buffer = io.BytesIO()
    with book(buffer) as workbook:
        note = _MARKS_NOTE.say(lang, title=marks.assignment.title)
        workbook.add_sheet(_MARKS.say(lang), note, *marks_table(marks), frozen_columns=2)
        _add_questions(workbook, marks)
        _add_warnings(workbook, marks, intake)
        for sheet in editable_sheets(marks, intake):
            _add_editable(workbook, sheet)
    return buffer.getvalue()


def _add_questions(workbook: Book, marks: MarkedClass) -> None:
    lang = marks.lang
    headings = [
        Heading(words.QUESTION.say(lang), 11),
        Heading(words.POINTS.say(lang), 9, "points"),
        Heading(words.SUCCESS.say(lang), 14, "percent"),
        Heading(words.DISCRIMINATION.say(lang), 17, "points"),
        *(Heading(outcome.say(lang), 12) for outcome in words.OUTCOMES.values()),
        Heading(words.MISTAKES.say(lang), 70, "wrapped"),
    ]
    rows: list[list[Value]] = [
        [
            question.slot.label,
            question.slot.points,
            question.success,
            question.discrimination,
            *(getattr(question, outcome) for outcome in words.OUTCOMES),
            "\n".join(f"{mistake.count} × {mistake.label}" for mistake in question.mistakes[:3]),
        ]
        for question in statistics(marks).questions
    ]
    workbook.add_sheet(_QUESTIONS.say(lang), _QUESTIONS_NOTE.say(lang), headings, rows)


def _add_warnings(workbook: Book, marks: MarkedClass, intake: Intake | None) -> None:
    notices = intake.notices if intake else ()
    rows = [[notice.message] for notice in notices] + [[flag.message] for flag in flags(marks)]
    if rows:
        title = _NOTICES.say(marks.lang)
        note = _NOTICES_NOTE.say(marks.lang)
        workbook.add_sheet(title, note, [Heading(title, 130, "wrapped")], rows)


def _add_editable(workbook: Book, sheet: EditableSheet) -> None:
    headings = []
    for column in sheet.columns:
        style = "wrapped" if column.width >= WRAPPED_FROM_WIDTH else "plain"
        style = "editable" if column.editable else style
        headings.append(Heading(column.header, column.width, style, column.hidden, column.choices))
    workbook.add_sheet(sheet.title, sheet.note, headings, sheet.rows, hidden=sheet.hidden)
