"""The one small tree that every formula is read into."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import field
from fractions import Fraction
from operator import attrgetter
from typing import Any

from grader.records import record


@record
class Number:
    """A number that is not negative. `figures` counts the digits of a typed decimal, else is 0."""

    value: Fraction
    figures: int = 0


@record
class Symbol:
    """A declared name, spelled as it was declared."""

    name: str


@record
class Constant:
    """`pi`, `e`, `i`, or `degree` (π/180). `as_j` says that `i` was typed, and is shown, as j."""

    name: str
    as_j: bool = field(default=False, compare=False)


@record
class Sum:
    terms: tuple["Node", ...]


@record
class Negation:
    operand: "Node"


@record
class Product:
    factors: tuple["Node", ...]


@record
class Quotient:
    numerator: "Node"
    denominator: "Node"


@record
class Power:
    base: "Node"
    exponent: "Node"


@record
class Call:
    """A function of `functions.ARITY` under its canonical name, or one the vocabulary added."""

    name: str
    arguments: tuple["Node", ...]


@record
class Derivative:
    """`operand` differentiated once for each entry of `variables`."""

    operand: "Node"
    variables: tuple[str, ...]


Node = Number | Symbol | Constant | Sum | Negation | Product | Quotient | Power | Call | Derivative


@record
class Relation:
    """Two expressions and one of `=`, `<`, `<=`, `<<`, `>`, `>=`, `>>`."""

    operator: str
    left: Node
    right: Node


# The call whose first argument is a derivative, and whose others are the point where it is taken.
AT = "@"
# The call that is the differential of its argument, as in `dU = -Φ dt`. Only a derivation has it.
DIFFERENTIAL = "d"
# A definite integral, in a derivation: its integrand, its variable, and its two bounds.
INTEGRAL = "integral"

ZERO = Number(Fraction(0))
ONE = Number(Fraction(1))
TWO = Number(Fraction(2))


def number(value: int | Fraction) -> Node:
    """Return the tree of an exact number of either sign."""
    size = value if type(value) is Fraction else Fraction(value)
    return Negation(Number(-size)) if size.numerator < 0 else Number(size)


_CHILDREN: dict[type, Callable[[Any], tuple[Node, ...]]] = {
    **dict.fromkeys((Symbol, Number, Constant), lambda _: ()),
    **dict.fromkeys((Negation, Derivative), lambda node: (node.operand,)),
    Product: attrgetter("factors"),
    Sum: attrgetter("terms"),
    Call: attrgetter("arguments"),
    Quotient: attrgetter("numerator", "denominator"),
    Power: attrgetter("base", "exponent"),
}


def children(node: Node) -> tuple[Node, ...]:
    return _CHILDREN[type(node)](node)


def map_children(node: Node, change: Callable[[Node], Node]) -> Node:
    """Return `node` with `change` applied to each of its direct children."""
    match node:
        case Symbol() | Number() | Constant():
            return node
        case Product():
            return Product(tuple([change(factor) for factor in node.factors]))
        case Sum():
            return Sum(tuple([change(term) for term in node.terms]))
        case Quotient():
            return Quotient(change(node.numerator), change(node.denominator))
        case Power():
            return Power(change(node.base), change(node.exponent))
        case Call():
            return Call(node.name, tuple([change(argument) for argument in node.arguments]))
        case Negation():
            return Negation(change(node.operand))
        case Derivative():
            return Derivative(change(node.operand), node.variables)


def walk(node: Node) -> Iterator[Node]:
    """Yield `node` and everything under it, in reading order."""
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        pending.extend(reversed(children(current)))


def symbols_of(node: Node) -> set[str]:
    """Return the names that `node` uses, variables of differentiation included."""
    names: set[str] = set()
    parts = [node]
    for part in parts:
        if type(part) is Symbol:
            names.add(part.name)
        elif type(part) is not Number:
            parts += _CHILDREN[type(part)](part)
            if type(part) is Derivative:
                names.update(part.variables)
    return names


def substitute(node: Node, replacements: Mapping[str, Node]) -> Node:
    """Replace symbols by trees, all at once."""

    def change(part: Node) -> Node:
        if type(part) is Symbol:
            return replacements.get(part.name, part)
        return map_children(part, change)

    return change(node)
