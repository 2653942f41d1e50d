"""Magnetic fields of steady currents, their energy and inductances."""

from sympy import Expr, Rational, log, pi

from grader.physics.registry import model


@model
def wire_field(r: Expr, current: Expr, permeability: Expr) -> Expr:
    """Magnetic field outside a straight wire.

    Assumes an infinite wire, and a current of cylindrical symmetry.

    Sign: the azimuthal component, by the right-hand rule around the current.
    """
    return permeability * current / (2 * pi * r)


@model
def thick_wire_field(r: Expr, current: Expr, radius: Expr, permeability: Expr) -> Expr:
    """Magnetic field inside a straight wire.

    Assumes an infinite wire, a current spread evenly over its section, and r below the radius.

    Sign: the azimuthal component, by the right-hand rule around the current.
    """
    return permeability * current * r / (2 * pi * radius**2)


@model
def solenoid_field(turns: Expr, length: Expr, current: Expr, permeability: Expr) -> Expr:
    """Magnetic field inside a solenoid.

    Assumes a solenoid much longer than it is wide, evenly wound, with no field outside.

    Sign: along the axis, by the right-hand rule around the current.
    """
    return permeability * turns * current / length


@model
def loop_axis_field(z: Expr, radius: Expr, current: Expr, permeability: Expr) -> Expr:
    """Magnetic field on the axis of a circular loop, at z from its centre.

    Assumes a thin wire.

    Sign: along the axis, by the right-hand rule around the current.
    """
    return permeability * current * radius**2 / (2 * (radius**2 + z**2) ** Rational(3, 2))


@model
def magnetic_energy_density(field: Expr, permeability: Expr) -> Expr:
    """Energy of a magnetic field, per unit volume.

    Assumes a linear medium.

    Sign: positive.
    """
    return field**2 / (2 * permeability)


@model
def coaxial_inductance(length: Expr, r_inner: Expr, r_outer: Expr, permeability: Expr) -> Expr:
    """Inductance of a coaxial cable, from the field between its conductors.

    Assumes a cable much longer than its radii. The field inside the conductors is left out.

    Sign: positive.
    """
    return permeability * length * log(r_outer / r_inner) / (2 * pi)
