"""Staying signed in: a signed cookie that holds the account's token and an expiry."""

import secrets
from copy import copy
from datetime import timedelta
from functools import lru_cache

from flask import Flask, Request, g, session
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface
from itsdangerous import BadSignature

from grader.course.accounts import codes
from grader.course.accounts.identity import Person, identify, sign_out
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
    session.update(id=secrets.token_hex(16), account_lang=person.lang)
    session.permanent = remember
    g.user = person


def begin_from_platform(person: Person, who: str) -> None:
    """Sign in a platform's user. If this browser was theirs, the pages open in it keep working.

    `who` is the platform's name for them, which stays the same when their line changes.
    """
    was_theirs = session.get("token") == person.token
    if was_theirs and signed_in_person():
        session["until"] = max(session["until"], int((services().now() + SHORT_STAY).timestamp()))
    else:
        secret = session.get("csrf_token")
        begin(person)
        if was_theirs and secret:
            session["csrf_token"] = secret
    session["platform_user"] = codes.digest(who)[:16]


def platform_user() -> str:
    """Return what stands for the platform's user last signed in here, even if that has ended."""
    return str(session.get("platform_user", ""))


def renew(person: Person) -> None:
    """Keep this browser signed in after a change of password or code has signed out the others."""
    session["token"] = person.token
    g.user = person


def is_of(person: Person) -> bool:
    """Whether the cookie is this person's and has not expired, even if its token is replaced."""
    return _is_running() and session["token"].startswith(f"{person.role}:{person.id}:")


def end() -> None:
    """Sign out. Any copy of the cookie stops working too, but not the person's other sign-ins."""
    if g.get("user"):
        ids = {session["id"], _id_of_old_cookie("")}
        sign_out(services(), session["token"], ids, services().now() + LONG_STAY)
    session.clear()
    g.user = None


def signed_in_person(*, recently: bool = False) -> Person | None:
    """Return whose cookie this is, unless it has expired, was signed out or access was reset."""
    if not _is_running():
        return None
    if "id" not in session:
        session["id"] = _id_of_old_cookie(session.get("csrf_token", ""))
    return identify(services(), session["token"], sign_in_id=session["id"], recently=recently)


def _is_running() -> bool:
    return "token" in session and session.get("until", 0) >= services().now().timestamp()


def _id_of_old_cookie(csrf_secret: str) -> str:
    """Cookies of release 0.1.0 have no id, and no CSRF secret either until a page is shown."""
    return codes.digest(f"{session['token']}:{session['until']}:{csrf_secret}")
