"""A spreadsheet of answers: receiving it, the teacher's corrections, marking and withdrawing it."""

from dataclasses import asdict, dataclass, field, replace
from typing import Any

from sqlalchemy import delete, func, select, update
from sqlalchemy.orm import Session

from grader.course.db.database import lock_row
from grader.course.db.tables import Job, Upload
from grader.course.errors import Conflict, Refused
from grader.course.jobs import jobs
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.stale import Stale, fingerprint, require_unchanged
from grader.course.teaching import sheets, upload_job
from grader.course.teaching.access import own_assignment, own_upload, roster_of
from grader.course.teaching.plans import Plan, fix_numbers, own_plan
from grader.course.teaching.upload_matching import DATA as DATA
from grader.course.teaching.upload_matching import Data as Data
from grader.course.teaching.upload_matching import Matching as Matching
from grader.course.teaching.upload_matching import match
from grader.course.text import storable
from grader.files.reading.matching import Corrections
from grader.files.reading.questions import named_slot
from grader.files.reading.tags import tagged
from grader.language import Lang, Text
from grader.marking.facts import Copy

MAX_FILENAME = 120
UPLOADS = Rate(60, 600)

NO_STUDENT = Text(
    "This class has no student to match the rows with. Import its list first.",
    "Cette classe n’a aucun élève à qui attribuer les lignes. Importez d’abord sa liste.",
)
NOTHING = Text(
    "No row is matched with both a student and a question yet.",
    "Aucune ligne n’est encore associée à la fois à un élève et à une question.",
)
BUSY = Text("This file is being marked.", "Ce fichier est en cours de correction.")
BEING_WITHDRAWN = Text(
    "This file is being withdrawn. Try again in a moment.",
    "Ce fichier est en cours de retrait. Réessayez dans un instant.",
)


@dataclass(frozen=True, slots=True)
class Changes:
    """What a teacher changes in a matching. None leaves a choice as it is."""

    corrections: Corrections = field(default_factory=Corrections)
    data: Data | None = None
    lang: Lang | None = None
    sheet: str | None = None


@dataclass(frozen=True, slots=True)
class Revision:
    """A matching once changed. With `needs_look`, the changes did more than they showed."""

    found: Matching
    needs_look: bool


class _Overtaken(Stale):
    """Another request changed the upload while its file was being read."""


def of_assignment(sv: Services, teacher_id: int, assignment_id: int) -> list[Upload]:
    """Return the files sent, newest first. Withdrawn ones are among them."""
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
        match(session, plan, upload)
        fix_numbers(session, plan)
        session.add(upload)
    return upload.id


def matching(sv: Services, teacher_id: int, upload_id: int) -> Matching:
    """Return how a file's columns and rows are matched, and what is uncertain."""
    with sv.transaction() as session:
        upload = own_upload(session, teacher_id, upload_id)
        return match(session, own_plan(session, teacher_id, upload.assignment_id), upload)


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
    return revise(sv, teacher_id, upload_id, Changes(corrections, data, lang, sheet)).found


def revise(
    sv: Services, teacher_id: int, upload_id: int, changes: Changes, seen: str | None = None
) -> Revision:
    """Save the changes made on a form, unless the matching is no longer the one it showed."""
    try:
        return _revise(sv, teacher_id, upload_id, changes, seen)
    except _Overtaken:  # Most likely by the first half of a double click.
        return _revise(sv, teacher_id, upload_id, changes, seen)


def _revise(
    sv: Services, teacher_id: int, upload_id: int, changes: Changes, seen: str | None
) -> Revision:
    with sv.transaction() as session, session.no_autoflush:
        upload = own_upload(session, teacher_id, upload_id)
        plan = own_plan(session, teacher_id, upload.assignment_id)
        read = _choices(upload)
        before = match(session, plan, upload)
        form = fingerprint([seen, asdict(changes)])
        last = upload.matching.get("last_form", {})
        if seen and (last.get("form"), last.get("outcome")) == (form, before.outcome):
            return Revision(before, last["needs_look"])
        require_unchanged(seen, before.state)
        _apply(changes, before, plan)
        after = before if _choices(upload) == read else match(session, plan, upload)
        needs_look = _needs_look(before, after, changes)
        last = {"form": form, "outcome": after.outcome, "needs_look": needs_look}
        upload.matching = upload.matching | {"last_form": last}
        _lock(session, upload, read)
        return Revision(after, needs_look)


def _apply(changes: Changes, before: Matching, plan: Plan) -> None:
    new = changes.corrections.rekeyed(before.intake.former_keys)
    # A tag, unlike a label or a key, goes on naming its question whatever is edited later.
    columns = {
        key: tagged(slot, plan.marking) if (slot := named_slot(said, plan.marking)) else said
        for key, said in new.columns.items()
    }
    merged = {
        name: {storable(key): storable(said) for key, said in part.items()}
        for name, part in asdict(before.corrections | replace(new, columns=columns)).items()
    }
    sheet = changes.sheet and storable(changes.sheet)
    chosen = {"corrections": merged, "data": changes.data, "sheet": sheet}
    upload = before.upload
    upload.matching = upload.matching | {name: said for name, said in chosen.items() if said}
    upload.lang = changes.lang or upload.lang


