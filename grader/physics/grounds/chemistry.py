"""Rate laws, the law of mass action and balances of matter."""

from grader.language import Text
from grader.physics.basis import RESULT, Basis
from grader.physics.grounds.common import INITIAL, TIME, positive, varying

_RATE_LAW = Text("rate law", "loi de vitesse")
_INTEGRATED = Text("integrated rate law", "loi de vitesse intégrée")
_RATE = Text("definition of the rate", "définition de la vitesse")
_HALF_LIFE = Text("definition of the half-life", "définition du temps de demi-réaction")
_ARRHENIUS = Text("Arrhenius's law", "loi d’Arrhenius")
_MASS_ACTION = Text("law of mass action", "loi d’action de masse")
_MATTER = Text("balance of matter", "bilan de matière")
_EQUIVALENCE = Text("equivalence point", "relation à l’équivalence")

_ACID = positive(
    "c_a", "c_standard", "concentration of the acid form", "concentration de la forme acide"
)
_BASE = positive(
    "c_b", "c_standard", "concentration of the basic form", "concentration de la forme basique"
)
_REACTION_RATE = varying("v", "c_start/second", "rate of reaction", "vitesse volumique de réaction")


def _rate_laws(c: str, order: str) -> list[tuple[Text, str]]:
    return [(_RATE_LAW, f"v = rate_constant*{c}{order}"), (_RATE, f"diff({c},t) = -coefficient*v")]


def _decay(order: str) -> Basis:
    return Basis(
        [*_rate_laws(RESULT, order), (INITIAL, "Y(0) = c_start")],
        [_REACTION_RATE],
        along=("t",),
        functions=(RESULT,),
    )


def _two_temperatures(energy: str, first: tuple[str, str], second: tuple[str, str]) -> Basis:
    """Return Arrhenius's law for two pairs of a rate constant and its temperature."""
    (k_1, T_1), (k_2, T_2) = first, second
    return Basis(
        [
            (_ARRHENIUS, f"{k_1} = A*exp(-{energy}/(gas_constant*{T_1}))"),
            (_ARRHENIUS, f"{k_2} = A*exp(-{energy}/(gas_constant*{T_2}))"),
        ],
        [positive("A", k_1, "pre-exponential factor", "facteur préexponentiel")],
        [f"A = {k_1}*exp({energy}/(gas_constant*{T_1}))"],
    )


BASES = {
    "rate_equation": Basis(
        _rate_laws("c", "^order"),
        [_REACTION_RATE.sized("c/second")],
        along=("t",),
        functions=("c",),
    ),
    "first_order_decay": _decay(""),
    "second_order_decay": _decay("^2"),
    "first_order_half_life": Basis(
        [
            (_INTEGRATED, "x = exp(-coefficient*rate_constant*t)"),
            (_HALF_LIFE, "x(Y) = 1/2"),
        ],
        [
            TIME,
            varying("x", "1", "share of the reactant that is left", "fraction de réactif restante"),
        ],
        along=("t",),
    ),
    "second_order_half_life": Basis(
        [
            (_INTEGRATED, "c = c_start/(1 + coefficient*rate_constant*c_start*t)"),
            (_HALF_LIFE, "c(Y) = c_start/2"),
        ],
        [
            TIME,
            varying("c", "c_start", "concentration of the reactant", "concentration du réactif"),
        ],
        along=("t",),
    ),
    "arrhenius_constant": _two_temperatures("energy", ("k_known", "T_known"), (RESULT, "T")),
    "activation_energy": _two_temperatures(RESULT, ("k_1", "T_1"), ("k_2", "T_2")),
    "weak_acid_hydronium": Basis(
        [
            (Text("electroneutrality", "électroneutralité"), "c_b = Y"),
            (_MATTER, "c_a = concentration - c_b"),
            (_MASS_ACTION, "constant = Y*c_b/(c_a*c_standard)"),
        ],
        [_ACID, _BASE],
    ),
    "base_fraction": Basis(
        [
            (_MASS_ACTION, "constant = hydronium*c_b/(c_a*c_standard)"),
            (_MATTER, "Y = c_b/(c_a + c_b)"),
        ],
        [_ACID, _BASE],
        ["c_b = constant*c_standard*c_a/hydronium"],
    ),
    "buffer_hydronium": Basis([(_MASS_ACTION, "constant = Y*base/(acid*c_standard)")]),
    "salt_solubility": Basis(
        [
            (_MATTER, "c_M = Y"),
            (_MATTER, "c_X = anions*Y"),
            (_MASS_ACTION, "constant = (c_M/c_standard)*(c_X/c_standard)^anions"),
        ],
        [
            positive("c_M", "c_standard", "concentration of the cation", "concentration du cation"),
            positive("c_X", "c_standard", "concentration of the anion", "concentration de l’anion"),
        ],
    ),
    "saturated_cation": Basis(
        [(_MASS_ACTION, "constant = (Y/c_standard)*(c_anion/c_standard)^anions")]
    ),
    "precipitation_threshold": Basis(
        [(_MASS_ACTION, "constant = (c_cation/c_standard)*(Y/c_standard)^anions")]
    ),
    "titrated_concentration": Basis(
        [(_MATTER, "n = Y*V_sample"), (_EQUIVALENCE, "n = c_titrant*V_equivalence")],
        [positive("n", "c_titrant*V_sample", "amount in the sample", "quantité de matière titrée")],
    ),
}

_MODELS = (
    (_RATE_LAW, "rate_equation"),
    (_INTEGRATED, "first_order_decay second_order_decay"),
    (_HALF_LIFE, "first_order_half_life second_order_half_life"),
    (_ARRHENIUS, "arrhenius_constant activation_energy"),
    (_MASS_ACTION, "acid_quotient weak_acid_hydronium base_fraction buffer_hydronium"),
    (
        Text("solubility product", "produit de solubilité"),
        "salt_solubility saturated_cation precipitation_threshold",
    ),
    (_EQUIVALENCE, "titrated_concentration"),
    (Text("Beer-Lambert law", "loi de Beer-Lambert"), "solution_absorbance"),
)
TITLES = {model: title for title, models in _MODELS for model in models.split()}
