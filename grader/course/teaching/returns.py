"""Students' own pages and photos, annotated, and followed by the worked solution."""

import threading
import zipfile
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, BinaryIO

from sqlalchemy import exists, select
from sqlalchemy.orm import Session

from grader.course.assignments.terms import STUDENT_TERMS, Terms
from grader.course.db.tables import (
    Assignment,
    Picture,
    PrintedSheet,
    Student,
    Submission,
    Variant,
)
from grader.course.errors import NotFound, Refused
from grader.course.pictures.evidence import is_as_coded, later_versions
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.teaching import prints, stored_marks
from grader.course.teaching.access import as_id
from grader.course.teaching.documents import NO_COPY, Document, marks_for, subjects
from grader.course.teaching.plans import Plan, plan_of
from grader.course.teaching.scans.found import is_straightened
from grader.course.teaching.scans.pile import tally_of
from grader.files.writing import folders
from grader.language import Lang, Text
from grader.marking.results import MarkedClass, MarkedCopy

if TYPE_CHECKING:
    from grader.paper.returning import OwnPage

OWN_DOWNLOADS = Rate(6, 60)
# A whole class may ask at the release. Each process holds one student's pictures at a time.
_TYPESETTING = threading.Lock()

NOT_RELEASED = Text(
    "Your pages come back when your teacher releases the marks.",
    "Vos pages vous seront rendues quand votre enseignant publiera les notes.",
)


def _own_page(session: Session, plan: Plan, copy: MarkedCopy, picture: Picture) -> "OwnPage":
    """Only a page that its codes straightened has its boxes where the layout says."""
    from grader.paper.photos import for_print
    from grader.paper.returning import OwnPage

    content = session.scalar(select(Picture.content).filter_by(id=picture.id)) or b""
    is_straight = is_as_coded(picture) and is_straightened(picture)
    if sheet := session.get(PrintedSheet, picture.found.get("sheet", 0)) if is_straight else None:
        return OwnPage(content, prints.stored_print(sheet).printed.layout, picture.number or 0)
    about = [slot.key for place, slot in plan.slots().items() if list(place) in picture.about]
    if picture.scan_id is None and not picture.about:  # It stands for whatever has only a photo.
        about = [
            one.slot.key for one in copy.answers if one.answer.is_handwritten and one.answer.online
        ]
    return OwnPage(for_print(content), about=about)


def _missing(session: Session, assignment_id: int, pictures: Sequence[Picture]) -> list[int]:
    scanned = [picture for picture in pictures if picture.scan_id]
    if not scanned:
        return []
    theirs = select(PrintedSheet).filter_by(
        assignment_id=assignment_id, student_id=scanned[0].student_id
    )
    sheets = [prints.stored_print(row) for row in session.scalars(theirs.order_by(PrintedSheet.id))]
    return tally_of(sheets, scanned).missing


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


def annotated_pdf(session: Session, plan: Plan, copy: MarkedCopy, lang: Lang) -> bytes:
    """Return the PDF of one student, who has a mark."""
    from grader.paper.returning import returned_pdf  # Most processes never need its libraries.

    theirs = select(Picture).filter_by(
        assignment_id=plan.assignment.id, student_id=int(copy.student.id), aside=False
    )
    pictures = session.scalars(theirs.order_by(Picture.number.nulls_last(), Picture.id)).all()
    unmarked = later_versions(pictures)
    pages = [_own_page(session, plan, copy, one) for one in pictures if one.id not in unmarked]
    copy = _with_scanned_answers(session, plan, copy)
    missing = _missing(session, plan.assignment.id, pictures)
    return returned_pdf(plan.marking, copy, pages, lang, missing)


def _pdf(sv: Services, plan: Plan, copy: MarkedCopy, lang: Lang) -> bytes:
    with _TYPESETTING, sv.transaction() as session:
        return annotated_pdf(session, plan, copy, lang)


def write_archive(marks: MarkedClass, pdf_of: Callable[[MarkedCopy], bytes], file: BinaryIO) -> str:
    """Write the PDF of each student who has a mark, one at a time. Return the archive's name."""
    stem = folders.COPIES.say(marks.lang)
    copies = [copy for copy in marks.copies if copy.mark is not None]
    names = folders.personal_names(stem, [(copy.student, copy.sheet) for copy in copies])
    with zipfile.ZipFile(file, "w") as archive:
        for name, copy in zip(names, copies, strict=True):
            archive.writestr(name, pdf_of(copy))
    return f"{stem}.zip"


def write(
    sv: Services, teacher_id: int, assignment_id: int, student_id: int | None, file: BinaryIO
) -> str:
    """Write one student's PDF, or an archive of everybody's, at once. Return its name."""
    with sv.transaction() as session:
        plan, students = subjects(sv, session, teacher_id, assignment_id, student_id)
        marks = marks_for(session, plan, students, "copies", sv.now())
    pdf_of = partial(_pdf, sv, plan, lang=marks.lang)
    if student_id is None:
        return write_archive(marks, pdf_of, file)
    file.write(pdf_of(marks.copies[0]))
    return f"{folders.COPIES.say(marks.lang)}.pdf"


def has_pictures(sv: Services, assignment_id: int, student_id: int | None = None) -> bool:
    """Whether this student, or any, has a page or a photo that counts. The caller checks access."""
    whose = Picture.student_id == student_id if student_id else Picture.student_id.is_not(None)
    found = exists().where(Picture.assignment_id == assignment_id, whose, ~Picture.aside)
    return bool(sv.fetch(select(found))[0][0])


def for_student(sv: Services, student_id: int, assignment_id: int, lang: Lang) -> Document:
    """Return a student's own PDF, once the work has been returned to them."""
    query = STUDENT_TERMS.where(
        Assignment.id == as_id(assignment_id), Assignment.published, Student.id == student_id
    )
    with sv.transaction() as session:
        row = session.execute(query).first()
        if row is None:
            raise NotFound
        if not Terms.of(row).is_returned(sv.now()):
            raise Refused(NOT_RELEASED, "not_released")
        sv.throttle.spend(f"returned:{student_id}", OWN_DOWNLOADS)
        plan = plan_of(session, session.get_one(Assignment, assignment_id))
        student = session.get_one(Student, student_id)
        [copy] = stored_marks.marked_class(session, plan, [student], lang, sv.now()).copies
    if copy.mark is None:
        raise Refused(NO_COPY, "no_copy")
    return Document(f"{folders.COPIES.say(lang)}.pdf", _pdf(sv, plan, copy, lang))
