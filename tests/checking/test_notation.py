"""Everyday notation: derivatives, marked names, units and uncertainties."""

import random
from fractions import Fraction

import pytest

from grader import check
from grader.checking import compile_question
from grader.notation.errors import NotationError
from grader.notation.quantity import read_quantity
from grader.notation.uncertainty import last_place

FIELD = {
    **{"x": "m", "L": "m", "t": "s", "k": "K/m", "tau": "s"},
    "T": {"unit": "K", "of": ["x", "t"]},
    "z_1": {"unit": "m", "of": ["t"]},
    "e": {"unit": "m", "of": ["t"]},
}
MARKED = {
    **{"c": "mol/L", "c_0": "mol/L", "u": "m/s", "u_bar": "m/s", "v": "m/s", "m_dot": "kg/s"},
    **{"omega_0": "1/s", "epsilon_r": "1", "C_vm": "1", "K": "1", "P°": "Pa", "hbar": "J*s"},
    "Z": {"domain": "complex"},
}


def rows(*groups):
    return pytest.mark.parametrize(
        ("expected", "answer", "code"),
        [
            (expected, answer, code)
            for expected, code, answers in groups
            for answer in answers.split(" | ")
        ],
    )


@rows(
    ("diff(T,x) = k", "ok", "∂T/∂x(x,t) = k | (∂T/∂x)_t = k | (∂T/∂x)(x,t) = k | ∂ ln T/∂x = k/T"),
    ("diff(T,x) = k", "ok", "∂T/∂x(L + x) = k(L + x) | ∂T/∂x*(L) = kL"),
    ("diff(T,x) = k", "needs_teacher", "∂T/∂x(L,t) = k | ∂T/∂x(0) = k | ∂T/∂x(-L/2) = k"),
    ("diff(T,x) = k", "syntax", "(∂T/∂x)_L = k | (∂T/∂x)_x = k | (dT/dx)_t = k | (kL)_t = ∂T/∂x"),
    ("dT/dx(L,t) = k", "ok", r"\frac{\partial T}{\partial x}\left(L,t\right) = k | ∂T/∂x(L) = k"),
    ("dT/dx(L,t) = k", "wrong", "∂T/∂x(L,t) = -k"),
    ("dT/dx(L,t) = k", "needs_teacher", "∂T/∂x(0,t) = k | ∂T/∂x = k"),
    ("dT/dx(L) = dT/dx(0)", "ok", "∂T/∂x(0,t) - ∂T/∂x(L,t) = 0"),
    ("diff(z_1,t,2) = diff(e,t)/tau", "ok", r"\ddot{z}_1 = ė/τ | z̈₁(t) = \dot e(t)/τ"),
    ("diff(z_1,t) = L/tau", "needs_teacher", r"z1'(0) = L/τ | \dot{z}_1(τ) = L/τ"),
)
def test_derivatives(expected, answer, code):
    assert check({"kind": "equation", "expected": expected, "symbols": FIELD}, answer).code == code


@rows(
    ("c/c_0", "ok", r"c/c^0 | c/c⁰ | c/c^{0} | c/c^\circ"),
    ("K*P°", "ok", r"K P° | K P^0 | Κ P^\circ"),
    ("K", "unknown_symbol", "K^0 | K K⁰"),
    ("sqrt(K)", "ok", "K^0.5 | K^{0.5}"),
    ("u_bar", "ok", r"\bar u | \overline{u} | ū | ⟨u⟩ | \left\langle u\right\rangle"),
    ("u", "swapped_symbols", "ū"),
    ("v", "unknown_symbol", r"\bar{v} | v̄ | ⟨v⟩ | ⟨v²⟩/v"),
    ("abs(Z)^2", "ok", r"Z\bar{Z} | Z Z̄"),
    ("m_dot*hbar", "ok", r"ṁ ħ | \dot{m}\hbar"),
    ("omega_0*epsilon_r*C_vm", "ok", "w0 eps_r C_{v_{m}} | w_0 epsr Cvm"),
    ("log10(K)", "ok", r"\log10\left(K\right) | \log 10\left(K\right)"),
    ("exp(-K)", "ok", r"exp^(-K) | \exp^{-K} | exp^-K"),
    ("exp(2*K)", "ok", "exp^2(K) | exp²K"),
    ("sin(K)^2", "syntax", "sin² + K | sin^2 - K | sin²-K | sin + K | K. + 1 | K.-K | K * + K"),
)
def test_names_and_functions(expected, answer, code):
    assert check({"kind": "formula", "expected": expected, "symbols": MARKED}, answer).code == code


def test_j_and_h_bar_are_shown_as_typed():
    question = compile_question({"kind": "formula", "expected": "i*hbar", "symbols": MARKED})
    assert question.check("jħ").read_as == r"\mathrm{j} \hbar"
    assert question.check("iħ").read_as == r"\mathrm{i} \hbar"
    assert question.identity("jħ") == question.identity("iħ")


@rows(
    ("v << u", "ok", "v² ≪ u² | u³/v³ ≫ 1 | √(v/u) ≪ 1"),
    ("v << u", "wrong", "u² ≪ v² | v² ≪ 2u² | v² ≪ u·u_bar | 1 ≪ 2"),
)
def test_a_positive_power_of_a_small_ratio(expected, answer, code):
    question = {"kind": "inequality", "expected": expected, "symbols": MARKED}
    assert check(question, answer).code == code


