"""Reads a unit's box against the units of physics at large, never against the question's."""

import math
import re
from functools import cache
from string import ascii_letters

from grader.paper.reading.ink import Ink
from grader.paper.reading.proposal import Proposal
from grader.paper.reading.recogniser import SURE, Recogniser

# Each character that the box may hold, with those that the recogniser takes it for.
_CASELESS = "cjkpsvwz"  # Their capitals have the same shape.
_ALPHABET = {letter: "" for letter in ascii_letters if letter.lower() not in _CASELESS}
_ALPHABET |= {letter: letter.upper() for letter in _CASELESS}
_ALPHABET |= {"µ": "μ", "Ω": "Ω", "°": "º˚", "%": "", "/": "", ".": "·•,", "(": "（", ")": "）"}
_ALPHABET |= {"-": "−–⁻", "1": "¹", "2": "²", "3": "³", "4": "⁴", "℃": ""}
# What a character is taken for less often. These only serve to choose among known units.
_NEAR = {"j": "IT1l]5sS", "g": "G9qy", "/": "1lI|", "s": "5", "c": "(℃", "°": "oO0'\"*", "o": "O0"}

# Of two symbols with one shape, the later is the likelier: joules before days.
_SYMBOLS = """m km cm mm µm nm g kg mg t s ms µs ns min h j K mK °C °F ° % mol mmol L mL A mA µA
    V mV kV W mW kW MW GW J mJ kJ MJ GJ Wh kWh eV keV MeV N mN kN Pa hPa kPa MPa bar Hz kHz MHz
    Ω kΩ MΩ C µC nC F µF nF pF H mH T mT rad dB Wb Bq cal kcal atm mbar tr an""".split()
# Products and quotients, with a minus for each factor that divides.
_COMPOUNDS = """m2 cm2 mm2 km2 m3 cm3 -s -m -K m,-s km,-s cm,-s km,-h m,-s2 rad,-s m2,-s m3,-s
    m3,-h L,-s L,-min kg,-s g,-s kg,-h kg,-m3 g,-cm3 g,-L m3,-kg g,-mol kg,-mol mol,-L mol,-m3
    N,m N,s N,-m N,-m2 N,-kg N,-C Pa,s kg,m2 kg,m,-s J,s J,-s J,-g J,-kg kJ,-g kJ,-kg MJ,-kg J,-mol
    kJ,-mol J,-m3 J,-K kJ,-K J,-°C J,-kg,-K J,-K,-kg kJ,-kg,-K kJ,-K,-kg J,-g,-K J,-mol,-K J,-K,-mol
    W,-K K,-W mK,-W K,-kW °C,-W W,-m W,-m2 kW,-m2 W,-kg W,-m,-K W,-m2,-K m2,K,-W K,-m K,-s V,-m
    kV,-m A,-m A,-m2 C,-m2 F,-m H,-m Ω,m tr,-min""".split()
_WORD = r"°?[^\W\d]+|[°%]"
_FACTOR = rf"\(?(?:{_WORD})(?:-?[1-4])?\)?"

# How many times likelier than any listed unit the ink must make the letters as they were read,
# for those to be proposed: if they make a unit all the same, and if they make none.
_ODDS_OF_A_RARE_UNIT = 100
_ODDS_OF_NO_UNIT = 100_000


def _shape(unit: str) -> str:
    return "".join(c.lower() if c.lower() in _CASELESS else c for c in unit)


_SYMBOL_OF_SHAPE = {_shape(symbol): symbol for symbol in _SYMBOLS}


def _spellings(compound: str) -> set[str]:
    """Return the usual ways to write it: J/kg/K, J/(kg.K) and J.kg-1.K-1."""
    above = [one for one in compound.split(",") if one[0] != "-"]
    below = [one[1:] for one in compound.split(",") if one[0] == "-"]
    powers = [f"{one[:-1]}-{one[-1]}" if one[-1].isdigit() else f"{one}-1" for one in below]
    found = {".".join(above + powers)}
    if above and below:
        found.add("/".join([".".join(above), *below]))
    if above and len(below) > 1:
        found.add(f"{'.'.join(above)}/({'.'.join(below)})")
    return found


@cache
def _lexicon() -> list[str]:
    spelt = {_shape(one) for compound in _COMPOUNDS for one in _spellings(compound)}
    # A quotient upside down is a common slip, which the reading must not put right.
    spelt |= {"/".join(one.split("/")[::-1]) for one in spelt if re.fullmatch(r"\w+/\w+", one)}
    return sorted(spelt | set(_SYMBOL_OF_SHAPE))


def _is_unit(shapes: str) -> bool:
    known = all(word in _SYMBOL_OF_SHAPE for word in re.findall(_WORD, shapes))
    return known and bool(re.fullmatch(rf"{_FACTOR}([./]{_FACTOR})*", shapes))


def _starts_with_a_ring(ink: Ink) -> bool:
    """Whether a degree sign stands before one letter. The recogniser often skips it."""
    if len(ink.blots) != 2:
        return False
    ring, letter = ink.blots
    is_raised = ring.top + ring.height < letter.top + 0.6 * letter.height
    return is_raised and max(ring.width, ring.height) < 0.65 * letter.height


def read_unit(reader: Recogniser, ink: Ink) -> Proposal:
    """Return the likeliest unit. One that is not what the letters spell is never sure."""
    steps = reader.look(ink)
    letters, weakest = reader.spell(steps, _ALPHABET)
    shapes = letters = letters.replace("℃", "°c").replace("°°", "°")
    if _starts_with_a_ring(ink) and re.fullmatch("[o°]?[cF]", letters):
        # The ring and the letter bear each other out.
        shapes, weakest = "°" + letters[-1], 1
    elif letters and letters not in _lexicon():
        own, *others = reader.log_chances(steps, [letters, *_lexicon()], _ALPHABET, _NEAR)
        odds = _ODDS_OF_A_RARE_UNIT if _is_unit(letters) else _ODDS_OF_NO_UNIT
        chance, likeliest = max(zip(others, _lexicon(), strict=True))
        if chance > own - math.log(odds):
            shapes, weakest = likeliest, 0
    text = re.sub(_WORD, lambda word: _SYMBOL_OF_SHAPE.get(word[0], word[0]), shapes)
    if not _is_unit(shapes):
        return Proposal(text, "unit")
    skipped = len(ink.blots) > len(text) + text.count("i") + 2 * text.count("%")
    # A henry is often an hour.
    return Proposal(text, "unclear" if weakest < SURE or skipped or text == "H" else "")
