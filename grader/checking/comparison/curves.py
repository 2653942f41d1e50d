"""Measures the shape of a curve in a way that a shaking hand does not change.

Every length is a share of the axes: the frame is the unit square.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from grader.notation.errors import NotationError
from grader.notation.points import Stroke

Array = NDArray[np.float64]

COLUMNS = np.linspace(0, 1, 201)
MAX_GAP = 0.09
"""The widest stretch that may be left undrawn, at an end or between two strokes."""
SAME_LINE = 0.07
"""Two passes that are nearer than this are one line, gone over twice."""
MAX_DOUBLED = 0.06
"""The share of the width that may have two lines, as where a jump is drawn aslant."""


@dataclass(frozen=True, slots=True, eq=False)
class Arc:
    """Heights at evenly spaced abscissas."""

    x: Array
    y: Array

    @classmethod
    def through(cls, points: Stroke) -> "Arc":
        x, y = np.array(points).T
        even = np.linspace(x[0], x[-1], len(COLUMNS))
        return cls(even, np.interp(even, x, y))

    @property
    def start(self) -> float:
        return float(self.x[0])

    @property
    def end(self) -> float:
        return float(self.x[-1])

    @property
    def height(self) -> float:
        return float(np.ptp(self.y))

    def at(self, x: float) -> float:
        return float(np.interp(x, self.x, self.y))

    def between(self, start: float, end: float) -> "Arc":
        start, end = max(start, self.start), min(end, self.end)
        x = np.linspace(start, max(end, start + 1e-3), 61)
        return Arc(x, np.interp(x, self.x, self.y))

    def part(self, first: float, last: float) -> "Arc":
        """Return the arc between two shares of its width."""
        width = self.end - self.start
        return self.between(self.start + first * width, self.start + last * width)

    @property
    def slope(self) -> float:
        """The slope of the straight line that fits best."""
        x = self.x - self.x.mean()
        return float(x @ self.y / (x @ x))

    def line_at(self, x: float) -> float:
        return float(self.y.mean() + self.slope * (x - self.x.mean()))

    @property
    def bulge(self) -> float:
        """How far the parabola that fits best stands from its chord: positive if concave."""
        square = np.linspace(-1, 1, len(self.x)) ** 2
        square -= square.mean()
        return float(-(square @ self.y) / (square @ square)) / math.hypot(1, self.slope)

    def dent(self, side: float) -> float:
        """How far it is from being concave (`side` 1) or convex (-1) all along."""
        y = side * self.y
        hull: list[tuple[float, float]] = []
        for point in zip(self.x.tolist(), y.tolist(), strict=True):
            while len(hull) > 1 and _is_under(hull[-1], hull[-2], point):
                hull.pop()
            hull.append(point)
        taut = np.interp(self.x, *np.array(hull).T)
        return float(np.max((taut - y) / np.hypot(1, np.gradient(taut, self.x))))

    @property
    def lag(self) -> float:
        """How long it lingers before it sets off: negative if it is steepest at the very start.

        It is where the line through a fifth and a half of its move meets its starting height.
        """
        moved = np.maximum.accumulate(abs(self.y - self.y[0]))
        fifth, half = np.interp([0.2 * moved[-1], 0.5 * moved[-1]], moved, self.x)
        return float(fifth - (half - fifth) * 2 / 3 - self.start)

    @property
    def roundness(self) -> float:
        """The bulge left on each side of its apex, over its own: 0 for two straight lines."""
        chord = np.linspace(self.y[0], self.y[-1], len(self.y))
        apex = float(np.clip(np.argmax(abs(self.y - chord)) / (len(self.y) - 1), 0.1, 0.9))
        return (self.part(0, apex).bulge + self.part(apex, 1).bulge) / (2 * self.bulge or 1)

    def moves(self, least: float) -> tuple[int, ...]:
        """Return 1 for each rise and -1 for each fall, ignoring those smaller than `least`."""
        return tuple(way for way, _ in self._runs(least))

    def turns(self, least: float) -> list[float]:
        """Return the abscissa of each peak and trough: the middle of its flat top."""
        runs = self._runs(least)
        bounds = [0, *(index for _, index in runs)]
        found = []
        for (way, index), before, after in zip(runs, bounds, bounds[2:], strict=False):
            y = way * self.y[before : after + 1]
            top = way * self.y[index]
            weights = np.maximum(0, y - top + 0.3 * (top - max(y[0], y[-1])))
            found.append(float(weights @ self.x[before : after + 1] / weights.sum()))
        return found

    def tips(self, least: float) -> list[tuple[int, float]]:
        """Return 1 for each peak and -1 for each trough, with the abscissa of its very tip."""
        return [(way, float(self.x[index])) for way, index in self._runs(least)[:-1]]

    def distance_from(self, x: float, y: float) -> float:
        return float(np.hypot(self.x - x, self.y - y).min())

    def _runs(self, least: float) -> list[tuple[int, int]]:
        """Return each run's direction, and the index at which it ends."""
        y = self.y.tolist()
        runs: list[tuple[int, int]] = []
        low = high = y[0]
        for index, value in enumerate(y):
            if not runs:
                low, high = min(low, value), max(high, value)
                if high - low > least:
                    runs.append((1 if value == high else -1, index))
                continue
            way, farthest = runs[-1]
            if (gain := way * (value - y[farthest])) > 0:
                runs[-1] = (way, index)
            elif gain < -least:
                runs.append((-way, index))
        return runs

    def distance_to(self, other: "Arc") -> float:
        """Return how far its farthest point is from the other arc."""
        gaps = np.hypot(self.x[:, None] - other.x, self.y[:, None] - other.y)
        return float(gaps.min(axis=1).max())


