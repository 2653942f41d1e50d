"""Turns functions, derivatives and points into plain unknowns.

The value of a function, or of one of its derivatives, at a place is a *jet*. Each jet is a symbol
of its own, such as `T∂x@x=$L`, so that a differential equation is an ordinary one between jets.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from grader.checking.analysis.calculus import MARK, Calculus
from grader.checking.analysis.normal_form import normal_form
from grader.checking.derivation.budget import Budget, Undecidable
from grader.checking.derivation.claims import Place
from grader.checking.derivation.integrals import primitive
from grader.notation.errors import NotationError
from grader.notation.tree import (
    AT,
    INTEGRAL,
    ONE,
    ZERO,
    Call,
    Derivative,
    Negation,
    Node,
    Number,
    Product,
    Quotient,
    Sum,
    Symbol,
    children,
    map_children,
)
from grader.records import record


@record
class Jet:
    function: str
    by: tuple[str, ...] = ()
    place: Place = ()


class Jets(Calculus):
    """`definitions` are written out. `known` holds every jet that has been named so far."""

    def __init__(
        self,
        functions_of: Mapping[str, Sequence[str]],
        definitions: Mapping[str, Node],
        budget: Budget,
        known: Mapping[str, Jet] | None = None,
    ) -> None:
        super().__init__(functions_of, definitions)
        self.budget = budget
        self.variables = sorted({v for of in functions_of.values() for v in of} - {*functions_of})
        self.known = {name: Jet(name) for name in functions_of if name not in definitions}
        self.known.update(known or {})

    def resolved(self, node: Node) -> Node:
        """Return a tree with no definition, derivative or point left in it."""
        if type(node) is Symbol:
            if node.name in self.definitions:
                definition = self.definitions[node.name]
                self.names_in(definition)  # pays for it: definitions may nest to any size
                return self.resolved(definition)
            if MARK in node.name and node.name not in self.known:  # from a shorthand
                function, *by = node.name.split(MARK)
                return self.symbol(Jet(function, tuple(by)))
            return node
        if type(node) is Derivative:
            return self._derivative(node)
        if type(node) is Call and node.name == AT:
            return self.at(self.resolved(node.arguments[0]), self._place_of(node))
        if type(node) is Call and node.name == INTEGRAL:
            return self._integral(*map(self.resolved, node.arguments))
        return map_children(node, self.resolved)

    def _integral(self, body: Node, variable: Node, start: Node, end: Node) -> Node:
        """Work out an integral in which nothing varies but its variable, or a slope along it."""
        name = variable.name if type(variable) is Symbol else ""
        primitives: dict[Node, Node] = {}
        for other in self.names_in(body) - {name}:
            jet = self.known.get(other)
            if jet and name in jet.by and not jet.place:
                rank = jet.by.index(name)
                lower = Jet(jet.function, jet.by[:rank] + jet.by[rank + 1 :])
                primitives[Symbol(other)] = self.symbol(lower)
            elif other in self.variables or (jet and len(jet.place) < len(self.variables)):
                raise Undecidable("an integral of an unknown function")
        if not name:
            raise Undecidable("an integral over a name that stands for a formula")
        whole = primitive(body, name, primitives.get)
        first, last = (self.at(whole, ((name, bound),)) for bound in (start, end))
        return Sum((last, Negation(first)))

    def _place_of(self, call: Call) -> Place:
        head, *point = call.arguments
        function = head.operand if type(head) is Derivative else head
        name = function.name if type(function) is Symbol else ""
        variables = self.functions_of.get(name) or (self.variables if len(point) == 1 else ())
        if not variables and name not in self.definitions:
            return ()  # a constant is the same everywhere
        if len(variables) != len(point):
            raise Undecidable("a point with a value missing")
        return tuple(zip(variables, map(self.resolved, point), strict=True))

    def _derivative(self, node: Derivative) -> Node:
        operand = node.operand
        if type(operand) is Call and operand.name == AT and type(operand.arguments[0]) is Symbol:
            # dT(0)/dx is the slope at 0, not the slope of a constant.
            place = self._place_of(operand)
            if any(v in node.variables and v not in self.names_in(value) for v, value in place):
                return self.at(
                    self.resolved(Derivative(operand.arguments[0], node.variables)), place
                )
        tree = self.resolved(operand)
        for name in node.variables:
            depends = self.functions_of.get(name, ())
            is_argument = any(name in of for of in self.functions_of.values())
            if len(depends) == 1 and not is_argument:  # dv/dz, where both depend on t
                below = self.derivative(self.resolved(Symbol(name)), depends[0])
                tree = Quotient(self.derivative(tree, depends[0]), below)
            elif is_argument:
                tree = self.derivative(tree, name)
            else:
                raise Undecidable(f"nothing is declared to depend on {name}")
        return tree

    def derivative(self, tree: Node, variable: str) -> Node:
        self.steps = 0
        try:
            slope = self.slope(tree, variable)
        except NotationError as error:
            raise Undecidable(str(error)) from None
        finally:
            self.budget.spend(4 * self.steps)
        self.names_in(slope)  # pays for its size
        return slope

    def symbol_slope(self, name: str, variable: str) -> Node:
        if name == variable:
            return ONE
        if (jet := self.known.get(name)) is None:
            return ZERO
        place, terms = dict(jet.place), []
        arguments = self.functions_of[jet.function]
        for argument in [variable] if variable in arguments and not place else arguments:
            inner = self.slope(place.get(argument, Symbol(argument)), variable)
            if inner is not ZERO:
                outer = self.symbol(Jet(jet.function, (*sorted([*jet.by, argument]),), jet.place))
                terms.append(outer if inner is ONE else Product((outer, inner)))
        return Sum(tuple(terms)) if len(terms) > 1 else terms[0] if terms else ZERO

    def at(self, tree: Node, place: Place) -> Node:
        """Return a tree taken at a place."""
        values = dict(place)

        def moved(node: Node) -> Node:
            self.budget.spend(2)
            if type(node) is not Symbol:
                return _without_zeros(map_children(node, moved))
            if node.name in values:
                self.names_in(values[node.name])
                return values[node.name]
            if (jet := self.known.get(node.name)) is None:
                return node
            old = dict(jet.place)
            new = [(v, moved(old.get(v, Symbol(v)))) for v in self.functions_of[jet.function]]
            kept = [(v, value) for v, value in new if value != Symbol(v)]
            return self.symbol(Jet(jet.function, jet.by, tuple(kept)))

        return moved(tree)

    def symbol(self, jet: Jet) -> Symbol:
        name = MARK.join([jet.function, *jet.by])
        if jet.place:
            name += AT + place_key(jet.place)
        self.known.setdefault(name, jet)
        return Symbol(name)

    def names_in(self, tree: Node) -> set[str]:
        """Return the names in a resolved tree, at the cost of its size."""
        names, parts = set(), [tree]
        for part in parts:
            if type(part) is Symbol:
                names.add(part.name)
            else:
                parts += children(part)
                if len(parts) > self.budget.left:
                    break
        self.budget.spend(len(parts))
        return names

    def order_of(self, names: Iterable[str]) -> int:
        return max([len(self.known[name].by) for name in names if name in self.known], default=0)

    def places_in(self, names: Iterable[str]) -> dict[str, Place]:
        places = [self.known[name].place for name in sorted(names) if AT in name]
        return {place_key(place): place for place in places}

    def with_derivatives(self, tree: Node, times: int) -> Iterator[Node]:
        """Yield a tree, then its derivatives up to so many times."""
        level = [(tree, 0)]
        yield tree
        for _ in range(times):
            slopes = [
                (self.derivative(each, variable), rank)
                for each, first in level
                for rank, variable in enumerate(self.variables[first:], first)
            ]
            level = [(slope, rank) for slope, rank in slopes if slope is not ZERO]
            yield from (slope for slope, _ in level)

    def consequences(self, tree: Node, order: int, places: Iterable[Place]) -> list[Node]:
        """Return all that an equation says of the jets up to an order, anywhere and at places."""
        general = list(self.with_derivatives(tree, order - self.order_of(self.names_in(tree))))
        special = [self.at(each, place) for place in places for each in general]
        return list(dict.fromkeys([*general, *special]))


def place_key(place: Place) -> str:
    return ",".join(f"{variable}={normal_form(value)}" for variable, value in sorted(place))


def _without_zeros(node: Node) -> Node:
    """Drop a term that is plainly zero, so that the place x + 0 is x."""
    if type(node) is Sum:
        terms = [term for term in node.terms if not _is_zero(term)]
        return Sum(tuple(terms)) if len(terms) > 1 else terms[0] if terms else ZERO
    return node


def _is_zero(node: Node) -> bool:
    if type(node) is Quotient:
        return _is_zero(node.numerator) and type(node.denominator) is Number
    if type(node) is Product:
        is_plain = all(type(part) in (Number, Symbol, Product) for part in node.factors)
        return is_plain and any(map(_is_zero, node.factors))
    return _is_zero(node.operand) if type(node) is Negation else node == ZERO
