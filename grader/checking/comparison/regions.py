"""Points at which to compare where two formulas in pieces hold.

A region is a tree that is positive inside it. Sampling alone would miss a bound that is slightly
off, so points are also placed on both sides of every boundary, very close to it.
"""

from collections.abc import Sequence

import numpy as np

from grader.checking.analysis.symbols import Symbols
from grader.checking.comparison.sampling import allowed
from grader.checking.evaluation.floats import Array
from grader.checking.evaluation.points import Points
from grader.notation.tree import Node, children, symbols_of

_LINES = 24
_HALVINGS = 64
_BESIDE = (1e-7, 2e-2)
_MAX_VARIABLES = 3


def joined(sets: Sequence[Points]) -> Points:
    def column(name: str) -> Array:
        return np.concatenate([points[name] for points in sets])

    first = sets[0]
    return Points({}, sum(p.size for p in sets), first.definitions, first.imaginary, column)


def with_boundaries(points: Points, gaps: Sequence[Node], symbols: Symbols) -> Points:
    """Add the allowed points that lie just beside a zero of each gap."""
    found = [points]
    for gap in gaps:
        names = sorted(symbols.free_names(symbols_of(gap)))
        movable = [n for n in names if symbols.domain(n).kind in ("positive", "real")]
        for name in movable[:_MAX_VARIABLES]:
            found += _beside(points, gap, name)
    every = joined(found)
    return every.taken(np.flatnonzero(allowed(every, symbols)))


def _beside(points: Points, gap: Node, name: str) -> list[Points]:
    """Halve the way from each point to the least, or the greatest, value that `name` takes."""
    rows = np.tile(np.linspace(0, points.size - 1, _LINES // 2).astype(int), 2)
    least, greatest = points[name].min(), points[name].max()
    near, far = points[name][rows], np.repeat([least, greatest], _LINES // 2)

    def signs(values: Array) -> Array:
        return np.asarray(np.sign(points.taken(rows, {name: values}).values_of(gap).real))

    crossing = signs(near) * signs(far) < 0
    rows, near, far = rows[crossing], near[crossing], far[crossing]
    if not len(rows):
        return []
    start = signs(near)
    for _ in range(_HALVINGS):
        middle = (near + far) / 2
        is_before = signs(middle) == start
        near, far = np.where(is_before, middle, near), np.where(is_before, far, middle)
    size = np.where(abs(near) > 1e-12, abs(near), 1e-3)
    return [
        points.taken(rows, {name: np.clip(near + side * step * size, least, greatest)})
        for step in _BESIDE
        for side in (-1, 1)
    ]


def off_boundaries(points: Points, gaps: Sequence[Node], margin: float) -> Array:
    """Return where the two sides of every gap differ by more than a share of their size."""
    clear = np.ones(points.size, dtype=bool)
    for gap in gaps:
        size = sum(abs(points.values_of(side)) for side in children(gap))
        clear &= ~(abs(points.values_of(gap)) <= margin * size)
    return clear
