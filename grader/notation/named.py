"""Reads a name with the bracket that follows it, and derivatives: `T(x,t)`, `Q(t)`, `dT/dx(L)`."""

from typing import TYPE_CHECKING

from grader.notation.errors import NotationError
from grader.notation.limits import MAX_ORDER
from grader.notation.lookahead import (
    holds_only,
    holds_sum,
    listed_names,
)
from grader.notation.plain import to_text
from grader.notation.products import FIRST, Factor, first_reading
from grader.notation.tokens import POSTFIX
from grader.notation.tree import (
    AT,
    Call,
    Derivative,
    Negation,
    Node,
    Product,
    Symbol,
    children,
    map_children,
)

if TYPE_CHECKING:
    from grader.notation.parser import Parser


def read_name(parser: "Parser", link: str) -> Factor:
    at, name = parser.token.at, parser.take().value
    variables = parser.vocabulary.functions_of.get(name)
    if variables is None:
        return Factor(link, "plain", _shorthand(parser, name))
    primes = 0
    while parser.token.kind == "'":
        primes += bool(parser.take())
    given = variables
    if not primes or holds_only(parser.tokens, parser.index, variables):
        given = _own_variables(parser, name, variables) or variables
    if not primes:
        return Factor(link, "plain", Symbol(name))
    if len(given) > 1:
        raise NotationError("which_variable", at, name=name, variable=given[0])
    if primes > MAX_ORDER:
        raise NotationError("huge_derivative")
    return Factor(link, "function", at_point(parser, Derivative(Symbol(name), given * primes)))


def _shorthand(parser: "Parser", name: str) -> Node:
    """Where T stands for a formula in z, `T(z)` is T, or failing that a product."""
    inside = parser.peek(1)
    if parser.token.value != "(" or inside.kind != "name" or parser.peek(2).kind != ")":
        return Symbol(name)
    if inside.value not in parser.vocabulary.shorthands.get(name, ()):
        return Symbol(name)
    variable = parser.group()
    if parser.token.kind in POSTFIX:
        return Symbol(name)
    return parser.terms.fork(FIRST, [Symbol(name), Product((Symbol(name), variable))])


def _own_variables(parser: "Parser", name: str, variables: tuple[str, ...]) -> tuple[str, ...]:
    """Take the `(x,t)` of `T(x,t)`. `T(0)` is refused; `T(1 + a)` is left as a product."""
    if parser.token.kind != "(" or parser.token.value != "(":
        return ()
    given, ahead = [], 1
    while parser.peek(ahead).kind in ("name", "number") and parser.peek(ahead + 1).kind in ",)":
        given.append(parser.peek(ahead).value)
        ahead += 2
        if parser.peek(ahead - 1).kind == ")":
            if not set(given) <= set(variables):
                raise NotationError("value_at", parser.token.at, name=name)
            for _ in range(ahead):
                parser.take()
            return tuple(given)
    return ()


def lists_dependencies(parser: "Parser") -> bool:
    """Whether `Q(t)` or `E(x,t)` stands here, for a name that is not declared as a function."""
    name, vocabulary = parser.token.value, parser.vocabulary
    if not vocabulary.handwritten or name in vocabulary.functions_of:
        return False
    listed = [token.value for token in listed_names(parser.tokens, parser.index + 1)]
    is_shorthand = len(listed) == 1 and listed[0] in vocabulary.shorthands.get(name, ())
    return bool(listed) and name not in listed and not is_shorthand


def lists_variables(parser: "Parser") -> bool:
    vocabulary = parser.vocabulary
    return vocabulary.handwritten and holds_only(parser.tokens, parser.index, vocabulary.variables)


def dependent(parser: "Parser", link: str, head: Node, negative: bool = False) -> list[Factor]:
    """Take the list after `head`. `E(x,t)` is E, while `Q(t)` is Q or a product."""
    start, opener = parser.index, parser.token
    variable, *others = parser.arguments()
    raised = parser.with_postfix(Factor(link, "plain", variable), start).node
    whole = _rebased(raised, variable, head)
    if negative:
        head, whole = Negation(head), Negation(whole)
    if others:
        return [Factor(link, "plain", whole)]
    bracket = Factor(" " if opener.spaced else "", "bracket", raised, with_name=whole)
    return [Factor(link, "plain", head), bracket]


def read_derivative(parser: "Parser") -> Node:
    token = parser.take()
    kind, value, at = token.kind, token.value, token.at
    if kind == "derivative":
        return at_point(parser, Derivative(parser.group(), value))
    if kind == "dot":
        if "t" not in parser.vocabulary.variables:
            raise NotationError("derivative", at)
        if parser.token.kind == "name":
            return at_point(parser, Derivative(Symbol(parser.take().value), ("t",) * value))
        return at_point(parser, Derivative(parser.argument(), ("t",) * value))
    if parser.token.kind == "*":
        parser.take()
    if parser.token.kind == "(" and parser.peek(1).kind != "end":
        return Derivative(parser.factor("").node, value)
    parser.descend()
    operand = parser.term(explicit=False)
    parser.depth -= 1
    return Derivative(operand, value)


def at_point(parser: "Parser", derivative: Derivative) -> Node:
    """Take the bracket of `du/dt(t)` or `dT/dx(L)`. One that holds a sum is a factor."""
    if parser.token.value != "(" or holds_sum(parser.tokens, parser.index):
        return derivative
    operand, at = derivative.operand, parser.token.at
    name = operand.name if type(operand) is Symbol else ""
    own = parser.vocabulary.functions_of.get(name)
    if holds_only(
        parser.tokens, parser.index, own or {*parser.vocabulary.variables, *derivative.variables}
    ):
        parser.arguments()
        return derivative
    point = parser.arguments()
    if own is None or len(point) > len(own):
        shown = to_text(first_reading(derivative), parser.lang)[:40]
        raise NotationError("value_at", at, name=shown)
    return Call(AT, (derivative, *point))


def _rebased(node: Node, old: Node, new: Node) -> Node:
    """Return what some powers and marks made of `old`, made of `new` instead."""
    if node is old:
        return new
    first = children(node)[0]
    return map_children(node, lambda part: _rebased(part, old, new) if part is first else part)
