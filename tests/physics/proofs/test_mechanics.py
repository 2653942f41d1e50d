"""Motions, oscillators and orbits, from Newton's second law and what it conserves."""

from sympy import I, Matrix, Rational, cos, diff, exp, integrate, limit, oo, pi, sin, sqrt

from tests.support.algebra import arbitrary, holds, is_positive, positive, r, residual, same, t, x

g, v, a, b, f, h, k, F, G, M, R, L = positive("g v a b f h k F G M R L")
mass, alpha, omega, omega_0, Q, rho, rho_f = positive("mass alpha omega omega_0 Q rho rho_f")


def test_a_constant_acceleration(m):
    position = m.accelerated_position(t, -a, v, h)
    assert same(diff(position, t, 2), -a)
    assert same(position.subs(t, 0), h)
    assert same(diff(position, t).subs(t, 0), v)
    assert same(m.accelerated_speed(t, -a, v), diff(position, t))
    assert same(m.stopping_distance(v, a), position.subs(t, v / a) - h)


def test_a_projectile(m):
    height = m.accelerated_position(t, -g, v * sin(alpha), h)
    path = m.projectile_height(x, g, v, alpha, h)
    assert same(path.subs(x, v * cos(alpha) * t), height)
    assert same(m.projectile_apex(g, v, alpha, h), height.subs(t, v * sin(alpha) / g))
    assert same(path.subs(x, m.projectile_range(g, v, alpha, h)), 0)
    assert is_positive(m.projectile_range(g, v, alpha, h))


def test_the_forces_on_a_slope_add_up_to_the_acceleration(m):
    up, normal = Matrix([cos(alpha), sin(alpha)]), Matrix([-sin(alpha), cos(alpha)])
    total = Matrix([0, -mass * g]) + m.slope_reaction(mass, g, alpha) * (normal - f * up)
    assert same(total.dot(normal), 0)
    assert same(total.dot(up), mass * m.slope_acceleration(g, alpha, f))


def test_a_drop_keeps_the_energy(m):
    speed = m.speed_after_drop(g, h, v)
    assert same(m.kinetic_energy(mass, speed), m.kinetic_energy(mass, v) + mass * g * h)
    assert is_positive(speed)


def test_a_dome_gives_the_radial_acceleration(m):
    angle = arbitrary(t)
    outwards = Matrix([sin(angle), cos(angle)])
    needed = mass * diff(R * outwards, t, 2) - Matrix([0, -mass * g])
    assert same(m.dome_reaction(mass, g, R, angle, R * diff(angle, t)), needed.dot(outwards))


def test_the_drag_on_a_sinking_ball_carries_its_apparent_weight(m):
    drag = 6 * pi * m.stokes_viscosity(g, R, rho, rho_f, v) * R * v
    assert same(drag, (rho - rho_f) * m.sphere_volume(R) * g)


def test_a_hanging_mass_keeps_its_energy(m):
    z = arbitrary(t)
    energy = m.kinetic_energy(mass, diff(z, t)) + m.spring_energy(k, z - L) - mass * g * z
    assert same(residual(m.hanging_equation(z, t, mass, g, k, L)) * diff(z, t), diff(energy, t))
    assert same(m.spring_energy(k, a), integrate(k * x, (x, 0, a)))


def test_a_hanging_mass_oscillates_about_its_place_of_rest(m):
    rest, natural = m.hanging_length(mass, g, k, L), m.spring_angular_frequency(mass, k)
    z = m.harmonic_motion(t, natural, rest, a, v)
    assert holds(m.hanging_equation(z, t, mass, g, k, L))
    assert same(z.subs(t, 0), rest + a)
    assert same(diff(z, t).subs(t, 0), v)
    assert same(m.spring_period(mass, k) * natural, 2 * pi)
    energy = m.kinetic_energy(mass, diff(z, t)) + m.spring_energy(k, z - rest)
    assert same(m.spring_energy(k, m.harmonic_amplitude(natural, a, v)), energy)


