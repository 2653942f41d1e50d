"""What students hand in, what teachers decide, and the marks derived from both."""

from datetime import datetime
from typing import Any

from sqlalchemy import Index, UniqueConstraint, text
from sqlalchemy.orm import Mapped, mapped_column

from grader.course.db.tables.base import NEVER_REUSE_IDS, Base, Id, mention_of, part_of
from grader.language import Lang

# Written out, since a database uses a partial index only for the very same literal.
IS_PENDING = text("state = 'pending'")
IS_FAULT = text("outcome = 'fault'")


class Submission(Base):
    """One answer as it was received. Its id is the number on the receipt.

    `turn` numbers a variant's answers; being unique, it puts racing ones in a definite order.
    `source` is online or upload. `damage` says how a spreadsheet spoiled the cell. `state` is
    pending, marked, or failed once its tries are spent. The columns from `outcome` on are derived.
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

    state: Mapped[str]
    tries: Mapped[int]
    lease_until: Mapped[datetime | None]
    marked_at: Mapped[datetime | None]

    outcome: Mapped[str | None]
    verdict: Mapped[dict[str, Any] | None]


class Mark(Base):
    """Where a student stands on a question. Only `grader.course.marks` writes it.

    `score` is a share of the points, after decisions and the late penalty. The other columns
    describe the submission that counts or, when `needs_teacher`, the one that awaits a decision.
    Answers that one decision can settle share a `group_key`.
    """

    __tablename__ = "mark"

    item_id: Mapped[int] = part_of("item", primary_key=True)
    student_id: Mapped[int] = part_of("student", primary_key=True, index=True)
    question: Mapped[str] = mapped_column(primary_key=True)
    submission_id: Mapped[int | None]
    answer: Mapped[str]
    score: Mapped[float]
    status: Mapped[str]
    code: Mapped[str]
    feedback: Mapped[str]
    read_as: Mapped[str]
    comment: Mapped[str]
    group_key: Mapped[str]
    ratio: Mapped[float | None]
    carried: Mapped[list[str]]
    late: Mapped[bool]
    by_teacher: Mapped[bool]
    needs_teacher: Mapped[bool]


class Decision(Base):
    """A teacher's word on a question, which a regrade keeps.

    With a `submission_id` it judges that answer, by a `score` or by the text to `read_as`.
    Without one, its score is final.
    """

    __tablename__ = "decision"

    item_id: Mapped[int] = part_of("item", primary_key=True)
    student_id: Mapped[int] = part_of("student", primary_key=True, index=True)
    question: Mapped[str] = mapped_column(primary_key=True)
    submission_id: Mapped[int | None]
    score: Mapped[float | None]
    read_as: Mapped[str | None]
    comment: Mapped[str] = mapped_column(default="")
    teacher_id: Mapped[int | None] = mention_of("teacher")
    decided_at: Mapped[datetime]


class MarkChange(Base):
    """The audit trail: one row for each change of a score, never altered."""

    __tablename__ = "mark_change"
    __table_args__ = (Index(None, "item_id", "id"), NEVER_REUSE_IDS)

    id: Mapped[Id]
    item_id: Mapped[int] = part_of("item")
    student_id: Mapped[int] = part_of("student", index=True)
    question: Mapped[str]
    old_score: Mapped[float | None]
    new_score: Mapped[float | None]
    cause: Mapped[str]
    note: Mapped[str] = mapped_column(default="")
    teacher_id: Mapped[int | None] = mention_of("teacher")
    changed_at: Mapped[datetime]


class Relook(Base):
    """A student's request that the teacher look again at a mark."""

    __tablename__ = "relook"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    item_id: Mapped[int] = part_of("item", index=True)
    student_id: Mapped[int] = part_of("student", index=True)
    question: Mapped[str]
    message: Mapped[str]
    created_at: Mapped[datetime]
    reply: Mapped[str] = mapped_column(default="")
    answered_at: Mapped[datetime | None]
    answered_by: Mapped[int | None] = mention_of("teacher")
