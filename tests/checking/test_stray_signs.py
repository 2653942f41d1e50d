"""A message quotes the sign that was typed, not the one it is read as."""

import pytest

from grader import check
from grader.exercise.algebra.formulas import Names, read
from grader.exercise.spec.problems import Fault

FORMULA = {"kind": "formula", "expected": "a*b_1", "symbols": {"a": "1", "b_1": "1"}}
NUMBER = {"kind": "number", "expected": "3 m"}


@pytest.mark.parametrize(
    ("question", "answer", "sign"),
    [
        (FORMULA, "(a;b_1)", ";"),
        (FORMULA, "a*(a;b_1)", ";"),
        (FORMULA, "(a,b_1)", ","),
        (FORMULA, "(a{,}b_1)", "{,}"),
        (FORMULA, "(a；b_1)", "；"),
        (FORMULA, "b^{2;a}_1", ";"),
        (FORMULA, "a*（b_1", "（"),
        (FORMULA, r"a\lbrace b_1", r"\lbrace"),
        (FORMULA, r"a\rvert", r"\rvert"),
        (FORMULA, r"a\to b_1", r"\to"),
        (FORMULA, "’a", "’"),
        (FORMULA, "a\x01", "U+0001"),
        (NUMBER, "(3;5) m", ";"),
        (NUMBER, "3 m×÷s", "÷"),
        (NUMBER, "3 m/×s", "×"),
    ],
)
def test_an_answer(question, answer, sign):
    assert f"“{sign}”" in check(question, answer).feedback
    assert f"{sign}" in check(question, answer, lang="fr").feedback.partition("«")[2][:10]


@pytest.mark.parametrize(("text", "sign"), [("a;a", ";"), ("a = a ≈ a", "≈"), ("a < a =< a", "=<")])
def test_a_formula_in_a_spec(text, sign):
    with pytest.raises(Fault, match=f"“{sign}” has no meaning"):
        read(text, Names({"a": 1}, {}))
