"""Photos that students attach, and pages that teachers scan. Every image is a JPEG of ours."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, Index
from sqlalchemy.orm import Mapped, mapped_column

from grader.course.db.tables.base import NEVER_REUSE_IDS, Base, Id, mention_of, part_of


class Scan(Base):
    """A file of `pages` that a teacher gave to be taken in."""

    __tablename__ = "scan"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    assignment_id: Mapped[int] = part_of("assignment", index=True)
    job_id: Mapped[int | None] = mention_of("job")
    filename: Mapped[str]
    digest: Mapped[str]
    pages: Mapped[int]
    created_at: Mapped[datetime]


class ScanPiece(Base):
    """A slice of a scan's file, kept only until all its pages are taken in."""

    __tablename__ = "scan_piece"

    scan_id: Mapped[int] = part_of("scan", primary_key=True)
    position: Mapped[int] = mapped_column(primary_key=True)
    content: Mapped[bytes]


class Picture(Base):
    """A student's photo or, with a `scan_id`, the page at some `position` of that file.

    It counts while it has a student and is not set `aside`. It is then page `number` of their
    sheet, or else an extra one. `about` lists its questions, each as an item's id and its own;
    an extra page or a photo with none is about them all.

    `found` is what a page's codes said, whatever the teacher has made of it since.
    """

    __tablename__ = "picture"
    __table_args__ = (Index(None, "assignment_id", "student_id"), NEVER_REUSE_IDS)

    id: Mapped[Id]
    assignment_id: Mapped[int] = part_of("assignment")
    student_id: Mapped[int | None] = part_of("student", index=True)
    scan_id: Mapped[int | None] = part_of("scan", index=True)
    position: Mapped[int | None]
    number: Mapped[int | None]
    about: Mapped[list[Any]] = mapped_column(JSON, default=list)
    aside: Mapped[bool] = mapped_column(default=False)
    found: Mapped[dict[str, Any]] = mapped_column(default=dict)
    digest: Mapped[str]
    width: Mapped[int]
    height: Mapped[int]
    created_at: Mapped[datetime]
    # Last, so that SQLite reads the other columns without going through them.
    thumbnail: Mapped[bytes] = mapped_column(deferred=True)
    content: Mapped[bytes] = mapped_column(deferred=True)


class Crop(Base):
    """The part of a page where a question is answered.

    `reading` and `doubt` are the reader's proposal, and are empty if it does not read such boxes.
    """

    __tablename__ = "crop"
    __table_args__ = (Index(None, "item_id", "question"), NEVER_REUSE_IDS)

    id: Mapped[Id]
    picture_id: Mapped[int] = part_of("picture", index=True)
    item_id: Mapped[int] = part_of("item")
    question: Mapped[str]
    reading: Mapped[str | None]
    doubt: Mapped[str | None]
    width: Mapped[int]
    height: Mapped[int]
    content: Mapped[bytes] = mapped_column(deferred=True)
