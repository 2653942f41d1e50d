"""The progress of bulk work, and what came of it."""

from flask import jsonify
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.teaching import gradebook, progress, regrade
from web.access import teacher_only
from web.context import current_lang, services, wants_json
from web.i18n import _
from web.teacher import forms
from web.teacher.blueprint import assignment_page, bp, done, go, me, refused
from web.teacher.orders import order_page


@bp.get("/jobs/<int:job_id>")
@teacher_only
def job(job_id: int) -> ResponseReturnValue:
    """Show a progress bar, then the outcome. The page's script asks for the counts alone."""
    view = progress.job(services(), me(), job_id)
    if wants_json():
        return jsonify(state=view.state, done=view.done + view.failed, total=view.total)
    if view.kind == "document":
        return order_page(view)
    if view.state != "done":
        return assignment_page("job", view.assignment_id, job=view)
    if view.kind == "scan":
        return go(".pages", assignment_id=view.assignment_id)
    if view.kind == "dry_run":
        forecast = regrade.forecast(services(), me(), job_id)
        return assignment_page("forecast", view.assignment_id, job=view, forecast=forecast)
    marks = gradebook.marks(services(), me(), view.assignment_id, current_lang())
    return assignment_page("job", view.assignment_id, job=view, flags=gradebook.warnings(marks))


@bp.post("/jobs/<int:job_id>/retry")
@teacher_only
def retry(job_id: int) -> ResponseReturnValue:
    """Try again what failed."""
    progress.retry(services(), me(), job_id)
    return go(".job", job_id=job_id)


@bp.post("/jobs/<int:job_id>/apply")
@teacher_only
def apply(job_id: int) -> ResponseReturnValue:
    """Turn a dry run into a regrade."""
    assignment_id = progress.job(services(), me(), job_id).assignment_id
    try:
        marking_id = regrade.apply(
            services(), me(), job_id, never_lower=bool(forms.text("never_lower"))
        )
    except Refused as error:
        return refused(error, ".job", job_id=job_id)
    if marking_id is None:
        return done(_("Saved."), ".items", assignment_id=assignment_id)
    return go(".job", job_id=marking_id)
