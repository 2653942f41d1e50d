"""What every kind of key offers, and what compiling one needs."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, Self

from grader.checking import Meaning, Question, compile_question, registry
from grader.exercise.algebra.equations import Equation
from grader.exercise.algebra.formulas import split_name
from grader.exercise.algebra.measures import Measure, Own, OwnValues, Values
from grader.exercise.algebra.sample import Sample
from grader.exercise.algebra.scope import NamedResult, Scope
from grader.exercise.display.page import Field
from grader.exercise.display.plot_axes import SketchPlot
from grader.exercise.display.prose import Prose, Writer
from grader.exercise.spec.problems import Place, Problem, Severity
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import AnswerSpec, CellSpec, QuestionSpec, Wording
from grader.language import Lang
from grader.notation.tree import Node, Relation

QuestionDict = dict[str, Any]
GIVEN_FIGURES = 5
"""The fewest figures of a value that is given, if how its rounding tells cannot be worked out."""
NAMING_FIELDS = frozenset({"name", "aliases", "shorthand"})
"""The spec fields of a kind whose result later questions may use by name."""


@dataclass(frozen=True, slots=True)
class Context:
    """`asked` holds the name of every result of the exercise, earlier or later.

    `writes_j` says whether the exercise calls the imaginary unit j.
    """

    scope: Scope
    writer: Writer
    assumptions: tuple[Relation, ...]
    asked: frozenset[str]
    writes_j: bool


@dataclass(frozen=True, slots=True)
class KeyRequest:
    """A question of a spec, or a cell, to build a key for.

    `slot` is its name among a variant's values. `build_cell` builds the key of its nth cell.
    """

    spec: AnswerSpec
    slot: str
    context: Context
    place: Place
    build_cell: Callable[["KeyRequest", CellSpec, int], "Key"]

    def require_expected(self) -> Wording:
        if self.spec.expected is None:
            raise self.place.error(
                Said('"expected" is missing here.', 'Il manque ici "expected".'),
                Said('Add a line "expected: …".', 'Ajoutez une ligne "expected: …".'),
            )
        return self.spec.expected

    def expected_text(self) -> str:
        """Return the reference of a kind that is written alike in every language."""
        text = self.require_expected().plain
        if text is None:
            raise (self.place / "expected").error(
                Said("Only a text has a language.", "Seul un texte a une langue."),
                Said('Add "kind: text".', 'Ajoutez "kind: text".'),
            )
        return text


@dataclass(frozen=True, slots=True)
class Flaw:
    """Why some values must not be given to a student."""

    place: Place
    message: Said
    mend: Said

    def with_seed(self, seed: int, severity: Severity = "error") -> Problem:
        """Report it of the variant of a seed, or of the nominal one for 0."""
        where = Said("With the nominal data:", "Avec les données nominales :")
        if seed:
            where = Said(f"With seed {seed}:", f"Avec la variante {seed} :")
        return self.place.problem(where.then(self.message), self.mend, severity)


class Key(ABC):
    """`definition` is what a student's own answer replaces, if it can be carried forward."""

    kind: ClassVar[str]
    SPEC_FIELDS: ClassVar[frozenset[str]]
    """The fields of a spec that it reads. Those that only other kinds read are refused."""
    IS_MATHS: ClassVar[bool] = True
    """Whether `answer` is one formula, and not words."""

    name = ""
    definition: str | None = None

    def __init__(self, place: Place) -> None:
        self.place = place

    @classmethod
    @abstractmethod
    def build(cls, request: KeyRequest) -> Self:
        """Compile a question of the spec. Raises SpecError."""

    @classmethod
    def specialist(cls, spec: AnswerSpec) -> type["Key"]:
        """Return the class that compiles this question: another, for a less usual one."""
        return cls

    @classmethod
    def name_in(cls, spec: AnswerSpec) -> str:
        """Return the name that a spec gives to the result, if this kind has one."""
        if "name" not in cls.SPEC_FIELDS or spec.expected is None:
            return ""
        return spec.name or split_name(spec.expected.plain or "")[0]

    @property
    def traits(self) -> registry.Kind:
        """Its kind's row of the registry."""
        return registry.kind(self.kind)

    @property
    def is_numeric(self) -> bool:
        """Whether a student's own answer is made of numbers, which no formula is built on."""
        return self.traits.is_numeric

    @property
    def final(self) -> "Key":
        """The key of the result alone: itself, unless it asks for the working too."""
        return self

    def result(self) -> NamedResult:
        """Return what `name` stands for in later questions. Only a key with a name is asked."""
        raise NotImplementedError(f"a {self.kind} has a name, so it must define its result")

    def part_results(self) -> dict[str, NamedResult]:
        """Return the members or pieces that later questions may use, by their `names`."""
        return {}

    @abstractmethod
    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        """Return the question for the checker."""

    @abstractmethod
    def answer(self, sample: Sample, lang: Lang) -> str:
        """Return the reference as inline Markdown."""

    def given(self, sample: Sample, lang: Lang, figures: int) -> str:
        """Return `answer` for students to go on from, with at least so many figures in a number."""
        return self.answer(sample, lang)

    @property
    def names_used(self) -> set[str]:
        """The symbols and the earlier results that `answer` is written with."""
        return set()

    def checker(self, sample: Sample, lang: Lang) -> Question:
        """Return `question`, compiled."""
        return compile_question(self.question(sample, lang))

    def reference(self, sample: Sample, lang: Lang) -> object:
        """Return what tells `question` from those that follow from a student's own answers."""
        return reference_in(self.question(sample, lang))

    def field(self, sample: Sample, lang: Lang) -> Field:
        return Field(self.kind)

    def working(self, sample: Sample, lang: Lang) -> str:
        """Return how the reference is reached, as Markdown: by default, just itself."""
        return f"${self.answer(sample, lang)}$" if self.IS_MATHS else ""

    def sketch(self, sample: Sample, lang: Lang) -> SketchPlot | None:
        """Return the reference on its axes, if the answer is drawn."""
        return None

    @property
    @abstractmethod
    def measures(self) -> list[Measure]:
        """The numbers that it computes for each variant. A numeric kind's reference is first."""

    @property
    def roots(self) -> list[str]:
        """The definitions that the reference is made of."""
        return [measure.key for measure in self.measures]

    @property
    def texts(self) -> list[Prose]:
        """The texts that it shows to students before they answer."""
        return []

    def leaves(self) -> Iterator["Key"]:
        """Yield the key of its result, or those of its cells."""
        yield self.final

    def flaw(self, values: Values) -> Flaw | None:
        """Say why the question has no answer with these values."""
        return None

    def hidden_pole(self, values: Values) -> Flaw | None:
        """Say that the answer owes its value to rounding alone, as 1/cos(90°) does."""
        return None

    def confusion(self, values: Values) -> Flaw | None:
        """Say which known mistake these values would let pass."""
        return None

    def equation(self) -> Equation | None:
        """Return the reference if it is an equation, whose later solutions follow a student's own.

        `own` then gives the student's left side less their right side.
        """
        return None

    def own(self, meaning: Meaning) -> Node | None:
        """Return a student's answer as the bound tree that stands for `definition`."""
        raise NotImplementedError(f"a {self.kind} has a definition, so it must say this")

    @property
    def replaces(self) -> frozenset[str]:
        """The definitions that a student's own answer stands in for."""
        return frozenset({self.definition} if self.definition else ())

    def consequences(self, meaning: Meaning) -> list[Own]:
        """Return each way in which a student's sound answer stands for those of `replaces`."""
        tree = self.own(meaning)
        return [] if tree is None else [dict.fromkeys(self.replaces, tree)]

    @abstractmethod
    def given_away_in(self, text: Prose, sample: Sample) -> Iterable[str]:
        """Quote, for lint, each part of a text that a student could copy as the answer."""

    @abstractmethod
    def carried(
        self, sample: Sample, lang: Lang, own: OwnValues, formulas: Own
    ) -> QuestionDict | None:
        """Return the question that follows from a student's own values, or own `formulas`."""


def each_kind(spec: AnswerSpec) -> str:
    """Return what the components of a vector, or the members of a set, are."""
    each = spec.each if isinstance(spec, QuestionSpec | CellSpec) else None
    return (each.kind if isinstance(each, CellSpec) else each) or "formula"


def reference_in(question: QuestionDict) -> object:
    return question["expected"], question.get("symbols")


def mistake_fields(
    answer: str, feedback: Mapping[Lang, str], score: float, tolerance: str | None = None
) -> dict[str, Any]:
    fields = {"answer": answer, "feedback": dict(feedback), "score": score}
    return fields | {"tolerance": tolerance} if tolerance else fields
