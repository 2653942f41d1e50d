"""A student's own averages and skills, and the practice that is suggested to them."""

from dataclasses import dataclass

from grader.course.db.tables import Student
from grader.course.errors import Forbidden
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.term import skills, suggestions, table
from grader.course.term.skills import Trend
from grader.course.term.suggestions import Suggestion
from grader.course.term.table import Table
from grader.exercise import Exercise, load_from_bank
from grader.language import Lang, Text

TRIES = Rate(60, 60)

NOT_OFFERED = Text(
    "This exercise is not among those suggested to you just now.",
    "Cet exercice ne fait pas partie de ceux qui vous sont conseillés en ce moment.",
)


@dataclass(frozen=True, slots=True)
class Progress:
    """All three are made of marks that the student may see."""

    table: Table
    trends: list[Trend]
    suggestions: list[Suggestion]


def of_student(sv: Services, student_id: int, lang: Lang) -> Progress:
    """Return a student's year."""
    with sv.transaction() as session:
        own = table.for_student(session, session.get_one(Student, student_id), sv.now())
        trends = skills.trends_of(session, own)[student_id]
        return Progress(own, trends, suggestions.suggest(session, own, trends, lang, sv.now()))


def suggested_exercise(sv: Services, student_id: int, exercise_id: str, lang: Lang) -> Exercise:
    """Return an exercise of the bank, solutions included, only while it is suggested."""
    sv.throttle.spend(f"suggested:{student_id}", TRIES)
    if not any(one.bank_id == exercise_id for one in of_student(sv, student_id, lang).suggestions):
        raise Forbidden(NOT_OFFERED)
    return load_from_bank(exercise_id)
