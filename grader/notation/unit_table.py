"""The units that an answer may use. pint gives their sizes, and sees only these names."""

import difflib
import math
from dataclasses import replace
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from grader.notation.dimension import Dimension
from grader.notation.names import unaccented
from grader.notation.units import Unit

# symbols | definition for pint | flags | English and French names
# Flags: p takes prefixes; g may be glued to another unit, as in Nm.
_TABLE = """
m | meter | pg | meter metre
g | gram | pg | gram gramme
s sec | second | pg | second seconde sec
A | ampere | pg | ampere amp
K °K degK | kelvin | pg | kelvin
mol | mole | pg | mole mol
cd | candela | p | candela
rad | radian | pg | radian rad
sr | steradian | g | steradian
Hz | hertz | pg | hertz
N | newton | pg | newton
Pa | pascal | pg | pascal
J | joule | pg | joule
W | watt | pg | watt
C | coulomb | pg | coulomb
V | volt | pg | volt
F | farad | pg | farad
Ω ohm Ohm | ohm | pg | ohm
S | siemens | pg | siemens mho
Wb | weber | pg | weber
T | tesla | pg | tesla
H | henry | pg | henry henries
lm | lumen | p | lumen
lx | lux | p | lux
Bq | becquerel | p | becquerel
Gy | gray | p | gray
Sv | sievert | p | sievert
kat | katal | p | katal
°C degC | kelvin | g | celsius centigrade
°F degF | degree_Rankine | g | fahrenheit
°R degR | degree_Rankine | | rankine
° deg | degree | | degree degre deg
arcmin | arcminute | | arcminute
arcsec | arcsecond | | arcsecond
tr rev | turn | | turn tour revolution rev
gon | grade | | gon grade grad gradian
dB | 1 | | decibel
rpm | turn/minute | | rpm
% | percent | | percent pourcent
‰ | 0.001 | | permille
ppm | 1e-6 | | ppm
min mn | minute | | minute min
h hr | hour | g | hour heure hr
j d | day | | day jour
sem wk | week | | week semaine
mois | month | | month mois
an yr a y | year | p | year an annee yr
L l | liter | pg | liter litre
cc | centimeter**3 | |
t | metric_ton | | tonne
u Da amu uma | dalton | | dalton
kDa | kilodalton | |
eV | electron_volt | pg | electronvolt
Wh | watt_hour | p | watthour wattheure
Ah | ampere_hour | p | amperehour ampereheure
cal | calorie | pg | calorie
Cal | kilocalorie | |
bar | bar | pg | bar
atm | atmosphere | g | atmosphere atm
mmHg | mmHg | |
cmHg | cmHg | |
inHg | inHg | |
mCE | meter_H2O | |
cmCE | 0.01*meter_H2O | |
mmCE | 0.001*meter_H2O | |
Ba | barye | | barye
Torr | torr | p | torr
Å | angstrom | | angstrom
μm | micrometer | | micron
fm | femtometer | | fermi
barn | barn | | barn
c | speed_of_light | |
au ua AU UA | astronomical_unit | |
ly al | light_year | | lightyear anneelumiere anneeslumiere
pc | parsec | p | parsec
ha | hectare | | hectare
δ dpt D | 1/meter | | dioptre diopter dioptrie
G | 1e-4*tesla | p | gauss
M | mole/liter | p | molar
P Po | poise | | poise
cP | centipoise | | centipoise
Pl | pascal*second | p | poiseuille
St | stokes | p | stokes
dyn | dyne | | dyne
erg | erg | | erg
Ci | curie | p | curie
kgf | force_kilogram | |
in | inch | | inch inches pouce
mil | thou | | mil thou
ft | foot | | foot feet pied
yd | yard | | yard
mi | mile | | mile
nmi | nautical_mile | |
mph | mile/hour | | mph
kph kmh | kilometer/hour | |
kn kt | knot | | knot noeud nœud
lb lbm | pound | | pound lb livre
oz | ounce | | ounce
slug | slug | | slug
lbf | force_pound | | poundforce
kip | kip | | kip
psi | psi | | psi
psf | force_pound/foot**2 | |
ksi | ksi | |
gal | gallon | | gallon
qt | quart | | quart
pt | pint | | pint
acre | acre | | acre
Btu BTU | international_british_thermal_unit | | btu
hp | horsepower | | horsepower
ch | metric_horsepower | |
"""
_PREFIXES = {
    **{"y": -24, "z": -21, "a": -18, "f": -15, "p": -12, "n": -9, "μ": -6, "u": -6, "m": -3},
    **{"c": -2, "d": -1, "da": 1, "h": 2, "k": 3, "M": 6, "G": 9, "T": 12, "P": 15, "E": 18},
    **{"Z": 21, "Y": 24},
}
_PREFIX_NAMES = {
    **{"femto": "f", "pico": "p", "nano": "n", "micro": "μ", "milli": "m", "centi": "c"},
    **{"deci": "d", "deca": "da", "hecto": "h", "kilo": "k", "mega": "M", "giga": "G"},
    **{"tera": "T", "peta": "P"},
}
_COMMON_PREFIXES = ("", "k", "m", "c", "d", "h", "M", "G", "μ", "n")
# Other prefixes on these would turn slips such as `pa` and `pm` for Pa into units.
_ONLY_PREFIXES = {"an": "kMG", "G": "mkμ", "M": "mμun", "Pl": "m"}
_OFFSETS = {"°C": Fraction("273.15"), "°F": Fraction("459.67") * Fraction(5, 9)}
_ANGLES = {
    **dict.fromkeys(("rad", "°", "arcmin", "arcsec", "gon"), "radians"),
    **{"tr": "turns", "rpm": "turns", "Hz": "hertz"},
}
_ALSO_MEANS = {"C": "°C", "F": "°F", "lb": "lbf"}
_PINT_BASES = ("mass", "length", "time", "current", "temperature", "substance", "luminosity")
TURN = Fraction(math.tau)
# What pint says of the commonest units, which a test checks. Its registry is slow to build.
_EVERYDAY: tuple[tuple[Any, ...], ...] = (
    ("gram", "0.001", 1),
    ("meter", 1, 0, 1),
    ("micrometer", "0.000001", 0, 1),
    ("second", 1, 0, 0, 1),
    ("ampere", 1, 0, 0, 0, 1),
    ("kelvin", 1, 0, 0, 0, 0, 1),
    ("mole", 1, 0, 0, 0, 0, 0, 1),
    ("radian", 1),
    ("percent", "0.01"),
    ("degree", "0.0174532925199433"),
    ("hertz", 1, 0, 0, -1),
    ("newton", 1, 1, 1, -2),
    ("pascal", 1, 1, -1, -2),
    ("joule", 1, 1, 2, -2),
    ("watt", 1, 1, 2, -3),
    ("coulomb", 1, 0, 0, 1, 1),
    ("volt", 1, 1, 2, -3, -1),
    ("farad", 1, -1, -2, 4, 2),
    ("ohm", 1, 1, 2, -3, -2),
    ("siemens", 1, -1, -2, 3, 2),
    ("minute", 60, 0, 0, 1),
    ("hour", 3600, 0, 0, 1),
    ("day", 86400, 0, 0, 1),
    ("year", 31557600, 0, 0, 1),
    ("liter", "0.001", 0, 3),
    ("bar", 100000, 1, -1, -2),
    ("watt_hour", 3600, 1, 2, -2),
)
EVERYDAY: dict[str, tuple[Fraction, Dimension]] = {
    name: (Fraction(size), Dimension((*exponents, 0, 0, 0, 0, 0, 0, 0)[:7]))
    for name, size, *exponents in _EVERYDAY
}


