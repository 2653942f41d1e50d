"""Why a question has its mark, in the words that every page, PDF and export shows."""

from dataclasses import dataclass
from typing import Literal

from grader.language import Lang, Text, short_number
from grader.marking.numbering import written_label
from grader.marking.rounding import half_up
from grader.marking.rubric import Criterion, starts_full

Rule = Literal[
    "only",
    "last",
    "first",
    "first_read",
    "best",
    "helps",
    "late_no_better",
    "unread_no_better",
    "meanwhile",
    "file",
    "teacher",
]
# For this student alone, for a group that the answer was in, or for one that it joined later.
Source = Literal["", "own", "group", "like"]

_COUNTS = Text(
    "Answer {number} of {count} counts: {why}.", "La réponse {number} sur {count} compte : {why}."
)
_RULES: dict[Rule, Text] = {
    "only": Text("no other can", "aucune autre ne le peut"),
    "last": Text("it is the last", "c’est la dernière"),
    "first": Text("it is the first", "c’est la première"),
    "first_read": Text("it is the first that could be read", "c’est la première qui a pu être lue"),
    "best": Text("it is the best", "c’est la meilleure"),
    "helps": Text("it earns the most", "c’est elle qui rapporte le plus"),
    "late_no_better": Text(
        "a late answer never lowers a mark", "une réponse en retard ne baisse jamais une note"
    ),
    "unread_no_better": Text(
        "an answer that could not be read never lowers a mark",
        "une réponse qui n’a pas pu être lue ne baisse jamais une note",
    ),
    "meanwhile": Text(
        "it stands in until the other is marked", "elle est retenue en attendant l’autre"
    ),
    "file": Text(
        "it comes from the teacher’s file, which replaces earlier answers",
        "elle vient du fichier de l’enseignant, qui remplace les réponses antérieures",
    ),
    "teacher": Text("the teacher chose it", "l’enseignant l’a retenue"),
}
_DROPPED = Text(
    "Not counted: this question was dropped.", "Ne compte pas : cette question a été neutralisée."
)
_NO_ANSWER = Text(
    "The teacher gave these points without a typed answer.",
    "L’enseignant a attribué ces points sans réponse saisie.",
)
_NO_BETTER = Text(
    "What was handed in since earns no more.",
    "Ce qui a été rendu depuis ne rapporte pas davantage.",
)
_SCORED: dict[Source, Text] = {
    "own": Text("The teacher gave these points.", "L’enseignant a attribué ces points."),
    "group": Text(
        "The teacher gave these points to all who answered alike.",
        "L’enseignant a attribué ces points à toutes les réponses semblables.",
    ),
    "like": Text(
        "The teacher had given these points to an equal answer.",
        "L’enseignant avait attribué ces points à une réponse équivalente.",
    ),
}
_BY_RUBRIC = Text(
    "The teacher gave these points by the rubric{sum}.",
    "L’enseignant a attribué ces points selon le barème{sum}.",
)
_READ = Text("The teacher read it as “{text}”.", "L’enseignant l’a lue comme « {text} ».")
_READ_ALIKE = Text(
    "The teacher had read an equal answer as “{text}”.",
    "L’enseignant avait lu une réponse équivalente comme « {text} ».",
)
_CARRIED = Text(
    "An error is carried forward from question {ids}.",
    "Une erreur est reportée de la question {ids}.",
)
_CARRIED_SEVERAL = Text(
    "Errors are carried forward from questions {ids}.",
    "Des erreurs sont reportées des questions {ids}.",
)
_ROUNDED = Text(
    "It is worked out rightly from the rounded answer to question {ids}.",
    "Le calcul est juste à partir de la réponse arrondie à la question {ids}.",
)
_ROUNDED_SEVERAL = Text(
    "It is worked out rightly from the rounded answers to questions {ids}.",
    "Le calcul est juste à partir des réponses arrondies aux questions {ids}.",
)
_PENALTY = Text(
    "Handed in late: {share}% is taken off.", "Réponse rendue en retard : {share} % en moins."
)
_LATE = Text("Handed in late, with no penalty.", "Réponse rendue en retard, sans pénalité.")
_AWAITS = Text(
    "Provisional: the answer awaits the teacher.", "Provisoire : la réponse attend l’enseignant."
)
_ONE_AWAITS = Text(
    "Provisional: answer {number} of {count} awaits the teacher.",
    "Provisoire : la réponse {number} sur {count} attend l’enseignant.",
)
_FLOOR = Text(
    "This mark was kept through a regrade: the answers now earn {earned}.",
    "Cette note a été maintenue lors d’une nouvelle correction : les réponses valent à présent "
    "{earned}.",
)


