"""The `derivation` kind: working of several lines, each judged in the model of the exercise."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Self

import numpy as np

from grader.checking import fields
from grader.checking.analysis.normal_form import normal_form
from grader.checking.derivation import messages
from grader.checking.derivation.balances import laws_in_sides
from grader.checking.derivation.budget import Undecidable
from grader.checking.derivation.claims import UNREAD, Claim, Working
from grader.checking.derivation.finish import Finish
from grader.checking.derivation.laws import Laws
from grader.checking.derivation.names import vocabularies
from grader.checking.derivation.prose import Chain, typed_lines
from grader.checking.derivation.reading import Reader
from grader.checking.derivation.result import (
    Goal,
    component_goals,
    is_withdrawn,
    last_word,
    named_otherwise,
    reaching,
    reaching_by_components,
    with_subject_renamed,
)
from grader.checking.derivation.solving import Solved
from grader.checking.derivation.steps import Judge, Judged
from grader.checking.derivation.vectors import arrowed, symbols_for
from grader.checking.fields import QuestionError
from grader.checking.kinds.derivation_steps import key_of, reported
from grader.checking.question import ReadThenJudged, correct, digest, read_mistakes, status_of
from grader.checking.verdict import Credit, Meaning, Preview, ReadLine, Verdict
from grader.language import Lang
from grader.notation.errors import NotationError
from grader.notation.latex import to_latex
from grader.notation.names import name_to_unicode
from grader.notation.tree import Relation, Symbol
from grader.notation.vectors.latex import vector_latex
from grader.notation.vectors.space import Space


@dataclass(slots=True)
class _Outcome:
    judge: Judge
    reached: Judged | None
    is_sure: bool
    """Whether it could be told if the result is reached."""
    nearly: Judged | None = None
    """A statement that is equal to the result, and is not written as asked."""
    left_in: Sequence[str] = ()
    """The names that it has still to be rid of."""

    @property
    def first_false(self) -> Judged | None:
        return next((step for step in self.judge.steps if step.status == "false"), None)


@dataclass(slots=True)
class _Read:
    """An answer as read, with the LaTeX of each claim. It is judged at most once."""

    working: Working
    latex: list[str]
    outcome: _Outcome | None = None


class DerivationQuestion(ReadThenJudged[_Read]):
    kind = "derivation"
    FIELDS = frozenset(
        "kind expected also name symbols assume mistakes laws solution shown basis".split()
        + "small_angles terms explicit lenient".split()
    )
    SECRETS = ("laws", "solved", "goals", "axes", "known")

    def __init__(self, question: Mapping[str, Any]) -> None:
        self.symbols = symbols_for(question)
        self.shown = fields.flag(question.get("shown"), "shown")
        self.asked = fields.text(question.get("name") or "", "name")
        if self.asked and self.asked not in self.symbols.dimensions:
            raise QuestionError("name", f'"{self.asked[:40]}" must be declared in "symbols".')
        terms = question.get("terms")
        self.terms = self.symbols.dimensions if terms is None else fields.texts(terms, "terms")
        self.explicit = fields.flag(question.get("explicit"), "explicit")
        self.lenient = fields.flag(question.get("lenient"), "lenient")
        self.partial = any(len(of) > 1 for of in self.symbols.functions_of.values())
        laws = self.laws = Laws(question, self.symbols)
        also = [laws.read(text, "also")[1] for text in fields.items(question.get("also"), "also")]
        self.goals = [Goal(tree, laws) for tree in (laws.result, *also)]
        self.axes = component_goals(laws)
        self.known = [
            (mistake, Goal(laws.read(mistake.answer, "mistakes")[1], laws))
            for mistake in read_mistakes(question)
        ]
        self.solved = Solved(laws)
        self.vocabularies = vocabularies(self.symbols.blinded(), laws.imaginary)

    @classmethod
    def compile(cls, question: Mapping[str, Any]) -> Self:
        try:
            with np.errstate(all="ignore"):
                return cls(question)
        except RecursionError:
            raise QuestionError("question", "is nested too deeply.") from None

    def result_follows(self) -> bool:
        """Whether the result follows from the laws and the solution, for lint."""
        return self.solved.follows

    def laws_needed(self) -> list[str]:
        """Return the labels of the laws that the working must use, if the result is shown."""
        return [self.laws.labels[law] for law in sorted(self.solved.needed)]

    def reference_latex(self, lang: Lang = "en") -> str:
        return self._latex(self.laws.expected, lang)

    # Reading

    def blinded(self) -> Self:
        reader = super().blinded()
        reader.symbols = self.symbols.blinded()
        return reader

    @lru_cache(maxsize=32)  # noqa: B019  A text is read to show it, to judge it and to group it.
    def _lines(self, answer: str, lang: Lang) -> _Read:
        reader = Reader(self.symbols, self.vocabularies, lang, self.asked, lenient=self.lenient)
        working = reader.read(answer)
        latex = ["" if c.implied else self._latex(c, lang, working.vectors) for c in working.claims]
        return _Read(working, latex)

    def read(self, answer: str, lang: Lang) -> _Read:
        read = self._lines(answer, lang)
        if problems := read.working.problems:
            raise problems[min(problems)]
        if not read.working.claims:
            raise NotationError("equation_wanted")
        return read

    def _latex(self, claim: Claim, lang: Lang, own_vectors: Collection[str] = ()) -> str:
        if claim.left is UNREAD:
            return r"\cdots"
        equality = Relation("=", *(claim.written or (claim.left, claim.right)))
        if space := self.symbols.space:
            space = Space(space.basis, space.others.union(arrowed(space), own_vectors))
            shown = vector_latex(equality, space, lang, self.partial)
        else:
            shown = to_latex(equality, lang, partial=self.partial)
        place = [to_latex(Relation("=", Symbol(name), at), lang) for name, at in claim.place]
        place += [r"\to\infty"] if claim.setting == "infinity" else []
        return shown + (rf"\quad\left({', '.join(place)}\right)" if place else "")

    def show(self, read: _Read, lang: Lang) -> str:
        return _in_a_row([latex for latex in read.latex if latex])

    def remarks(self, read: _Read) -> tuple[str, ...]:
        return tuple(each for words in read.working.words.values() for each in words)

    def equalities_in(self, text: str) -> list[Chain]:
        """Return the equalities of a text, readable or not. Words and measures are none."""
        try:
            lines = typed_lines(text, self.vocabularies(()))
        except NotationError:
            return []
        return [chain for line in lines for chain in line.chains]

    def claims_in(self, answer: str, lang: Lang) -> list[Claim]:
        """Return what an answer states, as far as it can be read."""
        try:
            return [
                each for each in self.reader._lines(answer, lang).working.claims if not each.implied
            ]
        except (NotationError, RecursionError):
            return []

    def preview(self, answer: str, lang: Lang = "en") -> Preview:
        reader = self.reader
        try:
            read = reader._lines(answer, lang)
        except (NotationError, RecursionError):
            return super().preview(answer, lang)
        working = read.working
        shown = [
            (claim.line, latex) for claim, latex in zip(working.claims, read.latex, strict=True)
        ]
        errors = working.set_aside | working.problems
        problems = {line: error.explain(lang) for line, error in errors.items()}
        lines = tuple(
            ReadLine(
                line,
                _in_a_row([latex for at, latex in shown if at == line and latex]),
                " … ".join(words),
                problems.get(line, ""),
            )
            for line, words in sorted(working.words.items())
        )
        if working.problems or not shown:
            return replace(super().preview(answer, lang), lines=lines)
        return Preview(reader.show(read, lang), remarks=reader.remarks(read), lines=lines)

    def identify(self, answer: str, lang: Lang) -> str:
        working = self.read(answer, lang).working
        claims = [
            (
                sorted([normal_form(claim.left), normal_form(claim.right)]),
                [(name, normal_form(value)) for name, value in claim.place],
                [sorted(map(normal_form, rival)) for rival in claim.rivals],
                (claim.defines, claim.constants, claim.tentative, claim.setting),
            )
            for claim in working.claims
        ]
        # The words are for the teacher, so other words make another answer.
        return digest(
            claims, " ".join(w for words in working.words.values() for w in words).split()
        )

    # Judging

    def _outcome(self, read: _Read) -> _Outcome:
        if read.outcome is None:
            first = read.outcome = self._judged(read.working)
            with suppress(Undecidable):
                if not first.reached and (other := with_subject_renamed(first.judge, read.working)):
                    read.outcome = self._judged(other)
        return read.outcome

    def _judged(self, working: Working) -> _Outcome:
        judge = Judge(working, self.solved.model, self.solved.widened)
        finish = Finish(judge, self.terms, self.explicit)
        try:
            reached = reaching(judge, self.goals, accepts=finish.accepts)
            if reached := reached or reaching_by_components(judge, self.axes):
                return _Outcome(judge, None if is_withdrawn(judge, reached) else reached, True)
            nearly = reaching(judge, self.goals, accepts=lambda step: not finish.accepts(step))
            if nearly and not is_withdrawn(judge, nearly):
                return _Outcome(judge, None, True, nearly, finish.left_in(nearly.claim))
            return _Outcome(judge, None, True)
        except Undecidable:
            return _Outcome(judge, None, False)

    def judge(self, read: _Read, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        with np.errstate(all="ignore"):
            outcome = self._outcome(read)
            verdict = self._verdict(outcome, lang, credit)
        if verdict.code in ("ok", "unfinished", "false_step"):
            verdict = _with_unused(verdict, outcome.judge, lang)
        steps = tuple(
            reported(step, latex, lang)
            for step, latex in zip(outcome.judge.steps, read.latex, strict=True)
            if latex
        )
        line = outcome.first_false.claim.line if outcome.first_false else None
        return replace(verdict, read_as=read_as, steps=steps, first_false=line)

    def _verdict(self, outcome: _Outcome, lang: Lang, credit: Credit) -> Verdict:
        judge, false = outcome.judge, outcome.first_false
        for step in judge.steps:
            if step.status == "undecided" and not (step.is_untrue or step.claim.implied):
                is_right = step.claim.doubt and outcome.reached and not false
                rest = messages.OTHERWISE_RIGHT if is_right else None
                why = filter(None, (judge.why_undecided(step.claim), messages.UNDECIDED, rest))
                said = " ".join(text.say(lang) for text in why)
                return _for_teacher(_at_line(step, said, lang))
        if not outcome.is_sure:
            return _for_teacher(_at_line(judge.steps[-1], messages.UNDECIDED.say(lang), lang))
        said = _at_line(false, reported(false, "", lang).feedback, lang) if false else ""
        if outcome.reached and false:
            said += f" {messages.REACHED_ANYWAY.say(lang)}"
            return _scored(credit.false_step, "false_step", said)
        if outcome.reached:
            return self._shown_verdict(judge, lang) if self.shown else correct(lang, "")
        if outcome.nearly and not outcome.left_in:
            unsolved = messages.NOT_SOLVED.say(lang, name=name_to_unicode(self.laws.subject))
            return _for_teacher(_at_line(outcome.nearly, unsolved, lang))
        if not outcome.nearly and (misnamed := named_otherwise(judge)):
            return _for_teacher(_at_line(misnamed, messages.OTHER_NAME.say(lang), lang))
        score = credit.unfinished * len(judge.used() or ()) / max(len(self.laws.labels), 1)
        if not false:
            return _scored(score, "unfinished", self._what_is_left(outcome.left_in, lang))
        for mistake, goal in self.known:
            last = next((step.statement for step in reversed(judge.steps) if step.statement), None)
            if last and not last.constants and goal.is_multiple(last.tree, last.names):
                known = mistake.verdict(lang, "")
                return _scored(max(score, known.score), "false_step", f"{said} {known.feedback}")
        return _scored(score, "false_step", said)

    def _what_is_left(self, names: Sequence[str], lang: Lang) -> str:
        if self.laws.subject in names:
            return messages.ON_BOTH_SIDES.say(lang, name=name_to_unicode(self.laws.subject))
        if names:
            return messages.NAMES_LEFT.say(lang, names=", ".join(map(name_to_unicode, names)))
        return messages.UNFINISHED.say(lang)

    def _shown_verdict(self, judge: Judge, lang: Lang) -> Verdict:
        needed = self.solved.needed
        used = judge.used(loose_names=judge.model.is_integrated)
        missing = needed - self.laws.kinematic - (used or set())
        if used is not None and (not missing or missing <= laws_in_sides(judge)):
            return correct(lang, "")
        # Where the result is a law rearranged, working cannot be told from copying.
        is_restated = len(judge.steps) == 1 or (needed and not self._leads_up(judge))
        if judge.used() is None and is_restated:
            return _scored(0, "no_working", messages.NO_WORKING.say(lang))
        return _for_teacher(messages.STEP_MISSING.say(lang))

    def _leads_up(self, judge: Judge) -> bool:
        """Whether the result comes after something else.

        A balance written with every term in place is already equal to the result, and is working.
        """
        try:
            return reaching(judge, self.goals, start=1) is not None
        except Undecidable:
            return True

    def interpret(self, read: _Read) -> Meaning:
        with np.errstate(all="ignore"):
            outcome = self._outcome(read)
            if outcome.first_false:
                key = key_of(outcome.first_false)
            else:
                key = f"laws {sorted(outcome.judge.used() or ())} {bool(outcome.reached)}"
            with suppress(Undecidable):
                if found := last_word(outcome.judge, outcome.reached or outcome.nearly):
                    return Meaning(found[0].claim.comparable, key, found[1])
        return Meaning(False, key)

    def unreadable_key(self, words: str) -> str:
        return words

    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        return meaning.key


def _in_a_row(statements: list[str]) -> str:
    return r" \;;\quad ".join(statements)


def _at_line(step: Judged, feedback: str, lang: Lang) -> str:
    return messages.AT_LINE.say(lang, line=step.claim.line, feedback=feedback)


def _with_unused(verdict: Verdict, judge: Judge, lang: Lang) -> Verdict:
    """Say which definitions the verdict does not vouch for."""
    passed = [step.claim for step in judge.steps if step.status == "definition"]
    names = [name_to_unicode(claim.defines) for claim in passed if claim in judge.unused]
    if not names:
        return verdict
    said = messages.UNUSED if len(names) > 1 else messages.ONE_UNUSED
    return replace(verdict, feedback=f"{verdict.feedback} {said.say(lang, names=', '.join(names))}")


def _scored(score: float, code: str, feedback: str) -> Verdict:
    return Verdict(status_of(score), round(score, 6), code, feedback)


def _for_teacher(feedback: str) -> Verdict:
    return Verdict("invalid", 0.0, "needs_teacher", feedback)
