"""Electrical resistance and Joule heating."""

from sympy import Expr

from grader.physics.calculus import root
from grader.physics.registry import model


@model
def wire_resistance(resistivity: Expr, length: Expr, section: Expr) -> Expr:
    """Electrical resistance of a wire; the resistivity is 1 over the electrical conductivity.

    Assumes Ohm's law and a uniform current density.

    Sign: positive.
    """
    return resistivity * length / section


@model
def wire_conductivity(resistance: Expr, length: Expr, section: Expr) -> Expr:
    """Electrical conductivity of a wire of known resistance.

    Assumes Ohm's law and a uniform current density.

    Sign: positive.
    """
    return length / (resistance * section)


@model
def current_density(current: Expr, section: Expr) -> Expr:
    """Current density in a conductor.

    Assumes a current spread evenly over the section.

    Sign: that of the current.
    """
    return current / section


@model
def total_current(current_density: Expr, section: Expr) -> Expr:
    """Current through a conductor.

    Assumes a uniform current density, normal to the section.

    Sign: that of the current density.
    """
    return current_density * section


@model
def joule_density(current_density: Expr, electrical_conductivity: Expr) -> Expr:
    """Joule power per unit volume.

    Assumes Ohm's law.

    Sign: positive: the heat is released whichever way the current runs.
    """
    return current_density**2 / electrical_conductivity


@model
def joule_power(resistance: Expr, current: Expr) -> Expr:
    """Joule power of a resistor that carries a current.

    Assumes Ohm's law, and a direct current or a root-mean-square value.

    Sign: positive: the heat is released.
    """
    return resistance * current**2


@model
def voltage_power(voltage: Expr, resistance: Expr) -> Expr:
    """Joule power of a resistor under a voltage.

    Assumes Ohm's law, and a direct voltage or a root-mean-square value.

    Sign: positive: the heat is released.
    """
    return voltage**2 / resistance


@model
def current_for_power(power: Expr, resistance: Expr) -> Expr:
    """Current at which a resistor releases a given power.

    Assumes Ohm's law.

    Sign: the positive root.
    """
    return root(power / resistance)


@model
def rated_resistance(voltage: Expr, power: Expr) -> Expr:
    """Resistance that releases a given power under a voltage.

    Assumes Ohm's law, at the working temperature.

    Sign: positive.
    """
    return voltage**2 / power


@model
def affine_resistance(T: Expr, intercept: Expr, slope: Expr) -> Expr:
    """Electrical resistance that is affine in the absolute temperature.

    Assumes a temperature within the range over which the line was fitted.

    Sign: the intercept may be negative; the slope is positive for a metal.
    """
    return intercept + slope * T


@model
def resistance_slope(
    T_cold: Expr, resistance_cold: Expr, T_hot: Expr, resistance_hot: Expr
) -> Expr:
    """Slope of the affine_resistance that passes through two points.

    Assumes a resistance that is affine between them.

    Sign: positive when the resistance rises with temperature.
    """
    return (resistance_hot - resistance_cold) / (T_hot - T_cold)


@model
def resistance_intercept(T: Expr, resistance: Expr, slope: Expr) -> Expr:
    """Intercept of the affine_resistance that passes through a point.

    Assumes an absolute temperature.

    Sign: may be negative, as the line does not hold down to 0 K.
    """
    return resistance - slope * T
