"""Writes a tree so that the order of its factors and terms, and its brackets, do not show.

Nothing is expanded or cancelled, and no name is replaced by its definition. Two trees with one
normal form are therefore equal whatever their names stand for, and undefined at the same points.
"""

from collections.abc import Iterator
from fractions import Fraction
from typing import assert_never

from grader.checking.analysis.expression import MIN_FIGURES
from grader.notation.tree import (
    Call,
    Constant,
    Derivative,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
)

_MINUS_ONE = Fraction(-1)
_LARGEST_COEFFICIENT = 10**9


def normal_form(node: Node) -> str:
    """Return one text for `e/(λS)` and `e/S/λ`, or for `a - b/2` and `-0.5b + a`."""
    match node:
        case Sum():
            return f"({'+'.join(sorted(_terms(node, Fraction(1))))})"
        case Product() | Quotient() | Negation():
            return _product(node, Fraction(1))
        case Number(value, figures):
            # A long decimal may be a rounded coefficient, so 0.500 is not judged like 0.5.
            return exactly(value) + (f"~{figures}" if figures >= MIN_FIGURES else "")
        case Symbol(name):
            return f"${name}"
        case Constant(name):
            return f"#{name}"
        case Power(base, exponent):
            return f"power({normal_form(base)},{normal_form(exponent)})"
        case Call(name, arguments):
            return f"{name}({','.join(map(normal_form, arguments))})"
        case Derivative(operand, variables):
            return f"diff({normal_form(operand)},{','.join(variables)})"
        case _:
            assert_never(node)


def exactly(value: Fraction) -> str:
    """Write a fraction in hexadecimal, since Python refuses to write a very long decimal."""
    return f"{value.numerator:x}/{value.denominator:x}"


def _terms(node: Node, sign: Fraction) -> Iterator[str]:
    if type(node) is Sum:
        for term in node.terms:
            yield from _terms(term, sign)
    elif type(node) is Negation:
        yield from _terms(node.operand, -sign)
    else:
        yield _product(node, sign)


def _product(node: Node, coefficient: Fraction) -> str:
    above: list[str] = []
    below: list[str] = []
    for factor, divides in _factors(node, divides=False):
        if isinstance(factor, Fraction):
            coefficient = coefficient / factor if divides else coefficient * factor
        else:
            (below if divides else above).append(normal_form(factor))
    if not (above or below):
        return exactly(coefficient)
    if coefficient == 1 and len(above) == 1 and not below:
        return above[0]
    return f"({exactly(coefficient)}*{'*'.join(sorted(above))}:{'*'.join(sorted(below))})"


def _factors(node: Node, divides: bool) -> Iterator[tuple[Node | Fraction, bool]]:
    """Yield each factor, and whether it divides. Exact numbers and signs come as fractions."""
    if type(node) is Product:
        for factor in node.factors:
            yield from _factors(factor, divides)
    elif type(node) is Negation:
        yield _MINUS_ONE, divides
        yield from _factors(node.operand, divides)
    elif type(node) is Quotient and not divides:  # a/(b/c) is not ac/b where c is zero
        yield from _factors(node.numerator, divides=False)
        yield from _factors(node.denominator, divides=True)
    elif type(node) is Number and _is_coefficient(node):
        yield node.value, divides
    else:
        yield node, divides


def _is_coefficient(number: Number) -> bool:
    exact = number.figures < MIN_FIGURES
    return exact and 1 / _LARGEST_COEFFICIENT < number.value < _LARGEST_COEFFICIENT
