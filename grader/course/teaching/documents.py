"""The files that a teacher downloads: the very ones that the command line writes.

`hand_out` and `hand_back` make one at once. The pages leave a whole class to `orders`.
"""

from collections.abc import Callable, Sequence
from datetime import datetime
from functools import partial
from typing import NamedTuple, TypeVar

from sqlalchemy.orm import Session

from grader.course.db.tables import Student
from grader.course.errors import NotFound, Refused
from grader.course.jobs import jobs
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.teaching import plans, prints, regrade, sheets, stored_marks
from grader.course.teaching.access import roster_of, student_in
from grader.course.teaching.plans import Plan, own_plan
from grader.files.layout import Paper
from grader.files.writing import folders
from grader.files.writing.blank import blank_workbook
from grader.files.writing.canvas import CanvasFile, canvas_csv
from grader.files.writing.copies import copies_pdf
from grader.files.writing.exports import marks_csv, moodle_csv, paste_column
from grader.files.writing.key import key_pdf
from grader.files.writing.output import zip_bytes
from grader.files.writing.press import Press
from grader.files.writing.report import report_pdf
from grader.files.writing.results import results_workbook
from grader.language import Text
from grader.marking.handout import Handout
from grader.marking.results import MarkedClass, MarkedCopy

Part = TypeVar("Part")

TO_HAND_OUT = ("sheets", "key", "workbook", "all")
DOWNLOADS = Rate(60, 60)

NO_STUDENT = Text(
    "This class has no student yet. Import its list first.",
    "Cette classe n’a pas encore d’élève. Importez d’abord sa liste.",
)
NO_COPY = Text("Nothing has been handed in yet.", "Rien n’a encore été rendu.")


class Document(NamedTuple):
    """A file and its name, in the assignment's language."""

    name: str
    data: bytes


def _volumes(stem: str, parts: Sequence[Part], make: Callable[[Sequence[Part]], bytes]) -> Document:
    """Return one PDF, or for a large class an archive of several."""
    size = folders.STUDENTS_A_VOLUME
    if len(parts) <= size:
        return Document(f"{stem}.pdf", make(parts))
    starts = enumerate(range(0, len(parts), size), 1)
    files = ((f"{stem}-{rank}.pdf", make(parts[start : start + size])) for rank, start in starts)
    return Document(f"{stem}.zip", zip_bytes(files))


def to_hand_out(plan: Plan, handout: Handout, kind: str, press: Press) -> Document:
    """Make one of `TO_HAND_OUT`. What the press has printed must then be stored."""
    assignment, lang, printed = plan.marking.on_paper(), plan.assignment.lang, handout.sheets
    stem = folders.SHEETS.say(lang)
    match kind:
        case "sheets":
            return _volumes(stem, printed, partial(press.sheets_pdf, assignment, lang=lang))
        case "key":
            return _volumes(folders.KEY.say(lang), printed, partial(key_pdf, assignment, lang=lang))
        case "workbook":
            return Document(folders.BLANK.say(lang), blank_workbook(assignment, printed, lang))
    files = folders.handout_files(assignment, handout, lang, press=press)
    return Document(f"{stem}.zip", zip_bytes(files))


def to_return(
    marks: MarkedClass, kind: str, typeset_copy: Callable[[MarkedCopy], bytes] | None = None
) -> Document:
    """Make a file of these marks. `typeset_copy` gives the copies, if they are made already."""
    lang = marks.lang
    match kind:
        case "marks":
            return Document(folders.MARKS.say(lang), marks_csv(marks))
        case "moodle":
            return Document("moodle.csv", moodle_csv(marks))
        case "canvas":
            return Document("canvas.csv", canvas_csv(marks).data)
        case "column":
            return Document(folders.PASTE.say(lang), paste_column(marks))
        case "workbook":
            return Document(
                folders.results_name(lang), results_workbook(stored_marks.examined(marks))
            )
        case "report":
            return Document(folders.REPORT.say(lang), report_pdf(stored_marks.examined(marks)))
        case "copies":
            marked = [copy for copy in marks.copies if copy.mark is not None]
            typeset = partial(copies_pdf, marks.assignment, lang=lang, typeset_copy=typeset_copy)
            return _volumes(folders.COPIES.say(lang), marked, typeset)
        case "all":
            files = folders.return_files(stored_marks.examined(marks), typeset_copy=typeset_copy)
            return Document(f"{folders.COPIES.say(lang)}.zip", zip_bytes(files))
    raise NotFound


