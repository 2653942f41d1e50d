"""Answers made of several formulas or numbers: sets, formulas in pieces, and intervals."""

import re
from abc import abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Self

from grader.checking import Meaning
from grader.exercise.algebra import formulas as reading
from grader.exercise.algebra.measures import Measure, Own, OwnValues, Values
from grader.exercise.algebra.sample import Sample
from grader.exercise.algebra.scope import NamedResult, Scope
from grader.exercise.display.page import Field
from grader.exercise.display.prose import Prose
from grader.exercise.keys.base import Flaw, Key, KeyRequest, QuestionDict, mistake_fields
from grader.exercise.spec.problems import Fault
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import Wording
from grader.language import Lang

PartSpec = tuple[type[Key], str]
_SEMICOLON = re.compile(r";(?![^()]*\))")


@dataclass(frozen=True, slots=True)
class _Written:
    """One answer: `template` has a `{}` for the reference of each part."""

    template: str
    parts: list[Key]


def listed(text: str) -> list[str]:
    return [part.strip() for part in _SEMICOLON.split(text)]


class CompositeKey(Key):
    """Errors are carried into each part, and out of those that the spec gives `names`."""

    SIGN: ClassVar[str] = "="

    @classmethod
    def build(cls, request: KeyRequest) -> Self:
        return cls(request)

    def __init__(self, request: KeyRequest) -> None:
        super().__init__(request.place)
        spec, place, writer = request.spec, request.place, request.context.writer
        self.spec, self._asked = spec, self.name_in(spec)
        with place / "expected":
            self._expected = self._written(request, request.expected_text())
        with place / "names":
            self._check_names(request.context.scope)
        with place / "also":
            self._also = [self._written(request, text) for text in spec.also]
        self._mistakes = []
        for index, mistake in enumerate(spec.mistakes):
            with place / "mistakes" / index as spot:
                feedback = writer.feedback(mistake.feedback, spot / "feedback")
                written = self._written(request, mistake.answer)
                self._mistakes.append((written, feedback, mistake.score))

    @abstractmethod
    def _split(self, text: str) -> tuple[str, list[PartSpec]]:
        """Return a template with a `{}` for each part, and the class and text of each."""

    @property
    def _values(self) -> list[Key]:
        """The members, or the formulas of the pieces: the parts that are not conditions."""
        return [part for part in self._expected.parts if part.definition]

    def _check_names(self, scope: Scope) -> None:
        names, count = self.spec.names, len(self._values)
        if names and not len(set(names)) == len(names) == count:
            raise Fault(
                Said(
                    f"{count} different names are needed here.",
                    f"Il faut ici {count} noms différents.",
                ),
                Said(
                    'Name each member or piece, in the order of "expected".',
                    'Nommez chaque élément ou chaque morceau, dans l’ordre de "expected".',
                ),
            )
        for name in names:
            reading.check_name(name)
            if name in scope.declared and scope.declared[name].role != "variable":
                raise Fault(
                    Said(f'"{name}" is already a datum.', f'"{name}" est déjà une donnée.'),
                    Said("Choose another name.", "Choisissez un autre nom."),
                )

    def part_results(self) -> dict[str, NamedResult]:
        """Students are not told which is which, so their answers cannot use these names."""
        pairs = zip(self.spec.names, self._values, strict=False)
        return {name: replace(part.result(), offered=False) for name, part in pairs}

    @property
    def is_numeric(self) -> bool:
        return self._expected.parts[0].is_numeric

    @property
    def replaces(self) -> frozenset[str]:
        return frozenset(result.key for result in self.part_results().values())

    def consequences(self, meaning: Meaning) -> list[Own]:
        found: list[Own] = []
        # The checker drops a member that repeats another, and then the ranks do not match.
        for way in (one for one in meaning.parts if one and len(one.parts) == len(self._values)):
            own = {
                key: tree
                for part, theirs in zip(self._values, way.parts, strict=True)
                for result in (part.consequences(theirs) if theirs else ())
                for key, tree in result.items()
            }
            found += [own] if own and own not in found else []
        return found

    def _written(self, request: KeyRequest, text: str) -> _Written:
        template, specs = self._split(reading.split_name(text)[1] if self._asked else text)
        parts = []
        for key_class, part in specs:
            fields = {"expected": Wording(plain=part), "name": self._asked or None}
            spec = self.spec.model_copy(update={**fields, "also": [], "mistakes": []})
            parts.append(key_class.build(replace(request, spec=spec)))
        return _Written(template, parts)

    def _text(self, template: str, questions: Sequence[QuestionDict]) -> str:
        return template.format(*(question["expected"] for question in questions))

    def _joined(self, questions: Sequence[QuestionDict]) -> QuestionDict:
        """Return the fields that these parts share. A later one's symbols come last."""
        fields: QuestionDict = {}
        for question in questions:
            gathered: QuestionDict = {}
            if "symbols" in question:
                gathered["symbols"] = fields.get("symbols", {}) | question["symbols"]
            if "assume" in question:
                gathered["assume"] = [*dict.fromkeys(fields.get("assume", []) + question["assume"])]
            fields |= question | gathered
        return fields | {"kind": self.kind}

    def question(self, sample: Sample, lang: Lang) -> QuestionDict:
        answers = [self._expected, *self._also, *(written for written, _, _ in self._mistakes)]
        questions = [[part.question(sample, lang) for part in one.parts] for one in answers]
        expected, *others = (
            self._text(one.template, own) for one, own in zip(answers, questions, strict=True)
        )
        also, wrong = others[: len(self._also)], others[len(self._also) :]
        mistakes = [
            mistake_fields(text, said, score)
            for text, (_, said, score) in zip(wrong, self._mistakes, strict=True)
        ]
        fields = self._joined([question for own in questions for question in own])
        optional = {key: value for key, value in (("also", also), ("mistakes", mistakes)) if value}
        return fields | {"expected": expected} | optional

    def carried(
        self, sample: Sample, lang: Lang, own: OwnValues, formulas: Own
    ) -> QuestionDict | None:
        parts = self._expected.parts
        changed = [part.carried(sample, lang, own, formulas) for part in parts]
        if not any(changed):
            return None
        questions = [
            new or part.question(sample, lang) for new, part in zip(changed, parts, strict=True)
        ]
        fields = self._joined([*questions, *filter(None, changed)])
        return fields | {"expected": self._text(self._expected.template, questions)}

    @property
    def measures(self) -> list[Measure]:
        answers = [self._expected, *self._also, *(written for written, _, _ in self._mistakes)]
        return [measure for one in answers for part in one.parts for measure in part.measures]

    @property
    def names_used(self) -> set[str]:
        return {name for part in self._expected.parts for name in part.names_used}

    @property
    def roots(self) -> list[str]:
        return [root for part in self._expected.parts for root in part.roots]

    def flaw(self, values: Values) -> Flaw | None:
        return next(filter(None, (part.flaw(values) for part in self._expected.parts)), None)

    def hidden_pole(self, values: Values) -> Flaw | None:
        return next(filter(None, (part.hidden_pole(values) for part in self._expected.parts)), None)

    def field(self, sample: Sample, lang: Lang) -> Field:
        fields = [part.field(sample, lang) for part in self._expected.parts]
        symbols = tuple(dict.fromkeys(symbol for field in fields for symbol in field.symbols))
        name = max((field.name_latex for field in fields), key=len)  # with its arrow, if any
        return Field(self.kind, name_latex=name, symbols=symbols)

    def _latex(self, sample: Sample, lang: Lang) -> str:
        return self.checker(sample, lang).reference_latex(lang)

    def _named(self, latex: str, sample: Sample, lang: Lang) -> str:
        name = self.field(sample, lang).name_latex
        return f"${f'{name} {self.SIGN} ' if name else ''}{latex}$"

    def answer(self, sample: Sample, lang: Lang) -> str:
        return self._named(self._latex(sample, lang), sample, lang)

    def given_away_in(self, text: Prose, sample: Sample) -> Iterable[str]:
        """A text may well hold one part, such as a zero or a bound."""
        found = [list(part.given_away_in(text, sample)) for part in self._expected.parts]
        return [quoted for each in found for quoted in each] if all(found) else []
