"""Marking again from the raw answers, after a spec is mended or a question dropped.

A dry run comes first, and applying it does exactly what it was asked to try.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import exists, func, select
from sqlalchemy.orm import Session

from grader.course.assignments import specs
from grader.course.db.database import lock_row
from grader.course.db.tables import (
    Assignment,
    Floor,
    Item,
    Job,
    Mark,
    MarkChange,
    OwnExercise,
    Spec,
    Student,
    Submission,
    Variant,
)
from grader.course.errors import Conflict, NotFound, Refused
from grader.course.grading import remark, totals
from grader.course.grading.store import Cause
from grader.course.jobs import jobs
from grader.course.runtime.services import Services
from grader.course.teaching import library
from grader.course.teaching.access import own_item, own_job, roster_of
from grader.course.teaching.plans import Plan, counted, own_plan, plan_of
from grader.course.teaching.shifts import Shift, require_no_new_fall
from grader.exercise import bank
from grader.exercise.choosing import choice_of, choose, whole, whole_text
from grader.exercise.editions import edition_of, in_edition
from grader.exercise.spec.catalogue import version_of
from grader.language import Text
from grader.marking import assignment as marking
from grader.marking.numbering import follow, questions_of, shown_ids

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
RENUMBERED = Text(
    "Question {was} is question {now} in that version, so answers would be marked against the "
    "wrong questions. In the editor, give each question its old number, such as `id: {was}`, and "
    "new questions other ones.",
    "La question {was} est la question {now} dans cette version : des réponses seraient corrigées "
    "avec la mauvaise question. Dans l’éditeur, rendez à chaque question son ancien numéro, par "
    "exemple `id: {was}`, et donnez-en d’autres aux nouvelles.",
)
NONE_LEFT = Text(
    "That version has none of the questions that you chose.",
    "Cette version n’a aucune des questions que vous avez choisies.",
)
NOT_THROUGH = Text(
    "The dry run has not gone through, so it cannot be applied.",
    "La simulation n’a pas abouti : elle ne peut pas être appliquée.",
)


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

    @property
    def falls(self) -> bool:
        """Whether it would be lower."""
        return (self.after or 0) < (self.before or 0)


@dataclass(frozen=True, slots=True)
class Forecast:
    """What a dry run found, with its exercise as it counts `before` and `after`.

    The `numbers` are those that its questions are shown under, by their ids.
    """

    before: marking.Item
    after: marking.Item
    movers: list[Mover]
    can_apply: bool
    numbers_before: dict[str, str]
    numbers_after: dict[str, str]

    @property
    def keeps_old_numbers(self) -> bool:
        """Whether printed sheets would keep the questions from being numbered afresh."""
        return self.numbers_after != {slot.question: slot.shown for slot in self.after.slots}

    @property
    def held(self) -> int:
        """How many answers a teacher's points would keep under what they earn."""
        return sum(shift.held for mover in self.movers for shift in mover.shifts)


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
    *,
    note: str = "",
    never_lower: bool = False,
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
        params={"cause": cause, "note": note, "never_lower": never_lower},
        chunks=chunks,
        now=now,
    ).id


def remark_chunk(session: Session, job: Job, student_ids: list[int], now: datetime) -> None:
    """Mark some students again."""
    assert job.assignment_id is not None
    # Even a student who never opened the regraded exercise has a total that depends on its points.
    ids = remark.current_variants(session, job.assignment_id, student_ids)
    cause = Cause(job.params["cause"], now, job.teacher_id, job.params.get("note", ""))
    remark.remark_variants(session, ids, cause)
    if job.params.get("never_lower"):
        sums = totals.totals(session, job.assignment_id, student_ids)
        unneeded = {student_id: None for student_id in sums if sums[student_id].earned is None}
        _set_floors(session, job.assignment_id, unneeded, job.teacher_id, now)


def _set_floors(
    session: Session,
    assignment_id: int,
    shares: Mapping[int, float | None],
    teacher_id: int | None,
    now: datetime,
) -> None:
    shared = {"assignment_id": assignment_id, "teacher_id": teacher_id, "set_at": now}
    session.add_all(Floor(**shared, student_id=key, share=share) for key, share in shares.items())


