"""Sets of formulas, or with `each: number` of numbers."""

from collections.abc import Sequence

from grader.exercise.algebra.sample import Sample
from grader.exercise.keys.base import Key, QuestionDict, each_kind
from grader.exercise.keys.composite import CompositeKey, PartSpec, listed
from grader.exercise.keys.formula import FormulaKey
from grader.exercise.keys.number import NumberKey
from grader.exercise.spec.schema import AnswerSpec
from grader.language import Lang

_SHARED = frozenset({"expected", "each", "name", "names", "also", "mistakes"})


class _MemberKey(FormulaKey):
    READS_VECTORS = False


class SetKey(CompositeKey):
    kind = "set"
    SPEC_FIELDS = _SHARED | {"symbols", "assume", "form"}
    SIGN = r"\in"

    @classmethod
    def specialist(cls, spec: AnswerSpec) -> type[Key]:
        return NumberSetKey if each_kind(spec) == "number" else cls

    def _split(self, text: str) -> tuple[str, list[PartSpec]]:
        key_class = NumberKey if each_kind(self.spec) == "number" else _MemberKey
        texts = dict.fromkeys(
            member.replace("±", sign).removeprefix("+").strip()
            for member in listed(text.removeprefix("{").removesuffix("}"))
            for sign in "+-"
        )
        return "; ".join(["{}"] * len(texts)), [(key_class, member) for member in texts]

    def _joined(self, questions: Sequence[QuestionDict]) -> QuestionDict:
        return super()._joined(questions) | {"each": each_kind(self.spec)}


class NumberSetKey(SetKey):
    SPEC_FIELDS = _SHARED | set("at shown_in unit tolerance temperature modulo scale".split())

    def _latex(self, sample: Sample, lang: Lang) -> str:
        parts = (part for part in self._expected.parts if isinstance(part, NumberKey))
        members = dict.fromkeys(part.value_latex(sample, lang) for part in parts)
        return r"\left\{" + r"\,;\ ".join(members) + r"\right\}"
