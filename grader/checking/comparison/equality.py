"""Decides whether two expressions are the same function on a set of points.

Floats look at every point. They cannot see a term that is 10⁻¹⁶ of the whole, and they invent
differences where terms cancel, so every conclusion is then confirmed with more bits.
"""

from typing import Any

import numpy as np

from grader.checking.analysis.expression import Expression
from grader.checking.evaluation import residues
from grader.checking.evaluation.floats import Array
from grader.checking.evaluation.points import Points
from grader.checking.evaluation.precise import PRECISIONS, NoValue, TooCostly, mp, working

CLOSE = 1e-7
# What is left of a difference once rounded coefficients have been given their exact values.
FITTED_BITS = 100
_FAR = 0.2
_NOISE_BITS = 32
_VISIBLE_BITS = 1500
_WORK = 6000  # nodes times points, for one comparison


class Sampled:
    """An expression with its values at some points."""

    __slots__ = ("_precise", "_values", "expression", "points", "residue")

    def __init__(self, expression: Expression, points: Points) -> None:
        self.expression = expression
        self.points = points
        self.residue = points.residues.of(expression.tree) if points.residues else None
        self._values: Array | None = None
        self._precise: dict[tuple[int, int], tuple[Any, bool, bool]] = {}

    def at(self, points: Points) -> "Sampled":
        """Return this at other points, where its names have the same definitions."""
        moved = object.__new__(Sampled)
        moved.expression, moved.points = self.expression, points
        moved.residue = self.residue if points.residues else None
        moved._values, moved._precise = None, {}
        return moved

    @property
    def values(self) -> Array:
        if self._values is None:
            self._values = self.points.values_of(self.expression.tree, self.expression.imaginary)
        return self._values

    def precise(self, index: int, bits: int) -> tuple[Any, bool, bool]:
        """Return the value at one point, and that point's `strained` and `extreme`."""
        known = self._precise.get((index, bits))
        if known is None:
            point = self.points.point(index, self.expression.imaginary)
            value = point.value(self.expression.tree)
            known = self._precise[index, bits] = (value, point.strained, point.extreme)
        return known


def mismatches(answer: Array, reference: Array, tolerance: float = CLOSE) -> Array:
    """Return where floats disagree, among the points where the reference has a value."""
    return np.asarray(
        ~(abs(answer - reference) <= tolerance * abs(reference)) & np.isfinite(reference)
    )


def looks_like(answer: Array, reference: Array, tolerance: float = CLOSE) -> bool:
    """Whether floats agree nearly everywhere: enough for a diagnosis, never for a mark."""
    agreeing = np.count_nonzero(abs(answer - reference) <= tolerance * abs(reference))
    return bool(agreeing * 10 >= 9 * np.count_nonzero(np.isfinite(reference)) > 0)


def far_apart(one: Array, other: Array) -> bool:
    """Whether floats differ, at most of the points, by more than any rounding could explain."""
    far = (abs(one - other) > _FAR * abs(other)) & np.isfinite(one)
    return bool(np.count_nonzero(far) * 2 > len(far))


def same(answer: Sampled, reference: Sampled, fitted: bool = False) -> bool:
    if answer.residue and reference.residue and not fitted:
        return residues.equal(answer.residue, reference.residue)
    doubts = mismatches(answer.values, reference.values).nonzero()[0].tolist()
    room = max(3, _WORK // (answer.expression.cost + reference.expression.cost))
    if len(doubts) > room:
        doubts = doubts[:: len(doubts) // room + 1]
    holes = 0
    for index in doubts if 0 in doubts[:1] else (*doubts, 0):
        try:
            if differs(answer, reference, index, fitted):
                return False
        except ZeroDivisionError:
            # (n² − 1)/(n − 1) is n + 1, though an integer point may fall on its hole.
            holes += 1
            if holes * 3 > reference.points.size or not np.isnan(answer.values[index]):
                return False
    return not holes or bool(np.mean(np.isnan(answer.values)) <= 1 / 3)


def differs(answer: Sampled, reference: Sampled, index: int, fitted: bool) -> bool:
    tame = index < reference.points.tame
    previous = None
    for bits in PRECISIONS:
        with working(bits):
            try:
                wanted, strained, _ = reference.precise(index, bits)
            except (NoValue, ZeroDivisionError):
                return False
            try:
                found, also_strained, extreme = answer.precise(index, bits)
            except TooCostly:
                return tame
            except NoValue:
                return True
            if extreme and also_strained and not tame:
                return False  # cosh² − sinh² of ten thousand: this far point can tell nothing
            gap = found - wanted
            settled = not (strained or also_strained) or bits == PRECISIONS[-1]
            trusted = FITTED_BITS if fitted else bits - _NOISE_BITS
            if not gap or (wanted and mp.mag(gap) < mp.mag(wanted) - trusted):
                if settled or fitted:
                    return False
            elif previous is None:
                in_floats = answer.values[index] - reference.values[index]
                if settled and np.abs(complex(gap) - in_floats) < 1e-4 * np.abs(in_floats):
                    return True
            elif settled:
                # A true difference stays put when bits are added; rounding noise shrinks.
                if abs(gap - previous) < abs(gap) / 1000:
                    return True
                if previous and mp.mag(gap) < mp.mag(previous) - bits // 8:
                    return False
            previous = gap
    # Noise can hide at one precision and show at the next, so the last word goes to its size.
    return bool(mp.mag(gap) > (mp.mag(wanted) if wanted else 0) - _VISIBLE_BITS)
