"""The live lane: takes pending answers under a lease, and marks each exactly once.

New answers are taken in batches. One whose try has failed is taken alone, so that an answer that
kills its worker takes no other with it. Marking happens outside any lock; the marks are stored
only if nobody has marked the same copy meanwhile.
"""

import logging
from collections.abc import Callable, Mapping, Sequence

from sqlalchemy import Select, Update, bindparam, exists, or_, select, update

from grader.course.db.batches import AmongIds
from grader.course.db.database import AnyRow, reader
from grader.course.db.tables import Submission
from grader.course.db.tables.answers import IS_PENDING
from grader.course.errors import Unavailable
from grader.course.grading import store, stored_work
from grader.course.grading.outcomes import Outcome
from grader.course.grading.store import Cause
from grader.course.grading.stored_verdict import Json, attempt_json, reason_json
from grader.course.grading.stored_work import MarkRow, Place, StoredWork
from grader.course.grading.updates import MarkUpdate, exercises_of, update_of, with_dependents
from grader.course.jobs import jobs
from grader.course.runtime.services import Services
from grader.marking.facts import Answer
from grader.marking.questions import our_fault
from grader.marking.reasons import Reason

log = logging.getLogger(__name__)

BATCH = 100
MAX_TRIES = 3

_before = Submission.__table__.alias("before")
_PENDING_BEFORE = exists().where(
    _before.c.variant_id == Submission.variant_id,
    _before.c.turn < Submission.turn,
    _before.c.state == "pending",
)
_PENDING = select(Submission.id).where(IS_PENDING).order_by(Submission.id)
_LAPSED = Submission.lease_until <= bindparam("now")
_FRESH = _PENDING.where(Submission.tries == 0, ~_PENDING_BEFORE.where(_before.c.tries > 0))
_SUSPECT = _PENDING.where(_LAPSED, Submission.tries < MAX_TRIES, ~_PENDING_BEFORE)
_SPENT = _PENDING.add_columns(Submission.variant_id).where(_LAPSED, Submission.tries >= MAX_TRIES)
_UNHELD = _PENDING.where(or_(Submission.tries == 0, _LAPSED)).limit(1)
# What no later call is sure to come for: answers that queued behind ours, and lapsed ones.
_LEFT_BEHIND = _UNHELD.where(or_(Submission.tries > 0, AmongIds(Submission.variant_id)))


def _claiming(which: Select[int], limit: int) -> Update:
    # PostgreSQL may run a plain subquery again for each row, and so claim more than the limit.
    locked = which.limit(limit).with_for_update(skip_locked=True)
    chosen = locked.cte("chosen", nesting=True).prefix_with("MATERIALIZED")
    return (
        update(Submission)
        .where(Submission.id.in_(select(chosen.c.id)))
        .values(tries=Submission.tries + 1, lease_until=bindparam("until"))
        .returning(Submission.id, Submission.variant_id, Submission.turn)
    )


_CLAIM_FRESH = _claiming(_FRESH, BATCH)
_CLAIM_SUSPECT = _claiming(_SUSPECT, 1)


def is_waiting(sv: Services) -> bool:
    """Whether there is a pending answer that nobody holds."""
    return bool(sv.fetch(_UNHELD, {"now": sv.now()}))


def is_busy(sv: Services) -> bool:
    """Whether any answer is pending, held or not."""
    return bool(sv.fetch(_PENDING.limit(1)))


def claim(sv: Services) -> Sequence[AnyRow]:
    """Take answers. The try is committed before marking starts, so that a crash counts."""
    now = sv.now()
    until = {"until": now + sv.lease}
    return sv.write(_CLAIM_FRESH, until) or sv.write(_CLAIM_SUSPECT, until | {"now": now})


