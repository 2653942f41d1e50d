"""Rays from Fermat's principle and their construction, and fringes from exact paths."""

from sympy import I, Symbol, acos, asin, conjugate, cos, diff, exp, pi, sin, sqrt, tan

from tests.support.algebra import positive, residual, same, theta, x

a, b, c, e, f, h, k, n, n_1, n_2, D, L = positive("a b c e f h k n n_1 n_2 D L")
wavelength, delta, I_0 = positive("wavelength delta I_0")
small = Symbol("small")


def first_order(expression):
    return diff(expression, small).subs(small, 0)


def test_refraction_makes_the_time_stationary(m):
    time = m.travel_time(sqrt(a**2 + x**2), n_1, c) + m.travel_time(
        sqrt(b**2 + (L - x) ** 2), n_2, c
    )
    incidence = asin(x / sqrt(a**2 + x**2))
    leaving = (L - x) / sqrt(b**2 + (L - x) ** 2)
    assert same(c * diff(time, x), n_2 * (sin(m.refraction_angle(incidence, n_1, n_2)) - leaving))
    assert same(sin(m.refraction_angle(m.critical_angle(n_1, n_2), n_1, n_2)), 1)


def test_the_last_ray_that_a_fibre_guides(m):
    core, cladding = n + k, n
    slant = m.refraction_angle(asin(m.fibre_aperture(core, cladding)), 1, core)
    assert same(cos(slant), sin(m.critical_angle(core, cladding)))
    delay = m.travel_time(L / cos(slant), core, c) - m.travel_time(L, core, c)
    assert same(m.fibre_delay(L, core, cladding, c), delay)


def test_two_rays_meet_at_the_image(m):
    position = m.image_position(-a, f)
    through_centre, through_focus = -h * position / a, h * (1 - position / f)
    assert same(through_centre, through_focus)
    assert same(m.lens_magnification(-a, f) * h, through_focus)


def test_two_positions_of_a_lens_give_a_sharp_image(m):
    blur = x + m.image_position(-x, f) - D
    assert same(residual(m.screen_equation(x, D, f)), blur * (x - f))
    for side in (-1, 1):
        assert same(blur.subs(x, (D + side * m.lens_positions_gap(D, f)) / 2), 0)


def test_any_ray_leaves_a_telescope_at_the_same_angle(m):
    between = theta - h / a
    leaving = between - (h + between * (a + b)) / b
    assert same(m.telescope_magnification(a, b) * theta, leaving)


def test_amplitudes_add(m):
    amplitude = sqrt(I_0) * (1 + exp(2 * I * pi * delta / wavelength))
    assert same(m.two_wave_intensity(delta, wavelength, I_0), amplitude * conjugate(amplitude))


def test_youngs_holes_seen_from_afar(m):
    lower, upper = (sqrt(D**2 + small * (x + side * a / 2) ** 2) for side in (1, -1))
    assert same(m.young_path_difference(x, a, D), first_order(lower - upper))
    assert same(m.young_path_difference(m.fringe_spacing(wavelength, a, D), a, D), wavelength)
    extra = m.plate_extra_path(n, e)
    assert same(extra / c, m.travel_time(e, n, c) - m.travel_time(e, 1, c))
    assert same(m.young_path_difference(m.fringe_shift(extra, a, D), a, D), extra)


def test_the_rings_of_an_air_plate(m):
    there_and_back, head_start = 2 * e / cos(theta), 2 * e * tan(theta) * sin(theta)
    assert same(m.air_plate_path_difference(theta, e), there_and_back - head_start)
    ring = acos(1 - small * k * wavelength / (2 * e))
    assert same(m.air_plate_path_difference(ring, e), 2 * e - small * k * wavelength)
    radius = m.fringe_ring_radius(k, e, wavelength, f)
    assert same(radius**2, first_order((f * tan(ring)) ** 2))


def test_a_doublet_slips_by_one_order_between_two_blurrings(m):
    gap, path = small * m.doublet_splitting(wavelength, e), m.air_plate_path_difference(0, e)
    assert same(first_order(path / (wavelength - gap / 2) - path / (wavelength + gap / 2)), 1)
