"""Errors carried forward: a question recomputed from a student's own earlier answers."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache, cached_property, lru_cache
from itertools import chain, combinations, islice, product

from grader.checking.verdict import Meaning
from grader.exercise.algebra.definitions import Definitions
from grader.exercise.algebra.measures import Formulas, Own, OwnValues, Values
from grader.exercise.algebra.sample import Sample
from grader.exercise.compiling.copying import Copying
from grader.exercise.compiling.origins import Origin, origins_of
from grader.exercise.compiling.questions import Step
from grader.exercise.display.page import Carried
from grader.language import Lang

MAX_WAYS = 8
"""Each way of using the wrong answers is one more chance of agreeing by luck, so they are few."""
MAX_CONSEQUENCES = 4
"""In one way: a wrong factor in an equation can be put down to any of several parameters."""

Way = tuple[Origin, ...]


class Carrier:
    """`given` are the keys of the values that students are told, in place of a question."""

    def __init__(
        self, steps: Mapping[str, Step], definitions: Definitions, given: Collection[str] = ()
    ) -> None:
        self._given = given
        self._steps = steps
        self._definitions = definitions
        self._formulas = Formulas(definitions)
        self._ways = lru_cache(maxsize=1024)(self._find_ways)
        self._copying = cache(self._find_copying)

    @cached_property
    def _before(self) -> dict[str, Way]:
        """The origins that come before each question."""
        origins = list(origins_of(list(self._steps.values()), self._definitions))
        rank = {identifier: rank for rank, identifier in enumerate(self._steps)}
        return {i: tuple(o for o in origins if rank[o.question] < rank[i]) for i in self._steps}

    @cached_property
    def _origins(self) -> dict[str, Way]:
        """Those of them that bear on it."""
        found = {}
        for identifier, before in self._before.items():
            key = self._steps[identifier].key
            sources = self._definitions.reached(key.roots, self._given if key.measures else ())
            found[identifier] = tuple(o for o in before if not o.replaces.isdisjoint(sources))
        return found

    @cached_property
    def depends_on(self) -> dict[str, tuple[str, ...]]:
        """The earlier questions whose answers can be carried into each."""
        return {identifier: _questions(way) for identifier, way in self._origins.items()}

    def follow(
        self, step: Step, earlier: Mapping[str, Meaning], sample: Sample, lang: Lang
    ) -> Iterator[Carried]:
        """Yield the question for each way of using the sound answers of `earlier`."""
        results = {
            origin: found
            for origin in self._origins[step.part.id]
            if (found := origin.consequences(earlier))
        }
        known = self._with_given(sample.si) if self._given and results else sample.si
        for way in self._ways(step.part.id, tuple(results)):
            for picked in islice(product(*(results[o] for o in way)), MAX_CONSEQUENCES):
                own = _joined(picked)
                formulas = _joined(
                    [p for o, p in zip(way, picked, strict=True) if not o.is_numeric]
                )
                values = OwnValues(self._formulas, known, own)
                values.withheld = self._copying(step.part.id).copies(sample.si, own, values)
                if step.key.definition in values.withheld:
                    continue
                if question := step.key.carried(sample, lang, values, formulas):
                    yield Carried(question, _questions(way))

    def _with_given(self, data: Values) -> Values:
        right = OwnValues(self._formulas, data, {})
        return {**data, **{k: x for k in self._given if math.isfinite(x := right.of(k))}}

    def _find_copying(self, question_id: str) -> Copying:
        numbers = {key for o in self._before[question_id] if o.is_numeric for key in o.replaces}
        return Copying(self._formulas, self._steps[question_id], numbers)

    def _find_ways(self, question_id: str, wrong: Way) -> list[Way]:
        """Return the likeliest sets of wrong answers that a student went on with."""
        written = tuple(origin for origin in wrong if not origin.is_numeric)
        if not self._steps[question_id].key.measures:
            wrong = written
        sizes = range(len(wrong) - 1, 0, -1)
        fewer = (part for size in sizes for part in combinations(wrong, size))
        candidates = chain([wrong, written], islice(fewer, 4 * MAX_WAYS))
        ways = dict.fromkeys(self._bearing(question_id, way) for way in candidates)
        return [way for way in ways if way][:MAX_WAYS]

    def _bearing(self, question_id: str, way: Way) -> Way:
        """Drop the answers that bear on the question only through a later one of the student's."""
        roots = self._steps[question_id].key.roots
        numbers = {key for origin in way if origin.is_numeric for key in origin.replaces}
        kept = []
        for rank, origin in enumerate(way):
            # The student's own solution stands in for the one that their equation leads to.
            solved = {key for later in way[rank + 1 :] for key in later.replaces} & origin.replaces
            if (origin.replaces - solved) & self._definitions.reached(roots, numbers | solved):
                kept.append(origin)
        return tuple(kept)


def _questions(way: Way) -> tuple[str, ...]:
    return tuple(dict.fromkeys(origin.question for origin in way))


def _joined(results: Sequence[Own]) -> Own:
    """Where two answers give one result, the later holds."""
    return {key: tree for own in results for key, tree in own.items()}
