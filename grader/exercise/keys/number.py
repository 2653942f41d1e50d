"""Numbers: computed from the data exactly as the student sees them."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Self, cast

from grader.checking import Question, compile_question
from grader.checking.kinds.number import NumberQuestion
from grader.checking.question import KnownMistake
from grader.checking.verdict import Meaning
from grader.exercise.algebra import formulas as reading
from grader.exercise.algebra.complex_values import lettered
from grader.exercise.algebra.measures import Measure, Own, OwnValues, Values
from grader.exercise.algebra.sample import Sample
from grader.exercise.algebra.scope import NamedResult, Scope
from grader.exercise.algebra.tidy import tidy
from grader.exercise.display.page import Field
from grader.exercise.display.prose import Prose
from grader.exercise.keys.base import (
    NAMING_FIELDS,
    Context,
    Flaw,
    Key,
    KeyRequest,
    QuestionDict,
    mistake_fields,
    reference_in,
)
from grader.exercise.keys.number_fields import scale_of, tolerance_of
from grader.exercise.keys.worked_line import Input, formula_to_show, with_values
from grader.exercise.spec.amounts import (
    SHOWN_FIGURES,
    Amount,
    Scale,
    as_amount,
    read_amount,
    read_scale,
    si_scale,
    with_figures,
)
from grader.exercise.spec.problems import Place
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import AnswerSpec
from grader.language import Lang
from grader.notation.dimension import TEMPERATURE
from grader.notation.latex import to_latex
from grader.notation.names import name_to_latex
from grader.notation.tree import Node, Symbol, number, walk

KEPT_FIGURES = 7
HIDDEN_POLE = Said(
    "This answer divides by a quantity that is zero but for rounding.",
    "Cette réponse divise par une grandeur nulle aux arrondis près.",
)
# A mistake must miss the tolerance by enough that the student's rounding does not bring it back.
MARGIN = 1.25
# The default tolerance also takes the reference rounded to two figures.
_TWO_FIGURES = ".1e"
_CELSIUS_ZERO = 273.15


@dataclass(frozen=True, slots=True)
class _Mistake:
    measure: Measure
    scale: Scale
    feedback: Mapping[Lang, str]
    score: float
    place: Place
    tolerance: str | None


class NumberKey(Key):
    kind = "number"
    SPEC_FIELDS = (
        NAMING_FIELDS
        | set("expected also mistakes at shown_in unit tolerance temperature figures".split())
        | {"modulo", "scale", "complex", "default_unit"}
    )

    @classmethod
    def build(cls, request: KeyRequest) -> Self:
        spec, scope = request.spec, request.context.scope
        text, name = reading.split_name(request.expected_text())[1], cls.name_in(spec)
        if not name and text in scope.results and not spec.at:
            name = text if scope.results[text].offered else ""
        with request.place / "expected":
            if name:
                reading.check_name(name)
            formula = scope.freeing(spec.at).quantity(text)
            if name in scope.declared:
                scope.require(formula, scope.declared[name].dimension, text)
        return cls(spec, name, formula, request.context, request.place)

    def __init__(
        self, spec: AnswerSpec, name: str, formula: str, context: Context, place: Place
    ) -> None:
        """`formula` is the key of the definition to evaluate."""
        super().__init__(place)
        self.name = name
        self.spec = spec
        with place / "at":
            self._at = context.scope.read_at(spec.at)
        scope = self._scope = context.scope.freeing(self._at)
        with place / "expected":
            self.measure = self._evaluate(formula)
        self.definition = self.measure.key
        self.scale = scale_of(spec, self.measure.dimension, place)
        self.difference = spec.temperature == "difference"
        self._absolute = self.measure.dimension == TEMPERATURE and not self.difference
        with place / "tolerance":
            self._relative, self._fixed = tolerance_of(spec, self.scale, self.measure.dimension)
        with place / "modulo":
            self._period = read_amount(spec.modulo).si if spec.modulo else 0
        with place / "also":
            self._also = [self._evaluate(self._quantity(text)) for text in spec.also]
            for other, text in zip(self._also, spec.also, strict=True):
                scope.require(other.key, self.measure.dimension, text)
        self._mistakes = self._read_mistakes(context)
        self._written, self._inputs = self._read_working(formula, context.writes_j)

    def _quantity(self, text: str) -> str:
        return self._scope.quantity(reading.split_name(text)[1])

    def _evaluate(self, key: str) -> Measure:
        scope = self._scope
        evaluated = scope.evaluated(key, self._at)
        # A definition of its own, so that a student's number replaces it and not the formula.
        own = scope.definitions.add(Symbol(evaluated), scope.definitions[key].dimension)
        return scope.measure(own)

    def _read_mistakes(self, context: Context) -> list[_Mistake]:
        mistakes = []
        for index, mistake in enumerate(self.spec.mistakes):
            if mistake.only == "formula":
                continue
            with self.place / "mistakes" / index as place:
                measure = self._evaluate(self._quantity(mistake.answer))
            alike = measure.dimension == self.measure.dimension
            scale = self.scale if alike else si_scale(measure.dimension)
            feedback = context.writer.feedback(mistake.feedback, place / "feedback")
            with place / "tolerance":
                own = self.spec.model_copy(update={"tolerance": mistake.tolerance})
                tolerance_of(own, scale, measure.dimension)  # Refuses one that cannot apply.
            mistakes.append(
                _Mistake(measure, scale, feedback, mistake.score, place, mistake.tolerance)
            )
        return mistakes

    def _read_working(self, formula: str, as_j: bool) -> tuple[Node | None, list[Input]]:
        scope: Scope = self._scope
        written = formula_to_show(scope, formula, self.name)
        if written is None:
            return None, []
        names = dict.fromkeys(node.name for node in walk(written) if isinstance(node, Symbol))
        inputs = []
        for name in names:
            result = scope.results.get(name)
            if result or name in self._at:
                measure = self._evaluate(scope.define(Symbol(name)))
                given = as_amount(self.spec.at.get(name, ""))
                shown = result.scale if result and not result.difference else given and given.scale
                inputs.append(Input(name, measure, shown or si_scale(measure.dimension)))
            else:
                inputs.append(Input(name, None, None))
        return lettered(tidy(written), as_j), inputs

    def result(self) -> NamedResult:
        line, spec = (self.place / "expected").line, self.spec
        aliases = tuple(spec.aliases)
        return NamedResult(
            self.measure.key, line, spec.shorthand, aliases, self.scale, self.difference
        )

    @property
    def scope(self) -> Scope:
        """What names mean in this question."""
        return self._scope

    @property
    def measures(self) -> list[Measure]:
        return [self.measure, *self._also, *(mistake.measure for mistake in self._mistakes)]

    @property
    def roots(self) -> list[str]:
        return [self.measure.key]

    def _amount(self, si: float, figures: int = KEPT_FIGURES) -> Amount:
        return self.scale.amount(si, figures, difference=self.difference)

    @property
    def required_scale(self) -> Scale:
        """The unit that students must use, or else that of the key."""
        return read_scale(self.spec.unit) if self.spec.unit else self.scale

    def _references(self, value: float) -> list[str]:
        """Write out a right value: what is expected, then any other form that is accepted."""
        scale = self.required_scale
        amount = scale.amount(value, KEPT_FIGURES, difference=self.difference)
        if not self.spec.figures:
            return [str(amount)]
        # The reference must be a right answer itself, so the exact value comes second.
        rounded = with_figures(float(amount.numeral), max(self.spec.figures))
        return [str(Amount(rounded, scale)), str(amount)]

    def _alternatives(self, sample: Sample) -> Iterator[str]:
        for other in self._also:
            if math.isfinite(value := other.value(sample.si)):
                yield str(self._amount(value))

    def _mistaken(self, sample: Sample, value: float) -> Iterator[KnownMistake]:
        for mistake in self._mistakes:
            wrong = mistake.measure.value(sample.si)
            if self._possible(wrong) and not self._confused(mistake, wrong, value):
                amount = mistake.scale.amount(wrong, KEPT_FIGURES, difference=self.difference)
                yield KnownMistake(str(amount), mistake.feedback, mistake.score, mistake.tolerance)

    def _fields(self, value: float) -> QuestionDict:
        spec = self.spec
        expected, *also = self._references(value)
        given = {
            "kind": "number",
            "expected": expected,
            "also": also,
            "figures": spec.figures[0] if len(spec.figures) == 1 else spec.figures,
            "name": self.name,
            "tolerance": spec.tolerance,
            "temperature": spec.temperature,
            "unit": spec.unit,
            "default_unit": spec.default_unit,
            "modulo": spec.modulo,
            "scale": spec.scale,
        }
        return {key: field for key, field in given.items() if field}

    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        value = self.measure.value(sample.si)
        fields = self._fields(value)
        if also := list(self._alternatives(sample)):
            fields["also"] = [*fields.get("also", ()), *also]
        known = [
            mistake_fields(m.answer, m.feedback, m.score, m.tolerance)
            for m in self._mistaken(sample, value)
        ]
        return fields | {"mistakes": known} if known else fields

    @cached_property
    def _any_variant(self) -> NumberQuestion:
        return cast(NumberQuestion, compile_question(self._fields(1)))

    def checker(self, sample: Sample, lang: Lang) -> Question:
        value = self.measure.value(sample.si)
        references = self._references(value)
        references += self._alternatives(sample)
        return self._any_variant.with_values(references, lambda: self._mistaken(sample, value))

    def reference(self, sample: Sample, lang: Lang) -> object:
        return reference_in({"expected": self._references(self.measure.value(sample.si))[0]})

    @property
    def has_relative_tolerance(self) -> bool:
        return self._relative > 0

    def accepts_zero(self, values: Values) -> bool:
        """Whether its relative tolerance is so wide that it takes 0 for another value."""
        is_percentage = "%" in (self.spec.tolerance or "")
        return is_percentage and self._relative >= 1 and self.measure.value(values) != 0

    def _possible(self, value: float) -> bool:
        in_range = value == 0 or 1e-300 < abs(value) < 1e300
        return in_range and (value > 0 or not self._absolute)

    def _confused(self, mistake: _Mistake, wrong: float, value: float) -> bool:
        """Whether a student who makes this mistake could be marked right."""
        # One with a tolerance of its own may be meant to surround the right answer.
        if mistake.scale is not self.scale or mistake.tolerance:
            return False
        tolerance = self.spec.tolerance
        if tolerance and tolerance[0] in "x×":
            return value != 0 and 1 / (1 + self._relative) <= wrong / value <= 1 + self._relative
        width = self._fixed + self._relative * abs(value)
        if self._absolute and self._relative:
            width = min(width, max(0.5, self._relative * abs(value - _CELSIUS_ZERO)))
        elif tolerance is None and self._relative and math.isclose(wrong, value, rel_tol=0.1):
            size = self.scale.unit.size
            rounded = size * float(format(value / size, _TWO_FIGURES))
            if math.isclose(wrong, rounded, rel_tol=0.005):
                return True
        gap = wrong - value
        if self._period > 0 and math.isfinite(gap):
            gap = math.remainder(gap, self._period)
        return abs(gap) <= MARGIN * width

    def flaw(self, values: Values) -> Flaw | None:
        value = self.measure.unsettled(values)
        if not self._possible(value):
            message = Said("This answer has no value.", "Cette réponse n’a pas de valeur.")
            if value <= 0 and self._absolute:
                message = Said(
                    "This answer is below absolute zero.", "Cette réponse est sous le zéro absolu."
                )
            mend = Said(
                "Check the formula, or keep the data in its domain with a constraint.",
                "Vérifiez la formule, ou gardez les données dans son domaine avec une contrainte.",
            )
            if self.measure.is_complex:
                mend = Said(
                    'Take its "abs(…)" or its "arg(…)", or add "complex: true".',
                    'Prenez son module "abs(…)" ou sa phase "arg(…)", ou ajoutez "complex: true".',
                )
            return Flaw(self.place / "expected", message, mend)
        return None

    def hidden_pole(self, values: Values) -> Flaw | None:
        if not math.isnan(self.measure.estimate(values)[0]):
            return None
        return Flaw(
            self.place / "expected",
            HIDDEN_POLE,
            Said(
                "Keep the data away from that value, by their ranges.",
                "Écartez les données de cette valeur, par leurs intervalles.",
            ),
        )

    def confusion(self, values: Values) -> Flaw | None:
        if not self._mistakes:
            return None
        value = self.measure.unsettled(values)
        for mistake in self._mistakes:
            if self._confused(mistake, mistake.measure.unsettled(values), value):
                mend = Said(
                    'Tighten the tolerance, change the data, or add "only: formula".',
                    'Resserrez la tolérance, changez les données, ou ajoutez "only: formula".',
                )
                return Flaw(
                    mistake.place,
                    Said(
                        "This mistake is within the tolerance.",
                        "Cette erreur type tombe dans la tolérance.",
                    ),
                    mend,
                )
        return None

    def field(self, sample: Sample, lang: Lang) -> Field:
        return Field(self.kind, name_latex=name_to_latex(self.name) if self.name else "")

    def value_latex(self, sample: Sample, lang: Lang) -> str:
        figures = max(self.spec.figures, default=SHOWN_FIGURES)
        return self._amount(self.measure.value(sample.si), figures).latex(lang)

    def _equation(self, sample: Sample, lang: Lang, *steps: str) -> str:
        value = self.value_latex(sample, lang)
        return " = ".join((*([name_to_latex(self.name)] if self.name else ()), *steps, value))

    def answer(self, sample: Sample, lang: Lang) -> str:
        return f"${self._equation(sample, lang)}$"

    def rounded(self, sample: Sample, figures: int) -> float:
        """Return in SI units the value that is shown with so many figures."""
        value = self.measure.value(sample.si)
        shown, exact = (float(self._amount(value, n).numeral) for n in (figures, 15))
        return value + (shown - exact) * self.scale.unit.size

    def given_latex(self, sample: Sample, lang: Lang, figures: int) -> str:
        return self._amount(self.measure.value(sample.si), figures).latex(lang)

    def given(self, sample: Sample, lang: Lang, figures: int) -> str:
        name = f"{name_to_latex(self.name)} = " if self.name else ""
        return f"${name}{self.given_latex(sample, lang, figures)}$"

    def working(self, sample: Sample, lang: Lang) -> str:
        if self._written is None:
            return ""
        equation = self._equation(sample, lang, to_latex(self._written, lang))
        return f"$${equation}$$\n\n{with_values(self._inputs, sample, lang)}"

    def given_away_in(self, text: Prose, sample: Sample) -> Iterable[str]:
        asked = self.measure
        return [
            f"{{{value.source}}}"
            for value in text.values
            if (shown := value.measure)
            and shown.dimension == asked.dimension
            and shown.inputs == asked.inputs
            and math.isclose(shown.value(sample.si), asked.value(sample.si))
        ]

    def own(self, meaning: Meaning) -> Node | None:
        usable = meaning.value is not None and self._possible(meaning.value)
        return number(Fraction(meaning.value)) if usable and meaning.value else None

    def carried(
        self, sample: Sample, lang: Lang, own: OwnValues, formulas: Own
    ) -> QuestionDict | None:
        value = own(self.measure)
        return self._fields(value) if value != 0 and self._possible(value) else None
