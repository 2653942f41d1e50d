"""Where a plot's curves are computed, and its axes."""

import math
from itertools import pairwise
from xml.etree import ElementTree

import numpy as np
import pytest

from grader.exercise import SpecError
from grader.exercise.display.plot_drawing import Curve, Plot
from grader.exercise.display.plot_sampling import POINTS, traced
from tests.support.specs import spec


def plot_of(fields, quality=20):
    exercise = spec(f"""
        data: {{f_0: 1.13 kHz, Q: {quality}, I: 10; 20; 30 mA, U: 1.0; 2.1; 2.9 V}}
        variables: {{f: Hz}}
        let: {{H: 1/(1 - (f/f_0)^2 + j*f/(Q*f_0))}}
        questions:
          - {{prompt: p, expected: 2*Q, plots: [{{caption: c, {fields}}}]}}
    """)
    return exercise.draw(None).solution("1", "en").plots[0]


def texts_of(plot):
    texts = ElementTree.fromstring(plot.svg()).findall(".//{*}text")
    return ["".join(text.itertext()) for text in texts]


@pytest.mark.parametrize("quality", [2, 20, 5000])
@pytest.mark.parametrize("axis", ["linear", "log"])
def test_a_resonance_is_drawn_at_its_height(quality, axis):
    fields = f"x: f, from: 10 Hz, to: 100 kHz, x_scale: {axis}, y: 20*log10(abs(H)), in: dB"
    [curve] = plot_of(fields, quality).curves
    peak = 20 * math.log10(quality / math.sqrt(1 - 1 / (4 * quality**2)))
    assert max(curve.y) == pytest.approx(peak, abs=0.05)
    assert not any(map(math.isnan, curve.y))
    assert (curve.x[0], curve.x[-1]) == pytest.approx((10, 1e5))


@pytest.mark.parametrize(
    "function",
    [
        lambda x: math.sin(40 * math.pi * x),
        lambda x: math.exp(-2000 * x),
        lambda x: 1 / (1 + 1e8 * (x - 0.3137) ** 2),
        lambda x: abs(x - 0.3137),
        lambda x: 3.0,
    ],
)
def test_the_line_stays_on_the_curve(function):
    xs, ys = zip(*traced(function, 0, 1, 4000), strict=True)
    dense = np.linspace(0, 1, 20001)
    assert np.interp(dense, xs, ys) == pytest.approx([*map(function, dense)], abs=0.02)


def test_a_pole_is_a_gap_and_does_not_flatten_the_rest():
    points = traced(lambda x: 1 / (x - 0.3137), 0, 1, 4000)
    assert max(abs(y) for _, y in points if not math.isnan(y)) < 500
    assert not any(a[1] < 0 < b[1] for a, b in pairwise(points))


def test_a_wild_curve_has_a_bounded_cost():
    assert len(traced(lambda x: math.sin(1e7 * x * x), 0, 1, 500)) <= POINTS + 500


def test_logarithmic_axes_are_drawn():
    plot = plot_of("x: f, from: 10 Hz, to: 100 kHz, x_scale: log, y: abs(H), y_scale: log")
    assert sum(x < 100 for x in plot.curves[0].x) > 25
    assert plot.curves[0].y[-1] == pytest.approx(1.277e-4, rel=1e-3)
    assert texts_of(plot)[:5] == ["10", "100", "1000", "104", "105"]  # Powers are raised.


def test_a_logarithmic_axis_does_not_start_at_zero():
    with pytest.raises(SpecError, match="cannot start at 0"):
        plot_of("x: f, to: 1 kHz, x_scale: log, y: abs(H)")


def test_readings_are_marked_beside_their_line():
    plot = plot_of(
        'x: I, to: 40 mA, x_in: mA, y: "slope(I, U)*I + intercept(I, U)", readings: [I, U]'
    )
    assert (*plot.readings.x, *plot.readings.y) == pytest.approx((10, 20, 30, 1.0, 2.1, 2.9))
    assert (plot.curves[0].y[0], plot.curves[0].y[-1]) == pytest.approx((0.1, 3.9))


@pytest.mark.parametrize(
    ("heights", "is_log", "numerals"),
    [
        ((-0.2, 0.1, 0.2), False, "−0,2 −0,1 0 0,1 0,2"),
        ((0, 0, 0), False, "−0,04 −0,02 0 0,02 0,04"),
        ((1, 1.0000001, 1.0000002), False, "1 1,00000005 1,0000001 1,00000015 1,0000002"),
        ((0, math.nan, 4e7), False, "0 107 2×107 3×107 4×107"),
        ((math.nan, math.inf, math.nan), False, "−0,04 −0,02 0 0,02 0,04"),
        ((0, 2, 20), True, "2 5 10 20"),
        ((2.2, 2.4, 2.6), True, "2,2 2,3 2,4 2,5 2,6"),
        ((1e-30, 1, 1e30), True, "10−27 10−18 10−9 1 109 1018 1027"),
    ],
)
def test_an_axis_has_round_numerals_whatever_the_curve(heights, is_log, numerals):
    curve = Curve("<b>&", (0, 1, 2), heights)
    plot = Plot("", "n", "T_in", (curve,), True, ",", (False, is_log))
    assert texts_of(plot) == ["0", "1", "2", *numerals.split(), "n", "Tin", "<b>&"]
    assert b"nan" not in plot.svg()
