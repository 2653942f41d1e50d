"""Marks and their history. Only `grader.course.grading.store` writes them.

`Mark` and `Total` are a cache of what `grader.marking` makes of the facts, which `grader audit`
checks.
"""

from datetime import datetime
from typing import Any

from sqlalchemy import Index
from sqlalchemy.orm import Mapped, mapped_column

from grader.course.db.tables.base import NEVER_REUSE_IDS, Base, Id, mention_of, part_of


class Mark(Base):
    """Where a student stands on a question that has an answer, points or a comment.

    `score` is the share of the `out_of` points that the submission `counted_id` earns.
    `submission_id` is the one to look at: that one, or another that `needs_teacher`.
    """

    __tablename__ = "mark"

    item_id: Mapped[int] = part_of("item", primary_key=True)
    student_id: Mapped[int] = part_of("student", primary_key=True, index=True)
    question: Mapped[str] = mapped_column(primary_key=True)
    submission_id: Mapped[int | None]
    counted_id: Mapped[int | None]
    score: Mapped[float]
    out_of: Mapped[float | None]
    needs_teacher: Mapped[bool]
    comment: Mapped[str]
    reason: Mapped[dict[str, Any] | None]


class Total(Base):
    """The mark of a student who has handed something in, on the assignment's scale.

    It is provisional while questions are `waiting`. Under a floor, the answers have `earned` less.
    """

    __tablename__ = "total"

    assignment_id: Mapped[int] = part_of("assignment", primary_key=True)
    student_id: Mapped[int] = part_of("student", primary_key=True, index=True)
    mark: Mapped[float]
    waiting: Mapped[int]
    earned: Mapped[float | None]


class MarkChange(Base):
    """A line of History, never altered: a question's score, and the whole mark, before and after.

    A line with no `question` is of the whole mark alone. Release 0.1.0 left empty the columns
    from `old_out_of` on.
    """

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
    old_out_of: Mapped[float | None]
    new_out_of: Mapped[float | None]
    old_mark: Mapped[float | None]
    new_mark: Mapped[float | None]
    reason: Mapped[dict[str, Any] | None]
