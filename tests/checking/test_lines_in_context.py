"""Lines that are true where the question looks, or to the order of its model."""

import pytest

from grader import check
from grader.checking import compile_question
from grader.exercise import load_from_bank
from grader.physics import models
from grader.physics.grounds import BASES, SMALL_ANGLES

ROD = "r dT/dr = -P r²/λ + A\n"
LINES = {
    ("fuel-pellet-td", "7"): [
        (ROD + "A = 0\nT = T_b + P (R² - r²)/(2λ)", "false undecided follows"),
        (ROD + "T = T_b + P (R² - r²)/(2λ)", "false follows"),
        (ROD + "A = 0\ndT/dr = -P r/λ", "false undecided follows"),
        (ROD + "A = 0\nT = T_b + P (R² - r²)/(3λ)", "false undecided false"),
        (
            "T = -P r²/(2λ) + B\nB = T_b + P R²/(2λ)\nT = T_b + P (R² - r²)/(2λ)",
            "false follows follows",
        ),
        ("r dT/dr = -P r²/(2λ) + A\nA = P R²/λ", "true false"),
    ],
    ("shot-put", "2"): [
        ("v0 sin α - g t = 0", "true"),
        ("at the top, dz/dt = 0", "true"),
        ("z = h + v0² sin²α/(2g)", "true"),
        ("z = h + v0 t sin(α)/2", "undecided"),
        ("initially, v0 sin α - g t = 0", "undecided"),
        ("v0 sin α - 2 g t = 0", "false"),
        ("z = h + v0 t sin α + g t²/2", "false"),
    ],
    ("asteroid-flyby", "5"): [
        ("E_eff(r_min) = m v0²/2", "true"),
        ("m v0²/2 = L²/(2 m r²) - G M m/r", "true"),
        ("E_eff(r_min) = m v0²", "false"),
    ],
    ("astronomical-telescope", "3"): [
        ("tan α = h/f1", "true"),
        ("α = arctan(h/f1)", "true"),
        ("f1 sin α = h cos α", "true"),
        ("sin α = h/sqrt(h² + f1²)", "undecided"),
        ("tan α = h/f2", "false"),
    ],
    ("astronomical-telescope", "4"): [
        ("1/O2A' - 1/O2A = 1/f2", "true"),
        (r"1/\overline{O_2A'} - 1/\overline{O_2O_1} = 1/f_2'", "true"),
        ("1/O2A' + 1/O2A = 1/f2", "false"),
        ("SA = -d\nSA' = p\n1/SA' - 1/SA = 1/f2", "definition definition true"),
        ("F2A * F2'A' = -f2²", "undecided"),
    ],
    ("slide-projector", "1"): [("1/OA' - 1/OA = 1/f'", "true")],
    ("crate-ramp", "2"): [
        ("m x'' = -m g sin α - f N", "true"),
        ("m x'' = m g sin α - f N", "false"),
    ],
    ("dome-slide", "4"): [
        ("-m R θ'^2 = N - m g cos θ", "true"),
        ("R θ'' = g sin θ", "true"),
        ("m R θ'^2 = N - m g cos θ", "false"),
    ],
}


@pytest.mark.parametrize(
    ("asked", "lines", "statuses"), [(key, *row) for key in LINES for row in LINES[key]]
)
def test_a_natural_line_is_judged_as_it_is_meant(asked, lines, statuses):
    question = load_from_bank(asked[0]).draw(None).question(asked[1])
    working = {field: one for field, one in question.items() if field != "final"}
    assert " ".join(step.status for step in check(working, lines).steps) == statuses


SPEED = "\nv = √(v0² + 2gR(1-cosθ))"


