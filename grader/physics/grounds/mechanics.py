"""Newton's laws and the conservation laws, behind motions, oscillators and orbits."""

from dataclasses import replace

from grader.language import Text
from grader.physics.basis import RESULT, Basis, Helper
from grader.physics.grounds.common import (
    EVOLUTION,
    FINAL,
    INITIAL,
    TIME,
    positive,
    signed,
    varying,
)

_MOTION = Text("Newton's second law", "principe fondamental de la dynamique")
_NORMAL = Text("Newton's second law, along the normal", "principe fondamental, selon la normale")
_REST = Text("balance of forces", "équilibre des forces")
_KINEMATICS = Text("equation of the motion in time", "équation horaire")
_CIRCLE = Text("acceleration on a circle", "accélération d’un mouvement circulaire")
_TURN = Text("length of one turn", "longueur d’un tour")
_FRICTION = Text("Coulomb's law of friction", "loi de Coulomb du frottement")
_HOOKE = Text("Hooke's law", "loi de Hooke")
_DRAG = Text("viscous drag", "frottement fluide")
_GRAVITATION = Text("law of gravitation", "loi de la gravitation")
_ENERGY = Text("conservation of mechanical energy", "conservation de l’énergie mécanique")
_POTENTIAL = Text("potential energy", "énergie potentielle")
_MECHANICAL = Text("mechanical energy", "énergie mécanique")
_AREAS = Text("conservation of angular momentum", "conservation du moment cinétique")
_ELLIPSE = Text("energy on an ellipse", "énergie sur une ellipse")

_MASS = positive("m", "kilogram", "mass of the moving body", "masse du mobile")
_FORCE = "kilogram*metre/second^2"
_SPEED = positive("v", "metre/second", "speed on the orbit", "vitesse sur l’orbite")
_NEAREST = Helper(
    ("v_P", "v_1"), "speed", Text("speed at the nearest point", "vitesse au point le plus proche")
)
_PULL = positive("F", _FORCE, "norm of the force of gravity", "norme de la force de gravitation")
_SPRING = varying(
    "F",
    _FORCE,
    "force of the spring, as a component along the axis",
    "force du ressort, en projection sur l’axe",
)


def _in_time(*laws: tuple[Text, str]) -> Basis:
    return Basis(laws, along=("t",), functions=(RESULT,))


def _circular(radius: str, period: str) -> Basis:
    return Basis(
        [
            (_GRAVITATION, f"F = G*central_mass*m/{radius}^2"),
            (_MOTION, f"m*v^2/{radius} = F"),
            (_TURN, f"v = 2*pi*{radius}/{period}"),
        ],
        [_MASS, _PULL, _SPEED],
    )


def _flyby(nearest: str, impact_parameter: str) -> Basis:
    return Basis(
        [
            (_AREAS, f"v_P = speed*{impact_parameter}/{nearest}"),
            (_ENERGY, f"m*speed^2/2 = m*v_P^2/2 - G*central_mass*m/{nearest}"),
        ],
        [_MASS, _NEAREST],
    )


