"""The corrected copy: each answer as typed and as read, its mark, why, and the solution."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from textwrap import shorten

from grader.checking import Verdict, split_cells
from grader.exercise import Field
from grader.exercise.display.plot_axes import answer_svg
from grader.exercise.spec.markdown import INLINE_MATHS
from grader.files.writing import prose, statements
from grader.files.writing.merging import merged_pdf
from grader.files.writing.output import OutputError
from grader.files.writing.statements import Data
from grader.files.writing.typeset import Figures, typeset
from grader.files.writing.words import (
    NOT_MARKED,
    OUTCOMES,
    VARIANT,
    decimal,
    listed_name,
    out_of,
    printed_name,
    remark,
)
from grader.language import Lang, Text
from grader.marking.assignment import Assignment, Item
from grader.marking.handout import variant_to_show
from grader.marking.reasons import Reason
from grader.marking.results import Attempt, MarkedAnswer, MarkedCopy
from grader.marking.working import MarkedLine, marked_lines

# An answer within these bounds is kept on one page.
SHORT_CHARACTERS = 600
SHORT_LINES = 8
NOTE_CHARACTERS = 220
NOTE_LINES = 6

Draw = Callable[[str], str | None]
"""Gives the file in which an answer is drawn, if it is a sketch."""

_WORDS = {
    "kind": Text("Corrected copy", "Copie corrigée"),
    "variant": VARIANT,
    "data": Text("Your data", "Vos données"),
    "read": Text("read as", "lu comme"),
    "aside": Text("set aside", "mis de côté"),
    "reread": Text("taken by the teacher as", "retenu par le professeur comme"),
    "sketch": Text("Your curve", "Votre courbe"),
    "comment": Text("Teacher", "Professeur"),
    "solution": Text("Solution", "Corrigé"),
    **OUTCOMES,
}
_TYPED = Text(
    "Your typed answer counts instead: {points}.",
    "C’est votre réponse saisie qui compte : {points}.",
)
_PHOTO = Text("Your photo counts instead: {points}.", "C’est votre photo qui compte : {points}.")
_ANOTHER = Text(
    "Another answer counts instead: {points}.", "C’est une autre réponse qui compte : {points}."
)


def copy_heading(assignment: Assignment, copy: MarkedCopy, lang: Lang) -> Data:
    """Return whose copy it is, and its mark."""
    if copy.mark is None:
        raise OutputError(f"{copy.student.name}: {remark(copy, lang)}")
    return {
        "lang": lang,
        "title": prose.sentence(assignment.title, lang),
        "words": {key: text.say(lang) for key, text in _WORDS.items()},
        "name": printed_name(copy.student, lang),
        "code": copy.sheet.code if copy.sheet else None,
        "mark": decimal(copy.mark, lang),
        "scale": decimal(assignment.scale, lang),
        "points": out_of(copy.points, assignment.total, lang) + "\xa0points",
        "remark": prose.sentence(remark(copy, lang), lang),
    }


def copy_pdf(assignment: Assignment, copy: MarkedCopy, lang: Lang) -> bytes:
    """Typeset the copy of a student who has a mark. It has no solutions while they may answer."""
    heading, figures = copy_heading(assignment, copy, lang), Figures()
    exercises = [_exercise(assignment, item, copy, lang, figures) for item in assignment.items]
    return typeset("copy.typ", heading | {"exercises": exercises}, figures)


def copies_pdf(
    assignment: Assignment,
    copies: Sequence[MarkedCopy],
    lang: Lang,
    typeset_copy: Callable[[MarkedCopy], bytes] | None = None,
) -> bytes:
    """Return one copy, or those of several that have a mark, merged for printing."""
    pdf_of = typeset_copy or partial(copy_pdf, assignment, lang=lang)
    if len(copies) == 1:
        return pdf_of(copies[0])
    marked = [copy for copy in copies if copy.mark is not None]
    return merged_pdf((listed_name(copy.student), [pdf_of(copy)]) for copy in marked)


def _exercise(
    assignment: Assignment, item: Item, copy: MarkedCopy, lang: Lang, figures: Figures
) -> Data:
    variant = variant_to_show(assignment, item, copy.sheet)
    page = variant.page(lang)
    asked = {question.id: question for question in page.questions}
    answers = [marked for marked in copy.answers if marked.slot.item == item.key]
    earned = sum(marked.points for marked in answers)
    possible = sum(marked.slot.points for marked in answers)

    def corrected(marked: MarkedAnswer) -> Data:
        field = asked[marked.slot.question].field
        worked = None if copy.may_answer else variant.solution(marked.slot.question, lang)

        def draw(text: str) -> str | None:
            svg = field.axes and answer_svg(text, field.axes, lang, worked.curve if worked else ())
            return figures.add(svg) if svg else None

        answer = _answer(marked, field, lang, draw)
        if worked and any("sketch" in card["answer"] for card in answer["cards"]):
            worked = replace(worked, plots=worked.plots[1:])  # The card has both curves.
        return answer | {"solution": worked and statements.solution(worked, lang, figures)}

    return {
        "heading": statements.exercise_heading(assignment, item, lang)
        | {"points": out_of(earned, possible, lang)},
        "data": statements.data_lines(page, lang),
        "recalled": statements.recalled(page, lang, figures),
        "questions": [
            statements.question(marked.slot, asked[marked.slot.question], lang, figures)
            | corrected(marked)
            for marked in answers
        ],
    }


def _answer(marked: MarkedAnswer, field: Field, lang: Lang, draw: Draw) -> Data:
    """While one answer awaits the teacher and another counts, both are printed."""
    counted, shown = marked.counted, marked.shown
    reason = marked.reason
    if counted and counted.answer.damage == "handwritten":
        reason = replace(reason, reading="", scored=False)  # On paper, that goes without saying.
        if len(reason.criteria) == 1 and not reason.criteria[0].deducts:  # It has no sum to show.
            reason = replace(reason, criteria=(), carried=())
    attempts = [counted, shown] if counted and marked.reason.awaiting else [shown]
    return {
        "points": _points(marked, lang),
        "cards": [_card(attempt, field, lang, draw) for attempt in attempts],
        "reason": prose.sentence(reason.say(lang), lang),
    }


def _points(marked: MarkedAnswer, lang: Lang) -> str:
    if marked.slot.dropped:
        return NOT_MARKED.say(lang)
    if marked.pending and marked.counted is None:
        return f"?\xa0/\xa0{decimal(marked.slot.points, lang)}"
    return out_of(marked.points, marked.slot.points, lang)


def verdict_note(marked: MarkedAnswer, lang: Lang) -> Data:
    """Return in short, for a margin, what a box earned, and which answer counts `instead`."""
    counted, ink = marked.counted, _outweighed_ink(marked)
    attempt = ink or counted or marked.shown
    judged, points, instead = _judged("", attempt.verdict, lang), _points(marked, lang), ""
    if attempt.decision and attempt.decision.score is not None:
        # That the teacher gave these points goes without saying. A penalty does not.
        late = Reason(late=marked.reason.late, penalty=marked.reason.penalty)
        judged["feedback"] = "" if ink else late.say(lang)
    if ink and counted:
        other = _PHOTO if counted.answer.is_handwritten else _TYPED
        if not marked.slot.dropped:
            instead = (other if counted.answer.online else _ANOTHER).say(lang, points=points)
            alone = replace(marked, counted=ink if ink.is_settled else None, score=ink.score)
            points = _points(alone, lang)
        if not ink.is_settled and not (marked.pending and _is_scanned(marked.shown)):
            judged, points = {"outcome": "blank", "feedback": ""}, ""  # Nobody is to mark it.
    return {
        "label": marked.slot.written(lang),
        "points": points,
        "outcome": judged["outcome"],
        "feedback": prose.sentence(_in_short(judged["feedback"]), lang),
        "comment": prose.comment(_in_short(ink.comments if ink else marked.comment), lang),
        "instead": prose.sentence(instead, lang),
    }


def picture_note(marked: MarkedAnswer, lang: Lang) -> Data:
    """Return the note beside a photo or an extra page: what its question earned."""
    note = verdict_note(replace(marked, attempts=()), lang)
    counted = marked.counted
    if counted and not (counted.answer.is_handwritten or counted.answer.is_blank):
        other = _TYPED if counted.answer.online else _ANOTHER
        instead = prose.sentence(other.say(lang, points=note["points"]), lang)
        return note | {"points": "", "feedback": "", "instead": instead}
    return note


def _is_scanned(attempt: Attempt) -> bool:
    return attempt.answer.is_handwritten and not attempt.answer.online


def _outweighed_ink(marked: MarkedAnswer) -> Attempt | None:
    """Return the scanned answer, if another one counts."""
    counted = marked.counted
    if counted is None or _is_scanned(counted):
        return None
    ink = next(filter(_is_scanned, reversed(marked.attempts)), None)
    # Points for no answer are about the box, unless that has points of its own.
    return None if ink and counted.answer.is_blank and not ink.is_settled else ink


def _in_short(text: str) -> str:
    """Keep the lines apart: each is an item of the rubric, or a comment."""
    lines = [line for line in text.splitlines() if line.strip()]
    if len(lines) > NOTE_LINES:
        lines[NOTE_LINES - 1 :] = ["…"]
    is_long = sum(map(len, lines)) > NOTE_CHARACTERS
    room = NOTE_CHARACTERS // len(lines) if is_long else NOTE_CHARACTERS
    return "\n".join(_shortened(line, room) for line in lines)


def _shortened(line: str, room: int) -> str:
    """Cut between words, and never inside a formula."""
    glued = INLINE_MATHS.sub(lambda found: found[0].replace(" ", "\0"), line)
    return shorten(glued, room, placeholder="…", break_on_hyphens=False).replace("\0", " ")


def _card(attempt: Attempt, field: Field, lang: Lang, draw: Draw) -> Data:
    text, verdict, comment = attempt.answer.text, attempt.verdict, attempt.comments
    reread = attempt.decision.read_as if attempt.decision else ""
    if attempt.answer.damage == "handwritten":
        text, reread = reread, ""  # Its own text only names a picture.
    answer = _judged(text, verdict, lang)
    cells = _cells(reread or text, verdict, field, lang)
    if sketch := draw(reread or text):
        answer |= {"sketch": sketch, "read": "", "typed": answer["typed"] if reread else None}
        text = text if reread else ""
    lines = (
        [_line(line, verdict, lang) for line in marked_lines(reread or text, verdict)]
        if verdict.steps
        else []
    )
    if lines:
        answer |= {"read": "", "aside": None, "typed": answer["typed"] if reread else None}
    if field.cells:
        answer["read"] = ""
    if cells and not reread:
        answer["typed"] = None
    if cells and verdict.feedback == attempt.checked.feedback:
        answer["feedback"] = ""  # The cells say it.
    return {
        "answer": answer,
        "cells": cells,
        "lines": lines,
        "reread": prose.typed(reread) if reread and not lines else None,
        "comment": prose.comment(comment, lang),
        "long": _is_long(text + reread + comment + verdict.feedback) or len(cells) > SHORT_LINES,
    }


def _line(line: MarkedLine, verdict: Verdict, lang: Lang) -> Data:
    """Return one line of a derivation. A tick needs no word, nor feedback that the card has."""
    note = line.word.say(lang) if line.word and line.status in ("follows", "undecided") else ""
    feedback = "" if line.feedback in verdict.feedback else line.feedback
    return {
        "number": str(line.number),
        "status": line.status or "words",
        "typed": prose.typed(line.typed),
        "read": [prose.maths(step.read_as) for step in line.steps],
        "note": prose.sentence(feedback or note, lang),
    }


def _is_long(text: str) -> bool:
    return len(text) > SHORT_CHARACTERS or text.count("\n") > SHORT_LINES


def _cells(text: str, verdict: Verdict, field: Field, lang: Lang) -> list[Data]:
    if len(verdict.cells) != len(field.cells):
        return []
    typed = split_cells(text) + [""] * len(field.cells)
    return [
        _judged(cell_text, cell_verdict, lang) | {"label": prose.line(cell.label, lang)}
        for cell, cell_verdict, cell_text in zip(field.cells, verdict.cells, typed, strict=False)
    ]


def _judged(text: str, verdict: Verdict, lang: Lang) -> Data:
    if verdict.status == "invalid":
        outcome = "pending" if verdict.needs_teacher else "blank"
    else:
        outcome = verdict.status
    goes_without_saying = outcome == "blank" or verdict.code == "ok"
    return {
        "outcome": outcome,
        "typed": prose.typed(text.strip()) if text.strip() else None,
        "read": prose.maths(verdict.read_as),
        "aside": prose.typed(" … ".join(verdict.remarks)) if verdict.remarks else None,
        "feedback": "" if goes_without_saying else prose.sentence(verdict.feedback, lang),
    }
