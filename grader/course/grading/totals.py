"""Adds marks up into a mark on the assignment's scale."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.assignments.specs import compiled
from grader.course.assignments.terms import points_by_question, weighted
from grader.course.db.database import AnyRow, reader
from grader.course.db.tables import Assignment, Item, Mark, Spec
from grader.marking.assignment import on_scale

# By item, then by question: the points of the questions that count.
Points = Mapping[int, Mapping[str, float]]

SCORES = select(Mark.student_id, Mark.item_id, Mark.question, Mark.score, Mark.needs_teacher)


@dataclass(frozen=True, slots=True)
class Total:
    """`mark` is on the scale, and is provisional while answers are `waiting` for the teacher."""

    points: float
    out_of: float
    mark: float
    waiting: int


def total_of(scores: Iterable[AnyRow], points: Points, scale: float) -> Total | None:
    """Add up one student's rows of SCORES. With none they are absent, which is not zero."""
    counted = [row for row in scores if row.question in points.get(row.item_id, ())]
    if not counted:
        return None
    earned = sum(row.score * points[row.item_id][row.question] for row in counted)
    out_of = sum(sum(questions.values()) for questions in points.values())
    mark = on_scale(earned, out_of, scale)
    return Total(earned, out_of, mark, sum(row.needs_teacher for row in counted))


def totals(
    session: Session, assignment_id: int, student_ids: Iterable[int] | None = None
) -> dict[int, Total]:
    """Return the totals of the students who have a mark."""
    fetch = reader(session)
    scale = session.scalars(select(Assignment.scale).where(Assignment.id == assignment_id)).one()
    items = (
        select(Item.id, Item.points, Item.dropped, Spec.digest)
        .join(Spec, Spec.id == Item.spec_id)
        .where(Item.assignment_id == assignment_id)
    )
    points = {
        row.id: points_by_question(weighted(compiled(fetch, row.digest), row.points, row.dropped))
        for row in fetch(items, {})
    }
    scores = SCORES.where(Mark.item_id.in_(points))
    if student_ids is not None:
        scores = scores.where(Mark.student_id.in_(list(student_ids)))
    by_student = defaultdict(list)
    for row in fetch(scores, {}):
        by_student[row.student_id].append(row)
    return {
        student: total
        for student, rows in by_student.items()
        if (total := total_of(rows, points, scale))
    }
