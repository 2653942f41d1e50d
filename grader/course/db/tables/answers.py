"""What students hand in."""

from datetime import datetime
from typing import Any

from sqlalchemy import Index, UniqueConstraint, text
from sqlalchemy.orm import Mapped

from grader.course.db.tables.base import NEVER_REUSE_IDS, Base, Id, part_of
from grader.language import Lang

# Written out, since a database uses a partial index only for the very same literal.
IS_PENDING = text("state = 'pending'")
IS_FAULT = text("outcome = 'fault'")

# The sources of handwritten answers: a student's photo, ink on a scanned page, and a box that
# looks empty or whose page is missing.
PICTURED = ("photo", "paper", "gap")
# These two give way to any other answer: see `grader.marking.attempts`.
FALLBACKS = ("photo", "gap")
# What students send themselves may be late.
FROM_STUDENT = ("online", "photo")


class Submission(Base):
    """One answer as it was received. Its id is the number on the receipt.

    `turn` numbers a variant's answers; being unique, it puts racing ones in a definite order.
    `source` is online, upload or one of PICTURED. `damage` says how a spreadsheet spoiled the
    cell. `state` is pending, marked, or failed once its tries are spent. An answer is
    `withdrawn_at` the time that its file or picture was withdrawn or matched otherwise: it stays,
    and no longer counts.

    `outcome` says what it cost. `verdict` is a cache, like `Mark`.
    """

    __tablename__ = "submission"
    __table_args__ = (
        UniqueConstraint("variant_id", "turn"),
        Index("ix_submission_pending", "id", sqlite_where=IS_PENDING, postgresql_where=IS_PENDING),
        Index("ix_submission_fault", "id", sqlite_where=IS_FAULT, postgresql_where=IS_FAULT),
        NEVER_REUSE_IDS,
    )

    id: Mapped[Id]
    variant_id: Mapped[int] = part_of("variant")
    turn: Mapped[int]
    question: Mapped[str]
    answer: Mapped[str]
    lang: Mapped[Lang]
    received_at: Mapped[datetime]
    key: Mapped[str | None]
    source: Mapped[str]
    # No foreign key: the answer outlives its file, and deleting a file must not scan every answer.
    upload_id: Mapped[int | None]
    damage: Mapped[str | None]
    numeric_cell: Mapped[bool]
    withdrawn_at: Mapped[datetime | None]

    state: Mapped[str]
    tries: Mapped[int]
    lease_until: Mapped[datetime | None]
    marked_at: Mapped[datetime | None]

    outcome: Mapped[str | None]
    verdict: Mapped[dict[str, Any] | None]
