"""Ideal gases and the atmosphere."""

from sympy import Expr, Rel, exp, log

from grader.physics.calculus import derivative, equation, power
from grader.physics.registry import model


@model
def gas_pressure(amount: Expr, gas_constant: Expr, T: Expr, volume: Expr) -> Expr:
    """Pressure of an amount of gas.

    Assumes an ideal gas.

    Sign: positive.
    """
    return amount * gas_constant * T / volume


@model
def gas_volume(amount: Expr, gas_constant: Expr, T: Expr, pressure: Expr) -> Expr:
    """Volume of an amount of gas.

    Assumes an ideal gas.

    Sign: positive.
    """
    return amount * gas_constant * T / pressure


@model
def gas_density(pressure: Expr, molar_mass: Expr, gas_constant: Expr, T: Expr) -> Expr:
    """Mass per unit volume of a gas.

    Assumes an ideal gas.

    Sign: positive.
    """
    return molar_mass * pressure / (gas_constant * T)


@model
def gas_number_density(pressure: Expr, boltzmann_constant: Expr, T: Expr) -> Expr:
    """Molecules per unit volume of a gas, from its partial pressure.

    Assumes an ideal gas.

    Sign: positive.
    """
    return pressure / (boltzmann_constant * T)


@model
def isothermal_work(amount: Expr, gas_constant: Expr, T: Expr, volume_ratio: Expr) -> Expr:
    """Work on an isotherm; volume_ratio is the final volume over the first.

    Assumes an ideal gas and a reversible change.

    Sign: positive when the gas receives it, so in a compression.
    """
    return -amount * gas_constant * T * log(volume_ratio)


@model
def isothermal_entropy(amount: Expr, gas_constant: Expr, volume_ratio: Expr) -> Expr:
    """Entropy change on an isotherm; volume_ratio is the final volume over the first.

    Assumes an ideal gas.

    Sign: positive in an expansion.
    """
    return amount * gas_constant * log(volume_ratio)


@model
def isobaric_heat(
    amount: Expr, gas_constant: Expr, gamma: Expr, T_start: Expr, T_end: Expr
) -> Expr:
    """Heat on an isobar.

    Assumes an ideal gas with a constant ratio gamma of heat capacities.

    Sign: positive when the gas receives it, so when it warms.
    """
    return gamma * amount * gas_constant * (T_end - T_start) / (gamma - 1)


@model
def adiabatic_volume_ratio(T_start: Expr, T_end: Expr, gamma: Expr) -> Expr:
    """Final volume over the first, on an adiabat.

    Assumes an ideal gas with a constant gamma, and a reversible change.

    Sign: above 1 when the gas cools.
    """
    return power(T_start / T_end, 1 / (gamma - 1))


@model
def hydrostatic_equation(pressure: Expr, z: Expr, density: Expr, gravity: Expr) -> Rel:
    """Law of a fluid at rest, for the unknown pressure(z); the density may depend on it.

    Assumes uniform gravity and no other force in the bulk.

    Sign: z points up, and gravity is its positive size.
    """
    return equation(derivative(pressure, z), -density * gravity)


@model
def scale_height(molar_mass: Expr, gravity: Expr, gas_constant: Expr, T: Expr) -> Expr:
    """Height over which the pressure of an isothermal atmosphere falls by a factor e.

    Assumes an ideal gas at rest in uniform gravity.

    Sign: positive.
    """
    return gas_constant * T / (molar_mass * gravity)


@model
def isothermal_pressure(z: Expr, ground_pressure: Expr, scale_height: Expr) -> Expr:
    """Pressure in an isothermal atmosphere.

    Assumes an ideal gas at rest in uniform gravity.

    Sign: z points up from the ground.
    """
    return ground_pressure * exp(-z / scale_height)


@model
def lapse_temperature(z: Expr, T_ground: Expr, lapse_rate: Expr) -> Expr:
    """Temperature of an atmosphere that cools steadily with height.

    Assumes a constant lapse rate, as in the troposphere.

    Sign: z points up from the ground; the rate is positive when the air cools with height.
    """
    return T_ground - lapse_rate * z


@model
def lapse_pressure(
    z: Expr,
    ground_pressure: Expr,
    T_ground: Expr,
    lapse_rate: Expr,
    molar_mass: Expr,
    gravity: Expr,
    gas_constant: Expr,
) -> Expr:
    """Pressure in an atmosphere that cools steadily with height.

    Assumes an ideal gas at rest in uniform gravity, and a lapse rate that is not zero.

    Sign: z points up from the ground; the rate is positive when the air cools with height.
    """
    exponent = molar_mass * gravity / (gas_constant * lapse_rate)
    return ground_pressure * power(1 - lapse_rate * z / T_ground, exponent)
