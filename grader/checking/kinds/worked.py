"""A derivation whose working is optional: a result alone is judged by its `final` question."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Self, cast

from grader.checking import fields
from grader.checking.compiling import compile_question
from grader.checking.kinds.derivation import DerivationQuestion
from grader.checking.question import DEFAULT_CREDIT, Question
from grader.checking.verdict import Credit, Meaning, Preview, Verdict
from grader.language import Lang


class WorkedQuestion(Question):
    """Which of the two takes an answer depends on how it is read, and never on a reference."""

    kind = "derivation"
    FIELDS = DerivationQuestion.FIELDS | {"final"}

    def __init__(self, question: Mapping[str, Any]) -> None:
        final = fields.mapping(question["final"], "final")
        fields.one_of(final.get("kind") or "", "final.kind", ("formula", "equation"))
        self.final = compile_question(final)
        self._derivation = {field: one for field, one in question.items() if field != "final"}

    @classmethod
    def compile(cls, question: Mapping[str, Any]) -> Self:
        if "final" in question:
            return cls(question)
        return cast(Self, DerivationQuestion.compile(question))

    @property
    def derivation(self) -> Question:
        """Its laws are solved when the first working comes, as most answers have none."""
        return compile_question(self._derivation)

    def _judge_of(self, answer: str, lang: Lang) -> Question:
        """A result takes one line, and at most one more to say what a name in it stands for."""
        if answer.count("=") < 2:
            return self.final
        lines = sum("=" in line for line in answer.splitlines())
        alone = self.final.preview(answer, lang)
        sets_aside_a_step = any("=" in remark for remark in alone.remarks)
        if not alone.problem and (lines == 1 or (lines == 2 and not sets_aside_a_step)):
            return self.final
        is_working = not self.derivation.preview(answer, lang).problem
        return self.derivation if is_working or (lines > 1 and alone.problem) else self.final

    def check(self, answer: str, lang: Lang = "en", credit: Credit = DEFAULT_CREDIT) -> Verdict:
        return self._judge_of(answer, lang).check(answer, lang, credit)

    def examine(self, answer: str, lang: Lang, credit: Credit) -> tuple[Verdict, Meaning | None]:
        return self._judge_of(answer, lang).examine(answer, lang, credit)

    def preview(self, answer: str, lang: Lang = "en") -> Preview:
        found = self._judge_of(answer, lang).preview(answer, lang)
        if found.problem and not found.lines and "=" in answer:
            # The first line of some working is no result, and must be shown as read all the same.
            begun = self.derivation.preview(answer, lang)
            return found if begun.problem else replace(found, lines=begun.lines)
        return found

    def meaning(self, answer: str, lang: Lang = "en") -> Meaning | None:
        return self._judge_of(answer, lang).meaning(answer, lang)

    def identity(self, answer: str, lang: Lang = "en") -> str:
        return self._judge_of(answer, lang).identity(answer, lang)

    def reference_latex(self, lang: Lang = "en") -> str:
        return self.final.reference_latex(lang)

    def likeness(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning | None) -> str:
        return self._judge_of(answer, lang).likeness(answer, lang, verdict, meaning)

    def unreadable_key(self, words: str) -> str:
        return self.final.unreadable_key(words)

    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        return self._judge_of(answer, lang).wrong_key(answer, lang, verdict, meaning)
