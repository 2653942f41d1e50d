"""Which values count as a reference number. Bounds are included, and compared exactly."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Generic, TypeVar

from grader.checking import fields
from grader.checking.fields import QuestionError
from grader.notation.dimension import TEMPERATURE
from grader.notation.numerals import leading_power
from grader.notation.quantity import Quantity, read_quantity, rough_quantity
from grader.notation.unit_table import TURN
from grader.notation.units import Unit
from grader.notation.values import as_float
from grader.records import record

ZERO_CELSIUS = Fraction("273.15")
_DEFAULT = Fraction(2, 100)
LOG_MARGIN, LEVEL_MARGIN = Fraction(1, 20), Fraction(1, 2)  # for a pH or the like; for decibels
_LEAST_KELVINS = Fraction(1, 2)
Real = TypeVar("Real", float, Fraction)
_TIMES = re.compile(r"\s*[x×*]\s*(.+)")


@record
class _Widths(Generic[Real]):
    """What the limits are computed from, all as floats or all as exact fractions."""

    share: Real
    least_kelvins: Real
    times: Real | None
    margin: Real | None
    zero_celsius: Real | None
    signed: bool

    def limits(self, centre: Real) -> tuple[Real, Real]:
        """Return the least and the greatest value accepted."""
        times, margin, share, zero = self.times, self.margin, self.share, self.zero_celsius
        if times is not None:
            ends = centre / times, centre * times
            return min(ends), max(ends)
        if margin is None:
            margin = abs(centre) * share
            if zero is not None:
                margin = min(margin, max(abs(centre - zero) * share, self.least_kelvins))
        elif self.signed and 0 < abs(centre) < margin:
            ends = centre * 0, centre + margin * (1 if centre > 0 else -1)
            return min(ends), max(ends)
        return centre - margin, centre + margin


@dataclass(slots=True)
class Rules:
    """At most one of `share`, `margin` and `times` is set. `figures` is a range.

    A `signed` value must have the sign of the reference. A phase has a `period`.
    """

    absolute_temperature: bool
    figures: tuple[int, int] | None = None
    share: Fraction | None = None
    margin: Fraction | None = None
    times: Fraction | None = None
    signed: bool = False
    period: Fraction | None = None
    exact: _Widths[Fraction] = field(init=False)
    rough: _Widths[float] = field(init=False)

    def __post_init__(self) -> None:
        share = _DEFAULT if self.share is None else self.share
        zero = ZERO_CELSIUS if self.absolute_temperature else None
        optional = self.times, self.margin, zero
        self.exact = _Widths(share, _LEAST_KELVINS, *optional, self.signed)
        times, margin, kelvins = (None if width is None else as_float(width) for width in optional)
        least = as_float(_LEAST_KELVINS)
        self.rough = _Widths(as_float(share), least, times, margin, kelvins, self.signed)

    @property
    def by_default(self) -> bool:
        """Whether the tolerance is the default one, which also takes a rounded reference."""
        return not self.absolute_temperature and self.share is self.margin is self.times is None

    def may_excuse_rounding(self, value: Fraction, figures: tuple[int, int] | None) -> bool:
        """Whether, for some reference, only the figures typed would get this value accepted.

        `1.0` passes for 1.04, and `1` does not. With three figures, or from 2.6 up, a rounded
        reference is within the default share anyway.
        """
        if not (self.by_default and value and figures and figures[0] <= 2 <= figures[1]):
            return False
        two_figures = abs(value) / Fraction(10) ** (leading_power(value) - 1)
        half = Fraction(1, 2)
        return two_figures.denominator == 1 and half > _DEFAULT * (two_figures - half)


def read_rules(question: Mapping[str, Any], reference: Unit) -> Rules:
    scale = fields.one_of(question.get("temperature"), "temperature", ("absolute", "difference"))
    absolute = scale == "absolute" and reference.dimension == TEMPERATURE
    figures = _figures(question.get("figures"))
    is_log = fields.one_of(question.get("scale"), "scale", ("linear", "log")) == "log"
    step = LEVEL_MARGIN if reference.has("dB") else LOG_MARGIN if is_log else None
    if question.get("tolerance") is None:
        margin = step * reference.factor if step else None
        return Rules(absolute, figures, margin=margin, signed=bool(step))
    written = fields.text(question["tolerance"], "tolerance")
    times = _TIMES.fullmatch(written)
    size = fields.read(read_quantity, times[1] if times else written, "tolerance")
    if times:
        if size.unit.parts or size.value < 1:
            raise QuestionError("tolerance", 'an order of magnitude is written like "x3".')
        return Rules(absolute, figures, times=size.value)
    if size.value < 0:
        raise QuestionError("tolerance", "cannot be negative.")
    if size.unit.text == "%":
        return Rules(absolute, figures, share=size.value / 100)
    # A bare number is in the reference's unit, except beside a percentage.
    unit = size.unit if size.unit.parts or reference.text == "%" else reference
    if unit.dimension != reference.dimension:
        raise QuestionError("tolerance", "must be a percentage, or have the reference's dimension.")
    return Rules(absolute, figures, margin=size.value * unit.factor, signed=bool(step))


def _figures(value: object) -> tuple[int, int] | None:
    if value is None:
        return None
    ends: list[Any] = list(value) if isinstance(value, list | tuple) else [value, value]
    if (
        len(ends) != 2
        or any(type(end) is not int for end in ends)
        or not 1 <= ends[0] <= ends[1] <= 30
    ):
        raise QuestionError("figures", "must be a count from 1 to 30, or a range like [2, 3].")
    return ends[0], ends[1]


class Band:
    """The values accepted for one reference. Floats settle all but the values next to a bound.

    `rough` is the least value, the reference and the greatest value, in SI units.
    """

    __slots__ = ("_reference", "rough", "rules", "unit", "written")

    def __init__(self, written: object, field: str, rules: Rules) -> None:
        """Raises QuestionError, for that field, if the reference cannot be read."""
        size, self.unit = fields.read(rough_quantity, written, field)
        self.written, self.rules = str(written), rules
        self._reference: Quantity | None = None
        centre = size * self.unit.size + (self.unit.zero if rules.absolute_temperature else 0)
        low, high = rules.rough.limits(centre)
        self.rough = low, centre, high

    def under(self, rules: Rules) -> "Band":
        return type(self)(self.written, "expected", rules)

    @property
    def reference(self) -> Quantity:
        self._reference = self._reference or read_quantity(self.written)
        return self._reference

    @property
    def centre(self) -> Fraction:
        """The reference in SI units."""
        return self.to_si(self.reference.value, self.unit)

    def roughly_si(self, value: Fraction, unit: Unit) -> float:
        size = unit.size if unit.turns == self.unit.turns else as_float(self.factor(unit))
        return as_float(value) * size + (unit.zero if self.rules.absolute_temperature else 0)

    def comparable(self, unit: Unit) -> bool:
        mine = self.unit
        if unit is mine and not (mine.radians or mine.hertz):
            return True
        clash = (mine.hertz and unit.radians) or (mine.radians and unit.hertz)
        if not any(mine.dimension):  # a level, a solid angle and an angle are three things
            solid = (mine.has("sr") and unit.radians) or (mine.radians and unit.has("sr"))
            clash = solid or mine.has("dB") != unit.has("dB")
        return unit.dimension == mine.dimension and not clash

    def factor(self, unit: Unit) -> Fraction:
        """A turn is 2π beside radians, but counts for one beside Hz or s⁻¹."""
        mine = self.unit
        if unit.turns == mine.turns or unit.radians or mine.radians or not any(unit.dimension):
            return unit.factor
        return unit.factor * Fraction(TURN ** (mine.turns - unit.turns))

    def to_si(self, value: Fraction, unit: Unit) -> Fraction:
        scaled = value * self.factor(unit)
        return scaled + unit.offset if self.rules.absolute_temperature else scaled

    def in_unit(self, unit: Unit) -> Fraction:
        """Return the reference as it would be written in `unit`."""
        if unit is self.unit:
            return self.reference.value
        offset = unit.offset if self.rules.absolute_temperature else 0
        return (self.centre - offset) / self.factor(unit)

    def accepts(self, value: Fraction, unit: Unit, figures: tuple[int, int] | None = None) -> bool:
        """`figures` are those that `value` was typed with, if rounding may excuse it."""
        (low, centre, high), typed = self.rough, self.roughly_si(value, unit)
        doubt = 1e-12 * (abs(low) + abs(high) + unit.zero + self.unit.zero) + 1e-290
        if low + doubt < typed < high - doubt:
            return True
        if not (typed < low - doubt or typed > high + doubt):
            least, greatest = self.rules.exact.limits(self.centre)
            if least <= self.to_si(value, unit) <= greatest:
                return True
        if abs(typed - centre) > 0.51 * (abs(centre) + unit.zero) + doubt:
            return False  # further than any rounding
        rules = self.rules
        counts: set[int] = set()
        if figures is None:
            return False
        if rules.figures:
            counts.update(range(rules.figures[0], rules.figures[1] + 1))
        if rules.by_default:
            counts.update(range(max(2, figures[0]), min(figures[1], 4) + 1))
        return any(self.rounds_to(value, unit, count) for count in counts)

    def rounds_to(self, value: Fraction, unit: Unit, count: int) -> bool:
        """Whether `value` is the reference rounded to `count` figures. Ties go either way."""
        exact = self.in_unit(unit)
        if not exact:
            return False
        last_place = Fraction(10) ** (leading_power(exact) - count + 1)
        return 2 * abs(value - exact) <= last_place and (value / last_place).denominator == 1
