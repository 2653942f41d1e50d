"""Diffusion of particles: sedimentation, and drying through a porous shell."""

from sympy import Expr, Rel, exp, pi

from grader.physics.calculus import derivative, equation
from grader.physics.registry import model


@model
def fick_flux(concentration: Expr, z: Expr, diffusivity: Expr) -> Expr:
    """Flux density of particles, for the unknown concentration(z).

    Assumes Fick's law in a dilute mixture.

    Sign: positive towards growing z, so where the concentration falls.
    """
    return -diffusivity * derivative(concentration, z)


@model
def einstein_diffusivity(boltzmann_constant: Expr, T: Expr, drag: Expr) -> Expr:
    """Diffusivity of a particle on which the fluid exerts the force -drag × speed.

    Assumes thermal equilibrium and a dilute suspension.

    Sign: positive.
    """
    return boltzmann_constant * T / drag


@model
def settling_equation(
    speed: Expr,
    t: Expr,
    mass: Expr,
    drag: Expr,
    gravity: Expr,
    fluid_density: Expr,
    particle_density: Expr,
) -> Rel:
    """Newton's law for a particle that sinks at the unknown speed(t).

    Assumes weight, buoyancy, and a drag force proportional to the speed.

    Sign: the speed is positive downwards.
    """
    pull = gravity * (1 - fluid_density / particle_density)
    return equation(derivative(speed, t) + drag * speed / mass, pull)


@model
def settling_time(mass: Expr, drag: Expr) -> Expr:
    """Time constant with which a particle reaches its terminal speed.

    Assumes what settling_equation does.

    Sign: positive.
    """
    return mass / drag


@model
def terminal_speed(
    mass: Expr, drag: Expr, gravity: Expr, fluid_density: Expr, particle_density: Expr
) -> Expr:
    """Speed at which a particle ends up sinking.

    Assumes what settling_equation does.

    Sign: positive downwards, so for a particle denser than the fluid.
    """
    return mass * gravity / drag * (1 - fluid_density / particle_density)


@model
def settling_speed(t: Expr, time_constant: Expr, terminal_speed: Expr) -> Expr:
    """Speed of a particle released at t = 0.

    Assumes what settling_equation does, and a start from rest.

    Sign: positive downwards.
    """
    return terminal_speed * (1 - exp(-t / time_constant))


@model
def drift_flux(concentration: Expr, sinking_speed: Expr) -> Expr:
    """Flux density of particles that sink.

    Assumes that all sink at the same speed.

    Sign: the flux is positive upwards and the speed downwards, so they have opposite signs.
    """
    return -concentration * sinking_speed


@model
def sedimentation_equation(
    concentration: Expr, z: Expr, sinking_speed: Expr, diffusivity: Expr
) -> Rel:
    """Balance of drift and diffusion, for the unknown concentration(z).

    Assumes a dilute suspension at equilibrium in a closed vessel.

    Sign: z points up, and the speed is positive downwards.
    """
    return equation(derivative(concentration, z) + sinking_speed * concentration / diffusivity, 0)


@model
def sedimentation_height(sinking_speed: Expr, diffusivity: Expr) -> Expr:
    """Height over which the concentration of a sediment falls by a factor e.

    Assumes what sedimentation_equation does.

    Sign: positive for particles that sink.
    """
    return diffusivity / sinking_speed


@model
def sedimentation_profile(
    z: Expr, count: Expr, section: Expr, depth: Expr, scale_height: Expr
) -> Expr:
    """Number density of count particles in a column of liquid; z = 0 gives that at the bottom.

    Assumes what sedimentation_equation does, and a uniform section.

    Sign: z points up, from 0 at the bottom to depth at the surface.
    """
    bottom = count / (section * scale_height * (1 - exp(-depth / scale_height)))
    return bottom * exp(-z / scale_height)


@model
def number_density(density: Expr, avogadro_constant: Expr, molar_mass: Expr) -> Expr:
    """Molecules per unit volume of a substance.

    Assumes a pure substance.

    Sign: positive.
    """
    return density * avogadro_constant / molar_mass


@model
def vapour_profile(r: Expr, r_inner: Expr, n_inner: Expr, outflow: Expr, diffusivity: Expr) -> Expr:
    """Number density of a vapour around a wet core, where it is n_inner.

    Assumes quasi-steady radial diffusion by Fick's law.

    Sign: the outflow, in molecules per unit time, is positive outwards.
    """
    return n_inner + outflow * (1 / r - 1 / r_inner) / (4 * pi * diffusivity)


@model
def vapour_outflow(r_inner: Expr, r_outer: Expr, density_gap: Expr, diffusivity: Expr) -> Expr:
    """Molecules that diffuse through a spherical shell per unit time.

    Assumes quasi-steady radial diffusion by Fick's law.

    Sign: positive outwards; density_gap is the number density inside less that outside.
    """
    return 4 * pi * diffusivity * r_inner * r_outer * density_gap / (r_outer - r_inner)


@model
def drying_equation(
    radius: Expr, t: Expr, r_outer: Expr, density_gap: Expr, diffusivity: Expr, n_liquid: Expr
) -> Rel:
    """Equation for the unknown radius(t) of the wet core of a porous ball.

    Assumes quasi-steady diffusion through the dry layer, and a vapour far thinner than the liquid.

    Sign: the core shrinks when density_gap, the vapour's number density inside less that outside,
    is positive.
    """
    rate = -diffusivity * r_outer * density_gap / n_liquid
    return equation(radius * (r_outer - radius) * derivative(radius, t), rate)


@model
def drying_time(r_outer: Expr, density_gap: Expr, diffusivity: Expr, n_liquid: Expr) -> Expr:
    """Time that a soaked porous ball takes to dry.

    Assumes what drying_equation does.

    Sign: positive when density_gap is.
    """
    return n_liquid * r_outer**2 / (6 * diffusivity * density_gap)
