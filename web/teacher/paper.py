"""Work done away from the site: sheets out, a spreadsheet in, and how it is matched."""

from collections.abc import Mapping

from flask import Response, flash, request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.stale import Stale
from grader.course.teaching import documents, orders, uploads
from grader.files.reading.errors import FileError
from grader.files.reading.limits import MAX_BYTES
from grader.files.reading.matching import Corrections
from grader.language import LANGUAGES
from web.access import accepts_up_to, teacher_only
from web.context import services
from web.errors import explain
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
    my_plan,
    refused,
)
from web.teacher.orders import printing

# Each has a list of the whole class to choose from.
ROWS_TO_CORRECT_AT_ONCE = 50
MATCHING_FIELDS = ("column", "student", "variant", "data", "lang", "sheet")


def _page(assignment_id: int, errors: Errors) -> str:
    sent = uploads.of_assignment(services(), me(), assignment_id)
    kept = orders.of_assignment(services(), me(), assignment_id)
    return assignment_page("paper", assignment_id, uploads=sent, kept=kept, errors=errors)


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
    """Send the sheets, the key or the blank workbook at once: one student's, or a script's."""
    title = my_plan(assignment_id).assignment.title
    student_id = request.args.get("student", type=int)
    document = documents.hand_out(services(), me(), assignment_id, kind, student_id, **printing())
    return download(document.data, title, document.name)


@bp.post("/assignments/<int:assignment_id>/renumber")
@teacher_only
def renumber(assignment_id: int) -> ResponseReturnValue:
    """Number the questions afresh, in today's order."""
    my_plan(assignment_id)  # Ownership comes before the box.
    try:
        forms.confirm()
        documents.renumber(services(), me(), assignment_id)
    except Refused as error:
        return refused(error, ".paper", assignment_id=assignment_id)
    said = _("The questions are numbered afresh. Print the sheets again.")
    return done(said, ".paper", assignment_id=assignment_id)


def _typed() -> dict[str, str]:
    """Return the fields of the matching form that differ from what the page showed in them."""
    return {
        name: value.strip()
        for name, value in request.form.items()
        if name.partition(".")[0] in MATCHING_FIELDS and value != forms.text(f"was.{name}")
    }


def _under(prefix: str, typed: Mapping[str, str]) -> dict[str, str]:
    return {
        name.removeprefix(prefix): said for name, said in typed.items() if name.startswith(prefix)
    }


def _changes(typed: Mapping[str, str]) -> uploads.Changes:
    return uploads.Changes(
        Corrections(_under("column.", typed), _under("student.", typed), _under("variant.", typed)),
        forms.choice("data", uploads.DATA) if "data" in typed else None,
        forms.choice("lang", LANGUAGES) if "lang" in typed else None,
        typed.get("sheet"),
    )


def _matching_page(upload_id: int, typed: Mapping[str, str], problem: str = "") -> str:
    """Show the matching as it is stored, with what was `typed` and could not be saved."""
    found = uploads.matching(services(), me(), upload_id)
    opened = {*found.corrections.students, *found.corrections.variants, request.args.get("row")}
    opened |= {*_under("student.", typed), *_under("variant.", typed)}
    doubtful = [row for row in found.intake.rows if row.problem]
    others = [row for row in found.intake.rows if not row.problem]
    shown = doubtful[:ROWS_TO_CORRECT_AT_ONCE]
    shown += [row for row in doubtful[ROWS_TO_CORRECT_AT_ONCE:] if row.key in opened]
    return assignment_page(
        "matching",
        found.upload.assignment_id,
        found=found,
        typed=typed,
        problem=problem,
        doubtful=len(doubtful),
        notices=[
            notice
            for notice in found.intake.notices
            if not any(row.row == notice.row and row.problem in notice.message for row in shown)
        ],
        to_correct=shown + [row for row in others if row.key in opened],
        matched=[row for row in others if row.key not in opened],
    )


def _take_matching(upload_id: int) -> ResponseReturnValue:
    """Every button of the form saves what was typed, before it does anything else."""
    revised = uploads.revise(services(), me(), upload_id, _changes(_typed()), forms.text("seen"))
    action = forms.text("action")
    if row := forms.text("open"):
        return go(".matching", upload_id=upload_id, row=row, _anchor="rows")
    if action == "students":
        assignment_id = revised.found.upload.assignment_id
        plan = my_plan(assignment_id)
        return done(_("The matching is updated."), ".students", class_id=plan.classroom.id)
    if action != "mark":
        return done(_("The matching is updated."), ".matching", upload_id=upload_id)
    if revised.needs_look:
        flash(
            _("Your changes are saved, but nothing is marked yet. Check their effect, then mark."),
            "warning",
        )
        return go(".matching", upload_id=upload_id)
    return go(".job", job_id=uploads.start(services(), me(), upload_id, revised.found.outcome))


@bp.route("/uploads/<int:upload_id>", methods=["GET", "POST"])
@teacher_only
def matching(upload_id: int) -> ResponseReturnValue:
    """Show how a file is matched; take corrections, and mark it if the teacher says so."""
    assignment_id = uploads.get(services(), me(), upload_id).assignment_id
    try:
        if request.method == "GET":
            return _matching_page(upload_id, {})
        try:
            return _take_matching(upload_id)
        except Stale as error:
            return _matching_page(upload_id, _typed(), explain(error)), 409
    except (Refused, FileError) as error:
        if request.method == "GET":
            return refused(error, ".paper", assignment_id=assignment_id)
        return refused(error, ".matching", upload_id=upload_id)


@bp.post("/uploads/<int:upload_id>/withdraw")
@teacher_only
def withdraw(upload_id: int) -> ResponseReturnValue:
    """Stop a file's answers from counting."""
    assignment_id = uploads.get(services(), me(), upload_id).assignment_id
    try:
        forms.confirm()
        uploads.withdraw(services(), me(), upload_id)
    except Refused as error:
        return refused(error, ".paper", assignment_id=assignment_id)
    return done(_("The file is withdrawn."), ".paper", assignment_id=assignment_id)
