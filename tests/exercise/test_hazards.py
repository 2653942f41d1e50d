"""Specs that load, and would mark wrongly or leave a student without a variant."""

import pytest

from grader.exercise import lint, lint_text, parse_exercise
from grader.exercise.linting.soundness import hazards
from tests.support.specs import check, spec

CART = """\
title: A cart
statement: A cart at `x` has a speed `v` and a charge `q` at the time `t`.
data:
  m: 2.0 kg from 1.0 to 9.0
  m_2: 4.0 kg from 3.0 to 9.0
  F: 12 N from 5 to 40
  h: 0.5 kg/s from 0.1 to 2.0
  theta: 30 ° from 30 to 90 by 30
  w: 3 m/s from 1 to 9
  c: 3.00e8 m/s
  n: 40
{}
variables: {{t: s, x: m, v: m/s, q: {{unit: C, of: x}}, y: {{unit: m, of: t}}}}
questions:
  - {{prompt: p, {}}}
"""


def cart(question, datum=""):
    return CART.format(f"  {datum}", question)


def number(expected, datum="", more=""):
    return cart(f'kind: number, expected: "{expected}"{more}', datum)


def equation(expected, datum=""):
    return cart(f'kind: equation, expected: "{expected}"', datum)


@pytest.mark.parametrize(
    ("text", "severity", "said"),
    [
        (equation("m*dv/dt + h*v = F"), "error", 'write "v: {unit: m/s, of: t}"'),
        (equation("diff(m*v,t) + h*v = F"), "error", 'write "v: {unit: m/s, of: t}"'),
        (equation("m*diff(w,t) + h*w = F"), "error", "A datum is a constant"),
        (equation("diff(q,t) = h*q/m"), "error", "of: [x, t]"),
        (equation("m*dv/dt + h*v = F", "d: 1 m"), "error", "derivative"),
        (cart("expected: 'F - m*diff(x,t,2)'"), "error", "its derivative is zero"),
        (number("F/cos(theta)"), "warning", "zero but for rounding"),
        (number("F*tan(3*theta)"), "error", "zero but for rounding"),
        (number("m*c^2*(1/sqrt(1 - (9*w)^2/c^2) - 1)"), "error", "mostly rounding error"),
        (number("F*(sin(theta)^2 + cos(theta)^2 - 1)"), "warning", "in every variant"),
        (number("m_3 = m_2 - m"), "warning", '"m_3" comes out negative'),
        (number("m_3 = -m"), "warning", "nominal data"),
        (number("disc_area((m_2 - m)*w/h)"), "warning", 'a negative "radius"'),
        (number("20*log(m_2/m)"), "warning", '"log" is the natural'),
        (cart("expected: 'm*log(n)'"), "warning", "log10"),
        (number("F*sin(2*n)"), "warning", 'write "40°"'),
        (number("F*sin(45)"), "warning", 'write "45°"'),
        (number("theta*180/pi", more=", in: °"), "warning", "degrees twice"),
        (number("6 N/kg"), "warning", '"F/m"'),
        (number("7.3 J"), "warning", "although the data vary"),
        (number("F", more=", tolerance: 100%"), "warning", "0 is a right answer"),
        (number("F", "T_0: 25 C"), "warning", "coulombs"),
        (number("F", "M: 2 kg from 100 to 500"), "warning", "start at 100 kg"),
        (cart("expected: H = 1.8 m"), "warning", "kind: number"),
        (cart("expected: 2*3.14*m/h"), "warning", '"pi"'),
        (number("F", more=", solution: '{sqrt(m_2/m - 0.5)}'"), "error", "has no value"),
        (number("m*C*dT", "dT: 5 °C\n  C: 4 J/(g*K)"), "warning", "as 278.15 K"),
        (number("m*C*T", "T: 5 °C\n  C: 4 J/(g*K)"), "warning", 'write "5 K"'),
        (number("T + U", "T: 20 °C\n  U: 5 °C", ", in: °C"), "warning", '"U" looks like a diff'),
        (number("F", "U: {value: 9 °F, label: rise}"), "warning", 'write "5 K"'),
        (number("100*(1 - m/m_2)", more=", in: '%'"), "warning", '"100" looks like a conv'),
        (number("m*1000", more=", in: g"), "warning", '"1000" looks like a conversion'),
        (number("F * 10^(-3)", more=", in: kN"), "warning", '"10^(-3)" looks like'),
        (number("m*u/3.6", "u: 90 km/h"), "warning", '"km/h"'),
        (number("N/60", "N: 3000 tr/min"), "warning", '"60" looks like'),
        (number("2*pi*N", "N: 3000 tr/min"), "warning", '"2*pi" looks like'),
        (number("h/m/(2*pi)", more=", in: tr/s"), "warning", '"2*pi" looks like'),
        (number("F", "M: {value: 2 g, formula: 1e3*m}"), "warning", '"1e3" looks like'),
        (number("F").replace("`t`.", "`t`. Tank # 2 is used."), "warning", '"# 2 is used."'),
        (cart("options: [2, 4, 1,5, 16], expected: 1"), "warning", 'comma of "1,5"'),
        (cart("options: [f(a, b), g], expected: 1"), "warning", "makes two items"),
        (cart("options: [2, 4, 16], expected: 2"), "warning", 'option "4", and not "2"'),
        (cart("options: [3 m, 1 m], expected: 1"), "warning", "is a rank here"),
    ],
    ids=range(43),
)
def test_lint_and_the_teacher_are_told(text, severity, said):
    problems = lint_text(text, "cart.yaml", 1)
    [problem, *_] = [p for p in problems if p.severity == severity and said in str(p)]
    assert problem.message.fr != problem.message
    assert problem in hazards(spec_of(text))