def test_a_pendulum_keeps_its_energy(m):
    angle = arbitrary(t)
    energy = (L * diff(angle, t)) ** 2 / 2 - g * L * cos(angle)
    power = residual(m.pendulum_equation(angle, t, g, L)) * L**2 * diff(angle, t)
    assert same(power, diff(energy, t))
    swing = a * cos(2 * pi * t / m.pendulum_period(g, L))
    assert same(diff(residual(m.pendulum_equation(swing, t, g, L)), a).subs(a, 0), 0)


def test_a_damped_mass_loses_the_power_of_the_drag(m):
    z = arbitrary(t)
    speed = diff(z, t)
    gained = diff(m.kinetic_energy(mass, speed) + m.spring_energy(k, z), t)
    balance = gained + h * speed**2 - F * speed
    assert same(residual(m.damped_spring_equation(z, t, mass, h, k, F)) * speed, balance)


def test_a_damped_release(m):
    natural, quality = m.spring_angular_frequency(mass, k), m.spring_quality(mass, h, k)
    z = m.damped_release(t, natural, quality, a)
    assert holds(m.damped_spring_equation(z, t, mass, h, k, 0))
    assert same(z.subs(t, 0), a)
    assert same(diff(z, t).subs(t, 0), 0)
    rate = -h / (2 * mass) + I * m.ringing_angular_frequency(natural, quality)
    assert holds(m.damped_spring_equation(exp(rate * t), t, mass, h, k, 0))


def test_a_driven_mass(m):
    natural, quality = m.spring_angular_frequency(mass, k), m.spring_quality(mass, h, k)
    operator = residual(m.damped_spring_equation(exp(I * omega * t), t, mass, h, k, 0))
    assert same(m.driven_amplitude(omega, natural, quality, F / k), F / abs(operator.subs(t, 0)))
    slope = diff(m.driven_amplitude(omega, omega_0, 1 + Q, a), omega)
    assert same(slope.subs(omega, m.driven_peak(omega_0, 1 + Q)), 0)


def test_a_circular_orbit(m):
    force, speed = m.gravity_force(G, M, mass, r), m.orbit_speed(G, M, r)
    assert same(force * r**2, -G * M * mass)
    assert same(-diff(m.gravity_energy(G, M, mass, r), r), force)
    assert limit(m.gravity_energy(G, M, mass, r), r, oo) == 0
    assert same(-mass * speed**2 / r, force)
    assert same(m.orbit_period(G, M, r) * speed, 2 * pi * r)
    assert same(m.orbit_radius(G, M, m.orbit_period(G, M, r)), r)


def test_an_ellipse_obeys_newtons_law(m):
    """The ellipse is drawn by its eccentric anomaly x, whose pace Kepler's equation gives."""
    e = Rational(3, 5)
    place = Matrix([a * (cos(x) - e), a * sqrt(1 - e**2) * sin(x)])
    distance, pace = a * (1 - e * cos(x)), 2 * pi / m.orbit_period(G, M, a) / (1 - e * cos(x))
    velocity = diff(place, x) * pace
    pull = m.gravity_force(G, M, mass, distance) * place / distance
    assert all(map(same, mass * diff(velocity, x) * pace, pull))
    assert same(m.ellipse_speed(G, M, distance, a) ** 2, velocity.dot(velocity))
    energy = mass * velocity.dot(velocity) / 2 + m.gravity_energy(G, M, mass, distance)
    assert same(m.orbit_energy(G, M, mass, a), energy)


def test_an_escape_takes_no_energy_to_infinity(m):
    assert same(m.kinetic_energy(mass, m.escape_speed(G, M, r)), -m.gravity_energy(G, M, mass, r))


def test_a_flyby_turns_where_no_radial_energy_is_left(m):
    effective = m.effective_energy(G, M, mass, mass * b * v, r)
    assert same(effective, m.kinetic_energy(mass, b * v / r) + m.gravity_energy(G, M, mass, r))
    nearest = m.closest_approach(G, M, v, b)
    assert same(effective.subs(r, nearest), m.kinetic_energy(mass, v))
    assert is_positive(nearest)
    assert same(m.grazing_parameter(G, M, v, nearest), b)
