"""An exercise cut down to the questions that a teacher chose.

All of it is still compiled and drawn, so a student's data never depend on the choice. Questions
keep their ids, under which answers are filed: only the numbers that are shown close up.
"""

import math
from collections.abc import Mapping
from copy import copy
from dataclasses import replace
from functools import cached_property

from grader.exercise.algebra.measures import Formulas, OwnValues
from grader.exercise.algebra.sample import Sample
from grader.exercise.compiling.compiler import Compiled
from grader.exercise.compiling.follow_through import Carrier
from grader.exercise.compiling.givens import Needs, results_in
from grader.exercise.display.question_numbers import Numbers
from grader.exercise.keys.number import KEPT_FIGURES, NumberKey
from grader.exercise.spec.amounts import SHOWN_FIGURES
from grader.exercise.spec.problems import quoted
from grader.exercise.spec.said import Said
from grader.language import Lang, Text

_GIVEN = Text("Given: {results}.", "On donne\u00a0: {results}.")
_BETWEEN = Text("; ", "\u00a0; ")
_HARMLESS = 2e-3
"""The share by which the rounding of given values may move an answer."""


class Selection:
    """With no `ask` in the spec, it is the whole exercise."""

    def __init__(self, compiled: Compiled) -> None:
        self.compiled, every = compiled, compiled.steps
        asked = compiled.spec.ask or list(every)
        for identifier in (one for one in asked if one not in every):
            raise (compiled.root / "ask").error(
                Said(
                    f"There is no question {quoted(identifier)}.",
                    f"Il n’y a pas de question {quoted(identifier)}.",
                ),
                Said(
                    f"Choose among: {', '.join(every)}.", f"Choisissez parmi : {', '.join(every)}."
                ),
            )
        self.steps = {identifier: step for identifier, step in every.items() if identifier in asked}
        self.is_whole = len(self.steps) == len(every)
        self.numbers = Numbers(list(every), self.steps)
        self._is_renumbered = not self.is_whole
        self.parts = tuple(
            replace(step.part, number=self.numbers.of(one)) for one, step in self.steps.items()
        )

    @cached_property
    def needs(self) -> Needs:
        return Needs(self.compiled, self.steps)

    @cached_property
    def carrier(self) -> Carrier:
        """No error is carried through a value that is given."""
        if self.is_whole:
            return self.compiled.carrier
        values = (one.key for one in results_in(self.needs.givens) if one.key.is_numeric)
        given = frozenset(definition for key in values for definition in key.replaces)
        return Carrier(self.steps, self._formulas.definitions, given)

    @cached_property
    def _formulas(self) -> Formulas:
        return Formulas(next(iter(self.steps.values())).scope.definitions)

    def as_shown(self, shown: Mapping[str, str]) -> "Selection":
        """Return it with texts that cite questions by these numbers, given by id."""
        if all(shown.get(part.id, part.number) == part.number for part in self.parts):
            return self
        selection = copy(self)
        selection.numbers, selection._is_renumbered = self.numbers.as_shown(shown), True
        return selection

    def renumbered(self, text: str, lang: Lang) -> str:
        return self.numbers.in_text(text, lang) if self._is_renumbered else text

    def prompt(self, question_id: str, sample: Sample, lang: Lang) -> str:
        """Return a prompt, after what it is the first to need from the questions left out."""
        prompt = self.renumbered(self.steps[question_id].prompt.markdown(sample, lang), lang)
        if self.is_whole or not (givens := self.needs.givens[question_id]):
            return prompt
        figures = self._figures(sample)
        shown = dict.fromkeys(given.shown(sample, lang, figures) for given in givens)
        return f"{_GIVEN.say(lang, results=_BETWEEN.say(lang).join(shown))}\n\n{prompt}"

    def _figures(self, sample: Sample) -> int:
        """Return how many figures the given values need: a difference of two may need many."""
        keys = [r.key for r in results_in(self.needs.givens) if isinstance(r.key, NumberKey)]
        measures = [measure for step in self.steps.values() for measure in step.key.measures]
        right = OwnValues(self._formulas, sample.si, {})
        for figures in range(SHOWN_FIGURES, KEPT_FIGURES):
            rounded = right.taking({key.measure.key: key.rounded(sample, figures) for key in keys})
            pairs = ((right(measure), rounded(measure)) for measure in measures)
            if all(math.isnan(a) or math.isclose(a, b, rel_tol=_HARMLESS) for a, b in pairs):
                return figures
        return KEPT_FIGURES
