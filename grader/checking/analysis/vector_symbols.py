"""The symbols of a question that has a basis."""

from collections.abc import Collection, Mapping
from typing import Any

from grader.checking import fields
from grader.checking.analysis.expression import Expression
from grader.checking.analysis.homogeneity import Found
from grader.checking.analysis.symbols import Symbols
from grader.checking.fields import QuestionError
from grader.checking.vector_messages import MISUSE
from grader.notation.names import NAME
from grader.notation.reader import Forest
from grader.notation.tree import ZERO, Node, Symbol
from grader.notation.vectors.components import Components, Misuse, Projection
from grader.notation.vectors.marks import without_marks
from grader.notation.vectors.space import Space
from grader.notation.vocabulary import Vocabulary

_MEANINGLESS = Symbol("#meaningless")


def read_basis(value: object) -> tuple[str, ...]:
    basis = fields.texts(value, "basis")
    if len(basis) not in (2, 3) or len({*filter(NAME.fullmatch, basis)}) != len(basis):
        raise QuestionError("basis", "must list two or three different names, such as u_x.")
    return tuple(basis)


class VectorSymbols(Symbols):
    """The unit vectors are free real numbers, and a vector is evaluated as its `linear_form`."""

    space: Space

    def __init__(self, question: Mapping[str, Any], constants: Collection[str] = ()) -> None:
        basis = read_basis(question.get("basis"))
        given = {
            name: dict(entry) if isinstance(entry, Mapping) else {"unit": entry}
            for name, entry in fields.mapping(question.get("symbols") or {}, "symbols").items()
        }
        others = {
            name
            for name, entry in given.items()
            if fields.flag(entry.pop("vector", None), f"symbols.{name}.vector")
        } - set(basis)
        for name in sorted(others):
            if "define" not in given[name] or given[name].keys() & {"domain", "range", "of"}:
                raise QuestionError(f"symbols.{name}", 'as a vector, needs "define" and no domain.')
        for name in basis:
            given[name] = {"domain": "real", "aliases": given.get(name, {}).get("aliases")}
        self.space = Space(basis, frozenset(others))
        self.vectors = frozenset(self.space.names)
        taken = Vocabulary(given)
        for name in self.vectors:
            twins = [a for a in self.space.aliases(name, given) if not taken.name_spelled(a)]
            given[name]["aliases"] = [*fields.texts(given[name].get("aliases"), "aliases"), *twins]
        self._components: dict[str, Components] = {}
        super().__init__({**question, "symbols": given}, constants)

    def blinded(self) -> Symbols:
        blind = super().blinded()
        assert isinstance(blind, VectorSymbols)
        parts = {name: [f"{name}#{axis}" for axis in range(3)] for name in self.space.others}
        blind._components = {name: tuple(map(Symbol, parts[name])) for name in parts}
        unknown = {part: self.shorthands[name] for name in parts for part in parts[name]}
        blind._opaque = {**blind._opaque, **unknown}
        return blind

    def projected(self, tree: Node) -> Node:
        """Return a scalar, or a vector's `linear_form`. Raises Misuse."""
        return self._projection.scalar_or_form(tree)

    @property
    def _projection(self) -> Projection:
        return Projection(self.space, self._components.__getitem__)

    def expression(self, tree: Node) -> Expression:
        """A misuse is a wrong answer and not an unreadable one, so it is left to `misuse`."""
        try:
            return super().expression(self.projected(tree))
        except Misuse:
            return Expression(_MEANINGLESS)

    def misuse(self, tree: Node, as_vector: bool | None) -> str:
        """Return why a tree is not the vector, or the scalar, that is wanted (None: either)."""
        try:
            found = self._projection.of(tree)
        except Misuse as misuse:
            return misuse.reason
        if as_vector in (None, isinstance(found, tuple)) or found == ZERO:
            return ""
        return "scalar" if as_vector else "vector"

    def require_sense(self, tree: Node, as_vector: bool | None, field: str) -> None:
        if reason := self.misuse(tree, as_vector):
            raise QuestionError(field, MISUSE[reason].en)

    def _parses(self, text: str) -> list[Forest]:
        with without_marks(text, self.vocabulary).located() as plain:
            return super()._parses(plain)

    def _define_one(self, name: str, parses: list[Forest], wanted: Found) -> Node:
        tree = super()._define_one(name, parses, wanted)
        self.require_sense(tree, name in self.space, f"symbols.{name}.define")
        if name in self.space:
            found = self._projection.of(tree)
            self._components[name] = found if isinstance(found, tuple) else (ZERO,) * 3
        return tree
