"""Profiles and transients against numerical solutions that share no formula with them."""

import numpy as np
import pytest
from sympy import lambdify

from tests.support.algebra import x
from tests.support.solvers import Conductor, integrate


def matches(profile, points, expected):
    """Compare to within a thousandth of the spread, so that a large mean hides nothing."""
    return lambdify(x, profile, "numpy")(points) == pytest.approx(
        expected, rel=0, abs=1e-3 * np.ptp(expected)
    )


def ball(r):
    return 4 * np.pi * r**2


def test_plane_wall(m):
    wall = Conductor(0, 0.3, 1.4).hold(0, 295).hold(-1, 270)
    T = wall.steady()
    assert matches(m.slab_profile(x, 0.3, 295, 270), wall.nodes, T)
    assert wall.flows(T) == pytest.approx(25 / float(m.slab(0.3, 1.4, 1)))


def test_tube_under_a_film(m):
    tube = Conductor(0.01, 0.03, 0.2, lambda r: 2 * np.pi * r * 3).hold(0, 350).cool(-1, 8, 290)
    T = tube.steady()
    outside = m.film(8, m.cylinder_area(0.03, 3))
    flow = 60 / m.series(m.cylinder_shell(0.01, 0.03, 0.2, 3), outside)
    assert tube.flows(T) == pytest.approx(float(flow), rel=1e-4)
    assert matches(m.cylinder_profile(x, 0.01, 350, flow, 0.2, 3), tube.nodes, T)


def test_spherical_shell(m):
    shell = Conductor(1, 2.5, 0.1, ball).hold(0, 280).hold(-1, 250)
    T = shell.steady()
    flow = float(30 / m.sphere_shell(1, 2.5, 0.1))
    assert matches(m.sphere_profile(x, 1, 2.5, 280, 250), shell.nodes, T)
    assert shell.flows(T) == pytest.approx(flow, rel=1e-4)
    far = 250 - flow * m.sphere_in_medium(2.5, 0.1)
    assert matches(m.medium_profile(x, flow, 0.1, far), shell.nodes, T)


@pytest.mark.parametrize(
    ("profile", "flux", "area"),
    [
        ("heated_slab_profile", "slab_source_flux", np.ones_like),
        ("heated_cylinder_profile", "cylinder_source_flux", lambda r: r),
        ("heated_sphere_profile", "sphere_source_flux", ball),
    ],
)
def test_heated_body_under_a_film(m, profile, flux, area):
    body = Conductor(0, 0.02, 3, area).heat(4e5).cool(-1, 200, 300)
    surface = m.cooled_surface_temperature(getattr(m, flux)(0.02, 4e5), 200, 300)
    assert matches(getattr(m, profile)(x, 0.02, 4e5, 3, surface), body.nodes, body.steady())


def test_heated_plate_and_crust(m):
    plate = Conductor(0, 0.01, 15).heat(7e6).hold(0, 330).hold(-1, 330)
    assert matches(m.heated_plate_profile(x, 0.01, 7e6, 15, 330), plate.nodes, plate.steady())
    source = m.source_from_profile(3e4, 285, 0.03, 850, 2.5)
    crust = Conductor(0, 3e4, 2.5).heat(float(source)).hold(0, 285).hold(-1, 850)
    assert matches(m.source_profile(x, 285, 0.03, source, 2.5), crust.nodes, crust.steady())


@pytest.mark.parametrize("length", [0.1, 1.0])
def test_fin(m, length):
    section, perimeter = 3e-5, 0.026
    fin = Conductor(0, length, 180, cells=400).lose(30 * perimeter / section, 293).hold(0, 350)
    T = fin.steady()
    decay = m.fin_length(180, 30, section, perimeter)
    assert matches(m.finite_fin_profile(x, length, decay, 350, 293), fin.nodes, T)
    assert matches(m.fin_profile(x, decay, 350, 293), fin.nodes, T) == (length > 10 * decay)
    endless = m.fin_power(180, 30, section, perimeter, 350, 293)
    power = float(endless * m.finite_fin_fraction(length, decay))
    assert 30 * perimeter * fin.volumes @ (T - 293) == pytest.approx(power, rel=1e-3)


def test_heated_ring(m):
    radius, side = 0.2, 0.03
    ring = Conductor(0, 2 * np.pi * radius, 70).lose(4 * 12 / side, 290).hold(0, 380).hold(-1, 380)
    decay = m.fin_length(70, 12, side**2, 4 * side)
    profile = m.ring_profile(x, radius, decay, 380, 290)
    assert matches(profile, ring.nodes / radius, ring.steady())


def test_insulated_ring_evens_out(m):
    radius, amplitudes = 0.2, {1: 20, 2: -12, 3: 7}
    half = Conductor(0, np.pi * radius, 70)
    angles = half.nodes / radius
    start = sum(size * np.cos(order * angles) for order, size in amplitudes.items())
    terms = (m.ring_harmonic(x, 300, radius, n, 70 / 3e6, b) for n, b in amplitudes.items())
    assert matches(sum(terms), angles, half.evolve(start, 3e6, 300, steps=200))


