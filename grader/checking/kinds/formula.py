"""The `formula` kind."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from grader.checking import fields, messages
from grader.checking.analysis.calculus import require_same_points
from grader.checking.analysis.expression import Expression
from grader.checking.analysis.homogeneity import described
from grader.checking.analysis.normal_form import normal_form
from grader.checking.analysis.readings import Reading
from grader.checking.analysis.symbols import require_sound
from grader.checking.comparison.equality import Sampled, far_apart
from grader.checking.comparison.slips import Slips
from grader.checking.comparison.target import Target
from grader.checking.evaluation.floats import Array
from grader.checking.fields import QuestionError
from grader.checking.kinds.chains import chain, is_label
from grader.checking.kinds.symbolic import (
    SymbolicQuestion,
    explain_fault,
    fingerprint,
    require_a_value,
)
from grader.checking.question import correct, digest, incorrect
from grader.checking.verdict import Credit, Meaning, Verdict
from grader.language import Lang
from grader.notation.cleaning import Source
from grader.notation.dimension import DIMENSIONLESS
from grader.notation.errors import NotationError
from grader.notation.names import NAME, name_to_unicode
from grader.notation.plain import to_plain
from grader.notation.products import first_reading
from grader.notation.quantity import Quantity, quantity_of
from grader.notation.reader import forests
from grader.notation.tree import Node, symbols_of
from grader.records import record

_ADDED_CONSTANT = re.compile(r"\+\s*([CK]|[Cc](?:te|ste|onst|onstante?)|C\^\{s?te\})$")


@record
class _Answer:
    reading: Reading
    comparable: bool
    sampled: Sampled
    circular: bool


class FormulaQuestion(SymbolicQuestion[_Answer]):
    kind = "formula"
    FIELDS = SymbolicQuestion.FIELDS | {"constants", "variables"}
    SECRETS = (*SymbolicQuestion.SECRETS, "reference", "targets", "slips", "_values_of")

    def __init__(self, question: Mapping[str, Any]) -> None:
        constants = fields.texts(question.get("constants"), "constants")
        super().__init__(question, constants)
        symbols = self.symbols
        self.up_to = fields.one_of(
            question.get("up_to"), "up_to", ("", "sign", "factor", "constant")
        )
        variables = fields.texts(question.get("variables"), "variables")
        if not symbols.free.keys() >= set(variables):
            raise QuestionError("variables", "must list declared symbols.")
        self.reference = fields.read(self._authors, self.written[0], "expected")
        self.wanted = self.reference.dimension
        readings = [
            self.reference,
            *(fields.read(self._authors, w, "also") for w in self.written[1:]),
        ]
        for rank, reading in enumerate(readings):
            require_sound(reading, self.wanted, "also" if rank else "expected")
        self.targets = [
            Target(symbols, reading.tree, self.up_to, constants, variables) for reading in readings
        ]
        main = self.targets[0]
        self.points = main.points
        self.slips = Slips(main.sampled, symbols)
        self.known = [
            (mistake, Target(symbols, tree, self.up_to, constants, variables, main.points))
            for mistake in self.mistakes
            for tree in [fields.read(self._authors, mistake.answer, "mistakes").tree]
        ]
        self.name = self._asked_name(question.get("name"), readings)
        self.vocabulary = symbols.vocabulary_with(self.name, main.points.imaginary)
        if self.name:
            symbols.dimensions.setdefault(self.name, self.wanted)
        self._values_of = lru_cache(maxsize=256)(
            lambda text: self._floats(self._authors(text).tree)
        )

    def _authors(self, text: str) -> Reading:
        reading = self.symbols.read(chain(text, "formula_wanted")[1][-1])
        self.symbols.expression(reading.tree).require_defined_constants(imaginary=True)
        return reading

    def _asked_name(self, value: object, references: list[Reading]) -> str:
        """Return the name that an answer must not use. There is none if a reference uses it."""
        written = "" if value is None else fields.text(value, "name").partition("(")[0].strip()
        name = self.symbols.vocabulary.name_spelled(written) or written
        used = any(name in symbols_of(reference.tree) for reference in references)
        return name if NAME.fullmatch(name) and not used else ""

    def reference_latex(self, lang: Lang = "en") -> str:
        return self.latex(self.reference.tree, lang)

    def rules_out(self, meaning: Meaning, other: Mapping[str, Any]) -> bool:
        """Floats at this question's points spare the search for points that suit `other`."""
        main, tree = self.targets[0], meaning.tree
        if tree is None or main.up_to or main.family:
            return False
        if self.symbols.definitions.keys() & symbols_of(tree):
            return False  # in the other question, a shorthand may stand for something else
        with np.errstate(all="ignore"):
            return far_apart(self._floats(tree), self._values_of(other["expected"]))

    def _floats(self, tree: Node) -> Array:
        expression = self.symbols.expression(tree)
        return self.targets[0].points.values_of(expression.tree, expression.imaginary)

    def read(self, answer: str, lang: Lang) -> _Answer:
        reading, comparable, expression = self._parsed(answer, lang)
        points = self.points
        sampled = Sampled(expression, points)
        if not sampled.residue:
            require_a_value(expression, sampled.values, points)
        return _Answer(reading, comparable, sampled, self.name in expression.names)

    def informed(self, read: _Answer, answer: str, lang: Lang) -> _Answer:
        if self.has_defined_name(read.reading.tree):
            return self.read(answer, lang)
        return replace(read, sampled=read.sampled.at(self.points))

    def identify(self, answer: str, lang: Lang) -> str:
        reading, _, _ = self._parsed(answer, lang)
        return digest(normal_form(reading.tree), *sorted(map(normal_form, reading.rivals)))

    def rivals(self, read: _Answer) -> Iterator[_Answer]:
        for tree in read.reading.rivals:
            expression = self.symbols.expression(tree)
            expression.require_defined_constants(imaginary=True)
            sampled = Sampled(expression, self.points)
            yield replace(read, sampled=sampled, circular=self.name in expression.names)

    def _parsed(self, answer: str, lang: Lang) -> tuple[Reading, bool, Expression]:
        """Return the reading, whether it is worth comparing, and its expression, unevaluated."""
        source = self._member(answer, lang)
        if self.up_to == "constant" and (added := _ADDED_CONSTANT.search(source.text)):
            source = source if added[1] in self.vocabulary.names else source.part(0, added.start())
        try:
            reading, comparable = self.choose_reading(
                lambda: forests(source, self.vocabulary, lang), self.wanted, lang
            )
        except NotationError as error:
            quantity = _quantity(source, lang) if error.code == "unknown_symbol" else None
            if quantity and quantity.unit.dimension == self.wanted:
                raise NotationError("formula_wanted") from None
            raise
        expression = self.symbols.expression(reading.tree)
        imaginary = self.points.imaginary or expression.imaginary
        expression.require_defined_constants(imaginary)
        return reading, comparable, expression

    def _member(self, answer: str, lang: Lang) -> Source:
        """Return the last member of a chain that is a formula."""
        label, parts = chain(answer, "formula_wanted")
        if len(parts) == 1 and (label is None or label.text in ("", self.name)):
            return parts[0]
        if label is None and len(parts) > 1 and self._is_about_name(parts[0], lang):
            raise NotationError("formula_wanted")  # 1/R = …, which does not give R
        if label is not None and label.text and not self._is_name(label):
            parts = [label, *parts]  # it may be a formula: hS = 20 W/K
        for rank in range(len(parts) - 1, 0, -1):
            if not (self._is_name(parts[rank]) or self._is_value(parts[rank], lang)):
                return parts[rank]
        if parts[0] is label and not self._is_formula(label, lang):
            return parts[1]
        return parts[0]

    def _is_name(self, source: Source) -> bool:
        written = source.text.partition("(")[0].strip()
        return is_label(source) and self.vocabulary.name_spelled(written) == self.name

    def _names_in(self, source: Source, lang: Lang) -> set[str]:
        try:
            return symbols_of(first_reading(next(forests(source, self.vocabulary, lang)).root))
        except NotationError:
            return set()

    def _is_formula(self, source: Source, lang: Lang) -> bool:
        return len(self._names_in(source, lang)) > 1

    def _is_about_name(self, source: Source, lang: Lang) -> bool:
        return self.name in self._names_in(source, lang)

    def _is_value(self, source: Source, lang: Lang) -> bool:
        """Whether a member is the numerical application: `2 m` is, unless m is a length."""
        quantity = _quantity(source, lang)
        if quantity is None:
            return False
        if not quantity.unit.parts:
            return bool(self.symbols.free)
        try:
            _, fits = self.choose_reading(
                lambda: forests(source, self.vocabulary, lang), self.wanted, lang
            )
        except NotationError:
            return True
        return quantity.unit.dimension == self.wanted and (
            not fits or self._is_about_name(source, lang)
        )

    def show(self, read: _Answer, lang: Lang) -> str:
        return self.latex(read.reading.tree, lang)

    def judge(self, read: _Answer, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        reading, sampled = read.reading, read.sampled
        require_same_points(sampled.expression, (t.sampled.expression for t in self.targets))
        if read.circular:
            said = messages.CIRCULAR.say(lang, name=name_to_unicode(self.name))
            return incorrect("wrong", said, read_as)
        if read.comparable and any(target.met_by(sampled) for target in self.targets):
            return correct(lang, read_as)
        for mistake, target in self.known:
            if target.resembles(sampled) and target.met_by(sampled):
                return mistake.verdict(lang, read_as)
        if reading.fault:
            return incorrect("not_homogeneous", explain_fault(reading.fault, lang), read_as)
        if self.targets[0].family:
            return incorrect("wrong", messages.WRONG_FAMILY.say(lang), read_as)
        code = self.slips.name(sampled, read.comparable)
        if code == "wrong_dimension":
            found, wanted = (
                described(d or DIMENSIONLESS) for d in (reading.dimension, self.wanted)
            )
            said = messages.WRONG_DIMENSION.say(lang, found=found, wanted=wanted)
        elif code == "wrong" and _leaves_the_reals(sampled):
            said = messages.NO_REAL_VALUE.say(lang)
        else:
            said = messages.FORMULA[code].say(lang)
        return incorrect(code, said, read_as)

    def interpret(self, read: _Answer) -> Meaning:
        values, tree = read.sampled.values, read.reading.tree
        sound = read.reading.fits(self.wanted) and not read.circular
        if not np.isfinite(values[:8]).any():
            return Meaning(sound and bool(np.isfinite(values).any()), to_plain(tree), tree)
        if self.targets[0].is_zero(read.sampled):
            return Meaning(False, "0", tree)
        return Meaning(sound, fingerprint(values[:8]), tree)


def _leaves_the_reals(answer: Sampled) -> bool:
    return not answer.residue and bool(np.isnan(answer.values[: answer.points.size // 2]).any())


def _quantity(source: Source, lang: Lang) -> Quantity | None:
    try:
        return quantity_of(source, lang, None)
    except NotationError:
        return None
