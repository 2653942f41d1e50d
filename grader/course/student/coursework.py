"""A student's assignments, with their deadlines, progress and marks."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import and_, bindparam, or_, select

from grader.course.assignments.specs import compiled
from grader.course.assignments.terms import (
    TERMS_COLUMNS,
    Phase,
    Terms,
    points_by_question,
    weighted,
)
from grader.course.db.database import AnyRow
from grader.course.db.tables import (
    Assignment,
    Classroom,
    Extension,
    Item,
    Mark,
    Spec,
    Student,
    Submission,
    Variant,
)
from grader.course.errors import NotFound
from grader.course.grading.totals import SCORES, total_of
from grader.course.runtime.services import Services
from grader.course.student.access import known_id
from grader.language import Lang

_ASSIGNMENTS = (
    select(
        Assignment.id,
        Assignment.title,
        Assignment.instructions,
        Assignment.lang,
        Assignment.scale,
        Classroom.name,
        Classroom.zone,
        *TERMS_COLUMNS,
    )
    .select_from(Student)
    .join(Classroom, Classroom.id == Student.class_id)
    .join(Assignment, Assignment.class_id == Classroom.id)
    .outerjoin(
        Extension,
        and_(Extension.assignment_id == Assignment.id, Extension.student_id == Student.id),
    )
    .where(Student.id == bindparam("student"), Assignment.published)
    .order_by(Assignment.id.desc())
)
_ONE = _ASSIGNMENTS.where(Assignment.id == bindparam("assignment"))
_ITEMS = (
    select(Item.id, Item.assignment_id, Item.points, Item.dropped, Spec.digest)
    .join(Spec, Spec.id == Item.spec_id)
    .where(Item.assignment_id.in_(bindparam("assignments", expanding=True)))
    .order_by(Item.position, Item.id)
)
_SCORES = SCORES.where(
    Mark.student_id == bindparam("student"), Mark.item_id.in_(bindparam("items", expanding=True))
)
_ANSWERED = (
    select(Variant.item_id, Submission.question)
    .distinct()
    .join(Submission, Submission.variant_id == Variant.id)
    .where(
        Variant.student_id == bindparam("student"),
        Variant.item_id.in_(bindparam("items", expanding=True)),
        Variant.current,
        or_(Submission.outcome.is_(None), Submission.outcome != "unreadable"),
    )
)


@dataclass(frozen=True, slots=True)
class ItemView:
    """An exercise of an assignment. `earned` is None while withheld or unmarked."""

    id: int
    title: str
    points: float
    earned: float | None
    answered: int
    questions: int


@dataclass(frozen=True, slots=True)
class AssignmentView:
    """The times are this student's own. `mark` is None while withheld or unmarked."""

    id: int
    title: str
    instructions: str
    mode: str
    lang: Lang
    zone: str
    class_name: str
    opens_at: datetime | None
    due_at: datetime | None
    closes_at: datetime | None
    late_penalty: float
    attempts: int | None
    phase: Phase
    released: bool
    scale: float
    mark: float | None
    items: list[ItemView]

    @property
    def answered(self) -> int:
        """How many questions have a readable answer."""
        return sum(item.answered for item in self.items)

    @property
    def questions(self) -> int:
        """How many questions count."""
        return sum(item.questions for item in self.items)


def assignments(sv: Services, student_id: int, lang: Lang | None = None) -> list[AssignmentView]:
    """Return the published assignments of a student's class, newest first."""
    return _views(sv, student_id, sv.fetch(_ASSIGNMENTS, {"student": student_id}), lang)


def assignment(
    sv: Services, student_id: int, assignment_id: int, lang: Lang | None = None
) -> AssignmentView:
    """Return one of them."""
    rows = sv.fetch(_ONE, {"student": student_id, "assignment": known_id(assignment_id)})
    if not rows:
        raise NotFound
    return _views(sv, student_id, rows, lang)[0]


def _views(
    sv: Services, student_id: int, rows: Sequence[AnyRow], lang: Lang | None
) -> list[AssignmentView]:
    now = sv.now()
    terms = {row.id: Terms.of(row) for row in rows}
    opened = [key for key in terms if terms[key].phase(now) != "upcoming"]
    items = defaultdict(list)
    for item in sv.fetch(_ITEMS, {"assignments": opened}):
        items[item.assignment_id].append(item)
    theirs = {"student": student_id, "items": [one.id for some in items.values() for one in some]}
    answered = {tuple(row) for row in sv.fetch(_ANSWERED, theirs)}
    scores = defaultdict(list)
    for score in sv.fetch(_SCORES, theirs):
        scores[score.item_id].append(score)

    def view(row: AnyRow) -> AssignmentView:
        own = terms[row.id]
        points, shown, item_views = {}, [], []
        for item in items[row.id]:
            exercise = compiled(sv.fetch, item.digest)
            worth = points_by_question(weighted(exercise, item.points, item.dropped))
            visible = scores[item.id] if own.shows_verdicts(now) else []
            subtotal = total_of(visible, {item.id: worth}, row.scale)
            points[item.id] = worth
            shown += visible
            item_views.append(
                ItemView(
                    id=item.id,
                    title=exercise.title(lang or row.lang),
                    points=sum(worth.values()),
                    earned=subtotal.points if subtotal else None,
                    answered=sum((item.id, question) in answered for question in worth),
                    questions=len(worth),
                )
            )
        total = total_of(shown, points, row.scale)
        return AssignmentView(
            id=row.id,
            title=row.title,
            instructions=row.instructions if row.id in opened else "",
            mode=row.mode,
            lang=row.lang,
            zone=row.zone,
            class_name=row.name,
            opens_at=own.opens_at,
            due_at=own.due_at,
            closes_at=own.closes_at,
            late_penalty=own.late_penalty,
            attempts=own.attempts,
            phase=own.phase(now),
            released=own.is_returned(now),
            scale=row.scale,
            mark=total.mark if total else None,
            items=item_views,
        )

    return [view(row) for row in rows]
