"""What every kind of key offers, and what compiling one needs."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from grader.checking import Meaning, Question, compile_question
from grader.exercise.algebra.measures import Measure, Own, OwnValues, Values
from grader.exercise.algebra.sample import Sample
from grader.exercise.algebra.scope import Scope
from grader.exercise.display.page import Field
from grader.exercise.display.prose import Prose, Writer
from grader.exercise.spec.problems import Place
from grader.language import Lang
from grader.notation.tree import Node, Relation

QuestionDict = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Context:
    """`asked` holds the name of every result of the exercise, earlier or later."""

    scope: Scope
    writer: Writer
    assumptions: tuple[Relation, ...]
    asked: frozenset[str]


@dataclass(frozen=True, slots=True)
class Flaw:
    """Why some values must not be given to a student."""

    place: Place
    message: str
    mend: str


class Key(ABC):
    """`definition` is what a student's own answer replaces, if it can be carried forward."""

    kind: str
    name = ""
    definition: str | None = None

    def __init__(self, place: Place) -> None:
        self.place = place

    @abstractmethod
    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        """Return the question for the checker."""

    @abstractmethod
    def answer(self, sample: Sample, lang: Lang) -> str:
        """Return the reference as inline Markdown."""

    def checker(self, sample: Sample, lang: Lang) -> Question:
        """Return `question`, compiled."""
        return compile_question(self.question(sample, lang))

    def reference(self, sample: Sample, lang: Lang) -> object:
        """Return what tells `question` from those that follow from a student's own answers."""
        return reference_in(self.question(sample, lang))

    def field(self, sample: Sample, lang: Lang) -> Field:
        return Field(self.kind)

    def working(self, sample: Sample, lang: Lang) -> str:
        """Return how the reference is reached, as Markdown."""
        return ""

    @property
    def measures(self) -> list[Measure]:
        """The numbers that it computes for each variant."""
        return []

    @property
    def roots(self) -> list[str]:
        """The definitions that the reference is made of."""
        return [measure.key for measure in self.measures]

    @property
    def texts(self) -> list[Prose]:
        """The texts that it shows to students before they answer."""
        return []

    def leaves(self) -> Iterator["Key"]:
        """Yield itself, or its cells."""
        yield self

    def flaw(self, values: Values) -> Flaw | None:
        """Say why the question has no answer with these values."""
        return None

    def confusion(self, values: Values) -> Flaw | None:
        """Say which known mistake these values would let pass."""
        return None

    def own(self, meaning: Meaning) -> Node | None:
        """Return a student's answer as the bound tree that stands for `definition`."""
        return None

    def carried(
        self, sample: Sample, lang: Lang, own: OwnValues, formulas: Own
    ) -> QuestionDict | None:
        """Return the question that follows from a student's own values, or own `formulas`."""
        return None


def reference_in(question: QuestionDict) -> object:
    return question["expected"], question.get("symbols")


def mistake_fields(answer: str, feedback: Mapping[Lang, str], score: float) -> dict[str, Any]:
    return {"answer": answer, "feedback": dict(feedback), "score": score}
