"""Reads a number with its unit."""

import re
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache

from grader.language import Lang
from grader.notation import cleaning
from grader.notation.cleaning import Source, clean
from grader.notation.dimension import Dimension, Exponent
from grader.notation.errors import NotationError
from grader.notation.functions import SPELLINGS
from grader.notation.latex import number_latex, to_latex
from grader.notation.numerals import read_numeral, require_float
from grader.notation.reader import forests, only_reading
from grader.notation.tokens import PAIRS
from grader.notation.tree import ONE, Negation, Node, Number, Power, Product, Quotient, Sum
from grader.notation.uncertainty import Uncertainty, measured
from grader.notation.unit_reader import fitting_unit, unit_readings
from grader.notation.units import NO_UNIT, Unit
from grader.notation.values import as_float, exact_value
from grader.notation.vocabulary import Vocabulary
from grader.records import record

_NO_NAMES = Vocabulary((), handwritten=True)
_TEN = Number(Fraction(10))
_FUNCTIONS = "|".join(
    sorted((s for s in SPELLINGS if s not in ("min", "sec")), key=len, reverse=True)
)
# The letters that belong to the number; the first other letter starts the unit.
NUMERIC = re.compile(
    rf"(?:(?<=\d)[eE](?=[+-]?\d)|[^\w°%‰'{cleaning.FUNCTION}]|\d|π|(?:pi|Pi)(?![^\W\d])"
    rf"|[xX](?=\s*10\s*(?:\^|\*\*))|(?<=\s)[xX](?=\s+[\d(π√])|e(?=\s*(?:\^|\*\*))"
    rf"|{cleaning.FUNCTION}(?!min)[a-z]+(?:_\{{10\}})?"
    rf"|(?:{_FUNCTIONS})(?=\s*[({{]|\s*\d(?<!ch\d))|°(?=\s*\)))*"
)
_CONSTANT_LETTERS = re.compile(
    rf"(?:^|[-+*/^·({{√])\s*e(?![^\W\d])|\de\s*[)/^]|(?:{_FUNCTIONS}|min)\s*(?:[(^]|e\b|π|pi\b)"
)
_BROKEN_EXPONENT = re.compile(r"(?:^|[\d*·.])\s*e\s*[-+]?\d|[\d*·.]\s*e\s*[-+]\s*\d+(?![\d)])")
_LOST_POWER = re.compile(r"(?:[*·xX.]\s*|\d\s+|^)10(-\d{1,2})$")
# A sum of letters, or a number inside their brackets, is no unit.
_FORMULA_LIKE = re.compile(r"\+\s*[^\W\d]|[(]\d+\s*[-+]")
_PLAIN = {
    lang: re.compile(
        rf"(-?)([0-9]{{1,20}})(?:[{signs}]([0-9]{{1,20}}))?(?:[eE]([-+]?[0-9]{{1,2}}))?"
        r"(?: ?(%)| ((?:[^\W\d]|°)[^=<>:≈]{0,40}))?"
    )
    for lang, signs in (("en", "."), ("fr", ".,"))
}
_TRAILING = re.compile(r"(?:\s*[*·.]|(?<=[\d})])\s+1\s*/|\s*/)\s*$")
_TIMED = re.compile(r"(\d+(?:[.,]\d+)?)\s*(?:([^\W\d_]+|°|''|')\s*(?:(?:et|and)\s+)?|$)")
_SEXAGESIMAL = {"h": "min", "min": "s"}
_MARKS = {
    Dimension((0, 1, 0, 0, 0, 0, 0)): {"'": "ft", "''": "in"},
    Dimension((0, 0, 1, 0, 0, 0, 0)): {"'": "min", "''": "s"},
}
_MAY_BE_COMPLEX = re.compile(r"[∠∡]|\\angle|(?<![^\W\d])[ij](?![a-zA-Z])")
_MIXED = re.compile(r"(-?)(\d{1,9}) +(\d{1,3})/([1-9]\d{0,2})")
_STACKED = re.compile(rf"(-?\d+)\s*{cleaning.FRACTION}\s*(?:\{{(\d+)\}}\{{(\d+)\}}|(\d)(\d))")


@record
class Quantity:
    """`value` is in `unit`. `figures` is the range of significant figures that the numeral may
    have, and is None for anything that is not one numeral. `rivals` are less usual readings.
    """

    value: Fraction
    unit: Unit
    figures: tuple[int, int] | None
    parts: tuple[tuple[Node, Unit], ...]
    uncertainty: "Uncertainty | None" = None
    rivals: tuple["Quantity", ...] = ()
    remarks: tuple[str, ...] = ()  # what else the answer held

    @property
    def si(self) -> float:
        return float(self.value * self.unit.factor + self.unit.offset)

    def latex(self, lang: Lang = "en") -> str:
        shown = r"\ ".join([_latex(node, unit, lang) for node, unit in self.parts])
        return rf"{shown}\;\pm\;{self.uncertainty.typed.latex(lang)}" if self.uncertainty else shown


