"""Stores and marks an uploaded file's answers, a few students at a time.

A chunk makes the answers that count from that file be exactly those it carries, and flags the
others as withdrawn. So marking a file again after a correction, and withdrawing it, are the same
work as marking it the first time.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any, TypedDict

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from grader.course.db.batches import insert_all
from grader.course.db.database import AnyRow, is_sqlite
from grader.course.db.tables import Assignment, Job, Student, Submission, Variant
from grader.course.errors import Conflict
from grader.course.grading import remark
from grader.course.teaching import sheets
from grader.course.teaching.plans import Plan, plan_of
from grader.course.teaching.regrade import ANSWERS_A_CHUNK
from grader.course.text import storable
from grader.language import Text
from grader.marking import students
from grader.marking.facts import Copy
from grader.marking.handout import Sheet, variant_of

# SQLite has one writer, so live answers wait for as long as a chunk lasts.
ANSWERS_A_CHUNK_ON_SQLITE = 60

_CELL = ("answer", "damage", "numeric_cell", "lang")
# An uploaded answer is marked in the transaction that stores it, and never waits in the live lane.
_TAKEN = {"state": "marked", "tries": 0}

ANSWERED_SINCE = Text(
    "A student has since answered on the site, with other data. Open the file and mark it again.",
    "Un élève a répondu depuis sur le site, avec d’autres données. Rouvrez le fichier et relancez "
    "sa correction.",
)

Rounds = Mapping[tuple[int, int], list[Variant]]
"""By item and student, their variants from the first to the last."""


class Parcel(TypedDict):
    """One student's copy, as JSON. An answer is item id, question, text, damage, numeric cell."""

    student: int
    seed: int
    values: dict[str, dict[str, str]]
    answers: list[list[Any]]


