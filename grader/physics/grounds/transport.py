"""Atmospheres, sedimentation and the diffusion of particles."""

from grader.language import Text
from grader.physics.basis import RESULT, Basis, Helper
from grader.physics.grounds.common import (
    BOUNDARY,
    FICK,
    IDEAL_GAS,
    RADIUS,
    STATICS,
    positive,
    signed,
    varying,
)

_DENSITY = Helper(("rho", "mu"), "kilogram/metre^3", Text("density", "masse volumique"), True)
_DYNAMICS = Text("Newton's second law", "principe fondamental de la dynamique")
_FORCES = [
    signed("P", "mass*gravity", "weight, downwards", "poids, vers le bas"),
    signed("F_A", "mass*gravity", "buoyancy, upwards", "poussée d’Archimède, vers le haut"),
]
_FORCE_LAWS = [
    (Text("weight", "poids"), "P = mass*gravity"),
    (Text("buoyancy", "poussée d’Archimède"), "F_A = mass*gravity*fluid_density/particle_density"),
]
_PARTICLE_FLUX = "concentration*sinking_speed"

BASES = {
    "gas_density": Basis(
        [
            (IDEAL_GAS, "pressure*V = n*gas_constant*T"),
            (Text("density", "masse volumique"), "Y = n*molar_mass/V"),
        ],
        [
            positive("V", "metre^3", "volume of a sample", "volume d’un échantillon"),
            positive("n", "kilogram/molar_mass", "its amount of gas", "sa quantité de matière"),
        ],
        ["n = pressure*V/(gas_constant*T)"],
    ),
    "isothermal_pressure": Basis(
        [(STATICS, "diff(Y,z) = -Y/scale_height"), (BOUNDARY, "Y(0) = ground_pressure")],
        along=("z",),
        functions=(RESULT,),
    ),
    "lapse_pressure": Basis(
        [
            (STATICS, "diff(Y,z) = -rho*gravity"),
            (IDEAL_GAS, "rho = molar_mass*Y/(gas_constant*(T_ground - lapse_rate*z))"),
            (BOUNDARY, "Y(0) = ground_pressure"),
        ],
        [_DENSITY],
        along=("z",),
        functions=(RESULT,),
    ),
    "settling_equation": Basis(
        [*_FORCE_LAWS, (_DYNAMICS, "mass*diff(speed,t) = P - F_A - drag*speed")],
        _FORCES,
        along=("t",),
        functions=("speed",),
    ),
    "terminal_speed": Basis([*_FORCE_LAWS, (_DYNAMICS, "P - F_A - drag*Y = 0")], _FORCES),
    "sedimentation_equation": Basis(
        [
            (Text("drift flux", "flux de dérive"), "j_s = -concentration*sinking_speed"),
            (FICK, "j_d = -diffusivity*diff(concentration,z)"),
            (Text("equilibrium", "équilibre"), "j_s + j_d = 0"),
        ],
        [
            varying(
                "j_s",
                _PARTICLE_FLUX,
                "flux density of the fall, upwards",
                "densité de flux de chute, vers le haut",
            ),
            varying(
                "j_d",
                _PARTICLE_FLUX,
                "flux density of diffusion, upwards",
                "densité de flux de diffusion, vers le haut",
            ),
        ],
        along=("z",),
        functions=("concentration",),
    ),
    "vapour_profile": Basis(
        [(FICK, "outflow = -4*pi*r^2*diffusivity*diff(Y,r)"), (BOUNDARY, "Y(r_inner) = n_inner")],
        along=("r",),
        functions=(RESULT,),
    ),
    "vapour_outflow": Basis(
        [
            (FICK, "Y = -4*pi*r^2*diffusivity*diff(n,r)"),
            (BOUNDARY, "n(r_inner) = n_e + density_gap"),
            (BOUNDARY, "n(r_outer) = n_e"),
        ],
        [
            RADIUS,
            positive(
                "n_e", "density_gap", "number density outside", "densité particulaire à l’extérieur"
            ),
            varying(
                "n",
                "density_gap",
                "number density of the vapour",
                "densité particulaire de la vapeur",
            ),
        ],
        ["n = n_e + density_gap*r_inner*(r_outer - r)/(r*(r_outer - r_inner))"],
        along=("r",),
    ),
    "drying_equation": Basis(
        [
            (FICK, "Phi = 4*pi*diffusivity*radius*r_outer*density_gap/(r_outer - radius)"),
            (
                Text("particle balance", "bilan de particules"),
                "4*pi*radius^2*n_liquid*diff(radius,t) = -Phi",
            ),
        ],
        [
            Helper(
                ("Phi", "phi"),
                "diffusivity*radius*density_gap",
                Text("molecules that leave per unit time", "molécules sortant par unité de temps"),
                is_function=True,
            )
        ],
        along=("t",),
        functions=("radius",),
    ),
}