BASES = {
    "accelerated_speed": _in_time(
        (_MOTION, "diff(Y,t) = acceleration"), (INITIAL, "Y(0) = v_start")
    ),
    "accelerated_position": _in_time(
        (_MOTION, "diff(Y,t,2) = acceleration"),
        (INITIAL, "Y(0) = x_start"),
        (INITIAL, "Y'(0) = v_start"),
    ),
    "stopping_distance": Basis(
        [
            (FINAL, "speed - deceleration*t_f = 0"),
            (_KINEMATICS, "Y = speed*t_f - deceleration*t_f^2/2"),
        ],
        [_MASS, positive("t_f", "second", "time of the stop", "date de l’arrêt")],
        ["t_f = speed/deceleration"],
    ),
    "projectile_height": Basis(
        [
            (_KINEMATICS, "x = speed*t*cos(angle)"),
            (_KINEMATICS, "Y = z_start + speed*t*sin(angle) - gravity*t^2/2"),
        ],
        [TIME],
        ["t = x/(speed*cos(angle))"],
    ),
    "projectile_apex": Basis(
        [
            (_KINEMATICS, "z = z_start + speed*t*sin(angle) - gravity*t^2/2"),
            (
                Text("no vertical speed at the top", "vitesse verticale nulle au sommet"),
                "z'(t_S) = 0",
            ),
            (FINAL, "Y = z(t_S)"),
        ],
        [
            TIME,
            varying("z", "metre", "height at the time t", "altitude à la date t"),
            positive("t_S", "second", "time at the top", "date du passage au sommet"),
        ],
        ["t_S = speed*sin(angle)/gravity"],
        along=("t",),
    ),
    "projectile_range": Basis(
        [
            (_KINEMATICS, "t_f = Y/(speed*cos(angle))"),
            (FINAL, "z_start + speed*t_f*sin(angle) - gravity*t_f^2/2 = 0"),
        ],
        [positive("t_f", "second", "time of the landing", "date de l’arrivée au sol")],
    ),
    "slope_acceleration": Basis(
        [
            (_NORMAL, "N = m*gravity*cos(angle)"),
            (_FRICTION, "T = friction*N"),
            (_MOTION, "m*Y = -m*gravity*sin(angle) - T"),
        ],
        [
            _MASS,
            positive("N", _FORCE, "normal force of the plane", "réaction normale du plan"),
            signed(
                "T",
                _FORCE,
                "friction, counted down the slope",
                "frottement, compté vers le bas de la pente",
            ),
        ],
    ),
    "speed_after_drop": Basis(
        [
            (_ENERGY, "m*Y^2/2 - m*v_start^2/2 = W"),
            (Text("work of the weight", "travail du poids"), "W = m*gravity*drop"),
        ],
        [_MASS, signed("W", "joule", "work of the weight", "travail du poids")],
    ),
    "dome_reaction": Basis(
        [(_CIRCLE, "a_r = -speed^2/radius"), (_NORMAL, "mass*a_r = Y - mass*gravity*cos(angle)")],
        [
            signed(
                "a_r",
                "gravity",
                "radial acceleration, outwards",
                "accélération radiale, vers l’extérieur",
            )
        ],
    ),
    "stokes_viscosity": Basis(
        [
            (Text("weight", "poids"), "P = 4*pi*radius^3*density*gravity/3"),
            (
                Text("buoyancy", "poussée d’Archimède"),
                "F_A = 4*pi*radius^3*fluid_density*gravity/3",
            ),
            (_DRAG, "F = 6*pi*Y*radius*speed"),
            (_REST, "P = F_A + F"),
        ],
        [
            positive("P", _FORCE, "weight of the ball", "poids de la bille"),
            positive("F_A", _FORCE, "norm of the buoyancy", "norme de la poussée d’Archimède"),
            positive("F", _FORCE, "norm of the drag", "norme de la force de frottement"),
        ],
    ),
    "hanging_length": Basis(
        [(_HOOKE, "F = -stiffness*(Y - natural_length)"), (_REST, "mass*gravity + F = 0")],
        [replace(_SPRING, is_function=False)],
    ),
    "hanging_equation": Basis(
        [
            (_HOOKE, "F = -stiffness*(length - natural_length)"),
            (_MOTION, "mass*diff(length,t,2) = mass*gravity + F"),
        ],
        [_SPRING],
        along=("t",),
        functions=("length",),
    ),
    "harmonic_motion": _in_time(
        (EVOLUTION, "diff(Y,t,2) + omega^2*(Y - centre) = 0"),
        (INITIAL, "Y(0) = centre + offset"),
        (INITIAL, "Y'(0) = v_start"),
    ),
    "harmonic_amplitude": Basis(
        [(_ENERGY, "m*omega^2*Y^2/2 = m*v_start^2/2 + m*omega^2*offset^2/2")], [_MASS]
    ),
    "pendulum_equation": Basis(
        [
            (_CIRCLE, "a_t = length*diff(angle,t,2)"),
            (_MOTION, "m*a_t = -m*gravity*sin(angle)"),
        ],
        [_MASS, varying("a_t", "gravity", "tangential acceleration", "accélération tangentielle")],
        along=("t",),
        functions=("angle",),
    ),
    "damped_spring_equation": Basis(
        [
            (_HOOKE, "F = -stiffness*offset"),
            (_DRAG, "F_d = -damping*diff(offset,t)"),
            (_MOTION, "mass*diff(offset,t,2) = F + F_d + force"),
        ],
        [
            replace(
                _SPRING,
                meaning=Text(
                    "restoring force, along the axis",
                    "force de rappel, selon l’axe",
                ),
            ),
            varying("F_d", _FORCE, "drag, along the axis", "force de frottement, selon l’axe"),
        ],
        along=("t",),
        functions=("offset",),
    ),
    "damped_release": _in_time(
        (EVOLUTION, "diff(Y,t,2) + omega_0*diff(Y,t)/quality + omega_0^2*Y = 0"),
        (INITIAL, "Y(0) = offset"),
        (INITIAL, "Y'(0) = 0"),
    ),
    "orbit_speed": Basis(
        [(_GRAVITATION, "F = G*central_mass*m/radius^2"), (_MOTION, "m*Y^2/radius = F")],
        [_MASS, _PULL],
    ),
    "orbit_period": _circular("radius", RESULT),
    "orbit_radius": _circular(RESULT, "period"),
    "ellipse_speed": Basis(
        [
            (_ELLIPSE, "E_m = -G*central_mass*m/(2*semi_major_axis)"),
            (_MECHANICAL, "E_m = m*Y^2/2 - G*central_mass*m/r"),
        ],
        [_MASS, signed("E_m", "joule", "mechanical energy", "énergie mécanique")],
    ),
    "escape_speed": Basis(
        [(_POTENTIAL, "E_p = -G*central_mass*m/r"), (_ENERGY, "m*Y^2/2 + E_p = 0")],
        [
            _MASS,
            signed(
                "E_p", "joule", "potential energy at the start", "énergie potentielle au départ"
            ),
        ],
    ),
    "closest_approach": _flyby(RESULT, "impact_parameter"),
    "grazing_parameter": _flyby("radius", RESULT),
}

