"""The corrected copy: each answer as typed and as read, its mark, why, and the solution."""

from collections.abc import Sequence
from functools import lru_cache

from grader.checking import Verdict, split_cells
from grader.exercise import Field, Plot, Solution
from grader.files.writing import prose, statements
from grader.files.writing.statements import Data
from grader.files.writing.typeset import Figures, typeset
from grader.files.writing.words import (
    NOT_MARKED,
    OUTCOMES,
    VARIANT,
    decimal,
    out_of,
    printed_name,
    remark,
)
from grader.language import Lang, Text
from grader.marking.assignment import Assignment, Item
from grader.marking.handout import variant_of
from grader.marking.results import MarkedAnswer, MarkedCopy

# An answer within these bounds is kept on one page.
SHORT_CHARACTERS = 600
SHORT_LINES = 8

_WORDS = {
    "kind": Text("Corrected copy", "Copie corrigée"),
    "variant": VARIANT,
    "data": Text("Your data", "Vos données"),
    "typed": Text("You wrote", "Votre réponse"),
    "read": Text("Read as", "Lue comme"),
    "reread": Text("Taken as", "Retenue comme"),
    "comment": Text("Teacher", "Professeur"),
    "solution": Text("Solution", "Corrigé"),
    **OUTCOMES,
}


def copies_pdf(assignment: Assignment, copies: Sequence[MarkedCopy], lang: Lang) -> bytes:
    """Typeset the copies that have a mark, each starting on an odd page."""
    figures = Figures()
    document = {
        "lang": lang,
        "title": prose.sentence(assignment.title, lang),
        "scale": decimal(assignment.scale, lang),
        "words": {key: text.say(lang) for key, text in _WORDS.items()},
        "copies": [
            {
                "name": printed_name(copy.student, lang),
                "code": copy.sheet.code if copy.sheet else None,
                "mark": decimal(copy.mark, lang),
                "points": out_of(copy.points, assignment.total, lang) + "\xa0points",
                "remark": prose.sentence(remark(copy, lang), lang),
                "exercises": [
                    _exercise(assignment, item, copy, lang, figures) for item in assignment.items
                ],
            }
            for copy in copies
            if copy.mark is not None
        ],
    }
    return typeset("copies.typ", document, figures)


def solution_data(solution: Solution, lang: Lang, figures: Figures) -> Data:
    """Return a worked solution and its plots."""
    return {
        "text": prose.blocks(solution.markdown, lang),
        "plots": [
            {"file": figures.add(_drawn(plot)), "caption": prose.sentence(plot.caption, lang)}
            for plot in solution.plots
        ],
    }


@lru_cache(maxsize=512)
def _drawn(plot: Plot) -> bytes:
    """Draw a plot once for both the student's own PDF and the merged one."""
    return plot.svg()


def _exercise(
    assignment: Assignment, item: Item, copy: MarkedCopy, lang: Lang, figures: Figures
) -> Data:
    variant = variant_of(item, copy.sheet)
    page = variant.page(lang)
    asked = {question.id: question for question in page.questions}
    answers = [marked for marked in copy.answers if marked.slot.item == item.key]
    earned = sum(marked.points for marked in answers)
    possible = sum(marked.slot.points for marked in answers)
    return {
        "heading": statements.exercise_heading(assignment, item, lang)
        | {"points": out_of(earned, possible, lang)},
        "data": statements.data_lines(page, lang),
        "questions": [
            statements.question(marked.slot, asked[marked.slot.question], lang)
            | _answer(marked, asked[marked.slot.question].field, lang)
            | {
                "solution": solution_data(
                    variant.solution(marked.slot.question, lang), lang, figures
                )
            }
            for marked in answers
        ],
    }


def _answer(marked: MarkedAnswer, field: Field, lang: Lang) -> Data:
    slot, decision = marked.slot, marked.decision
    comment = decision.comment if decision else ""
    reread = decision.read_as if decision else ""
    answer = _judged(marked.answer.text, marked.verdict, lang)
    cells = _cells(reread or marked.answer.text, marked.verdict, field, lang)
    if cells:
        answer["read"] = ""
        if marked.verdict.feedback == marked.checked.feedback:
            answer["feedback"] = ""  # The cells say it.
    if slot.dropped:
        points = NOT_MARKED.say(lang)
    elif marked.pending:
        points = f"?\xa0/\xa0{decimal(slot.points, lang)}"
    else:
        points = out_of(marked.points, slot.points, lang)
    return {
        "points": points,
        "answer": answer,
        "cells": cells,
        "reread": prose.typed(reread) if reread else None,
        "comment": prose.sentence(comment, lang),
        "long": _is_long(marked.answer.text + reread + comment) or len(cells) > SHORT_LINES,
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
        "feedback": "" if goes_without_saying else prose.sentence(verdict.feedback, lang),
    }
