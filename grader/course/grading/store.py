"""Writes marks, with their History, provided that nobody has changed the work since it was read."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, bindparam, delete, select, update

from grader.course.db.batches import AmongIds, insert_all, update_all
from grader.course.db.tables import Mark, MarkChange, Submission, Total, Variant
from grader.course.grading.stored_work import MarkRow, Place
from grader.course.grading.updates import MarkUpdate

Row = dict[str, Any]


class Cause(NamedTuple):
    """Why marks change, for History.

    What it is `about`, as student and question, gets a line even if its score stays the same.
    """

    name: str
    at: datetime
    teacher_id: int | None = None
    note: str = ""
    about: Collection[tuple[int, Place]] = ()


# Rows are locked in the order of their ids, so that two markers cannot wait for each other.
_IN_ORDER = (
    select(Variant.id)
    .where(AmongIds(Variant.id))
    .order_by(Variant.id)
    .with_for_update(key_share=True)
)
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
_NO_TOTAL = delete(Total).where(
    Total.assignment_id == bindparam("assignment_id"), Total.student_id == bindparam("student_id")
)


def take(connection: Connection, variant_ids: Sequence[int]) -> dict[int, int]:
    """Lock variants until the commit, and return the revisions that they had.

    Whoever read them before this will find them changed, and read them again.
    """
    return {row.id: row.revision - 1 for row in connection.execute(_TAKE, {"ids": variant_ids})}


def take_unchanged(
    connection: Connection, updates: Sequence[MarkUpdate]
) -> tuple[list[MarkUpdate], list[int]]:
    """Lock the updates' variants. Return the updates that hold, and the variants to read again."""
    found = take(connection, [row.id for one in updates for row in one.work.variants.values()])
    sound, stale = [], []
    for one in updates:
        work = one.work
        if all(found.get(row.id) == row.revision for row in work.variants.values()):
            sound.append(one)
        else:
            stale += [work.variants[item_id].id for item_id in work.asked]
    return sound, stale


def store(connection: Connection, updates: Iterable[MarkUpdate], cause: Cause | None) -> None:
    """Write what has changed. The variants must have been taken. No cause leaves no History."""
    judged: list[Row] = []
    marked: list[Row] = []
    unmarked: list[Row] = []
    totals: list[Row] = []
    absent: list[Row] = []
    history: list[Row] = []
    for one in updates:
        work, student = one.work, {"student_id": one.work.row.student_id}
        for place in {**one.marks, **work.marks}:
            key = {"item_id": place[0], "question": place[1], **student}
            if place not in one.marks:
                unmarked.append(key)
            elif one.marks[place] != work.marks.get(place):
                marked.append(key | one.marks[place]._asdict())
        if one.total != work.total:
            key = {"assignment_id": work.row.assignment_id, **student}
            totals += [key | one.total._asdict()] if one.total else []
            absent += [] if one.total else [key]
        if cause:
            judged += _judged(one, cause.at)
            history += _history(one, cause)
    update_all(connection, Submission, judged)
    insert_all(connection, Mark, marked, replace=True)
    insert_all(connection, Total, totals, replace=True)
    for statement, keys in ((_UNMARK, unmarked), (_NO_TOTAL, absent)):
        if keys:
            connection.execute(statement, keys)
    insert_all(connection, MarkChange, history)


def _judged(one: MarkUpdate, now: datetime) -> Iterator[Row]:
    for submissions in one.work.submissions.values():
        for row in submissions:
            outcome, verdict = one.findings.get(row.id, (row.outcome, row.verdict))
            if (outcome, verdict) != (row.outcome, row.verdict):
                yield {
                    "id": row.id,
                    "state": "marked" if row.state == "pending" else row.state,
                    "marked_at": row.marked_at or now,
                    "outcome": outcome,
                    "verdict": verdict,
                }


def _history(one: MarkUpdate, cause: Cause) -> list[Row]:
    """A line for each question that moves, or else one for the whole mark if that does."""
    work, student_id = one.work, one.work.row.student_id
    old_mark, new_mark = (total.mark if total else None for total in (work.total, one.total))
    shared = {
        "student_id": student_id,
        "cause": cause.name,
        "note": cause.note,
        "teacher_id": cause.teacher_id,
        "changed_at": cause.at,
        "old_mark": old_mark,
        "new_mark": new_mark,
    }
    places = {(change.item_id, change.question) for change in one.changes()}
    places |= {place for student, place in cause.about if student == student_id}
    if cause.name == "upgrade":  # So is the teacher told of an answer that had never come to them.
        places |= {
            place
            for place, row in one.marks.items()
            if place in work.marks and row.needs_teacher != work.marks[place].needs_teacher
        }
    lines = [
        shared | _line(place, work.marks.get(place), one.marks.get(place), cause)
        for place in {**one.marks, **work.marks, **dict.fromkeys(places)}
        if place in places
    ]
    if lines or old_mark == new_mark:
        return lines
    whole = _line((work.row.item_id, ""), None, None, cause)
    return [shared | whole | {"old_score": old_mark, "new_score": new_mark}]


def _line(place: Place, old: MarkRow | None, new: MarkRow | None, cause: Cause) -> Row:
    reason = new.reason if new else None
    is_covered = cause.name in ("answer", "upload") and (reason or {}).get("source") == "like"
    return {
        "item_id": place[0],
        "question": place[1],
        "cause": "group" if is_covered else cause.name,
        "old_score": old.counting_score if old else None,
        "new_score": new.counting_score if new else None,
        "old_out_of": old.out_of if old else None,
        "new_out_of": new.out_of if new else None,
        "reason": reason,
    }
