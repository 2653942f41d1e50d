"""Makes teachers who change the same thing take turns, on either database."""

from sqlalchemy.orm import InstrumentedAttribute, Session

from grader.course.db.database import lock_row
from grader.course.db.tables import Assignment, Classroom, Item, OwnExercise
from grader.course.teaching.access import own_assignment, own_class, own_exercise, own_item


def _hold(session: Session, column: InstrumentedAttribute[str], row_id: int) -> None:
    """Lock a row until the commit, and forget what was read before: it may be out of date."""
    lock_row(session, column, row_id)
    session.expire_all()


def locked_class(session: Session, teacher_id: int, class_id: int) -> Classroom:
    """Return a teacher's class. Its lock stands for its periods, coefficients and absences too."""
    _hold(session, Classroom.name, own_class(session, teacher_id, class_id).id)
    return own_class(session, teacher_id, class_id)


def locked_assignment(session: Session, teacher_id: int, assignment_id: int) -> Assignment:
    """Return a teacher's assignment. Its lock stands for its exercises and extensions too."""
    _hold(session, Assignment.title, own_assignment(session, teacher_id, assignment_id).id)
    return own_assignment(session, teacher_id, assignment_id)


def locked_item(session: Session, teacher_id: int, item_id: int) -> tuple[Assignment, Item]:
    """Return a locked assignment, and this exercise of it."""
    assignment_id = own_item(session, teacher_id, item_id).assignment_id
    assignment = locked_assignment(session, teacher_id, assignment_id)
    return assignment, own_item(session, teacher_id, item_id)


def locked_exercise(session: Session, teacher_id: int, own_id: int) -> OwnExercise:
    """Return an exercise that the teacher wrote."""
    _hold(session, OwnExercise.title, own_exercise(session, teacher_id, own_id).id)
    return own_exercise(session, teacher_id, own_id)
