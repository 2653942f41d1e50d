"""Energy balances that lead to a differential equation, and the solutions of the first order."""

from dataclasses import replace

from grader.language import Text
from grader.physics.basis import RESULT, Basis, Helper
from grader.physics.grounds.common import (
    BALANCE,
    BOUNDARY,
    EVOLUTION,
    FINAL,
    FIRST_LAW,
    FLUX,
    FOURIER,
    FRONT,
    HEIGHT,
    INITIAL,
    LOCAL_FLOW,
    LOSS,
    NEWTON,
    POSITION,
    RESISTANCE,
    SECTION,
    STEFAN,
    TEMPERATURE,
    TIME,
    towards,
    varying,
)

_STORED = "density*specific_heat*diff(T,t)"
_ENERGY = Helper(
    ("U", "H"), "capacity*kelvin", Text("internal energy", "énergie interne"), True, True
)
_SIDE_LOSS = varying(
    "q",
    "coefficient*kelvin",
    "power lost through the side, per unit area",
    "puissance surfacique cédée par la paroi latérale",
)
_ICE_FLUX = replace(
    FLUX, meaning=Text("heat flux density, upwards", "densité de flux thermique, vers le haut")
)


def _conduction(shape: str, stored: str) -> Basis:
    """Return the balance of a slice or a shell, which stores so much power per unit volume."""
    x, outflow, area, extent = {
        "plane": ("x", "diff(j,x)", "S", [SECTION]),
        "cylinder": ("r", "diff(r*j,r)/r", "2*pi*r*L", [HEIGHT]),
        "sphere": ("r", "diff(r^2*j,r)/r^2", "4*pi*r^2", []),
    }[shape]
    return Basis(
        [(BALANCE, f"{stored} = source - {outflow}"), (FOURIER, f"j = -conductivity*diff(T,{x})")],
        [towards(x, FLUX), *extent, towards(x, LOCAL_FLOW)],
        [f"Phi = {area}*j"],
        along=(x, "t") if stored == _STORED else (x,),
        functions=("T",),
    )


def _body(loss: tuple[Text, str]) -> Basis:
    return Basis(
        [(FIRST_LAW, "capacity*diff(T,t) = power - Phi"), loss],
        [LOSS.sized("capacity*kelvin/second"), _ENERGY],
        ["U = capacity*T"],
        along=("t",),
        functions=("T",),
    )


def _ring(loss: str, side: list[tuple[Text, str]], helpers: list[Helper]) -> Basis:
    return Basis(
        [
            (BALANCE, f"{_STORED} = -diff(j,theta)/radius{loss}"),
            (FOURIER, "j = -conductivity*diff(T,theta)/radius"),
            *side,
        ],
        [towards("theta", FLUX), *helpers, towards("theta", LOCAL_FLOW)],
        ["Phi = section*j" if side else "Phi = S*j"],
        along=("theta", "t"),
        functions=("T",),
    )


def _history(equation: str, start: str) -> Basis:
    return Basis(
        [(EVOLUTION, equation), (INITIAL, f"Y(0) = {start}")], along=("t",), functions=(RESULT,)
    )


