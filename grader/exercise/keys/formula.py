"""Formulas: their result has a name, and a student's own can be carried forward."""

import re
from typing import ClassVar, Self

from grader.exercise.algebra import formulas as reading
from grader.exercise.algebra.formulas import Statement
from grader.exercise.algebra.scope import NamedResult, Scope
from grader.exercise.algebra.vectors import misused
from grader.exercise.keys.base import (
    NAMING_FIELDS,
    KeyRequest,
)
from grader.exercise.keys.symbolic import SymbolicKey
from grader.exercise.spec.amounts import as_amount
from grader.exercise.spec.problems import Fault
from grader.exercise.spec.said import NOTHING, Said, said_by
from grader.notation.tree import ZERO

_WORDS = re.compile(r"(?=.*[^\W\d_]{7})[^\d_=*/^+()]+")


def _other_kind(text: str) -> Said:
    """Name the kind that was likely meant, by an author who left it out."""
    if "->" in text or "→" in text or "⇌" in text:
        return Said(
            'For a reaction, add "kind: reaction".', 'Pour une réaction, ajoutez "kind: reaction".'
        )
    if as_amount(text):
        return Said('For a value, add "kind: number".', 'Pour une valeur, ajoutez "kind: number".')
    if _WORDS.fullmatch(text):
        return Said(
            'For words, add "kind: text", or give "options".',
            'Pour des mots, ajoutez "kind: text", ou donnez des "options".',
        )
    return NOTHING


class FormulaKey(SymbolicKey):
    kind = "formula"
    SPEC_FIELDS = SymbolicKey.SPEC_FIELDS | NAMING_FIELDS | {"constants", "form", "working"}
    IS_VECTOR: ClassVar[bool] = False

    @classmethod
    def build(cls, request: KeyRequest) -> Self:
        scope, name = request.context.scope, cls.name_in(request.spec)
        text = reading.split_name(request.expected_text())[1]
        with request.place / "expected":
            if name:
                reading.check_name(name)
            key = cls(request.spec, name, text, request.context, request.place)
            key.definition = key.roots[0]
            if scope.is_vector(key.definition) != cls.IS_VECTOR and key.flat != ZERO:
                raise misused("scalar" if cls.IS_VECTOR else "vector")
            if name in scope.declared:
                scope.require(key.definition, scope.declared[name].dimension, text)
        return key

    def result(self) -> NamedResult:
        line = (self.place / "expected").line
        return NamedResult(self.roots[0], line, self.spec.shorthand, tuple(self.spec.aliases))

    def _read(self, text: str, scope: Scope) -> Statement:
        try:
            return reading.read_formula(text, scope.names)
        except Fault as fault:
            hint = _other_kind(text) if self.spec.kind is None else NOTHING
            raise Fault(said_by(fault), hint.then(fault.mend)) from None

    def _other(self, text: str) -> Statement:
        return super()._other(reading.split_name(text)[1])

    def _copied_from(self, source: str) -> list[str]:
        sides, _ = reading.split_chain(source)
        return [side for side in sides if not reading.NAME.fullmatch(side)]
