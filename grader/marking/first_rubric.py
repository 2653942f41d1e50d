"""The rubric that a question has until a teacher changes it."""

from collections.abc import Iterator

from grader.errors import GraderError
from grader.exercise import Exercise
from grader.language import Lang, Text
from grader.marking.rubric import Criterion

_ALWAYS = (
    (1.0, Text("Right.", "Juste.")),
    (0.5, Text("Partly right.", "En partie juste.")),
    (0.0, Text("Wrong.", "Faux.")),
)


def first_rubric(exercise: Exercise, question: str, lang: Lang) -> tuple[Criterion, ...]:
    """Return right, partly right and wrong, and then what the spec foresees."""
    lines = [(share, text.say(lang)) for share, text in _ALWAYS]
    lines += dict.fromkeys(_foreseen(exercise, question, exercise.language(lang)))
    return tuple(Criterion(number, *line) for number, line in enumerate(lines, 1))


def _foreseen(exercise: Exercise, question: str, lang: Lang) -> Iterator[tuple[float, str]]:
    try:
        asked = exercise.draw(None).question(question, lang)
    except GraderError:  # A question whose key fails can still be marked by hand.
        return
    for mistake in asked.get("mistakes", ()):
        yield float(mistake["score"]), mistake["feedback"][lang]
