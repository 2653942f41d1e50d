"""Bodies of uniform temperature that warm or cool."""

from sympy import Expr, Rel, exp, log

from grader.physics.calculus import derivative, equation
from grader.physics.registry import model


@model
def heat_capacity(density: Expr, specific_heat: Expr, volume: Expr) -> Expr:
    """Heat capacity of a body.

    Assumes a uniform material.

    Sign: positive.
    """
    return density * specific_heat * volume


@model
def lumped_equation(
    T: Expr, t: Expr, capacity: Expr, resistance: Expr, T_outside: Expr, power: Expr
) -> Rel:
    """First law for a body at the unknown T(t), tied to its surroundings by a resistance.

    Assumes a uniform temperature, and a resistance that stores no heat.

    Sign: the power, which may be 0, is positive when the body receives it.
    """
    return equation(capacity * derivative(T, t), power - (T - T_outside) / resistance)


@model
def lumped_time(capacity: Expr, resistance: Expr) -> Expr:
    """Time constant of a body tied to its surroundings by a resistance.

    Assumes a uniform temperature, and a resistance that stores no heat.

    Sign: positive.
    """
    return resistance * capacity


@model
def relaxation_equation(T: Expr, t: Expr, time_constant: Expr, T_final: Expr) -> Rel:
    """First-order equation for any unknown T(t) that tends to T_final, which may be 0.

    Assumes a constant final value and time constant.

    Sign: the gap to T_final shrinks when the time constant is positive.
    """
    return equation(derivative(T, t) + (T - T_final) / time_constant, 0)


@model
def relaxation(t: Expr, time_constant: Expr, T_start: Expr, T_final: Expr) -> Expr:
    """Exponential approach to T_final, in time or, with a length for time_constant, along a tube.

    Assumes a first-order linear law with constant coefficients.

    Sign: equal to T_start at t = 0, whether it rises or falls.
    """
    return T_final + (T_start - T_final) * exp(-t / time_constant)


@model
def warming_curve(t: Expr, time_constant: Expr, T_start: Expr, rise: Expr) -> Expr:
    """Exponential approach to T_start + rise, written from the starting value.

    Assumes a first-order linear law with constant coefficients.

    Sign: the rise is positive when the body warms.
    """
    return T_start + rise * (1 - exp(-t / time_constant))


@model
def relaxation_duration(time_constant: Expr, T_start: Expr, T_final: Expr, T_target: Expr) -> Expr:
    """Time that an exponential approach to T_final takes to reach T_target.

    Assumes that T_target lies between T_start and T_final.

    Sign: positive, whether the body warms or cools.
    """
    return time_constant * log((T_start - T_final) / (T_target - T_final))


@model
def constant_power_duration(capacity: Expr, T_start: Expr, T_target: Expr, power: Expr) -> Expr:
    """Time to reach T_target under a constant net power.

    Assumes a uniform temperature. With the starting power of a relaxation, it is a lower bound.

    Sign: the power is positive when received, so negative for a body that cools.
    """
    return capacity * (T_target - T_start) / power


@model
def uniform_cube_limit(
    conductivity: Expr, coefficient: Expr, T_start: Expr, T_final: Expr, T_target: Expr
) -> Expr:
    """Side of the cube whose diffusion time equals its time to T_target in a fluid at T_final.

    Assumes Newton's law on all six faces. A much smaller cube stays uniform on the way.

    Sign: positive when T_target lies between T_start and T_final.
    """
    return conductivity * log((T_start - T_final) / (T_target - T_final)) / (6 * coefficient)
