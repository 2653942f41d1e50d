"""Marking one question across the class, and writing its rubric."""

from collections.abc import Mapping
from typing import Any

from flask import jsonify, render_template, request
from flask.typing import ResponseReturnValue

from grader.checking import registry
from grader.course.errors import NotFound, Refused
from grader.course.stale import fingerprint
from grader.course.teaching import across, class_question, rubrics
from grader.course.teaching.class_question import ClassQuestion
from grader.course.teaching.rulings import Ruling
from grader.paper.reading.proposal import DOUBTS, SEEMS_EMPTY
from web.access import teacher_only
from web.context import current_lang, services, wants_json
from web.errors import status_of
from web.i18n import _, ngettext
from web.teacher import forms, marking_forms
from web.teacher.blueprint import Errors, Page, bp, done, go, me, my_plan
from web.teacher.marks import problems

CARDS_A_PAGE = 60


def question_of(assignment_id: int, only: int | None = None) -> ClassQuestion:
    """Return the question that the address names."""
    key, nameless = request.args.get("question"), request.args.get("names") == "hidden"
    return class_question.load(
        services(), me(), assignment_id, key, current_lang(), nameless=nameless, only=only
    )


def shared(question: ClassQuestion) -> dict[str, Any]:
    """Return what both screens of a question are drawn from. `here` leads back to either."""
    names = "hidden" if request.args.get("names") == "hidden" else None
    assignment, slot = question.plan.assignment, question.slot
    return {
        "question": question,
        "assignment": assignment,
        "slot": slot,
        "nameless": bool(names),
        "here": {"assignment_id": assignment.id, "question": slot.key, "names": names},
        "may_read": registry.kind(slot.kind).can_reread([""]),
        "seen_attempt": lambda attempt: fingerprint(across.state_of(attempt, slot)),
        "ruling_of": Ruling.of,
        "doubts": DOUBTS,
        "seems_empty": SEEMS_EMPTY,
    }


def _view() -> dict[str, Any]:
    """Return the arguments that say which cards are shown."""
    names = ("question", "names", "show", "page")
    return {name: request.args[name] for name in names if request.args.get(name)}


def _page(assignment_id: int, errors: Errors, sent: Mapping[str, Any] | None = None) -> str:
    question = question_of(assignment_id)
    asked = request.values.get("student", type=int)
    waiting = question.waiting[question.slot.key]
    show = request.args.get("show") or ("waiting" if waiting else "all")
    cards = [
        card
        for card in question.cards
        if card.student.id == asked or (card.marked.pending if show == "waiting" else card.has_work)
    ]
    page = Page.of(cards, CARDS_A_PAGE)
    left_out = [card for card in cards if card.student.id == asked and card not in page.lines]
    return render_template(
        "teacher/marking.html",
        **shared(question),
        view={"show": show, "page": page.number if page.number > 1 else None},
        page=page,
        cards=[*left_out, *page.lines],
        asked=asked,
        errors=errors,
        sent=sent,
    )


@bp.get("/assignments/<int:assignment_id>/marking")
@teacher_only
def marking(assignment_id: int) -> str:
    """Show a question's answers, a card for each student."""
    return _page(assignment_id, {})


@bp.post("/assignments/<int:assignment_id>/marking")
@teacher_only
def mark_card(assignment_id: int) -> ResponseReturnValue:
    """Decide on one card. The page's script gets the card back, as it then stands."""
    plan = my_plan(assignment_id)
    slot = plan.slot(request.args.get("question", ""))
    student_id, answer = (request.form.get(name, type=int) for name in ("student", "answer"))
    if student_id is None:
        raise NotFound
    try:
        ruling, seen = marking_forms.ruling(slot), forms.text("seen")
        entry = across.Entry(student_id, answer, ruling, seen, forms.text("paper"))
        whose = (services(), me(), assignment_id, slot.key)
        decided = across.decide(*whose, [entry], forms.text("rubric"))
        if decided.refused:
            raise decided.refused[student_id]
    except Refused as error:
        errors, sent = problems(error), marking_forms.typed()
        if wants_json():
            return jsonify(_card(assignment_id, student_id, errors, sent)), status_of(error)
        return _page(assignment_id, errors, sent), status_of(error)
    if wants_json():
        return jsonify(_card(assignment_id, student_id, {}) | {"seen": decided.seen[student_id]})
    # A reading stays in view, with its diagnosis.
    stays = marking_forms.is_new_reading() or not forms.text("following")
    following = student_id if stays else request.form.get("following", type=int)
    where = {"student": following, "_anchor": f"card-{following}"}
    return go(".marking", assignment_id=assignment_id, **where, **_view())


def _card(
    assignment_id: int, student_id: int, errors: Errors, sent: Mapping[str, Any] | None = None
) -> dict[str, str]:
    question = question_of(assignment_id, only=student_id)
    if not question.cards:
        raise NotFound
    context = {**shared(question), "view": {}, "errors": errors, "sent": sent}
    return {
        "card": render_template("teacher/marking_card.html", card=question.cards[0], **context),
        "rubric": fingerprint(question.rubric.criteria),
    }


@bp.post("/assignments/<int:assignment_id>/rubric")
@teacher_only
def rubric(assignment_id: int) -> ResponseReturnValue:
    """Add an item to a question's rubric, or change or remove one."""
    plan = my_plan(assignment_id)
    slot = plan.slot(request.args.get("question", ""))
    whose, seen = (services(), me(), assignment_id, slot.key), forms.text("seen")
    item = request.form.get("number", 0, type=int)
    try:
        if forms.text("remove"):
            rubrics.remove(*whose, item, seen)
            said = _("The item is removed.")
        elif item:
            count = rubrics.change(*whose, marking_forms.criterion(item, slot), seen)
            said = ngettext(
                "The item is saved, and %(num)d mark follows it.",
                "The item is saved, and %(num)d marks follow it.",
                count,
            )
        else:
            rubrics.add(*whose, marking_forms.criterion(item, slot))
            said = _("The item is added.")
    except Refused as error:
        return _page(assignment_id, problems(error)), status_of(error)
    student = request.form.get("student", type=int)
    return done(said, ".marking", assignment_id=assignment_id, student=student, **_view())


@bp.get("/assignments/<int:assignment_id>/marking/next")
@teacher_only
def mark_next(assignment_id: int) -> ResponseReturnValue:
    """Go to what awaits the teacher in a question or `after` it, readings first."""
    question = question_of(assignment_id)
    here = shared(question)["here"]
    if "after" in request.args or not question.waiting[question.slot.key]:
        if following := question.next_waiting():
            return go(".mark_next", **here | {"question": following.key})
        return done(_("No answer needs you."), ".marks", assignment_id=assignment_id)
    readings = class_question.proposed(question.cards)
    # Those that were left unticked in a grid are not offered in another straight away.
    is_new = "confirmed" not in request.args
    has_grid = any(one.starts_ticked or (is_new and one.text) for one in readings)
    return go(".readings" if has_grid else ".marking", **here)