def subjects(
    sv: Services, session: Session, teacher_id: int, assignment_id: int, student_id: int | None
) -> tuple[Plan, list[Student]]:
    """Count a download, and return whom it is about: one student, or the class."""
    plan = own_plan(session, teacher_id, assignment_id)
    plan.require_exercises()
    sv.throttle.spend(f"downloads:{teacher_id}", DOWNLOADS)
    if student_id is not None:
        return plan, [student_in(session, plan.classroom.id, student_id)]
    if roster := roster_of(session, plan.classroom.id):
        return plan, roster
    raise Refused(NO_STUDENT, "no_student")


def drawn(
    session: Session, plan: Plan, students: Sequence[Student], now: datetime
) -> tuple[Plan, Handout]:
    """Fix the questions' numbers and these students' data, which are about to be printed."""
    plan = plans.fix_numbers(session, plan)
    return plan, sheets.hand_out(session, plan, students, now)


def hand_out(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    kind: str,
    student_id: int | None = None,
    *,
    paper: Paper | None = None,
    answer_page: bool | None = None,
    extra_pages: int = 0,
) -> Document:
    """Return the sheets, key, workbook or all, with the variants that students also see online.

    Where their boxes fell is stored before the teacher has the file.
    """
    with sv.transaction() as session:
        plan, students = subjects(sv, session, teacher_id, assignment_id, student_id)
        if kind not in TO_HAND_OUT:
            raise NotFound
        plan, handout = drawn(session, plan, students, sv.now())
        earlier = [stored.printed for stored in prints.of_assignment(session, assignment_id)]
    press = Press(earlier, paper, answer_page, extra_pages)
    document = to_hand_out(plan, handout, kind, press)
    if press.owners:
        with sv.transaction() as session:
            prints.keep(session, assignment_id, press)
    return document


def renumber(sv: Services, teacher_id: int, assignment_id: int) -> None:
    """Give up the numbers printed so far, for those of today's order."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        plan.require_exercises()
        plans.renumber(session, plan)
        # Feedback names the questions that an error is carried from.
        job_id = regrade.queue_remarking(session, plan.assignment, teacher_id, "regrade", sv.now())
    if job_id is not None:
        jobs.launch(sv, job_id)


def marks_for(
    session: Session, plan: Plan, students: Sequence[Student], kind: str, now: datetime
) -> MarkedClass:
    """Return the marks that a kind of file is made of, or refuse if there is none."""
    marks = stored_marks.marked_class(session, plan, students, plan.assignment.lang, now)
    if all(copy.mark is None for copy in marks.copies):
        raise Refused(NO_COPY, "no_copy")
    return stored_marks.with_rulings(session, plan, marks) if kind in ("workbook", "all") else marks


def _marks(
    sv: Services, teacher_id: int, assignment_id: int, student_id: int | None, kind: str
) -> MarkedClass:
    with sv.transaction() as session:
        plan, students = subjects(sv, session, teacher_id, assignment_id, student_id)
        return marks_for(session, plan, students, kind, sv.now())


def hand_back(
    sv: Services, teacher_id: int, assignment_id: int, kind: str, student_id: int | None = None
) -> Document:
    """Return marks, moodle, canvas, column, workbook, report, copies or all."""
    return to_return(_marks(sv, teacher_id, assignment_id, student_id, kind), kind)


def fill_canvas(sv: Services, teacher_id: int, assignment_id: int, export: bytes) -> CanvasFile:
    """Return the teacher's own Canvas gradebook with the marks filled in."""
    return canvas_csv(_marks(sv, teacher_id, assignment_id, None, "canvas"), export)
