"""What practice mode adds: the solution, and new data, on demand."""

from sqlalchemy import func, select, update

from grader.course.assignments.variants import add_variants
from grader.course.db.tables import Variant
from grader.course.errors import Forbidden, Refused
from grader.course.grading import remark, store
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

    The old answers and decisions are kept, and their marks go. A double click draws once.
    """
    opened = _practice_variant(sv, student_id, variant_id)
    item_id: int = opened.row.item_id
    now = sv.now()
    if not opened.terms.takes_answers(now):
        raise Refused(CLOSED, "closed")
    rate_limits.spend(sv, f"variants:{student_id}", FRESH_VARIANTS)
    with sv.transaction() as session:
        theirs = remark.current_variants(session, opened.row.assignment_id, [student_id])
        store.take(session.connection(), theirs)
        retiring = update(Variant).filter_by(id=variant_id, current=True).values(current=False)
        if session.scalar(retiring.returning(Variant.id)) is not None:
            rounds = select(func.max(Variant.round)).filter_by(
                item_id=item_id, student_id=student_id
            )
            add_variants(session, item_id, [student_id], session.scalars(rounds).one() + 1, now)
            remark.remark(
                session,
                opened.row.assignment_id,
                now=now,
                cause="new_variant",
                student_ids=[student_id],
                item_ids=[item_id],
            )
    return item_id
