"""The `inequality` kind."""

from grader.checking import messages
from grader.checking.analysis.expression import Expression
from grader.checking.kinds.relations import ReadRelation, RelationQuestion
from grader.language import Lang, Text
from grader.notation.intervals import as_chains
from grader.notation.rewriting import Rewritten
from grader.notation.tree import Negation, Quotient, children


class InequalityQuestion(RelationQuestion):
    kind = "inequality"
    IS_EQUALITY = False

    def _authors(self, text: str) -> ReadRelation:
        with as_chains(Rewritten.of(text)).located() as plain:
            return super()._authors(plain)

    def read(self, answer: str, lang: Lang) -> ReadRelation:
        with as_chains(Rewritten.of(answer)).located() as plain:
            return super().read(plain, lang)

    def informed(self, read: ReadRelation, answer: str, lang: Lang) -> ReadRelation:
        return super().informed(read, as_chains(Rewritten.of(answer)).text, lang)

    def identify(self, answer: str, lang: Lang) -> str:
        return super().identify(as_chains(Rewritten.of(answer)).text, lang)

    def advice(self, read: ReadRelation) -> Text:
        reference = self.references[0]
        if (read.operator == ">>") != (reference.statement.operator == ">>"):
            return messages.MUCH_LESS
        if self.strict and reference.met_by(read.operator, read.gap, strict=False):
            return messages.WRONG_STRICTNESS
        tree = read.gap.tree
        mirrored = Quotient(*children(tree)[::-1]) if read.operator == ">>" else Negation(tree)
        if reference.met_by(read.operator, Expression(mirrored), strict=False):
            return messages.WRONG_DIRECTION
        return messages.WRONG_INEQUALITY
