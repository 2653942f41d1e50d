"""Vectors of numbers and complex numbers: the size of the error is held against the tolerance."""

import math
from abc import abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, ClassVar

import numpy as np

from grader.checking import fields, messages
from grader.checking.analysis.homogeneity import Analysis, NotHomogeneous
from grader.checking.analysis.normal_form import exactly
from grader.checking.analysis.vector_symbols import read_basis
from grader.checking.evaluation.floats import evaluate
from grader.checking.fields import QuestionError
from grader.checking.kinds.discs import Disc, Point, ratio_key
from grader.checking.kinds.tolerance import read_rules
from grader.checking.question import (
    EXACT,
    ReadThenJudged,
    correct,
    digest,
    incorrect,
    read_mistakes,
    status_of,
    tied_to_reference,
)
from grader.checking.statements.candidates import Asked, candidates
from grader.checking.statements.claims import Answer, Claim, readable
from grader.checking.vector_messages import MISUSE, VECTOR
from grader.checking.verdict import Credit, Meaning, Verdict
from grader.language import Lang, Text
from grader.notation.cleaning import Source, clean_lines
from grader.notation.dimension import DIMENSIONLESS, Dimension
from grader.notation.errors import NotationError
from grader.notation.inner_units import (
    WithUnits,
    as_complex,
    read_with_units,
    vocabulary_of,
    with_angle_signs,
    writes_i,
)
from grader.notation.numerals import require_float
from grader.notation.plain import to_plain
from grader.notation.rewriting import Rewritten
from grader.notation.tree import ZERO, Constant, Node, Product, Sum, Symbol, number
from grader.notation.units import NO_UNIT, Unit
from grader.notation.values import as_float, exact_value
from grader.notation.vectors.components import Misuse, Projection
from grader.notation.vectors.marks import without_marks
from grader.notation.vectors.space import Space

_FIELDS = frozenset("kind expected also name mistakes tolerance symbols".split())
_CONJUGATE = Text(
    "Check the sign of the imaginary part, or of the argument.",
    "Vérifiez le signe de la partie imaginaire, ou de l’argument.",
)
_ARGUMENT = Text(
    "The modulus is right, but not the argument.", "Le module est juste, mais pas l’argument."
)


@dataclass(frozen=True, slots=True)
class _Read:
    """`point` holds its numbers in SI units, unless it has a `misuse`."""

    written: WithUnits
    point: Point = ()
    dimension: Dimension | None = None
    misuse: str = ""
    is_homogeneous: bool = True
    remarks: tuple[str, ...] = ()
    in_j: bool = False

    @property
    def unit(self) -> Unit:
        return next(iter(self.written.units.values()), NO_UNIT)


