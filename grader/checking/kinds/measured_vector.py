"""A `vector` of numbers. The norm of its error is held against the norm of the reference."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from grader.checking import fields, messages
from grader.checking.analysis.homogeneity import Analysis, NotHomogeneous
from grader.checking.analysis.normal_form import exactly
from grader.checking.analysis.vector_symbols import read_basis
from grader.checking.fields import QuestionError
from grader.checking.kinds.discs import Disc, Point, ratio_key
from grader.checking.kinds.tolerance import read_rules
from grader.checking.question import (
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
from grader.language import Lang
from grader.notation.cleaning import clean_lines
from grader.notation.dimension import DIMENSIONLESS, Dimension
from grader.notation.errors import NotationError
from grader.notation.numerals import require_float
from grader.notation.plain import to_plain
from grader.notation.tree import ZERO
from grader.notation.units import NO_UNIT, Unit
from grader.notation.values import exact_value
from grader.notation.vectors.components import Misuse, Projection
from grader.notation.vectors.marks import without_marks
from grader.notation.vectors.measured import MeasuredVector, read_measured, vocabulary_of
from grader.notation.vectors.space import Space


@dataclass(frozen=True, slots=True)
class _Vector:
    """`point` holds its components in SI units, unless it has a `misuse`."""

    written: MeasuredVector
    point: Point = ()
    dimension: Dimension | None = None
    misuse: str = ""
    is_homogeneous: bool = True

    @property
    def unit(self) -> Unit:
        return next(iter(self.written.units.values()), NO_UNIT)


class MeasuredVectorQuestion(ReadThenJudged[_Vector]):
    kind = "vector"
    FIELDS = frozenset("kind expected also name mistakes basis tolerance symbols form".split())
    SECRETS = ("expected", "reference", "discs", "known")

    def __init__(self, question: Mapping[str, Any]) -> None:
        self.space = Space(read_basis(question.get("basis")))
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
        self.discs = [Disc.around(vector.point, rules) for vector in (self.reference, *also)]
        self.known = [
            (mistake, vector.dimension, Disc.around(vector.point, rules))
            for mistake in read_mistakes(question)
            for vector in [self._authors(mistake.answer, "mistakes")]
        ]

    def _authors(self, text: object, field: str) -> _Vector:
        vector = fields.read(lambda written: self.read(written, "en"), text, field)
        if vector.misuse:
            raise QuestionError(field, MISUSE[vector.misuse].en)
        if not vector.is_homogeneous:
            raise QuestionError(field, "has components of different dimensions.")
        return vector

    def reference_latex(self, lang: Lang = "en") -> str:
        return self.show(self.reference, lang)

    def read(self, answer: str, lang: Lang) -> _Vector:
        with without_marks(answer, self.vocabulary).located() as plain:
            typed = Answer(plain, clean_lines(plain), self.vocabulary)
            judged, *others = candidates(typed, self.asked, lambda _: "fits")
            vector = self._of(judged, lang)
            for other in others:
                if self._of(other, lang).point != vector.point:
                    raise typed.two_answers(judged.members, other.members)
            names = [member for member in judged.equals if self.asked.is_exactly(member)]
            remarks = typed.remarks([judged.values[-1], *names])
        return replace(vector, written=replace(vector.written, remarks=remarks))

    def _of(self, claim: Claim, lang: Lang) -> _Vector:
        if len(claim.equals) < len(claim.members):
            raise NotationError("number_wanted")
        written = read_measured(readable(claim.values[-1]), self.vocabulary, lang, self.dimension)
        try:
            found = Projection(self.space, lambda _: ()).of(written.tree)
        except Misuse as misuse:
            return _Vector(written, misuse=misuse.reason)
        parts = found if isinstance(found, tuple) else (found, ZERO, ZERO)
        try:
            point = tuple(exact_value(part, written.factors) for part in parts)
        except OverflowError:
            raise NotationError("huge_number") from None
        except (ValueError, ZeroDivisionError, KeyError):
            raise NotationError("undefined") from None
        for size in point:
            require_float(size)
        if not isinstance(found, tuple) and any(point):
            return _Vector(written, misuse="scalar")
        dimensions = dict.fromkeys(self.space.basis, DIMENSIONLESS)
        dimensions |= {name: unit.dimension for name, unit in written.units.items()}
        try:
            dimension = Analysis(dimensions).of(written.tree)
        except NotHomogeneous:
            return _Vector(written, point, is_homogeneous=False)
        vector = _Vector(written, point, dimension)
        return (
            replace(vector, dimension=vector.unit.dimension)
            if written.units and not dimension
            else vector
        )

    def show(self, read: _Vector, lang: Lang) -> str:
        return read.written.latex(self.space, lang)

    def remarks(self, read: _Vector) -> tuple[str, ...]:
        return read.written.remarks

    def judge(self, read: _Vector, lang: Lang, credit: Credit, read_as: str) -> Verdict:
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
        code = next(self._slips(meant[0]), "wrong") if is_comparable else "wrong_dimension"
        said = (messages.NUMBER | VECTOR)[code].say(lang, unit=read.unit.in_language(lang).text)
        return incorrect(code, said, read_as)

    def _slips(self, point: Point) -> Iterator[str]:
        disc = self.discs[0]
        yield from disc.slips(point)
        if any(point) and abs(math.hypot(*point) - math.hypot(*disc.centre)) <= disc.radius:
            yield "direction"
        pairs = zip(point, disc.centre, strict=True)
        if any(abs(given - right) <= disc.radius < abs(right) for given, right in pairs):
            yield "component"

    def interpret(self, read: _Vector) -> Meaning:
        if read.misuse:
            return Meaning(False, f"{read.misuse} {to_plain(read.written.tree)}")
        return Meaning(False, f"{ratio_key(read.point, self.discs[0].centre)} {read.dimension}")

    def identify(self, answer: str, lang: Lang) -> str:
        read = self.read(answer, lang)
        if read.misuse:
            return digest(self.show(read, "en"))
        sizes = [exactly(Fraction(size)) for size in read.point]
        return digest(sizes, str(read.dimension), bool(read.written.units), read.is_homogeneous)

    def unreadable_key(self, words: str) -> str:
        return tied_to_reference(words, self.expected) or words

    def wrong_key(self, answer: str, lang: Lang, verdict: Verdict, meaning: Meaning) -> str:
        return meaning.key
