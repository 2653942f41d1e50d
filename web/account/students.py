"""Students sign in with their personal code, which they may get by joining with a class code."""

from contextlib import suppress
from dataclasses import replace

from flask import flash, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from grader.course.accounts import codes, students
from grader.course.accounts.identity import Person
from grader.course.errors import Conflict, NotFound, Refused
from grader.course.student import drafts
from grader.language import Text
from web import once, sessions, unsent
from web.access import carries_forms, public, repeatable, student_only
from web.account.blueprint import FORM_ERRORS, address, bp, go_on, welcome
from web.context import current_lang, current_user, services, wants_json
from web.errors import explain, on_http_error, sign_in_page, status_of
from web.forms import as_id, next_page, typed_answers
from web.i18n import _

NOT_PERSONAL = Text(
    "This is a class code. To get your form back, give your personal code.",
    "Ceci est un code de classe. Pour retrouver votre formulaire, donnez votre code personnel.",
)
ALREADY_JOINED = Text(
    "You have already joined this class. Sign in with the personal code that you were shown, or "
    "ask your teacher for a new one.",
    "Vous avez déjà rejoint cette classe. Connectez-vous avec le code personnel qui vous a été "
    "montré, ou demandez-en un nouveau à votre enseignant.",
)


def ask_to_sign_in(error: HTTPException) -> ResponseReturnValue:
    """Answer a visitor on a page that needs an account. A form that they sent goes with them."""
    if wants_json() or "Authorization" in request.headers or request.endpoint is None:
        return on_http_error(error)
    if form := unsent.posted(g.get("role_needed", "")):
        return sign_in_page(form), 401
    page = "teacher_sign_in" if request.path.startswith("/teach") else "sign_in"
    back = request.full_path.removesuffix("?") if request.method == "GET" else None
    return redirect(url_for(f"account.{page}", next=back), 303)


@bp.route("/sign-in", methods=["GET", "POST"])
@public
@repeatable
@carries_forms
def sign_in() -> ResponseReturnValue:
    """Take either code in one box, since students cannot be expected to tell them apart."""
    if request.method == "GET":
        if g.user and g.user.role == "student":
            return redirect(next_page() or url_for(".home"))
        return render_template("account/sign_in.html", next=next_page())
    code, form = request.form.get("code", ""), unsent.carried() or _answers_brought()
    try:
        if codes.kind_of(code) == "class":
            if form:
                raise Refused(NOT_PERSONAL, "wrong_code")
            classroom = students.find_class(services(), code, address())
            return render_template("account/join.html", classroom=classroom)
        person = students.sign_in(services(), code, address())
    except FORM_ERRORS as error:
        page = render_template(
            "account/sign_in.html", error=explain(error), unsent=form, next=next_page()
        )
        return page, status_of(error)
    welcome(person)
    _keep_typed_answers(person)
    return go_on(person)


def _answers_brought() -> unsent.Unsent | None:
    form = unsent.posted("student") if typed_answers() else None
    return form and replace(form, had_secrets=False)


def _keep_typed_answers(person: Person) -> None:
    """Answers from a form that names no author come with the sign-in, and become drafts."""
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
    form, sending = request.form, once.sending()
    if sending and sending.repeated:
        if g.user and g.user.role == "student":
            with suppress(Conflict):
                return _code_again(sending, joined=True)
        problem = ALREADY_JOINED.say(current_lang())
        return render_template("account/sign_in.html", problem=problem), 409
    try:
        person, code = students.join(
            services(),
            form.get("code", ""),
            surname=form.get("surname", ""),
            given_name=form.get("given_name", ""),
            address=address(),
            lang=current_lang(),
            sending=sending,
        )
    except FORM_ERRORS as error:
        return render_template("account/join.html", error=explain(error)), status_of(error)
    welcome(person)
    return render_template("account/code.html", code=code, joined=True)


@bp.post("/account/code")
@student_only
def renew_code() -> ResponseReturnValue:
    """Replace a code that is lost, or that somebody else has seen."""
    sending = once.sending()
    if sending and sending.repeated:
        try:
            return _code_again(sending)
        except Conflict as error:
            flash(explain(error), "error")
            return redirect(url_for(".settings"), 303)
    person, code = students.renew_own_code(services(), current_user().id, sending)
    sessions.renew(person)
    return render_template("account/code.html", code=code)


def _code_again(sending: codes.Sending, *, joined: bool = False) -> str:
    code = students.code_again(services(), current_user().id, sending)
    return render_template("account/code.html", code=code, joined=joined, again=True)
