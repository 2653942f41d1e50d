"""Shapes, the heat equations, resistances and steady profiles, from the balance of a slice."""

from sympy import diff, integrate, oo, pi, sin, solve

from tests.support.algebra import arbitrary, holds, is_positive, positive, r, residual, same, t, x

a, b, e, S, L, k, h, rho, c, p = positive("a b e S L k h rho c p")
T_0, T_1, T_2, R_1, R_2, R_3, flow, g = positive("T_0 T_1 T_2 R_1 R_2 R_3 flow g")


def imbalance(T, area):
    """Return what a slice stores, plus what leaves it, less what it makes, per unit volume."""
    outflow = -k * area * diff(T, r)
    return rho * c * diff(T, t) + diff(outflow, r) / area - p


def test_shapes(m):
    assert same(m.rectangle_perimeter(a, b), a + b + a + b)
    assert same(m.rectangle_perimeter(a, a), 4 * a)
    assert same(m.circle_perimeter(r), integrate(r, (x, 0, 2 * pi)))
    assert same(m.disc_area(a), integrate(m.circle_perimeter(r), (r, 0, a)))
    assert same(m.disc_radius(m.disc_area(a)), a)
    assert same(m.cylinder_area(a, L), integrate(m.circle_perimeter(a), (x, 0, L)))
    assert same(m.cylinder_volume(a, L), integrate(m.cylinder_area(r, L), (r, 0, a)))
    assert same(m.sphere_area(a), integrate(m.circle_perimeter(a * sin(x)) * a, (x, 0, pi)))
    assert same(m.sphere_volume(a), integrate(m.sphere_area(r), (r, 0, a)))


def test_heat_runs_down_the_gradient(m):
    falling = T_0 - g * x
    assert holds(m.fourier_law(k * g, falling, x, k))
    assert holds(m.fourier_flow(k * g * S, falling, x, k, S))
    assert holds(m.fourier_law(m.gradient_flux(g, k), T_0 + g * x, x, k))
    assert same(m.mean_gradient(a, falling.subs(x, a), b, falling.subs(x, b)), -g)


def test_heat_equations_are_the_balance_of_a_slice(m):
    T = arbitrary(r, t)
    assert same(residual(m.heat_equation(T, r, t, rho, c, k, p)), imbalance(T, S))
    assert same(residual(m.heat_equation_cylindrical(T, r, t, rho, c, k, p)), imbalance(T, r))
    assert same(residual(m.heat_equation_spherical(T, r, t, rho, c, k, p)), imbalance(T, r**2))
    reduced = m.diffusion_equation(T, r, t, m.diffusivity(k, rho, c))
    assert same(rho * c * residual(reduced), imbalance(T, S).subs(p, 0))


def test_steady_equations_are_the_balance_of_a_slice(m):
    T = arbitrary(r)
    assert same(-k * residual(m.steady_equation(T, r, k, p)), imbalance(T, S))
    assert same(-k * residual(m.steady_equation_cylindrical(T, r, k, p)) / r, imbalance(T, r))
    assert same(-k * residual(m.steady_equation_spherical(T, r, k, p)) / r**2, imbalance(T, r**2))


def test_a_shell_gains_what_enters_and_what_it_makes(m):
    j = arbitrary(r)
    through = m.sphere_area(r) * j
    made = p * (m.sphere_volume(r + e) - m.sphere_volume(r))
    exact = (through - through.subs(r, r + e) + made) * t
    assert same(m.shell_energy_gain(j, r, p, e, t), diff(exact, e).subs(e, 0) * e)


def test_diffusion_scales_leave_an_equation_with_no_parameter(m):
    D = k / (rho * c)
    scaled = (arbitrary(x, t)).subs({x: x / L, t: t / m.diffusion_time(L, D)}, simultaneous=True)
    left = residual(m.diffusion_equation(scaled, x, t, D)) * m.diffusion_time(L, D)
    right = residual(m.diffusion_equation(arbitrary(x, t), x, t, 1))
    assert same(left.subs({x: x * L, t: t * m.diffusion_time(L, D)}, simultaneous=True), right)
    assert same(m.diffusion_length(m.diffusion_time(L, D), D), L)
    assert same(m.scaled_diffusion_time(m.diffusion_time(L, D), a), m.diffusion_time(a * L, D))


def test_resistances_sum_those_of_thin_layers(m):
    def layers(area, start, end):
        return integrate(1 / (k * area), (r, start, end))

    assert same(m.slab(e, k, S), layers(S, 0, e))
    assert same(m.cylinder_shell(a, b, k, L), layers(m.cylinder_area(r, L), a, b))
    assert same(m.sphere_shell(a, b, k), layers(m.sphere_area(r), a, b))
    assert same(m.hemisphere_shell(a, b, k), layers(m.sphere_area(r) / 2, a, b))
    assert same(m.sphere_in_medium(a, k), layers(m.sphere_area(r), a, oo))
    assert same(m.slab_thickness(m.slab(e, k, S), k, S), e)
    assert same(m.hemisphere_thickness(m.hemisphere_shell(a, a + e, k), a, k), e)


def test_a_film_follows_newtons_law(m):
    lost = h * S * (T_1 - T_0)
    assert same(m.newton_flow(h, S, T_1, T_0), lost)
    assert same(m.heat_flow(T_1, T_0, m.film(h, S)), lost)
    assert same(m.cooled_surface_temperature(lost / S, h, T_0), T_1)
    assert same(m.biot_number(h, e, k), m.slab(e, k, S) / m.film(h, S))


