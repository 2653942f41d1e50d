"""What the teacher sees of a platform's gradebook: what was sent, what waits and what failed."""

from collections import Counter
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import func, select

from grader.course.db.database import AnyRow
from grader.course.db.tables import Activity, Delivery, Member, Platform, PlatformCourse, Student
from grader.course.platforms import outbox
from grader.course.platforms.final_marks import cells, final_mark, hold
from grader.course.platforms.merging import is_set_aside
from grader.course.platforms.problems import CallFailed
from grader.course.runtime.services import Services
from grader.course.teaching.access import own_assignment, roster_of


class Cell(NamedTuple):
    """`state` is sent, pending or failed, or else the `hold`: see `final_marks.hold`.

    `mark` is the final one, and `sent_mark` the one that the platform last accepted.
    `name` is that of the line here, and `member` is who receives its mark on the platform.
    """

    name: str
    member: Member
    state: str
    hold: str | None
    mark: float | None
    sent_mark: float | None
    sent_at: datetime | None
    problem: CallFailed | None


class Column(NamedTuple):
    """An activity's column."""

    activity: Activity
    cells: list[Cell]

    @property
    def counts(self) -> Counter[str]:
        """How many cells are in each state."""
        return Counter(cell.state for cell in self.cells)


class Gradebook(NamedTuple):
    """An assignment's columns. The platform does not know the students who are `left_out`."""

    platform: Platform
    columns: list[Column]
    left_out: list[Student]


def _cell(row: AnyRow, scale: float) -> Cell:
    member, delivery, name, held, mark = row
    if delivery is None:
        return Cell(name or member.name, member, held or "pending", held, mark, None, None, None)
    is_current = delivery.mark == mark and (mark is None or delivery.scale == scale)
    state = delivery.state if is_current else "pending"
    return Cell(
        name or member.name,
        member,
        held if held and state == "sent" else state,
        held,
        mark,
        delivery.sent_mark,
        delivery.sent_at,
        CallFailed(**delivery.problem) if delivery.problem and is_current else None,
    )


def of_assignment(sv: Services, teacher_id: int, assignment_id: int) -> Gradebook | None:
    """Return where an assignment's marks stand, or None if its class has no platform."""
    now = sv.now()
    with sv.transaction() as session:
        assignment = own_assignment(session, teacher_id, assignment_id)
        of_class = select(Platform).join(PlatformCourse).filter_by(class_id=assignment.class_id)
        if (platform := session.scalar(of_class)) is None:
            return None
        activities = select(Activity).filter_by(assignment_id=assignment.id).order_by(Activity.id)
        query = (
            cells(Member, Delivery, Student.given_name + " " + Student.surname)
            .add_columns(hold(now), final_mark(now))
            .outerjoin(Student, Student.id == Member.student_id)
            # Somebody who is no student shows only while a mark has yet to be taken back.
            .where(~Member.is_staff | Delivery.sent_mark.is_not(None) | (Delivery.state != "sent"))
            .order_by(Student.position.nulls_last(), Member.id)
        )
        columns = []
        for activity in session.scalars(activities).all():
            rows = session.execute(query.where(Activity.id == activity.id))
            columns.append(Column(activity, [_cell(row, assignment.scale) for row in rows]))
        joined = select(Member.student_id).join(PlatformCourse)
        known = set(session.scalars(joined.filter_by(class_id=assignment.class_id)))
        roster = roster_of(session, assignment.class_id)
        left_out = [one for one in roster if one.id not in known and not is_set_aside(one)]
        return Gradebook(platform, columns, left_out)


def count_problems(sv: Services, class_id: int, assignment_id: int) -> int | None:
    """Count an assignment's marks that failed to go, or return None if it has no platform."""
    count = select(func.count()).select_from(Delivery).join(Activity)
    count = count.where(Activity.assignment_id == assignment_id, Delivery.problem.is_not(None))
    found = sv.fetch(select(count.scalar_subquery()).where(PlatformCourse.class_id == class_id))
    return found[0][0] if found else None


def send_again(sv: Services, teacher_id: int, assignment_id: int, *, everything: bool) -> None:
    """Send at once what has failed or is waiting or, with `everything`, every mark."""
    with sv.transaction() as session:
        own_assignment(session, teacher_id, assignment_id)
        activities = select(Activity.id).filter_by(assignment_id=assignment_id)
        wanted = Delivery.state != "sent"
        if everything:
            wanted |= Delivery.mark.is_not(None)
        outbox.send_anew(session, sv.now(), Delivery.activity_id.in_(activities), wanted)
    outbox.compare(sv, Activity.assignment_id == assignment_id)
    sv.queue.wake("bulk")
