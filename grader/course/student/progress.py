"""A student's own averages and skills, and the practice that is suggested to them."""

from grader.course.db.tables import Student
from grader.course.errors import Forbidden
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.term import table
from grader.course.term.progress import Progress, progress_of
from grader.exercise import Exercise, load_from_bank
from grader.language import Lang, Text

TRIES = Rate(60, 60)

NOT_OFFERED = Text(
    "This exercise is not among those suggested to you just now.",
    "Cet exercice ne fait pas partie de ceux qui vous sont conseillés en ce moment.",
)


def of_student(sv: Services, student_id: int, lang: Lang) -> Progress:
    """Return a student's year, made only of marks that they may see."""
    with sv.transaction() as session:
        own = table.for_student(session, session.get_one(Student, student_id), sv.now())
        return progress_of(session, own, lang, sv.now())


def suggested_exercise(sv: Services, student_id: int, exercise_id: str, lang: Lang) -> Exercise:
    """Return an exercise of the bank, solutions included, only while it is suggested."""
    sv.throttle.spend(f"suggested:{student_id}", TRIES)
    if not any(one.bank_id == exercise_id for one in of_student(sv, student_id, lang).suggestions):
        raise Forbidden(NOT_OFFERED)
    return load_from_bank(exercise_id)
