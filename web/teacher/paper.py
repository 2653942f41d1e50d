"""Work done away from the site: sheets out, a spreadsheet in, and how it is matched."""

from flask import Response, request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.teaching import documents, overview, uploads
from grader.files.reading.errors import FileError
from grader.files.reading.limits import MAX_BYTES
from grader.files.reading.matching import Corrections
from grader.language import LANGUAGES
from web.access import accepts_up_to, teacher_only
from web.context import services
from web.i18n import _
from web.teacher import forms
from web.teacher.blueprint import (
    Errors,
    assignment_page,
    bp,
    done,
    download,
    errors_of,
    go,
    me,
    refused,
)

# Each has a list of the whole class to choose from.
ROWS_TO_CORRECT_AT_ONCE = 50


def _page(assignment_id: int, errors: Errors) -> str:
    sent = uploads.of_assignment(services(), me(), assignment_id)
    return assignment_page("paper", assignment_id, uploads=sent, errors=errors)


@bp.route("/assignments/<int:assignment_id>/paper", methods=["GET", "POST"])
@teacher_only
@accepts_up_to(MAX_BYTES + 10_000)
def paper(assignment_id: int) -> ResponseReturnValue:
    """Offer the sheets, or take a file of answers."""
    if request.method == "GET":
        return _page(assignment_id, {})
    try:
        content, filename = forms.file()
        upload_id = uploads.receive(services(), me(), assignment_id, filename, content)
    except (Refused, FileError) as error:
        return _page(assignment_id, errors_of(error, "file")), 400
    return go(".matching", upload_id=upload_id)


@bp.get("/assignments/<int:assignment_id>/sheets/<kind>")
@teacher_only
def sheets(assignment_id: int, kind: str) -> Response:
    """Send the sheets, the key or the blank workbook, for the class or one student."""
    title = overview.of_assignment(services(), me(), assignment_id)[0].assignment.title
    student_id = request.args.get("student", type=int)
    document = documents.hand_out(services(), me(), assignment_id, kind, student_id)
    return download(document.data, title, document.name)


def _changed(prefix: str) -> dict[str, str]:
    """Return, by key, the fields that differ from what the page showed in them."""
    return {
        name.removeprefix(prefix): value.strip()
        for name, value in request.form.items()
        if name.startswith(prefix) and value != forms.text(f"was.{name}")
    }


def _matching_page(found: uploads.Matching) -> str:
    corrections = found.intake.corrections
    opened = {*corrections.students, *corrections.variants, request.args.get("row")}
    doubtful = [row for row in found.intake.rows if row.problem]
    others = [row for row in found.intake.rows if not row.problem]
    shown = doubtful[:ROWS_TO_CORRECT_AT_ONCE]
    return assignment_page(
        "matching",
        found.upload.assignment_id,
        found=found,
        doubtful=len(doubtful),
        notices=[
            notice
            for notice in found.intake.notices
            if not any(row.row == notice.row and row.problem in notice.message for row in shown)
        ],
        to_correct=shown + [row for row in others if row.key in opened],
        matched=[row for row in others if row.key not in opened],
    )


@bp.route("/uploads/<int:upload_id>", methods=["GET", "POST"])
@teacher_only
def matching(upload_id: int) -> ResponseReturnValue:
    """Show how a file is matched; take corrections, and mark it if the teacher says so."""
    assignment_id = uploads.get(services(), me(), upload_id).assignment_id
    try:
        if request.method == "GET":
            return _matching_page(uploads.matching(services(), me(), upload_id))
        corrections = Corrections(_changed("column."), _changed("student."), _changed("variant."))
        data, lang = forms.choice("data", uploads.DATA), forms.choice("lang", LANGUAGES)
        sheet = forms.text("sheet")
        uploads.correct(services(), me(), upload_id, corrections, data=data, lang=lang, sheet=sheet)
        if forms.text("action") == "mark":
            return go(".job", job_id=uploads.start(services(), me(), upload_id))
    except (Refused, FileError) as error:
        if request.method == "GET":
            return refused(error, ".paper", assignment_id=assignment_id)
        return refused(error, ".matching", upload_id=upload_id)
    return done(_("The matching is updated."), ".matching", upload_id=upload_id)


@bp.post("/uploads/<int:upload_id>/withdraw")
@teacher_only
def withdraw(upload_id: int) -> ResponseReturnValue:
    """Delete a file, with the answers that came from it."""
    assignment_id = uploads.get(services(), me(), upload_id).assignment_id
    try:
        forms.confirm()
        uploads.withdraw(services(), me(), upload_id)
    except Refused as error:
        return refused(error, ".paper", assignment_id=assignment_id)
    return done(_("The file is withdrawn."), ".paper", assignment_id=assignment_id)
