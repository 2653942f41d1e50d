"""Which values count as a reference number. All arithmetic is exact, and bounds are included."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from grader.checking import fields
from grader.checking.fields import QuestionError
from grader.notation.dimension import TEMPERATURE
from grader.notation.numerals import leading_power
from grader.notation.quantity import Quantity, read_quantity
from grader.notation.unit_table import TURN
from grader.notation.units import Unit

ZERO_CELSIUS = Fraction("273.15")
_DEFAULT = Fraction(2, 100)
_LEAST_KELVINS = Fraction(1, 2)
_TIMES = re.compile(r"\s*[x×*]\s*(.+)")


@dataclass(frozen=True, slots=True)
class Rules:
    """At most one of `share`, `margin` and `times` is set. `figures` is a range."""

    absolute_temperature: bool
    figures: tuple[int, int] | None = None
    share: Fraction | None = None
    margin: Fraction | None = None
    times: Fraction | None = None


def read_rules(question: Mapping[str, Any], reference: Quantity) -> Rules:
    scale = fields.one_of(question.get("temperature"), "temperature", ("absolute", "difference"))
    absolute = scale == "absolute" and reference.unit.dimension == TEMPERATURE
    figures = _figures(question.get("figures"))
    if question.get("tolerance") is None:
        return Rules(absolute, figures)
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
    unit = size.unit if size.unit.parts or reference.unit.text == "%" else reference.unit
    if unit.dimension != reference.unit.dimension:
        raise QuestionError("tolerance", "must be a percentage, or have the reference's dimension.")
    return Rules(absolute, figures, margin=size.value * unit.factor)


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
    """The values accepted for one reference. `centre`, `low` and `high` are in SI units."""

    def __init__(self, reference: Quantity, rules: Rules) -> None:
        self.unit = reference.unit
        self.rules = rules
        self.centre = centre = self.to_si(reference.value, reference.unit)
        if rules.times is not None:
            self.low, self.high = sorted((centre / rules.times, centre * rules.times))
            return
        margin = rules.margin
        if margin is None:
            share = _DEFAULT if rules.share is None else rules.share
            margin = abs(centre) * share
            if rules.absolute_temperature:
                margin = min(margin, max(abs(centre - ZERO_CELSIUS) * share, _LEAST_KELVINS))
        self.low, self.high = centre - margin, centre + margin

    def comparable(self, unit: Unit) -> bool:
        mine = self.unit
        clash = (mine.hertz and unit.radians) or (mine.radians and unit.hertz)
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
        offset = unit.offset if self.rules.absolute_temperature else 0
        return (self.centre - offset) / self.factor(unit)

    def accepts(self, value: Fraction, unit: Unit, figures: tuple[int, int] | None = None) -> bool:
        """`figures` are those that `value` was typed with, if rounding may excuse it."""
        if self.low <= self.to_si(value, unit) <= self.high:
            return True
        rules = self.rules
        counts: set[int] = set()
        if figures is None:
            return False
        if rules.figures:
            counts.update(range(rules.figures[0], rules.figures[1] + 1))
        if not rules.absolute_temperature and rules.share is rules.margin is rules.times is None:
            counts.update(range(max(2, figures[0]), min(figures[1], 4) + 1))
        return any(self.rounds_to(value, unit, count) for count in counts)

    def rounds_to(self, value: Fraction, unit: Unit, count: int) -> bool:
        """Whether `value` is the reference rounded to `count` figures. Ties go either way."""
        exact = self.in_unit(unit)
        if not exact:
            return False
        last_place = Fraction(10) ** (leading_power(exact) - count + 1)
        return 2 * abs(value - exact) <= last_place and (value / last_place).denominator == 1
