"""Registering the learning platforms from which the site is opened."""

from flask import render_template, request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.platforms import registry
from grader.course.stale import Stale, fingerprint
from grader.course.teaching.fields import BadField
from web.access import teacher_only
from web.context import services
from web.errors import status_of
from web.i18n import _
from web.lti.blueprint import our_addresses
from web.teacher import forms
from web.teacher.blueprint import Errors, bp, done, errors_of, go, me


@bp.route("/platforms", methods=["GET", "POST"])
@teacher_only
def platforms() -> ResponseReturnValue:
    """List the platforms, or add one."""
    errors: Errors = {}
    if request.method == "POST":
        try:
            typed = (forms.text("name"), forms.text("origins"))
            platform_id = registry.add(services(), me(), *typed, again="again" in request.form)
            return go(".platform", platform_id=platform_id)
        except BadField as error:
            errors = errors_of(error)
    listing = registry.listing(services(), me())
    shown = render_template("teacher/platforms.html", **listing._asdict(), errors=errors)
    return shown, 400 if errors else 200


def _page(platform_id: int, errors: Errors, *, stale: bool = False) -> str:
    found = registry.get(services(), me(), platform_id)
    stored = registry.form_of(found)
    is_sent = "client_id" in request.form
    form = drawn = stored | registry.usual_addresses(found)
    if is_sent:
        typed = {name: forms.text(name) for name in registry.FIELDS}
        was = {name: forms.text(f"was.{name}") for name in registry.FIELDS}
        # A box that was left alone must not undo what was saved meanwhile, such as a registration.
        edited = {name: text for name, text in typed.items() if text != was[name]}
        form, drawn = (drawn | edited, drawn) if stale else (typed, was)
    return render_template(
        "teacher/platform.html",
        platform=found,
        is_invited=registry.is_invited(services(), found),
        ours=our_addresses(),
        public_key=registry.signing_key(services()).public,
        stored=stored,
        form=form,
        drawn=drawn,
        seen=forms.text("seen") if is_sent and not stale else fingerprint(stored),
        stale=stale,
        errors=errors,
    )


@bp.route("/platforms/<int:platform_id>", methods=["GET", "POST"])
@teacher_only
def platform(platform_id: int) -> ResponseReturnValue:
    """Show how to register a platform, or take what it says of itself."""
    if request.method == "GET":
        return _page(platform_id, {})
    try:
        typed = {name: forms.text(name) for name in registry.FIELDS}
        registry.change(services(), me(), platform_id, typed, forms.text("seen"))
    except Refused as error:
        shown = _page(platform_id, errors_of(error), stale=isinstance(error, Stale))
        return shown, status_of(error)
    return done(_("Saved."), ".platform", platform_id=platform_id)


@bp.post("/platforms/<int:platform_id>/invitation")
@teacher_only
def invite_platform(platform_id: int) -> ResponseReturnValue:
    """Make another registration address."""
    registry.invite_again(services(), me(), platform_id)
    return go(".platform", platform_id=platform_id)


@bp.post("/platforms/<int:platform_id>/remove")
@teacher_only
def remove_platform(platform_id: int) -> ResponseReturnValue:
    """Forget a platform."""
    try:
        forms.confirm()
    except BadField as error:
        return _page(platform_id, errors_of(error)), 400
    registry.remove(services(), me(), platform_id)
    return done(_("The platform is removed."), ".platforms")


@bp.post("/platforms/<int:platform_id>/leave")
@teacher_only
def leave_platform(platform_id: int) -> ResponseReturnValue:
    """Stop a platform from opening one's own account."""
    registry.detach_account(services(), me(), platform_id)
    return done(_("This platform no longer opens your account."), ".platforms")
