"""The axes of a sketch, chosen so that they say little of the curve that belongs on them."""

import math
import zlib
from collections.abc import Sequence

Range = tuple[float, float]

MOST_STEPS = 10
_MARGINS = (0.18, 0.4)
"""The least and the most room above a curve, and below it, as a share of its height."""


def tick_step(span: float) -> float:
    """Return 1, 2 or 5 times a power of ten: the least that cuts `span` in ten steps or fewer."""
    power = 10.0 ** math.floor(math.log10(span / MOST_STEPS))
    return next(n * power for n in (1, 2, 5, 10) if n * power * MOST_STEPS >= span * (1 - 1e-9))


def ticks(low: float, high: float) -> list[float]:
    step = tick_step(high - low)
    counts = range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)
    return [float(f"{count * step:.12g}") for count in counts]


def rounded_out(low: float, high: float, step: float) -> Range:
    """Move both bounds outwards to a multiple of `step`."""
    counts = math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6)
    return float(f"{counts[0] * step:.12g}"), float(f"{counts[1] * step:.12g}")


def frame_around(values: Sequence[float]) -> Range:
    """Return a vertical range with room for wrong curves too.

    It depends on the extremes alone, and its margins are uneven, so that neither the curve's
    direction nor its values can be worked back from it.
    """
    low, high = min(values), max(values)
    height = high - low if high - low > 1e-7 * abs(high) else abs(high) or 1.0
    chance = zlib.crc32(f"{low:.6g} {high:.6g}".encode())
    least, most = _MARGINS
    below, above = (least + (most - least) * (chance >> bits & 255) / 255 for bits in (0, 8))
    bottom, top = low - below * height, high + above * height
    return rounded_out(bottom, top, tick_step(top - bottom) / 2)


def share_of(value: float, axis: Range, is_log: bool = False) -> float:
    """Return how far along an axis a value lies: 0 at its start, and 1 at its end."""
    low, high = axis
    if not is_log:
        return (value - low) / (high - low)
    return math.log(value / low) / math.log(high / low) if value > 0 else -math.inf
