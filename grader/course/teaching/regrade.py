"""Marking again from the raw answers, after a spec is mended or a question dropped.

A dry run comes first, and applying it does exactly what it was asked to try.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from grader.course.assignments import specs
from grader.course.db.tables import Assignment, Item, Job, Mark, OwnExercise, Spec, Student, Variant
from grader.course.errors import Conflict, NotFound, Refused
from grader.course.grading import remark, totals
from grader.course.grading.weights import reweighing
from grader.course.jobs import jobs
from grader.course.runtime.services import Services
from grader.course.teaching import library
from grader.course.teaching.access import own_item, own_job, roster_of
from grader.course.teaching.plans import Plan, counted, own_plan, plan_of
from grader.exercise import bank
from grader.language import Text
from grader.marking import assignment as marking

ANSWERS_A_CHUNK = 200
KEEP = ""
LATEST = "latest:"

ALL_DROPPED = Text(
    "At least one question of the assignment must count.",
    "Au moins une question du devoir doit compter.",
)
OUT_OF_DATE = Text(
    "This exercise has been regraded since this dry run. Start another.",
    "Cet exercice a été recorrigé depuis cette simulation. Relancez-en une.",
)
NOT_THROUGH = Text(
    "The dry run has not gone through, so it cannot be applied.",
    "La simulation n’a pas abouti : elle ne peut pas être appliquée.",
)


class Shift(NamedTuple):
    """A question whose score would change. None is no score; `feedback` says why."""

    question: str
    answer: str
    old: float | None
    new: float | None
    feedback: str


class Mover(NamedTuple):
    """A student whose mark, or one of whose scores, would change."""

    student: Student
    before: float | None
    after: float | None
    shifts: list[Shift]

    @property
    def moves(self) -> bool:
        """Whether the mark itself would change."""
        return self.before != self.after


@dataclass(frozen=True, slots=True)
class Forecast:
    """What a dry run found, with its exercise as it counts `before` and `after`."""

    before: marking.Item
    after: marking.Item
    movers: list[Mover]
    can_apply: bool


def _in_chunks(session: Session, plan: Plan) -> list[Sequence[int]]:
    seated = select(Variant.student_id).where(Variant.item_id.in_(plan.item_ids().values()))
    ids = session.scalars(seated.distinct().order_by(Variant.student_id)).all()
    size = max(1, ANSWERS_A_CHUNK // max(1, len(plan.marking.slots)))
    return [ids[start : start + size] for start in range(0, len(ids), size)]


def queue_remarking(
    session: Session,
    assignment: Assignment,
    teacher_id: int,
    cause: str,
    now: datetime,
    item_id: int | None = None,
) -> int | None:
    """Store the job that brings marks into line, unless nobody has a variant. Launch it after."""
    chunks = _in_chunks(session, plan_of(session, assignment))
    if not chunks:
        return None
    return jobs.create(
        session,
        "remark",
        teacher_id=teacher_id,
        assignment_id=assignment.id,
        params={"cause": cause, "items": None if item_id is None else [item_id]},
        chunks=chunks,
        now=now,
    ).id


def remark_chunk(session: Session, job: Job, student_ids: list[int], now: datetime) -> None:
    """Mark some students again."""
    assert job.assignment_id is not None
    remark.remark(
        session,
        job.assignment_id,
        now=now,
        cause=job.params["cause"],
        student_ids=student_ids,
        item_ids=job.params["items"],
        teacher_id=job.teacher_id,
    )


def _latest(session: Session, item: Item) -> library.Version:
    """Return today's version of an item's exercise, which may be a colleague's, or gone."""
    if item.own_exercise_id is not None:
        own = session.get_one(OwnExercise, item.own_exercise_id)
        return library.Version(own.slug, own.spec_id or item.spec_id, own.id)
    name = session.get_one(Spec, item.spec_id).name
    if any(entry.id == name for entry in bank()):
        spec_id = specs.store_spec(session, library.from_bank(name).text, name)
        return library.Version(name, spec_id, None)
    return library.Version(name, item.spec_id, None)


def outdated(sv: Services, teacher_id: int, assignment_id: int) -> set[int]:
    """Return the ids of the items whose exercise has changed since it was set."""
    with sv.transaction() as session:
        items = own_plan(session, teacher_id, assignment_id).items
        return {item.id for item in items if _latest(session, item).spec_id != item.spec_id}


def _with(session: Session, plan: Plan, item: Item, change: dict[str, Any]) -> marking.Assignment:
    items = list(plan.marking.items)
    items[plan.items.index(item)] = counted(session, item, change["spec_id"], change["dropped"])
    return replace(plan.marking, items=tuple(items))


