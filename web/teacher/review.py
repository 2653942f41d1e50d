"""Reviewing answers by groups, and replying to students' requests."""

from flask import request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.teaching import decisions, gradebook, overview
from grader.course.teaching import review as reviewing
from web.access import teacher_only
from web.context import current_lang, services
from web.i18n import _, ngettext
from web.teacher import forms
from web.teacher.blueprint import Errors, Page, assignment_page, bp, done, errors_of, me

GROUPS_A_PAGE = 20


def _view() -> dict[str, str]:
    """Return the arguments that say which groups are shown."""
    names = ("pile", "question", "page")
    return {name: request.args[name] for name in names if request.args.get(name)}


def _page(assignment_id: int, errors: Errors) -> str:
    marks = gradebook.marks(services(), me(), assignment_id, current_lang())
    found = reviewing.piles(marks)
    piles = {"queue": found.queue, "wrong": found.wrong, "settled": found.settled}
    view = _view()
    pile = view["pile"] if view.get("pile") in piles else "queue"
    chosen = [group for group in piles[pile] if view.get("question") in (None, group.slot.key)]
    page = Page.of(chosen, GROUPS_A_PAGE)
    return assignment_page(
        "review",
        assignment_id,
        piles=piles,
        pile=pile,
        view=view,
        page=page,
        groups=reviewing.with_questions(marks, page.lines),
        can_reread=decisions.can_reread,
        requests=reviewing.requests(services(), me(), assignment_id, current_lang()),
        errors=errors,
    )


@bp.route("/assignments/<int:assignment_id>/review", methods=["GET", "POST"])
@teacher_only
def review(assignment_id: int) -> ResponseReturnValue:
    """Show a pile of groups, or settle one of them."""
    if request.method == "GET":
        return _page(assignment_id, {})
    plan = overview.of_assignment(services(), me(), assignment_id)[0]
    slot = plan.slot(forms.text("slot"))
    answers = request.form.getlist("answer", type=int)
    try:
        ruling = forms.ruling(slot.points)
        if ruling.is_empty and not forms.text("undo"):
            raise Refused(forms.NOTHING_SAID)
        count = decisions.settle(services(), me(), assignment_id, slot.key, answers, ruling)
    except Refused as error:
        return _page(assignment_id, errors_of(error)), 400
    said = ngettext(
        "%(question)s: done for %(num)d student.",
        "%(question)s: done for %(num)d students.",
        count,
        question=slot.label,
    )
    return done(said, ".review", assignment_id=assignment_id, **_view())


@bp.post("/assignments/<int:assignment_id>/requests/<int:relook_id>")
@teacher_only
def reply(assignment_id: int, relook_id: int) -> ResponseReturnValue:
    """Answer a request to look again."""
    try:
        points = forms.optional_number("points")
        reviewing.reply(services(), me(), assignment_id, relook_id, forms.text("reply"), points)
    except Refused as error:
        return _page(assignment_id, errors_of(error)), 400
    return done(_("The student has your reply."), ".review", assignment_id=assignment_id)
