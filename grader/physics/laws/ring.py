"""Fourier's ring: its steady profile, and the modes by which it evens out."""

from sympy import Expr, Rel, cos, cosh, exp, pi

from grader.physics.calculus import derivative, equation
from grader.physics.laws.conduction import diffusion_time
from grader.physics.registry import model


@model
def ring_equation(
    T: Expr,
    theta: Expr,
    t: Expr,
    radius: Expr,
    density: Expr,
    specific_heat: Expr,
    conductivity: Expr,
    coefficient: Expr,
    section: Expr,
    perimeter: Expr,
    T_fluid: Expr,
) -> Rel:
    """Heat equation of a thin ring cooled on its side, for the unknown T(theta, t).

    Assumes a uniform temperature over each section, whose area and perimeter are given, and
    Newton's law on the side.

    Sign: the loss to the fluid is subtracted from the gain by conduction.
    """
    conduction = conductivity / radius**2 * derivative(T, theta, 2)
    loss = coefficient * perimeter / section * (T - T_fluid)
    return equation(density * specific_heat * derivative(T, t), conduction - loss)


@model
def ring_profile(
    theta: Expr, radius: Expr, decay_length: Expr, T_heated: Expr, T_fluid: Expr
) -> Expr:
    """Steady temperature of a ring heated at theta = 0; decay_length is its fin_length.

    Assumes a thin ring cooled on its side, and no other source.

    Sign: theta is in radians, from 0 to 2 pi; the profile is symmetric about pi.
    """
    shape = cosh(radius * (pi - theta) / decay_length) / cosh(pi * radius / decay_length)
    return T_fluid + (T_heated - T_fluid) * shape


@model
def ring_ratio(radius: Expr, angle_step: Expr, decay_length: Expr) -> Expr:
    """Predicted measured_ring_ratio, for three thermometers angle_step apart.

    Assumes a steady state, and no source between the thermometers.

    Sign: above 2, wherever they stand.
    """
    return 2 * cosh(radius * angle_step / decay_length)


@model
def measured_ring_ratio(T_1: Expr, T_2: Expr, T_3: Expr, T_fluid: Expr) -> Expr:
    """Sum of the outer two excess temperatures over the middle one.

    Assumes three evenly spaced thermometers, with T_2 in the middle.

    Sign: excesses are counted above the fluid.
    """
    return (T_1 + T_3 - 2 * T_fluid) / (T_2 - T_fluid)


@model
def insulated_ring_equation(
    T: Expr,
    theta: Expr,
    t: Expr,
    radius: Expr,
    density: Expr,
    specific_heat: Expr,
    conductivity: Expr,
) -> Rel:
    """Heat equation of a thin, insulated ring, for the unknown T(theta, t).

    Assumes a uniform temperature over each section, no loss and no source.

    Sign: theta is in radians, in either direction.
    """
    conduction = conductivity / radius**2 * derivative(T, theta, 2)
    return equation(density * specific_heat * derivative(T, t), conduction)


@model
def mode_shape_equation(f: Expr, theta: Expr, radius: Expr, mode_length: Expr) -> Rel:
    """Equation for the angular factor f(theta) of a separated solution on the ring.

    Assumes an insulated ring and a mode that decays, with the separation constant -1/mode_length².

    Sign: that of an oscillator, so f is sinusoidal.
    """
    return equation(derivative(f, theta, 2) + radius**2 / mode_length**2 * f, 0)


@model
def ring_mode(
    theta: Expr, t: Expr, radius: Expr, mode_length: Expr, mode_time: Expr, amplitude: Expr
) -> Expr:
    """Even separated solution on the insulated ring, less its constant.

    Assumes that mode_time is the diffusion time over mode_length.

    Sign: equal to the amplitude, which may be negative, at theta = 0 and t = 0.
    """
    return amplitude * cos(radius * theta / mode_length) * exp(-t / mode_time)


@model
def ring_mode_length(radius: Expr, order: Expr) -> Expr:
    """Length of a mode that closes on itself round the ring.

    Assumes that the order is a whole number, from 1.

    Sign: positive.
    """
    return radius / order


@model
def ring_mode_time(radius: Expr, order: Expr, diffusivity: Expr) -> Expr:
    """Time constant of a harmonic of the insulated ring.

    Assumes that the order is a whole number, from 1.

    Sign: positive; it falls as the square of the order.
    """
    return diffusion_time(ring_mode_length(radius, order), diffusivity)


@model
def ring_harmonic(
    theta: Expr, t: Expr, radius: Expr, order: Expr, diffusivity: Expr, amplitude: Expr
) -> Expr:
    """One term of the Fourier series of the temperature of an insulated ring, less its mean.

    Assumes an even starting profile, and an order that is a whole number, from 1.

    Sign: equal to the amplitude, which may be negative, at theta = 0 and t = 0.
    """
    return amplitude * cos(order * theta) * exp(-t / ring_mode_time(radius, order, diffusivity))
