"""Uniform bodies, flows, ice and particles, from their balances and starting conditions."""

from sympy import diff, exp, integrate, oo, pi

from tests.support.algebra import arbitrary, holds, is_positive, positive, r, residual, same, t, x

a, b, C, R, P, S, L, V, k, h, rho, c, p = positive("a b C R P S L V k h rho c p")
T_0, T_1, T_2, gap, tau, D, q, g, n, N, mass = positive("T_0 T_1 T_2 gap tau D q g n N mass")


def test_the_lumped_equation_is_the_first_law(m):
    T, capacity = arbitrary(t), m.heat_capacity(rho, c, V)
    stored = diff(m.sensible_heat(m.body_mass(rho, V) * c, T_0, T), t)
    balance = stored + m.heat_flow(T, T_0, R) - P
    assert same(residual(m.lumped_equation(T, t, capacity, R, T_0, P)), balance)
    reduced = m.relaxation_equation(T, t, m.lumped_time(capacity, R), T_0 + R * P)
    assert same(capacity * residual(reduced), balance)


def test_relaxation(m):
    T = m.relaxation(t, tau, T_1, T_2)
    assert holds(m.relaxation_equation(T, t, tau, T_2))
    assert same(T.subs(t, 0), T_1)
    assert same(m.warming_curve(t, tau, T_1, T_2 - T_1), T)
    assert same(m.relaxation_duration(tau, T_1, T_2, T), t)
    assert same(m.constant_power_duration(C, T_1, T_1 + P * t / C, P), t)


def test_the_limiting_cube_diffuses_as_fast_as_it_warms(m):
    side = m.uniform_cube_limit(k, h, T_0, T_1, T_2)
    constant = m.lumped_time(m.heat_capacity(rho, c, side**3), m.film(h, 6 * side**2))
    warming = m.relaxation_duration(constant, T_0, T_1, T_2)
    assert same(warming, m.diffusion_time(side, m.diffusivity(k, rho, c)))


def test_a_cooled_tube(m):
    T = arbitrary(x)
    carried = diff(m.stream_power(q, c, T_1, T), x)
    balance = carried - p * pi * a**2 + m.newton_flow(h, 2 * pi * a, T, T_0)
    assert same(residual(m.tube_equation(T, x, q, c, a, p, h, T_0)), balance)
    limit = m.tube_limit_temperature(a, p, h, T_0)
    profile = m.relaxation(x, m.tube_length(q, c, a, h), T_1, limit)
    assert holds(m.tube_equation(profile, x, q, c, a, p, h, T_0))
    assert same(m.tube_least_coefficient(a, p, T_0, limit), h)


def test_the_freezing_front_releases_what_the_ice_conducts(m):
    thickness = arbitrary(t)
    released = diff(m.phase_change_heat(m.body_mass(rho, S * thickness), L), t)
    conducted = m.heat_flow(T_0, T_1, m.slab(thickness, k, S))
    assert same(m.freezing_power(thickness, t, rho, L, S), released)
    front = m.stefan_equation(thickness, t, rho, L, k, T_0, T_1)
    assert same(S * residual(front), released - conducted)
    cooling = m.sensible_heat(mass * c, T_1, T_0)
    assert same(m.stefan_number(c, L, T_0, T_1), cooling / m.phase_change_heat(mass, L))


def test_ice_under_a_held_top_face(m):
    thickness = m.stefan_thickness(t, rho, L, k, T_0 + gap, T_0)
    assert holds(m.stefan_equation(thickness, t, rho, L, k, T_0 + gap, T_0))
    assert same(thickness.subs(t, 0), 0)
    assert is_positive(thickness)


def test_ice_under_cold_air(m):
    melt, air = T_0 + gap, T_0
    length, speed = m.ice_film_length(k, h), m.ice_initial_speed(h, rho, L, melt, air)
    thickness = m.ice_thickness(t, length, speed)
    top = m.ice_top_temperature(thickness, length, melt, air)
    assert same(top, m.junction_temperature(melt, m.slab(thickness, k, S), air, m.film(h, S)))
    assert holds(m.stefan_equation(thickness, t, rho, L, k, melt, top))
    assert same(thickness.subs(t, 0), 0)
    assert holds(m.ice_growth_equation(thickness, t, length, speed))
    assert holds(m.ice_growth_integral(thickness, t, length, speed))
    assert same(m.ice_top_history(t, m.ice_growth_time(length, speed), melt, air), top)


def test_a_sinking_particle(m):
    speed, drag, fluid = arbitrary(t), a, b
    forces = mass * g - fluid * (mass / rho) * g - drag * speed
    law = m.settling_equation(speed, t, mass, drag, g, fluid, rho)
    assert same(mass * residual(law), mass * diff(speed, t) - forces)
    terminal = m.terminal_speed(mass, drag, g, fluid, rho)
    speed = m.settling_speed(t, m.settling_time(mass, drag), terminal)
    assert holds(m.settling_equation(speed, t, mass, drag, g, fluid, rho))
    assert same(speed.subs(t, 0), 0)
    assert same(speed.subs(t, oo), terminal)


def test_a_sediment_has_no_net_flux(m):
    any_profile = arbitrary(x)
    assert same(m.fick_flux(n - g * x, x, D), D * g)
    net = m.drift_flux(any_profile, V) + m.fick_flux(any_profile, x, D)
    assert same(-D * residual(m.sedimentation_equation(any_profile, x, V, D)), net)
    profile = m.sedimentation_profile(x, N, S, L, m.sedimentation_height(V, D))
    assert holds(m.sedimentation_equation(profile, x, V, D))
    assert same(integrate(S * profile, (x, 0, L)), N)


def test_einsteins_diffusivity_gives_boltzmanns_law(m):
    speed = m.terminal_speed(mass, a, g, 0, rho)
    boltzmann = exp(-mass * g * x / (k * T_0))
    assert holds(m.sedimentation_equation(boltzmann, x, speed, m.einstein_diffusivity(k, T_0, a)))


def test_vapour_crosses_a_dry_shell(m):
    outflow = m.vapour_outflow(a, b, gap, D)
    profile = m.vapour_profile(r, a, n + gap, outflow, D)
    assert same(m.sphere_area(r) * m.fick_flux(profile, r, D), outflow)
    assert same(profile.subs(r, a), n + gap)
    assert same(profile.subs(r, b), n)


def test_a_wet_core_loses_what_diffuses_out(m):
    radius = arbitrary(t)
    balance = diff(n * m.sphere_volume(radius), t) + m.vapour_outflow(radius, b, gap, D)
    law = m.drying_equation(radius, t, b, gap, D, n)
    assert same(residual(law) * 4 * pi * n * radius / (b - radius), balance)
    time_per_radius = n * m.sphere_area(r) / m.vapour_outflow(r, b, gap, D)
    assert same(m.drying_time(b, gap, D, n), integrate(time_per_radius.cancel(), (r, 0, b)))
