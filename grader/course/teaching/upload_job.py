"""Stores and marks an uploaded file's answers, a few students at a time.

A chunk makes its students' answers from that file be exactly those it carries. So marking a file
again after a correction, and withdrawing it, are the same work as marking it the first time.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any, TypedDict

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from grader.course.db.database import is_sqlite
from grader.course.db.tables import Assignment, Decision, Job, Student, Submission, Variant
from grader.course.errors import Conflict
from grader.course.grading import remark
from grader.course.grading.remark import UploadedAnswer
from grader.course.teaching import sheets
from grader.course.teaching.plans import Plan, plan_of
from grader.course.teaching.regrade import ANSWERS_A_CHUNK
from grader.course.text import storable
from grader.language import Text
from grader.marking import students
from grader.marking.handout import Sheet, variant_of
from grader.marking.results import Copy

# SQLite has one writer, so live answers wait for as long as a chunk lasts.
ANSWERS_A_CHUNK_ON_SQLITE = 60

ANSWERED_SINCE = Text(
    "A student has since answered on the site, with other data. Open the file and mark it again.",
    "Un élève a répondu depuis sur le site, avec d’autres données. Rouvrez le fichier et relancez "
    "sa correction.",
)

Rounds = Mapping[tuple[int, int], Sequence[Variant]]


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
    decided = _decided_texts(session, plan, ids)
    _seat(session, plan, parcels, rounds, now)
    _replace_answers(session, plan, job, parcels, now)
    if plan.assignment.mode != "practice":
        _back_to_own_sheets(session, parcels, rounds)
    _keep_decisions(session, plan, decided)
    session.flush()
    remark.remark(
        session,
        plan.assignment.id,
        now=now,
        cause="upload",
        student_ids=ids,
        teacher_id=job.teacher_id,
        note=job.params["filename"],
    )


def _seat(
    session: Session, plan: Plan, parcels: Sequence[Parcel], rounds: Rounds, now: datetime
) -> None:
    current = [variant.id for theirs in rounds.values() for variant in theirs if variant.current]
    online = select(Submission.variant_id).where(
        Submission.variant_id.in_(current), Submission.source == "online"
    )
    answered = set(session.scalars(online))
    for parcel in parcels:
        seed = parcel["seed"]
        sheet = Sheet(students.Student(""), seed, parcel["values"])
        for item, counted in zip(plan.items, plan.marking.items, strict=True):
            if parcel["answers"]:
                data = variant_of(counted, None if seed == sheets.NOMINAL else sheet).values
                theirs = rounds[item.id, parcel["student"]]
                if any(variant.id in answered and variant.data != data for variant in theirs):
                    raise Conflict(ANSWERED_SINCE, "answered_since")
                sheets.seat(session, theirs, seed, data, item.spec_id, now)


def _replace_answers(
    session: Session, plan: Plan, job: Job, parcels: Sequence[Parcel], now: datetime
) -> None:
    """Leave alone a copy that has not changed, lest it override a file that was sent since."""
    upload_id, lang = job.params["upload"], job.params["lang"]
    item_ids = set(plan.item_ids().values())
    stored = defaultdict(list)
    for variant, submission in session.execute(
        select(Variant, Submission)
        .join(Submission)
        .where(Variant.item_id.in_(item_ids), Submission.upload_id == upload_id)
        .where(Variant.student_id.in_([parcel["student"] for parcel in parcels]))
        .order_by(Submission.turn)
    ):
        stored[variant.student_id].append((variant, submission))
    stale, fresh = [], []
    for parcel in parcels:
        old = stored[parcel["student"]]
        new = [cell for cell in parcel["answers"] if cell[0] in item_ids]
        kept = [
            [variant.item_id, row.question, row.answer, row.damage, row.numeric_cell]
            for variant, row in old
            if variant.current and row.lang == lang
        ]
        if len(kept) != len(old) or _by_question(kept) != _by_question(new):
            stale += [row.id for _, row in old]
            fresh += [UploadedAnswer(cell[0], parcel["student"], *cell[1:]) for cell in new]
    session.execute(delete(Submission).where(Submission.id.in_(stale)))
    remark.add_uploaded(session, plan.assignment.id, upload_id, fresh, lang=lang, now=now)


def _by_question(cells: list[list[Any]]) -> list[list[Any]]:
    return sorted(cells, key=lambda cell: cell[:2])


def _back_to_own_sheets(session: Session, parcels: Sequence[Parcel], rounds: Rounds) -> None:
    """A student whose row has gone is marked again on the last data that they have answers for."""
    emptied = {parcel["student"] for parcel in parcels if not parcel["answers"]}
    theirs = [variants for (_, student_id), variants in rounds.items() if student_id in emptied]
    ids = [variant.id for variants in theirs for variant in variants]
    used = set(session.scalars(select(Submission.variant_id).where(Submission.variant_id.in_(ids))))
    for variants in theirs:
        answered = [variant for variant in variants if variant.id in used]
        if not any(variant.current for variant in answered):
            for variant in variants:
                variant.current = variant is (answered[-1] if answered else variants[0])


def _decided_texts(
    session: Session, plan: Plan, student_ids: Sequence[int]
) -> list[tuple[Decision, str]]:
    decided = (
        select(Decision, Submission.answer)
        .join(Submission, Submission.id == Decision.submission_id)
        .where(Decision.item_id.in_(plan.item_ids().values()), Decision.student_id.in_(student_ids))
    )
    return list(session.execute(decided))


def _keep_decisions(session: Session, plan: Plan, decided: Sequence[tuple[Decision, str]]) -> None:
    """A decision follows its answer when the same text comes in again, and goes when it goes."""
    answers = session.execute(
        select(Variant.item_id, Variant.student_id, Submission)
        .join(Submission)
        .where(Variant.item_id.in_(plan.item_ids().values()), Variant.current)
        .where(Variant.student_id.in_({decision.student_id for decision, _ in decided}))
        .order_by(Submission.turn)
    )
    alike = defaultdict(list)
    for item_id, student_id, row in answers:
        alike[item_id, student_id, row.question, *row.answer.split()].append(row)
    for decision, text in decided:
        same = alike[decision.item_id, decision.student_id, decision.question, *text.split()]
        latest = [row for row in same if row.upload_id == same[-1].upload_id]
        if not latest:
            session.delete(decision)
        elif decision.submission_id not in [row.id for row in latest]:
            first_counts = plan.marking.policy.resubmissions == "first"
            decision.submission_id = latest[0 if first_counts else -1].id
