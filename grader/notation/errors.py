"""Why a text could not be read, and where."""

import re
from collections.abc import Sequence

from grader.errors import GraderError
from grader.language import Lang, Text
from grader.notation.messages import REASONS

_ANOTHER_TERM = Text(
    " Another term can be read as {first} or as {second}.",
    " Un autre terme peut se lire {first} ou {second}.",
)
_SUGGESTION = Text("Did you mean “{suggestion}”?", "Vouliez-vous écrire « {suggestion} » ?")
_OR = Text("” or “", " » ou « ")
_ALLOWED = Text("You may use: {allowed}.", "Vous pouvez utiliser : {allowed}.")
_PLACE = Text("Character {place}: {excerpt}", "Caractère {place} : {excerpt}")
_EXCERPT = 14
_QUOTING_A_SIGN = ("character", "unclosed", "unopened")
# One sign as it is typed: a LaTeX command, raised or not, a sign of several characters, or any one.
_SIGN = re.compile(
    r"(?:\{\})?\^\s*(?:\{[^{}]{0,30}\}|\\[a-zA-Z]{1,20}|o)|\\(?:mathrm\{[ei]\}|[a-zA-Z]{1,20}|.)"
    r"|\{,\}|\*\*|=<|:=|."
)


class NotationError(GraderError):
    """A text that cannot be read with certainty. `position` is an index into that text."""

    def __init__(self, reason: str, position: int | None = None, **facts: object) -> None:
        super().__init__(reason)
        self.reason = reason
        self.code = REASONS[reason][0]
        self.position = position
        self.facts = facts
        self.other_terms: Sequence[Sequence[str]] = ()

    def __str__(self) -> str:
        return self.explain("en")

    def quoting(self, text: str) -> "NotationError":
        """Return this error with the sign that `text` has at its place: the reader sees × as *."""
        if self.reason not in _QUOTING_A_SIGN or self.position is None:
            return self
        typed = _SIGN.match(text, self.position)
        if not typed or not typed[0].isprintable() or typed[0].isspace():
            return self
        if text.startswith(str(self.facts["text"]), self.position):
            return self
        return NotationError(self.reason, self.position, text=typed[0])

    def explain(self, lang: Lang, text: str = "") -> str:
        """Say what is wrong. Given the text, point at the place in it too."""
        facts = self.quoting(text).facts
        if self.reason == "two_readings":
            more = [_ANOTHER_TERM.say(lang, **_listed(term)) for term in self.other_terms]
            facts = {**facts, "more": "".join(more)}
        sentences = [REASONS[self.reason][1].say(lang, **facts)]
        if near := self.facts.get("suggestion"):
            either = _OR.say(lang).join(near) if isinstance(near, list) else near
            sentences.append(_SUGGESTION.say(lang, suggestion=either))
        elif self.facts.get("allowed"):
            sentences.append(_ALLOWED.say(lang, **self.facts))
        if text and self.position is not None and self.code == "syntax":
            excerpt = _excerpt(text, self.position)
            sentences.append(_PLACE.say(lang, place=self.position + 1, excerpt=excerpt))
        return " ".join(sentences)


def ambiguous(terms: Sequence[Sequence[str]]) -> NotationError:
    """Return the error that shows all the readings of each doubtful term."""
    error = NotationError("two_readings", None, **_listed(terms[0]))
    error.other_terms = terms[1:]
    return error


def _listed(readings: Sequence[str]) -> dict[str, str]:
    return {"first": ", ".join(readings[:-1]), "second": readings[-1]}


def _excerpt(text: str, position: int) -> str:
    start, end = max(0, position - _EXCERPT), position + _EXCERPT
    before = ("…" if start else "") + text[start:position]
    after = text[position:end] + ("…" if end < len(text) else "")
    return "".join(c if c.isprintable() else " " for c in f"{before}▸{after}")
