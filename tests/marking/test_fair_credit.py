"""What is earned by work done from the student's own earlier answers."""

import pytest

from grader.course.grading.stored_verdict import (
    attempt_from,
    attempt_json,
    reason_from,
    reason_json,
)
from grader.marking.assignment import Item
from grader.marking.copies import mark_exercise
from grader.marking.facts import Answer
from grader.marking.policy import Policy
from tests.support.specs import check, spec

# a = 1.044 m and b = 1.006 m, so that their difference is at the mercy of rounding.
LENGTHS = """
    data: {p: 0.522 m, q: 0.503 m, t: 2 s, w: 1.566 m}
    questions:
      - {id: a, prompt: p, kind: formula+number, expected: a = 2*p}
      - {id: b, prompt: p, kind: number, expected: b = 2*q, in: cm}
      - {id: gap, prompt: p, kind: formula+number, expected: g = a - b}
      - {id: speed, prompt: p, kind: number, expected: v = g/t}
      - {id: same, prompt: p, kind: number, expected: a}
      - {id: pair, prompt: p, each: {kind: number}, cells: [A = 4*p, B = 4*q]}
      - {id: rest, prompt: p, kind: number, expected: A - B}
      - {id: both, prompt: p, each: {kind: number}, cells: [A - B, 3*A, 5*B]}
      - {id: forms, prompt: p, cells: [F = p/t, G = q/t]}
      - {id: sum, prompt: p, kind: formula+number, expected: H = F + 3*G}
"""
COOLING = """
    data: {C: 500 J/K, G: 2 W/K, P: 30 W, T_0: 290 K}
    variables: {t: s, T: {unit: K, of: [t]}, T_f: K}
    questions:
      - {id: ode, prompt: p, kind: equation, expected: "C*diff(T,t) = P - G*(T - T_0)"}
      - {id: tau, prompt: p, kind: formula+number, expected: tau = C/G}
      - {id: T, prompt: p, expected: T = T_0 + P/G*(1 - exp(-t/tau))}
      - {id: late, prompt: p, kind: number, expected: T, at: {t: 2500 s}, in: °C}
      - {id: apart, prompt: p, expected: E = P*C/G}
      - {id: balance, prompt: p, kind: equation, expected: G*(T_f - T_0) + G*T_f = 2*P + G*T_0}
      - {id: end, prompt: p, kind: formula+number, expected: T_f = T_0 + P/G, in: °C}
"""


def last(text, policy=None, **typed):
    """Mark some answers, and return the mark of the last."""
    exercise = spec(text)
    answers = {key.replace("_num", "-num"): [Answer(one)] for key, one in typed.items()}
    marks = mark_exercise(Item(exercise), exercise.draw(None), answers, policy or Policy())
    return marks[list(answers)[-1]]


@pytest.mark.parametrize(
    ("typed", "score", "rounded", "carried"),
    [
        ({"a_num": "1.04 m", "gap_num": "3.4 cm"}, 1, ("a-num",), ()),
        ({"a_num": "1.04 m", "b": "101 cm", "gap_num": "3 cm"}, 1, ("a-num", "b"), ()),
        ({"a_num": "1.04 m", "b": "101 cm", "gap_num": "3.4 cm"}, 1, ("a-num",), ()),
        ({"a_num": "1.04 m", "b": "101 cm", "gap_num": "3.8 cm"}, 1, (), ()),
        ({"b": "101", "gap_num": "3.4 cm"}, 1, ("b",), ()),
        ({"a_num": "1.04 m", "gap_num": "0.034"}, 0.5, ("a-num",), ()),
        ({"a_num": "1.04 m", "gap_num": "3.4 cm", "speed": "1.7 cm/s"}, 1, ("gap-num",), ()),
        ({"a_num": "1.04 m", "speed": "1.7 cm/s"}, 1, ("a-num",), ()),
        ({"pair": "2.09 m ; 2.01 m", "rest": "8 cm"}, 1, ("pair",), ()),
        ({"pair": "2.09 m ; 2.01 m", "both": "8 cm ; 6.26 m ; 10.06 m"}, 1, ("pair",), ()),
        # The student never wrote this rounding, or did not work rightly from it.
        ({"a_num": "1.044 m", "gap_num": "3.4 cm"}, 0, (), ()),
        ({"gap_num": "3.4 cm"}, 0, (), ()),
        ({"a_num": "1.04 m", "gap_num": "3 cm"}, 0, (), ()),
        # One earlier answer is wrong, and only that one is an error.
        ({"a_num": "1.04 m", "b": "0.96 m", "gap_num": "8 cm"}, 0.5, (), ("b",)),
        ({"a_num": "1.1 m", "gap_num": "9.4 cm"}, 0.5, (), ("a-num",)),
    ],
)
def test_work_from_an_accepted_rounding_is_right(typed, score, rounded, carried):
    marked = last(LENGTHS, **typed)
    assert (marked.score, marked.reason.rounded, marked.carried) == (score, rounded, carried)


