"""Ice growing on water at its melting point."""

from sympy import Expr, Rel, sqrt

from grader.physics.calculus import derivative, equation, root
from grader.physics.registry import model


@model
def freezing_power(thickness: Expr, t: Expr, density: Expr, latent_heat: Expr, area: Expr) -> Expr:
    """Power released by freezing, for the unknown thickness(t).

    Assumes a flat front, and water at its melting point; the latent heat is per unit mass of ice.

    Sign: positive when the ice grows.
    """
    return density * latent_heat * area * derivative(thickness, t)


@model
def stefan_equation(
    thickness: Expr,
    t: Expr,
    density: Expr,
    latent_heat: Expr,
    conductivity: Expr,
    T_melt: Expr,
    T_top: Expr,
) -> Rel:
    """Balance at the freezing front, for the unknown thickness(t) under a top face at T_top.

    Assumes quasi-steady conduction in the ice, and no heat from the water.

    Sign: the ice grows when T_top < T_melt.
    """
    conducted = conductivity * (T_melt - T_top) / thickness
    return equation(density * latent_heat * derivative(thickness, t), conducted)


@model
def stefan_thickness(
    t: Expr, density: Expr, latent_heat: Expr, conductivity: Expr, T_melt: Expr, T_top: Expr
) -> Expr:
    """Thickness of ice whose top face is held at T_top.

    Assumes quasi-steady conduction, no heat from the water, and no ice at t = 0.

    Sign: real when T_top < T_melt.
    """
    return root(2 * conductivity * (T_melt - T_top) * t / (density * latent_heat))


@model
def stefan_number(specific_heat: Expr, latent_heat: Expr, T_melt: Expr, T_cold: Expr) -> Expr:
    """Heat given up by cooling the ice to T_cold, over that given up by freezing it.

    Assumes a constant specific heat. The quasi-steady models need this well below 1.

    Sign: positive when T_cold < T_melt.
    """
    return specific_heat * (T_melt - T_cold) / latent_heat


@model
def ice_film_length(conductivity: Expr, coefficient: Expr) -> Expr:
    """Thickness of ice that resists as much as the air film above it.

    Assumes Newton's law on the top face.

    Sign: positive.
    """
    return conductivity / coefficient


@model
def ice_initial_speed(
    coefficient: Expr, density: Expr, latent_heat: Expr, T_melt: Expr, T_air: Expr
) -> Expr:
    """Growth speed of the first ice, which only the air film limits.

    Assumes Newton's law on the top face, and no heat from the water.

    Sign: positive when T_air < T_melt.
    """
    return coefficient * (T_melt - T_air) / (density * latent_heat)


@model
def ice_top_temperature(thickness: Expr, film_length: Expr, T_melt: Expr, T_air: Expr) -> Expr:
    """Temperature of the top face of ice under cold air, from its thickness.

    Assumes quasi-steady conduction in series with Newton's law.

    Sign: from T_melt for thin ice to T_air for thick ice.
    """
    return (thickness * T_air + film_length * T_melt) / (thickness + film_length)


@model
def ice_growth_equation(thickness: Expr, t: Expr, film_length: Expr, initial_speed: Expr) -> Rel:
    """Equation for the unknown thickness(t) of ice under cold air.

    Assumes quasi-steady conduction in series with Newton's law, and no heat from the water.

    Sign: the ice grows when the initial speed is positive.
    """
    return equation((1 + thickness / film_length) * derivative(thickness, t), initial_speed)


@model
def ice_growth_integral(thickness: Expr, t: Expr, film_length: Expr, initial_speed: Expr) -> Rel:
    """Integrated form of ice_growth_equation.

    Assumes what that equation does, and no ice at t = 0.

    Sign: the thickness is the positive root.
    """
    return equation(thickness**2 + 2 * film_length * thickness, 2 * film_length * initial_speed * t)


@model
def ice_growth_time(film_length: Expr, initial_speed: Expr) -> Expr:
    """Time tau for which the thickness is film_length (sqrt(1 + t/tau) - 1).

    Assumes what ice_growth_equation does.

    Sign: positive; it is half of film_length/initial_speed.
    """
    return film_length / (2 * initial_speed)


@model
def ice_thickness(t: Expr, film_length: Expr, initial_speed: Expr) -> Expr:
    """Thickness of ice under cold air.

    Assumes what ice_growth_equation does, and no ice at t = 0.

    Sign: positive for t > 0.
    """
    return film_length * (sqrt(1 + t / ice_growth_time(film_length, initial_speed)) - 1)


@model
def ice_top_history(t: Expr, growth_time: Expr, T_melt: Expr, T_air: Expr) -> Expr:
    """Temperature of the top face of ice under cold air, over time.

    Assumes what ice_growth_equation does, and no ice at t = 0.

    Sign: from T_melt at t = 0 towards T_air.
    """
    return T_air + (T_melt - T_air) / sqrt(1 + t / growth_time)
