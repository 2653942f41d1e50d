"""A student's access to one of their variants."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import bindparam

from grader import exercise as exercises
from grader.course.assignments.specs import compiled
from grader.course.assignments.terms import Terms
from grader.course.assignments.variants import rebuild
from grader.course.db.database import AnyRow
from grader.course.db.prepared import Prepared
from grader.course.db.tables import Assignment, Variant
from grader.course.errors import NotFound, Refused
from grader.course.grading.store import SEATS
from grader.course.runtime.services import Services
from grader.language import Text

MAX_ID = 2**63 - 1

UNKNOWN_QUESTION = Text(
    "This exercise has no such question. Reload the page.",
    "Cet exercice n’a pas cette question. Rechargez la page.",
)

OWN_SEAT = SEATS.where(
    Variant.id == bindparam("variant"),
    Variant.student_id == bindparam("student"),
    Assignment.published,
)
_OWN_SEAT = Prepared(OWN_SEAT)
CURRENT_SEAT = SEATS.where(
    Variant.item_id == bindparam("item"),
    Variant.student_id == bindparam("student"),
    Variant.current,
    Assignment.published,
)


@dataclass(frozen=True, slots=True)
class Seat:
    """A row of SEATS that the student may see, with its terms and its exercise."""

    row: AnyRow
    terms: Terms
    exercise: exercises.Exercise

    @property
    def variant(self) -> exercises.Variant:
        """The exercise with this student's data."""
        return rebuild(self.exercise, self.row.data)

    def check_questions(self, *questions: str) -> None:
        """Refuse an id that is not one of the exercise's questions."""
        if not set(questions) <= {part.id for part in self.exercise.parts}:
            raise Refused(UNKNOWN_QUESTION, "unknown_question")


def known_id(number: int) -> int:
    """Return an id that came from outside, or raise NotFound if no row could have it."""
    if not 0 < number <= MAX_ID:
        raise NotFound
    return number


def seat_of(sv: Services, row: AnyRow | None, now: datetime) -> Seat:
    """Return the seat in a row of OWN_SEAT. Before the opening, there is none."""
    if row is None:
        raise NotFound
    terms = Terms.of(row)
    if terms.phase(now) == "upcoming":
        raise NotFound
    return Seat(row, terms, compiled(sv.fetch, row.digest))


def own_seat(sv: Services, student_id: int, variant_id: int) -> Seat:
    """Return a student's own variant, in one query."""
    rows = sv.fetch(_OWN_SEAT, {"variant": known_id(variant_id), "student": student_id})
    return seat_of(sv, rows[0] if rows else None, sv.now())


def recent_seat(sv: Services, student_id: int, variant_id: int) -> Seat:
    """Like `own_seat`, as it was up to a minute ago: good enough to type in, not to hand in."""
    seat: Seat | None = sv.recent.get((student_id, variant_id))
    if seat is None:
        seat = own_seat(sv, student_id, variant_id)
        sv.recent.put((student_id, variant_id), seat)
    return seat
