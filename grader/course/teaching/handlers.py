"""What a worker does with a chunk, by the kind of its job."""

from datetime import datetime
from typing import Any

from sqlalchemy.orm import Session

from grader.course.db.tables import Job
from grader.course.jobs.jobs import Handler
from grader.course.teaching import document_job, regrade, shifts, upload_job
from grader.course.teaching.scans.files import Pages


def _take_in_pages(session: Session, job: Job, pages: Pages, now: datetime) -> None:
    from grader.course.teaching.scans.job import take_in_chunk  # Its libraries are large.

    take_in_chunk(session, job, pages, now)


def _import_exercise(session: Session, job: Job, draft: Any, now: datetime) -> Any:
    from grader.course.teaching.exchange import import_chunk  # Its parsers are seldom needed.

    return import_chunk(session, job, draft, now)


HANDLERS: dict[str, Handler] = {
    "import": _import_exercise,
    "upload": upload_job.mark_chunk,
    "scan": _take_in_pages,
    "document": document_job.make_chunk,
    "dry_run": shifts.dry_run_chunk,
    "remark": regrade.remark_chunk,
    "upgrade": regrade.upgrade_chunk,
}