class _Entry(NamedTuple):
    symbol: str
    definition: str
    flags: str


def _index() -> tuple[dict[str, tuple[str, _Entry]], dict[str, tuple[str, _Entry]]]:
    symbols: dict[str, tuple[str, _Entry]] = {}
    names: dict[str, tuple[str, _Entry]] = {}
    for line in _TABLE.strip().splitlines():
        spelled, definition, flags, called = (cell.strip() for cell in line.split("|"))
        entry = _Entry(spelled.split()[0], definition, flags)
        prefixes = _ONLY_PREFIXES.get(entry.symbol, _PREFIXES) if "p" in flags else ()
        for symbol in spelled.split():
            symbols[symbol] = ("", entry)
            for prefix in prefixes:
                symbols.setdefault(prefix + symbol, (prefix, entry))
        for name in called.split():
            names[name] = ("", entry)
            for word, prefix in _PREFIX_NAMES.items():
                if prefix in prefixes:
                    names[word + name] = (prefix, entry)
    names["kilohm"], names["megohm"] = names["kiloohm"], names["megaohm"]
    names["kilo"] = names["kilogram"]
    return symbols, names


_SYMBOLS, _NAMES = _index()


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _exact(size: float) -> Fraction:
    """Undo the rounding in pint's factors: a litre is 1/1000 m³ and a degree Rankine 5/9 K."""
    simple = Fraction(size).limit_denominator(3600)
    return simple if math.isclose(simple, size, rel_tol=1e-15) else Fraction(f"{size:.15g}")


