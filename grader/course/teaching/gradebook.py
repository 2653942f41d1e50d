"""Reading an assignment's marks: the whole class, one copy, and how they came to be."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sqlalchemy import select

from grader.course.db.database import AnyRow
from grader.course.db.tables import (
    Extension,
    MarkChange,
    Relook,
    Student,
    Submission,
    Teacher,
    Variant,
)
from grader.course.db.tables.answers import FALLBACKS
from grader.course.grading.facts import in_order
from grader.course.grading.stored_verdict import reason_from
from grader.course.pictures import evidence
from grader.course.pictures.evidence import Evidence
from grader.course.runtime.services import Services
from grader.course.teaching import stored_marks
from grader.course.teaching.access import as_id, roster_of, student_in
from grader.course.teaching.plans import own_plan
from grader.language import Lang
from grader.marking.assignment import Slot
from grader.marking.flags import Flag, flags
from grader.marking.reasons import Reason
from grader.marking.results import Attempt, MarkedClass, MarkedCopy
from grader.marking.statistics import ClassStatistics, statistics

HISTORY_PAGE = 50
# The causes under which a score changes with no teacher's doing.
_ROUTINE = ("answer", "new_variant")


class HandedIn(NamedTuple):
    """A submission, with its `attempt` once it is marked, and its `number` in a mark's reason."""

    row: AnyRow
    attempt: Attempt | None
    number: int | None


@dataclass(frozen=True, slots=True)
class StudentCopy:
    """One student's copy. By slot key, its `submissions` and `requests` run oldest first."""

    student: Student
    copy: MarkedCopy
    submissions: dict[str, list[HandedIn]]
    requests: dict[str, list[Relook]]
    extension: Extension | None
    previous: Student | None
    following: Student | None
    evidence: dict[str, Evidence]


class Change(NamedTuple):
    """A line of the history. With no `slot` it is of the whole mark, or of a vanished question."""

    row: MarkChange
    student: Student
    slot: Slot | None
    teacher: str | None
    reason: Reason


def marks(sv: Services, teacher_id: int, assignment_id: int, lang: Lang) -> MarkedClass:
    """Return every student's copy, in the roster's order. Ids are the rows', as text."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        return stored_marks.marked_class(
            session, plan, roster_of(session, plan.classroom.id), lang, sv.now()
        )


def page(
    sv: Services, teacher_id: int, assignment_id: int, lang: Lang, *, after: int = 0, limit: int
) -> MarkedClass:
    """Return the copies of up to `limit` students whose id is above `after`, by id."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        chosen = select(Student).where(
            Student.class_id == plan.classroom.id, Student.id > as_id(after)
        )
        students = session.scalars(chosen.order_by(Student.id).limit(limit)).all()
        return stored_marks.marked_class(session, plan, students, lang, sv.now())


def warnings(marked: MarkedClass) -> list[Flag]:
    """Return what deserves the teacher's eye, such as numbers that fit another's variant."""
    return flags(stored_marks.examined(marked))


def analysis(marked: MarkedClass) -> tuple[ClassStatistics, list[Flag]]:
    """Return the figures of the class report, and its flags."""
    examined = stored_marks.examined(marked)
    return statistics(examined), flags(examined)


def copy(
    sv: Services, teacher_id: int, assignment_id: int, student_id: int, lang: Lang
) -> StudentCopy:
    """Return one student's copy, with every answer that they handed in."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        student = student_in(session, plan.classroom.id, student_id)
        keys = {place: slot.key for place, slot in plan.slots().items()}
        item_ids = plan.item_ids().values()
        handed_in = (
            select(Variant.item_id, Submission.__table__)
            .join(Submission)
            .where(Variant.item_id.in_(item_ids), Variant.student_id == student_id, Variant.current)
            .order_by(Submission.turn)
        )
        submissions = defaultdict(list)
        for row in session.execute(handed_in):
            submissions[row.item_id].append(row)
        asked = select(Relook).where(Relook.item_id.in_(item_ids), Relook.student_id == student_id)
        requests = defaultdict(list)
        for relook in session.scalars(asked.order_by(Relook.id)):
            requests[keys.get((relook.item_id, relook.question), "")].append(relook)
        pictured = evidence.of_student(session, assignment_id, student_id, keys)
        roster = [None, *roster_of(session, plan.classroom.id), None]
        place = roster.index(student)
        return StudentCopy(
            student,
            stored_marks.marked_class(session, plan, [student], lang, sv.now()).copies[0],
            {key: _numbered(submissions[item], question) for (item, question), key in keys.items()},
            dict(requests),
            session.get(Extension, (assignment_id, student_id)),
            roster[place - 1],
            roster[place + 1],
            {keys[place]: one for place, one in pictured.items()},
        )


def _numbered(submissions: Sequence[AnyRow], question: str) -> list[HandedIn]:
    """Return the answers to a question that are not blank, the withdrawn ones last."""
    withdrawn = [row for row in submissions if row.withdrawn_at]
    found, count = [], 0
    for row in [row for _, row in in_order(submissions)] + withdrawn:
        is_marked = row.verdict and not row.withdrawn_at and row.outcome != "refused"
        attempt = stored_marks.attempt_of(row) if is_marked else None
        is_listed = row.source not in FALLBACKS and not (row.source == "paper" and row.withdrawn_at)
        if (
            is_listed
            and row.question == question
            and not (attempt.is_blank if attempt else not row.answer)
        ):
            count += bool(attempt)
            found.append(HandedIn(row, attempt, count if attempt else None))
    return found


def history(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    *,
    student_id: int | None = None,
    routine: bool = True,
    before: int | None = None,
) -> list[Change]:
    """Return a page of the changes of marks, newest first, from before the row of that id.

    Without `routine`, the first marking of an answer or a file is left out.
    """
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        query = (
            select(MarkChange, Student, Teacher.name)
            .join(Student, Student.id == MarkChange.student_id)
            .outerjoin(Teacher, Teacher.id == MarkChange.teacher_id)
            .where(MarkChange.item_id.in_(plan.item_ids().values()))
        )
        if student_id is not None:
            query = query.where(MarkChange.student_id == as_id(student_id))
        if not routine:
            is_first = (MarkChange.cause == "upload") & MarkChange.old_score.is_(None)
            query = query.where(MarkChange.cause.not_in(_ROUTINE), ~is_first)
        if before is not None:
            query = query.where(MarkChange.id < as_id(before))
        slots = plan.slots()
        return [
            Change(
                row,
                student,
                slots.get((row.item_id, row.question)),
                teacher,
                reason_from(row.reason),
            )
            for row, student, teacher in session.execute(
                query.order_by(MarkChange.id.desc()).limit(HISTORY_PAGE)
            )
        ]
