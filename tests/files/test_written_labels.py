"""Papers print labels as a teacher would, and files may use either spelling."""

import pytest

from grader.exercise import parse_exercise
from grader.files.reading.questions import match_questions, named_slot
from grader.files.writing.press import Press
from grader.marking.assignment import Assignment, Item
from tests.support.papers import sheets_of, text_of

SPEC = """\
title: A rod
language: en
statement: A rod has a length `L`.
show_symbols: false
data: {L: 2 m}
questions:
  - {id: 5b, prompt: Give a third., expected: L/3}
  - {id: 5b1, prompt: Give a half., kind: formula+number, expected: L/2}
  - {id: 6, prompt: Give a fifth., expected: L/5, show_symbols: true}
"""
ROD = parse_exercise(SPEC, "rod.yaml")
DM = Assignment("DM", (Item(ROD), Item(ROD, key="other")))


def test_a_sheet_prints_labels_in_words_and_only_the_hints_asked_for():
    text = text_of(Press().sheets_pdf(DM, sheets_of(DM)[:1], "en"))
    assert "Q1.5.b.1(value)" in text
    assert "-num" not in text
    assert text.count("intermsof") == 2


def test_hidden_symbols_are_still_read():
    variant = ROD.draw(None)
    assert [bool(variant.field(part.id, "en").symbols) for part in ROD.parts] == [0, 0, 0, 1]
    assert variant.checker("5b").check("L/3").status == "correct"


@pytest.mark.parametrize(
    ("header", "question"),
    [
        ("Q1.5b1-num", "5b1-num"),
        ("Q1.5.b.1 (value)", "5b1-num"),
        ("Q1.5.b.1 (A.N.) Calculer", "5b1-num"),
        ("1.5.b.1 AN", "5b1-num"),
        ("Q1.5b1 (A.N.)", "5b1-num"),
        ("Q1.5.b.1", "5b1"),
        ("Q1.5.b.1 value of a half", "5b1"),
        ("Q1.5b1", "5b1"),
        ("Q1.5b", "5b"),
        ("Q1.6 (value)", "6"),
    ],
)
def test_a_header_may_be_copied_from_any_sheet(header, question):
    assert match_questions([header], DM)[header].slot.key == f"rod.{question}"


def test_a_printed_label_names_its_question():
    assert named_slot("Q2.5.b.1 (A.N.)", DM).key == "other.5b1-num"
