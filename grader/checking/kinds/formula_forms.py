"""A formula that must be written in a given form."""

from collections.abc import Mapping
from typing import Any, ClassVar

from grader.checking import fields
from grader.checking.analysis import forms
from grader.checking.fields import QuestionError
from grader.checking.kinds.formula import FormulaAnswer
from grader.checking.kinds.general_solution import OwnConstants
from grader.checking.question import digest, status_of
from grader.checking.verdict import Credit, Meaning, Verdict
from grader.language import Lang, Text
from grader.notation.tree import Node

FORM = {
    "expanded": Text(
        "The formula is right, but it was asked for expanded: multiply out every bracket.",
        "L’expression est juste, mais elle était demandée développée.",
    ),
    "factored": Text(
        "The formula is right, but it was asked for as a product: factor it further.",
        "L’expression est juste, mais elle était demandée factorisée : factorisez davantage.",
    ),
    "single_fraction": Text(
        "The formula is right, but it was asked for as one fraction, with no other inside it.",
        "L’expression est juste, mais elle était demandée sous la forme d’une seule fraction, "
        "sans autre fraction à l’intérieur.",
    ),
}


class FormedFormula(OwnConstants):
    FORMS: ClassVar[tuple[str, ...]] = tuple(FORM)

    def __init__(self, question: Mapping[str, Any]) -> None:
        super().__init__(question)
        self.form = fields.one_of(question.get("form"), "form", ("", *self.FORMS))
        if self.form_fault(self.reference.tree):
            raise QuestionError("expected", f'is not in the form "{self.form}".')

    def form_fault(self, tree: Node) -> Text | None:
        """Return what to say of a right answer that is not in the form asked for."""
        if not self.form:
            return None
        if self.form == "factored":
            fits = forms.is_as_factored(tree, self.reference.tree)
        else:
            fits = (
                forms.is_expanded(tree) if self.form == "expanded" else forms.is_one_fraction(tree)
            )
        return None if fits else FORM[self.form]

    def judge(self, read: FormulaAnswer, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        verdict = super().judge(read, lang, credit, read_as)
        if verdict.code == "ok" and (fault := self.form_fault(read.reading.tree)):
            return Verdict(status_of(credit.form), credit.form, "form", fault.say(lang), read_as)
        return verdict

    def identify(self, answer: str, lang: Lang) -> str:
        identity = super().identify(answer, lang)
        if not self.form:
            return identity
        return digest(identity, forms.traits(OwnConstants.read(self, answer, lang).reading.tree))

    def likeness(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning | None) -> str:
        return (
            "form" if verdict.code == "form" else super().likeness(answer, lang, verdict, meaning)
        )
