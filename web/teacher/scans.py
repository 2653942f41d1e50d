"""Taking in scanned pages, and settling those that their codes did not place."""

from flask import request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import BadRequest, NotFound

from grader.course import errors
from grader.course.db.tables import Assignment
from grader.course.errors import Refused
from grader.course.teaching import consequences, progress, roster
from grader.course.teaching.scans import files, pile, settling
from grader.course.teaching.scans.settling import Target
from web.access import accepts_up_to, teacher_only
from web.context import services
from web.forms import as_id
from web.i18n import _, ngettext
from web.pictures import place_in, say_refused, sent_files
from web.teacher import forms
from web.teacher.blueprint import Page, assignment_page, bp, done, go, me, refused

# Each has a list of the whole class to choose from.
PAGES_TO_SETTLE_AT_ONCE = 20


def _show(template: str, found: pile.Pile, assignment_id: int, **context: object) -> str:
    names = roster.names_of([copy.student for copy in found.copies])
    return assignment_page(template, assignment_id, pile=found, names=names, **context)


@bp.route("/assignments/<int:assignment_id>/pages", methods=["GET", "POST"])
@teacher_only
@accepts_up_to(files.MAX_BYTES_AT_ONCE + 500_000)
def pages(assignment_id: int) -> ResponseReturnValue:
    """List the scanned pages and what is wrong with them, or take in more."""
    if request.method == "GET":
        found = pile.of_assignment(services(), me(), assignment_id)
        return _show(
            "pages",
            found,
            assignment_id,
            unplaced=Page.of(found.unplaced, PAGES_TO_SETTLE_AT_ONCE),
            jobs=progress.unfinished(services(), me(), assignment_id),
        )
    try:
        received = files.receive(services(), me(), assignment_id, sent_files("scans"))
    except Refused as error:
        return refused(error, ".pages", assignment_id=assignment_id)
    say_refused(received.refused)
    if received.job_id is None:
        return go(".pages", assignment_id=assignment_id)
    return go(".job", job_id=received.job_id)


@bp.app_template_global()
def is_still_open(assignment: Assignment) -> bool:
    """Return whether students can use the marks on their paper to type a better answer."""
    return consequences.may_answer_after_seeing_marks(services(), assignment)


@bp.app_template_global()
def most_scan_bytes() -> int:
    """Return how much one form may send."""
    return files.MAX_BYTES_AT_ONCE


def _id(text: str) -> int:
    try:
        return as_id(text)
    except ValueError:
        raise BadRequest from None


def _target() -> Target:
    """The field `as` holds a page's number, a question, or nothing."""
    student_id, where = _id(forms.text("student")), forms.text("as")
    if where.isdecimal():
        return Target(student_id, number=_id(where))
    return Target(student_id, question=place_in(where))


def _seen_pages() -> dict[int, str]:
    """Read the fields `seen.ID`."""
    names = (name for name in request.form if name.startswith("seen."))
    return {_id(name.removeprefix("seen.")): request.form[name] for name in names}


def _settle(assignment_id: int, picture_id: int) -> str:
    whose, seen = (services(), me(), picture_id), forms.text("seen")
    match forms.text("action"):
        case "attach":
            settling.attach(services(), me(), assignment_id, {picture_id: (_target(), seen)})
            return _("The page is attached.")
        case "aside":
            settling.set_aside(*whose, seen)
            return _("The page is set aside.")
        case "choose":
            settling.choose(*whose, _seen_pages())
            return _("This page is kept, and its double is set aside.")
        case "back":
            settling.put_back(*whose, seen)
            return _("The page is put back.")
        case "turn":
            settling.turn(*whose)
            return ""
    raise BadRequest


@bp.route("/pages/<int:page_id>", methods=["GET", "POST"])
@teacher_only
def scanned_page(page_id: int) -> ResponseReturnValue:
    """Show one scanned page, or say what it is."""
    assignment_id = settling.assignment_of(services(), me(), page_id)
    if request.method == "GET":
        found = pile.of_assignment(services(), me(), assignment_id)
        for page in (page for page in found.pages if page.row.id == page_id):
            return _show("scanned_page", found, assignment_id, page=page)
        raise NotFound
    try:
        said = _settle(assignment_id, page_id)
    except Refused as error:
        return refused(error, ".scanned_page", page_id=page_id)
    if not said:
        return go(".scanned_page", page_id=page_id)
    return done(said, ".pages", assignment_id=assignment_id, last=page_id)


@bp.post("/assignments/<int:assignment_id>/pages/own-paper")
@teacher_only
def attach_own_paper(assignment_id: int) -> ResponseReturnValue:
    """Attach the ticked pages, each to the student that the form names in `student.ID`."""
    ticked = request.form.getlist("page", type=as_id)
    targets = {
        each: (Target(_id(forms.text(f"student.{each}"))), forms.text(f"seen.{each}") or None)
        for each in ticked
    }
    try:
        settling.attach(services(), me(), assignment_id, targets)
    except Refused as error:
        return refused(error, ".pages", assignment_id=assignment_id)
    said = ngettext("%(num)d page is attached.", "%(num)d pages are attached.", len(targets))
    return done(said, ".pages", assignment_id=assignment_id)


@bp.post("/scans/<int:scan_id>/delete")
@teacher_only
def delete_scan(scan_id: int) -> ResponseReturnValue:
    """Delete the pages of one file."""
    try:
        assignment_id = files.assignment_of(services(), me(), scan_id)
    except errors.NotFound:
        if not (assignment_id := request.args.get("assignment", 0, type=int)):
            raise
        return done(_("This file was already deleted."), ".pages", assignment_id=assignment_id)
    try:
        forms.confirm()
    except Refused as error:
        return refused(error, ".pages", assignment_id=assignment_id)
    files.remove(services(), me(), scan_id)
    return done(_("The file’s pages are deleted."), ".pages", assignment_id=assignment_id)
