"""What an author is told, in both languages."""

from typing import Self

from grader.language import Lang


class Said(str):
    """A finished sentence. As a string it is the English one, and `fr` is the French one.

    Unlike `Text` it is not a template, so it may quote an author's braces. Write both halves as
    f-strings, and put `french` around any part of the second that is itself a message.
    """

    fr: str

    def __new__(cls, en: str, fr: str) -> Self:
        said = super().__new__(cls, en)
        said.fr = fr
        return said

    def __reduce__(self) -> tuple[type[Self], tuple[str, str]]:
        return type(self), (str(self), self.fr)

    def say(self, lang: Lang) -> str:
        return self.fr if lang == "fr" else str(self)

    def then(self, other: "Said") -> "Said":
        """Return this sentence followed by another."""
        return Said(f"{self} {other}".strip(), f"{self.fr} {other.fr}".strip())


NOTHING = Said("", "")


def french(message: str | Exception) -> str:
    """Return the French of a message or of an error, wherever it was raised."""
    if isinstance(message, Exception) and message.args and isinstance(message.args[0], Said):
        return message.args[0].fr
    for name in ("say", "explain"):
        if callable(in_language := getattr(message, name, None)):
            return str(in_language("fr"))
    from grader.exercise.spec.relayed import translated  # Only a faulty spec needs the table.

    return translated(message)


def said_by(error: Exception) -> Said:
    return Said(str(error), french(error))
