"""A student's assignments, with their deadlines, progress and marks."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import and_, bindparam, or_, select

from grader.course.assignments.printings import printings_from
from grader.course.assignments.specs import compiled
from grader.course.assignments.terms import (
    STUDENT_TERMS,
    Phase,
    Terms,
    points_by_question,
    weighted,
)
from grader.course.db.database import AnyRow
from grader.course.db.tables import (
    Assignment,
    Classroom,
    Item,
    Mark,
    Relook,
    Spec,
    Student,
    Submission,
    Total,
    Variant,
)
from grader.course.errors import NotFound
from grader.course.grading.stored_work import MarkRow
from grader.course.runtime.services import Services
from grader.course.student.access import known_id
from grader.course.student.punctuality import handing_time
from grader.language import Lang
from grader.marking.numbering import exercise_numbers, shown_ids
from grader.marking.policy import Policy, Resubmissions

_ASSIGNMENTS = (
    STUDENT_TERMS.add_columns(
        Assignment.id,
        Assignment.title,
        Assignment.instructions,
        Assignment.lang,
        Assignment.scale,
        Classroom.name,
        Classroom.zone,
        Total.mark,
        Total.waiting,
        Total.earned,
        Assignment.policy,
        Assignment.printings,
    )
    .outerjoin(Total, and_(Total.assignment_id == Assignment.id, Total.student_id == Student.id))
    .where(Student.id == bindparam("student"), Assignment.published)
    .order_by(Assignment.id.desc())
)
_ONE = _ASSIGNMENTS.where(Assignment.id == bindparam("assignment"))
_ITEMS = (
    select(Item.id, Item.assignment_id, Item.exercise, Item.points, Item.dropped, Spec.digest)
    .join(Spec, Spec.id == Item.spec_id)
    .where(Item.assignment_id.in_(bindparam("assignments", expanding=True)))
    .order_by(Item.position, Item.id)
)
_SCORES = select(
    Mark.item_id, Mark.question, *(getattr(Mark, name) for name in MarkRow._fields)
).where(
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
        or_(
            Submission.outcome.is_(None),
            Submission.outcome != "unreadable",
            Submission.source.in_(("photo", "paper")),
        ),
        Submission.withdrawn_at.is_(None),
    )
)
_UNREAD_REPLIES = select(Relook.item_id, Relook.question).where(
    Relook.student_id == bindparam("student"),
    Relook.answered_at.is_not(None),
    Relook.read_at.is_(None),
)


@dataclass(frozen=True, slots=True)
class ItemView:
    """An exercise of an assignment. `earned` is None while withheld or unmarked.

    Its `number`, and the one `shown` for each question's id, are those on the printed sheets.
    """

    id: int
    number: int
    shown: dict[str, str]
    title: str
    points: float
    earned: float | None
    answered: int
    questions: int
    replies: list[str]
    """The questions on which the teacher's reply has not been read yet."""
    is_unmarked: bool = False
    """Whether every answer awaits the teacher, so that the zero in `earned` says nothing."""


@dataclass(frozen=True, slots=True)
class AssignmentView:
    """The times are this student's own. `mark` is None while withheld or unmarked.

    It is provisional while questions are `waiting` for the teacher. If a regrade kept it up, the
    answers have `earned` less.
    """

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
    waiting: int
    earned: float | None
    resubmissions: Resubmissions
    items: list[ItemView]

    @property
    def is_unmarked(self) -> bool:
        """Whether every answer awaits the teacher, so that the zero in `mark` says nothing."""
        started = [item.is_unmarked for item in self.items if item.earned is not None]
        return self.mark == 0 and bool(started) and all(started)

    @property
    def takes_photos(self) -> bool:
        """Whether the student may attach photos of their work."""
        return self.mode != "practice" and self.phase in ("open", "late")

    @property
    def answered(self) -> int:
        """How many questions have a readable answer."""
        return sum(item.answered for item in self.items)

    @property
    def questions(self) -> int:
        """How many questions count."""
        return sum(item.questions for item in self.items)

    @property
    def is_done(self) -> bool:
        """Whether every question has a readable answer."""
        return self.answered == self.questions > 0


