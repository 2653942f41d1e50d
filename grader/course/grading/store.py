"""Reads all that bears on the marks of some variants, and writes the results back.

The number of statements does not depend on the number of variants.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Literal, NamedTuple

from sqlalchemy import Connection, and_, bindparam, delete, select, update

from grader.course.assignments.terms import TERMS_COLUMNS
from grader.course.db.batches import AmongIds, insert_all, update_all
from grader.course.db.database import AnyRow, Fetch
from grader.course.db.tables import (
    Assignment,
    Classroom,
    Decision,
    Extension,
    Item,
    Mark,
    MarkChange,
    Spec,
    Submission,
    Variant,
)
from grader.course.grading.stored_verdict import Judgement, Outcome


class Standing(NamedTuple):
    """A row of `Mark`, without its key."""

    submission_id: int | None
    answer: str
    score: float
    status: str
    code: str
    feedback: str
    read_as: str
    group_key: str
    ratio: float | None
    carried: list[str]
    comment: str = ""
    late: bool = False
    by_teacher: bool = False
    needs_teacher: bool = False


class Move(NamedTuple):
    """A change of score. None is no mark: unanswered, or dropped."""

    item_id: int
    student_id: int
    question: str
    old: float | None
    new: float | None
    code: str
    feedback: str


class Cause(NamedTuple):
    """Why marks change, for the audit trail."""

    name: str
    at: datetime
    teacher_id: int | None = None
    note: str = ""


@dataclass(slots=True)
class Copy:
    """One student's work on one variant. `seat` is a row of VARIANTS."""

    seat: AnyRow
    submissions: list[AnyRow] = field(default_factory=list)
    decisions: dict[str, AnyRow] = field(default_factory=dict)
    marks: dict[str, Standing] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Result:
    """What a copy's submissions (by id) and marks (by question) should now say."""

    copy: Copy
    findings: dict[int, tuple[Outcome, Judgement]]
    marks: dict[str, Standing]
    state: Literal["marked", "failed"] = "marked"

    def moves(self) -> list[Move]:
        """Return the scores that differ from the stored ones."""
        seat, moves = self.copy.seat, []
        for question in self.marks | self.copy.marks:
            old, new = self.copy.marks.get(question), self.marks.get(question)
            scores = (old.score if old else None, new.score if new else None)
            if scores[0] != scores[1]:
                why = (new.code, new.feedback) if new else ("dropped", "")
                moves.append(Move(seat.item_id, seat.student_id, question, *scores, *why))
        return moves


# A variant with its exercise and the terms on which its student sits it.
VARIANTS = (
    select(
        Variant.id,
        Variant.item_id,
        Variant.student_id,
        Variant.round,
        Variant.current,
        Variant.data,
        Variant.revision,
        Variant.revealed,
        Item.assignment_id,
        Item.points,
        Item.dropped,
        Spec.digest,
        Assignment.policy,
        Assignment.lang.label("assignment_lang"),
        *TERMS_COLUMNS,
    )
    .select_from(Variant)
    .join(Item, Item.id == Variant.item_id)
    .join(Spec, Spec.id == Item.spec_id)
    .join(Assignment, Assignment.id == Item.assignment_id)
    .join(Classroom, Classroom.id == Assignment.class_id)
    .outerjoin(
        Extension,
        and_(Extension.assignment_id == Assignment.id, Extension.student_id == Variant.student_id),
    )
)

