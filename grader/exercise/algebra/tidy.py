"""Rewrites a formula made by substitution the way a person would: one fraction bar, no zeros."""

from collections.abc import Iterator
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
_PI = Constant("pi")
_SINES = (ZERO, ONE, ZERO, Negation(ONE))  # of each quarter of a turn
# Physicists write these after the parameters: ωt, kx.
COORDINATES = frozenset({"t", "x", "y", "z", "theta"})


def tidy(node: Node) -> Node:
    """Return an equal formula. Sums are never expanded, nor numbers raised to a large power."""
    node = _tidied(node)
    return _Monomial(node).with_sign_below().tree() if type(node) is Negation else node


def _tidied(node: Node) -> Node:
    node = map_children(node, _tidied)
    match node:
        case Sum():
            return _sum(node)
        case Product() | Quotient() | Negation() | Power():
            return _Monomial(node).tree()
        case Call(name="sin" | "cos", arguments=(angle,)) if quarters := _quarter_turns(angle):
            return _SINES[(quarters + (node.name == "cos")) % 4]
        case Call(name="exp" | "cos" | "cosh", arguments=(argument,)) if argument == ZERO:
            return ONE
        case Call(name="cos" | "cosh", arguments=(Negation(operand=operand),)):
            return Call(node.name, (operand,))
    return node


def _quarter_turns(angle: Node) -> int:
    """Return n for an angle of nπ/2, and 0 for any other."""
    monomial = _Monomial(angle)
    count = 2 * monomial.coefficient
    factors = {base: power for base, power in monomial.exponents.items() if power}
    return int(count) if factors == {_PI: 1} and count.denominator == 1 else 0


def _terms(node: Node) -> Iterator[Node]:
    match node:
        case Sum():
            for term in node.terms:
                yield from _terms(term)
        case Negation(operand=Sum() as inner):
            yield from map(Negation, _terms(inner))
        case _:
            yield node


def _sum(node: Sum) -> Node:
    """Gather like terms, start with a positive one, and take out a coefficient they all share."""
    alike: dict[frozenset[tuple[Node, int]], _Monomial] = {}
    for monomial in map(_Monomial, _terms(node)):
        first = alike.setdefault(frozenset(monomial.exponents.items()), monomial)
        if first is not monomial:
            first.coefficient += monomial.coefficient
    terms = [term for term in alike.values() if term.coefficient or ZERO in term.exponents]
    if len(terms) < 2:
        return terms[0].tree() if terms else ZERO
    if positive := next((term for term in terms if term.coefficient > 0), None):
        terms.insert(0, terms.pop(terms.index(positive)))
    shared = abs(terms[0].coefficient)
    if shared in (0, 1) or any(abs(term.coefficient) != shared for term in terms):
        return Sum(tuple(term.tree() for term in terms))
    shared_pi = min(term.exponents.get(_PI, 0) for term in terms)
    for term in terms:
        term.coefficient /= shared
        term.multiply(_PI, -max(shared_pi, 0))
    whole = _Monomial(Sum(tuple(term.tree() for term in terms)))
    whole.coefficient = shared
    whole.multiply(_PI, max(shared_pi, 0))
    return whole.tree()


def _small_integer(node: Node) -> int | None:
    match node:
        case Number(value=value, figures=0) if value.denominator == 1 and value <= MAX_EXPONENT:
            return int(value)
        case Negation(operand=Number() as size) if (found := _small_integer(size)) is not None:
            return -found
    return None


def _rank(factor: Node) -> int:
    if isinstance(factor, Symbol) and factor.name in COORDINATES:
        return 3
    return {Number: 0, Constant: 1, Symbol: 2, Sum: 4}.get(type(factor), 5)


class _Monomial:
    def __init__(self, node: Node) -> None:
        self.coefficient = Fraction(1)
        self.exponents: dict[Node, int] = {}
        self.multiply(node, 1)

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
            case Call(name="sqrt", arguments=(radicand,)) if exponent % 2 == 0:
                self.multiply(radicand, exponent // 2)
            case Number(figures=0) if self._can_take(node.value, exponent):
                self.coefficient *= node.value**exponent
            case _:
                self.exponents[node] = self.exponents.get(node, 0) + exponent

    def with_sign_below(self) -> "_Monomial":
        """Write −a/(b − c) as a/(c − b)."""
        for base, power in self.exponents.items() if self.coefficient < 0 else ():
            match base:
                case Sum(terms=(first, Negation(operand=second))) if power == -1:
                    self.multiply(base, 1)
                    self.multiply(Negation(Sum((second, Negation(first)))), -1)
                    break
        return self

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
