"""What was found of one submission, in the form in which it is stored."""

import math
from dataclasses import dataclass
from typing import Any, Literal, Self

from grader.checking.verdict import Verdict
from grader.language import Lang, Text
from grader.marking.results import MarkedAnswer

# Only "counted" costs an attempt. "spared" is readable and free: it was uploaded, or could not
# be judged when it came. "refused" came with no attempt left, and is never judged aloud.
Outcome = Literal["counted", "repeat", "spared", "unreadable", "fault", "refused"]

OUR_FAULT = Text(
    "This answer is saved, but we could not mark it: the fault is ours. It costs no attempt, "
    "and your teacher will look at it.",
    "Cette réponse est enregistrée, mais nous n’avons pas pu la corriger : l’erreur vient de "
    "nous. Elle ne coûte aucun essai, et votre enseignant la regardera.",
)


@dataclass(frozen=True, slots=True)
class Judgement:
    """A verdict, the questions whose errors it carries, and its group for the teacher's review."""

    verdict: Verdict
    carried: tuple[str, ...] = ()
    group: str = ""
    ratio: float | None = None

    @classmethod
    def of(cls, marked: MarkedAnswer) -> Self:
        """Keep what is worth storing of a marked answer."""
        ratio = marked.ratio if marked.ratio and math.isfinite(marked.ratio) else None
        return cls(marked.verdict, marked.carried, marked.group, ratio)

    @classmethod
    def fault(cls, submission_id: int, lang: Lang) -> Self:
        """Return the judgement of an answer that we failed to mark. It is a group by itself."""
        verdict = Verdict("invalid", 0.0, "our_fault", OUR_FAULT.say(lang))
        return cls(verdict, group=f"{submission_id:012x}")

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Self:
        """Read back `as_json`."""
        return cls(
            _verdict(stored),
            tuple(stored.get("carried", ())),
            stored.get("group", ""),
            stored.get("ratio"),
        )

    def as_json(self) -> dict[str, Any]:
        """Return the verdict's JSON, with the other fields where they say something."""
        extras = {"carried": list(self.carried), "group": self.group, "ratio": self.ratio}
        return self.verdict.as_dict() | {key: value for key, value in extras.items() if value}

    @property
    def is_fault(self) -> bool:
        """Whether marking failed."""
        return self.verdict.code == "our_fault"

    @property
    def is_unreadable(self) -> bool:
        """Whether nothing could be read. Prose that awaits the teacher is a proper answer."""
        verdict = self.verdict
        return verdict.status == "invalid" and verdict.code not in ("needs_teacher", "our_fault")


def _verdict(stored: dict[str, Any]) -> Verdict:
    return Verdict(
        stored["status"],
        float(stored["score"]),
        stored["code"],
        stored["feedback"],
        stored["read_as"],
        stored.get("position"),
        tuple(_verdict(cell) for cell in stored.get("cells", ())),
    )
