"""Reads what is applied to an argument: a function, a root or a bar."""

from typing import TYPE_CHECKING

from grader.notation.calls import call
from grader.notation.functions import INVERSE
from grader.notation.lookahead import (
    is_power_of_call,
    starts_symbols,
)
from grader.notation.named import at_point
from grader.notation.plain import to_text
from grader.notation.products import Factor, Reach, first_reading
from grader.notation.reaches import square_root
from grader.notation.tokens import ENCLOSING
from grader.notation.tree import (
    ONE,
    Call,
    Constant,
    Derivative,
    Negation,
    Node,
    Power,
    Quotient,
    Symbol,
    walk,
)

if TYPE_CHECKING:
    from grader.notation.parser import Parser

_I = Constant("i")


def read_function(parser: "Parser", link: str) -> Factor:
    at, name = parser.token.at, parser.take().value
    exponent = None
    if (
        parser.token.kind == "^"
        and name == "exp"
        and not is_power_of_call(parser.tokens, parser.index)
    ):
        parser.take()  # exp^(-t/τ) is the exponential
    elif parser.token.kind == "^":
        parser.take()
        parser.descend()
        exponent = parser.exponent()
        parser.depth -= 1
        if name in INVERSE and exponent == Negation(ONE):
            name, exponent = INVERSE[name], None

    def apply(*arguments: Node) -> Node:
        is_model = name in parser.vocabulary.models
        node = Call(name, arguments) if is_model else call(name, arguments, at, parser.lang)
        return node if exponent is None else Power(node, exponent)

    if parser.token.kind == "(" and parser.token.value not in ENCLOSING:
        node = apply(*parser.arguments())
        return Factor(
            link, "function", at_point(parser, node) if type(node) is Derivative else node
        )
    if parser.token.kind in ("(", "|"):
        return Factor(link, "function", apply(parser.factor("").node))
    if name == "sqrt" and parser.token.kind == "number":
        return Factor(link, "function", apply(parser.take().value))
    return Factor(link, "function", ONE, apply)


def read_root(parser: "Parser", link: str) -> Factor:
    sign = parser.take()
    if parser.token.kind == "(" and parser.token.value == "[":
        inside = parser.group()
        if parser.token.kind == "(" and parser.token.value == "{":
            return Factor(link, "function", Power(parser.group(), Quotient(ONE, inside)))
        return Factor(link, "function", Call("sqrt", (inside,)))
    if parser.token.kind not in ("(", "number"):
        return Factor(link, "function", ONE, square_root)
    # An editor's \sqrt2 has drawn its bar over the 2 alone, while a typed √ has no bar.
    is_typed = parser.token.kind == "number" and parser.token.at == sign.at + 1
    inner = parser.primary("")
    goes_on = (
        is_typed and parser.vocabulary.handwritten and starts_symbols(parser.tokens, parser.index)
    )
    reach = Reach(inner, square_root) if goes_on else None
    return Factor(link, "function", square_root(inner.node), reach=reach)


def read_conjugate(parser: "Parser") -> Node:
    """A student's bar over something real is a mean, or a mark that the question lacks."""
    at, vocabulary = parser.take().at, parser.vocabulary
    operand = parser.argument()
    parts = walk(first_reading(operand))
    if vocabulary.handwritten and not any(
        part == _I or (type(part) is Symbol and part.name in vocabulary.complex_names)
        for part in parts
    ):
        raise vocabulary.unknown(to_text(first_reading(operand), parser.lang) + "\u0304", at)
    return Call("conjugate", (operand,))
