"""Thermal waves in a half-space whose surface temperature oscillates."""

from sympy import Expr, I, Rel, cos, exp, log, pi

from grader.physics.calculus import derivative, equation, root
from grader.physics.registry import model


@model
def angular_frequency(period: Expr) -> Expr:
    """Angular frequency of a cycle.

    Assumes a periodic signal; the result is in radians per unit time.

    Sign: positive.
    """
    return 2 * pi / period


@model
def wave_mean(T_max: Expr, T_min: Expr) -> Expr:
    """Mean of a temperature that oscillates between two extremes.

    Assumes a sinusoid.

    Sign: an absolute temperature, midway between the two.
    """
    return (T_max + T_min) / 2


@model
def wave_amplitude(T_max: Expr, T_min: Expr) -> Expr:
    """Amplitude of a temperature that oscillates between two extremes.

    Assumes a sinusoid.

    Sign: a positive difference, half the peak-to-peak swing.
    """
    return (T_max - T_min) / 2


@model
def wave_amplitude_equation(f: Expr, x: Expr, omega: Expr, diffusivity: Expr) -> Rel:
    """Equation for the complex amplitude f(x) of a thermal wave.

    Assumes a forced sinusoidal state in a uniform material with no source.

    Sign: the wave is the real part of f exp(+i omega t).
    """
    return equation(derivative(f, x, 2), I * omega * f / diffusivity)


@model
def penetration_depth(diffusivity: Expr, omega: Expr) -> Expr:
    """Depth over which a thermal wave is damped by a factor e.

    Assumes a forced sinusoidal state in a uniform half-space.

    Sign: positive.
    """
    return root(2 * diffusivity / omega)


@model
def thermal_wave(
    x: Expr, t: Expr, T_mean: Expr, amplitude: Expr, omega: Expr, penetration: Expr
) -> Expr:
    """Temperature at depth x; x = 0 gives that of the surface.

    Assumes a forced sinusoidal state in a uniform half-space, with its penetration_depth.

    Sign: x points into the ground. The surface is warmest at t = 0; negate the amplitude to start
    on the coldest day.
    """
    return T_mean + amplitude * exp(-x / penetration) * cos(omega * t - x / penetration)


@model
def wave_swing(x: Expr, amplitude: Expr, penetration: Expr) -> Expr:
    """Peak-to-peak swing at depth x, from the amplitude at the surface.

    Assumes a forced sinusoidal state in a uniform half-space.

    Sign: positive; x points into the ground.
    """
    return 2 * amplitude * exp(-x / penetration)


@model
def wave_lag(x: Expr, omega: Expr, penetration: Expr) -> Expr:
    """Time by which depth x follows the surface.

    Assumes a forced sinusoidal state in a uniform half-space.

    Sign: positive for a delay; x points into the ground.
    """
    return x / (omega * penetration)


@model
def depth_from_swing(swing: Expr, amplitude: Expr, penetration: Expr) -> Expr:
    """Depth at which the peak-to-peak swing is down to a given value.

    Assumes a forced sinusoidal state; the amplitude is that at the surface, half its swing.

    Sign: positive when the swing is below twice the amplitude.
    """
    return penetration * log(2 * amplitude / swing)


@model
def depth_from_lag(lag: Expr, omega: Expr, penetration: Expr) -> Expr:
    """Depth that follows the surface by a given time.

    Assumes a forced sinusoidal state, and a lag that counts any whole periods.

    Sign: positive for a delay.
    """
    return omega * lag * penetration
