"""Keeps a student's handwritten answers in line with their pictures.

Each photo is an answer to the questions that it is about. The scanned pages make one answer to
each question, named after them all: with one page more it is another answer, which the teacher
has yet to see, and with the same pages again, their decision on it holds again.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from grader.course.assignments.specs import exercise_of
from grader.course.assignments.variants import ensure_variants
from grader.course.db.database import insert_ignoring
from grader.course.db.tables import Assignment, Item, Submission, Variant
from grader.course.db.tables.answers import PICTURED
from grader.course.grading import remark, store
from grader.course.grading.store import Cause
from grader.course.grading.stored_work import Place
from grader.course.pictures import evidence
from grader.course.pictures.evidence import Evidence
from grader.language import Lang

# Nothing is read in a handwritten answer, so it never waits in the live lane.
_HANDWRITTEN = {"damage": "handwritten", "numeric_cell": False, "state": "marked", "tries": 0}


class _Row(NamedTuple):
    """The columns that tell one handwritten answer from another."""

    variant_id: int
    question: str
    source: str
    answer: str


def places_of(session: Session, assignment_id: int) -> list[Place]:
    """Return every question of an assignment, in order."""
    items = select(Item).filter_by(assignment_id=assignment_id).order_by(Item.position, Item.id)
    return [
        (item.id, part.id)
        for item in session.scalars(items).all()
        for part in exercise_of(session, item.spec_id).parts
    ]


def _answered(session: Session, variant_ids: Sequence[int]) -> list[Place]:
    """Return the questions with a handwritten answer, which stands even if one is left out."""
    answered = select(Variant.item_id, Submission.question).join(Submission).distinct()
    standing = Submission.source.in_(PICTURED), Submission.withdrawn_at.is_(None)
    rows = session.execute(answered.where(Variant.id.in_(variant_ids), *standing))
    return [(item_id, question) for item_id, question in rows]


def lock(
    session: Session, assignment_id: int, student_ids: Collection[int], now: datetime
) -> Sequence[int]:
    """Hold these students' work until the commit, and return the ids of their variants."""
    for item_id in session.scalars(select(Item.id).filter_by(assignment_id=assignment_id)).all():
        ensure_variants(session, item_id, student_ids, now)
    variant_ids = remark.current_variants(session, assignment_id, student_ids)
    store.take(session.connection(), variant_ids)
    return variant_ids


def follow(
    session: Session, assignment_id: int, student_ids: Collection[int], cause: Cause
) -> None:
    """Add and withdraw answers, and mark again. Call it when these students' pictures change."""
    session.flush()
    variant_ids = lock(session, assignment_id, student_ids, cause.at)
    places = [*places_of(session, assignment_id), *_answered(session, variant_ids)]
    found = evidence.gather(session, assignment_id, dict.fromkeys(places), student_ids)
    variants = select(Variant.id, Variant.item_id, Variant.student_id)
    wanted: dict[_Row, datetime] = {}
    for variant in session.execute(variants.where(Variant.id.in_(variant_ids))):
        for (item_id, question), one in found.get(variant.student_id, {}).items():
            for source, name, at in _answers(one, cause.at) if item_id == variant.item_id else ():
                wanted[_Row(variant.id, question, source, name)] = at
    lang = session.get_one(Assignment, assignment_id).lang
    changed: set[int] = set()
    # A typed answer takes no lock, and may take the turn of one of ours: that one goes in again.
    while more := _replace(session, variant_ids, wanted, lang, cause.at):
        changed |= more
    remark.remark_variants(session, sorted(changed), cause)


def photo_name(picture_id: int) -> str:
    """Return the text of the answer that a photo stands for."""
    return f"photo {picture_id}"


def _answers(found: Evidence, now: datetime) -> Iterator[tuple[str, str, datetime]]:
    """Yield the source, the text and the time of each answer to one question."""
    for image in sorted(found.pages, key=lambda image: image.id):
        if image.kind == "photo":
            yield "photo", photo_name(image.id), image.at
    if found.paper:
        yield "gap" if found.may_be_empty else "paper", found.paper, now


def _replace(
    session: Session,
    variant_ids: Sequence[int],
    wanted: Mapping[_Row, datetime],
    lang: Lang,
    now: datetime,
) -> set[int]:
    """Write the difference, and return the variants that had one."""
    columns = (getattr(Submission, name) for name in _Row._fields)
    stored = select(Submission.id, Submission.turn, Submission.withdrawn_at, *columns)
    turns, standing = dict.fromkeys(variant_ids, -1), {}
    for ref, turn, withdrawn_at, *rest in session.execute(
        stored.where(Submission.variant_id.in_(variant_ids))
    ):
        row = _Row(*rest)
        turns[row.variant_id] = max(turn, turns[row.variant_id])
        if row.source in PICTURED and withdrawn_at is None:
            standing[row] = ref
    if stale := [ref for row, ref in standing.items() if row not in wanted]:
        session.execute(update(Submission).where(Submission.id.in_(stale)).values(withdrawn_at=now))
    fresh = []
    for row in (row for row in wanted if row not in standing):
        turns[row.variant_id] += 1
        arrival = {"turn": turns[row.variant_id], "received_at": wanted[row], "lang": lang}
        fresh.append(row._asdict() | arrival | _HANDWRITTEN)
    if fresh:
        session.execute(insert_ignoring(session, Submission), fresh)
    return {row.variant_id for row in standing.keys() ^ wanted.keys()}
