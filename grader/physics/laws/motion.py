"""A point mass under its weight, on a support or in a fluid."""

from sympy import Expr, cos, sin, tan

from grader.physics.calculus import root
from grader.physics.registry import model


@model
def accelerated_speed(t: Expr, acceleration: Expr, v_start: Expr) -> Expr:
    """Velocity along an axis, at the time t.

    Assumes a constant acceleration along that axis.

    Sign: the acceleration and both velocities are components along the axis.
    """
    return v_start + acceleration * t


@model
def accelerated_position(t: Expr, acceleration: Expr, v_start: Expr, x_start: Expr) -> Expr:
    """Position along an axis, at the time t.

    Assumes a constant acceleration along that axis.

    Sign: the acceleration and the starting velocity are components along the axis.
    """
    return x_start + v_start * t + acceleration * t**2 / 2


@model
def stopping_distance(speed: Expr, deceleration: Expr) -> Expr:
    """Distance that a body covers before it stops.

    Assumes a straight path and a constant deceleration.

    Sign: positive, like the deceleration.
    """
    return speed**2 / (2 * deceleration)


@model
def projectile_height(x: Expr, gravity: Expr, speed: Expr, angle: Expr, z_start: Expr) -> Expr:
    """Height of a projectile at the horizontal distance x from its launch.

    Assumes uniform gravity and no drag.

    Sign: heights are counted upwards, and the angle is above the horizontal.
    """
    return z_start + x * tan(angle) - gravity * x**2 / (2 * speed**2 * cos(angle) ** 2)


@model
def projectile_apex(gravity: Expr, speed: Expr, angle: Expr, z_start: Expr) -> Expr:
    """Greatest height of a projectile.

    Assumes uniform gravity, no drag, and a launch above the horizontal.

    Sign: heights are counted upwards.
    """
    return z_start + speed**2 * sin(angle) ** 2 / (2 * gravity)


@model
def projectile_range(gravity: Expr, speed: Expr, angle: Expr, z_start: Expr) -> Expr:
    """Horizontal distance at which a projectile comes down to the height 0.

    Assumes uniform gravity and no drag.

    Sign: positive; the angle is above the horizontal.
    """
    climb = speed * sin(angle)
    return speed * cos(angle) * (climb + root(climb**2 + 2 * gravity * z_start)) / gravity


@model
def slope_reaction(mass: Expr, gravity: Expr, angle: Expr) -> Expr:
    """Normal force of a plane on a body that rests or slides on it.

    Assumes that only the weight presses on the plane, whose angle is from the horizontal.

    Sign: positive, away from the plane.
    """
    return mass * gravity * cos(angle)


@model
def slope_acceleration(gravity: Expr, angle: Expr, friction: Expr) -> Expr:
    """Acceleration of a body that slides up a plane; negate the friction for one that slides down.

    Assumes Coulomb's law of friction, and no force but the weight and that of the plane.

    Sign: counted up the slope, so negative on the way up.
    """
    return -gravity * (sin(angle) + friction * cos(angle))


@model
def speed_after_drop(gravity: Expr, drop: Expr, v_start: Expr) -> Expr:
    """Speed of a body that has come down by a given height, along any path.

    Assumes uniform gravity, and that no other force works.

    Sign: positive; the drop is negative for a body that has risen.
    """
    return root(v_start**2 + 2 * gravity * drop)


@model
def dome_reaction(mass: Expr, gravity: Expr, radius: Expr, angle: Expr, speed: Expr) -> Expr:
    """Normal force of a sphere on a body that slides over it, at an angle from the top.

    Assumes a motion in a vertical plane through the centre.

    Sign: positive outwards; the body takes off where it would turn negative.
    """
    return mass * (gravity * cos(angle) - speed**2 / radius)


@model
def stokes_viscosity(
    gravity: Expr, radius: Expr, density: Expr, fluid_density: Expr, speed: Expr
) -> Expr:
    """Dynamic viscosity of a fluid, from the terminal speed of a ball that sinks in it.

    Assumes Stokes's drag, so a Reynolds number below 1 and walls far from the ball.

    Sign: positive for a ball denser than the fluid.
    """
    return 2 * gravity * radius**2 * (density - fluid_density) / (9 * speed)
