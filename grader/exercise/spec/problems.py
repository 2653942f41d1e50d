"""What is wrong with a spec, where, and how to mend it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from types import TracebackType
from typing import Literal

from grader.errors import GraderError
from grader.exercise.spec.said import NOTHING, Said, french, said_by
from grader.language import Lang, Text

MAX_PROBLEMS = 50

Severity = Literal["error", "warning"]
KeyPath = tuple[str | int, ...]


_WARNING = Text("warning: ", "avertissement : ")


@dataclass(frozen=True, slots=True)
class Problem:
    file: str
    line: int
    message: Said
    mend: Said = NOTHING
    severity: Severity = "error"

    def __str__(self) -> str:
        return self.say("en")

    def say(self, lang: Lang) -> str:
        """Return the file, the line and the message, and the mend on a second line."""
        warning = _WARNING.say(lang) if self.severity == "warning" else ""
        message, mend = (
            french(text) if lang == "fr" else text for text in (self.message, self.mend)
        )
        head = f"{self.file}:{self.line}: {warning}{message}"
        return f"{head}\n  {mend}" if mend else head


class SpecError(GraderError):
    """A spec that cannot be used. It has no problem of its own if it only follows from another."""

    authors_lang: Lang = "en"

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return self.say("en")

    def say(self, lang: Lang) -> str:
        return "\n".join(problem.say(lang) for problem in self.problems)


class Errors:
    """Gathers problems. `with errors:` notes a `SpecError` and goes on after the block."""

    def __init__(self) -> None:
        self.problems: list[Problem] = []

    def __enter__(self) -> None:
        pass

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None
    ) -> bool:
        if not isinstance(error, SpecError):
            return False
        self.problems = by_line([*self.problems, *error.problems])[:MAX_PROBLEMS]
        if len(self.problems) == MAX_PROBLEMS:
            self.raise_any()
        return True

    def raise_any(self) -> None:
        if self.problems:
            raise SpecError(*self.problems) from None


def by_line(problems: Iterable[Problem]) -> list[Problem]:
    return sorted(dict.fromkeys(problems), key=lambda problem: problem.line)


class VariantError(GraderError):
    """Values that do not make a variant of this exercise."""

    def say(self, lang: Lang) -> str:
        return french(self.args[0]) if lang == "fr" else str(self)


class Fault(GraderError):
    """An author's slip, raised by code that does not know the line. A `Place` adds it."""

    def __init__(self, message: Said, mend: Said = NOTHING) -> None:
        super().__init__(message)
        self.mend = mend


def mend_of(error: GraderError) -> Said:
    return error.mend if isinstance(error, Fault) else NOTHING


@dataclass(frozen=True, slots=True)
class Place:
    """A spot in a spec. `with place:` reports any user's error raised inside at its line."""

    file: str
    lines: Mapping[KeyPath, int] = field(compare=False, repr=False)
    path: KeyPath = ()

    def __truediv__(self, step: str | int) -> "Place":
        return Place(self.file, self.lines, (*self.path, step))

    @property
    def line(self) -> int:
        """The line of this key, or else of the nearest one around it that was written."""
        path = self.path
        while path and path not in self.lines:
            path = path[:-1]
        return self.lines.get(path, 1)

    def problem(self, message: Said, mend: Said = NOTHING, severity: Severity = "error") -> Problem:
        return Problem(self.file, self.line, message, mend, severity)

    def error(self, message: Said, mend: Said = NOTHING) -> SpecError:
        return SpecError(self.problem(message, mend))

    def __enter__(self) -> "Place":
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None
    ) -> None:
        if isinstance(error, GraderError) and not isinstance(error, SpecError):
            raise self.error(said_by(error), mend_of(error)) from None


def nearest(word: str, known: Iterable[str]) -> str | None:
    """Return the known word that `word` is most likely a misspelling of."""
    by_fold = {name.casefold(): name for name in known}
    found = get_close_matches(word.casefold()[:60], by_fold, n=1)
    return by_fold[found[0]] if found else None


def quoted(text: str, limit: int = 80) -> str:
    """Return an author's text in quotes, on one line and short enough for a message."""
    line = " ".join(text.split())
    return f'"{line}"' if len(line) <= limit else f'"{line[: limit - 1]}…"'