_MODELS = (
    (_MOTION, "slope_acceleration hanging_equation pendulum_equation damped_spring_equation"),
    (_MOTION, "orbit_speed"),
    (_NORMAL, "slope_reaction dome_reaction"),
    (_REST, "hanging_length stokes_viscosity"),
    (_KINEMATICS, "accelerated_speed accelerated_position harmonic_motion damped_release"),
    (
        Text("path of a projectile", "trajectoire d’un projectile"),
        "projectile_height projectile_apex projectile_range",
    ),
    (Text("work-energy theorem", "théorème de l’énergie cinétique"), "stopping_distance"),
    (_ENERGY, "speed_after_drop harmonic_amplitude ellipse_speed escape_speed"),
    (_POTENTIAL, "spring_energy gravity_energy effective_energy"),
    (
        Text("natural frequency", "pulsation propre"),
        "spring_angular_frequency spring_period pendulum_period",
    ),
    (Text("quality factor", "facteur de qualité"), "spring_quality"),
    (Text("characteristic equation", "équation caractéristique"), "ringing_angular_frequency"),
    (Text("forced oscillations", "régime sinusoïdal forcé"), "driven_amplitude driven_peak"),
    (_GRAVITATION, "gravity_force"),
    (Text("Kepler's third law", "troisième loi de Kepler"), "orbit_period orbit_radius"),
    (_ELLIPSE, "orbit_energy"),
    (Text("conservation laws", "lois de conservation"), "closest_approach grazing_parameter"),
)
TITLES = {model: title for title, models in _MODELS for model in models.split()}
