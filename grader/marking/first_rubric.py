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
_LAW = Text("Missing or misused: {law}.", "Loi absente ou mal employée : {law}.")
_ALGEBRA = Text(
    "The laws are right, but the working has a slip.",
    "Les lois sont justes, mais le calcul comporte une erreur.",
)

Line = tuple[float, str, bool]


def first_rubric(exercise: Exercise, question: str, lang: Lang) -> tuple[Criterion, ...]:
    """Return right, partly right and wrong, and then what the spec foresees."""
    lines = [(share, text.say(lang), False) for share, text in _ALWAYS]
    lines += dict.fromkeys(_foreseen(exercise, question, lang))
    return tuple(Criterion(number, *line) for number, line in enumerate(lines, 1))


def _foreseen(exercise: Exercise, question: str, lang: Lang) -> Iterator[Line]:
    """A mistake has its own score. A derivation's laws and its algebra weigh the same."""
    written_in = exercise.language(lang)
    try:
        asked = exercise.draw(None).question(question, written_in)
    except GraderError:  # A question whose key fails can still be marked by hand.
        return
    if laws := asked.get("laws"):
        names = dict.fromkeys(
            law if isinstance(law, str) else exercise.law_name(question, law["label"], lang)
            for law in laws
        )
        share = 1 / (len(names) + 1)
        yield from ((share, _LAW.say(lang, law=name), True) for name in names)
        yield share, _ALGEBRA.say(lang), True
    for mistake in asked.get("final", asked).get("mistakes", ()):
        yield float(mistake["score"]), mistake["feedback"][written_in], False
