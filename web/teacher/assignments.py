"""An assignment's terms and extensions, and showing it to the class."""

from datetime import datetime

from flask import render_template, request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.stale import Stale
from grader.course.teaching import assignments, classes, roster
from grader.course.teaching.assignments import USUAL_ATTEMPTS, AssignmentSettings
from grader.course.teaching.fields import MISSING, BadField
from grader.course.teaching.plans import Plan
from web.access import teacher_only
from web.context import current_lang, services
from web.errors import status_of
from web.formats import when
from web.i18n import _
from web.teacher import forms
from web.teacher.blueprint import (
    Errors,
    assignment_page,
    bp,
    consent,
    done,
    errors_of,
    me,
    my_plan,
    refused,
)
from web.teacher.items import with_points_saved
from web.teacher.terms import differences, form_of, read_terms


@bp.route("/classes/<int:class_id>/assignments/new", methods=["GET", "POST"])
@teacher_only
def new_assignment(class_id: int) -> ResponseReturnValue:
    """Start an assignment. Its exercises come next."""
    classroom = classes.get(services(), me(), class_id)
    template = "teacher/new_assignment.html"
    if request.method == "GET":
        form = form_of(
            AssignmentSettings("", lang=classroom.lang, attempts=USUAL_ATTEMPTS), classroom.zone
        )
        return render_template(template, classroom=classroom, form=form, errors={})
    try:
        typed = read_terms(classroom.zone)
        assignment_id = assignments.create(services(), me(), class_id, typed, consent())
    except Refused as error:
        errors = errors_of(error)
        return render_template(template, classroom=classroom, form=request.form, errors=errors), 400
    return done(_("The draft is saved."), ".items", assignment_id=assignment_id)


def _terms_page(assignment_id: int, errors: Errors, *, stale: bool = False) -> str:
    """Show the settings, with what was typed. Only a `stale` form learns what is stored now."""
    plan = my_plan(assignment_id)
    assignment = plan.assignment
    settings = assignments.terms_of(assignment)
    stored, sent = form_of(settings, plan.classroom.zone), request.form.to_dict()
    is_typed = "title" in sent
    extensions = assignments.extensions(services(), me(), assignment.id)
    unused = assignments.without_effect(
        settings, AssignmentSettings("", attempts=settings.attempts)
    )
    seen = assignments.seen_of(settings)
    return assignment_page(
        "terms",
        assignment.id,
        form=sent if is_typed else stored | sent,
        seen=sent.get("seen", seen) if is_typed and not stale else seen,
        is_typed=is_typed,
        errors=errors,
        differences=(
            differences(stored, form_of(read_terms(plan.classroom.zone), plan.classroom.zone))
            if stale
            else {}
        ),
        unused=[] if is_typed else [one.say(current_lang()) for one in unused],
        extensions=[
            (student, until, assignments.gives_time(assignment, until))
            for student, until in extensions
        ],
        names=roster.names_of(roster.students(services(), me(), assignment.class_id)),
        classes=[line.classroom for line in classes.classes_of(services(), me())],
    )


@bp.route("/assignments/<int:assignment_id>/settings", methods=["GET", "POST"])
@teacher_only
def terms(assignment_id: int) -> ResponseReturnValue:
    """Change an assignment's terms. Marks follow."""
    if request.method == "GET":
        return _terms_page(assignment_id, {})
    zone = my_plan(assignment_id).classroom.zone
    try:
        typed, seen = read_terms(zone), forms.text("seen")
        assignments.change(services(), me(), assignment_id, typed, seen=seen, consent=consent())
    except Refused as error:
        page = _terms_page(assignment_id, errors_of(error), stale=isinstance(error, Stale))
        return page, status_of(error)
    return done(_("Saved."), ".terms", assignment_id=assignment_id)


def _both_extensions(plan: Plan, student_id: int | None, typed: datetime | None) -> str:
    granted = assignments.extensions(services(), me(), plan.assignment.id)
    stored = next((until for student, until in granted if student.id == student_id), None)
    now, yours = (
        when(until, plan.classroom.zone) if until else _("no extension")
        for until in (stored, typed)
    )
    return _(
        "This student’s extension has changed since your page was shown, so nothing was saved. "
        "Saved now: %(now)s. Yours: %(yours)s. Send yours again to replace it.",
        now=now,
        yours=yours,
    )


@bp.post("/assignments/<int:assignment_id>/extensions")
@teacher_only
def extend(assignment_id: int) -> ResponseReturnValue:
    """Give a student their own deadline, or take it back."""
    plan = my_plan(assignment_id)
    try:
        student_id = forms.optional_whole("student")
        until = forms.moment("until", plan.classroom.zone)
        if student_id is None or (until is None and not forms.text("remove")):
            raise BadField("until" if student_id else "student", MISSING)
        # The form says what it showed for each student who has an extension, and once for the rest.
        seen = forms.text(f"seen.{student_id}") or forms.text("seen")
        assignments.extend(
            services(), me(), assignment_id, student_id, until, seen=seen, consent=consent()
        )
    except Stale:
        return _terms_page(assignment_id, {"": _both_extensions(plan, student_id, until)}), 409
    except Refused as error:
        return _terms_page(assignment_id, errors_of(error)), 400
    said = _("The extension is granted.") if until else _("The extension is withdrawn.")
    return done(said, ".terms", assignment_id=assignment_id)


@bp.post("/assignments/<int:assignment_id>/publish")
@teacher_only
def publish(assignment_id: int) -> ResponseReturnValue:
    """Show an assignment to the class, or hide it."""
    published = bool(forms.text("published"))

    def act() -> ResponseReturnValue:
        try:
            assignments.set_published(
                services(), me(), assignment_id, published=published, consent=consent()
            )
        except Refused as error:
            return refused(error, ".items" if published else ".terms", assignment_id=assignment_id)
        said = _("The assignment is published.") if published else _("Students no longer see it.")
        return done(said, ".marks", assignment_id=assignment_id)

    return with_points_saved(assignment_id, act)


@bp.post("/assignments/<int:assignment_id>/copies")
@teacher_only
def duplicate(assignment_id: int) -> ResponseReturnValue:
    """Set the same work again."""
    class_id = request.form.get("class", 0, type=int)
    try:
        copy_id = assignments.duplicate(services(), me(), assignment_id, class_id, consent())
    except Refused as error:
        return refused(error, ".terms", assignment_id=assignment_id)
    return done(_("Here is the copy. Give it its dates."), ".terms", assignment_id=copy_id)


@bp.post("/assignments/<int:assignment_id>/erase")
@teacher_only
def erase_assignment(assignment_id: int) -> ResponseReturnValue:
    """Delete an assignment with its answers."""
    plan = my_plan(assignment_id)
    try:
        forms.confirm()
    except BadField as error:
        return _terms_page(assignment_id, errors_of(error)), 400
    assignments.erase(services(), me(), assignment_id)
    return done(_("The assignment has been erased."), ".classroom", class_id=plan.classroom.id)
