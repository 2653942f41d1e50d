"""Reads the stored totals."""

from collections.abc import Iterable

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.db.tables import Total
from grader.course.grading.stored_work import TotalRow


def totals(
    session: Session, assignment_id: int, student_ids: Iterable[int] | None = None
) -> dict[int, TotalRow]:
    """Return the totals of the students who have a mark. The others are absent, not at zero."""
    query = select(Total.student_id, Total.mark, Total.waiting, Total.earned)
    query = query.where(Total.assignment_id == assignment_id)
    if student_ids is not None:
        query = query.where(Total.student_id.in_(list(student_ids)))
    return {
        row.student_id: TotalRow(row.mark, row.waiting, row.earned)
        for row in session.execute(query)
    }
