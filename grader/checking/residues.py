"""An exact and quick test of equality for the commonest formulas: the rational ones.

Both sides are evaluated modulo a large prime, at a point drawn from the symbols' names. Two
rational functions that differ do not agree there, short of a chance of about 2⁻¹⁰⁰; and two that
differ anywhere differ on every interval, so domains and assumptions play no part.
"""

import hashlib
from collections.abc import Mapping

from grader.notation.tree import (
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

_PRIME = 2**127 - 1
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


class Residues:
    """`renamed` gives another point: each of its symbols is drawn from the name that it maps to."""

    def __init__(
        self, definitions: Mapping[str, Node], renamed: Mapping[str, str] | None = None
    ) -> None:
        self.definitions = definitions
        self.renamed = renamed or {}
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
            drawn = hashlib.sha256(self.renamed.get(name, name).encode()).digest()
            residue = int.from_bytes(drawn) % _PRIME, 1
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
            return self.known.get("π#") or self._named("π#")  # π satisfies no polynomial
        raise _NotRational

    def _power(self, node: Power) -> Residue:
        negative = type(node.exponent) is Negation
        size = node.exponent.operand if type(node.exponent) is Negation else node.exponent
        if type(size) is Number:
            exponent, fraction = size.value.as_integer_ratio()
            if fraction == 1 and 0 < exponent <= _LARGEST_EXPONENT:
                above, below = self._of(node.base)
                above, below = pow(above, exponent, _PRIME), pow(below, exponent, _PRIME)
                if above or not negative:
                    return (below, above) if negative else (above, below)
        raise _NotRational
