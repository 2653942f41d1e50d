"""Formulas: what is read, what is equal, and which slip is named."""

import pytest

from grader import check
from grader.checking import QuestionError, compile_question


def formula(expected, symbols, **fields):
    if isinstance(symbols, str):
        symbols = dict.fromkeys(symbols.split(), "1")
    return {"kind": "formula", "expected": expected, "symbols": symbols, **fields}


def rows(*groups):
    return pytest.mark.parametrize(
        ("question", "answer", "code"),
        [
            pytest.param(question, answer, code, id=f"{question['expected']} ? {answer[:40]}")
            for question, answers in groups
            for answer, code in answers.items()
        ],
    )


REAL = {"domain": "real"}
WALL = formula("e/(lambda*S)", {"e": "m", "lambda": "W/(m*K)", "S": "m^2"}, name="R_th")
WAVE = formula(
    "A*exp(-x/delta)*cos(omega*t - phi)",
    {"A": "K", "x": "m", "delta": "m", "omega": "1/s", "t": "s", "phi": REAL, "e": "m"},
)
NAMES = formula(
    "Delta_T*(T_inf - T_eq)/(R'_m*l)",
    {"Delta_T": "K", "T_inf": "K", "T_eq": "K", "R'_m": "K/W", "l": "m"},
)
SHELL = formula(
    "ln(r_e/r_i)/(2*pi*lambda*L)",
    {"r_e": "m", "r_i": "m", "lambda": "W/(m*K)", "L": "m"},
    assume=["r_e > r_i"],
)
TRIG = {"x": REAL, "y": REAL}


