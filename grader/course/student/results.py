"""What a student is told of their answers to an exercise.

A page asks after every hand-in, so `latest_results` reads only what that answer bears on.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from typing import Any

from sqlalchemy import BindParameter, and_, bindparam, exists, select

from grader import exercise as exercises
from grader.checking.registry import Widget
from grader.course.assignments.terms import points_by_question, weighted
from grader.course.db.database import AnyRow
from grader.course.db.prepared import Prepared
from grader.course.db.tables import Classroom, Mark, Relook, Submission, Variant
from grader.course.db.tables.answers import FALLBACKS
from grader.course.grading.facts import in_order
from grader.course.grading.stored_verdict import reason_from
from grader.course.runtime.services import Services
from grader.course.student.access import CURRENT_VARIANT, StudentVariant, known_id, opened_variant
from grader.course.student.receipts import RECEIPT_COLUMNS, Receipt, receipt_of, receipts, widget_of
from grader.language import Lang
from grader.marking.reasons import Reason

MARK_COLUMNS = (
    Mark.score,
    Mark.submission_id.label("shown_id"),
    Mark.counted_id,
    Mark.comment,
    Mark.reason,
    Mark.needs_teacher,
)
THEIR_MARK = and_(Mark.item_id == bindparam("item"), Mark.student_id == bindparam("student"))
_THEIR_RELOOK = and_(Relook.item_id == bindparam("item"), Relook.student_id == bindparam("student"))
RELOOKS = select(Relook.__table__).where(_THEIR_RELOOK).order_by(Relook.id)
_AWAITED = select(Submission.question).where(
    Submission.id == bindparam("receipt"), Submission.variant_id == Variant.id
)
_VARIANT = Prepared(
    CURRENT_VARIANT.add_columns(
        Classroom.zone,
        _AWAITED.scalar_subquery().label("awaited"),
        exists().where(_THEIR_RELOOK).label("has_relooks"),
    )
)


@dataclass(frozen=True, slots=True)
class MarkView:
    """Where a question stands. While it is `waiting` for the teacher, the score may yet change.

    `counted_id` is the receipt that earns it. With nothing `handed_in`, there is only a comment.
    """

    score: float
    points: float
    reason: Reason
    comment: str
    counted_id: int | None
    handed_in: bool
    waiting: bool


@dataclass(frozen=True, slots=True)
class QuestionResult:
    """`history` is latest first. `relooks` are the requests to look again, as `Relook` rows."""

    id: str
    widget: Widget
    points: float
    dropped: bool
    attempts_left: int | None
    history: list[Receipt]
    mark: MarkView | None
    relooks: list[AnyRow]


@dataclass(frozen=True, slots=True)
class Results:
    """`variant` holds the references: only its page may be shown."""

    item_id: int
    lang: Lang
    zone: str
    late_penalty: float
    variant: exercises.Variant
    can_submit: bool
    questions: Sequence[QuestionResult]


def question_results(
    opened: StudentVariant,
    now: datetime,
    questions: Sequence[str],
    *,
    submissions: Sequence[AnyRow],
    marks: Sequence[AnyRow],
    relooks: Sequence[AnyRow],
) -> list[QuestionResult]:
    """Sort rows by question, leaving out what is withheld. Submissions come latest first."""
    terms = opened.terms
    shown = {mark.question: mark for mark in marks} if terms.shows_verdicts(now) else {}
    counting = {mark.counted_id for mark in shown.values()}
    history: dict[str, list[Receipt]] = defaultdict(list)
    for _, submission in reversed(in_order(submissions[::-1])):
        receipt = receipt_of(submission, terms, now)
        if submission.source in FALLBACKS:  # As in a mark's reason: last, and only if it counts.
            if receipt.id in counting:
                history[submission.question].insert(0, receipt)
        # A blank cell of the teacher's file is not something that the student handed in.
        elif not (receipt.from_file and (submission.verdict or {}).get("code") == "empty"):
            history[submission.question].append(receipt)
    points = points_by_question(weighted(opened.exercise, opened.row.points, opened.row.dropped))

    def bears(relook: AnyRow) -> bool:
        """A request about earlier values is over, but its reply is still worth reading."""
        return bool(
            terms.mode != "practice" or relook.variant_id == opened.row.id or relook.answered_at
        )

    def result(question: str) -> QuestionResult:
        worth = points.get(question, 0.0)
        used = sum(receipt.outcome == "counted" for receipt in history[question])
        return QuestionResult(
            id=question,
            widget=widget_of(opened.exercise, question),
            points=worth,
            dropped=question not in points,
            attempts_left=None if terms.attempts is None else max(0, terms.attempts - used),
            history=history[question],
            mark=_mark_view(shown[question], worth) if question in shown else None,
            relooks=[relook for relook in relooks if relook.question == question and bears(relook)],
        )

    return [result(question) for question in questions]


def _mark_view(mark: AnyRow, worth: float) -> MarkView:
    reason = reason_from(mark.reason)
    return MarkView(
        score=mark.score,
        points=mark.score * worth,
        reason=reason,
        comment=mark.comment,
        counted_id=mark.counted_id,
        handed_in=mark.shown_id is not None or reason.scored,
        waiting=mark.needs_teacher,
    )


@cache
def _answers(count: int) -> Prepared:
    """Return the query for the answers to `count` questions, each beside its question's mark."""
    questions: list[BindParameter[str]] = [bindparam(f"asked_{place}") for place in range(count)]
    return Prepared(
        select(*RECEIPT_COLUMNS, *MARK_COLUMNS)
        .outerjoin(Mark, and_(THEIR_MARK, Mark.question == Submission.question))
        .where(Submission.variant_id == bindparam("variant"), Submission.question.in_(questions))
        .order_by(Submission.turn.desc())
    )


def latest_results(
    sv: Services,
    student_id: int,
    item_id: int,
    lang: Lang,
    *,
    receipt_id: int | None = None,
    wait: float = 0.0,
) -> Results:
    """Return the answered questions, or only those on which a receipt bears.

    Its verdict is given up to `wait` seconds to come.
    """
    whose: dict[str, Any] = {"item": known_id(item_id), "student": student_id}
    if receipt_id is not None:
        sv.watch.wait([known_id(receipt_id)], wait)
    found, now = sv.fetch(_VARIANT, whose | {"receipt": receipt_id}), sv.now()
    opened = opened_variant(sv, found[0] if found else None, now)
    awaited = opened.row.awaited
    if receipt_id is not None and awaited is None:  # Of an earlier variant, or somebody else's.
        awaited = receipts(sv, student_id, [receipt_id])[0].question
    wanted = [
        part.id
        for part in opened.exercise.parts
        # An error is carried into later marks.
        if awaited in (None, part.id, *opened.exercise.depends_on(part.id))
    ]
    asked = {f"asked_{place}": question for place, question in enumerate(wanted)}
    rows = (
        sv.fetch(_answers(len(wanted)), whose | asked | {"variant": opened.row.id}) if asked else ()
    )
    results = question_results(
        opened,
        now,
        wanted,
        submissions=rows,
        marks=[row for row in rows if row.score is not None],
        relooks=sv.fetch(RELOOKS, whose) if opened.row.has_relooks else (),
    )
    return Results(
        item_id=item_id,
        lang=lang,
        zone=opened.row.zone,
        late_penalty=opened.terms.late_penalty,
        variant=opened.variant,
        can_submit=opened.terms.takes_answers(now),
        questions=[result for result in results if result.history],
    )
