"""Vectors, products of vectors, and equations between them."""

import random

import numpy as np
import pytest

from grader import QuestionError, check
from grader.checking import compile_question

XYZ = ["u_x", "u_y", "u_z"]
SYMBOLS = {
    **{"m": "kg", "g": "m/s^2", "a": "m", "b": "m", "t": "s", "alpha": {"domain": "real"}},
    "n": {"vector": True, "define": "cos(alpha)*u_x + sin(alpha)*u_y"},
    "OA": {"vector": True, "define": "a*u_x + b*u_y"},
}
TORQUE = {"kind": "vector", "name": "M", "basis": XYZ, "symbols": SYMBOLS}
TORQUE["expected"] = "m*g*(a*u_y - b*u_x)"
SPEED = {"kind": "vector", "name": "v", "basis": XYZ[:2], "expected": "(6*u_x - 8*u_y) m/s"}


@pytest.mark.parametrize(
    ("answer", "code"),
    [
        ("OA ∧ (-mg u_z)", "ok"),
        ("mg u_z ^ OA", "ok"),
        ("mg u_z x OA", "ok"),
        (r"\vec{M}_O = -\overrightarrow{OA} \times mg\,\mathbf{e}_z", "ok"),
        (r"mg(a\hat{\jmath} - b\hat{\imath})", "ok"),
        (r"mg\,(a\,\hat{\mathbf{y}} - b \vec i)", "ok"),
        ("mg(a j - b i)", "ok"),
        ("mg(a ŷ - b x̂)", "ok"),
        ("mg(-b,a,0)", "ok"),
        ("M = P (-b ; a ; 0) avec P = mg", "ok"),
        ("mga u_y - mgb u_x + 0", "ok"),
        ("mg ‖OA‖²/(a² + b²) u_z ∧ OA", "ok"),
        ("mg OA ∧ u_z", "sign"),
        ("2mg u_z ∧ OA", "factor"),
        ("mg(b u_y - a u_x)", "swapped_symbols"),
        ("mg OA", "direction"),
        ("mga u_y", "component"),
        ("mgb u_z", "wrong"),
        ("0", "wrong"),
        (r"\vec{0}", "wrong"),
        ("m OA", "wrong_dimension"),
        ("m OA + g u_z", "not_homogeneous"),
        ("mg u_z * OA", "not_a_vector"),
        ("mg ∧ OA", "not_a_vector"),
        ("mga cos(n)", "not_a_vector"),
        ("mg OA·n", "not_a_vector"),
        (r"m \vec{g} ∧ OA", "unknown_symbol"),
        ("mg u_z ∧ OA ∧ n", "ambiguous"),
        (r"mga \vec{OA}/OA", "ambiguous"),
        ("mg(a ; b)", "syntax"),
        ("cross(OA)", "syntax"),
        ("mg OA ∧", "syntax"),
        ("mg OA/0", "undefined"),
        ("mg w ∧ OA avec w = u_z", "ok"),
        ("mg (w·OA) u_x avec w = u_z", "ambiguous"),
        ("(" * 14 + "OA" + " ∧ n)" * 14, "too_large"),
    ],
)
def test_a_vector(answer, code):
    assert check(TORQUE, answer, "fr").code == code


@pytest.mark.parametrize(
    ("answer", "code"),
    [
        ("v = 6 m/s u_x - 8 m/s u_y", "ok"),
        ("(600 cm/s ; -8 m.s-1)", "ok"),
        ("6i - 8j m/s", "ok"),
        ("6 ux - 8 uy (m/s)", "ok"),
        ("(6 ; -8) en m/s", "ok"),
        ("10(cos 53° u_x - sin 53° u_y) m/s", "ok"),
        ("(0,6 ; -0,8)×10^1 m·s⁻¹", "ok"),
        ("(6,2 ; -8) m/s", "ok"),
        ("(6,21 ; -8) m/s", "direction"),
        ("(7 ; -8) m/s", "component"),
        ("(6 ; -8)", "unit_missing"),
        ("(-6 ; 8) m/s", "sign"),
        ("(6 ; -8) km/s", "power_of_ten"),
        ("(3 ; -4) m/s", "factor"),
        ("(8 ; 6) m/s", "direction"),
        ("(6 ; -8) m", "wrong_dimension"),
        ("(6 m/s ; -8 m)", "not_homogeneous"),
        ("10 m/s", "not_a_vector"),
        ("(6,8) m/s", "syntax"),
        ("(6 ; -8) m/s ou (6 ; 8) m/s", "ambiguous"),
    ],
)
def test_a_vector_of_numbers(answer, code):
    assert check(SPEED, answer, "fr").code == code


@pytest.mark.parametrize(
    ("answer", "code"),
    [("a cos α u_x + a sin α u_y", "ok"), ("a n", "form"), ("(OA·u_x)(cos α ; sin α ; 0)", "form")],
)
def test_components_may_be_asked_for(answer, code):
    expected = "a*cos(alpha)*u_x + a*sin(alpha)*u_y"
    assert check(TORQUE | {"expected": expected, "form": "components"}, answer).code == code


