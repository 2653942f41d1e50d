"""Who may call each view. A view that states no rule is refused to everybody.

A rule settles the role only. Whether an object belongs to the caller is the use case's to say.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from flask import Flask, current_app, g, request, session
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFProtect
from werkzeug.exceptions import Forbidden, Unauthorized

from web import once, unsent
from web.context import services, wants_json
from web.sessions import signed_in_person

View = TypeVar("View", bound=Callable[..., Any])


@dataclass(frozen=True, slots=True)
class Rule:
    """`check` stands in for the cookie and the CSRF token where `who` is "guarded"."""

    who: Literal["anyone", "signed_in", "student", "teacher", "guarded"]
    check: Callable[[], object] | None = None
    recently: bool = False


def _with_rule(view: View, rule: Rule) -> View:
    view.access_rule = rule  # type: ignore[attr-defined]
    return view


def public(view: View) -> View:
    """Open a view to visitors too."""
    return _with_rule(view, Rule("anyone"))


def signed_in(view: View) -> View:
    """Open a view to students and teachers."""
    return _with_rule(view, Rule("signed_in"))


def student_only(view: View) -> View:
    """Open a view to students."""
    return _with_rule(view, Rule("student"))


def recent_student(view: View) -> View:
    """Open a view that stores and discloses nothing to whoever was a student a minute ago."""
    return _with_rule(view, Rule("student", recently=True))


def teacher_only(view: View) -> View:
    """Open a view to teachers."""
    return _with_rule(view, Rule("teacher"))


def guarded_by(check: Callable[[], object]) -> Callable[[View], View]:
    """Leave access to `check`, which raises to refuse. The cookie gives no rights there."""
    return lambda view: _with_rule(view, Rule("guarded", check))


def sessionless(view: View) -> View:
    """Open a view that is the same for everybody, and reads neither cookie nor database."""
    return _with_rule(view, Rule("anyone", lambda: None))


def accepts_up_to(size: int) -> Callable[[View], View]:
    """Raise the limit on the size of a request's body, in bytes, for one view."""

    def decorate(view: View) -> View:
        view.largest_body = size  # type: ignore[attr-defined]
        return view

    return decorate


def carries_forms(view: View) -> View:
    """Let a sign-in whose address says `?carrying` bring a large form along: see `web.unsent`."""
    view.carries_forms = True  # type: ignore[attr-defined]
    return view


def repeatable(view: View) -> View:
    """Spare a view that does no harm when called twice the database work of `web.once`."""
    view.repeatable = True  # type: ignore[attr-defined]
    return view


def is_static(endpoint: str) -> bool:
    """Whether this is the route that Flask adds for an app's or a blueprint's static folder."""
    return endpoint.rpartition(".")[2] == "static"


def rule_of(view: Callable[..., Any]) -> Rule | None:
    """Return the rule that a view states, if it states one."""
    return getattr(view, "access_rule", None)


def install(app: Flask) -> None:
    """Apply the rules, check CSRF tokens and catch repeated forms, before every view."""
    # A page may stay open all evening: its token lasts as long as the session.
    app.config.update(WTF_CSRF_CHECK_DEFAULT=False, WTF_CSRF_TIME_LIMIT=None)
    CSRFProtect(app)
    app.before_request(_admit)


def _admit() -> ResponseReturnValue | None:
    g.user = None
    endpoint = request.endpoint
    if endpoint is None:  # No such route: the error page still greets whoever is signed in.
        g.user = signed_in_person()
        return None
    if is_static(endpoint):
        return None
    view = current_app.view_functions[endpoint]
    rule = rule_of(view)
    if rule is None:
        raise Forbidden
    size = getattr(view, "largest_body", None)
    if rule.check is not None:
        rule.check()
        _limit_body(size, size)
        return None
    g.role_needed = rule.who
    # A refused form is read too, to hand its text back.
    _limit_body(size, size and min(size, unsent.LARGEST))
    if hasattr(view, "carries_forms") and "carrying" in request.args:
        _limit_body(unsent.LARGEST_PACKED, unsent.LARGEST_PACKED)
    if request.method == "POST" and request.headers.get("Sec-Fetch-Site") == "cross-site":
        g.foreign_form = True
        raise Forbidden
    g.user = signed_in_person(recently=rule.recently)
    if request.method in ("GET", "HEAD", "OPTIONS"):
        _require_role(rule)
        return None
    if g.user and g.user.role == rule.who:
        _limit_body(size, size)
    return _admit_form(rule, is_repeatable=hasattr(view, "repeatable"))


def _limit_body(size: int | None, text_size: int | None) -> None:
    if size:
        request.max_content_length, request.max_form_memory_size = size, text_size


def _admit_form(rule: Rule, *, is_repeatable: bool) -> ResponseReturnValue | None:
    is_drawn = not wants_json() and "form_id" in request.form
    by_script = request.headers.get("Sec-Fetch-Mode", "navigate") != "navigate"
    only_once = is_drawn and not is_repeatable and not by_script
    # A form that signed somebody in, or replaced their code, outdated the cookie that it came with.
    may_be_outdated = rule.who == "anyone" or (g.user is None and "token" in session)
    is_repeat = only_once and may_be_outdated and once.recognise()
    if is_drawn and rule.who != "anyone" and request.form.get("author") != unsent.author_of(g.user):
        raise Unauthorized
    _require_role(rule)
    if not is_repeat:
        _check_csrf()
    return once.begin() if only_once else None


def _require_role(rule: Rule) -> None:
    if rule.who == "anyone":
        return
    if g.user is None:
        raise Unauthorized
    if rule.who not in ("signed_in", g.user.role):
        raise Forbidden


def _check_csrf() -> None:
    """A page's script sends the same token all evening: what has just passed passes again.

    Checking its signature each time makes a preview take at least a fifth longer.
    """
    environ, recent = request.environ, services().recent
    token = environ.get("HTTP_X_CSRF_TOKEN")
    sent = (token, session.get("csrf_token"), environ.get("HTTP_REFERER"), environ.get("HTTP_HOST"))
    if token and recent.get(sent):
        return
    current_app.extensions["csrf"].protect()
    # A token in the form would have been the one checked.
    if token and not any(name.endswith("csrf_token") for name in request.form):
        recent.put(sent, True)
