"""The bulk lane: takes one chunk of a job at a time, under a lease, and does it exactly once."""

import logging
from collections.abc import Mapping
from typing import Any

from sqlalchemy import ColumnElement, bindparam, or_, select, update

from grader.course.db.database import OUTAGES
from grader.course.db.tables import Chunk, Job
from grader.course.db.tables.answers import IS_PENDING
from grader.course.errors import Unavailable
from grader.course.jobs.jobs import Handler
from grader.course.runtime.services import Services
from grader.errors import GraderError

log = logging.getLogger(__name__)

MAX_TRIES = 3
# A chunk is more work than a batch of live answers, and nobody is watching the clock.
LEASES = 3
GAVE_UP = "This part could not be done, through a fault of ours. The server's log has the cause."

_FREE = or_(Chunk.lease_until.is_(None), Chunk.lease_until <= bindparam("now"))
# By position, so that a short job does not wait for the whole of a long one.
_NEXT = (
    select(Chunk.id)
    .where(IS_PENDING, _FREE, Chunk.tries < MAX_TRIES)
    .order_by(Chunk.position, Chunk.id)
    .limit(1)
)
_CLAIM = (
    update(Chunk)
    .where(Chunk.id == _NEXT.with_for_update(skip_locked=True).correlate(None).scalar_subquery())
    .values(tries=Chunk.tries + 1, lease_until=bindparam("until"))
    .returning(Chunk.id, Chunk.job_id, Chunk.payload)
)


def is_waiting(sv: Services) -> bool:
    """Whether there is a chunk that nobody holds."""
    return bool(sv.fetch(_NEXT, {"now": sv.now()}))


def run_next(sv: Services, handlers: Mapping[str, Handler]) -> bool:
    """Do one chunk, and say whether there was one. Its try is counted before it starts."""
    now = sv.now()
    claimed = sv.write(_CLAIM, {"now": now, "until": now + LEASES * sv.lease})
    if not claimed:
        return False
    chunk_id, job_id, payload = claimed[0]
    try:
        _run(sv, handlers, chunk_id, job_id, payload)
    except (Unavailable, *OUTAGES):
        raise
    except GraderError as error:
        _fail(sv, Chunk.id == chunk_id, str(error))
    except Exception:
        log.exception("Chunk %d of job %d crashed.", chunk_id, job_id)
        sv.write(update(Chunk).where(Chunk.id == chunk_id).values(lease_until=None), {})
        give_up(sv)
    return True


def _run(
    sv: Services, handlers: Mapping[str, Handler], chunk_id: int, job_id: int, payload: Any
) -> None:
    with sv.transaction() as session:
        job = session.get(Job, job_id)
        if job is None:  # Deleted with its assignment.
            return
        result = handlers[job.kind](session, job, payload, sv.now())
        finish = (
            update(Chunk)
            .where(Chunk.id == chunk_id, Chunk.state != "done")
            .values(state="done", result=result, payload=None, error="", finished_at=sv.now())
        )
        if session.connection().execute(finish).rowcount == 0:
            session.rollback()  # The lease ran out and another worker finished first.


def _fail(sv: Services, which: ColumnElement[bool], error: str) -> None:
    failed = update(Chunk).where(IS_PENDING, which)
    sv.write(failed.values(state="failed", error=error, finished_at=sv.now()), {})


def give_up(sv: Services) -> None:
    """Fail the chunks whose tries are spent, so that their job ends."""
    spent = select(Chunk.id).where(IS_PENDING, _FREE, Chunk.tries >= MAX_TRIES)
    if ids := [row.id for row in sv.fetch(spent, {"now": sv.now()})]:
        _fail(sv, Chunk.id.in_(ids), GAVE_UP)
