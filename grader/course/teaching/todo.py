"""What awaits a teacher, across their classes."""

from typing import Literal, NamedTuple

from sqlalchemy import select

from grader.course.db.tables import Assignment, Chunk, Classroom, Job
from grader.course.db.tables.bulk import CHANGES_MARKS
from grader.course.runtime.services import Services
from grader.course.teaching.access import class_ids
from grader.course.teaching.overview import standings

Kind = Literal["failed", "requests", "pages", "review", "uploads", "release", "draft"]
MOST_PRESSING_FIRST: tuple[Kind, ...] = (
    "failed",
    "requests",
    "pages",
    "review",
    "uploads",
    "release",
    "draft",
)


class Task(NamedTuple):
    """Something to do about an assignment, `size` times."""

    kind: Kind
    assignment: Assignment
    class_name: str
    size: int


def tasks(sv: Services, teacher_id: int) -> list[Task]:
    """Return what only the teacher can move on. Archived classes are left in peace."""
    current = select(Classroom.id, Classroom.name).where(
        Classroom.id.in_(class_ids(teacher_id)), ~Classroom.archived
    )
    with sv.transaction() as session:
        names = dict(session.execute(current).all())
        lines = standings(session, sv.now(), Assignment.class_id.in_(names))
        ids = [line.assignment.id for line in lines]
        failed = set(
            session.scalars(
                select(Job.assignment_id)
                .join(Chunk)
                .where(Job.assignment_id.in_(ids), CHANGES_MARKS, Chunk.state == "failed")
            )
        )
    found = []
    for line in lines:
        assignment = line.assignment
        is_over = line.stage in ("closed", "draft") and assignment.mode != "practice"
        sizes: dict[Kind, int] = {
            "failed": assignment.id in failed,
            "requests": line.requests,
            "pages": line.pages,
            "review": 0 if assignment.mode == "practice" else line.waiting,
            "uploads": line.files,
        }
        if not any(sizes.values()):
            sizes["release"] = is_over and line.handed_in > 0
            sizes["draft"] = line.stage == "draft" and not line.handed_in
        name = names[assignment.class_id]
        found += [Task(kind, assignment, name, size) for kind, size in sizes.items() if size]
    return sorted(found, key=lambda task: MOST_PRESSING_FIRST.index(task.kind))