_CHOSEN = AmongIds(Variant.id)
_VARIANTS = VARIANTS.where(_CHOSEN).order_by(Variant.id)
_SUBMISSIONS = (
    select(Submission.__table__)
    .where(AmongIds(Submission.variant_id))
    .order_by(Submission.variant_id, Submission.turn)
)
_DECISIONS = (
    select(Variant.id, Decision.__table__)
    .join(
        Decision,
        and_(Decision.item_id == Variant.item_id, Decision.student_id == Variant.student_id),
    )
    .where(_CHOSEN, Variant.current)
)
_MARKS = (
    select(Variant.id, Mark.question, *(getattr(Mark, name) for name in Standing._fields))
    .join(Mark, and_(Mark.item_id == Variant.item_id, Mark.student_id == Variant.student_id))
    .where(_CHOSEN, Variant.current)
)
# Rows are locked in the order of their ids, so that two markers cannot wait for each other.
_IN_ORDER = select(Variant.id).where(_CHOSEN).order_by(Variant.id).with_for_update(key_share=True)
_TAKE = (
    update(Variant)
    .where(Variant.id.in_(_IN_ORDER.correlate(None)))
    .values(revision=Variant.revision + 1)
    .returning(Variant.id, Variant.revision)
)
_UNMARK = delete(Mark).where(
    Mark.item_id == bindparam("item_id"),
    Mark.student_id == bindparam("student_id"),
    Mark.question == bindparam("question"),
)


def load(fetch: Fetch, variant_ids: Sequence[int]) -> list[Copy]:
    """Read copies. Revisions are read first, so one that still holds vouches for the rest."""
    values = {"ids": variant_ids}
    copies = {seat.id: Copy(seat) for seat in fetch(_VARIANTS, values)}
    values = {"ids": list(copies)}
    for row in fetch(_SUBMISSIONS, values):
        copies[row.variant_id].submissions.append(row)
    for row in fetch(_DECISIONS, values):
        copies[row.id].decisions[row.question] = row
    for variant_id, question, *columns in fetch(_MARKS, values):
        copies[variant_id].marks[question] = Standing(*columns)
    return list(copies.values())


def take(connection: Connection, variant_ids: Sequence[int]) -> dict[int, int]:
    """Lock variants until the commit, and return the revisions that they had."""
    return {row.id: row.revision - 1 for row in connection.execute(_TAKE, {"ids": variant_ids})}


def take_unchanged(
    connection: Connection, results: Sequence[Result]
) -> tuple[list[Result], list[int]]:
    """Lock the results' variants. Return the results that hold, and the variants to read again."""
    by_id = {result.copy.seat.id: result for result in results}
    found = take(connection, list(by_id))
    stale = [key for key, revision in found.items() if revision != by_id[key].copy.seat.revision]
    return [by_id[key] for key in sorted(found.keys() - stale)], stale


def store(connection: Connection, results: Iterable[Result], cause: Cause) -> list[Move]:
    """Write what has changed, with its audit trail. The variants must have been taken."""
    settled: list[dict[str, Any]] = []
    marked: list[dict[str, Any]] = []
    unmarked: list[dict[str, Any]] = []
    moves: list[Move] = []
    for result in results:
        copy = result.copy
        settled += _settled(result, cause.at)
        key = {"item_id": copy.seat.item_id, "student_id": copy.seat.student_id}
        for question, standing in result.marks.items():
            if standing != copy.marks.get(question):
                marked.append({**key, "question": question, **standing._asdict()})
        unmarked += [{**key, "question": gone} for gone in copy.marks.keys() - result.marks.keys()]
        moves += result.moves()
    update_all(connection, Submission, settled)
    insert_all(connection, Mark, marked, replace=True)
    if unmarked:
        connection.execute(_UNMARK, unmarked)
    insert_all(connection, MarkChange, [_change(move, cause) for move in moves])
    return moves


def _settled(result: Result, now: datetime) -> list[dict[str, Any]]:
    rows = []
    for submission in result.copy.submissions:
        if submission.id not in result.findings:
            continue
        outcome, judgement = result.findings[submission.id]
        verdict = judgement.as_json()
        if (outcome, verdict) != (submission.outcome, submission.verdict):
            rows.append(
                {
                    "id": submission.id,
                    "state": result.state if submission.state == "pending" else submission.state,
                    "marked_at": submission.marked_at or now,
                    "outcome": outcome,
                    "verdict": verdict,
                }
            )
    return rows


def _change(move: Move, cause: Cause) -> dict[str, Any]:
    return {
        "item_id": move.item_id,
        "student_id": move.student_id,
        "question": move.question,
        "old_score": move.old,
        "new_score": move.new,
        "cause": cause.name,
        "note": cause.note,
        "teacher_id": cause.teacher_id,
        "changed_at": cause.at,
    }