@pytest.mark.parametrize(
    ("lines", "code", "said"),
    [
        ("Ec = mv²\nEp = -mgR cos θ", "needs_teacher", "Line 1: This is not the usual"),
        ("E_k = -m v²/2", "needs_teacher", "Line 1: This is not the usual"),
        ("Ec0 = m v0²", "needs_teacher", "Line 1: This is not the usual"),
        ("Ec = mv²/2\nEp = mgR cos θ", "ok", "are never used, so they were not checked"),
        ("Ec = 0.5 m v²", "ok", "is never used, so it was not checked"),
        ("X = m v²", "ok", "The definition of X is never used"),
        ("h = R(1 - cos θ)\nX = m g h", "ok", "The definitions of h, X are never used"),
    ],
)
def test_a_definition_that_is_never_used_is_not_vouched_for(lines, code, said):
    verdict = load_from_bank("dome-slide").draw(None).checker("3").check(lines + SPEED)
    assert verdict.code == code
    assert said in verdict.feedback
    assert "true" not in [step.status for step in verdict.steps[:-1]]


def test_a_definition_that_is_used_through_another_draws_no_remark():
    lines = "h = R(1 - cos θ)\nX = m g h\nW = X" + SPEED
    assert load_from_bank("dome-slide").draw(None).checker("3").check(lines).feedback == "Correct."


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("Ep = G M m/r", "undecided"),
        ("Ep = -G M m/r", "definition"),
        ("Ep = k x²", "undecided"),
        ("Ep = k x²/2", "definition"),
        ("Ec = m (dx/dt)²", "undecided"),
        ("Ec = m (dx/dt)²/2", "definition"),
        ("Ec = G M m/(2r)", "definition"),
    ],
)
def test_a_usual_energy_with_another_coefficient_goes_to_the_teacher(line, status):
    symbols = {"G": "N*m^2/kg^2", "M": "kg", "m": "kg", "r": "m", "k": "N/m", "t": "s"}
    symbols["x"] = {"unit": "m", "of": ["t"]}
    law = "m*diff(x,t,2) = -k*x"
    question = {"kind": "derivation", "expected": law, "laws": [law], "symbols": symbols}
    assert check(question, line).steps[0].status == status


@pytest.mark.parametrize(("lang", "radial"), [("en", "radially"), ("fr", "radial")])
def test_a_radial_flow_is_described_as_radial(lang, radial):
    glossary = dict(load_from_bank("fuel-pellet-td").draw(None).field("7", lang).glossary)
    assert radial in glossary["j(r)"]
    assert radial in glossary[r"\Phi(r)"]


def test_only_a_model_along_a_straight_line_has_a_heat_flow_along_the_axis():
    along = {
        basis.along[:1]
        for basis in BASES.values()
        for helper in basis.helpers
        if helper.meaning.en.startswith("heat fl") and "axis" in helper.meaning.en
    }
    assert along == {("x",)}


def test_an_earlier_result_at_a_point_that_cannot_be_read_is_not_false():
    symbols = {"m": "kg", "u": "m/s", "theta": "1", "E": "J"}
    symbols["v"] = {"unit": "m/s", "define": "u*sin(theta)"}
    question = {"kind": "derivation", "expected": "E = m*v^2/2", "laws": ["2*E = m*v^2"]}
    assert check(question | {"symbols": symbols}, "v(π/2) = u").steps[0].status == "undecided"


def test_angles_are_small_only_where_the_question_says_so():
    question = {"kind": "derivation", "expected": "h = f*a", "laws": ["a = h/f"]}
    question["symbols"] = {"h": "m", "f": "m", "a": "1"}
    assert check(question, "tan a = h/f").steps[0].status == "false"
    assert check(question | {"small_angles": True}, "tan a = h/f").steps[0].status == "true"
    assert models().keys() >= SMALL_ANGLES


@pytest.mark.parametrize("expected", ["a if r < R; b otherwise", "a"])
def test_the_pieces_that_are_judged_are_those_that_were_shown(expected):
    symbols = dict.fromkeys(("a", "b", "r", "R"), "m")
    question = compile_question({"kind": "formula", "expected": expected, "symbols": symbols})
    answer = "a if r < R; b*r/R otherwise = 3"
    assert question.preview(answer).read_as == question.check(answer).read_as
    assert "otherwise" in question.preview(answer).read_as
