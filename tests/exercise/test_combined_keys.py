"""Keys of a spec that must work together: each was written for one kind of question first."""

import json
import math

import pytest

from grader.exercise import SpecError, lint, parse_exercise

FILTER = {"R": "1.0 kΩ", "C": "1.0 µF", "omega_1": "2000 rad/s"}
GAIN = "-10*log10(1 + (R*C*omega)^2)"


def exercise(data, variables, *questions):
    spec = {"title": "A test", "language": "en", "statement": "Go on.", "data": data}
    spec |= {"variables": variables, "questions": [{"prompt": "Go on.", **q} for q in questions]}
    return parse_exercise(json.dumps(spec, indent=1), "test.yaml")


def test_a_measurement_takes_a_formula_whose_variable_became_a_result():
    variant = exercise(
        {"d": "2.00 ± 0.02 m", "tau": "4.0 s"},
        {"x": "m"},
        {"expected": "v = x/tau"},
        {"kind": "measurement", "expected": "x = 2*d"},
        {"kind": "measurement", "expected": "v"},
    ).draw(None)
    assert variant.question("3")["expected"].startswith("(1.000 ± 0.010)")


def test_a_formula_may_be_followed_by_its_complex_value():
    asked = {"kind": "formula+number", "complex": True, "expected": "Z = R + 1/(j*C*omega_1)"}
    variant = exercise(FILTER, {}, asked).draw(None)
    formula, number = (variant.checker(part.id) for part in variant.exercise.parts)
    assert formula.check("R - j/(C ω1)").code == "ok"
    assert number.check("(1000 - 500j) Ω").code == "ok"
    assert number.check("(1000 + 500j) Ω").is_wrong


def bode(start="10 rad/s"):
    sketch = {"x": "omega", "from": start, "to": "1e5 rad/s", "x_scale": "log", "y": GAIN}
    return exercise(FILTER, {"omega": "rad/s"}, {"sketch": sketch | {"to_scale": True}})


def points(gain):
    return "; ".join(f"{w:.4g} {gain(w):.3g}" for w in (10 ** (1 + n / 4) for n in range(17)))


def test_a_sketch_is_judged_as_its_logarithmic_axis_shows_it():
    checker = bode().draw(None).checker("1")
    assert checker.check(points(lambda w: -10 * math.log10(1 + (w / 1000) ** 2))).code == "ok"
    assert checker.check(points(lambda w: -10 * math.log10(w / 10))).is_wrong
    assert checker.check("0 0; 1e5 -40").status == "invalid"


def test_decades_are_evenly_spaced():
    axes = bode().draw(None).field("1", "en").axes
    for x, decade in ((52, 10), (135, 100), (218, 1000), (384, 100000)):
        assert f'<text x="{x}.0" y="301.0" text-anchor="middle" fill="#333">{decade}<' in axes.svg()
    assert "logarithmic" in axes.describe()


def test_a_logarithmic_axis_cannot_start_at_zero():
    with pytest.raises(SpecError, match="cannot start at 0"):
        bode("0").draw(None).question("1")


def spring(solution):
    laws = ["diff(x,t,2) = -omega_0^2*x", "x(0) = 0", "x'(0) = v_0"]
    asked = {"expected": "x = v_0*sin(omega_0*t)/omega_0", "solution": solution}
    return exercise(
        {"omega_0": "2 rad/s", "v_0": "1 m/s"},
        {"t": "s", "x": {"unit": "m", "of": "t", "domain": "real"}},
        asked | {"working": {"lines": "optional", "laws": laws}},
    )


def test_a_step_is_typeset_with_the_constants_of_the_steps_before():
    steps = "`x = A*cos(omega_0*t) + B*sin(omega_0*t)`, so `A = 0` and `B*omega_0 = v_0`."
    shown = spring(steps).draw(None).solution("1", "en").explanation
    assert shown.count("$") == 6
    assert "`" not in shown


def test_lint_refuses_a_step_that_would_be_printed_raw():
    said = [problem.message for problem in lint(spring("So `B*omega_0 = K*v_0`."))]
    assert '"B*omega_0 = K*v_0" would be printed as it is typed.' in said