BASES = {
    "heat_equation": _conduction("plane", _STORED),
    "heat_equation_cylindrical": _conduction("cylinder", _STORED),
    "heat_equation_spherical": _conduction("sphere", _STORED),
    "steady_equation": _conduction("plane", "0"),
    "steady_equation_cylindrical": _conduction("cylinder", "0"),
    "steady_equation_spherical": _conduction("sphere", "0"),
    "lumped_equation": _body((RESISTANCE, "Phi = (T - T_outside)/resistance")),
    "radiating_body_equation": _body((STEFAN, "Phi = stefan_constant*area*T^4")),
    "fin_equation": Basis(
        [
            (BALANCE, "section*diff(j,x) + perimeter*q = 0"),
            (FOURIER, "j = -conductivity*diff(T,x)"),
            (NEWTON, "q = coefficient*(T - T_fluid)"),
        ],
        [
            towards("x", FLUX),
            _SIDE_LOSS,
            towards("x", LOCAL_FLOW.sized("conductivity*kelvin*section/metre")),
        ],
        ["Phi = section*j"],
        along=("x",),
        functions=("T",),
    ),
    "tube_equation": Basis(
        [
            (FIRST_LAW, "mass_flow*specific_heat*diff(T,x) = pi*radius^2*source - 2*pi*radius*q"),
            (NEWTON, "q = coefficient*(T - T_coolant)"),
        ],
        [_SIDE_LOSS],
        along=("x",),
        functions=("T",),
    ),
    "ring_equation": _ring(
        " - perimeter*q/section", [(NEWTON, "q = coefficient*(T - T_fluid)")], [_SIDE_LOSS]
    ),
    "insulated_ring_equation": _ring("", [], [SECTION]),
    "newton_boundary": Basis(
        [(FOURIER, "j = -conductivity*diff(T,x)"), (NEWTON, "j = coefficient*(T - T_fluid)")],
        [
            replace(
                FLUX,
                meaning=Text(
                    "heat flux density, towards the fluid",
                    "densité de flux thermique, vers le fluide",
                ),
            )
        ],
        along=("x",),
        functions=("T",),
    ),
    "stefan_equation": Basis(
        [
            (FRONT, "density*latent_heat*diff(thickness,t) = j"),
            (FOURIER, "j = conductivity*(T_melt - T_top)/thickness"),
        ],
        [_ICE_FLUX, SECTION, replace(LOSS, like="conductivity*kelvin*metre")],
        ["Phi = S*j"],
        along=("t",),
        functions=("thickness",),
    ),
    # The ice starts at an infinite speed, so the solution stands for the initial condition.
    "stefan_thickness": Basis(
        [(FRONT, "density*latent_heat*Y*diff(Y,t) = conductivity*(T_melt - T_top)")],
        solution=["Y = sqrt(2*conductivity*(T_melt - T_top)*t/(density*latent_heat))"],
        along=("t",),
        functions=(RESULT,),
    ),
    "ice_thickness": _history("(1 + Y/film_length)*diff(Y,t) = initial_speed", "0"),
    "relaxation": _history("diff(Y,t) + (Y - T_final)/time_constant = 0", "T_start"),
    "warming_curve": _history("diff(Y,t) + (Y - T_start - rise)/time_constant = 0", "T_start"),
    "settling_speed": _history("diff(Y,t) + (Y - terminal_speed)/time_constant = 0", "0"),
    "relaxation_duration": Basis(
        [
            (EVOLUTION, "diff(T,t) + (T - T_final)/time_constant = 0"),
            (INITIAL, "T(0) = T_start"),
            (FINAL, "T(Y) = T_target"),
        ],
        [TIME.sized("time_constant"), TEMPERATURE.sized("T_target")],
        ["T = T_final + (T_start - T_final)*exp(-t/time_constant)"],
        along=("t",),
    ),
    "constant_power_duration": Basis(
        [
            (FIRST_LAW, "capacity*diff(T,t) = power"),
            (INITIAL, "T(0) = T_start"),
            (FINAL, "T(Y) = T_target"),
        ],
        [TIME, TEMPERATURE],
        ["T = T_start + power*t/capacity"],
        along=("t",),
    ),
    "tube_limit_temperature": Basis(
        [
            (BALANCE, "pi*radius^2*source = 2*pi*radius*q"),
            (NEWTON, "q = coefficient*(Y - T_coolant)"),
        ],
        [replace(_SIDE_LOSS, is_function=False)],
    ),
    "finite_fin_profile": Basis(
        [
            (EVOLUTION, "diff(Y,x,2) = (Y - T_fluid)/decay_length^2"),
            (BOUNDARY, "Y(0) = T_base"),
            (Text("insulated tip", "extrémité calorifugée"), "Y'(length) = 0"),
        ],
        along=("x",),
        functions=(RESULT,),
    ),
    "fin_profile": Basis(
        [
            (EVOLUTION, "diff(Y,x,2) = (Y - T_fluid)/decay_length^2"),
            (BOUNDARY, "Y(0) = T_base"),
            # No growing exponential: a point at infinity cannot be written.
            (
                Text("bounded solution", "solution bornée"),
                "Y'(0) = (T_fluid - T_base)/decay_length",
            ),
        ],
        along=("x",),
        functions=(RESULT,),
    ),
    "fin_base_power": Basis(
        [
            (
                Text("temperature profile", "profil de température"),
                "T = T_fluid + (T_base - T_fluid)*exp(-x/decay_length)",
            ),
            (FOURIER, "Y = -conductivity*section*T'(0)"),
        ],
        [POSITION, TEMPERATURE],
        along=("x",),
    ),
    "ring_profile": Basis(
        [
            (EVOLUTION, "diff(Y,theta,2) = radius^2*(Y - T_fluid)/decay_length^2"),
            (BOUNDARY, "Y(0) = T_heated"),
            (BOUNDARY, "Y(2*pi) = T_heated"),
        ],
        along=("theta",),
        functions=(RESULT,),
    ),
}
