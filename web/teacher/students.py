"""A class's students: the roster, their codes, and each one's data."""

from collections.abc import Sequence
from dataclasses import fields
from tempfile import TemporaryFile
from typing import get_args

from flask import Response, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.accounts.codes import Sending
from grader.course.db.tables import Classroom
from grader.course.errors import Refused
from grader.course.stale import Stale, fingerprint
from grader.course.teaching import classes, overview, privacy, roster
from grader.course.teaching.fields import BadField
from grader.files.reading.errors import FileError
from grader.files.reading.limits import MAX_BYTES
from web import once
from web.access import accepts_up_to, teacher_only
from web.context import current_lang, services
from web.errors import explain
from web.i18n import _, ngettext
from web.teacher import forms
from web.teacher.blueprint import Errors, bp, done, download, errors_of, me

ENTRY_FIELDS = [field.name for field in fields(roster.Entry)]


def _entry(suffix: str = "") -> roster.Entry:
    return roster.Entry(*(forms.text(name + suffix) for name in ENTRY_FIELDS))


def _roster_page(class_id: int, errors: Errors) -> str:
    members = roster.students(services(), me(), class_id)
    return render_template(
        "teacher/students.html",
        classroom=classes.get(services(), me(), class_id),
        students=members,
        names=roster.names_of(members),
        form=request.form,
        errors=errors,
    )


@bp.route("/classes/<int:class_id>/students", methods=["GET", "POST"])
@teacher_only
def students(class_id: int) -> ResponseReturnValue:
    """List a class's students, or add one."""
    if request.method == "GET":
        return _roster_page(class_id, {})
    try:
        roster.add(services(), me(), class_id, _entry())
    except Refused as error:
        return _roster_page(class_id, errors_of(error, "surname")), 400
    return done(_("%(name)s is in the class.", name=_entry().name), ".students", class_id=class_id)


@bp.post("/classes/<int:class_id>/roster")
@teacher_only
@accepts_up_to(MAX_BYTES)
def read_roster(class_id: int) -> ResponseReturnValue:
    """Show who is in a file, or in a pasted list, before anybody is added."""
    names = forms.text("names")
    try:
        if names.strip() and not request.files.get("file"):
            reading = roster.read_pasted(services(), me(), class_id, names, current_lang())
        else:
            reading = roster.read(services(), me(), class_id, *forms.file(), current_lang())
    except (BadField, FileError) as error:
        return _roster_page(class_id, {"file": explain(error)}), 400
    classroom = classes.get(services(), me(), class_id)
    return render_template("teacher/roster.html", classroom=classroom, reading=reading)


def _ticked(line: str) -> roster.Entry:
    entry, whole_name = _entry(f".{line}"), forms.text(f"whole.{line}")
    return entry.surname_first(whole_name) if whole_name and forms.text("surname_first") else entry


@bp.post("/classes/<int:class_id>/roster/confirm")
@teacher_only
@accepts_up_to(MAX_BYTES)
def enrol(class_id: int) -> ResponseReturnValue:
    """Import the lines that were ticked."""
    entries = [_ticked(line) for line in request.form.getlist("line")]
    added = roster.enrol(services(), me(), class_id, entries)
    said = ngettext("%(num)d student added.", "%(num)d students added.", added)
    return done(said, ".students", class_id=class_id)


def _codes_page(classroom: Classroom, issued: Sequence[roster.Issued], **context: object) -> str:
    names = roster.names_of(roster.students(services(), me(), classroom.id))
    return render_template(
        "teacher/codes.html", classroom=classroom, issued=issued, names=names, **context
    )


@bp.post("/classes/<int:class_id>/codes")
@teacher_only
def give_codes(class_id: int) -> str:
    """Make personal codes and show them. A form is asked first if it may replace any."""
    classroom = classes.get(services(), me(), class_id)
    whom: roster.Whom = forms.choice("whom", get_args(roster.Whom))
    chosen = roster.chosen_for_codes(roster.students(services(), me(), class_id), whom)
    replaced = sum(member.code_hash is not None for member in chosen)
    sending = once.sending()
    if sending and whom != "without_code" and not forms.text("confirm"):
        return render_template(
            "teacher/codes_question.html",
            classroom=classroom,
            whom=whom,
            count=len(chosen),
            replaced=replaced,
        )
    if sending and sending.repeated:
        return _same_codes_page(classroom, sending)
    issued = roster.give_codes(services(), me(), class_id, whom, sending)
    return _codes_page(classroom, issued, replaced=replaced)


def _same_codes_page(classroom: Classroom, sending: Sending) -> str:
    issued = roster.codes_given(services(), me(), classroom.id, sending)
    return _codes_page(classroom, issued, again=True)


@bp.post("/classes/<int:class_id>/slips")
@teacher_only
def slips(class_id: int) -> Response:
    """Send the codes on the page as slips to cut out."""
    classroom = classes.get(services(), me(), class_id)
    address = url_for("account.sign_in", _external=True)
    pdf = roster.slips(services(), me(), class_id, request.form.getlist("code"), address)
    return download(pdf, classroom.name, "codes.pdf")


def _student_page(student_id: int, errors: Errors, *, stale: bool = False) -> str:
    found, classroom = roster.student(services(), me(), student_id)
    stored = roster.details(found)
    return render_template(
        "teacher/student.html",
        student=found,
        name=roster.names_of(roster.students(services(), me(), classroom.id))[found.id],
        stored=stored,
        stale=stale,
        seen=(not stale and forms.text("seen")) or fingerprint(stored),
        classroom=classroom,
        results=overview.of_student(services(), me(), student_id),
        form=stored | request.form.to_dict(),
        errors=errors,
    )


@bp.route("/students/<int:student_id>", methods=["GET", "POST"])
@teacher_only
def student(student_id: int) -> ResponseReturnValue:
    """Show a student's marks, or correct their name."""
    if request.method == "GET":
        return _student_page(student_id, {})
    try:
        roster.correct(services(), me(), student_id, _entry(), forms.text("seen"))
    except Stale as error:
        return _student_page(student_id, errors_of(error), stale=True), 409
    except BadField as error:
        return _student_page(student_id, errors_of(error)), 400
    return done(_("Saved."), ".student", student_id=student_id)


@bp.post("/students/<int:student_id>/code")
@teacher_only
def reset_access(student_id: int) -> str:
    """Replace a student's code and show the new one."""
    found, classroom = roster.student(services(), me(), student_id)
    sending = once.sending()
    if sending and sending.repeated:
        return _same_codes_page(classroom, sending)
    issued = roster.reset_access(services(), me(), student_id, sending)
    return _codes_page(classroom, [issued], replaced=int(found.code_hash is not None))


@bp.get("/students/<int:student_id>/data")
@teacher_only
def student_data(student_id: int) -> Response:
    """Send all that is stored about a student."""
    found = roster.student(services(), me(), student_id)[0]
    file = TemporaryFile()  # noqa: SIM115 (the response closes it)
    privacy.write_export(services(), me(), student_id, file)
    file.seek(0)
    return download(file, found.name, _("data.json"))


@bp.post("/students/<int:student_id>/erase")
@teacher_only
def erase_student(student_id: int) -> ResponseReturnValue:
    """Delete a student and their work."""
    found = roster.student(services(), me(), student_id)[0]
    try:
        forms.confirm()
    except BadField as error:
        return _student_page(student_id, errors_of(error)), 400
    privacy.erase(services(), me(), student_id)
    return done(_("The student’s data has been erased."), ".students", class_id=found.class_id)