def upgrade_chunk(session: Session, job: Job, student_ids: list[int], now: datetime) -> None:
    """Mark again what an earlier release had marked, so that History says what moves."""
    assert job.assignment_id is not None
    ids = remark.current_variants(session, job.assignment_id, student_ids)
    # That release stored no total, so the marks that students had are added up first.
    remark.remark_variants(session, ids, None, only=())
    remark.remark_variants(session, ids, Cause("upgrade", now))


def _latest(session: Session, item: Item) -> library.Version:
    """Return today's version of an item's exercise, which may be a colleague's, or gone."""
    if item.own_exercise_id is not None:
        own = session.get_one(OwnExercise, item.own_exercise_id)
        return library.Version(own.slug, own.spec_id or item.spec_id, own.id)
    stored = session.get_one(Spec, item.spec_id)
    name = stored.name
    if any(entry.id == name for entry in bank()):
        # The bank's mends are offered, but not its new questions, which nobody has answered.
        mended = in_edition(library.from_bank(name), edition_of(stored.text))
        spec_id = specs.store_spec(session, mended.text, name)
        return library.Version(name, spec_id, None)
    return library.Version(name, item.spec_id, None)


def outdated(sv: Services, teacher_id: int, assignment_id: int) -> set[int]:
    """Return the ids of the items whose exercise has changed since it was set."""
    with sv.transaction() as session:
        items = own_plan(session, teacher_id, assignment_id).items
        return {item.id for item in items if _differ(session, item, _latest(session, item))}


def _differ(session: Session, item: Item, latest: library.Version) -> bool:
    """Whether two texts differ by more than their catalogue keys and their choice of questions."""
    if latest.spec_id == item.spec_id:
        return False
    old, new = (session.get_one(Spec, one).text for one in (item.spec_id, latest.spec_id))
    return version_of(whole_text(old)) != version_of(whole_text(new))


def _with(session: Session, plan: Plan, item: Item, change: dict[str, Any]) -> marking.Assignment:
    items = list(plan.marking.items)
    items[plan.items.index(item)] = counted(session, item, change["spec_id"], change["dropped"])
    return replace(plan.marking, items=tuple(items))


def _renumbered(session: Session, item: Item, spec_id: int) -> dict[str, str]:
    """Return the new id of each question that has another in that version."""
    old, new = (whole(specs.exercise_of(session, one)) for one in (item.spec_id, spec_id))
    return {was.id: now for was, now in follow(questions_of(old), new).items() if was.id != now}


def _refuse_renumbering(session: Session, item: Item, spec_id: int) -> None:
    """Answers and marks are filed under their question's id, which is often only its rank."""
    moved = _renumbered(session, item, spec_id)
    ids = {*moved, *moved.values()}
    in_use = exists().where(
        Submission.variant_id.in_(select(Variant.id).filter_by(item_id=item.id)),
        Submission.question.in_(ids),
    ) | exists().where(Mark.item_id == item.id, Mark.question.in_(ids))
    if moved and session.scalar(select(in_use)):
        was, now = next(iter(moved.items()))
        raise Refused(RENUMBERED, "renumbered", was=was, now=now)


def _asking(session: Session, version: library.Version, ids: Iterable[str] | None) -> int:
    """Return the id of the spec that asks those of these questions which a version has."""
    exercise = specs.exercise_of(session, version.spec_id)
    kept = None if ids is None else exercise.compiled.steps.keys() & set(ids)
    if kept is not None and not kept:
        raise Refused(NONE_LEFT, "none_left")
    chosen = choose(exercise, kept)
    if chosen.text == exercise.text:
        return version.spec_id
    return specs.store_spec(session, chosen.text, session.get_one(Spec, version.spec_id).name)


