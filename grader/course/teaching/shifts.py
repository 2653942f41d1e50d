"""The job of a dry run: whose marks a regrade would move, and through which answers."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.db.tables import Item, Job, MarkChange, Student
from grader.course.errors import Conflict, NotFound
from grader.course.grading import remark
from grader.course.grading.stored_verdict import attempt_from
from grader.course.grading.updates import MarkUpdate
from grader.course.jobs import jobs
from grader.language import Text
from grader.marking.facts import Answer

NEW_FALL = Text(
    "Marks have changed since this dry run, and it would now lower {name}’s. Nothing is applied: "
    "start another dry run.",
    "Des notes ont changé depuis cette simulation, qui baisserait à présent celle de {name}. Rien "
    "n’est appliqué : relancez une simulation.",
)


class Shift(NamedTuple):
    """A question whose score would change. None is no score; `feedback` says why.

    If it is `held`, a teacher's points keep it at `old`, and the checker would give more: `new`.
    """

    question: str
    answer: str
    old: float | None
    new: float | None
    feedback: str
    held: bool = False


def dry_run_chunk(session: Session, job: Job, student_ids: list[int], now: datetime) -> list[Any]:
    """Return those of some students who would move. It fails if their data would no longer fit."""
    item, change = session.get(Item, job.params["item"]), job.params["to"]
    if item is None:
        raise NotFound
    found = []
    for foreseen in remark.foresee(
        session,
        item.assignment_id,
        student_ids=student_ids,
        specs={item.id: change["spec_id"]},
        dropped={item.id: change["dropped"]},
    ):
        old, new = (
            total.mark if total else None for total in (foreseen.work.total, foreseen.total)
        )
        shifts = [*_shifts(foreseen, item.id), *_held(foreseen, item.id)]
        if old != new or shifts:
            found.append([foreseen.work.row.student_id, old, new, shifts])
    return found


def require_no_new_fall(session: Session, job: Job, item: Item, now: datetime) -> None:
    """Refuse to apply a dry run that would lower a mark in a way that it did not show.

    Only the students whose marks have changed since are tried again, so a busy class can still be
    regraded.
    """
    items = select(Item.id).filter_by(assignment_id=item.assignment_id)
    since = MarkChange.id > job.params.get("history", 0)
    changed = select(MarkChange.student_id).where(since, MarkChange.item_id.in_(items)).distinct()
    if not (student_ids := list(session.scalars(changed))):
        return
    shown = {tuple(row[:3]) for rows in jobs.results(session, job.id) for row in rows}
    for student_id, old, new, _ in dry_run_chunk(session, job, student_ids, now):
        if (new or 0) < (old or 0) and (student_id, old, new) not in shown:
            raise Conflict(NEW_FALL, "out_of_date", name=session.get_one(Student, student_id).name)


def _shifts(foreseen: MarkUpdate, item_id: int) -> Iterator[Shift]:
    texts = {row.id: row.answer for row in foreseen.work.submissions[item_id]}
    for change in foreseen.changes():
        if change.item_id == item_id:
            place = (item_id, change.question)
            mark = foreseen.marks.get(place) or foreseen.work.marks[place]
            ref = mark.counted_id or mark.submission_id or 0
            verdict = foreseen.findings[ref][1] if ref in foreseen.findings else None
            feedback = verdict["feedback"] if verdict else ""
            yield Shift(change.question, texts.get(ref, ""), change.old, change.new, feedback)


def _held(foreseen: MarkUpdate, item_id: int) -> Iterator[Shift]:
    """Find the points that were a kindness under a faulty key, and would now be a penalty."""
    counting = {m.counted_id for m in foreseen.marks.values() if m.counting_score is not None}
    for row in foreseen.work.submissions[item_id]:
        verdict = foreseen.findings[row.id][1] if row.id in foreseen.findings else None
        if row.id in counting and row.verdict and verdict:
            was, now = (attempt_from(one, Answer(row.answer)) for one in (row.verdict, verdict))
            given, earned = now.verdict.score, now.checked.score
            if now.decision and earned > max(given, was.checked.score):
                yield Shift(row.question, row.answer, given, earned, "", held=True)
