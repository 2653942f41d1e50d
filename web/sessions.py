"""Staying signed in: a signed cookie that holds the account's token and an expiry."""

from copy import copy
from datetime import timedelta
from functools import lru_cache

from flask import Flask, Request, g, session
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface
from itsdangerous import BadSignature

from grader.course.accounts.identity import Person, identify
from web.context import services

SHORT_STAY = timedelta(hours=12)
LONG_STAY = timedelta(days=30)


class CookieSessions(SecureCookieSessionInterface):
    """Flask's signed cookie, whose signature is checked once and not at every keystroke."""

    def __init__(self, app: Flask) -> None:
        serializer = self.get_signing_serializer(app)
        assert serializer is not None, "the secret key is set first"
        self._read = lru_cache(maxsize=10_000)(serializer.loads)

    def open_session(self, app: Flask, request: Request) -> SecureCookieSession:
        """Return a copy of the cookie's contents. A sign-in carries its own expiry."""
        try:
            kept = self._read(request.cookies.get(self.get_cookie_name(app), ""))
        except BadSignature:
            kept = {}
        return SecureCookieSession({key: copy(value) for key, value in kept.items()})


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


def signed_in_person(*, recently: bool = False) -> Person | None:
    """Return whose cookie this is, unless it has expired or their access has been reset."""
    token = session.get("token")
    if token is None or session.get("until", 0) < services().now().timestamp():
        return None
    return identify(services(), token, recently=recently)
