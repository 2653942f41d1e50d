"""Which statement of an answer is judged, and what is set aside."""

from itertools import pairwise

import pytest

from grader import check
from grader.checking import compile_question

SPEED = {"kind": "number", "name": "v", "expected": "12.5 m/s"}
YIELD = {"kind": "number", "name": "eta", "expected": "0.35"}
HEAT = {"kind": "number", "name": "Q", "expected": "-450 J"}
ROOM = {"kind": "number", "name": "T(0)", "expected": "20 °C"}
PITCH = {"kind": "number", "expected": "50 Hz"}
DELAY = {"kind": "number", "name": "t", "expected": "9000 s"}
CIRCUIT = {"E": "V", "R": "ohm", "C": "F", "t": "s"}
TAU = {"tau": {"define": "R*C"}}
DECAY = {"kind": "formula", "name": "u", "expected": "E*exp(-t/(R*C))", "symbols": CIRCUIT}
SHORT = DECAY | {"symbols": CIRCUIT | TAU}
MOTION = {"v_0": "m/s", "a": "m/s^2", "t": "s", "m": "kg", "e": "m", "L": "m", "x": "m"}
GAIN = {"kind": "formula", "name": "v", "expected": "v_0 + a*t", "symbols": MOTION}
ENERGY = {"kind": "formula", "expected": "m*v_0^2/2", "symbols": MOTION}
DRIFT = GAIN | {"expected": "a*t + v_0", "up_to": "constant"}
U = {"u": {"unit": "V", "of": ["t"]}}
CHARGE = {"kind": "equation", "expected": "R*C*diff(u,t) + u = E", "symbols": CIRCUIT | U}
CHARGE_SHORT = CHARGE | {"symbols": CIRCUIT | U | TAU}
LOOP = {"v": "m/s", "g": "m/s^2", "R": "m"}
FAST = {"kind": "inequality", "expected": "v > sqrt(5*g*R)", "symbols": LOOP}
LIMITS = {"x": "m", "a": "m", "b": "m"}
BETWEEN = {"kind": "inequality", "expected": "a < x < b", "symbols": LIMITS}
SMALL = {"kind": "inequality", "expected": "a/b << 1", "symbols": LIMITS}
WATER = {"kind": "reaction", "expected": "2H2 + O2 = 2H2O"}
CELLS = {"kind": "table", "cells": [SPEED, YIELD]}
OPTIONS = {"kind": "choice", "options": ["up", "down", "left"], "expected": "down"}