def floor_reason(earned: float, lang: Lang) -> str:
    """Say why a mark is above what the answers have `earned`."""
    return _FLOOR.say(lang, earned=short_number(earned, lang))


def _listed(numbers: tuple[str, ...], lang: Lang) -> str:
    return ", ".join(written_label(number, lang) for number in numbers)


def _sum_of(criteria: tuple[Criterion, ...], lang: Lang) -> str:
    """Write ": 50% + 25%", in the order of the comments. One share by itself needs no sum."""
    space = " " if lang == "fr" else ""
    terms = [f"100{space}%"] if starts_full(criteria) else []
    for one in criteria:
        share = short_number(half_up(100 * one.share, 1), lang)
        terms.append(f"{'−' if one.deducts else '+'} {share}{space}%")
    return f"{space}: {' '.join(terms).removeprefix('+ ')}" if len(terms) > 1 else ""


@dataclass(frozen=True, slots=True)
class Reason:
    """Of `count` answers that are not blank, which is `counted` and which is `awaiting`.

    They are numbered from 1, and 0 is none. The other fields are about the one that counts:
    whose decision `scored` it or gave its `reading`, by which `criteria`, and the share that
    lateness took off.
    """

    count: int = 0
    counted: int = 0
    awaiting: int = 0
    rule: Rule = "only"
    source: Source = ""
    scored: bool = False
    reading: str = ""
    carried: tuple[str, ...] = ()
    late: bool = False
    penalty: float = 0.0
    dropped: bool = False
    rounded: tuple[str, ...] = ()
    criteria: tuple[Criterion, ...] = ()

    def say(self, lang: Lang) -> str:
        """Return the reason. It is empty when one answer has the checker's score and no more."""
        if self.dropped:
            return _DROPPED.say(lang)
        said = []
        if self.counted and self.count > 1:
            why = _RULES[self.rule]
            said.append(_COUNTS.say(lang, number=self.counted, count=self.count, why=why))
        if self.reading:
            reading = _READ_ALIKE if self.source == "like" else _READ
            said.append(reading.say(lang, text=self.reading))
        if self.criteria:
            said.append(_BY_RUBRIC.say(lang, sum=_sum_of(self.criteria, lang)))
        elif self.scored:
            said.append((_SCORED[self.source] if self.counted else _NO_ANSWER).say(lang))
        elif self.carried:
            carried = _CARRIED_SEVERAL if len(self.carried) > 1 else _CARRIED
            said.append(carried.say(lang, ids=_listed(self.carried, lang)))
        if self.rounded and not self.scored:
            rounded = _ROUNDED_SEVERAL if len(self.rounded) > 1 else _ROUNDED
            said.append(rounded.say(lang, ids=_listed(self.rounded, lang)))
        if self.scored and self.count and not (self.counted or self.awaiting):
            said.append(_NO_BETTER.say(lang))
        if self.late:
            share = short_number(100 * self.penalty, lang)
            said.append(_PENALTY.say(lang, share=share) if self.penalty else _LATE.say(lang))
        if self.awaiting:
            awaits = _ONE_AWAITS if self.count > 1 else _AWAITS
            said.append(awaits.say(lang, number=self.awaiting, count=self.count))
        return " ".join(said)