def _latex(node: Node, unit: Unit, lang: Lang) -> str:
    number = number_latex(node, lang) if type(node) is Number else to_latex(node, lang)
    if not unit.parts:
        return number
    number = rf"\left({number}\right)" if type(node) is Sum else number
    return rf"{number}\,{_unit_latex(unit.parts, lang)}"


@lru_cache(maxsize=1024)
def _unit_latex(parts: tuple[tuple[str, Exponent], ...], lang: Lang) -> str:
    return Unit(parts=parts).in_language(lang).latex


def read_quantity(text: str, lang: Lang = "en") -> Quantity:
    """Read an author's quantity: letters that spell two units are the likelier one."""
    return plain_quantity(text, lang, None) or quantity_of(clean(text), lang, None)


def rough_quantity(text: str) -> tuple[float, Unit]:
    """Read an author's quantity as a float in its unit, which is quicker than a fraction."""
    match = _PLAIN["en"].fullmatch(text)
    if match and (unit := _plain_unit(match[5] or match[6] or "", None)):
        return float(text.partition(" ")[0].rstrip("%")) + 0, unit
    exact = read_quantity(text)
    return as_float(exact.value), exact.unit


def plain_quantity(text: str, lang: Lang, dimension: Dimension | None) -> Quantity | None:
    """Read the commonest form, `-2.5e-3 K/W`, at a tenth of the cost. Return None for any other."""
    match = _PLAIN[lang].fullmatch(text)
    if match is None:
        return None
    sign, whole, decimals, exponent, percent, letters = match.groups("")
    unit = _plain_unit(percent or letters, dimension)
    if unit is None:
        return None
    mantissa, shift = int(whole + decimals), int(exponent or 0) - len(decimals)
    size = Fraction(mantissa * 10**shift) if shift >= 0 else Fraction(mantissa, 10**-shift)
    numeral = Number(size, len(str(mantissa)) if decimals or exponent else 0)
    node = Negation(numeral) if sign else numeral
    figures = (numeral.figures, numeral.figures) if numeral.figures else _figures(numeral)
    return Quantity(-size if sign else size, unit, figures, ((node, unit),))


@lru_cache(maxsize=1024)
def _plain_unit(text: str, dimension: Dimension | None) -> Unit | None:
    """Return the unit that `text` is after any numeral, if the full reader finds it is one."""
    try:
        read = quantity_of(clean(f"1 {text}"), "en", dimension)
    except NotationError:
        return None
    if read.uncertainty:
        return None
    return (
        read.unit if read.parts == ((ONE, read.unit),) and 1e-99 < read.unit.size < 1e99 else None
    )


def is_complex(text: str) -> bool:
    """Whether an author's quantity is complex. The j of `2 j` or `3 mm/j` is a day."""
    if not _MAY_BE_COMPLEX.search(text):
        return False
    try:
        read_quantity(text)
    except NotationError:
        return True
    return bool(re.search(r"[\d)]\*?j\s+\S|\d\s*[-+]\s*\d\S*\s?j\b", text))  # 2j V, 1 + 2j


def is_unit(text: str) -> bool:
    try:
        return bool(unit_readings(text))
    except NotationError:
        return False


def is_one_measure(text: str) -> bool:
    """Whether the "and" of `2 h et 30 min` adds. That of `2.44 s and 2440 ms` does not."""
    several = _several_units(text, "fr", None)
    if several is None:
        return False
    rest = exact_value(several.parts[-1][0], {}) * several.parts[-1][1].factor
    whole = exact_value(several.parts[-2][0], {}).denominator == 1
    return whole and rest < several.parts[-2][1].factor


def quantity_of(source: Source, lang: Lang, dimension: Dimension | None) -> Quantity:
    """Read cleaned text. `dimension` settles letters that spell two units."""
    return measured(source, lambda part: _single(part, lang, dimension), dimension is not None)


def _single(source: Source, lang: Lang, dimension: Dimension | None) -> Quantity:
    try:
        return _quantity(source, lang, dimension, _unit_start(source.text))
    except NotationError as error:
        # Letters that begin no unit may belong to the number, as in 9^(e + ln(1.5)) m.
        for split in _ends_of_a_constant(source.text):
            with suppress(NotationError):
                return _quantity(source, lang, dimension, split)
        raise error


def _ends_of_a_constant(text: str) -> list[int]:
    """Return where a number may end that holds Euler's e or a function, the furthest first."""
    if not _CONSTANT_LETTERS.search(text) or _BROKEN_EXPONENT.search(text):
        return []
    spaces = [gap.start() for gap in re.finditer(r"(?<=[\w)}]) +(?=[^\W\d]|[°%])", text)]
    return [len(text), *reversed(spaces[-4:])]


