"""The models that take floats, against exact solutions, identities and steam tables."""

import math

import numpy as np
import pytest

from tests.support.solvers import Conductor

INSIDE, BEFORE, AFTER = 292.0, 280.0, 265.0

# T (K), pressure (Pa), then the liquid's and the vapour's h (kJ/kg) and s (kJ/kg/K), from
# IAPWS-IF97, which is another formulation than the one under test.
STEAM = [
    (298.15, 3169.7, 104.84, 2546.5, 0.3673, 8.5568),
    (373.15, 101418, 419.10, 2675.6, 1.3070, 7.3541),
    (453.15, 1002635, 763.19, 2777.2, 2.1395, 6.5841),
    (523.15, 3975939, 1085.69, 2801.0, 2.7934, 6.0722),
    (613.15, 14600181, 1594.45, 2622.1, 3.6600, 5.3359),
]


def test_the_scheme_takes_its_first_steps_as_by_hand(m):
    rows = [[m.scheme_temperature(i, k, 4, 0.25, 16, 8, 0) for i in range(5)] for k in range(4)]
    assert rows == [
        [16, 14, 12, 10, 8],
        [16, 14, 12, 10, 0],
        [16, 14, 12, 8, 0],
        [16, 14, 11.5, 7, 0],
    ]


def test_the_scheme_converges_at_second_order_in_space(m):
    def error(intervals):
        steps = intervals**2 // 4
        node = m.scheme_temperature(intervals / 2, steps, intervals, 0.25, INSIDE, BEFORE, AFTER)
        return abs(node - m.wall_step_temperature(0.5, 1 / 16, 1, 1, INSIDE, BEFORE, AFTER))

    assert error(40) < 0.01
    assert error(20) / error(40) == pytest.approx(4, rel=0.05)


def test_the_scheme_diverges_past_its_limit(m):
    assert m.scheme_temperature(4, 2000, 8, 0.5, 20, 10, 0) == pytest.approx(10)
    assert abs(m.scheme_temperature(4, 200, 8, 0.6, 20, 10, 0)) > 1e6


def test_the_exact_wall_matches_finite_volumes_early_and_late(m):
    thickness, diffusivity = 0.3, 8e-7
    for duration in (2e3, 1.1e4, 1.2e4, 9e4):
        wall = Conductor(0, thickness, diffusivity, cells=100).hold(0, INSIDE).hold(-1, AFTER)
        start = np.linspace(INSIDE, BEFORE, 101)
        start[-1] = AFTER
        exact = [
            m.wall_step_temperature(x, duration, thickness, diffusivity, INSIDE, BEFORE, AFTER)
            for x in wall.nodes
        ]
        assert wall.evolve(start, 1, duration) == pytest.approx(exact, abs=5e-3)


def test_the_exact_wall_starts_straight_and_has_no_seam(m):
    def temperature(time):
        return m.wall_step_temperature(0.75, time, 1, 1, INSIDE, BEFORE, AFTER)

    assert temperature(0) == temperature(1e-12) == 283
    assert temperature(math.nextafter(0.1, 0)) == pytest.approx(temperature(0.1), abs=1e-11)


def test_water_matches_the_steam_tables(m):
    for T, pressure, h_liquid, h_vapour, s_liquid, s_vapour in STEAM:
        assert m.water_saturation_pressure(T) == pytest.approx(pressure, rel=3e-4)
        assert m.water_boiling_point(pressure) == pytest.approx(T, abs=0.02)
        assert m.water_enthalpy(T, 0) / 1000 == pytest.approx(h_liquid, abs=0.5)
        assert m.water_enthalpy(T, 1) / 1000 == pytest.approx(h_vapour, abs=0.5)
        assert m.water_entropy(T, 0) / 1000 == pytest.approx(s_liquid, abs=2e-3)
        assert m.water_entropy(T, 1) / 1000 == pytest.approx(s_vapour, abs=2e-3)
        assert m.water_latent_heat(T) / 1000 == pytest.approx(h_vapour - h_liquid, abs=0.7)


def test_a_reversible_cycle_under_the_dome_has_carnots_efficiency(m):
    hot, cold = 540.0, 350.0

    def expanded(fraction):
        ends = m.water_entropy(cold, 0), m.water_entropy(cold, 1)
        return m.water_enthalpy(cold, m.vapour_fraction(m.water_entropy(hot, fraction), *ends))

    states = m.water_enthalpy(hot, 0), m.water_enthalpy(hot, 1), expanded(1), expanded(0)
    assert m.steam_cycle_efficiency(*states) == pytest.approx(1 - cold / hot, rel=1e-9)
