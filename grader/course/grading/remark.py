"""Recomputes marks after something that a teacher did: a decision, an upload, a regrade."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import and_, func, select
from sqlalchemy.orm import Session

from grader.course.assignments.specs import exercise_of
from grader.course.assignments.terms import weighted
from grader.course.assignments.variants import ensure_variants
from grader.course.db.batches import insert_all
from grader.course.db.database import reader
from grader.course.db.tables import Decision, Item, Submission, Variant
from grader.course.errors import NotFound
from grader.course.grading import store
from grader.course.grading.store import Cause, Move, Result
from grader.course.grading.tally import tally
from grader.course.text import storable
from grader.language import Lang
from grader.marking import assignment as marking

__all__ = ["Move", "UploadedAnswer", "add_uploaded", "dry_run", "remark"]

# Databases bound the number of values in a statement.
VARIANTS_AT_ONCE = 5000


@dataclass(frozen=True, slots=True)
class UploadedAnswer:
    """A cell of a spreadsheet, matched to its student and question."""

    item_id: int
    student_id: int
    question: str
    answer: str
    damage: str | None = None
    numeric_cell: bool = False


def _items(
    session: Session,
    assignment_id: int,
    specs: Mapping[int, int] | None = None,
    dropped: Mapping[int, Iterable[str]] | None = None,
) -> dict[int, marking.Item]:
    """Compile an assignment's exercises, which is slow and so comes before any lock."""
    return {
        item.id: weighted(
            exercise_of(session, (specs or {}).get(item.id, item.spec_id)),
            item.points,
            (dropped or {}).get(item.id, item.dropped),
        )
        for item in session.scalars(select(Item).where(Item.assignment_id == assignment_id)).all()
    }


def _batches(
    session: Session, item_ids: Iterable[int], student_ids: Iterable[int] | None
) -> Iterator[Sequence[int]]:
    current = select(Variant.id).where(Variant.item_id.in_(item_ids), Variant.current)
    if student_ids is not None:
        current = current.where(Variant.student_id.in_(list(student_ids)))
    ids = session.scalars(current.order_by(Variant.id)).all()
    for start in range(0, len(ids), VARIANTS_AT_ONCE):
        yield ids[start : start + VARIANTS_AT_ONCE]


def _tally(session: Session, ids: Sequence[int], items: Mapping[int, marking.Item]) -> list[Result]:
    loaded = store.load(reader(session), ids)
    return [tally(copy, items[copy.seat.item_id], afresh=True) for copy in loaded]


def _seat_the_decided(session: Session, item_ids: Iterable[int], now: datetime) -> None:
    """A teacher may score a student who never opened the exercise, and so has no variant."""
    theirs = and_(Variant.item_id == Decision.item_id, Variant.student_id == Decision.student_id)
    unseated = (
        select(Decision.item_id, Decision.student_id)
        .outerjoin(Variant, theirs)
        .where(Decision.item_id.in_(item_ids), Variant.id.is_(None))
    )
    students = defaultdict(set)
    for item_id, student_id in session.execute(unseated).all():
        students[item_id].add(student_id)
    for item_id, student_ids in students.items():
        ensure_variants(session, item_id, student_ids, now)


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
) -> list[Move]:
    """Bring marks into line with what this transaction has changed, and return what moved.

    Pending answers are left to the live marker, which will find the revision changed and read
    the copy again.
    """
    items = _items(session, assignment_id)
    chosen = list(items if item_ids is None else items.keys() & set(item_ids))
    _seat_the_decided(session, chosen, now)
    why = Cause(cause, now, teacher_id, note)
    moves = []
    for ids in _batches(session, chosen, student_ids):
        # Marking comes before the lock, so that live answers do not wait for it.
        results = _tally(session, ids, items)
        sound, stale = store.take_unchanged(session.connection(), results)
        if stale:
            sound += _tally(session, stale, items)
        moves += store.store(session.connection(), sound, why)
    return moves


def dry_run(
    session: Session,
    assignment_id: int,
    *,
    student_ids: Iterable[int] | None = None,
    specs: Mapping[int, int] | None = None,
    dropped: Mapping[int, Iterable[str]] | None = None,
) -> list[Move]:
    """Return what would move with other versions or dropped questions, both by item."""
    items = _items(session, assignment_id, specs, dropped)
    return [
        move
        for ids in _batches(session, list(items), student_ids)
        for result in _tally(session, ids, items)
        for move in result.moves()
    ]


def add_uploaded(
    session: Session,
    assignment_id: int,
    upload_id: int,
    answers: Iterable[UploadedAnswer],
    *,
    lang: Lang,
    now: datetime,
) -> None:
    """Store answers from a file, each question's oldest first. `remark` must follow."""
    items = _items(session, assignment_id)
    by_item = defaultdict(list)
    for answer in answers:
        by_item[answer.item_id].append(answer)
    if not by_item.keys() <= items.keys():
        raise NotFound
    rows = []
    for item_id, cells in by_item.items():
        variants = ensure_variants(session, item_id, {cell.student_id for cell in cells}, now)
        last_turns = (
            select(Submission.variant_id, func.max(Submission.turn))
            .where(Submission.variant_id.in_([variant.id for variant in variants.values()]))
            .group_by(Submission.variant_id)
        )
        turns = {row[0]: row[1] for row in session.execute(last_turns)}
        order = {part.id: place for place, part in enumerate(items[item_id].exercise.parts)}
        for cell in sorted(cells, key=lambda cell: order.get(cell.question, len(order))):
            variant_id = variants[cell.student_id].id
            turns[variant_id] = turns.get(variant_id, -1) + 1
            rows.append(
                {
                    "variant_id": variant_id,
                    "turn": turns[variant_id],
                    "question": cell.question,
                    "answer": storable(cell.answer),
                    "lang": lang,
                    "received_at": now,
                    "source": "upload",
                    "upload_id": upload_id,
                    "damage": cell.damage or None,
                    "numeric_cell": cell.numeric_cell,
                    "state": "marked",
                    "tries": 0,
                }
            )
    insert_all(session.connection(), Submission, rows)
