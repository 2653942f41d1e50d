"""Rates of reaction in a closed reactor of constant volume."""

from sympy import Expr, Rel, exp, log

from grader.physics.calculus import derivative, equation, power
from grader.physics.registry import model


@model
def rate_equation(c: Expr, t: Expr, coefficient: Expr, rate_constant: Expr, order: Expr) -> Rel:
    """Equation for the unknown concentration c(t) of a reactant of a given coefficient and order.

    Assumes a constant temperature, and a rate of reaction that depends on this reactant alone.

    Sign: the stoichiometric coefficient is given positive, and the concentration falls.
    """
    return equation(derivative(c, t), -coefficient * rate_constant * power(c, order))


@model
def first_order_decay(t: Expr, coefficient: Expr, rate_constant: Expr, c_start: Expr) -> Expr:
    """Concentration of a reactant of order 1.

    Assumes what rate_equation does.

    Sign: positive, and falling.
    """
    return c_start * exp(-coefficient * rate_constant * t)


@model
def first_order_half_life(coefficient: Expr, rate_constant: Expr) -> Expr:
    """Time in which half of a reactant of order 1 is used up.

    Assumes what rate_equation does.

    Sign: positive.
    """
    return log(2) / (coefficient * rate_constant)


@model
def second_order_decay(t: Expr, coefficient: Expr, rate_constant: Expr, c_start: Expr) -> Expr:
    """Concentration of a reactant of order 2, or of two of order 1 that start and stay equal.

    Assumes what rate_equation does.

    Sign: positive, and falling.
    """
    return c_start / (1 + coefficient * rate_constant * c_start * t)


@model
def second_order_half_life(coefficient: Expr, rate_constant: Expr, c_start: Expr) -> Expr:
    """Time in which half of a reactant of order 2 is used up.

    Assumes what rate_equation does.

    Sign: positive.
    """
    return 1 / (coefficient * rate_constant * c_start)


@model
def arrhenius_constant(
    energy: Expr, gas_constant: Expr, k_known: Expr, T_known: Expr, T: Expr
) -> Expr:
    """Rate constant at T, from its value at another temperature.

    Assumes Arrhenius's law, with an activation energy and a prefactor that are constant.

    Sign: it grows with T when the activation energy is positive.
    """
    return k_known * exp(energy * (1 / T_known - 1 / T) / gas_constant)


@model
def activation_energy(gas_constant: Expr, k_1: Expr, T_1: Expr, k_2: Expr, T_2: Expr) -> Expr:
    """Molar activation energy, from the rate constants at two temperatures.

    Assumes Arrhenius's law, with an activation energy and a prefactor that are constant.

    Sign: positive when the warmer reaction is the faster.
    """
    return gas_constant * T_1 * T_2 * log(k_2 / k_1) / (T_2 - T_1)