def _quantity(source: Source, lang: Lang, dimension: Dimension | None, split: int) -> Quantity:
    if several := _several_units(source.text, lang, dimension):
        return several
    if split == 0:
        if source.text[:1] in "({" and source.text[-1:] in ")}" and len(source.text) > 2:
            return quantity_of(source.part(1, -1), lang, dimension)
        raise NotationError("number_wanted")
    if split < len(source.text) and _FORMULA_LIKE.search(source.text, max(0, split - 2)):
        raise NotationError("number_wanted")
    node = _number(source.part(0, split), lang)
    unit = unit_of(source.part(split), dimension)
    try:
        value = exact_value(node, {})
    except OverflowError:
        raise NotationError("huge_number") from None
    except (ValueError, ZeroDivisionError):
        raise NotationError("undefined") from None
    require_float(value)
    require_float(value * unit.factor)
    return Quantity(value, unit, _figures(node), ((node, unit),))


def _unit_start(text: str) -> int:
    match = NUMERIC.match(text)
    split = match.end() if match else 0
    if split == len(text):
        return split
    # The unit may have begun earlier, with a bracket, a fraction or a slash.
    depth = 0
    for index in range(split - 1, -1, -1):
        depth += (text[index] in ")]}") - (text[index] in PAIRS)
        if depth < 0:
            split, depth = index, 0
    head = text[:split].rstrip(" \t").removesuffix("{1}")
    if head.endswith(cleaning.FRACTION):
        split = len(head) - 1
    trailing = _TRAILING.search(text, max(0, split - 12), split)
    return trailing.start() if trailing else split


def _number(source: Source, lang: Lang) -> Node:
    if source.text[:1].isdigit():
        numeral, end = read_numeral(source.text, 0, lang)
        if end == len(source.text):
            return numeral
    if (mixed := _MIXED.fullmatch(source.text)) and int(mixed[3]) < int(mixed[4]):
        whole, above, below = (Number(Fraction(digits)) for digits in mixed.groups()[1:])
        total = Sum((whole, Quotient(above, below)))
        return Negation(total) if mixed[1] else total
    if stacked := _STACKED.fullmatch(source.text):
        times, over, under = filter(None, stacked.groups())
        if int(over) < int(under):
            first, second = f"{times} {over}/{under}", f"{times}×{over}/{under}"
            raise NotationError("two_values", first=first, second=second)
    if lost := _LOST_POWER.search(source.text):
        raise NotationError("two_values", first=f"10^{lost[1]}", second=f"10 − {lost[1][1:]}")
    return only_reading(next(forests(source, _NO_NAMES, lang)))


def unit_of(source: Source, dimension: Dimension | None) -> Unit:
    if source.text[:1] in ("*", "·", "."):
        source = source.part(1)
    if not source.text:
        return NO_UNIT
    try:
        if dimension is None:
            return unit_readings(source.text)[0]
        return fitting_unit(source.text, dimension)
    except NotationError as error:
        if error.position is not None:
            error.position = source.origin(error.position)
        raise


def _figures(node: Node) -> tuple[int, int] | None:
    if type(node) is Negation:
        node = node.operand
    if type(node) is Product and len(node.factors) == 2:
        mantissa, power = node.factors
        if type(power) is Power and power.base == _TEN:
            node = mantissa
    if type(node) is not Number:
        return None
    if node.figures:
        return node.figures, node.figures
    digits = str(node.value)
    return len(digits.rstrip("0")) or 1, len(digits)


def _several_units(text: str, lang: Lang, dimension: Dimension | None) -> Quantity | None:
    """Read `2 h 30 min`, `2h30` and `5 ft 3 in`: ever smaller units of one dimension."""
    parts: list[tuple[Number, Unit]] = []
    index = int(text.startswith("-"))
    words: list[re.Match[str]] = []
    while index < len(text) and (match := _TIMED.match(text, index)):
        words.append(match)
        index = match.end()
    if index < len(text) or not 2 <= len(words) <= 4:
        return None
    for match in words:
        before = parts[-1][1] if parts else None
        word = (_MARKS.get(dimension, {}) if dimension else {}).get(match[2], match[2])
        if word is None and before and len(match[1]) == 2:
            word = _SEXAGESIMAL.get(before.text)
        try:
            unit = unit_readings(word)[0] if word else None
        except NotationError:
            return None
        if unit is None or unit.offset:
            return None
        if before and (unit.dimension != before.dimension or unit.factor >= before.factor):
            return None
        parts.append((read_numeral(match[1], 0, lang)[0], unit))
    largest = parts[0][1]
    total = sum((number.value * unit.factor for number, unit in parts), Fraction(0))
    require_float(total)
    shown: list[tuple[Node, Unit]] = list(parts)
    if text.startswith("-"):
        total, shown[0] = -total, (Negation(parts[0][0]), largest)
    return Quantity(total / largest.factor, largest, None, tuple(shown))
