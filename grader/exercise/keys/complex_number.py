"""Numbers with `complex: true`, such as an impedance."""

import cmath
from collections.abc import Iterable
from typing import Self

import numpy as np

from grader.checking import Meaning, compile_question
from grader.checking.evaluation.floats import evaluate
from grader.exercise.algebra import formulas as reading
from grader.exercise.algebra.measures import (
    Measure,
    Own,
    OwnValues,
    Values,
    is_numeric,
    numeric_model,
)
from grader.exercise.algebra.sample import Sample
from grader.exercise.algebra.scope import NamedResult
from grader.exercise.display.page import Field
from grader.exercise.display.prose import Prose
from grader.exercise.keys.base import (
    GIVEN_FIGURES,
    NAMING_FIELDS,
    Flaw,
    Key,
    KeyRequest,
    QuestionDict,
    mistake_fields,
)
from grader.exercise.spec.amounts import SHOWN_FIGURES, Scale, read_scale, si_scale, with_figures
from grader.exercise.spec.problems import Fault
from grader.exercise.spec.said import Said
from grader.language import Lang
from grader.notation.names import name_to_latex
from grader.notation.tree import Node, Symbol, walk

_KEPT_FIGURES = 7
_RESIDUE = 1e-12


def _value(flat: Node, values: Values) -> complex:
    with np.errstate(all="ignore"):
        return complex(
            evaluate(flat, {n: np.asarray(x) for n, x in values.items()}, imaginary=True)
        )


def _written(value: complex, scale: Scale, letter: str, figures: int = _KEPT_FIGURES) -> str:
    real, imaginary = (
        with_figures(part / scale.unit.size if abs(part) > _RESIDUE * abs(value) else 0, figures)
        for part in (value.real, abs(value.imag))
    )
    sign = "-" if value.imag < 0 else "+"
    return f"({real} {sign} {imaginary}*{letter}) {scale.spelling}".strip()


class _Modulus(Measure):
    flat: Node

    def unsettled(self, values: Values) -> float:
        return abs(_value(self.flat, values))

    def value(self, values: Values) -> float:
        return self.unsettled(values)


class ComplexKey(Key):
    kind = "number"
    SPEC_FIELDS = NAMING_FIELDS | set(
        "expected complex also mistakes at shown_in tolerance".split()
    )

    @classmethod
    def build(cls, request: KeyRequest) -> Self:
        return cls(request)

    def __init__(self, request: KeyRequest, formula: str = "") -> None:
        """`formula` is the key of the definition to evaluate, if a formula was asked first."""
        super().__init__(request.place)
        spec, place, writer = request.spec, request.place, request.context.writer
        self._spec, self.name = spec, self.name_in(spec)
        self._letter = "j" if request.context.writes_j else "i"
        with place / "at":
            self._at = request.context.scope.read_at(spec.at)
        self._scope = request.context.scope.freeing(self._at)
        with place / "expected":
            self._modulus = (
                self._evaluate(formula) if formula else self._read(request.expected_text())
            )
        self.definition = self._modulus.key
        with place / "in":
            self._scale = si_scale(self._modulus.dimension)
            if spec.shown_in:
                self._scale = read_scale(spec.shown_in)
                self._scope.require(self._modulus.key, self._scale.dimension, spec.shown_in)
        with place / "also":
            self._also = [self._read(text) for text in spec.also]
        self._mistakes = []
        for index, mistake in enumerate(spec.mistakes):
            if mistake.only == "formula":
                continue
            with place / "mistakes" / index as spot:
                feedback = writer.feedback(mistake.feedback, spot / "feedback")
                self._mistakes.append((self._read(mistake.answer), feedback, mistake.score))

    def _read(self, text: str) -> _Modulus:
        return self._evaluate(self._scope.quantity(reading.split_name(text)[1]))

    def _evaluate(self, formula: str) -> _Modulus:
        scope = self._scope
        key = scope.evaluated(formula, self._at)
        # A definition of its own, so that a student's number replaces it and not the formula.
        key = scope.definitions.add(Symbol(key), scope.definitions[key].dimension)
        scope.measure(key)  # It refuses a formula that the data give no value.
        modulus = _Modulus(scope.definitions, key)
        modulus.flat = scope.definitions[key].flat
        if any(map(numeric_model, walk(modulus.flat))):
            raise Fault(
                Said("A numeric model is real.", "Un modèle numérique est réel."),
                Said('Remove "complex".', 'Retirez "complex".'),
            )
        if any(map(is_numeric, walk(modulus.flat))):
            raise Fault(
                Said(
                    "A complex answer cannot use a root or a statistic.",
                    "Une réponse complexe ne peut utiliser ni racine ni statistique.",
                ),
                Said(
                    'Ask for its "abs(…)" and its "arg(…)" instead.',
                    'Demandez plutôt son module "abs(…)" et sa phase "arg(…)".',
                ),
            )
        return modulus

    def result(self) -> NamedResult:
        line, spec = (self.place / "expected").line, self._spec
        return NamedResult(self._modulus.key, line, spec.shorthand, tuple(spec.aliases))

    def own(self, meaning: Meaning) -> Node | None:
        return meaning.tree

    @property
    def measures(self) -> list[Measure]:
        return [self._modulus]

    def flaw(self, values: Values) -> Flaw | None:
        if cmath.isfinite(_value(self._modulus.flat, values)):
            return None
        return Flaw(
            self.place / "expected",
            Said("This answer has no value.", "Cette réponse n’a pas de valeur."),
            Said("Check the formula.", "Vérifiez la formule."),
        )

    def _fields(self, value: complex, figures: int = _KEPT_FIGURES) -> QuestionDict:
        given = {"name": self.name, "tolerance": self._spec.tolerance}
        fields = {
            "kind": self.kind,
            "expected": _written(value, self._scale, self._letter, figures),
        }
        return fields | {key: one for key, one in given.items() if one}

    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        def text(other: _Modulus) -> str:
            return _written(_value(other.flat, sample.si), si_scale(other.dimension), self._letter)

        fields = self._fields(_value(self._modulus.flat, sample.si))
        if self._also:
            fields["also"] = [*map(text, self._also)]
        if known := [mistake_fields(text(one), said, n) for one, said, n in self._mistakes]:
            right = compile_question(fields)
            fields["mistakes"] = [m for m in known if right.check(m["answer"]).is_wrong]
        return fields

    def field(self, sample: Sample, lang: Lang) -> Field:
        name = name_to_latex(self.name) if self.name else ""
        return Field(self.kind, name_latex=name, has_two_parts=True, imaginary=self._letter)

    def answer(self, sample: Sample, lang: Lang) -> str:
        return self._shown(sample, lang, SHOWN_FIGURES)

    def given(self, sample: Sample, lang: Lang, figures: int) -> str:
        return self._shown(sample, lang, max(figures, GIVEN_FIGURES))

    def _shown(self, sample: Sample, lang: Lang, figures: int) -> str:
        shown = compile_question(self._fields(_value(self._modulus.flat, sample.si), figures))
        name = f"{name_to_latex(self.name)} = " if self.name else ""
        return f"${name}{shown.reference_latex(lang)}$"

    def given_away_in(self, text: Prose, sample: Sample) -> Iterable[str]:
        return ()

    def carried(
        self, sample: Sample, lang: Lang, own: OwnValues, formulas: Own
    ) -> QuestionDict | None:
        try:
            value = _value(own.written_out(self._modulus.key), sample.si)
        except (Fault, KeyError, TypeError):
            return None  # The student's formulas are too large, or have no value.
        return self._fields(value) if value and cmath.isfinite(value) else None
