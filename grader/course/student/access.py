"""A student's access to one of their variants."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import bindparam

from grader import exercise as exercises
from grader.course.assignments.specs import compiled
from grader.course.assignments.terms import Terms
from grader.course.assignments.variants import VARIANTS, rebuild
from grader.course.db.database import LARGEST_ID, AnyRow
from grader.course.db.prepared import Prepared
from grader.course.db.tables import Assignment, Variant
from grader.course.errors import NotFound, Refused
from grader.course.runtime.services import Services
from grader.language import Text

UNKNOWN_QUESTION = Text(
    "This exercise has no such question. Reload the page.",
    "Cet exercice n’a pas cette question. Rechargez la page.",
)

OWN_VARIANT = VARIANTS.where(
    Variant.id == bindparam("variant"),
    Variant.student_id == bindparam("student"),
    Assignment.published,
)
_OWN_VARIANT = Prepared(OWN_VARIANT)
CURRENT_VARIANT = VARIANTS.where(
    Variant.item_id == bindparam("item"),
    Variant.student_id == bindparam("student"),
    Variant.current,
    Assignment.published,
)


@dataclass(frozen=True, slots=True)
class StudentVariant:
    """A row of VARIANTS that the student may see, with its terms and its exercise."""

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
    if not 0 < number <= LARGEST_ID:
        raise NotFound
    return number


def opened_variant(sv: Services, row: AnyRow | None, now: datetime) -> StudentVariant:
    """Return the variant in a row of OWN_VARIANT. Before the opening, there is none."""
    if row is None:
        raise NotFound
    terms = Terms.of(row)
    if terms.phase(now) == "upcoming":
        raise NotFound
    return StudentVariant(row, terms, compiled(sv.fetch, row.digest))


def own_variant(sv: Services, student_id: int, variant_id: int) -> StudentVariant:
    """Return a student's own variant, in one query."""
    rows = sv.fetch(_OWN_VARIANT, {"variant": known_id(variant_id), "student": student_id})
    return opened_variant(sv, rows[0] if rows else None, sv.now())


def recent_variant(sv: Services, student_id: int, variant_id: int) -> StudentVariant:
    """Like `own_variant`, as it was up to a minute ago: good enough to type in, not to hand in."""
    opened: StudentVariant | None = sv.recent.get((student_id, variant_id))
    if opened is None:
        opened = own_variant(sv, student_id, variant_id)
        sv.recent.put((student_id, variant_id), opened)
    return opened
