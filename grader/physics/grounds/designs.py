"""Fins, sleeves, rings and thermal waves: what is read off a profile, or sized from one."""

from grader.language import Text
from grader.physics.basis import RESULT, Basis, Helper
from grader.physics.grounds.common import (
    BALANCE,
    BOUNDARY,
    FICK,
    FLOW,
    FOURIER,
    FRONT,
    HEIGHT,
    INITIAL,
    MODE,
    NEWTON,
    POSITION,
    RADIUS,
    RESISTANCE,
    STEADY,
    TEMPERATURE,
    positive,
    signed,
    towards,
    varying,
)

_PROFILE = Text("temperature profile", "profil de température")
_RATIO = Text("definition of the ratio", "définition du rapport")
_DAMPING = Text("damping of a thermal wave", "atténuation d’une onde thermique")
_PHASE = Text("phase of a thermal wave", "phase d’une onde thermique")
_EXTREMES = Text("extremes of a sinusoid", "extrêmes d’une sinusoïde")
_FIN_POWER = Text("power shed by an endless fin", "puissance évacuée par une ailette infinie")
_PARTICLES = Text("conservation of the particles", "conservation des particules")
_EXCESS = varying("theta", "kelvin", "temperature above the fluid's", "écart au fluide")
_AT_BASE = positive("theta_0", "kelvin", "that excess at the origin", "cet écart à l’origine")


def _mode(time: str, start: str) -> Basis:
    return Basis(
        [(MODE, f"diff(Y,t) = -Y/({time})"), (INITIAL, f"Y(0) = {start}")],
        along=("t",),
        functions=(RESULT,),
    )


def _resistance(name: str, en: str, fr: str) -> Helper:
    return positive(name, "1/(conductivity*metre)", f"resistance {en}", f"résistance {fr}")