READ = [
    (GAIN, "v = v0 + at (2)", "ok", ["(2)"]),
    (CHARGE, "RC du/dt + u - E = 0 (12)", "ok", ["(12)"]),
    (SPEED, "v = 12,5 m/s (3)", "ok", ["(3)"]),
    (YIELD, "η = 0,505 ln (2)", "ok", []),
    (YIELD, "η = 0,2475 √ (2)", "ok", []),
    (SPEED, "v = 12,5 m/s", "ok", []),
    (SPEED, "v ≈ 12,5 m/s.", "ok", []),
    (SPEED, "Donc v = 12,5 m/s", "ok", []),
    (SPEED, "t = 2 s ; v = 12,5 m/s ; d = 25 m", "ok", ["t = 2 s", "d = 25 m"]),
    (SPEED, "v = 25 m/s, w = 12,5 m/s", "factor", ["w = 12,5 m/s"]),
    (SPEED, "d = 25 m, w = 12,5 m/s", "ok", ["d = 25 m, w ="]),
    (SPEED, "v = d/t = 25/2 = 12,5 m/s", "ok", ["d/t = 25/2 ="]),
    (SPEED, "v = d/t\n= 12,5 m/s", "ok", ["d/t"]),
    (SPEED, "v = d/t\nA.N. : v = 12,5 m/s", "ok", ["v = d/t", "A.N"]),
    (SPEED, "v = d/t soit 12,5 m/s", "ok", ["v = d/t"]),
    (SPEED, "v = 12,5 m/s soit 45 km/h", "ok", ["soit 45 km/h"]),
    (SPEED, "12,5 m/s (45 km/h)", "ok", ["(45 km/h)"]),
    (SPEED, "12,5 m/s à 20 °C", "ok", ["à 20 °C"]),
    (SPEED, "12,5 m/s à l'équilibre", "ok", ["à l'équilibre"]),
    (SPEED, "12,5 m/s (à t = 3 s)", "ok", ["(à t = 3 s)"]),
    (SPEED, "12,5 m/s (2e loi de Newton)", "ok", ["(2e loi de Newton)"]),
    (SPEED, "v = 12,5 m/s a t = 3 s", "ok", ["a t = 3 s"]),
    (SPEED, "Pour t = 2 s, v = 12,5 m/s", "ok", ["Pour t = 2 s"]),
    (SPEED, "v(0) = 0 et v = 12,5 m/s", "ok", ["v(0) = 0"]),
    (SPEED, "The speed is 12,5 m/s", "ok", ["The speed is"]),
    (SPEED, "On trouve v = 12,5 m/s", "ok", []),
    (SPEED, "v = 12,5 m/s, v > 0", "ok", ["v > 0"]),
    (SPEED, "v = 12,5 m/s ≪ c", "ok", ["≪ c"]),
    (SPEED, "<v> = 12,5 m/s", "ok", ["<v> ="]),
    (SPEED, r"\vec{v}_{1} = 12,5 m/s", "ok", ["vec(v)_1 ="]),
    (SPEED, r"v=12{,}5\,\mathrm{m/s}\text{ pour }t=\frac{1}{2}\,s", "ok", ["pour t=1/2 s"]),
    (SPEED, "12,5 m/s ou 45 km/h", "ok", ["ou 45 km/h"]),
    (YIELD, "η = 1 - 13/20 = 35 % < 1", "ok", ["1 - 13/20 =", "< 1"]),
    (YIELD, "η = 0,35 (soit 35 %)", "ok", ["(soit 35 %)"]),
    (HEAT, "Q = -450 J < 0 (transfert négatif)", "ok", ["< 0 (transfert négatif)"]),
    (HEAT, "Q = 450 J > 0", "sign", ["> 0"]),
    (ROOM, "T(L) = 5 °C et T(0) = 20 °C = 293 K", "ok", ["T(L) = 5 °C", "20 °C ="]),
    (PITCH, "ω = 314 rad/s = 3000 tr/min = 50 Hz", "ok", ["ω = 314 rad/s = 3000 tr/min ="]),
    (DELAY, "t = 2 h et 30 min", "ok", []),
    (DELAY, "t_{1/2} = 2,5 h", "ok", ["t_{1/2} ="]),
    (DECAY, "u = E exp(-t/τ) avec τ = RC", "ok", []),
    (DECAY, "τ = RC donc u(t) = E exp(-t/tau)", "ok", []),
    (DECAY, "On pose k = 1/RC. Alors u = E e^(-kt)", "ok", []),
    (DECAY, "E exp(-x) where x = t/T and T = RC = 2 ms", "ok", ["2 ms"]),
    (DECAY, "u = E exp(-t/τ) (τ = RC)", "ok", []),
    (DECAY, "u = E exp(-t/τ) avec 1/τ = 1/(RC)", "ok", []),
    (DECAY, r"u=Ee^{-t/\tau}\quad\text{avec}\quad\tau=RC", "ok", []),
    (DECAY, r"\tau=RC\\u=Ee^{-\frac{t}{\tau}}", "ok", []),
    (DECAY, "u = E exp(-t/RC) avec E = 5 V, R = 1 kΩ", "ok", ["avec E = 5 V, R = 1 kΩ"]),
    (DECAY, "u = E exp(-t/RC) pour tout t > 0", "ok", ["pour tout t > 0"]),
    (DECAY, "u(0) = E, u(t) = E exp(-t/RC)", "ok", ["u(0) = E"]),
    (DECAY, "u = E exp(-t/RC), i = u/R", "ok", ["i = u/R"]),
    (DECAY, "u = E exp(-t/τ) avec τ = R/C", "not_homogeneous", []),
    (SHORT, "u = E exp(-t/τ) avec τ = 2RC", "wrong", []),
    (SHORT, "u = E exp(-t/τ) avec τ = 2 ms", "ok", ["avec τ = 2 ms"]),
    (SHORT, "u = E exp(-t/τ) ou u = E exp(-t/RC)", "ok", ["u = E exp(-t/τ)"]),
    (SHORT, "u = E exp(-t/τ) ou u = E exp(-2t/RC)", "needs_teacher", ["u = E exp(-t/τ)"]),
    (GAIN, "v = at + v0 at t = 2 s", "ok", ["at t = 2 s"]),
    (GAIN, "v = v0 + at pour x = L", "ok", ["pour x = L"]),
    (GAIN, "v = v0 + at et x = v0 t", "ok", ["et x = v0 t"]),
    (GAIN, "a = (v - v0)/t ⇒ v = v0 + at", "ok", ["a = (v - v0)/t"]),
    (GAIN, "v = v0 + at donc v = 12 m/s", "ok", ["donc v = 12 m/s"]),
    (GAIN, "v = v0 + at avec a = v0/t", "needs_teacher", []),
    (GAIN, "v0 + at (mouvement uniformément accéléré).", "ok", None),
    (DRIFT, "v0 + at + cste", "ok", ["+ cste"]),
    (ENERGY, "p = m v0 donc E_c = p²/2m", "ok", ["donc E_c ="]),
    (ENERGY, "E_c = m v0²/2 ≥ 0", "ok", ["E_c =", "≥ 0"]),
    (CHARGE, "E = Ri + u et i = C du/dt donc RC du/dt + u = E", "ok", None),
    (CHARGE, "E = Ri + u avec i = C du/dt", "ok", []),
    (CHARGE, "du/dt + u/τ = E/τ, τ = RC", "ok", []),
    (CHARGE, "RC du/dt + u = E, u(0) = 0", "ok", ["u(0) = 0"]),
    (CHARGE, "RC du/dt + u = E pour t > 0", "ok", ["pour t > 0"]),
    (CHARGE, "RC du/dt + u = E ⇔ RC du/dt = u", "wrong", ["RC du/dt + u = E"]),
    (CHARGE, "i = C du/dt = (E - u)/R", "ok", ["i ="]),
    (CHARGE, "RC du/dt + u = E ou du/dt = (E - u)/(RC)", "ok", ["RC du/dt + u = E"]),
    (CHARGE_SHORT, "du/dt = (E - u)/τ = (E - u)/(RC)", "ok", ["(E - u)/τ ="]),
    (CHARGE_SHORT, "du/dt = (E + u)/τ = (E - u)/(RC)", "needs_teacher", ["(E + u)/τ ="]),
    (CHARGE_SHORT, "τ du/dt + u = E donc τ = (E - u)/(du/dt)", "ok", None),
    (FAST, "v² > 5gR donc v > v_0 = √(5gR)", "ok", None),
    (FAST, "v > v_c avec v_c = √(5gR)", "ok", []),
    (FAST, "v > √(5gR) = 7 m/s, R > 0", "ok", ["7 m/s, R > 0"]),
    (FAST, "v > √(5gR) > 0", "ok", ["> 0"]),
    (BETWEEN, "x > a et x < b", "ok", None),
    (FAST, "Il faut que v² > 5gR", "ok", []),
    (SPEED, "v = at = 12,5 m/s (3 c.s.)", "ok", ["at =", "(3 c.s.)"]),
    (SPEED, "‖v‖ = 12,5 m/s (sens opposé)", "ok", ["‖v‖ =", "(sens opposé)"]),
    (YIELD, "0 < η < 1, η = 0,35 (no unit)", "ok", ["0 < η < 1", "(no unit)"]),
    (DECAY, "E exp(-t/RC) = w (en V) avec C = εS/d", "ok", ["w (en V) avec C = εS/d"]),
    (CHARGE, "RC du/dt + u = E, du/dt(0) = E/RC, R = 2", "ok", ["du/dt(0) = E/RC, R = 2"]),
    (WATER, "Bilan : 2H2 + O2 -> 2H2O (combustion)", "ok", ["Bilan", "(combustion)"]),
    (WATER, "H2 + O2 = H2O à 25 °C", "unbalanced", ["à 25 °C"]),
    (CELLS, "v = 12,5 m/s à 20 °C ; 0,35", "ok", ["à 20 °C"]),
    (SPEED, "d/t soit 12,5 m/s", "ok", ["d/t"]),
    (DECAY, "u = q/C donc u = E exp(-t/RC)", "ok", ["u = q/C"]),
    (SHORT, "u = E exp(-t/τ) pour τ = t", "ok", ["pour τ = t"]),
    (SMALL, "ε = a/b ≪ 1", "ok", ["ε ="]),
]

