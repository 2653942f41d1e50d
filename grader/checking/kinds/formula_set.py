"""A `set` of formulas."""

from collections.abc import Mapping
from typing import Any, Self

import numpy as np

from grader.checking.analysis import forms
from grader.checking.analysis.normal_form import normal_form
from grader.checking.kinds.formula import FormulaAnswer, FormulaQuestion
from grader.checking.kinds.sets import Listed, SetQuestion
from grader.checking.kinds.symbolic import Quiet
from grader.checking.question import digest
from grader.checking.statements.claims import Answer, Claim
from grader.checking.statements.definitions import Definitions
from grader.checking.statements.formulas import Chosen
from grader.checking.statements.members import members_of
from grader.language import Lang
from grader.notation.cleaning import Source


class FormulaSet(Quiet[Listed[FormulaAnswer]], SetQuestion[FormulaAnswer]):
    FIELDS = SetQuestion.FIELDS | {"name", "symbols", "assume", "up_to", "form"}
    EACH = "formula"
    each: FormulaQuestion

    def __init__(self, question: Mapping[str, Any]) -> None:
        super().__init__(question)
        self.vocabulary = self.each.vocabulary
        self.has_form = bool(question.get("form"))

    @classmethod
    def compile(cls, question: Mapping[str, Any]) -> Self:
        with np.errstate(all="ignore"):
            return cls(question)

    def can_be_member(self, member: object) -> bool:
        return isinstance(member, FormulaQuestion)

    def repeats(self, member: FormulaQuestion, other: FormulaQuestion) -> bool:
        return other.targets[0].met_by(member.targets[0].sampled)

    def dimension_of(self, member: FormulaQuestion) -> object:
        return member.wanted

    def read_members(
        self, answer: Answer, claims: list[Claim], lang: Lang
    ) -> tuple[list[FormulaAnswer], list[Source]]:
        each, members, used = self.each, [], []
        others = [claim for claim in answer.claims if claim not in claims]
        definitions = Definitions(others, each.symbols, each.vocabulary, lang, each.name)
        for claim in claims:
            formulas = [one for one in claim.values[1:] if not definitions.is_value(one)]
            source, scope = [claim.values[0], *formulas][-1], definitions.scope(claim)
            for member in members_of(answer, source, each.vocabulary, lambda _: False):
                members.append(each.evaluated(Chosen(member, scope)))
            used += [source, *scope.used_parts()]
        return members, used

    def identity_of(self, member: FormulaAnswer) -> str:
        reading = member.reading
        written = forms.traits(reading.tree) if self.has_form else ()
        return digest(normal_form(reading.tree), sorted(map(normal_form, reading.rivals)), written)

    def unreadable_key(self, words: str) -> str:
        return words
