"""What a student may know of the answers that they handed in."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import bindparam, or_

from grader.checking import registry
from grader.checking.registry import Widget
from grader.checking.verdict import Step, Verdict
from grader.course.assignments.printings import printings_from
from grader.course.assignments.specs import compiled
from grader.course.assignments.terms import TERMS_COLUMNS, Terms
from grader.course.assignments.variants import VARIANTS
from grader.course.db.database import LARGEST_ID, AnyRow
from grader.course.db.tables import Assignment, Classroom, Item, Spec, Submission, Variant
from grader.course.db.tables.answers import FALLBACKS, FROM_STUDENT, PICTURED
from grader.course.errors import NotFound
from grader.course.grading.outcomes import Outcome
from grader.course.grading.stored_verdict import attempt_from
from grader.course.runtime.services import Services
from grader.course.student.access import known_id
from grader.exercise import Exercise
from grader.language import Lang
from grader.marking.facts import Answer
from grader.marking.numbering import shown_ids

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
    Submission.turn,
    Submission.upload_id,
    Submission.withdrawn_at,
)
_OWN = (
    VARIANTS.with_only_columns(*RECEIPT_COLUMNS, *TERMS_COLUMNS)
    .join(Submission, Submission.variant_id == Variant.id)
    .where(Variant.student_id == bindparam("student"), Assignment.published)
)
_BY_ID = _OWN.where(Submission.id.in_(bindparam("ids", expanding=True)))
_HISTORY = (
    _OWN.add_columns(
        Assignment.title,
        Assignment.lang,
        Assignment.printings,
        Variant.item_id,
        Item.exercise,
        Item.dropped,
        Spec.digest,
        Classroom.zone,
    )
    .where(Submission.id < bindparam("before"), Submission.withdrawn_at.is_(None))
    .where(or_(Submission.answer != "", Submission.damage.is_not(None)))
    .where(Submission.source.not_in(FALLBACKS))
    .order_by(Submission.id.desc())
    .limit(bindparam("limit"))
)


@dataclass(frozen=True, slots=True)
class Receipt:
    """Proof that an answer is stored. `verdict` is None while it is pending or withheld.

    `fresh` is false when a repeated request was given the receipt of the first. The verdict is
    today's, the teacher's points included. `read_as` and `remarks` stand in for a withheld one.
    A `handwritten` answer has no text.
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
    read_as: str = ""
    comment: str = ""
    from_file: bool = False
    remarks: tuple[str, ...] = ()
    handwritten: bool = False
    reread: str = ""
    """What the teacher took the answer for, if the verdict is on that."""

    @property
    def steps(self) -> tuple[Step, ...]:
        """The judgement of each statement of a derivation. It is withheld with the verdict."""
        return self.verdict.steps if self.verdict else ()

    @property
    def judged_text(self) -> str:
        return self.reread or self.answer


@dataclass(frozen=True, slots=True)
class HistoryLine:
    """A receipt, and the work that it belongs to. `shown` is its question's number on paper."""

    receipt: Receipt
    assignment_title: str
    item_id: int
    exercise_title: str
    zone: str
    widget: Widget
    shown: str
    dropped: bool


def _visible(row: AnyRow, terms: Terms, now: datetime) -> dict[str, Any]:
    """Return what the student may know of how an answer was judged."""
    if row.verdict is None or row.outcome == "refused" or row.withdrawn_at:
        return {}
    attempt = attempt_from(row.verdict, Answer(row.answer))
    read_as = attempt.checked.read_as
    if terms.shows_verdicts(now):
        shown = {"verdict": attempt.verdict, "read_as": read_as, "comment": attempt.comments}
        return shown | {"reread": attempt.decision.read_as if attempt.decision else ""}
    if row.outcome in ("unreadable", "fault"):
        return {
            "verdict": replace(attempt.checked, score=0.0, cells=(), steps=(), first_false=None)
        }
    return {"read_as": read_as, "remarks": attempt.checked.remarks}


def receipt_of(row: AnyRow, terms: Terms, now: datetime, *, fresh: bool = True) -> Receipt:
    """Return the receipt in a row that has the RECEIPT_COLUMNS."""
    return Receipt(
        id=row.receipt,
        question=row.question,
        answer="" if row.source in PICTURED else row.answer,
        received_at=row.received_at,
        late=row.source in FROM_STUDENT and terms.is_late(row.received_at),
        state=row.state,
        outcome=row.outcome,
        fresh=fresh,
        from_file=row.source not in FROM_STUDENT,
        handwritten=row.source in PICTURED,
        **_visible(row, terms, now),
    )


def widget_of(exercise: Exercise, question: str) -> Widget:
    """Return how an answer was typed. A new version of the exercise may have lost its question."""
    kinds = (registry.kind(part.kind) for part in exercise.parts if part.id == question)
    return next((kind.widget for kind in kinds), "line")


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
    lines = []
    numbers: dict[int, dict[str, str]] = {}
    for row in sv.fetch(_HISTORY, values):
        exercise = compiled(sv.fetch, row.digest)
        widget = widget_of(exercise, row.question)
        receipt, title = receipt_of(row, Terms.of(row), now), exercise.title(lang or row.lang)
        if row.item_id not in numbers:
            printings = printings_from(sv.fetch, row.printings)
            numbers[row.item_id] = shown_ids(row.exercise, exercise, printings)
        shown = numbers[row.item_id].get(row.question, row.question)
        work = (row.title, row.item_id, title, row.zone)
        lines.append(HistoryLine(receipt, *work, widget, shown, row.question in row.dropped))
    return lines
