"""The `formula` kind."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, Self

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
from grader.checking.kinds.symbolic import (
    SymbolicQuestion,
    explain_fault,
    fingerprint,
    require_a_value,
)
from grader.checking.question import Question, correct, digest, incorrect
from grader.checking.statements.candidates import Asked
from grader.checking.statements.definitions import Scope, quantity_or_none
from grader.checking.statements.formulas import Chosen, choose_formula
from grader.checking.verdict import Credit, Meaning, Verdict
from grader.language import Lang
from grader.notation.cleaning import Source, clean
from grader.notation.dimension import DIMENSIONLESS
from grader.notation.errors import NotationError
from grader.notation.limits import MAX_LENGTH
from grader.notation.names import is_name, name_to_unicode
from grader.notation.plain import to_plain
from grader.notation.reader import members
from grader.notation.tree import Call, Node, symbols_of, walk
from grader.records import record

if TYPE_CHECKING:
    from grader.checking.kinds.piecewise import InPieces

_CONDITION = re.compile(r"[<>≤≥∈]|\\[lg][et](?!f)|\\in\b")
_PIECES = re.compile(
    r"(?:\b(?:if|si|for|pour)\b.*(?:[<>≤≥∈]|\\[lg]e|\bin\b))|\\begin\{d?cases", re.DOTALL
)


def has_pieces(question: Mapping[str, Any]) -> bool:
    return bool(_PIECES.search(str(question.get("expected"))[:MAX_LENGTH]))


def has_condition(answer: str) -> bool:
    return bool(_CONDITION.search(answer))


@record
class FormulaAnswer:
    reading: Reading
    comparable: bool
    sampled: Sampled
    circular: bool
    chosen: Chosen


class FormulaQuestion(SymbolicQuestion[FormulaAnswer]):
    kind = "formula"
    FIELDS = SymbolicQuestion.FIELDS | {"constants", "variables", "basis", "form"}
    SECRETS = (*SymbolicQuestion.SECRETS, "reference", "targets", "slips", "_values_of", "_fields")

    def __init__(self, question: Mapping[str, Any]) -> None:
        constants = fields.texts(question.get("constants"), "constants")
        super().__init__(question, constants)
        symbols, self._fields = self.symbols, question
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
        self.asked = Asked(fields.text(question.get("name") or "", "name"), self.vocabulary)
        if self.name:
            symbols.dimensions.setdefault(self.name, self.wanted)
        self._values_of = lru_cache(maxsize=256)(
            lambda text: self._floats(self._authors(text).tree)
        )

    @classmethod
    def specialist(cls, question: Mapping[str, Any]) -> str:
        if has_pieces(question):
            return "piecewise:PiecewiseQuestion"
        if question.get("basis"):
            return "vector:FormulaWithVectors"
        is_usual = not (question.get("form") or question.get("constants"))
        return "" if is_usual else "formula_forms:FormedFormula"

    def blinded(self) -> Self:
        reader = super().blinded()
        reader.__dict__["_in_pieces"] = None
        return reader

    def stand_in(self, answer: str, lang: Lang) -> Question | None:
        """An answer may be in pieces though the reference is not, or a preview would tell which."""
        if not (has_condition(answer) and self._in_pieces):
            return None
        return self._in_pieces if self._in_pieces.finds_pieces(answer, lang) else None

    def identity(self, answer: str, lang: Lang = "en") -> str:
        """A condition is a mere remark here, but it would count if the reference had pieces."""
        identity = super().identity(answer, lang)
        if not (has_condition(answer) and self._in_pieces):
            return identity
        conditions = self._in_pieces.identity_of_conditions(answer, lang)
        return digest(identity, conditions) if conditions else identity

    @cached_property
    def _in_pieces(self) -> "InPieces | None":
        from grader.checking.kinds import piecewise  # It is built on this class.

        given = {field: value for field, value in self._fields.items() if value}
        usual = {f: value for f, value in given.items() if f in piecewise.InPieces.FIELDS}
        with suppress(QuestionError):
            return (piecewise.InPieces if usual == given else piecewise.LeftToTeacher).compile(
                usual
            )
        return None

    def _authors(self, text: str) -> Reading:
        parts, signs = members(clean(text))
        if any(sign != "=" for sign in signs):
            raise NotationError("formula_wanted")
        reading = self.symbols.read(parts[-1])
        self.symbols.expression(reading.tree).require_defined_constants(imaginary=True)
        return reading

    def _asked_name(self, value: object, references: list[Reading]) -> str:
        """Return the name that an answer must not use. There is none if a reference uses it."""
        written = "" if value is None else fields.text(value, "name").partition("(")[0].strip()
        name = self.symbols.vocabulary.name_spelled(written) or written
        used = any(name in symbols_of(reference.tree) for reference in references)
        return name if is_name(name) and not used else ""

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

    def read(self, answer: str, lang: Lang) -> FormulaAnswer:
        return self.evaluated(choose_formula(self, answer, lang))

    def evaluated(self, chosen: Chosen) -> FormulaAnswer:
        reading, comparable, expression = self.parsed(chosen.source, chosen.scope)
        points = self.points
        sampled = Sampled(expression, points)
        if not sampled.residue:
            require_a_value(expression, sampled.values, points)
        return FormulaAnswer(reading, comparable, sampled, self.name in expression.names, chosen)

    def informed(self, read: FormulaAnswer, answer: str, lang: Lang) -> FormulaAnswer:
        for other, doubt in read.chosen.alternatives:
            if not self.agree(read.reading.tree, other):
                raise doubt
        if self.has_defined_name(read.reading.tree):
            return self.evaluated(read.chosen)
        sampled = read.sampled.at(self.points)
        return FormulaAnswer(read.reading, read.comparable, sampled, read.circular, read.chosen)

    def rivals(self, read: FormulaAnswer) -> Iterator[FormulaAnswer]:
        for tree in read.reading.rivals:
            expression = self.symbols.expression(tree)
            expression.require_defined_constants(imaginary=True)
            sampled = Sampled(expression, self.points)
            yield replace(read, sampled=sampled, circular=self.name in expression.names)

    def remarks(self, read: FormulaAnswer) -> tuple[str, ...]:
        return read.chosen.remarks

    def identify(self, answer: str, lang: Lang) -> str:
        chosen = choose_formula(self, answer, lang)
        reading = self.parsed(chosen.source, chosen.scope)[0]
        # All else that the verdict hangs on. Most answers have none of it.
        more: list[object] = [*sorted(map(normal_form, reading.rivals))]
        more += [("or", normal_form(other)) for other, _ in chosen.alternatives]
        if plain := self._as_declared(chosen):
            more.append(("as declared", normal_form(plain.reading.tree)))
        return digest(normal_form(reading.tree), *more)

    def _as_declared(self, chosen: Chosen) -> FormulaAnswer | None:
        """Return the answer without the student's definitions of the question's own data."""
        if scope := chosen.scope.as_declared(self.symbols):
            with suppress(NotationError):
                return self.evaluated(Chosen(chosen.source, scope))
        return None

    def parsed(self, source: Source, scope: Scope) -> tuple[Reading, bool, Expression]:
        """Return the reading, whether it is worth comparing, and its expression, unevaluated."""
        try:
            reading, comparable = self.choose_reading(
                lambda: scope.forests(source), self.wanted, scope.lang
            )
        except NotationError as error:
            unknown = error.code == "unknown_symbol"
            quantity = quantity_or_none(source, scope.lang) if unknown else None
            if quantity and quantity.unit.dimension == self.wanted:
                raise NotationError("formula_wanted") from None
            raise
        expression = self.symbols.expression(reading.tree)
        imaginary = self.points.imaginary or expression.imaginary
        expression.require_defined_constants(imaginary)
        return reading, comparable, expression

    def show(self, read: FormulaAnswer, lang: Lang) -> str:
        return self.latex(read.reading.tree, lang)

    def judge(self, read: FormulaAnswer, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        reading, sampled = read.reading, read.sampled
        if self.symbols.functions_of:
            require_same_points(sampled.expression, (t.sampled.expression for t in self.targets))
        if read.circular:
            said = messages.CIRCULAR.say(lang, name=name_to_unicode(self.name))
            return incorrect("wrong", said, read_as)
        if read.comparable and any(target.met_by(sampled) for target in self.targets):
            return correct(lang, read_as)
        plain = self._as_declared(read.chosen)
        if plain and plain.comparable and any(t.met_by(plain.sampled) for t in self.targets):
            raise read.chosen.scope.doubt(self.symbols)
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
            said = (
                messages.NO_SUCH_ANGLE if _has_no_angle(sampled) else messages.NO_REAL_VALUE
            ).say(lang)
        else:
            said = messages.FORMULA[code].say(lang)
        return incorrect(code, said, read_as)

    def interpret(self, read: FormulaAnswer) -> Meaning:
        values, tree = read.sampled.values, read.reading.tree
        sound = read.reading.fits(self.wanted) and not read.circular
        if not np.isfinite(values[:8]).any():
            return Meaning(sound and bool(np.isfinite(values).any()), to_plain(tree), tree)
        if self.targets[0].is_zero(read.sampled):
            return Meaning(False, "0", tree)
        return Meaning(sound, fingerprint(values[:8]), tree)


def _leaves_the_reals(answer: Sampled) -> bool:
    return not answer.residue and bool(np.isnan(answer.values[: answer.points.size // 2]).any())


def _has_no_angle(answer: Sampled) -> bool:
    """Whether it takes the arcsine or the arccosine of more than 1."""
    return any(
        np.any(abs(answer.points.values_of(node.arguments[0])) > 1)
        for node in walk(answer.expression.tree)
        if type(node) is Call and node.name in ("asin", "acos")
    )
