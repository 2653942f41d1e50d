"""Keeps platforms' gradebooks in step with the final marks.

Nothing that changes a mark has to think of platforms: the sweep compares the marks with the
outbox, which has one row for each cell of a gradebook. Workers take its rows under a lease.
A platform ignores a score older than the one that it holds, so a late or doubled try is harmless.
"""

import math
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, and_, or_, select, update
from sqlalchemy.orm import Session

from grader.course.db.database import AnyRow, insert_ignoring
from grader.course.db.tables import (
    Activity,
    Assignment,
    Classroom,
    Delivery,
    Member,
    Platform,
    PlatformCourse,
)
from grader.course.db.tables.answers import IS_PENDING
from grader.course.platforms import registry
from grader.course.platforms.final_marks import cells, final_mark
from grader.course.platforms.problems import OUTAGES, CallFailed
from grader.course.runtime.services import Services

LEASES = 3
ROWS_AT_ONCE = 500
FIRST_WAIT = timedelta(seconds=10)
LONGEST_WAIT = timedelta(minutes=30)
# While a platform is down, its other marks wait this long, and do not each meet a time-out.
OUTAGE_WAIT = timedelta(minutes=1)
# Moodle compares times in whole seconds, and wants each score later than the last.
TICK = timedelta(seconds=1)


def _anew(now: datetime) -> dict[str, Any]:
    """The lease stays: the new version waits for a try of the old one that is under way."""
    return {"state": "pending", "tries": 0, "retry_at": now, "problem": None}


def send_anew(session: Session, now: datetime, *which: ColumnElement[bool]) -> None:
    """Have some rows sent as if they were new, whatever came of them before."""
    session.execute(
        update(Delivery).where(*which).values(version=Delivery.version + 1, **_anew(now))
    )


def compare(sv: Services, *which: ColumnElement[bool]) -> bool:
    """Put in the outbox the cells that it is wrong about, and say whether there were any.

    A mark that stops being final is taken back. One that never was is not mentioned.
    """
    now = sv.now()
    mark = final_mark(now)
    differs = or_(
        mark.is_distinct_from(Delivery.mark),
        and_(Delivery.mark.is_not(None), Delivery.scale != Assignment.scale),
    )
    query = cells(Activity.id, Member.id, Delivery.version, mark, Assignment.scale)
    query = query.where(Activity.column_url != "", differs, *which).limit(ROWS_AT_ONCE)
    with sv.transaction() as session:
        found = session.execute(query.order_by(Activity.id, Member.id)).all()
        for activity_id, member_id, version, given, scale in found:
            key = {"activity_id": activity_id, "member_id": member_id}
            values = {"mark": given, "scale": scale, "version": (version or 0) + 1, **_anew(now)}
            if version is None:
                session.execute(insert_ignoring(session, Delivery), key | values)
            else:
                session.execute(update(Delivery).filter_by(**key, version=version).values(values))
    return bool(found)


def _is_due(now: datetime) -> ColumnElement[bool]:
    is_free = or_(Delivery.lease_until.is_(None), Delivery.lease_until <= now)
    return and_(IS_PENDING, Delivery.retry_at <= now, is_free)


def sweep(sv: Services) -> None:
    """Bring the outbox up to date, and call a worker if it holds something to send."""
    if not sv.fetch(select(Activity.id).limit(1)):
        return
    compare(sv, ~Classroom.archived)
    if sv.fetch(select(Delivery.member_id).where(_is_due(sv.now())).limit(1)):
        sv.queue.wake("bulk")


def send_next(sv: Services) -> bool:
    """Try to deliver one row, and say whether there was one."""
    due = select(Delivery.activity_id, Delivery.member_id).where(_is_due(sv.now()))
    found = sv.fetch(due.order_by(Delivery.retry_at).limit(1))
    if not found:
        return False
    activity_id, member_id = found[0]
    # The row may have waited for hours, and its mark have been withheld a second ago.
    compare(sv, Activity.id == activity_id, Member.id == member_id)
    if taken := _take(sv, activity_id, member_id):
        _settle(sv, taken, _deliver(sv, taken))
    return True


