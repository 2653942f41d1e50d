"""Solves a system of equations at many points at once, by damped Newton steps of least size.

There may be more unknowns than equations, and equations that repeat each other. Each column of
values goes to a solution near where it started.
"""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Literal, NamedTuple

import numpy as np

from grader.checking.derivation.budget import Budget
from grader.checking.evaluation.floats import Array, evaluate
from grader.notation.tree import Node, Symbol, map_children

Values = dict[str, Array]

_STEP = 2e-6  # of a central difference
_SOLVED = 1e-13
_NEARLY = 2e-12


class Unknown(NamedTuple):
    """`ease` is how readily it moves: data should stay, and what follows from them give way."""

    domain: Literal["positive", "real", "complex"]
    ease: float = 1.0


class Equation:
    """`tree = 0`, cut into single operations so that a part that is repeated is computed once."""

    def __init__(self, tree: Node) -> None:
        self.tree = tree
        self.names: set[str] = set()
        slots: dict[Node, Symbol] = {}
        seen: dict[int, Symbol] = {}

        def slot(node: Node) -> Symbol:
            if type(node) is Symbol:
                self.names.add(node.name)
                return node
            if id(node) not in seen:
                operation = map_children(node, slot)
                seen[id(node)] = slots.setdefault(operation, Symbol(f"#{len(slots)}"))
            return seen[id(node)]

        self._last = slot(tree).name
        self._operations = [(symbol.name, operation) for operation, symbol in slots.items()]
        self.cost = 12 + 3 * len(slots)

    def value(self, values: Values, imaginary: bool) -> Array:
        """Return the left side. `values` is used as a scratch pad."""
        for name, operation in self._operations:
            values[name] = evaluate(operation, values, imaginary)
        return values[self._last]


@cache
def _stencil(size: int) -> Array:
    """No move, then a step up and a step down of each of so many coordinates."""
    return np.hstack([np.zeros((size, 1)), np.eye(size), -np.eye(size)])[:, None, :] * _STEP


