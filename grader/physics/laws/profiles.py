"""Steady temperature profiles, with or without a uniform source."""

from sympy import Expr, log, pi

from grader.physics.calculus import root
from grader.physics.registry import model


@model
def slab_profile(x: Expr, thickness: Expr, T_start: Expr, T_end: Expr) -> Expr:
    """Temperature in a plane wall or an insulated bar.

    Assumes a steady state, a uniform conductivity and no source.

    Sign: x runs from the face at T_start, at 0, to the face at T_end, at thickness.
    """
    return T_start + (T_end - T_start) * x / thickness


@model
def mean_gradient(x_1: Expr, T_1: Expr, x_2: Expr, T_2: Expr) -> Expr:
    """Temperature gradient between two points.

    Assumes a profile that is straight between them.

    Sign: positive when the temperature rises with x.
    """
    return (T_2 - T_1) / (x_2 - x_1)


@model
def cylinder_profile(
    r: Expr, r_inner: Expr, T_inner: Expr, flow: Expr, conductivity: Expr, length: Expr
) -> Expr:
    """Temperature in a tube crossed by a known power; a length of 1 takes a power per length.

    Assumes steady radial conduction, a uniform conductivity and no source in the tube.

    Sign: the flow is positive outwards.
    """
    return T_inner - flow * log(r / r_inner) / (2 * pi * conductivity * length)


@model
def sphere_profile(r: Expr, r_inner: Expr, r_outer: Expr, T_inner: Expr, T_outer: Expr) -> Expr:
    """Temperature in a spherical shell or half shell whose faces are at known temperatures.

    Assumes steady radial conduction, a uniform conductivity and no source.

    Sign: r is counted from the centre and lies between the two radii.
    """
    return T_inner + (T_outer - T_inner) * r_outer * (r - r_inner) / (r * (r_outer - r_inner))


@model
def medium_profile(r: Expr, flow: Expr, conductivity: Expr, T_far: Expr) -> Expr:
    """Temperature around a sphere that gives a known power to an endless medium.

    Assumes steady radial conduction in a still medium with no source.

    Sign: the flow is positive outwards; r is counted from the centre.
    """
    return T_far + flow / (4 * pi * conductivity * r)


@model
def source_profile(
    x: Expr, T_origin: Expr, gradient: Expr, source: Expr, conductivity: Expr
) -> Expr:
    """General plane profile with a source, from its value and gradient at x = 0.

    Assumes a steady state, and a uniform source and conductivity.

    Sign: the source is positive when it releases heat, the gradient when T rises with x.
    """
    return T_origin + gradient * x - source * x**2 / (2 * conductivity)


@model
def source_from_profile(
    x: Expr, T_origin: Expr, gradient: Expr, T_at_x: Expr, conductivity: Expr
) -> Expr:
    """Source for which source_profile reaches a known temperature at x.

    Assumes a steady state, and a uniform source and conductivity.

    Sign: positive when T_at_x lies below the tangent at the origin.
    """
    return 2 * conductivity * (T_origin + gradient * x - T_at_x) / x**2


@model
def heated_slab_profile(
    x: Expr, half_thickness: Expr, source: Expr, conductivity: Expr, T_face: Expr
) -> Expr:
    """Temperature in a slab with a source, counted from its mid-plane.

    Assumes a steady state, a uniform source, and both faces at T_face.

    Sign: x runs from -half_thickness to half_thickness; a positive source releases heat.
    """
    return T_face + source * (half_thickness**2 - x**2) / (2 * conductivity)


@model
def heated_plate_profile(
    x: Expr, thickness: Expr, source: Expr, conductivity: Expr, T_face: Expr
) -> Expr:
    """Temperature in a slab with a source, counted from one face.

    Assumes a steady state, a uniform source, and both faces at T_face.

    Sign: x runs from 0 to thickness; a positive source releases heat.
    """
    return T_face + source * x * (thickness - x) / (2 * conductivity)


@model
def heated_cylinder_profile(
    r: Expr, radius: Expr, source: Expr, conductivity: Expr, T_surface: Expr
) -> Expr:
    """Temperature in a long, full cylinder with a source.

    Assumes steady radial conduction and a uniform source.

    Sign: r is counted from the axis; a positive source releases heat.
    """
    return T_surface + source * (radius**2 - r**2) / (4 * conductivity)


@model
def heated_sphere_profile(
    r: Expr, radius: Expr, source: Expr, conductivity: Expr, T_surface: Expr
) -> Expr:
    """Temperature in a ball with a source, from its surface temperature.

    Assumes steady radial conduction and a uniform source.

    Sign: r is counted from the centre; a positive source releases heat.
    """
    return T_surface + source * (radius**2 - r**2) / (6 * conductivity)


@model
def heated_sphere_from_centre(r: Expr, source: Expr, conductivity: Expr, T_centre: Expr) -> Expr:
    """Temperature in a ball with a source, from its centre temperature.

    Assumes steady radial conduction and a uniform source.

    Sign: r is counted from the centre; a positive source releases heat.
    """
    return T_centre - source * r**2 / (6 * conductivity)


@model
def slab_source_flux(x: Expr, source: Expr) -> Expr:
    """Flux density in a slab with a source, at x from its mid-plane.

    Assumes a steady state, a uniform source and the same cooling on both faces.

    Sign: positive towards growing x, so negative on the other side of the mid-plane.
    """
    return source * x


@model
def cylinder_source_flux(r: Expr, source: Expr) -> Expr:
    """Flux density in a long, full cylinder with a source.

    Assumes steady radial conduction and a uniform source.

    Sign: positive outwards.
    """
    return source * r / 2


@model
def sphere_source_flux(r: Expr, source: Expr) -> Expr:
    """Flux density in a ball with a source.

    Assumes steady radial conduction and a uniform source.

    Sign: positive outwards.
    """
    return source * r / 3


@model
def cooled_surface_temperature(flux: Expr, coefficient: Expr, T_fluid: Expr) -> Expr:
    """Temperature of a surface that gives a known flux density to a fluid.

    Assumes Newton's law of cooling.

    Sign: the flux is positive from the surface to the fluid.
    """
    return T_fluid + flux / coefficient


@model
def smallest_warm_radius(source: Expr, conductivity: Expr, T_body: Expr, T_far: Expr) -> Expr:
    """Radius above which a ball's own source keeps its surface at T_body in an endless medium.

    Assumes a steady state, a uniform source, and a still medium of that conductivity.

    Sign: real when T_body > T_far and the source releases heat.
    """
    return root(3 * conductivity * (T_body - T_far) / source)
