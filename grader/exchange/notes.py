"""What a teacher is told of an import or an export."""

from dataclasses import dataclass, field
from typing import Literal

from grader.errors import GraderError
from grader.exercise.spec.said import Said
from grader.language import Lang, Text

Kind = Literal["fault", "guess", "loss", "check"]
Outcome = Literal["marked", "written", "text", "left_out"]

KINDS: dict[Kind, Text] = {
    "fault": Text("To mend", "À reprendre"),
    "guess": Text("Guessed", "Supposé"),
    "loss": Text("Lost", "Perdu"),
    "check": Text("Checked", "Vérifié"),
}
OUTCOMES: dict[Outcome, Text] = {
    "marked": Text("marked automatically", "corrigée automatiquement"),
    "written": Text("written, for you to mark", "rédigée, à corriger par vous"),
    "text": Text("statement", "énoncé"),
    "left_out": Text("left out", "non importée"),
}


class ExchangeError(GraderError):
    """What cannot be read or written: a whole file, a question, or one formula."""

    def __init__(self, en: str, fr: str) -> None:
        super().__init__(Said(en, fr))
        self.en, self.fr = en, fr

    def say(self, lang: Lang) -> str:
        return self.fr if lang == "fr" else self.en


@dataclass(frozen=True, slots=True)
class Note:
    kind: Kind
    en: str
    fr: str

    def say(self, lang: Lang) -> str:
        return self.fr if lang == "fr" else self.en

    def line(self, lang: Lang) -> str:
        """Return it after its kind, on one line that holds no control character."""
        colon = " :" if lang == "fr" else ":"
        return one_line(f"{KINDS[self.kind].say(lang)}{colon} {self.say(lang)}")


@dataclass(slots=True)
class Entry:
    """What became of one question. `name` and `type` are the original's, `id` is the spec's."""

    name: str
    type: str
    outcome: Outcome
    id: str = ""
    notes: list[Note] = field(default_factory=list)


def guess(en: str, fr: str) -> Note:
    return Note("guess", en, fr)


def loss(en: str, fr: str) -> Note:
    return Note("loss", en, fr)


def fault(en: str, fr: str) -> Note:
    return Note("fault", en, fr)


def one_line(text: str) -> str:
    return "".join(filter(str.isprintable, " ".join(text.split())))


CRASH = fault(
    "It could not be read, through a fault of ours.", "La lecture a échoué, par notre faute."
)
