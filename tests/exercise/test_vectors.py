"""Vectors in a spec: their keys, their hints, and the errors that they carry."""

import pytest

from grader.checking import compile_question
from grader.exercise import lint, parse_exercise
from grader.exercise.linting.soundness import lint_text

SPEC = """
title: A charge in a field
language: en
statement: A charge `q` has the velocity `v` in the field `B`, on axes `u_x`, `u_y`, `u_z`.
data:
  q: 2 mC from 1 to 9 by 1
  v_0: 30 m/s from 10 to 90 by 1
  B_0: 0.5 T
  alpha: 30 °
basis: [u_x, u_y, u_z]
define:
  v: v_0*(cos(alpha)*u_x + sin(alpha)*u_y)
  B: B_0*u_z
questions:
  - {kind: vector, prompt: Give `F`., expected: F = q*v ∧ B, form: components}
  - {kind: vector, each: number, prompt: Calculate it., expected: F, in: mN}
  - {kind: formula+number, prompt: Give its size along `u_x`., expected: "X = dot(F, u_x)"}
  - {kind: number, prompt: Give `norm(F)`., expected: norm(F)}
  - {kind: vector, prompt: Double it., expected: G = 2*F}
"""


@pytest.fixture(scope="module")
def variant():
    return parse_exercise(SPEC, "charge.yaml").draw(None)


def test_it_passes_lint():
    assert lint(parse_exercise(SPEC, "charge.yaml"), variants=2) == []


@pytest.mark.parametrize(
    ("question", "answer", "code"),
    [
        ("1", "q v0 B0 (sin α u_x - cos α u_y)", "ok"),
        ("1", "q v ∧ B", "form"),
        ("2", "(15 ; -26 ; 0) mN", "ok"),
        ("3", "q v0 B0 sin α", "ok"),
        ("3", "F·u_x", "ok"),
        ("3-num", "15 mN", "ok"),
        ("4", "30 mN", "ok"),
        ("5", "2q v ∧ B", "ok"),
    ],
)
def test_its_answers(variant, question, answer, code):
    assert variant.checker(question).check(answer).code == code


def test_the_hint_shows_the_whole_basis(variant):
    field = variant.page("en").questions[0].field
    assert field.name_latex == r"\vec{F}"
    assert [latex for _, latex in field.symbols][-3:] == [rf"\vec{{u}}_{{{a}}}" for a in "xyz"]


@pytest.mark.parametrize(
    ("question", "answer"),
    [("2", "(-45 ; 78 ; 0) mN"), ("3", "-3q v0 B0 sin α"), ("4", "90 mN"), ("5", "6q B ∧ v")],
)
def test_a_wrong_vector_is_carried_forward(variant, question, answer):
    earlier = {"1": variant.checker("1").meaning("3q B ∧ v")}
    (carried,) = variant.follow_all(question, earlier)
    assert compile_question(carried.question).check(answer).code == "ok"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("q*v ∧ B", "q*v*B", "Two vectors are multiplied"),
        ("q*v ∧ B", "q*v_0*B_0", "This is a scalar"),
        ("expected: norm(F)", "expected: F", "this is a vector"),
        ("each: number", "each: table", "holds formulas or numbers"),
        ("[u_x, u_y, u_z]", "[u_x, q]", "A basis has two or three"),
    ],
)
def test_lint_names_the_fault(old, new, said):
    assert any(said in problem.message for problem in lint_text(SPEC.replace(old, new), "a.yaml"))


def test_a_true_line_between_vectors_is_never_a_false_step():
    spec = SPEC + '  - {id: Y, prompt: Show `Y`., expected: "Y = dot(F, u_y)", working: optional}\n'
    checker = parse_exercise(spec, "charge.yaml").draw(None).checker("Y")
    assert checker.check("F·u_y").code == "ok"
    assert checker.check("Y = F·u_y\nY = -q v0 B0 cos α").status in ("correct", "invalid")
