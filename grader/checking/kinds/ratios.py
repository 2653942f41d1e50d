"""The ratio of a wrong number to the right one, which is the same on every variant."""

import math
from bisect import bisect

_FACTORS = (1.5, 2, 3, 4, 5, 6, 8, 3.6, math.pi, 2 * math.pi, 4 * math.pi, math.sqrt(2))
_USUAL = sorted({1, 10, *(m for f in _FACTORS for m in (f, 10 / f, f / 10, 100 / f) if 1 < m < 10)})
_ROUNDING = 0.025
_STEP = 1.04
_NEAR = 0.1


def rounded_ratio(ratio: float) -> float:
    """Bring together ratios that differ only by the students' rounding."""
    if ratio == 0 or not 1e-300 < abs(ratio) < 1e300:
        return ratio
    if abs(ratio - 1) < _NEAR:
        return round(ratio, 2)  # Temperatures in kelvins are all this close, however wrong.
    decade = 10.0 ** math.floor(math.log10(abs(ratio)))
    mantissa = abs(ratio) / decade
    rank = bisect(_USUAL, mantissa)
    nearest = min(_USUAL[max(rank - 1, 0) : rank + 1], key=lambda usual: abs(mantissa / usual - 1))
    if abs(mantissa / nearest - 1) > _ROUNDING:
        nearest = _STEP ** round(math.log(mantissa, _STEP))
    return float(f"{math.copysign(nearest * decade, ratio):.3g}")
