"""Turns refusals and faults into a page for people, or into JSON for programs."""

import math
from typing import NamedTuple

from flask import Flask, Response, current_app, g, jsonify, make_response, render_template, request
from flask_wtf.csrf import CSRFError
from werkzeug.exceptions import HTTPException

from grader.course import errors as course
from grader.course.db.database import OUTAGES
from grader.course.runtime.sent_forms import Unfinished
from grader.errors import GraderError
from grader.exercise import SpecError, VariantError
from web import unsent
from web.context import current_lang, services, wants_json
from web.i18n import N_, _


class Wording(NamedTuple):
    """An HTTP status as programs know it, and as people are told."""

    code: str
    title: str
    message: str


WORDINGS = {
    400: Wording("bad_request", N_("That did not work"), N_("The request could not be read.")),
    401: Wording("unauthorized", N_("Please sign in"), N_("You are not signed in.")),
    403: Wording(
        "forbidden", N_("This page is not for you"), N_("Your account does not give access to it.")
    ),
    404: Wording(
        "not_found",
        N_("Nothing here"),
        N_("This page does not exist, or it belongs to somebody else."),
    ),
    405: Wording(
        "method_not_allowed", N_("That did not work"), N_("This address cannot be used that way.")
    ),
    413: Wording("too_large", N_("Too large"), N_("What you sent is over the size limit.")),
    429: Wording("rate_limited", N_("Not so fast"), N_("Wait a moment, then try again.")),
    500: Wording(
        "server_error",
        N_("Something went wrong on our side"),
        N_("It is not your doing. Try again, and tell your teacher if it goes on."),
    ),
    503: Wording(
        "unavailable",
        N_("Back in a moment"),
        N_("The site cannot save anything right now. Try again in a minute."),
    ),
}
STATUSES = [
    (course.NotFound, 404),
    (course.Forbidden, 403),
    (course.Conflict, 409),
    (course.TooLarge, 413),
    (course.RateLimited, 429),
    (course.Unavailable, 503),
]


def explain(error: GraderError) -> str:
    """Return an error's message, in the reader's language if it has one."""
    for name in ("say", "explain"):
        if callable(in_language := getattr(error, name, None)):
            return str(in_language(current_lang()))
    return str(error)


def status_of(error: GraderError) -> int:
    """Return the HTTP status of a refusal."""
    return next((status for kind, status in STATUSES if isinstance(error, kind)), 400)


def respond(status: int, message: str | None = None, code: str | None = None) -> Response:
    """Answer with an error. The page gives back the form, ready to be sent again."""
    wording = WORDINGS.get(status) or WORDINGS[500 if status >= 500 else 400]
    message = message or _(wording.message)
    if status == 503:
        services().load.note_outage()
    if wants_json():
        return make_response(jsonify(error=code or wording.code, message=message), status)
    if form := unsent.carried():
        if g.get("user") and form.is_for(g.user):  # The page that follows a sign-in was reloaded.
            return make_response(render_template("account/send_again.html", unsent=form))
        return make_response(sign_in_page(form, problem=message), status)
    page = render_template(
        "error.html",
        status=status,
        title=_(wording.title),
        message=message,
        unsent=unsent.posted(),
        can_send=status not in (403, 404, 405),
        anew=code == Unfinished.code,
    )
    return make_response(page, status)


def sign_in_page(form: unsent.Unsent, problem: str | None = None) -> str:
    """Return the sign-in page of a form's author, which carries the form."""
    page = "teacher_sign_in" if form.role == "teacher" else "sign_in"
    return render_template(f"account/{page}.html", unsent=form, problem=problem)


def install(app: Flask) -> None:
    """Register the handlers."""
    app.register_error_handler(HTTPException, on_http_error)
    app.register_error_handler(CSRFError, _on_stale_form)
    app.register_error_handler(GraderError, _on_refusal)
    for outage in OUTAGES:
        app.register_error_handler(outage, _on_outage)


def on_http_error(error: HTTPException) -> Response:
    """Answer with an HTTP error, keeping its headers and any description given to it."""
    own_words = error.description if error.description != type(error).description else None
    response = respond(error.code or 500, own_words)
    response.headers.extend(pair for pair in error.get_headers() if pair[0] != "Content-Type")
    return response


def _on_stale_form(_error: CSRFError) -> Response:
    return respond(400, _("This page had expired, so nothing was changed. Try again."), "csrf")


def _on_refusal(error: GraderError) -> Response:
    if isinstance(error, SpecError | VariantError) and not _is_teacher():
        # Its message quotes the spec, which holds the answers.
        current_app.logger.error("An exercise failed on %s: %s", request.url_rule, error)
        return respond(500)
    status = status_of(error)
    message = None if isinstance(error, course.NotFound) else explain(error)
    response = respond(status, message, getattr(error, "code", None))
    if isinstance(error, course.RateLimited):
        response.headers["Retry-After"] = str(math.ceil(error.retry_after))
    return response


def _is_teacher() -> bool:
    return getattr(g.get("user"), "role", None) == "teacher"


def _on_outage(error: Exception) -> Response:
    # The driver's own error: SQLAlchemy's would quote the statement's values.
    cause = getattr(error, "orig", None) or type(error).__name__
    current_app.logger.error("The database failed on %s: %s", request.url_rule, cause)
    response = respond(503)
    response.headers["Retry-After"] = "5"
    return response
