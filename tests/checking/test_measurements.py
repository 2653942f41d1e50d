"""Measurements, phases and logarithms."""

import random

import pytest

from grader import QuestionError, check
from grader.checking import compile_question

LENGTH = {"kind": "measurement", "name": "L", "expected": "(1253 ± 34) mm"}


@pytest.mark.parametrize(
    ("answer", "code"),
    [
        ("(1,25 ± 0,03) m", "ok"),
        ("1,25 m ± 4 cm", "ok"),
        ("(1250 ± 30) mm", "ok"),
        ("1,253(34) m", "ok"),
        ("1,25 m ± 2,7 %", "ok"),
        ("L = 1,25 m ; u(L) = 0,03 m", "ok"),
        ("L = 1,25 m avec ΔL = 3 cm", "ok"),
        ("u_L = 3 cm et L = 125 cm", "ok"),
        ("1,25 m, u(L)/L = 0,027", "ok"),
        ("L = 1,25 m ; u(t) = 0,03 s", "uncertainty_missing"),
        ("(1,25 ± 0,05) m", "uncertainty"),
        ("(1,25 ± 0) m", "uncertainty"),
        ("(1253 ± 30) mm", "ok"),
        ("(1,253 ± 0,03) m", "figures"),
        ("(1253,0 ± 34,0) mm", "figures"),
        ("(1,25 ± 0,03)", "unit_missing"),
        ("(1,29 ± 0,03) m", "wrong"),
        ("(12,5 ± 0,3) m", "power_of_ten"),
        ("(1,25 ± 0,03) s", "wrong_dimension"),
        ("L = 1,25 m ; u(L) = 3 cm ; ΔL = 6 cm", "ambiguous"),
        ("L = 1,25 m ; u(L) = 3 s", "syntax"),
    ],
)
def test_a_measurement(answer, code):
    assert check(LENGTH, answer, "fr").code == code


def test_a_voltage_named_u_is_no_uncertainty():
    question = {"kind": "measurement", "name": "U", "expected": "(5.02 ± 0.11) V"}
    assert check(question, "U = 5.02 V, u(U) = 0.11 V").code == "ok"


def test_a_mended_uncertainty_is_a_new_answer():
    identity = compile_question(LENGTH).identity
    texts = ["1.25 m", "1.25(5) m", "1.25(3) m", "(1.250 ± 0.03) m"]
    assert len(set(map(identity, texts))) == len(texts)


def test_the_reference_needs_an_uncertainty():
    with pytest.raises(QuestionError, match="needs an uncertainty"):
        compile_question(LENGTH | {"expected": "1 m"})


@pytest.mark.parametrize("seed", range(20))
def test_a_value_passes_within_the_uncertainty_and_no_further(seed):
    dice = random.Random(seed)
    value, spread, power = dice.randint(200, 9999), dice.randint(11, 99), dice.randint(-9, 9)
    question = {"kind": "measurement", "expected": f"({value} ± {spread})*10^{power} m"}
    for gap, is_right in (
        (spread, True),
        (-spread, True),
        (spread + 1, False),
        (-spread - 1, False),
    ):
        verdict = check(question, f"({value + gap} ± {spread})×10^{power + 3} mm")
        assert verdict.score == is_right


@pytest.mark.parametrize(
    ("fields", "answer", "code"),
    [
        ({"expected": "179 °", "modulo": "360 °"}, "-179°", "ok"),
        ({"expected": "179 °", "modulo": "360 °"}, "-π rad", "ok"),
        ({"expected": "179 °", "modulo": "360 °"}, "-178.9°", "sign"),
        ({"expected": "0 rad", "modulo": "2*pi"}, "721°", "ok"),
        ({"expected": "30 °", "modulo": "360 °"}, "330°", "sign"),
        ({"expected": "30 °", "modulo": "360 °"}, "-330", "unit_missing"),
        ({"expected": "30 °", "modulo": "360 °"}, "195°", "wrong"),
        ({"expected": "30 °", "modulo": "360 °"}, "132.47", "wrong"),
        ({"expected": "10.4", "scale": "log"}, "10.45", "ok"),
        ({"expected": "10.4", "scale": "log"}, "10.5", "wrong"),
        ({"expected": "10.4", "scale": "log"}, "10", "wrong"),
        ({"expected": "0.02", "scale": "log"}, "-0.02", "sign"),
        ({"expected": "64 dB"}, "64.5 dB", "ok"),
        ({"expected": "64 dB"}, "65 dB", "wrong"),
        ({"expected": "-0.2 dB"}, "0.2 dB", "sign"),
    ],
)
def test_phases_and_logarithms(fields, answer, code):
    assert check({"kind": "number", **fields}, answer).code == code


