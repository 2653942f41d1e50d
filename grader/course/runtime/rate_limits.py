"""Limits on rate that hold across processes and restarts, counted in the database."""

import hashlib

from sqlalchemy import case, delete

from grader.course.db.database import upsert
from grader.course.db.tables import RateCounter
from grader.course.runtime.memory_limits import Rate, too_fast
from grader.course.runtime.services import Services

__all__ = ["Rate", "forget", "purge", "spend"]


def _stored(key: str) -> str:
    """Keys hold addresses and whatever was typed as a login, which may be a password."""
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()


def spend(sv: Services, key: str, rate: Rate, cost: int = 1) -> None:
    """Count a request, or raise RateLimited. A negative `cost` gives one back."""
    now = sv.now()
    insert = upsert(sv.engine, RateCounter).values(
        key=_stored(key), spent=max(cost, 0), expires_at=now + rate.window
    )
    over = RateCounter.expires_at <= now
    statement = insert.on_conflict_do_update(
        index_elements=["key"],
        set_={
            "spent": case((over, insert.excluded.spent), else_=RateCounter.spent + cost),
            "expires_at": case((over, insert.excluded.expires_at), else_=RateCounter.expires_at),
        },
    ).returning(RateCounter.spent, RateCounter.expires_at)
    spent, until = sv.write(statement, {})[0]
    if cost > 0 and spent > rate.allowed:
        raise too_fast(now, until)


def forget(sv: Services, key: str) -> None:
    """Start a key's count again."""
    sv.write(delete(RateCounter).where(RateCounter.key == _stored(key)), {})


def purge(sv: Services) -> None:
    """Delete the counters whose window has ended."""
    sv.write(delete(RateCounter).where(RateCounter.expires_at <= sv.now()), {})
