"""Which marks a platform may be given, as one query over every cell of its gradebooks."""

from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Select, and_, case, or_, select

from grader.course.db.tables import (
    Absence,
    Activity,
    Assignment,
    Classroom,
    Delivery,
    Extension,
    Member,
    Total,
)


def hold(now: datetime) -> ColumnElement[str | None]:
    """Return why a cell has no final mark, or NULL if it has one.

    A mark is withheld while its student cannot see it here: see `Terms.shows_verdicts`.
    Unlike the term's averages (`term.averages.cell_of`), a gradebook follows work that is open.
    """
    is_withheld = or_(
        ~Assignment.published,
        Assignment.opens_at > now,
        and_(Assignment.mode == "exam", Assignment.released_at.is_(None)),
    )
    ruling = (
        select(Absence.ruling)
        .where(Absence.assignment_id == Assignment.id, Absence.student_id == Member.student_id)
        .order_by(Absence.id.desc())
        .limit(1)
        .correlate(Assignment, Member)
    )
    return case(
        (Total.mark.is_(None), "absent"),
        (ruling.scalar_subquery() == "excused", "excused"),
        (is_withheld, "withheld"),
        (Total.waiting > 0, "provisional"),
        (Extension.due_at >= now, "extended"),
    )


def final_mark(now: datetime) -> ColumnElement[float | None]:
    """Return a cell's mark if it is final, or else NULL."""
    return case((hold(now).is_(None), Total.mark))


def cells(*columns: Any) -> Select[*tuple[Any, ...]]:
    """Select a row for each activity and each student of its course."""

    def theirs(table: type[Total | Extension]) -> ColumnElement[bool]:
        return and_(table.assignment_id == Assignment.id, table.student_id == Member.student_id)

    return (
        select(*columns)
        .select_from(Activity)
        .join(Assignment, Assignment.id == Activity.assignment_id)
        .join(Classroom, Classroom.id == Assignment.class_id)
        .join(Member, Member.course_id == Activity.course_id)
        .outerjoin(Total, theirs(Total))
        .outerjoin(Extension, theirs(Extension))
        .outerjoin(
            Delivery, and_(Delivery.activity_id == Activity.id, Delivery.member_id == Member.id)
        )
    )
