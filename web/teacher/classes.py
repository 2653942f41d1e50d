"""The teacher's home, and a class's own pages."""

from flask import render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.accounts import teachers
from grader.course.errors import Conflict
from grader.course.stale import Stale, fingerprint
from grader.course.teaching import classes, overview, times, todo
from grader.course.teaching.fields import BadField
from grader.language import LANGUAGES
from web import once
from web.access import teacher_only
from web.context import current_lang, services
from web.i18n import _
from web.teacher import forms
from web.teacher.blueprint import Errors, bp, done, errors_of, me, refused

USUAL_ZONES = {"fr": "Europe/Paris", "en": "Europe/London"}


@bp.get("/")
@teacher_only
def home() -> str:
    """Show what awaits the teacher, then their classes."""
    return render_template(
        "teacher/home.html",
        tasks=todo.tasks(services(), me()),
        classes=classes.classes_of(services(), me()),
    )


@bp.route("/classes/new", methods=["GET", "POST"])
@teacher_only
def new_class() -> ResponseReturnValue:
    """Open a class."""
    if request.method == "GET":
        form = {"zone": USUAL_ZONES[current_lang()], "lang": current_lang()}
        return render_template("teacher/new_class.html", form=form, errors={}, zones=times.zones())
    try:
        class_id = classes.create(
            services(),
            me(),
            name=forms.text("name"),
            zone=forms.text("zone"),
            lang=forms.choice("lang", LANGUAGES),
        )
    except BadField as error:
        page = render_template(
            "teacher/new_class.html",
            form=request.form,
            errors=errors_of(error),
            zones=times.zones(),
        )
        return page, 400
    return done(_("The class is open. Now add your students."), ".students", class_id=class_id)


@bp.get("/classes/<int:class_id>")
@teacher_only
def classroom(class_id: int) -> str:
    """List a class's assignments."""
    return render_template(
        "teacher/class.html",
        classroom=classes.get(services(), me(), class_id),
        lines=overview.of_class(services(), me(), class_id),
    )


def _settings_page(
    class_id: int, errors: Errors, invitation: str = "", *, stale: bool = False
) -> str:
    found = classes.get(services(), me(), class_id)
    stored = classes.settings_of(found)
    return render_template(
        "teacher/class_settings.html",
        classroom=found,
        teachers=classes.teachers_of(services(), me(), class_id),
        zones=times.zones(),
        form=stored | request.form.to_dict(),
        stored=stored,
        stale=stale,
        seen=(not stale and forms.text("seen")) or fingerprint(stored),
        errors=errors,
        invitation=invitation,
    )


@bp.route("/classes/<int:class_id>/settings", methods=["GET", "POST"])
@teacher_only
def class_settings(class_id: int) -> ResponseReturnValue:
    """Edit a class."""
    if request.method == "GET":
        return _settings_page(class_id, {})
    try:
        classes.change(
            services(),
            me(),
            class_id,
            name=forms.text("name"),
            zone=forms.text("zone"),
            lang=forms.choice("lang", LANGUAGES),
            seen=forms.text("seen"),
        )
    except Stale as error:
        return _settings_page(class_id, errors_of(error), stale=True), 409
    except BadField as error:
        return _settings_page(class_id, errors_of(error)), 400
    return done(_("Saved."), ".class_settings", class_id=class_id)


@bp.post("/classes/<int:class_id>/joining")
@teacher_only
def joining(class_id: int) -> ResponseReturnValue:
    """Renew the class code, or do without one."""
    allowed = bool(forms.text("allowed"))
    classes.set_joining(services(), me(), class_id, allowed=allowed)
    said = _("Here is the new class code.") if allowed else _("Nobody else can join the class.")
    return done(said, ".students", class_id=class_id)


@bp.post("/classes/<int:class_id>/archive")
@teacher_only
def archive(class_id: int) -> ResponseReturnValue:
    """Put a class away, or bring it back."""
    archived = bool(forms.text("archived"))
    classes.set_archived(services(), me(), class_id, archived=archived)
    return done(_("The class is archived.") if archived else _("The class is back."), ".home")


@bp.post("/classes/<int:class_id>/erase")
@teacher_only
def erase_class(class_id: int) -> ResponseReturnValue:
    """Delete a class and everything in it."""
    try:
        forms.confirm()
    except BadField as error:
        return _settings_page(class_id, errors_of(error)), 400
    classes.erase(services(), me(), class_id)
    return done(_("The class has been erased."), ".home")


@bp.post("/classes/<int:class_id>/colleagues")
@teacher_only
def add_colleague(class_id: int) -> ResponseReturnValue:
    """Share a class with a teacher who has an account."""
    try:
        name = classes.add_colleague(services(), me(), class_id, forms.text("login"))
    except BadField as error:
        return _settings_page(class_id, errors_of(error)), 400
    said = _("%(name)s now teaches this class too.", name=name)
    return done(said, ".class_settings", class_id=class_id)


@bp.post("/classes/<int:class_id>/invitations")
@teacher_only
def invite(class_id: int) -> ResponseReturnValue:
    """Show a link with which one colleague opens an account."""
    found = classes.get(services(), me(), class_id)
    shared = found.id if forms.text("share") else None
    try:
        token = teachers.invite(services(), me(), shared, once.sending())
    except Conflict as error:
        return refused(error, ".class_settings", class_id=class_id)
    return _settings_page(class_id, {}, url_for("account.invitation", token=token, _external=True))


@bp.post("/classes/<int:class_id>/colleagues/<int:colleague_id>/remove")
@teacher_only
def remove_colleague(class_id: int, colleague_id: int) -> ResponseReturnValue:
    """Take a teacher off a class, or leave it."""
    classes.remove_colleague(services(), me(), class_id, colleague_id)
    if colleague_id == me():
        return done(_("You have left the class."), ".home")
    return done(_("They no longer teach this class."), ".class_settings", class_id=class_id)
