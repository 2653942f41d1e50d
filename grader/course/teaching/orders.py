"""Ordering a class's file from the worker, and fetching it once it is made."""

import hashlib
from dataclasses import dataclass
from datetime import datetime
from typing import Any, BinaryIO

from sqlalchemy import Select, select
from sqlalchemy.orm import Session

from grader.course.db.tables import (
    Assignment,
    Chunk,
    Extension,
    Item,
    Job,
    Mark,
    Picture,
    Student,
    Total,
)
from grader.course.errors import NotFound, Refused
from grader.course.jobs import jobs, pieces
from grader.course.runtime.services import Services
from grader.course.teaching import document_job, documents, plans, prints
from grader.course.teaching.access import own_assignment, own_job
from grader.course.teaching.document_job import TO_HAND_OUT, Made
from grader.course.teaching.locks import locked_assignment
from grader.files.layout import Paper
from grader.files.writing.press import Press
from grader.language import Text

NOT_KEPT = Text(
    "This file is not ready, or is no longer kept.",
    "Ce fichier n’est pas prêt, ou n’est plus conservé.",
)


@dataclass(frozen=True, slots=True)
class Order:
    """`printing` has the arguments of the press. `made` is None until the file can be fetched."""

    job_id: int
    what: str
    printing: dict[str, Any]
    ordered_at: datetime
    made: Made | None

    @property
    def is_to_hand_out(self) -> bool:
        """Whether it comes before the work, and so holds no mark."""
        return self.what in TO_HAND_OUT

    @property
    def kept_until(self) -> datetime:
        """When the file is deleted, at the latest."""
        return self.ordered_at + pieces.KEPT_FOR


def place(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    what: str,
    *,
    paper: Paper | None = None,
    answer_page: bool | None = None,
    extra_pages: int = 0,
) -> int:
    """Return the job that makes a file. It replaces this teacher's earlier one of that kind.

    If the very same file is being made already, that job is returned.
    """
    with sv.transaction() as session:
        plan, students = documents.subjects(sv, session, teacher_id, assignment_id, None)
        if what not in document_job.EVERYTHING:
            raise NotFound
        if what not in TO_HAND_OUT:
            documents.marks_for(session, plan, students, "marks", sv.now())  # It may refuse.
        locked_assignment(session, teacher_id, assignment_id)
        printing: dict[str, Any] = {}
        if what in TO_HAND_OUT:
            plans.fix_numbers(session, plan)
            earlier = [stored.printed for stored in prints.of_assignment(session, assignment_id)]
            printing = Press(earlier, paper, answer_page, extra_pages).settings
        state = _state(session, plan.assignment, what, sv.now())
        params = {"what": what, "printing": printing, "state": state}
        alike = [
            job for job in _kept(session, teacher_id, assignment_id) if job.params["what"] == what
        ]
        for job in alike:
            if job.params == params and jobs.progress(session, job.id).state == "running":
                return job.id
        pieces.discard(session, Job.id.in_([job.id for job in alike]))
        job = jobs.create(
            session,
            "document",
            teacher_id=teacher_id,
            assignment_id=assignment_id,
            params=params,
            chunks=document_job.steps(what, [student.id for student in students]),
            now=sv.now(),
        )
    jobs.launch(sv, job.id)
    return job.id


def _state(session: Session, assignment: Assignment, what: str, now: datetime) -> str:
    """Digest what a file is made from, to tell later whether it is out of date."""
    item_ids = select(Item.id).filter_by(assignment_id=assignment.id)
    queries: list[Select[*tuple[Any, ...]]] = [
        select(Assignment.title, Assignment.lang, Assignment.scale).filter_by(id=assignment.id),
        select(Item.__table__).where(Item.id.in_(item_ids)),
        select(Student.id, Student.surname, Student.given_name).filter_by(
            class_id=assignment.class_id
        ),
    ]
    if what not in TO_HAND_OUT:
        of_mark = (Mark.item_id, Mark.question, Mark.score, Mark.comment, Mark.reason)
        of_it = {"assignment_id": assignment.id}
        queries += [
            select(Mark.student_id, Mark.submission_id, *of_mark).where(Mark.item_id.in_(item_ids)),
            select(Total.student_id, Total.mark).filter_by(**of_it),
            select(Extension.student_id).filter_by(**of_it).where(Extension.due_at >= now),
            select(Picture.id, Picture.student_id, Picture.number, Picture.aside).filter_by(
                **of_it
            ),
        ]
    rows = sorted(repr(tuple(row)) for query in queries for row in session.execute(query))
    return hashlib.sha256("".join(rows).encode()).hexdigest()


def _kept(session: Session, teacher_id: int, assignment_id: int) -> list[Job]:
    """A job that was discarded has no chunk."""
    theirs = select(Job).filter_by(teacher_id=teacher_id, assignment_id=assignment_id)
    has_chunks = select(Chunk.id).where(Chunk.job_id == Job.id).exists()
    return list(session.scalars(theirs.where(pieces.IS_DOCUMENT, has_chunks).order_by(Job.id)))


def _order(session: Session, job: Job, now: datetime) -> Order:
    is_kept = now < job.created_at + pieces.KEPT_FOR
    made = next(filter(None, jobs.results(session, job.id)), None) if is_kept else None
    return Order(job.id, job.params["what"], job.params["printing"], job.created_at, made)


def of_assignment(sv: Services, teacher_id: int, assignment_id: int) -> list[Order]:
    """Return this teacher's files that are kept or being made."""
    with sv.transaction() as session:
        own_assignment(session, teacher_id, assignment_id)
        return [_order(session, job, sv.now()) for job in _kept(session, teacher_id, assignment_id)]


def get(sv: Services, teacher_id: int, job_id: int) -> Order:
    """Return what a document job was to make."""
    with sv.transaction() as session:
        return _order(session, own_job(session, teacher_id, job_id), sv.now())


def is_outdated(sv: Services, teacher_id: int, job_id: int) -> bool:
    """Whether the exercises, the class or the marks have changed since a file was ordered."""
    with sv.transaction() as session:
        job = own_job(session, teacher_id, job_id)
        assignment = session.get_one(Assignment, job.assignment_id)
        today = _state(session, assignment, job.params["what"], sv.now())
        return bool(today != job.params["state"])


def write(sv: Services, teacher_id: int, job_id: int, file: BinaryIO) -> str:
    """Write out the file that a job has made, whole or not at all, and return its name."""
    with sv.transaction() as session:
        job = own_job(session, teacher_id, job_id)
        made = _order(session, job, sv.now()).made if job.kind == "document" else None
        sv.throttle.spend(f"downloads:{teacher_id}", documents.DOWNLOADS)
        if made:
            file.writelines(pieces.read(session, job_id, made["pieces"]))
    if not made or file.tell() != made["size"]:
        raise Refused(NOT_KEPT, "not_kept")
    return made["name"]
