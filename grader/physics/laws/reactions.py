"""Chemical equilibrium."""

from sympy import Add, Expr, exp, log

from grader.physics.registry import ModelError, model


@model
def reaction_quantity(*coefficients_and_values: Expr) -> Expr:
    """Enthalpy or entropy of reaction, from each species' coefficient followed by its molar value.

    Assumes Hess's law, with standard values at one temperature.

    Sign: coefficients are negative for reactants: A + B = C takes (-1, H_A, -1, H_B, 1, H_C).
    """
    if len(coefficients_and_values) % 2:
        raise ModelError("give a coefficient and a value for each species.")
    pairs = zip(coefficients_and_values[::2], coefficients_and_values[1::2], strict=True)
    return Add(*(coefficient * value for coefficient, value in pairs))


@model
def reaction_gibbs_energy(enthalpy: Expr, entropy: Expr, T: Expr) -> Expr:
    """Standard Gibbs energy of reaction.

    Assumes a standard enthalpy and entropy of reaction that do not depend on temperature.

    Sign: negative when the products are favoured.
    """
    return enthalpy - T * entropy


@model
def equilibrium_constant(enthalpy: Expr, entropy: Expr, gas_constant: Expr, T: Expr) -> Expr:
    """Standard equilibrium constant.

    Assumes a standard enthalpy and entropy of reaction that do not depend on temperature.

    Sign: above 1 when the products are favoured.
    """
    return exp(-reaction_gibbs_energy(enthalpy, entropy, T) / (gas_constant * T))


@model
def uptake_quotient(pressure: Expr, standard_pressure: Expr) -> Expr:
    """Reaction quotient of solid + gas = solid, from the partial pressure of the gas.

    Assumes pure solids and one mole of ideal gas in the equation.

    Sign: the gas is a reactant, so the quotient falls as its pressure rises.
    """
    return standard_pressure / pressure


@model
def uptake_pressure(constant: Expr, standard_pressure: Expr) -> Expr:
    """Equilibrium pressure of the gas in solid + gas = solid, from the equilibrium constant.

    Assumes that both solids are present, and what uptake_quotient does.

    Sign: the gas is taken up above this pressure, and released below it.
    """
    return standard_pressure / constant


@model
def uptake_temperature(
    enthalpy: Expr, entropy: Expr, gas_constant: Expr, pressure: Expr, standard_pressure: Expr
) -> Expr:
    """Temperature at which solid + gas = solid is in equilibrium under a given partial pressure.

    Assumes what equilibrium_constant and uptake_quotient do.

    Sign: an exothermic uptake runs forwards below this temperature.
    """
    return enthalpy / (entropy + gas_constant * log(pressure / standard_pressure))
