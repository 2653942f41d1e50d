"""Reactions and free texts: the reference is what the author wrote."""

import re
from collections.abc import Iterable
from typing import Self

from grader.exercise.algebra.measures import Measure, Own, OwnValues
from grader.exercise.algebra.sample import Sample
from grader.exercise.display.page import Field
from grader.exercise.display.prose import Prose
from grader.exercise.keys.base import Context, Key, KeyRequest, QuestionDict, mistake_fields
from grader.exercise.spec.problems import Place
from grader.exercise.spec.schema import AnswerSpec
from grader.language import Lang


class _LiteralKey(Key):
    """A reference that is not computed: no error carries into it, and lint does not look for it."""

    IS_MATHS = False

    @property
    def measures(self) -> list[Measure]:
        return []

    def given_away_in(self, text: Prose, sample: Sample) -> Iterable[str]:
        return ()

    def carried(
        self, sample: Sample, lang: Lang, own: OwnValues, formulas: Own
    ) -> QuestionDict | None:
        return None


class TextKey(_LiteralKey):
    kind = "text"
    SPEC_FIELDS = frozenset({"expected", "frame"})

    @classmethod
    def build(cls, request: KeyRequest) -> Self:
        context, place = request.context, request.place
        answer = context.writer.prose(request.require_expected(), context.scope, place / "expected")
        return cls(answer, place, request.spec.frame)

    def __init__(self, model_answer: Prose, place: Place, frame: int | None) -> None:
        super().__init__(place)
        self._model_answer, self._frame = model_answer, frame

    def field(self, sample: Sample, lang: Lang) -> Field:
        return Field(self.kind, frame=self._frame)

    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        return {"kind": "text", "expected": self._model_answer.plain(sample, lang)}

    def answer(self, sample: Sample, lang: Lang) -> str:
        return self._model_answer.markdown(sample, lang)


class ReactionKey(_LiteralKey):
    kind = "reaction"
    SPEC_FIELDS = frozenset({"expected", "also", "mistakes", "exact"})

    @classmethod
    def build(cls, request: KeyRequest) -> Self:
        return cls(request.spec, request.expected_text(), request.context, request.place)

    def __init__(self, spec: AnswerSpec, text: str, context: Context, place: Place) -> None:
        super().__init__(place)
        self._fields: QuestionDict = {"kind": "reaction", "expected": text, "exact": spec.exact}
        if spec.also:
            self._fields["also"] = spec.also
        for index, mistake in enumerate(spec.mistakes):
            feedback = context.writer.feedback(mistake.feedback, place / "mistakes" / index)
            fields = mistake_fields(mistake.answer, feedback, mistake.score)
            self._fields.setdefault("mistakes", []).append(fields)

    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        return self._fields

    def answer(self, sample: Sample, lang: Lang) -> str:
        """Return the equation as it is read, with its author's sign between the two sides."""
        latex, text = self.checker(sample, lang).reference_latex(lang), self._fields["expected"]
        if re.search("<[=-]+>|[⇌⇄⇆↔]", text):
            latex = latex.replace(r" \to ", r" \rightleftharpoons ")
        elif re.search("=(?!>)", text):
            latex = latex.replace(r" \to ", " = ")
        return f"${latex}$"
