"""Two-wave interference: Young's holes and the Michelson interferometer."""

from sympy import Expr, cos, pi

from grader.physics.calculus import root
from grader.physics.registry import model


@model
def two_wave_intensity(path_difference: Expr, wavelength: Expr, intensity: Expr) -> Expr:
    """Intensity where two waves meet, each of which alone would give the same intensity.

    Assumes coherent waves of one polarisation. The wavelength is that in a vacuum.

    Sign: positive; greatest where the path difference is a whole number of wavelengths.
    """
    return 2 * intensity * (1 + cos(2 * pi * path_difference / wavelength))


@model
def young_path_difference(x: Expr, separation: Expr, distance: Expr) -> Expr:
    """Path difference from two holes to the point x of a screen, a distance away.

    Assumes an index of 1, and a distance much larger than x and than the separation.

    Sign: the path from the hole at -separation/2, less that from the hole at +separation/2.
    """
    return separation * x / distance


@model
def fringe_spacing(wavelength: Expr, separation: Expr, distance: Expr) -> Expr:
    """Period of Young's fringes on a screen, a distance away.

    Assumes an index of 1, and small angles.

    Sign: positive.
    """
    return wavelength * distance / separation


@model
def plate_extra_path(index: Expr, thickness: Expr) -> Expr:
    """Optical path that a transparent plate adds, where it takes the place of air.

    Assumes one crossing at normal incidence, and an index of 1 for air.

    Sign: positive.
    """
    return (index - 1) * thickness


@model
def fringe_shift(extra_path: Expr, separation: Expr, distance: Expr) -> Expr:
    """Shift of Young's fringes when the path through one hole is made longer.

    Assumes an index of 1, and small angles.

    Sign: positive towards the side of that hole.
    """
    return extra_path * distance / separation


@model
def air_plate_path_difference(incidence: Expr, thickness: Expr) -> Expr:
    """Path difference of a Michelson interferometer whose mirrors make a parallel plate of air.

    Assumes fringes seen at infinity, an index of 1, and no phase shift from the beam splitter.

    Sign: positive. The incidence is taken from the normal to the mirrors.
    """
    return 2 * thickness * cos(incidence)


@model
def fringe_ring_radius(
    order_drop: Expr, thickness: Expr, wavelength: Expr, focal_length: Expr
) -> Expr:
    """Radius of the ring of an air plate whose order is order_drop below that of the centre.

    Assumes small angles, and a screen in the focal plane of a lens.

    Sign: positive.
    """
    return focal_length * root(order_drop * wavelength / thickness)


@model
def doublet_splitting(wavelength: Expr, mirror_travel: Expr) -> Expr:
    """Gap between two close lines, from the travel of a mirror between two blurrings of the rings.

    Assumes a Michelson interferometer, and a gap much smaller than the mean wavelength.

    Sign: positive.
    """
    return wavelength**2 / (2 * mirror_travel)
