"""What a term's averages need besides marks."""

from datetime import date, datetime

from sqlalchemy.orm import Mapped

from grader.course.db.tables.base import NEVER_REUSE_IDS, Base, Id, mention_of, part_of


class Period(Base):
    """A part of a class's year. It lasts until the next one starts."""

    __tablename__ = "period"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    class_id: Mapped[int] = part_of("classroom", index=True)
    name: Mapped[str]
    starts_on: Mapped[date]


class Absence(Base):
    """How an assignment counts in one student's average. Rows are added, and the latest holds.

    `ruling` is excused, zero, or empty to take either back.
    """

    __tablename__ = "absence"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Id]
    assignment_id: Mapped[int] = part_of("assignment", index=True)
    student_id: Mapped[int] = part_of("student", index=True)
    ruling: Mapped[str]
    teacher_id: Mapped[int | None] = mention_of("teacher")
    set_at: Mapped[datetime]
