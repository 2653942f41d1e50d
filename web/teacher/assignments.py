"""An assignment's terms and extensions, and showing it to the class."""

from flask import render_template, request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.teaching import assignments, classes, overview, roster
from grader.course.teaching.assignments import AssignmentSettings
from grader.course.teaching.fields import MISSING, BadField
from grader.course.teaching.plans import Plan
from web.access import teacher_only
from web.context import services
from web.i18n import _
from web.teacher import forms
from web.teacher.blueprint import Errors, assignment_page, bp, done, errors_of, go, me, refused
from web.teacher.terms import form_of, read_terms

USUAL_ATTEMPTS = 3


def _plan(assignment_id: int) -> Plan:
    return overview.of_assignment(services(), me(), assignment_id)[0]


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
        assignment_id = assignments.create(services(), me(), class_id, read_terms(classroom.zone))
    except BadField as error:
        errors = errors_of(error)
        return render_template(template, classroom=classroom, form=request.form, errors=errors), 400
    return go(".items", assignment_id=assignment_id)


def _terms_page(plan: Plan, errors: Errors) -> str:
    assignment = plan.assignment
    stored = form_of(assignments.terms_of(assignment), plan.classroom.zone)
    return assignment_page(
        "terms",
        assignment.id,
        form=request.form if "title" in request.form else stored | request.form.to_dict(),
        errors=errors,
        extensions=assignments.extensions(services(), me(), assignment.id),
        names=roster.names_of(roster.students(services(), me(), assignment.class_id)),
        classes=[line.classroom for line in classes.classes_of(services(), me())],
    )


@bp.route("/assignments/<int:assignment_id>/settings", methods=["GET", "POST"])
@teacher_only
def terms(assignment_id: int) -> ResponseReturnValue:
    """Change an assignment's terms. Marks follow."""
    plan = _plan(assignment_id)
    if request.method == "GET":
        return _terms_page(plan, {})
    try:
        assignments.change(services(), me(), assignment_id, read_terms(plan.classroom.zone))
    except BadField as error:
        return _terms_page(plan, errors_of(error)), 400
    return done(_("Saved."), ".terms", assignment_id=assignment_id)


@bp.post("/assignments/<int:assignment_id>/extensions")
@teacher_only
def extend(assignment_id: int) -> ResponseReturnValue:
    """Give a student their own deadline, or take it back."""
    plan = _plan(assignment_id)
    try:
        student_id = forms.optional_whole("student")
        until = forms.moment("until", plan.classroom.zone)
        if student_id is None or (until is None and not forms.text("remove")):
            raise BadField("until" if student_id else "student", MISSING)
        assignments.extend(services(), me(), assignment_id, student_id, until)
    except Refused as error:
        return _terms_page(plan, errors_of(error)), 400
    said = _("The extension is granted.") if until else _("The extension is withdrawn.")
    return done(said, ".terms", assignment_id=assignment_id)


@bp.post("/assignments/<int:assignment_id>/publish")
@teacher_only
def publish(assignment_id: int) -> ResponseReturnValue:
    """Show an assignment to the class, or hide it."""
    published = bool(forms.text("published"))
    try:
        assignments.set_published(services(), me(), assignment_id, published=published)
    except Refused as error:
        return refused(error, ".items", assignment_id=assignment_id)
    said = _("The assignment is published.") if published else _("Students no longer see it.")
    return done(said, ".marks", assignment_id=assignment_id)


@bp.post("/assignments/<int:assignment_id>/copies")
@teacher_only
def duplicate(assignment_id: int) -> ResponseReturnValue:
    """Set the same work again."""
    class_id = request.form.get("class", 0, type=int)
    copy_id = assignments.duplicate(services(), me(), assignment_id, class_id)
    return done(_("Here is the copy. Give it its dates."), ".terms", assignment_id=copy_id)


@bp.post("/assignments/<int:assignment_id>/erase")
@teacher_only
def erase_assignment(assignment_id: int) -> ResponseReturnValue:
    """Delete an assignment with its answers."""
    plan = _plan(assignment_id)
    try:
        forms.confirm()
    except BadField as error:
        return _terms_page(plan, errors_of(error)), 400
    assignments.erase(services(), me(), assignment_id)
    return done(_("The assignment has been erased."), ".classroom", class_id=plan.classroom.id)
