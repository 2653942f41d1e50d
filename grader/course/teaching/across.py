"""Deciding on one question for many students, each on the very answer that the teacher saw."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from sqlalchemy import select

from grader.course import stale
from grader.course.assignments.variants import rebuild
from grader.course.db.database import LARGEST_ID
from grader.course.db.tables import Submission, Variant
from grader.course.errors import Conflict, Refused
from grader.course.grading import remark
from grader.course.grading.store import Cause
from grader.course.runtime.services import Services
from grader.course.teaching import stored_marks
from grader.course.teaching.decisions import NOTHING_TO_READ, Bench, benches
from grader.course.teaching.fields import BadField
from grader.course.teaching.rubrics import Desk, Rubric
from grader.course.teaching.rulings import STILL_UNREAD, Ruling, place_of
from grader.language import Text
from grader.marking.assignment import Slot
from grader.marking.results import Attempt
from grader.marking.rubric import comments_of

WITHDRAWN = Text(
    "This answer has been withdrawn since your page was shown, so nothing was saved.",
    "Cette réponse a été retirée depuis l’affichage de votre page : rien n’a été enregistré.",
)
NOT_ON_PAPER = Text(
    "Only a handwritten answer can be found empty.",
    "Seule une réponse manuscrite peut être déclarée vide.",
)


class Entry(NamedTuple):
    """A ruling on a student's `answer`, which is a receipt's number, or None if there was none.

    `paper` names the scanned answer that the teacher saw beside it (`Evidence.paper`).
    """

    student_id: int
    answer: int | None
    ruling: Ruling
    seen: str | None = None
    paper: str = ""


class Decided(NamedTuple):
    """By student, why an entry was `refused`, or else the `seen` of a further one."""

    refused: dict[int, Refused]
    seen: dict[int, str]


def state_of(attempt: Attempt, slot: Slot) -> object:
    """Return what a form about one answer is drawn from. A change of the rubric leaves it alone."""
    decided = Ruling.of(attempt.decision)
    return attempt.answer.ref, repr(decided), attempt.source, attempt.comment, slot.points


def decide(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    slot_key: str,
    entries: Sequence[Entry],
    rubric_seen: str | None = None,
) -> Decided:
    """Save each entry that can be saved.

    As for a group, an answer keeps its late penalty, and the assignment's rule says which counts.
    """
    with sv.transaction() as session:
        desk = Desk.open(session, teacher_id, assignment_id, slot_key, sv.now())
        plan, slot = desk.plan, desk.slot
        place = place_of(plan, slot)
        by_rubric = any(entry.ruling.criteria for entry in entries)
        rubric = desk.stored_rubric(rubric_seen) if by_rubric else Rubric((), False, 1)
        wanted = [(entry.student_id, slot) for entry in entries]
        opened = benches(session, plan, wanted, teacher_id, desk.now)
        refusals: dict[int, Refused] = {}
        changed: dict[tuple[str, str], list[Bench]] = {}
        for entry, bench in zip(entries, opened, strict=True):
            try:
                if why := _stage(bench, entry, rubric):
                    changed.setdefault(why, []).append(bench)
            except Refused as refusal:
                refusals[entry.student_id] = refusal
        for (name, note), alike in changed.items():
            about = {(bench.student.id, place) for bench in alike}
            cause = Cause(name, desk.now, teacher_id, note, about)
            ids = sorted({bench.variant_id for bench in alike})
            remark.remark_variants(session, ids, cause, plan.with_dependents(slot))
        states = {
            entry.student_id: state_of(_attempt(bench, entry.answer), slot)
            for entry, bench in zip(entries, opened, strict=True)
            if entry.student_id not in refusals
        }
        return Decided(refusals, {whose: stale.fingerprint(one) for whose, one in states.items()})


def _stage(bench: Bench, entry: Entry, rubric: Rubric) -> tuple[str, str] | None:
    """Add an entry's facts, and return the cause and the note for History if there are any."""
    attempt, ruling = _attempt(bench, entry.answer), entry.ruling.cleaned()
    if entry.answer is None and not attempt.answer.is_blank:
        raise stale.Stale
    if ruling.is_undoing and attempt.source != "own":  # A group's decision is undone in Review.
        ruling = replace(ruling, decides=False)
    change = ruling.beyond(attempt, attempt.comment)
    if change.changes_nothing:
        return None
    stale.require_unchanged(entry.seen, state_of(attempt, bench.slot))
    # One that has left the rubric may stay on an answer that has it.
    had = Ruling.of(attempt.decision).criteria
    chosen = [rubric.find(number) for number in change.criteria if number not in had]
    if change.decides and change.empty and not attempt.answer.is_handwritten:
        raise Refused(NOT_ON_PAPER)
    if change.decides and change.read_as:
        _require_readable(bench, attempt, change.read_as)
    # Points that were given on the copy stay exact when they are changed here.
    old = attempt.decision if change.criteria or change.share is not None else None
    bench.add(
        change, attempt, exact=bool(old and old.exact), outranks=old.outranks if old else None
    )
    bench.settle_empty_box(change, attempt, entry.paper)
    # The reason quotes a reading. With no note, a whole grid of them is marked in one go.
    return change.cause, change.comment or comments_of(chosen).replace("\n", " ")


def _attempt(bench: Bench, ref: int | None) -> Attempt:
    if ref is None:
        return bench.marked().shown
    row = bench.session.execute(
        select(*stored_marks.ATTEMPT_COLUMNS).where(
            Submission.id == min(max(ref, 0), LARGEST_ID),
            Submission.variant_id == bench.variant_id,
            Submission.question == bench.slot.question,
            Submission.withdrawn_at.is_(None),
        )
    ).first()
    if row is None or row.verdict is None:
        raise Conflict(WITHDRAWN, "withdrawn")
    return stored_marks.attempt_of(row)


def _require_readable(bench: Bench, attempt: Attempt, text: str) -> None:
    if attempt.answer.is_blank:
        raise BadField("read_as", NOTHING_TO_READ)
    exercise, lang = bench.plan.marking.item(bench.slot.item).exercise, attempt.answer.lang
    variant = rebuild(exercise, bench.session.get_one(Variant, bench.variant_id).data)
    verdict = variant.checker(bench.slot.question, lang).check(text, lang)
    if verdict.status == "invalid":
        raise BadField("read_as", STILL_UNREAD, why=verdict.feedback)
