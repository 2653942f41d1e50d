"""One student's version of an exercise."""

from collections.abc import Iterator, Mapping
from copy import copy
from functools import cached_property
from typing import TYPE_CHECKING, Any

from grader.checking import Meaning, Question
from grader.exercise.algebra.sample import Sample
from grader.exercise.compiling.questions import Step
from grader.exercise.display.page import Asked, Carried, DataLine, Field, Figure, Page, Solution
from grader.exercise.display.reading_tables import tables
from grader.exercise.display.whole_texts import full_prompt, full_statement
from grader.exercise.keys.base import QuestionDict, reference_in
from grader.exercise.spec.problems import VariantError, quoted
from grader.exercise.spec.readings import Readings
from grader.language import Lang
from grader.notation.names import name_to_latex, name_to_unicode

if TYPE_CHECKING:
    from grader.exercise.exercise import Exercise


class Variant:
    """An exercise with its values. Everything else is computed when it is asked for."""

    def __init__(self, exercise: "Exercise", sample: Sample) -> None:
        self.exercise = exercise
        self._compiled = exercise.compiled
        self._selection = exercise.selection
        self._sample = sample
        self._questions: dict[tuple[str, Lang], QuestionDict] = {}

    @cached_property
    def values(self) -> dict[str, str]:
        """What to store to get this variant back. It may hold what students must not see."""
        return self._compiled.drawer.freeze(self._sample)

    @property
    def data(self) -> dict[str, str]:
        """The data that the student is shown, in English notation."""
        specs = self._compiled.spec.data
        return {n: str(amount) for n, amount in self._sample.amounts.items() if not specs[n].hidden}

    def as_shown(self, shown: Mapping[str, str]) -> "Variant":
        """Return it with texts that cite questions by the numbers of an assignment, given by id."""
        variant = copy(self)
        variant._selection = self._selection.as_shown(shown)
        return variant

    def _step(self, question_id: str) -> Step:
        if question_id not in self._compiled.steps:
            raise VariantError(f"{self.exercise.id} has no question {quoted(question_id)}.")
        return self._compiled.steps[question_id]

    def question(self, question_id: str, lang: Lang = "en") -> QuestionDict:
        """Return the question as the checker takes it. It is shared: do not change it."""
        if (question_id, lang) not in self._questions:
            key = self._step(question_id).key
            self._questions[question_id, lang] = key.question(
                self._sample, self.exercise.language(lang)
            )
        return self._questions[question_id, lang]

    def checker(self, question_id: str, lang: Lang = "en") -> Question:
        """Return the compiled question, which is quicker than compiling `question`."""
        return self._step(question_id).key.checker(self._sample, self.exercise.language(lang))

    def field(self, question_id: str, lang: Lang) -> Field:
        """Return what one question's form shows, which is quicker than the whole `page`."""
        step = self._step(question_id)
        field = step.key.field(self._sample, self.exercise.language(lang))
        return field if step.shows_symbols else field.without_symbols()

    def page(self, lang: Lang) -> Page:
        compiled, sample, lang = self._compiled, self._sample, self.exercise.language(lang)
        lists = {
            name: (amount, compiled.labels[name].markdown(sample, lang))
            for name, datum in compiled.spec.data.items()
            if isinstance(amount := sample.amounts[name], Readings)
            and datum.listed
            and not datum.hidden
        }
        readings = "\n\n".join(tables(lists, lang))
        data = tuple(
            DataLine(
                name,
                f"{name_to_unicode(name)} = {sample.amounts[name].text(lang)}",
                f"{name_to_latex(name)} = {sample.amounts[name].latex(lang)}",
                compiled.labels[name].markdown(sample, lang),
            )
            for name, datum in compiled.spec.data.items()
            if datum.listed and not datum.hidden and name not in lists
        )
        questions = tuple(
            Asked(
                part.id,
                part.kind,
                part.points,
                self._selection.prompt(part.id, sample, lang),
                self.field(part.id, lang),
                self._figures(part.id, lang),
                part.number,
            )
            for part in self.exercise.parts
        )
        statement = self._selection.renumbered(compiled.statement.markdown(sample, lang), lang)
        figures = self._figures("", lang)
        return Page(
            self.exercise.title(lang),
            "\n\n".join(filter(None, (statement, readings))),
            data,
            figures[0].svg if figures else None,
            figures[0].alt if figures else "",
            questions,
            figures,
            readings=readings,
        )

    def _figures(self, question_id: str, lang: Lang) -> tuple[Figure, ...]:
        keys = self._compiled.figures.get(question_id, ())
        return tuple(key.shown(self._sample, lang) for key in keys)

    def solution(self, question_id: str, lang: Lang) -> Solution:
        step, sample, lang = self._step(question_id), self._sample, self.exercise.language(lang)
        sketch = step.key.sketch(sample, lang)
        plots = tuple(plot.plot(sample, lang) for plot in step.plots)
        explanation = step.explanation.markdown(sample, lang) if step.explanation else ""
        return Solution(
            step.key.answer(sample, lang),
            step.key.working(sample, lang),
            self._selection.renumbered(explanation, lang),
            (sketch, *plots) if sketch else plots,
        )

    def follow(
        self, question_id: str, earlier: Mapping[str, Meaning], lang: Lang = "en"
    ) -> Carried | None:
        """Return the question recomputed from the student's own wrong `earlier` answers."""
        return next(self._carried(question_id, earlier, lang), None)

    def follow_all(
        self, question_id: str, earlier: Mapping[str, Meaning], lang: Lang = "en"
    ) -> list[Carried]:
        """Return it for each way of using those answers: all of them first, then fewer.

        A student who got both a formula and its value wrong may have gone on with either.
        Of two ways to one reference, that with fewer answers is kept: the others play no part.
        """
        ways: list[Carried] = []
        references: list[object] = []
        for carried in self._carried(question_id, earlier, lang):
            if (reference := reference_in(carried.question)) not in references:
                references.append(reference)
                ways.append(carried)
            elif set(carried.used) < set(ways[rank := references.index(reference)].used):
                ways[rank] = carried
        return ways

    def _carried(
        self, question_id: str, earlier: Mapping[str, Meaning], lang: Lang
    ) -> Iterator[Carried]:
        step, shown = self._step(question_id), self.exercise.language(lang)
        right = step.key.reference(self._sample, shown)
        for carried in self._selection.carrier.follow(step, earlier, self._sample, shown):
            if reference_in(carried.question) != right:
                yield carried

    def as_json(self, lang: Lang) -> dict[str, Any]:
        """Return what `grader variant --json` prints."""
        page, shown = self.page(lang), self.exercise.language(lang)
        return {
            "id": self.exercise.id,
            "title": page.title,
            "statement": full_statement(page, shown),
            "data": self.data,
            "questions": [
                {
                    "id": asked.id,
                    "prompt": full_prompt(asked, shown),
                    "points": int(asked.points) if asked.points % 1 == 0 else asked.points,
                    "question": self.question(asked.id, lang),
                }
                for asked in page.questions
            ],
        }
