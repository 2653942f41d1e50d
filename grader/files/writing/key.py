"""The teacher's key: who has which variant, and every student's data and answers."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.exercise import Variant
from grader.files.writing import prose, statements
from grader.files.writing.copies import solution_data
from grader.files.writing.maths import Node
from grader.files.writing.statements import Data
from grader.files.writing.typeset import Figures, typeset
from grader.files.writing.words import STUDENT, VARIANT, printed_name
from grader.language import Lang, Text
from grader.marking.assignment import Assignment, Item, Slot
from grader.marking.handout import Sheet, variant_of

_WORDS = {
    "kind": Text("Teacher's key", "Corrigé du professeur"),
    "student": STUDENT,
    "variant": VARIANT,
    "private": Text(
        "Not for students: this holds the answers to every variant.",
        "À ne pas distribuer : ce document contient les réponses de toutes les variantes.",
    ),
    "data": Text("Nominal data", "Données nominales"),
    "solution": Text("Solution", "Corrigé"),
    "values": Text("Each student's data", "Données de chaque élève"),
    "answers": Text("Each student's answers", "Réponses de chaque élève"),
}


class _Column(NamedTuple):
    heading: Node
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
            _worked(assignment, item, lang, figures) | _tables(assignment, item, sheets, lang)
            for item in assignment.items
        ],
    }
    return typeset("key.typ", document, figures)


def _worked(assignment: Assignment, item: Item, lang: Lang, figures: Figures) -> Data:
    nominal = variant_of(item, None)
    page = nominal.page(lang)
    asked = {question.id: question for question in page.questions}
    return {
        "heading": statements.exercise_heading(assignment, item, lang),
        "data": statements.data_lines(page, lang),
        "questions": [
            statements.question(slot, asked[slot.question], lang)
            | {"solution": solution_data(nominal.solution(slot.question, lang), lang, figures)}
            for slot in statements.slots_of(assignment, item)
        ],
    }


def _tables(assignment: Assignment, item: Item, sheets: Sequence[Sheet], lang: Lang) -> Data:
    """Return a column for each value and each answer that is not the nominal one for everybody."""
    variants = [variant_of(item, sheet) for sheet in (None, *sheets)]
    lines = zip(*(variant.page(lang).data for variant in variants), strict=True)
    values = [_value_column([line.latex for line in column]) for column in lines]
    answers = [
        column
        for slot in statements.slots_of(assignment, item)
        for column in _answer_columns(slot, variants, lang)
    ]
    return {"values": _varying(values), "answers": _varying(answers)}


def _value_column(equalities: list[str]) -> _Column:
    name = equalities[0].partition("=")[0]
    return _Column(prose.maths(name), [prose.maths(e.partition("=")[2]) for e in equalities])


def _answer_columns(slot: Slot, variants: list[Variant], lang: Lang) -> list[_Column]:
    if slot.kind == "text":
        return []
    if slot.kind == "choice":
        letters = [variant.question(slot.question, lang)["expected"] for variant in variants]
        return [_Column(slot.label, letters)]
    answers = [variant.solution(slot.question, lang).answer for variant in variants]
    return [_Column(slot.label, [prose.line(answer, lang) for answer in answers])]


def _varying(columns: list[_Column]) -> list[Data]:
    return [
        {"heading": heading, "cells": cells}
        for heading, (nominal, *cells) in columns
        if any(cell != nominal for cell in cells)
    ]
