"""Solves an assumed equality, such as `P_1*V_1 = P_2*V_2`, for one of its symbols."""

from grader.notation.products import product
from grader.notation.tree import (
    ONE,
    Negation,
    Node,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    children,
    symbols_of,
)


def solved_for(name: str, side: Node, other: Node, positive: bool) -> Node | None:
    """Return `name` from `side = other`, if it stands once in `side` and can be taken out."""
    if type(side) is Symbol:
        return other if side.name == name else None
    parts = children(side)
    holders = [part for part in parts if name in symbols_of(part)]
    if len(holders) != 1:
        return None
    inner = holders[0]
    rest = [part for part in parts if part is not inner]
    match side:
        case Negation():
            other = Negation(other)
        case Sum():
            other = Sum((other, *map(Negation, rest)))
        case Product():
            other = Quotient(other, product(rest))
        case Quotient(above, below):
            other = Product((other, below)) if inner is above else Quotient(above, other)
        case Power(Symbol() as base, exponent) if inner is base and positive:
            other = Power(other, Quotient(ONE, exponent))
        case _:
            return None
    return solved_for(name, inner, other, positive)
