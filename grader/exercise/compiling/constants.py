"""Physical constants, which become data like any other: listed, stored and used as shown."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from pydantic import BaseModel

from grader.exercise.algebra.formulas import NAME, split_name
from grader.exercise.spec.amounts import SHOWN_FIGURES, with_figures
from grader.exercise.spec.schema import DatumSpec, Spec, Wording
from grader.notation.names import spellings


class Constant(NamedTuple):
    """`symbol` is given if it is so well known that a formula may use it undeclared."""

    value: float
    unit: str
    en: str
    fr: str
    symbol: str = ""


# The values that define the SI, and those of CODATA 2022.
CONSTANTS = {
    "speed_of_light": Constant(299792458, "m/s", "speed of light", "célérité de la lumière"),
    "planck": Constant(6.62607015e-34, "J*s", "Planck constant", "constante de Planck"),
    "reduced_planck": Constant(
        1.054571817e-34, "J*s", "reduced Planck constant", "constante de Planck réduite", "hbar"
    ),
    "elementary_charge": Constant(1.602176634e-19, "C", "elementary charge", "charge élémentaire"),
    "boltzmann": Constant(
        1.380649e-23, "J/K", "Boltzmann constant", "constante de Boltzmann", "k_B"
    ),
    "avogadro": Constant(
        6.02214076e23, "mol^-1", "Avogadro constant", "constante d’Avogadro", "N_A"
    ),
    "gas_constant": Constant(
        8.314462618, "J/(mol*K)", "gas constant", "constante des gaz parfaits"
    ),
    "faraday": Constant(96485.33212, "C/mol", "Faraday constant", "constante de Faraday"),
    "stefan_boltzmann": Constant(
        5.670374419e-8, "W/(m^2*K^4)", "Stefan-Boltzmann constant", "constante de Stefan"
    ),
    "gravitation": Constant(
        6.67430e-11, "N*m^2/kg^2", "gravitational constant", "constante de gravitation"
    ),
    "standard_gravity": Constant(
        9.80665, "m/s^2", "acceleration of gravity", "accélération de la pesanteur"
    ),
    "vacuum_permittivity": Constant(
        8.8541878188e-12, "F/m", "vacuum permittivity", "permittivité du vide", "epsilon_0"
    ),
    "vacuum_permeability": Constant(
        1.25663706127e-6, "H/m", "vacuum permeability", "perméabilité du vide", "mu_0"
    ),
    "electron_mass": Constant(9.1093837139e-31, "kg", "electron mass", "masse de l’électron"),
    "proton_mass": Constant(1.67262192595e-27, "kg", "proton mass", "masse du proton"),
    "neutron_mass": Constant(1.67492750056e-27, "kg", "neutron mass", "masse du neutron"),
    "atomic_mass": Constant(1.66053906892e-27, "kg", "atomic mass unit", "unité de masse atomique"),
}

_NAMING = frozenset({"data", "variables", "define", "let", "unknowns", "names"})
_NAMES = frozenset({"name", "aliases", "basis"})
_FORMULAS = frozenset(
    "expected also answer formula define let at constraints right y start end uncertainty".split()
)
_WORD = re.compile(rf"(?<!\w){NAME.pattern}")


def with_constants(spec: Spec) -> Spec:
    """Give their value to the data that name a constant, and add those used undeclared."""
    texts = list(_texts(spec, ""))
    own = [text for role, text in texts if role == "name"]
    own += [split_name(text)[0] for role, text in texts if role == "expected"]
    taken = {spelling for name in own if NAME.fullmatch(name) for spelling in spellings(name)}
    words = {word for role, text in texts if role != "name" for word in _WORD.findall(text)}
    data = dict(spec.data)
    for name, constant in CONSTANTS.items():
        if constant.symbol in words and taken.isdisjoint(spellings(constant.symbol)):
            data[constant.symbol] = DatumSpec.model_validate({"value": name})
    return spec.model_copy(update={"data": {name: _valued(one) for name, one in data.items()}})


def _valued(datum: DatumSpec) -> DatumSpec:
    if not (constant := CONSTANTS.get(datum.value)):
        return datum
    numeral = with_figures(constant.value, datum.figures or SHOWN_FIGURES)
    label = datum.label or Wording(en=constant.en, fr=constant.fr)
    return datum.model_copy(update={"value": f"{numeral} {constant.unit}", "label": label})


def _texts(value: object, key: str) -> Iterator[tuple[str, str]]:
    """Yield each name that a spec declares, after "name", and each formula, after its key."""
    if isinstance(value, Wording):
        value = value.plain
    if isinstance(value, str) and key in _NAMES | _FORMULAS:
        yield "name" if key in _NAMES else key, value
    elif isinstance(value, BaseModel):
        is_prose = getattr(value, "kind", None) in ("text", "reaction")
        for field, item in value:
            yield from () if is_prose and field == "expected" else _texts(item, field)
    elif isinstance(value, dict | list):
        yield from (("name", name) for name in value if key in _NAMING)
        for item in value.values() if isinstance(value, dict) else value:
            yield from _texts(item, key)
