"""Heat engines and heat pumps."""

from sympy import Expr, Rel, log, sqrt

from grader.physics.calculus import derivative, equation, power
from grader.physics.registry import model


@model
def carnot_efficiency(T_hot: Expr, T_cold: Expr) -> Expr:
    """Efficiency of a reversible engine between two thermostats.

    Assumes a reversible cycle that exchanges heat with these two alone.

    Sign: work delivered over heat taken from the hot source; between 0 and 1.
    """
    return 1 - T_cold / T_hot


@model
def carnot_heating_cop(T_hot: Expr, T_cold: Expr) -> Expr:
    """Coefficient of performance of a reversible heat pump.

    Assumes a reversible cycle between two thermostats.

    Sign: heat given to the hot source over work received; above 1.
    """
    return T_hot / (T_hot - T_cold)


@model
def carnot_cooling_cop(T_hot: Expr, T_cold: Expr) -> Expr:
    """Coefficient of performance of a reversible refrigerator.

    Assumes a reversible cycle between two thermostats.

    Sign: heat taken from the cold source over work received; positive.
    """
    return T_cold / (T_hot - T_cold)


@model
def cycle_work(hot_heat: Expr, cold_heat: Expr) -> Expr:
    """Work that an engine delivers, or that a heat pump needs.

    Assumes whole cycles between two sources.

    Sign: positive; both heats are sizes, whichever way they flow.
    """
    return hot_heat - cold_heat


@model
def efficiency(useful: Expr, cost: Expr) -> Expr:
    """Efficiency or coefficient of performance: what is wanted over what is paid for.

    Assumes two energies over the same time, or two powers.

    Sign: both are sizes, so the result is positive.
    """
    return useful / cost


@model
def finite_sources_equation(T_hot: Expr, T_cold: Expr, t: Expr) -> Rel:
    """Second law for an engine between two bodies at the unknown T_hot(t) and T_cold(t).

    Assumes infinitesimal reversible cycles, and two equal, constant heat capacities.

    Sign: one body warms as the other cools.
    """
    return equation(derivative(T_hot, t) / T_hot + derivative(T_cold, t) / T_cold, 0)


@model
def finite_sources_temperature(T_hot: Expr, T_cold: Expr) -> Expr:
    """Common temperature at which an engine between two bodies stops, from their starting ones.

    Assumes what finite_sources_equation does.

    Sign: between the two, and below their mean.
    """
    return sqrt(T_hot * T_cold)


@model
def finite_sources_work(capacity: Expr, T_hot: Expr, T_cold: Expr) -> Expr:
    """Work of an engine between two bodies until it stops; the capacity is that of each.

    Assumes what finite_sources_equation does.

    Sign: positive when the engine delivers it.
    """
    return capacity * (T_hot + T_cold - 2 * finite_sources_temperature(T_hot, T_cold))


@model
def finite_sources_efficiency(T_hot: Expr, T_cold: Expr) -> Expr:
    """Overall efficiency of an engine between two bodies, from their starting temperatures.

    Assumes what finite_sources_equation does.

    Sign: work delivered over heat taken from the hot body; between 0 and Carnot's.
    """
    return 1 - sqrt(T_cold / T_hot)


@model
def three_step_volume_ratio(T_hot: Expr, T_cold: Expr, gamma: Expr) -> Expr:
    """Largest over smallest volume on the isotherm of an isobar, adiabat and isotherm cycle.

    Assumes a reversible cycle of an ideal gas; the isotherm is at T_hot, and the other two legs
    meet at T_cold.

    Sign: above 1; the largest volume is where the isotherm meets the isobar.
    """
    return power(T_hot / T_cold, gamma / (gamma - 1))


@model
def three_step_cop(T_hot: Expr, T_cold: Expr) -> Expr:
    """Heat on the isotherm over the work, for the cycle of three_step_volume_ratio.

    Assumes what that model does.

    Sign: above 1, and the same in both directions of travel.
    """
    return log(T_hot / T_cold) / (log(T_hot / T_cold) + T_cold / T_hot - 1)


@model
def boiler_heat(h_in: Expr, h_out: Expr) -> Expr:
    """Heat per unit mass that a fluid receives in a boiler, from its specific enthalpies.

    Assumes a steady flow, no moving part, and no change of kinetic or potential energy.

    Sign: positive when received.
    """
    return h_out - h_in


@model
def steam_cycle_work(h_1: Expr, h_2: Expr, h_3: Expr, h_4: Expr) -> Expr:
    """Net specific work of a cycle: boiler 1-2, turbine 2-3, condenser 3-4 and compressor 4-1.

    Assumes a steady flow, adiabatic machines, and no change of kinetic or potential energy.

    Sign: positive when the cycle delivers it.
    """
    return h_2 - h_3 + h_4 - h_1


@model
def steam_cycle_efficiency(h_1: Expr, h_2: Expr, h_3: Expr, h_4: Expr) -> Expr:
    """Efficiency of the cycle of steam_cycle_work.

    Assumes what that model does.

    Sign: net work delivered over heat received in the boiler; between 0 and 1.
    """
    return 1 - (h_3 - h_4) / (h_2 - h_1)


@model
def mass_flow_for_power(output: Expr, specific_work: Expr) -> Expr:
    """Mass flow that a cycle needs to deliver a power.

    Assumes a steady flow.

    Sign: positive when both are counted the same way.
    """
    return output / specific_work


@model
def vapour_fraction(mixture: Expr, liquid: Expr, vapour: Expr) -> Expr:
    """Mass fraction of vapour, from a specific enthalpy or entropy and its saturation values.

    Assumes liquid and vapour in equilibrium.

    Sign: 0 for the saturated liquid and 1 for the saturated vapour.
    """
    return (mixture - liquid) / (vapour - liquid)


@model
def mixture_value(fraction: Expr, liquid: Expr, vapour: Expr) -> Expr:
    """Specific enthalpy, entropy or volume of a wet vapour, from its saturation values.

    Assumes liquid and vapour in equilibrium.

    Sign: the fraction is that of the vapour, by mass, from 0 to 1.
    """
    return liquid + fraction * (vapour - liquid)