@pytest.mark.parametrize("tolerance", ["2%", "x2", "180 °"])
def test_a_phase_needs_a_small_absolute_tolerance(tolerance):
    question = {"kind": "number", "expected": "3 °", "modulo": "360 °", "tolerance": tolerance}
    with pytest.raises(QuestionError, match="must have a unit"):
        compile_question(question)


STRICT = {
    "kind": "measurement",
    "expected": "(0.973 ± 0.023) s",
    "uncertainty_tolerance": "5%",
    "uncertainty_mistakes": [{"answer": "46 ms", "feedback": "Not twice."}],
}


@pytest.mark.parametrize(
    ("answer", "code", "is_named"),
    [
        ("(0.973 ± 0.024) s", "ok", False),
        ("(0.97 ± 0.02) s", "ok", False),
        ("(0.97 ± 0.03) s", "ok", False),
        ("(0.970 ± 0.020) s", "uncertainty", False),
        ("(0.973 ± 0.025) s", "uncertainty", False),
        ("(0.973 ± 0.045) s", "uncertainty", True),
        ("(0.97 ± 0.05) s", "uncertainty", True),
        ("(1.97 ± 0.05) s", "factor", False),
    ],
)
def test_an_uncertainty_with_its_own_tolerance_and_mistakes(answer, code, is_named):
    verdict = check(STRICT, answer)
    assert (verdict.code, "Not twice." in verdict.feedback) == (code, is_named)


def test_figures_that_change_the_verdict_make_a_new_answer():
    identity = compile_question(STRICT).identity
    assert identity("(0.97 ± 0.02) s") != identity("(0.970 ± 0.020) s")


@pytest.mark.parametrize(
    "fault",
    [
        {"uncertainty_tolerance": "0.01 s"},
        {"uncertainty_tolerance": "100%"},
        {"uncertainty_mistakes": [{"answer": "2 m"}]},
        {"uncertainty_mistakes": [{"answer": "0 s"}]},
    ],
)
def test_a_faulty_rule_for_the_uncertainty_is_named(fault):
    with pytest.raises(QuestionError, match=next(iter(fault))):
        compile_question(STRICT | fault)


@pytest.mark.parametrize(
    "answer", ["(1,253 ± 0,034) m", "(1,253 ± 0,034)×10^3 mm", "1,253 m ± 3,4 cm", "1,253 ± 34 mm"]
)
def test_an_english_comma_is_decimal_beside_one_that_plainly_is(answer):
    assert check(LENGTH, answer, "en").code == "ok"


@pytest.mark.parametrize(
    ("expected", "answer", "lang", "is_told"),
    [
        ("3.441 s", "3,441 s", "en", True),
        ("7 s", "t = 3,441 s", "en", True),  # or being told would give the reference away
        ("3441 s", "3,441 s", "en", False),
        ("7 s", "3,441 s", "fr", False),
        ("7 s", "0,441 s", "en", False),
    ],
)
def test_a_wrong_answer_says_how_its_comma_was_read(expected, answer, lang, is_told):
    verdict = check({"kind": "number", "name": "t", "expected": expected}, answer, lang)
    assert ("3,441 is read as 3441" in verdict.feedback) == is_told


def test_a_bare_number_is_not_blamed_for_its_power_of_ten():
    verdict = check({"kind": "number", "expected": "1.05e5 L/mol"}, "0.105")
    assert verdict.feedback.startswith("The unit is missing")
