"""The grid in which a teacher confirms what was read in the boxes of one question."""

from collections.abc import Iterator, Mapping
from typing import get_args

from flask import render_template, request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.teaching import across, class_question
from grader.course.teaching.class_question import Pile
from grader.course.teaching.rulings import Ruling
from web.access import teacher_only
from web.context import services
from web.errors import explain, status_of
from web.formats import written
from web.i18n import ngettext
from web.teacher import forms
from web.teacher.blueprint import Page, bp, done, me, my_plan
from web.teacher.marking import question_of, shared

BOXES_A_PAGE = 60


def _page(assignment_id: int, refused: Mapping[int, Refused]) -> str:
    question = question_of(assignment_id)
    piles = {
        "proposed": class_question.proposed(question.cards),
        "confirmed": class_question.confirmed(services(), question),
    }
    show = "confirmed" if request.args.get("show") == "confirmed" else "proposed"
    # Unticked ones may be left, and must not then fill the first page for ever.
    page = Page.of(sorted(piles[show], key=lambda one: not one.starts_ticked), BOXES_A_PAGE)
    every = {one.card.student.id: one for one in (*piles["confirmed"], *piles["proposed"])}
    return render_template(
        "teacher/readings.html",
        **shared(question),
        piles=piles,
        order=get_args(Pile),
        show=show,
        page=page,
        unticked=_unticked(),
        readings=[every[one] for one in refused if one in every] if refused else page.lines,
        errors={student_id: explain(error) for student_id, error in refused.items()},
        # These were marked or withdrawn meanwhile, and have no box to hand the text back in.
        gone=[card for card in question.cards if card.student.id in refused.keys() - every.keys()],
    )


def _unticked() -> set[int]:
    """Return the students whose reading was ticked when the grid was drawn, and was not taken."""
    return set(request.form.getlist("sure", type=int)) - {one.student_id for one in _entries()}


def _entries() -> Iterator[across.Entry]:
    """Yield the boxes that are ticked or corrected, and those whose tick was taken back."""
    ticked = request.form.getlist("confirm", type=int)
    for student_id in dict.fromkeys(request.form.getlist("student", type=int)):
        text, was, seen = (forms.text(f"{name}-{student_id}") for name in ("text", "was", "seen"))
        answer = request.form.get(f"answer-{student_id}", 0, type=int)
        is_corrected = text.strip() != was.strip()
        is_confirmed = bool(forms.text(f"confirmed-{student_id}"))
        if is_corrected or (student_id in ticked and not is_confirmed):
            ruling = Ruling(read_as=text, empty=not text.strip())
            yield across.Entry(student_id, answer, ruling, seen)
        elif is_confirmed and student_id not in ticked:
            yield across.Entry(student_id, answer, Ruling(), seen)


@bp.route("/assignments/<int:assignment_id>/readings", methods=["GET", "POST"])
@teacher_only
def readings(assignment_id: int) -> ResponseReturnValue:
    """Show the grid, or confirm it. What it leaves is marked one answer at a time."""
    if request.method == "GET":
        return _page(assignment_id, {})
    plan = my_plan(assignment_id)
    slot, entries = plan.slot(request.args.get("question", "")), list(_entries())
    refused = across.decide(services(), me(), assignment_id, slot.key, entries).refused
    if refused:
        return _page(assignment_id, refused), max(map(status_of, refused.values()))
    said = ngettext(
        "%(question)s: %(num)d reading is saved.",
        "%(question)s: %(num)d readings are saved.",
        len(entries),
        question=written(slot.label),
    )
    here = {
        "assignment_id": assignment_id,
        "question": slot.key,
        "names": request.args.get("names"),
    }
    if request.args.get("show") == "confirmed":
        return done(said, ".readings", **here, show="confirmed", page=request.args.get("page"))
    # A reading that was unticked must not come straight back, ticked, in another grid.
    if _unticked():
        return done(said, ".marking", **here)
    return done(said, ".mark_next", **here, confirmed=1)
