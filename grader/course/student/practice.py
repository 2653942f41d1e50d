"""What practice mode adds: the solution, and new data, on demand."""

from sqlalchemy import delete, update

from grader.course.assignments.variants import add_variants
from grader.course.db.database import reader
from grader.course.db.tables import Decision, Variant
from grader.course.errors import Forbidden, Refused
from grader.course.grading import store
from grader.course.grading.store import Cause, Result
from grader.course.runtime import rate_limits
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.student.access import StudentVariant, own_variant
from grader.language import Text

FRESH_VARIANTS = Rate(30, 600)

PRACTICE_ONLY = Text("This is possible only in practice.", "Ce n’est possible qu’en entraînement.")
CLOSED = Text("This assignment is closed.", "Ce devoir est fermé.")


def _practice_variant(sv: Services, student_id: int, variant_id: int) -> StudentVariant:
    opened = own_variant(sv, student_id, variant_id)
    if opened.terms.mode != "practice":
        raise Forbidden(PRACTICE_ONLY)
    return opened


def reveal_solution(sv: Services, student_id: int, variant_id: int) -> int:
    """Show this variant's solution from now on, and return the id of its item."""
    opened = _practice_variant(sv, student_id, variant_id)
    sv.write(update(Variant).where(Variant.id == variant_id).values(revealed=True), {})
    return int(opened.row.item_id)


def fresh_variant(sv: Services, student_id: int, variant_id: int) -> int:
    """Start an exercise again with new data, and return the id of its item.

    The old answers stay in the history, and their marks go. A double click draws once.
    """
    opened = _practice_variant(sv, student_id, variant_id)
    item_id: int = opened.row.item_id
    now = sv.now()
    if not opened.terms.takes_answers(now):
        raise Refused(CLOSED, "closed")
    rate_limits.spend(sv, f"variants:{student_id}", FRESH_VARIANTS)
    with sv.transaction() as session:
        store.take(session.connection(), [variant_id])
        for copy in store.load(reader(session), [variant_id]):
            if not copy.seat.current:
                continue
            store.store(session.connection(), [Result(copy, {}, {})], Cause("new_variant", now))
            theirs = (Decision.item_id == item_id, Decision.student_id == student_id)
            session.execute(delete(Decision).where(*theirs))
            session.execute(update(Variant).where(Variant.id == variant_id).values(current=False))
            add_variants(session, item_id, [student_id], copy.seat.round + 1, now)
    return item_id
