import pytest

from grader.checking import compile_question
from grader.exercise import lint
from tests.support.specs import check, problem_of, wall, wall_text

MIDDLE = """
- {prompt: Find `T_m`., kind: number, expected: T_m = (T_1 + T_2)/2, in: °C, tolerance: %s}
- {prompt: Find `d`., kind: number, expected: d = e/8, in: cm}
- prompt: Sketch it.
  sketch: {x: x, x_in: cm, in: °C, y_name: T, %s}
"""
DECAY = "y: T_2 + (T_m - T_2)*exp(-x/d)"


def questions(sketch, tolerance="0.2 K"):
    return MIDDLE % (tolerance, sketch)


def errors(exercise):
    return [problem for problem in lint(exercise, variants=2) if problem.severity == "error"]


def test_naming_the_curve_is_enough():
    exercise = wall(questions(f"to: e, {DECAY}"))
    variant = exercise.draw(None)
    axes = variant.field("3", "fr").axes
    assert errors(exercise) == []
    assert (axes.x_label, axes.y_label, axes.x) == ("x (cm)", "T (°C)", (0, 20))
    assert ("T₂", 0) in axes.levels
    assert axes.y[0] < -1
    assert check(variant, "3", "0 10; 1 6.7; 3 3; 6 1; 10 0.2; 20 0").code == "ok"
    assert "T (°C) from" in variant.as_json("en")["questions"][2]["prompt"]


def test_an_axis_that_ends_at_a_result_is_rounded_up():
    assert wall(questions(f"to: 5*d, {DECAY}")).draw(None).field("3", "en").axes.x == (0, 14)


def test_an_axis_with_no_values_shows_only_named_levels():
    exercise = wall(questions(f"to: e, graduated: false, levels: [T_m], {DECAY}"))
    axes = exercise.draw(None).field("3", "en").axes
    assert (axes.y, axes.y_label) == ((0, 10), "T (arbitrary scale)")
    [(_, top)] = axes.levels
    assert check(exercise.draw(None), "3", f"0 {top}; 2 5.5; 5 4.4; 10 4; 20 4").code == "ok"


def test_no_student_gets_data_with_which_the_curve_is_undefined():
    exercise = wall(questions("to: e, y: T_1*sqrt(1 - 12*x/sqrt(S))"))
    assert all(exercise.draw(str(seed)).field("3", "en").axes for seed in range(20))


def test_a_wrong_value_is_carried_into_the_sketch():
    variant = wall(questions(f"to: e, {DECAY}")).draw(None)
    own = "0 7; 1 4.7; 3 2.1; 6 0.6; 10 0.1; 20 0"
    carried = variant.follow("3", {"1": variant.checker("1").meaning("7 °C")})
    assert check(variant, "3", own).code == "sketch_ends"
    assert (carried.used, compile_question(carried.question).check(own).code) == (("1",), "ok")


@pytest.mark.parametrize(
    ("sketch", "words"),
    [
        (f"from: d, to: e, {DECAY}", "would show a result"),
        (f"to: e, levels: [T_m], {DECAY}", "would show its value"),
        (f"to: e, levels: [e], {DECAY}", 'where "K" is needed'),
        (f"to: e, to_scale: true, graduated: false, {DECAY}", "needs a graduated axis"),
        (f"from: e, to: e/2, {DECAY}", "must be less than"),
        ("to: e, y: T_1*ln(x/e)", "undefined in places"),
        ("to: e, y: [T_1, T_2]", "must start where the last one stops"),
    ],
)
def test_a_faulty_sketch_is_refused_in_both_languages(sketch, words):
    problem = problem_of(wall_text(questions(sketch)))
    assert words in problem.say("en")
    assert words not in problem.say("fr")
    assert problem.line == 15


@pytest.mark.parametrize(
    ("sketch", "words"),
    [
        (f"to: e, features: [ends, extrema], {DECAY}", '"extrema" does not show'),
        ("to: e, y: T_m + (T_1 - T_2)*x/(100*e)", "gives away a numerical answer"),
    ],
)
def test_lint_finds_a_missing_feature_and_a_telling_axis(sketch, words):
    [problem] = errors(wall(questions(sketch)))
    assert words in problem.message
