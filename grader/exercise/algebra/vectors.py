"""Vectors among an exercise's definitions.

A vector is defined as a sum over the unit vectors, which are variables like any other. Giving one
of them the value 1, and the others 0, yields a component that follows a student's own vector.
"""

from collections.abc import Sequence

from grader.checking.vector_messages import MISUSE
from grader.exercise.algebra.definitions import Definitions
from grader.exercise.algebra.tidy import tidy
from grader.exercise.spec.problems import Fault
from grader.exercise.spec.said import Said, said_by
from grader.notation.dimension import DIMENSIONLESS
from grader.notation.errors import NotationError
from grader.notation.products import product
from grader.notation.tree import (
    ONE,
    ZERO,
    Call,
    Derivative,
    Negation,
    Node,
    Power,
    Sum,
    Symbol,
    children,
    substitute,
    symbols_of,
    walk,
)
from grader.notation.vectors.components import NORMAL, Components, Misuse, Projection
from grader.notation.vectors.space import DOT, Space


def is_vector(definitions: Definitions, key: str, basis: Sequence[str]) -> bool:
    return not symbols_of(definitions[key].flat).isdisjoint(basis)


def component_keys(definitions: Definitions, key: str, basis: Sequence[str]) -> list[str]:
    one, zero = (definitions.add(size, DIMENSIONLESS) for size in (ONE, ZERO))
    return [
        definitions.add(
            Symbol(key),
            definitions[key].dimension,
            {name: one if name == axis else zero for name in basis},
            evaluated=True,
        )
        for axis in basis
    ]


def missing_basis() -> Fault:
    return Fault(
        Said("A vector needs a basis.", "Un vecteur a besoin d’une base."),
        Said(
            'Add a line "basis: [u_x, u_y, u_z]" above "questions".',
            'Ajoutez une ligne "basis: [u_x, u_y, u_z]" au-dessus de "questions".',
        ),
    )


def misused(reason: str) -> Fault:
    mend = Said(
        'Check "kind", and write a product of vectors as "dot(a, b)" or "cross(a, b)".',
        'Vérifiez "kind", et écrivez un produit de vecteurs "dot(a, b)" ou "cross(a, b)".',
    )
    return Fault(Said(MISUSE[reason].en, MISUSE[reason].fr), mend)


def without_products(
    bound: Node, definitions: Definitions, basis: tuple[str, ...], is_real: bool
) -> Node:
    """Work out the products and norms of a bound tree. Raises Fault if it misuses a vector."""
    keys = (name for name in symbols_of(bound) if name in definitions)
    space = Space(basis, frozenset(key for key in keys if is_vector(definitions, key, basis)))
    has_product = any(
        isinstance(node, Call | Power) and (space.holds(children(node)[0]) or _is_dot(node))
        for node in walk(bound)
    )

    def named(key: str) -> Components:
        parts = component_keys(definitions, key, basis) if has_product else [key] * len(basis)
        return tuple(map(Symbol, parts)) + (ZERO,) * (3 - len(parts))

    try:
        projected = Projection(space, named, is_real).scalar_or_form(bound)
    except Misuse as misuse:
        raise misused(misuse.reason) from None
    except NotationError as error:
        raise Fault(said_by(error)) from None
    if NORMAL in symbols_of(projected):
        raise Fault(
            Said(
                "This cross product leaves the plane of the basis.",
                "Ce produit vectoriel sort du plan de la base.",
            ),
            Said('Add a third vector to "basis".', 'Ajoutez un troisième vecteur à "basis".'),
        )
    return projected if has_product else bound


def _is_dot(node: Node) -> bool:
    return type(node) is Call and node.name == DOT


def gathered(tree: Node, space: Space) -> Node:
    """Tidy a sum of vectors the way a person would: each one once, after its coefficient."""
    used = [name for name in space.names if name in symbols_of(tree)]
    if not used or any(type(node) is Derivative and space.holds(node) for node in walk(tree)):
        return tidy(tree)
    terms: list[Node] = []
    for vector in used:
        size = tidy(substitute(tree, {name: ONE if name == vector else ZERO for name in used}))
        bare = size.operand if type(size) is Negation else size
        term = product([Symbol(vector)] if bare == ONE else [bare, Symbol(vector)])
        terms += [] if size == ZERO else [term if bare is size else Negation(term)]
    return Sum(tuple(terms)) if len(terms) > 1 else terms[0] if terms else ZERO
