"""Photos that a student attaches to a question, or to a whole assignment."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import BinaryIO, NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.db.tables import Picture
from grader.course.errors import CourseError, NotFound, Refused, TooLarge
from grader.course.grading.store import Cause
from grader.course.grading.stored_work import Place
from grader.course.jobs import pieces
from grader.course.pictures import answers
from grader.course.pictures.evidence import Image, image_of
from grader.course.runtime import rate_limits
from grader.course.runtime.services import Services
from grader.course.student import coursework
from grader.course.student.access import UNKNOWN_QUESTION, known_id
from grader.course.student.coursework import AssignmentView
from grader.files.reading.errors import FileError
from grader.language import Text

MAX_BYTES = 20 * 2**20
MAX_BYTES_AT_ONCE = 60 * 2**20
MAX_PHOTOS = 30
PHOTOS = rate_limits.Rate(60, 600)

NO_PHOTO = Text("Choose a photo first.", "Choisissez d’abord une photo.")
CLOSED = Text(
    "This assignment is closed, so no photo was attached.",
    "Ce devoir est fermé : aucune photo n’a été jointe.",
)
PRACTICE = Text(
    "Practice is not marked by your teacher, so it takes no photo.",
    "Un entraînement n’est pas corrigé par l’enseignant : on n’y joint pas de photo.",
)
TOO_HEAVY = Text("This photo is over {limit} MB.", "Cette photo dépasse {limit} Mo.")
TOO_MANY = Text(
    "An assignment takes {limit} photos at most. Remove one first.",
    "Un devoir accepte {limit} photos au plus. Retirez-en d’abord une.",
)
KEPT = Text(
    "The deadline has passed, so this photo can no longer be removed.",
    "L’échéance est passée : cette photo ne peut plus être retirée.",
)


@dataclass(frozen=True, slots=True)
class Photo:
    """Proof that a photo is stored: its image has the receipt's number and time."""

    image: Image
    about: Place | None
    late: bool


class Attached(NamedTuple):
    """The photos that are stored, and the name of each other file with why it is not."""

    photos: list[Photo]
    refused: list[tuple[str, CourseError | FileError]]


def _photo(picture: Picture, assignment: AssignmentView) -> Photo:
    late = assignment.due_at is not None and picture.created_at > assignment.due_at
    about = (picture.about[0][0], picture.about[0][1]) if picture.about else None
    return Photo(image_of(picture), about, late)


def _stored(session: Session, student_id: int, assignment_id: int) -> Sequence[Picture]:
    theirs = select(Picture).filter_by(assignment_id=assignment_id, student_id=student_id)
    return session.scalars(theirs.filter_by(scan_id=None).order_by(Picture.id)).all()


def of_assignment(sv: Services, student_id: int, assignment: AssignmentView) -> list[Photo]:
    """Return a student's photos, oldest first."""
    with sv.transaction() as session:
        return [_photo(one, assignment) for one in _stored(session, student_id, assignment.id)]


def attach(
    sv: Services,
    student_id: int,
    assignment_id: int,
    about: Place | None,
    files: Sequence[tuple[str, BinaryIO]],
) -> Attached:
    """Store photos, all dated from now. One that is refused does not hold back the others.

    A photo that is already there, for the same question, gets its receipt back.
    """
    now, assignment = coursework.at_hand_in(sv, student_id, assignment_id)
    if not assignment.items:
        raise NotFound
    if not assignment.takes_photos:
        raise Refused(PRACTICE if assignment.mode == "practice" else CLOSED, "closed")
    if about and not any(
        item.id == about[0] and about[1] in item.shown for item in assignment.items
    ):
        raise Refused(UNKNOWN_QUESTION, "unknown_question")
    if not files:
        raise Refused(NO_PHOTO, "empty")
    if len(files) > MAX_PHOTOS:
        raise TooLarge(TOO_MANY, limit=MAX_PHOTOS)
    rate_limits.spend(sv, f"photos:{student_id}", PHOTOS, len(files))
    attached = Attached([], [])
    for filename, file in files:
        try:
            picture = _store(sv, student_id, assignment_id, _picture(file, about, now))
            attached.photos.append(_photo(picture, assignment))
        except (Refused, FileError) as error:
            attached.refused.append((filename, error))
    return attached


def _picture(file: BinaryIO, about: Place | None, now: datetime) -> Picture:
    from grader.paper.photos import from_phone  # Most processes never need its libraries.

    data = file.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise TooLarge(TOO_HEAVY, limit=MAX_BYTES // 2**20)
    kept = from_phone(data, "")
    digest = hashlib.sha256(kept.content).hexdigest()
    return Picture(
        about=[list(about)] if about else [], digest=digest, created_at=now, **kept._asdict()
    )


def _store(sv: Services, student_id: int, assignment_id: int, picture: Picture) -> Picture:
    with sv.transaction() as session:
        answers.lock(session, assignment_id, [student_id], sv.now())
        earlier = _stored(session, student_id, assignment_id)
        for one in earlier:
            if (one.digest, one.about) == (picture.digest, picture.about):
                return one
        if len(earlier) >= MAX_PHOTOS:
            raise TooLarge(TOO_MANY, limit=MAX_PHOTOS)
        picture.assignment_id, picture.student_id = assignment_id, student_id
        session.add(picture)
        answers.follow(session, assignment_id, [student_id], Cause("answer", sv.now()))
    return picture


def remove(sv: Services, student_id: int, picture_id: int) -> int:
    """Delete a photo, until the student's deadline. Return the id of its assignment."""
    theirs = select(Picture).filter_by(id=known_id(picture_id), student_id=student_id, scan_id=None)
    found = sv.fetch(theirs.with_only_columns(Picture.assignment_id))
    if not found:
        raise NotFound
    assignment = coursework.assignment(sv, student_id, found[0].assignment_id)
    if assignment.phase != "open":
        raise Refused(KEPT, "closed")
    with sv.transaction() as session:
        pieces.discard_pictures(session, assignment.id)
        answers.lock(session, assignment.id, [student_id], sv.now())
        if picture := session.scalar(theirs):
            session.delete(picture)
            answers.follow(session, assignment.id, [student_id], Cause("photo", sv.now()))
    return assignment.id