def chunks(
    session: Session, plan: Plan, upload_id: int, copies: Sequence[Copy]
) -> list[list[Parcel]]:
    """Pack the copies, and an empty one for each other student who has answers from this file."""
    places = {slot.key: place for place, slot in plan.slots().items()}
    before = (
        select(Variant.student_id)
        .join(Submission)
        .where(Variant.item_id.in_(plan.item_ids().values()), Submission.upload_id == upload_id)
    )
    parcels = {
        student_id: Parcel(student=student_id, seed=sheets.NOMINAL, values={}, answers=[])
        for student_id in session.scalars(before.distinct())
    }
    for copy in copies:
        values = copy.sheet.values if copy.sheet else {}
        parcels[int(copy.student.id)] = Parcel(
            student=int(copy.student.id),
            seed=copy.sheet.seed if copy.sheet else sheets.NOMINAL,
            values={key: dict(data) for key, data in values.items()},
            answers=[
                [*places[key], storable(answer.text), answer.damage or None, answer.numeric]
                for key, answers in copy.answers.items()
                for answer in answers
            ],
        )
    packed = list(parcels.values())
    answers = ANSWERS_A_CHUNK_ON_SQLITE if is_sqlite(session) else ANSWERS_A_CHUNK
    size = max(1, answers // max(1, len(places)))
    return [packed[start : start + size] for start in range(0, len(packed), size)]


def mark_chunk(session: Session, job: Job, parcels: list[Parcel], now: datetime) -> None:
    """Do one chunk of an upload's job."""
    plan = plan_of(session, session.get_one(Assignment, job.assignment_id))
    wanted = select(Student.id).where(Student.id.in_([parcel["student"] for parcel in parcels]))
    ids = session.scalars(wanted).all()
    parcels = [parcel for parcel in parcels if parcel["student"] in ids]
    rounds = sheets.lock(session, plan, ids, now)
    targets = _variants_for(session, plan, parcels, rounds, now)
    _replace_answers(session, job, parcels, rounds, targets, now)
    _choose_current(session, plan, job.params["upload"], rounds, targets)
    session.flush()
    remark.remark(
        session,
        plan.assignment.id,
        now=now,
        cause=job.params.get("cause", "upload"),
        student_ids=ids,
        teacher_id=job.teacher_id,
        note=job.params["filename"],
    )


def _submissions(session: Session, rounds: Rounds) -> Sequence[AnyRow]:
    ids = [variant.id for theirs in rounds.values() for variant in theirs]
    query = select(Submission.__table__).where(Submission.variant_id.in_(ids))
    return session.execute(query.order_by(Submission.turn)).all()


def _pins(row: AnyRow) -> bool:
    """Whether an answer was surely written for its variant: online, or on the student's sheet."""
    return bool(row.source != "upload" and row.withdrawn_at is None)


def _variants_for(
    session: Session, plan: Plan, parcels: Sequence[Parcel], rounds: Rounds, now: datetime
) -> dict[tuple[int, int], Variant]:
    """Return, by item and student, the variant with the data that their row was written on."""
    online = {row.variant_id for row in _submissions(session, rounds) if _pins(row)}
    targets = {}
    for parcel in (parcel for parcel in parcels if parcel["answers"]):
        seed = parcel["seed"]
        sheet = Sheet(students.Student(""), seed, parcel["values"])
        for item, counted in zip(plan.items, plan.marking.items, strict=True):
            data = variant_of(counted, None if seed == sheets.NOMINAL else sheet).values
            whose = (item.id, parcel["student"])
            if any(one.current and one.id in online and one.data != data for one in rounds[whose]):
                raise Conflict(ANSWERED_SINCE, "answered_since")
            targets[whose] = sheets.variant_with(
                session, rounds[whose], seed, data, item.spec_id, now
            )
    return targets


def _replace_answers(
    session: Session,
    job: Job,
    parcels: Sequence[Parcel],
    rounds: Rounds,
    targets: Mapping[tuple[int, int], Variant],
    now: datetime,
) -> None:
    """Withdraw the file's answers to each question that has changed, and add its new ones."""
    upload_id, lang = job.params["upload"], job.params["lang"]
    turns: dict[int, int] = {}
    old: dict[tuple[int, str], list[AnyRow]] = defaultdict(list)
    for row in _submissions(session, rounds):
        turns[row.variant_id] = row.turn
        if row.upload_id == upload_id and row.withdrawn_at is None:
            old[row.variant_id, row.question].append(row)
    new: dict[tuple[int, str], list[tuple[Any, ...]]] = defaultdict(list)
    for parcel in parcels:
        for item_id, question, *read in parcel["answers"]:
            if variant := targets.get((item_id, parcel["student"])):
                new[variant.id, question].append((*read, lang))
    stale, fresh = [], []
    for (variant_id, question), rows in {**{place: [] for place in new}, **old}.items():
        cells = new[variant_id, question]
        if cells == [tuple(getattr(row, name) for name in _CELL) for row in rows]:
            continue
        stale += [row.id for row in rows]
        for cell in cells:
            turns[variant_id] = turns.get(variant_id, -1) + 1
            place = {"variant_id": variant_id, "turn": turns[variant_id], "question": question}
            origin = {"source": "upload", "upload_id": upload_id, "received_at": now}
            fresh.append(place | origin | dict(zip(_CELL, cell, strict=True)) | _TAKEN)
    session.execute(update(Submission).where(Submission.id.in_(stale)).values(withdrawn_at=now))
    insert_all(session.connection(), Submission, fresh)


def _choose_current(
    session: Session,
    plan: Plan,
    upload_id: int,
    rounds: Rounds,
    targets: Mapping[tuple[int, int], Variant],
) -> None:
    """Mark each student on the data of their online answers, or else of their newest file."""
    online: set[int] = set()
    newest: dict[int, int] = {}  # By variant, the latest file that has answers on it.
    rows = _submissions(session, rounds)
    for row in rows:
        if _pins(row):
            online.add(row.variant_id)
        elif row.withdrawn_at is None:
            newest[row.variant_id] = max(row.upload_id, newest.get(row.variant_id, 0))
    superseded = {
        student_id
        for (_, student_id), variants in rounds.items()
        if any(newest.get(variant.id, 0) > upload_id for variant in variants)
    }
    for whose, variants in rounds.items():
        if whose in targets and whose[1] not in superseded:
            chosen = targets[whose]
        elif plan.assignment.mode == "practice":
            if whose in targets:
                continue
            chosen = _practised_before(variants, rows, upload_id)
        else:
            chosen = max(
                variants,
                key=lambda one: (
                    one.current and one.id in online,
                    newest.get(one.id, 0),
                    one.id in online,
                    -one.round,
                ),
            )
        for variant in variants:
            variant.current = variant is chosen


def _practised_before(
    variants: Sequence[Variant], rows: Sequence[AnyRow], upload_id: int
) -> Variant:
    """Return the variant in use, or the one last drawn or answered if this file had replaced it."""
    current = next(variant for variant in variants if variant.current)
    if not any(row.variant_id == current.id and row.upload_id == upload_id for row in rows):
        return current

    def last_used(variant: Variant) -> tuple[list[datetime], int]:
        times = [r.received_at for r in rows if r.variant_id == variant.id and not r.withdrawn_at]
        times += [] if variant.seed == sheets.NOMINAL else [variant.created_at]
        return sorted(times)[-1:], variant.round

    return max(variants, key=last_used)
