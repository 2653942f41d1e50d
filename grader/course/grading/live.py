"""The live lane: takes pending answers under a lease, and marks each exactly once.

New answers are taken in batches. One whose try has failed is taken alone, so that an answer that
kills its worker takes no other with it. Marking happens outside any lock; the marks are stored
only if nobody has marked the same copy meanwhile.
"""

import logging
from collections.abc import Callable, Sequence
from functools import partial

from sqlalchemy import Select, Update, bindparam, exists, or_, select, update

from grader.course.assignments.specs import compiled
from grader.course.assignments.terms import weighted
from grader.course.db.batches import AmongIds
from grader.course.db.database import AnyRow
from grader.course.db.tables import Submission
from grader.course.db.tables.answers import IS_PENDING
from grader.course.errors import Unavailable
from grader.course.grading import store
from grader.course.grading.standing import describe
from grader.course.grading.store import Cause, Copy, Result
from grader.course.grading.stored_verdict import Judgement, Outcome
from grader.course.grading.tally import tally
from grader.course.runtime.services import Services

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
    chosen = which.limit(limit).with_for_update(skip_locked=True).correlate(None)
    return (
        update(Submission)
        .where(Submission.id.in_(chosen))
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

    def mark(copy: Copy) -> Result | None:
        seat = copy.seat
        try:
            item = weighted(compiled(sv.fetch, seat.digest), seat.points, seat.dropped)
            return tally(copy, item, up_to_turn=last_turns[seat.id])
        except Unavailable:
            raise
        except Exception:
            log.exception("Variant %d could not be marked.", seat.id)
            crashed.add(seat.id)
            return None

    _settle(sv, list(last_turns), mark)
    if crashed:
        ids = [row.id for row in claimed if row.variant_id in crashed]
        sv.write(update(Submission).where(Submission.id.in_(ids)).values(lease_until=sv.now()), {})
        give_up(sv)


def mark_next(sv: Services) -> bool:
    """Mark one batch, and say whether to go on at once."""
    claimed = claim(sv)
    if not claimed:
        return False
    mark_claimed(sv, claimed)
    ours = {"now": sv.now(), "ids": [row.variant_id for row in claimed]}
    return len(claimed) >= BATCH or bool(sv.fetch(_LEFT_BEHIND, ours))


def _settle(sv: Services, variant_ids: list[int], mark: Callable[[Copy], Result | None]) -> None:
    """Read, mark and store copies, starting again with those that changed in between."""
    while variant_ids:
        results = [result for copy in store.load(sv.fetch, variant_ids) if (result := mark(copy))]
        with sv.writing() as connection:
            sound, variant_ids = store.take_unchanged(connection, results)
            store.store(connection, sound, Cause("answer", sv.now()))


def give_up(sv: Services) -> None:
    """Hand the answers whose tries are spent to the teacher."""
    spent = sv.fetch(_SPENT.limit(BATCH), {"now": sv.now()})
    ids = {row.id for row in spent}
    if ids:
        log.error("Giving up on submissions %s after %d tries.", sorted(ids), MAX_TRIES)
    _settle(sv, list({row.variant_id for row in spent}), partial(_to_teacher, ids))


def _to_teacher(ids: set[int], copy: Copy) -> Result:
    """This reads neither the answer nor the exercise, since either may be what crashes."""
    findings: dict[int, tuple[Outcome, Judgement]] = {}
    marks = dict(copy.marks)
    for submission in copy.submissions:
        if submission.id not in ids or submission.state != "pending":
            continue
        fault = Judgement.fault(submission.id, submission.lang)
        findings[submission.id] = ("fault", fault)
        question = submission.question
        score = marks[question].score if question in marks else 0.0
        if copy.seat.current and question not in copy.seat.dropped and score < 1:
            marks[question] = describe(submission, fault, score)
    return Result(copy, findings, marks, state="failed")
