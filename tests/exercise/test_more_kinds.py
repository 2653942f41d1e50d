"""Sets, measurements and the less usual numbers and formulas, from a spec to carried errors."""

import pytest

from grader.checking import compile_question
from grader.exercise import lint, parse_exercise

SPEC = """
title: An oscillator
language: en
statement: A mass `m` on a spring `k` has the energy `E`, at a time `t`, in a bath at `[A]_0/c°`.
data:
  m: 200 g from 100 to 900 by 10
  k: 5 N/m from 2 to 9 by 1
  E: 0.1 J
  "[A]_0": 2 mol/L
  c°: 1 mol/L
variables: {t: s}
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
  - {id: kick, prompt: Give `F`., expected: F = k*t if t < 1/omega; 0 if 1/omega < t < 2/omega}
  - {id: when, kind: inequality, prompt: "When?", expected: 1/omega < t <= 3/omega, strict: true}
  - {id: Z, kind: number, complex: true, prompt: Give `Z`., expected: Z = k/omega + 2*j*m*omega}
  - {id: Q, kind: formula+number, prompt: Give `Q`., expected: "Q = ([A]_0/c°)^2"}
  - {id: form, prompt: Give `r`., expected: r = (k + m*omega^2)/k, form: single_fraction}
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
        ("kick", "kt if ωt < 1, 0 otherwise", "ok"),
        ("when", "ωt ∈ ]1; 3]", "ok"),
        ("Z", "(1 + 2j) kg/s", "ok"),
        ("Q", "[A]₀²/(c°)²", "ok"),
        ("Q-num", "4", "ok"),
        ("form", "1 + mω²/k", "form"),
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
        ("w", "2√(k/m)", "kick", "kt if 2t < √(m/k), 0 otherwise"),
        ("w", "2√(k/m)", "Z", "(0.5 + 4j) kg/s"),
        ("T", "(2.00 ± 0.02) s", "f", "0.5 Hz"),
    ],
)
def test_errors_are_carried(variant, source, wrong, question, answer):
    carried = variant.follow(question, {source: variant.checker(source).meaning(wrong)})
    assert compile_question(carried.question).check(answer).code == "ok"


def test_a_number_in_two_parts_gets_a_whole_line_on_paper(variant):
    assert [variant.field(one, "en").has_two_parts for one in ("T", "Z", "f")] == [
        True,
        True,
        False,
    ]
