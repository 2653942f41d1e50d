"""Where each assignment stands."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from sqlalchemy import ColumnElement, ScalarSelect, Text, cast, exists, func, select
from sqlalchemy.orm import Session, aliased

from grader.course.db.tables import (
    Assignment,
    Classroom,
    Item,
    Mark,
    Picture,
    Relook,
    Student,
    Total,
    Upload,
)
from grader.course.grading import totals
from grader.course.grading.stored_work import TotalRow
from grader.course.runtime.services import Services
from grader.course.teaching.access import class_ids, own_class, own_student
from grader.course.teaching.plans import Plan, own_plan

Stage = Literal["draft", "upcoming", "open", "late", "closed", "released"]

# Several messages about one question are one request.
_ASKER_AND_QUESTION = (
    cast(func.coalesce(Relook.variant_id, -Relook.id), Text) + " " + Relook.question
)
_earlier = aliased(Picture)
_IS_DOUBLE = (
    exists()
    .where(
        _earlier.assignment_id == Picture.assignment_id,
        _earlier.student_id == Picture.student_id,
        _earlier.number == Picture.number,
        _earlier.id < Picture.id,
        ~_earlier.aside,
    )
    .correlate(Picture)
)


@dataclass(frozen=True, slots=True)
class Standing:
    """The teacher is awaited by `waiting` answers, `requests`, `files` not fully marked, and
    scanned `pages` that are unplaced or doubled.
    """

    assignment: Assignment
    stage: Stage
    students: int
    handed_in: int
    waiting: int
    requests: int
    files: int
    pages: int


def _stage(assignment: Assignment, now: datetime) -> Stage:
    """Return how far an assignment has gone, for students who have no extension."""
    if not assignment.published:
        return "draft"
    if assignment.released_at:
        return "released"
    if assignment.opens_at and now < assignment.opens_at:
        return "upcoming"
    if assignment.due_at is None or now <= assignment.due_at:
        return "open"
    still_taken = assignment.closes_at is None or now <= assignment.closes_at
    return "late" if assignment.accept_late and still_taken else "closed"


def _count(
    figure: ColumnElement[int], table: type[Mark | Relook], *conditions: ColumnElement[bool]
) -> ScalarSelect[int]:
    counted = select(figure).select_from(table).join(Item)
    return counted.where(Item.assignment_id == Assignment.id, *conditions).scalar_subquery()


def standings(session: Session, now: datetime, which: ColumnElement[bool]) -> list[Standing]:
    """Return the standing of the assignments that meet a condition, newest first, in one query."""
    query = select(
        Assignment,
        select(func.count()).where(Student.class_id == Assignment.class_id).scalar_subquery(),
        select(func.count()).where(Total.assignment_id == Assignment.id).scalar_subquery(),
        _count(func.count(), Mark, Mark.needs_teacher.is_(True)),
        _count(func.count(_ASKER_AND_QUESTION.distinct()), Relook, Relook.answered_at.is_(None)),
        select(func.count())
        .where(Upload.assignment_id == Assignment.id, Upload.state.in_(("new", "partly_marked")))
        .scalar_subquery(),
        select(func.count())
        .where(Picture.assignment_id == Assignment.id, ~Picture.aside)
        .where(Picture.student_id.is_(None) | _IS_DOUBLE)
        .scalar_subquery(),
    )
    rows = session.execute(query.where(which).order_by(Assignment.id.desc()))
    return [Standing(found, _stage(found, now), *counts) for found, *counts in rows]


def of_class(sv: Services, teacher_id: int, class_id: int) -> list[Standing]:
    """Return a class's assignments."""
    with sv.transaction() as session:
        own_class(session, teacher_id, class_id)
        return standings(session, sv.now(), Assignment.class_id == class_id)


def of_assignment(sv: Services, teacher_id: int, assignment_id: int) -> tuple[Plan, Standing]:
    """Return what heads each of an assignment's pages."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        return plan, standings(session, sv.now(), Assignment.id == assignment_id)[0]


def of_student(
    sv: Services, teacher_id: int, student_id: int
) -> list[tuple[Assignment, TotalRow | None]]:
    """Return a student's total for each of the class's assignments, if they handed it in."""
    with sv.transaction() as session:
        class_id = own_student(session, teacher_id, student_id).class_id
        work = select(Assignment).filter_by(class_id=class_id).order_by(Assignment.id.desc())
        return [
            (assignment, totals.totals(session, assignment.id, [student_id]).get(student_id))
            for assignment in session.scalars(work).all()
        ]


def in_preparation(sv: Services, teacher_id: int) -> list[tuple[Assignment, str]]:
    """Return the teacher's drafts, newest first, each with the name of its class."""
    drafts = (
        select(Assignment, Classroom.name)
        .join(Classroom)
        .where(Classroom.id.in_(class_ids(teacher_id)), ~Classroom.archived, ~Assignment.published)
    )
    with sv.transaction() as session:
        return list(session.execute(drafts.order_by(Assignment.id.desc())))
