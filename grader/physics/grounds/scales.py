"""Characteristic times and lengths, each read off the equation that its decay obeys."""

from collections.abc import Sequence

from grader.language import Text
from grader.physics.basis import Basis, Helper
from grader.physics.grounds.common import (
    BALANCE,
    BOUNDARY,
    FICK,
    FIRST_LAW,
    FOURIER,
    FRONT,
    IDEAL_GAS,
    INITIAL,
    LOSS,
    MODE,
    NEWTON,
    POSITION,
    RESISTANCE,
    SCALING,
    STATICS,
    TIME,
    positive,
    varying,
)

_TIME_CONSTANT = Text("definition of the time constant", "définition de la constante de temps")
_LENGTH = Text("definition of the decay length", "définition de la longueur caractéristique")
_PERIODIC = Text("periodicity round the ring", "périodicité sur l’anneau")
_ALTITUDE = Helper(("z", "y"), "metre", Text("height", "altitude"))
_EXCESS = [
    varying("theta", "kelvin", "temperature less its limit", "écart à la température limite"),
    positive("theta_0", "kelvin", "that excess at the origin", "cet écart à l’origine"),
]
_SIDE_LOSS = varying(
    "q", "coefficient*kelvin", "power lost per unit area", "puissance surfacique cédée"
)
_WAVE_NUMBER = positive("k", "1/metre", "wave number", "nombre d’onde")


def _decay(
    function: str, along: Helper, laws: Sequence[tuple[Text, str]], helpers: Sequence[Helper]
) -> Basis:
    """Return the basis of the scale over which a function falls by a factor e."""
    x = along.name
    title = _TIME_CONSTANT if along is TIME else _LENGTH
    return Basis(
        [*laws, (title, f"diff({function},{x}) = -{function}/Y")],
        [along.sized("Y"), *helpers],
        [f"{function} = {function}_0*exp(-{x}/Y)"],
        along=(x,),
    )


BASES = {
    "lumped_time": _decay(
        "theta",
        TIME,
        [(FIRST_LAW, "capacity*diff(theta,t) = -Phi"), (RESISTANCE, "Phi = theta/resistance")],
        [*_EXCESS, LOSS.sized("kelvin/resistance")],
    ),
    "settling_time": _decay(
        "w",
        TIME,
        [(Text("Newton's second law", "deuxième loi de Newton"), "mass*diff(w,t) = -drag*w")],
        [
            varying("w", "metre/second", "speed less its limit", "écart à la vitesse limite"),
            positive("w_0", "metre/second", "that gap at the start", "cet écart au départ"),
        ],
    ),
    "fin_length": _decay(
        "theta",
        POSITION,
        [
            (BALANCE, "section*diff(j,x) + perimeter*q = 0"),
            (FOURIER, "j = -conductivity*diff(theta,x)"),
            (NEWTON, "q = coefficient*theta"),
        ],
        [
            *_EXCESS,
            varying("j", "coefficient*kelvin", "heat flux density", "densité de flux thermique"),
            _SIDE_LOSS,
        ],
    ),
    "tube_length": _decay(
        "theta",
        POSITION,
        [
            (FIRST_LAW, "mass_flow*specific_heat*diff(theta,x) = -2*pi*radius*q"),
            (NEWTON, "q = coefficient*theta"),
        ],
        [*_EXCESS, _SIDE_LOSS],
    ),
    "scale_height": _decay(
        "P",
        _ALTITUDE,
        [(STATICS, "diff(P,z) = -rho*gravity"), (IDEAL_GAS, "rho = molar_mass*P/(gas_constant*T)")],
        [
            varying("P", "joule/metre^3", "pressure", "pression"),
            positive("P_0", "joule/metre^3", "pressure at the ground", "pression au sol"),
            varying("rho", "kilogram/metre^3", "density", "masse volumique"),
        ],
    ),
    "sedimentation_height": _decay(
        "n",
        _ALTITUDE,
        [
            (FICK, "j_d = -diffusivity*diff(n,z)"),
            (Text("equilibrium", "équilibre"), "j_d - n*sinking_speed = 0"),
        ],
        [
            varying("n", "1/metre^3", "number density", "densité particulaire"),
            positive("n_0", "1/metre^3", "that at the bottom", "celle du fond"),
            varying(
                "j_d",
                "sinking_speed/metre^3",
                "flux density of diffusion, upwards",
                "densité de flux de diffusion, vers le haut",
            ),
        ],
    ),
    "diffusion_length": Basis([(SCALING, "duration = Y^2/diffusivity")]),
    "scaled_diffusion_time": Basis(
        [(SCALING, "D = L^2/duration"), (SCALING, "Y = (scale*L)^2/D")],
        [
            positive("L", "metre", "first thickness", "épaisseur de départ"),
            positive("D", "metre^2/duration", "diffusivity", "diffusivité"),
        ],
    ),
    "uniform_cube_limit": Basis(
        [
            (SCALING, "t_1 = c_v*Y^2/conductivity"),
            (FIRST_LAW, "tau = c_v*Y^3/(6*Y^2*coefficient)"),
            (
                Text("exponential relaxation", "relaxation exponentielle"),
                "t_1 = tau*ln((T_start - T_final)/(T_target - T_final))",
            ),
        ],
        [
            positive(
                "c_v",
                "joule/(kelvin*metre^3)",
                "heat capacity per unit volume",
                "capacité thermique volumique",
            ),
            positive("t_1", "second", "time to reach the target", "durée pour atteindre la cible"),
            positive("tau", "second", "time constant", "constante de temps"),
        ],
    ),
    "wall_mode_time": Basis(
        [(BOUNDARY, "k = order*pi/thickness"), (MODE, "1/Y = diffusivity*k^2")], [_WAVE_NUMBER]
    ),
    "ring_mode_time": Basis(
        [(_PERIODIC, "k = order/radius"), (MODE, "1/Y = diffusivity*k^2")], [_WAVE_NUMBER]
    ),
    "ring_mode_length": Basis([(_PERIODIC, "2*pi*radius/Y = 2*pi*order")]),
    "penetration_depth": Basis(
        [
            (Text("dispersion relation", "relation de dispersion"), "omega = 2*diffusivity*k^2"),
            (_LENGTH, "k = 1/Y"),
        ],
        [_WAVE_NUMBER],
    ),
    "ice_film_length": Basis(
        [(Text("equal resistances", "égalité des résistances"), "Y/conductivity = 1/coefficient")]
    ),
    "ice_growth_time": Basis(
        [(FRONT, "e = film_length*(sqrt(1 + t/Y) - 1)"), (INITIAL, "e'(0) = initial_speed")],
        [TIME, varying("e", "metre", "thickness of the ice", "épaisseur de la glace")],
        along=("t",),
    ),
}
