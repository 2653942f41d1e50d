"""Reads a class's marks for the year, in a number of statements that does not grow."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime
from typing import NamedTuple, Self
from zoneinfo import ZoneInfo

from sqlalchemy import and_, exists, select
from sqlalchemy.orm import Session

from grader.course.assignments.terms import STUDENT_TERMS, Terms
from grader.course.db.database import AnyRow
from grader.course.db.tables import (
    Absence,
    Assignment,
    Classroom,
    Item,
    Job,
    Period,
    Student,
    Submission,
    Total,
    Variant,
)
from grader.course.db.tables.answers import IS_PENDING
from grader.course.db.tables.bulk import LEAVES_MARKS_INCOMPLETE
from grader.course.term.averages import (
    Average,
    Cell,
    Column,
    average_of,
    cell_of,
    mean_of,
    was_in_class,
)

Pair = tuple[int, int]
"""The id of an assignment, and that of a student."""

_BEING_REMARKED = exists().where(Job.assignment_id == Assignment.id, LEAVES_MARKS_INCOMPLETE)
_CELLS = STUDENT_TERMS.add_columns(
    Assignment.id.label("assignment_id"),
    Student.id.label("student_id"),
    Assignment.published,
    Total.mark,
    Total.waiting,
).outerjoin(Total, and_(Total.assignment_id == Assignment.id, Total.student_id == Student.id))
_UNMARKED = (
    select(Item.assignment_id, Variant.student_id)
    .select_from(Submission)
    .join(Variant)
    .join(Item)
    .where(IS_PENDING)
)


class Line(NamedTuple):
    """A student's cells, in step with the table's columns."""

    student: Student
    cells: tuple[Cell, ...]
    average: Average


@dataclass(frozen=True, slots=True)
class Table:
    """Students by assignment, oldest first, for one `period` or for the whole year."""

    classroom: Classroom
    periods: tuple[Period, ...]
    columns: tuple[Column, ...]
    lines: tuple[Line, ...]
    period: Period | None = None

    def period_of(self, day: date) -> Period | None:
        """Return the period that holds a day. The first also takes what came before it."""
        started = [period for period in self.periods[1:] if period.starts_on <= day]
        return [*self.periods[:1], *started][-1] if self.periods else None

    def during(self, period: Period) -> Self:
        """Return the table of one period."""
        kept = [i for i, column in enumerate(self.columns) if self.period_of(column.day) is period]
        columns = tuple(self.columns[i] for i in kept)
        lines = (
            _line(self.classroom, line.student, columns, [line.cells[i] for i in kept])
            for line in self.lines
        )
        return replace(self, columns=columns, lines=tuple(lines), period=period)

    def marks_in(self, place: int) -> list[float | None]:
        """Return the marks that count in one column, a student each."""
        return [line.cells[place].counted for line in self.lines]

    @property
    def missing(self) -> list[tuple[Column, Student]]:
        """The work that was not handed in and awaits the teacher's word, by assignment."""
        return [
            (column, line.student)
            for place, column in enumerate(self.columns)
            for line in self.lines
            if line.cells[place].state == "missing" and column.assignment.coefficient
        ]

    @property
    def has_withheld(self) -> bool:
        """Whether some average leaves out a mark that is not released."""
        return any("withheld" in line.average.left_out for line in self.lines)

    @property
    def means(self) -> list[float | None]:
        """The class's mean on each assignment."""
        return [mean_of(self.marks_in(place)) for place in range(len(self.columns))]

    @property
    def mean(self) -> float | None:
        """The mean of the students' averages."""
        return mean_of([line.average.value for line in self.lines])


def local_day(moment: datetime, zone: str) -> date:
    """Return the day that it is then in a time zone."""
    return moment.astimezone(ZoneInfo(zone)).date()


def usual_day(assignment: Assignment, zone: str) -> date:
    """Return the day of an assignment that the teacher has not dated."""
    return local_day(assignment.due_at or assignment.opens_at or assignment.created_at, zone)


def columns_of(session: Session, classroom: Classroom) -> list[Column]:
    """Return the assignments that are not practice, drafts included."""
    work = select(Assignment).where(
        Assignment.class_id == classroom.id, Assignment.mode != "practice"
    )
    columns = (
        Column(assignment, assignment.dated_on or usual_day(assignment, classroom.zone))
        for assignment in session.scalars(work.order_by(Assignment.id))
    )
    return sorted(columns, key=lambda column: column.day)


def periods_of(session: Session, class_id: int) -> list[Period]:
    """Return a class's periods in order."""
    query = select(Period).filter_by(class_id=class_id)
    return list(session.scalars(query.order_by(Period.starts_on, Period.id)))


