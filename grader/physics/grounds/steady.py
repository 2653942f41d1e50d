"""Steady conduction: the resistances of walls and shells, and temperature profiles."""

from dataclasses import replace

from grader.language import Text
from grader.physics.basis import RESULT, Basis
from grader.physics.grounds.common import (
    BALANCE,
    BOUNDARY,
    FLOW,
    FLUX,
    FOURIER,
    HEIGHT,
    LOCAL_FLOW,
    NEWTON,
    POSITION,
    RADIUS,
    RESISTANCE,
    SECTION,
    STEADY,
    SYMMETRY,
    TEMPERATURE,
    positive,
    signed,
    towards,
)

_FACES = [
    replace(POSITION, meaning=Text("distance from the first face", "distance à la première face")),
    positive("T_1", "kelvin", "temperature of the first face", "température de la première face"),
    positive("T_2", "kelvin", "temperature of the second face", "température de la seconde face"),
]
_RADII = [
    RADIUS,
    positive("T_1", "kelvin", "temperature of the inner face", "température de la face interne"),
    positive("T_2", "kelvin", "temperature of the outer face", "température de la face externe"),
]
_SPHERICAL_SHAPE = "r_outer*(r - r_inner)/(r*(r_outer - r_inner))"


def _resistance(x: str, area: str, ends: tuple[str, str], shape: str, value: str) -> Basis:
    """Return the basis of a resistance `value`. `shape` goes from 0 to 1 between the `ends`."""
    return Basis(
        [
            (FOURIER, f"Phi = -conductivity*{area}*diff(T,{x})"),
            (BOUNDARY, f"T({ends[0]}) = T_1"),
            (BOUNDARY, f"T({ends[1]}) = T_2"),
            (RESISTANCE, "T_1 - T_2 = Y*Phi"),
        ],
        [
            *(_FACES if x == "x" else _RADII),
            TEMPERATURE,
            towards(x, FLOW.sized("kelvin/Y")),
            towards(x, FLUX),
        ],
        [
            f"T = T_1 + (T_2 - T_1)*{shape}",
            f"Phi = (T_1 - T_2)/({value})",
            f"j = (T_1 - T_2)/({value})/({area})",
        ],
        along=(x,),
    )


def _shell(area: str, shape: str, value: str) -> Basis:
    return _resistance("r", area, ("r_inner", "r_outer"), shape, value)


def _profile(x: str, *laws: tuple[Text, str]) -> Basis:
    return Basis(laws, along=(x,), functions=(RESULT,))


def _heated_wall(flux: str, *conditions: tuple[Text, str]) -> Basis:
    return Basis(
        [(STEADY, "conductivity*diff(Y,x,2) + source = 0"), *conditions],
        [towards("x", FLUX)],
        [f"j = {flux}"],
        along=("x",),
        functions=(RESULT,),
    )


def _heated_core(is_ball: bool, condition: str) -> Basis:
    """All that is released inside the radius r leaves through it."""
    area, flux = ("4*pi*r^2", "source*r/3") if is_ball else ("2*pi*r*L", "source*r/2")
    return Basis(
        [(BALANCE, f"j = {flux}"), (FOURIER, "j = -conductivity*diff(Y,r)"), (BOUNDARY, condition)],
        [towards("r", FLUX), *([] if is_ball else [HEIGHT]), towards("r", LOCAL_FLOW)],
        [f"Phi = {area}*{flux}"],
        along=("r",),
        functions=(RESULT,),
    )


def _source_flux(area: str, volume: str) -> Basis:
    x = "x" if "S" in area else "r"
    extent = [SECTION] if "S" in area else [HEIGHT] if "L" in area else []
    return Basis(
        [
            (BALANCE, f"Phi = source*{volume}"),
            (Text("flow and flux density", "flux et densité de flux"), f"Phi = {area}*Y"),
        ],
        [*extent, towards(x, LOCAL_FLOW.sized("source*metre^3"))],
        along=(x,),
        functions=(RESULT,),
    )


BASES = {
    "slab": _resistance(
        "x", "area", ("0", "thickness"), "x/thickness", "thickness/(conductivity*area)"
    ),
    "cylinder_shell": _shell(
        "2*pi*r*length",
        "ln(r/r_inner)/ln(r_outer/r_inner)",
        "ln(r_outer/r_inner)/(2*pi*conductivity*length)",
    ),
    "sphere_shell": _shell(
        "4*pi*r^2", _SPHERICAL_SHAPE, "(1/r_inner - 1/r_outer)/(4*pi*conductivity)"
    ),
    "hemisphere_shell": _shell(
        "2*pi*r^2", _SPHERICAL_SHAPE, "(1/r_inner - 1/r_outer)/(2*pi*conductivity)"
    ),
    "film": Basis(
        [(NEWTON, "Phi = coefficient*area*DeltaT"), (RESISTANCE, "Y*Phi = DeltaT")],
        [
            signed(
                "DeltaT",
                "kelvin",
                "temperature of the surface less that of the fluid",
                "température de la surface moins celle du fluide",
            ),
            replace(
                FLOW.sized("kelvin/Y"),
                meaning=Text("heat flow, towards the fluid", "flux thermique, vers le fluide"),
            ),
        ],
    ),
    "slab_profile": _profile(
        "x",
        (STEADY, "diff(Y,x,2) = 0"),
        (BOUNDARY, "Y(0) = T_start"),
        (BOUNDARY, "Y(thickness) = T_end"),
    ),
    "cylinder_profile": _profile(
        "r",
        (FOURIER, "flow = -2*pi*r*length*conductivity*diff(Y,r)"),
        (BOUNDARY, "Y(r_inner) = T_inner"),
    ),
    "sphere_profile": _profile(
        "r",
        (STEADY, "diff(r^2*diff(Y,r),r) = 0"),
        (BOUNDARY, "Y(r_inner) = T_inner"),
        (BOUNDARY, "Y(r_outer) = T_outer"),
    ),
    # A condition at infinity cannot be a law, so the solution stands for it.
    "medium_profile": Basis(
        [(FOURIER, "flow = -4*pi*r^2*conductivity*diff(Y,r)")],
        solution=["Y = T_far + flow/(4*pi*conductivity*r)"],
        along=("r",),
        functions=(RESULT,),
    ),
    "source_profile": _heated_wall(
        "source*x - conductivity*gradient",
        (BOUNDARY, "Y(0) = T_origin"),
        (BOUNDARY, "Y'(0) = gradient"),
    ),
    "heated_slab_profile": _heated_wall(
        "source*x", (SYMMETRY, "Y'(0) = 0"), (BOUNDARY, "Y(half_thickness) = T_face")
    ),
    "heated_plate_profile": _heated_wall(
        "source*(x - thickness/2)", (BOUNDARY, "Y(0) = T_face"), (BOUNDARY, "Y(thickness) = T_face")
    ),
    "heated_cylinder_profile": _heated_core(False, "Y(radius) = T_surface"),
    "heated_sphere_profile": _heated_core(True, "Y(radius) = T_surface"),
    "heated_sphere_from_centre": _heated_core(True, "Y(0) = T_centre"),
    "slab_source_flux": _source_flux("S", "S*x"),
    "cylinder_source_flux": _source_flux("2*pi*r*L", "pi*r^2*L"),
    "sphere_source_flux": _source_flux("4*pi*r^2", "4*pi*r^3/3"),
}
