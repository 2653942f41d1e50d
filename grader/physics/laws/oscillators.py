"""Springs and pendulums: free, damped and driven."""

from sympy import Expr, Rel, cos, exp, pi, sin

from grader.physics.calculus import derivative, equation, root
from grader.physics.registry import model


@model
def spring_energy(stiffness: Expr, stretch: Expr) -> Expr:
    """Elastic energy of a spring.

    Assumes Hooke's law. The stretch is counted from the natural length.

    Sign: positive, and zero at the natural length.
    """
    return stiffness * stretch**2 / 2


@model
def hanging_length(mass: Expr, gravity: Expr, stiffness: Expr, natural_length: Expr) -> Expr:
    """Length of a spring from which a mass hangs at rest.

    Assumes Hooke's law and a spring of no mass.

    Sign: longer than the natural length; negate gravity for a mass that rests on the spring.
    """
    return natural_length + mass * gravity / stiffness


@model
def hanging_equation(
    length: Expr, t: Expr, mass: Expr, gravity: Expr, stiffness: Expr, natural_length: Expr
) -> Rel:
    """Equation of motion of a mass that hangs from a spring, whose length in time is the unknown.

    Assumes Hooke's law, a spring of no mass and no friction.

    Sign: the length is counted downwards from the fixed end.
    """
    return equation(
        mass * derivative(length, t, 2), mass * gravity - stiffness * (length - natural_length)
    )


@model
def spring_angular_frequency(mass: Expr, stiffness: Expr) -> Expr:
    """Natural angular frequency of a mass on a spring.

    Assumes Hooke's law and a spring of no mass. A constant force does not change it.

    Sign: positive.
    """
    return root(stiffness / mass)


@model
def spring_period(mass: Expr, stiffness: Expr) -> Expr:
    """Natural period of a mass on a spring.

    Assumes Hooke's law and a spring of no mass. A constant force does not change it.

    Sign: positive.
    """
    return 2 * pi * root(mass / stiffness)


@model
def harmonic_motion(t: Expr, omega: Expr, centre: Expr, offset: Expr, v_start: Expr) -> Expr:
    """Position of a harmonic oscillator that starts at centre + offset.

    Assumes no damping and no driving force.

    Sign: the offset and the starting velocity are components along the axis.
    """
    return centre + offset * cos(omega * t) + v_start * sin(omega * t) / omega


@model
def harmonic_amplitude(omega: Expr, offset: Expr, v_start: Expr) -> Expr:
    """Amplitude of a harmonic oscillator, from its starting offset and velocity.

    Assumes no damping and no driving force.

    Sign: positive.
    """
    return root(offset**2 + v_start**2 / omega**2)


@model
def pendulum_equation(angle: Expr, t: Expr, gravity: Expr, length: Expr) -> Rel:
    """Equation of motion of a simple pendulum, whose angle in time is the unknown.

    Assumes a point mass on a rigid link of no mass, and no friction.

    Sign: the angle is counted from the downward vertical.
    """
    return equation(derivative(angle, t, 2) + gravity * sin(angle) / length, 0)


@model
def pendulum_period(gravity: Expr, length: Expr) -> Expr:
    """Period of a simple pendulum.

    Assumes small swings.

    Sign: positive.
    """
    return 2 * pi * root(length / gravity)


@model
def damped_spring_equation(
    offset: Expr, t: Expr, mass: Expr, damping: Expr, stiffness: Expr, force: Expr
) -> Rel:
    """Equation of motion of a damped mass on a spring, whose offset from rest is the unknown.

    Assumes Hooke's law, and a drag equal to the damping times the speed.

    Sign: the driving force, which may be 0, is counted like the offset.
    """
    return equation(
        mass * derivative(offset, t, 2) + damping * derivative(offset, t) + stiffness * offset,
        force,
    )


@model
def spring_quality(mass: Expr, damping: Expr, stiffness: Expr) -> Expr:
    """Quality factor of a damped mass on a spring.

    Assumes what damped_spring_equation does.

    Sign: positive; the free motion oscillates when it is above 1/2.
    """
    return root(stiffness * mass) / damping


@model
def ringing_angular_frequency(omega_0: Expr, quality: Expr) -> Expr:
    """Angular frequency of the free oscillations of a damped oscillator.

    Assumes a linear oscillator whose quality factor is above 1/2.

    Sign: positive, and below the natural one.
    """
    return omega_0 * root(1 - 1 / (4 * quality**2))


@model
def damped_release(t: Expr, omega_0: Expr, quality: Expr, offset: Expr) -> Expr:
    """Position of a damped oscillator that is let go with no speed.

    Assumes a linear oscillator whose quality factor is above 1/2.

    Sign: counted from the place of rest, like the offset.
    """
    rate, omega = omega_0 / (2 * quality), ringing_angular_frequency(omega_0, quality)
    return offset * exp(-rate * t) * (cos(omega * t) + rate * sin(omega * t) / omega)


@model
def driven_amplitude(omega: Expr, omega_0: Expr, quality: Expr, static_offset: Expr) -> Expr:
    """Amplitude of an oscillator under a sinusoidal force; static_offset is that at omega = 0.

    Assumes a linear oscillator, once its free motion has died out.

    Sign: positive.
    """
    ratio = omega / omega_0
    return static_offset / root((1 - ratio**2) ** 2 + ratio**2 / quality**2)


@model
def driven_peak(omega_0: Expr, quality: Expr) -> Expr:
    """Angular frequency at which driven_amplitude is greatest.

    Assumes a force of fixed amplitude, and a quality factor whose square is above 1/2.

    Sign: positive, and below the natural one.
    """
    return omega_0 * root(1 - 1 / (2 * quality**2))