@rows(
    (
        WALL,
        {
            "e/λ/S": "ok",
            "e÷(λ×S)": "ok",
            "e/[λ·S]": "ok",
            "e/(lambda.S)": "ok",
            "𝑒/(𝜆𝑆)": "ok",
            r"$\dfrac{e}{\lambda\,S}$": "ok",
            r"\boxed{R_{\text{th}} = \frac e{\lambda S}}": "ok",
            r"\[ e \left( \lambda S \right)^{-1} \]": "ok",
            "e λ⁻¹ S⁻¹.": "ok",
            "≈ e/λS": "ok",
            "Rth(e) = e/λS": "ok",
            "e/λS = Rth": "ok",
            "R = e/λS = 0,02 K/W": "ok",
            "e**1/(λS)": "ok",
            "e/λS = 0,02": "ok",
            "(e)/(lambda S)": "ok",
            "e*Rth/Rth/(λS)": "wrong",
            "1/Rth = λS/e": "wrong_kind",
            "2Rth = e/λS": "wrong_kind",
            "0,02 K/W": "wrong_kind",
            "e/λs": "unknown_symbol",
            "e/(lamda S)": "unknown_symbol",
            "e2/λS": "unknown_symbol",
            "e/(λS": "syntax",
            "e/λS)": "syntax",
            "e//λS": "syntax",
            r"\frac.5": "syntax",
            "e/(?S)": "syntax",
            "=": "syntax",
            r"\frac{e}{\foo S}": "syntax",
            "e/(λS]": "syntax",
            " \u00a0": "empty",
            "e/0": "undefined",
            "e/(λ(S-S))": "undefined",
            "e/λS*9^9^9": "too_large",
            "e" * 2001: "too_large",
            "λS/e": "inverse",
            "-e/λS": "sign",
            "100e/λS": "power_of_ten",
            "e/(2λS)": "factor",
            "e/λ": "wrong_dimension",
            "e/λ+S": "not_homogeneous",
            "0": "wrong",
            "1e-3*1000*e/λS": "ok",
            " + ".join(["e/λS"] * 64).join(("(", ")/64")): "ok",
        },
    ),
    (
        WAVE,
        {
            "A e^(-x/δ) cos(ωt-φ)": "ok",
            r"A\mathrm{e}^{-x/\delta}\cos(\omega t-\varphi)": "ok",
            "A exp(-x/δ)(cos ωt cos φ + sin ωt sin φ)": "ok",
            "Acos(φ-ωt)/exp(x/δ)": "ok",
            "A e^(-x/δ) re(e^(i(ωt-φ)))": "ok",
            "A e^2 cos(ωt-φ)/e^2 exp(-x/δ)": "ok",
            "A e^(-x/δ) cos(ωt+φ)": "wrong",
            "A e^(-δ/x) cos(ωt-φ)": "swapped_symbols",
            "A e^-x/δ cos(ωt-φ)": "ok",
        },
    ),
    (
        NAMES,
        {
            "ΔT(T∞-Téq)/(R'm ℓ)": "ok",
            r"\frac{\Delta T (T_{\infty}-T_{\text{éq}})}{R_m^{\prime}\ell}": "ok",
            "Δ T (Tinf - Teq)/R_m′/l": "ok",
            "DeltaT (T_infty - T_eq)/(Rm' l)": "ok",
            "ΔT(T∞-Teq)/(R_m l)": "unknown_symbol",
        },
    ),
    (
        SHELL,
        {
            "ln(re/ri)/(2πλL)": "ok",
            "(ln re - ln ri)/(2πλL)": "ok",
            "(ln(r_i) - ln(r_e))/(-2πλL)": "ok",
            "|ln(ri/re)|/(2πλL)": "ok",
            "ln(re/ri)/2πλL": "ok",
            "0,159 ln(re/ri)/(λL)": "ok",
            "0,16 ln(re/ri)/(λL)": "factor",
            "0,160 ln(re/ri)/(λL)": "factor",
            "ln(re)/(2πλL)": "not_homogeneous",
            "log(re/ri)/(2πλL)": "factor",
            "1/(2πλL) ln re/ri": "ok",
            "ln(ri/re)/(6,28λL)": "sign",
        },
    ),
    (
        formula("sin(2*x)", TRIG),
        {
            "2 sin x cos x": "ok",
            "sin2x": "ok",
            "2sinxcosx": "ok",
            "sin 2*x": "ok",
            "2tan(x)/(1+tan²x)": "ok",
            "(e^(2ix) - e^(-2ix))/(2i)": "ok",
            "cos(90° - 2x)": "ok",
            "1/cosec(2x)": "ok",
            "√(1-cos²(2x))": "wrong",
            "sin x/2": "ambiguous",
            "2 sin x": "wrong",
            "sin(2y)": "swapped_symbols",
        },
    ),
    (
        formula("x", TRIG),
        {
            "√(x²)": "wrong",
            "asin(sin x)": "wrong",
            "sh(argsh x)": "ok",
            "ln(e^x)": "ok",
            "e^(ln x)": "wrong",
            "min(x; 1000)": "wrong",
            "max(x,y) + min(x,y) - y": "ok",
            "sign(x)|x|": "ok",
            "tan(tan^-1 x)": "ok",
            "x + 1e-30": "wrong",
            "1,0000000000001x": "wrong",
            "(x + 1e25) - 1e25": "ok",
            "x + exp(-200)": "wrong",
            "x(ch²y - sh²y)": "ok",
            "d/dx(x²/2)": "ok",
            "⌊x⌋": "wrong",
            "x + y - y": "ok",
        },
    ),
    (
        formula("abs(a - b)", "a b"),
        {"a - b": "wrong", "√((a-b)²)": "ok", "max(a,b) - min(a,b)": "ok"},
    ),
    (
        formula("a - e", "a b c d e", assume=["a > b > c > d > e"]),
        {"|e - a|": "ok", "|a-c|+|e-c|": "ok"},
    ),
    (
        formula("sqrt(x - 5000)", "x"),
        {"(x-5000)^0,5": "ok", "√|x-5000|": "ok", "√(x-5001)": "wrong"},
    ),
    (
        formula("(-1)^n", {"n": {"domain": "integer"}}),
        {"cos(nπ)": "ok", "1": "wrong", "-1": "wrong"},
    ),
    (
        formula("0", {"n": {"domain": "integer"}}),
        {"sin(nπ)": "ok", "sin(nπ/2)": "wrong", "0": "ok"},
    ),
    (formula("n + 1", {"n": {"domain": "integer"}}), {"(n²-1)/(n-1)": "ok", "(n+1)!/n!": "ok"}),
    (formula("a*sin(x)", {"a": "m", "x": REAL}), {"asin(x)": "ok", "asinx": "ok", "sin x a": "ok"}),
    (
        formula("c*h*x", {"c": "m", "h": "m", "x": "1"}),
        {"ch x": "ok", "ch(x)": "ambiguous", "xch": "ok"},
    ),
    (
        formula("F*d*cos(theta)", {"F": "N", "d": "m", "theta": REAL}),
        {"F cos θ d": "ok", "Fdcosθ": "ok"},
    ),
    (
        formula("sqrt(2*g*h)", {"g": "m/s^2", "h": "m"}),
        {
            "√2 √gh": "ok",
            "√2gh": "ok",
            r"\sqrt2gh": "wrong_dimension",
            r"\sqrt2\sqrt{gh}": "ok",
            "1,41√(gh)": "ok",
            r"\sqrt[4]{4g^2h^2}": "ok",
            r"(2gh)^{\frac12}": "ok",
            "1,4√(gh)": "factor",
        },
    ),
    (
        formula("cos(pi*x/L)*sin(pi*y/L)", {"x": "m", "y": "m", "L": "m"}),
        {"cos πx/L sin πy/L": "ok"},
    ),
    (
        formula("2*e - 3*x", {"e": "m", "x": "m"}),
        {"2e-3x": "ambiguous", "2e - 3x": "ok", "2*e-3x": "ok"},
    ),
    (
        formula("pi*r^2 + 2*pi*r*h", {"r": "m", "h": "m"}),
        {
            "3,14r² + 6,28rh": "ok",
            "3,14r(r+2h)": "ok",
            "3,14r² + 6,29rh": "wrong",
            "πr² + h2πr": "ok",
        },
    ),
    (formula("V^(1/3)", {"V": "m^3"}), {"V^0,333": "ok", "∛V": "ok", "V^0,33": "wrong_dimension"}),
    (
        formula("P*(V_1/V_2)^gamma", {"P": "Pa", "V_1": "m^3", "V_2": "m^3", "gamma": "1"}),
        {
            "P V1^γ/V2^γ": "ok",
            "P V1^γ V2^(1-γ)/V2": "ok",
            "P V1^γ/V2": "wrong_dimension",
        },
    ),
    (
        formula(
            "m*c^2 + m*v^2/2",
            {
                "m": "kg",
                "c": {"unit": "m/s", "range": [2.9e8, 3e8]},
                "v": {"unit": "m/s", "range": [0.001, 0.01]},
            },
        ),
        {
            "m(c² + 0,5v²)": "ok",
            "mc²": "wrong",
            "1,00mc²": "wrong",
            "mc²/√(1-v²/c²)": "wrong",
        },
    ),
    (
        formula(
            "1 - exp(-t/tau)",
            {"t": {"unit": "s", "range": [100, 200]}, "tau": {"unit": "s", "range": [1, 2]}},
        ),
        {
            "1": "wrong",
            "1 - ch(t/τ) + sh(t/τ)": "ok",
            "1 - exp(-2t/τ)": "wrong",
        },
    ),
    (
        formula("c_v + R", {"c_p": "J/K", "c_v": "J/K", "R": "J/K"}, assume=["c_p = c_v + R"]),
        {"cp": "ok"},
    ),
    (
        formula(
            "-lambda*diff(T,x)", {"lambda": "W/(m*K)", "x": "m", "T": {"unit": "K", "of": ["x"]}}
        ),
        {
            "-λT'(x)": "ok",
            "-λ dT/dx": "ok",
            "-(λ dT)/dx": "ok",
            "λ dT/dx": "sign",
            "-λT/x": "wrong",
        },
    ),
)
def test_reading_and_equality(question, answer, code):
    assert check(question, answer, "fr").code == code


