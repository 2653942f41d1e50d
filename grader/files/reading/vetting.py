"""A look at the answers before they are marked, for zeros that would be the file's fault.

Such an answer is flagged as damaged, which sends it to the teacher wherever it is then marked.
"""

import logging
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from grader.checking import Verdict, registry
from grader.checking.verdict import RIGHT_VALUE
from grader.exercise import Variant
from grader.files.reading.errors import Notice
from grader.files.reading.flattening import has_level_power, originals
from grader.files.reading.header_units import is_bare_number
from grader.files.reading.matching import BY_TEACHER, MatchedColumn
from grader.files.reading.platforms import is_response
from grader.language import Lang, Text
from grader.marking.assignment import Assignment, Slot
from grader.marking.facts import Answer, Copy, Damage
from grader.marking.handout import variant_of

MISFIT = Text("nearly nothing in it fits its question", "presque rien n’y convient à sa question")

_QUESTIONED = Text(
    'Nearly nothing in column {letter}, "{header}", looks like an answer to {label}. Say what the '
    "column holds, even if that is {label}. Until then it gives nobody a zero: its wrong answers "
    "go to the review.",
    "Presque rien dans la colonne {letter}, « {header} », ne ressemble à une réponse à {label}. "
    "Indiquez ce qu’elle contient, même si c’est bien {label}. D’ici là elle ne donne de zéro à "
    "personne : ses réponses fausses sont à revoir.",
)
_CONFIRMED = Text(
    'Nearly nothing in column {letter}, "{header}", looks like an answer to {label}. It is marked '
    "as you chose.",
    "Presque rien dans la colonne {letter}, « {header} », ne ressemble à une réponse à {label}. "
    "Elle est corrigée selon votre choix.",
)
_FLATTENED = Text(
    "Answers that Moodle's export may have spoiled: {count} (from row {row}). It levels exponents "
    "and turns bold into capitals, so they go to the review: read them in Moodle. Short-answer "
    "questions avoid this.",
    "Réponses que l’export de Moodle a pu altérer : {count} (dès la ligne {row}). Il aplatit les "
    "exposants et met le gras en majuscules : elles sont à revoir, lisez-les dans Moodle. Les "
    "questions à réponse courte évitent cela.",
)
_SAMPLE = 30
_FEWEST_IN_A_COLUMN, _FEWEST_IN_A_FILE = 4, 6
_NEARLY_NOTHING = 0.1
_FIRST_NUMBER = re.compile(r"^-?\d[\d.,]*(?= [^\W\dx_])")  # Just before a unit.

_log = logging.getLogger(__name__)


