"""An assignment's marks: the grid, the plots, one copy, and the history."""

from textwrap import shorten

from flask import flash, request
from flask.typing import ResponseReturnValue

from grader.checking import registry
from grader.course.errors import Conflict, Refused
from grader.course.stale import fingerprint
from grader.course.teaching import decisions, gradebook, progress
from grader.files.writing import charts
from grader.marking.handout import variant_to_show
from grader.marking.statistics import statistics
from web.access import teacher_only
from web.context import current_lang, services
from web.errors import status_of
from web.formats import number, written
from web.i18n import _
from web.teacher import forms
from web.teacher.blueprint import Errors, Page, assignment_page, bp, done, errors_of, me, my_plan

STUDENTS_A_PAGE = 100


@bp.get("/assignments/<int:assignment_id>")
@teacher_only
def marks(assignment_id: int) -> str:
    """Show every student's score on every question."""
    marked = gradebook.marks(services(), me(), assignment_id, current_lang())
    order = request.args.get("order")
    copies = list(marked.copies)
    if order == "mark":
        copies.sort(key=lambda copy: (copy.mark is None, copy.mark))
    return assignment_page(
        "marks",
        assignment_id,
        page=Page.of(copies, STUDENTS_A_PAGE),
        order="mark" if order == "mark" else None,
        figures=statistics(marked),
        jobs=progress.unfinished(services(), me(), assignment_id),
    )


@bp.get("/assignments/<int:assignment_id>/analysis")
@teacher_only
def analysis(assignment_id: int) -> str:
    """Show the plots, the commonest mistakes and the flags."""
    lang = current_lang()
    marked = gradebook.marks(services(), me(), assignment_id, lang)
    figures, flags = gradebook.analysis(marked)
    if not figures.marked:
        return assignment_page("analysis", assignment_id, figures=figures)
    return assignment_page(
        "analysis",
        assignment_id,
        figures=figures,
        flags=flags,
        plots={
            "distribution": charts.distribution_svg(figures, marked.assignment.scale, lang),
            "success": charts.success_svg(figures, lang),
            "discrimination": charts.discrimination_svg(figures, lang),
            "mistakes": charts.mistakes_svg(figures, lang),
        },
    )


def problems(error: Refused) -> Errors:
    """Like `errors_of`, and says under "conflict" if both versions are to be shown."""
    return errors_of(error) | ({"conflict": "1"} if isinstance(error, Conflict) else {})


def say_if_comment_stays() -> None:
    """Undoing takes back points and readings, and a teacher may expect the comment to go too."""
    if forms.text("undo") and (comment := forms.text("comment").strip()):
        said = _(
            "The comment stays: “%(comment)s”. To remove it, empty its box and apply.",
            comment=shorten(comment, 120, placeholder="…"),
        )
        flash(said, "warning")


def _copy_page(assignment_id: int, student_id: int, errors: Errors) -> str:
    found = gradebook.copy(services(), me(), assignment_id, student_id, current_lang())
    plan = my_plan(assignment_id)
    return assignment_page(
        "copy",
        assignment_id,
        found=found,
        variants={
            item.key: variant_to_show(plan.marking, item, found.copy.sheet)
            for item in plan.marking.items
        },
        marked={answer.slot.key: answer for answer in found.copy.answers},
        kind_of=registry.kind,
        seen_answer=lambda marked: fingerprint(decisions.state_of(marked)),
        errors=errors,
    )


@bp.route("/assignments/<int:assignment_id>/students/<int:student_id>", methods=["GET", "POST"])
@teacher_only
def copy(assignment_id: int, student_id: int) -> ResponseReturnValue:
    """Show one student's copy, or decide on one of its questions."""
    if request.method == "GET":
        return _copy_page(assignment_id, student_id, {})
    plan = my_plan(assignment_id)
    slot = plan.slot(forms.text("slot"))
    try:
        ruling = forms.ruling(slot.points)
        whose = (services(), me(), assignment_id, student_id)
        marked = decisions.override(
            *whose, slot.key, ruling, forms.text("seen"), forms.text("paper")
        )
    except Refused as error:
        return _copy_page(assignment_id, student_id, problems(error)), status_of(error)
    said = _("%(question)s: saved.", question=written(slot.label))
    if marked.counted:
        said += f" {number(marked.points)} / {number(slot.points)}."
    said = f"{said} {marked.reason.say(current_lang())}".strip()
    say_if_comment_stays()
    return done(said, ".copy", assignment_id=assignment_id, student_id=student_id, _anchor=slot.key)


@bp.post("/assignments/<int:assignment_id>/students/<int:student_id>/floor")
@teacher_only
def lift_floor(assignment_id: int, student_id: int) -> ResponseReturnValue:
    """Give a student what their answers earn, though a regrade had kept their mark up."""
    decisions.lift_floor(services(), me(), assignment_id, student_id)
    said = _("The mark is now what the answers earn.")
    return done(said, ".copy", assignment_id=assignment_id, student_id=student_id)


@bp.get("/assignments/<int:assignment_id>/history")
@teacher_only
def history(assignment_id: int) -> str:
    """List the changes of marks, with who made them and when."""
    student_id, routine = request.args.get("student", type=int), bool(request.args.get("all"))
    changes = gradebook.history(
        services(),
        me(),
        assignment_id,
        student_id=student_id,
        routine=routine,
        before=request.args.get("before", type=int),
    )
    return assignment_page(
        "history",
        assignment_id,
        changes=changes,
        has_more=len(changes) == gradebook.HISTORY_PAGE,
        student_id=student_id,
        routine=routine,
    )
