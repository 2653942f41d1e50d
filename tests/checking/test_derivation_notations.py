"""Integrals, limits, and letters that a student means in another sense than the question."""

import pytest

from grader.checking import compile_question
from grader.checking.derivation.solver import System

PIPE = {
    "kind": "derivation",
    "expected": "R = ln(b/a)/(2*pi*lambda*L)",
    "symbols": {"a": "m", "b": "m", "L": "m", "r": "m", "lambda": "W/(m*K)", "R": "K/W"}
    | {"T_1": "K", "T_2": "K", "T": {"unit": "K", "of": ["r"]}}
    | {"Phi": {"unit": "W", "domain": "real"}},
    "laws": ["Phi = -2*pi*r*L*lambda*diff(T,r)", "T(a) = T_1", "T(b) = T_2", "T_1 - T_2 = R*Phi"],
    "solution": ["T = T_1 + (T_2 - T_1)*ln(r/a)/ln(b/a)"],
}
COOLING = {
    "kind": "derivation",
    "expected": "T = T_0 + (T_i - T_0)*exp(-t/tau)",
    "symbols": {"T_0": "K", "T_i": "K", "tau": "s", "t": "s", "T": {"unit": "K", "of": ["t"]}},
    "laws": ["tau*diff(T,t) = T_0 - T", "T(0) = T_i"],
}
TUBE = {
    "kind": "derivation",
    "expected": "D_m*c*diff(T,x) = -2*pi*a*h*(T - T_0)",
    "symbols": {"D_m": "kg/s", "c": "J/(kg*K)", "a": "m", "h": "W/(m^2*K)", "T_0": "K", "x": "m"}
    | {"T": {"unit": "K", "of": ["x"]}, "q": {"unit": "W/m^2", "of": ["x"], "domain": "real"}},
    "laws": ["D_m*c*diff(T,x) = -2*pi*a*q", "q = h*(T - T_0)"],
}


def statuses(question, answer):
    return " ".join(step.status for step in compile_question(question).check(answer).steps)


@pytest.mark.parametrize(
    ("question", "answer", "found"),
    [
        (PIPE, "∫_{T_1}^{T_2} dT = -Φ/(2πλL) ∫_a^b dr/r", "true"),
        (PIPE, "∫_{T_1}^{T_2} dT = Φ/(2πλL) ∫_a^b dr/r", "false"),
        (PIPE, "∫_T1^T dT = -∫_a^r Φ dr/(2πλL r)", "true"),
        (PIPE, r"R = \int\limits_{a}^{b} \frac{\mathrm{d}r}{2\pi\lambda L r}", "true"),
        (PIPE, "R = ∫_{r=a}^{r=b} dr/(2π λ L r) = ln(b/a)/(2π λ L)", "true true"),
        (PIPE, "T_2 = ∫_a^b dT/dr dr + T_1", "true"),
        (PIPE, "∫_a^b (r^2 - 2 a r) dr = (b^3 - a^3)/3 - a (b^2 - a^2)", "true"),
        (PIPE, "∫_a^b dr/r^2 = 1/b - 1/a", "false"),
        (PIPE, "∫_0^a cos(r/L) dr = L sin(a/L)", "true"),
        (PIPE, "∫_0^a sin(r/L) dr + ∫_0^a dr/√(r/L) = L - L cos(a/L) + 2√(a L)", "true"),
        (PIPE, "G = ∫_a^b dr/r\nR = G/(2π λ L)", "definition true"),
        (COOLING, "∫_{T_i}^{T} dT/(T - T_0) = -∫_0^t dt/τ", "true"),
        (COOLING, "∫_0^t exp(-t/τ) dt = τ (1 - exp(-t/τ))", "true"),
        (COOLING, "lim_{t→∞} T = T_0", "true"),
        (COOLING, r"\lim_{t \to +\infty} T(t) = T_0", "true"),
        (COOLING, "lim_{t→∞} T = T_i", "undecided"),
    ],
)
def test_a_definite_integral_or_a_limit_at_infinity_is_judged(question, answer, found):
    assert statuses(question, answer) == found


