"""A class's year: the table of marks, its files, the skills, and one student's progress."""

import re

from flask import Response, render_template, request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.stale import Stale
from grader.course.teaching import roster, term, term_settings
from grader.course.teaching.term_settings import Attendance
from grader.course.term import skills
from grader.course.term.averages import RULINGS
from web.access import teacher_only
from web.context import current_lang, services
from web.errors import status_of
from web.i18n import _
from web.teacher import forms
from web.teacher.blueprint import Errors, Page, bp, done, download, errors_of, me

STUDENTS_A_PAGE = 100
MISSING_A_PAGE = 200

_MISSING_FIELD = re.compile(r"ruling\.([0-9]{1,18})\.([0-9]{1,18})")


def _period_id() -> int | None:
    return request.args.get("period", type=int)


def _with_withheld() -> bool:
    return bool(request.args.get("unreleased"))


@bp.get("/classes/<int:class_id>/term")
@teacher_only
def term_table(class_id: int) -> str:
    """Show the class by assignment, with averages, for a period or for the year."""
    found = term.of_class(services(), me(), class_id, _period_id(), with_withheld=_with_withheld())
    return render_template(
        "teacher/term.html",
        classroom=found.table.classroom,
        found=found,
        names=roster.names_of([line.student for line in found.table.lines]),
        page=Page.of(found.table.lines, STUDENTS_A_PAGE),
        unreleased=1 if _with_withheld() else None,
    )


@bp.get("/classes/<int:class_id>/term/files/<kind>")
@teacher_only
def term_file(class_id: int, kind: str) -> Response:
    """Send the table for Excel, Moodle or Pronote."""
    title, document = term.export(
        services(), me(), class_id, kind, _period_id(), with_withheld=_with_withheld()
    )
    return download(document.data, title, document.name)


def _missing_page(class_id: int, errors: Errors) -> str:
    found = term.of_class(services(), me(), class_id, _period_id()).table
    return render_template(
        "teacher/missing.html",
        classroom=found.classroom,
        period_id=_period_id(),
        names=roster.names_of([line.student for line in found.lines]),
        page=Page.of(found.missing, MISSING_A_PAGE),
        errors=errors,
    )


@bp.route("/classes/<int:class_id>/term/missing", methods=["GET", "POST"])
@teacher_only
def missing_work(class_id: int) -> ResponseReturnValue:
    """Excuse the work that was not handed in, or count it as zero, for the whole class at once."""
    if request.method == "GET":
        return _missing_page(class_id, {})
    otherwise = "zero" if forms.text("rest") else ""
    try:
        rulings = {
            (int(field[1]), int(field[2])): forms.choice(field[0], RULINGS) or otherwise
            for field in filter(None, map(_MISSING_FIELD.fullmatch, request.form))
        }
        term_settings.rule_on_missing(services(), me(), class_id, rulings)
    except Refused as error:
        return _missing_page(class_id, errors_of(error)), status_of(error)
    return done(_("Saved."), ".term_table", class_id=class_id, period=_period_id())


@bp.get("/classes/<int:class_id>/skills")
@teacher_only
def class_skills(class_id: int) -> str:
    """Plot the class's skills, and show where each student stands."""
    year, trends = term.skills_of_class(services(), me(), class_id)
    students = [line.student for line in year.lines]
    return render_template(
        "teacher/skills.html",
        classroom=year.classroom,
        together=skills.of_class(trends),
        trends={key: {one.skill: one for one in theirs} for key, theirs in trends.items()},
        names=roster.names_of(students),
        page=Page.of(students, STUDENTS_A_PAGE),
    )


def _student_page(student_id: int, errors: Errors, *, stale: bool = False) -> str:
    found = term.of_student(services(), me(), student_id, current_lang())
    said = term_settings.attendance(services(), me(), student_id)
    stored = {"joined_on": str(said.joined_on or ""), "left_on": str(said.left_on or "")}
    stored |= {f"ruling.{one.id}": said.rulings.get(one.id, "") for one, _ in found.table.columns}
    return render_template(
        "teacher/student_term.html",
        found=found,
        stored=stored,
        form=stored | request.form.to_dict(),
        seen=(not stale and forms.text("seen")) or term_settings.seen_of(said),
        stale=stale,
        errors=errors,
    )


@bp.route("/students/<int:student_id>/term", methods=["GET", "POST"])
@teacher_only
def student_term(student_id: int) -> ResponseReturnValue:
    """Show a student's year, and take the teacher's word on their absences."""
    if request.method == "GET":
        return _student_page(student_id, {})
    try:
        rulings = {key: forms.choice(name, RULINGS) for key, name in forms.numbered("ruling")}
        wanted = Attendance(forms.day("joined_on"), forms.day("left_on"), rulings)
        term_settings.set_attendance(services(), me(), student_id, wanted, forms.text("seen"))
    except Refused as error:
        page = _student_page(student_id, errors_of(error), stale=isinstance(error, Stale))
        return page, status_of(error)
    return done(_("Saved."), ".student_term", student_id=student_id)
