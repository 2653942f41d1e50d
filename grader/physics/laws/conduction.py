"""Fourier's law, the heat equation, its boundary conditions and its time scale."""

from sympy import Expr, Rel, pi

from grader.physics.calculus import derivative, equation, root
from grader.physics.registry import model


@model
def fourier_law(flux: Expr, T: Expr, x: Expr, conductivity: Expr) -> Rel:
    """Fourier's law along x or a radius, for the flux density and the unknown T.

    Assumes an isotropic material and a temperature that varies along that coordinate only.

    Sign: the flux is positive towards growing x, so where T falls.
    """
    return equation(flux, -conductivity * derivative(T, x))


@model
def fourier_flow(flow: Expr, T: Expr, x: Expr, conductivity: Expr, area: Expr) -> Rel:
    """Fourier's law for the power through a surface, whose area may depend on x.

    Assumes a flux density that is normal to the surface and uniform over it.

    Sign: the flow is positive towards growing x, so outwards for a radius.
    """
    return equation(flow, -conductivity * area * derivative(T, x))


@model
def gradient_flux(gradient: Expr, conductivity: Expr) -> Expr:
    """Flux density under a known temperature gradient.

    Assumes Fourier's law in an isotropic material.

    Sign: positive along the axis of the gradient, so opposite to the gradient.
    """
    return -conductivity * gradient


@model
def newton_flow(coefficient: Expr, area: Expr, T_surface: Expr, T_fluid: Expr) -> Expr:
    """Power that a surface gives to a fluid.

    Assumes Newton's law of cooling, with a uniform coefficient and surface temperature.

    Sign: positive from the surface to the fluid.
    """
    return coefficient * area * (T_surface - T_fluid)


@model
def heat_equation(
    T: Expr, x: Expr, t: Expr, density: Expr, specific_heat: Expr, conductivity: Expr, source: Expr
) -> Rel:
    """Heat equation for the unknown T(x, t); source is a power per volume, or 0.

    Assumes conduction along x only, in a material at rest with uniform properties.

    Sign: the source is positive when it releases heat.
    """
    conduction = conductivity * derivative(T, x, 2)
    return equation(density * specific_heat * derivative(T, t), conduction + source)


@model
def heat_equation_cylindrical(
    T: Expr, r: Expr, t: Expr, density: Expr, specific_heat: Expr, conductivity: Expr, source: Expr
) -> Rel:
    """Heat equation for the unknown T(r, t) around an axis; source is a power per volume, or 0.

    Assumes radial conduction only, in a material at rest with uniform properties.

    Sign: the source is positive when it releases heat.
    """
    conduction = conductivity / r * derivative(r * derivative(T, r), r)
    return equation(density * specific_heat * derivative(T, t), conduction + source)


@model
def heat_equation_spherical(
    T: Expr, r: Expr, t: Expr, density: Expr, specific_heat: Expr, conductivity: Expr, source: Expr
) -> Rel:
    """Heat equation for the unknown T(r, t) around a centre; source is a power per volume, or 0.

    Assumes radial conduction only, in a material at rest with uniform properties.

    Sign: the source is positive when it releases heat.
    """
    conduction = conductivity / r**2 * derivative(r**2 * derivative(T, r), r)
    return equation(density * specific_heat * derivative(T, t), conduction + source)


@model
def diffusion_equation(T: Expr, x: Expr, t: Expr, diffusivity: Expr) -> Rel:
    """Diffusion equation for an unknown T(x, t), a temperature or a concentration.

    Assumes one dimension, a uniform diffusivity and no source.

    Sign: the unknown rises where its profile is convex.
    """
    return equation(derivative(T, t), diffusivity * derivative(T, x, 2))


@model
def steady_equation(T: Expr, x: Expr, conductivity: Expr, source: Expr) -> Rel:
    """Steady heat equation for the unknown T(x); source is a power per volume, or 0.

    Assumes conduction along x only and a uniform conductivity.

    Sign: the source is positive when it releases heat.
    """
    return equation(derivative(T, x, 2), -source / conductivity)


@model
def steady_equation_cylindrical(T: Expr, r: Expr, conductivity: Expr, source: Expr) -> Rel:
    """Steady heat equation for the unknown T(r) around an axis; source is per volume, or 0.

    Assumes radial conduction only and a uniform conductivity.

    Sign: the source is positive when it releases heat.
    """
    return equation(derivative(r * derivative(T, r), r), -source * r / conductivity)


@model
def steady_equation_spherical(T: Expr, r: Expr, conductivity: Expr, source: Expr) -> Rel:
    """Steady heat equation for the unknown T(r) around a centre; source is per volume, or 0.

    Assumes radial conduction only and a uniform conductivity.

    Sign: the source is positive when it releases heat.
    """
    return equation(derivative(r**2 * derivative(T, r), r), -source * r**2 / conductivity)


@model
def shell_energy_gain(flux: Expr, r: Expr, source: Expr, dr: Expr, dt: Expr) -> Expr:
    """Energy gained in dt by a spherical shell of thickness dr, for the unknown flux density j(r).

    Assumes a radial flux, and first order in dr and dt.

    Sign: positive when gained; the flux is positive outwards, the source when it releases heat.
    """
    return (4 * pi * r**2 * source - 4 * pi * derivative(r**2 * flux, r)) * dr * dt


@model
def insulated_boundary(T: Expr, x: Expr) -> Rel:
    """Condition on an insulated face or a plane of symmetry.

    Assumes that no heat crosses that plane.

    Sign: the same whichever way x runs.
    """
    return equation(derivative(T, x), 0)


@model
def newton_boundary(T: Expr, x: Expr, conductivity: Expr, coefficient: Expr, T_fluid: Expr) -> Rel:
    """Condition on a face cooled by a fluid.

    Assumes Newton's law, and a face that neither stores nor releases heat.

    Sign: x points from the solid into the fluid; for the opposite face, negate the coefficient.
    """
    return equation(-conductivity * derivative(T, x), coefficient * (T - T_fluid))


@model
def diffusivity(conductivity: Expr, density: Expr, specific_heat: Expr) -> Expr:
    """Thermal diffusivity of a material.

    Assumes uniform properties that do not depend on temperature.

    Sign: positive.
    """
    return conductivity / (density * specific_heat)


@model
def diffusion_time(length: Expr, diffusivity: Expr) -> Expr:
    """Time scale of diffusion over a length.

    Assumes an order of magnitude: the numerical factor is taken as 1.

    Sign: positive.
    """
    return length**2 / diffusivity


@model
def diffusion_length(duration: Expr, diffusivity: Expr) -> Expr:
    """Length that diffusion covers in a given time.

    Assumes an order of magnitude: the numerical factor is taken as 1.

    Sign: positive.
    """
    return root(diffusivity * duration)


@model
def scaled_diffusion_time(duration: Expr, scale: Expr) -> Expr:
    """Diffusion time once the thickness is multiplied by scale.

    Assumes the same material and face temperatures, and a body much wider than it is thick.

    Sign: positive; longer than the duration when the scale is above 1.
    """
    return scale**2 * duration


@model
def biot_number(coefficient: Expr, length: Expr, conductivity: Expr) -> Expr:
    """Resistance of conduction over a length, divided by that of the surface film.

    Assumes the same area for both. A body is nearly uniform when this is below about 0.1.

    Sign: positive.
    """
    return coefficient * length / conductivity
