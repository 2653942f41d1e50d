"""Geometrical optics: refraction, fibres and thin lenses."""

from sympy import Expr, Rel, asin, sin

from grader.physics.calculus import equation, root
from grader.physics.registry import model


@model
def refraction_angle(incidence: Expr, index_from: Expr, index_to: Expr) -> Expr:
    """Angle of the refracted ray.

    Assumes transparent isotropic media, and an incidence below the critical angle, if there is one.

    Sign: that of the incidence. Both angles are taken from the normal.
    """
    return asin(index_from * sin(incidence) / index_to)


@model
def critical_angle(index_from: Expr, index_to: Expr) -> Expr:
    """Incidence beyond which light is totally reflected.

    Assumes that index_from is the larger.

    Sign: positive, from the normal.
    """
    return asin(index_to / index_from)


@model
def fibre_aperture(core_index: Expr, cladding_index: Expr) -> Expr:
    """Numerical aperture of a step-index fibre: the sine of the widest angle that it accepts.

    Assumes a straight fibre, entered from a medium of index 1 by a face normal to its axis.

    Sign: positive.
    """
    return root(core_index**2 - cladding_index**2)


@model
def travel_time(length: Expr, index: Expr, light_speed: Expr) -> Expr:
    """Time that light takes along a path; light_speed is that in a vacuum.

    Assumes a uniform medium with no dispersion.

    Sign: positive.
    """
    return index * length / light_speed


@model
def fibre_delay(length: Expr, core_index: Expr, cladding_index: Expr, light_speed: Expr) -> Expr:
    """Delay of the most slanted ray that a step-index fibre guides, behind the ray along its axis.

    Assumes a straight fibre, rays that cross its axis, and no dispersion of the glass.

    Sign: positive.
    """
    return core_index * length * (core_index / cladding_index - 1) / light_speed


@model
def image_position(object_position: Expr, focal_length: Expr) -> Expr:
    """Position of the image through a thin lens, from its centre.

    Assumes paraxial rays, and an object out of the focal plane.

    Sign: positions grow the way that light travels, so a real object's is negative. The focal
    length of a converging lens is positive.
    """
    return object_position * focal_length / (object_position + focal_length)


@model
def lens_magnification(object_position: Expr, focal_length: Expr) -> Expr:
    """Transverse magnification of a thin lens.

    Assumes paraxial rays, and an object out of the focal plane.

    Sign: negative for an inverted image. Positions are signed as in image_position.
    """
    return focal_length / (object_position + focal_length)


@model
def screen_equation(x: Expr, distance: Expr, focal_length: Expr) -> Rel:
    """Condition for a lens at x from an object to image it on a screen, a distance from the object.

    Assumes a thin converging lens between the two, and paraxial rays.

    Sign: all three lengths are positive.
    """
    return equation(x**2 - distance * x + distance * focal_length, 0)


@model
def lens_positions_gap(distance: Expr, focal_length: Expr) -> Expr:
    """Gap between the two positions of a lens that image an object on a screen, a distance away.

    Assumes a thin converging lens, and a distance of at least four focal lengths.

    Sign: positive.
    """
    return root(distance**2 - 4 * distance * focal_length)


@model
def telescope_magnification(objective_focal_length: Expr, eyepiece_focal_length: Expr) -> Expr:
    """Angular magnification of two thin lenses that share a focus.

    Assumes an object and an image at infinity, and small angles.

    Sign: negative for an inverted image, as with two converging lenses.
    """
    return -objective_focal_length / eyepiece_focal_length
