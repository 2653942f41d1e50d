"""Brings a school up to this release: its tables, then its marks."""

from sqlalchemy import select

from grader.course.db.migrations import migrate
from grader.course.db.tables import Chunk, Job
from grader.course.jobs import runner
from grader.course.runtime.services import Services
from grader.course.teaching.handlers import HANDLERS

_LEFT = select(Chunk.id).join(Job).where(Job.kind == "upgrade", Chunk.state == "pending").limit(1)


def upgrade(sv: Services) -> bool:
    """Migrate, and mark again what the migration asks for. Say whether the schema changed.

    If this is cut short, the next call or any worker goes on from where it stopped.
    """
    changed = migrate(sv.engine)
    while sv.fetch(_LEFT) and runner.run_next(sv, HANDLERS):
        pass
    return changed
