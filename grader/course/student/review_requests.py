"""A student asks the teacher to look again at a mark."""

from sqlalchemy import select

from grader.course.db.tables import Mark, Relook
from grader.course.errors import Refused
from grader.course.grading import store
from grader.course.runtime import rate_limits
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.student.exercise_view import current_variant
from grader.course.text import clean_text
from grader.language import Text

MAX_MESSAGE = 2000
REQUESTS = Rate(30, 3600)

NO_MARK = Text(
    "This question has no mark to look at yet.", "Cette question n’a pas encore de note à revoir."
)


def ask(sv: Services, student_id: int, item_id: int, question_id: str, message: str) -> None:
    """Record a request. Asking again before the teacher has replied replaces its message."""
    message = clean_text(message, MAX_MESSAGE)
    opened = current_variant(sv, student_id, item_id)
    opened.check_questions(question_id)
    rate_limits.spend(sv, f"relooks:{student_id}", REQUESTS)
    now = sv.now()
    key = {"item_id": item_id, "student_id": student_id, "question": question_id}
    with sv.transaction() as session:
        store.take(session.connection(), [opened.row.id])
        if not opened.terms.shows_verdicts(now) or session.get(Mark, key) is None:
            raise Refused(NO_MARK, "no_mark")
        request = session.scalar(select(Relook).filter_by(**key, answered_at=None))
        if request is None:
            session.add(Relook(**key, message=message, created_at=now))
        else:
            request.message = message
