"""A derivation earns full marks for a result in the terms asked, and for lines that were judged."""

from functools import cache

import pytest

from grader.checking import compile_question
from grader.exercise import load_from_bank

MARKS = {"true": "+", "false": "x", "follows": ">", "definition": "d", "undecided": "?"}
ENTROPY, LAKE = "bar-entropy-td 2c", "frozen-lake-oral 2b"
HEAT, RESISTANCE = "bar-two-thermostats 1a", "bar-two-thermostats 4b"
FIN, ENGINE = "cooling-fin 1a", "finite-sources-engine-oral 5"
FLUXES = "λ(Te-Ts)/l = α(Ts-Ta)\n"
ENTROPIES = "ΔSc = 2C ln(Tb/T1)\nΔSf = C ln(Tb/T2)\nΔSc + ΔSf = 0\n"


@cache
def checker(question):
    exercise, part = question.split()
    return load_from_bank(exercise).draw(None).checker(part)


def judged(question, answer):
    verdict = checker(question).check(answer)
    return verdict.code, "".join(MARKS[step.status] for step in verdict.steps), verdict.feedback


@pytest.mark.parametrize(
    ("question", "answer", "code", "said"),
    [
        (ENTROPY, "ΔS = Se + Sc\nΔS = 0\nSc = -Se", "unfinished", "without S_e"),
        (ENTROPY, "X = -Se\nΔS = 0\nSc = X", "unfinished", "without S_e"),
        (ENTROPY, "Sc = -Se\nSc = φ dt (1/T2 - 1/T1)", "unfinished", "without φ"),
        (ENTROPY, "Sc = φ dt (1/T2 - 1/T1)\nφ = λS(T1-T2)/L", "ok", ""),
        (LAKE, FLUXES + "Ts = Ta + λ(Te-Ts)/(αl)", "unfinished", "solved for T_s"),
        (LAKE, FLUXES + "Ts (λ + α l) = λ Te + α l Ta", "needs_teacher", "not solved for T_s"),
        (LAKE, FLUXES + "Ts - Ta = λ(Te-Ta)/(λ + α l)", "ok", ""),
        (LAKE, FLUXES + "(λ Te + α l Ta)/(λ + α l) = Ts", "ok", ""),
        (ENGINE, ENTROPIES + "Tb^3 = T1² T2", "needs_teacher", "not solved for T_b"),
        (ENGINE, ENTROPIES + "Tb = (T1² T2)^(1/3)", "ok", ""),
    ],
)
def test_a_result_is_in_the_terms_asked(question, answer, code, said):
    found, _, feedback = judged(question, answer)
    assert found == code
    assert said in feedback


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        (ENTROPY, "Sc = -Se\nSc = λS (T1+T2) dt/L"),
        (LAKE, FLUXES + "Ts = (λ Te + α l Ta)/(λ + α l)\nTs = (λ Ta + α l Te)/(λ + α l)"),
        (HEAT, "j = -κ ∂T/∂x\nρc ∂T/∂t = κ ∂²T/∂x²\n∂T/∂t = ρc/κ ∂²T/∂x²"),
    ],
)
def test_the_last_statement_of_the_result_is_the_students(question, answer):
    code, _, feedback = judged(question, answer)
    assert code == "false_step"
    assert "The result is right" not in feedback


@pytest.mark.parametrize(
    ("question", "answer", "code", "marks"),
    [
        (HEAT, "j = κ ∂T/∂x\nρc ∂T/∂t = ∂j/∂x", "false_step", "xx"),
        (HEAT, "ρc ∂T/∂t = ∂j/∂x avec j = κ ∂T/∂x", "false_step", "xx"),
        (HEAT, "j = -κ ∂T/∂x\nρc ∂T/∂t = -∂j/∂x", "unfinished", "++"),
        (HEAT, "∂T/∂t = D ∂²T/∂x² avec D = κ/(ρc)", "ok", ""),
        (FIN, "Φ = λab dT/dx\ndΦ/dx = 2h(a+b)(T-T0)", "false_step", "x>"),
        (RESISTANCE, "φ = jS\nRth = (T1-T2)/φ", "unfinished", "++"),
        (RESISTANCE, "φ = κS(T2-T1)/L\nRth = (T2-T1)/φ", "false_step", "x>"),
        (RESISTANCE, "Rth = (T1-T2)/φ", "unknown_symbol", ""),
    ],
)
def test_two_lines_of_working_are_each_judged(question, answer, code, marks):
    assert judged(question, answer)[:2] == (code, marks)


def test_true_lines_take_nothing_from_a_result_that_would_do_alone():
    data = {"E": "V", "r": "ohm", "U": "V"}
    current = {"unit": "A", "define": "E/(2*r)"}
    question = compile_question(
        {
            "kind": "derivation",
            "expected": "U = E/2",
            "symbols": data | {"I": "A"},
            "laws": ["U = r*I", "E = U + r*I"],
            "final": {
                "kind": "formula",
                "name": "U",
                "expected": "E/2",
                "symbols": {"E": "V", "r": "ohm", "I": current},
            },
        }
    )
    codes = [question.check(each).code for each in ("U = r I", "E = U + r I\nU = r I")]
    assert codes == ["ok", "ok"]
