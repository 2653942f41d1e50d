"""Formulas at the edges: far thresholds, assumptions, odd notations and costly functions."""

import pytest

from grader import check

REAL = {"domain": "real"}
WHOLE = {"domain": "integer"}
SPEEDS = {"c": {"range": [2.9e8, 3.1e8]}, "v": {"domain": "real", "range": [-20, 20]}}
STANDARD = {"Delta_H": "J", "P": "Pa", "P_0": "Pa"}


def code_of(expected, symbols, answer, **fields):
    if isinstance(symbols, str):
        symbols = dict.fromkeys(symbols.split(), "1")
    question = {"kind": "formula", "expected": expected, "symbols": symbols, **fields}
    return check(question, answer).code


@pytest.mark.parametrize(
    ("expected", "symbols", "right", "wrong"),
    [
        ("abs(x - 50000)", "x", "√((50000 - x)²)", "50000 - x"),
        ("x", {"x": REAL}, "max(x, x - 1)", "min(x, 1e9)"),
        ("x", {"x": REAL}, "x √(ch²x - sh²x)", "x + 1e-12(|x| - x)"),
        ("c^2 + v^2", SPEEDS, "c² + |v|²", "c² - v|v|"),
        ("c^2 + v^2", SPEEDS, "√(c⁴) + v²", "c² + v|v|"),
        ("abs(x - 1)", {"x": {"range": [0, 1e9]}}, "|1 - x|", "x - 1"),
        ("abs(x)", {"x": {"domain": "real", "range": [-1, 1e6]}}, "√(x²)", "x"),
        ("abs(a - b)", {"a": {"range": [0, 1000]}, "b": {"range": [999, 2000]}}, "|b-a|", "b-a"),
        ("0", {"x": REAL}, "sin²x + cos²x - 1", "sin²x + cos²x - 1 + 1e-200"),
    ],
)
def test_every_branch_is_compared(expected, symbols, right, wrong):
    assert code_of(expected, symbols, right) == "ok"
    assert code_of(expected, symbols, wrong) != "ok"


@pytest.mark.parametrize(
    ("expected", "symbols", "assume", "right", "wrong"),
    [
        ("a + b", "a b", "a != b", "b + a", "a + a!"),
        ("a + b", "a b", "a ≠ b", "b + a", "2a"),
        ("P*V", "P V Q W", "P*V = Q*W", "QW", "PW"),
        ("x", "x y", "x + y = 1", "1 - y", "y"),
        ("x", "x y", "x^2 + y^2 = 1", "√(1 - y²)", "y"),
        ("x", "x y", "1/x - 1/y = 2", "y/(1 + 2y)", "y"),
        ("a - c", "a b c", "a > b and b > c", "|c - a|", "c - a"),
        ("a - c", "a b c", "a > max(b, c), b > 1", "|c - a|", "c - a"),
        ("T", {"T": "K"}, "T > 273 K", "|T|", "2T"),
        ("max(n, 2)", {"n": WHOLE}, "n >= 1", "max(2, n)", "n"),
    ],
)
def test_assumptions(expected, symbols, assume, right, wrong):
    assert code_of(expected, symbols, right, assume=[assume]) == "ok"
    assert code_of(expected, symbols, wrong, assume=[assume]) != "ok"


@pytest.mark.parametrize(
    ("expected", "right", "wrong"),
    [
        ("1/(x + C)", "C/(Cx + 1)", "1/x + C"),
        ("tan(x + C)", "tan(x - C)", "tan(x) + C"),
        ("1/(1 + C*exp(-x))", "1/(1 - C e^-x)", "C/(1 + e^-x)"),
        ("sqrt(x^2 + C)", "√(x² - 2C)", "√(x² + C²)"),
    ],
)
def test_families_with_poles_and_gaps(expected, right, wrong):
    codes = [code_of(expected, {"x": REAL, "C": REAL}, a, constants=["C"]) for a in (right, wrong)]
    assert codes == ["ok", "wrong"]


@pytest.mark.parametrize(
    ("expected", "symbols", "answer", "code"),
    [
        ("hbar*omega", "hbar omega", r"\hbar\omega", "ok"),
        ("varphi*ell", "varphi ell", "φℓ", "ok"),
        ("P*I", {"P": "W", "I": "A"}, "PI", "ok"),
        ("p*i", {"p": "W", "i": "A"}, "pi", "ok"),
        ("pi*p*i", {"p": "W", "i": "A"}, "pi p i", "ok"),
        ("sin(2*x)", "x", "sin\u2061〖2x〗", "ok"),
        ("f'^2", "f'", r"f^{\prime2}", "ok"),
        ("x^2", "x", r"\begin{equation}\textcolor{red}{x^2}\end{equation}", "ok"),
        ("x^2", "x", "x^2.", "ok"),
        ("a*b/2", "a b", "frac(a xx b)(2)", "ok"),
        ("abs(x)", {"x": REAL}, "x sgn x", "ok"),
        ("re(z)", {"z": {"domain": "complex"}}, "ℜ(z)", "ok"),
        ("re(z)", {"z": {"domain": "complex"}}, "Re z", "ok"),
        ("x", "x", "2½x", "syntax"),
        ("x", "x", "1.1.1x", "syntax"),
        ("Delta_H*P/P_0", STANDARD, "ΔH° P/P°", "ok"),
        ("T", {"T": "K", "P": {"of": ["T"]}}, "T°", "ok"),
        ("P/Q", "P Q", "P/P°", "unknown_symbol"),
        ("sin(x*pi/180)", "x", "sin x°", "ok"),
        ("x", "x", "x" + "(x+1)!/(x+1)!*" * 8 + "1", "ok"),
        ("x", "x", "x" + "(x+1)!" * 17, "too_large"),
    ],
)
def test_notations(expected, symbols, answer, code):
    assert code_of(expected, symbols, answer) == code


@pytest.mark.parametrize(
    ("expected", "answer", "code"),
    [
        ("2.5 h", "2½ h", "ok"),
        ("-2.5 h", "-2 1/2 h", "ok"),
        ("1", "2½", "wrong"),
        ("1", r"2\frac{1}{2}", "ambiguous"),
        ("9.9", "3.3.3", "syntax"),
        ("9.81 m/s^2", "9.81 m/s^2.", "ok"),
        ("1.8 m", "5'11\"", "ok"),
        ("20 °C", "20^oC", "ok"),
        ("1 atm", "29.92 in Hg", "ok"),
        ("1 atm", "10.3 mH2O", "ok"),
        ("1 year", "12 months", "ok"),
        ("9.11e-31 kg", "0.511 MeV/c²", "ok"),
        ("20 °C", "20 c", "unknown_unit"),
        ("3e28 m^-3", "3e28 molécules/m3", "ok"),
        ("3e28", "3e28 atoms", "ok"),
        ("1 eV", "1 electron volt", "ok"),
        ("60 dB", "60 decibels", "ok"),
        ("60 dB", "60", "unit_missing"),
        ("60", "60 dB", "wrong_dimension"),
        ("1 sr", "57.3°", "wrong_dimension"),
        ("90°", "100 grad", "ok"),
    ],
)
def test_numbers(expected, answer, code):
    question = {"kind": "number", "expected": expected}
    verdict = check(question, answer)
    assert verdict.code == code
    if verdict.status != "invalid":
        assert check(question, verdict.read_as).code == code
