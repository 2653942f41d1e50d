"""Changes of points or of the scale, which move marks though no score changes."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime

from sqlalchemy import insert, select
from sqlalchemy.orm import Session

from grader.course.db.tables import Item, MarkChange
from grader.course.grading import totals


@contextmanager
def reweighing(
    session: Session, assignment_id: int, teacher_id: int, now: datetime
) -> Iterator[None]:
    """Record the marks that the block moves by changing points or the scale, and no score.

    These rows of the history name no question, and hold whole marks in place of scores.
    """
    before = totals.totals(session, assignment_id)
    yield
    session.flush()
    after = totals.totals(session, assignment_id)
    moved = [key for key in before if key in after and before[key].mark != after[key].mark]
    if moved:
        shared = {
            "item_id": session.scalar(select(Item.id).filter_by(assignment_id=assignment_id)),
            "question": "",
            "cause": "weights",
            "teacher_id": teacher_id,
            "changed_at": now,
        }
        rows = [
            {"student_id": key, "old_score": before[key].mark, "new_score": after[key].mark}
            for key in moved
        ]
        session.execute(insert(MarkChange), [shared | row for row in rows])