def _same_cell(row: Delivery) -> ColumnElement[bool]:
    return and_(Delivery.activity_id == row.activity_id, Delivery.member_id == row.member_id)


def _take(sv: Services, activity_id: int, member_id: int) -> AnyRow | None:
    """Commit the try and its stamp first, so that a worker's death changes neither."""
    now = sv.now()
    with sv.transaction() as session:
        taken = session.execute(
            select(Delivery, Activity.column_url, Member.subject, Platform)
            .join(Activity, Activity.id == Delivery.activity_id)
            .join(Member, Member.id == Delivery.member_id)
            .join(PlatformCourse, PlatformCourse.id == Activity.course_id)
            .join(Platform, Platform.id == PlatformCourse.platform_id)
            .where(Activity.id == activity_id, Member.id == member_id)
        ).one_or_none()
        if taken is None:
            return None
        row: Delivery = taken.Delivery
        earlier = [moment + TICK for moment in (row.stamp, row.sent_at) if moment]
        claim = (
            update(Delivery)
            .where(_same_cell(row), _is_due(now))
            .filter_by(version=row.version, tries=row.tries)
            .values(
                tries=row.tries + 1,
                stamp=row.stamp if row.tries else max([now, *earlier]),
                lease_until=now + LEASES * sv.lease,
            )
        )
        session.expunge(row)
        claimed = session.execute(claim.returning(Delivery.tries, Delivery.stamp)).one_or_none()
    if claimed is None:
        return None
    row.tries, row.stamp = claimed
    return taken


def _deliver(sv: Services, taken: AnyRow) -> CallFailed | None:
    row, column_url, subject, platform = taken
    with registry.connected(sv, platform) as connection:
        try:
            connection.send(column_url, subject, row.mark, row.scale, row.stamp)
        except CallFailed as error:
            if error.code != "refused":
                return error
            if error.facts["status"] != 409:
                return CallFailed("not_taken", **error.facts)
        else:
            return None
        # The platform holds something as recent: an earlier try of ours, or somebody else's mark.
        try:
            held = connection.share_held(column_url, subject)
        except CallFailed as error:
            return error if error.code in ("unreachable", "busy") else CallFailed("newer")
    if held is None or row.mark is None:
        return None if held is row.mark else CallFailed("newer")
    return None if math.isclose(held, row.mark / row.scale, abs_tol=1e-5) else CallFailed("newer")


def _settle(sv: Services, taken: AnyRow, error: CallFailed | None) -> None:
    """Record a try. If there is a new version meanwhile, that one stays to be sent."""
    row, now = taken.Delivery, sv.now()
    outcome: dict[str, Any] = {"state": "sent", "problem": None}
    freed: dict[str, Any] = {"lease_until": None}
    if error is None:
        freed |= {"sent_mark": row.mark, "sent_at": now}
    elif error.code in OUTAGES or error.code == "fault":
        wait = min(FIRST_WAIT * 2 ** min(row.tries - 1, 10), LONGEST_WAIT)
        outcome = {"retry_at": now + wait, "problem": error.stored()}
    else:
        outcome = {"state": "failed", "problem": error.stored()}
    # Another worker may have taken the row over, with a later try or a later stamp.
    ours = update(Delivery).where(_same_cell(row), Delivery.stamp == row.stamp)
    with sv.writing() as connection:
        connection.execute(ours.where(Delivery.tries.in_((0, row.tries))).values(freed))
        connection.execute(ours.filter_by(version=row.version, tries=row.tries).values(outcome))
    if error and error.code in OUTAGES:
        of_platform = (
            select(Activity.id).join(PlatformCourse).filter_by(platform_id=taken.Platform.id)
        )
        others = update(Delivery).where(_is_due(now), Delivery.activity_id.in_(of_platform))
        sv.write(others.values(retry_at=now + OUTAGE_WAIT, problem=error.stored()), {})
