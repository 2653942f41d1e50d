"""Students' own pages and photos, annotated, and followed by the worked solution."""

import threading
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from typing import TYPE_CHECKING, BinaryIO

from sqlalchemy import and_, exists, select
from sqlalchemy.orm import Session

from grader.course.assignments.terms import TERMS_COLUMNS, Terms
from grader.course.db.tables import (
    Assignment,
    Classroom,
    Extension,
    Picture,
    PrintedSheet,
    Student,
    Submission,
    Variant,
)
from grader.course.errors import NotFound, Refused
from grader.course.pictures.evidence import is_as_coded
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.teaching import prints, stored_marks
from grader.course.teaching.access import as_id, roster_of, student_in
from grader.course.teaching.documents import DOWNLOADS, NO_COPY, Document
from grader.course.teaching.plans import Plan, own_plan, plan_of
from grader.course.teaching.scans.found import is_straightened
from grader.files.writing import folders
from grader.language import Lang, Text
from grader.marking.results import MarkedCopy

if TYPE_CHECKING:
    from grader.paper.returning import OwnPage

OWN_DOWNLOADS = Rate(6, 60)
# A whole class may ask at the release. Each process holds one student's pictures at a time.
_TYPESETTING = threading.Lock()

NOT_RELEASED = Text(
    "Your pages come back when your teacher releases the marks.",
    "Vos pages vous seront rendues quand votre enseignant publiera les notes.",
)


def _own_pages(session: Session, assignment_id: int, student_id: int) -> Iterator["OwnPage"]:
    """Only a page that its codes straightened has its boxes where the layout says."""
    from grader.paper.photos import for_print
    from grader.paper.returning import OwnPage

    theirs = select(Picture).filter_by(assignment_id=assignment_id, student_id=student_id)
    in_order = theirs.filter_by(aside=False).order_by(Picture.number.nulls_last(), Picture.id)
    for picture in session.scalars(in_order).all():
        content = session.scalar(select(Picture.content).filter_by(id=picture.id)) or b""
        is_straight = is_as_coded(picture) and is_straightened(picture)
        sheet = session.get(PrintedSheet, picture.found.get("sheet", 0)) if is_straight else None
        layout = prints.stored_print(sheet).printed.layout if sheet else None
        yield OwnPage(content if layout else for_print(content), layout, picture.number or 0)


def _with_scanned_answers(session: Session, plan: Plan, copy: MarkedCopy) -> MarkedCopy:
    """A stored mark has only the answer that counts, which may not be the one on the page."""
    rows = session.execute(
        select(Variant.item_id, Submission.question.label("asked"), *stored_marks.ATTEMPT_COLUMNS)
        .select_from(Variant)
        .join(Submission)
        .where(Variant.student_id == int(copy.student.id), Variant.current)
        .where(Variant.item_id.in_(plan.item_ids().values()))
        .where(Submission.source.in_(("paper", "gap")), Submission.withdrawn_at.is_(None))
    )
    found = {(row.item_id, row.asked): row for row in rows if row.verdict}
    answers = []
    for marked in copy.answers:
        row = found.get(plan.place_of(marked.slot))
        answers.append(replace(marked, attempts=(stored_marks.attempt_of(row),)) if row else marked)
    return replace(copy, answers=tuple(answers))


def _pdf(sv: Services, plan: Plan, copy: MarkedCopy, lang: Lang) -> bytes:
    from grader.paper.returning import returned_pdf  # Most processes never need its libraries.

    with _TYPESETTING:
        with sv.transaction() as session:
            pages = list(_own_pages(session, plan.assignment.id, int(copy.student.id)))
            copy = _with_scanned_answers(session, plan, copy)
        return returned_pdf(plan.marking, copy, pages, lang)


def _marked(
    session: Session, plan: Plan, students: list[Student], lang: Lang, now: datetime
) -> list[MarkedCopy]:
    copies = stored_marks.marked_class(session, plan, students, lang, now).copies
    if marked := [copy for copy in copies if copy.mark is not None]:
        return marked
    raise Refused(NO_COPY, "no_copy")


def write(
    sv: Services, teacher_id: int, assignment_id: int, student_id: int | None, file: BinaryIO
) -> str:
    """Write one student's PDF, or an archive of everybody's, one at a time. Return its name."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        sv.throttle.spend(f"downloads:{teacher_id}", DOWNLOADS)
        class_id, lang = plan.classroom.id, plan.assignment.lang
        students = (
            roster_of(session, class_id)
            if student_id is None
            else [student_in(session, class_id, student_id)]
        )
        copies = _marked(session, plan, students, lang, sv.now())
    stem = folders.COPIES.say(lang)
    if student_id is not None:
        file.write(_pdf(sv, plan, copies[0], lang))
        return f"{stem}.pdf"
    names = folders.personal_names(stem, [(copy.student, copy.sheet) for copy in copies])
    with zipfile.ZipFile(file, "w") as archive:
        for name, copy in zip(names, copies, strict=True):
            archive.writestr(name, _pdf(sv, plan, copy, lang))
    return f"{stem}.zip"


def has_pictures(sv: Services, assignment_id: int, student_id: int | None = None) -> bool:
    """Whether this student, or any, has a page or a photo that counts. The caller checks access."""
    whose = Picture.student_id == student_id if student_id else Picture.student_id.is_not(None)
    found = exists().where(Picture.assignment_id == assignment_id, whose, ~Picture.aside)
    return bool(sv.fetch(select(found))[0][0])


def for_student(sv: Services, student_id: int, assignment_id: int, lang: Lang) -> Document:
    """Return a student's own PDF, once the work has been returned to them."""
    theirs = and_(Extension.assignment_id == Assignment.id, Extension.student_id == Student.id)
    query = (
        select(*TERMS_COLUMNS)
        .select_from(Assignment)
        .join(Classroom)
        .join(Student, Student.class_id == Classroom.id)
        .outerjoin(Extension, theirs)
        .where(
            Assignment.id == as_id(assignment_id), Assignment.published, Student.id == student_id
        )
    )
    with sv.transaction() as session:
        row = session.execute(query).first()
        if row is None:
            raise NotFound
        if not Terms.of(row).is_returned(sv.now()):
            raise Refused(NOT_RELEASED, "not_released")
        sv.throttle.spend(f"returned:{student_id}", OWN_DOWNLOADS)
        plan = plan_of(session, session.get_one(Assignment, assignment_id))
        [copy] = _marked(session, plan, [session.get_one(Student, student_id)], lang, sv.now())
    return Document(f"{folders.COPIES.say(lang)}.pdf", _pdf(sv, plan, copy, lang))