def mark_claimed(sv: Services, claimed: Sequence[AnyRow]) -> None:
    """Mark claimed answers. Those whose copy cannot be marked are released for another try."""
    last_turns: dict[int, int] = {}
    for row in claimed:
        last_turns[row.variant_id] = max(row.turn, last_turns.get(row.variant_id, -1))
    crashed = set()

    def mark(work: StoredWork) -> MarkUpdate | None:
        try:
            return _with_new_answers(sv, work, last_turns)
        except Unavailable:
            raise
        except Exception:
            variant_ids = [work.variants[item_id].id for item_id in work.asked]
            log.exception("Variants %s could not be marked.", variant_ids)
            crashed.update(variant_ids)
            return None

    _settle(sv, list(last_turns), mark)
    if crashed:
        ids = [row.id for row in claimed if row.variant_id in crashed]
        sv.write(update(Submission).where(Submission.id.in_(ids)).values(lease_until=sv.now()), {})
        give_up(sv)


def _with_new_answers(sv: Services, work: StoredWork, last_turns: Mapping[int, int]) -> MarkUpdate:
    """Mark the questions that the pending answers bear on, up to each variant's last claimed."""
    exercises = exercises_of(sv.fetch, work)
    taken: set[int] = set()
    places: set[Place] = set()
    for item_id, rows in work.submissions.items():
        new = [r for r in rows if r.state == "pending" and r.turn <= last_turns[r.variant_id]]
        taken.update(row.id for row in new)
        places |= with_dependents(exercises[item_id], item_id, [row.question for row in new])
    return update_of(work, exercises, only=places, taken=taken)


def mark_next(sv: Services) -> bool:
    """Mark one batch, and say whether to go on at once."""
    claimed = claim(sv)
    if not claimed:
        return False
    mark_claimed(sv, claimed)
    ours = {"now": sv.now(), "ids": [row.variant_id for row in claimed]}
    return len(claimed) >= BATCH or bool(sv.fetch(_LEFT_BEHIND, ours))


def _settle(
    sv: Services, variant_ids: list[int], mark: Callable[[StoredWork], MarkUpdate | None]
) -> None:
    """Read, mark and store work, starting again with what changed in between."""
    while variant_ids:
        updates = [one for work in stored_work.load(sv.fetch, variant_ids) if (one := mark(work))]
        with sv.writing() as connection:
            sound, variant_ids = store.take_unchanged(connection, updates)
            store.store(connection, sound, Cause("answer", sv.now()))


def give_up(sv: Services) -> None:
    """Hand the answers whose tries are spent to the teacher.

    This reads neither the answer nor the exercise, since either may be what crashes. It leaves a
    mark that calls the teacher, and a job that marks the work properly without reading the answer.
    """
    spent = sv.fetch(_SPENT.limit(BATCH), {"now": sv.now()})
    if not spent:
        return
    ids, variant_ids = sorted(row.id for row in spent), list({row.variant_id for row in spent})
    log.error("Giving up on submissions %s after %d tries.", ids, MAX_TRIES)
    with sv.transaction() as session:
        connection, now = session.connection(), sv.now()
        store.take(connection, variant_ids)
        failing = update(Submission).where(Submission.id.in_(ids), IS_PENDING)
        failed = set(session.scalars(failing.values(state="failed").returning(Submission.id)))
        updates = [
            _to_teacher(work, failed) for work in stored_work.load(reader(session), variant_ids)
        ]
        store.store(connection, updates, Cause("answer", now))
        for row in (one.work.row for one in updates):
            jobs.create(
                session,
                "remark",
                teacher_id=None,
                assignment_id=row.assignment_id,
                params={"cause": "answer"},
                chunks=[[row.student_id]],
                now=now,
            )
    sv.queue.wake("bulk")


def _to_teacher(work: StoredWork, failed: set[int]) -> MarkUpdate:
    findings: dict[int, tuple[Outcome, Json | None]] = {}
    marks, waiting = dict(work.marks), reason_json(Reason(count=1, awaiting=1))
    for item_id, rows in work.submissions.items():
        for row in (row for row in rows if row.id in failed):
            fault = our_fault("", Answer("", row.lang, ref=row.id))
            findings[row.id] = ("fault", attempt_json(fault))
            variant, place = work.variants[item_id], (item_id, row.question)
            mark = marks.get(place, MarkRow(None, None, 0.0, None, False, "", None))
            if variant.current and row.question not in variant.dropped and mark.score < 1:
                marks[place] = mark._replace(
                    submission_id=row.id, needs_teacher=True, reason=waiting
                )
    return MarkUpdate(work, findings, marks, work.total)
