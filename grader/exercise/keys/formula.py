"""Formulas: their result has a name, and a student's own can be carried forward."""

from typing import Self

from grader.exercise.algebra import formulas as reading
from grader.exercise.algebra.formulas import Statement
from grader.exercise.algebra.scope import NamedResult, Scope
from grader.exercise.keys.base import (
    NAMING_FIELDS,
    KeyRequest,
)
from grader.exercise.keys.symbolic import SymbolicKey


class FormulaKey(SymbolicKey):
    kind = "formula"
    SPEC_FIELDS = SymbolicKey.SPEC_FIELDS | NAMING_FIELDS | {"constants"}

    @classmethod
    def build(cls, request: KeyRequest) -> Self:
        scope, name = request.context.scope, cls.name_in(request.spec)
        text = reading.split_name(request.expected_text())[1]
        with request.place / "expected":
            if name:
                reading.check_name(name)
            key = cls(request.spec, name, text, request.context, request.place)
            key.definition = key.roots[0]
            if name in scope.declared:
                scope.require(key.definition, scope.declared[name].dimension, text)
        return key

    def result(self) -> NamedResult:
        line = (self.place / "expected").line
        return NamedResult(self.roots[0], line, self.spec.shorthand, tuple(self.spec.aliases))

    def _read(self, text: str, scope: Scope) -> Statement:
        return reading.read_formula(text, scope.names)

    def _other(self, text: str) -> Statement:
        return super()._other(reading.split_name(text)[1])

    def _copied_from(self, source: str) -> list[str]:
        sides, _ = reading.split_chain(source)
        return [side for side in sides if not reading.NAME.fullmatch(side)]
