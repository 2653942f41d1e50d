"""Reviewing answers by groups, and replying to students' requests."""

from collections.abc import Sequence
from functools import partial

from flask import flash, request
from flask.typing import ResponseReturnValue

from grader.checking import registry
from grader.course.errors import Refused
from grader.course.stale import fingerprint
from grader.course.teaching import decisions, gradebook, group_decisions, second_looks
from grader.course.teaching import review as reviewing
from grader.marking.review import ReviewGroup
from web.access import teacher_only
from web.context import current_lang, services
from web.errors import status_of
from web.formats import written
from web.i18n import _, ngettext
from web.teacher import forms
from web.teacher.blueprint import Errors, Page, assignment_page, bp, done, me, my_plan
from web.teacher.marks import problems, say_if_comment_stays

GROUPS_A_PAGE = 20
# If one of these is filled, an empty form takes something back.
_DRAWN_WITH = ("was_points", "was_read_as", "was_comment")


def _view() -> dict[str, str]:
    """Return the arguments that say which groups are shown."""
    names = ("pile", "question", "page")
    return {name: request.args[name] for name in names if request.args.get(name)}


def _sent_group(groups: Sequence[ReviewGroup]) -> ReviewGroup | None:
    """Return the group that a refused form was about, in whichever pile it now is."""
    shown = set(request.form.getlist("answer", type=int))
    return next((g for g in groups if any(m.marked.answer.ref in shown for m in g.members)), None)


def _page(assignment_id: int, errors: Errors) -> str:
    marks = gradebook.marks(services(), me(), assignment_id, current_lang())
    found = reviewing.piles(marks)
    every = {"queue": found.queue, "wrong": found.wrong, "settled": found.settled}
    # No two handwritten answers are alike, and they need their pictures: see `marking`.
    piles = {
        name: [group for group in groups if not group.example.answer.is_handwritten]
        for name, groups in every.items()
    }
    view = _view()
    pile = view["pile"] if view.get("pile") in piles else "queue"
    chosen = [group for group in piles[pile] if view.get("question") in (None, group.slot.key)]
    page = Page.of(chosen, GROUPS_A_PAGE)
    sent = _sent_group([*found.queue, *found.wrong, *found.settled]) if errors else None
    groups = [sent, *(group for group in page.lines if group is not sent)] if sent else page.lines
    return assignment_page(
        "review",
        assignment_id,
        piles=piles,
        pile=pile,
        by_question=reviewing.by_question(marks),
        view=view,
        page=page,
        groups=reviewing.with_questions(marks, groups),
        sent=sent,
        precedents=partial(reviewing.precedents, found),
        kind_of=registry.kind,
        comment_of=group_decisions.comment_of,
        seen_group=lambda g: fingerprint(group_decisions.state_of(g.example.shown, g.slot)),
        seen_answer=lambda marked: fingerprint(decisions.state_of(marked)),
        requests=second_looks.requests(services(), me(), assignment_id, current_lang()),
        errors=errors,
    )


@bp.route("/assignments/<int:assignment_id>/review", methods=["GET", "POST"])
@teacher_only
def review(assignment_id: int) -> ResponseReturnValue:
    """Show a pile of groups, or settle one of them."""
    if request.method == "GET":
        return _page(assignment_id, {})
    plan = my_plan(assignment_id)
    slot = plan.slot(forms.text("slot"))
    answers = request.form.getlist("answer", type=int)
    try:
        ruling = forms.ruling(slot.points)
        says_something = ruling.share is not None or ruling.read_as or ruling.comment
        if not (says_something or any(map(forms.text, ("undo", *_DRAWN_WITH)))):
            raise Refused(forms.NOTHING_SAID)
        seen = forms.text("seen")
        count = group_decisions.settle(
            services(), me(), assignment_id, slot.key, answers, ruling, seen
        )
    except Refused as error:
        return _page(assignment_id, problems(error)), status_of(error)
    say_if_comment_stays()
    if replaced := len(set(answers)) - count:
        flash(
            ngettext(
                "%(num)d student has handed in another answer since, which keeps its own mark.",
                "%(num)d students have handed in other answers since, which keep their own marks.",
                replaced,
            ),
            "warning",
        )
    said = ngettext(
        "%(question)s: done for %(num)d student.",
        "%(question)s: done for %(num)d students.",
        count,
        question=written(slot.label),
    )
    return done(said, ".review", assignment_id=assignment_id, **_view())


@bp.post("/assignments/<int:assignment_id>/requests/<int:relook_id>")
@teacher_only
def reply(assignment_id: int, relook_id: int) -> ResponseReturnValue:
    """Answer a request to look again."""
    try:
        points = forms.optional_number("points")
        reply, seen = forms.text("reply"), forms.text("seen")
        second_looks.reply(services(), me(), assignment_id, relook_id, reply, points, seen)
    except Refused as error:
        return _page(assignment_id, problems(error)), status_of(error)
    return done(_("The student has your reply."), ".review", assignment_id=assignment_id)
