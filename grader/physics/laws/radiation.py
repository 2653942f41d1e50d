"""Black-body radiation."""

from sympy import Expr, Rel, pi

from grader.physics.calculus import derivative, equation, root
from grader.physics.registry import model


@model
def radiated_power(stefan_constant: Expr, area: Expr, T: Expr) -> Expr:
    """Power that a surface radiates.

    Assumes a convex black body, and surroundings that send nothing back. For a grey body, multiply
    the constant by the emissivity.

    Sign: positive when emitted.
    """
    return stefan_constant * area * T**4


@model
def radiating_temperature(flux: Expr, stefan_constant: Expr) -> Expr:
    """Temperature at which a surface radiates a given flux density.

    Assumes a convex black body, and surroundings that send nothing back.

    Sign: the flux is positive when emitted.
    """
    return root(flux / stefan_constant, 4)


@model
def filament_length(power: Expr, diameter: Expr, stefan_constant: Expr, T: Expr) -> Expr:
    """Length of the wire that radiates a given power at a temperature T.

    Assumes a straight black wire that loses heat by radiation from its side alone.

    Sign: positive.
    """
    return power / (pi * diameter * stefan_constant * T**4)


@model
def radiating_body_equation(
    T: Expr, t: Expr, capacity: Expr, power: Expr, stefan_constant: Expr, area: Expr
) -> Rel:
    """First law for a black body at the unknown T(t); the power may depend on T.

    Assumes a uniform temperature, no other loss, and surroundings that send nothing back.

    Sign: the power is positive when the body receives it.
    """
    return equation(capacity * derivative(T, t), power - radiated_power(stefan_constant, area, T))
