"""Circuits, from Kirchhoff's laws and the law of each component."""

from sympy import I, conjugate, diff, exp, im, integrate, oo, pi, sqrt

from tests.support.algebra import arbitrary, holds, is_positive, positive, residual, same, t, x

R, R_1, R_2, L, C, E, U, omega, Q = positive("R R_1 R_2 L C E U omega Q")


def test_resistors_share_a_current_or_a_voltage(m):
    u = m.divider_voltage(E, R_1, R_2)
    assert same((E - u) / R_1, u / R_2)
    assert same(U / m.parallel_resistors(R_1, R_2), U / R_1 + U / R_2)
    assert same(m.load_power(E, R_1, R_2), u * (E - u) / R_1)


def test_the_loop_rule(m):
    u = arbitrary(t)
    i = diff(C * u, t)
    assert same(residual(m.rc_equation(u, t, R, C, E)), R * i + u - E)
    assert same(residual(m.rl_equation(i, t, R, L, E)), R * i + L * diff(i, t) - E)
    assert same(residual(m.rlc_equation(u, t, R, L, C, E)), R * i + L * diff(i, t) + u - E)


def test_first_order_responses(m):
    u = m.charging_voltage(t, m.rc_time(R, C), U, E)
    assert holds(m.rc_equation(u, t, R, C, E))
    assert same(u.subs(t, 0), U)
    assert same(m.charging_duration(R * C, U, E, u), t)
    assert holds(m.rl_equation(exp(-t / m.rl_time(R, L)), t, R, L, 0))


def test_energies_are_integrals_of_power(m):
    u = arbitrary(t)
    i = C * diff(u, t)
    assert same(diff(m.capacitor_energy(C, u), t), u * i)
    assert same(diff(m.inductor_energy(L, i), t), L * diff(i, t) * i)
    assert same(diff(m.charging_work(C, E, U, u), t), E * i)
    assert same(m.charging_work(C, E, U, U), 0)
    assert same(m.capacitor_energy(C, E), integrate(E**2 * exp(-2 * t / (R * C)) / R, (t, 0, oo)))


def test_the_canonical_form_of_an_rlc_circuit(m):
    u, omega_0, quality = arbitrary(t), m.lc_frequency(L, C), m.rlc_quality(R, L, C)
    canonical = diff(u, t, 2) + omega_0 / quality * diff(u, t) + omega_0**2 * u
    assert same(residual(m.rlc_equation(u, t, R, L, C, 0)), L * C * canonical)
    assert is_positive(omega_0)
    assert same((m.rlc_critical_resistance(L, C) * C) ** 2, 4 * L * C)


def test_an_rlc_circuit_rings(m):
    quality = m.rlc_quality(R, L, C)
    ringing = m.ringing_angular_frequency(m.lc_frequency(L, C), quality)
    u = m.ringing_voltage(t, U, 2 * L / R, ringing)
    assert holds(m.rlc_equation(u, t, R, L, C, 0))
    assert same(u.subs(t, 0), U)
    assert same(diff(u, t).subs(t, 0), 0)
    assert same(u.subs(t, t + 2 * pi / ringing) * exp(m.ringing_decrement(quality)), u)


def test_impedances_are_the_laws_of_components(m):
    wave, coil = exp(I * omega * t), m.coil_impedance(R, L, omega)
    assert same(coil * wave, R * wave + L * diff(wave, t))
    assert same(C * diff(m.capacitor_impedance(C, omega) * wave, t), wave)
    assert same(m.coil_current(U, R, L, omega), sqrt(U**2 / (coil * conjugate(coil))))
    beside = m.capacitor_impedance(m.compensating_capacitance(R, L, omega), omega)
    assert same(im(1 / coil + 1 / beside), 0)


def test_transfer_functions_solve_the_equations_in_time(m):
    wave = exp(I * omega * t)
    across_capacitor = m.low_pass_transfer(omega, R * C) * wave
    assert holds(m.rc_equation(across_capacitor, t, R, C, wave))
    assert same(m.high_pass_transfer(omega, R * C) * wave, wave - across_capacitor)
    current = m.rlc_transfer(omega, R, L, C) * wave / R
    assert holds(m.rlc_equation(current / (I * omega * C), t, R, L, C, wave))


def test_a_band_pass_filter(m):
    reduced = m.band_pass_transfer(omega / m.lc_frequency(L, C), m.rlc_quality(R, L, C))
    assert same(reduced, m.rlc_transfer(omega, R, L, C))
    transfer = m.band_pass_transfer(x, Q)
    assert same(m.band_pass_gain(x, Q) ** 2, transfer * conjugate(transfer))
    low, high = ((sqrt(1 + 4 * Q**2) + side) / (2 * Q) for side in (-1, 1))
    assert all(same(2 * m.band_pass_gain(edge, Q) ** 2, 1) for edge in (low, high))
    assert same(m.band_pass_width(omega, Q), omega * (high - low))
