"""An exact and quick test of equality for the commonest formulas: the rational ones.

Both sides are evaluated modulo a large prime, at a point drawn from the symbols' names. Two
rational functions that differ do not agree there, short of a chance of about 2⁻¹⁰⁰; and two that
differ anywhere differ on every interval, so ranges and assumptions play no part.

No polynomial ties π or the logarithms of positive symbols to the symbols or to each other, so
they count as further symbols, and `ln(b/a)` is `ln b − ln a`.
"""

import hashlib
from collections.abc import Collection, Mapping

from grader.notation.tree import (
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
)

# Of no special form, which a short product of powers could spell.
_PRIME = 0x6487ED5110B4611A62633145C06E0EB9
_LARGEST_NUMERAL = 10**18
_LARGEST_EXPONENT = 12
_MAX_NAMES = 200

# A numerator and a denominator, which spares the modular inverse.
Residue = tuple[int, int]


class _NotRational(Exception):
    pass


def equal(first: Residue, second: Residue) -> bool:
    return (first[0] * second[1] - second[0] * first[1]) % _PRIME == 0


def over(first: Residue, second: Residue) -> Residue:
    return first[0] * second[1], first[1] * second[0]


def ratio(first: Residue, second: Residue) -> int:
    """Return `first` over `second`, which is not zero, as one number."""
    above, below = over(first, second)
    return above * pow(below, -1, _PRIME) % _PRIME


def _drawn(name: str) -> int:
    return int.from_bytes(hashlib.sha256(name.encode()).digest()) % _PRIME


def _whole(exponent: Node) -> int:
    negative = type(exponent) is Negation
    size = exponent.operand if type(exponent) is Negation else exponent
    if type(size) is Number:
        whole, fraction = size.value.as_integer_ratio()
        if fraction == 1 and 0 < whole <= _LARGEST_EXPONENT:
            return -whole if negative else whole
    raise _NotRational


class Residues:
    """`renamed` gives another point: each of its symbols is drawn from the name that it maps to."""

    def __init__(
        self,
        definitions: Mapping[str, Node],
        positive: Collection[str],
        renamed: Mapping[str, str] | None = None,
    ) -> None:
        self.definitions = definitions
        self.positive = positive
        self.renamed = renamed or {}
        self.logarithms: dict[str, int] = {}
        self.known: dict[str, Residue] = {}

    def of(self, tree: Node) -> Residue | None:
        """Return None for a tree that is not a rational function, or divides by zero."""
        try:
            return self._of(tree)
        except _NotRational:
            return None

    def _named(self, name: str) -> Residue:
        if name in self.definitions:
            residue = self._of(self.definitions[name])
        else:
            residue = _drawn(self.renamed.get(name, name)), 1
        if len(self.known) < _MAX_NAMES:
            self.known[name] = residue
        return residue

    def _of(self, node: Node) -> Residue:
        if type(node) is Symbol:
            return self.known.get(node.name) or self._named(node.name)
        if type(node) is Product:
            above = below = 1
            known = self.known
            for factor in node.factors:
                p, q = (type(factor) is Symbol and known.get(factor.name)) or self._of(factor)
                above, below = above * p % _PRIME, below * q % _PRIME
            return above, below
        if type(node) is Quotient:
            (above, below), (p, q) = self._of(node.numerator), self._of(node.denominator)
            if p:
                return above * q % _PRIME, below * p % _PRIME
        elif type(node) is Number:
            above, below = node.value.as_integer_ratio()
            if above < _LARGEST_NUMERAL > below:
                return above, below
        elif type(node) is Sum:
            above, below = 0, 1
            for term in node.terms:
                p, q = self._of(term)
                above, below = (above * q + p * below) % _PRIME, below * q % _PRIME
            return above, below
        elif type(node) is Negation:
            above, below = self._of(node.operand)
            return -above % _PRIME, below
        elif type(node) is Power:
            return self._power(node)
        elif type(node) is Constant and node.name == "pi":
            return self.known.get("π#") or self._named("π#")
        elif type(node) is Call and node.name == "ln":
            return self._logarithm(node.arguments[0]) % _PRIME, 1
        raise _NotRational

    def _power(self, node: Power) -> Residue:
        exponent = _whole(node.exponent)
        above, below = self._of(node.base)
        if exponent < 0:
            if not above:
                raise _NotRational
            above, below, exponent = below, above, -exponent
        return pow(above, exponent, _PRIME), pow(below, exponent, _PRIME)

    def _logarithm(self, node: Node) -> int:
        """Return the logarithm of a product of powers of positive symbols."""
        if type(node) is Symbol:
            name = node.name
            if name not in self.logarithms:
                if name in self.definitions:
                    self.logarithms[name] = self._logarithm(self.definitions[name]) % _PRIME
                elif name in self.positive:
                    self.logarithms[name] = _drawn(f"ln {self.renamed.get(name, name)}")
                else:
                    raise _NotRational
            return self.logarithms[name]
        if type(node) is Quotient:
            return self._logarithm(node.numerator) - self._logarithm(node.denominator)
        if type(node) is Product:
            return sum(map(self._logarithm, node.factors))
        if type(node) is Power:
            return _whole(node.exponent) * self._logarithm(node.base)
        if type(node) is Number and node.value == 1:
            return 0
        raise _NotRational
