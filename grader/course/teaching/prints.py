"""The sheets that have been printed for an assignment, so that their pages are known again."""

from typing import NamedTuple

from pydantic import TypeAdapter
from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.db.database import insert_ignoring
from grader.course.db.tables import PrintedSheet, Student
from grader.files.layout import Layout, Print
from grader.files.writing.press import Press

_LAYOUT = TypeAdapter(Layout)


class StoredPrint(NamedTuple):
    id: int
    student_id: int
    printed: Print


def stored_print(row: PrintedSheet) -> StoredPrint:
    layout = _LAYOUT.validate_python(row.layout)
    return StoredPrint(row.id, row.student_id, Print(row.code, row.stamp, layout))


def of_assignment(session: Session, assignment_id: int) -> list[StoredPrint]:
    """Return every sheet printed for an assignment, oldest first."""
    rows = select(PrintedSheet).filter_by(assignment_id=assignment_id).order_by(PrintedSheet.id)
    return [stored_print(row) for row in session.scalars(rows)]


def keep(session: Session, assignment_id: int, press: Press) -> None:
    """Store what a press has printed, but for a student erased in the meantime."""
    ids = [int(student_id) for student_id in press.owners.values()]
    present = set(session.scalars(select(Student.id).where(Student.id.in_(ids))))
    for printed in (one for one in press.prints if one.id in press.owners):
        if (student_id := int(press.owners[printed.id])) in present:
            session.execute(
                insert_ignoring(session, PrintedSheet).values(
                    assignment_id=assignment_id,
                    student_id=student_id,
                    code=printed.code,
                    stamp=printed.stamp,
                    layout=_LAYOUT.dump_python(printed.layout, mode="json"),
                )
            )
