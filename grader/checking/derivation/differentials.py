"""Turns a balance written with `dt`, `dT` and `Φ(x + dx)` into equations between jets.

Every step is a multiple of one small number ε. The statement is expanded in powers of ε, and each
coefficient must vanish, up to the highest order that was written.
"""

import itertools
from collections.abc import Iterator, Mapping
from fractions import Fraction

from grader.checking.derivation.budget import Undecidable
from grader.checking.derivation.jets import Jets
from grader.notation.tree import (
    DIFFERENTIAL,
    ONE,
    ZERO,
    Call,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    children,
    map_children,
    walk,
)

_SMALL = Symbol("#ε")
_MAX_WAYS = 16
_MAX_ORDERS = 3


def has_differential(tree: Node) -> bool:
    return any(type(node) is Call and node.name == DIFFERENTIAL for node in walk(tree))


def expansions(gap: Node, jets: Jets) -> list[list[Node]]:
    """Return the equations that `gap = 0` stands for, once for each way to understand it.

    There are several ways where `dT` may be the change along any variable of T, or along all.
    `gap` has its definitions written out, and is not yet resolved.
    """
    operands = [
        node.arguments[0] for node in walk(gap) if type(node) is Call and node.name == DIFFERENTIAL
    ]
    options = {operand: list(_changes(operand, jets)) for operand in dict.fromkeys(operands)}
    found = []
    for changes in itertools.islice(itertools.product(*options.values()), _MAX_WAYS):
        tree = jets.resolved(_with_changes(gap, dict(zip(options, changes, strict=True))))
        lowest, written, regular = _factored(tree, jets)
        if written - lowest > _MAX_ORDERS:
            raise Undecidable("too many orders")
        slopes = [regular]
        for _ in range(written - lowest):
            slopes.append(jets.derivative(slopes[-1], _SMALL.name))
        found.append([jets.at(slope, ((_SMALL.name, ZERO),)) for slope in slopes])
    return found


def _changes(operand: Node, jets: Jets) -> Iterator[Node]:
    """Yield what the differential of something may be. A change in time is the likeliest."""
    if has_differential(operand):
        raise Undecidable("a second differential")
    tree = jets.resolved(operand)
    terms: list[Node] = []
    for rank, variable in enumerate(sorted(jets.variables, key=lambda name: name != "t")):
        if (slope := jets.derivative(tree, variable)) is not ZERO:
            # The steps along two variables are in no simple ratio.
            size = [Number(Fraction(100 + 37 * rank, 97))] if rank else []
            terms.append(Product((*([] if slope is ONE else [slope]), *size, _SMALL)))
    yield from terms or [ZERO]
    if len(terms) > 1:
        yield Sum(tuple(terms))


def _with_changes(node: Node, changes: Mapping[Node, Node]) -> Node:
    if type(node) is Call and node.name == DIFFERENTIAL:
        return changes[node.arguments[0]]
    return map_children(node, lambda part: _with_changes(part, changes))


def _factored(node: Node, jets: Jets) -> tuple[int, int, Node]:
    """Return n, the highest order written, and the tree divided by εⁿ, which has no pole."""
    if type(node) is Symbol:
        if node.name == _SMALL.name:
            return 1, 1, ONE
        return 0, int(_SMALL.name in node.name), node  # the name of T(x + dx) holds its place
    parts = [_factored(part, jets) for part in children(node)]
    beyond = max([written - lowest for lowest, written, _ in parts], default=0)
    trees = [tree for _, _, tree in parts]
    if type(node) is Sum:
        counted = [part for part in parts if part[2] != ZERO] or parts
        lowest = min(part[0] for part in counted)
        terms = [
            Product((tree, *[_SMALL] * (order - lowest))) if order > lowest else tree
            for order, _, tree in counted
        ]
        return lowest, max(part[1] for part in counted), Sum(tuple(terms))
    if type(node) is Negation:
        return parts[0][0], parts[0][1], ZERO if trees[0] == ZERO else Negation(trees[0])
    if type(node) is Product:
        lowest = sum(part[0] for part in parts)
        return lowest, lowest + beyond, Product(tuple(trees))
    if type(node) is Quotient:
        lowest = parts[0][0] - parts[1][0]
        return lowest, lowest + beyond, Quotient(*trees)
    if type(node) is Power and type(node.exponent) is Number and parts[0][0]:
        power = parts[0][0] * node.exponent.value
        if power.denominator != 1 or abs(power) > 2 * _MAX_ORDERS:
            raise Undecidable("an odd power of a differential")
        return int(power), int(power) + beyond, Power(trees[0], node.exponent)
    return 0, int(any(written for _, written, _ in parts)), node
