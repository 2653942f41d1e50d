"""A student asks the teacher to look again at a mark."""

from sqlalchemy import select, update

from grader.course.db.tables import Mark, Relook
from grader.course.errors import Refused
from grader.course.grading import store
from grader.course.runtime import rate_limits
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.student.exercise_view import current_variant
from grader.course.text import clean_text, is_invisible
from grader.language import Text

MAX_MESSAGE = 2000
REQUESTS = Rate(30, 3600)

NO_MESSAGE = Text("Say why the mark should change.", "Dites pourquoi la note devrait changer.")
NO_MARK = Text(
    "This question has no mark to look at yet.", "Cette question n’a pas encore de note à revoir."
)


def ask(sv: Services, student_id: int, item_id: int, question_id: str, message: str) -> None:
    """Record a request. Another message is added to it; the same one again is not."""
    message = clean_text(message, MAX_MESSAGE)
    if is_invisible(message):
        raise Refused(NO_MESSAGE, "empty")
    opened = current_variant(sv, student_id, item_id)
    opened.check_questions(question_id)
    rate_limits.spend(sv, f"relooks:{student_id}", REQUESTS)
    now = sv.now()
    key = {"item_id": item_id, "student_id": student_id, "question": question_id}
    with sv.transaction() as session:
        store.take(session.connection(), [opened.row.id])
        mark = session.get(Mark, key)
        if not opened.terms.shows_verdicts(now) or mark is None:
            raise Refused(NO_MARK, "no_mark")
        request = {**key, "variant_id": opened.row.id, "message": message}
        if session.scalar(select(Relook.id).filter_by(**request, answered_at=None)) is None:
            session.add(Relook(**request, submission_id=mark.submission_id, created_at=now))


def note_replies_read(sv: Services, student_id: int, item_id: int) -> None:
    """Record that the student has been shown the replies on an exercise."""
    theirs = update(Relook).filter_by(item_id=item_id, student_id=student_id, read_at=None)
    sv.write(theirs.where(Relook.answered_at.is_not(None)).values(read_at=sv.now()), {})
