"""The theorems of Gauss and Ampère, potentials, and induction."""

from dataclasses import replace

from grader.language import Text
from grader.physics.basis import RESULT, Basis, Helper
from grader.physics.grounds.common import OHM, signed, varying

_GAUSS = Text("Gauss's law", "théorème de Gauss")
_AMPERE = Text("Ampère's law", "théorème d’Ampère")
_FARADAY = Text("Faraday's law", "loi de Faraday")
_LAPLACE = Text("Laplace force", "force de Laplace")
_GRADIENT = Text("field and potential", "relation champ-potentiel")
_CAPACITANCE = Text("capacitance", "capacité")
_MAGNETIC_FLUX = Text("magnetic flux", "flux magnétique")

_MODELS = (
    (_GAUSS, "point_charge_field charged_ball_field line_charge_field"),
    (_GRADIENT, "point_charge_potential charged_ball_potential coaxial_voltage"),
    (Text("electrostatic energy", "énergie électrostatique"), "charged_ball_energy"),
    (_CAPACITANCE, "coaxial_capacitance plane_capacitance"),
    (_AMPERE, "wire_field thick_wire_field solenoid_field"),
    (Text("Biot-Savart law", "loi de Biot et Savart"), "loop_axis_field"),
    (Text("magnetic energy", "énergie magnétique"), "magnetic_energy_density coaxial_inductance"),
    (_FARADAY, "rail_emf turning_coil_emf"),
    (_LAPLACE, "rail_force"),
    (Text("equation of motion", "équation du mouvement"), "rail_equation"),
    (Text("time constant", "constante de temps"), "rail_time"),
    (_MAGNETIC_FLUX, "turning_coil_flux"),
    (Text("mean power", "puissance moyenne"), "alternator_power"),
)
TITLES = {model: title for title, models in _MODELS for model in models.split()}

_RADIAL_FIELD = varying(
    "E", "Y/metre", "radial component of the field", "composante radiale du champ"
)
_FLUX = Helper(("Phi", "phi"), "Y*second", _MAGNETIC_FLUX, is_function=True, is_signed=True)


def _gauss(area: str, enclosed: str) -> Basis:
    """Return Gauss's law on a surface of radius r, over which the field is normal and uniform."""
    return Basis(
        [
            (Text("flux of the field", "flux du champ"), f"Phi = {area}*Y"),
            (_GAUSS, f"Phi = {enclosed}/permittivity"),
        ],
        [
            varying(
                "Phi",
                "charge/permittivity",
                "outward flux through the Gaussian surface",
                "flux sortant de la surface de Gauss",
            ),
            varying("Q_int", "charge", "charge that it encloses", "charge qu’elle renferme"),
        ],
        [f"Q_int = {enclosed}"],
        along=("r",),
        functions=(RESULT,),
    )


def _ampere(enclosed: str) -> Basis:
    """Return Ampère's law on a circle of radius r, along which the field is uniform."""
    return Basis(
        [
            (Text("circulation of the field", "circulation du champ"), "C = 2*pi*r*Y"),
            (_AMPERE, f"C = permeability*{enclosed}"),
        ],
        [
            varying(
                "C",
                "Y*metre",
                "circulation along the Amperian loop",
                "circulation sur le contour d’Ampère",
            ),
            varying("I_enl", "current", "current that it links", "intensité enlacée"),
        ],
        [f"I_enl = {enclosed}"],
        along=("r",),
        functions=(RESULT,),
    )


def _potential(field: str, *conditions: tuple[Text, str]) -> Basis:
    return Basis(
        [(_GAUSS, f"E = {field}"), (_GRADIENT, "E = -diff(Y,r)"), *conditions],
        [_RADIAL_FIELD],
        along=("r",),
        functions=(RESULT,),
    )


BASES = {
    "point_charge_field": _gauss("4*pi*r^2", "charge"),
    "charged_ball_field": _gauss("4*pi*r^2", "(charge*r^3/radius^3)"),
    "line_charge_field": _gauss("2*pi*r*length", "charge"),
    # A condition at infinity cannot be a law, so the solution stands for it.
    "point_charge_potential": replace(
        _potential("charge/(4*pi*permittivity*r^2)"), solution=["Y = charge/(4*pi*permittivity*r)"]
    ),
    "charged_ball_potential": _potential(
        "charge*r/(4*pi*permittivity*radius^3)",
        (
            Text("continuity of the potential", "continuité du potentiel"),
            "Y(radius) = charge/(4*pi*permittivity*radius)",
        ),
    ),
    "plane_capacitance": Basis(
        [
            (_GAUSS, "E = Q/(permittivity*area)"),
            (_GRADIENT, "U = E*thickness"),
            (_CAPACITANCE, "Y*U = Q"),
        ],
        [
            signed("Q", "(Y*joule)^(1/2)", "charge of one plate", "charge d’une armature"),
            signed("U", "(joule/Y)^(1/2)", "voltage", "tension"),
            signed("E", "(joule/Y)^(1/2)/metre", "field between the plates", "champ intérieur"),
        ],
    ),
    "wire_field": _ampere("current"),
    "thick_wire_field": _ampere("(current*r^2/radius^2)"),
    "solenoid_field": Basis([(_AMPERE, "Y*length = permeability*turns*current")]),
    "rail_equation": Basis(
        [
            (_FARADAY, "e = -field*width*speed"),
            (OHM, "i = e/resistance"),
            (_LAPLACE, "F_L = i*field*width"),
            (
                Text("Newton's second law", "principe fondamental de la dynamique"),
                "mass*diff(speed,t) = force + F_L",
            ),
        ],
        [
            varying("e", "field*width*speed", "electromotive force", "force électromotrice"),
            varying("i", "field*width*speed/resistance", "induced current", "intensité induite"),
            varying(
                "F_L",
                "mass*speed/second",
                "Laplace force, along the rails",
                "force de Laplace, selon les rails",
            ),
        ],
        along=("t",),
        functions=("speed",),
    ),
    "turning_coil_emf": Basis(
        [(_MAGNETIC_FLUX, "Phi = turns*field*area*cos(omega*t)"), (_FARADAY, "Y = -diff(Phi,t)")],
        [_FLUX],
        along=("t",),
        functions=(RESULT,),
    ),
}