def assignments(sv: Services, student_id: int, lang: Lang | None = None) -> list[AssignmentView]:
    """Return the published assignments of a student's class, newest first."""
    rows = sv.fetch(_ASSIGNMENTS, {"student": student_id})
    return _views(sv, student_id, rows, lang, sv.now())


def assignment(
    sv: Services, student_id: int, assignment_id: int, lang: Lang | None = None
) -> AssignmentView:
    """Return one of them."""
    return _views(sv, student_id, [_row(sv, student_id, assignment_id)], lang, sv.now())[0]


def at_hand_in(
    sv: Services, student_id: int, assignment_id: int
) -> tuple[datetime, AssignmentView]:
    """Return the date of the work that this request brings, and the assignment as it was then."""
    row = _row(sv, student_id, assignment_id)
    moment = handing_time(sv, Terms.of(row))
    return moment, _views(sv, student_id, [row], None, moment)[0]


def _row(sv: Services, student_id: int, assignment_id: int) -> AnyRow:
    rows = sv.fetch(_ONE, {"student": student_id, "assignment": known_id(assignment_id)})
    if not rows:
        raise NotFound
    return rows[0]


def _views(
    sv: Services, student_id: int, rows: Sequence[AnyRow], lang: Lang | None, now: datetime
) -> list[AssignmentView]:
    terms = {row.id: Terms.of(row) for row in rows}
    opened = [key for key in terms if terms[key].phase(now) != "upcoming"]
    items = defaultdict(list)
    for item in sv.fetch(_ITEMS, {"assignments": opened}):
        items[item.assignment_id].append(item)
    theirs = {"student": student_id, "items": [one.id for some in items.values() for one in some]}
    answered = {tuple(row) for row in sv.fetch(_ANSWERED, theirs)}
    marks = {
        (item_id, question): MarkRow(*columns)
        for item_id, question, *columns in sv.fetch(_SCORES, theirs)
    }
    unread = sv.fetch(_UNREAD_REPLIES, {"student": student_id})

    printed = {row.id: printings_from(sv.fetch, row.printings) for row in rows if row.id in opened}
    numbers = {
        key: exercise_numbers([item.exercise for item in items[key]], printed[key])
        for key in opened
    }

    def item_view(item: AnyRow, lang: Lang, *, shows_marks: bool) -> ItemView:
        exercise = compiled(sv.fetch, item.digest)
        worth = points_by_question(weighted(exercise, item.points, item.dropped))
        counting = [
            (mark, points)
            for question, points in worth.items()
            if (mark := marks.get((item.id, question))) and mark.counting_score is not None
        ]
        earned = [mark.score * points for mark, points in counting if shows_marks]
        return ItemView(
            id=item.id,
            number=numbers[item.assignment_id][item.exercise] or 1,
            shown=shown_ids(item.exercise, exercise, printed[item.assignment_id]),
            title=exercise.title(lang),
            points=sum(worth.values()),
            earned=sum(earned) if earned else None,
            answered=sum((item.id, question) in answered for question in worth),
            questions=len(worth),
            replies=[question for item_id, question in unread if item_id == item.id],
            is_unmarked=bool(earned) and all(mark.is_unmarked for mark, _ in counting),
        )

    def view(row: AnyRow) -> AssignmentView:
        own = terms[row.id]
        shown = own.shows_verdicts(now) and row.id in opened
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
            mark=row.mark if shown else None,
            waiting=(row.waiting or 0) if shown else 0,
            earned=row.earned if shown else None,
            resubmissions=Policy(**row.policy).resubmissions,
            items=[item_view(item, lang or row.lang, shows_marks=shown) for item in items[row.id]],
        )

    return [view(row) for row in rows]
