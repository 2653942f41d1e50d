"""The tag that follows a label in a blank workbook's header: `Q1.2 [plane-wall.2 3fa9c07b]`.

It names the question without the help of a record, and lasts through CSV and ODS.
"""

import re
from collections import defaultdict
from collections.abc import Iterable

from grader.marking.assignment import Assignment, Slot
from grader.marking.numbering import PrintedQuestion, follow, questions_of

_TAG = re.compile(r"\[(?P<key>[^\[\]]{1,200}\.[^\[\]\s]{1,60}) (?P<sign>[0-9a-f]{5,8})\]")


def tagged(slot: Slot, assignment: Assignment) -> str:
    """Return a question's label and tag."""
    questions = questions_of(assignment.item(slot.item).exercise)
    sign = next(question.sign for question in questions if question.id == slot.question)
    return f"{slot.label} [{slot.key} {sign}]"


def read_tags(texts: Iterable[str], assignment: Assignment) -> dict[str, Slot | None]:
    """Return the question of each text that has a tag; None if that question is gone."""
    slots: dict[str, Slot | None] = {}
    printed: dict[str, dict[str, PrintedQuestion]] = defaultdict(dict)
    for text in texts:
        if tag := _TAG.search(text):
            slots[text] = None
            owners = [
                item.key for item in assignment.items if tag["key"].startswith(f"{item.key}.")
            ]
            if key := max(owners, key=len, default=""):
                question = tag["key"].removeprefix(f"{key}.")
                printed[key][text] = PrintedQuestion(question, question, tag["sign"])
    for key, questions in printed.items():
        today = follow(list(dict.fromkeys(questions.values())), assignment.item(key).exercise)
        for text, asked in questions.items():
            if asked in today:
                slots[text] = assignment.slot(f"{key}.{today[asked]}")
    return slots
