"""The teacher's API tokens."""

from flask import render_template, request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.teaching import tokens
from web import once
from web.access import teacher_only
from web.context import services
from web.i18n import _
from web.teacher import forms
from web.teacher.blueprint import Errors, bp, done, errors_of, me


def _page(errors: Errors, secret: str = "") -> str:
    held = tokens.tokens_of(services(), me())
    return render_template("teacher/tokens.html", tokens=held, errors=errors, secret=secret)


@bp.route("/tokens", methods=["GET", "POST"])
@teacher_only
def api_tokens() -> ResponseReturnValue:
    """List the tokens, or make one and show it, once."""
    if request.method == "GET":
        return _page({})
    try:
        return _page({}, tokens.create(services(), me(), forms.text("label"), once.sending()))
    except Refused as error:
        return _page(errors_of(error)), 400


@bp.post("/tokens/<int:token_id>/revoke")
@teacher_only
def revoke_token(token_id: int) -> ResponseReturnValue:
    """Stop a token from working."""
    tokens.revoke(services(), me(), token_id)
    return done(_("The token no longer works."), ".api_tokens")