class _SeveralNumbers(ReadThenJudged[_Read]):
    SECRETS: ClassVar[tuple[str, ...]] = ("expected", "reference", "discs", "known")
    space: Space | None = None

    def __init__(self, question: Mapping[str, Any]) -> None:
        self.vocabulary = vocabulary_of(self.space)
        self.asked = Asked(fields.text(question.get("name") or "", "name"))
        self.dimension: Dimension | None = None
        self.expected = question.get("expected")
        self.reference = self._authors(self.expected, "expected")
        self.dimension = self.reference.dimension
        rules = read_rules(question, self.reference.unit)
        also = [self._authors(text, "also") for text in fields.items(question.get("also"), "also")]
        if any(other.dimension != self.dimension for other in also):
            raise QuestionError("also", "must have the dimension of the reference.")
        self.discs = [Disc.around(one.point, rules) for one in (self.reference, *also)]
        self.known = [
            (mistake, wrong.dimension, Disc.around(wrong.point, rules))
            for mistake in read_mistakes(question)
            for wrong in [self._authors(mistake.answer, "mistakes")]
        ]

    @abstractmethod
    def _plain(self, answer: str) -> Rewritten: ...

    def _prepared(self, source: Source) -> Source:
        return source

    @abstractmethod
    def _point(self, written: WithUnits) -> Point:
        """Raises Misuse, or an error of arithmetic."""

    @abstractmethod
    def _tree(self, point: Point) -> Node:
        """Return a point as a formula, for later questions to go on with."""

    @abstractmethod
    def _other_slips(self, point: Point) -> Iterator[tuple[str, Text]]:
        """Yield the code and feedback of each slip that a plain number cannot have."""

    def _authors(self, text: object, field: str) -> _Read:
        read = fields.read(lambda written: self.read(written, "en"), text, field)
        if read.misuse:
            raise QuestionError(field, MISUSE[read.misuse].en)
        if not read.is_homogeneous:
            raise QuestionError(field, "has components of different dimensions.")
        return read

    def reference_latex(self, lang: Lang = "en") -> str:
        return self.show(self.reference, lang)

    def read(self, answer: str, lang: Lang) -> _Read:
        with self._plain(answer).located() as plain:
            typed = Answer(plain, clean_lines(plain), self.vocabulary)
            judged, *others = candidates(typed, self.asked, lambda _: "fits")
            read = self._of(judged, lang)
            for other in others:
                if self._of(other, lang).point != read.point:
                    raise typed.two_answers(judged.members, other.members)
        names = [member for member in judged.equals if self.asked.is_exactly(member)]
        return replace(read, remarks=typed.remarks([judged.values[-1], *names]))

    def _of(self, claim: Claim, lang: Lang) -> _Read:
        if len(claim.equals) < len(claim.members):
            raise NotationError("number_wanted")
        source = self._prepared(readable(claim.values[-1]))
        written = read_with_units(source, self.vocabulary, lang, self.dimension)
        try:
            point = self._point(written)
        except Misuse as misuse:
            return _Read(written, misuse=misuse.reason)
        except OverflowError:
            raise NotationError("huge_number") from None
        except (ValueError, ZeroDivisionError, KeyError):
            raise NotationError("undefined") from None
        for size in point:
            require_float(size)
        dimensions = dict.fromkeys(self.vocabulary.names, DIMENSIONLESS)
        dimensions |= {name: unit.dimension for name, unit in written.units.items()}
        try:
            read = _Read(written, point, Analysis(dimensions).of(written.tree))
        except NotHomogeneous:
            return _Read(written, point, is_homogeneous=False)
        is_zero_with_unit = written.units and read.dimension is None
        return replace(read, dimension=read.unit.dimension) if is_zero_with_unit else read

    def show(self, read: _Read, lang: Lang) -> str:
        return read.written.latex(self.space, lang)

    def remarks(self, read: _Read) -> tuple[str, ...]:
        return read.remarks

    def judge(self, read: _Read, lang: Lang, credit: Credit, read_as: str) -> Verdict:
        if read.misuse:
            return incorrect("not_a_vector", MISUSE[read.misuse].say(lang), read_as)
        if not read.is_homogeneous:
            return incorrect("not_homogeneous", messages.MIXED_UNITS.say(lang), read_as)
        fits = None in (read.dimension, self.dimension) or read.dimension == self.dimension
        if fits and any(read.point in disc for disc in self.discs):
            return correct(lang, read_as)
        scaled = tuple(size * self.reference.unit.factor for size in read.point)
        meant = [read.point] if fits or read.written.units else [scaled, read.point]
        if len(meant) > 1 and any(point in disc for disc in self.discs for point in meant):
            score, said = credit.unit_missing, messages.NUMBER["unit_missing"].say(lang)
            return Verdict(status_of(score), score, "unit_missing", said, read_as)
        for mistake, dimension, disc in self.known:
            if dimension == read.dimension and read.point in disc:
                return mistake.verdict(lang, read_as)
        is_comparable = fits or not read.written.units
        codes = [*self.discs[0].slips(meant[0])] if is_comparable else ["wrong_dimension"]
        slips = [(code, messages.NUMBER[code]) for code in codes] or self._other_slips(meant[0])
        code, text = next(iter(slips), ("wrong", messages.NUMBER["wrong"]))
        return incorrect(code, text.say(lang, unit=read.unit.in_language(lang).text), read_as)

    def _has_the_size(self, point: Point) -> bool:
        disc = self.discs[0]
        return any(point) and abs(math.hypot(*point) - math.hypot(*disc.centre)) <= disc.radius

    def interpret(self, read: _Read) -> Meaning:
        if read.misuse:
            return Meaning(False, f"{read.misuse} {to_plain(read.written.tree)}")
        key = f"{ratio_key(read.point, self.discs[0].centre)} {read.dimension}"
        is_sound = read.is_homogeneous and read.dimension == self.dimension and any(read.point)
        return Meaning(is_sound, key, self._tree(read.point) if is_sound else None)

    def as_rounded(self, answer: str, lang: Lang) -> Meaning | None:
        point, centre = self.reader.read(answer, lang).point, self.discs[0].centre
        scaled = tuple(size * self.reference.unit.factor for size in point)  # if it has no unit
        meant = min(point, scaled, key=lambda one: math.dist(one, centre))
        if math.dist(meant, centre) <= EXACT * math.hypot(*centre):
            return None
        return Meaning(True, str(meant), self._tree(meant))

    def identify(self, answer: str, lang: Lang) -> str:
        read = self.read(answer, lang)
        if read.misuse:
            return digest(self.show(read, "en"))
        sizes = [*map(exactly, read.point)]
        return digest(sizes, str(read.dimension), bool(read.written.units), read.is_homogeneous)

    def unreadable_key(self, words: str) -> str:
        return tied_to_reference(words, self.expected) or words

    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        return meaning.key


