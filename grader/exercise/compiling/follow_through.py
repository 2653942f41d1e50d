"""Errors carried forward: a question recomputed from a student's own earlier answers."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import chain, combinations, islice

from grader.checking.verdict import Meaning
from grader.exercise.algebra.definitions import Definitions
from grader.exercise.algebra.measures import Formulas, OwnValues
from grader.exercise.algebra.sample import Sample
from grader.exercise.compiling.questions import Step
from grader.exercise.display.page import Carried
from grader.language import Lang

MAX_WAYS = 8
"""Each way of using the wrong answers is one more chance of agreeing by luck, so they are few."""


class Carrier:
    def __init__(self, steps: Mapping[str, Step], definitions: Definitions) -> None:
        self._keys = {identifier: step.key for identifier, step in steps.items()}
        self._definitions = definitions
        self._formulas = Formulas(definitions)
        self._ways = lru_cache(maxsize=1024)(self._find_ways)
        self.depends_on: dict[str, tuple[str, ...]] = {}
        for identifier, key in self._keys.items():
            sources = definitions.reached(key.roots, ())
            earlier = (o for o in self.depends_on if self._keys[o].definition in sources)
            self.depends_on[identifier] = tuple(earlier)

    def follow(
        self, step: Step, earlier: Mapping[str, Meaning], sample: Sample, lang: Lang
    ) -> Iterator[Carried]:
        """Yield the question for each way of using the sound answers of `earlier`."""
        keys = self._keys
        trees = {
            other: tree
            for other in self.depends_on[step.part.id]
            if (meaning := earlier.get(other)) and meaning.sound
            if (tree := keys[other].own(meaning))
        }
        for used in self._ways(step.part.id, tuple(trees)):
            own = {str(keys[other].definition): trees[other] for other in used}
            formulas = {str(keys[other].definition): trees[other] for other in self._written(used)}
            values = OwnValues(self._formulas, sample.si, own)
            if question := step.key.carried(sample, lang, values, formulas):
                yield Carried(question, used)

    def _written(self, questions: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(other for other in questions if not self._keys[other].traits.is_numeric)

    def _find_ways(self, question_id: str, wrong: tuple[str, ...]) -> list[tuple[str, ...]]:
        """Return the likeliest sets of wrong answers that a student went on with."""
        if not self._keys[question_id].measures:
            wrong = self._written(wrong)
        sizes = range(len(wrong) - 1, 0, -1)
        fewer = (part for size in sizes for part in combinations(wrong, size))
        candidates = chain([wrong, self._written(wrong)], islice(fewer, 4 * MAX_WAYS))
        ways = dict.fromkeys(self._bearing(question_id, way) for way in candidates)
        return [way for way in ways if way][:MAX_WAYS]

    def _bearing(self, question_id: str, way: tuple[str, ...]) -> tuple[str, ...]:
        """Drop the answers that bear on the question only through one of the student's numbers."""
        keys = self._keys
        numbers = {keys[other].definition for other in way if keys[other].traits.is_numeric}
        reached = self._definitions.reached(keys[question_id].roots, numbers)
        return tuple(other for other in way if keys[other].definition in reached)
