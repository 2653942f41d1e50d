"""Works derivatives out on the tree, down to those of the unknown functions.

Each derivative of an unknown function becomes a symbol of its own, such as `T∂x∂x`. So does
its value at a point, such as `T∂x@$L`.
"""

import itertools
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import assert_never

from grader.checking.analysis.expression import Expression
from grader.checking.analysis.normal_form import normal_form
from grader.notation.errors import NotationError
from grader.notation.reader import read_formula
from grader.notation.tree import (
    AT,
    ONE,
    TWO,
    ZERO,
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
    map_children,
    number,
    substitute,
    walk,
)
from grader.notation.vocabulary import Vocabulary

MARK = "∂"
MAX_NODES = 2500

_SLOPES = {
    **{"sqrt": "1/(2*sqrt(u))", "exp": "exp(u)", "ln": "1/u", "log10": "1/(u*ln(10))"},
    **{"sin": "cos(u)", "cos": "-sin(u)", "tan": "1/cos(u)^2", "cot": "-1/sin(u)^2"},
    **{"sec": "sec(u)*tan(u)", "csc": "-csc(u)*cot(u)", "sinc": "(cos(u) - sinc(u))/u"},
    **{"sinh": "cosh(u)", "cosh": "sinh(u)", "tanh": "1/cosh(u)^2", "coth": "-1/sinh(u)^2"},
    **{"sech": "-sech(u)*tanh(u)", "csch": "-csch(u)*coth(u)", "abs": "sign(u)"},
    **{"asin": "1/sqrt(1 - u^2)", "acos": "-1/sqrt(1 - u^2)", "atan": "1/(1 + u^2)"},
    **{"asinh": "1/sqrt(1 + u^2)", "acosh": "1/sqrt(u^2 - 1)", "atanh": "1/(1 - u^2)"},
    **{"acot": "-1/(1 + u^2)", "acoth": "1/(1 - u^2)", "sign": "0", "floor": "0", "ceiling": "0"},
    **{"erf": "2*exp(-u^2)/sqrt(pi)", "erfc": "-2*exp(-u^2)/sqrt(pi)"},
}
_U = Vocabulary(["u"])


def require_small(node: Node) -> Node:
    if next(itertools.islice(walk(node), MAX_NODES, None), None) is not None:
        raise NotationError("huge_derivative")
    return node


def require_same_points(answer: Expression, references: Iterable[Expression]) -> None:
    """Only a person can say whether `dT/dx(L)` is what a reference means by `dT/dx`."""
    derivatives = {name for name in answer.names if MARK in name}
    if not derivatives:
        return
    known = {name for reference in references for name in reference.names}
    if derivatives - known and any(AT in name for name in derivatives | known):
        raise NotationError("other_point")


def _sum(terms: Sequence[Node]) -> Node:
    kept = [term for term in terms if term is not ZERO]
    return Sum(tuple(kept)) if len(kept) > 1 else kept[0] if kept else ZERO


def _product(factors: Sequence[Node]) -> Node:
    if any(factor is ZERO for factor in factors):
        return ZERO
    kept = [factor for factor in factors if factor is not ONE]
    return Product(tuple(kept)) if len(kept) > 1 else kept[0] if kept else ONE


def _minus(node: Node) -> Node:
    return ZERO if node is ZERO else Negation(node)


class Calculus:
    def __init__(
        self, functions_of: Mapping[str, Sequence[str]], definitions: Mapping[str, Node]
    ) -> None:
        self.functions_of = functions_of
        self.definitions = definitions
        self.steps = 0

    def worked_out(self, node: Node) -> Node:
        """Return `node` with no Derivative left in it."""

        def change(part: Node) -> Node:
            if type(part) is Call and part.name == AT:
                return self.at_point(change(part.arguments[0]), part.arguments[1:])
            if type(part) is not Derivative:
                return map_children(part, change)
            result = change(part.operand)
            for variable in part.variables:
                if variable in self.definitions:
                    raise NotationError("derivative")
                result = require_small(self.slope(result, variable))
            return result

        return require_small(change(node))

    def at_point(self, derivative: Node, point: Sequence[Node]) -> Node:
        if type(derivative) is not Symbol or MARK not in derivative.name:
            raise NotationError("derivative")
        own = [Symbol(name) for name in self.functions_of[derivative.name.split(MARK)[0]]]
        place = ",".join([normal_form(part) for part in point if part not in own])
        return Symbol(f"{derivative.name}{AT}{place}")

    def slope(self, node: Node, variable: str) -> Node:
        self.steps += 1
        if self.steps > 8 * MAX_NODES:
            raise NotationError("huge_derivative")
        match node:
            case Symbol(name):
                return self.symbol_slope(name, variable)
            case Sum(terms):
                return _sum([self.slope(term, variable) for term in terms])
            case Negation(operand):
                return _minus(self.slope(operand, variable))
            case Product(factors):
                slopes = enumerate([self.slope(factor, variable) for factor in factors])
                return _sum([_product([*factors[:i], s, *factors[i + 1 :]]) for i, s in slopes])
            case Quotient(above, below):
                first = _product([self.slope(above, variable), Quotient(ONE, below)])
                second: list[Node] = [
                    self.slope(below, variable),
                    Quotient(above, Power(below, TWO)),
                ]
                return _sum([first, _minus(_product(second))])
            case Power(base, exponent):
                lowered: Node = Sum((exponent, Negation(ONE)))
                if type(exponent) is Number and not exponent.figures:
                    lowered = number(exponent.value - Fraction(1))
                by_base: list[Node] = [exponent, Power(base, lowered), self.slope(base, variable)]
                by_exponent: list[Node] = [
                    node,
                    Call("ln", (base,)),
                    self.slope(exponent, variable),
                ]
                return _sum([_product(by_base), _product(by_exponent)])
            case Call(name, arguments):
                inner = [self.slope(argument, variable) for argument in arguments]
                if all(slope is ZERO for slope in inner):
                    return ZERO
                if name not in _SLOPES:
                    raise NotationError("derivative")
                outer = substitute(read_formula(_SLOPES[name], _U), {"u": arguments[0]})
                return _product([outer, inner[0]])
            case Number() | Constant():
                return ZERO
            case Derivative():
                raise TypeError("inner derivatives are worked out first")
            case _:
                assert_never(node)

    def symbol_slope(self, name: str, variable: str) -> Node:
        if name == variable:
            return ONE
        if name in self.definitions:
            return self.slope(self.definitions[name], variable)
        if AT in name:
            raise NotationError("derivative")
        function, *taken = name.split(MARK)
        own = self.functions_of.get(function, ())
        # The chain rule, for a function of something that is itself a function.
        return _sum(
            [
                _product(
                    [
                        Symbol(MARK.join([function, *sorted([*taken, v])])),
                        self.slope(Symbol(v), variable),
                    ]
                )
                for v in ([variable] if variable in own else own)
            ]
        )
