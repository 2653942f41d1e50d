"""Choices: shuffled for each variant, with right options that may depend on its values."""

from collections.abc import Iterable
from dataclasses import dataclass
from hashlib import sha256
from string import ascii_uppercase
from typing import Self

from grader.exercise.algebra.measures import Condition, Measure, Own, OwnValues, Values
from grader.exercise.algebra.sample import Sample
from grader.exercise.display.page import Field
from grader.exercise.display.prose import Prose
from grader.exercise.keys.base import Context, Flaw, Key, KeyRequest, QuestionDict, mistake_fields
from grader.exercise.spec.loading import say
from grader.exercise.spec.problems import Place
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import AnswerSpec
from grader.language import Lang

_TRUTHS = dict.fromkeys(("true", "yes"), True) | dict.fromkeys(("false", "no"), False)


@dataclass(frozen=True, slots=True)
class _Option:
    text: Prose
    right: bool | Condition
    feedback: dict[Lang, str] | None


class ChoiceKey(Key):
    """`slot` names its order among a variant's values; `marks` tell its options apart there."""

    kind = "choice"
    IS_MATHS = False
    SPEC_FIELDS = frozenset({"expected", "options", "multiple", "shuffle"})

    @classmethod
    def build(cls, request: KeyRequest) -> Self:
        return cls(request.spec, request.slot, request.context, request.place)

    def __init__(self, spec: AnswerSpec, slot: str, context: Context, place: Place) -> None:
        super().__init__(place)
        self.slot, self.shuffle, self.multiple = slot, spec.shuffle, spec.multiple
        if len(spec.options) < 2:
            raise place.error(
                Said(
                    "A choice needs two options or more.",
                    "Un choix demande au moins deux propositions.",
                ),
                Said('List them in "options".', 'Listez-les dans "options".'),
            )
        ranks = say(spec.expected, "en").replace(",", " ").split() if spec.expected else []
        if not set(ranks) <= {str(rank + 1) for rank in range(len(spec.options))}:
            mend = Said(
                'Give the rank of the right option, from 1, or mark it "right: true".',
                'Donnez le rang de la bonne proposition, à partir de 1, ou marquez-la "right: '
                'true".',
            )
            raise (place / "expected").error(
                Said(
                    "This is not the rank of an option.", "Ce n’est pas le rang d’une proposition."
                ),
                mend,
            )
        self.spec, self.ranks = spec, ranks
        self._options = []
        for index, option in enumerate(spec.options):
            spot = place / "options" / index
            with spot / "right":
                truth = str(index + 1) in ranks or _TRUTHS.get(option.right.lower())
                right = context.scope.condition(option.right) if truth is None else truth
            text = context.writer.prose(option.text, context.scope, spot / "text")
            said = option.feedback
            feedback = context.writer.feedback(said, spot / "feedback") if said else None
            self._options.append(_Option(text, right, feedback))
        wordings = (say(option.text, "en") for option in spec.options)
        self.marks = tuple(sha256(words.encode()).hexdigest()[:4] for words in wordings)

    @property
    def measures(self) -> list[Measure]:
        rights = (option.right for option in self._options)
        return [m for right in rights if isinstance(right, Condition) for m in right.measures]

    @property
    def texts(self) -> list[Prose]:
        return [option.text for option in self._options]

    def _right(self, values: Values | OwnValues) -> set[int]:
        """Take residues for zero, unless that leaves a variant that was drawn with no answer."""
        right = self._holding(values, settled=True)
        return right if self._settled(right) else self._holding(values, settled=False)

    def _holding(self, values: Values | OwnValues, *, settled: bool) -> set[int]:
        rights = (option.right for option in self._options)
        return {
            index
            for index, right in enumerate(rights)
            if (right if isinstance(right, bool) else right.holds(values, settled=settled))
        }

    def _settled(self, right: set[int]) -> bool:
        return len(right) == 1 or (self.multiple and len(right) > 1)

    def flaw(self, values: Values) -> Flaw | None:
        right = self._holding(values, settled=False)
        if self._settled(right):
            return None
        if right:
            return Flaw(
                self.place,
                Said("Several options are right.", "Plusieurs propositions sont justes."),
                Said(
                    'Keep one, or add "multiple: true".',
                    'Gardez-en une, ou ajoutez "multiple: true".',
                ),
            )
        return Flaw(
            self.place,
            Said("No option is right.", "Aucune proposition n’est juste."),
            Said('Mark one "right: true".', 'Marquez-en une "right: true".'),
        )

    def _fields(self, sample: Sample, lang: Lang, right: set[int]) -> QuestionDict:
        order = sample.orders[self.slot]
        letters = [ascii_uppercase[rank] for rank, index in enumerate(order) if index in right]
        return {
            "kind": "choice",
            "options": [self._options[index].text.plain(sample, lang) for index in order],
            "expected": ", ".join(letters),
            "multiple": self.multiple,
        }

    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        right = self._right(sample.si)
        mistakes = [
            mistake_fields(ascii_uppercase[rank], feedback, 0)
            for rank, index in enumerate(sample.orders[self.slot])
            if index not in right and (feedback := self._options[index].feedback)
        ]
        return self._fields(sample, lang, right) | ({"mistakes": mistakes} if mistakes else {})

    def field(self, sample: Sample, lang: Lang) -> Field:
        texts = (self._options[index].text for index in sample.orders[self.slot])
        options = tuple(text.markdown(sample, lang) for text in texts)
        return Field(self.kind, options=options, multiple=self.multiple)

    def answer(self, sample: Sample, lang: Lang) -> str:
        right = self._right(sample.si)
        return " ; ".join(
            f"**{ascii_uppercase[rank]}.** {self._options[index].text.markdown(sample, lang)}"
            for rank, index in enumerate(sample.orders[self.slot])
            if index in right
        )

    def given_away_in(self, text: Prose, sample: Sample) -> Iterable[str]:
        return ()  # A text may well name an option without saying that it is the right one.

    def carried(
        self, sample: Sample, lang: Lang, own: OwnValues, formulas: Own
    ) -> QuestionDict | None:
        right = self._right(own)
        return self._fields(sample, lang, right) if self._settled(right) else None
