"""What a student's sheet says. It is built from `Variant.page`, which holds no answer."""

import hashlib
from functools import lru_cache

from grader.exercise import Asked, Exercise, Field
from grader.exercise.display.whole_texts import working_advice
from grader.files.writing import prose, statements
from grader.files.writing.statements import Data
from grader.files.writing.typeset import Figures
from grader.files.writing.words import VARIANT, printed_name
from grader.language import Lang, Text
from grader.marking.assignment import Assignment, Item, Slot
from grader.marking.handout import Sheet, variant_to_show

# The height in millimetres of the frame for a derivation, by whether it needs the working.
WORKING_ROOM = {True: 90, False: 45}
BRIEF_PROMPT = 200
"""Characters up to which a prompt shares its lines with the box for a number."""

_UNCERTAIN = Text("value ± uncertainty, and unit", "valeur ± incertitude, et unité")
_WORDS = {
    "variant": VARIANT,
    "data": Text("Your data", "Vos données"),
    "symbols": Text("in terms of", "en fonction de"),
    "notation": Text("symbols for the working:", "notations du calcul :"),
    "one": Text("Tick one box.", "Cochez une seule case."),
    "several": Text("Tick one or more boxes.", "Cochez une ou plusieurs cases."),
    "value": Text("value", "valeur"),
    "power": Text("if any", "si besoin"),
    "unit": Text("unit", "unité"),
    "in_boxes": Text(
        "On paper, write inside the boxes, and keep the four corner codes clean.",
        "Sur papier, écrivez dans les cadres, et laissez intacts les codes des quatre coins.",
    ),
    "answer_page": Text("Answer page", "Feuille de réponses"),
    "use_answer_page": Text(
        "Work on your own paper, and copy your results to the answer page, at the end.",
        "Rédigez sur votre copie, et reportez vos résultats sur la feuille de réponses, à la fin.",
    ),
    "own_paper": Text("On your own paper.", "Sur votre copie."),
    "extra": Text("Extra page", "Page supplémentaire"),
    "extra_advice": Text(
        "If you need more room, go on here. Give the number of each question.",
        "Si la place vous manque, continuez ici. Indiquez le numéro de chaque question.",
    ),
    "cells": Text(
        "To type it on one line, go row by row, with a semicolon between cells.",
        "À saisir sur une ligne, dans l'ordre de lecture, avec un point-virgule entre les cases.",
    ),
    "points": Text(
        "To type it, list points of your curve from left to right, in the units of the axes: "
        "x\u00a0y;\u00a0x\u00a0y;\u00a0… About ten for a curved stretch.",
        "Pour la saisir, listez des points de votre courbe de gauche à droite, dans les unités des "
        "axes : x\u00a0y\u00a0;\u00a0x\u00a0y\u00a0;\u00a0… Une dizaine pour une portion courbe.",
    ),
    "advice": Text(
        "The values on this sheet are your own: hand in the variant code with your answers. "
        "Give every numerical result with its unit.",
        "Les valeurs de ce sujet vous sont propres : rendez le code de la variante avec vos "
        "réponses. Donnez chaque résultat numérique avec son unité.",
    ),
}


def sheet_data(assignment: Assignment, sheet: Sheet, lang: Lang, figures: Figures) -> Data:
    """Return what sheet.typ prints for one student."""
    return {
        "lang": lang,
        "title": prose.sentence(assignment.title, lang),
        "instructions": prose.blocks(assignment.instructions, lang),
        "words": {key: prose.sentence(text.say(lang), lang) for key, text in _WORDS.items()},
        "name": printed_name(sheet.student, lang),
        "group": prose.sentence(sheet.student.group, lang),
        "code": sheet.code,
        "exercises": [
            _exercise(assignment, item, sheet, lang, figures) for item in assignment.items
        ],
    }


@lru_cache(maxsize=256)
def forms_of(exercise: Exercise) -> dict[str, str]:
    """Return, by question, a digest of what gives its boxes their meaning."""

    def form(field: Field) -> object:
        cells = [(cell.label, form(cell)) for cell in field.cells]
        return field.kind, field.options, field.rows, field.columns, cells

    page = exercise.draw(None).page(min(exercise.languages))
    return {
        asked.id: hashlib.sha256(ascii(form(asked.field)).encode()).hexdigest()[:8]
        for asked in page.questions
    }


def _exercise(
    assignment: Assignment, item: Item, sheet: Sheet, lang: Lang, figures: Figures
) -> Data:
    page = variant_to_show(assignment, item, sheet).page(lang)
    asked = {question.id: question for question in page.questions}
    # A lone figure with no caption may stand beside the data.
    lone = page.figures[0] if len(page.figures) == 1 and not page.figures[0].caption else None
    return {
        "heading": statements.exercise_heading(assignment, item, lang),
        "statement": statements.illustrated(
            page.statement, () if lone else page.figures, lang, figures
        ),
        "diagram": lone and {"file": figures.add(lone.svg), "alt": lone.alt},
        "data": statements.data_lines(page, lang),
        "questions": [
            _question(slot, asked[slot.question], lang, figures)
            for slot in statements.slots_of(assignment, item)
        ],
    }


def _question(slot: Slot, asked: Asked, lang: Lang, figures: Figures) -> Data:
    axes = asked.field.axes
    return statements.question(slot, asked, lang, figures) | {
        "key": slot.key,
        "field": _field(asked.field, lang),
        "axes": axes and {"file": figures.add(axes.svg()), "alt": axes.describe()},
        "brief": len(asked.prompt) <= BRIEF_PROMPT
        and "$$" not in asked.prompt
        and not asked.figures,
    }


def _field(field: Field, lang: Lang, cell: int = 0) -> Data:
    return {
        "kind": field.kind,
        "cell": cell,
        # A number's three boxes have no room for an uncertainty: a measurement gets one frame.
        "numeric": field.traits.is_numeric and not field.has_two_parts,
        "hint": prose.sentence(_UNCERTAIN.say(lang), lang) if field.kind == "measurement" else "",
        "label": prose.line(field.label, lang),
        "name": prose.maths(f"{field.name_latex} =") if field.name_latex else None,
        "symbols": [prose.maths(latex) for _, latex in field.symbols],
        "options": statements.options(field, lang),
        "multiple": field.multiple,
        "advice": prose.line(working_advice(field, lang), lang),
        "frame": field.frame,
        "room": WORKING_ROOM[field.needs_working],
        "cells": [_field(each, lang, place) for place, each in enumerate(field.cells)],
        "rows": [prose.line(heading, lang) for heading in field.rows],
        "columns": [prose.line(heading, lang) for heading in field.columns],
    }