class System:
    """A point is a matrix: a row for each real coordinate of the unknowns, and many columns."""

    def __init__(
        self,
        equations: Sequence[Equation],
        unknowns: Mapping[str, Unknown],
        imaginary: bool,
        budget: Budget,
    ) -> None:
        self.equations = equations
        self.imaginary = imaginary
        self.budget = budget
        self.coordinates = [
            (name, is_second)
            for name, unknown in unknowns.items()
            for is_second in ((False, True) if unknown.domain == "complex" else (False,))
        ]
        kinds = [unknowns[name] for name, _ in self.coordinates]
        self._positive = np.array([[kind.domain == "positive"] for kind in kinds])
        self._ease = np.array([[kind.ease] for kind in kinds])
        self._rows = [
            [row for row, (name, _) in enumerate(self.coordinates) if name in equation.names]
            for equation in equations
        ]
        self._cost = sum(equation.cost for equation in equations) + 100

    def point(self, values: Mapping[str, Array]) -> Array:
        parts = [values[name].imag if im else values[name].real for name, im in self.coordinates]
        return np.array(parts, dtype=float)

    def values(self, point: Array, rows: Sequence[int] | None = None) -> Values:
        found: Values = {}
        for row, numbers in zip(range(len(point)) if rows is None else rows, point, strict=True):
            name, is_second = self.coordinates[row]
            found[name] = found[name] + 1j * numbers if is_second else numbers
        return found

    def units(self, point: Array) -> Array:
        """Return the move of each coordinate that counts as a step of 1."""
        return np.asarray(np.where(self._positive, point, abs(point) + 1) * self._ease)

    def linearised(self, point: Array, fixed: Mapping[str, Array]) -> tuple[Array, Array]:
        """Return the gaps (column, equation) and their slopes (column, equation, coordinate).

        Each equation is divided by the size of its slope. A complex one counts as two.
        """
        size, columns = point.shape
        parts = (np.real, np.imag) if self.imaginary else (np.real,)
        count = len(self.equations) * len(parts)
        self.budget.spend(self._cost * (1 + columns / 30) + columns * count * size * count / 8000)
        gaps, slopes = np.zeros((columns, count)), np.zeros((columns, count, size))
        units, still = self.units(point), {name: each[:, None] for name, each in fixed.items()}
        for rank, (equation, rows) in enumerate(zip(self.equations, self._rows, strict=True)):
            moved = point[rows, :, None] + units[rows, :, None] * _stencil(len(rows))
            found = equation.value(still | self.values(moved, rows), self.imaginary)
            if np.ndim(found) < 2:
                found = np.full((columns, 1), found)
            for at, part in enumerate(parts, rank * len(parts)):
                numbers = part(found)
                gaps[:, at] = numbers[:, 0]
                slopes[:, at, rows] = numbers[:, 1 : len(rows) + 1] - numbers[:, len(rows) + 1 :]
        slopes /= 2 * _STEP
        sizes = np.sqrt(np.square(slopes).sum(2))
        if self.imaginary:  # the imaginary part of a real equation is only rounding
            sizes = np.repeat(sizes[:, ::2] + sizes[:, 1::2], 2, axis=1)
        sizes += 1e-3
        return gaps / sizes, slopes / sizes[:, :, None]

    def solve(
        self, start: Mapping[str, Array], steps: int, enough: int | None = None
    ) -> tuple[Values, Array]:
        """Return where each column ends, and its largest gap. Stop once `enough` are solved."""
        used = {name for equation in self.equations for name in equation.names}
        fixed = {name: start[name] for name in used - {name for name, _ in self.coordinates}}
        point = before = self.point(start)
        worst = previous = np.full(point.shape[1], np.inf)
        for step in range(steps + 1):
            gaps, slopes = self.linearised(point, fixed)
            is_lost = ~np.isfinite(gaps.sum(1) + slopes.sum((1, 2)))
            gaps[is_lost], slopes[is_lost] = 0, 0
            worst = np.where(is_lost, np.inf, abs(gaps).max(1))
            is_done = (worst < _SOLVED) | ((worst < _NEARLY) & (previous < _NEARLY))
            is_stuck = is_done | (abs(worst - previous) < 1e-3 * worst) | (is_lost & (step == 0))
            if step == steps or is_done.sum() >= (enough or len(worst)) or is_stuck.all():
                break
            gaps[is_done] = 0
            after = self._moved(point, gaps, slopes)
            # A step that left the domain of a root or a logarithm is halved.
            point, before, previous = (
                np.where(is_lost, (point + before) / 2, after),
                np.where(is_lost, before, point),
                worst,
            )
        return self.values(point), worst

    def _moved(self, point: Array, gaps: Array, slopes: Array) -> Array:
        damping = 1e-13 + 1e-3 * np.minimum(np.square(gaps).sum(1), 1)
        turned = slopes.transpose(0, 2, 1)
        if slopes.shape[1] < slopes.shape[2]:
            square = slopes @ turned + damping[:, None, None] * np.eye(slopes.shape[1])
            move = turned @ np.linalg.solve(square, gaps[:, :, None])
        else:
            square = turned @ slopes + damping[:, None, None] * np.eye(slopes.shape[2])
            move = np.linalg.solve(square, turned @ gaps[:, :, None])
        move = -move[:, :, 0].T * self._ease
        move /= np.maximum(1, (abs(move) / np.where(self._positive, 1, 8)).max(0))
        shifted = point + move * (abs(point) + 1)
        return np.asarray(np.where(self._positive, point * np.exp(move), shifted))


def is_solved(worst: Array) -> Array:
    return np.asarray(worst < _NEARLY)


def free_directions(slopes: Array) -> Array:
    """Return, as columns, the moves that keep some equations true to first order."""
    if not len(slopes):
        return np.eye(slopes.shape[1])
    _, sizes, directions = np.linalg.svd(slopes)
    return np.asarray(directions[np.sum(sizes > 1e-7) :].T)
