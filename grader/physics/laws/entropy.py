"""Entropy changes and balances."""

from sympy import Expr, exp, log

from grader.physics.registry import model


@model
def sensible_entropy(capacity: Expr, T_start: Expr, T_end: Expr) -> Expr:
    """Entropy change of a body taken from T_start to T_end.

    Assumes a constant heat capacity, no change of state, and a condensed body or a constant
    pressure.

    Sign: positive when the body warms.
    """
    return capacity * log(T_end / T_start)


@model
def temperature_after_entropy(capacity: Expr, T_start: Expr, entropy_change: Expr) -> Expr:
    """Temperature of a body once its entropy has changed by a given amount.

    Assumes what sensible_entropy does.

    Sign: above T_start when the change is positive.
    """
    return T_start * exp(entropy_change / capacity)


@model
def melting_entropy(
    mass: Expr,
    c_solid: Expr,
    latent_heat: Expr,
    c_liquid: Expr,
    T_solid: Expr,
    T_melt: Expr,
    T_liquid: Expr,
) -> Expr:
    """Entropy change of a solid at T_solid that becomes a liquid at T_liquid.

    Assumes a constant pressure and specific heats, and T_solid <= T_melt <= T_liquid.

    Sign: positive; negate it for a liquid that freezes.
    """
    solid = sensible_entropy(c_solid, T_solid, T_melt)
    liquid = sensible_entropy(c_liquid, T_melt, T_liquid)
    return mass * (solid + latent_heat / T_melt + liquid)


@model
def condensation_entropy(
    total_latent_heat: Expr, capacity: Expr, T_boil: Expr, T_end: Expr
) -> Expr:
    """Entropy change of a saturated vapour that condenses, then cools to T_end.

    Assumes a constant pressure. The latent heat and the liquid's capacity are the whole sample's.

    Sign: negative.
    """
    return -total_latent_heat / T_boil + sensible_entropy(capacity, T_boil, T_end)


@model
def exchanged_entropy(heat: Expr, T_source: Expr) -> Expr:
    """Entropy that comes in with a heat from a thermostat.

    Assumes a source whose temperature stays constant.

    Sign: positive when the system receives the heat.
    """
    return heat / T_source


@model
def created_entropy(entropy_change: Expr, exchanged: Expr) -> Expr:
    """Entropy created, by the second law.

    Assumes a closed system.

    Sign: the exchanged entropy is positive when received; the result is never negative.
    """
    return entropy_change - exchanged


@model
def conduction_entropy_exchange(flow: Expr, T_from: Expr, T_to: Expr) -> Expr:
    """Entropy that a conductor receives per unit time from the thermostats at its ends.

    Assumes a steady state and an insulated side.

    Sign: the flow is positive from T_from to T_to; the result is never positive.
    """
    return flow * (1 / T_from - 1 / T_to)


@model
def conduction_entropy_creation(T_1: Expr, T_2: Expr, resistance: Expr) -> Expr:
    """Entropy created per unit time in a conductor between two thermostats.

    Assumes a steady state and an insulated side.

    Sign: positive whichever end is the warmer.
    """
    return (T_1 - T_2) ** 2 / (resistance * T_1 * T_2)


@model
def small_gap_entropy_creation(gap: Expr, T: Expr, resistance: Expr) -> Expr:
    """Leading order of conduction_entropy_creation in the gap between the two temperatures.

    Assumes a gap much smaller than T.

    Sign: positive whatever the sign of the gap.
    """
    return gap**2 / (resistance * T**2)
