"""A question before a step that students would feel, and a summary after it.

A use case makes its change, lists the consequences, and calls `Consent.require` before it commits.
If the teacher has not agreed to those very consequences, that raises and the change is rolled back.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from grader.course.errors import CourseError, Refused
from grader.course.stale import fingerprint
from grader.language import Lang, Text

NO = "no"
MAX_LISTED = 8


@dataclass(frozen=True, slots=True)
class Consequence:
    """One thing that a step does, in the present tense: it is read both before and after.

    `count` may move while the teacher reads, as students work, and is not asked about again.
    A consequence that harms nobody has `asks` off, and needs no question of its own.
    """

    text: Text
    facts: Mapping[str, object] = field(default_factory=dict)
    count: int = 0
    asks: bool = True

    def say(self, lang: Lang) -> str:
        """Return the sentence in `lang`."""
        return self.text.say(lang, count=self.count, **self.facts)


class Unconfirmed(CourseError):
    """The step awaits the teacher's word. Sending it again with the answer `yes` carries it out."""

    text = Text("This needs your confirmation.", "Cette action demande votre confirmation.")
    code = "unconfirmed"

    def __init__(self, consequences: Sequence[Consequence], yes: str) -> None:
        super().__init__()
        self.consequences = consequences
        self.yes = yes


class Declined(Refused):
    """The teacher said no."""

    text = Text(
        "You went back, so that was not done.", "Vous avez renoncé : cela n’a pas été fait."
    )
    code = "declined"


@dataclass(slots=True)
class Consent:
    """The teacher's `answer`, and the consequences of what was then `done`.

    The answer is empty until the question is put. None is for a sender who cannot be asked, such
    as a script: the step is carried out at once.
    """

    answer: str | None = None
    done: list[Consequence] = field(default_factory=list)

    def require(self, consequences: Sequence[Consequence]) -> None:
        """Raise unless the step may go ahead."""
        if self.answer == NO:
            raise Declined
        asked = [(one.text.en, dict(one.facts)) for one in consequences if one.asks]
        if asked and self.answer not in (None, yes := fingerprint(asked)):
            raise Unconfirmed(consequences, yes)
        self.done += consequences


def listed(names: Iterable[str]) -> str:
    """Join names for a sentence, and count those that would make it too long."""
    every = list(names)
    more = len(every) - MAX_LISTED
    return ", ".join(every[:MAX_LISTED]) + (f"… (+{more})" if more > 0 else "")
