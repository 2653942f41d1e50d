"""A form is acted on once, however often a double click or a reload sends it.

`ui.csrf()` gives each form a random `form_id`. The same id with the same contents is a repeat:

- if the view redirected, it is not called again: the repeat gets that redirect and its messages;
- if the view showed a page, it is called again. So a view that changes something must redirect,
  or else hand `sending()` to its use case, as those that show a new code do;
- if the view refused, nothing was done, and the repeat is a new try.
"""

import hashlib
import hmac
import json
import secrets
from contextlib import suppress
from datetime import timedelta

from flask import Flask, Response, current_app, flash, g, redirect, request, session
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import FileStorage

from grader.course.accounts import codes
from grader.course.accounts.identity import identify
from grader.course.errors import Unavailable
from grader.course.runtime import sent_forms
from web import sessions
from web.context import services

DOUBLE_CLICK = timedelta(minutes=1)


def new_form_id() -> str:
    """Return the id of a form that is being drawn."""
    return secrets.token_urlsafe(16)


def install(app: Flask) -> None:
    """Let templates number their forms, and record what comes of each."""
    app.jinja_env.globals["new_form_id"] = new_form_id
    app.after_request(_record)


def sending() -> codes.Sending | None:
    """Return what new codes are made from, or None for a request without a `form_id`."""
    return codes.Sending(_seed(), repeated="earlier" in g) if "form_seed" in g else None


def recognise() -> bool:
    """Whether this form has been acted on. Unlike `begin`, this does not claim it."""
    if earlier := sent_forms.look_up(services(), _key()):
        _follow(earlier)
    return earlier is not None


def begin() -> ResponseReturnValue | None:
    """Return the reply to a repeat, or None if the view is to be called."""
    if "earlier" not in g:
        earlier = sent_forms.claim(services(), _key())
        if earlier is None:
            g.before_form = (_browser(), session.get("token"), len(_messages()))
            return None
        _follow(earlier)
    if not (location := g.earlier.outcome["location"]):
        return None
    for tone, message in g.earlier.messages:
        if (tone, message) not in _messages():
            flash(message, tone)
    return redirect(location, 303)


def _follow(earlier: sent_forms.Earlier) -> None:
    """A second click makes the browser drop the first reply, with any new cookie that it set."""
    g.earlier = earlier
    token = earlier.outcome["token"]
    just_now = services().now() - earlier.sent_at < DOUBLE_CLICK
    same_browser = earlier.outcome["browser"] == _browser()
    if not (token and just_now and same_browser and (person := identify(services(), token))):
        return
    if sessions.is_of(person):
        sessions.renew(person)
    else:
        sessions.begin(person, remember="remember" in request.form)


def _record(response: Response) -> Response:
    if "before_form" not in g:
        return response
    browser, token, shown = g.pop("before_form")
    # The reply is owed even if this fails. A repeat is then told that the outcome is unknown.
    with suppress(Unavailable):
        if response.status_code >= 400:
            sent_forms.release(services(), _key())
        else:
            new_token = session.get("token") if session.get("token") != token else None
            outcome = {"location": response.location, "browser": browser, "token": new_token}
            sent_forms.finish(services(), _key(), outcome, _messages()[0 if new_token else shown :])
    return response


def _messages() -> list[tuple[str, str]]:
    return list(session.get("_flashes", ()))


def _browser() -> str:
    """Stands for this browser until it next signs in or out."""
    return codes.digest(session.get("csrf_token", ""))


def _key() -> str:
    return codes.digest(_seed())


def _digest(file: FileStorage) -> str:
    """A scan may be too large to hold in memory."""
    digest = hashlib.sha256()
    while piece := file.read(2**20):
        digest.update(piece)
    return digest.hexdigest()


def _seed() -> str:
    """Return a secret that takes both the site's key and the whole form to work out."""
    if "form_seed" not in g:
        fields = sorted(pair for pair in request.form.lists() if pair[0] != "csrf_token")
        files = []
        for name, file in request.files.items(multi=True):
            files.append((name, _digest(file)))
            file.seek(0)
        contents = json.dumps(["form", request.full_path, fields, files]).encode()
        g.form_seed = hmac.new(
            current_app.config["SECRET_KEY"].encode(), contents, "sha256"
        ).hexdigest()
    return str(g.form_seed)
