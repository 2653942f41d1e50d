"""Reads units. Letters can spell several (`mK`), so the reader returns them all, best first."""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache

from grader.notation import cleaning
from grader.notation.dimension import Dimension
from grader.notation.errors import NotationError
from grader.notation.limits import MAX_DEPTH
from grader.notation.names import latin
from grader.notation.unit_table import (
    glued_units,
    nearest_unit,
    other_cases,
    units_by_dimension,
    units_called,
)
from grader.notation.units import NO_UNIT, Unit

_MAX_READINGS = 24
_MAX_FACTORS = 16
_MAX_EXPONENT = 12

_COUNTED = "mol[ée]cule|particu?le|atome?|ion|photon|[ée]lectron|proton|neutron|noyaux?|nuclei"
# Phrases, rewritten before reading. Positions in errors are then only approximate.
_PHRASES = [
    (re.compile(pattern, re.IGNORECASE if loose else 0), replacement)
    for pattern, replacement, loose in (
        (r"μ\s+", "μ", False),
        (r"(?<!°)([CFK])\s?°(?![CFK])", r"°\1", False),
        (r"(?:°|\bdeg(?:r[eé]e?s?)?)\s*([CFKR])(?![a-z])", r"°\1", False),
        (r"(?:°|\bdeg(?:r[eé]e?s?)?)\s*(?=celsius|centigrade|fahrenheit|kelvin|rankine)", "", True),
        (r"\bpour\s?cents?\b|\bper\scent\b", "%", True),
        (r"\b(?:per|par)\b", "/", False),
        (r"\b(?:square|sq)\s+(\w+)", r"\1^2", True),
        (r"\b(?:cubic|cu)\s+(\w+)", r"\1^3", True),
        (r"\s+(?:au\s+)?(?:squared|carr[ée]e?s?)\b", "^2", True),
        (r"\s+(?:au\s+)?(?:cubed|cubes?)\b", "^3", True),
        (r"\b(light|[ée]lectron|ann[ée]es?|pound)s?[- ](?=year|volt|lumi|force)", r"\1", True),
        (r"\b(mm|cm|in)\s+Hg\b", r"\1Hg", False),
        (r"\b([cm]?m)\s*H(?:2|_2|_\{2\})O\b", r"\1CE", False),
        (r"\bnautical\s+miles?\b|\bmilles?\s+(?:marin|nautique)s?\b", "nmi", True),
        (r"\boC\b", "°C", False),
        (rf"^(?:{_COUNTED})s?\b\s*[·.*]?", "", True),
        (rf"[{cleaning.FUNCTION}]", "", False),
    )
]
_SIGNED = r"[+-]?\s*\d{1,3}(?:[.,]\d{1,3}(?!\d))?"
_TOKEN = re.compile(
    rf"\s*(?:(?P<word>°?[^\W\d_]+(?:°[CF])?|[°%‰]|''?)|(?P<one>1(?!\d))|(?P<sign>[-*·./()\[\]{{}}{cleaning.FRACTION}]))"
)
_EXPONENT = re.compile(
    rf"\s*(?:\^|\*\*)\s*(?:[({{]\s*(?P<inner>{_SIGNED}(?:/[1-9])?)\s*[)}}]|(?P<bare>{_SIGNED}))"
    rf"|\^\{{(?P<minus>-?){cleaning.FRACTION}\{{(?P<above>\d)\}}\{{(?P<below>[1-9])\}}\}}"
    r"|(?P<glued>(?: ?-)?\d(?!\d))"
)
_DECIBELS = re.compile("dB|cibel")
_HYPHEN = re.compile(r"-(?:[^\W\d]|[°(])")  # that of N-m. Any other dash is a minus.
_PAIRS = {"(": ")", "[": "]", "{": "}"}


def read_unit(text: str) -> Unit:
    """Read an author's unit. `1` and a blank are no unit."""
    if not text.strip():
        return NO_UNIT
    return unit_readings(cleaning.clean(text).text)[0]


@lru_cache(maxsize=1024)
def unit_readings(text: str, by_dimension: bool = False) -> tuple[Unit, ...]:
    """Return the readings of a cleaned unit. An error's position is an index into `text`.

    `by_dimension` adds those that count only if they have the dimension asked for: `c`, `kgs`.
    """
    text = latin(text)
    for pattern, replacement in _PHRASES:
        text = pattern.sub(replacement, text)
    if not text.strip():
        return (NO_UNIT,)
    reader = _Reader(text.strip(), by_dimension)
    readings = reader.product(0)
    if reader.index < len(reader.text):
        raise reader.unexpected()
    return tuple(readings)


def fitting_unit(text: str, dimension: Dimension) -> Unit:
    """Return the reading that has `dimension`, or else the likeliest."""
    for by_dimension in (False, True):
        try:
            readings = unit_readings(text, by_dimension)
        except NotationError:
            continue
        fitting = {(u.factor, u.offset): u for u in reversed(readings) if u.dimension == dimension}
        if len(fitting) > 1:
            first, second = list(fitting.values())[:2]
            raise NotationError("two_values", first=second.text, second=first.text)
        if fitting:
            return next(iter(fitting.values()))
    readings = unit_readings(text)
    # `KW` spells kelvin-watt, but where a power is asked it is a misspelt kW.
    for word in re.findall(r"[^\W\d_]+", text):
        for mended in other_cases(word) if not units_called(word) else ():
            if any(u.dimension == dimension for u in unit_readings(text.replace(word, mended))):
                raise NotationError("unknown_unit", text.find(word), name=word, suggestion=mended)
    return readings[0]


