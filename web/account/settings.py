"""One's own account: the password, the language, and signing out."""

from flask import flash, g, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue

from grader.course.accounts import teachers
from grader.course.teaching import tokens
from web import sessions
from web.access import public, repeatable, signed_in, teacher_only
from web.account.blueprint import FORM_ERRORS, bp
from web.context import as_lang, current_user, services
from web.errors import explain, status_of
from web.forms import next_page
from web.i18n import _


@bp.get("/account")
@signed_in
def settings(error: str | None = None) -> str:
    """Show what somebody may change about their access."""
    return render_template("account/settings.html", error=error, shortest=teachers.MIN_PASSWORD)


@bp.post("/account/password")
@teacher_only
def change_password() -> ResponseReturnValue:
    """Change the password, which signs out every other browser."""
    old, new = request.form.get("old", ""), request.form.get("password", "")
    if new != request.form.get("again"):
        return settings(_("The two passwords differ.")), 400
    try:
        sessions.renew(teachers.change_password(services(), current_user().id, old, new))
    except FORM_ERRORS as error:
        return settings(explain(error)), status_of(error)
    flash(_("Your password is changed. Your other devices are signed out."), "success")
    if tokens.tokens_of(services(), current_user().id):
        flash(_("Your API tokens still work. Revoke any that somebody else may know."), "warning")
    return redirect(url_for(".settings"), 303)


@bp.post("/language")
@public
@repeatable
def language() -> ResponseReturnValue:
    """Switch language, and go back to the same page."""
    lang = as_lang(request.form.get("lang"))
    if g.user:
        teachers.set_language(services(), g.user, lang)
        session["account_lang"] = lang
    else:
        session["lang"] = lang
    return redirect(next_page() or url_for(".home"), 303)


@bp.post("/sign-out")
@public
@repeatable
def sign_out() -> ResponseReturnValue:
    """Forget who this browser belongs to."""
    teacher = g.user and g.user.role == "teacher"
    sessions.end()
    return redirect(url_for(".teacher_sign_in" if teacher else ".sign_in"), 303)
