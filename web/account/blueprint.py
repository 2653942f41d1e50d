"""The account pages' blueprint, and the last step that every way of signing in shares."""

from flask import Blueprint, g, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue

from grader.course.accounts import teachers
from grader.course.accounts.identity import Person
from grader.course.errors import RateLimited, Refused
from web import sessions, unsent
from web.access import public
from web.context import as_lang, services
from web.errors import sign_in_page
from web.forms import next_page

bp = Blueprint("account", __name__)

# What is shown beside the form that caused it, and not on a page of its own.
FORM_ERRORS = (Refused, RateLimited)


def address() -> str:
    """Return the network address that failed sign-ins are counted against."""
    return request.remote_addr or "unknown"


def welcome(person: Person) -> None:
    """Sign somebody in, in the language that they chose on the way if they chose one."""
    chosen = session.get("lang")
    if chosen and chosen != person.lang:
        teachers.set_language(services(), person, as_lang(chosen))
    sessions.begin(person, remember="remember" in request.form)
    if chosen:
        g.lang = session["account_lang"] = as_lang(chosen)


def go_on(person: Person) -> ResponseReturnValue:
    """Lead whoever has just signed in to their page, or hand back the form that they brought."""
    form = unsent.carried()
    if form is None:
        return redirect(next_page() or url_for(".home"), 303)
    if not form.is_for(person):
        return sign_in_page(form), 403
    return render_template("account/send_again.html", unsent=form)


@bp.get("/")
@public
def home() -> ResponseReturnValue:
    """Send each person to their own first page."""
    if g.user:
        return redirect(url_for(f"{g.user.role}.home"))
    if teachers.needs_first_teacher(services()):
        return redirect(url_for(".setup"))
    return redirect(url_for(".sign_in"))