class Vetting:
    """Flags the doubtful answers of the copies that are ready to mark."""

    def __init__(self, assignment: Assignment, copies: Sequence[Copy]) -> None:
        self.assignment = assignment
        self.copies = list(copies)
        self._variants: dict[tuple[str, int | None], Variant] = {}
        self._verdicts: dict[tuple[str, int | None, str], Verdict | None] = {}

    def flag_flattened(self, columns: Sequence[MatchedColumn], lang: Lang) -> list[Notice]:
        """Flag what is wrong as Moodle exported it, and may have been right as it was typed."""
        keys = {c.role for c in columns if is_response(c.header.partition(" (")[0])}
        rows = []
        for slot in self._slots():
            if slot.key in keys and registry.kind(slot.kind).widget != "options":
                for place, answer in list(self._answers(slot)):
                    if self._may_be_flattened(place, slot, answer):
                        self._flag(place, slot, answer, "flattened")
                        rows.append(answer.row or 0)
        if not rows:
            return []
        return [Notice(_FLATTENED.say(lang, count=len(rows), row=min(rows)), serious=True)]

    def question_misfits(
        self, columns: Sequence[MatchedColumn], lang: Lang
    ) -> tuple[list[MatchedColumn], list[Notice]]:
        """Point out the columns in which nearly nothing fits.

        Their wrong answers are flagged, unless it is the teacher who said what they hold.
        """
        columns, notices = list(columns), []
        for slot in self._misfits():
            at = next(i for i, c in enumerate(columns) if c.role in (slot.key, "answer"))
            column = columns[at]
            confirmed = column.how == BY_TEACHER
            columns[at] = replace(column, misfit=True, how=column.how if confirmed else MISFIT)
            facts = {"letter": column.letter, "header": column.header[:60], "label": slot.label}
            text = _CONFIRMED if confirmed else _QUESTIONED
            notices.append(Notice(text.say(lang, **facts), serious=True))
            for place, answer in [] if confirmed else list(self._answers(slot)):
                verdict = self._verdict(place, slot, answer.text, answer.lang)
                if verdict and verdict.is_wrong:
                    self._flag(place, slot, answer, "misfit")
        return columns, notices

    def _slots(self) -> list[Slot]:
        return [
            slot
            for slot in self.assignment.slots
            if not slot.dropped and not registry.kind(slot.kind).marked_by_teacher
        ]

    def _answers(self, slot: Slot) -> Iterator[tuple[int, Answer]]:
        """Yield the answers that would be judged, each with the place of its copy."""
        for place, copy in enumerate(self.copies):
            for answer in () if copy.held else copy.answers.get(slot.key, ()):
                if answer.text and not answer.damage:
                    yield place, answer

    def _flag(self, place: int, slot: Slot, answer: Answer, damage: Damage) -> None:
        copy = self.copies[place]
        tries = [replace(a, damage=damage) if a is answer else a for a in copy.answers[slot.key]]
        self.copies[place] = replace(copy, answers={**copy.answers, slot.key: tries})

    def _variant(self, place: int | None, slot: Slot) -> Variant:
        """Return the variant of the copy at this place, or with None the nominal one."""
        sheet = None if place is None else self.copies[place].sheet
        key = slot.item, place if sheet else None
        if key not in self._variants:
            self._variants[key] = variant_of(self.assignment.item(slot.item), sheet)
        return self._variants[key]

    def _verdict(self, place: int | None, slot: Slot, text: str, lang: Lang) -> Verdict | None:
        key = slot.key, place if place is not None and self.copies[place].sheet else None, text
        if key not in self._verdicts:
            try:
                checker = self._variant(place, slot).checker(slot.question, lang)
                self._verdicts[key] = checker.check(text, lang)
            except Exception as error:  # Marking meets the same fault, and tells the teacher.
                _log.debug("%s could not be vetted: %r", slot.key, error)
                self._verdicts[key] = None
        return self._verdicts[key]

    def _may_be_flattened(self, place: int, slot: Slot, answer: Answer) -> bool:
        typed, lang = answer.text, answer.lang
        # A level power of ten is flagged even if wrong, since it may follow from an earlier error.
        is_level = has_level_power(typed)
        others = [text for text in originals(typed) if self._makes_sense(slot, text, lang)]
        verdict = self._verdict(place, slot, typed, lang) if is_level or others else None
        if verdict is None or not verdict.is_wrong:
            return is_level and verdict is not None and verdict.code == "ambiguous"
        verdicts = (self._verdict(place, slot, text, lang) for text in others)
        return is_level or any(other and other.code in RIGHT_VALUE for other in verdicts)

    def _makes_sense(self, slot: Slot, text: str, lang: Lang) -> bool:
        """Whether it is readable, and of the right dimension.

        That depends neither on the variant nor on the value, so one check serves a whole class.
        """
        if registry.kind(slot.kind).is_numeric:
            text = _FIRST_NUMBER.sub("1", text, count=1)
        verdict = self._verdict(None, slot, text, lang)
        return verdict is not None and not _is_nonsense(verdict)

    def _misfits(self) -> list[Slot]:
        """Return the questions whose answers nearly all misfit, going by the first few."""
        samples = {slot: list(islice(self._answers(slot), _SAMPLE)) for slot in self._slots()}
        poor = [slot for slot, sample in samples.items() if sample and self._is_poor(slot, sample)]
        everything = [pair for sample in samples.values() for pair in sample]
        whole_file = (
            len(everything) == sum(len(samples[slot]) for slot in poor) >= _FEWEST_IN_A_FILE
            and len(_students(everything)) > 1
        )
        return [s for s in poor if whole_file or len(_students(samples[s])) >= _FEWEST_IN_A_COLUMN]

    def _is_poor(self, slot: Slot, sample: Sequence[tuple[int, Answer]]) -> bool:
        too_many = int(_NEARLY_NOTHING * len(sample)) + 1
        fitting = (pair for pair in sample if self._fits(slot, *pair))
        return len(list(islice(fitting, too_many))) < too_many

    def _fits(self, slot: Slot, place: int, answer: Answer) -> bool:
        """Whether it is the sort of thing that the question asks for, right or wrong."""
        verdict = self._verdict(place, slot, answer.text, answer.lang)
        if verdict is None or verdict.code in (*RIGHT_VALUE, "known_mistake"):
            return True
        if _is_nonsense(verdict):
            return False
        if is_bare_number(answer.text) and registry.kind(slot.kind).widget != "options":
            expected = self._variant(place, slot).question(slot.question).get("expected")
            return is_bare_number(str(expected))
        return True


def _is_nonsense(verdict: Verdict) -> bool:
    return verdict.status == "invalid" or verdict.code == "wrong_dimension"


def _students(answers: Collection[tuple[int, Answer]]) -> set[int]:
    return {place for place, _ in answers}
