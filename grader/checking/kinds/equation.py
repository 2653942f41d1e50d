"""The `equation` kind."""

from collections.abc import Mapping
from typing import Any

from grader.checking import messages
from grader.checking.analysis.expression import Expression
from grader.checking.comparison.solutions import Solutions
from grader.checking.kinds.relations import ReadRelation, RelationQuestion
from grader.language import Text
from grader.notation.tree import Negation, Node, Sum

_MAX_TERMS = 8


class EquationQuestion(RelationQuestion):
    kind = "equation"
    FIELDS = RelationQuestion.FIELDS | {"basis"}
    IS_EQUALITY = True

    @classmethod
    def specialist(cls, question: Mapping[str, Any]) -> str:
        return "vector_equation:VectorEquation" if question.get("basis") else ""

    def advice(self, read: ReadRelation) -> Text:
        solutions = self.references[0].comparer
        assert isinstance(solutions, Solutions)
        if solutions.holds_roughly(read.gap):
            return messages.EXTRA_SOLUTIONS if read.gap.size > 4 else messages.WRONG_EQUATION
        terms = _terms(read.gap.tree)
        for rank in range(len(terms) if len(terms) <= _MAX_TERMS else 0):
            flipped = Sum((*terms[:rank], Negation(terms[rank]), *terms[rank + 1 :]))
            if solutions.holds_roughly(Expression(flipped)):
                return messages.TERM_SIGN
        return messages.WRONG_EQUATION


def _terms(node: Node) -> list[Node]:
    if type(node) is Sum:
        return [term for part in node.terms for term in _terms(part)]
    if type(node) is Negation:
        return [Negation(term) for term in _terms(node.operand)]
    return [node]
