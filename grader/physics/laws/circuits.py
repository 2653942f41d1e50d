"""Direct currents, and the transients of RC, RL and RLC circuits."""

from sympy import Expr, Rel, cos, exp, log, pi, sin

from grader.physics.calculus import derivative, equation, root
from grader.physics.registry import model


@model
def divider_voltage(voltage: Expr, resistance_1: Expr, resistance_2: Expr) -> Expr:
    """Voltage across the second of two resistors in series; impedances will do as well.

    Assumes that the same current crosses both, so that none is drawn between them.

    Sign: that of the voltage across the pair.
    """
    return resistance_2 * voltage / (resistance_1 + resistance_2)


@model
def parallel_resistors(resistance_1: Expr, resistance_2: Expr) -> Expr:
    """Electrical resistance of two resistors in parallel; impedances will do as well.

    Assumes Ohm's law, and the same voltage across both.

    Sign: positive, and below each of the two.
    """
    return resistance_1 * resistance_2 / (resistance_1 + resistance_2)


@model
def load_power(emf: Expr, internal_resistance: Expr, resistance: Expr) -> Expr:
    """Power that a real source gives to a resistor.

    Assumes a linear source: an electromotive force in series with its internal resistance.

    Sign: positive: the resistor receives it.
    """
    return resistance * emf**2 / (internal_resistance + resistance) ** 2


@model
def rc_equation(u: Expr, t: Expr, resistance: Expr, capacitance: Expr, emf: Expr) -> Rel:
    """Equation of the unknown voltage u(t) of a capacitor fed through a resistor; emf may be 0.

    Assumes one loop, with an ideal source, in a quasi-steady regime.

    Sign: u and emf have their positive terminals on the side of the resistor.
    """
    return equation(resistance * capacitance * derivative(u, t) + u, emf)


@model
def rc_time(resistance: Expr, capacitance: Expr) -> Expr:
    """Time constant of a capacitor that charges or discharges through a resistor.

    Assumes a capacitor with no leak.

    Sign: positive.
    """
    return resistance * capacitance


@model
def charging_voltage(t: Expr, time_constant: Expr, u_start: Expr, emf: Expr) -> Expr:
    """Voltage of a capacitor that holds u_start when it is connected, at t = 0.

    Assumes a first-order circuit and a constant electromotive force, which may be 0.

    Sign: it goes from u_start towards emf.
    """
    return emf + (u_start - emf) * exp(-t / time_constant)


@model
def charging_duration(time_constant: Expr, u_start: Expr, emf: Expr, u_end: Expr) -> Expr:
    """Time that a capacitor takes to go from u_start to u_end.

    Assumes a first-order circuit, and u_end between u_start and emf.

    Sign: positive.
    """
    return time_constant * log((emf - u_start) / (emf - u_end))


@model
def capacitor_energy(capacitance: Expr, voltage: Expr) -> Expr:
    """Energy stored in a capacitor.

    Assumes a constant capacitance.

    Sign: positive.
    """
    return capacitance * voltage**2 / 2


@model
def charging_work(capacitance: Expr, emf: Expr, u_start: Expr, u_end: Expr) -> Expr:
    """Energy that a source gives while it takes a capacitor from u_start to u_end.

    Assumes a constant electromotive force, and that all its current reaches the capacitor.

    Sign: positive when the source gives it.
    """
    return capacitance * emf * (u_end - u_start)


@model
def rl_equation(current: Expr, t: Expr, resistance: Expr, inductance: Expr, emf: Expr) -> Rel:
    """Equation of the unknown current in a coil and a resistor in series; emf may be 0.

    Assumes one loop, with an ideal source, in a quasi-steady regime.

    Sign: the current is positive the way that a positive emf drives it.
    """
    return equation(inductance * derivative(current, t) + resistance * current, emf)


@model
def rl_time(resistance: Expr, inductance: Expr) -> Expr:
    """Time constant of a coil and a resistor in series.

    Assumes a resistance that includes that of the coil.

    Sign: positive.
    """
    return inductance / resistance


@model
def inductor_energy(inductance: Expr, current: Expr) -> Expr:
    """Energy stored in a coil.

    Assumes a constant inductance.

    Sign: positive.
    """
    return inductance * current**2 / 2


@model
def rlc_equation(
    u: Expr, t: Expr, resistance: Expr, inductance: Expr, capacitance: Expr, emf: Expr
) -> Rel:
    """Equation of the unknown voltage u(t) of the capacitor of a series RLC circuit; emf may be 0.

    Assumes one loop, with an ideal source, in a quasi-steady regime.

    Sign: u tends to emf.
    """
    coil = inductance * capacitance * derivative(u, t, 2)
    return equation(coil + resistance * capacitance * derivative(u, t) + u, emf)


@model
def lc_frequency(inductance: Expr, capacitance: Expr) -> Expr:
    """Natural angular frequency of a coil and a capacitor.

    Assumes an ideal coil and capacitor.

    Sign: positive.
    """
    return 1 / root(inductance * capacitance)


@model
def rlc_quality(resistance: Expr, inductance: Expr, capacitance: Expr) -> Expr:
    """Quality factor of a series RLC circuit.

    Assumes a resistance that is that of the whole loop.

    Sign: positive; the circuit rings when it is above 1/2.
    """
    return root(inductance / capacitance) / resistance


@model
def rlc_critical_resistance(inductance: Expr, capacitance: Expr) -> Expr:
    """Resistance above which a series RLC circuit does not ring.

    Assumes a resistance that is that of the whole loop.

    Sign: positive.
    """
    return 2 * root(inductance / capacitance)


@model
def ringing_voltage(t: Expr, u_start: Expr, time_constant: Expr, omega: Expr) -> Expr:
    """Voltage of a capacitor that discharges into a coil and a resistor, and rings at omega.

    Assumes no current at t = 0. The time constant is that of the envelope.

    Sign: that of u_start at first.
    """
    swing = cos(omega * t) + sin(omega * t) / (omega * time_constant)
    return u_start * exp(-t / time_constant) * swing


@model
def ringing_decrement(quality: Expr) -> Expr:
    """Logarithm of the ratio of one peak of a ringing voltage to the next of the same sign.

    Assumes a quality factor above 1/2, and a voltage that tends to 0.

    Sign: positive.
    """
    return 2 * pi / root(4 * quality**2 - 1)
