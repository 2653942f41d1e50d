"""Previews, drafts and handing in: the requests that a whole class makes all evening.

They answer scripts with a little JSON and render no page. Without scripts, the same form posts
to `submit` and gets a redirect.
"""

from collections import defaultdict
from contextlib import suppress
from typing import Any

from flask import Response, flash, get_template_attribute, jsonify, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.errors import CourseError, Refused, TooLarge
from grader.course.student import drafts, receipts, submissions
from grader.course.student.boxes import Box, Overtaken, Typed
from grader.course.student.hand_in_all import drafts_among
from grader.course.student.results import latest_results
from web import overload
from web.access import recent_student, student_only
from web.context import current_lang, current_user, services, wants_json
from web.errors import explain
from web.forms import as_id, next_page, typed_answers
from web.i18n import _
from web.student.blueprint import bp
from web.student.hand_in_all import sum_up
from web.student.sheet import (
    box_json,
    open_sheet,
    page_lang,
    save_form,
    show_both_versions,
    typed_boxes,
)

EVERY_QUESTION = "*"
# Seconds that a request may hold a server thread for a verdict. A script can ask again.
SCRIPT_WAIT = 0.8
FORM_WAIT = 1.5


@bp.post("/variants/<int:variant_id>/preview")
@recent_student
def preview(variant_id: int) -> Response:
    """Say how a text is read, and nothing of whether it is right."""
    return jsonify(_reading(variant_id, request.form.get("question", "")))


def _reading(variant_id: int, question: str) -> dict[str, Any]:
    text = typed_answers().get(question, "")
    reading = drafts.preview(services(), current_user().id, variant_id, question, text, page_lang())
    html = get_template_attribute("exercise.html", "reading")(reading)
    return {"html": html, "latex": reading.read_as}


@bp.get("/variants/<int:variant_id>/boxes")
@student_only
def boxes(variant_id: int) -> Response:
    """Give what the answer boxes hold now, for a page that may have fallen behind."""
    found = drafts.current_boxes(services(), current_user().id, variant_id)
    return jsonify(boxes={question: box_json(box) for question, box in found.items()})


@bp.post("/variants/<int:variant_id>/drafts")
@student_only
def save(variant_id: int) -> ResponseReturnValue:
    """Keep what is typed, without handing it in.

    A page that says what it was drawn from is told what its boxes hold now, and gets the preview
    of the `question` that it names.
    """
    typed = typed_boxes()
    found, overtaken = save_form(variant_id, typed)
    if not any(one.seen for one in typed.values()):
        return Response(status=204)
    told = {
        question: box_json(box, typed[question] if question in overtaken else None)
        | {"ignored": box.text != typed[question].text}
        for question, box in found.items()
    }
    if overtaken:
        return _stale_json(told)
    reading = {}
    if (question := request.form.get("question")) in typed:
        with suppress(CourseError):  # The draft is saved, whatever becomes of its preview.
            reading = _reading(variant_id, question)
    return jsonify(boxes=told, **reading)


def _stale_json(told: dict[str, Any]) -> ResponseReturnValue:
    return jsonify(error=Overtaken.code, message=explain(Overtaken({})), boxes=told), 409


@bp.post("/variants/<int:variant_id>/answers")
@student_only
def submit(variant_id: int) -> ResponseReturnValue:
    """Hand in the question whose button was pressed, or every draft. With no button, only save."""
    typed, question = typed_boxes(), request.form.get("question", "")
    if wants_json():
        return _submit_by_script(variant_id, typed, question)
    found, overtaken = save_form(variant_id, typed)
    page = next_page() or url_for(".home")
    if question == EVERY_QUESTION:
        going = drafts_among(typed, found)
        if "ask_first" in request.form:
            item_id = open_sheet(variant_id).item_id
            page = url_for(".confirm_all", item_id=item_id, question=list(going))
        else:
            given = _hand_in(variant_id, going, overtaken) if going else []
            sum_up(open_sheet(variant_id), given)
    elif question:
        if _hand_in(variant_id, {question: typed.get(question, Typed(""))}, overtaken):
            page += f"#q-{question}"
    elif not overtaken:
        flash(_("Your drafts are saved. They are not handed in yet."), "info")
        page += "?read"
    return show_both_versions(variant_id, typed, overtaken) if overtaken else redirect(page, 303)


def _hand_in(
    variant_id: int, answers: dict[str, Typed], overtaken: list[str]
) -> list[receipts.Receipt]:
    """Hand in, and give the marking a moment. Questions with two versions join `overtaken`."""
    student_id = current_user().id
    try:
        given = submissions.submit(services(), student_id, variant_id, answers, lang=page_lang())
    except Overtaken as stale:
        overtaken.extend(stale.boxes)
        return []
    except TooLarge:
        raise
    except Refused as refusal:
        flash(explain(refusal), "error")
        return []
    receipts.receipts(services(), student_id, [each.id for each in given], wait=FORM_WAIT)
    return given


def _submit_by_script(
    variant_id: int, typed: dict[str, Typed], question: str
) -> ResponseReturnValue:
    """A script that names the exercise in `results` gets those too, unless we are swamped."""
    student_id = current_user().id
    if question == EVERY_QUESTION:
        found = drafts.current_boxes(services(), student_id, variant_id)
        # An edited box goes even if it is overtaken, so that the script is told.
        edited = {each: one for each, one in typed.items() if not one.as_drawn}
        answers = edited | drafts_among(typed, defaultdict(Box, found))
    else:
        answers = {question: typed.get(question, Typed(""))}
    try:
        given = submissions.submit(services(), student_id, variant_id, answers, lang=page_lang())
    except Overtaken as stale:
        return _stale_json({each: box_json(box, typed[each]) for each, box in stale.boxes.items()})
    reply: dict[str, Any] = {"receipts": [{"id": one.id, "fresh": one.fresh} for one in given]}
    if any(one.seen for one in answers.values()):
        reply["boxes"] = {
            one.question: box_json(Box.of_answer(one.id, one.answer, typed[one.question].lang))
            for one in given
        }
    if services().load.is_behind():
        reply["pause"] = overload.pause(services().load)
    if (item_id := request.form.get("results", type=as_id)) and not services().load.is_swamped():
        with suppress(CourseError):  # The receipt is owed, whatever becomes of the results.
            reply |= _results(item_id, given[0].id if len(given) == 1 else None)
    return jsonify(reply)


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
