"""Reads a handwritten number from its three boxes: mantissa, power of ten and unit."""

import re

from grader.language import Lang, with_decimal_sign
from grader.paper.reading import recogniser
from grader.paper.reading.ink import Grey, Ink, ink_of
from grader.paper.reading.proposal import Doubt, Proposal
from grader.paper.reading.recogniser import SURE, Recogniser
from grader.paper.reading.units import read_unit

# Each character that a box may hold, with those that the recogniser takes it for.
_SIGNS = {"-": "−–—_一", "+": ""}
_DIGITS = dict.fromkeys("23456789", "") | {"0": "OoО〇", "1": "lI|"}
_EXPONENT = _DIGITS | _SIGNS
_MANTISSA = _EXPONENT | {".": ",，、·'"}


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
    symbols = read_unit(reader, inks[2]) if inks[2] else Proposal()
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
