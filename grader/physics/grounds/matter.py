"""Gases and their cycles, reactions with a gas, and the laws of materials solved for one term."""

from grader.language import Text
from grader.physics.basis import Basis, Helper
from grader.physics.grounds.common import (
    AFFINE,
    EFFICIENCY,
    ENTROPY,
    FIRST_LAW,
    GIBBS,
    HEAT,
    IDEAL_GAS,
    LAPLACE,
    MASS_ACTION,
    POWER,
    PRESSURE_WORK,
    RESISTANCE,
    SECOND_LAW,
    WIRE,
    positive,
    signed,
    varying,
)

_PRESSURE = "joule/metre^3"
_EQUILIBRIUM = Text(
    "definition of the equilibrium constant", "définition de la constante d’équilibre"
)
_GIBBS_ENERGY = signed(
    "DeltaG",
    "enthalpy",
    "standard Gibbs energy of reaction",
    "enthalpie libre standard de réaction",
)


def _energy(name: str, like: str, en: str, fr: str) -> Helper:
    return signed(name, like, f"heat received {en}", f"transfert thermique reçu {fr}")


BASES = {
    "running_time": Basis([(POWER, "energy = power*Y")]),
    "mass_flow_for_power": Basis([(FIRST_LAW, "output = Y*specific_work")]),
    "renewal_power": Basis(
        [
            (Text("mass flow", "débit massique"), "D_m = density*volume*renewal_rate"),
            (FIRST_LAW, "Y = D_m*specific_heat*gap"),
        ],
        [
            positive(
                "D_m", "density*volume*renewal_rate", "mass flow of air", "débit massique d’air"
            )
        ],
    ),
    "temperature_after_entropy": Basis([(ENTROPY, "entropy_change = capacity*ln(Y/T_start)")]),
    "small_gap_entropy_creation": Basis(
        [(RESISTANCE, "Phi = gap/resistance"), (SECOND_LAW, "Y = Phi*gap/T^2")],
        [signed("Phi", "gap/resistance", "heat flow", "flux thermique")],
    ),
    "finite_sources_efficiency": Basis(
        [
            (SECOND_LAW, "ln(T_f/T_hot) + ln(T_f/T_cold) = 0"),
            (HEAT, "Q_c = C*(T_hot - T_f)"),
            (HEAT, "Q_f = C*(T_cold - T_f)"),
            (FIRST_LAW, "W = -Q_c - Q_f"),
            (EFFICIENCY, "Y = -W/Q_c"),
        ],
        [
            positive("T_f", "kelvin", "final temperature", "température finale"),
            positive("C", "joule/kelvin", "heat capacity of each body", "capacité de chaque corps"),
            _energy("Q_c", "joule", "from the hot body", "du corps chaud"),
            _energy("Q_f", "joule", "from the cold body", "du corps froid"),
            signed("W", "joule", "work received", "travail reçu"),
        ],
        ["T_f = sqrt(T_hot*T_cold)"],
    ),
    "three_step_volume_ratio": Basis(
        [(LAPLACE, "P_1 = P_2*(T_hot/T_cold)^(gamma/(gamma - 1))"), (IDEAL_GAS, "P_1 = Y*P_2")],
        [
            positive("P_1", _PRESSURE, "highest pressure", "pression la plus haute"),
            positive("P_2", _PRESSURE, "lowest pressure", "pression la plus basse"),
        ],
    ),
    "three_step_cop": Basis(
        [
            (HEAT, "Q_1 = C_p*(T_hot - T_cold)"),
            (SECOND_LAW, "Q_2 = -C_p*T_hot*ln(T_hot/T_cold)"),
            (FIRST_LAW, "W = -Q_1 - Q_2"),
            (EFFICIENCY, "Y = -Q_2/W"),
        ],
        [
            positive("C_p", "joule/kelvin", "isobaric heat capacity", "capacité thermique isobare"),
            _energy("Q_1", "joule", "on the isobar", "sur l’isobare"),
            _energy("Q_2", "joule", "on the isotherm", "sur l’isotherme"),
            signed("W", "joule", "work received in a cycle", "travail reçu sur un cycle"),
        ],
    ),
    "isothermal_work": Basis(
        [
            (IDEAL_GAS, "P = amount*gas_constant*T/V"),
            (PRESSURE_WORK, "diff(W,V) = -P"),
            (Text("total work", "travail total"), "Y = W(volume_ratio*V_1) - W(V_1)"),
        ],
        [
            positive("V", "metre^3", "volume", "volume"),
            positive("V_1", "metre^3", "first volume", "volume initial"),
            varying("P", "Y/metre^3", "pressure", "pression"),
            varying("W", "Y", "work received so far", "travail déjà reçu"),
        ],
        ["W = -amount*gas_constant*T*ln(V/V_1)"],
        along=("V",),
    ),
    "isothermal_entropy": Basis(
        [
            (PRESSURE_WORK, "W = -amount*gas_constant*T*ln(volume_ratio)"),
            (FIRST_LAW, "Q = -W"),
            (SECOND_LAW, "Y = Q/T"),
        ],
        [
            positive("T", "kelvin", "temperature", "température"),
            signed("W", "Y*kelvin", "work received", "travail reçu"),
            _energy("Q", "Y*kelvin", "on a reversible path", "sur un chemin réversible"),
        ],
    ),
    "isobaric_heat": Basis(
        [
            (Text("Mayer's relation", "relation de Mayer"), "C_p - C_v = amount*gas_constant"),
            (Text("ratio of heat capacities", "rapport des capacités"), "C_p = gamma*C_v"),
            (FIRST_LAW, "Y = C_p*(T_end - T_start)"),
        ],
        [
            positive("C_p", "Y/kelvin", "isobaric heat capacity", "capacité thermique isobare"),
            positive("C_v", "Y/kelvin", "isochoric heat capacity", "capacité thermique isochore"),
        ],
        ["C_v = amount*gas_constant/(gamma - 1)"],
    ),
    "number_density": Basis(
        [
            (
                Text("definition of the molar mass", "définition de la masse molaire"),
                "V_m = molar_mass/density",
            ),
            (Text("Avogadro's constant", "constante d’Avogadro"), "Y*V_m = avogadro_constant"),
        ],
        [positive("V_m", "molar_mass/density", "molar volume", "volume molaire")],
    ),
    "equilibrium_constant": Basis(
        [
            (GIBBS, "DeltaG = enthalpy - T*entropy"),
            (_EQUILIBRIUM, "DeltaG = -gas_constant*T*ln(Y)"),
        ],
        [_GIBBS_ENERGY],
    ),
    "uptake_pressure": Basis([(MASS_ACTION, "constant = standard_pressure/Y")]),
    "uptake_temperature": Basis(
        [
            (GIBBS, "DeltaG = enthalpy - Y*entropy"),
            (MASS_ACTION, "K = standard_pressure/pressure"),
            (_EQUILIBRIUM, "DeltaG = -gas_constant*Y*ln(K)"),
        ],
        [_GIBBS_ENERGY, positive("K", "Y/Y", "equilibrium constant", "constante d’équilibre")],
    ),
    "wire_conductivity": Basis([(WIRE, "resistance = length/(Y*section)")]),
    "resistance_slope": Basis(
        [(AFFINE, "R_0 = resistance_cold - Y*T_cold"), (AFFINE, "resistance_hot = R_0 + Y*T_hot")],
        [signed("R_0", "resistance_cold", "intercept", "ordonnée à l’origine")],
    ),
    "resistance_intercept": Basis([(AFFINE, "resistance = Y + slope*T")]),
    "disc_radius": Basis([(Text("area of a disc", "aire d’un disque"), "area = pi*Y^2")]),
    "scheme_time_limit": Basis(
        [
            (Text("explicit scheme", "schéma explicite"), "r = diffusivity*Y/step^2"),
            (Text("stability criterion", "critère de stabilité"), "2*r = 1"),
        ],
        [positive("r", "Y/Y", "parameter of the scheme", "paramètre du schéma")],
    ),
}