def spec_of(text):
    return parse_exercise(text, "cart.yaml")


@pytest.mark.parametrize(
    "text",
    [
        equation("m*diff(y,t,2) + h*diff(y,t) = F"),
        cart("expected: 'diff(F*x^2,x)'"),
        number("20*log10(m_2/m) + ln(m/m_2) + log2(n)", more=", tolerance: 0.1"),
        number("F*cos(theta)"),
        number("F*sin(n*pi/180)"),
        number("Delta_m = m_2 - m"),
        number("m_3 = m_2 - m", more=", variables: {m_3: {unit: kg, domain: real}}"),
        number("F - F", more=", tolerance: 0.1 N"),
        number("m*C*(T - U)", "T: 50 °C\n  U: 5 °C\n  C: 4 J/(g*K)"),
        number("m*r*T", "T: 5 °C\n  r: 287 J/(kg*K)"),
        number("m*(T + U)/2", "T: 50 °C\n  U: 5 °C"),
        number("2*pi*m/N", "N: 3000 tr/min"),
        number("1000*m"),
        number("k*m", more=", in: g, let: {k: 1000}"),
        number("F").replace("`t`.", "`t`. # To reword").replace("A cart\n", "A cart  # 2\n"),
        cart("options: [1,2,3], expected: 2"),
        cart("options: [4, '1,5', {text: 2, right: true}]"),
    ],
    ids=range(17),
)
def test_what_is_meant_raises_no_doubt(text):
    assert hazards(spec_of(text)) == ()


@pytest.mark.parametrize(
    ("expected", "key"),
    [
        ("F*cos(a)", "0 N"),
        ("F*sin(2*a)", "0 N"),
        ("F*sqrt(cos(a))", "0 N"),
        ("F*(p + q - r)", "0 N"),
        ("F*ln((p + q)/r)", "0 N"),
        ("F*((T_1 - T_2)/dT - 1)", "0 N"),
        ("F*floor(r/p)", "30.0 N"),
        ("F*sin(a/10^20)", "1.570796e-19 N"),
        ("F*((1 + p/10^6) - 1)", "1.00e-6 N"),
    ],
)
def test_a_residue_is_zero_and_a_small_value_is_kept(expected, key):
    data = "{F: 10 N, a: 90 °, p: 0.1, q: 0.2, r: 0.3, T_1: 20.3 °C, T_2: 20.1 °C, dT: 0.2 K}"
    exercise = spec(
        f"data: {data}\nquestions: [{{prompt: p, kind: number, expected: '{expected}'}}]"
    )
    assert exercise.draw(None).question("1")["expected"] == key
    assert check(exercise.draw(None), "1", key).status == "correct"


def test_a_division_by_a_residue_is_never_drawn_but_a_stored_one_opens():
    exercise = spec_of(number("F/cos(theta)"))
    assert {exercise.draw(str(n)).data["theta"] for n in range(40)} == {"30 °", "60 °"}
    assert exercise.variant(exercise.draw("1").values | {"theta": "90 °"}).page("en").questions


def test_a_choice_takes_a_residue_for_zero():
    options = "[{text: a, right: cos(theta) > 0}, {text: b, right: cos(theta) = 0}]"
    exercise = spec_of(cart(f"shuffle: false, options: {options}"))
    upright = exercise.variant(exercise.draw("1").values | {"theta": "90 °"})
    assert upright.question("1")["expected"] == "B"


def test_every_seed_has_a_variant_if_lint_found_one(monkeypatch):
    monkeypatch.setattr("grader.exercise.compiling.sampling.MAX_TRIES", 20)
    exercise = spec("""
        data: {a: 20 g from 10 to 49, b: 20 g from 10 to 49}
        constraints: a = b
        questions: [{prompt: p, kind: number, expected: a + b}]
    """)
    assert not [problem for problem in lint(exercise) if problem.severity == "error"]
    drawn = [exercise.draw(str(seed)).data for seed in range(200)]
    assert all(data["a"] == data["b"] for data in drawn)
    assert len({data["a"] for data in drawn}) > 30


def test_a_spec_may_have_all_its_data_and_all_its_results():
    data = ", ".join(f"k_{n}: {n + 1} m" for n in range(40))
    asked = "".join(f"- {{prompt: p, expected: r_{n} = {n + 2}*k_{n}}}\n" for n in range(30))
    exercise = spec(f"data: {{{data}}}\nquestions:\n{asked}- {{prompt: p, expected: r_0 + r_29}}")
    for answer in ("r_0 + r_29", "2 k_0 + 31 k_29"):
        assert check(exercise.draw(None), "31", answer).status == "correct"
