"""Thermal resistances of walls, shells and films, and networks of them."""

from sympy import Add, Expr, log, pi

from grader.physics.registry import model


@model
def slab(thickness: Expr, conductivity: Expr, area: Expr) -> Expr:
    """Resistance of a plane wall, or of a bar insulated on its side.

    Assumes steady one-dimensional conduction, a uniform conductivity and no source.
    An area of 1 gives the resistance of a unit area.

    Sign: positive; it is the temperature drop divided by the flow down that drop.
    """
    return thickness / (conductivity * area)


@model
def cylinder_shell(r_inner: Expr, r_outer: Expr, conductivity: Expr, length: Expr) -> Expr:
    """Radial resistance of a tube.

    Assumes steady radial conduction, a uniform conductivity, no source and no loss by the ends.
    A length of 1 gives the resistance of a unit length.

    Sign: positive when r_outer > r_inner.
    """
    return log(r_outer / r_inner) / (2 * pi * conductivity * length)


@model
def sphere_shell(r_inner: Expr, r_outer: Expr, conductivity: Expr) -> Expr:
    """Radial resistance of a whole spherical shell.

    Assumes steady radial conduction, a uniform conductivity and no source.

    Sign: positive when r_outer > r_inner.
    """
    return (r_outer - r_inner) / (4 * pi * conductivity * r_inner * r_outer)


@model
def hemisphere_shell(r_inner: Expr, r_outer: Expr, conductivity: Expr) -> Expr:
    """Radial resistance of half a spherical shell, such as an igloo.

    Assumes steady radial conduction, no source, and no heat through the rim or the floor.

    Sign: positive when r_outer > r_inner.
    """
    return 2 * sphere_shell(r_inner, r_outer, conductivity)


@model
def sphere_in_medium(radius: Expr, conductivity: Expr) -> Expr:
    """Resistance from a sphere to the far reaches of the medium around it.

    Assumes steady conduction in a still, endless medium with no source.

    Sign: positive.
    """
    return 1 / (4 * pi * conductivity * radius)


@model
def film(coefficient: Expr, area: Expr) -> Expr:
    """Resistance between a surface and a fluid.

    Assumes Newton's law of cooling with a uniform coefficient.

    Sign: positive.
    """
    return 1 / (coefficient * area)


@model
def series(*resistances: Expr) -> Expr:
    """Resistance of elements that the same flow crosses in turn.

    Assumes a steady state, perfect contacts and no source between the elements.

    Sign: positive, and above each of them.
    """
    return Add(*resistances)


@model
def conductance(*resistances: Expr) -> Expr:
    """Conductance of one resistance, or of several side by side.

    Assumes a steady state and the same two temperatures across every branch.

    Sign: positive.
    """
    return Add(*(1 / resistance for resistance in resistances))


@model
def parallel(*resistances: Expr) -> Expr:
    """Resistance of branches side by side; N like branches R count as one branch R/N.

    Assumes a steady state and the same two temperatures across every branch.

    Sign: positive, and below each of them.
    """
    return 1 / conductance(*resistances)


@model
def heat_flow(T_from: Expr, T_to: Expr, resistance: Expr) -> Expr:
    """Power that crosses a resistance.

    Assumes a steady state and no source inside the resistance.

    Sign: positive from the T_from side to the T_to side, so when T_from is the warmer.
    """
    return (T_from - T_to) / resistance


@model
def upstream_temperature(T_to: Expr, flow: Expr, resistance: Expr) -> Expr:
    """Temperature that drives a given flow through a resistance towards T_to.

    Assumes a steady state and no source inside the resistance.

    Sign: the flow is positive towards the T_to side, and the result is then above T_to.
    """
    return T_to + resistance * flow


@model
def downstream_temperature(T_from: Expr, flow: Expr, resistance: Expr) -> Expr:
    """Temperature reached by a given flow after it crosses a resistance from T_from.

    Assumes a steady state and no source inside the resistance.

    Sign: the flow is positive away from the T_from side, and the result is then below T_from.
    """
    return T_from - resistance * flow


@model
def junction_temperature(T_1: Expr, resistance_1: Expr, T_2: Expr, resistance_2: Expr) -> Expr:
    """Temperature between two resistances in series, whose far ends are at T_1 and T_2.

    Assumes a steady state and no source at the junction.

    Sign: between T_1 and T_2, nearer the end with the smaller resistance.
    """
    return (resistance_2 * T_1 + resistance_1 * T_2) / (resistance_1 + resistance_2)


@model
def required_resistance(T_from: Expr, T_to: Expr, flow: Expr) -> Expr:
    """Resistance that lets a given flow through between two temperatures.

    Assumes a steady state and no source inside the resistance.

    Sign: the flow is positive from the T_from side to the T_to side.
    """
    return (T_from - T_to) / flow


@model
def slab_thickness(resistance: Expr, conductivity: Expr, area: Expr) -> Expr:
    """Thickness of the plane wall that has a given resistance.

    Assumes what slab does. With an area of 1, the resistance is that of a unit area.

    Sign: that of the resistance.
    """
    return conductivity * area * resistance


@model
def hemisphere_thickness(resistance: Expr, r_inner: Expr, conductivity: Expr) -> Expr:
    """Thickness of the half shell that has a given resistance.

    Assumes what hemisphere_shell does.

    Sign: positive only below 1/(2 pi conductivity r_inner), the resistance of an endless shell.
    """
    endless = 2 * sphere_in_medium(r_inner, conductivity)
    return r_inner / (endless / resistance - 1)


@model
def useful_fraction(useful_flow: Expr, lost_flow: Expr) -> Expr:
    """Share of a source's power that takes the useful one of two branches.

    Assumes a steady state and no third branch.

    Sign: both flows are positive away from the source; the result lies between 0 and 1.
    """
    return 1 / (1 + lost_flow / useful_flow)


@model
def loss_saved(resistance_before: Expr, resistance_after: Expr) -> Expr:
    """Fraction of a heat loss that a change of resistance saves.

    Assumes the same two temperatures before and after.

    Sign: positive when the resistance grows.
    """
    return 1 - resistance_before / resistance_after


@model
def critical_radius(conductivity: Expr, coefficient: Expr) -> Expr:
    """Outer radius at which a sleeve makes a cylinder lose the most heat.

    Assumes a steady state, a fixed core temperature and the same film coefficient at any radius.

    Sign: positive; a thin sleeve raises the loss only of a core smaller than this.
    """
    return conductivity / coefficient


@model
def sleeve_gain(radius_ratio: Expr, r_inner: Expr, conductivity: Expr, coefficient: Expr) -> Expr:
    """Loss of a sleeved cylinder over its loss when bare; radius_ratio is outer over inner.

    Assumes a steady state, and the same core temperature and film coefficient in both cases.

    Sign: positive; above 1 when the sleeve raises the loss.
    """
    conduction = coefficient * r_inner * radius_ratio * log(radius_ratio) / conductivity
    return radius_ratio / (1 + conduction)


@model
def peak_sleeve_gain(critical_ratio: Expr) -> Expr:
    """Largest sleeve_gain; critical_ratio is the critical radius over the core's.

    Assumes what sleeve_gain does, and a critical ratio of at least 1.

    Sign: at least 1.
    """
    return critical_ratio / (1 + log(critical_ratio))