def rulings_of(session: Session, student_ids: Sequence[int]) -> dict[Pair, str]:
    """Return the latest word on each of these students' absences."""
    said = select(Absence.assignment_id, Absence.student_id, Absence.ruling)
    rows = session.execute(said.where(Absence.student_id.in_(student_ids)).order_by(Absence.id))
    return {(row.assignment_id, row.student_id): row.ruling for row in rows}


def for_teacher(
    session: Session,
    classroom: Classroom,
    students: Sequence[Student],
    now: datetime,
    *,
    with_withheld: bool = False,
) -> Table:
    """Return every mark. Withheld ones are shown, and count only `with_withheld`.

    A draft has a column once somebody has a mark in it, as work done on paper does.
    """
    has_marks = exists().where(Total.assignment_id == Assignment.id)
    drafts = select(Assignment.id).where(Assignment.class_id == classroom.id, has_marks)
    marked = set(session.scalars(drafts))
    columns = [
        column
        for column in columns_of(session, classroom)
        if column.assignment.published or column.assignment.id in marked
    ]
    facts = _Facts.read(session, classroom, students, now)
    lines = []
    for student in students:
        cells = [facts.cell(column, student, with_withheld=with_withheld) for column in columns]
        lines.append(_line(classroom, student, columns, cells))
    return Table(classroom, tuple(periods_of(session, classroom.id)), tuple(columns), tuple(lines))


def for_student(session: Session, student: Student, now: datetime) -> Table:
    """Return a table of one line that holds no withheld mark, so that nothing made of it can."""
    classroom = session.get_one(Classroom, student.class_id)
    columns = [column for column in columns_of(session, classroom) if column.assignment.published]
    facts = _Facts.read(session, classroom, [student], now)
    line = _line(classroom, student, columns, [facts.as_told(one, student) for one in columns])
    return Table(classroom, tuple(periods_of(session, classroom.id)), tuple(columns), (line,))


def _line(
    classroom: Classroom, student: Student, columns: Sequence[Column], cells: Sequence[Cell]
) -> Line:
    return Line(student, tuple(cells), average_of(columns, cells, classroom.average_scale))


@dataclass(frozen=True, slots=True)
class _Facts:
    """Some answers are `unmarked` so far, and a job has yet to finish the assignments `in_jobs`."""

    rows: dict[Pair, AnyRow]
    rulings: dict[Pair, str]
    unmarked: set[Pair]
    in_jobs: set[int]
    now: datetime

    @classmethod
    def read(
        cls, session: Session, classroom: Classroom, students: Sequence[Student], now: datetime
    ) -> Self:
        ids = [student.id for student in students]
        # Work under way is read before the marks: whatever is finished in between is then
        # provisional once too often, and never final too soon.
        waiting = session.execute(_UNMARKED.where(Variant.student_id.in_(ids)))
        unmarked = {(row.assignment_id, row.student_id) for row in waiting}
        busy = select(Assignment.id).where(Assignment.class_id == classroom.id, _BEING_REMARKED)
        in_jobs = set(session.scalars(busy))
        found = session.execute(_CELLS.where(Student.id.in_(ids)))
        rows = {(row.assignment_id, row.student_id): row for row in found}
        return cls(rows, rulings_of(session, ids), unmarked, in_jobs, now)

    def cell(self, column: Column, student: Student, *, with_withheld: bool = False) -> Cell:
        pair = column.assignment.id, student.id
        row = self.rows.get(pair)
        if row is None:  # Erased since the list was read.
            return Cell("away")
        ruling = self.rulings.get(pair, "")
        in_job = pair[0] in self.in_jobs and (row.mark is not None or ruling == "zero")
        return cell_of(
            row.mark,
            ruling,
            in_class=was_in_class(student, column.day),
            is_over=self._is_over(row),
            is_being_marked=bool(row.waiting) or pair in self.unmarked or in_job,
            is_withheld=self._is_withheld(row) and not with_withheld,
        )

    def as_told(self, column: Column, student: Student) -> Cell:
        """Of withheld work a student learns nothing, not even whether it has been marked."""
        cell = self.cell(column, student)
        row = self.rows.get((column.assignment.id, student.id))
        if row is None or not self._is_withheld(row):
            return cell
        if cell.state in ("excused", "away"):
            return Cell(cell.state)
        return Cell("withheld" if self._is_over(row) else "open")

    def _is_over(self, row: AnyRow) -> bool:
        """Nobody can answer a draft online, so only its dates keep it open."""
        terms = Terms.of(row)
        phase = terms.phase(self.now)
        if row.published or phase == "upcoming":
            return phase == "closed"
        return terms.due_at is None or phase != "open"

    def _is_withheld(self, row: AnyRow) -> bool:
        terms = Terms.of(row)
        is_seen = row.published and terms.phase(self.now) != "upcoming"
        return not (is_seen and terms.shows_verdicts(self.now))
