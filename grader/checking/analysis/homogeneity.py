"""The dimension of a tree, and why it has none."""

import zlib
from collections.abc import Mapping
from fractions import Fraction
from typing import assert_never

from grader.checking import messages
from grader.errors import GraderError
from grader.language import Lang, Text
from grader.notation.dimension import DIMENSIONLESS, Dimension, Exponent, combined
from grader.notation.plain import to_text
from grader.notation.tree import (
    AT,
    DIFFERENTIAL,
    INTEGRAL,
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
    children,
    symbols_of,
)
from grader.notation.unit_names import si_text
from grader.notation.values import exact_value
from grader.notation.vectors.space import CROSS, DOT

# None fits any dimension: it is that of zero, and of the free constants of a general solution.
Found = Dimension | None

_HALF = Fraction(1, 2)
_KEEP_DIMENSION = frozenset({"abs", "re", "im", "conjugate", AT, DIFFERENTIAL})
_ANY_ARGUMENT = frozenset({"sign", "arg"})
_LONGEST_TERM = 70


def described(dimension: Dimension) -> Text:
    """Return "is in K·W⁻¹", or "has no dimension"."""
    if dimension == DIMENSIONLESS:
        return messages.NO_DIMENSION
    if any(exponent.denominator > 12 or not -99 < exponent < 99 for exponent in dimension):
        return messages.ODD_DIMENSION
    unit = si_text(dimension)
    return Text(messages.IN_UNIT.say("en", unit=unit), messages.IN_UNIT.say("fr", unit=unit))


class NotHomogeneous(GraderError):
    """`terms` are the one or two parts at fault, each with its dimension."""

    def __init__(self, reason: str, *terms: tuple[Node, Dimension], function: str = "") -> None:
        super().__init__(reason)
        self.reason = reason
        self.terms = terms
        self.function = function

    def __str__(self) -> str:
        return self.explain("en")

    def explain(self, lang: Lang) -> str:
        facts: dict[str, object] = {"function": self.function}
        for rank, (node, dimension) in zip(("first", "second"), self.terms, strict=False):
            shown = to_text(node.operand if type(node) is Negation else node, lang)
            facts[rank] = shown if len(shown) <= _LONGEST_TERM else shown[:_LONGEST_TERM] + "…"
            facts[f"{rank}_unit"] = described(dimension)
        return messages.NOT_HOMOGENEOUS[self.reason].say(lang, **facts)


class Analysis:
    """Works out dimensions from those of the symbols.

    `definitions` matter only to exponents, so that V^γ/V^(c_p/c_v) has no dimension. With
    `loose_logs` a logarithm takes any dimension, as in ln(b) − ln(a).
    """

    def __init__(
        self,
        dimensions: Mapping[str, Found],
        definitions: Mapping[str, Node] | None = None,
        loose_logs: bool = False,
    ) -> None:
        self.dimensions = dimensions
        self.definitions = definitions or {}
        self.loose_logs = loose_logs
        self.stand_ins: dict[str, Fraction] = {}

    def of(self, node: Node) -> Found:
        if type(node) is Symbol:
            return self.dimensions[node.name]
        if type(node) is Number:
            return DIMENSIONLESS if node.value else None
        if type(node) is Quotient:
            return _over(self.of(node.numerator), self.of(node.denominator))
        known = self.dimensions
        if type(node) is Power and type(node.exponent) is Number:
            return self.power(node, self.of(node.base), DIMENSIONLESS)
        if type(node) is Negation:
            return self.of(node.operand)
        found = []
        for part in node.factors if type(node) is Product else children(node):
            found.append(known[part.name] if type(part) is Symbol else self.of(part))
        return self.combine(node, found)

    def combine(self, node: Node, found: list[Found]) -> Found:
        """Return the dimension of `node`, given those of its children."""
        if isinstance(node, Product):
            total = DIMENSIONLESS
            for dimension in found:
                if dimension is None:
                    return None
                if total is DIMENSIONLESS:
                    total = dimension
                elif dimension is not DIMENSIONLESS:
                    total = combined(total, dimension, 1)
            return total
        match node:
            case Sum():
                return common("sum", node.terms, found)
            case Negation():
                return found[0]
            case Quotient():
                return _over(*found)
            case Power():
                return self.power(node, *found)
            case Call():
                return self.call(node, found)
            case Derivative():
                result = found[0]
                for variable in node.variables:
                    result = _over(result, self.dimensions[variable])
                return result
            case Symbol() | Number():
                return self.of(node)
            case Constant():
                return DIMENSIONLESS
            case _:
                assert_never(node)

    def power(self, node: Power, base: Found, exponent: Found) -> Found:
        if exponent is not None and exponent != DIMENSIONLESS:
            raise NotHomogeneous("exponent", (node.exponent, exponent))
        if base is None or base == DIMENSIONLESS:
            return base
        value = self.exponent(node.exponent)
        return None if value is None else base**value

    def exponent(self, node: Node) -> Exponent | None:
        """Return an exponent's value, with fixed stand-ins for its symbols."""
        if type(node) is Negation:
            inner = self.exponent(node.operand)
            return None if inner is None else -inner
        if type(node) is Number:
            value = node.value
            if value.denominator == 1:
                return value.numerator
            simple = value.limit_denominator(12)  # 0.333 stands for a third
            return simple if node.figures >= 3 and abs(simple - value) * 2000 <= 1 else value
        try:
            return self.stand_in_value(node)
        except (ArithmeticError, ValueError):
            return None

    def stand_in_value(self, node: Node) -> Fraction:
        for name in symbols_of(node) - self.stand_ins.keys():
            if name in self.definitions:
                self.stand_ins[name] = self.stand_in_value(self.definitions[name])
            else:
                self.stand_ins[name] = Fraction(1013 + zlib.crc32(name.encode()) % 991, 1009)
        return exact_value(node, self.stand_ins)

    def call(self, node: Call, found: list[Found]) -> Found:
        name, argument = node.name, found[0]
        if name == "sqrt":
            return None if argument is None else argument**_HALF
        if name in _KEEP_DIMENSION:
            return argument
        if len(found) > 1:
            if name == INTEGRAL:
                return self.combine(Product(node.arguments[:2]), found[:2])
            if name in (DOT, CROSS):
                return self.combine(Product(node.arguments), found)
            shared = common("sides", node.arguments, found)
            return DIMENSIONLESS if name == "atan2" else shared
        allowed = name in _ANY_ARGUMENT or (self.loose_logs and name in ("ln", "log10"))
        if argument is not None and argument != DIMENSIONLESS and not allowed:
            raise NotHomogeneous("argument", (node.arguments[0], argument), function=name)
        return DIMENSIONLESS


def _over(above: Found, below: Found) -> Found:
    return None if above is None or below is None else combined(above, below, -1)


def common(reason: str, nodes: tuple[Node, ...], found: list[Found]) -> Found:
    """Return the one dimension that all of `nodes` must have."""
    if found.count(found[0]) == len(found):
        return found[0]
    first: tuple[Node, Dimension] | None = None
    for node, dimension in zip(nodes, found, strict=True):
        if dimension is None:
            continue
        if first is None:
            first = (node, dimension)
        elif dimension != first[1]:
            raise NotHomogeneous(reason, first, (node, dimension))
    return first[1] if first else None


def dimension_of(node: Node, dimensions: Mapping[str, Dimension]) -> Dimension:
    """Return the dimension of a tree. Raises NotHomogeneous if it has none."""
    return Analysis(dimensions).of(node) or DIMENSIONLESS