def test_in_series_one_flow_crosses_each_resistance(m):
    (middle,) = solve((T_1 - x) / R_1 - (x - T_2) / R_2, x)
    through = (T_1 - middle) / R_1
    assert same(m.junction_temperature(T_1, R_1, T_2, R_2), middle)
    assert same(m.heat_flow(T_1, T_2, m.series(R_1, R_2)), through)
    assert same(m.series(R_1, R_2, R_3), m.series(m.series(R_1, R_2), R_3))
    assert same(m.downstream_temperature(T_1, through, R_1), middle)
    assert same(m.upstream_temperature(T_2, through, R_2), middle)
    assert same(m.required_resistance(T_1, middle, through), R_1)


def test_in_parallel_the_flows_add_up(m):
    flows = [m.heat_flow(T_1, T_2, branch) for branch in (R_1, R_2, R_3)]
    assert same(m.heat_flow(T_1, T_2, m.parallel(R_1, R_2, R_3)), sum(flows))
    assert same(m.conductance(R_1, R_2, R_3) * (T_1 - T_2), sum(flows))
    assert same(m.parallel(R_1, R_2 / 3), m.parallel(R_1, R_2, R_2, R_2))
    assert same(m.useful_fraction(flows[0], flows[1]) * (flows[0] + flows[1]), flows[0])
    assert same(m.loss_saved(R_1, R_2) * flows[0], flows[0] - flows[1])


def test_a_sleeve_loses_most_at_the_critical_radius(m):
    sleeved = m.series(m.cylinder_shell(a, r, k, L), m.film(h, m.cylinder_area(r, L)))
    gain = m.film(h, m.cylinder_area(a, L)) / sleeved
    critical = m.critical_radius(k, h)
    assert same(m.sleeve_gain(r / a, a, k, h), gain)
    assert same(diff(sleeved, r).subs(r, critical), 0)
    assert is_positive(diff(sleeved, r, 2).subs(r, critical))
    assert same(m.peak_sleeve_gain(critical / a), gain.subs(r, critical))


def test_profiles_with_no_source(m):
    plane = m.slab_profile(x, e, T_1, T_2)
    assert holds(m.steady_equation(plane, x, k, 0))
    assert same(plane.subs(x, 0), T_1)
    assert same(plane.subs(x, e), T_2)

    tube = m.cylinder_profile(r, a, T_1, flow, k, L)
    assert holds(m.steady_equation_cylindrical(tube, r, k, 0))
    assert holds(m.fourier_flow(flow, tube, r, k, m.cylinder_area(r, L)))
    assert same(tube.subs(r, a), T_1)

    shell = m.sphere_profile(r, a, b, T_1, T_2)
    assert holds(m.steady_equation_spherical(shell, r, k, 0))
    assert same(shell.subs(r, a), T_1)
    assert same(shell.subs(r, b), T_2)

    medium = m.medium_profile(r, flow, k, T_0)
    assert holds(m.fourier_flow(flow, medium, r, k, m.sphere_area(r)))
    assert same(medium.subs(r, oo), T_0)


def test_the_general_profile_with_a_source(m):
    T = m.source_profile(x, T_0, g, p, k)
    assert holds(m.steady_equation(T, x, k, p))
    assert same(T.subs(x, 0), T_0)
    assert same(diff(T, x).subs(x, 0), g)
    assert same(m.source_from_profile(x, T_0, g, T, k), p)


def test_a_heated_slab_between_two_films(m):
    face = m.cooled_surface_temperature(m.slab_source_flux(e, p), h, T_0)
    T = m.heated_slab_profile(x, e, p, k, face)
    assert holds(m.steady_equation(T, x, k, p))
    assert holds(m.fourier_law(m.slab_source_flux(x, p), T, x, k))
    assert same(T.subs(x, e), face)
    assert same(residual(m.insulated_boundary(T, x)).subs(x, 0), 0)
    assert not holds(m.insulated_boundary(T, x))
    assert same(residual(m.newton_boundary(T, x, k, h, T_0)).subs(x, e), 0)
    assert same(residual(m.newton_boundary(T, x, k, -h, T_0)).subs(x, -e), 0)
    assert same(m.heated_plate_profile(x + e, 2 * e, p, k, face), T)


def test_a_heated_cylinder(m):
    T, flux = m.heated_cylinder_profile(r, a, p, k, T_0), m.cylinder_source_flux(r, p)
    assert holds(m.steady_equation_cylindrical(T, r, k, p))
    assert holds(m.fourier_law(flux, T, r, k))
    assert same(flux * m.cylinder_area(r, L), p * m.cylinder_volume(r, L))
    assert same(T.subs(r, a), T_0)


def test_a_heated_ball(m):
    T, flux = m.heated_sphere_profile(r, a, p, k, T_0), m.sphere_source_flux(r, p)
    assert holds(m.steady_equation_spherical(T, r, k, p))
    assert holds(m.fourier_law(flux, T, r, k))
    assert same(flux * m.sphere_area(r), p * m.sphere_volume(r))
    assert same(T.subs(r, a), T_0)
    assert same(m.heated_sphere_from_centre(r, p, k, T.subs(r, 0)), T)


def test_the_smallest_warm_ball_makes_what_it_loses(m):
    radius = m.smallest_warm_radius(p, k, T_0 + g, T_0)
    lost = m.heat_flow(T_0 + g, T_0, m.sphere_in_medium(radius, k))
    assert same(p * m.sphere_volume(radius), lost)
    assert is_positive(radius)
