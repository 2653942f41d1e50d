"""Reads a handwritten number from its three boxes: mantissa, power of ten and unit."""

import re
from string import ascii_letters

from grader.language import Lang, with_decimal_sign
from grader.paper.reading import recogniser
from grader.paper.reading.ink import Grey, Ink, ink_of
from grader.paper.reading.proposal import Doubt, Proposal
from grader.paper.reading.recogniser import Recogniser

SURE = 0.9

# Each character that a box may hold, with those that the recogniser takes it for.
_SIGNS = {"-": "−–—_一", "+": ""}
_DIGITS = dict.fromkeys("23456789", "") | {"0": "OoО〇", "1": "lI|"}
_EXPONENT = _DIGITS | _SIGNS
_MANTISSA = _EXPONENT | {".": ",，、·'"}
_CASELESS = "cjkpsvwz"  # Their capitals have the same shape.
_UNIT = {letter: "" for letter in ascii_letters if letter.lower() not in _CASELESS}
_UNIT |= {letter: letter.upper() for letter in _CASELESS}
_UNIT |= {"µ": "μ", "Ω": "Ω", "°": "º˚", "%": "", "/": "", ".": "·•,", "(": "（", ")": "）"}
_UNIT |= {"-": "−–⁻", "1": "¹", "2": "²", "3": "³", "4": "⁴", "℃": ""}

_SYMBOLS = """m km cm mm µm nm g kg mg t s ms µs ns min h j K mK °C ° % mol mmol L mL A mA µA
    V mV kV W mW kW MW GW J mJ kJ MJ GJ Wh kWh eV keV MeV N mN kN Pa hPa kPa MPa bar Hz kHz MHz
    Ω kΩ MΩ C µC nC F µF nF pF H mH T mT rad dB""".split()


def _shape(symbol: str) -> str:
    return "".join(c.lower() if c.lower() in _CASELESS else c for c in symbol)


# Of two symbols with one shape, the later in the list is the likelier: joules before days.
_SYMBOL_OF_SHAPE = {_shape(symbol): symbol for symbol in _SYMBOLS}
_MISREAD = ("C", "H")  # They are often °C and h.
_WORD = r"°?[^\W\d]+|[°%]"
_FACTOR = rf"\(?(?:{_WORD})(?:-?[1-4])?\)?"


def read_number(mantissa: Grey, exponent: Grey | None, unit: Grey | None, lang: Lang) -> Proposal:
    """Return the number as it would be typed in `lang`. A box that was not printed is None."""
    inks = [None if crop is None else ink_of(crop) for crop in (mantissa, exponent, unit)]
    if not any(inks):
        return Proposal()
    reader = recogniser.installed()
    if reader is None:
        return Proposal("", "no_recogniser")
    if inks[0] is None:
        return Proposal("", "not_a_number")
    value = _mantissa(reader, inks[0], lang)
    power = _exponent(reader, inks[1]) if inks[1] else Proposal()
    symbols = _unit(reader, inks[2]) if inks[2] else Proposal()
    text = value.text + (power.text and f"×10^{power.text}") + (symbols.text and f" {symbols.text}")
    return Proposal(text if value.text else "", value.doubt or power.doubt or symbols.doubt)


def _mantissa(reader: Recogniser, ink: Ink, lang: Lang) -> Proposal:
    text, weakest = reader.read(ink, _MANTISSA)
    doubt = _doubt(ink, text, weakest, r"[-+]?\d+(\.\d+)?")
    if lang == "en" and re.fullmatch(r"[-+]?[1-9]\d{0,2}\.\d00", text):
        doubt = doubt or "unclear"  # A point and a comma look alike: it may be 1,200.
    return Proposal(with_decimal_sign(text, lang), doubt)


def _exponent(reader: Recogniser, ink: Ink) -> Proposal:
    text, weakest = reader.read(ink, _EXPONENT)
    return Proposal(text, _doubt(ink, text, weakest, r"[-+]?\d{1,2}"))


def _doubt(ink: Ink, text: str, weakest: float, pattern: str) -> Doubt:
    if ink.has_two_lines():
        return "two_lines"
    if ink.is_struck_out():
        return "struck_out"
    if not re.fullmatch(pattern, text):
        return "not_a_number"
    # The recogniser is sure of itself even when it skips a decimal mark or a doubled digit.
    tall = sum(blot.height > 0.5 * ink.letter_height for blot in ink.blots)
    small = len(ink.blots) - tall
    digits = sum(map(str.isdigit, text))
    return "unclear" if weakest < SURE or tall > digits or small > len(text) - digits else ""


def _unit(reader: Recogniser, ink: Ink) -> Proposal:
    shapes, weakest = reader.read(ink, _UNIT)
    shapes = shapes.replace("℃", "°c").replace("°°", "°")
    text = re.sub(_WORD, lambda word: _SYMBOL_OF_SHAPE.get(word[0], word[0]), shapes)
    known = all(word in _SYMBOL_OF_SHAPE for word in re.findall(_WORD, shapes))
    if not (known and re.fullmatch(rf"{_FACTOR}([./]{_FACTOR})*", text)):
        return Proposal(text, "unit")
    skipped = len(ink.blots) > len(text) + text.count("i") + 2 * text.count("%")
    return Proposal(text, "unclear" if weakest < SURE or skipped or text in _MISREAD else "")
