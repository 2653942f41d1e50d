"""Staying signed in: a signed cookie that holds the account's token and an expiry."""

from datetime import timedelta

from flask import g, session

from grader.course.identity import Person, identify
from web.context import services

SHORT_STAY = timedelta(hours=12)
LONG_STAY = timedelta(days=30)


def begin(person: Person, *, remember: bool = False) -> None:
    """Sign somebody in. Nothing of the earlier session is kept, its CSRF token included."""
    session.clear()
    g.pop("csrf_token", None)
    g.pop("lang", None)
    stay = LONG_STAY if remember else SHORT_STAY
    session.update(token=person.token, until=int((services().now() + stay).timestamp()))
    session.permanent = remember
    g.user = person


def renew(person: Person) -> None:
    """Keep this browser signed in after a change of password or code has signed out the others."""
    session["token"] = person.token
    g.user = person


def end() -> None:
    """Sign out."""
    session.clear()
    g.user = None


def signed_in_person() -> Person | None:
    """Return whose cookie this is, unless it has expired or their access has been reset."""
    token = session.get("token")
    if token is None or session.get("until", 0) < services().now().timestamp():
        return None
    return identify(services(), token)
