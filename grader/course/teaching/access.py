"""Finds a teacher's classes and what is in them. Somebody else's is not found."""

from typing import TypeVar

from sqlalchemy import Select, select
from sqlalchemy.orm import Session

from grader.course.db.database import LARGEST_ID
from grader.course.db.tables import (
    Assignment,
    Classroom,
    ClassTeacher,
    Item,
    Job,
    OwnExercise,
    Student,
    Upload,
)
from grader.course.errors import NotFound

Found = TypeVar("Found")


def class_ids(teacher_id: int) -> Select[int]:
    """Return the query for the classes that a teacher teaches."""
    return select(ClassTeacher.class_id).where(ClassTeacher.teacher_id == teacher_id)


def assignment_ids(teacher_id: int) -> Select[int]:
    """Return the query for the assignments of those classes."""
    return select(Assignment.id).where(Assignment.class_id.in_(class_ids(teacher_id)))


def as_id(number: int) -> int:
    """Return a number from outside, if a row can have it."""
    if not 0 <= number <= LARGEST_ID:
        raise NotFound
    return number


def one(session: Session, query: Select[Found]) -> Found:
    """Return the row that the query finds, or raise NotFound."""
    row = session.scalar(query)
    if row is None:
        raise NotFound
    return row


def own_class(session: Session, teacher_id: int, class_id: int) -> Classroom:
    """Return a class that the teacher teaches."""
    query = select(Classroom).where(Classroom.id == as_id(class_id))
    return one(session, query.where(Classroom.id.in_(class_ids(teacher_id))))


def own_student(session: Session, teacher_id: int, student_id: int) -> Student:
    """Return a student of one of the teacher's classes."""
    query = select(Student).where(Student.id == as_id(student_id))
    return one(session, query.where(Student.class_id.in_(class_ids(teacher_id))))


def own_assignment(session: Session, teacher_id: int, assignment_id: int) -> Assignment:
    """Return an assignment of one of the teacher's classes."""
    query = select(Assignment).where(Assignment.id == as_id(assignment_id))
    return one(session, query.where(Assignment.class_id.in_(class_ids(teacher_id))))


def own_item(session: Session, teacher_id: int, item_id: int) -> Item:
    """Return an exercise of one of the teacher's assignments."""
    query = select(Item).where(Item.id == as_id(item_id))
    return one(session, query.where(Item.assignment_id.in_(assignment_ids(teacher_id))))


def own_upload(session: Session, teacher_id: int, upload_id: int) -> Upload:
    """Return a file sent to one of the teacher's assignments."""
    query = select(Upload).where(Upload.id == as_id(upload_id))
    return one(session, query.where(Upload.assignment_id.in_(assignment_ids(teacher_id))))


def own_job(session: Session, teacher_id: int, job_id: int) -> Job:
    """Return a job on one of the teacher's assignments."""
    query = select(Job).where(Job.id == as_id(job_id))
    return one(session, query.where(Job.assignment_id.in_(assignment_ids(teacher_id))))


def own_exercise(session: Session, teacher_id: int, own_id: int) -> OwnExercise:
    """Return an exercise that the teacher wrote."""
    query = select(OwnExercise).where(OwnExercise.id == as_id(own_id))
    return one(session, query.where(OwnExercise.teacher_id == teacher_id))


def student_in(session: Session, class_id: int, student_id: int) -> Student:
    """Return a student of this very class."""
    return one(session, select(Student).filter_by(id=as_id(student_id), class_id=class_id))


def roster_of(session: Session, class_id: int) -> list[Student]:
    """Return a class's students, in the order of its roster."""
    query = select(Student).where(Student.class_id == class_id)
    return list(session.scalars(query.order_by(Student.position, Student.id)))