def _needs_look(before: Matching, after: Matching, changes: Changes) -> bool:
    """Whether answers would be replaced, an untouched row has a new owner, or a column misfits."""
    owners = {row.key: row.student for row in before.intake.rows}
    moved = any(
        row.student and row.student != owners.get(row.key)
        for row in after.intake.rows
        if row.key not in changes.corrections.students
    )
    was, now = ({(c.key, c.role) for c in m.intake.columns if c.misfit} for m in (before, after))
    return moved or bool(after.clashes - before.clashes) or bool(now - was)


def _choices(upload: Upload) -> tuple[Any, ...]:
    return upload.matching, upload.lang, upload.state, upload.job_id


def _lock(session: Session, upload: Upload, read: tuple[Any, ...]) -> None:
    """Lock the upload until the commit, provided that its `_choices` are still those `read`."""
    lock = update(Upload).filter_by(id=upload.id).values(state=Upload.state)
    stored = lock.returning(Upload.matching, Upload.lang, Upload.state, Upload.job_id)
    options = {"synchronize_session": False}
    if tuple(session.execute(stored, execution_options=options).one()) != read:
        raise _Overtaken


def _job_state(session: Session, upload: Upload) -> str | None:
    return jobs.progress(session, upload.job_id).state if upload.job_id else None


def _queue(
    sv: Services,
    session: Session,
    plan: Plan,
    upload: Upload,
    teacher_id: int,
    copies: list[Copy],
    cause: str = "upload",
) -> int:
    """Store the job that makes the file's stored answers be exactly these copies'."""
    superseded = select(Upload.job_id).filter_by(id=upload.id).scalar_subquery()
    session.execute(delete(Job).where(Job.id == superseded))
    return jobs.create(
        session,
        "upload",
        teacher_id=teacher_id,
        assignment_id=upload.assignment_id,
        params={
            "upload": upload.id,
            "lang": upload.lang,
            "filename": upload.filename,
            "cause": cause,
        },
        chunks=upload_job.chunks(session, plan, upload.id, copies),
        now=sv.now(),
    ).id


def start(sv: Services, teacher_id: int, upload_id: int, outcome: str | None = None) -> int:
    """Mark the copies that are ready, and return the job's id. It may be done again.

    `outcome` is that of the matching which the teacher has approved. A withdrawn file comes back.
    """
    try:
        job_id = _start(sv, teacher_id, upload_id, outcome)
    except _Overtaken:
        job_id = _start(sv, teacher_id, upload_id, outcome)
    jobs.launch(sv, job_id)
    return job_id


def _start(sv: Services, teacher_id: int, upload_id: int, outcome: str | None) -> int:
    with sv.transaction() as session:
        upload = own_upload(session, teacher_id, upload_id)
        plan = own_plan(session, teacher_id, upload.assignment_id)
        found = match(session, plan, upload)
        if outcome and outcome != found.outcome:
            raise Stale
        if not found.ready:
            raise Refused(NOTHING, "nothing_matched")
        _lock(session, upload, _choices(upload))
        state = _job_state(session, upload)
        if state == "running" and (upload.withdrawn_at or found.differs_from_marks):
            raise Conflict(BEING_WITHDRAWN if upload.withdrawn_at else BUSY, "busy")
        newest = select(func.max(Job.id)).filter_by(assignment_id=upload.assignment_id)
        just_done = (
            state == "done"
            and upload.matching.get("marked") == found.outcome
            and session.scalar(newest) == upload.job_id
        )
        job_id = upload.job_id
        if job_id is None or not (just_done or state == "running"):
            job_id = _queue(sv, session, plan, upload, teacher_id, found.ready)
        _complete_roster(found)
        upload.job_id, upload.withdrawn_at = job_id, None
        upload.state = "marked" if found.is_complete else "partly_marked"
        upload.matching = upload.matching | {"marked": found.outcome}
        return job_id


def _complete_roster(found: Matching) -> None:
    """Keep the addresses and numbers that the file has and the class list lacks."""
    students = {copy.student.id: copy.student for copy in found.ready}
    for member in found.roster:
        if student := students.get(str(member.id)):
            member.email = member.email or storable(student.email)
            member.number = member.number or storable(student.number)


def withdraw(sv: Services, teacher_id: int, upload_id: int) -> int | None:
    """Stop a file's answers from counting. If it was marked, return the job that does so.

    The file and its corrections are kept, so that it can be marked again.
    """
    with sv.transaction() as session:
        upload = own_upload(session, teacher_id, upload_id)
        plan = own_plan(session, teacher_id, upload.assignment_id)
        lock_row(session, Upload.state, upload.id)
        session.refresh(upload)
        if upload.withdrawn_at:
            return upload.job_id
        if _job_state(session, upload) == "running":
            raise Conflict(BUSY, "busy")
        if upload.job_id:
            upload.job_id = _queue(sv, session, plan, upload, teacher_id, [], "withdrawal")
        upload.withdrawn_at = sv.now()
        if upload.state != "emptied":
            upload.state = "withdrawn"
            spent = ("marked", "last_form")
            upload.matching = {k: said for k, said in upload.matching.items() if k not in spent}
    if upload.job_id is not None:
        jobs.launch(sv, upload.job_id)
    return upload.job_id