def _is_under(point: Sequence[float], left: Sequence[float], right: Sequence[float]) -> bool:
    rise, run = right[1] - left[1], right[0] - left[0]
    return (point[1] - left[1]) * run <= rise * (point[0] - left[0])


def traced(strokes: Sequence[Stroke]) -> Arc:
    """Return the one curve that strokes draw, in any order and direction.

    Raises NotationError if they draw several, or leave part of the width empty.
    """
    low, high = np.full(len(COLUMNS), np.inf), np.full(len(COLUMNS), -np.inf)
    for stroke in strokes:
        for (x0, y0), (x1, y1) in map(sorted, pairwise(stroke)):
            if x1 > x0:
                crossed = slice(*np.searchsorted(COLUMNS, (x0 - 1e-9, x1 + 1e-9)))
                y = np.interp(COLUMNS[crossed], (x0, x1), (y0, y1))
                low[crossed] = np.minimum(low[crossed], y)
                high[crossed] = np.maximum(high[crossed], y)
    drawn = np.isfinite(low)
    if np.mean(high[drawn] - low[drawn] > SAME_LINE if drawn.any() else 0) > MAX_DOUBLED:
        raise NotationError("several_curves")
    x = COLUMNS[drawn]
    if np.diff([0, *x, 1]).max() > MAX_GAP or drawn.mean() < 0.7:
        raise NotationError("curve_unfinished")
    even = COLUMNS[np.argmax(drawn) : len(COLUMNS) - np.argmax(drawn[::-1])]
    y = np.interp(even, x, (low[drawn] + high[drawn]) / 2)
    # A steep start falls between two columns, so the very first and last points are kept.
    points = [point for stroke in strokes if len(stroke) > 1 for point in stroke]
    for index, tip in ((0, min(points, key=_abscissa)), (-1, max(points[::-1], key=_abscissa))):
        if abs(tip[0] - even[index]) < COLUMNS[1]:
            y[index] = tip[1]
    return Arc(even, y)


def _abscissa(point: Sequence[float]) -> float:
    return point[0]
