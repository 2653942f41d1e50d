"""The worker's part in making a class's file.

Each chunk typesets a few students' PDFs and stores them. The one that ends last adds a chunk that
puts the file together, with the code that makes it within one request, but from the stored PDFs.
"""

from collections.abc import Callable, Sequence
from datetime import datetime
from functools import partial
from tempfile import TemporaryFile
from typing import BinaryIO, NamedTuple, TypedDict

from sqlalchemy.orm import Session

from grader.course.db.tables import Assignment, Job, Student
from grader.course.jobs import jobs, pieces
from grader.course.teaching import documents, prints, returns, stored_marks
from grader.course.teaching.access import roster_of
from grader.course.teaching.plans import Plan, plan_of
from grader.files.writing.copies import copy_pdf
from grader.files.writing.press import Press
from grader.language import Lang
from grader.marking.assignment import Assignment as Marking
from grader.marking.handout import Handout, Sheet
from grader.marking.results import MarkedCopy

STUDENTS_A_CHUNK = 5

# What can be ordered, with its name in `documents`.
TO_HAND_OUT = {"sheets": "sheets", "key": "key", "blank": "workbook", "handout": "all"}
TO_RETURN = {"copies": "copies", "report": "report", "results": "workbook", "returns": "all"}
EVERYTHING = (*TO_HAND_OUT, *TO_RETURN, "annotated")
_WITH_SHEETS = ("sheets", "handout")
_OF_THE_CLASS_ALONE = ("report", "results")

Step = list[int] | str
"""A chunk's payload: some students' ids, or `_PUT_TOGETHER`."""
_PUT_TOGETHER = "put together"


class Made(TypedDict):
    """The last chunk's result: the file's name, its size, and the name of its pieces."""

    name: str
    size: int
    pieces: str


class _Work(NamedTuple):
    session: Session
    job: Job
    plan: Plan
    students: list[Student]
    now: datetime

    @property
    def what(self) -> str:
        return str(self.job.params["what"])

    def stored(self, student_id: str) -> list[bytes]:
        return list(pieces.read(self.session, self.job.id, _name_of(student_id)))


def _name_of(student_id: str) -> str:
    return f"student {student_id}"


def steps(what: str, student_ids: list[int]) -> list[Step]:
    """Return the chunks that a job starts with."""
    if what in _OF_THE_CLASS_ALONE:
        return [_PUT_TOGETHER]
    starts = range(0, len(student_ids), STUDENTS_A_CHUNK)
    return [student_ids[start : start + STUDENTS_A_CHUNK] for start in starts]


def make_chunk(session: Session, job: Job, step: Step, now: datetime) -> Made | None:
    """Do one chunk. Nothing stays locked while it typesets."""
    plan = plan_of(session, session.get_one(Assignment, job.assignment_id))
    work = _Work(session, job, plan, roster_of(session, plan.classroom.id), now)
    if isinstance(step, str):
        with TemporaryFile() as file:
            name, size = _put_together(work, file), file.tell()
            return Made(name=name, size=size, pieces=pieces.add_file(session, job.id, file))
    work = work._replace(students=[student for student in work.students if student.id in step])
    pdfs = _sheets(work) if work.what in TO_HAND_OUT else _copies(work)
    left = jobs.hold(session, job.id)
    for student_id, theirs in pdfs.items():
        pieces.add(session, job.id, _name_of(student_id), theirs)
    if left == [step]:
        jobs.extend(session, job.id, _PUT_TOGETHER)
    return None


class _Press(Press):
    """Takes a sheet from the job's pieces if it is there."""

    def __init__(self, work: _Work) -> None:
        stored = prints.of_assignment(work.session, work.plan.assignment.id)
        super().__init__([one.printed for one in stored], **work.job.params["printing"])
        self._work = work

    def leaves(self, assignment: Marking, sheet: Sheet, lang: Lang) -> list[bytes]:
        return self._work.stored(sheet.student.id) or super().leaves(assignment, sheet, lang)


def _to_print(work: _Work) -> tuple[Plan, Handout, Press]:
    plan, handout = documents.drawn(work.session, work.plan, work.students, work.now)
    work.session.commit()
    return plan, handout, _Press(work)


def _keep_prints(work: _Work, press: Press) -> None:
    prints.keep(work.session, work.plan.assignment.id, press)
    work.session.commit()


def _sheets(work: _Work) -> dict[str, list[bytes]]:
    """For the key and the blank workbook, drawing the variants is all there is to do."""
    plan, handout, press = _to_print(work)
    sheets: Sequence[Sheet] = handout.sheets if work.what in _WITH_SHEETS else ()
    assignment, lang = plan.marking.on_paper(), plan.assignment.lang
    pdfs = {sheet.student.id: press.leaves(assignment, sheet, lang) for sheet in sheets}
    _keep_prints(work, press)
    return pdfs


def _typesetter(work: _Work) -> Callable[[MarkedCopy], bytes]:
    lang = work.plan.assignment.lang
    if work.what == "annotated":
        return partial(returns.annotated_pdf, work.session, work.plan, lang=lang)
    return partial(copy_pdf, work.plan.marking, lang=lang)


def _copies(work: _Work) -> dict[str, list[bytes]]:
    session, _, plan, students, now = work
    marks = stored_marks.marked_class(session, plan, students, plan.assignment.lang, now)
    typeset = _typesetter(work)
    return {copy.student.id: [typeset(copy)] for copy in marks.copies if copy.mark is not None}


def _put_together(work: _Work, file: BinaryIO) -> str:
    """Write the file and return its name. A student who has come since is typeset here."""
    session, _, plan, students, now = work

    def pdf_of(copy: MarkedCopy) -> bytes:
        return b"".join(work.stored(copy.student.id)) or _typesetter(work)(copy)

    if work.what in TO_HAND_OUT:
        plan, handout, press = _to_print(work)
        document = documents.to_hand_out(plan, handout, TO_HAND_OUT[work.what], press)
        _keep_prints(work, press)
    elif kind := TO_RETURN.get(work.what):
        marks = documents.marks_for(session, plan, students, kind, now)
        document = documents.to_return(marks, kind, pdf_of)
    else:
        return returns.write_archive(
            documents.marks_for(session, plan, students, "copies", now), pdf_of, file
        )
    file.write(document.data)
    return document.name
