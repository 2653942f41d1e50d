"""Stored variants, as the sheets that the marking library and the PDFs work from."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import Session

from grader.course.assignments.variants import ensure_variants
from grader.course.db.tables import Spec, Student, Variant
from grader.course.grading import store
from grader.course.teaching.plans import Plan, as_candidate
from grader.exercise import parse_exercise
from grader.marking.handout import Handout, Sheet

# In place of a seed, for a variant that holds the exercise's nominal data.
NOMINAL = -1


def _sheets(
    session: Session, plan: Plan, students: Sequence[Student], which: ColumnElement[bool]
) -> dict[int, Sheet]:
    keys = {item.id: item.exercise for item in plan.items}
    rows = select(Variant.student_id, Variant.item_id, Variant.seed, Variant.data, Variant.spec_id)
    rows = rows.where(Variant.item_id.in_(keys), which)
    theirs = rows.where(Variant.student_id.in_([student.id for student in students]))
    found = defaultdict(list)
    for row in session.execute(theirs.order_by(Variant.item_id)):
        found[row.student_id].append(row)
    shown = {row.spec_id for variants in found.values() for row in variants}
    versions = {
        spec.id: parse_exercise(spec.text, f"{spec.name}.yaml").version
        for spec in session.scalars(select(Spec).where(Spec.id.in_(shown)))
    }
    return {
        student.id: Sheet(
            as_candidate(student),
            next(row.seed for row in variants if row.seed != NOMINAL),
            {keys[row.item_id]: row.data for row in variants},
            {keys[row.item_id]: versions[row.spec_id] for row in variants},
        )
        for student in students
        if (variants := found[student.id]) and any(row.seed != NOMINAL for row in variants)
    }


def marked_on(session: Session, plan: Plan, students: Sequence[Student]) -> dict[int, Sheet]:
    """Return the data that each student is marked on, unless it is nominal or not drawn yet."""
    return _sheets(session, plan, students, Variant.current.is_(True))


def handed_out(session: Session, plan: Plan, students: Sequence[Student]) -> Handout:
    """Return the sheets that have been printed or opened. Those never change."""
    first = _sheets(session, plan, students, Variant.round == 0)
    return Handout(plan.assignment.secret, tuple(first.values()))


def hand_out(session: Session, plan: Plan, students: Sequence[Student], now: datetime) -> Handout:
    """Draw the variants that are missing, and return these students' sheets."""
    for item in plan.items:
        ensure_variants(session, item.id, [student.id for student in students], now)
    return handed_out(session, plan, students)


def lock(
    session: Session, plan: Plan, student_ids: Sequence[int], now: datetime
) -> dict[tuple[int, int], list[Variant]]:
    """Hold these students' variants until the commit; return their rounds by item and student."""
    for item in plan.items:
        ensure_variants(session, item.id, student_ids, now)
    theirs = (Variant.item_id.in_(plan.item_ids().values()), Variant.student_id.in_(student_ids))
    store.take(session.connection(), session.scalars(select(Variant.id).where(*theirs)).all())
    rounds = defaultdict(list)
    fresh = select(Variant).where(*theirs).execution_options(populate_existing=True)
    for variant in session.scalars(fresh.order_by(Variant.round)):
        rounds[variant.item_id, variant.student_id].append(variant)
    return rounds


def variant_with(
    session: Session,
    rounds: list[Variant],
    seed: int,
    data: Mapping[str, str],
    spec_id: int,
    now: datetime,
) -> Variant:
    """Return the student's variant that has this data, adding one to their `rounds` if need be."""
    found = next((variant for variant in reversed(rounds) if variant.data == data), None)
    if found is None:
        last = rounds[-1]
        found = Variant(
            item_id=last.item_id,
            student_id=last.student_id,
            round=last.round + 1,
            current=False,
            seed=seed,
            data=dict(data),
            spec_id=spec_id,
            created_at=now,
        )
        session.add(found)
        session.flush()
        rounds.append(found)
    return found
