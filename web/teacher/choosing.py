"""Ticking the questions of an exercise that an assignment asks."""

from flask import request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.teaching import choosing, items, library
from grader.exercise.choosing import cautions, whole
from web.access import teacher_only
from web.context import services
from web.errors import status_of
from web.i18n import _
from web.teacher import forms
from web.teacher.blueprint import Errors, assignment_page, bp, consent, done, errors_of, go, me


def _page(item_id: int, errors: Errors) -> str:
    item = items.get(services(), me(), item_id)
    exercise = library.as_set(services(), me(), item_id)
    stored = [part.id for part in exercise.parts]
    return assignment_page(
        "choosing",
        item.assignment_id,
        item=item,
        exercise=whole(exercise),
        stored=stored,
        ticked=request.form.getlist("asked") if errors else stored,
        cautions=cautions(exercise),
        errors=errors,
    )


@bp.route("/items/<int:item_id>/questions", methods=["GET", "POST"])
@teacher_only
def choose_questions(item_id: int) -> ResponseReturnValue:
    """Save the choice, or start the dry run if there are answers."""
    if request.method == "GET":
        return _page(item_id, {})
    ids = request.form.getlist("asked")
    try:
        job_id = choosing.choose(services(), me(), item_id, ids, forms.text("seen"), consent())
    except Refused as error:
        return _page(item_id, errors_of(error)), status_of(error)
    if job_id is not None:
        return go(".job", job_id=job_id)
    return done(_("The choice of questions is saved."), ".item_preview", item_id=item_id)
