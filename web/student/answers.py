"""Previews, drafts and handing in: the requests that a whole class makes all evening.

They answer scripts with a little JSON and render no page. Without scripts, the same form posts
to `submit` and gets a redirect.
"""

from contextlib import suppress
from typing import Any

from flask import Response, flash, get_template_attribute, jsonify, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.errors import CourseError, Refused, TooLarge
from grader.course.student import drafts, receipts, submissions
from grader.course.student.results import latest_results
from grader.language import Lang
from web.access import recent_student, student_only
from web.context import as_lang, current_lang, current_user, services, wants_json
from web.errors import explain
from web.forms import as_id, next_page, typed_answers
from web.i18n import _
from web.student.blueprint import bp

EVERY_QUESTION = "*"
# Seconds that a request may hold a server thread for a verdict. A script can ask again.
SCRIPT_WAIT = 0.8
FORM_WAIT = 1.5


def _page_lang() -> Lang:
    """Return the language that the exercise was shown in, which says what "1,200" means."""
    return as_lang(request.form.get("lang") or current_lang())


@bp.post("/variants/<int:variant_id>/preview")
@recent_student
def preview(variant_id: int) -> Response:
    """Say how a text is read, and nothing of whether it is right."""
    question = request.form.get("question", "")
    text = typed_answers().get(question, "")
    reading = drafts.preview(
        services(), current_user().id, variant_id, question, text, _page_lang()
    )
    html = get_template_attribute("exercise.html", "reading")(reading)
    return jsonify(html=html, latex=reading.read_as)


@bp.post("/variants/<int:variant_id>/drafts")
@student_only
def save(variant_id: int) -> Response:
    """Keep what is typed, without handing it in."""
    drafts.save_drafts(services(), current_user().id, variant_id, typed_answers())
    return Response(status=204)


@bp.post("/variants/<int:variant_id>/answers")
@student_only
def submit(variant_id: int) -> ResponseReturnValue:
    """Hand in the question whose button was pressed, or all of them.

    A script that names the exercise in `results` gets those in the same reply.
    """
    typed, question = typed_answers(), request.form.get("question", "")
    answers = typed if question == EVERY_QUESTION else {question: typed.get(question, "")}
    if wants_json():
        given = submissions.submit(
            services(), current_user().id, variant_id, answers, lang=_page_lang()
        )
        reply: dict[str, Any] = {"receipts": [{"id": one.id, "fresh": one.fresh} for one in given]}
        if item_id := request.form.get("results", type=as_id):
            with suppress(CourseError):  # The receipt is owed, whatever becomes of the results.
                reply |= _results(item_id, given[0].id if len(given) == 1 else None)
        return jsonify(reply)
    drafts.save_drafts(services(), current_user().id, variant_id, typed)
    page = next_page() or url_for(".home")
    if not question:
        flash(_("Your drafts are saved. They are not handed in yet."), "info")
        return redirect(f"{page}?read", 303)
    return redirect(page + _hand_in_form(variant_id, answers), 303)


def _hand_in_form(variant_id: int, answers: dict[str, str]) -> str:
    """Hand in, give the marking a moment, and return the place on the page to look at."""
    student_id = current_user().id
    try:
        given = submissions.submit(services(), student_id, variant_id, answers, lang=_page_lang())
    except TooLarge:
        raise
    except Refused as refusal:
        flash(explain(refusal), "error")
        return ""
    receipts.receipts(services(), student_id, [each.id for each in given], wait=FORM_WAIT)
    return f"#q-{given[0].question}"


@bp.get("/exercises/<int:item_id>/results")
@student_only
def results(item_id: int) -> Response:
    """Give the state of the answered questions, or of those on which a `receipt` bears."""
    return jsonify(_results(item_id, request.args.get("receipt", type=as_id)))


def _results(item_id: int, receipt_id: int | None) -> dict[str, Any]:
    student_id, lang = current_user().id, current_lang()
    sheet = latest_results(
        services(), student_id, item_id, lang, receipt_id=receipt_id, wait=SCRIPT_WAIT
    )
    standing = get_template_attribute("student/result.html", "standing")
    result = get_template_attribute("student/result.html", "result")
    return {
        "pending": any(question.history[0].state == "pending" for question in sheet.questions),
        "questions": {
            question.id: {
                "standing": standing(sheet, question),
                "result": result(sheet, question),
                "locked": not sheet.can_submit or question.attempts_left == 0,
            }
            for question in sheet.questions
        },
    }
