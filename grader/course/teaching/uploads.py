"""A spreadsheet of answers: how it was matched, the teacher's corrections, and marking it."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from typing import Any, Literal

from sqlalchemy import delete, exists, select, update
from sqlalchemy.orm import Session

from grader.course.db.tables import Job, Student, Submission, Upload, Variant
from grader.course.errors import Conflict, Refused
from grader.course.jobs import jobs
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.teaching import sheets, upload_job
from grader.course.teaching.access import own_assignment, own_upload, roster_of
from grader.course.teaching.plans import Plan, as_candidate, own_plan
from grader.course.text import storable
from grader.files.reading.errors import Notice
from grader.files.reading.intake import take_in
from grader.files.reading.matching import UNKNOWN, Corrections, Intake
from grader.files.reading.tables import read_table
from grader.language import Lang, Text
from grader.marking.handout import variant_of
from grader.marking.results import Copy

# What the students worked on: this site's sheets, or the nominal data unless the file has codes.
Data = Literal["sheets", "file"]
DATA: tuple[Data, ...] = ("sheets", "file")

MAX_FILENAME = 120
UPLOADS = Rate(60, 600)

NO_STUDENT = Text(
    "This class has no student to match the rows with. Import its list first.",
    "Cette classe n’a aucun élève à qui attribuer les lignes. Importez d’abord sa liste.",
)
EMPTIED = Text(
    "This file was deleted when a student’s data was erased. Send it again if you need it.",
    "Ce fichier a été supprimé avec les données d’un élève. Renvoyez-le si vous en avez besoin.",
)
NOTHING = Text(
    "No row is matched with both a student and a question yet.",
    "Aucune ligne n’est encore associée à la fois à un élève et à une question.",
)
BUSY = Text("This file is being marked.", "Ce fichier est en cours de correction.")
OTHER_DATA = Text(
    "{name} has answered on the site with other data than this file’s, so their row is left out.",
    "{name} a répondu sur le site avec d’autres données que celles de ce fichier : sa ligne est "
    "laissée de côté.",
)


@dataclass(frozen=True, slots=True)
class Matching:
    """A file as it would be marked. `intake` has its columns, rows and notices.

    `sheets` names a workbook's sheets that hold a table, the one that was read first.
    """

    upload: Upload
    intake: Intake
    data: Data
    roster: list[Student]
    sheets: tuple[str, ...]

    @property
    def ready(self) -> list[Copy]:
        """The copies that would be marked."""
        return [copy for copy in self.intake.copies if copy.answers and not copy.held]

    @property
    def held(self) -> list[Copy]:
        """The copies that wait for a correction."""
        return [copy for copy in self.intake.copies if copy.held and not copy.stand_in]

    @property
    def absent(self) -> list[Copy]:
        """The students of the class who are not in the file."""
        return [copy for copy in self.intake.copies if not copy.answers and not copy.held]

    @property
    def is_complete(self) -> bool:
        """Whether nothing in the file is left aside but by the teacher's choice."""
        return not self.held and all(column.role != UNKNOWN for column in self.intake.columns)


def of_assignment(sv: Services, teacher_id: int, assignment_id: int) -> list[Upload]:
    """Return the files sent, newest first. A state is new, partly_marked, marked or emptied."""
    with sv.transaction() as session:
        own_assignment(session, teacher_id, assignment_id)
        sent = select(Upload).filter_by(assignment_id=assignment_id)
        return list(session.scalars(sent.order_by(Upload.id.desc())))


def get(sv: Services, teacher_id: int, upload_id: int) -> Upload:
    """Return a file's record, without its content."""
    with sv.transaction() as session:
        return own_upload(session, teacher_id, upload_id)


def receive(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    filename: str,
    content: bytes,
    lang: Lang | None = None,
    data: Data | None = None,
) -> int:
    """Keep a file that can be read, and return its id. Nothing is marked yet.

    `lang` is that of the answers, by default the assignment's. Unless `data` says otherwise,
    students worked on the sheets if any has been printed or opened.
    """
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        sv.throttle.spend(f"uploads:{teacher_id}", UPLOADS)
        roster = roster_of(session, plan.classroom.id)
        if not roster:
            raise Refused(NO_STUDENT, "no_student")
        upload = Upload(
            assignment_id=assignment_id,
            teacher_id=teacher_id,
            filename=storable(filename)[-MAX_FILENAME:],
            content=content,
            lang=lang or plan.assignment.lang,
            matching={
                "data": data or ("sheets" if sheets.marked_on(session, plan, roster) else "file"),
                "corrections": {},
            },
            created_at=sv.now(),
        )
        _match(session, plan, upload)
        session.add(upload)
    return upload.id


def _match(session: Session, plan: Plan, upload: Upload) -> Matching:
    if upload.state == "emptied":
        raise Refused(EMPTIED, "emptied")
    plan.require_exercises()
    roster = roster_of(session, plan.classroom.id)
    data: Data = upload.matching["data"]
    table = read_table(upload.content, upload.filename)
    names = (table.sheet, *table.others)
    if (wanted := upload.matching.get("sheet")) in table.others:
        table = read_table(upload.content, upload.filename, wanted)
    intake = take_in(
        table,
        plan.marking,
        upload.lang,
        roster=[as_candidate(student) for student in roster],
        handout=sheets.handed_out(session, plan, roster) if data == "sheets" else None,
        corrections=Corrections(**upload.matching["corrections"]),
    )
    intake = _sparing_online_work(session, plan, intake, upload.lang)
    return Matching(upload, intake, data, roster, tuple(dict.fromkeys((table.sheet, *names))))


