"""A derivation earns full marks for a result in the terms asked, and for lines that were judged."""

from functools import cache

import pytest

from grader.checking import compile_question
from grader.exercise import load_from_bank

MARKS = {"true": "+", "false": "x", "follows": ">", "definition": "d", "undecided": "?"}
ENTROPY, LAKE = "bar-entropy-td 2c", "frozen-lake-oral 2b"
HEAT, RESISTANCE = "bar-two-thermostats 1a", "bar-two-thermostats 4b"
FIN, ENGINE = "cooling-fin 1a", "finite-sources-engine-oral 5"
DIVIDER, BALL = "loaded-divider 1", "conveyor-furnace 6"
RESISTOR, AIR = "heating-resistor-oral c", "lapse-rate-atmosphere-oral d"
HEATED = "\nT = T0 + P/(aC) (1 - e^(-at))"
PARTS = "Th = K e^(-at)\nTp = T0 + P/(aC)\nT = Th + Tp\n"
BALANCE = "\nPs = 4πb² h (T - Ta)\ndU/dt = -Ps\nm cp dT/dt = -4πb² h (T - Ta)"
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
        (HEAT, "j = -κ ∂T/∂x\nρc ∂T/∂t = -∂j/∂x", "needs_teacher", "++"),
        (DIVIDER, "U0 = R2 I0 avec I0 = E/(R1+R2)", "ok", "++"),
        (DIVIDER, "I0 = E/R2\nU0 = R2² I0/(R1+R2)", "false_step", "x>"),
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


@pytest.mark.parametrize(
    ("question", "answer", "code", "marks"),
    [
        (RESISTOR, "sol homogène : Th = e^(+at)" + HEATED, "false_step", "x+"),
        (RESISTOR, "sol particulière : Tp = T0 - P/(aC)" + HEATED, "false_step", "x+"),
        (RESISTOR, "solution homogène : yh = A e^(at)" + HEATED, "false_step", "x+"),
        (RESISTOR, PARTS + "K = -P/(aC)" + HEATED, "ok", "dd+++"),
        (RESISTOR, PARTS + "K = P/(aC)" + HEATED.replace("1 -", "1 +"), "false_step", "dd+x>"),
        (RESISTOR, PARTS.replace("-at", "at") + "K = -P/(aC)", "false_step", "xd>>"),
        (RESISTOR, "Th = e^(-at)\nTp = T0 + P/(aC)\nT = A Th + Tp" + HEATED, "ok", "dd++"),
        (RESISTOR, PARTS.replace("K", "C") + HEATED, "needs_teacher", "dd?+"),
        (RESISTOR, "dTh/dt + a Th = 0\nTh = A e^(-at)" + HEATED, "ok", "+d+"),
        (RESISTOR, "sol particulière : Tp = T0 + T1 avec T1 = P/(aC)" + HEATED, "ok", "dd+"),
        (RESISTOR, "θ = T - T0\nθh = A e^(-at)\nθp = T0" + HEATED, "false_step", "ddx+"),
        ("conveyor-furnace 1c", "Th = A e^(-t/τ)\nTp = Ta\nT = Th + Tp\nA = T0 - Ta", "ok", "dd++"),
        ("cooling-fin 2", "Th = A cos(x/δ) + B sin(x/δ)\nTp = T0\nT = Th+Tp", "false_step", "xd>"),
        ("fuse-oral d", "Th = A ln(r/R) + B\nTp = -j² r²/(4σλ)\nA = 0", "needs_teacher", "?d+"),
    ],
)
def test_the_parts_of_a_solution_are_judged(question, answer, code, marks):
    assert judged(question, answer)[:2] == (code, marks)


@pytest.mark.parametrize(
    ("answer", "is_named"),
    [
        ("m = 4 π b³ ρ" + BALANCE, True),
        ("m = 4/3 π b² ρ" + BALANCE, True),
        ("m = 4/3 π b³ ρ" + BALANCE + " + 8πb² h Ta", False),
    ],
)
def test_a_line_that_fails_through_a_definition_names_both_lines(answer, is_named):
    code, _, feedback = judged(BALL, answer)
    assert code == "false_step"
    assert ("the slip is on line 1 or on line 4" in feedback) == is_named


@pytest.mark.parametrize(
    ("question", "answer", "code", "marks"),
    [
        (RESISTOR, "ce qui entre = ce qui sort\nT(0) = T0" + HEATED, "ok", "++"),
        (RESISTOR, "1er principe : dH = δQ + δW\nT(0) = T0" + HEATED, "ok", "++"),
        (BALL, "m = ρV = 4/3 π b³ ρ" + BALANCE, "ok", "d+++"),
        (BALL, "m = ρ/V = 4/3 π b³ ρ\nPs = 4πb² h (Ta - T)", "needs_teacher", "?x"),
        (ENGINE, "ΔSc = ∫_{T1}^{Tb} 2C dT/T\nΔSf = ∫_{T2}^{Tb} 2C dT/T", "false_step", "+x"),
        ("cooling-fin 3", "P = Φ(0)\nP = λab (Tc-T0)/δ", "needs_teacher", "?+"),
        (AIR, "dP/dz = -ρg\nρ = PM/RT\nP = P0 (1 - kz/T0)^(Mg/(Rk))", "needs_teacher", "+?+"),
        (RESISTANCE, "φ = jS\nφ = (T1 - T2/Rth\nRth = L/(κS)", "syntax", ""),
        (RESISTANCE, "φ = jS\nRth = l/(κS)", "unknown_symbol", ""),
    ],
)
def test_a_line_in_other_names_does_not_refuse_the_rest(question, answer, code, marks):
    assert judged(question, answer)[:2] == (code, marks)


def test_the_preview_points_at_a_line_that_is_left_to_the_teacher():
    preview = checker("cooling-fin 3").preview("P = Φ(0)\nP = λab (Tc-T0)/δ")
    assert not preview.problem
    assert [bool(line.problem) for line in preview.lines] == [True, False]


@pytest.mark.parametrize("top", [60, 90, 130])
def test_a_nearly_flat_sketch_of_a_tall_curve_earns_nothing(top):
    points = "; ".join(f"{t} {top - (top - 15) * 0.8**t:.1f}" for t in range(21))
    verdict = checker("conveyor-furnace 5").check(points)
    assert (verdict.status, verdict.code) == ("incorrect", "sketch_variation")
    assert "too flat" in verdict.feedback
