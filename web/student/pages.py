"""What a student reads: assignments, an exercise, their history; and what they may ask for."""

from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.errors import NotFound, Refused
from grader.course.student import coursework, photos, practice, receipts, review_requests
from grader.course.student.exercise_view import open_exercise
from grader.course.teaching import returns
from web.access import student_only
from web.context import current_lang, current_user, services
from web.errors import explain, status_of
from web.forms import as_id
from web.i18n import _
from web.student.blueprint import bp
from web.student.sheet import save_form, show, show_both_versions, typed_boxes

HISTORY_PAGE = 50


@bp.get("")
@student_only
def home() -> str:
    """List the assignments, with their deadlines and marks."""
    found = coursework.assignments(services(), current_user().id, lang=current_lang())
    return render_template("student/home.html", assignments=found)


@bp.get("/assignments/<int:assignment_id>")
@student_only
def assignment(assignment_id: int) -> str:
    """Show an assignment's rules and its exercises."""
    found = coursework.assignment(services(), current_user().id, assignment_id, lang=current_lang())
    attached = photos.of_assignment(services(), current_user().id, found)
    annotated = found.released and returns.has_pictures(services(), found.id, current_user().id)
    return render_template(
        "student/assignment.html", assignment=found, photos=attached, annotated=annotated
    )


@bp.get("/exercises/<int:item_id>")
@student_only
def exercise(item_id: int) -> str:
    """Show the student's own variant, with their drafts and what may be told of their answers."""
    sheet = open_exercise(services(), current_user().id, item_id, current_lang())
    if sheet.item.replies:
        review_requests.note_replies_read(services(), current_user().id, item_id)
    return show(sheet)


@bp.route("/exercises/<int:item_id>/questions/<question_id>/relook", methods=["GET", "POST"])
@student_only
def relook(item_id: int, question_id: str) -> ResponseReturnValue:
    """Ask the teacher to look again at a mark."""
    student_id, error, status = current_user().id, None, 200
    if request.method == "POST":
        try:
            review_requests.ask(
                services(), student_id, item_id, question_id, request.form.get("message", "")
            )
        except Refused as refusal:
            error, status = explain(refusal), status_of(refusal)
        else:
            flash(_("Your request is with your teacher."), "success")
            return redirect(url_for(".exercise", item_id=item_id, _anchor=f"q-{question_id}"), 303)
    sheet = open_exercise(services(), student_id, item_id, current_lang())
    page = sheet.variant.page(sheet.lang)
    for asked, question in zip(page.questions, sheet.questions, strict=True):
        if question.id == question_id:
            shown = {"sheet": sheet, "page": page, "asked": asked, "question": question}
            return render_template("student/relook.html", error=error, **shown), status
    raise NotFound


@bp.post("/variants/<int:variant_id>/solution")
@student_only
def reveal(variant_id: int) -> ResponseReturnValue:
    """Show the solution of a practice variant. The answer form comes too, and is saved."""
    item_id = practice.reveal_solution(services(), current_user().id, variant_id)
    typed = typed_boxes()
    if overtaken := save_form(variant_id, typed)[1]:
        return show_both_versions(variant_id, typed, overtaken)
    return redirect(url_for(".exercise", item_id=item_id, _anchor="solution"), 303)


@bp.post("/variants/<int:variant_id>/renewal")
@student_only
def renew(variant_id: int) -> ResponseReturnValue:
    """Start a practice exercise again with other values."""
    item_id = practice.fresh_variant(services(), current_user().id, variant_id)
    flash(_("Here is a new variant."), "success")
    return redirect(url_for(".exercise", item_id=item_id), 303)


@bp.get("/history")
@student_only
def history() -> str:
    """List every receipt, the newest first."""
    before = request.args.get("before", type=as_id)
    lines = receipts.history(
        services(), current_user().id, before, HISTORY_PAGE + 1, current_lang()
    )
    return render_template(
        "student/history.html", lines=lines[:HISTORY_PAGE], more=len(lines) > HISTORY_PAGE
    )
