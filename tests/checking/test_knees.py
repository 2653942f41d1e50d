"""Bode diagrams: where a curve bends, and the slopes of its asymptotes."""

import re

import numpy as np
import pytest

from grader.exercise import parse_exercise
from tests.support.hands import drawn, in_frame

HIGH_PASS = "20*x - 10*log10(1 + 10^(2*x))"
LOW_PASS = "-10*log10(1 + 10^(2*x))"
SECOND_ORDER = "-10*log10(1 + 10^(4*x))"
BAND_PASS = "-10*log10(1 + (10^x - 10^(-x))^2)"
RESONANT = "-10*log10((1 - 10^(2*x))^2 + 10^(2*x)/25)"
PHASE = "-atan(10^x)*180/pi"


def bode(y):
    return parse_exercise(f"""title: A filter
statement: A filter has the gain `H_0`.
data: {{H_0: 1}}
variables: {{x: {{domain: real}}}}
questions:
  - {{prompt: Sketch it., sketch: {{x: x, from: -2, to: 2, y: "{y}", y_name: G}}}}
""").draw(None)


@pytest.mark.parametrize(
    ("y", "points", "code"),
    [
        (HIGH_PASS, "-2 -40; 0 0; 2 0", "ok"),
        (HIGH_PASS, "-2 -40; -1 0; 2 0", "sketch_knee"),
        (HIGH_PASS, "-2 -40; 1 0; 2 0", "sketch_knee"),
        (HIGH_PASS, "-2 -40; 0.5 0; 2 0", "sketch_knee"),
        (HIGH_PASS, "-2 -20; 0 0; 2 0", "sketch_ends"),
        (LOW_PASS, "-2 0; 0 0; 2 -40", "ok"),
        (LOW_PASS, "-2 0; -1 0; 2 -40", "sketch_knee"),
        (LOW_PASS, "-2 0; 1 0; 2 -40", "sketch_knee"),
        (LOW_PASS, "-2 0; 0 -10; 2 -40", "sketch_slopes"),
        ("-10*log10(1 + 10^(2*x + 2))", "-2 0; -1 0; 2 -60", "ok"),
        ("-10*log10(1 + 10^(2*x + 2))", "-2 0; 0 0; 2 -60", "sketch_knee"),
        (SECOND_ORDER, "-2 0; 0 0; 2 -80", "ok"),
        (SECOND_ORDER, "-2 0; 1 0; 2 -80", "sketch_knee"),
        (BAND_PASS, "-2 -40; 0 0; 2 -40", "ok"),
        (RESONANT, "-2 0; 0.6 0; 1 13; 1.3 -20; 2 -80", "sketch_knee"),
        (RESONANT, "-2 0; 0 0; 2 -80", "needs_teacher"),
        (PHASE, "-2 0; -1 0; 1 -90; 2 -90", "ok"),
        (PHASE, "-2 0; 0 0; 0.01 -90; 2 -90", "needs_teacher"),
        (PHASE, "-2 0; -1.6 -10; -1 -45; -0.4 -80; 0.3 -88; 2 -90", "sketch_knee"),
    ],
)
def test_the_knee_and_the_slopes_are_judged_unasked(y, points, code):
    assert bode(y).checker("1").check(points).code == code


@pytest.mark.parametrize(
    "y", [HIGH_PASS, LOW_PASS, SECOND_ORDER, BAND_PASS, RESONANT, PHASE, "abs(x) - x"]
)
def test_a_shaky_hand_and_the_points_of_the_key_pass(y):
    variant, chance = bode(y), np.random.default_rng(0)
    axes, checker = variant.field("1", "en").axes, variant.checker("1")
    solution = variant.solution("1", "en")
    pieces = in_frame(solution.curve, axes)
    found = [checker.check(drawn(pieces, axes, chance)).status for _ in range(40)]
    assert set(found) <= {"correct", "invalid"}
    assert found.count("correct") >= 38
    numbers = iter(re.findall(r"-?[0-9.]+", solution.answer))
    assert checker.check(";".join(f"{x} {next(numbers)}" for x in numbers)).code == "ok"
