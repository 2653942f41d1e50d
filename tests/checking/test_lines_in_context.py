"""Lines that are true where the question looks, or to the order of its model."""

import pytest

from grader import check
from grader.checking import compile_question
from grader.exercise import load_from_bank
from grader.physics import models
from grader.physics.grounds import SMALL_ANGLES

LINES = {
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
