"""Writing an exercise: the text on one side, lint and a preview on the other."""

from difflib import unified_diff
from pathlib import PurePath
from typing import Any

from flask import Response, render_template, request
from flask.typing import ResponseReturnValue

from grader.course.db.tables import OwnExercise
from grader.course.errors import NotFound, RateLimited, Refused
from grader.course.stale import Stale, fingerprint
from grader.course.teaching import figures, library, sharing
from grader.course.teaching.fields import BadField
from grader.exercise import SpecError, Variant
from grader.exercise.choosing import whole_text
from grader.exercise.spec.figures.attached import detach
from grader.exercise.spec.figures.files import MAX_FILE_BYTES
from grader.exercise.spec.source import decode
from grader.exercise.spec.starter import starter
from grader.marking.diagnoses import code_name
from web.access import accepts_up_to, teacher_only
from web.context import current_lang, services
from web.errors import status_of
from web.i18n import _
from web.teacher import forms, manual
from web.teacher.blueprint import Errors, bp, done, download, errors_of, me, refused

# A form's encoding makes up to three bytes of each one.
LARGEST_FORM = 4 * library.MAX_SPEC_BYTES
LARGEST_WITH_FIGURES = LARGEST_FORM + 3 * MAX_FILE_BYTES


def _typed() -> str:
    """Return the form's text, with the figures that it had and still wants."""
    source, removed = forms.text("figures_of"), request.form.getlist("remove")
    return figures.whole_text(services(), me(), forms.text("text"), source, removed)


def _judged_on(variant: Variant, question_id: str) -> dict[str, str]:
    """Return the features that a sketch is judged on, by their names in a spec."""
    from grader.checking.kinds.sketch import SketchQuestion  # numpy is slow to import.

    checker = variant.checker(question_id)
    names = checker.features if isinstance(checker, SketchQuestion) else []
    return {
        "to_scale" if name == "scale" else name: (
            _("closeness to the curve")
            if name == "scale"
            else code_name(f"sketch_{name}", current_lang())
        )
        for name in names
    }


def _report(text: str) -> dict[str, Any]:
    checked = library.check(services(), me(), text)
    return {
        "problems": checked.problems,
        "variant": checked.exercise.draw(None) if checked.exercise else None,
        "lines": text.replace("\r\n", "\n").split("\n"),
        "judged_on": _judged_on,
        "variants": library.LINTED_VARIANTS,
    }


def _changed_lines(stored: str, typed: str) -> list[str]:
    """Return the lines that only the stored text has, after a -, or only the typed, after a +."""
    lines = list(unified_diff(stored.splitlines(), typed.splitlines(), n=0, lineterm=""))
    return [line for line in lines[2:] if not line.startswith("@@")]


def _page(
    own: OwnExercise | None, text: str, errors: Errors, *, stale: bool = False, source: str = ""
) -> str:
    """Show a text in the editor. Only a `stale` form learns what is stored now.

    The figures' files stay on the server: the form names their `source`.
    """
    typed, files = detach(text)
    try:
        report = _report(text)
    except RateLimited:
        report = {"unchecked": True}
    seen = fingerprint(own.text) if own else ""
    return render_template(
        "teacher/editor.html",
        own=own,
        text=typed,
        figures=list(files),
        figures_of=f"own:{own.id} {source}".strip() if own else source or forms.text("figures_of"),
        stored_text=detach(own.text)[0] if own else "",
        errors=errors,
        seen=seen if stale else request.form.get("seen", seen),
        changed_lines=_changed_lines(detach(own.text)[0], typed) if own and stale else None,
        is_behind=own is not None and own.id in library.behind(services(), me()),
        **report,
    )


def _save(own_id: int | None) -> ResponseReturnValue:
    text, seen = _typed(), forms.text("seen")
    # After Back, the form for a new exercise holds a text that has been saved already.
    is_first_try = own_id is None and not seen and "form_id" in request.form
    if is_first_try and (twin := library.lookalike(services(), me(), text, current_lang())):
        said = _(
            "Nothing is saved yet: you already have this exercise, or one very like it. Save to "
            "replace it, or save yours as a new exercise."
        )
        return _page(twin, text, {"": said}, stale=True, source=forms.text("figures_of")), 409
    try:
        whole = figures.with_uploads(services(), me(), text, forms.files("figures"))
        own_id = library.save(services(), me(), own_id, whole, current_lang(), seen=seen)
    except NotFound:
        if not seen:
            raise
        gone = _("This exercise no longer exists. Your text is still here: save it as a new one.")
        return _page(None, text, {"": gone}), 404
    except (Refused, RateLimited) as error:
        own = None if own_id is None else library.own(services(), me(), own_id)
        return _page(own, text, errors_of(error), stale=isinstance(error, Stale)), status_of(error)
    if wish := forms.text("sharing"):
        return _share(own_id, shared=wish == "start")
    return done(_("Saved."), ".editor", own_id=own_id)


