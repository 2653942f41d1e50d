"""The sheet that a student works from. It is built from `Variant.page`, which holds no answer."""

from collections.abc import Sequence

from grader.exercise import Field
from grader.files.writing import prose, statements
from grader.files.writing.statements import Data
from grader.files.writing.typeset import Figures, typeset
from grader.files.writing.words import VARIANT, printed_name
from grader.language import Lang, Text
from grader.marking.assignment import Assignment, Item
from grader.marking.handout import Sheet, variant_of

_WORDS = {
    "variant": VARIANT,
    "data": Text("Your data", "Vos données"),
    "symbols": Text("In terms of", "En fonction de"),
    "one": Text("One answer: give its letter.", "Une seule réponse : donnez sa lettre."),
    "several": Text(
        "One or more answers: give their letters.",
        "Une ou plusieurs réponses : donnez leurs lettres.",
    ),
    "cells": Text(
        "To type it on one line, go row by row, with a semicolon between cells.",
        "À saisir sur une ligne, dans l'ordre de lecture, avec un point-virgule entre les cases.",
    ),
    "advice": Text(
        "The values on this sheet are your own: hand in the variant code with your answers. "
        "Give every numerical result with its unit.",
        "Les valeurs de ce sujet vous sont propres : rendez le code de la variante avec vos "
        "réponses. Donnez chaque résultat numérique avec son unité.",
    ),
}


def sheets_pdf(assignment: Assignment, sheets: Sequence[Sheet], lang: Lang) -> bytes:
    """Typeset one sheet or several, each starting on an odd page for two-sided printing."""
    figures = Figures()
    document = {
        "lang": lang,
        "title": prose.sentence(assignment.title, lang),
        "instructions": prose.blocks(assignment.instructions, lang),
        "words": {key: prose.sentence(text.say(lang), lang) for key, text in _WORDS.items()},
        "sheets": [
            {
                "name": printed_name(sheet.student, lang),
                "group": prose.sentence(sheet.student.group, lang),
                "code": sheet.code,
                "exercises": [
                    _exercise(assignment, item, sheet, lang, figures) for item in assignment.items
                ],
            }
            for sheet in sheets
        ],
    }
    return typeset("sheets.typ", document, figures)


def _exercise(
    assignment: Assignment, item: Item, sheet: Sheet, lang: Lang, figures: Figures
) -> Data:
    page = variant_of(item, sheet).page(lang)
    asked = {question.id: question for question in page.questions}
    return {
        "heading": statements.exercise_heading(assignment, item, lang),
        "statement": prose.blocks(page.statement, lang),
        "diagram": page.diagram and {"file": figures.add(page.diagram), "alt": page.diagram_alt},
        "data": statements.data_lines(page, lang),
        "questions": [
            statements.question(slot, asked[slot.question], lang)
            | {"field": _field(asked[slot.question].field, lang)}
            for slot in statements.slots_of(assignment, item)
        ],
    }


def _field(field: Field, lang: Lang) -> Data:
    return {
        "kind": field.kind,
        "label": prose.line(field.label, lang),
        "name": prose.maths(f"{field.name_latex} =") if field.name_latex else None,
        "symbols": [prose.maths(latex) for _, latex in field.symbols],
        "options": statements.options(field, lang),
        "multiple": field.multiple,
        "cells": [_field(cell, lang) for cell in field.cells],
        "rows": [prose.line(heading, lang) for heading in field.rows],
        "columns": [prose.line(heading, lang) for heading in field.columns],
    }