def _times(left: list[Unit], right: list[Unit], exponent: int | Fraction = 1) -> list[Unit]:
    return [a.times(b, exponent) for a in left for b in right][:_MAX_READINGS]


def _runs(word: str, room: int) -> Iterator[list[Unit]]:
    """Yield the ways to cut a word into different units."""
    for cut in range(min(len(word), 5), 0, -1):
        for unit in glued_units(word[:cut]):
            if cut == len(word):
                yield [unit]
            elif room > 1:
                for rest in _runs(word[cut:], room - 1):
                    if all(other.dimension != unit.dimension for other in rest):
                        yield [unit, *rest]


def _word_readings(word: str, exponent: int | Fraction, position: int) -> list[Unit]:
    """An exponent belongs to the last unit of a run: `ms-1` may be m·s⁻¹."""
    readings = [NO_UNIT.times(unit, exponent) for unit in units_called(word)]
    may_be_a_run = 1 < len(word) < 12 and "Kg" not in word
    for *head, last in _runs(word, 4) if may_be_a_run else ():
        if head:
            unit = NO_UNIT
            for part in head:
                unit = unit.times(part)
            readings.append(unit.times(last, exponent))
    if not readings:
        suggestion = word.replace("Kg", "kg") if "Kg" in word else nearest_unit(word[:30])
        raise NotationError("unknown_unit", position, name=word[:30], suggestion=suggestion)
    return readings


class _Reader:
    def __init__(self, text: str, by_dimension: bool) -> None:
        self.text = text
        self.by_dimension = by_dimension
        self.index = 0
        self.factors = 0

    def peek(self) -> str:
        match = _TOKEN.match(self.text, self.index)
        if match is None:
            return "end"
        return match["sign"] or "unit"

    def take(self) -> re.Match[str]:
        match = _TOKEN.match(self.text, self.index)
        if match is None:
            raise self.unexpected()
        self.index = match.end()
        return match

    def unexpected(self) -> NotationError:
        rest = self.text[self.index :].lstrip()
        position = len(self.text) - len(rest)
        if not rest or not rest[0].isprintable():
            return NotationError("unfinished", position)
        return NotationError("character", position, text=rest[0])

    def product(self, depth: int) -> list[Unit]:
        """What follows a slash is all denominator, up to the next slash or `*`."""
        if depth > MAX_DEPTH:
            raise NotationError("too_deep")
        readings = [NO_UNIT] if self.peek() == "/" else self.factor(depth)
        direction = 1
        while (sign := self.peek()) not in ("end", *_PAIRS.values()):
            if sign in "*/":
                direction = -1 if self.take()["sign"] == "/" else 1
            elif sign == "-" and not _HYPHEN.match(self.text, self.index):
                raise self.unexpected()
            elif sign in "·.-":
                self.take()
            readings = _times(readings, self.factor(depth), direction)
        return readings

    def factor(self, depth: int) -> list[Unit]:
        sign = self.peek()
        if sign == cleaning.FRACTION:
            self.take()
            return _times(self.group(depth), self.group(depth), -1)
        if sign in _PAIRS:
            return self.raised(self.group(depth))
        if sign != "unit":
            raise self.unexpected()
        match = self.take()
        if match["one"]:
            if self.peek() in ("unit", *_PAIRS, "·", ".", "-"):
                raise NotationError("character", match.start("one"), text="1")
            return [NO_UNIT]
        self.factors += 1
        if self.factors > _MAX_FACTORS:
            raise NotationError("unknown_unit", 0, name=self.text[:30] + "…")
        return self.word(match["word"], self.exponent(), match.start("word"))

    def word(self, word: str, exponent: int | Fraction, at: int) -> list[Unit]:
        if self.by_dimension and (units := units_by_dimension(word)):
            return [NO_UNIT.times(unit, exponent) for unit in [*units, *units_called(word)]]
        if word == "c" and "eV" not in self.text:  # the speed of light, as in MeV/c²
            raise NotationError("unknown_unit", at, name="c", suggestion="C")
        if word[0] == "'":  # an angle, unless the dimension says otherwise
            return [NO_UNIT.times(units_by_dimension(word)[0], exponent)]
        readings = _word_readings(word, exponent, at)
        if readings[0].has("dec") and not _DECIBELS.search(self.text):  # a decade of frequencies
            raise NotationError("unknown_unit", at, name=word)
        return readings

    def raised(self, readings: list[Unit]) -> list[Unit]:
        readings = _times([NO_UNIT], readings, self.exponent())
        if any(abs(float(power)) > _MAX_EXPONENT for _, power in readings[0].parts):
            raise NotationError("huge_number")
        return readings

    def group(self, depth: int) -> list[Unit]:
        if self.peek() not in _PAIRS:
            raise self.unexpected()
        opener = self.take()
        readings = self.product(depth + 1)
        if self.peek() != _PAIRS[opener["sign"]]:
            raise NotationError("unclosed", opener.start("sign"), text=opener["sign"])
        self.take()
        return readings

    def exponent(self) -> int | Fraction:
        match = _EXPONENT.match(self.text, self.index)
        if match is None:
            return 1
        self.index = match.end()
        written = match["inner"] or match["bare"] or match["glued"]
        written = written or f"{match['minus']}{match['above']}/{match['below']}"
        above, _, below = re.sub(r"\s", "", written).replace(",", ".").partition("/")
        exponent = Fraction(above) / int(below or 1)
        if abs(exponent) > _MAX_EXPONENT:
            raise NotationError("huge_number")
        return int(exponent) if exponent.denominator == 1 else exponent
