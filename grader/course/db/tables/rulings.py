"""What teachers say of answers. Rows are added, and never changed: the latest one holds.

An answer is named by its `submission_id`, which is no foreign key: checking one would make the
erasing of a class scan these tables once for each of its answers.
"""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, Index, false
from sqlalchemy.orm import Mapped, mapped_column

from grader.course.db.tables.base import NEVER_REUSE_IDS, Base, Id, mention_of, part_of
from grader.language import Lang


class Decision(Base):
    """Points or a reading for one student: see `grader.marking.facts.Decision`.

    With no `submission_id` it is for no answer, or if `final` for any. In practice mode it holds
    on its variant alone. `criteria` are numbers in the question's rubric: it then has no `score`.
    """

    __tablename__ = "decision"
    __table_args__ = (Index(None, "item_id", "student_id"), NEVER_REUSE_IDS)

    id: Mapped[Id]
    item_id: Mapped[int] = part_of("item")
    student_id: Mapped[int] = part_of("student", index=True)
    variant_id: Mapped[int | None]
    question: Mapped[str]
    submission_id: Mapped[int | None]
    score: Mapped[float | None]
    read_as: Mapped[str] = mapped_column(default="")
    exact: Mapped[bool] = mapped_column(default=False)
    outranks: Mapped[int | None]
    leaves: Mapped[int | None]
    final: Mapped[bool] = mapped_column(default=False)
    criteria: Mapped[list[int]] = mapped_column(JSON, server_default="[]")
    empty: Mapped[bool] = mapped_column(server_default=false())
    teacher_id: Mapped[int | None] = mention_of("teacher")
    decided_at: Mapped[datetime]


class Criterion(Base):
    """An item of a question's rubric, each time that it changes: see `grader.marking.rubric`."""

    __tablename__ = "criterion"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    item_id: Mapped[int] = part_of("item", index=True)
    question: Mapped[str]
    number: Mapped[int]
    share: Mapped[float]
    comment: Mapped[str]
    deducts: Mapped[bool]
    removed: Mapped[bool]
    teacher_id: Mapped[int | None] = mention_of("teacher")
    written_at: Mapped[datetime]


class Comment(Base):
    """Words for one student, on an answer or, with no `submission_id`, on the question."""

    __tablename__ = "comment"
    __table_args__ = (Index(None, "item_id", "student_id"), NEVER_REUSE_IDS)

    id: Mapped[Id]
    item_id: Mapped[int] = part_of("item")
    student_id: Mapped[int] = part_of("student", index=True)
    variant_id: Mapped[int | None]
    question: Mapped[str]
    submission_id: Mapped[int | None]
    text: Mapped[str]
    teacher_id: Mapped[int | None] = mention_of("teacher")
    written_at: Mapped[datetime]


class AnswerGroup(Base):
    """Like answers that a teacher took together, with an example to compare later ones with.

    The example is copied here, so that erasing its author changes nobody else's mark.
    """

    __tablename__ = "answer_group"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    item_id: Mapped[int] = part_of("item", index=True)
    question: Mapped[str]
    answer: Mapped[str | None]
    lang: Mapped[Lang]
    numeric_cell: Mapped[bool]
    data: Mapped[dict[str, Any]]
    carried: Mapped[list[str]]


class GroupMember(Base):
    """An answer that the teacher was shown in a group."""

    __tablename__ = "group_member"

    group_id: Mapped[int] = part_of("answer_group", primary_key=True)
    submission_id: Mapped[int] = mapped_column(primary_key=True)
    student_id: Mapped[int] = part_of("student", index=True)


class GroupRuling(Base):
    """The points, reading and comment of a group, each time that one of them changes."""

    __tablename__ = "group_ruling"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    group_id: Mapped[int] = part_of("answer_group", index=True)
    score: Mapped[float | None]
    read_as: Mapped[str]
    comment: Mapped[str]
    teacher_id: Mapped[int | None] = mention_of("teacher")
    decided_at: Mapped[datetime]


class Floor(Base):
    """The `share` of the scale under which a student's mark does not go. Empty lifts it."""

    __tablename__ = "floor"
    __table_args__ = (Index(None, "assignment_id", "student_id"), NEVER_REUSE_IDS)

    id: Mapped[Id]
    assignment_id: Mapped[int] = part_of("assignment")
    student_id: Mapped[int] = part_of("student", index=True)
    share: Mapped[float | None]
    teacher_id: Mapped[int | None] = mention_of("teacher")
    set_at: Mapped[datetime]


class Relook(Base):
    """A student's request that the teacher look again at the mark of an answer.

    The reply is filled in once, and so is `read_at`, when the student is first shown it.
    """

    __tablename__ = "relook"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    item_id: Mapped[int] = part_of("item", index=True)
    student_id: Mapped[int] = part_of("student", index=True)
    variant_id: Mapped[int | None]
    question: Mapped[str]
    submission_id: Mapped[int | None]
    message: Mapped[str]
    created_at: Mapped[datetime]
    reply: Mapped[str] = mapped_column(default="")
    answered_at: Mapped[datetime | None]
    answered_by: Mapped[int | None] = mention_of("teacher")
    read_at: Mapped[datetime | None]
