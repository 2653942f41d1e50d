"""Numbers that are more than a numeral and a unit: `1100 ± 100 W`, `9.81(2) m/s²`, `2e^-2`.

The text is cut into plain quantities, which the caller's function reads.
"""

import re
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import TYPE_CHECKING

from grader.notation.cleaning import Source
from grader.notation.errors import NotationError
from grader.notation.numerals import leading_power
from grader.notation.tree import Negation, Node, Number
from grader.records import record

if TYPE_CHECKING:
    from grader.notation.quantity import Quantity

Reader = Callable[[Source], "Quantity"]

_NUMERAL = r"\d+(?: \d{3})*(?:[.,]\d+(?: \d+)*)?"
_POWER = r"(?:[eE][+-]?\d+|\s*[*·xX. ]\s*10\s*(?:\^|\*\*)\s*(?:[({]\s*[+-]?\d+\s*[)}]|[+-]?\d+))"
_SIGN = re.compile(r"±|\+ ?/ ?-|\+-|\+ - ")
_DECIMAL_COMMA = re.compile(r"(?<![\d.,])(?:0,\d|\d+,(?:\d{1,2}|\d{4,})(?!\d))")
_DOUBTFUL_COMMA = re.compile(r"(?<![\d.,])([1-9]\d{0,2}),(?=\d{3}(?!\d|[.,]\d))")
_INSIDE = r"[^()\[\]]+?"
_BRACKETED = re.compile(rf"[(\[](?P<value>{_INSIDE})(?:{_SIGN.pattern})(?P<spread>{_INSIDE})[)\]]")
_ASIDE = re.compile(rf"(?P<value>{_INSIDE})\(\s*(?:{_SIGN.pattern})(?P<spread>{_INSIDE})\)")
_CONCISE = re.compile(rf"(?P<value>[-+]?{_NUMERAL}) ?\((?P<digits>\d{{1,20}}(?:[.,]\d{{1,20}})?)\)")
_LEADING = re.compile(rf"(?P<numeral>[-+]?{_NUMERAL})(?P<power>{_POWER})?(?P<unit>.*)")
_RAISED_E = re.compile(
    rf"[-+]?{_NUMERAL}(?P<e> ?[eE] ?\^ ?(?:[({{](?P<inner>[+-]?\d+)[)}}]|(?P<bare>[+-]?\d+)))"
    r"(?![\d.,^!]|\s*[/*+-]\s*[\d(])"
)


@record
class Uncertainty:
    """The half-width that follows a value.

    `size` is in the value's unit. `typed` keeps its own digits and unit, which is the per cent if
    it is `relative`.
    """

    size: Fraction
    typed: "Quantity"
    relative: bool = False


def last_place(quantity: "Quantity") -> Fraction | None:
    """Return what the last digit typed is worth, in the quantity's unit: 0.01 for `9.81 m`.

    It is None for zero, and for anything that is not one numeral.
    """
    if quantity.figures is None or not quantity.value:
        return None
    return Fraction(10) ** (leading_power(quantity.value) - quantity.figures[1] + 1)


def with_uncertainty(value: "Quantity", spread: "Quantity") -> "Quantity":
    """Return `value` ± `spread`. Raises NotationError if that cannot be an uncertainty of it."""
    relative = spread.unit.text == "%" != value.unit.text
    if relative:
        size = abs(value.value) * spread.value * spread.unit.factor
    else:
        size = spread.value * spread.unit.factor / value.unit.factor
    comparable = relative or spread.unit.dimension == value.unit.dimension
    if not comparable or size < 0 or value.uncertainty or spread.uncertainty:
        raise NotationError("uncertainty")
    return replace(value, uncertainty=Uncertainty(size, spread, relative))


def measured(source: Source, read: Reader, handwritten: bool) -> "Quantity":
    """Read a quantity, with its uncertainty if it has one. An author's `2e^-2` has Euler's e."""
    text = source.text
    signs = list(_SIGN.finditer(text))
    if not signs:
        if concise := _CONCISE.match(text):
            return _concise(source, concise, read)
        if handwritten and (raised := _RAISED_E.match(text)):
            return _raised_e(source, raised, read)
        return read(source)
    if len(signs) > 1 or not signs[0].start():
        raise NotationError("uncertainty", source.origin(signs[-1].start()))
    if _DECIMAL_COMMA.search(text):  # Beside 0,107, even an English 9,377 has decimals.
        text = _DOUBTFUL_COMMA.sub(r"\1.", text)
        source = Source(text, source.origins)
    if bracketed := _BRACKETED.match(text) or _ASIDE.match(text):
        value, spread = (source.part(*bracketed.span(name)) for name in ("value", "spread"))
        return _pair(value, spread, _rest(source, bracketed.end()), read)
    return _unbracketed(source.part(0, signs[0].start()), source.part(signs[0].end()), read)


def _rest(source: Source, start: int) -> Source:
    """Return the end of a text, with its leading space: `(1 ± 2) 10^3` is no `2 10^3`."""
    return Source(source.text[start:], source.origins[start:])