BASES = {
    "fin_power": Basis(
        [
            (BALANCE, "conductivity*section*diff(T,x,2) = coefficient*perimeter*(T - T_fluid)"),
            (_PROFILE, "T = T_fluid + (T_base - T_fluid)*exp(-x/delta)"),
            (FOURIER, "Y = -conductivity*section*T'(0)"),
        ],
        [
            POSITION,
            TEMPERATURE,
            positive("delta", "metre", "decay length", "longueur caractéristique"),
        ],
        ["delta = sqrt(conductivity*section/(coefficient*perimeter))"],
        along=("x",),
    ),
    "finite_fin_fraction": Basis(
        [
            (_PROFILE, "theta = theta_0*cosh((length - x)/decay_length)/cosh(length/decay_length)"),
            (FOURIER, "Y = -decay_length*theta'(0)/theta_0"),
        ],
        [POSITION, _EXCESS, _AT_BASE],
        along=("x",),
    ),
    "fin_splitting_gain": Basis(
        [
            (Text("shared section", "partage de la section"), "S_1 = S/count^2"),
            (Text("similar sections", "sections semblables"), "p_1 = p/count"),
            (_FIN_POWER, "Y = count^2*sqrt(S_1*p_1/(S*p))"),
        ],
        [
            positive("S", "metre^2", "section of the whole fin", "section de l’ailette entière"),
            positive("p", "metre", "its perimeter", "son périmètre"),
            positive("S_1", "metre^2", "section of a small fin", "section d’une petite ailette"),
            positive("p_1", "metre", "its perimeter", "son périmètre"),
        ],
    ),
    "tube_least_coefficient": Basis(
        [(BALANCE, "pi*radius^2*source = 2*pi*radius*q"), (NEWTON, "q = Y*(T_max - T_coolant)")],
        [signed("q", "source*metre", "power lost per unit area", "puissance surfacique cédée")],
    ),
    "source_from_profile": Basis(
        [
            (STEADY, "conductivity*diff(T,z,2) + Y = 0"),
            (BOUNDARY, "T(0) = T_origin"),
            (BOUNDARY, "T'(0) = gradient"),
            (BOUNDARY, "T(x) = T_at_x"),
        ],
        [Helper(("z", "u"), "metre", POSITION.meaning), TEMPERATURE],
        ["T = T_origin + gradient*z - Y*z^2/(2*conductivity)"],
        along=("z",),
    ),
    "smallest_warm_radius": Basis(
        [
            (BALANCE, "Phi = source*4*pi*Y^3/3"),
            (RESISTANCE, "T_body - T_far = Phi/(4*pi*conductivity*Y)"),
        ],
        [towards("r", FLOW.sized("source*metre^3"))],
    ),
    "sphere_in_medium": Basis(
        [
            (FOURIER, "Phi = -conductivity*4*pi*r^2*diff(T,r)"),
            (BOUNDARY, "T(radius) = T_1"),
            (RESISTANCE, "T_1 - T_2 = Y*Phi"),
        ],
        [
            RADIUS,
            positive("T_1", "kelvin", "temperature of the sphere", "température de la sphère"),
            positive("T_2", "kelvin", "temperature far away", "température au loin"),
            TEMPERATURE,
            towards("r", FLOW.sized("kelvin/Y")),
        ],
        # A condition at infinity cannot be a law, so the solution stands for it.
        ["T = T_2 + (T_1 - T_2)*radius/r"],
        along=("r",),
    ),
    "slab_thickness": Basis([(RESISTANCE, "resistance = Y/(conductivity*area)")]),
    "hemisphere_thickness": Basis(
        [(RESISTANCE, "resistance = (1/r_inner - 1/(r_inner + Y))/(2*pi*conductivity)")]
    ),
    "critical_radius": Basis(
        [
            (RESISTANCE, "R = ln(r/r_1)/(2*pi*conductivity*L) + 1/(2*pi*r*L*coefficient)"),
            (Text("least resistance", "minimum de la résistance"), "R'(Y) = 0"),
        ],
        [
            RADIUS,
            HEIGHT,
            positive("r_1", "metre", "radius of the core", "rayon du cœur"),
            varying("R", "1/(conductivity*metre)", "total resistance", "résistance totale"),
        ],
        along=("r",),
    ),
    "sleeve_gain": Basis(
        [
            (NEWTON, "R_0 = 1/(2*pi*r_inner*L*coefficient)"),
            (RESISTANCE, "R_1 = ln(radius_ratio)/(2*pi*conductivity*L)"),
            (NEWTON, "R_2 = 1/(2*pi*radius_ratio*r_inner*L*coefficient)"),
            (_RATIO, "Y = R_0/(R_1 + R_2)"),
        ],
        [
            HEIGHT,
            _resistance("R_0", "of the bare cylinder's film", "du film sur le cylindre nu"),
            _resistance("R_1", "of the sleeve", "de la gaine"),
            _resistance("R_2", "of the sleeve's film", "du film sur la gaine"),
        ],
    ),
    "peak_sleeve_gain": Basis(
        [
            (Text("gain of a sleeve", "gain d’une gaine"), "G = u/(1 + u*ln(u)/critical_ratio)"),
            (Text("critical radius", "rayon critique"), "Y = G(critical_ratio)"),
        ],
        [
            positive("u", "Y", "outer radius over inner", "rapport des rayons"),
            varying("G", "Y", "loss over that when bare", "pertes rapportées à celles sans gaine"),
        ],
        along=("u",),
    ),
    "ring_ratio": Basis(
        [
            (
                _PROFILE,
                "theta = theta_0*cosh(radius*u/decay_length) + theta_1*sinh(radius*u/decay_length)",
            ),
            (_RATIO, "Y = (theta(angle_step) + theta(-angle_step))/theta(0)"),
        ],
        [
            signed("u", "Y", "angle from the middle one", "angle depuis le thermomètre central"),
            _EXCESS,
            _AT_BASE,
            signed("theta_1", "kelvin", "a constant", "une constante"),
        ],
        along=("u",),
    ),
    "ring_mode": _mode("mode_time", "amplitude*cos(radius*theta/mode_length)"),
    "ring_harmonic": _mode("radius^2/(diffusivity*order^2)", "amplitude*cos(order*theta)"),
    "ice_initial_speed": Basis(
        [(NEWTON, "j = coefficient*(T_melt - T_air)"), (FRONT, "density*latent_heat*Y = j")],
        [signed("j", "coefficient*kelvin", "heat flux density", "densité de flux thermique")],
    ),
    "ice_top_history": Basis(
        [
            (
                Text("continuity of the flux", "continuité du flux"),
                "T_melt - Y = (sqrt(1 + t/growth_time) - 1)*(Y - T_air)",
            )
        ]
    ),
    "wave_mean": Basis(
        [(_EXTREMES, "A = T_max - Y"), (_EXTREMES, "T_min = Y - A")],
        [signed("A", "Y", "amplitude", "amplitude")],
    ),
    "wave_amplitude": Basis(
        [(_EXTREMES, "T_m = T_max - Y"), (_EXTREMES, "T_min = T_m - Y")],
        [signed("T_m", "Y", "mean temperature", "température moyenne")],
    ),
    "wave_swing": Basis([(_DAMPING, "Y/2 = amplitude*exp(-x/penetration)")]),
    "depth_from_swing": Basis([(_DAMPING, "swing/2 = amplitude*exp(-Y/penetration)")]),
    "wave_lag": Basis([(_PHASE, "omega*Y - x/penetration = 0")]),
    "depth_from_lag": Basis([(_PHASE, "omega*lag - Y/penetration = 0")]),
    "sedimentation_profile": Basis(
        [
            (Text("equilibrium", "équilibre"), "diff(Y,z) = -Y/scale_height"),
            (_PARTICLES, "count = section*scale_height*(Y(0) - Y(depth))"),
        ],
        along=("z",),
        functions=(RESULT,),
    ),
    "drying_time": Basis(
        [
            (FICK, "diffusivity*r_outer*density_gap*diff(t_f,r) = -n_liquid*r*(r_outer - r)"),
            (INITIAL, "t_f(r_outer) = 0"),
            (Text("dry centre", "centre sec"), "Y = t_f(0)"),
        ],
        [
            RADIUS,
            varying("t_f", "Y", "time when the front is at r", "date où le front est en r"),
        ],
        ["t_f = n_liquid*(r_outer^2 - 3*r^2 + 2*r^3/r_outer)/(6*diffusivity*density_gap)"],
        along=("r",),
    ),
}
