"""Fins and Fourier's ring: conduction along a thin bar that loses heat by its side."""

from sympy import Expr, Rel, cosh, exp, sqrt, tanh

from grader.physics.calculus import derivative, equation, root
from grader.physics.registry import model


@model
def fin_equation(
    T: Expr,
    x: Expr,
    conductivity: Expr,
    coefficient: Expr,
    section: Expr,
    perimeter: Expr,
    T_fluid: Expr,
) -> Rel:
    """Steady balance of a slice of a fin, for the unknown T(x).

    Assumes a uniform temperature over each section, and Newton's law on the side.

    Sign: heat gained by conduction on the left, heat given to the fluid on the right.
    """
    return equation(
        conductivity * section * derivative(T, x, 2), coefficient * perimeter * (T - T_fluid)
    )


@model
def fin_length(conductivity: Expr, coefficient: Expr, section: Expr, perimeter: Expr) -> Expr:
    """Decay length of a fin, over which its excess temperature falls by a factor e.

    Assumes a uniform temperature over each section, and Newton's law on the side.

    Sign: positive.
    """
    return root(conductivity * section / (coefficient * perimeter))


@model
def fin_profile(x: Expr, decay_length: Expr, T_base: Expr, T_fluid: Expr) -> Expr:
    """Temperature along an endless fin.

    Assumes a steady state and a fin much longer than its decay length.

    Sign: x runs from the base, at 0, towards the tip.
    """
    return T_fluid + (T_base - T_fluid) * exp(-x / decay_length)


@model
def fin_power(
    conductivity: Expr,
    coefficient: Expr,
    section: Expr,
    perimeter: Expr,
    T_base: Expr,
    T_fluid: Expr,
) -> Expr:
    """Power that an endless fin sheds.

    Assumes a steady state and a fin much longer than its decay length.

    Sign: positive from the base to the fluid.
    """
    return root(conductivity * coefficient * section * perimeter) * (T_base - T_fluid)


@model
def finite_fin_profile(
    x: Expr, length: Expr, decay_length: Expr, T_base: Expr, T_fluid: Expr
) -> Expr:
    """Temperature along a fin of finite length.

    Assumes a steady state and no heat through the tip.

    Sign: x runs from the base, at 0, to the tip, at length.
    """
    shape = cosh((length - x) / decay_length) / cosh(length / decay_length)
    return T_fluid + (T_base - T_fluid) * shape


@model
def finite_fin_fraction(length: Expr, decay_length: Expr) -> Expr:
    """Power shed by a fin of finite length over that of the endless fin.

    Assumes a steady state and no heat through the tip.

    Sign: between 0 and 1.
    """
    return tanh(length / decay_length)


@model
def fin_splitting_gain(count: Expr) -> Expr:
    """Power of count × count like fins over that of the one fin they would make if joined.

    Assumes endless fins, far enough apart to keep the same film coefficient.

    Sign: above 1 when count is.
    """
    return sqrt(count)


@model
def fin_base_power(
    conductivity: Expr, section: Expr, decay_length: Expr, T_base: Expr, T_fluid: Expr
) -> Expr:
    """Power that an endless fin sheds, from its decay length.

    Assumes a steady state and a fin much longer than its decay length.

    Sign: positive from the base to the fluid.
    """
    return conductivity * section * (T_base - T_fluid) / decay_length


@model
def fin_reduced_equation(T: Expr, x: Expr, decay_length: Expr, T_fluid: Expr) -> Rel:
    """Steady fin equation for the unknown T(x), written with the decay length.

    Assumes what fin_equation does.

    Sign: the profile is convex where the fin is warmer than the fluid.
    """
    return equation(derivative(T, x, 2), (T - T_fluid) / decay_length**2)
