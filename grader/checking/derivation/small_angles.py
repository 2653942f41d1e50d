"""Where angles are small, a line need only hold to that order: `tan α = h/f` says `α = h/f`."""

from collections.abc import Collection
from dataclasses import replace

from grader.checking.derivation.statements import Statement
from grader.notation.tree import (
    ONE,
    TWO,
    Call,
    Constant,
    Negation,
    Node,
    Power,
    Quotient,
    Sum,
    map_children,
    symbols_of,
    walk,
)

_LIKE_THE_ANGLE = ("sin", "tan", "asin", "atan")
_PI = Constant("pi")


def expanded(statement: Statement, variables: Collection[str]) -> Statement:
    """Return a statement with each sine, tangent and cosine replaced by its first terms."""

    def to_order(node: Node, order: int) -> Node:
        node = map_children(node, lambda part: to_order(part, order))
        if type(node) is not Call or node.name not in (*_LIKE_THE_ANGLE, "cos"):
            return node
        [angle] = node.arguments
        if _PI in walk(angle) or not symbols_of(angle).isdisjoint(variables):
            return node  # A phase, such as ωt or 2πδ/λ, is not small.
        if node.name != "cos":
            return angle
        return ONE if order == 1 else Sum((ONE, Negation(Quotient(Power(angle, TWO), TWO))))

    ways = [[to_order(tree, order) for tree in way] for order in (1, 2) for way in statement.ways]
    return replace(statement, ways=ways)


def may_be_exact_geometry(statement: Statement) -> bool:
    """Whether it holds what `expanded` cannot expand: a hypotenuse, or an angle like π/2 - α."""
    return any(
        type(node) is Call
        and (
            (node.name == "sqrt" and type(node.arguments[0]) is Sum)
            or (node.name in ("sin", "cos", "tan") and _PI in walk(node))
            or node.name == "acos"
        )
        for node in walk(statement.tree)
    )