def test_ground_falls_into_step_with_the_seasons(m):
    year, diffusivity = 3.15e7, 5e-7
    omega = float(m.angular_frequency(year))
    ground = Conductor(0, 16, diffusivity, cells=120).hold(0, 0).hold(-1, 285)
    T = ground.evolve(
        np.full(121, 285), 1, 12.3 * year, 2500, lambda t: 285 + 10 * np.cos(omega * t)
    )
    depth = m.penetration_depth(diffusivity, omega)
    wave = m.thermal_wave(x, 12.3 * year, 285, 10, omega, depth)
    assert lambdify(x, wave)(ground.nodes) == pytest.approx(T, abs=0.02)


def test_a_ball_of_low_biot_number_relaxes_as_one(m):
    body = Conductor(0, 0.005, 400, ball, cells=20).cool(-1, 20, 290)
    capacity = m.heat_capacity(8900, 385, m.sphere_volume(0.005))
    constant = m.lumped_time(capacity, m.film(20, m.sphere_area(0.005)))
    duration = float(m.relaxation_duration(constant, 370, 290, 320))
    assert body.evolve(np.full(21, 370), 8900 * 385, duration) == pytest.approx(320, abs=0.01)


def test_heated_body_warms_up(m):
    times = np.linspace(0, 400, 100)
    T = integrate(lambda t, T: (15 - (T - 290) / 3) / 40, 290, times)
    assert matches(m.relaxation(x, m.lumped_time(40, 3), 290, 335), times, T)
    assert matches(m.warming_curve(x, 120, 290, 45), times, T)


def test_liquid_in_a_cooled_tube(m):
    points = np.linspace(0, 4, 100)
    T = integrate(lambda _, T: np.pi * (1e-4 * 3e6 - 0.02 * 400 * (T - 290)) / 40, 300, points)
    length = m.tube_length(0.01, 4000, 0.01, 400)
    limit = m.tube_limit_temperature(0.01, 3e6, 400, 290)
    assert matches(m.relaxation(x, length, 300, limit), points, T)


def test_ice_under_cold_air(m):
    times = np.linspace(0, 2e5, 200)
    thickness = integrate(lambda t, e: 12 / (e / 2.2 + 1 / 30) / (917 * 334e3), 0, times)
    length = m.ice_film_length(2.2, 30)
    speed = m.ice_initial_speed(30, 917, 334e3, 273, 261)
    assert matches(m.ice_thickness(x, length, speed), times, thickness)
    top = 261 + 12 / (thickness / 2.2 + 1 / 30) / 30
    assert matches(m.ice_top_history(x, m.ice_growth_time(length, speed), 273, 261), times, top)


def test_ice_under_a_held_face(m):
    thicknesses = np.linspace(0, 0.5, 50)
    times = integrate(lambda e, t: 917 * 334e3 * e / (2.2 * 12), 0, thicknesses)
    assert matches(m.stefan_thickness(x, 917, 334e3, 2.2, 273, 261), times, thicknesses)


def test_atmospheres(m):
    heights = np.linspace(0, 11e3, 50)

    def pressures(rate):
        return integrate(lambda z, P: -0.029 * 9.8 * P / (8.3 * (288 - rate * z)), 1e5, heights)

    lapse = m.lapse_pressure(x, 1e5, 288, 0.007, 0.029, 9.8, 8.3)
    assert matches(lapse, heights, pressures(0.007))
    scale = m.scale_height(0.029, 9.8, 8.3, 288)
    assert matches(m.isothermal_pressure(x, 1e5, scale), heights, pressures(0))


def test_sinking_particle(m):
    times = np.linspace(0, 2, 100)
    speeds = integrate(lambda t, v: 9.8 - 9.8 * 1000 / 2500 - 0.06 * v / 0.02, 0, times)
    terminal = m.terminal_speed(0.02, 0.06, 9.8, 1000, 2500)
    assert matches(m.settling_speed(x, m.settling_time(0.02, 0.06), terminal), times, speeds)


def test_a_stirred_suspension_settles(m):
    step = 1 / 40
    centres = (np.arange(40) + 0.5) * step

    def change(_, C):
        flux = -2 * (C[1:] + C[:-1]) / 2 - np.diff(C) / step
        return -np.diff(np.pad(flux, 1)) / step

    settled = integrate(change, np.full(40, 100), np.linspace(0, 1, 3000))[-1]
    height = m.sedimentation_height(2, 1)
    assert matches(m.sedimentation_profile(x, 300, 3, 1, height), centres, settled)


def test_drying_ball(m):
    def shell(radius):
        return Conductor(radius, 0.1, 2e-5, ball, cells=100).hold(0, 8e23).hold(-1, 2e23)

    layer = shell(0.04)
    outflow = m.vapour_outflow(0.04, 0.1, 6e23, 2e-5)
    assert matches(m.vapour_profile(x, 0.04, 8e23, outflow, 2e-5), layer.nodes, layer.steady())
    radii = (np.arange(40) + 0.5) * 0.1 / 40
    outflows = np.array([each.flows(each.steady())[50] for each in map(shell, radii)])
    total = np.sum(3e28 * ball(radii) * 0.1 / 40 / outflows)
    assert total == pytest.approx(float(m.drying_time(0.1, 6e23, 2e-5, 3e28)), rel=2e-3)
