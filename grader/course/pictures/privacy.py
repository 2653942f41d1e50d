"""A student's pictures, in the export of their data and in its erasure."""

import base64
from collections.abc import Iterator
from typing import Any

from sqlalchemy import delete, exists, select
from sqlalchemy.orm import Session

from grader.course.db.tables import Assignment, Crop, Item, Picture, Scan, ScanPiece, Student


def _theirs(session: Session, student: Student) -> list[Picture]:
    """A page that awaits the teacher is the student's too, if its codes name them."""
    of_class = select(Assignment.id).filter_by(class_id=student.class_id)
    whose = (Picture.student_id == student.id) | Picture.student_id.is_(None)
    query = select(Picture).where(Picture.assignment_id.in_(of_class), whose).order_by(Picture.id)
    return [
        picture
        for picture in session.scalars(query)
        if picture.student_id or picture.found.get("student") == student.id
    ]


def exported(session: Session, student: Student) -> Iterator[dict[str, Any]]:
    """Yield their photos and pages one at a time. Crops are parts of those, and are left out."""
    for picture in _theirs(session, student):
        content = session.scalar(select(Picture.content).filter_by(id=picture.id))
        read = select(Item.exercise, Crop.question, Crop.reading, Crop.doubt).join(Item)
        readings = session.execute(read.where(Crop.picture_id == picture.id).order_by(Crop.id))
        yield {
            "assignment": session.get_one(Assignment, picture.assignment_id).title,
            "kind": "page" if picture.scan_id else "photo",
            "id": picture.id,
            "received_at": picture.created_at,
            "page": picture.number,
            "questions": [
                {"exercise": item.exercise, "question": question}
                for item_id, question in picture.about
                if (item := session.get(Item, item_id))
            ],
            "set_aside": picture.aside,
            "readings": [row._asdict() for row in readings],
            "jpeg_base64": base64.b64encode(content or b"").decode(),
        }


def erase(session: Session, student: Student) -> None:
    """Delete their pictures, and the name of each file that had no other page."""
    theirs = _theirs(session, student)
    session.execute(delete(Picture).where(Picture.id.in_([one.id for one in theirs])))
    in_use = exists().where(Picture.scan_id == Scan.id) | exists().where(
        ScanPiece.scan_id == Scan.id
    )
    scan_ids = {one.scan_id for one in theirs if one.scan_id}
    session.execute(delete(Scan).where(Scan.id.in_(scan_ids), ~in_use))
