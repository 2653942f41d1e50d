"""A derivation whose working is optional: a result alone is judged by its `final` question."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any, Self, cast

from grader.checking import fields
from grader.checking.compiling import compile_question
from grader.checking.derivation import messages
from grader.checking.derivation.names import lone_name
from grader.checking.kinds.derivation import DerivationQuestion
from grader.checking.kinds.symbolic import SymbolicQuestion
from grader.checking.question import DEFAULT_CREDIT, Question, digest, status_of
from grader.checking.verdict import Credit, Meaning, Preview, Verdict
from grader.language import Lang
from grader.notation.cleaning import Source
from grader.notation.labels import label_of
from grader.notation.names import NAME
from grader.notation.quantity import is_unit
from grader.notation.tree import Symbol, symbols_of
from grader.notation.words import LINK

_LINKS = re.compile(rf"\b(?:{LINK})\b")
_NUMBER = re.compile(r"-?\d[\d.,]*(?:[eE]-?\d+|[ *.·]+10\^\S+)?")


class WorkedQuestion(Question):
    """Which of the two takes an answer depends on how it is read, and never on a reference."""

    kind = "derivation"
    FIELDS = DerivationQuestion.FIELDS | {"final"}

    def __init__(self, question: Mapping[str, Any]) -> None:
        final = fields.mapping(question["final"], "final")
        fields.one_of(final.get("kind") or "", "final.kind", ("formula", "equation", "vector"))
        self.final = compile_question(final)
        self._derivation = fields.asked_like(final) | {
            field: one for field, one in question.items() if field != "final"
        }
        # One answer is read several times over: to choose its judge, to judge it, to group it.
        self._as_a_result = lru_cache(maxsize=16)(self.final.preview)
        self._as_working = lru_cache(maxsize=16)(lambda *typed: self.derivation.preview(*typed))

    @classmethod
    def compile(cls, question: Mapping[str, Any]) -> Self:
        if "final" in question:
            return cls(question)
        return cast(Self, DerivationQuestion.compile(question))

    @cached_property
    def derivation(self) -> DerivationQuestion:
        """Its laws are solved when the first working comes, as most answers have none."""
        return cast(DerivationQuestion, compile_question(self._derivation))

    def _judge_of(self, answer: str, lang: Lang) -> Question:
        """A result may come with remarks, and one more line to say what a name in it stands for.

        Working is never set aside: if it cannot be read, the derivation says where.
        """
        if "=" not in answer or (answer.count("=") < 2 and "\n" not in answer.strip()):
            return self.final
        lines = sum("=" in line for line in answer.splitlines())
        if self._speaks_of_the_model(answer, lang, lines):
            return self.derivation
        alone = self._as_a_result(answer, lang)
        remarks = [remark for remark in alone.remarks if "=" in remark]
        if alone.problem:
            is_working = lines > 1 or (answer.count("=") > 1 and self._is_readable(answer, lang))
            return self.derivation if is_working else self.final
        if not remarks:
            return self.derivation if lines > 2 and self._is_readable(answer, lang) else self.final
        result, leading = _up_to_the_result(answer, alone.remarks)
        # What ends with "=" is the middle of the result's own chain.
        steps = [each for each in remarks if not each.endswith("=") and self._is_a_step(each)]
        if any(
            step in leading or (lines > 1 and not self._explains(step, result)) for step in steps
        ):
            return self.derivation
        may_be_working = lines > 1 and (steps or all(each.endswith("=") for each in remarks))
        return self.derivation if may_be_working and self._is_readable(answer, lang) else self.final

    def _speaks_of_the_model(self, answer: str, lang: Lang, lines: int) -> bool:
        """Whether one of several equalities is about a quantity that the laws or a result fix.

        `final` would take `j = κ dT/dx` for the student's own name, and put it in unchecked.
        """
        derivation = self.derivation
        if sum(bool(chain.members[0].text) for chain in derivation.equalities_in(answer)) < 2:
            return False
        claims, symbols = derivation.claims_in(answer, lang), derivation.symbols
        first = claims[0].left if claims else None
        if lines > 1 and type(first) is Symbol and first.name in symbols.definitions:
            return True
        sides = (side for claim in claims for side in claim.written or (claim.left, claim.right))
        return any(self._unknowns & symbols_of(side) for side in sides)

    @cached_property
    def _unknowns(self) -> set[str]:
        """The names that only the working has, or that it must find again."""
        working, result = self.derivation.symbols, cast(SymbolicQuestion[Any], self.final).symbols
        shared = result.dimensions.keys() - (result.shorthands.keys() - working.shorthands.keys())
        asked = str(self._derivation["expected"]).partition("=")[0].strip()
        parts = {
            f"{asked}_{axis.partition('_')[2]}" for axis in self._derivation.get("basis") or ()
        }
        return working.dimensions.keys() - shared - {asked, *parts}

    def _is_readable(self, answer: str, lang: Lang) -> bool:
        return not self._as_working(answer, lang).problem

    def _is_a_step(self, remark: str) -> bool:
        """Whether a remark holds an equality other than `L = 2 m`, `L = length` or `[L] = m`."""
        return any(
            not (_is_a_value(chain.members[-1].text) or "[" in chain.members[0].text)
            for chain in self.derivation.equalities_in(remark)
        )

    def _explains(self, remark: str, result: str) -> bool:
        """Whether a remark only says what some names in the result are, as `S = π r²` does."""
        chains = self.derivation.equalities_in(remark)
        written = [each.members[-1].text for each in self.derivation.equalities_in(result)]
        return all(chain.members[0].text in " ".join(written or [result]) for chain in chains)

    def check(self, answer: str, lang: Lang = "en", credit: Credit = DEFAULT_CREDIT) -> Verdict:
        verdict = self._judge_of(answer, lang).check(answer, lang, credit)
        if verdict.code == "unfinished":
            return self.examine(answer, lang, credit)[0]
        return self._with_its_chain(verdict, answer, lang, credit)

    def examine(self, answer: str, lang: Lang, credit: Credit) -> tuple[Verdict, Meaning | None]:
        verdict, meaning = self._judge_of(answer, lang).examine(answer, lang, credit)
        if verdict.code == "unfinished" and (found := self._finished(answer, lang, credit)):
            return replace(found[0], read_as=verdict.read_as, steps=verdict.steps), found[1]
        return self._with_its_chain(verdict, answer, lang, credit), meaning

    def _finished(
        self, answer: str, lang: Lang, credit: Credit
    ) -> tuple[Verdict, Meaning | None] | None:
        """Judge as a result some lines that are all true, though none is the result of the laws."""
        members = [each.members for each in self.derivation.equalities_in(answer)]
        if members and members[-1][0].text:  # its last line may be right in the terms of `final`
            last = answer[members[-1][0].span[0] : members[-1][-1].span[1]]
            if (found := self.final.examine(last, lang, credit))[0].status == "correct":
                return found
        # `U = R I avec I = E/(R + r)` is a formula. Two laws side by side may not be an equation.
        verdict, meaning = self.final.examine(answer, lang, credit)
        if verdict.status != "correct":
            return None
        if self.final.kind == "equation":
            return Verdict("invalid", 0.0, "needs_teacher", messages.NOT_COMBINED.say(lang)), None
        return verdict, meaning

    def _chained(self, answer: str, lang: Lang) -> list[str]:
        """Return the formulas of a result such as `R = a = b`, of which `final` judges the last."""
        name, _, rest = answer.partition("=")
        is_plain = not rest or ("=" not in rest and NAME.fullmatch(name.strip()))
        if is_plain or self.final.kind == "equation":  # an equation's members must all agree
            return []
        remarks = self._as_a_result(answer, lang).remarks
        if not remarks or self._judge_of(answer, lang) is not self.final:
            return []
        formulas: list[list[str]] = []
        for chain in self.derivation.equalities_in(answer):
            first, *others = chain.members
            if first.text or not formulas:
                is_label = not first.text or label_of(first.text) or first.text[0] == "["
                formulas.append([] if is_label else [answer[slice(*first.span)]])
            formulas[-1] += [
                answer[slice(*member.span)] for member in others if self._is_a_formula(member)
            ]
        return [text for chain in formulas if len(chain) > 1 for text in chain]

    def _is_a_formula(self, member: Source) -> bool:
        """A value is not, and nor is one more name for the result."""
        is_label = lone_name(member, self.derivation.vocabularies(()))
        return not (is_label or _is_a_value(member.text))

    def _with_its_chain(self, verdict: Verdict, answer: str, lang: Lang, credit: Credit) -> Verdict:
        """A right result earns full marks only if all that it is said to equal is right too."""
        formulas = self._chained(answer, lang) if verdict.status == "correct" else []
        if all(self.final.check(text, lang).status == "correct" for text in formulas):
            return verdict
        found = self.derivation.check(self._without_values(answer), lang, credit)
        if false := next((step for step in found.steps if step.status == "false"), None):
            said = messages.AT_LINE.say(lang, line=false.line, feedback=false.feedback)
            return replace(
                found,
                status=status_of(credit.false_step),
                score=credit.false_step,
                code="false_step",
                feedback=f"{said} {messages.REACHED_ANYWAY.say(lang)}",
            )
        if found.steps and all(step.status != "undecided" for step in found.steps):
            return verdict
        said = messages.UNCHECKED_MEMBER.say(lang)
        return Verdict("invalid", 0.0, "needs_teacher", said, found.read_as or verdict.read_as)

    def _without_values(self, answer: str) -> str:
        """Cut `= 0.02` from the end of each chain: the model has no numbers to check it by."""
        for chain in reversed(self.derivation.equalities_in(answer)):
            for before, member in reversed(list(pairwise(chain.members))[1:]):
                if _is_a_value(member.text):
                    answer = answer[: before.span[1]] + answer[member.span[1] :]
        return answer

    def preview(self, answer: str, lang: Lang = "en") -> Preview:
        is_a_result = self._judge_of(answer, lang) is self.final
        found = (self._as_a_result if is_a_result else self._as_working)(answer, lang)
        if found.problem and not found.lines and "=" in answer:
            # The first line of some working is no result, and must be shown as read all the same.
            begun = self._as_working(answer, lang)
            return found if begun.problem else replace(found, lines=begun.lines)
        return found

    def meaning(self, answer: str, lang: Lang = "en") -> Meaning | None:
        return self._judge_of(answer, lang).meaning(answer, lang)

    def identity(self, answer: str, lang: Lang = "en") -> str:
        identity = self._judge_of(answer, lang).identity(answer, lang)
        formulas = [self.final.identity(text, lang) for text in self._chained(answer, lang)]
        return digest(identity, formulas) if formulas else identity

    def reference_latex(self, lang: Lang = "en") -> str:
        return self.final.reference_latex(lang)

    def likeness(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning | None) -> str:
        if verdict.code in ("false_step", "needs_teacher") and self._chained(answer, lang):
            meaning = meaning and self.derivation.meaning(answer, lang)
            return self.derivation.likeness(answer, lang, verdict, meaning)
        return self._judge_of(answer, lang).likeness(answer, lang, verdict, meaning)

    def unreadable_key(self, words: str) -> str:
        return self.final.unreadable_key(words)

    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        return self._judge_of(answer, lang).wrong_key(answer, lang, verdict, meaning)


def _is_a_value(text: str) -> bool:
    """Whether a text is only numbers, or one with its unit. A bare 0 ends a balance."""
    if not any(map(str.isalpha, text)):
        return text != "0"
    if not (number := _NUMBER.match(text)):
        return False
    rest = text[number.end() :]
    return not rest or (rest[0] in " °" and is_unit(rest.strip()))


def _up_to_the_result(answer: str, remarks: tuple[str, ...]) -> tuple[str, set[str]]:
    """Return an answer without its closing remarks, and the remarks that are still in it."""
    rest, leading = " ".join(answer.split()), list(remarks)
    while leading:
        head, found, tail = rest.rpartition(" ".join(leading[-1].split()))
        if not found or any(map(str.isalnum, _LINKS.sub("", tail))):
            break
        rest = head
        leading.pop()
    return rest, set(leading)
