"""Reactions and free texts: the reference is what the author wrote."""

import re

from grader.exercise.algebra.sample import Sample
from grader.exercise.display.prose import Prose
from grader.exercise.keys.base import Context, Key, QuestionDict, mistake_fields
from grader.exercise.spec.problems import Place
from grader.exercise.spec.schema import AnswerSpec
from grader.language import Lang

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class TextKey(Key):
    kind = "text"

    def __init__(self, model_answer: Prose, place: Place) -> None:
        super().__init__(place)
        self._model_answer = model_answer

    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        return {"kind": "text", "expected": self._model_answer.plain(sample, lang)}

    def answer(self, sample: Sample, lang: Lang) -> str:
        return self._model_answer.markdown(sample, lang)


class ReactionKey(Key):
    kind = "reaction"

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
        lowered = re.sub(
            r"(?<=[A-Za-z)])\d+(?![\d+-])",
            lambda count: count[0].translate(_SUBSCRIPTS),
            self._fields["expected"],
        )
        return re.sub(r"[\\*_$`\[\]<]", r"\\\g<0>", lowered)
