"""Prints a tree as one line that reads back the same."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass

from grader.language import Lang
from grader.notation.names import name_to_unicode
from grader.notation.numerals import numeral_of, superscript
from grader.notation.tree import (
    AT,
    DIFFERENTIAL,
    ONE,
    Call,
    Constant,
    Derivative,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Relation,
    Sum,
    Symbol,
    symbols_of,
)

_SUM, _PRODUCT, _POWER, _ATOM = range(4)


def to_plain(node: Node | Relation, *, j: bool = False) -> str:
    """Return strict notation, with every operator and the declared names. `j` is for i."""
    if isinstance(node, Relation):
        return f"{to_plain(node.left, j=j)} {node.operator} {to_plain(node.right, j=j)}"
    imaginary = "j" if j or "i" in symbols_of(node) else "i"
    return _Printer(str, "*", "pi", imaginary, ".").show(node, _SUM)


def to_text(node: Node, lang: Lang) -> str:
    """Return a formula for a sentence of feedback, with Greek letters and raised powers."""
    return _Printer(name_to_unicode, "·", "π", "i", "," if lang == "fr" else ".").show(node, _SUM)


@dataclass(frozen=True, slots=True)
class _Printer:
    name: Callable[[str], str]
    times: str
    pi: str
    imaginary: str
    point: str

    def show(self, node: Node, context: int) -> str:
        text, level = self.write(node)
        return f"({text})" if level < context else text

    def operand(self, node: Node) -> str:
        """Write what a product or a quotient goes on from. A sentence leaves no doubt: (x/2)·π."""
        is_open = type(node) is Quotient or (type(node) is Power and node.exponent == ONE)
        if is_open and self.times != "*":
            return f"({self.show(node, _SUM)})"
        return self.show(node, _PRODUCT)

    def write(self, node: Node) -> tuple[str, int]:
        match node:
            case Symbol(name):
                return self.name(name), _ATOM
            case Number():
                numeral = numeral_of(node).replace(".", self.point)
                return numeral, _PRODUCT if "/" in numeral else _SUM if "e" in numeral else _ATOM
            case Constant(name, as_j):
                imaginary = "j" if as_j and self.times != "*" else self.imaginary
                known = {"pi": self.pi, "i": imaginary, "e": "exp(1)"}
                return known.get(name, f"({self.pi}/180)"), _ATOM
            case Sum(terms):
                return self.show(terms[0], _SUM) + "".join(map(self.next_term, terms[1:])), _SUM
            case Negation(operand):
                return "-" + self.show(operand, _PRODUCT), _SUM
            case Product(factors):
                shown = [self.operand(factor) for factor in factors[:-1]]
                return self.times.join([*shown, self.show(factors[-1], _PRODUCT)]), _PRODUCT
            case Quotient(above, below):
                return f"{self.operand(above)}/{self.show(below, _POWER)}", _PRODUCT
            case Power(base, exponent):
                return self.power(base, exponent), _POWER
            case Call(name, arguments):
                comma = "; " if self.point == "," else ", "
                if name == DIFFERENTIAL:
                    return "d" + self.show(arguments[0], _ATOM), _ATOM
                if name == AT:
                    derivative, *point = (self.show(a, _SUM) for a in arguments)
                    return f"{derivative}({comma.join(point)})", _PRODUCT
                return f"{name}({comma.join([self.show(a, _SUM) for a in arguments])})", _ATOM
            case Derivative(operand, variables):
                runs = [(self.name(v), len(list(run))) for v, run in itertools.groupby(variables)]
                if self.times != "*" and type(operand) is Symbol:
                    steps = "".join(f"d{v}{superscript(count)}" for v, count in runs)
                    order = superscript(len(variables))
                    return f"d{order}{self.name(operand.name)}/{steps}", _PRODUCT
                by = "".join(f",{v}" if count == 1 else f",{v},{count}" for v, count in runs)
                return f"diff({self.show(operand, _SUM)}{by})", _ATOM

    def next_term(self, term: Node) -> str:
        if type(term) is Negation:
            return " - " + self.show(term.operand, _PRODUCT)
        return " + " + self.show(term, _PRODUCT)

    def power(self, base: Node, exponent: Node) -> str:
        below = self.show(base, _ATOM)
        whole = type(exponent) is Number and exponent.value.denominator == 1 and exponent.value > 1
        if type(exponent) is Number and whole and self.times != "*":
            return below + superscript(exponent.value)
        if below == "e" and type(exponent) is not Number:
            below = "(e)"  # a declared e, which must not read back as the exponential
        return f"{below}^{self.show(exponent, _ATOM)}"
