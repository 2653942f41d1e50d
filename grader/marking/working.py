"""A derivation as it is handed back: each typed line, with the judgement of its statements."""

from dataclasses import dataclass

from grader.checking import Step, Verdict
from grader.checking.verdict import StepStatus
from grader.language import Text

LINE_WORDS: dict[StepStatus, Text] = {
    "false": Text("false", "faux"),
    "undecided": Text("not decided", "non tranché"),
    "follows": Text("follows from an earlier error", "découle d’une erreur antérieure"),
    "true": Text("true", "vrai"),
    "definition": Text("definition", "définition"),
}
"""A line takes the first of these that one of its statements has."""


@dataclass(frozen=True, slots=True)
class MarkedLine:
    """A line that is not blank. One of words alone has no `steps`.

    `feedback` is on the first false statement of the derivation, if this line holds it.
    """

    number: int
    typed: str
    steps: tuple[Step, ...]
    feedback: str

    @property
    def status(self) -> StepStatus | None:
        found = {step.status for step in self.steps}
        return next((status for status in LINE_WORDS if status in found), None)

    @property
    def word(self) -> Text | None:
        return LINE_WORDS[self.status] if self.status else None


def first_false_step(verdict: Verdict) -> Step | None:
    return next((step for step in verdict.steps if step.status == "false"), None)


def marked_lines(text: str, verdict: Verdict) -> list[MarkedLine]:
    """Return the lines of the text that was judged, or those of its steps if it is not given."""
    typed = dict(enumerate(text.replace("\r\n", "\n").replace("\r", "\n").split("\n"), 1))
    numbers = {n for n, line in typed.items() if line.strip()} | {s.line for s in verdict.steps}
    first = first_false_step(verdict)
    return [
        MarkedLine(
            number,
            typed.get(number, "").strip(),
            tuple(step for step in verdict.steps if step.line == number),
            first.feedback if first and first.line == number else "",
        )
        for number in sorted(numbers)
    ]
