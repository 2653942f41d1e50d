"""Rewrites an answer into plainer notation, so that errors still point into what was typed."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from grader.notation.errors import NotationError
from grader.notation.limits import MAX_LENGTH
from grader.records import record


@record
class Rewritten:
    """`origins[i]` is the index in the typed text that character `i` came from."""

    text: str
    origins: Sequence[int]

    @classmethod
    def of(cls, typed: str, limit: int = MAX_LENGTH) -> "Rewritten":
        if len(typed) > limit:
            raise NotationError("too_long")
        return cls(typed, range(len(typed) + 1))

    def sub(
        self, pattern: re.Pattern[str], new: str | Callable[[re.Match[str]], str]
    ) -> "Rewritten":
        """Replace each match. A function may raise NotationError, with a position in `text`."""
        text, origins, done = "", list[int](), 0
        with self.located():
            for match in pattern.finditer(self.text):
                piece = new if isinstance(new, str) else new(match)
                if piece != match[0]:
                    text += self.text[done : match.start()] + piece
                    origins += self.origins[done : match.start()]
                    origins += [self.origins[match.start()]] * len(piece)
                    done = match.end()
        return Rewritten(text + self.text[done:], [*origins, *self.origins[done:]])

    def part(self, start: int, end: int | None = None) -> "Rewritten":
        text = self.text[start:end]
        return Rewritten(text, self.origins[start : start + len(text) + 1])

    @contextmanager
    def located(self) -> Iterator[str]:
        """Give the text to read, and move the position of any error back into the typed one."""
        try:
            yield self.text
        except NotationError as error:
            if error.position is not None:
                error.position = self.origins[min(error.position, len(self.text))]
            raise