@pytest.mark.parametrize(
    ("answer", "code"),
    [
        ("m d²r/dt² = -mg u_y", "ok"),
        ("(x'' ; y'' + g) = 0", "ok"),
        ("x'' u_x + y'' u_y = g u_y", "wrong"),
        ("y'' u_y = -g u_y", "wrong"),
        ("y'' = -g", "not_a_vector"),
        ("d²r/dt² = -g", "not_a_vector"),
    ],
)
def test_an_equation_between_vectors(answer, code):
    position = {"unit": "m", "domain": "real", "of": ["t"]}
    symbols = {"m": "kg", "g": "m/s^2", "t": "s", "x": position, "y": position}
    symbols["r"] = {"vector": True, "define": "x*u_x + y*u_y"}
    question = {"kind": "equation", "basis": XYZ[:2], "symbols": symbols}
    assert check(question | {"expected": "diff(r,t,2) = -g*u_y"}, answer).code == code


def test_a_turning_basis_is_never_taken_for_a_fixed_one():
    symbols = {"t": "s", "r": {"unit": "m", "of": ["t"]}}
    question = {"kind": "vector", "basis": ["u_r", "u_theta"], "symbols": symbols}
    assert check(question | {"expected": "diff(r,t)*u_r"}, "d/dt(r u_r)").status == "invalid"


def test_an_error_points_into_what_was_typed():
    answer = r"\overrightarrow{OA} \wedge \vec{u}_z + ?"
    assert check(TORQUE, answer).position == answer.index("?")


def test_a_preview_does_not_depend_on_what_a_shorthand_stands_for():
    other = TORQUE | {"symbols": SYMBOLS | {"n": {"vector": True, "define": "u_z"}}}
    for answer in ("mga n/(n·u_x)", "mg OA ∧ n", "mga n/‖n ∧ u_z‖"):
        one, two = (compile_question(question) for question in (TORQUE, other))
        assert one.preview(answer) == two.preview(answer)
        assert one.identity(answer) == two.identity(answer)


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"basis": ["u_x"]}, "basis"),
        ({"expected": "m*g*a"}, "expected"),
        ({"expected": "m*g*OA", "form": "components"}, "expected"),
        ({"symbols": SYMBOLS | {"w": {"vector": True}}}, "symbols.w"),
        ({"symbols": SYMBOLS | {"w": {"define": "a*u_x"}}}, "symbols.w.define"),
    ],
)
def test_a_faulty_question_names_its_field(change, field):
    with pytest.raises(QuestionError) as caught:
        compile_question(TORQUE | change)
    assert caught.value.field == field


def random_vector(dice, depth):
    """Return the text of a vector with whole components, and those components."""
    if not depth:
        sizes = [dice.randint(-3, 3) for _ in XYZ]
        return "({}; {}; {})".format(*sizes), np.array(sizes)
    (a, u), (b, v), (c, w) = (random_vector(dice, depth - 1) for _ in range(3))
    return dice.choice(
        [
            (f"({a} ∧ {b})", np.cross(u, v)),
            (f"({a} - 2 {b})", u - 2 * v),
            (f"(({a}·{b}) {c})", u @ v * w),
            (f"(‖{a}‖² {b} × {c})", u @ u * np.cross(v, w)),
        ]
    )


@pytest.mark.parametrize("seed", range(12))
def test_it_agrees_with_numpy_and_with_no_other_vector(seed):
    dice = random.Random(seed)
    text, sizes = random_vector(dice, 1 + seed % 2)
    nudged = sizes + np.eye(3, dtype=int)[dice.randrange(3)]
    for components, is_right in ((sizes, True), (nudged, False)):
        listed = "({}; {}; {})".format(*components)
        symbolic = {
            "kind": "vector",
            "basis": XYZ,
            "symbols": {"a": "m"},
            "expected": f"a*{listed}",
        }
        numeric = {"kind": "vector", "basis": XYZ, "tolerance": "0.5 m", "expected": f"{listed} m"}
        assert (check(symbolic, f"a {text}").code == "ok") == is_right
        assert (check(numeric, f"{text} m").code == "ok") == is_right


@pytest.mark.parametrize("question", [TORQUE, SPEED])
def test_any_text_gets_a_verdict(question):
    dice, checker = random.Random(5), compile_question(question)
    pieces = r"u_x OA n a 2 0 m/s ∧ × · ^ ( ) ; , ‖ / + - = cos √ \vec{ } \hat dot( i ² '".split()
    for _ in range(600):
        answer = dice.choice(["", " "]).join(dice.choices(pieces, k=dice.randint(1, 7)))
        assert checker.check(answer, "fr").score < 1
        assert checker.identity(answer, "fr")
