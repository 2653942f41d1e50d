"""Everything to hand out, and everything to return, as named files made one at a time."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TypeVar

from grader.files.reading.matching import Intake
from grader.files.record import RECORD_NAME, Record, dump_record
from grader.files.writing.blank import blank_workbook
from grader.files.writing.canvas import canvas_csv
from grader.files.writing.copies import copy_pdf
from grader.files.writing.exports import marks_csv, moodle_csv, paste_column
from grader.files.writing.key import key_pdf
from grader.files.writing.merging import merged_pdf
from grader.files.writing.output import file_names
from grader.files.writing.press import Press
from grader.files.writing.report import report_pdf
from grader.files.writing.results import results_workbook
from grader.files.writing.words import listed_name
from grader.language import Lang, Text
from grader.marking.assignment import Assignment
from grader.marking.copies import Progress
from grader.marking.handout import Handout, Sheet
from grader.marking.results import MarkedClass, MarkedCopy
from grader.marking.students import Student

STUDENTS_A_VOLUME = 60
"""A merged PDF or a key is made in memory all at once, so a larger class gets several."""

SHEETS = Text("sheets", "sujets")
ALL_SHEETS = Text("sheets-to-print", "sujets-a-imprimer")
KEY = Text("teacher-key", "corrige-professeur")
BLANK = Text("answers-blank.xlsx", "reponses-vierge.xlsx")
COPIES = Text("copies", "copies")
ALL_COPIES = Text("copies-to-print", "copies-a-imprimer")
RESULTS = Text("results.xlsx", "resultats.xlsx")
MARKS = Text("marks.csv", "notes.csv")
PASTE = Text("marks-to-paste.txt", "notes-a-coller.txt")
REPORT = Text("class-report.pdf", "bilan-classe.pdf")

Files = Iterator[tuple[str, bytes]]
_Paper = TypeVar("_Paper", Sheet, MarkedCopy)
_Job = tuple[str, Callable[[], bytes]]


def handout_files(
    assignment: Assignment,
    handout: Handout,
    lang: Lang,
    *,
    students: Sequence[Student] | None = None,
    progress: Progress | None = None,
    press: Press | None = None,
) -> Files:
    """Yield the blank workbook, a sheet each, the merged sheets, the key and the record.

    `students` says whose sheets are printed, and in what order. The record keeps everybody's.
    It comes last, since it says where the boxes of those sheets fell.
    """
    sheets = list(handout.sheets)
    if students is not None:
        by_id = {sheet.student.id: sheet for sheet in sheets}
        sheets = [by_id[student.id] for student in students]
    press = press or Press()
    typeset = partial(press.leaves, assignment, lang=lang)
    jobs: list[_Job] = [
        (BLANK.say(lang), partial(blank_workbook, assignment, sheets, lang)),
        *_personal_jobs(sheets, sheet_names(sheets, lang), ALL_SHEETS.say(lang), typeset),
        *(
            (name, partial(key_pdf, assignment, sheets[part], lang))
            for name, part in _volumes(KEY.say(lang), len(sheets))
        ),
        (RECORD_NAME, lambda: dump_record(Record(assignment, handout, lang, press.prints))),
    ]
    return _run(jobs, progress)


def sheet_names(sheets: Sequence[Sheet], lang: Lang) -> list[str]:
    """Return where each student's sheet goes. With its code in it, a name is never reassigned."""
    return personal_names(SHEETS.say(lang), [(sheet.student, sheet) for sheet in sheets])


def return_files(
    marks: MarkedClass,
    intake: Intake | None = None,
    *,
    canvas_export: bytes | None = None,
    progress: Progress | None = None,
    typeset_copy: Callable[[MarkedCopy], bytes] | None = None,
) -> Files:
    """Yield the results workbook, the exports, the class report and the corrected copies.

    `typeset_copy` makes a student's PDF, if that is to be more than their corrected copy.
    """
    lang = marks.lang
    jobs: list[_Job] = [
        ("canvas.csv", lambda: canvas_csv(marks, canvas_export).data),
        ("moodle.csv", partial(moodle_csv, marks)),
        (MARKS.say(lang), partial(marks_csv, marks)),
        (PASTE.say(lang), partial(paste_column, marks)),
        (results_name(lang), partial(results_workbook, marks, intake)),
        (REPORT.say(lang), partial(report_pdf, marks)),
        *_copy_jobs(marks, typeset_copy or partial(copy_pdf, marks.assignment, lang=lang)),
    ]
    return _run(jobs, progress)


def results_name(lang: Lang) -> str:
    """Return the name of the results workbook among the files returned."""
    return RESULTS.say(lang)


def _copy_jobs(marks: MarkedClass, typeset: Callable[[MarkedCopy], bytes]) -> list[_Job]:
    lang = marks.lang
    copies = [copy for copy in marks.copies if copy.mark is not None]
    names = personal_names(COPIES.say(lang), [(copy.student, copy.sheet) for copy in copies])
    return list(_personal_jobs(copies, names, ALL_COPIES.say(lang), lambda copy: [typeset(copy)]))


def personal_names(folder: str, owners: list[tuple[Student, Sheet | None]]) -> list[str]:
    """Return the path of each student's PDF in a folder."""
    labels = (f"{listed_name(s)} {sheet.code if sheet else ''}" for s, sheet in owners)
    return [f"{folder}/{name}" for name in file_names(labels, ".pdf")]


def _personal_jobs(
    papers: list[_Paper], names: list[str], merged: str, typeset: Callable[[_Paper], list[bytes]]
) -> Iterator[_Job]:
    """Yield a job for each student's PDF and, after each volume of them, one that joins them.

    `typeset` returns the student's PDF, then any that only follows it in the joined one.
    """
    waiting: list[tuple[str, list[bytes]]] = []

    def make(paper: _Paper) -> bytes:
        pdfs = typeset(paper)
        waiting.append((listed_name(paper.student), pdfs))
        return pdfs[0]

    def join() -> bytes:
        pdf = merged_pdf(waiting)
        waiting.clear()
        return pdf

    for volume, part in _volumes(merged, len(papers)):
        for name, paper in zip(names[part], papers[part], strict=True):
            yield name, partial(make, paper)
        yield volume, join


def _volumes(stem: str, count: int) -> Iterator[tuple[str, slice]]:
    for number, start in enumerate(range(0, count, STUDENTS_A_VOLUME), 1):
        name = f"{stem}-{number}.pdf" if number > 1 else f"{stem}.pdf"
        yield name, slice(start, start + STUDENTS_A_VOLUME)


def _run(jobs: list[_Job], progress: Progress | None) -> Files:
    for done, (name, make) in enumerate(jobs, 1):
        yield name, make()
        if progress:
            progress(done, len(jobs))
