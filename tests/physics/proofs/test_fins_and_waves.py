"""Fins, Fourier's ring and its modes, thermal waves and the scheme, from their equations."""

from sympy import I, Rational, S, cos, diff, exp, integrate, oo, pi, sin

from tests.support.algebra import (
    arbitrary,
    holds,
    is_positive,
    positive,
    residual,
    same,
    t,
    theta,
    x,
)

a, b, A, P, L, R, k, h, rho, c, D, n = positive("a b A P L R k h rho c D n")
T_0, T_1, delta, omega, step, dt = positive("T_0 T_1 delta omega step dt")


def test_the_fin_equation_is_the_balance_of_a_slice(m):
    T = arbitrary(x)
    gained = -diff(-k * A * diff(T, x), x) - m.newton_flow(h, P, T, T_0)
    assert same(residual(m.fin_equation(T, x, k, h, A, P, T_0)), gained)
    reduced = m.fin_reduced_equation(T, x, m.fin_length(k, h, A, P), T_0)
    assert same(k * A * residual(reduced), gained)


def test_an_endless_fin(m):
    length = m.fin_length(k, h, A, P)
    T = m.fin_profile(x, delta, T_1, T_0)
    assert is_positive(length)
    assert holds(m.fin_equation(T.subs(delta, length), x, k, h, A, P, T_0))
    assert same(T.subs(x, 0), T_1)
    assert same(T.subs(x, oo), T_0)
    shed = integrate(m.newton_flow(h, P, T, T_0), (x, 0, oo)).subs(delta, length)
    assert same(m.fin_power(k, h, A, P, T_1, T_0), shed)
    assert same(m.fin_base_power(k, A, length, T_1, T_0), shed)


def test_a_finite_fin(m):
    T = m.finite_fin_profile(x, L, delta, T_1, T_0)
    assert holds(m.fin_reduced_equation(T, x, delta, T_0))
    assert same(T.subs(x, 0), T_1)
    assert same(diff(T, x).subs(x, L), 0)
    shed = m.finite_fin_fraction(L, delta) * m.fin_base_power(k, A, delta, T_1, T_0)
    assert same(shed, -k * A * diff(T, x).subs(x, 0))


def test_splitting_a_fin(m):
    def power(width, height):
        return m.fin_power(k, h, width * height, m.rectangle_perimeter(width, height), T_1, T_0)

    assert same(m.fin_splitting_gain(n), n**2 * power(a, b) / power(n * a, n * b))


def test_the_ring_is_a_bar_along_its_arc(m):
    T = arbitrary(theta, t)
    bar = residual(m.heat_equation(T.subs(theta, x / R), x, t, rho, c, k, 0)).subs(x, R * theta)
    assert same(residual(m.insulated_ring_equation(T, theta, t, R, rho, c, k)), bar)
    cooled = m.ring_equation(T, theta, t, R, rho, c, k, h, A, P, T_0)
    assert same(residual(cooled), bar + m.newton_flow(h, P, T, T_0) / A)


def test_the_steady_ring(m):
    length = m.fin_length(k, h, A, P)
    T = m.ring_profile(theta, R, length, T_1, T_0)
    assert holds(m.fin_equation(T.subs(theta, x / R), x, k, h, A, P, T_0))
    assert same(T.subs(theta, 0), T_1)
    assert same(T.subs(theta, 2 * pi), T_1)
    readings = [T.subs(theta, theta + turn * step) for turn in (-1, 0, 1)]
    assert same(m.measured_ring_ratio(*readings, T_0), m.ring_ratio(R, step, length))


def test_a_separated_solution_on_the_ring(m):
    tau = m.diffusion_time(delta, m.diffusivity(k, rho, c))
    mode = m.ring_mode(theta, t, R, delta, tau, A)
    assert holds(m.insulated_ring_equation(mode, theta, t, R, rho, c, k))
    assert holds(m.mode_shape_equation(mode, theta, R, delta))
    assert holds(m.relaxation_equation(mode, t, tau, 0))
    assert same(mode.subs({theta: 0, t: 0}), A)
    assert same(mode.subs(theta, -theta), mode)


def test_the_harmonics_of_the_ring(m):
    D = m.diffusivity(k, rho, c)
    harmonic = m.ring_harmonic(theta, t, R, n, D, A)
    assert holds(m.insulated_ring_equation(harmonic, theta, t, R, rho, c, k))
    assert same(harmonic.subs(t, 0), A * cos(n * theta))
    mode = m.ring_mode(theta, t, R, m.ring_mode_length(R, n), m.ring_mode_time(R, n, D), A)
    assert same(mode, harmonic)


def test_a_thermal_wave(m):
    depth = m.penetration_depth(D, omega)
    wave = m.thermal_wave(x, t, T_0, A, omega, depth)
    assert is_positive(depth)
    assert holds(m.diffusion_equation(wave, x, t, D))
    assert same(wave.subs(x, 0), T_0 + A * cos(omega * t))
    amplitude = A * exp(-(1 + I) * x / depth)
    assert holds(m.wave_amplitude_equation(amplitude, x, omega, D))
    assert holds(m.diffusion_equation(amplitude * exp(I * omega * t), x, t, D))


def test_the_swing_and_lag_of_a_wave(m):
    period = 2 * pi / omega
    wave, lag = m.thermal_wave(x, t, T_0, A, omega, delta), m.wave_lag(x, omega, delta)
    assert same(m.angular_frequency(period), omega)
    assert same(diff(wave, t).subs(t, lag), 0)
    highest, lowest = wave.subs(t, lag), wave.subs(t, lag + period / 2)
    assert same(m.wave_swing(x, A, delta), highest - lowest)
    assert same(m.wave_mean(highest, lowest), T_0)
    assert same(m.wave_amplitude(highest, lowest).subs(x, 0), A)
    assert same(m.depth_from_swing(highest - lowest, A, delta), x)
    assert same(m.depth_from_lag(lag, omega, delta), x)


def test_a_mode_of_a_wall(m):
    mode = sin(n * pi * x / L) * exp(-t / m.wall_mode_time(L, n, D))
    assert holds(m.diffusion_equation(mode, x, t, D))


def test_the_scheme_is_exact_on_a_cubic_solution(m):
    T = x**3 + 6 * D * x * t + x**2 + 2 * D * t
    assert holds(m.diffusion_equation(T, x, t, D))
    now = [T.subs(x, m.node_position(n + shift, step)) for shift in (-1, 0, 1)]
    assert same(m.scheme_update(*now, m.scheme_ratio(D, dt, step)), now[1].subs(t, t + dt))
    assert same(m.node_position(n, m.grid_step(L, n)), L)


def test_the_scheme_is_stable_until_a_zigzag_grows(m):
    for ratio in (Rational(k, 1000) for k in (100, 499, 500, 501, 900)):
        growth = abs(m.scheme_update(-S.One, S.One, -S.One, ratio))
        condition = m.scheme_stability(ratio)
        assert condition.func(condition.lhs, condition.rhs) == (growth <= 1)
    assert same(m.scheme_ratio(D, m.scheme_time_limit(step, D), step), Rational(1, 2))
