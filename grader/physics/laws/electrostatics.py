"""Fields, potentials and capacitances of symmetrical charges."""

from sympy import Expr, log, pi

from grader.physics.registry import model


@model
def point_charge_field(r: Expr, charge: Expr, permittivity: Expr) -> Expr:
    """Electric field of a point charge, or outside any charge of spherical symmetry.

    Assumes charges at rest in a uniform medium.

    Sign: the radial component, positive outwards.
    """
    return charge / (4 * pi * permittivity * r**2)


@model
def point_charge_potential(r: Expr, charge: Expr, permittivity: Expr) -> Expr:
    """Potential of a point charge, or outside any charge of spherical symmetry.

    Assumes a potential of zero at infinity.

    Sign: that of the charge.
    """
    return charge / (4 * pi * permittivity * r)


@model
def charged_ball_field(r: Expr, charge: Expr, radius: Expr, permittivity: Expr) -> Expr:
    """Electric field inside a ball that holds a charge.

    Assumes a charge spread evenly through the volume, and r below the radius.

    Sign: the radial component, positive outwards.
    """
    return charge * r / (4 * pi * permittivity * radius**3)


@model
def charged_ball_potential(r: Expr, charge: Expr, radius: Expr, permittivity: Expr) -> Expr:
    """Potential inside a ball that holds a charge.

    Assumes a charge spread evenly through the volume, and a potential of zero at infinity.

    Sign: that of the charge.
    """
    return charge * (3 * radius**2 - r**2) / (8 * pi * permittivity * radius**3)


@model
def charged_ball_energy(charge: Expr, radius: Expr, permittivity: Expr) -> Expr:
    """Work needed to gather a charge from infinity into a ball.

    Assumes a charge spread evenly through the volume.

    Sign: positive.
    """
    return 3 * charge**2 / (20 * pi * permittivity * radius)


@model
def line_charge_field(r: Expr, charge: Expr, length: Expr, permittivity: Expr) -> Expr:
    """Electric field around a straight wire or cylinder, a length of which holds a charge.

    Assumes an even charge, and r much smaller than the distance to the ends.

    Sign: the radial component, positive outwards.
    """
    return charge / (2 * pi * permittivity * length * r)


@model
def coaxial_voltage(
    charge: Expr, length: Expr, r_inner: Expr, r_outer: Expr, permittivity: Expr
) -> Expr:
    """Voltage between two coaxial cylinders, the inner of which holds a charge.

    Assumes cylinders much longer than their radii, with no charge between them.

    Sign: the potential of the inner one less that of the outer one.
    """
    return charge * log(r_outer / r_inner) / (2 * pi * permittivity * length)


@model
def coaxial_capacitance(length: Expr, r_inner: Expr, r_outer: Expr, permittivity: Expr) -> Expr:
    """Capacitance of two coaxial cylinders.

    Assumes cylinders much longer than their radii.

    Sign: positive.
    """
    return 2 * pi * permittivity * length / log(r_outer / r_inner)


@model
def plane_capacitance(area: Expr, thickness: Expr, permittivity: Expr) -> Expr:
    """Capacitance of two parallel plates, a thickness apart.

    Assumes plates much wider than their gap.

    Sign: positive.
    """
    return permittivity * area / thickness
