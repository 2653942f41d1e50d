"""Lets `6.28` stand for 2π: finds the exact coefficients that a text's decimals may round."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any

import numpy as np

from grader.checking.analysis.expression import Expression
from grader.checking.evaluation.floats import Array, evaluate
from grader.checking.evaluation.points import Points
from grader.checking.evaluation.precise import PRECISIONS, Point, mp, working
from grader.notation.numerals import leading_power
from grader.notation.tree import Node, Number, Symbol, map_children, substitute

_MAX_DECIMALS = 10
_POINTS = 40
_TARGET = 1e-36


def _with_unknowns(node: Node, decimals: list[Number]) -> Node:
    if type(node) is Number and node in decimals:
        return Symbol(f"#{decimals.index(node)}")
    return map_children(node, lambda child: _with_unknowns(child, decimals))


def exact_form(
    expression: Expression,
    residual: Callable[[Node], Node],
    points: Points,
    scale: Array,
    precise_point: Callable[[int], Point],
) -> Node | None:
    """Return `expression` with its decimals replaced, so that `residual` of it is zero at `points`.

    Each new value rounds to the decimal typed. Returns None if there are no such values.
    `scale` is the size against which the residual counts as small at each point.
    """
    decimals = expression.decimals
    usable = np.flatnonzero(np.isfinite(scale) & (scale > 0))[:_POINTS]
    if not 0 < len(decimals) <= _MAX_DECIMALS or not len(usable):
        return None
    tree = _with_unknowns(expression.tree, decimals)
    gap, names = residual(tree), [f"#{rank}" for rank in range(len(decimals))]
    typed = np.array([float(decimal.value) for decimal in decimals])
    margins = np.array([10.0 ** (leading_power(d.value) - d.figures + 1) / 2 for d in decimals])
    at = points.taken(usable)
    steps = np.maximum(margins / 20, typed * 1e-6)
    probes = np.vstack([np.zeros(len(names)), np.diag(steps), -np.diag(steps)])
    values = typed
    for _ in range(4):
        at.update(zip(names, (values + probes).T[:, :, None], strict=True))
        rows = evaluate(gap, at, expression.imaginary or at.imaginary) / scale[usable]
        slopes = (
            (rows[1 : len(names) + 1] - rows[len(names) + 1 :]) / (2 * steps[:, None])
        ).T * margins
        if not (np.isfinite(rows).all() and np.isfinite(slopes).all()):
            return None
        values = values - margins * _solve(slopes, rows[0])
        if np.any(abs(values - typed) > 3 * margins + typed * 1e-13):
            return None
    if np.max(abs(rows[0])) > 1e-6:
        return None
    chosen = np.arange(min(len(usable), len(names) + 4))
    with working(PRECISIONS[1]):
        try:
            exact = _polished(
                gap, dict(zip(names, values, strict=True)), margins, slopes[chosen],
                [(precise_point(int(usable[i])), float(scale[usable[i]])) for i in chosen],
            )  # fmt: skip
        except ArithmeticError:
            return None
    if exact is None:
        return None
    for decimal, value, margin in zip(decimals, exact, margins, strict=True):
        if abs(value - decimal.value) > margin * (1 + 1e-9):
            return None
    return substitute(tree, dict(zip(names, map(Number, exact), strict=True)))


def _solve(slopes: Array, gaps: Array) -> Array:
    """Return the least real step, in margins, that best cancels the gaps."""
    matrix = np.vstack([slopes.real, slopes.imag])
    return np.asarray(np.linalg.lstsq(matrix, np.hstack([gaps.real, gaps.imag]), rcond=1e-9)[0])


def _polished(
    gap: Node, start: dict[str, float], margins: Array, slopes: Array, at: list[tuple[Point, float]]
) -> list[Fraction] | None:
    """Go on with many bits: a rounded coefficient must not make up for a small missing term."""
    values: dict[str, Any] = {name: mp.mpf(float(value)) for name, value in start.items()}
    worst = float("inf")
    for _ in range(12):
        gaps = np.array([complex(point.moved(values).value(gap) / size) for point, size in at])
        before, worst = worst, float(np.max(abs(gaps)))
        if worst < _TARGET:
            return [Fraction(mp.nstr(value, 60)) for value in values.values()]
        if not worst < before / 10:
            return None
        for name, step in zip(start, margins * _solve(slopes, gaps), strict=True):
            values[name] -= float(step)
    return None
