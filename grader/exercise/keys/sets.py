"""Sets of formulas, or with `each: number` of numbers."""

from collections.abc import Iterable, Sequence

from grader.exercise.algebra.sample import Sample
from grader.exercise.keys.base import GIVEN_FIGURES, Key, QuestionDict, each_kind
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
        return _braced(part.value_latex(sample, lang) for part in parts)

    def given(self, sample: Sample, lang: Lang, figures: int) -> str:
        parts = (part for part in self._expected.parts if isinstance(part, NumberKey))
        shown = _braced(one.given_latex(sample, lang, max(figures, GIVEN_FIGURES)) for one in parts)
        return self._named(shown, sample, lang)


def _braced(members: Iterable[str]) -> str:
    return r"\left\{" + r"\,;\ ".join(dict.fromkeys(members)) + r"\right\}"