class MeasuredVector(_SeveralNumbers):
    kind = "vector"
    FIELDS = _FIELDS | {"basis", "form"}
    space: Space

    def __init__(self, question: Mapping[str, Any]) -> None:
        self.space = Space(read_basis(question.get("basis")))
        super().__init__(question)

    def _plain(self, answer: str) -> Rewritten:
        return without_marks(answer, self.vocabulary)

    def _point(self, written: WithUnits) -> Point:
        found = Projection(self.space, lambda _: (), is_real=True).of(written.tree)
        parts = found if isinstance(found, tuple) else (found, ZERO, ZERO)
        point = tuple(exact_value(part, written.factors) for part in parts)
        if any(point) and not isinstance(found, tuple):
            raise Misuse("scalar")
        return point

    def _tree(self, point: Point) -> Node:
        pairs = zip(point, self.space.basis, strict=False)
        return Sum(tuple(Product((number(size), Symbol(axis))) for size, axis in pairs))

    def _other_slips(self, point: Point) -> Iterator[tuple[str, Text]]:
        disc = self.discs[0]
        if self._has_the_size(point):
            yield "direction", VECTOR["direction"]
        pairs = zip(point, disc.centre, strict=True)
        if any(abs(given - right) <= disc.radius < abs(right) for given, right in pairs):
            yield "component", VECTOR["component"]


class ComplexNumber(_SeveralNumbers):
    """`reference_value` is its modulus."""

    kind = "number"
    FIELDS = _FIELDS | {"assume"}
    SECRETS = (*_SeveralNumbers.SECRETS, "reference_value")

    def __init__(self, question: Mapping[str, Any]) -> None:
        super().__init__(question)
        self.reference_value = math.hypot(*self.reference.point)

    def _plain(self, answer: str) -> Rewritten:
        return with_angle_signs(answer)

    def _of(self, claim: Claim, lang: Lang) -> _Read:
        return replace(super()._of(claim, lang), in_j=not writes_i(claim.values[-1].text))

    def show(self, read: _Read, lang: Lang) -> str:
        shown = super().show(read, lang)
        return shown.replace(r"\mathrm{i}", r"\mathrm{j}") if read.in_j else shown

    def _prepared(self, source: Source) -> Source:
        return as_complex(source)

    def _point(self, written: WithUnits) -> Point:
        units = {name: np.asarray(as_float(size)) for name, size in written.factors.items()}
        try:
            with np.errstate(all="ignore"):
                value = complex(evaluate(written.tree, units, imaginary=True))
        except TypeError:
            raise NotationError("number_wanted") from None  # a derivative
        # Dropping the last bits lets a decimal that lies on the bound be compared exactly.
        return Fraction(f"{value.real:.14g}"), Fraction(f"{value.imag:.14g}")

    def _tree(self, point: Point) -> Node:
        return Sum((number(point[0]), Product((number(point[1]), Constant("i")))))

    def _other_slips(self, point: Point) -> Iterator[tuple[str, Text]]:
        if (point[0], -point[1]) in self.discs[0]:
            yield "wrong", _CONJUGATE
        if self._has_the_size(point):
            yield "wrong", _ARGUMENT

    def check_numeric_cell(self, answer: str, lang: Lang, credit: Credit) -> Verdict:
        return self.check(answer, lang, credit)