OSCILLATOR = {"A": "m", "B": "m", "omega": "1/s", "t": "s"}
SLAB = {"A": "K/m", "B": "K", "x": {"unit": "m", "domain": "real"}, "k": "K/m^2", "L": "m"}


@rows(
    (
        formula("L^2/D", {"L": "m", "D": "m^2/s"}, up_to="factor"),
        {"L²/4D": "ok", "-L²/D": "sign", "0": "wrong"},
    ),
    (
        formula("a - b", "a b", up_to="sign"),
        {"b - a": "ok", "|a - b|": "wrong", "2(b-a)": "factor"},
    ),
    (
        formula("sin(x)^2", {"x": REAL, "k": "1"}, up_to="constant"),
        {
            "-cos²x": "ok",
            "-cos(2x)/2 + k": "ok",
            "sin²x + C": "ok",
            "sin²x + kx": "wrong",
            "cos²x": "wrong",
        },
    ),
    (
        formula("A*cos(omega*t) + B*sin(omega*t)", OSCILLATOR, constants=["A", "B"]),
        {
            "B cos ωt + A sin ωt": "ok",
            "A cos(ωt + B)": "ok",
            "A e^(iωt) + B e^(-iωt)": "ok",
            "A cos ωt + (B/ω) sin ωt": "ok",
            "A cos ωt": "wrong",
            "(A+B)(cos ωt + sin ωt)": "wrong",
            "A ch(ωt) + B sh(ωt)": "wrong",
            "A cos(2ωt + B)": "wrong",
            "A² cos ωt + B sin ωt": "wrong",
        },
    ),
    (
        formula("B + A*x - k*x^2/2", SLAB, constants=["A", "B"]),
        {
            "A + Bx - kx²/2": "ok",
            "A x/L + B - k(x-L)²/2": "ok",
            "B + Ax + kx²/2": "wrong",
            "B - kx²/2": "wrong",
            "Ax + B": "wrong",
        },
    ),
    (
        formula("a/b", {"a": "m", "b": "s"}, mistakes=[{"answer": "a*b", "feedback": "Divide."}]),
        {
            "ba": "known_mistake",
            "a/b": "ok",
            "b/a": "inverse",
        },
    ),
)
def test_what_the_author_allows(question, answer, code):
    assert check(question, answer, "fr").code == code