def _joined(first: Source, second: Source) -> Source:
    origins = [*first.origins[: len(first.text)], *second.origins]
    return Source(first.text + second.text, origins).part(0)


def _pair(value: Source, spread: Source, shared: Source, read: Reader) -> "Quantity":
    """Read `(value ± spread) shared`, where `shared` is a power of ten, a unit, both or nothing."""
    if not (value.text and spread.text):
        raise NotationError("uncertainty", spread.origin(0))
    if not shared.text.strip():
        return _unbracketed(value, spread, read)
    own = read(spread)
    if own.unit.parts and own.unit.text != "%":
        raise NotationError("uncertainty", shared.origin(0))
    whole = own if own.unit.parts else read(_joined(spread, shared))
    scaled = read(_joined(value, shared))
    if scaled.figures is None:  # (1 ± 2)^2 and the like
        raise NotationError("uncertainty", shared.origin(0))
    return with_uncertainty(scaled, whole)


def _unbracketed(value: Source, spread: Source, read: Reader) -> "Quantity":
    """In `9.81 ± 0.02 m/s²` the unit is that of both. A power of ten may be, or not."""
    if not (value.text and spread.text):
        raise NotationError("uncertainty", spread.origin(0))
    bare, parts = read(value), _LEADING.fullmatch(spread.text)
    if bare.unit.parts:
        width = read(spread)
        if not width.unit.parts:
            width = replace(width, unit=bare.unit, parts=((width.parts[0][0], bare.unit),))
        return with_uncertainty(bare, width)
    if parts is None:
        raise NotationError("uncertainty", spread.origin(0))
    unit = _rest(spread, parts.start("unit"))
    if unit.text.strip().startswith("%"):
        return _per_cent(value, spread, spread.text.index("%") + 1, read)
    width = read(spread)
    alone = with_uncertainty(read(_joined(value, unit)), width)
    if not parts["power"] or re.search(rf"{_POWER}$", value.text):
        return alone
    shared = with_uncertainty(read(_joined(value, _rest(spread, parts.start("power")))), width)
    # A value and its uncertainty end at one decimal place: 9.81 ± 2e-2, but 1.5 ± 0.2e-3.
    usual, other = (alone, shared) if last_place(alone) == last_place(width) else (shared, alone)
    return replace(usual, rivals=(other,))


def _per_cent(value: Source, spread: Source, end: int, read: Reader) -> "Quantity":
    """Read `9.81 ± 0.2 % m/s²`, `64 ± 2 %` and `0.64 ± 2 %`."""
    width = read(spread.part(0, end))
    relative = with_uncertainty(read(_joined(value, _rest(spread, end))), width)
    if relative.unit.parts:
        return relative
    in_per_cent = with_uncertainty(read(_joined(value, _rest(spread, end - 1))), width)
    is_share = abs(relative.value) > width.value
    usual, other = (in_per_cent, relative) if is_share else (relative, in_per_cent)
    return replace(usual, rivals=(other,))


def _concise(source: Source, match: re.Match[str], read: Reader) -> "Quantity":
    """Read `9.812(24)`, whose bracket counts in the last digits, or `9.812(0.024)`."""
    numeral, shared = source.part(0, match.end("value")), _rest(source, match.end())
    digits = Fraction(match["digits"].replace(",", "."))
    spread = source.part(*match.span("digits"))
    if match["digits"].isdigit() and _is_decimal(read(numeral).parts[0][0]):
        places = len(re.split("[.,]", numeral.text)[-1].replace(" ", ""))
        padded = str(digits).rjust(places + 1, "0")
        text = f"{padded[:-places]}.{padded[-places:]}"
        spread = Source(text, [spread.origin(0)] * (len(text) + 1))
    value = read(_joined(numeral, shared))
    if value.figures is None:
        return read(source)  # 2(3)^2 is arithmetic
    width = read(_joined(spread, shared))
    # Nobody measures 0.5 ± 9.81, so 0.5(9.81) may be a product after all.
    rivals = (read(source),) if 2 * width.value >= abs(value.value) else ()
    return replace(with_uncertainty(value, width), rivals=rivals)


def _is_decimal(node: Node) -> bool:
    """`1,200` has no decimals in English."""
    if type(node) is Negation:
        return _is_decimal(node.operand)
    return type(node) is Number and node.figures > 0


def _raised_e(source: Source, match: re.Match[str], read: Reader) -> "Quantity":
    """`2e^-2` is usually a calculator's 0.02, and now and then twice exp(−2)."""
    power = f"e{match['inner'] or match['bare']}"
    middle = Source(power, [source.origin(match.start("e"))] * (len(power) + 1))
    numeral, rest = source.part(0, match.start("e")), _rest(source, match.end())
    usual = read(_joined(_joined(numeral, middle), rest))
    return usual if "E" in match["e"] else replace(usual, rivals=(read(source),))
