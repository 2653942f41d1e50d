"""A class that is opened from a platform: who is who, and the marks sent there."""

from collections.abc import Sequence

from flask import flash, render_template, request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.platforms import gradebooks, members
from grader.course.platforms.merging import Side
from grader.course.teaching import classes, roster
from grader.course.teaching.fields import BadField
from web.access import teacher_only
from web.context import services
from web.errors import status_of
from web.forms import as_id
from web.i18n import _, ngettext
from web.teacher import forms
from web.teacher.blueprint import (
    MAX_SUMMARY,
    Errors,
    Page,
    assignment_page,
    bp,
    done,
    errors_of,
    me,
    refused,
)

SIDES: tuple[Side, ...] = ("own", "class")
WORDS: dict[str, members.Choice] = {"own": "own", "staff": "staff", "student": "student"}
# Each has a list of all the free lines.
MEMBERS_ON_A_PAGE = 50


@bp.app_template_global()
def has_platform(class_id: int) -> bool:
    """Whether a class's pages have a tab for its platform."""
    return members.has_course(services(), class_id)


@bp.app_template_global()
def platform_problems(class_id: int, assignment_id: int) -> int | None:
    """Return the count on an assignment's tab for its platform, or None for no such tab."""
    return gradebooks.count_problems(services(), class_id, assignment_id)


def _page(class_id: int, errors: Errors, clashes: Sequence[object] = ()) -> str:
    course = members.overview(services(), me(), class_id)
    return render_template(
        "teacher/platform_course.html",
        classroom=classes.get(services(), me(), class_id),
        overview=course,
        names=roster.names_of(course.free if course else []),
        page=Page.of(course.open if course else [], MEMBERS_ON_A_PAGE),
        clashes=clashes,
        errors=errors,
    )


def _choices() -> tuple[dict[int, members.Choice], dict[tuple[int, int], Side]]:
    """Read the fields `line.MEMBER` and `counts.MEMBER.ASSIGNMENT`."""
    lines: dict[int, members.Choice] = {}
    counting = {}
    try:
        for name, value in request.form.items():
            match name.split("."):
                case ["line", member] if value:
                    lines[as_id(member)] = WORDS.get(value) or as_id(value)
                case ["counts", member, assignment] if value:
                    counting[as_id(member), as_id(assignment)] = forms.choice(name, SIDES)
    except ValueError:
        raise BadField("", forms.NOT_LISTED) from None
    return lines, counting


@bp.route("/classes/<int:class_id>/platform", methods=["GET", "POST"])
@teacher_only
def platform_course(class_id: int) -> ResponseReturnValue:
    """Show the course's students, or join them to the lines that the teacher chose."""
    if request.method == "GET":
        return _page(class_id, {})
    try:
        remaining = members.join(services(), me(), class_id, *_choices())
    except members.Undecided as question:
        return _page(class_id, {}, question.clashes), 409
    except Refused as error:
        return _page(class_id, errors_of(error)), status_of(error)
    if remaining:
        names = ", ".join(line.name for line in remaining)[:MAX_SUMMARY]
        flash(_("The work that does not count is kept on these lines: %(names)s.", names=names))
    return done(_("Saved."), ".platform_course", class_id=class_id)


@bp.post("/classes/<int:class_id>/platform/list")
@teacher_only
def read_platform_list(class_id: int) -> ResponseReturnValue:
    """Fetch the course's students."""
    try:
        count = members.read_list(services(), me(), class_id)
    except Refused as error:
        return refused(error, ".platform_course", class_id=class_id)
    said = ngettext("The course has %(num)d student.", "The course has %(num)d students.", count)
    return done(said, ".platform_course", class_id=class_id)


@bp.post("/classes/<int:class_id>/platform/students/<int:student_id>/detach")
@teacher_only
def detach_member(class_id: int, student_id: int) -> ResponseReturnValue:
    """Undo the joining of a student to a line."""
    member_id = request.form.get("member", 0, type=as_id)
    members.detach(services(), me(), class_id, member_id, student_id)
    said = _("The line is free again. If it had a personal code, it needs a new one.")
    return done(said, ".platform_course", class_id=class_id)


@bp.post("/classes/<int:class_id>/platform/untie")
@teacher_only
def untie_course(class_id: int) -> ResponseReturnValue:
    """Part a class from its course."""
    try:
        forms.confirm()
    except BadField as error:
        return _page(class_id, errors_of(error)), 400
    members.untie(services(), me(), class_id)
    return done(_("The class is no longer tied to the course."), ".classroom", class_id=class_id)


@bp.route("/assignments/<int:assignment_id>/platform", methods=["GET", "POST"])
@teacher_only
def platform_marks(assignment_id: int) -> ResponseReturnValue:
    """Show what the platform was sent, or send it again."""
    if request.method == "GET":
        found = gradebooks.of_assignment(services(), me(), assignment_id)
        return assignment_page("platform_marks", assignment_id, gradebook=found)
    everything = bool(forms.text("everything"))
    gradebooks.send_again(services(), me(), assignment_id, everything=everything)
    return done(_("The marks are on their way."), ".platform_marks", assignment_id=assignment_id)
