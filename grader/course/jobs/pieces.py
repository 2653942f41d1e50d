"""What document jobs have made. It holds names and marks, so it is not kept for long.

It is in the database, where every worker and every web process finds it.
"""

import secrets
from collections.abc import Iterator, Sequence
from datetime import timedelta
from typing import BinaryIO

from sqlalchemy import ColumnElement, delete, insert, select, update
from sqlalchemy.orm import Session

from grader.course.db.tables import Chunk, Job, JobPiece
from grader.course.jobs import jobs
from grader.course.runtime.services import Services

KEPT_FOR = timedelta(hours=24)
SLICE = 4 * 2**20
DELETED_AT_ONCE = 20

IS_DOCUMENT = Job.kind == "document"


def add(session: Session, job_id: int, name: str, contents: Sequence[bytes]) -> None:
    """Store some pieces under a name, with the transaction."""
    for content in contents:
        session.execute(insert(JobPiece).values(job_id=job_id, name=name, content=content))


def read(session: Session, job_id: int, name: str) -> Iterator[bytes]:
    """Yield the pieces of this name, one at a time. They may be discarded before the last."""
    named = select(JobPiece.id).filter_by(job_id=job_id, name=name).order_by(JobPiece.id)
    for piece_id in session.scalars(named).all():
        if (content := session.scalar(select(JobPiece.content).filter_by(id=piece_id))) is None:
            return
        yield content


def add_file(session: Session, job_id: int, file: BinaryIO) -> str:
    """Store a file under a new name, and return that. A try that is cut short is never named.

    Each slice is committed by itself, so that on SQLite students' answers do not wait for them all.
    """
    name = secrets.token_hex(8)
    file.seek(0)
    while (content := file.read(SLICE)) and jobs.hold(session, job_id):
        add(session, job_id, name, [content])
        session.commit()
    return name


def discard(session: Session, *which: ColumnElement[bool]) -> None:
    """Stop these document jobs, and delete what they have made."""
    ids = session.scalars(select(Job.id).where(IS_DOCUMENT, *which)).all()
    if ids:
        # A worker holds its job while it stores something, so nothing is added after this.
        session.execute(update(Job).where(Job.id.in_(ids)).values(kind=Job.kind))
        session.execute(delete(Chunk).where(Chunk.job_id.in_(ids)))
        session.execute(delete(JobPiece).where(JobPiece.job_id.in_(ids)))


def discard_pictures(session: Session, assignment_id: int) -> None:
    """Call this when a picture is deleted for good: annotated pages hold a copy of it."""
    annotated = Job.params["what"].as_string() == "annotated"
    discard(session, Job.assignment_id == assignment_id, annotated)


def purge(sv: Services) -> None:
    """Discard the documents whose time is up."""
    expired = select(Job.id).where(IS_DOCUMENT, Job.created_at < sv.now() - KEPT_FOR)
    if sv.fetch(select(Chunk.id).where(Chunk.job_id.in_(expired)).limit(1)):
        sv.write(delete(Chunk).where(Chunk.job_id.in_(expired)), {})
    some = select(JobPiece.id).where(JobPiece.job_id.in_(expired)).limit(DELETED_AT_ONCE)
    while ids := [row.id for row in sv.fetch(some)]:
        sv.write(delete(JobPiece).where(JobPiece.id.in_(ids)), {})
