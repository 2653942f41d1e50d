"""Complex numbers, forms, own constants, chemists' names, and reactions with placeholders."""

import cmath
import math
import random

import pytest

from grader import check
from grader.checking import compile_question

IMPEDANCE = {"kind": "number", "name": "Z", "expected": "(300 - 400j) ohm"}
WAVE = {"kind": "formula", "name": "y", "expected": "A*cos(k*x) + B*sin(k*x)"}
WAVE |= {"constants": ["A", "B"], "symbols": {"A": "m", "B": "m", "k": "1/m", "x": "m"}}
RATE = {"kind": "formula", "name": "[B]", "expected": "[B]_0*[Cu2+]/c°*Δ_rG°/(R*T)"}
RATE["symbols"] = dict.fromkeys(["[B]_0", "[Cu2+]", "c°"], "mol/L")
RATE["symbols"] |= {"Δ_rG°": "J/mol", "R": "J/(mol*K)", "T": "K"}


@pytest.mark.parametrize(
    ("answer", "code"),
    [
        ("Z = 300 Ω - 400j Ω", "ok"),
        ("(0,3 - j·0,4) kΩ", "ok"),
        ("-400i + 300 ohms", "ok"),
        ("500 Ω ∠ -53°", "ok"),
        (r"500\angle -53^\circ\,\Omega", "ok"),
        ("500∠-0,93 rad Ω", "ok"),
        ("500 exp(-j 0,927) Ω", "ok"),
        (r"500\,\mathrm{e}^{-j53°}\ \Omega", "ok"),
        ("500 Ω e^(-0,93j)", "ok"),
        ("(306 - 408j) Ω", "ok"),
        ("(306 - 408,1j) Ω", "wrong"),
        ("300 - 400j", "unit_missing"),
        ("(-300 + 400j) Ω", "sign"),
        ("(300 - 400j) kΩ", "power_of_ten"),
        ("(300 - 400j) V", "wrong_dimension"),
        ("300 Ω - 400j V", "not_homogeneous"),
        ("500 Ω", "wrong"),
        ("1/(0j) Ω", "undefined"),
        ("9^9^9 j Ω", "undefined"),
    ],
)
def test_a_complex_number(answer, code):
    assert check(IMPEDANCE, answer, "fr").code == code


@pytest.mark.parametrize(
    ("expected", "answer"),
    [
        *[(text, "2∠90° V") for text in ("2j V", "2i V", "j2 V", "2*j V", "2*exp(i*pi/2) V")],
        *[(text, "1 + j") for text in ("1 + j", "1+1j", "sqrt(2)*e^(j*pi/4)", "1.41∠45°")],
        *[(text, "48 h") for text in ("2 j", "2j", "2 jours")],
        ("2 mm/j", "2 mm/day"),
        ("2 in", "5.08 cm"),
    ],
)
def test_a_reference_is_complex_only_where_j_is_no_day(expected, answer):
    assert check({"kind": "number", "expected": expected}, answer).code == "ok"


@pytest.mark.parametrize("seed", range(15))
def test_the_tolerance_is_a_disc(seed):
    dice = random.Random(seed)
    value = cmath.rect(10 ** dice.uniform(-4, 4), dice.uniform(-3, 3))
    question = {"kind": "number", "expected": f"({value.real:.9g} {value.imag:+.9g}j) V"}
    for share, is_right in ((0.0199, True), (0.0201, False)):
        given = value * (1 + cmath.rect(share, dice.uniform(-3, 3)))
        answer = f"{abs(given) * 1000:.9g}∠{math.degrees(cmath.phase(given)):.7f}° mV"
        assert check(question, answer).score == is_right


@pytest.mark.parametrize(
    ("form", "expected", "right", "unformed"),
    [
        ("expanded", "a^2/2 - b^2/2", "(a² - b²)/2", "(a - b)(a + b)/2"),
        ("expanded", "a*b + b^2", "b² + ba", "b(a + b)"),
        ("expanded", "a^2 + 2*a*b + b^2", "a² + b² + 2ab", "(a + b)²"),
        ("factored", "a*(a + b)^2", "(a + b)(b + a)a", "a(a² + 2ab + b²)"),
        ("factored", "a*(a + b)^2", "a(b + a)²", "(a² + ab)(a + b)"),
        ("factored", "a*(a^2 - b^2)", "a(a - b)(a + b)", "a³ - ab²"),
        ("single_fraction", "(a + b)/(2*a*b)", "(b + a)/2/a/b", "1/(2a) + 1/(2b)"),
        ("single_fraction", "a^2/(a + b)", "a × a/(a + b)", "a/(1 + b/a)"),
    ],
)
def test_forms(form, expected, right, unformed):
    symbols = {"a": "m", "b": "m"}
    question = compile_question(
        {"kind": "formula", "expected": expected, "form": form, "symbols": symbols}
    )
    assert question.check(right).code == "ok"
    assert (question.check(unformed).code, question.check(unformed).score) == ("form", 0.5)


