"""Choices, tables, reactions and texts."""

import pytest

from grader import check
from grader.checking import compile_question, join_cells, split_cells

ONE = {
    "kind": "choice",
    "options": ["En série", "En parallèle", "Ni l’un ni l’autre"],
    "expected": "B",
}
SEVERAL = {"kind": "choice", "options": ["h", "λ", "S", "e"], "expected": "A, C"}
TABLE = {
    "kind": "table",
    "cells": [
        {"label": "T", "kind": "number", "expected": "20.5 °C"},
        {"kind": "formula", "expected": "max(a, b)", "symbols": {"a": "m", "b": "m"}},
    ],
}
BURNING = {"kind": "reaction", "expected": "2 H2(g) + O2(g) = 2 H2O(l)"}
IONS = {"kind": "reaction", "expected": "Fe^3+ + 3 OH^- = Fe(OH)3"}


@pytest.mark.parametrize(
    ("question", "answer", "code", "score"),
    [
        (ONE, "b", "ok", 1),
        (ONE, "(B)", "ok", 1),
        (ONE, "réponse B", "ok", 1),
        (ONE, "en parallele", "ok", 1),
        (ONE, "B. En parallèle", "ok", 1),
        (ONE, "A. En parallèle", "syntax", 0),
        (ONE, "A", "wrong", 0),
        (ONE, "D", "syntax", 0),
        (ONE, "A, B", "wrong_kind", 0),
        (ONE, "", "empty", 0),
        (ONE, "pas B", "syntax", 0),
        (SEVERAL, "C et A", "ok", 1),
        (SEVERAL, "AC", "ok", 1),
        (SEVERAL, "h;S", "ok", 1),
        (SEVERAL, "A", "wrong", 0),
        (SEVERAL, "A B C D", "wrong", 0),
        (TABLE, "20,5 °C ; max(a;b)", "ok", 1),
        (TABLE, "293,65 K\nmax(b,a)", "ok", 1),
        (TABLE, "20,5 °C ; a", "wrong_cells", 0.5),
        (TABLE, "20,5 ; ", "wrong_cells", 0.25),
        (TABLE, "3 K ; a", "wrong_cells", 0),
        (TABLE, "20,5 °C", "syntax", 0),
        (TABLE, " ; ", "empty", 0),
        (TABLE, "20,5 °C ; z", "unknown_symbol", 0),
        (BURNING, "O₂(g) + 2H₂(g) → 2H₂O(ℓ)", "ok", 1),
        (BURNING, "H2(g) + 1/2 O2(g) -> H2O(l)", "ok", 1),
        (BURNING, r"H_2(g)+\frac{1}{2}O_{2(g)} \to H_2O_{(liq)}", "ok", 1),
        (BURNING, "H2(g) + O2(g) = H2O(l)", "unbalanced", 0),
        (BURNING, "2H2 + O2 = 2H2O", "states", 0),
        (BURNING, "2H2(g) + O2(g) = 2H2O(g)", "states", 0),
        (BURNING, "H2(g) + O2(g) = H2O2(l)", "wrong_species", 0),
        (BURNING, "2H2O(l) = 2H2(g) + O2(g)", "reversed", 0),
        (BURNING, "2H2(g) + O2(g)", "wrong_kind", 0),
        (BURNING, "2H2(g) + 02(g) = 2H2O(l)", "syntax", 0),
        (BURNING, "Xx = H2", "unknown_symbol", 0),
        (BURNING | {"exact": True}, "H2(g) + 0,5 O2(g) = H2O(l)", "factor", 0),
        (IONS, "Fe³⁺(aq) + 3HO⁻(aq) ⇌ Fe(OH)₃(s)", "ok", 1),
        (IONS, "Fe3+ + 3OH- = Fe(OH)3", "ok", 1),
        (IONS, "Fe2+ + 3OH- = Fe(OH)3", "wrong_species", 0),
    ],
)
def test_verdict(question, answer, code, score):
    verdict = check(question, answer, "fr")
    assert (verdict.code, verdict.score) == (code, score)


def test_a_text_goes_to_the_teacher_even_when_it_is_the_model_answer():
    verdict = check({"kind": "text", "expected": "Ice insulates."}, "Ice insulates.")
    assert (verdict.status, verdict.code, verdict.needs_teacher) == (
        "invalid",
        "needs_teacher",
        True,
    )
    assert "insulates" not in verdict.feedback


def test_an_unreadable_cell_tells_nothing_of_the_others():
    right, wrong = (check(TABLE, f"{value} °C ; z") for value in ("20.5", "99"))
    assert (right.feedback, right.score, right.cells) == (wrong.feedback, wrong.score, wrong.cells)


@pytest.mark.parametrize(
    "cells", [["1", "2"], ["", "2", ""], ["a;b", "c"], ["(a", "b)"], ['["x"]', ""]]
)
def test_cells_survive_being_joined(cells):
    assert split_cells(join_cells(cells)) == cells


def test_a_preview_is_the_same_for_right_and_wrong():
    cell = TABLE["cells"][1]
    one, other = (compile_question(cell | {"expected": e}) for e in ("a + b", "a - b"))
    assert one.preview("a+b") == other.preview("a+b")
    assert one.preview("a+b").read_as == "a + b"
    assert "never closed" in one.preview("(a+b").problem


@pytest.mark.parametrize(
    ("expected", "equal", "different"),
    [
        ("a*b", ["a(a+b)", "a² + ba"], "a(a-b)"),
        ("a = b", ["a = 2b", "b - a/2 = 0"], "a = 3b"),
        ("a < b", ["a < 2b", "b/a > 1/2"], "a > 2b"),
        ("a*b", ["0", "(a+b)² - a² - 2ab - b²"], "a²"),
    ],
)
def test_equal_answers_share_a_key(expected, equal, different):
    kind = "equation" if "=" in expected else "inequality" if "<" in expected else "formula"
    question = compile_question(
        {"kind": kind, "expected": expected, "symbols": {"a": "m", "b": "m"}}
    )
    first, second, third = (question.meaning(answer).key for answer in (*equal, different))
    assert first == second != third


@pytest.mark.parametrize(
    ("options", "answer", "code"),
    [
        (["Yes, they agree", "No, they do not"], "yes.", "ok"),
        (["Yes, they agree", "No, they do not"], "No", "wrong"),
        (["Oui, car a > b", "Oui, car a < b", "Non"], "Oui", "syntax"),
        (["No change", "A rise"], "No", "syntax"),
    ],
)
def test_yes_or_no_picks_the_only_option_that_begins_so(options, answer, code):
    assert check({"kind": "choice", "options": options, "expected": "A"}, answer).code == code


@pytest.mark.parametrize(
    ("expected", "answer", "code"),
    [
        ("AH + H2O = A^- + H3O^+", "HCOOH + H2O = HCOO- + H3O+", "needs_teacher"),
        ("AH + H2O = A^- + H3O^+", "NH3 + H2O = NH4+ + HO-", "wrong_species"),
        ("AH + H2O = A^- + H3O^+", "HCOOH + H2O = CH3COO- + H3O+", "wrong_species"),
        ("HCOOH = HCOO^- + H^+", "HCO2H = HCO2- + H+", "ok"),
        ("C2H4 + H2O = CH3CH2OH", "C2H4 + H2O = CH3OCH3", "needs_teacher"),
    ],
)
def test_a_species_written_another_way(expected, answer, code):
    assert check({"kind": "reaction", "expected": expected}, answer).code == code
