"""The first and second laws: calorimetry, entropy and engines."""

from grader.language import Text
from grader.physics.basis import Basis, Helper
from grader.physics.grounds.common import (
    EFFICIENCY,
    ENTROPY,
    EXCHANGE,
    FIRST_LAW,
    HEAT,
    RESISTANCE,
    SECOND_LAW,
    STEFAN,
    positive,
    signed,
    varying,
)


def _heats(like: str, first: tuple[str, str], second: tuple[str, str]) -> list[Helper]:
    """Return Q_1 and Q_2, given who receives each, in English and in French."""
    return [
        signed(name, like, f"heat received by {en}", f"transfert thermique reçu par {fr}")
        for name, (en, fr) in (("Q_1", first), ("Q_2", second))
    ]


_BODIES = ("the first body", "le premier corps"), ("the second body", "le second corps")
_WORK = signed("W", "joule", "work received in a cycle", "travail reçu sur un cycle")
_HOT = Helper(
    ("Q_c", "Q_h"),
    "joule",
    Text("heat received from the hot source", "transfert thermique reçu de la source chaude"),
    is_signed=True,
)
_COLD = signed(
    "Q_f",
    "joule",
    "heat received from the cold source",
    "transfert thermique reçu de la source froide",
)


def _carnot(ratio: str) -> Basis:
    return Basis(
        [
            (FIRST_LAW, "W + Q_c + Q_f = 0"),
            (SECOND_LAW, "Q_c/T_hot + Q_f/T_cold = 0"),
            (EFFICIENCY, f"Y = {ratio}"),
        ],
        [_HOT, _COLD, _WORK],
        ["Q_f = -Q_c*T_cold/T_hot", "W = Q_c*(T_cold/T_hot - 1)"],
    )


def _melting(latent_heat: str, end: str) -> Basis:
    solid = f"c_solid*(T_melt - T_solid) + {latent_heat} + c_liquid*({end} - T_melt)"
    return Basis(
        [
            (HEAT, f"Q_1 = m_liquid*c_liquid*({end} - T_liquid)"),
            (HEAT, f"Q_2 = m_solid*({solid})"),
            (FIRST_LAW, "Q_1 + Q_2 = 0"),
        ],
        _heats(
            "m_liquid*c_liquid*kelvin", ("the liquid", "le liquide"), ("the solid", "le solide")
        ),
    )


def _in_steps(law: Text, letter: str, *steps: tuple[str, str, str]) -> Basis:
    """Return a change of state function as the sum of its steps: formula, English, French."""
    helpers = [signed(f"{letter}_{n}", "Y", en, fr) for n, (_, en, fr) in enumerate(steps, 1)]
    return Basis(
        [
            *((law, f"{letter}_{n} = {step[0]}") for n, step in enumerate(steps, 1)),
            (
                Text("sum over the steps", "somme sur les étapes"),
                "Y = " + " + ".join(helper.name for helper in helpers),
            ),
        ],
        helpers,
    )


_WARMING = "while the solid warms", "pendant l’échauffement du solide"
_MELTING = "while it melts", "pendant la fusion"
_MELTED = "while the liquid warms", "pendant l’échauffement du liquide"
_CONDENSING = "while the vapour condenses", "pendant la liquéfaction"
_COOLING = "while the liquid cools", "pendant le refroidissement du liquide"

