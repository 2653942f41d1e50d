"""The axes of a plot: their range, and where they are graduated."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from grader.checking.analysis.axes import tick_step

MARGIN = 0.05
MOST_DECADES_NAMED = 8
_LARGEST = 1e300


@dataclass(frozen=True, slots=True)
class Scale:
    """An axis from `low` to `high`. On a logarithmic one, those are logarithms."""

    low: float
    high: float
    is_log: bool

    @classmethod
    def around(cls, values: Iterable[float], is_log: bool) -> "Scale":
        """Return an axis that holds these values, with a margin. Gaps are left out."""
        places = [place for value in values if not math.isnan(place := _place(value, is_log))]
        low, high = min(places, default=0.0), max(places, default=0.0)
        is_flat = high - low <= 1e-9 * max(abs(low), abs(high), 1e-200)
        margin = MARGIN * (high - low)
        if is_flat:
            margin = 0.5 if is_log else MARGIN * (abs(high) if abs(high) > 1e-200 else 1)
        return cls(low - margin, high + margin, is_log)

    def share(self, value: float) -> float:
        """Return how far along the axis a value lies, from 0 to 1, or nan for a gap."""
        return (_place(value, self.is_log) - self.low) / (self.high - self.low)

    def named(self, most: int, *, whole: bool = False) -> list[float]:
        """Return the round values to write along the axis, in about `most` steps or fewer."""
        if not self.is_log:
            return _evenly(self.low, self.high, most, whole)
        decades = self._decades()
        if self.high - self.low > math.log10(50):
            stride = math.ceil(len(decades) / MOST_DECADES_NAMED)
            return self._within(10.0**power for power in decades if power % stride == 0)
        found = self._within(n * 10.0**power for power in decades for n in (1, 2, 5))
        return found if len(found) > 1 else _evenly(10**self.low, 10**self.high, most, whole)

    def unnamed(self) -> list[float]:
        """Return the lesser graduations of a logarithmic axis, if there is room for them."""
        if not self.is_log or self.high - self.low > MOST_DECADES_NAMED:
            return []
        return self._within(n * 10.0**power for power in self._decades() for n in range(1, 10))

    def _decades(self) -> range:
        return range(max(-300, math.floor(self.low)), min(300, math.ceil(self.high)) + 1)

    def _within(self, values: Iterable[float]) -> list[float]:
        return [value for value in values if 0 <= self.share(value) <= 1]


def _place(value: float, is_log: bool) -> float:
    if not abs(value) < _LARGEST or (is_log and value <= 0):
        return math.nan
    return math.log10(value) if is_log else value


def _evenly(low: float, high: float, most: int, whole: bool) -> list[float]:
    step = tick_step((high - low) * 10 / most)
    step = max(step, 1) if whole else step
    counts = range(math.ceil(low / step), math.floor(high / step) + 1)
    return [float(f"{count * step:.12g}") for count in counts]
