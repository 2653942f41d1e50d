"""What formulas, equations and inequalities share: symbols, and the choice of a reading."""

import hashlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, ClassVar, Self

import numpy as np

from grader.checking import fields, messages
from grader.checking.analysis.expression import Expression
from grader.checking.analysis.homogeneity import Found, NotHomogeneous
from grader.checking.analysis.readings import Reading, choose
from grader.checking.analysis.symbols import Symbols
from grader.checking.comparison.equality import Sampled, same
from grader.checking.comparison.sampling import neutral_points
from grader.checking.evaluation.floats import Array
from grader.checking.evaluation.points import Points
from grader.checking.evaluation.precise import PRECISIONS, NoValue, Point, working
from grader.checking.fields import QuestionError
from grader.checking.question import DEFAULT_CREDIT, Read, ReadThenJudged, read_mistakes
from grader.checking.statements.claims import Bound
from grader.checking.verdict import Credit, Meaning, Preview, Verdict
from grader.language import Lang
from grader.notation.errors import NotationError
from grader.notation.latex import to_latex
from grader.notation.reader import Forest
from grader.notation.tree import (
    ONE,
    Negation,
    Node,
    Quotient,
    Relation,
    Symbol,
    children,
    symbols_of,
)
from grader.notation.vocabulary import Vocabulary

_NO_I = "+0.000000e+00j"  # A float is quicker to write than a complex number.


def fingerprint(values: Array) -> str:
    """Return a key that is equal for values equal to seven figures."""
    figures = " ".join(
        [f"{x:.6e}" if x.imag else f"{x.real:.6e}{_NO_I}" for x in (values + 0).tolist()]
    )
    return hashlib.sha256(figures.encode()).hexdigest()[:20]


def explain_fault(fault: NotHomogeneous, lang: Lang) -> str:
    said = fault.explain(lang)
    culprit = fault.terms[0][0]
    cut_short = type(culprit) is Negation and type(culprit.operand) is Symbol
    if cut_short and (fault.function == "exp" or fault.reason == "exponent"):
        return f"{said} {messages.WHOLE_EXPONENT.say(lang)}"
    return said


class Quiet(ReadThenJudged[Read]):
    """Silences numpy, to which a formula with no value at some point is worth a warning."""

    def check(self, answer: str, lang: Lang = "en", credit: Credit = DEFAULT_CREDIT) -> Verdict:
        with np.errstate(all="ignore"):
            return super().check(answer, lang, credit)

    def examine(self, answer: str, lang: Lang, credit: Credit) -> tuple[Verdict, Meaning | None]:
        with np.errstate(all="ignore"):
            return super().examine(answer, lang, credit)

    def preview(self, answer: str, lang: Lang = "en") -> Preview:
        with np.errstate(all="ignore"):
            return super().preview(answer, lang)

    def identity(self, answer: str, lang: Lang = "en") -> str:
        with np.errstate(all="ignore"):
            return super().identity(answer, lang)

    def meaning(self, answer: str, lang: Lang = "en") -> Meaning | None:
        with np.errstate(all="ignore"):
            return super().meaning(answer, lang)


