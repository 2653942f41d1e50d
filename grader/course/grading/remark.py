"""Marks work again after something that a teacher did: a decision, an upload, a regrade."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from types import MappingProxyType
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.assignments.specs import exercise_of
from grader.course.db.database import reader
from grader.course.db.tables import Item, Variant
from grader.course.grading import store, stored_work
from grader.course.grading.store import Cause
from grader.course.grading.stored_work import Place
from grader.course.grading.updates import MarkUpdate, ScoreChange, exercises_of, update_of

# So many are in memory at a time.
VARIANTS_AT_ONCE = 5000
STUDENTS_AT_ONCE = 200

_NONE: Mapping[int, Any] = MappingProxyType({})


def current_variants(
    session: Session,
    assignment_id: int,
    student_ids: Iterable[int] | None = None,
    item_ids: Iterable[int] | None = None,
) -> Sequence[int]:
    """Return the ids of the variants that these students are marked on, or everybody."""
    query = (
        select(Variant.id).join(Item).where(Item.assignment_id == assignment_id, Variant.current)
    )
    if student_ids is not None:
        query = query.where(Variant.student_id.in_(list(student_ids)))
    if item_ids is not None:
        query = query.where(Variant.item_id.in_(list(item_ids)))
    return session.scalars(query.order_by(Variant.student_id, Variant.id)).all()


def _batches(variant_ids: Sequence[int]) -> Iterator[Sequence[int]]:
    for start in range(0, len(variant_ids), VARIANTS_AT_ONCE):
        yield variant_ids[start : start + VARIANTS_AT_ONCE]


def _updates(
    session: Session,
    variant_ids: Sequence[int],
    only: Collection[Place] | None = None,
    specs: Mapping[int, int] = _NONE,
    dropped: Mapping[int, Sequence[str]] = _NONE,
) -> list[MarkUpdate]:
    fetch = reader(session)
    others = {item_id: exercise_of(session, spec_id) for item_id, spec_id in specs.items()}
    return [
        update_of(work, exercises_of(fetch, work) | others, only=only, dropped=dropped)
        for work in stored_work.load(fetch, variant_ids, facts=only is None or bool(only))
    ]


def remark_variants(
    session: Session,
    variant_ids: Sequence[int],
    cause: Cause | None,
    only: Collection[Place] | None = None,
) -> list[MarkUpdate]:
    """Bring marks into line with what this transaction has changed, if need be `only` some.

    Pending answers are left to the live marker, which will find the revision changed and read
    the work again.
    """
    done = []
    for ids in _batches(variant_ids):
        while ids:
            # Marking comes before the lock, so that live answers do not wait for it.
            sound, ids = store.take_unchanged(session.connection(), _updates(session, ids, only))
            store.store(session.connection(), sound, cause)
            done += sound
    return done


def remark(
    session: Session,
    assignment_id: int,
    *,
    now: datetime,
    cause: str,
    student_ids: Iterable[int] | None = None,
    item_ids: Iterable[int] | None = None,
    teacher_id: int | None = None,
    note: str = "",
) -> list[ScoreChange]:
    """Mark again some students or all, on some exercises or all, and return what moved."""
    ids = current_variants(session, assignment_id, student_ids, item_ids)
    updates = remark_variants(session, ids, Cause(cause, now, teacher_id, note))
    return [change for update in updates for change in update.changes()]


def foresee(
    session: Session,
    assignment_id: int,
    *,
    student_ids: Iterable[int] | None = None,
    specs: Mapping[int, int] = _NONE,
    dropped: Mapping[int, Sequence[str]] = _NONE,
) -> Iterator[MarkUpdate]:
    """Yield what marking again would store, if need be with other versions or dropped questions."""
    students = select(Variant.student_id).join(Item).where(Item.assignment_id == assignment_id)
    everybody = sorted(set(session.scalars(students) if student_ids is None else student_ids))
    for start in range(0, len(everybody), STUDENTS_AT_ONCE):
        ids = current_variants(session, assignment_id, everybody[start : start + STUDENTS_AT_ONCE])
        yield from _updates(session, ids, specs=specs, dropped=dropped)