REFUSED = [
    (SPEED, "v = 12,5 m/s ou 13 m/s", "ambiguous"),
    (SPEED, "v = 12,5 m/s ; v = 25 m/s", "ambiguous"),
    (SPEED, "v = 12,5 m/s ou t = 3 s", "ambiguous"),
    (SPEED, "v = 12,5 à 14 m/s", "ambiguous"),
    (SPEED, "v = 12, 5 m/s", "ambiguous"),
    (SPEED, "v1 = 12,5 m/s, v2 = 3 m/s", "ambiguous"),
    (SPEED, "v = 12,5 km/h = 12,5 m/s", "ambiguous"),
    (SPEED, "v = 12,5 m/s t = 3 s", "ambiguous"),
    (SPEED, "12,5 m/s (50 km/h)", "ambiguous"),
    (SPEED, "12,5 m/s (ou 15 m/s)", "ambiguous"),
    (SPEED, "12,5 m/s < 15 m/s", "ambiguous"),
    (SPEED, "v = 12,5 m/s, v < 0", "ambiguous"),
    (SPEED, "12 m/s et demi", "ambiguous"),
    (SPEED, "12,5 m/s (fois deux)", "ambiguous"),
    (SPEED, "12,5 m/s ou", "syntax"),
    (SPEED, "v > 12,5 m/s", "wrong_kind"),
    (SPEED, "v = d/t avec w = 12,5 m/s", "wrong_kind"),
    (SPEED, r"v = \foo 12,5 m/s", "syntax"),
    (SPEED, "; ".join(["v = 1 m/s"] * 31), "too_large"),
    (YIELD, "0,35 ≫ 1", "ambiguous"),
    (YIELD, "0,2 = 35 %", "ambiguous"),
    (HEAT, "Q = -450 J > 0", "ambiguous"),
    (HEAT, "Q = -450 J (positif)", "ambiguous"),
    (DECAY, "u = E exp(-t/τ) avec τ = 2 s", "unknown_symbol"),
    (DECAY, "u = E exp(-t/τ) avec τ = RC et τ = 2RC", "ambiguous"),
    (DECAY, "u = E exp(-t/τ) avec τ = RC ou τ = 2RC", "ambiguous"),
    (DECAY, "u = E exp(-x) avec x = 2y et y = x/2", "ambiguous"),
    (DECAY, "u = E exp(-t/RC)\n- E", "ambiguous"),
    (SHORT, "u = E exp(-t/τ) ou u = E exp(t/τ)", "ambiguous"),
    (ENERGY, "m v0²/2 < 0", "ambiguous"),
    (ENERGY, "m v0²/2 > m a L", "ambiguous"),
    (ENERGY, "m v0²/2 (lamda)", "unknown_symbol"),
    (CHARGE, "RC du/dt + u = E ou RC du/dt = E", "ambiguous"),
    (CHARGE, "RC du/dt = E - u = 0", "ambiguous"),
    (CHARGE, "RC du/dt + u = E\n- u", "ambiguous"),
    (FAST, "v > √(5gR) or v < √(gR)", "ambiguous"),
    (SPEED, "v = 12,5, m/s", "wrong_kind"),
    (DECAY, "u = E exp(-t/RC) donc u = q/C", "unknown_symbol"),
    (SPEED, "12,5 m/s, ou pas", "ambiguous"),
    (WATER, "2H2 + O2 = 2H2O ou H2 + O2 = H2O2", "ambiguous"),
    (OPTIONS, "B ou C", "ambiguous"),
    (FAST, "v > √(gR) = √(5gR)", "ambiguous"),
]