def test_log_follows_the_language():
    question = formula("ln(x)", "x")
    assert [check(question, "log(x)", lang).code for lang in ("en", "fr")] == ["ok", "factor"]


@pytest.mark.parametrize(
    ("answer", "lang", "words"),
    [
        ("e/λ + S", "en", ["e/λ is in m²·K·W⁻¹", "S is in m²"]),
        ("e/λ + S", "fr", ["e/λ s’exprime en m²·K·W⁻¹", "additionner"]),
        ("exp(e)/λ", "en", ["e is in m", "argument of exp"]),
        ("e/(lamda S)", "en", ["“lamda”", "Did you mean “lambda”"]),
        ("e/λs", "fr", ["« s »", "« S »"]),
        ("L/λS", "en", ["“L”", "e, λ, S"]),
        ("e/(λS", "en", ["never closed", "Character 3", "e/▸(λS"]),
        (r"\frac{e}{\lambda ? S}", "en", ["Character 18"]),
        ("e/(λS)/2π", "en", ["(2·π)", "·π"]),
    ],
)
def test_feedback_shows_the_fault(answer, lang, words):
    feedback = check(WALL, answer, lang).feedback
    assert [word for word in words if word not in feedback] == []


@pytest.mark.parametrize(
    ("answer", "meant"),
    [
        ("e/λ", "“lambda_m” or “lambda_v” or “lambda_air”"),
        ("e/lambda", "“lambda_m” or “lambda_v” or “lambda_air”"),
        ("T_ad", "“T_ab” or “T_ac”"),
        ("e/lambda_ai", "“lambda_air”"),
    ],
)
def test_equally_near_symbols_are_all_suggested(answer, meant):
    symbols = dict.fromkeys(["e", "lambda_m", "lambda_v", "lambda_air", "T_ab", "T_ac"], "1")
    assert f"Did you mean {meant}?" in check(formula("e/lambda_m", symbols), answer).feedback


def test_feedback_never_repeats_an_unprintable_character():
    assert check(WALL, "e\\\ud800").feedback.isprintable()


@pytest.mark.parametrize(
    ("expected", "answer"), [("P/T", "P/T(z)"), ("T^2", "T(z)²"), ("T*z", "T(z)"), ("T*P", "T(P)")]
)
def test_a_shorthand_may_be_written_as_a_function(expected, answer):
    symbols = {"z": "m", "k": "K/m", "P": "Pa", "T": {"define": "k*z"}}
    assert check(formula(expected, symbols), answer).code == "ok"


@pytest.mark.parametrize(
    ("fields", "answer", "other", "ruled_out"),
    [
        ({}, "2a", "3a", True),
        ({}, "6.28a", "2*pi*a", False),
        ({}, "a + b", "b + a", False),
        ({}, "a", "sqrt(-a)", False),
        ({"up_to": "sign"}, "-2a", "2a", False),
        ({"symbols": {"a": "1", "b": {"unit": "1", "define": "2*a"}}}, "b", "3a", False),
    ],
)
def test_a_glance_rules_out_only_what_is_surely_another_formula(fields, answer, other, ruled_out):
    question = compile_question(formula("a", "a b") | fields)
    assert question.rules_out(question.meaning(answer), {"expected": other}) is ruled_out


@pytest.mark.parametrize("function", ["ln", "sqrt"])
def test_a_reference_that_has_a_value_only_through_rounding_is_refused(function):
    with pytest.raises(QuestionError, match="has a value almost nowhere"):
        check(formula(f"{function}(a/b^2/(1 + a/b^2) - 1)", "a b"), "3")
