"""Gives an image to its student or to one of their teachers. To anybody else it is not found."""

from collections.abc import Sequence

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import InstrumentedAttribute

from grader.course.db.database import AnyRow
from grader.course.db.tables import Assignment, ClassTeacher, Crop, Picture
from grader.course.errors import NotFound
from grader.course.runtime.services import Services


def _taught_by(teacher_id: int) -> ColumnElement[bool]:
    classes = select(ClassTeacher.class_id).filter_by(teacher_id=teacher_id)
    return Picture.assignment_id.in_(select(Assignment.id).where(Assignment.class_id.in_(classes)))


def _column(small: bool) -> InstrumentedAttribute[bytes]:
    return Picture.thumbnail if small else Picture.content


def for_teacher(sv: Services, teacher_id: int, picture_id: int, *, small: bool = False) -> bytes:
    """Return a page or a photo, or its thumbnail."""
    query = select(_column(small)).where(Picture.id == picture_id, _taught_by(teacher_id))
    return _one(sv.fetch(query))


def crop_for_teacher(sv: Services, teacher_id: int, crop_id: int) -> bytes:
    """Return a part of a page."""
    query = select(Crop.content).join(Picture).where(Crop.id == crop_id, _taught_by(teacher_id))
    return _one(sv.fetch(query))


def for_student(sv: Services, student_id: int, picture_id: int, *, small: bool = False) -> bytes:
    """Return a photo that the student attached. Scanned pages come back in their marked copy."""
    theirs = (Picture.student_id == student_id, Picture.scan_id.is_(None))
    return _one(sv.fetch(select(_column(small)).where(Picture.id == picture_id, *theirs)))


def _one(rows: Sequence[AnyRow]) -> bytes:
    if not rows or not rows[0][0]:
        raise NotFound
    return bytes(rows[0][0])