def dry_run(
    sv: Services, teacher_id: int, item_id: int, version: str, dropped: Iterable[str]
) -> int:
    """Start finding who would move, and return the job's id. No mark changes.

    `version` is `KEEP`, `LATEST`, or the reference of an exercise that mends this one.
    """
    with sv.transaction() as session:
        item = own_item(session, teacher_id, item_id)
        plan = own_plan(session, teacher_id, item.assignment_id)
        if version == KEEP:
            chosen = library.Version(item.exercise, item.spec_id, item.own_exercise_id)
        elif version == LATEST:
            chosen = _latest(session, item)
        else:
            chosen = library.version_of(session, teacher_id, version)
        change = {
            "spec_id": chosen.spec_id,
            "own_exercise_id": chosen.own_id,
            "dropped": sorted(counted(session, item, chosen.spec_id, dropped).dropped),
        }
        if not _with(session, plan, item, change).total:
            raise Refused(ALL_DROPPED, "all_dropped")
        start = {"spec_id": item.spec_id, "dropped": item.dropped}
        job = jobs.create(
            session,
            "dry_run",
            teacher_id=teacher_id,
            assignment_id=item.assignment_id,
            params={"item": item.id, "from": start, "to": change},
            chunks=_in_chunks(session, plan),
            now=sv.now(),
        )
    jobs.launch(sv, job.id)
    return job.id


def dry_run_chunk(session: Session, job: Job, student_ids: list[int], now: datetime) -> list[Any]:
    """Return those of some students who would move. It fails if their data would no longer fit."""
    item, change = session.get(Item, job.params["item"]), job.params["to"]
    if item is None:
        raise NotFound
    plan = plan_of(session, session.get_one(Assignment, item.assignment_id))
    moves = remark.dry_run(
        session,
        item.assignment_id,
        student_ids=student_ids,
        specs={item.id: change["spec_id"]},
        dropped={item.id: change["dropped"]},
    )
    stored = select(Mark.student_id, Mark.item_id, Mark.question, Mark.score, Mark.answer).where(
        Mark.item_id.in_(plan.item_ids().values()), Mark.student_id.in_(student_ids)
    )
    scores: dict[int, dict[tuple[int, str], float | None]] = defaultdict(dict)
    answers, shifts = {}, defaultdict(list)
    for student_id, item_id, question, score, answer in session.execute(stored):
        scores[student_id][item_id, question] = score
        answers[student_id, item_id, question] = answer
    for move in moves:
        if move.item_id == item.id:
            scores[move.student_id][item.id, move.question] = move.new
            answer = answers.get((move.student_id, item.id, move.question), "")
            shift = Shift(move.question, answer, move.old, move.new, move.feedback)
            shifts[move.student_id].append(shift)
    before = totals.totals(session, item.assignment_id, student_ids)
    mended = replace(plan, marking=_with(session, plan, item, change))
    found = []
    for student_id, theirs in scores.items():
        old = before[student_id].mark if student_id in before else None
        new = _mark(mended, theirs)
        if old != new or shifts[student_id]:
            found.append([student_id, old, new, shifts[student_id]])
    return found


def _mark(plan: Plan, scores: dict[tuple[int, str], float | None]) -> float | None:
    earned = [
        score * slot.points
        for place, slot in plan.slots().items()
        if (score := scores.get(place)) is not None and not slot.dropped
    ]
    return plan.marking.mark(sum(earned)) if earned else None


def _tried(session: Session, teacher_id: int, job_id: int) -> tuple[Job, Item]:
    job = own_job(session, teacher_id, job_id)
    if job.kind != "dry_run":
        raise NotFound
    return job, own_item(session, teacher_id, job.params["item"])


def _is_current(job: Job, item: Item) -> bool:
    return bool(job.params["from"] == {"spec_id": item.spec_id, "dropped": item.dropped})


def forecast(sv: Services, teacher_id: int, job_id: int) -> Forecast:
    """Return who a dry run has found would move, in the roster's order."""
    with sv.transaction() as session:
        job, item = _tried(session, teacher_id, job_id)
        found = {row[0]: row[1:] for rows in jobs.results(session, job_id) for row in rows}
        class_id = session.get_one(Assignment, item.assignment_id).class_id
        movers = [
            Mover(student, row[0], row[1], [Shift(*shift) for shift in row[2]])
            for student in roster_of(session, class_id)
            if (row := found.get(student.id))
        ]
        before, after = (
            counted(session, item, job.params[side]["spec_id"], job.params[side]["dropped"])
            for side in ("from", "to")
        )
        return Forecast(before, after, movers, _is_current(job, item))


def apply(sv: Services, teacher_id: int, job_id: int) -> int | None:
    """Do what a dry run tried. Return the id of the job that marks again, if one is needed."""
    with sv.transaction() as session:
        job, item = _tried(session, teacher_id, job_id)
        if jobs.progress(session, job_id).state != "done":
            raise Conflict(NOT_THROUGH, "not_through")
        change = dict(job.params["to"])
        mended = specs.exercise_of(session, change["spec_id"])
        for data in session.scalars(select(Variant.data).filter_by(item_id=item.id, current=True)):
            mended.variant(data)  # Raises if a variant drawn since the dry run does not fit.
        # This write locks the item, so that a double click applies the dry run once.
        session.execute(update(Item).filter_by(id=item.id).values(position=Item.position))
        session.refresh(item)
        if not _is_current(job, item):
            raise Conflict(OUT_OF_DATE, "out_of_date")
        if session.get(OwnExercise, change["own_exercise_id"] or 0) is None:
            change["own_exercise_id"] = None
        with reweighing(session, item.assignment_id, teacher_id, sv.now()):
            for name, value in change.items():
                setattr(item, name, value)
        assignment = session.get_one(Assignment, item.assignment_id)
        marking_id = queue_remarking(session, assignment, teacher_id, "regrade", sv.now(), item.id)
    if marking_id is not None:
        jobs.launch(sv, marking_id)
    return marking_id
