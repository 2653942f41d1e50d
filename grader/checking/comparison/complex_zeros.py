"""Compares complex equations. There are no signs to follow, so Newton's method finds the zeros."""

import numpy as np

from grader.checking.analysis.calculus import MARK
from grader.checking.analysis.expression import Expression
from grader.checking.analysis.symbols import Symbols
from grader.checking.comparison.zeros import STEP
from grader.checking.evaluation.floats import Array
from grader.checking.evaluation.points import Points


def same_complex_zeros(
    answer: Expression, reference: Expression, names: list[str], symbols: Symbols, points: Points
) -> bool:
    unknowns = [
        name
        for name in names
        if MARK in name or name in symbols.functions_of or symbols.domain(name).kind == "complex"
    ]
    found = 0
    for name in unknowns or names:
        for solved, other in ((reference, answer), (answer, reference)):
            agreeing = _agreement(solved, other, name, symbols, points)
            if len(agreeing) and np.mean(agreeing) < 0.9:
                return False
            found += len(agreeing) * (solved is reference)
    return found > 0


def _agreement(
    solved: Expression, other: Expression, name: str, symbols: Symbols, points: Points
) -> Array:
    """Solve one expression for `name`, and return whether the other is zero at each root."""
    rows = np.arange(min(points.size, 24))

    def at(expression: Expression, places: Array) -> Array:
        return points.taken(rows, {name: places}).values_of(expression.tree, True)

    def vanishes(expression: Expression, places: Array, tolerance: float) -> Array:
        beside = abs(at(expression, places + STEP * (abs(places) + 1e-3)))
        return np.asarray(abs(at(expression, places)) < tolerance * beside)

    places = points[name][rows] * (0.8 + 0.6j)
    for _ in range(40):
        value, step = at(solved, places), 1e-7 * (abs(places) + 1e-3)
        move = value * step / (at(solved, places + step) - value)
        places = places - np.where(np.isfinite(move), move, 0)
    roots = vanishes(solved, places, 1e-8)
    if symbols.domain(name).kind == "positive":
        roots &= abs(places) > 1e-6 * abs(points[name][rows])
    return np.asarray(vanishes(other, places, 1e-3)[roots])
