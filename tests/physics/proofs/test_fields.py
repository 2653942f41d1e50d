"""Fields from Maxwell's equations, and induction from Faraday's law and the balance of power."""

from sympy import Matrix, cos, diff, exp, integrate, oo, pi, sin, sqrt

from tests.support.algebra import arbitrary, holds, positive, r, residual, same, t, theta, x

a, b, eps, mu, mass, omega = positive("a b eps mu mass omega")
B, F, L, N, Q, R, S, current = positive("B F L N Q R S current")


def test_a_charged_ball(m):
    inside, outside = m.charged_ball_field(r, Q, a, eps), m.point_charge_field(r, Q, eps)
    assert same(diff(r**2 * inside, r) / r**2, Q / m.sphere_volume(a) / eps)
    assert same(m.sphere_area(r) * outside, Q / eps)
    assert same(inside.subs(r, a), outside.subs(r, a))
    assert same(m.point_charge_potential(x, Q, eps), integrate(outside, (r, x, oo)))
    climb = integrate(inside, (r, x, a)) + integrate(outside, (r, a, oo))
    assert same(m.charged_ball_potential(x, Q, a, eps), climb)


def test_the_energy_of_a_ball_is_that_of_its_field(m):
    inside, outside = (
        eps * field**2 / 2 * m.sphere_area(r)
        for field in (m.charged_ball_field(r, Q, a, eps), m.point_charge_field(r, Q, eps))
    )
    stored = integrate(inside, (r, 0, a)) + integrate(outside, (r, a, oo))
    assert same(m.charged_ball_energy(Q, a, eps), stored)


def test_capacitors(m):
    field = m.line_charge_field(r, Q, L, eps)
    assert same(2 * pi * r * L * field, Q / eps)
    assert same(m.coaxial_voltage(Q, L, a, b, eps), integrate(field, (r, a, b)))
    assert same(m.coaxial_capacitance(L, a, b, eps) * m.coaxial_voltage(Q, L, a, b, eps), Q)
    assert same(m.plane_capacitance(S, a, eps) * a * Q / (eps * S), Q)


def test_a_straight_wire(m):
    inside, outside = m.thick_wire_field(r, current, a, mu), m.wire_field(r, current, mu)
    assert same(diff(r * inside, r) / r, mu * current / m.disc_area(a))
    assert same(2 * pi * r * outside, mu * current)
    assert same(inside.subs(r, a), outside.subs(r, a))


def test_a_loop_obeys_biot_and_savart_and_loops_make_a_solenoid(m):
    wire = Matrix([a * cos(theta), a * sin(theta), 0])
    to_point = Matrix([0, 0, x]) - wire
    piece = mu * current / (4 * pi) * wire.diff(theta).cross(to_point)[2] / to_point.norm() ** 3
    loop = m.loop_axis_field(x, a, current, mu)
    assert same(loop, 2 * pi * piece)
    half = mu * current * x / (2 * sqrt(a**2 + x**2))
    assert same(diff(half, x), loop)
    assert same(m.solenoid_field(N, L, current, mu), 2 * N / L * half.limit(x, oo))


def test_the_inductance_of_a_cable_from_its_flux_and_from_its_energy(m):
    field, inductance = m.wire_field(r, current, mu), m.coaxial_inductance(L, a, b, mu)
    assert same(inductance * current, integrate(field * L, (r, a, b)))
    stored = integrate(m.magnetic_energy_density(field, mu) * 2 * pi * r * L, (r, a, b))
    assert same(m.inductor_energy(inductance, current), stored)


def test_a_bar_on_rails(m):
    position = arbitrary(t)
    speed = diff(position, t)
    emf = m.rail_emf(speed, B, L)
    assert same(emf, -diff(B * L * position, t))
    force = m.rail_force(emf / R, B, L)
    assert same(force * speed, -(emf**2) / R)
    motion = m.rail_equation(speed, t, mass, B, L, R, F)
    assert same(residual(motion), mass * diff(speed, t) - force - F)
    assert holds(m.rail_equation(exp(-t / m.rail_time(mass, B, L, R)), t, mass, B, L, R, 0))


def test_a_turning_coil(m):
    normal = Matrix([cos(omega * t), sin(omega * t), 0])
    flux = m.turning_coil_flux(t, N, B, S, omega)
    assert same(flux, N * S * normal.dot(Matrix([B, 0, 0])))
    emf = m.turning_coil_emf(t, N, B, S, omega)
    assert same(emf, -diff(flux, t))
    mean = integrate((emf**2 / R).subs(t, theta / omega), (theta, 0, 2 * pi)) / (2 * pi)
    assert same(m.alternator_power(N, B, S, omega, R), mean)
