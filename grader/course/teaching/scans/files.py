"""The files that a teacher gives to be taken in. None is ever whole in memory."""

import hashlib
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import timedelta
from pathlib import Path
from typing import BinaryIO, NamedTuple, TypedDict

from sqlalchemy import delete, func, insert, select, update
from sqlalchemy.orm import Session

from grader.course.db.tables import Chunk, Picture, Scan, ScanPiece
from grader.course.errors import Refused, TooLarge
from grader.course.grading.store import Cause
from grader.course.jobs import jobs, pieces
from grader.course.pictures import answers
from grader.course.runtime import rate_limits
from grader.course.runtime.erasure import wipe_traces
from grader.course.runtime.services import Services
from grader.course.teaching.access import as_id, assignment_ids, one
from grader.course.teaching.locks import locked_assignment
from grader.course.teaching.plans import Plan, own_plan
from grader.course.text import storable
from grader.errors import GraderError
from grader.files.reading.errors import FileError
from grader.language import Text

MAX_BYTES_AT_ONCE = 200 * 2**20
MAX_FILES_AT_ONCE = 500
MAX_PAGES = 20_000
"""Of one assignment."""
SENDINGS = rate_limits.Rate(120, 3600)
PIECE = 2**20
PAGES_A_CHUNK = 6
LONGEST_NAME = 200
# A file that still has no job after so long was cut short by a crash.
ABANDONED_AFTER = timedelta(hours=1)

NO_FILE = Text("Choose a file first.", "Choisissez d’abord un fichier.")
PRACTICE = Text(
    "In practice, students change their data at will, so pages cannot be taken in. Make this "
    "assignment homework first.",
    "En entraînement, les élèves changent de données à volonté : on ne peut pas importer de pages. "
    "Passez d’abord ce devoir en devoir maison.",
)
TOO_MANY_FILES = Text(
    "Send {limit} files at most at a time.", "Envoyez au plus {limit} fichiers à la fois."
)
TOO_MANY_PAGES = Text(
    "An assignment takes {limit} scanned pages at most.",
    "Un devoir accepte au plus {limit} pages numérisées.",
)
ALREADY = Text("It is already taken in.", "Il est déjà importé.")


class Pages(TypedDict):
    """A chunk's payload: some pages of one file, counted from 1."""

    scan: int
    first: int
    last: int


class Received(NamedTuple):
    """The job, unless no file was taken, and the name of each file refused with the cause."""

    job_id: int | None
    refused: list[tuple[str, GraderError]]


def require_graded(plan: Plan) -> None:
    """Refuse an assignment whose students may be marked on other data than they were printed."""
    plan.require_exercises()
    if plan.assignment.mode == "practice":
        raise Refused(PRACTICE, "practice")


def receive(
    sv: Services, teacher_id: int, assignment_id: int, files: Sequence[tuple[str, BinaryIO]]
) -> Received:
    """Store PDFs and photos, and start the job that places their pages."""
    with sv.transaction() as session:
        require_graded(own_plan(session, teacher_id, assignment_id))
    if not files:
        raise Refused(NO_FILE, "empty")
    if len(files) > MAX_FILES_AT_ONCE:
        raise TooLarge(TOO_MANY_FILES, limit=MAX_FILES_AT_ONCE)
    rate_limits.spend(sv, f"scans:{teacher_id}", SENDINGS)
    stored: list[Scan] = []
    refused: list[tuple[str, GraderError]] = []
    for filename, file in files:
        try:
            stored.append(_store(sv, assignment_id, filename, file, stored))
        except (Refused, FileError) as error:
            refused.append((filename, error))
    if not stored:
        return Received(None, refused)
    chunks = [
        Pages(scan=scan.id, first=first, last=min(scan.pages, first + PAGES_A_CHUNK - 1))
        for scan in stored
        for first in range(1, scan.pages + 1, PAGES_A_CHUNK)
    ]
    with sv.transaction() as session:
        job = jobs.create(
            session,
            "scan",
            teacher_id=teacher_id,
            assignment_id=assignment_id,
            params={},
            chunks=chunks,
            now=sv.now(),
        )
        ours = Scan.id.in_([scan.id for scan in stored])
        session.execute(update(Scan).where(ours).values(job_id=job.id))
    jobs.launch(sv, job.id)
    return Received(job.id, refused)


