"""Faraday's law and the Laplace force, for a sliding bar and a turning coil."""

from sympy import Expr, Rel, cos, sin

from grader.physics.calculus import derivative, equation
from grader.physics.registry import model


@model
def rail_emf(speed: Expr, field: Expr, width: Expr) -> Expr:
    """Electromotive force of a circuit closed by a bar that slides on two rails, a width apart.

    Assumes a uniform steady field, normal to the rails, and no self-induction.

    Sign: the circuit is oriented by the right-hand rule around the field, and the speed is positive
    when its area grows.
    """
    return -field * width * speed


@model
def rail_force(current: Expr, field: Expr, width: Expr) -> Expr:
    """Laplace force on a bar that lies across two rails, a width apart.

    Assumes a uniform field, normal to the rails.

    Sign: positive the way that makes the circuit larger. The current is oriented as in rail_emf.
    """
    return current * field * width


@model
def rail_equation(
    speed: Expr, t: Expr, mass: Expr, field: Expr, width: Expr, resistance: Expr, force: Expr
) -> Rel:
    """Equation of the unknown speed of a bar on rails closed by a resistor; force may be 0.

    Assumes no friction, no self-induction and a constant resistance.

    Sign: the force, which is applied from outside, is counted like the speed.
    """
    braking = field**2 * width**2 * speed / resistance
    return equation(mass * derivative(speed, t) + braking, force)


@model
def rail_time(mass: Expr, field: Expr, width: Expr, resistance: Expr) -> Expr:
    """Time constant of the braking of a bar on rails closed by a resistor.

    Assumes no friction, no self-induction and a constant resistance.

    Sign: positive.
    """
    return mass * resistance / (field**2 * width**2)


@model
def turning_coil_flux(t: Expr, turns: Expr, field: Expr, area: Expr, omega: Expr) -> Expr:
    """Magnetic flux through a flat coil that turns about an axis in its plane.

    Assumes a uniform field, normal to that axis, and a constant angular velocity.

    Sign: the normal of the coil is along the field at t = 0.
    """
    return turns * field * area * cos(omega * t)


@model
def turning_coil_emf(t: Expr, turns: Expr, field: Expr, area: Expr, omega: Expr) -> Expr:
    """Electromotive force of the coil of turning_coil_flux.

    Assumes a uniform steady field, and no self-induction.

    Sign: the coil is oriented by the right-hand rule around its normal.
    """
    return turns * field * area * omega * sin(omega * t)


@model
def alternator_power(turns: Expr, field: Expr, area: Expr, omega: Expr, resistance: Expr) -> Expr:
    """Mean power that the coil of turning_coil_flux gives to the resistance of its circuit.

    Assumes no self-induction.

    Sign: positive.
    """
    return (turns * field * area * omega) ** 2 / (2 * resistance)