@pytest.mark.parametrize(
    ("question", "answer", "reason"),
    [
        (PIPE, "∫dT = -Φ/(2πλL) ∫dr/r", "An integral"),
        (PIPE, "∫_a^b dT = -Φ/(2πλL) ∫_a^b dr/r", "An integral"),
        (PIPE, "R = ∫_a^b du/(2π λ L u ln(u/a))\n= ln(b/a)/(2π λ L)", "An integral"),
        (PIPE, r"\Phi = \iint j dS", "An integral"),
        (PIPE, "∫_a^b r exp(r/L) dr = L^2", "An integral"),
        (COOLING, "τ (T - T_i) = ∫_0^t (T_0 - T) dt", "An integral"),
        (COOLING, "∫_0^∞ exp(-t/τ) dt = τ", "An integral"),
        (COOLING, "lim_{t→0} T = T_i", "A limit"),
        (TUBE, "D_m (h(x+dx) - h(x)) = -2π a q dx", "A letter"),
        (TUBE, "D_m h(x) = D_m h(0) - 2π a q x", "A letter"),
        (TUBE, "D_m dh/dx = -2π a q", "A letter"),
        (PIPE, "L vec a = L vec b + vec r", "could not be checked"),
        (PIPE, "L a⃗ = L b⃗ + r⃗", "could not be checked"),
        (TUBE, "h = c T", "A letter"),
        (TUBE, "δP = D_m (h(x+dx) - h(x))\n2π a q dx + δP = 0", "could not be checked"),
    ],
)
def test_what_cannot_be_judged_goes_to_the_teacher_with_its_reason(question, answer, reason):
    verdict = compile_question(question).check(answer)
    assert (verdict.code, verdict.first_false) == ("needs_teacher", None)
    assert reason in verdict.feedback


@pytest.mark.parametrize("answer", ["q = -h(T - T_0)", "q = h T", "q = h a (T - T_0)", "h = q T"])
def test_a_slip_with_the_same_letter_is_still_false(answer):
    assert statuses(TUBE, answer) == "false"


def test_an_integral_is_shown_as_read_and_is_not_yet_the_result():
    verdict = compile_question(PIPE).check("R = ∫_a^b dr/(2π λ L r)")
    assert verdict.code == "unfinished"
    assert verdict.read_as.startswith(r"R = \int_{a}^{b} \frac{1}{")


def test_a_definition_may_hold_a_name_that_no_statement_does():
    assert statuses(PIPE, "Q = Φ dt") == "definition"


ICE = {
    "kind": "derivation",
    "expected": "e = sqrt(2*D*t)",
    "symbols": {"D": "m^2/s", "t": "s", "e": {"unit": "m", "of": ["t"]}},
    "laws": ["e*diff(e,t) = D"],
    "solution": ["e = sqrt(2*D*t)"],
}


@pytest.mark.parametrize(
    ("answer", "found"),
    [("e(0) = 0", "true"), ("e^2 - e(0)^2 = 2 D t", "true"), ("e'(0) = 0", "undecided")],
)
def test_a_closed_form_has_a_value_where_its_slope_has_none(answer, found):
    assert statuses(ICE, answer) == found


def test_the_laws_are_solved_once_and_a_substituted_slip_solves_nothing(monkeypatch):
    question = compile_question(COOLING | {"shown": True})
    general = "T = T_0 + A exp(-t/τ)\nT(0) = T_i\n"
    question.check(general)
    monkeypatch.setattr(System, "solve", None)
    assert question.check(general + "A = T_i - T_0").code == "ok"
    steps = question.check(general + "A = T_i\nT = T_0 + T_i exp(-t/τ)").steps
    assert [step.status for step in steps[2:]] == ["false", "follows"]
