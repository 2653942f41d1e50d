"""Physical dimensions, as exact exponents of the seven base quantities."""

from fractions import Fraction
from functools import lru_cache

BASE_UNITS = ("kg", "m", "s", "A", "K", "mol", "cd")

Exponent = int | Fraction


class Dimension(tuple[Exponent, ...]):
    """The exponents of `BASE_UNITS`. A tuple, so that comparing and hashing cost little."""

    __slots__ = ()

    def __mul__(self, other: "Dimension") -> "Dimension":  # type: ignore[override]
        return other if self is DIMENSIONLESS else combined(self, other, 1)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return combined(self, other, -1)

    def __pow__(self, exponent: Exponent) -> "Dimension":
        return combined(DIMENSIONLESS, self, exponent)


@lru_cache(maxsize=8192)
def combined(first: Dimension, second: Dimension, times: Exponent) -> Dimension:
    """Return first · second^times."""
    sums = [a + b * times for a, b in zip(first, second, strict=True)]
    return Dimension(int(total) if total.denominator == 1 else total for total in sums)


DIMENSIONLESS = Dimension((0, 0, 0, 0, 0, 0, 0))
TIME = Dimension((0, 0, 1, 0, 0, 0, 0))
TEMPERATURE = Dimension((0, 0, 0, 0, 1, 0, 0))
