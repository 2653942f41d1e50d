"""Uploaded files, and long work cut into chunks."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, Index, UniqueConstraint, and_, exists
from sqlalchemy.orm import Mapped, mapped_column

from grader.course.db.tables.answers import IS_PENDING
from grader.course.db.tables.base import NEVER_REUSE_IDS, Base, Id, mention_of, part_of
from grader.language import Lang


class Upload(Base):
    """A spreadsheet of answers as it came, and the teacher's corrections to its `matching`.

    `state` is new, partly_marked, marked, withdrawn, or emptied once a student in it is erased.
    Its answers do not count while `withdrawn_at` is set, even if it has been emptied.
    """

    __tablename__ = "upload"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    assignment_id: Mapped[int] = part_of("assignment", index=True)
    teacher_id: Mapped[int | None] = mention_of("teacher")
    filename: Mapped[str]
    content: Mapped[bytes] = mapped_column(deferred=True)
    lang: Mapped[Lang]
    matching: Mapped[dict[str, Any]] = mapped_column(default=dict)
    state: Mapped[str] = mapped_column(default="new")
    job_id: Mapped[int | None] = mention_of("job")
    withdrawn_at: Mapped[datetime | None]
    created_at: Mapped[datetime]


class Job(Base):
    """Bulk work of some `kind`. How far it has gone is read from its chunks."""

    __tablename__ = "job"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    kind: Mapped[str]
    teacher_id: Mapped[int | None] = mention_of("teacher")
    assignment_id: Mapped[int | None] = part_of("assignment", index=True)
    params: Mapped[dict[str, Any]] = mapped_column(default=dict)
    created_at: Mapped[datetime]


class Chunk(Base):
    """A part of a job, done in one transaction. `state` is pending, done or failed."""

    __tablename__ = "chunk"
    __table_args__ = (
        UniqueConstraint("job_id", "position"),
        Index("ix_chunk_pending", "id", sqlite_where=IS_PENDING, postgresql_where=IS_PENDING),
        NEVER_REUSE_IDS,
    )

    id: Mapped[Id]
    job_id: Mapped[int] = part_of("job")
    position: Mapped[int]
    payload: Mapped[Any] = mapped_column(JSON(none_as_null=True), nullable=True)
    result: Mapped[Any] = mapped_column(JSON(none_as_null=True), nullable=True)
    error: Mapped[str] = mapped_column(default="")
    state: Mapped[str] = mapped_column(default="pending")
    tries: Mapped[int] = mapped_column(default=0)
    lease_until: Mapped[datetime | None]
    finished_at: Mapped[datetime | None]


CHANGES_MARKS = Job.kind.not_in(("dry_run", "document"))
# A job that is running or has failed leaves its assignment's marks incomplete.
LEAVES_MARKS_INCOMPLETE = and_(
    CHANGES_MARKS, exists().where(Chunk.job_id == Job.id, Chunk.state != "done")
)


class JobPiece(Base):
    """Something that a job has made: one student's PDF, or a slice of the file to download."""

    __tablename__ = "job_piece"
    __table_args__ = (Index(None, "job_id", "name"), NEVER_REUSE_IDS)

    id: Mapped[Id]
    job_id: Mapped[int] = part_of("job")
    name: Mapped[str]
    content: Mapped[bytes]
