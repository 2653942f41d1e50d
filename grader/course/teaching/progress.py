"""Following the jobs that mark in bulk."""

from dataclasses import dataclass
from typing import Literal

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.db.tables import Chunk, Job
from grader.course.db.tables.bulk import LEAVES_MARKS_INCOMPLETE
from grader.course.jobs import jobs
from grader.course.runtime.services import Services
from grader.course.teaching.access import own_assignment, own_job


@dataclass(frozen=True, slots=True)
class JobView:
    """`kind` is a key of `handlers.HANDLERS`. Chunks are counted; `errors` are their causes."""

    id: int
    kind: str
    assignment_id: int
    state: Literal["running", "done", "failed"]
    done: int
    failed: int
    total: int
    errors: tuple[str, ...]


def _view(session: Session, row: Job) -> JobView:
    assert row.assignment_id is not None
    counts = jobs.progress(session, row.id)
    causes = select(Chunk.error).filter_by(job_id=row.id, state="failed").distinct()
    errors = tuple(sorted(session.scalars(causes))) if counts.failed else ()
    return JobView(
        row.id,
        row.kind,
        row.assignment_id,
        counts.state,
        counts.done,
        counts.failed,
        counts.total,
        errors,
    )


def job(sv: Services, teacher_id: int, job_id: int) -> JobView:
    """Return how far a job has gone."""
    with sv.transaction() as session:
        return _view(session, own_job(session, teacher_id, job_id))


def unfinished(sv: Services, teacher_id: int, assignment_id: int) -> list[JobView]:
    """Return the jobs that leave an assignment's marks incomplete: running or failed ones."""
    with sv.transaction() as session:
        own_assignment(session, teacher_id, assignment_id)
        query = select(Job).where(Job.assignment_id == assignment_id, LEAVES_MARKS_INCOMPLETE)
        return [_view(session, row) for row in session.scalars(query.order_by(Job.id)).all()]


def retry(sv: Services, teacher_id: int, job_id: int) -> None:
    """Try again the parts of a job that failed."""
    with sv.transaction() as session:
        own_job(session, teacher_id, job_id)
    jobs.retry(sv, job_id)
