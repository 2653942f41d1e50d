"""Students sign in with their personal code, which they may get by joining with a class code."""

from contextlib import suppress

from flask import flash, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from grader.course.accounts import codes, students
from grader.course.accounts.identity import Person
from grader.course.errors import NotFound, Refused
from grader.course.student import drafts
from web import sessions
from web.access import public, student_only
from web.account.blueprint import FORM_ERRORS, address, bp, welcome
from web.context import current_user, services, wants_json
from web.errors import explain, on_http_error, status_of
from web.forms import as_id, next_page, typed_answers
from web.i18n import _


def ask_to_sign_in(error: HTTPException) -> ResponseReturnValue:
    """Answer a visitor on a page that needs an account. Answers that they typed go with them."""
    if wants_json() or "Authorization" in request.headers or request.endpoint is None:
        return on_http_error(error)
    if typed := typed_answers():
        return render_template("account/sign_in.html", typed=typed, next=next_page()), 401
    page = "teacher_sign_in" if request.path.startswith("/teach") else "sign_in"
    back = request.full_path.removesuffix("?") if request.method == "GET" else None
    return redirect(url_for(f"account.{page}", next=back), 303)


@bp.route("/sign-in", methods=["GET", "POST"])
@public
def sign_in() -> ResponseReturnValue:
    """Take either code in one box, since students cannot be expected to tell them apart."""
    if request.method == "GET":
        if g.user and g.user.role == "student":
            return redirect(next_page() or url_for(".home"))
        return render_template("account/sign_in.html", next=next_page())
    code = request.form.get("code", "")
    try:
        if codes.kind_of(code) == "class":
            classroom = students.find_class(services(), code, address())
            return render_template("account/join.html", classroom=classroom)
        person = students.sign_in(services(), code, address())
    except FORM_ERRORS as error:
        page = render_template(
            "account/sign_in.html", error=explain(error), typed=typed_answers(), next=next_page()
        )
        return page, status_of(error)
    welcome(person)
    _keep_typed_answers(person)
    return redirect(next_page() or url_for(".home"), 303)


def _keep_typed_answers(person: Person) -> None:
    typed, variant_id = typed_answers(), request.form.get("variant", type=as_id)
    if typed and variant_id:
        with suppress(NotFound, Refused):  # Somebody else has signed in at this computer.
            drafts.save_drafts(services(), person.id, variant_id, typed)
            flash(_("What you typed is back in its place. It is not handed in yet."), "info")


@bp.route("/join", methods=["GET", "POST"])
@public
def join() -> ResponseReturnValue:
    """Enter a class under one's name, and get a personal code."""
    if request.method == "GET":
        return render_template("account/join.html")
    form = request.form
    try:
        person, code = students.join(
            services(),
            form.get("code", ""),
            surname=form.get("surname", ""),
            given_name=form.get("given_name", ""),
            address=address(),
        )
    except FORM_ERRORS as error:
        return render_template("account/join.html", error=explain(error)), status_of(error)
    welcome(person)
    return render_template("account/code.html", code=code, joined=True)


@bp.post("/account/code")
@student_only
def renew_code() -> ResponseReturnValue:
    """Replace a code that is lost, or that somebody else has seen."""
    person, code = students.renew_own_code(services(), current_user().id)
    sessions.renew(person)
    return render_template("account/code.html", code=code)