def test_mending_the_form_makes_a_new_answer():
    question = {"kind": "formula", "expected": "a/(2*b)", "symbols": {"a": "m", "b": "m"}}
    identity = compile_question(question | {"form": "single_fraction"}).identity
    assert identity("(a/b)(1/2)") != identity("a/(2b)")


@pytest.mark.parametrize(
    ("answer", "code"),
    [
        ("Y_0 cos(kx - phi)", "ok"),
        ("Ccos(kx) + Dsin(kx)", "ok"),
        (r"\alpha\cos kx + \beta \sin kx", "ok"),
        (r"y(x) = Y_{max} \sin(kx + \varphi_0)", "ok"),
        ("Y cos(u + φ) avec u = kx", "ok"),
        ("C (cos kx + sin kx)", "wrong"),
        ("A cos(qx) + B sin(qx)", "wrong"),
        ("A cos kx + B sin kx + C", "wrong"),
        ("C cos kx + D sin kx + E", "unknown_symbol"),
        ("y cos(kx + φ)", "wrong"),
    ],
)
def test_own_constants(answer, code):
    assert check(WAVE, answer, "fr").code == code


@pytest.mark.parametrize(
    ("answer", "code"),
    [
        ("[B] = [B]₀[Cu²⁺] ΔrG°/(c° RT)", "ok"),
        (r"\frac{[\mathrm{B}]_{0}\left[Cu^{2+}\right]\Delta_{r} G^{\circ}}{c^0 R T}", "ok"),
        ("[B]0 [Cu^2+] Delta_rG°/[c°RT]", "ok"),
        ("[B]_0 [Cu2+] Δ_r G^0/(RTc°)", "ok"),
        ("[B] Δ_rG°/(RT)", "wrong"),
        ("[B]_1", "unknown_symbol"),
        ("[Cu+]", "unknown_symbol"),
    ],
)
def test_chemists_names(answer, code):
    assert check(RATE, answer, "fr").code == code


def test_chemists_names_are_shown_as_they_are_printed():
    shown = check(RATE, "[Cu2+] [B]0 ΔrG°").read_as
    assert shown == r"[\mathrm{Cu^{2+}}] [\mathrm{B}]_{\mathrm{0}} \Delta_{\mathrm{r}}G^{\circ}"


@pytest.mark.parametrize(
    ("expected", "answer", "code"),
    [
        ("M^2+ + 2 e^- = M", "M2+ + 2e- → M", "ok"),
        ("HA + OH^- = A^- + H2O", "AH + HO- = A- + H2O", "ok"),
        ("HA + OH^- = A^- + H2O", "HX + OH- = X- + H2O", "needs_teacher"),
        ("2 H2 + O2 = 2 H2O", "2 H2 + O2 = 2 H2O à T = 298 K", "ok"),
        ("2 H2O = H3O^+ + OH^-", "H2O = H+ + OH-", "ok"),
        ("NH3(aq) + H^+(aq) = NH4^+(aq)", "NH3(aq) + H3O+(aq) = NH4+(aq) + H2O(l)", "ok"),
        ("NH3(aq) + H3O^+(aq) = NH4^+(aq) + H2O(l)", "NH3(aq) + H+(aq) = NH4+(aq)", "ok"),
        ("NH3 + H^+ = NH4^+", "NH3 + H3O+ = NH4+", "unbalanced"),
        ("NH3 + H^+ = NH4^+", "NH4+ + H2O = NH3 + H3O+", "reversed"),
        ("C3H6 + H2 = CH3CH2CH3", "C3H6 + H2 = C3H8", "needs_teacher"),
        ("C3H6 + H2 = C3H8", "C3H6 + H2 = CH3CH2CH3", "ok"),
    ],
)
def test_reactions(expected, answer, code):
    assert check({"kind": "reaction", "expected": expected}, answer).code == code


@pytest.mark.parametrize("names", [("c_0", "c°"), ("c°", "c_0")])
@pytest.mark.parametrize(
    ("answer", "status"),
    [
        *((f"K c0/{c}", "correct") for c in ("c°", "c^0", r"c^\circ", r"c^{\circ}")),
        ("K c₀/c°", "correct"),
        ("c_0 K²/(Kc°)", "correct"),
        ("K", "incorrect"),
        ("K c°/c_0", "incorrect"),
    ],
)
def test_a_standard_concentration_is_not_the_initial_one(names, answer, status):
    symbols = dict.fromkeys(names, "mol/L") | {"K": "1"}
    question = {"kind": "formula", "expected": "K*c_0/c°", "symbols": symbols}
    assert check(question, answer).status == status
