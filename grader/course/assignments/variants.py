"""Each student's data: drawn once, stored, and never drawn again."""

from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from functools import lru_cache

from sqlalchemy import and_, select
from sqlalchemy.orm import Session

from grader import exercise as exercises
from grader.course.assignments.specs import exercise_of
from grader.course.assignments.terms import TERMS_COLUMNS
from grader.course.db.database import insert_ignoring
from grader.course.db.tables import Assignment, Classroom, Extension, Item, Spec, Variant
from grader.marking.handout import seed_for

# A variant with its exercise and the terms on which its student sits it.
VARIANTS = (
    select(
        Variant.id,
        Variant.item_id,
        Variant.student_id,
        Variant.round,
        Variant.current,
        Variant.data,
        Variant.revision,
        Variant.revealed,
        Item.assignment_id,
        Item.points,
        Item.dropped,
        Spec.digest,
        Assignment.policy,
        Assignment.lang.label("assignment_lang"),
        *TERMS_COLUMNS,
    )
    .select_from(Variant)
    .join(Item, Item.id == Variant.item_id)
    .join(Spec, Spec.id == Item.spec_id)
    .join(Assignment, Assignment.id == Item.assignment_id)
    .join(Classroom, Classroom.id == Assignment.class_id)
    .outerjoin(
        Extension,
        and_(Extension.assignment_id == Assignment.id, Extension.student_id == Variant.student_id),
    )
)


def _values_for(exercise: exercises.Exercise, seed: str) -> dict[str, str]:
    """A student gets the nominal data when no variant can be drawn. The teacher is warned."""
    try:
        return exercise.draw(seed).values
    except exercises.SpecError:
        return exercise.draw(None).values


def add_variants(
    session: Session, item_id: int, student_ids: Iterable[int], round: int, now: datetime
) -> None:
    """Draw and store a round of variants. Where a racing request stored one first, it stays."""
    spec_id, secret = session.execute(
        select(Item.spec_id, Assignment.secret)
        .join(Assignment, Assignment.id == Item.assignment_id)
        .where(Item.id == item_id)
    ).one()
    exercise = exercise_of(session, spec_id)
    seeds = {student: seed_for(secret, str(student), round) for student in sorted(student_ids)}
    rows = [
        {
            "item_id": item_id,
            "student_id": student,
            "round": round,
            "seed": seed,
            "data": _values_for(exercise, str(seed)),
            "spec_id": spec_id,
            "created_at": now,
        }
        for student, seed in seeds.items()
    ]
    session.execute(insert_ignoring(session, Variant), rows)


def ensure_variants(
    session: Session, item_id: int, student_ids: Iterable[int], now: datetime | None = None
) -> dict[int, Variant]:
    """Return these students' current variants, drawing those that are missing."""
    wanted = set(student_ids)
    current = select(Variant).where(
        Variant.item_id == item_id, Variant.student_id.in_(wanted), Variant.current
    )
    found = {variant.student_id: variant for variant in session.scalars(current)}
    if missing := wanted - found.keys():
        add_variants(session, item_id, missing, 0, now or datetime.now(UTC))
        found = {variant.student_id: variant for variant in session.scalars(current)}
    return found


def rebuild(exercise: exercises.Exercise, data: Mapping[str, str]) -> exercises.Variant:
    """Return the variant with these frozen values, and keep what it has computed for next time."""
    return _rebuild(exercise, tuple(data.items()))


@lru_cache(maxsize=4096)
def _rebuild(exercise: exercises.Exercise, data: tuple[tuple[str, str], ...]) -> exercises.Variant:
    return exercise.variant(dict(data))


def thaw(session: Session, variant: Variant, spec_id: int) -> exercises.Variant:
    """Return a stored variant under a version of its exercise."""
    return rebuild(exercise_of(session, spec_id), variant.data)
