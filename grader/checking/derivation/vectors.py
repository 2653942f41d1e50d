"""Turns a line between vectors into scalar equations, which are all that the judge knows.

The components of a named vector B are the symbols `B#0`, `B#1` and `B#2`. The model defines them,
so a line is projected without knowing what its vectors stand for.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import Any

from grader.checking import fields
from grader.checking.analysis.symbols import Symbols
from grader.checking.analysis.vector_symbols import VectorSymbols, read_basis
from grader.checking.derivation import messages
from grader.checking.derivation.claims import Claim, Working
from grader.checking.derivation.truth import terms_of
from grader.checking.vector_messages import MISUSE
from grader.notation.errors import NotationError
from grader.notation.names import ARROW
from grader.notation.tree import (
    AT,
    DIFFERENTIAL,
    ZERO,
    Call,
    Derivative,
    Negation,
    Node,
    Number,
    Product,
    Sum,
    Symbol,
    substitute,
    symbols_of,
)
from grader.notation.vectors.components import Components, Misuse, Projection
from grader.notation.vectors.space import Space, axis_of, component_name

# A direction that no exercise singles out: two vectors that differ do so along it too.
_SLANT = (Fraction(1), Fraction(137, 97), Fraction(59, 83))


def symbols_for(question: Mapping[str, Any]) -> Symbols:
    """Return the symbols of a derivation, which has vectors if it has a basis."""
    return WorkingSymbols(question) if question.get("basis") else Symbols(question)


class WorkingSymbols(VectorSymbols):
    """A vector with no `define` is unknown: `a` has the components `a_x`, `a_y` and `a_z`."""

    def __init__(self, question: Mapping[str, Any]) -> None:
        basis = read_basis(question.get("basis"))
        given = dict(fields.mapping(question.get("symbols") or {}, "symbols"))
        variables = {}
        for name, entry in list(given.items()):
            if not isinstance(entry, Mapping) or not entry.get("vector") or name in basis:
                continue
            kept = {key: one for key, one in entry.items() if key not in ("of", "domain")}
            if entry.get("of"):
                variables[name] = fields.texts(entry["of"], f"symbols.{name}.of")
            if "define" not in entry:
                parts = {component_name(name, unit): unit for unit in basis}
                domain = "complex" if entry.get("domain") == "complex" else "real"
                for part in parts:
                    scalar = {"unit": entry.get("unit"), "of": entry.get("of"), "domain": domain}
                    given.setdefault(part, scalar)
                kept["define"] = " + ".join(f"{part}*{unit}" for part, unit in parts.items())
            given[name] = kept
        super().__init__({**question, "symbols": given})
        self.functions_of.update(variables)
        for name, components in self._components.items():
            self.definitions.update(zip(parts_of(name), components, strict=True))


def parts_of(vector: str) -> list[str]:
    return [f"{vector}#{axis}" for axis in range(3)]


def arrowed(space: Space | None) -> dict[str, str]:
    """Return the name that each vector has when it wears an arrow, and the one it is declared by.

    Without its arrow it may be a norm, unless it is a unit vector.
    """
    names = sorted(space.others) if space else []
    return {ARROW + name: name for name in names if not (name.startswith(ARROW) or axis_of(name))}


def is_plainly_a_vector(tree: Node, space: Space, twins: Mapping[str, str]) -> bool:
    """Whether a tree is a vector even if each name with no arrow is a norm."""
    return Space(space.basis, space.others.difference(twins.values())).holds(tree)


def _along_slant(components: Components) -> Node:
    terms = [Product((Number(w), x)) for w, x in zip(_SLANT, components, strict=True) if x != ZERO]
    return Product((Number(Fraction(1)), Sum(tuple(terms)))) if terms else ZERO


class Projector(Projection):
    """`twins` is what `arrowed` returns. A polar basis turns with `theta`, if that is declared."""

    def __init__(self, space: Space, twins: Mapping[str, str], symbols: Symbols) -> None:
        super().__init__(space, self._parts, is_real=not symbols.complex_names)
        self.twins = twins
        self._defined: set[str] = set()
        is_polar = [*map(axis_of, space.basis)] in (["r", "theta"], ["r", "theta", "z"])
        self._angle = Symbol("theta") if is_polar and "theta" in symbols.dimensions else None

    def _parts(self, name: str) -> Components:
        parts = tuple(map(Symbol, parts_of(self.twins.get(name, name))))
        # Only what a student defines, such as a moment, may leave the plane of the basis.
        is_flat = len(self.space.basis) == 2 and name not in self._defined
        return (*parts[:2], ZERO) if is_flat else parts

    def _combined(self, node: Node, parts: list[Node | Components]) -> Node | Components:
        vector, *others = parts
        if type(node) is Derivative and self._angle and isinstance(vector, tuple):
            for variable in node.variables:
                turn, r, t, z = (Derivative(x, (variable,)) for x in (self._angle, *vector))
                vector = (
                    Sum((r, Negation(Product((turn, vector[1]))))),
                    Sum((t, Product((turn, vector[0])))),
                    z,
                )
            return vector
        if type(node) is Call and node.name in (AT, DIFFERENTIAL):
            point = [part for part in others if not isinstance(part, tuple)]
            if not isinstance(vector, tuple) or len(point) < len(others):
                raise Misuse("function")
            if not self.space.is_fixed:
                raise NotationError("turning_basis")
            return tuple(x if x == ZERO else Call(node.name, (x, *point)) for x in vector)
        return super()._combined(node, parts)

    def project(self, working: Working, is_students: bool) -> None:
        """Leave no vector in the claims and definitions of a working."""
        self._defined = set(working.definitions)
        claims = [self._projected(claim, is_students) for claim in working.claims]
        for claim in claims:
            if claim.defines and (claim.written or claim.doubt):
                del working.definitions[claim.defines]
            if claim.defines and claim.written:
                working.definitions.update(self._definitions(claim.defines, claim.written[1]))
        # If one definition has no meaning, any of the student's names may rest on it.
        doubt = next((claim.doubt for claim in claims if claim.defines and claim.doubt), None)
        working.claims[:] = [
            replace(new, doubt=doubt)
            if doubt and not self._defined.isdisjoint(symbols_of(Sum((old.left, old.right))))
            else new
            for old, new in zip(working.claims, claims, strict=True)
        ]

    def _definitions(self, name: str, tree: Node) -> dict[str, Node]:
        value = self.of(tree)
        if isinstance(value, tuple):
            return dict(zip(parts_of(name), value, strict=True))
        return dict.fromkeys(parts_of(name) if name in self.space else [name], value)  # `vec F = 0`

    def _projected(self, claim: Claim, is_students: bool) -> Claim:
        """Return a claim between scalars, which remembers how it was `written`."""
        if all(name not in self.space for name in symbols_of(Sum((claim.left, claim.right)))):
            return claim
        failure = None
        for reading in self._readings(claim) if is_students else [claim]:
            try:
                return self._between_scalars(reading)
            except Misuse as misuse:
                failure = failure or MISUSE[misuse.reason]
            except NotationError:
                failure = failure or messages.VECTORS_TOO_HARD
        return replace(claim, doubt=failure)

    def _readings(self, claim: Claim) -> Iterator[Claim]:
        """Yield what a vector with no arrow may be: `F = -k x u_x`, or its norm in `F = q v B`."""
        names = symbols_of(Sum((claim.left, claim.right)))
        bare = names.intersection(self.twins.values())
        has_arrow = any(name.startswith(ARROW) for name in names)
        if not bare or not has_arrow:
            # In `m a = P - T` they may be norms, or values along an axis.
            is_unsure = bool(bare) and not any(map(axis_of, names & {*self.space.names}))
            yield replace(claim, tentative=claim.tentative or is_unsure)
        if bare:
            norms = {name: Call("abs", (Symbol(name),)) for name in bare}
            left, right = (substitute(side, norms) for side in (claim.left, claim.right))
            yield replace(claim, left=left, right=right, tentative=True)
            yield replace(claim, tentative=True)

    def _between_scalars(self, claim: Claim) -> Claim:
        written = (claim.left, claim.right)
        gaps = self.of(Sum((claim.left, Negation(claim.right))))
        rivals = []
        for one, other in claim.rivals:
            with suppress(Misuse):
                rivals.append((self._scalar(one), self._scalar(other)))
        constants = [
            part
            for name in claim.constants
            for part in (parts_of(name)[: len(self.space.basis)] if name in self.space else [name])
        ]
        return replace(
            claim,
            left=self._scalar(claim.left),
            right=self._scalar(claim.right),
            rivals=tuple(rivals),
            constants=tuple(constants),
            written=written,
            components=gaps if isinstance(gaps, tuple) else (),
        )

    def _scalar(self, side: Node) -> Node:
        """Project a side term by term, so that feedback can tell that one has the wrong sign."""
        whole = self.of(side)
        if not isinstance(whole, tuple):
            return whole
        terms = (self.of(term) for term in terms_of(side))
        return Sum(tuple(_along_slant(x) if isinstance(x, tuple) else x for x in terms))
