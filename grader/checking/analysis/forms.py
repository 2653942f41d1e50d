"""How a formula is written: expanded, factored, or as one fraction."""

from collections import Counter
from collections.abc import Iterator

from grader.notation.tree import (
    Call,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    children,
    symbols_of,
)


def _factors(node: Node, power: int = 1) -> Iterator[tuple[Node, int]]:
    """Yield each factor with its whole exponent, which is negative under a bar."""
    match node:
        case Product(factors):
            for factor in factors:
                yield from _factors(factor, power)
        case Quotient(above, below):
            yield from _factors(above, power)
            yield from _factors(below, -power)
        case Negation(operand):
            yield from _factors(operand, power)
        case Power(base, Number(value)) if value.denominator == 1:
            yield from _factors(base, power * int(value))
        case Power(base, Negation(Number(value))) if value.denominator == 1:
            yield from _factors(base, -power * int(value))
        case _:
            yield node, power


def _is_sum(node: Node) -> bool:
    return type(node) is Sum and bool(symbols_of(node))


def is_expanded(tree: Node) -> bool:
    """Whether no sum is left to multiply out. One under a bar or in a function may stay."""
    if type(tree) is Sum:
        return all(map(is_expanded, tree.terms))
    if type(tree) is Quotient and not any(map(_is_sum, [f for f, _ in _factors(tree.denominator)])):
        return is_expanded(tree.numerator)  # (a + b)/2 has no bracket on paper
    if type(tree) is Negation and type(tree.operand) is Quotient:
        return is_expanded(tree.operand)
    if type(tree) is Quotient and type(tree.numerator) is Sum:
        return is_expanded(tree.numerator)
    return not any(_is_sum(factor) and power > 0 for factor, power in _factors(tree))


def _has_fraction(node: Node) -> bool:
    """Fractions in a function's argument, or in an exponent, belong there."""
    if type(node) is Call:
        return False
    if type(node) is Power:
        is_inverse = type(node.exponent) is Negation and bool(symbols_of(node.base))
        return is_inverse or _has_fraction(node.base)
    return type(node) is Quotient or any(map(_has_fraction, children(node)))


def is_one_fraction(tree: Node) -> bool:
    """Whether there is at most one bar, with no sum outside it. A factor may stand beside it."""
    if type(tree) is Negation:
        return is_one_fraction(tree.operand)
    if type(tree) is Quotient:
        return not any(map(_has_fraction, children(tree)))
    if type(tree) is Product:
        fractions = [factor for factor in tree.factors if _has_fraction(factor)]
        return len(fractions) < 2 and all(map(is_one_fraction, fractions))
    return not _has_fraction(tree)


def _shape(tree: Node) -> tuple[int, int]:
    """Return how many sums are multiplied or divided, and how many other factors with a symbol."""
    counts: Counter[bool] = Counter()
    for factor, power in _factors(tree):
        counts[_is_sum(factor)] += abs(power) if symbols_of(factor) else 0
    return counts[True], counts[False]


def is_as_factored(tree: Node, reference: Node) -> bool:
    """Whether a formula equal to `reference` has at least as many factors, and as many sums."""
    found, wanted = _shape(tree), _shape(reference)
    return found[0] >= wanted[0] and sum(found) >= sum(wanted)


def traits(tree: Node) -> tuple[object, ...]:
    """Return all that a verdict on the form hangs on, whatever the reference."""
    return is_expanded(tree), is_one_fraction(tree), _shape(tree)
