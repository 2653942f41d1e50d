"""Motion under a central force: Newton's gravitation, with G its constant."""

from sympy import Expr, pi

from grader.physics.calculus import root
from grader.physics.registry import model


@model
def gravity_force(G: Expr, central_mass: Expr, mass: Expr, r: Expr) -> Expr:
    """Radial component of the pull of a body on a mass at the distance r from its centre.

    Assumes a spherical body, and a mass outside it.

    Sign: counted outwards, so negative.
    """
    return -G * central_mass * mass / r**2


@model
def gravity_energy(G: Expr, central_mass: Expr, mass: Expr, r: Expr) -> Expr:
    """Potential energy of a mass at the distance r from the centre of a body.

    Assumes a spherical body, and a mass outside it.

    Sign: negative, and zero at infinity.
    """
    return -G * central_mass * mass / r


@model
def effective_energy(G: Expr, central_mass: Expr, mass: Expr, momentum: Expr, r: Expr) -> Expr:
    """Effective potential energy of the radial motion, for a given angular momentum.

    Assumes a fixed spherical body, and no other force.

    Sign: zero at infinity; the motion keeps to where it is below the mechanical energy.
    """
    return momentum**2 / (2 * mass * r**2) + gravity_energy(G, central_mass, mass, r)


@model
def orbit_speed(G: Expr, central_mass: Expr, radius: Expr) -> Expr:
    """Speed on a circular orbit.

    Assumes a fixed spherical body, and no other force.

    Sign: positive.
    """
    return root(G * central_mass / radius)


@model
def orbit_period(G: Expr, central_mass: Expr, radius: Expr) -> Expr:
    """Period of a circular orbit, or of an ellipse with that semi-major axis.

    Assumes a fixed spherical body, and no other force.

    Sign: positive.
    """
    return 2 * pi * root(radius**3 / (G * central_mass))


@model
def orbit_radius(G: Expr, central_mass: Expr, period: Expr) -> Expr:
    """Radius of the circular orbit, or semi-major axis of the ellipses, of a given period.

    Assumes a fixed spherical body, and no other force.

    Sign: positive, and counted from the centre of the body.
    """
    return root(G * central_mass * period**2 / (4 * pi**2), 3)


@model
def orbit_energy(G: Expr, central_mass: Expr, mass: Expr, semi_major_axis: Expr) -> Expr:
    """Mechanical energy on an ellipse, or on a circle of that radius.

    Assumes a fixed spherical body, and no potential energy at infinity.

    Sign: negative, as the orbit is bound.
    """
    return -G * central_mass * mass / (2 * semi_major_axis)


@model
def ellipse_speed(G: Expr, central_mass: Expr, r: Expr, semi_major_axis: Expr) -> Expr:
    """Speed on an ellipse, at the distance r from the centre of the body.

    Assumes a fixed spherical body, and no other force.

    Sign: positive.
    """
    return root(G * central_mass * (2 / r - 1 / semi_major_axis))


@model
def escape_speed(G: Expr, central_mass: Expr, r: Expr) -> Expr:
    """Least speed that takes a mass from the distance r to infinity.

    Assumes a fixed spherical body, and no other force.

    Sign: positive.
    """
    return root(2 * G * central_mass / r)


@model
def closest_approach(G: Expr, central_mass: Expr, speed: Expr, impact_parameter: Expr) -> Expr:
    """Least distance to the centre of a body, for a mass that comes from afar at a given speed.

    Assumes a fixed spherical body that is not hit, and no other force.

    Sign: positive, and below the impact parameter.
    """
    reach = G * central_mass / speed**2
    return root(reach**2 + impact_parameter**2) - reach


@model
def grazing_parameter(G: Expr, central_mass: Expr, speed: Expr, radius: Expr) -> Expr:
    """Impact parameter at which a mass that comes from afar just grazes a body of a given radius.

    Assumes a fixed spherical body with no atmosphere, and no other force.

    Sign: above the radius; any smaller one gives a collision.
    """
    return radius * root(1 + 2 * G * central_mass / (radius * speed**2))