BASES = {
    "carnot_efficiency": _carnot("-W/Q_c"),
    "carnot_heating_cop": _carnot("-Q_c/W"),
    "carnot_cooling_cop": _carnot("Q_f/W"),
    "temperature_rise": Basis([(FIRST_LAW, "capacity*Y = heat")]),
    "mixing_temperature": Basis(
        [
            (HEAT, "Q_1 = capacity_1*(Y - T_1)"),
            (HEAT, "Q_2 = capacity_2*(Y - T_2)"),
            (FIRST_LAW, "Q_1 + Q_2 = 0"),
        ],
        _heats("capacity_1*kelvin", *_BODIES),
    ),
    "measured_latent_heat": _melting("Y", "T_end"),
    "melting_end_temperature": _melting("latent_heat", "Y"),
    "melting_heat": _in_steps(
        HEAT,
        "Q",
        ("mass*c_solid*(T_melt - T_solid)", *_WARMING),
        ("mass*latent_heat", *_MELTING),
        ("mass*c_liquid*(T_liquid - T_melt)", *_MELTED),
    ),
    "condensation_heat": _in_steps(
        HEAT, "Q", ("-total_latent_heat", *_CONDENSING), ("capacity*(T_end - T_boil)", *_COOLING)
    ),
    "melting_entropy": _in_steps(
        ENTROPY,
        "DeltaS",
        ("mass*c_solid*ln(T_melt/T_solid)", *_WARMING),
        ("mass*latent_heat/T_melt", *_MELTING),
        ("mass*c_liquid*ln(T_liquid/T_melt)", *_MELTED),
    ),
    "condensation_entropy": _in_steps(
        ENTROPY,
        "DeltaS",
        ("-total_latent_heat/T_boil", *_CONDENSING),
        ("capacity*ln(T_end/T_boil)", *_COOLING),
    ),
    "created_entropy": Basis([(SECOND_LAW, "entropy_change = exchanged + Y")]),
    "conduction_entropy_creation": Basis(
        [
            (RESISTANCE, "Phi = (T_1 - T_2)/resistance"),
            (EXCHANGE, "sigma_e = Phi/T_1 - Phi/T_2"),
            (SECOND_LAW, "sigma_e + Y = 0"),
        ],
        [
            Helper(
                ("Phi", "phi"),
                "kelvin/resistance",
                Text(
                    "heat flow, from the first end", "flux thermique, depuis la première extrémité"
                ),
                is_signed=True,
            ),
            signed(
                "sigma_e",
                "Y",
                "entropy received per unit time",
                "entropie reçue par unité de temps",
            ),
        ],
    ),
    "finite_sources_equation": Basis(
        [
            (HEAT, "P_c = -C*diff(T_hot,t)"),
            (HEAT, "P_f = -C*diff(T_cold,t)"),
            (SECOND_LAW, "P_c/T_hot + P_f/T_cold = 0"),
        ],
        [
            positive(
                "C",
                "joule/kelvin",
                "heat capacity of each body",
                "capacité thermique de chaque corps",
            ),
            varying(
                "P_c",
                "joule/second",
                "power received from the hot body",
                "puissance reçue du corps chaud",
            ),
            varying(
                "P_f",
                "joule/second",
                "power received from the cold body",
                "puissance reçue du corps froid",
            ),
        ],
        along=("t",),
        functions=("T_hot", "T_cold"),
    ),
    "finite_sources_temperature": Basis(
        [
            (ENTROPY, "DeltaS_1 = C*ln(Y/T_hot)"),
            (ENTROPY, "DeltaS_2 = C*ln(Y/T_cold)"),
            (SECOND_LAW, "DeltaS_1 + DeltaS_2 = 0"),
        ],
        [
            positive(
                "C",
                "joule/kelvin",
                "heat capacity of each body",
                "capacité thermique de chaque corps",
            ),
            signed("DeltaS_1", "joule/kelvin", "for the hot body", "pour le corps chaud"),
            signed("DeltaS_2", "joule/kelvin", "for the cold body", "pour le corps froid"),
        ],
    ),
    "finite_sources_work": Basis(
        [
            (SECOND_LAW, "ln(T_f/T_hot) + ln(T_f/T_cold) = 0"),
            (HEAT, "Q_1 = capacity*(T_f - T_hot)"),
            (HEAT, "Q_2 = capacity*(T_f - T_cold)"),
            (FIRST_LAW, "Y + Q_1 + Q_2 = 0"),
        ],
        [
            positive("T_f", "kelvin", "final temperature", "température finale"),
            *_heats("Y", ("the hot body", "le corps chaud"), ("the cold body", "le corps froid")),
        ],
        ["T_f = sqrt(T_hot*T_cold)"],
    ),
    "steam_cycle_efficiency": Basis(
        [
            (HEAT, "q_c = h_2 - h_1"),
            (HEAT, "q_f = h_4 - h_3"),
            (FIRST_LAW, "w = -q_c - q_f"),
            (EFFICIENCY, "Y = -w/q_c"),
        ],
        [
            signed(
                "q_c",
                "h_1",
                "heat received in the boiler, per unit mass",
                "transfert thermique massique reçu dans la chaudière",
            ),
            signed(
                "q_f",
                "h_1",
                "heat received in the condenser, per unit mass",
                "transfert thermique massique reçu dans le condenseur",
            ),
            signed("w", "h_1", "work received, per unit mass", "travail massique reçu"),
        ],
    ),
    "vapour_fraction": Basis(
        [(Text("lever rule", "théorème des moments"), "mixture = (1 - Y)*liquid + Y*vapour")]
    ),
    "exchanger_outlet": Basis(
        [(FIRST_LAW, "mass_flow*specific_heat*(Y - T_in) + other_power = 0")]
    ),
    "radiating_temperature": Basis([(STEFAN, "flux = stefan_constant*Y^4")]),
    "filament_length": Basis(
        [
            (Text("area of the side", "aire latérale"), "S = pi*diameter*Y"),
            (STEFAN, "power = stefan_constant*S*T^4"),
        ],
        [positive("S", "metre^2", "area that radiates", "aire qui rayonne")],
    ),
}
