"""Puts stored work through `mark_copy`, and says what its rows should now hold."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from types import MappingProxyType
from typing import Any, NamedTuple

from grader.course.assignments.specs import compiled
from grader.course.assignments.terms import Terms
from grader.course.assignments.variants import rebuild
from grader.course.db.database import Fetch
from grader.course.grading import facts, outcomes
from grader.course.grading.outcomes import Outcome
from grader.course.grading.stored_verdict import Json, attempt_json, reason_json
from grader.course.grading.stored_work import MarkRow, Place, StoredWork, TotalRow
from grader.exercise import Exercise
from grader.marking.assignment import Assignment, Slot
from grader.marking.copies import Score, mark_copy
from grader.marking.questions import our_fault
from grader.marking.results import MarkedAnswer, MarkedCopy
from grader.marking.rulings import identity

_NONE: Mapping[int, Any] = MappingProxyType({})


class ScoreChange(NamedTuple):
    """A change of a question's score. None is no score: unanswered, or dropped."""

    item_id: int
    student_id: int
    question: str
    old: float | None
    new: float | None


@dataclass(frozen=True, slots=True)
class MarkUpdate:
    """The outcomes and verdicts of the submissions that were judged, all marks, and the total."""

    work: StoredWork
    findings: Mapping[int, tuple[Outcome, Json | None]]
    marks: Mapping[Place, MarkRow]
    total: TotalRow | None

    def changes(self) -> list[ScoreChange]:
        """Return the scores that differ from the stored ones."""
        found = []
        for place in {**self.marks, **self.work.marks}:
            rows = (self.work.marks.get(place), self.marks.get(place))
            old, new = (row.counting_score if row else None for row in rows)
            if old != new:
                found.append(ScoreChange(place[0], self.work.row.student_id, place[1], old, new))
        return found


def exercises_of(fetch: Fetch, work: StoredWork) -> dict[int, Exercise]:
    """Return the exercise of each item."""
    return {item.id: compiled(fetch, item.digest) for item in work.items}


def with_dependents(exercise: Exercise, item_id: int, questions: Iterable[str]) -> set[Place]:
    """Return some questions, and those into which their errors may be carried."""
    found = set(questions)
    for part in exercise.parts:
        if found.intersection(exercise.depends_on(part.id)):
            found.add(part.id)
    return {(item_id, question) for question in found}


def update_of(
    work: StoredWork,
    exercises: Mapping[int, Exercise],
    *,
    only: Collection[Place] | None = None,
    taken: Collection[int] = (),
    dropped: Mapping[int, Sequence[str]] = _NONE,
) -> MarkUpdate:
    """Mark the items that were asked about, or `only` some of their questions.

    Pending submissions are left out, but for those whose ids are `taken`.
    """
    assignment = facts.assignment_of(work, exercises, dropped)
    item_ids = {item.exercise: item.id for item in work.items}
    slots = {(item_ids[slot.item], slot.question): slot for slot in assignment.slots}
    wanted = {p for p in slots if p[0] in work.asked and (only is None or p in only)}
    rows = [row for rows in work.submissions.values() for row in rows]
    before = {row.id: row.outcome for row in rows if row.state != "pending" or row.id in taken}
    kept = {
        place: row._replace(out_of=slots[place].points)
        for place, row in work.marks.items()
        if place in slots and place not in wanted
    }
    marked, settled = _mark(work, assignment, slots, wanted, kept, before)

    findings: dict[int, tuple[Outcome, Json | None]] = {
        ref: (outcome, None) for ref, outcome in settled.items()
    }
    for answer in marked.answers:
        for attempt in answer.attempts:
            assert attempt.answer.ref is not None
            findings[attempt.answer.ref] = (settled[attempt.answer.ref], attempt_json(attempt))
    for row in rows:  # A new version of the exercise may have lost the question meanwhile.
        if row.id in taken and row.state == "pending" and row.id not in findings:
            findings[row.id] = ("fault", attempt_json(our_fault("", facts.answer_of(row))))
    if not work.row.current:
        return MarkUpdate(work, findings, {}, work.total)
    marks = kept | {
        (item_ids[answer.slot.item], answer.slot.question): mark_row(answer)
        for answer in marked.answers
        if answer.handed_in or answer.comment
    }
    total = None if marked.mark is None else TotalRow(marked.mark, marked.pending, marked.earned)
    return MarkUpdate(work, findings, marks, total)


def _mark(
    work: StoredWork,
    assignment: Assignment,
    slots: Mapping[Place, Slot],
    wanted: Collection[Place],
    kept: Mapping[Place, MarkRow],
    before: Mapping[int, Outcome | None],
) -> tuple[MarkedCopy, dict[int, Outcome]]:
    """Return the marked copy, and what each answer cost."""
    keys = {place: slot.key for place, slot in slots.items()}
    variants = {
        item.key: rebuild(item.exercise, work.variants[row.id].data)
        for row, item in zip(work.items, assignment.items, strict=True)
        if any(place[0] == row.id for place in wanted)
    }
    mark = partial(
        mark_copy,
        assignment,
        lang=work.row.assignment_lang,
        groups=facts.groups_of(work, keys),
        variants=variants,
        only={keys[place] for place in wanted},
        known={
            keys[p]: Score(row.score, row.needs_teacher, row.handed_in) for p, row in kept.items()
        },
    )
    # What a new answer costs depends on its verdict, and the mark on what it cost. It is marked
    # as a proper attempt first, and again if it turns out to be free or refused.
    copy = facts.copy_of(work, keys, before)
    marked, limit = mark(copy), Terms.of(work.row).attempts
    settled: dict[int, Outcome] = {}
    for answer in marked.answers:
        of_answer = partial(identity, variants[answer.slot.item], answer.slot.question)
        settled |= outcomes.settle(answer.attempts, before, limit, of_answer)
    if any(before[ref] is None and settled[ref] not in ("counted", "repeat") for ref in settled):
        again = facts.copy_of(work, keys, {**before, **settled})
        marked = marked if again == copy else mark(again)
    return marked, settled


def mark_row(marked: MarkedAnswer) -> MarkRow:
    """Return a question's mark as it is stored."""
    return MarkRow(
        submission_id=marked.answer.ref,
        counted_id=marked.counted.answer.ref if marked.counted else None,
        score=marked.score,
        out_of=marked.slot.points,
        needs_teacher=marked.pending,
        comment=marked.comment,
        reason=reason_json(marked.reason),
    )
