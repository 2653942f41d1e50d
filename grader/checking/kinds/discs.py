"""The tolerance on a vector or a complex number: all that lies within a distance of it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from grader.checking.fields import QuestionError
from grader.checking.kinds.ratios import rounded_ratio
from grader.checking.kinds.tolerance import Rules
from grader.notation.values import as_float

Point = tuple[Fraction, ...]
_FACTORS = (2, 3, 4, math.pi, 2 * math.pi, 4 * math.pi, 60, 3600)


def _square(point: Point) -> Fraction:
    return sum((size * size for size in point), Fraction(0))


@dataclass(frozen=True, slots=True)
class Disc:
    """It holds the square of its radius, so that a point on the bound is compared exactly."""

    centre: Point
    square: Fraction

    @classmethod
    def around(cls, centre: Point, rules: Rules) -> "Disc":
        if rules.times is not None:
            raise QuestionError(
                "tolerance", "must be a percentage, or have the reference's dimension."
            )
        if rules.margin is not None:
            return cls(centre, rules.margin**2)
        return cls(centre, rules.exact.share**2 * _square(centre))

    @property
    def radius(self) -> float:
        return math.sqrt(as_float(self.square))

    def __contains__(self, point: Point) -> bool:
        return _square(tuple(a - b for a, b in zip(point, self.centre, strict=True))) <= self.square

    def slips(self, point: Point) -> Iterator[str]:
        """Yield the slips that explain a point outside, the first to report first."""
        if not (any(point) and any(self.centre)):
            return

        def fits(factor: Fraction | float) -> bool:
            return tuple(size * Fraction(factor) for size in point) in self

        if fits(-1):
            yield "sign"
        above, below = (_square(self.centre) / _square(point)).as_integer_ratio()
        decades = round((math.log10(above) - math.log10(below)) / 2)
        if decades and fits(Fraction(10) ** decades):
            yield "power_of_ten"
        if any(fits(factor) or fits(1 / factor) for factor in _FACTORS):
            yield "factor"


def ratio_key(point: Point, reference: Point) -> str:
    """Return what is equal for one slip on any variant: the ratio of each component."""
    pairs = zip(point, reference, strict=True)
    return " ".join(
        str(rounded_ratio(as_float(given / right))) if right else f"={as_float(given):.3g}"
        for given, right in pairs
    )
