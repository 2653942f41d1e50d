"""Equations and inequalities."""

from typing import ClassVar, Self

from grader.exercise.algebra import formulas as reading
from grader.exercise.algebra.equations import Equation
from grader.exercise.algebra.formulas import Statement, names_in
from grader.exercise.algebra.scope import Scope
from grader.exercise.keys.base import (
    KeyRequest,
)
from grader.exercise.keys.symbolic import SymbolicKey
from grader.exercise.spec.problems import Fault, quoted
from grader.exercise.spec.said import Said
from grader.notation.tree import (
    Negation,
    Relation,
    Sum,
)


class _RelationKey(SymbolicKey):
    IS_EQUALITY: ClassVar[bool]

    @classmethod
    def build(cls, request: KeyRequest) -> Self:
        return cls(request.spec, "", request.expected_text(), request.context, request.place)

    def _read(self, text: str, scope: Scope) -> Statement:
        statement = reading.read(text, scope.names)
        if not isinstance(statement, Relation) or (statement.operator == "=") != self.IS_EQUALITY:
            mend = Said(
                'Write both of its sides, or change "kind".',
                'Écrivez ses deux membres, ou changez "kind".',
            )
            raise Fault(
                Said(
                    f"{quoted(text)} is not an {self.kind}.",
                    f"{quoted(text)} n’est pas du type {self.kind}.",
                ),
                mend,
            )
        return statement

    def _copied_from(self, source: str) -> list[str]:
        _, operators = reading.split_chain(source)
        return [source] if operators else []


class EquationKey(_RelationKey):
    kind = "equation"
    SPEC_FIELDS = SymbolicKey.SPEC_FIELDS | {"working"}
    IS_EQUALITY = True

    def equation(self) -> Equation:
        left, right = reading.sides_of(self.flat)
        return Equation(Sum((left, Negation(right))), self._scope.names.functions)

    def _unknowns_of(self, statement: Statement, scope: Scope) -> set[str]:
        return scope.names.functions.keys() & names_in(statement)


class InequalityKey(_RelationKey):
    kind = "inequality"
    SPEC_FIELDS = SymbolicKey.SPEC_FIELDS | {"strict"}
    READS_VECTORS = False
    IS_EQUALITY = False
