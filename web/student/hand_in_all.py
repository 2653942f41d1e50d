"""Around "Hand in all my drafts": the question before it in an exam, and the summary after it."""

from collections.abc import Sequence

from flask import flash, get_template_attribute, render_template, request

from grader.course.student.exercise_view import ExerciseView, open_exercise
from grader.course.student.hand_in_all import Fate, fate, fates
from grader.course.student.receipts import Receipt
from web.access import student_only
from web.context import current_lang, current_user, services
from web.i18n import N_, _
from web.student.blueprint import bp
from web.student.sheet import previews

SUMMARY: dict[Fate, tuple[str, str]] = {
    "sent": ("success", N_("Handed in now: %(questions)s.")),
    "unreadable": ("warning", N_("Handed in, but not understood: %(questions)s.")),
    "no_attempts": ("warning", N_("Not counted, as no attempt is left: %(questions)s.")),
    "draft": ("warning", N_("Not handed in, and still a draft: %(questions)s.")),
    "blank": ("warning", N_("No answer handed in: %(questions)s.")),
    "already": ("info", N_("Handed in earlier, and not sent again: %(questions)s.")),
}


@bp.get("/exercises/<int:item_id>/hand-in")
@student_only
def confirm_all(item_id: int) -> str:
    """Show the drafts of the questions named, as they will be read, and ask before sending them."""
    sheet = open_exercise(services(), current_user().id, item_id, current_lang())
    named = request.args.getlist("question")
    counted = [question for question in sheet.questions if not question.dropped]
    going = [each for each in counted if each.id in named and fate(each, sent=False) == "draft"]
    return render_template(
        "student/hand_in_all.html",
        sheet=sheet,
        page=sheet.variant.page(sheet.lang),
        going=going,
        previews=previews(sheet),
        others=_sentences(sheet, fates([each for each in counted if each not in going], [])),
    )


def sum_up(sheet: ExerciseView, given: Sequence[Receipt]) -> None:
    """Tell the student which questions went, and why the others did not."""
    for tone, sentence in _sentences(sheet, fates(sheet.questions, given)):
        flash(sentence, tone)


def _sentences(sheet: ExerciseView, sorted_out: dict[Fate, list[str]]) -> list[tuple[str, str]]:
    macro = get_template_attribute("exercise.html", "question_name")
    names = {question: macro(shown).striptags() for question, shown in sheet.item.shown.items()}
    return [
        (tone, _(words, questions=" · ".join(names[each] for each in sorted_out[kind])))
        for kind, (tone, words) in SUMMARY.items()
        if kind in sorted_out
    ]
