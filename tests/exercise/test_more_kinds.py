"""Sets, measurements and the less usual numbers and formulas, from a spec to carried errors."""

import pytest

from grader.checking import compile_question
from grader.exercise import lint, parse_exercise

SPEC = """
title: An oscillator
language: en
statement: A mass `m` on a spring `k` has the energy `E`.
data:
  m: 200 g from 100 to 900 by 10
  k: 5 N/m from 2 to 9 by 1
  E: 0.1 J
questions:
  - {id: w, prompt: Give `omega`., expected: omega = sqrt(k/m)}
  - id: set
    kind: set
    prompt: Give the turning points `x`.
    expected: x = ±sqrt(2*E/m)/omega
    mistakes: [{answer: ±sqrt(E/k), feedback: Mind the half.}]
  - {id: values, kind: set, each: number, prompt: Values., expected: 0 m; sqrt(2*E/m)/omega, in: cm}
  - {id: T, kind: measurement, prompt: Give `T`., expected: T = 2*pi/omega, uncertainty: 0.1/omega}
  - {id: f, kind: number, prompt: Give the frequency., expected: 1/T}
  - {id: phase, kind: number, prompt: Its phase., expected: -atan(omega*T), in: °, modulo: 360 °}
  - {id: log, kind: number, prompt: Give its logarithm., expected: log10(omega*T), scale: log}
"""


@pytest.fixture(scope="module")
def variant():
    return parse_exercise(SPEC, "spring.yaml").draw(None)


def test_it_passes_lint():
    assert lint(parse_exercise(SPEC, "spring.yaml"), variants=3) == []


@pytest.mark.parametrize(
    ("question", "answer", "code"),
    [
        ("set", "±√(2E/k)", "ok"),
        ("set", "±√(E/k)", "known_mistake"),
        ("values", "0 and 20 cm", "ok"),
        ("T", "(1.26 ± 0.02) s", "ok"),
        ("T", "1.26 s", "uncertainty_missing"),
        ("phase", "279°", "ok"),
        ("log", "0.84", "ok"),
    ],
)
def test_its_answers(variant, question, answer, code):
    assert variant.checker(question).check(answer).code == code


@pytest.mark.parametrize(
    ("source", "wrong", "question", "answer"),
    [
        ("w", "2√(k/m)", "set", "±√(E/(2k))"),
        ("w", "2√(k/m)", "values", "0 m; 0.1 m"),
        ("w", "2√(k/m)", "T", "(0.63 ± 0.01) s"),
        ("T", "(2.00 ± 0.02) s", "f", "0.5 Hz"),
    ],
)
def test_errors_are_carried(variant, source, wrong, question, answer):
    carried = variant.follow(question, {source: variant.checker(source).meaning(wrong)})
    assert compile_question(carried.question).check(answer).code == "ok"
