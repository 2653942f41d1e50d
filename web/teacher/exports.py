"""Giving the work back: releasing the marks, the corrected copies, and the exports."""

from tempfile import TemporaryFile

from flask import Response, flash, request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.teaching import (
    assignments,
    documents,
    gradebook,
    orders,
    progress,
    returns,
    roster,
)
from grader.files.reading.errors import FileError
from grader.files.reading.limits import MAX_BYTES
from grader.files.writing.exports import moodle_matching
from web.access import accepts_up_to, teacher_only
from web.context import current_lang, services
from web.i18n import _
from web.teacher import forms
from web.teacher.blueprint import (
    assignment_page,
    bp,
    consent,
    done,
    download,
    go,
    me,
    my_plan,
    refused,
)


def _title(assignment_id: int) -> str:
    return my_plan(assignment_id).assignment.title


@bp.get("/assignments/<int:assignment_id>/return")
@teacher_only
def hand_back(assignment_id: int) -> str:
    """Say what is left to do before releasing, and offer the files."""
    marks = gradebook.marks(services(), me(), assignment_id, current_lang())
    assignment = my_plan(assignment_id).assignment
    extended = [
        (student, until)
        for student, until in assignments.extensions(services(), me(), assignment_id)
        if until >= services().now() and assignments.gives_time(assignment, until)
    ]
    return assignment_page(
        "hand_back",
        assignment_id,
        absent=[copy.student for copy in marks.copies if copy.absent],
        moodle=moodle_matching(marks),
        flags=gradebook.warnings(marks),
        extended=extended,
        full_names=roster.names_of(roster.students(services(), me(), assignment.class_id)),
        has_pictures=returns.has_pictures(services(), assignment_id),
        kept=orders.of_assignment(services(), me(), assignment_id),
        jobs=progress.unfinished(services(), me(), assignment_id),
    )


@bp.post("/assignments/<int:assignment_id>/release")
@teacher_only
def release(assignment_id: int) -> ResponseReturnValue:
    """Show students their marks and the solutions, or stop showing them."""
    released = bool(forms.text("released"))
    try:
        assignments.set_released(
            services(), me(), assignment_id, released=released, consent=consent()
        )
    except Refused as error:
        return refused(error, ".hand_back", assignment_id=assignment_id)
    said = _("The marks are released.") if released else _("The release is taken back.")
    return done(said, ".hand_back", assignment_id=assignment_id)


@bp.get("/assignments/<int:assignment_id>/results/<kind>")
@teacher_only
def results(assignment_id: int, kind: str) -> Response:
    """Send the marks or the corrected copies, for the class or one student."""
    student_id = request.args.get("student", type=int)
    document = documents.hand_back(services(), me(), assignment_id, kind, student_id)
    return download(document.data, _title(assignment_id), document.name)


@bp.get("/assignments/<int:assignment_id>/annotated")
@teacher_only
def annotated(assignment_id: int) -> Response:
    """Send students' own pages with their marks, for the class or one student."""
    file = TemporaryFile()  # noqa: SIM115 (the response closes it)
    student_id = request.args.get("student", type=int)
    name = returns.write(services(), me(), assignment_id, student_id, file)
    file.seek(0)
    return download(file, _title(assignment_id), name)


@bp.post("/assignments/<int:assignment_id>/canvas")
@teacher_only
@accepts_up_to(MAX_BYTES)
def canvas(assignment_id: int) -> ResponseReturnValue:
    """Fill in the teacher's own Canvas gradebook."""
    title = _title(assignment_id)
    try:
        filled = documents.fill_canvas(services(), me(), assignment_id, forms.file()[0])
    except (Refused, FileError) as error:
        return refused(error, ".hand_back", assignment_id=assignment_id)
    if filled.unmatched and not forms.text("anyway"):
        names = ", ".join(student.name for student in filled.unmatched)
        flash(_("Not found in the Canvas file: %(names)s.", names=names), "error")
        return go(".hand_back", assignment_id=assignment_id, unmatched=1)
    return download(filled.data, title, "canvas.csv")
