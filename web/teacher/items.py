"""Choosing an assignment's exercises, and asking for a regrade.

The page is one form, and each of its buttons first saves the points that were typed.
"""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from flask import request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.teaching import items as assigned
from grader.course.teaching import library, regrade, sharing
from grader.course.teaching.items import Points
from web.access import teacher_only
from web.context import services
from web.errors import status_of
from web.i18n import _
from web.teacher import forms
from web.teacher.blueprint import (
    Errors,
    assignment_page,
    bp,
    consent,
    done,
    errors_of,
    go,
    me,
    my_plan,
    refused,
    sum_up,
)
from web.teacher.exercises import MAX_QUERY, SEARCH_FIELDS, shelf

_POINTS_FIELD = re.compile(r"points\.([0-9]{1,18})")


def _page(assignment_id: int, errors: Errors) -> str:
    return assignment_page(
        "items",
        assignment_id,
        outdated=regrade.outdated(services(), me(), assignment_id),
        errors=errors,
        touched=_touched(),
        holds=assigned.holds,
        order_of=assigned.order_of,
        **shelf(),
    )


def _boxes() -> dict[int, str]:
    """Return the name of each item's box for points."""
    found = filter(None, map(_POINTS_FIELD.fullmatch, request.form))
    return {int(match[1]): match[0] for match in found}


def _points(item_id: int, box: str) -> Points:
    value = assigned.checked_points(box, forms.optional_number(box))
    return Points(value, forms.text(f"seen.{item_id}"))


def _touched() -> dict[int, str]:
    """Return the text of the boxes that were changed, readable or not."""
    texts = {}
    for item_id, box in _boxes().items():
        with suppress(Refused):
            if _points(item_id, box).is_untouched():
                continue
        texts[item_id] = forms.text(box)
    return texts


def _here(assignment_id: int) -> dict[str, Any]:
    """Return the arguments that lead back to the page, with the same search."""
    search = {name: forms.text(name)[:MAX_QUERY] or None for name in SEARCH_FIELDS}
    return {"assignment_id": assignment_id, **search}


def with_points_saved(
    assignment_id: int, act: Callable[[], ResponseReturnValue]
) -> ResponseReturnValue:
    """Save any points that came with a button, then do what the button is for."""
    my_plan(assignment_id)
    try:
        typed = {item_id: _points(item_id, box) for item_id, box in _boxes().items()}
        is_changed = assigned.set_all_points(services(), me(), assignment_id, typed, consent())
    except Refused as error:
        return _page(assignment_id, errors_of(error)), status_of(error)
    if is_changed:
        sum_up(_("The points are saved."))
    return act()


@bp.get("/assignments/<int:assignment_id>/exercises")
@teacher_only
def items(assignment_id: int) -> str:
    """Show an assignment's exercises, beside those that can be added."""
    return _page(assignment_id, {})


@bp.post("/assignments/<int:assignment_id>/points")
@teacher_only
def save_points(assignment_id: int) -> ResponseReturnValue:
    """Set the points, and search for what is in the search box."""
    return with_points_saved(assignment_id, lambda: go(".items", **_here(assignment_id)))


@bp.post("/assignments/<int:assignment_id>/exercises")
@teacher_only
def add_item(assignment_id: int) -> ResponseReturnValue:
    """Add an exercise, and go back to the same search."""

    def act() -> ResponseReturnValue:
        try:
            assigned.add(services(), me(), assignment_id, forms.text("exercise"), consent())
        except Refused as error:
            return refused(error, ".items", **_here(assignment_id))
        return done(_("The exercise is added."), ".items", **_here(assignment_id))

    return with_points_saved(assignment_id, act)


@bp.post("/items/<int:item_id>")
@teacher_only
def change_item(item_id: int) -> ResponseReturnValue:
    """Move or remove an exercise, go on to regrade it or choose its questions, or set points."""
    assignment_id = assigned.get(services(), me(), item_id).assignment_id
    action = forms.text("action")

    def act() -> ResponseReturnValue:
        if action == "regrade":
            return go(".regrade_item", item_id=item_id)
        if action == "choose":
            return go(".choose_questions", item_id=item_id)
        try:
            if action in ("up", "down"):
                assigned.move(services(), me(), item_id, up=action == "up", seen=forms.text("seen"))
            elif action == "remove":
                assigned.remove(services(), me(), item_id, consent())
            elif not _boxes():
                assigned.set_points(services(), me(), item_id, forms.optional_number("points"))
        except Refused as error:
            return refused(error, ".items", **_here(assignment_id))
        said = _("The exercise is removed.") if action == "remove" else _("Saved.")
        return done(said, ".items", **_here(assignment_id))

    return with_points_saved(assignment_id, act)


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
            behind=library.behind(services(), me()),
            shared=sharing.search(services(), me()),
            keep=regrade.KEEP,
            latest=regrade.LATEST,
        )
    dropped = request.form.getlist("dropped")
    try:
        job_id = regrade.dry_run(services(), me(), item_id, forms.text("version"), dropped)
    except Refused as error:
        return refused(error, ".regrade_item", item_id=item_id)
    return go(".job", job_id=job_id)