def _share(own_id: int, *, shared: bool) -> ResponseReturnValue:
    """Offer an exercise that has just been saved to the school's other teachers, or stop."""
    try:
        sharing.set_shared(services(), me(), own_id, shared=shared)
    except Refused as error:
        return refused(error, ".editor", own_id=own_id)
    if shared:
        said = _("The school’s other teachers can now set this exercise or copy it.")
    else:
        said = _("It is no longer shared. The assignments and copies made of it stay.")
    return done(f"{_('Saved.')} {said}", ".editor", own_id=own_id)


@bp.route("/exercises/new", methods=["GET", "POST"])
@teacher_only
@accepts_up_to(LARGEST_WITH_FIGURES)
def new_exercise() -> ResponseReturnValue:
    """Start from an example, or from an exercise of the bank, a colleague or an assignment."""
    if request.method == "POST":
        return _save(None)
    if item_id := request.args.get("item", type=int):
        text, source = whole_text(library.as_set(services(), me(), item_id).text), f"item:{item_id}"
    elif shared_id := request.args.get("shared", type=int):
        text, source = sharing.opened(services(), shared_id)[0].text, f"shared:{shared_id}"
    elif exercise_id := request.args.get("bank"):
        text, source = library.from_bank(exercise_id).text, f"bank:{exercise_id}"
    elif (rank := request.args.get("example", type=int)) is not None:
        text, source = manual.example(request.args.get("page", ""), rank, current_lang()), ""
    else:
        text, source = starter(current_lang()), ""
    return _page(None, text, {}, source=source)


@bp.route("/exercises/own/<int:own_id>/edit", methods=["GET", "POST"])
@teacher_only
@accepts_up_to(LARGEST_WITH_FIGURES)
def editor(own_id: int) -> ResponseReturnValue:
    """Edit one of the teacher's exercises."""
    if request.method == "POST":
        return _save(own_id)
    own = library.own(services(), me(), own_id)
    return _page(own, own.text, {})


@bp.post("/exercises/check")
@teacher_only
@accepts_up_to(LARGEST_FORM)
def check_exercise() -> str:
    """Give the editor's script the lint messages and the preview of a text."""
    text = figures.with_stand_ins(_typed(), request.form.getlist("chosen"))
    return render_template("teacher/lint.html", **_report(text))


@bp.get("/exercises/help")
@teacher_only
def editor_help() -> str:
    """Show a page of the authors' manual. The editor's script sets it beside the text."""
    page = manual.page(request.args.get("page", "writing-exercises"), current_lang())
    return render_template("teacher/manual.html", manual=page)


@bp.get("/exercises/models")
@teacher_only
def models() -> str:
    """List the laws that a spec may call."""
    from grader import physics  # It loads sympy, which the server can start without.
    from grader.exercise.model_list import description

    return render_template(
        "teacher/models.html",
        subjects=physics.subjects(),
        models=physics.models().values(),
        description=description,
    )


@bp.post("/exercises/upload")
@teacher_only
@accepts_up_to(LARGEST_WITH_FIGURES)
def upload_exercise() -> ResponseReturnValue:
    """Take a spec from a file, and open it in the editor."""
    try:
        content, filename = forms.file()
        name = PurePath(filename).stem
        text = figures.with_uploads(services(), me(), decode(content), forms.files("figures"))
        own_id = library.save(services(), me(), None, text, current_lang(), name)
    except (Refused, SpecError) as error:
        return refused(error, ".exercises")
    return done(_("The file is now one of your exercises."), ".editor", own_id=own_id)


@bp.get("/exercises/own/<int:own_id>/file")
@teacher_only
def exercise_file(own_id: int) -> Response:
    """Send a spec as a file, to share it or to use it from the command line."""
    own = library.own(services(), me(), own_id)
    return download(own.text.encode(), "", f"{own.slug}.yaml")


@bp.post("/exercises/own/<int:own_id>/erase")
@teacher_only
def erase_exercise(own_id: int) -> ResponseReturnValue:
    """Delete one of the teacher's exercises."""
    own = library.own(services(), me(), own_id)
    try:
        forms.confirm()
    except BadField as error:
        return _page(own, own.text, errors_of(error)), 400
    library.erase(services(), me(), own_id)
    return done(_("The exercise has been deleted."), ".exercises")
