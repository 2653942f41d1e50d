"""Teachers sign in with a password. The first needs the set-up code; the others are invited."""

from collections.abc import Callable

from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.accounts import teachers
from grader.course.accounts.identity import Person
from web import unsent
from web.access import carries_forms, public, repeatable
from web.account.blueprint import FORM_ERRORS, address, bp, go_on, welcome
from web.context import current_lang, services
from web.errors import explain, respond, status_of
from web.forms import next_page
from web.i18n import _


@bp.route("/sign-in/teacher", methods=["GET", "POST"])
@public
@repeatable
@carries_forms
def teacher_sign_in() -> ResponseReturnValue:
    """Check a login and a password."""
    template = "account/teacher_sign_in.html"
    if request.method == "GET":
        if teachers.needs_first_teacher(services()):
            return redirect(url_for(".setup"))
        return render_template(template, next=next_page())
    login, password = request.form.get("login", ""), request.form.get("password", "")
    try:
        person = teachers.sign_in(services(), login, password, address())
    except FORM_ERRORS as error:
        page = render_template(
            template, problem=explain(error), unsent=unsent.carried(), next=next_page()
        )
        return page, status_of(error)
    welcome(person)
    return go_on(person)


@bp.route("/setup", methods=["GET", "POST"])
@public
def setup() -> ResponseReturnValue:
    """Create the first teacher, for whoever can read the server's console."""
    if not teachers.needs_first_teacher(services()):
        return redirect(url_for(".teacher_sign_in"), 303)
    code = request.form.get("code", "")
    return _new_teacher(teachers.create_first_teacher, code, first=True)


@bp.route("/invitation/<token>", methods=["GET", "POST"])
@public
def invitation(token: str) -> ResponseReturnValue:
    """Create the account of a colleague who holds an invitation."""
    if not teachers.invitation_is_open(services(), token):
        return respond(404, _("This invitation has been used or has expired. Ask for a new one."))
    return _new_teacher(teachers.accept_invitation, token, first=False)


def _new_teacher(create: Callable[..., Person], code: str, *, first: bool) -> ResponseReturnValue:
    def page(error: str | None = None) -> str:
        return render_template(
            "account/new_teacher.html", first=first, error=error, shortest=teachers.MIN_PASSWORD
        )

    if request.method == "GET":
        return page()
    fields = {name: request.form.get(name, "") for name in ("login", "name", "password")}
    if fields["password"] != request.form.get("again"):
        return page(_("The two passwords differ.")), 400
    try:
        welcome(create(services(), code, lang=current_lang(), **fields))
    except FORM_ERRORS as error:
        return page(explain(error)), status_of(error)
    flash(_("Your account is ready."), "success")
    return redirect(url_for(".home"), 303)
