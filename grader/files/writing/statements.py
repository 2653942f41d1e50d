"""The parts of an exercise that the sheets, the key and the corrected copies all print."""

from collections.abc import Sequence
from string import ascii_uppercase
from typing import Any

from grader.exercise import Asked, Field, Page, Solution
from grader.exercise.display.page import Figure
from grader.files.writing import prose
from grader.files.writing.maths import Node
from grader.files.writing.typeset import Figures
from grader.files.writing.words import worth
from grader.language import Lang, Text
from grader.marking.assignment import Assignment, Item, Slot

Data = dict[str, Any]

_EXERCISE = Text("Exercise {number}", "Exercice {number}")


def slots_of(assignment: Assignment, item: Item) -> list[Slot]:
    """Return the questions of one exercise, labelled as in the whole assignment."""
    return [slot for slot in assignment.slots if slot.item == item.key]


def exercise_heading(assignment: Assignment, item: Item, lang: Lang) -> Data:
    """Return the number, title and points. A lone exercise has no number."""
    number = assignment.numbers[item.key]
    title = item.exercise.title(lang)
    alone = number is None
    return {
        "number": "" if alone else _EXERCISE.say(lang, number=number),
        "title": "" if alone and title == assignment.title else prose.sentence(title, lang),
        "points": worth(sum(slot.points for slot in slots_of(assignment, item)), lang),
    }


def data_lines(page: Page, lang: Lang) -> list[Data]:
    """Return the student's values, each with what it stands for."""
    return [
        {"value": prose.maths(line.latex), "label": prose.line(line.label, lang)}
        for line in page.data
    ]


def question(slot: Slot, asked: Asked, lang: Lang, figures: Figures) -> Data:
    """Return the label, the prompt, the options of a choice, and what the answer is written in."""
    return {
        "label": slot.written(lang),
        "points": worth(slot.points, lang),
        "prompt": illustrated(asked.prompt, asked.figures, lang, figures),
        "options": options(asked.field, lang),
        "widget": asked.field.widget,
        "numeric": asked.field.traits.is_numeric,
    }


def illustrated(text: str, shown: Sequence[Figure], lang: Lang, figures: Figures) -> Node:
    """Return a statement or a prompt, with these figures under it."""
    if not shown:
        return prose.blocks(text, lang)
    drawings = [[figures.add(one.svg), one.alt, prose.line(one.caption, lang)] for one in shown]
    return ["run", [prose.blocks(text, lang), ["figures", drawings]]]


def recalled(page: Page, lang: Lang, figures: Figures) -> Node:
    """Return what a key or a corrected copy keeps of a statement: its readings and its figures."""
    return illustrated(page.readings, page.figures, lang, figures)


def options(field: Field, lang: Lang) -> list[Data]:
    """Return the options of a choice, lettered as the student must answer."""
    return [
        {"letter": letter, "text": prose.line(option, lang)}
        for letter, option in zip(ascii_uppercase, field.options, strict=False)
    ]


def solution(worked: Solution, lang: Lang, figures: Figures) -> Data:
    """Return a worked solution and its plots."""
    return {
        "text": prose.blocks(worked.markdown, lang),
        "plots": [
            {"file": figures.add(plot.svg()), "caption": prose.sentence(plot.caption, lang)}
            for plot in worked.plots
        ],
    }
