"""Chooses where a curve is computed: evenly at first, then closer wherever it bends or peaks."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

Point = tuple[float, float]

POINTS = 121
MAX_ROUNDS = 26
UNSEEN = 0.001
"""The share of a plot's height that nobody sees."""
# An interval is cut off its middle, or a wave whose period divides the step would look flat.
_CUT = 0.47
_ROUNDING = 1e-9


def evenly(start: float, end: float, count: int) -> list[float]:
    return [start + (end - start) * index / (count - 1) for index in range(count)]


def traced(height: Callable[[float], float], start: float, end: float, spare: int) -> list[Point]:
    """Return points to join by straight lines, computing `POINTS` and up to `spare` more.

    Both coordinates are as drawn, so logarithms on a logarithmic axis. A height of nan is a gap.
    """
    points = even = [(x, height(x)) for x in evenly(start, end, POINTS)]
    if not (heights := [y for _, y in even if not math.isnan(y)]) or not abs(end - start) > 0:
        return even
    low, high = min(heights), max(heights)
    rough = set(range(POINTS - 1))
    for _ in range(MAX_ROUNDS):
        if not 0 < len(rough) <= spare:
            return points
        spare -= len(rough)
        points = list(_with_cuts(points, rough, height))
        rough = set(_rough(points))
    # What still moves at this scale is a pole or a jump. Following a pole would flatten the rest.
    step = (end - start) / (POINTS - 1)
    poles = {round((points[index][0] - start) / step, 3) for index in rough}
    margin = (high - low) / 10

    def is_lost(x: float, y: float) -> bool:
        is_outside = not low - margin <= y <= high + margin
        return is_outside and any(abs((x - start) / step - pole) < 1 for pole in poles)

    kept: list[Point] = []
    for lost, run in groupby(points, lambda point: is_lost(*point)):
        part = list(run)
        kept += [(part[0][0], math.nan)] if lost else part
    return kept


def _with_cuts(
    points: Sequence[Point], rough: set[int], height: Callable[[float], float]
) -> Iterator[Point]:
    for index, point in enumerate(points):
        yield point
        if index in rough:
            x = point[0] + _CUT * (points[index + 1][0] - point[0])
            yield x, height(x)


def _rough(points: Sequence[Point]) -> Iterator[int]:
    """Yield the rank of the intervals on both sides of each visible bend, and of each peak.

    A narrow peak may show only as a faint bump, so a peak is followed until it is round.
    """
    heights = [y for _, y in points if not math.isnan(y)]
    visible = UNSEEN * (max(heights) - min(heights))
    for index in range(1, len(points) - 1):
        (x_0, y_0), (x, y), (x_1, y_1) = points[index - 1 : index + 2]
        off = abs(y - y_0 - (y_1 - y_0) * (x - x_0) / (x_1 - x_0)) if x_0 != x_1 else 0
        is_peak = (y - y_0) * (y - y_1) > 0
        if off > _ROUNDING * abs(y) + (visible / 100 if is_peak else visible):
            yield from (index - 1, index)
