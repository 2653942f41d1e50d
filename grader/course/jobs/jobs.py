"""Bulk work, cut into chunks that any worker can take and that survive a crash."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import func, insert, select, update
from sqlalchemy.orm import Session

from grader.course.db.database import lock_row
from grader.course.db.tables import Chunk, Job
from grader.course.runtime.services import Services

# Given the job, a chunk's payload and the time; returns the chunk's result, as JSON.
Handler = Callable[[Session, Job, Any, datetime], Any]

MAX_WORKERS_CALLED = 16


@dataclass(frozen=True, slots=True)
class Progress:
    """How many of a job's chunks are done, and how many have been given up."""

    done: int
    failed: int
    total: int

    @property
    def state(self) -> Literal["running", "done", "failed"]:
        """A job has failed only once every chunk has had its turn."""
        if self.done + self.failed < self.total:
            return "running"
        return "failed" if self.failed else "done"


def create(
    session: Session,
    kind: str,
    *,
    teacher_id: int | None,
    assignment_id: int | None,
    params: dict[str, Any],
    chunks: Sequence[Any],
    now: datetime,
) -> Job:
    """Store a job with one chunk per payload. Call `launch` once it is committed."""
    job = Job(
        kind=kind, teacher_id=teacher_id, assignment_id=assignment_id, params=params, created_at=now
    )
    session.add(job)
    session.flush()
    rows = [
        {"job_id": job.id, "position": position, "payload": payload}
        for position, payload in enumerate(chunks)
    ]
    if rows:
        session.execute(insert(Chunk), rows)
    return job


def hold(session: Session, job_id: int) -> list[Any]:
    """Lock a job until the commit, and return the payloads of its chunks that are not done."""
    lock_row(session, Job.kind, job_id)
    left = select(Chunk.payload).where(Chunk.job_id == job_id, Chunk.state != "done")
    return list(session.scalars(left))


def extend(session: Session, job_id: int, payload: Any) -> None:
    """Add a chunk to a job that is held. The worker that calls this goes on to it.

    It takes its turn as a first chunk does, since all the others have had theirs.
    """
    session.add(Chunk(job_id=job_id, position=-1, payload=payload))
    session.flush()


def launch(sv: Services, job_id: int) -> None:
    """Call as many workers as the job can keep busy."""
    count = select(func.count()).where(Chunk.job_id == job_id, Chunk.state == "pending")
    if waiting := sv.fetch(count)[0][0]:
        sv.queue.wake("bulk", min(waiting, MAX_WORKERS_CALLED))


def retry(sv: Services, job_id: int) -> None:
    """Give a job's failed chunks a new set of tries."""
    failed = update(Chunk).where(Chunk.job_id == job_id, Chunk.state == "failed")
    sv.write(failed.values(state="pending", tries=0, lease_until=None, error=""), {})
    launch(sv, job_id)


def progress(session: Session, job_id: int) -> Progress:
    """Return how far a job has gone."""
    counts = select(
        func.count().filter(Chunk.state == "done"),
        func.count().filter(Chunk.state == "failed"),
        func.count(),
    ).where(Chunk.job_id == job_id)
    return Progress(*session.execute(counts).one())


def results(session: Session, job_id: int) -> list[Any]:
    """Return the results of the chunks that are done, in the order they were given."""
    done = select(Chunk.result).where(Chunk.job_id == job_id, Chunk.state == "done")
    return list(session.scalars(done.order_by(Chunk.position)))