def _sparing_online_work(session: Session, plan: Plan, intake: Intake, lang: Lang) -> Intake:
    """Hold the copies whose data would displace the variant that a student answered online."""
    answered = exists().where(Submission.variant_id == Variant.id, Submission.source == "online")
    rows = select(Variant.student_id, Variant.item_id, Variant.data).where(
        Variant.item_id.in_(plan.item_ids().values()), Variant.current, answered
    )
    items = {item.id: plan.marking.item(item.exercise) for item in plan.items}
    copies = {copy.student.id: copy for copy in intake.copies}
    notices = list(intake.notices)
    for student_id, item_id, data in session.execute(rows):
        copy = copies.get(str(student_id))
        if copy is None or copy.held or not copy.answers:
            continue
        if variant_of(items[item_id], copy.sheet).values != data:
            why = OTHER_DATA.say(lang, name=copy.student.name)
            copies[copy.student.id] = replace(copy, held=why)
            notices.append(Notice(why, serious=True))
    return replace(intake, copies=tuple(copies.values()), notices=tuple(notices))


def matching(sv: Services, teacher_id: int, upload_id: int) -> Matching:
    """Return how a file's columns and rows are matched, and what is uncertain."""
    with sv.transaction() as session:
        upload = own_upload(session, teacher_id, upload_id)
        return _match(session, own_plan(session, teacher_id, upload.assignment_id), upload)


def correct(
    sv: Services,
    teacher_id: int,
    upload_id: int,
    corrections: Corrections,
    *,
    data: Data | None = None,
    lang: Lang | None = None,
    sheet: str | None = None,
) -> Matching:
    """Add to the teacher's corrections; an empty value takes one back. No mark changes yet.

    A column takes a role or a slot's key. A row takes a student's id or "ignore", and a code.
    """
    with sv.transaction() as session:
        upload = own_upload(session, teacher_id, upload_id)
        if upload.state == "emptied":
            raise Refused(EMPTIED, "emptied")
        old: Mapping[str, Any] = upload.matching["corrections"]
        merged = {
            name: {key: storable(said) for key, said in (old.get(name, {}) | new).items() if said}
            for name, new in asdict(corrections).items()
        }
        chosen = {"corrections": merged, "data": data, "sheet": sheet and storable(sheet)}
        upload.matching = upload.matching | {name: said for name, said in chosen.items() if said}
        upload.lang = lang or upload.lang
        with session.no_autoflush:  # Reading the file is too slow to do under a write lock.
            return _match(session, own_plan(session, teacher_id, upload.assignment_id), upload)


def _running_job(session: Session, upload: Upload) -> int | None:
    """Lock the upload until the commit, and return the job that is marking it, if any."""
    lock = update(Upload).filter_by(id=upload.id).values(state=Upload.state)
    job_id = session.scalar(lock.returning(Upload.job_id))
    return job_id if job_id and jobs.progress(session, job_id).state == "running" else None


def _queue(
    sv: Services, session: Session, plan: Plan, upload: Upload, teacher_id: int, copies: list[Copy]
) -> int:
    """Store the job that makes the file's stored answers be exactly these copies'."""
    superseded = select(Upload.job_id).filter_by(id=upload.id).scalar_subquery()
    session.execute(delete(Job).where(Job.id == superseded))
    return jobs.create(
        session,
        "upload",
        teacher_id=teacher_id,
        assignment_id=upload.assignment_id,
        params={"upload": upload.id, "lang": upload.lang, "filename": upload.filename},
        chunks=upload_job.chunks(session, plan, upload.id, copies),
        now=sv.now(),
    ).id


def start(sv: Services, teacher_id: int, upload_id: int) -> int:
    """Mark the copies that are ready, and return the job's id. It may be done again."""
    with sv.transaction() as session:
        upload = own_upload(session, teacher_id, upload_id)
        plan = own_plan(session, teacher_id, upload.assignment_id)
        found = _match(session, plan, upload)
        if not found.ready:
            raise Refused(NOTHING, "nothing_matched")
        job_id = _running_job(session, upload)
        if job_id is None:
            upload.job_id = job_id = _queue(sv, session, plan, upload, teacher_id, found.ready)
            upload.state = "marked" if found.is_complete else "partly_marked"
    jobs.launch(sv, job_id)
    return job_id


def withdraw(sv: Services, teacher_id: int, upload_id: int) -> int | None:
    """Delete a file and its answers. If it was marked, return the job that undoes its marks."""
    with sv.transaction() as session:
        upload = own_upload(session, teacher_id, upload_id)
        plan = own_plan(session, teacher_id, upload.assignment_id)
        if _running_job(session, upload):
            raise Conflict(BUSY, "busy")
        job_id = _queue(sv, session, plan, upload, teacher_id, []) if upload.job_id else None
        session.delete(upload)
    if job_id is not None:
        jobs.launch(sv, job_id)
    return job_id
