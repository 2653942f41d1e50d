"""The units that an answer may use. pint gives their sizes, and sees only this table's names."""

import difflib
import math
from dataclasses import replace
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from grader.notation.names import unaccented
from grader.notation.unit_sizes import measure, prefix_size
from grader.notation.units import Unit

# symbols | definition for pint | flags | English and French names
# Flags: p takes prefixes; g may be glued to another unit, as in Nm.
# pint's own decibel is logarithmic and its gauss is not of the SI, and its acre is the survey one,
# so those are restated.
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
°C degC | degree_Celsius | g | celsius centigrade
°F degF | degree_Fahrenheit | g | fahrenheit
°R degR | degree_Rankine | | rankine
° deg | degree | | degree degre deg
arcmin | arcminute | | arcminute
arcsec | arcsecond | | arcsecond
tr rev | turn | | turn tour revolution rev
gon | grade | | gon grade grad gradian
dB | dimensionless | | decibel
dec déc | dimensionless | | decade
rpm | turn/minute | | rpm
% | percent | | percent pourcent
‰ | permille | | permille
ppm | ppm | | ppm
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
cmCE | centimeter_H2O | |
mmCE | millimeter_H2O | |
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
G | weber/hectometer**2 | p | gauss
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
acre | 43560 foot**2 | | acre
Btu BTU | international_british_thermal_unit | | btu
hp | horsepower | | horsepower
ch | metric_horsepower | |
"""
_PREFIXES = {
    **{"y": "yocto", "z": "zepto", "a": "atto", "f": "femto", "p": "pico", "n": "nano"},
    **{"μ": "micro", "u": "micro", "m": "milli", "c": "centi", "d": "deci", "da": "deca"},
    **{"h": "hecto", "k": "kilo", "M": "mega", "G": "giga", "T": "tera", "P": "peta"},
    **{"E": "exa", "Z": "zetta", "Y": "yotta"},
}
# The prefixes that may be written in full, as in `kilowatt`.
_PREFIX_NAMES = {_PREFIXES[prefix]: prefix for prefix in "f p n μ m c d da h k M G T P".split()}
_COMMON_PREFIXES = ("", "k", "m", "c", "d", "h", "M", "G", "μ", "n")
# Other prefixes on these would turn slips such as `pa` and `pm` for Pa into units.
_ONLY_PREFIXES = {"an": "kMG", "G": "mkμ", "M": "mμun", "Pl": "m"}
_ANGLES = {
    **dict.fromkeys(("rad", "°", "arcmin", "arcsec", "gon"), "radians"),
    **{"tr": "turns", "rpm": "turns", "Hz": "hertz"},
}
_ALSO_MEANS = {"C": "°C", "F": "°F", "lb": "lbf"}
# What a word may mean too, but only where that gives the dimension asked for.
_BY_DIMENSION = {
    "c": ("c",),
    **dict.fromkeys(("gm", "gms", "gr"), ("g",)),
    "'": ("arcmin", "min", "ft"),
    "''": ("arcsec", "s", "in"),
    **dict.fromkeys("° deg degs degre degres degree degrees".split(), ("°C",)),
    **{
        f"{symbol}s": (symbol,)
        for symbol in "kg km cm mm mg ml mL cl cL L l h hr min mn yr lb oz ft yd kWh kcal".split()
    },
}
TURN = Fraction(math.tau)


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
_NOT_IN_TABLE = {
    "e": _Entry("e", "elementary_charge", ""),
    **dict.fromkeys(("D", "debye", "debyes", "Debye"), _Entry("D", "debye", "")),
}


@cache
def _unit(prefix: str, entry: _Entry) -> Unit:
    factor, dimension, offset = measure(entry.definition)
    if entry.symbol in ("°", "arcmin", "arcsec", "gon", "tr", "rpm"):
        factor = TURN / round(TURN / factor)  # so that 360° is exactly a turn
    if prefix:
        factor *= prefix_size(_PREFIXES[prefix])
    unit = Unit(factor, dimension, offset, ((prefix.replace("u", "μ") + entry.symbol, 1),))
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


def units_by_dimension(word: str) -> list[Unit]:
    """Return the meanings of a word that only the dimension asked for can bring out."""
    if word in _NOT_IN_TABLE:
        return [_unit("", _NOT_IN_TABLE[word])]
    plain = unaccented(word)
    symbols = _BY_DIMENSION.get(plain.lower() if len(plain) > 4 else plain, ())
    return [_unit(*_SYMBOLS[symbol]) for symbol in symbols]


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
