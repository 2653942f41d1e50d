"""A class's files, which the worker makes while the teacher watches a bar."""

from contextlib import ExitStack
from tempfile import TemporaryFile
from typing import Any

from flask import request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.teaching import document_job, orders, progress
from grader.course.teaching.progress import JobView
from grader.files.layout import MOST_EXTRA_PAGES, PAPER_SIZES
from web.access import teacher_only
from web.context import services
from web.teacher.blueprint import assignment_page, bp, download, go, me, my_plan, refused


def printing() -> dict[str, Any]:
    """Return how the form, or the address, asks for sheets to be printed."""
    asked = request.values
    return {
        "paper": next((paper for paper in PAPER_SIZES if paper == asked.get("paper")), None),
        "answer_page": {"page": True, "questions": False}.get(asked.get("boxes", "")),
        "extra_pages": min(max(asked.get("extra", 0, type=int), 0), MOST_EXTRA_PAGES),
    }


@bp.post("/assignments/<int:assignment_id>/files")
@teacher_only
def order(assignment_id: int) -> ResponseReturnValue:
    """Have a file made. Its page's script starts the download when it is ready."""
    what = request.form.get("what", "")
    try:
        job_id = orders.place(services(), me(), assignment_id, what, **printing())
    except Refused as error:
        tab = ".paper" if what in document_job.TO_HAND_OUT else ".hand_back"
        return refused(error, tab, assignment_id=assignment_id)
    return go(".job", job_id=job_id, _anchor="download")


def order_page(job: JobView) -> str:
    """Show how far a file has gone, and then offer it."""
    found = orders.get(services(), me(), job.id)
    outdated = bool(found.made) and orders.is_outdated(services(), me(), job.id)
    return assignment_page("order", job.assignment_id, job=job, order=found, outdated=outdated)


@bp.get("/jobs/<int:job_id>/file")
@teacher_only
def ordered_file(job_id: int) -> ResponseReturnValue:
    """Send the file that a job has made."""
    assignment_id = progress.job(services(), me(), job_id).assignment_id
    title = my_plan(assignment_id).assignment.title
    with ExitStack() as unless_sent:
        file = unless_sent.enter_context(TemporaryFile())
        try:
            name = orders.write(services(), me(), job_id, file)
        except Refused as error:
            return refused(error, ".job", job_id=job_id)
        unless_sent.pop_all()  # The response closes it.
    file.seek(0)
    return download(file, title, name)
