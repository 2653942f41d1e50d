"""Perimeters, areas and volumes of the usual shapes."""

from sympy import Expr, Mul, pi

from grader.physics.calculus import root
from grader.physics.registry import model


@model
def rectangle_perimeter(width: Expr, height: Expr) -> Expr:
    """Perimeter of a rectangle.

    Assumes that all four sides count.

    Sign: positive.
    """
    half = width + height
    # sympy would distribute the 2 over a sum.
    return Mul(2, half, evaluate=False) if half.is_Add else 2 * half


@model
def circle_perimeter(radius: Expr) -> Expr:
    """Perimeter of a circle.

    Assumes a radius, not a diameter.

    Sign: positive.
    """
    return 2 * pi * radius


@model
def disc_area(radius: Expr) -> Expr:
    """Area of a disc, such as the section of a wire.

    Assumes a radius, not a diameter.

    Sign: positive.
    """
    return pi * radius**2


@model
def disc_radius(area: Expr) -> Expr:
    """Radius of the disc that has a given area.

    Assumes a full disc.

    Sign: positive.
    """
    return root(area / pi)


@model
def cylinder_area(radius: Expr, length: Expr) -> Expr:
    """Area of the side of a cylinder.

    Assumes that the two ends do not count.

    Sign: positive.
    """
    return circle_perimeter(radius) * length


@model
def cylinder_volume(radius: Expr, length: Expr) -> Expr:
    """Volume of a cylinder.

    Assumes a full, right, circular cylinder.

    Sign: positive.
    """
    return disc_area(radius) * length


@model
def sphere_area(radius: Expr) -> Expr:
    """Area of a sphere.

    Assumes a whole sphere; halve it for a dome.

    Sign: positive.
    """
    return 4 * pi * radius**2


@model
def sphere_volume(radius: Expr) -> Expr:
    """Volume of a ball.

    Assumes a whole, full sphere.

    Sign: positive.
    """
    return 4 * pi * radius**3 / 3
