"""Choosing an assignment's exercises, and asking for a regrade."""

from flask import request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.teaching import items as assigned
from grader.course.teaching import library, regrade
from web.access import teacher_only
from web.context import services
from web.i18n import _
from web.teacher import forms
from web.teacher.blueprint import assignment_page, bp, done, go, me, refused
from web.teacher.exercises import shelf


@bp.get("/assignments/<int:assignment_id>/exercises")
@teacher_only
def items(assignment_id: int) -> str:
    """Show an assignment's exercises, beside those that can be added."""
    outdated = regrade.outdated(services(), me(), assignment_id)
    return assignment_page("items", assignment_id, outdated=outdated, **shelf())


@bp.post("/assignments/<int:assignment_id>/exercises")
@teacher_only
def add_item(assignment_id: int) -> ResponseReturnValue:
    """Add an exercise, and go back to the same search."""
    search = {name: forms.text(name) or None for name in ("q", "subject")}
    try:
        assigned.add(services(), me(), assignment_id, forms.text("exercise"))
    except Refused as error:
        return refused(error, ".items", assignment_id=assignment_id, **search)
    return done(_("The exercise is added."), ".items", assignment_id=assignment_id, **search)


@bp.post("/items/<int:item_id>")
@teacher_only
def change_item(item_id: int) -> ResponseReturnValue:
    """Move an exercise, remove it, or set its points."""
    assignment_id = assigned.get(services(), me(), item_id).assignment_id
    action = forms.text("action")
    try:
        if action in ("up", "down"):
            assigned.move(services(), me(), item_id, up=action == "up")
        elif action == "remove":
            assigned.remove(services(), me(), item_id)
        else:
            assigned.set_points(services(), me(), item_id, forms.optional_number("points"))
    except Refused as error:
        return refused(error, ".items", assignment_id=assignment_id)
    return done(_("Saved."), ".items", assignment_id=assignment_id)


@bp.route("/items/<int:item_id>/regrade", methods=["GET", "POST"])
@teacher_only
def regrade_item(item_id: int) -> ResponseReturnValue:
    """Choose a version and the questions to drop, and start the dry run."""
    item = assigned.get(services(), me(), item_id)
    if request.method == "GET":
        own = library.search(services(), me()).own
        return assignment_page(
            "regrade",
            item.assignment_id,
            item=item,
            exercise=library.as_set(services(), me(), item_id),
            is_outdated=item_id in regrade.outdated(services(), me(), item.assignment_id),
            own=[one for one in own if one.spec_id],
            keep=regrade.KEEP,
            latest=regrade.LATEST,
        )
    dropped = request.form.getlist("dropped")
    try:
        job_id = regrade.dry_run(services(), me(), item_id, forms.text("version"), dropped)
    except Refused as error:
        return refused(error, ".regrade_item", item_id=item_id)
    return go(".job", job_id=job_id)
