"""Rewrites a formula made by substitution the way a person would: one fraction bar, no zeros."""

from fractions import Fraction

from grader.notation.tree import (
    ONE,
    ZERO,
    Call,
    Constant,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    map_children,
)

MAX_EXPONENT = 8
MAX_COEFFICIENT = 10**9


def tidy(node: Node) -> Node:
    """Return an equal formula. Sums are never expanded, nor numbers raised to a large power."""
    node = map_children(node, tidy)
    match node:
        case Sum():
            return _sum(node)
        case Product() | Quotient() | Negation() | Power():
            monomial = _Monomial()
            monomial.multiply(node, 1)
            return monomial.tree()
        case Call(name="exp", arguments=(argument,)) if argument == ZERO:
            return ONE
    return node


def _sum(node: Sum) -> Node:
    terms = [
        part
        for term in node.terms
        for part in (term.terms if isinstance(term, Sum) else (term,))
        if part != ZERO
    ]
    return Sum(tuple(terms)) if len(terms) > 1 else terms[0] if terms else ZERO


def _small_integer(node: Node) -> int | None:
    match node:
        case Number(value=value, figures=0) if value.denominator == 1 and value <= MAX_EXPONENT:
            return int(value)
        case Negation(operand=Number() as size) if (found := _small_integer(size)) is not None:
            return -found
    return None


def _rank(factor: Node) -> int:
    return {Number: 0, Constant: 1, Symbol: 2, Sum: 3}.get(type(factor), 4)


class _Monomial:
    def __init__(self) -> None:
        self.coefficient = Fraction(1)
        self.exponents: dict[Node, int] = {}

    def multiply(self, node: Node, exponent: int) -> None:
        match node:
            case Product():
                for factor in node.factors:
                    self.multiply(factor, exponent)
            case Quotient():
                self.multiply(node.numerator, exponent)
                self.multiply(node.denominator, -exponent)
            case Negation():
                self.coefficient *= -1 if exponent % 2 else 1
                self.multiply(node.operand, exponent)
            case Power() if (power := _small_integer(node.exponent)) and (
                abs(power * exponent) <= MAX_EXPONENT
            ):
                self.multiply(node.base, power * exponent)
            case Number(figures=0) if self._can_take(node.value, exponent):
                self.coefficient *= node.value**exponent
            case _:
                self.exponents[node] = self.exponents.get(node, 0) + exponent

    def _can_take(self, value: Fraction, exponent: int) -> bool:
        if value == 0:
            return exponent > 0
        taken = self.coefficient * value**exponent
        return max(abs(taken.numerator), taken.denominator) <= MAX_COEFFICIENT

    def _side(self, whole: int, sign: int) -> Node:
        factors: list[Node] = [Number(Fraction(whole))] if whole != 1 else []
        for base in sorted(self.exponents, key=_rank):
            if (power := self.exponents[base] * sign) > 0:
                factors.append(base if power == 1 else Power(base, Number(Fraction(power))))
        return Product(tuple(factors)) if len(factors) > 1 else factors[0] if factors else ONE

    def tree(self) -> Node:
        if self.coefficient == 0 and ZERO not in self.exponents:
            return ZERO
        above = self._side(abs(self.coefficient.numerator), 1)
        below = self._side(self.coefficient.denominator, -1)
        size = above if below == ONE else Quotient(above, below)
        return Negation(size) if self.coefficient < 0 else size