def test_rounding_is_no_error_whatever_the_policy_and_the_mark_says_so():
    marked = last(LENGTHS, Policy(carried_errors=0), a_num="1.04 m", gap_num="3.4 cm")
    assert (marked.verdict.status, marked.verdict.code, marked.shown.group) == ("correct", "ok", "")
    assert "question a (value) of this exercise, as you rounded it" in marked.verdict.feedback
    assert marked.reason.say("en") == (
        "It is worked out rightly from the rounded answer to question a (value)."
    )
    assert "réponse arrondie à la question a (A.N.)" in marked.reason.say("fr")
    assert reason_from(reason_json(marked.reason)) == marked.reason
    assert attempt_from(attempt_json(marked.shown), marked.shown.answer).rounded == ("a-num",)


@pytest.mark.parametrize(
    ("typed", "score"),
    [
        ({"a": "q", "a_num": "0.503 m"}, 0),
        ({"a": "-q", "a_num": "-50.3 cm"}, 0),
        ({"a": "q*p/p", "a_num": "0.503 m"}, 0),
        ({"a": "1.0001 q", "a_num": "0.503 m"}, 0),
        ({"gap": "a", "gap_num": "1.044 m"}, 0),
        ({"a_num": "7 m", "gap": "a", "gap_num": "7 m"}, 0),
        ({"a_num": "0.503 m", "same": "0.503 m"}, 0),
        ({"a": "q", "same": "0.503 m"}, 0),
        # Here there is work: it lands on the datum w by chance, or is what the question asks.
        ({"a": "3p", "a_num": "1.566 m"}, 0.5),
        ({"a_num": "7 m", "same": "7 m"}, 0.5),
        ({"gap": "q", "speed": "0.2515 m/s"}, 0.5),
    ],
)
def test_copying_earns_no_carried_credit(typed, score):
    marked = last(LENGTHS, **typed)
    assert (marked.score, bool(marked.carried)) == (score, bool(score))


def test_nor_does_a_numeral_given_as_the_formula():
    ratio = """
        data: {p: 2 m, q: 5 m}
        questions: [{id: r, prompt: p, kind: formula+number, expected: r = p/q}]
    """
    assert last(ratio, r="1/2", r_num="0.5").score == 0
    assert last(ratio, r="p/p", r_num="1").score == 0
    assert last(ratio, r="q/p", r_num="2.5").score == 0.5


@pytest.mark.parametrize(
    ("typed", "score"),
    [
        ({"pair": "3 m ; 2.012 m", "rest": "0.988 m"}, 0.5),
        ({"pair": "3 m ; 1 m", "rest": "2 m"}, 0.5),
        ({"pair": "3 m ; ", "rest": "0.988 m"}, 0.5),
        ({"pair": "3 s ; 2.012 m", "rest": "0.988 m"}, 0),
        ({"pair": "3 m ; 2.012 m", "rest": "1.5 m"}, 0),
        ({"pair": "3 m ; 2.012 m", "both": "0.988 m ; 9 m ; 10.06 m"}, 2 / 3),
        ({"pair": "3 m ; 2.012 m", "both": "0.988 m ; 6.264 m ; 1 m"}, 0.5),
        ({"forms": "2p/t ; q/t", "sum": "(2p + 3q)/t"}, 0.5),
        ({"forms": "p/t ; 2q/t", "sum": "(2p + 3q)/t"}, 0),
        ({"forms": "2p/t ; q/t", "sum_num": "1.277 m/s"}, 0.5),
    ],
)
def test_errors_are_carried_out_of_a_tables_cells(typed, score):
    marked = last(LENGTHS, **typed)
    assert marked.score == pytest.approx(score)
    assert marked.carried == ((next(iter(typed)),) if score else ())