@rows(
    ("2.4e8 m/s", "ok", "0,8c | 0,8 c | 4/5 c"),
    ("2 kg", "unknown_unit", "2c | 2e | 2 décades"),
    ("-3.2e-19 C", "ok", "-2e | -2 e"),
    ("3.6e-30 C*m", "ok", "1,08 D | 1,08 debye"),
    ("4 m^-1", "ok", "4 D"),
    ("0.25 °", "ok", "15′ | 15' | 900″ | 900''"),
    ("90 s", "ok", "1'30'' | 1,5′ | 1,5 mins"),
    ("-40 dB", "ok", "-40 dB/décade | -40 dB par décade | -40 dB/dec"),
    ("18 °C", "ok", "18° | 18 degrés | 18 C° | 64,4 F°"),
    ("291 K", "celsius_kelvin", "291°"),
    ("900 J/(kg*K)", "ok", "900 J/(kg·C°) | 900 J/kg/°"),
    ("5 m/s", "ok", "18 kms/h | 5 m s -1"),
    ("5 m", "syntax", "5 m - 1 | 5 m - cm"),
    ("3 N", "wrong_dimension", "3 Ns"),
    ("3 kg*s", "ok", "3 kgs"),
    ("0.03 A", "ok", "3e^-2 A | 3e^{-2} A | 3E^-2 A | 3,0e⁻² A"),
    ("3*e^-2", "needs_teacher", "3e^-2"),
    ("3e^-2", "ok", "3*e^-2 | 3 exp(-2)"),
    ("52 W", "ok", "52 ± 4 W | 52 +- 4 W | 52 + - 4 W | 52(4) W | 52 (± 4) W | 52 W ± 8 %"),
    ("48 W", "wrong", "52 +- 4 W | 52 W +/- 4 W | 13(1) W"),
    ("48 W", "ok", "52 + -4 W | 3(4)^2 W"),
    ("48 W", "needs_teacher", "6(8) W"),
    ("52 W", "syntax", "±52 W | 52 ± | 52 W ± 4 s | 52 ± -4 W | 52 ± 4 ± 1 W | (7 ± 1)^2 W"),
    ("1.5e-3 m", "ok", "1,5 ± 0,2e-3 m"),
    ("1.5 m", "needs_teacher", "1,5 ± 0,2e-3 m"),
    ("0.35", "ok", "35 ± 2 % | (35 ± 2) % | 0,35 ± 2 %"),
)
def test_numbers(expected, answer, code):
    assert check({"kind": "number", "expected": expected}, answer, "fr").code == code


def test_the_acre_is_the_international_one():
    assert read_quantity("1 acre").unit.factor == Fraction("4046.8564224")


@pytest.mark.parametrize(
    ("text", "value", "size", "places", "figures"),
    [
        ("(1.620 ± 0.015) m", "1.62", "0.015", ("0.001", "0.001"), 2),
        ("1.62 +/- 0.020 m", "1.62", "0.02", ("0.01", "0.001"), 2),
        ("1.62 m ± 3 cm", "1.62", "0.03", ("0.01", "1"), 1),
        ("1.620(15) m", "1.62", "0.015", ("0.001", "0.001"), 2),
        ("1.62(0.03) m", "1.62", "0.03", ("0.01", "0.01"), 1),
        ("-1.62(3)e3 mm", "-1620", "30", ("10", "10"), 1),
        (r"\left(1.62\pm0.03\right)\times10^{3}\ \mathrm{mm}", "1620", "30", ("10", "10"), 1),
        ("1.6 m ± 0.5 %", "1.6", "0.008", ("0.1", "0.1"), 1),
        ("20.5 °C ± 0.5 K", "20.5", "0.5", ("0.1", "0.1"), 1),
    ],
)
def test_an_uncertainty_is_kept_with_its_digits(text, value, size, places, figures):
    read = read_quantity(text)
    spread = read.uncertainty
    assert (read.value, spread.size) == (Fraction(value), Fraction(size))
    assert (last_place(read), last_place(spread.typed)) == tuple(map(Fraction, places))
    assert (spread.typed.figures[1], spread.relative) == (figures, "%" in text)


PIECES = "a b θ 2 3 . · * / ^ ² ( ) sin cos^2 √ e^ exp^ ln x + + - -".split()


def test_no_sign_of_a_formula_is_dropped():
    """Every minus is shown, and so is every plus that does not stand where a term begins."""
    symbols = dict.fromkeys(("a", "b", "theta"), "1")
    question = compile_question({"kind": "formula", "expected": "a", "symbols": symbols})
    rng, read = random.Random(0), 0
    for _ in range(6000):
        pieces = rng.choices(PIECES, k=rng.randint(3, 7))
        pairs = list(zip(["(", *pieces], pieces, strict=False))
        text = "".join(piece + rng.choice(("", " ")) for piece in pieces)
        if any(before in "+-" and piece in "+-" for before, piece in pairs):
            continue  # two signs make one
        if not (shown := question.preview(text).read_as):
            continue
        read += 1
        plus = sum(piece == "+" and before[-1] not in "(^" for before, piece in pairs)
        assert (shown.count("+"), shown.count("-")) == (plus, text.count("-")), text
    assert read > 150


def test_no_sign_of_a_quantity_is_dropped():
    """Turning one minus into a plus changes what is read, or makes the text unreadable."""

    def meaning(text):
        try:
            read = read_quantity(text)
        except NotationError:
            return None
        return read.value, read.unit.parts, read.uncertainty

    rng, compared = random.Random(0), 0
    for _ in range(4000):
        pieces = ["7", *rng.choices("3 1 m s kg / . ^ e ± ( )".split(), k=rng.randint(1, 4))]
        place = rng.randint(0, len(pieces))
        gaps = [rng.choice(("", " ")) for _ in range(len(pieces) + 1)]
        minus, plus = (
            "".join(map("".join, zip([*pieces[:place], sign, *pieces[place:]], gaps, strict=True)))
            for sign in "-+"
        )
        if read := meaning(minus):
            compared += 1
            assert read != meaning(plus), minus
    assert compared > 100