def from_pint(definition: str) -> tuple[Fraction, Dimension]:
    quantity = _registry().Quantity(definition).to_base_units()
    exponents = (int(quantity.dimensionality[f"[{base}]"]) for base in _PINT_BASES)
    return _exact(float(quantity.magnitude)), Dimension(exponents)


@cache
def _unit(prefix: str, entry: _Entry) -> Unit:
    factor, dimension = EVERYDAY.get(entry.definition) or from_pint(entry.definition)
    if entry.symbol in ("°", "arcmin", "arcsec", "gon", "tr", "rpm"):
        factor = TURN / round(TURN / factor)
    unit = Unit(
        factor * Fraction(10) ** _PREFIXES.get(prefix, 0),
        dimension,
        _OFFSETS.get(entry.symbol, Fraction(0)),
        ((prefix.replace("u", "μ") + entry.symbol, 1),),
    )
    angle: dict[str, Any] = {_ANGLES[entry.symbol]: 1} if entry.symbol in _ANGLES else {}
    return replace(unit, **angle)


def units_called(word: str) -> list[Unit]:
    """Return what a whole word may mean, likeliest first: `C` is a coulomb, or else °C."""
    name = unaccented(word).lower()
    found = _SYMBOLS.get(word)
    if found is None and (len(name) > 2 or name == word):
        found = _NAMES.get(name) or (_NAMES.get(name[:-1]) if name.endswith("s") else None)
    if found is None:
        return []
    units = [_unit(*found)]
    if (
        not found[0]
        and found[1].symbol in _ALSO_MEANS
        and (len(word) == 1 or "lb" in units[0].text)
    ):
        units.append(_unit(*_SYMBOLS[_ALSO_MEANS[found[1].symbol]]))
    return units


def glued_units(word: str) -> list[Unit]:
    """Return what `word` may mean as one part of a run such as `Nm` or `kgm2`."""
    prefix, entry = _SYMBOLS.get(word, ("", None))
    usable = entry is not None and "g" in entry.flags and prefix in _COMMON_PREFIXES
    return units_called(word) if usable else []


def other_cases(word: str) -> list[str]:
    """Return the usual symbols that differ from `word` only by capitals."""
    return [s for s in _usual_symbols() if s != word and s.casefold() == word.casefold()]


@cache
def _usual_symbols() -> list[str]:
    ranked = [
        (_COMMON_PREFIXES.index(prefix), symbol)
        for symbol, (prefix, _) in _SYMBOLS.items()
        if prefix in _COMMON_PREFIXES
    ]
    return [symbol for _, symbol in sorted(ranked, key=lambda pair: pair[0])]


def nearest_unit(word: str) -> str:
    """Return the symbol of the unit that was probably meant, or nothing."""
    if cases := other_cases(word):
        return cases[0]
    name = unaccented(word).lower()
    alike = [known for known in _NAMES if known[0] == name[0]]
    close = difflib.get_close_matches(name, alike, 1, 0.7) if len(name) > 3 else []
    return _NAMES[close[0]][0] + _NAMES[close[0]][1].symbol if close else ""
