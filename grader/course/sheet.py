"""An exercise as one student may see it now."""

from collections import defaultdict
from dataclasses import dataclass

from sqlalchemy import bindparam, select

from grader import exercise as exercises
from grader.course import coursework
from grader.course.copies import SEATS
from grader.course.coursework import AssignmentView
from grader.course.database import AnyRow
from grader.course.errors import NotFound
from grader.course.receipts import RECEIPT_COLUMNS, Receipt, receipt_of
from grader.course.rules import points_by_question, weighted
from grader.course.seats import Seat, known_id, seat_of
from grader.course.services import Services
from grader.course.tables import Assignment, Draft, Item, Mark, Relook, Submission, Variant
from grader.course.variants import ensure_variants
from grader.language import Lang

_CURRENT = SEATS.where(
    Variant.item_id == bindparam("item"),
    Variant.student_id == bindparam("student"),
    Variant.current,
    Assignment.published,
)
_HISTORY = (
    select(*RECEIPT_COLUMNS)
    .where(Submission.variant_id == bindparam("variant"))
    .order_by(Submission.turn.desc())
)
_DRAFTS = select(Draft.__table__).where(Draft.variant_id == bindparam("variant"))
_MARKS = select(Mark.__table__).where(
    Mark.item_id == bindparam("item"), Mark.student_id == bindparam("student")
)
_RELOOKS = (
    select(Relook.__table__)
    .where(Relook.item_id == bindparam("item"), Relook.student_id == bindparam("student"))
    .order_by(Relook.id)
)


@dataclass(frozen=True, slots=True)
class MarkView:
    """Where a question stands. While it is `waiting` for the teacher, the score may yet rise."""

    score: float
    points: float
    status: str
    feedback: str
    comment: str
    late: bool
    by_teacher: bool
    waiting: bool


@dataclass(frozen=True, slots=True)
class QuestionView:
    """`draft` is what the box should hold: the latest text, handed in or not.

    `history` is latest first. `relook` is the latest request to look again, a row of `Relook`.
    """

    id: str
    points: float
    dropped: bool
    draft: str
    attempts_left: int | None
    history: list[Receipt]
    mark: MarkView | None
    relook: AnyRow | None


@dataclass(frozen=True, slots=True)
class Sheet:
    """`variant` holds the references: only its page may be shown, unless `show_solution`."""

    assignment: AssignmentView
    item_id: int
    variant_id: int
    lang: Lang
    variant: exercises.Variant
    can_submit: bool
    show_verdicts: bool
    show_solution: bool
    can_reveal: bool
    can_renew: bool
    questions: list[QuestionView]


def current_seat(sv: Services, student_id: int, item_id: int) -> Seat:
    """Return a student's variant of an item, which is drawn the first time they ask."""
    whose = {"item": known_id(item_id), "student": student_id}
    rows = sv.fetch(_CURRENT, whose)
    if not rows:
        parent = sv.fetch(select(Item.assignment_id).where(Item.id == item_id))
        if not parent or not coursework.assignment(sv, student_id, parent[0][0]).items:
            raise NotFound
        with sv.transaction() as session:
            ensure_variants(session, item_id, [student_id], sv.now())
        rows = sv.fetch(_CURRENT, whose)
    return seat_of(sv, rows[0] if rows else None, sv.now())


def open_sheet(sv: Services, student_id: int, item_id: int, lang: Lang | None = None) -> Sheet:
    """Return an exercise with the student's data, answers and marks."""
    seat = current_seat(sv, student_id, item_id)
    assignment = coursework.assignment(sv, student_id, seat.row.assignment_id, lang)
    now, terms = sv.now(), seat.terms
    practice = terms.mode == "practice"
    return Sheet(
        assignment=assignment,
        item_id=item_id,
        variant_id=seat.row.id,
        lang=lang or assignment.lang,
        variant=seat.variant,
        can_submit=terms.takes_answers(now),
        show_verdicts=terms.shows_verdicts(now),
        show_solution=seat.row.revealed if practice else terms.is_returned(now),
        can_reveal=practice and not seat.row.revealed,
        can_renew=practice and terms.takes_answers(now),
        questions=_questions(sv, seat),
    )


def _questions(sv: Services, seat: Seat) -> list[QuestionView]:
    now, row, terms = sv.now(), seat.row, seat.terms
    variant = {"variant": row.id}
    whose = {"item": row.item_id, "student": row.student_id}
    history = defaultdict(list)
    for submission in sv.fetch(_HISTORY, variant):
        history[submission.question].append(receipt_of(submission, terms, now))
    drafts = {draft.question: draft for draft in sv.fetch(_DRAFTS, variant)}
    visible = sv.fetch(_MARKS, whose) if terms.shows_verdicts(now) else ()
    marks = {mark.question: mark for mark in visible}
    relooks = {relook.question: relook for relook in sv.fetch(_RELOOKS, whose)}
    points = points_by_question(weighted(seat.exercise, row.points, row.dropped))

    def view(question: str) -> QuestionView:
        receipts, worth = history[question], points.get(question, 0.0)
        used = sum(receipt.outcome == "counted" for receipt in receipts)
        return QuestionView(
            id=question,
            points=worth,
            dropped=question not in points,
            draft=_latest_text(drafts.get(question), receipts),
            attempts_left=None if terms.attempts is None else max(0, terms.attempts - used),
            history=receipts,
            mark=_mark_view(marks[question], worth) if question in marks else None,
            relook=relooks.get(question),
        )

    return [view(part.id) for part in seat.exercise.parts]


def _latest_text(draft: AnyRow | None, receipts: list[Receipt]) -> str:
    if draft is not None and (not receipts or draft.saved_at >= receipts[0].received_at):
        return str(draft.answer)
    return receipts[0].answer if receipts else ""


def _mark_view(mark: AnyRow, worth: float) -> MarkView:
    return MarkView(
        score=mark.score,
        points=mark.score * worth,
        status=mark.status,
        feedback=mark.feedback,
        comment=mark.comment,
        late=mark.late,
        by_teacher=mark.by_teacher,
        waiting=mark.needs_teacher,
    )
