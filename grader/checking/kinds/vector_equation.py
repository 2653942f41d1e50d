"""An equation with a basis, which may be between vectors."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from grader.checking.analysis.expression import Expression
from grader.checking.analysis.vector_symbols import VectorSymbols
from grader.checking.comparison.equality import Sampled, same
from grader.checking.comparison.solutions import Solutions
from grader.checking.comparison.target import difference
from grader.checking.kinds.equation import EquationQuestion
from grader.checking.kinds.relations import ReadRelation, Reference
from grader.checking.kinds.symbolic import fingerprint
from grader.checking.question import incorrect
from grader.checking.vector_messages import MISUSE, code_of
from grader.checking.verdict import Credit, Meaning, Verdict
from grader.language import Lang
from grader.notation.plain import to_plain
from grader.notation.tree import ZERO, Node, Relation
from grader.notation.vectors.components import components_in
from grader.notation.vectors.latex import vector_latex
from grader.notation.vectors.marks import without_marks


class _ByComponent(Reference):
    """Two vector equations agree if their projections on each axis have the same solutions."""

    symbols: VectorSymbols

    @cached_property
    def projections(self) -> list[Solutions | None]:
        """None stands for `0 = 0`. A scalar equation has no projection."""
        parts = components_in(self.statement.gap.tree, self.symbols.space) or ()
        return [None if self._is_zero(x) else Solutions(self.symbols, Expression(x)) for x in parts]

    def _is_zero(self, part: Node) -> bool:
        points = self.comparer.points
        return same(Sampled(Expression(part), points), Sampled(Expression(ZERO), points))

    def met_by(self, operator: str, gap: Expression, strict: bool) -> bool:
        parts = components_in(gap.tree, self.symbols.space)
        if not (parts and self.projections):
            return not (parts or self.projections) and super().met_by(operator, gap, strict)
        return all(
            self._is_zero(part)
            if wanted is None
            else not self._is_zero(part) and wanted.same_equation(Expression(part))
            for part, wanted in zip(parts, self.projections, strict=True)
        )


def _gap(read: ReadRelation) -> Node:
    return difference(read.relation.left, read.relation.right)


class VectorEquation(EquationQuestion):
    SYMBOLS = VectorSymbols
    REFERENCE = _ByComponent
    SECRETS = (*EquationQuestion.SECRETS, "is_vector")
    symbols: VectorSymbols

    def __init__(self, question: Mapping[str, Any]) -> None:
        super().__init__(question)
        # Project now, so that a faulty question fails here and not on an answer.
        projections = [r.projections for r in self.references if isinstance(r, _ByComponent)]
        self.is_vector = bool(projections[0])

    def _authors(self, text: str) -> ReadRelation:
        with without_marks(text, self.symbols.vocabulary).located() as plain:
            read = super()._authors(plain)
        self.symbols.require_sense(_gap(read), None, "expected")
        return read

    def read(self, answer: str, lang: Lang) -> ReadRelation:
        with without_marks(answer, self.vocabulary).located() as plain:
            return super().read(plain, lang)

    def informed(self, read: ReadRelation, answer: str, lang: Lang) -> ReadRelation:
        return super().informed(read, without_marks(answer, self.vocabulary).text, lang)

    def identify(self, answer: str, lang: Lang) -> str:
        return super().identify(without_marks(answer, self.vocabulary).text, lang)

    def latex(self, tree: Node | Relation, lang: Lang) -> str:
        return vector_latex(tree, self.symbols.space, lang, self.partial)

    def judge(self, read: ReadRelation, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        if not self.symbols.misuse(_gap(read), None):
            verdict = super().judge(read, lang, credit, read_as)
            if verdict.code in ("ok", "known_mistake"):
                return verdict
        if reason := self.symbols.misuse(_gap(read), self.is_vector):
            return incorrect(code_of(reason), MISUSE[reason].say(lang), read_as)
        return verdict

    def interpret(self, read: ReadRelation) -> Meaning:
        if self.symbols.misuse(_gap(read), self.is_vector):
            return Meaning(False, to_plain(read.relation))
        if not self.is_vector:
            return replace(super().interpret(read), tree=self.symbols.projected(_gap(read)))
        values = self.points.values_of(read.gap.tree, read.gap.imaginary)[:8]
        gap = self.symbols.projected(_gap(read))
        return Meaning(read.fault is None, fingerprint(values / values[0]), gap)
