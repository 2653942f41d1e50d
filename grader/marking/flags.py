"""What deserves the teacher's eye. A flag never changes a mark, and no student sees it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from grader.checking import registry
from grader.language import Text
from grader.marking.handout import variant_of
from grader.marking.judging import RIGHT_VALUE
from grader.marking.lookalikes import fits, lookalikes, references
from grader.marking.results import MarkedClass, MarkedCopy
from grader.marking.students import Student

_FEWEST_COPIES = 3
_MOST_OF_THE_CLASS = 0.6

_OTHER = Text(
    "{name}'s numbers for {questions} fit {other}'s variant and not their own, more closely than "
    "chance explains. The sheets may have been swapped. No penalty is applied.",
    "Les valeurs de {name} pour {questions} correspondent à la variante de {other} et non à la "
    "sienne, mieux que le hasard ne l’explique. Les sujets ont pu être échangés. Aucune pénalité "
    "n’est appliquée.",
)
_NOMINAL = Text(
    "{name}'s numbers fit the nominal data, and not their own variant.",
    "Les valeurs de {name} correspondent aux données nominales, et non à sa variante.",
)
_CLASS = Text(
    "{misfits} of {copies} copies have hardly a right number: the wrong variants may have been "
    "used. {advice}",
    "{misfits} copies sur {copies} n’ont presque aucune valeur juste : ce ne sont peut-être pas "
    "les bonnes variantes. {advice}",
)
_USED_NOMINAL = Text(
    "They were marked on the nominal data; if each student had their own sheet, give its record "
    "or a variant column.",
    "Elles ont été corrigées sur les données nominales ; si chacun avait son sujet, donnez le "
    "relevé des variantes ou une colonne de variantes.",
)
_FIT_NOMINAL = Text(
    "Their numbers fit the nominal data.", "Leurs valeurs correspondent aux données nominales."
)
_USED_VARIANTS = Text(
    "Check that the codes and the record are those of this assignment.",
    "Vérifiez que les codes et le relevé des variantes sont ceux de ce devoir.",
)
_BELOW = Text(
    "{name}, {question}: your score stays, though the checker finds this answer right.",
    "{name}, {question} : votre note est conservée, bien que le correcteur juge la réponse juste.",
)
_LAPSED = Text(
    "{name}, {question}: your decision on “{old}” does not apply to the answer that now counts.",
    "{name}, {question} : votre décision sur « {old} » ne vaut pas pour la réponse qui compte "
    "désormais.",
)


@dataclass(frozen=True, slots=True)
class Flag:
    """A remark on one student, or on the class if there is none."""

    kind: Literal["other_variant", "wrong_variants", "decision_below_checker", "decision_lapsed"]
    message: str
    student: Student | None = None
    other: Student | None = None


def flags(marks: MarkedClass) -> list[Flag]:
    """Return every flag. When the whole class misfits, nobody is singled out."""
    found = list(_wrong_variants(marks))
    if all(flag.student for flag in found):
        found += _other_variants(marks)
    return [*found, *_decisions(marks)]


def _wrong_variants(marks: MarkedClass) -> Iterator[Flag]:
    copies = [copy for copy in marks.copies if sum(_tally(copy))]
    misfits = [copy for copy in copies if _misfits(copy)]
    nominal = [copy for copy in misfits if copy.sheet and _fits_nominal(marks, copy)]
    if len(misfits) >= max(_FEWEST_COPIES, _MOST_OF_THE_CLASS * len(copies)):
        advice = _USED_VARIANTS if any(copy.sheet for copy in misfits) else _USED_NOMINAL
        advice = _FIT_NOMINAL if 2 * len(nominal) >= len(misfits) else advice
        message = _CLASS.say(marks.lang, misfits=len(misfits), copies=len(copies), advice=advice)
        yield Flag("wrong_variants", message)
    else:
        for copy in nominal:
            message = _NOMINAL.say(marks.lang, name=copy.student.name)
            yield Flag("wrong_variants", message, copy.student)


def _tally(copy: MarkedCopy) -> tuple[int, int]:
    """Count a copy's right numbers, and its wrong ones of the right dimension."""
    numbers = [marked for marked in copy.answers if registry.kind(marked.slot.kind).is_numeric]
    right = sum(marked.checked.code in RIGHT_VALUE for marked in numbers)
    return right, sum(marked.value is not None for marked in numbers)


def _misfits(copy: MarkedCopy) -> bool:
    """A few numbers may be right on any variant, since not all depend on the data drawn."""
    right, wrong = _tally(copy)
    return wrong > 2 * right


def _fits_nominal(marks: MarkedClass, copy: MarkedCopy) -> bool:
    wrong = [marked for marked in copy.answers if marked.value is not None]
    fitting = 0
    for marked in wrong:
        nominal = variant_of(marks.assignment.item(marked.slot.item), None)
        fitting += fits(marked, *references(nominal, [marked.slot.question]))
    return fitting >= max(2, len(wrong) / 2)


def _other_variants(marks: MarkedClass) -> Iterator[Flag]:
    for found in lookalikes(marks.assignment, marks.copies):
        student, other = found.copy.student, found.other.student
        questions = ", ".join(marked.slot.written(marks.lang) for marked in found.answers)
        message = _OTHER.say(marks.lang, name=student.name, other=other.name, questions=questions)
        yield Flag("other_variant", message, student, other)


def _decisions(marks: MarkedClass) -> Iterator[Flag]:
    keeps_best = marks.assignment.policy.resubmissions == "best"
    for copy in marks.copies:
        for marked in copy.answers:
            if marked.slot.dropped or not (marked.decision or marked.spare):
                continue
            facts = {"name": copy.student.name, "question": marked.slot.written(marks.lang)}
            if marked.checked.score >= 1 > marked.verdict.score:
                yield Flag("decision_below_checker", _BELOW.say(marks.lang, **facts), copy.student)
            if marked.spare and marked.spare.answer and not keeps_best:
                message = _LAPSED.say(marks.lang, old=marked.spare.answer.text, **facts)
                yield Flag("decision_lapsed", message, copy.student)
