"""Setting a class's year up: its periods and coefficients, and copying it to the next."""

from flask import render_template, request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.stale import Stale
from grader.course.teaching import classes, next_year, term_settings
from grader.course.teaching.fields import MISSING, BadField
from grader.course.teaching.term_settings import Span, Weight, YearSettings
from grader.course.term.table import usual_day
from web import formats
from web.access import teacher_only
from web.context import services
from web.errors import status_of
from web.i18n import _
from web.teacher import forms
from web.teacher.blueprint import Errors, bp, consent, done, errors_of, me

FEWEST_PERIOD_LINES = 3


def _fields(settings: YearSettings) -> dict[str, str]:
    fields = {
        "scale": formats.number(settings.scale, 9),
        "bank_practice": "1" if settings.bank_practice else "",
    }
    for place, (name, day) in enumerate(settings.periods):
        fields |= {f"name.{place}": name, f"starts.{place}": str(day)}
    for key, (coefficient, day) in settings.weights.items():
        fields[f"coefficient.{key}"] = formats.number(coefficient, 9)
        fields[f"dated.{key}"] = str(day or "")
    return fields


def _typed() -> YearSettings:
    places = range(term_settings.MAX_PERIODS + 1)
    return YearSettings(
        forms.number("scale"),
        bool(forms.text("bank_practice")),
        [Span(forms.text(f"name.{place}"), forms.day(f"starts.{place}")) for place in places],
        {
            key: Weight(forms.number(name), forms.day(f"dated.{key}"))
            for key, name in forms.numbered("coefficient")
        },
    )


def _settings_page(class_id: int, errors: Errors, *, stale: bool = False) -> str:
    classroom, columns, settings = term_settings.of_class(services(), me(), class_id)
    stored = _fields(settings)
    # A box that is not ticked is not sent.
    typed = {"bank_practice": "", **request.form.to_dict()} if request.method == "POST" else {}
    lines = max(FEWEST_PERIOD_LINES, len(settings.periods) + 1, len(forms.numbered("name")))
    return render_template(
        "teacher/term_settings.html",
        classroom=classroom,
        columns=columns,
        usual_day=usual_day,
        places=range(min(lines, term_settings.MAX_PERIODS)),
        stored=stored,
        form=stored | typed,
        seen=(not stale and forms.text("seen")) or term_settings.seen_of(settings),
        stale=stale,
        errors=errors,
    )


@bp.route("/classes/<int:class_id>/term/settings", methods=["GET", "POST"])
@teacher_only
def year_settings(class_id: int) -> ResponseReturnValue:
    """Edit the periods and the coefficients."""
    if request.method == "GET":
        return _settings_page(class_id, {})
    try:
        term_settings.change(services(), me(), class_id, _typed(), forms.text("seen"))
    except Refused as error:
        page = _settings_page(class_id, errors_of(error), stale=isinstance(error, Stale))
        return page, status_of(error)
    return done(_("Saved."), ".term_table", class_id=class_id)


def _weeks() -> int:
    weeks = forms.optional_whole("weeks")
    if weeks is None:
        raise BadField("weeks", MISSING)
    return weeks


def _copy_page(class_id: int, errors: Errors, weeks: int = next_year.USUAL_WEEKS) -> str:
    moves = next_year.forecast(services(), me(), class_id, weeks)
    is_sent = request.method == "POST"
    return render_template(
        "teacher/next_year.html",
        classroom=classes.get(services(), me(), class_id),
        others=[line.classroom for line in classes.classes_of(services(), me())],
        moves=moves,
        weeks=weeks,
        ticked=request.form.getlist("assignment", type=int) if is_sent else None,
        form=request.form if is_sent else {"weeks": weeks},
        errors=errors,
    )


@bp.route("/classes/<int:class_id>/next-year", methods=["GET", "POST"])
@teacher_only
def copy_year(class_id: int) -> ResponseReturnValue:
    """Show the dates that the class's assignments would get, or copy them."""
    if request.method == "GET":
        return _copy_page(class_id, {})
    try:
        if forms.text("action") != "copy":
            return _copy_page(class_id, {}, _weeks())
        to = forms.optional_whole("class") or forms.text("name")
        ticked = request.form.getlist("assignment", type=int)
        target = next_year.copy(services(), me(), class_id, to, _weeks(), ticked, consent())
    except Refused as error:
        return _copy_page(class_id, errors_of(error)), status_of(error)
    said = _("The assignments are copied as drafts. Students see none until you publish it.")
    return done(said, ".classroom", class_id=target)
