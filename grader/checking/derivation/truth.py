"""Whether some equations hold at given values, with the best constants of integration."""

from collections.abc import Collection, Sequence

import numpy as np

from grader.checking.derivation.budget import Budget
from grader.checking.derivation.solver import Equation, System, Unknown, Values
from grader.checking.evaluation.floats import Array, evaluate
from grader.checking.evaluation.points import random_stream
from grader.notation.tree import (
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    children,
    symbols_of,
    walk,
)

EXACT = 1e-9
_FLOOR = 0.01  # a value of zero is known to the precision of the others, which are near 1
_STARTS = 8


def terms_of(node: Node) -> list[Node]:
    """Return the terms of a sum, each with its sign."""
    if type(node) is Sum:
        return [term for part in node.terms for term in terms_of(part)]
    if type(node) is Negation and type(node.operand) in (Sum, Negation):
        return [
            term.operand if type(term) is Negation else Negation(term)
            for term in terms_of(node.operand)
        ]
    return [node]


def relative_gap(tree: Node, values: Values, imaginary: bool, samples: int) -> Array:
    """Return the value of a tree beside the size of its terms. It is nan where there is none."""
    first, *others = [evaluate(term, values, imaginary) for term in terms_of(tree)]
    gap, size = first, abs(first)
    for term in others:
        gap, size = gap + term, size + abs(term)
    if not np.ndim(gap):
        return np.full(len(next(iter(values.values()))), gap / (size + 1e-300))
    relative: Array = gap / size
    if not (abs(relative[:samples]).max() < EXACT and size.min() > 1e-5):
        relative = gap / (_size(tree, values, imaginary) + 1e-300)  # a term may hide a difference
    return relative


def _size(node: Node, values: Values, imaginary: bool) -> Array:
    """Return what a tree would be worth if nothing in it cancelled."""
    if type(node) is Quotient:
        below = abs(evaluate(node.denominator, values, imaginary))
        return np.asarray(_size(node.numerator, values, imaginary) / below)
    if type(node) is Power and type(node.exponent) is Number and node.exponent.value <= 4:
        return np.asarray(_size(node.base, values, imaginary) ** float(node.exponent.value))
    if type(node) in (Sum, Product, Negation):
        total, *others = [_size(part, values, imaginary) for part in children(node)]
        for size in others:
            total = total + size if type(node) is Sum else total * size
        return total
    found: Array = abs(evaluate(node, values, imaginary))
    return found if type(node) is Number else found + _FLOOR


def is_affine(node: Node, names: Collection[str]) -> bool:
    """Whether a tree is plainly of the first degree in some names, or free of them."""
    return _degree(node, names) <= 1


def _degree(node: Node, names: Collection[str]) -> int:
    if type(node) is Symbol:
        return int(node.name in names)
    degrees = [_degree(part, names) for part in children(node)]
    if type(node) in (Sum, Negation):
        return max(degrees)
    if type(node) is Product:
        return sum(degrees)
    return degrees[0] + 2 * degrees[1] if type(node) is Quotient else 2 * any(degrees)


def fitted(
    trees: Sequence[Node], constants: Sequence[str], values: Values, imaginary: bool, budget: Budget
) -> tuple[Values, bool]:
    """Return the constants that come nearest to making every tree zero, column by column.

    Say also whether they are surely the best, and not merely the best that a search found.
    """
    budget.spend(200 + sum(60 + 8 * sum(1 for _ in walk(tree)) for tree in trees))
    trees = [tree for tree in trees if not symbols_of(tree).isdisjoint(constants)]
    columns = len(next(iter(values.values())))
    if not trees:
        return {name: np.ones(columns) for name in constants}, True
    if all(is_affine(tree, constants) for tree in trees):
        return _least_squares(trees, constants, values, imaginary, columns), True
    equations = [Equation(tree) for tree in trees]
    names = {name for equation in equations for name in equation.names}.difference(constants)
    start = {name: np.tile(values[name], _STARTS) for name in names}
    guesses = random_stream("constants").uniform(0.2, 2.5, (len(constants), _STARTS))
    guesses[:, _STARTS // 2 :] *= random_stream("signs").choice([-1, 1], guesses[:, ::2].shape)
    start |= dict(zip(constants, np.repeat(guesses, columns, axis=1), strict=True))
    unknowns = dict.fromkeys(constants, Unknown("complex" if imaginary else "real"))
    solved, worst = System(equations, unknowns, imaginary, budget).solve(start, 25)
    best = worst.reshape(_STARTS, columns).argmin(0) * columns + np.arange(columns)
    return {name: each[best] for name, each in solved.items()}, False


def _least_squares(
    trees: Sequence[Node], constants: Sequence[str], values: Values, imaginary: bool, columns: int
) -> Values:
    count = len(constants)
    probed = values | dict(zip(constants, np.eye(count, count + 1)[:, :, None], strict=True))
    rows = np.empty((len(trees), count + 1, columns), complex if imaginary else float)
    for rank, tree in enumerate(trees):
        rows[rank] = evaluate(tree, probed, imaginary)
    rows[~np.isfinite(rows)] = 0
    gaps = rows[:, count:]
    slopes = (rows[:, :count] - gaps).transpose(2, 0, 1)
    found = -np.linalg.pinv(slopes, rcond=1e-11) @ gaps.transpose(2, 0, 1)
    return dict(zip(constants, found[:, :, 0].T, strict=True))
