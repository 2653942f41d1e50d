"""The photos that a student attaches to their work, and their pages once they are marked."""

from io import BytesIO

from flask import Response, flash, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue

from grader.course.errors import NotFound, RateLimited, Refused
from grader.course.pictures import images
from grader.course.student import coursework, photos
from grader.course.teaching import returns
from web.access import accepts_up_to, student_only
from web.context import current_lang, current_user, services
from web.errors import explain, status_of
from web.i18n import _, ngettext
from web.pictures import jpeg, place_in, say_refused, sent_files
from web.student.blueprint import bp


def _page(assignment_id: int, error: str | None = None) -> str:
    student_id = current_user().id
    assignment = coursework.assignment(services(), student_id, assignment_id, current_lang())
    return render_template(
        "student/photos.html",
        assignment=assignment,
        photos=photos.of_assignment(services(), student_id, assignment),
        limits=photos,
        error=error,
    )


@bp.route("/assignments/<int:assignment_id>/photos", methods=["GET", "POST"], endpoint="photos")
@student_only
@accepts_up_to(photos.MAX_BYTES_AT_ONCE + 100_000)
def attach(assignment_id: int) -> ResponseReturnValue:
    """List the student's photos with their receipts, or take more."""
    if request.method == "GET":
        return _page(assignment_id)
    about = request.form.get("about", "")
    try:
        attached = photos.attach(
            services(), current_user().id, assignment_id, place_in(about), sent_files("photos")
        )
    except (Refused, RateLimited) as error:
        return _page(assignment_id, explain(error)), status_of(error)
    if count := len(attached.photos):
        said = ngettext(
            "%(num)d photo is handed in. Check below that it can be read.",
            "%(num)d photos are handed in. Check below that they can be read.",
            count,
        )
        flash(said, "success")
    say_refused(attached.refused)
    return redirect(url_for(".photos", assignment_id=assignment_id, about=about or None), 303)


@bp.get("/assignments/<int:assignment_id>/annotated")
@student_only
def annotated(assignment_id: int) -> ResponseReturnValue:
    """Send the student's own pages with their marks and the solution, once they are released."""
    try:
        document = returns.for_student(services(), current_user().id, assignment_id, current_lang())
    except Refused as error:
        flash(explain(error), "warning")
        return redirect(url_for(".assignment", assignment_id=assignment_id), 303)
    return send_file(BytesIO(document.data), "application/pdf", True, document.name)


@bp.get("/photos/<int:picture_id>")
@student_only
def photo(picture_id: int) -> Response:
    """Send one of the student's photos."""
    small = "small" in request.args
    return jpeg(images.for_student(services(), current_user().id, picture_id, small=small))


@bp.post("/photos/<int:picture_id>/remove")
@student_only
def remove_photo(picture_id: int) -> ResponseReturnValue:
    """Delete a photo. The form names its assignment, in case the photo is gone already."""
    try:
        assignment_id = photos.remove(services(), current_user().id, picture_id)
        flash(_("The photo is removed."), "success")
    except NotFound:
        if not (assignment_id := request.form.get("assignment", 0, type=int)):
            raise
        flash(_("This photo was already removed."), "info")
    return redirect(url_for(".photos", assignment_id=assignment_id), 303)
