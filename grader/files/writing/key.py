"""The teacher's key: who has which variant, and every student's data and answers."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from grader.checking import registry
from grader.exercise import Variant
from grader.files.writing import prose, statements
from grader.files.writing.maths import Node
from grader.files.writing.statements import Data
from grader.files.writing.typeset import Figures, typeset
from grader.files.writing.words import STUDENT, VARIANT, printed_name
from grader.language import Lang, Text
from grader.marking.assignment import Assignment, Item, Slot
from grader.marking.handout import Sheet, variant_of, variant_to_show

_WORDS = {
    "kind": Text("Teacher's key", "Corrigé du professeur"),
    "student": STUDENT,
    "variant": VARIANT,
    "private": Text(
        "Not for students: this holds the answers to every variant.",
        "À ne pas distribuer : ce document contient les réponses de toutes les variantes.",
    ),
    "data": Text("Nominal data", "Données nominales"),
    "table": Text("Each student's data and answers", "Données et réponses de chaque élève"),
}
_QUANTITY = re.compile(
    r"(?:(?P<name>[^=$]*)=)?\s*"
    r"(?P<number>-?\d(?:[\d.]|\{,\}|\\,(?=\d))*(?:\s*\\times\s*10\^\{-?\d+\})?)"
    r"(?:\\[ ,]|\s)*(?P<unit>[^=$]*)"
)


class _Column(NamedTuple):
    label: str
    name: Node
    unit: Node
    cells: list[Node]


def key_pdf(assignment: Assignment, sheets: Sequence[Sheet], lang: Lang) -> bytes:
    """Typeset each exercise solved on its nominal data, then what differs between students."""
    figures = Figures()
    document = {
        "lang": lang,
        "title": prose.sentence(assignment.title, lang),
        "words": {key: prose.sentence(text.say(lang), lang) for key, text in _WORDS.items()},
        "students": [
            {"name": printed_name(sheet.student, lang), "code": sheet.code} for sheet in sheets
        ],
        "exercises": [
            _worked(assignment, item, lang, figures)
            | {"columns": _columns(assignment, item, sheets, lang)}
            for item in assignment.items
        ],
    }
    return typeset("key.typ", document, figures)


def _worked(assignment: Assignment, item: Item, lang: Lang, figures: Figures) -> Data:
    nominal = variant_to_show(assignment, item, None)
    page = nominal.page(lang)
    asked = {question.id: question for question in page.questions}
    return {
        "heading": statements.exercise_heading(assignment, item, lang),
        "data": statements.data_lines(page, lang),
        "recalled": statements.recalled(page, lang, figures),
        "questions": [
            statements.question(slot, asked[slot.question], lang, figures)
            | {
                "solution": statements.solution(
                    nominal.solution(slot.question, lang), lang, figures
                )
            }
            for slot in statements.slots_of(assignment, item)
        ],
    }


def _columns(assignment: Assignment, item: Item, sheets: Sequence[Sheet], lang: Lang) -> list[Data]:
    """Return a column for each value and each answer that is not the nominal one for everybody."""
    variants = [variant_of(item, sheet) for sheet in (None, *sheets)]
    data = zip(*(variant.page(lang).data for variant in variants), strict=True)
    columns = [_column("", [f"${line.latex}$" for line in lines], lang) for lines in data]
    columns += [
        _column(slot.written(lang), [_answer(slot, variant, lang) for variant in variants], lang)
        for slot in statements.slots_of(assignment, item)
        if not registry.kind(slot.kind).marked_by_teacher
    ]
    return [
        {"label": label, "name": name, "unit": unit, "cells": cells}
        for label, name, unit, (nominal, *cells) in columns
        if any(cell != nominal for cell in cells)
    ]


def _answer(slot: Slot, variant: Variant, lang: Lang) -> str:
    if registry.kind(slot.kind).widget == "options":
        return str(variant.question(slot.question, lang)["expected"])
    return variant.solution(slot.question, lang).answer


def _column(label: str, cells: list[str], lang: Lang) -> _Column:
    """Move to the heading the name and the unit that a column of numbers shares."""
    found = [_QUANTITY.fullmatch(cell[1:-1]) if cell.startswith("$") else None for cell in cells]
    quantities = [quantity for quantity in found if quantity]
    shared = {(quantity["name"] or "", quantity["unit"]) for quantity in quantities}
    if len(quantities) < len(cells) or len(shared) > 1:
        return _Column(label, "", "", [prose.line(cell, lang) for cell in cells])
    [(name, unit)] = shared
    numbers = [prose.maths(quantity["number"]) for quantity in quantities]
    return _Column(label, prose.maths(name), prose.maths(unit), numbers)
