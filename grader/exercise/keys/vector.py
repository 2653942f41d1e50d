"""Vectors: written with symbols, or, with `each: number`, computed from each variant's data."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Self

from grader.checking import Meaning, compile_question
from grader.exercise.algebra import formulas as reading
from grader.exercise.algebra.measures import Measure, Own, OwnValues, Values
from grader.exercise.algebra.sample import Sample
from grader.exercise.algebra.scope import NamedResult
from grader.exercise.algebra.vectors import component_keys, is_vector, missing_basis, misused
from grader.exercise.display.page import Field
from grader.exercise.display.prose import Prose
from grader.exercise.keys.base import (
    GIVEN_FIGURES,
    NAMING_FIELDS,
    Flaw,
    Key,
    KeyRequest,
    QuestionDict,
    each_kind,
    mistake_fields,
)
from grader.exercise.keys.formula import FormulaKey
from grader.exercise.keys.number import KEPT_FIGURES, NumberKey
from grader.exercise.spec.amounts import SHOWN_FIGURES
from grader.exercise.spec.schema import AnswerSpec
from grader.language import Lang
from grader.notation.tree import ZERO, Node, Symbol
from grader.notation.vectors.latex import vector_name_latex


def _require_basis(request: KeyRequest) -> tuple[str, ...]:
    if not request.context.scope.basis:
        with request.place:
            raise missing_basis()
    return request.context.scope.basis


class VectorKey(FormulaKey):
    kind = "vector"
    SPEC_FIELDS = FormulaKey.SPEC_FIELDS | {"each"}
    IS_VECTOR = True

    @classmethod
    def specialist(cls, spec: AnswerSpec) -> type[Key]:
        return MeasuredVectorKey if each_kind(spec) == "number" else cls

    @classmethod
    def build(cls, request: KeyRequest) -> Self:
        _require_basis(request)
        return super().build(request)


class MeasuredVectorKey(Key):
    """With `at`, its name stands for its formula, and a student's own numbers for nothing."""

    kind = "vector"
    SPEC_FIELDS = NAMING_FIELDS | set("expected each also mistakes at shown_in tolerance".split())

    @classmethod
    def build(cls, request: KeyRequest) -> Self:
        return cls(request)

    def __init__(self, request: KeyRequest) -> None:
        super().__init__(request.place)
        spec, place, context = request.spec, request.place, request.context
        self._spec, self._basis, self.name = spec, _require_basis(request), self.name_in(spec)
        with place / "expected":
            self._formula, self._parts = self._components(request, request.expected_text(), spec)
        if not spec.at:
            # A definition of its own, so that a student's numbers replace it and not the formula.
            definitions = context.scope.definitions
            dimension = definitions[self._formula].dimension
            self._formula = self.definition = definitions.add(Symbol(self._formula), dimension)
        with place / "also":
            self._also = [self._components(request, text, spec)[1] for text in spec.also]
        self._mistakes = []
        in_si = spec.model_copy(update={"shown_in": None, "tolerance": None})
        for index, mistake in enumerate(spec.mistakes):
            with place / "mistakes" / index as spot:
                feedback = context.writer.feedback(mistake.feedback, spot / "feedback")
                parts = self._components(request, mistake.answer, in_si)[1]
                self._mistakes.append((parts, feedback, mistake.score))

    def _components(
        self, request: KeyRequest, text: str, spec: AnswerSpec
    ) -> tuple[str, list[NumberKey]]:
        scope = request.context.scope.freeing(spec.at)
        formula = scope.quantity(reading.split_name(text)[1])
        definitions = scope.definitions
        if not is_vector(definitions, formula, self._basis) and definitions[formula].flat != ZERO:
            raise misused("scalar")
        plain = spec.model_copy(update={"also": [], "mistakes": []})
        return formula, [
            NumberKey(plain, "", key, request.context, request.place)
            for key in component_keys(definitions, formula, self._basis)
        ]

    def result(self) -> NamedResult:
        line = (self.place / "expected").line
        return NamedResult(self._formula, line, self._spec.shorthand, tuple(self._spec.aliases))

    @property
    def is_numeric(self) -> bool:
        return True

    def own(self, meaning: Meaning) -> Node | None:
        return meaning.tree

    @property
    def measures(self) -> list[Measure]:
        others = [*self._also, *(parts for parts, _, _ in self._mistakes)]
        return [part.measure for parts in (self._parts, *others) for part in parts]

    @property
    def roots(self) -> list[str]:
        return [part.measure.key for part in self._parts]

    def flaw(self, values: Values) -> Flaw | None:
        return next(filter(None, (part.flaw(values) for part in self._parts)), None)

    def hidden_pole(self, values: Values) -> Flaw | None:
        return next(filter(None, (part.hidden_pole(values) for part in self._parts)), None)

    def _written(self, parts: Sequence[NumberKey], sizes: Iterable[float], figures: int) -> str:
        scale = parts[0].scale
        numerals = [scale.amount(size, figures).numeral for size in sizes]
        return f"({'; '.join(numerals)}) {scale.spelling}".strip()

    def _on(self, sample: Sample, parts: Sequence[NumberKey], figures: int = KEPT_FIGURES) -> str:
        return self._written(parts, (part.measure.value(sample.si) for part in parts), figures)

    def _fields(self, expected: str) -> QuestionDict:
        given = {"name": self.name, "tolerance": self._spec.tolerance}
        fields = {"kind": self.kind, "basis": list(self._basis), "expected": expected}
        return fields | {key: value for key, value in given.items() if value}

    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        fields = self._fields(self._on(sample, self._parts))
        if self._also:
            fields["also"] = [self._on(sample, parts) for parts in self._also]
        known = [mistake_fields(self._on(sample, p), said, n) for p, said, n in self._mistakes]
        if known:
            right = compile_question(fields)
            fields["mistakes"] = [
                m for m in known if right.check(m["answer"]).status == "incorrect"
            ]
        return fields

    def field(self, sample: Sample, lang: Lang) -> Field:
        symbols = tuple((name, vector_name_latex(name)) for name in self._basis)
        field = Field(self.kind, symbols=symbols)
        return replace(field, name_latex=vector_name_latex(self.name)) if self.name else field

    def answer(self, sample: Sample, lang: Lang) -> str:
        return self._shown(sample, lang, SHOWN_FIGURES)

    def given(self, sample: Sample, lang: Lang, figures: int) -> str:
        return self._shown(sample, lang, max(figures, GIVEN_FIGURES))

    def _shown(self, sample: Sample, lang: Lang, figures: int) -> str:
        shown = compile_question(self._fields(self._on(sample, self._parts, figures)))
        name = f"{vector_name_latex(self.name)} = " if self.name else ""
        return f"${name}{shown.reference_latex(lang)}$"

    def given_away_in(self, text: Prose, sample: Sample) -> Iterable[str]:
        return ()

    def carried(
        self, sample: Sample, lang: Lang, own: OwnValues, formulas: Own
    ) -> QuestionDict | None:
        sizes = [own(part.measure) for part in self._parts]
        if not (any(sizes) and all(abs(size) < 1e300 for size in sizes)):
            return None
        return self._fields(self._written(self._parts, sizes, KEPT_FIGURES))
