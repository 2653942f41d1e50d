"""An assignment's terms as they apply to one student: when they may answer, and what they see."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from typing import Literal, Self

from sqlalchemy import and_, select

from grader.course.db.database import AnyRow
from grader.course.db.tables import Assignment, Classroom, Extension, Item, Student
from grader.exercise import Exercise
from grader.marking import assignment as marking
from grader.marking.facts import Deadline
from grader.marking.policy import Policy

Phase = Literal["upcoming", "open", "late", "closed"]

# What `Terms.of` reads. The query joins Classroom, and Extension by an outer join.
TERMS_COLUMNS = (
    Assignment.mode,
    Assignment.attempts,
    Assignment.opens_at,
    Assignment.due_at,
    Assignment.accept_late,
    Assignment.late_penalty,
    Assignment.closes_at,
    Assignment.released_at,
    Extension.due_at.label("extended_to"),
    Classroom.archived,
)
# A row for each student and each assignment of their class.
STUDENT_TERMS = (
    select(*TERMS_COLUMNS)
    .select_from(Student)
    .join(Classroom, Classroom.id == Student.class_id)
    .join(Assignment, Assignment.class_id == Classroom.id)
    .outerjoin(
        Extension,
        and_(Extension.assignment_id == Assignment.id, Extension.student_id == Student.id),
    )
)


@dataclass(frozen=True, slots=True)
class Terms:
    """`due_at` and `closes_at` are the student's own. A deadline includes its very instant."""

    mode: str
    attempts: int | None
    opens_at: datetime | None
    due_at: datetime | None
    closes_at: datetime | None
    late_penalty: float
    released: bool
    extended_to: datetime | None
    archived: bool

    @classmethod
    def of(cls, row: AnyRow) -> Self:
        """Read a row that has the TERMS_COLUMNS."""
        graded = row.mode != "practice"
        # An extension never leaves a student less time than the class has.
        due_at = max(row.due_at, row.extended_to or row.due_at) if row.due_at else None
        closes_at = row.closes_at if row.accept_late else due_at
        if closes_at and due_at:
            closes_at = max(closes_at, due_at)
        return cls(
            mode=row.mode,
            attempts=row.attempts if graded else None,
            opens_at=row.opens_at,
            due_at=due_at,
            closes_at=closes_at,
            late_penalty=row.late_penalty,
            released=graded and row.released_at is not None,
            extended_to=row.extended_to,
            archived=row.archived,
        )

    @property
    def deadline(self) -> Deadline:
        """The deadline as marking knows it."""
        return Deadline(self.due_at, self.late_penalty)

    def is_late(self, moment: datetime) -> bool:
        """Whether an answer received then is past the deadline."""
        return self.deadline.is_past(moment)

    def extension_runs(self, now: datetime) -> bool:
        """Whether the student has an extension that is not over."""
        return self.extended_to is not None and now <= self.extended_to

    def phase(self, now: datetime) -> Phase:
        """Release closes the work, since solutions are out, unless an extension still runs."""
        if self.opens_at and now < self.opens_at:
            return "upcoming"
        if self.archived or (self.closes_at and now > self.closes_at):
            return "closed"
        if self.released and not self.extension_runs(now):
            return "closed"
        return "late" if self.is_late(now) else "open"

    def takes_answers(self, now: datetime) -> bool:
        """Whether the student may hand in."""
        return self.phase(now) in ("open", "late")

    def is_returned(self, now: datetime) -> bool:
        """Whether the work is over for this student and the teacher has released it."""
        return self.released and self.phase(now) == "closed"

    def shows_verdicts(self, now: datetime) -> bool:
        """Whether the student may know what is right."""
        return self.mode != "exam" or self.is_returned(now)


def policy_of(assignment: Assignment) -> Policy:
    """Return an assignment's marking policy."""
    return Policy(**assignment.policy)


def weighted(exercise: Exercise, points: float | None, dropped: Iterable[str]) -> marking.Item:
    """Return an exercise as it counts. A mended spec may have lost a question that was dropped."""
    return _weighted(exercise, points, frozenset(dropped))


@lru_cache(maxsize=512)
def _weighted(exercise: Exercise, points: float | None, dropped: frozenset[str]) -> marking.Item:
    return marking.Item(exercise, points, dropped & {part.id for part in exercise.parts})


def marking_item(item: Item, exercise: Exercise) -> marking.Item:
    """Return a stored item as the marking layer knows it."""
    return weighted(exercise, item.points, item.dropped)


def points_by_question(item: marking.Item) -> dict[str, float]:
    """Return the points of the questions that count, in order."""
    return {slot.question: slot.points for slot in item.slots if not slot.dropped}


def question_points(item: Item, exercise: Exercise) -> dict[str, float]:
    """Return the points of a stored item's questions that count."""
    return points_by_question(marking_item(item, exercise))
