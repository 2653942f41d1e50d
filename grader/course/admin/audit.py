"""Works every mark out again from the facts, and lists where the stored ones differ."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from sqlalchemy import exists, select
from sqlalchemy.orm import Session

from grader.course.db.tables import Assignment, Classroom, Job, Student
from grader.course.db.tables.bulk import LEAVES_MARKS_INCOMPLETE
from grader.course.grading import remark
from grader.course.grading.stored_verdict import Json, attempt_from, reason_from
from grader.course.grading.stored_work import MarkRow, TotalRow
from grader.course.grading.updates import MarkUpdate
from grader.course.runtime.services import Services
from grader.errors import GraderError
from grader.marking.facts import Answer


class Difference(NamedTuple):
    """A stored mark that the facts do not give. `what` is a question, an answer or "total"."""

    student_id: int
    student: str
    what: str
    stored: str
    computed: str


@dataclass(slots=True)
class Audited:
    """One assignment. It is `busy` if a job has yet to mark it, and has a `problem` if none can."""

    id: int
    title: str
    classroom: str
    busy: bool
    copies: int = 0
    differences: list[Difference] = field(default_factory=list)
    problem: str = ""


def audit(sv: Services, *, repair: bool = False) -> Iterator[Audited]:
    """Yield each assignment's findings. With `repair`, its marks are then stored as computed."""
    busy = exists().where(Job.assignment_id == Assignment.id, LEAVES_MARKS_INCOMPLETE)
    listing = select(Assignment.id, Assignment.title, Classroom.name, busy).join(Classroom)
    for row in sv.fetch(listing.order_by(Assignment.id)):
        audited = Audited(*row)
        try:
            with sv.transaction() as session:
                _check(session, audited)
                if repair and audited.differences:
                    students = {difference.student_id for difference in audited.differences}
                    remark.remark(
                        session, row.id, now=sv.now(), cause="audit", student_ids=students
                    )
        except GraderError as error:
            audited.problem = str(error)
        yield audited


def _check(session: Session, audited: Audited) -> None:
    suspects = []
    for update in remark.foresee(session, audited.id):
        audited.copies += bool(update.total or update.work.total)
        if any(_differences(update)):
            suspects.append(update.work.row.student_id)
    # Work that was being marked as it was read may only have seemed to differ.
    for update in remark.foresee(session, audited.id, student_ids=suspects):
        student = session.get_one(Student, update.work.row.student_id)
        audited.differences += [
            Difference(student.id, student.name, *found) for found in _differences(update)
        ]


def _differences(update: MarkUpdate) -> Iterator[tuple[str, str, str]]:
    work = update.work
    exercises = {item.id: item.exercise for item in work.items}
    for place in {**update.marks, **work.marks}:
        stored, computed = work.marks.get(place), update.marks.get(place)
        if stored != computed:
            yield f"{exercises[place[0]]}.{place[1]}", _mark(stored), _mark(computed)
    for item_id, submissions in work.submissions.items():
        for row in submissions:
            was, due = map(_verdict, (row.verdict, update.findings.get(row.id, (None, None))[1]))
            if row.id in update.findings and was != due:
                yield f"{exercises[item_id]}.{row.question}, receipt {row.id}", was, due
    if work.total != update.total:
        yield "total", _total(work.total), _total(update.total)


def _mark(row: MarkRow | None) -> str:
    if row is None:
        return "no mark"
    facts = (
        f"{100 * row.score:g} % of {row.out_of or 0:g}",
        row.submission_id and f"receipt {row.submission_id}",
        row.needs_teacher and "to review",
        reason_from(row.reason).say("en"),
        row.comment and f"comment {row.comment!r}",
    )
    return ", ".join(str(fact) for fact in facts if fact)


def _verdict(stored: Json | None) -> str:
    """Leave out the feedback, which a release may reword."""
    if stored is None:
        return "no verdict"
    attempt = attempt_from(stored, Answer(""))
    facts = (
        f"{attempt.verdict.code}, {100 * attempt.score:g} %",
        attempt.source and f"decided ({attempt.source})",
        attempt.comments and f"comment {attempt.comments!r}",
    )
    return ", ".join(filter(None, facts))


def _total(row: TotalRow | None) -> str:
    if row is None:
        return "absent"
    earned = "" if row.earned is None else f" (earned {row.earned:g})"
    return f"{row.mark:g}{earned}" + (f", {row.waiting} to review" if row.waiting else "")
