"""Kirchhoff's laws and the laws of components, in time and in complex notation."""

from grader.language import Text
from grader.physics.basis import RESULT, Basis, Helper
from grader.physics.grounds.common import EVOLUTION, INITIAL, JOULE, OHM, signed, varying

_LOOP = Text("loop rule", "loi des mailles")
_CAPACITOR = Text("law of the capacitor", "loi du condensateur")
_COIL = Text("law of the coil", "loi de la bobine")
_IMPEDANCE = Text("impedance", "impédance")
_TRANSFER = Text("transfer function", "fonction de transfert")

_MODELS = (
    (Text("voltage divider", "diviseur de tension"), "divider_voltage"),
    (Text("combination of resistances", "association de résistances"), "parallel_resistors"),
    (JOULE, "load_power"),
    (_LOOP, "rc_equation rl_equation rlc_equation"),
    (Text("time constant", "constante de temps"), "rc_time rl_time"),
    (
        Text("first-order response", "réponse du premier ordre"),
        "charging_voltage charging_duration",
    ),
    (Text("stored energy", "énergie stockée"), "capacitor_energy inductor_energy"),
    (Text("energy given by the source", "énergie fournie par la source"), "charging_work"),
    (Text("natural angular frequency", "pulsation propre"), "lc_frequency"),
    (Text("quality factor", "facteur de qualité"), "rlc_quality"),
    (Text("critical damping", "régime critique"), "rlc_critical_resistance"),
    (
        Text("underdamped response", "régime pseudo-périodique"),
        "ringing_voltage ringing_decrement",
    ),
    (_IMPEDANCE, "coil_impedance capacitor_impedance coil_current"),
    (Text("unit power factor", "facteur de puissance unité"), "compensating_capacitance"),
    (
        _TRANSFER,
        "low_pass_transfer high_pass_transfer rlc_transfer band_pass_transfer band_pass_gain",
    ),
    (Text("bandwidth", "bande passante"), "band_pass_width"),
)
TITLES = {model: title for title, models in _MODELS for model in models.split()}


def _drop(name: str, like: str, en: str, fr: str) -> Helper:
    return varying(
        name,
        like,
        f"voltage across the {en}, counted against the current",
        f"tension aux bornes de {fr}, en convention récepteur",
    )


_CHARGING = [
    varying(
        "i",
        "u/resistance",
        "current that charges the capacitor",
        "intensité qui charge le condensateur",
    ),
    _drop("u_R", "u", "resistor", "la résistance"),
    varying("q", "capacitance*u", "charge of the capacitor", "charge du condensateur"),
]
_CHARGING_LAWS = [(OHM, "u_R = resistance*i"), (_CAPACITOR, "i = capacitance*diff(u,t)")]

BASES = {
    "divider_voltage": Basis(
        [
            (_LOOP, "voltage = U_1 + Y"),
            (OHM, "U_1 = resistance_1*I"),
            (OHM, "Y = resistance_2*I"),
        ],
        [
            signed("I", "Y/resistance_2", "current in both", "intensité commune"),
            signed(
                "U_1",
                "Y",
                "voltage across the other resistor",
                "tension aux bornes de l’autre résistance",
            ),
        ],
        ["I = voltage/(resistance_1 + resistance_2)"],
    ),
    "load_power": Basis(
        [
            (_LOOP, "U = emf - internal_resistance*I"),
            (OHM, "U = resistance*I"),
            (JOULE, "Y = U*I"),
        ],
        [
            signed("I", "emf/resistance", "current in the load", "intensité dans la charge"),
            signed("U", "emf", "voltage across the load", "tension aux bornes de la charge"),
        ],
        ["I = emf/(internal_resistance + resistance)"],
    ),
    "rc_equation": Basis(
        [(_LOOP, "emf = u_R + u"), *_CHARGING_LAWS],
        _CHARGING,
        ["q = capacitance*u"],
        along=("t",),
        functions=("u",),
    ),
    "rl_equation": Basis(
        [
            (_LOOP, "emf = u_R + u_L"),
            (OHM, "u_R = resistance*current"),
            (_COIL, "u_L = inductance*diff(current,t)"),
        ],
        [
            _drop("u_R", "resistance*current", "resistor", "la résistance"),
            _drop("u_L", "resistance*current", "coil", "la bobine"),
        ],
        along=("t",),
        functions=("current",),
    ),
    "rlc_equation": Basis(
        [(_LOOP, "emf = u_R + u_L + u"), *_CHARGING_LAWS, (_COIL, "u_L = inductance*diff(i,t)")],
        [*_CHARGING, _drop("u_L", "u", "coil", "la bobine")],
        ["q = capacitance*u"],
        along=("t",),
        functions=("u",),
    ),
    "charging_voltage": Basis(
        [(EVOLUTION, "time_constant*diff(Y,t) + Y = emf"), (INITIAL, "Y(0) = u_start")],
        along=("t",),
        functions=(RESULT,),
    ),
    "ringing_voltage": Basis(
        [
            (
                EVOLUTION,
                "diff(Y,t,2) + 2*diff(Y,t)/time_constant + (omega^2 + 1/time_constant^2)*Y = 0",
            ),
            (INITIAL, "Y(0) = u_start"),
            (INITIAL, "Y'(0) = 0"),
        ],
        along=("t",),
        functions=(RESULT,),
    ),
}
