"""What a student may know of the answers that they handed in."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Literal

from sqlalchemy import bindparam

from grader.checking.verdict import Verdict
from grader.course.assignments.specs import compiled
from grader.course.assignments.terms import TERMS_COLUMNS, Terms
from grader.course.db.database import LARGEST_ID, AnyRow
from grader.course.db.tables import Assignment, Classroom, Spec, Submission, Variant
from grader.course.errors import NotFound
from grader.course.grading.store import VARIANTS
from grader.course.grading.stored_verdict import Judgement, Outcome
from grader.course.runtime.services import Services
from grader.course.student.access import known_id
from grader.language import Lang

MAX_AT_ONCE = 200

RECEIPT_COLUMNS = (
    Submission.id.label("receipt"),
    Submission.question,
    Submission.answer,
    Submission.received_at,
    Submission.source,
    Submission.state,
    Submission.outcome,
    Submission.verdict,
)
_OWN = (
    VARIANTS.with_only_columns(*RECEIPT_COLUMNS, *TERMS_COLUMNS)
    .join(Submission, Submission.variant_id == Variant.id)
    .where(Variant.student_id == bindparam("student"), Assignment.published)
)
_BY_ID = _OWN.where(Submission.id.in_(bindparam("ids", expanding=True)))
_HISTORY = (
    _OWN.add_columns(
        Assignment.title, Assignment.lang, Variant.item_id, Spec.digest, Classroom.zone
    )
    .where(Submission.id < bindparam("before"))
    .order_by(Submission.id.desc())
    .limit(bindparam("limit"))
)


@dataclass(frozen=True, slots=True)
class Receipt:
    """Proof that an answer is stored. `verdict` is None while it is pending or withheld.

    `fresh` is false when a repeated request was given the receipt of the first.
    """

    id: int
    question: str
    answer: str
    received_at: datetime
    late: bool
    state: Literal["pending", "marked", "failed"] = "pending"
    outcome: Outcome | None = None
    verdict: Verdict | None = None
    fresh: bool = True


@dataclass(frozen=True, slots=True)
class HistoryLine:
    """A receipt, and the work that it belongs to."""

    receipt: Receipt
    assignment_title: str
    item_id: int
    exercise_title: str
    zone: str


def _visible_verdict(row: AnyRow, terms: Terms, now: datetime) -> Verdict | None:
    if row.verdict is None or row.outcome == "refused":
        return None
    verdict = Judgement.from_json(row.verdict).verdict
    if row.outcome in ("unreadable", "fault"):
        # It was free, so it must not tell which cells of a table are right.
        return replace(verdict, score=0.0, cells=())
    return verdict if terms.shows_verdicts(now) else None


def receipt_of(row: AnyRow, terms: Terms, now: datetime, *, fresh: bool = True) -> Receipt:
    """Return the receipt in a row that has the RECEIPT_COLUMNS."""
    return Receipt(
        id=row.receipt,
        question=row.question,
        answer=row.answer,
        received_at=row.received_at,
        late=row.source == "online" and terms.is_late(row.received_at),
        state=row.state,
        outcome=row.outcome,
        verdict=_visible_verdict(row, terms, now),
        fresh=fresh,
    )


def receipts(sv: Services, student_id: int, ids: Sequence[int], wait: float = 0.0) -> list[Receipt]:
    """Return a student's receipts, giving those that are pending up to `wait` seconds."""
    wanted = [known_id(number) for number in ids[:MAX_AT_ONCE]]
    rows = {row.receipt: row for row in sv.fetch(_BY_ID, {"student": student_id, "ids": wanted})}
    if len(rows) < len(set(wanted)):
        raise NotFound
    if wait > 0 and (pending := [key for key in rows if rows[key].state == "pending"]):
        sv.watch.wait(pending, wait)
        return receipts(sv, student_id, wanted)
    now = sv.now()
    return [receipt_of(rows[key], Terms.of(rows[key]), now) for key in wanted]


def history(
    sv: Services,
    student_id: int,
    before_id: int | None = None,
    limit: int = 50,
    lang: Lang | None = None,
) -> list[HistoryLine]:
    """Return a page of all that a student has handed in, latest first."""
    before = known_id(before_id or LARGEST_ID)
    values = {"student": student_id, "before": before, "limit": min(limit, MAX_AT_ONCE)}
    now = sv.now()
    return [
        HistoryLine(
            receipt_of(row, Terms.of(row), now),
            row.title,
            row.item_id,
            compiled(sv.fetch, row.digest).title(lang or row.lang),
            row.zone,
        )
        for row in sv.fetch(_HISTORY, values)
    ]
