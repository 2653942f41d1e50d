"""Turns a tree that holds vectors into scalar trees: one, or a vector's three components."""

from collections.abc import Callable, Iterable, Sequence

from grader.errors import GraderError
from grader.notation.errors import NotationError
from grader.notation.tree import (
    ONE,
    TWO,
    ZERO,
    Call,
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
    map_children,
    number,
    walk,
)
from grader.notation.vectors.space import CROSS, DOT, Space

Components = tuple[Node, ...]
NORMAL = "#normal"
"""The third vector of a basis of two, where their cross product lies."""
_MAX_NODES = 6000


class Misuse(GraderError):
    """An operation that has no meaning on vectors. `reason` is a key of its feedback."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


def axes(space: Space) -> tuple[str, ...]:
    return (*space.basis, NORMAL)[:3]


def linear_form(components: Components, space: Space) -> Node:
    """Return the sum of each component times its unit vector.

    With the unit vectors taken for independent numbers, two vectors are equal if these sums are.
    """
    pairs = zip(components, axes(space), strict=True)
    terms = tuple(Product((size, Symbol(name))) for size, name in pairs if size != ZERO)
    return Sum(terms) if terms else ZERO


def components_in(form: Node, space: Space) -> Components | None:
    """Undo `linear_form`. Return None for a scalar."""
    found: dict[Node, Node] = {}
    for term in form.terms if type(form) is Sum else ():
        if type(term) is Product and len(term.factors) == 2:
            found[term.factors[1]] = term.factors[0]
    units = [Symbol(name) for name in axes(space)]
    if form != ZERO and found.keys().isdisjoint(units):
        return None
    return tuple(found.get(unit, ZERO) for unit in units)


def _sum(terms: Iterable[Node]) -> Node:
    kept = tuple(term for term in terms if term != ZERO)
    return Sum(kept) if len(kept) > 1 else kept[0] if kept else ZERO


def _product(factors: Sequence[Node]) -> Node:
    kept = tuple(factor for factor in factors if factor != ONE)
    return ZERO if ZERO in kept else Product(kept) if len(kept) > 1 else kept[0] if kept else ONE


def _minus(node: Node) -> Node:
    return ZERO if node == ZERO else Negation(node)


def _dot(one: Components, other: Components) -> Node:
    return _sum(map(_product, zip(one, other, strict=True)))


def _cross(a: Components, b: Components) -> Components:
    pairs = ((1, 2), (2, 0), (0, 1))
    return tuple(_sum([_product([a[i], b[j]]), _minus(_product([a[j], b[i]]))]) for i, j in pairs)


class Projection:
    """`named` gives the components of each vector that is not in the basis.

    Unless all `is_real`, a norm is taken on the moduli of the components.
    """

    def __init__(
        self, space: Space, named: Callable[[str], Components], is_real: bool = False
    ) -> None:
        self.space, self.named, self.is_real = space, named, is_real

    def scalar_or_form(self, tree: Node) -> Node:
        found = self.of(tree)
        return linear_form(found, self.space) if isinstance(found, tuple) else found

    def of(self, node: Node) -> Node | Components:
        """Raises Misuse, or NotationError if the result is too long or cannot be worked out."""
        if type(node) is Symbol:
            if node.name in self.space.basis:
                return tuple(ONE if name == node.name else ZERO for name in axes(self.space))
            return self.named(node.name) if node.name in self.space else node
        parts = [self.of(child) for child in children(node)]
        is_product = type(node) is Call and node.name in (DOT, CROSS)
        if not (is_product or any(isinstance(part, tuple) for part in parts)):
            scalars = iter([part for part in parts if not isinstance(part, tuple)])
            return map_children(node, lambda _: next(scalars))
        found = self._combined(node, parts)
        trees = found if isinstance(found, tuple) else (found,)
        # Each product repeats its operands, so nested ones would grow without bound.
        if any(rank > _MAX_NODES for rank, _ in enumerate(walk(Sum(trees)))):
            raise NotationError("many_products")
        return found

    def _combined(self, node: Node, parts: list[Node | Components]) -> Node | Components:
        vectors = [part for part in parts if isinstance(part, tuple)]
        scalars = [part for part in parts if not isinstance(part, tuple)]
        first = parts[0]
        match node:
            case Sum():
                if any(scalar not in (ZERO, Negation(ZERO)) for scalar in scalars):
                    raise Misuse("sum")
                return tuple(map(_sum, zip(*vectors, strict=True)))
            case Negation():
                return tuple(map(_minus, vectors[0]))
            case Product():
                if len(vectors) > 1:
                    raise Misuse("product")
                return tuple(_product([*scalars, size]) for size in vectors[0])
            case Quotient():
                if isinstance(parts[1], tuple):
                    raise Misuse("division")
                return tuple(ZERO if x == ZERO else Quotient(x, scalars[0]) for x in vectors[0])
            case Derivative():
                if not self.space.is_fixed:
                    raise NotationError("turning_basis")
                return tuple(x if x == ZERO else Derivative(x, node.variables) for x in vectors[0])
            case Power(_, Number(value)) if value % 2 == 0 and isinstance(first, tuple):
                square = _dot(first, first)
                return square if value == 2 else Power(square, number(value / 2))
            case Call(name) if name in (DOT, CROSS):
                if scalars:
                    raise Misuse("scalar_product")
                return _dot(*vectors) if name == DOT else _cross(*vectors)
            case Call("abs"):
                sizes = [x if self.is_real else Call("abs", (x,)) for x in vectors[0] if x != ZERO]
                return Call("sqrt", (_sum(Power(size, TWO) for size in sizes),))
            case Call("re" | "im" | "conjugate" as name):
                return tuple(x if x == ZERO else Call(name, (x,)) for x in vectors[0])
        raise Misuse("function")