SIGN = "C dT/dt = -P - G(T - T_0)"
DOUBLE = "dT/dt + 2G(T - T_0)/C = P/C"


@pytest.mark.parametrize(
    ("typed", "carried"),
    [
        ({"ode": SIGN, "T": "T_0 - (P/G)(1 - exp(-t/τ))"}, ("ode",)),
        ({"ode": SIGN, "late": "1.85 °C"}, ("ode",)),
        ({"ode": DOUBLE, "tau": "C/(2G)"}, ("ode",)),
        ({"ode": DOUBLE, "tau": "C/(2G)", "tau_num": "125 s"}, ("tau",)),
        ({"ode": DOUBLE, "T": "T_0 + P(1 - exp(-2Gt/C))/(2G)"}, ("ode",)),
        ({"ode": DOUBLE, "T": "T_0 + P(1 - exp(-t/τ))/(2G)"}, ("ode",)),
        ({"balance": "G(T_f - T_0) + G T_f = 2P", "end": "T_0/2 + P/G"}, ("balance",)),
        ({"balance": "G(T_f - T_0) = 3P", "end_num": "335 K"}, ("balance",)),
        # It solves another equation, misses the initial value, or owes nothing to the equation.
        ({"ode": SIGN, "T": "T_0 + 2P(1 - exp(-t/τ))/G"}, ()),
        ({"ode": SIGN, "T": "T_0 - P/G"}, ()),
        ({"ode": SIGN, "apart": "-P C/G"}, ()),
        ({"ode": "dT/dt = P", "T": "T_0 + P t/C"}, ()),
        ({"balance": "T_f = T_0", "end": "T_0"}, ()),
    ],
)
def test_errors_are_carried_out_of_equations(typed, carried):
    marked = last(COOLING, **typed)
    assert (marked.carried, marked.score) == (carried, 0.5 if carried else 0)


def pendulum(angle):
    return spec(f"""
        data: {{v: 1 m/s, g: 9.8 m/s^2, l: 2 m, alpha: "{angle}"}}
        questions:
          - {{id: a, prompt: p, kind: inequality, expected: v^2 < g*l*cos(alpha)}}
          - {{id: b, prompt: p, kind: inequality, expected: alpha < acos(v^2/(g*l))}}
          - {{id: c, prompt: p, expected: l*cos(alpha)}}
    """).draw(None)


@pytest.mark.parametrize(
    ("angle", "question", "answer", "status"),
    [
        ("30 ° from 10 to 60", "a", "α < arccos(v²/(g l))", "correct"),
        ("30 ° from 10 to 60", "b", "v² < g l cos α", "correct"),
        ("30 ° from 10 to 60", "a", "α > arccos(v²/(g l))", "incorrect"),
        ("30 ° from 10 to 60", "a", "α < arcsin(v²/(g l))", "incorrect"),
        ("30 ° from 0 to 90", "c", "l sqrt(1 - sin(α)^2)", "correct"),
        ("0.5 rad", "c", "l sqrt(1 - sin(α)^2)", "correct"),
        ("-30 ° from -60 to -10", "c", "l sqrt(1 - sin(α)^2)", "correct"),
        ("120 ° from 100 to 170", "c", "-l sqrt(1 - sin(α)^2)", "correct"),
        ("120 ° from 100 to 170", "c", "l sqrt(1 - sin(α)^2)", "incorrect"),
        ("30 ° from 10 to 120", "c", "l sqrt(1 - sin(α)^2)", "incorrect"),
        ("30 ° from 10 to 60", "c", "l sin(α)", "incorrect"),
    ],
)
def test_an_angle_is_taken_to_lie_in_its_quadrant(angle, question, answer, status):
    assert check(pendulum(angle), question, answer).status == status