def _store(
    sv: Services, assignment_id: int, filename: str, file: BinaryIO, along: Sequence[Scan]
) -> Scan:
    from grader.paper.scans import count_pages  # Most processes never need its libraries.

    with _scratch() as path:
        with path.open("wb") as copy:
            shutil.copyfileobj(file, copy)
        pages = count_pages(path)
        with path.open("rb") as copy:
            digest = hashlib.file_digest(copy, "sha256").hexdigest()
            scan = Scan(
                assignment_id=assignment_id,
                filename=storable(filename)[-LONGEST_NAME:],
                digest=digest,
                pages=pages,
                created_at=sv.now(),
            )
            with sv.transaction() as session:
                _require_room(session, scan, along)
                session.add(scan)
            copy.seek(0)
            # A piece at a time, so that on SQLite students' answers do not wait for the whole.
            for position, piece in enumerate(iter(lambda: copy.read(PIECE), b"")):
                with sv.writing() as connection:
                    row = {"scan_id": scan.id, "position": position, "content": piece}
                    connection.execute(insert(ScanPiece), row)
    return scan


def _require_room(session: Session, scan: Scan, along: Sequence[Scan]) -> None:
    taken = (Scan.assignment_id == scan.assignment_id) & (
        Scan.job_id.is_not(None) | Scan.id.in_([each.id for each in along])
    )
    if session.scalar(select(Scan.id).where(taken, Scan.digest == scan.digest).limit(1)):
        raise Refused(ALREADY, "already")
    if (session.scalar(select(func.sum(Scan.pages)).where(taken)) or 0) + scan.pages > MAX_PAGES:
        raise TooLarge(TOO_MANY_PAGES, limit=MAX_PAGES)


def purge(sv: Services) -> None:
    """Delete the files whose sending never ended."""
    abandoned = (Scan.job_id.is_(None), Scan.created_at < sv.now() - ABANDONED_AFTER)
    if sv.fetch(select(Scan.id).where(*abandoned).limit(1)):
        sv.write(delete(Scan).where(*abandoned), {})


@contextmanager
def _scratch() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="grader-scan-") as folder:
        yield Path(folder, "scan")


@contextmanager
def on_disk(session: Session, scan_id: int) -> Iterator[Path]:
    """Give a stored file, for the time of the block."""
    slices = select(ScanPiece.content).filter_by(scan_id=scan_id).order_by(ScanPiece.position)
    with _scratch() as path:
        with path.open("wb") as file:
            file.writelines(session.scalars(slices.execution_options(yield_per=4)))
        yield path


def hold(session: Session, scan_id: int) -> bool:
    """Lock a file until the commit, and say whether it is still there."""
    lock = update(Scan).filter_by(id=scan_id).values(pages=Scan.pages)
    return bool(session.connection().execute(lock).rowcount)


def chunks_left(session: Session, scan: Scan) -> dict[int, Pages]:
    """Return the pages of a file that are not taken in yet, by the id of their chunk."""
    left = select(Chunk.id, Chunk.payload).where(Chunk.job_id == scan.job_id, Chunk.state != "done")
    return {key: pages for key, pages in session.execute(left) if pages["scan"] == scan.id}


def remove(sv: Services, teacher_id: int, scan_id: int) -> None:
    """Delete a file's pages for good. Decisions stay, and hold again if the same pages return."""
    with sv.transaction() as session:
        scan = _own_scan(session, teacher_id, scan_id)
        assignment_id, filename = scan.assignment_id, scan.filename
        left = list(chunks_left(session, scan))
        locked_assignment(session, teacher_id, assignment_id)
        if hold(session, scan_id):
            whose = select(Picture.student_id).filter_by(scan_id=scan_id).distinct()
            student_ids = [each for each in session.scalars(whose) if each]
            session.execute(delete(Chunk).where(Chunk.id.in_(left)))
            session.execute(delete(Scan).filter_by(id=scan_id))
            pieces.discard_pictures(session, assignment_id)
            cause = Cause("pages", sv.now(), teacher_id, filename)
            answers.follow(session, assignment_id, student_ids, cause)
    wipe_traces(sv)


def assignment_of(sv: Services, teacher_id: int, scan_id: int) -> int:
    """Return the id of the assignment that a file was given to."""
    with sv.transaction() as session:
        return _own_scan(session, teacher_id, scan_id).assignment_id


def _own_scan(session: Session, teacher_id: int, scan_id: int) -> Scan:
    query = select(Scan).where(Scan.id == as_id(scan_id))
    return one(session, query.where(Scan.assignment_id.in_(assignment_ids(teacher_id))))
