"""Impedances, mean power and filters in a sinusoidal steady state."""

from sympy import Expr, I

from grader.physics.calculus import root
from grader.physics.registry import model


@model
def coil_impedance(resistance: Expr, inductance: Expr, omega: Expr) -> Expr:
    """Complex impedance of an inductance and a resistance in series.

    Assumes signals that vary as exp(j omega t).

    Sign: the voltage leads the current that enters by its positive terminal.
    """
    return resistance + I * inductance * omega


@model
def capacitor_impedance(capacitance: Expr, omega: Expr) -> Expr:
    """Complex impedance of a capacitor.

    Assumes signals that vary as exp(j omega t).

    Sign: the voltage lags behind the current that enters by its positive terminal.
    """
    return 1 / (I * capacitance * omega)


@model
def coil_current(voltage: Expr, resistance: Expr, inductance: Expr, omega: Expr) -> Expr:
    """Size of the current in an inductance and a resistance in series.

    Assumes a sinusoidal steady state. An amplitude gives an amplitude, and an rms value an rms
    value.

    Sign: positive.
    """
    return voltage / root(resistance**2 + inductance**2 * omega**2)


@model
def compensating_capacitance(resistance: Expr, inductance: Expr, omega: Expr) -> Expr:
    """Capacitance across an inductive load that puts the total current in phase with the voltage.

    Assumes a load made of an inductance and a resistance in series.

    Sign: positive.
    """
    return inductance / (resistance**2 + inductance**2 * omega**2)


@model
def low_pass_transfer(omega: Expr, time_constant: Expr) -> Expr:
    """Transfer function of a first-order low-pass filter, such as RC read across the capacitor.

    Assumes signals that vary as exp(j omega t), and no current drawn at the output.

    Sign: the output lags.
    """
    return 1 / (1 + I * omega * time_constant)


@model
def high_pass_transfer(omega: Expr, time_constant: Expr) -> Expr:
    """Transfer function of a first-order high-pass filter, such as RC read across the resistor.

    Assumes signals that vary as exp(j omega t), and no current drawn at the output.

    Sign: the output leads.
    """
    return I * omega * time_constant / (1 + I * omega * time_constant)


@model
def rlc_transfer(omega: Expr, resistance: Expr, inductance: Expr, capacitance: Expr) -> Expr:
    """Transfer function of a series RLC circuit, read across the resistor.

    Assumes signals that vary as exp(j omega t), and no current drawn at the output.

    Sign: 1 at resonance; the output leads below it.
    """
    return resistance / (resistance + I * inductance * omega + 1 / (I * capacitance * omega))


@model
def band_pass_transfer(x: Expr, quality: Expr) -> Expr:
    """Transfer function of a second-order band-pass filter, at x times its central frequency.

    Assumes signals that vary as exp(j omega t), and a gain of 1 at the centre.

    Sign: the output leads for x below 1.
    """
    return 1 / (1 + I * (x - 1 / x) * quality)


@model
def band_pass_gain(x: Expr, quality: Expr) -> Expr:
    """Modulus of band_pass_transfer.

    Assumes a gain of 1 at the centre.

    Sign: positive.
    """
    return 1 / root(1 + quality**2 * (x - 1 / x) ** 2)


@model
def band_pass_width(central_frequency: Expr, quality: Expr) -> Expr:
    """Width of the band in which a second-order band-pass filter loses under 3 dB.

    Assumes either frequencies or angular frequencies, for both the centre and the width.

    Sign: positive.
    """
    return central_frequency / quality