def dry_run(
    sv: Services,
    teacher_id: int,
    item_id: int,
    version: str,
    dropped: Iterable[str],
    *,
    asked: Iterable[str] | None = None,
) -> int:
    """Start finding who would move, and return the job's id. No mark changes.

    `version` is `KEEP`, `LATEST`, or the reference of an exercise that mends this one.
    `dropped` and `asked` name questions as the version in use does. Without `asked`, the choice of
    questions stays.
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
        moved = _renumbered(session, item, chosen.spec_id)
        dropped = [moved.get(question, question) for question in dropped]
        asked = asked or choice_of(specs.exercise_of(session, item.spec_id))
        spec_id = _asking(session, chosen, asked and [moved.get(one, one) for one in asked])
        known = specs.exercise_of(session, spec_id).compiled.steps
        change = {
            "spec_id": spec_id,
            "own_exercise_id": chosen.own_id,
            "dropped": sorted(known.keys() & set(dropped)),
        }
        if not _with(session, plan, item, change).total:
            raise Refused(ALL_DROPPED, "all_dropped")
        _refuse_renumbering(session, item, chosen.spec_id)
        start = {"spec_id": item.spec_id, "dropped": item.dropped}
        last_change = session.scalar(select(func.max(MarkChange.id))) or 0
        job = jobs.create(
            session,
            "dry_run",
            teacher_id=teacher_id,
            assignment_id=item.assignment_id,
            params={"item": item.id, "from": start, "to": change, "history": last_change},
            chunks=_in_chunks(session, plan),
            now=sv.now(),
        )
    jobs.launch(sv, job.id)
    return job.id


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
        printings = own_plan(session, teacher_id, item.assignment_id).marking.printings
        numbers = (shown_ids(one.key, one.exercise, printings) for one in (before, after))
        return Forecast(before, after, movers, _is_current(job, item), *numbers)


def _cause(job: Job) -> str:
    """Return what History calls the regrade that a dry run tried."""
    before, after = job.params["from"], job.params["to"]
    was, now = set(before["dropped"]), set(after["dropped"])
    if before["spec_id"] != after["spec_id"]:
        return "regrade"
    return "drop" if was < now else "restore" if was > now else "regrade"


def _toggled(plan: Plan, item: Item, dropped_before: Iterable[str]) -> str:
    """Return the labels of the questions that have just been dropped, or count again."""
    ids = set(dropped_before).symmetric_difference(item.dropped)
    slots = (slot for slot in plan.marking.slots if slot.item == item.exercise)
    return ", ".join(slot.label for slot in slots if slot.question in ids)


def apply(sv: Services, teacher_id: int, job_id: int, *, never_lower: bool = False) -> int | None:
    """Do what a dry run tried. Return the id of the job that marks again, if one is needed.

    With `never_lower`, each mark becomes a floor at once, and the job lifts those not needed.
    """
    with sv.transaction() as session:
        job, item = _tried(session, teacher_id, job_id)
        if jobs.progress(session, job_id).state != "done":
            raise Conflict(NOT_THROUGH, "not_through")
        change = dict(job.params["to"])
        mended = specs.exercise_of(session, change["spec_id"])
        for data in session.scalars(select(Variant.data).filter_by(item_id=item.id, current=True)):
            mended.variant(data)  # Raises if a variant drawn since the dry run does not fit.
        _refuse_renumbering(session, item, change["spec_id"])
        # With the lock, a double click applies the dry run once.
        lock_row(session, Item.position, item.id)
        session.refresh(item)
        if not _is_current(job, item):
            raise Conflict(OUT_OF_DATE, "out_of_date")
        if not never_lower:
            require_no_new_fall(session, job, item, sv.now())
        if session.get(OwnExercise, change["own_exercise_id"] or 0) is None:
            change["own_exercise_id"] = None
        for name, value in change.items():
            setattr(item, name, value)
        assignment, now = session.get_one(Assignment, item.assignment_id), sv.now()
        if never_lower:
            sums = totals.totals(session, assignment.id)
            shares = {key: total.mark / assignment.scale for key, total in sums.items()}
            _set_floors(session, assignment.id, shares, teacher_id, now)
        note = _toggled(plan_of(session, assignment), item, job.params["from"]["dropped"])
        marking_id = queue_remarking(
            session, assignment, teacher_id, _cause(job), now, note=note, never_lower=never_lower
        )
    if marking_id is not None:
        jobs.launch(sv, marking_id)
    return marking_id
