"""The laws of a derivation: equations in which an unknown function may be taken at a point."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from grader.exercise.algebra import formulas
from grader.exercise.algebra.formulas import VALUE_AT, Names
from grader.exercise.algebra.scope import Scope
from grader.exercise.spec.problems import Fault, quoted
from grader.exercise.spec.said import Said
from grader.language import Text
from grader.notation.plain import to_plain
from grader.notation.tree import (
    ZERO,
    Call,
    Derivative,
    Node,
    Relation,
    Sum,
    Symbol,
    map_children,
    substitute,
    symbols_of,
)

Functions = Mapping[str, Sequence[str]]
_APPLIED = re.compile(r"(?<!\w)([^\W\d_]\w*)('*)\(")


@dataclass(frozen=True, slots=True)
class Law:
    """An equation between bound trees, so that it follows a student's own earlier results."""

    left: Node
    right: Node
    title: Text | None = None

    @property
    def names(self) -> set[str]:
        return symbols_of(self.left) | symbols_of(self.right)

    def changed(self, change: Callable[[Node], Node]) -> "Law":
        return Law(change(self.left), change(self.right), self.title)

    def text(self, functions: Functions) -> str:
        """Return it as the checker reads it. Its definitions must have been written out."""
        left, right = (_with_points(side, functions, {}) for side in (self.left, self.right))
        return to_plain(Relation("=", left, right))


def read_law(text: str, names: Names, title: Text | None = None) -> Law:
    """Read an equation. `T(0)` becomes `value_at(T, x, 0)`."""
    statement = formulas.read(_points_spelled_out(text, names.functions), names)
    if not isinstance(statement, Relation) or statement.operator != "=":
        raise Fault(
            Said(f"{quoted(text)} is not an equation.", f"{quoted(text)} n’est pas une égalité."),
            Said('Write both of its sides, round "=".', 'Écrivez ses deux membres, autour de "=".'),
        )
    return Law(statement.left, statement.right, title)


def bound(law: Law, scope: Scope) -> Law:
    """Check that an author's law is homogeneous, and tie its names to what they mean here."""
    scope.dimension(Sum(tuple(side for side in (law.left, law.right) if side != ZERO) or (ZERO,)))
    unknown = scope.names.functions.keys() - scope.results.keys()

    def bind(node: Node) -> Node:
        is_value = formulas.evaluation(node) and unknown.isdisjoint(symbols_of(node))
        if is_value or (isinstance(node, Symbol) and node.name in scope.results):
            return Symbol(scope.define(node))
        return map_children(node, bind)

    return law.changed(bind)


def renamed(node: Node, values: Mapping[str, Node]) -> Node:
    """Replace symbols by trees, and the variables of derivatives by their new names."""
    if isinstance(node, Symbol):
        return values.get(node.name, node)
    if isinstance(node, Derivative):
        variables = (to_plain(values.get(name, Symbol(name))) for name in node.variables)
        return Derivative(renamed(node.operand, values), tuple(variables))
    return map_children(node, lambda child: renamed(child, values))


def _points_spelled_out(text: str, functions: Functions) -> str:
    found = next((one for one in _APPLIED.finditer(text) if one[1] in functions), None)
    if found is None:
        return text
    name, primes, variables = found[1], found[2], functions[found[1]]
    point, end = _arguments(text, found.end())
    if len(point) != len(variables) or (primes and len(variables) > 1):
        usual = f"{name}({', '.join(variables)})"
        raise Fault(
            Said(
                f"{quoted(text)} cannot be read: the function is {usual}.",
                f"{quoted(text)} est illisible : la fonction est {usual}.",
            ),
            Said(
                'Give each variable a value. For a product, write "*" before the bracket.',
                'Donnez une valeur à chaque variable. Pour un produit, mettez "*" avant la '
                "parenthèse.",
            ),
        )
    value = f"diff({name},{variables[0]},{len(primes)})" if primes else name
    for variable, place in zip(variables, point, strict=True):
        if place != variable:
            value = f"{VALUE_AT}({value}, {variable}, {_points_spelled_out(place, functions)})"
    return f"{text[: found.start()]} {value} {_points_spelled_out(text[end:], functions)}"


def _arguments(text: str, start: int) -> tuple[list[str], int]:
    """Return the arguments of the bracket opened before `start`, and where it ends."""
    depth, arguments = 1, [""]
    for index in range(start, len(text)):
        depth += (text[index] == "(") - (text[index] == ")")
        if depth == 0:
            return [argument.strip() for argument in arguments], index + 1
        if depth == 1 and text[index] == ",":
            arguments.append("")
        else:
            arguments[-1] += text[index]
    return [], len(text)


def _with_points(node: Node, functions: Functions, at: Mapping[str, Node]) -> Node:
    """Write `value_at(T, x, 0)` as `T(0)`."""
    if parts := formulas.evaluation(node):
        formula, variable, value = parts
        return _with_points(
            formula, functions, {**at, variable: _with_points(value, functions, at)}
        )
    function = node.operand if isinstance(node, Derivative) else node
    if isinstance(function, Symbol) and at.keys() & set(functions.get(function.name, ())):
        primes = "'" * len(node.variables) if isinstance(node, Derivative) else ""
        point = (substitute(Symbol(variable), at) for variable in functions[function.name])
        return Call(function.name + primes, tuple(point))
    if isinstance(node, Symbol):
        return at.get(node.name, node)
    return map_children(node, lambda child: _with_points(child, functions, at))
