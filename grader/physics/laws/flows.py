"""Steady flows: exchangers, cooled tubes and air renewal."""

from sympy import Expr, Rel, log

from grader.physics.calculus import derivative, equation
from grader.physics.laws.geometry import circle_perimeter, disc_area
from grader.physics.registry import model


@model
def stream_power(mass_flow: Expr, specific_heat: Expr, T_in: Expr, T_out: Expr) -> Expr:
    """Heat that a stream receives per unit time.

    Assumes a steady, isobaric flow with a constant specific heat and no moving part.

    Sign: positive when the stream warms.
    """
    return mass_flow * specific_heat * (T_out - T_in)


@model
def stream_entropy(mass_flow: Expr, specific_heat: Expr, T_in: Expr, T_out: Expr) -> Expr:
    """Entropy that a stream gains per unit time; an exchanger creates the sum for its two.

    Assumes a steady, isobaric flow with a constant specific heat.

    Sign: positive when the stream warms.
    """
    return mass_flow * specific_heat * log(T_out / T_in)


@model
def exchanger_balance(power_1: Expr, power_2: Expr) -> Rel:
    """Energy balance of an exchanger, from the stream_power of its two streams.

    Assumes a steady state and no loss to the outside.

    Sign: each power is positive when its stream receives it.
    """
    return equation(power_1 + power_2, 0)


@model
def exchanger_outlet(mass_flow: Expr, specific_heat: Expr, T_in: Expr, other_power: Expr) -> Expr:
    """Outlet temperature of one stream of an exchanger, from the stream_power of the other.

    Assumes a steady state, no loss to the outside and a constant specific heat.

    Sign: other_power is positive when the other stream receives it, so negative if that one cools.
    """
    return T_in - other_power / (mass_flow * specific_heat)


@model
def tube_equation(
    T: Expr,
    x: Expr,
    mass_flow: Expr,
    specific_heat: Expr,
    radius: Expr,
    source: Expr,
    coefficient: Expr,
    T_coolant: Expr,
) -> Rel:
    """Balance of a slice of a liquid that flows in a cooled tube, for the unknown T(x).

    Assumes a steady plug flow, a uniform source, Newton's law at the wall and no axial conduction.

    Sign: x runs with the flow; a positive source releases heat.
    """
    loss = circle_perimeter(radius) * coefficient * (T - T_coolant)
    return equation(mass_flow * specific_heat * derivative(T, x), disc_area(radius) * source - loss)


@model
def tube_length(mass_flow: Expr, specific_heat: Expr, radius: Expr, coefficient: Expr) -> Expr:
    """Length over which the liquid in a cooled tube relaxes to its limiting temperature.

    Assumes what tube_equation does.

    Sign: positive.
    """
    return mass_flow * specific_heat / (circle_perimeter(radius) * coefficient)


@model
def tube_limit_temperature(radius: Expr, source: Expr, coefficient: Expr, T_coolant: Expr) -> Expr:
    """Temperature of the liquid far down a cooled tube.

    Assumes what tube_equation does.

    Sign: above the coolant when the source releases heat.
    """
    return T_coolant + source * radius / (2 * coefficient)


@model
def tube_least_coefficient(radius: Expr, source: Expr, T_coolant: Expr, T_max: Expr) -> Expr:
    """Film coefficient above which tube_limit_temperature stays under T_max.

    Assumes what tube_equation does.

    Sign: positive when T_max > T_coolant and the source releases heat.
    """
    return source * radius / (2 * (T_max - T_coolant))


@model
def renewal_power(
    density: Expr, specific_heat: Expr, volume: Expr, renewal_rate: Expr, gap: Expr
) -> Expr:
    """Power that warms fresh air by a temperature gap; the rate is in volumes per unit time.

    Assumes isobaric heating, a constant density and no heat recovered.

    Sign: positive when the air is warmed.
    """
    return density * specific_heat * volume * renewal_rate * gap
