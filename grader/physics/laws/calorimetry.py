"""Heat, work and changes of state at constant pressure."""

from sympy import Add, Expr, Rel

from grader.physics.calculus import equation
from grader.physics.registry import model


@model
def body_mass(density: Expr, volume: Expr) -> Expr:
    """Mass of a body.

    Assumes a uniform density.

    Sign: positive.
    """
    return density * volume


@model
def kinetic_energy(mass: Expr, speed: Expr) -> Expr:
    """Kinetic energy of a body, which braking turns into heat.

    Assumes a translation, far below the speed of light.

    Sign: positive.
    """
    return mass * speed**2 / 2


@model
def delivered_energy(power: Expr, duration: Expr) -> Expr:
    """Energy that a power delivers; a flux density gives an energy per area.

    Assumes a constant power.

    Sign: that of the power.
    """
    return power * duration


@model
def running_time(energy: Expr, power: Expr) -> Expr:
    """Time that a power takes to deliver an energy.

    Assumes a constant power.

    Sign: positive when both are counted the same way.
    """
    return energy / power


@model
def sensible_heat(capacity: Expr, T_start: Expr, T_end: Expr) -> Expr:
    """Heat that takes a body from T_start to T_end.

    Assumes a constant pressure and heat capacity, and no change of state.

    Sign: positive when the body receives it, so when it warms.
    """
    return capacity * (T_end - T_start)


@model
def temperature_rise(heat: Expr, capacity: Expr) -> Expr:
    """Temperature change of a body that receives a heat.

    Assumes a constant heat capacity, no loss and no change of state.

    Sign: a difference, positive when the heat is received.
    """
    return heat / capacity


@model
def phase_change_heat(mass: Expr, latent_heat: Expr) -> Expr:
    """Heat that melts or boils a mass; freezing or condensing it releases as much.

    Assumes a pure substance at constant pressure, at the temperature of the change.

    Sign: positive when received, so negate it for the heat received on freezing or condensing.
    """
    return mass * latent_heat


@model
def melting_heat(
    mass: Expr,
    c_solid: Expr,
    latent_heat: Expr,
    c_liquid: Expr,
    T_solid: Expr,
    T_melt: Expr,
    T_liquid: Expr,
) -> Expr:
    """Heat that turns a solid at T_solid into a liquid at T_liquid; the way back releases as much.

    Assumes a constant pressure and specific heats, and T_solid <= T_melt <= T_liquid.

    Sign: positive when received.
    """
    return mass * (c_solid * (T_melt - T_solid) + latent_heat + c_liquid * (T_liquid - T_melt))


@model
def condensation_heat(total_latent_heat: Expr, capacity: Expr, T_boil: Expr, T_end: Expr) -> Expr:
    """Heat received by a saturated vapour that condenses, then cools to T_end.

    Assumes a constant pressure. The latent heat and the liquid's capacity are the whole sample's.

    Sign: positive when received, so negative here.
    """
    return -total_latent_heat + sensible_heat(capacity, T_boil, T_end)


@model
def calorimeter_balance(*heats: Expr) -> Rel:
    """Enthalpy balance of an insulated calorimeter.

    Assumes a constant pressure, no loss, and one term for each body inside.

    Sign: each heat is positive when its body receives it.
    """
    return equation(Add(*heats), 0)


@model
def mixing_temperature(capacity_1: Expr, T_1: Expr, capacity_2: Expr, T_2: Expr) -> Expr:
    """Final temperature of two bodies put in contact.

    Assumes no loss, constant heat capacities and no change of state.

    Sign: between T_1 and T_2.
    """
    return (capacity_1 * T_1 + capacity_2 * T_2) / (capacity_1 + capacity_2)


@model
def measured_latent_heat(
    m_liquid: Expr,
    T_liquid: Expr,
    m_solid: Expr,
    T_solid: Expr,
    c_liquid: Expr,
    c_solid: Expr,
    T_melt: Expr,
    T_end: Expr,
) -> Expr:
    """Specific enthalpy of fusion, from the final temperature of a solid dropped into its liquid.

    Assumes no loss, and that all the solid melts; m_liquid includes the vessel's equivalent.

    Sign: positive.
    """
    given = m_liquid * c_liquid * (T_liquid - T_end) / m_solid
    return given - c_solid * (T_melt - T_solid) - c_liquid * (T_end - T_melt)


@model
def melting_end_temperature(
    m_liquid: Expr,
    T_liquid: Expr,
    m_solid: Expr,
    T_solid: Expr,
    c_liquid: Expr,
    c_solid: Expr,
    T_melt: Expr,
    latent_heat: Expr,
) -> Expr:
    """Final temperature of a solid dropped into its liquid.

    Assumes no loss, and that all the solid melts; m_liquid includes the vessel's equivalent.

    Sign: above T_melt; a lower result means that some solid is left and the model fails.
    """
    spare = m_liquid * c_liquid * (T_liquid - T_melt)
    needed = m_solid * (c_solid * (T_melt - T_solid) + latent_heat)
    return T_melt + (spare - needed) / ((m_liquid + m_solid) * c_liquid)