class SymbolicQuestion(Quiet[Read]):
    FIELDS = frozenset(
        {"kind", "expected", "also", "name", "symbols", "assume", "mistakes", "up_to"}
    )
    SECRETS: ClassVar[tuple[str, ...]] = ("written", "mistakes", "known")
    SYMBOLS: ClassVar[type[Symbols]] = Symbols

    vocabulary: Vocabulary
    points: Points
    """They suit the reference. Those of the `reader` depend on the domains alone."""

    def __init__(self, question: Mapping[str, Any], constants: Sequence[str] = ()) -> None:
        self.symbols = self.SYMBOLS(question, constants)
        self.written = [question.get("expected"), *fields.items(question.get("also"), "also")]
        self.mistakes = read_mistakes(question)
        self.partial = any(len(of) > 1 for of in self.symbols.functions_of.values())

    @classmethod
    def compile(cls, question: Mapping[str, Any]) -> Self:
        try:
            with np.errstate(all="ignore"):
                return cls(question)
        except NotationError as error:
            raise QuestionError("expected", str(error)) from None
        except RecursionError:
            raise QuestionError("question", "is nested too deeply.") from None

    def blinded(self) -> Self:
        reader = super().blinded()
        reader.symbols = self.symbols.blinded()
        reader.points = neutral_points(reader.symbols, self.points.imaginary)
        return reader

    def has_defined_name(self, *trees: Node) -> bool:
        """Whether `reader` lacks the meaning of a name, so that the text must be read again."""
        defined = self.symbols.definitions.keys()
        return bool(defined) and any(not defined.isdisjoint(symbols_of(tree)) for tree in trees)

    def agree(self, one: Node, other: Node) -> bool | None:
        """Whether two formulas are equal, or None if that hangs on what a shorthand stands for."""
        mine, theirs = self._sampled(one), self._sampled(other)
        if one == other or (same(mine, theirs) and same(theirs, mine)):
            return True
        return None if self.differ_in_shorthands(one, other) else False

    def differ_in_shorthands(self, one: Node, other: Node) -> bool:
        """Whether only one of two trees uses a name whose meaning `reader` lacks."""
        unknown = self.symbols.shorthands.keys() - self.symbols.definitions.keys()
        return not unknown.isdisjoint(symbols_of(one) ^ symbols_of(other))

    def require_within(self, tree: Node, bounds: Sequence[Bound]) -> None:
        """Refuse a closing sign or size that holds for no value of the symbols."""
        for bound in bounds:
            values = self._sampled(tree).values
            real = values[np.isfinite(values) & (values.imag == 0)].real.tolist()
            if real and not any(map(bound.allows, real)):
                raise NotationError("weighty_remark", remark=bound.quoted)

    def _sampled(self, tree: Node) -> Sampled:
        expression = self.symbols.expression(tree)
        expression.require_defined_constants(self.points.imaginary or expression.imaginary)
        return Sampled(expression, self.points)

    def unreadable_key(self, words: str) -> str:
        return words

    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        return meaning.key

    def latex(self, tree: Node | Relation, lang: Lang) -> str:
        return to_latex(tree, lang, partial=self.partial)

    def choose_reading(
        self, parses: Callable[[], Iterable[Forest]], wanted: Found, lang: Lang
    ) -> tuple[Reading, bool]:
        """Return the reading to judge, and whether its value is worth comparing.

        ln(b) − ln(a) is not homogeneous as written, yet may well equal the reference.
        """
        reading = choose(parses(), wanted, self.symbols.analysis, lang)
        if reading.fault is None or reading.fault.function not in ("ln", "log10"):
            return reading, reading.fits(wanted)
        try:
            loose = choose(parses(), wanted, self.symbols.loose_analysis, lang)
        except NotationError:
            return reading, False
        if not loose.fits(wanted):
            return reading, False
        return Reading(loose.tree, loose.dimension, reading.fault, loose.rivals), True


def require_a_value(expression: Expression, values: Array, points: Points) -> None:
    """Refuse an answer that divides by zero whatever its symbols are."""
    if np.isfinite(values[0]) or np.isfinite(values).any():
        return
    with working(PRECISIONS[0]):
        if _divides_by_zero(expression.tree, points.point(0, expression.imaginary)):
            raise NotationError("undefined")


def _divides_by_zero(node: Node, point: Point) -> bool:
    try:
        point.value(node)
    except ZeroDivisionError:
        return True
    except NoValue:  # Look further: the order of the terms must not decide which fault is met.
        alone = (Quotient(ONE, node.denominator),) if type(node) is Quotient else ()
        parts = [part for part in (*children(node), *alone) if part != node]
        return any(_divides_by_zero(part, point) for part in parts)
    return False
