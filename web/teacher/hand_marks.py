"""A plain grid in which to enter the points that were given by hand."""

from flask import request
from flask.typing import ResponseReturnValue

from grader.course.errors import Conflict, Refused
from grader.course.stale import fingerprint
from grader.course.teaching import decisions, gradebook, hand_marks
from grader.course.teaching.hand_marks import Cell
from grader.course.teaching.plans import Plan
from grader.course.teaching.rulings import share_of
from web.access import accepts_up_to, teacher_only
from web.context import current_lang, services
from web.errors import explain, status_of
from web.i18n import ngettext
from web.teacher import forms
from web.teacher.blueprint import Page, assignment_page, bp, done, me, my_plan

STUDENTS_A_PAGE = 60
LARGEST_FORM = 4_000_000

Refusals = dict[str, Refused]
"""By the name of a cell, which is its student's id and its question's key: "12:wall.3"."""


def _page(assignment_id: int, refused: Refusals) -> str:
    marks = gradebook.marks(services(), me(), assignment_id, current_lang())
    items = marks.assignment.items
    chosen = [item for item in items if item.key == request.args.get("exercise")]
    return assignment_page(
        "hand_marks",
        assignment_id,
        page=Page.of(marks.copies, STUDENTS_A_PAGE),
        exercise=chosen[0].key if chosen else None,
        shown=chosen or items,
        seen_answer=lambda marked: fingerprint(decisions.state_of(marked)),
        errors={name: explain(error) for name, error in refused.items()},
        conflicts={name for name, error in refused.items() if isinstance(error, Conflict)},
    )


def _cells(plan: Plan, refused: Refusals) -> dict[Cell, str]:
    """Return the cells that were changed, with their names. `was:` has what each was drawn from."""
    slots, cells = {slot.key: slot for slot in plan.marking.slots}, {}
    for name, typed in request.form.items():
        student, _, key = name.partition(":")
        seen, _, was = forms.text(f"was:{name}").partition(" ")
        if student.isdecimal() and len(student) < 19 and key in slots and typed.strip() != was:
            try:
                share = share_of(forms.optional_number(name), slots[key].points)
                cells[Cell(int(student), key, share, seen)] = name
            except Refused as error:
                refused[name] = error
    return cells


@bp.route("/assignments/<int:assignment_id>/by-hand", methods=["GET", "POST"])
@teacher_only
@accepts_up_to(LARGEST_FORM)
def by_hand(assignment_id: int) -> ResponseReturnValue:
    """Show the grid, or save the cells that were changed."""
    if request.method == "GET":
        return _page(assignment_id, {})
    refused: Refusals = {}
    cells = _cells(my_plan(assignment_id), refused)
    for cell, error in hand_marks.enter(services(), me(), assignment_id, list(cells)).items():
        refused[cells[cell]] = error
    if refused:
        return _page(assignment_id, refused), max(map(status_of, refused.values()))
    said = ngettext("%(num)d mark is saved.", "%(num)d marks are saved.", len(cells))
    view = {name: request.args.get(name) for name in ("exercise", "page")}
    return done(said, ".by_hand", assignment_id=assignment_id, **view)
