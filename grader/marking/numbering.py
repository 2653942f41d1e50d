"""How questions are numbered on paper. A number, once printed, goes on naming the same question.

A `Printing` remembers what some sheets or a workbook showed. Whatever is edited afterwards, the
exercises and questions that remain keep those numbers, and new ones get numbers never used.
"""

import hashlib
import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from grader.exercise import Exercise
from grader.language import Lang, Text
from grader.marking.lineup import Lineup

_WORDING_DIGITS = 5
_NAME_DIGITS = 3
_VALUE = Text(" (value)", " (A.N.)")


@dataclass(frozen=True, slots=True)
class PrintedQuestion:
    """`id` is the question's id in the spec of the time, and `shown` the one in its label.

    An id is often a mere rank, so `sign` recognises the question in another version of the spec.
    It is a digest of the prompt, then one of the name of what is asked for, if that has a name.
    """

    id: str
    shown: str
    sign: str

    @property
    def wording(self) -> str:
        """The part of the sign that stands for the prompt."""
        return self.sign[:_WORDING_DIGITS]

    @property
    def asks(self) -> str:
        """The part of the sign that stands for what is asked for."""
        return self.sign[_WORDING_DIGITS:]


@dataclass(frozen=True, slots=True)
class PrintedExercise:
    """An exercise on paper. Its `number` is None when it stood alone, and so showed none."""

    key: str
    number: int | None
    questions: tuple[PrintedQuestion, ...]

    def label(self, question: PrintedQuestion) -> str:
        """Return what one of its questions was called."""
        return label_of(self.number, question.shown)


Printing = tuple[PrintedExercise, ...]


def label_of(number: int | None, question: str) -> str:
    """Return Q1.2 for a question of the first exercise, or Q2 for one of a lone exercise."""
    if number is not None:
        return f"Q{number}.{question}"
    return f"Q{question}" if question[0].isdigit() else question


def written_label(label: str, lang: Lang) -> str:
    """Return a label as a teacher writes it: Q1.5b1-num is printed Q1.5.b.1 (value).

    Files and programs keep the label itself. A header may have either.
    """
    number = label.removesuffix("-num")
    dotted = re.sub(r"(?<=\d)([a-z])(\d+)$", r".\1.\2", number)
    return dotted if number == label else dotted + _VALUE.say(lang)


@lru_cache(maxsize=256)
def questions_of(exercise: Exercise) -> tuple[PrintedQuestion, ...]:
    """Return an exercise's questions as a first printing would show them."""
    signs = {question.id: question.sign for question in _every_question(exercise)}
    return tuple(PrintedQuestion(part.id, part.number, signs[part.id]) for part in exercise.parts)


@lru_cache(maxsize=256)
def _every_question(exercise: Exercise) -> tuple[PrintedQuestion, ...]:
    """Those that are left out come too, and a sign does not depend on which they are."""
    sample, lang = exercise.compiled.drawer.nominal(), min(exercise.languages)
    found = []
    for question, step in exercise.compiled.steps.items():
        sign = _digest(" ".join(step.prompt.markdown(sample, lang).split()), _WORDING_DIGITS)
        if step.part.name:
            # A formula that comes to accept working is still the question that was printed.
            sign += _digest(f"{step.key.final.kind} {step.part.name}", _NAME_DIGITS)
        found.append(PrintedQuestion(question, question, sign))
    return tuple(found)


def _digest(text: str, digits: int) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:digits]


def first_printing(exercises: Mapping[str, Exercise]) -> Printing:
    """Number exercises, given by key, in their order and with no regard for earlier sheets."""
    return tuple(
        PrintedExercise(key, number if len(exercises) > 1 else None, questions_of(exercise))
        for number, (key, exercise) in enumerate(exercises.items(), 1)
    )


def follow(printed: Sequence[PrintedQuestion], exercise: Exercise) -> dict[PrintedQuestion, str]:
    """Return today's id of each printed question that is surely still in the exercise."""
    today, asked = _every_question(exercise), {part.id for part in exercise.parts}
    found: dict[PrintedQuestion, str] = {}

    def pair_by(trait: Callable[[PrintedQuestion], str]) -> None:
        old, new = defaultdict(list), defaultdict(list)
        for question in printed:
            if question not in found:
                old[trait(question)].append(question)
        for question in today:
            if question.id not in found.values():
                new[trait(question)].append(question)
        for value, questions in old.items():
            if value and len(questions) == len(new[value]) == 1:
                found[questions[0]] = new[value][0].id

    pair_by(lambda question: f"{question.id} {question.sign}")
    pair_by(lambda question: question.sign)
    pair_by(lambda question: question.wording)
    pair_by(lambda question: question.asks)
    # If nothing was added, removed or moved, the questions left over were only reworded.
    if len(printed) == len(asked) and all(old.id == new for old, new in found.items()):
        pair_by(lambda question: f"{question.id} {question.asks}")
    return {question: today for question, today in found.items() if today in asked}


def exercise_numbers(keys: Sequence[str], printings: Sequence[Printing]) -> dict[str, int | None]:
    """Return each exercise's number: the one last printed, or else the next that is unused."""
    owners: dict[int, str] = {}
    used = {0}
    for printing in reversed(printings):
        for printed in printing:
            used.add(printed.number or 1)
            if printed.key not in owners.values():
                owners.setdefault(printed.number or 1, printed.key)
    known = {key: number for number, key in owners.items()}
    new = [key for key in keys if key not in known]
    known |= {key: number for number, key in enumerate(new, max(used) + 1)}
    had_numbers = bool(printings) and any(printed.number for printed in printings[-1])
    if [known[key] for key in keys] == [1] and not had_numbers:
        return {keys[0]: None}
    return {key: known[key] for key in keys}


def shown_ids(key: str, exercise: Exercise, printings: Sequence[Printing]) -> dict[str, str]:
    """Return what each question's label shows, by its id. A newcomer between 1 and 2 is 1bis."""
    own = {part.id: part.number for part in exercise.parts}
    earlier = [printed for printing in printings for printed in printing if printed.key == key]
    if not earlier:
        return own
    lineup = Lineup(own)
    for printed in reversed(earlier):
        kept = follow(printed.questions, exercise)
        lineup.restore({today: question.shown for question, today in kept.items()})
        lineup.used.update(question.shown for question in printed.questions)
    return lineup.completed()


def next_printing(exercises: Mapping[str, Exercise], printings: Sequence[Printing]) -> Printing:
    """Return what sheets of these exercises, given by key, would show after those printings."""
    numbers = exercise_numbers(list(exercises), printings)
    printing = []
    for key, exercise in exercises.items():
        shown = shown_ids(key, exercise, printings)
        questions = tuple(replace(asked, shown=shown[asked.id]) for asked in questions_of(exercise))
        printing.append(PrintedExercise(key, numbers[key], questions))
    return tuple(printing)


def with_printing(printings: tuple[Printing, ...], printing: Printing) -> tuple[Printing, ...]:
    """Return the printings with this one as the last, and none of them twice."""
    return (*(other for other in printings if other != printing), printing)