@pytest.mark.parametrize(("question", "answer", "code", "remarks"), READ)
def test_what_is_judged_and_what_is_set_aside(question, answer, code, remarks):
    verdict = check(question, answer, "fr")
    assert verdict.code == code, verdict.feedback
    assert list(verdict.remarks) == remarks or (remarks is None and verdict.remarks)
    preview = compile_question(question).preview(answer, "fr")
    assert (preview.read_as, preview.remarks) == (verdict.read_as, verdict.remarks)


@pytest.mark.parametrize(("question", "answer", "code"), REFUSED)
def test_what_is_refused(question, answer, code):
    verdict = check(question, answer, "fr")
    assert (verdict.status, verdict.code) == ("invalid", code), verdict.feedback


def test_two_candidates_are_both_quoted():
    said = check(SPEED, "v = 7 m/s or v = 12.5 m/s").feedback
    assert "“v = 7 m/s” and “v = 12.5 m/s”" in said


def test_definitions_that_double_at_each_step_are_refused():
    names = [f"k_{n}" for n in range(25)]
    steps = [f"{name} = {after} {after}" for name, after in pairwise(names)]
    assert check(DECAY, f"u = E k_0 avec {', '.join(steps)}, k_24 = t/(RC)").code == "too_large"


@pytest.mark.parametrize(
    ("expected", "answer"),
    [
        ("9^(e + ln(1.5))", "957"),
        ("e", "2.718"),
        ("1/(1 - 1/e) m", "158 cm"),
        ("max(2, e) kg", "2.72 kg"),
        ("sin(30°) + e^2", "7.89"),
        ("ln(e + 1)", "ln(1 + e)"),
    ],
)
def test_a_reference_may_be_any_constant(expected, answer):
    assert check({"kind": "number", "expected": expected}, answer).code == "ok"
