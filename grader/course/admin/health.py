"""What an operator watches. It is read from the database, so any process can report it."""

from dataclasses import dataclass

from sqlalchemy import func, select, text

from grader.course.db import migrations
from grader.course.db.tables import Chunk, Submission
from grader.course.db.tables.answers import IS_FAULT, IS_PENDING
from grader.course.errors import Unavailable
from grader.course.runtime.services import Services

RECENT = 1000


@dataclass(frozen=True, slots=True)
class Figures:
    """Times are in seconds. `marking_times` are from receipt to verdict, for recent answers."""

    received: int
    pending: int
    queue_age: float
    marking_times: list[float]
    faults: int
    chunks_pending: int
    chunks_failed: int


def readiness(sv: Services) -> dict[str, bool]:
    """Say what works of what taking an answer needs. The broker is no part of that."""
    try:
        revision = sv.fetch(text("SELECT version_num FROM alembic_version"))[0][0]
    except Unavailable:
        return {"database": False, "schema": False}
    return {"database": True, "schema": revision == migrations.revisions()[0]}


def figures(sv: Services) -> Figures:
    """Measure the queue, without reading through the stored answers."""
    pending, oldest = sv.fetch(
        select(func.count(), func.min(Submission.received_at)).where(IS_PENDING)
    )[0]
    recent = sv.fetch(
        select(Submission.id, Submission.source, Submission.received_at, Submission.marked_at)
        .order_by(Submission.id.desc())
        .limit(RECENT)
    )
    chunks_pending, chunks_failed = sv.fetch(
        select(func.count().filter(IS_PENDING), func.count().filter(Chunk.state == "failed"))
    )[0]
    return Figures(
        received=recent[0].id if recent else 0,
        pending=pending,
        queue_age=max(0.0, (sv.now() - oldest).total_seconds()) if oldest else 0.0,
        marking_times=sorted(
            (row.marked_at - row.received_at).total_seconds()
            for row in recent
            if row.source == "online" and row.marked_at
        ),
        faults=sv.fetch(select(func.count()).select_from(Submission).where(IS_FAULT))[0][0],
        chunks_pending=chunks_pending,
        chunks_failed=chunks_failed,
    )
