"""Reads LaTeX a token or an argument at a time."""

import re
from collections.abc import Iterable

from grader.exercise.spec.problems import Fault
from grader.exercise.spec.said import Said

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.?|\s+|.", re.S)
_WORD = re.compile(r"\\[A-Za-z]+")


def missing_argument() -> Fault:
    return Fault(
        Said(
            "has a missing argument, or closes what it never opened.",
            "a un argument manquant, ou ferme ce qu’elle n’a pas ouvert.",
        ),
        Said("Check its braces.", "Vérifiez ses accolades."),
    )


def unclosed(closer: str) -> Fault:
    return Fault(
        Said(f'lacks a "{closer}".', f'attend encore un "{closer}".'),
        Said("Close what it opens.", "Fermez ce qu’elle ouvre."),
    )


def split(latex: str) -> list[str]:
    """Return the commands, the runs of spaces and the other characters."""
    return _TOKEN.findall(latex)


def join(parts: Iterable[str]) -> str:
    r"""Put pieces of LaTeX end to end, so that `\omega` and `t` do not make `\omegat`."""
    tokens = [token for part in parts for token in split(part)]
    return "".join(
        f"{token} " if following.isalpha() and _WORD.fullmatch(token) else token
        for token, following in zip(tokens, [*tokens[1:], ""], strict=False)
    )


class Tokens:
    """What is left to read. Its faults finish the sentence "The formula … "."""

    def __init__(self, latex: str) -> None:
        self._left = split(latex)[::-1]

    def __bool__(self) -> bool:
        return bool(self._left)

    def pop(self) -> str:
        return self._left.pop()

    def push(self, latex: str) -> None:
        """Have `latex` read next."""
        self._left += split(latex)[::-1]

    def peek(self) -> str:
        """Return the next token that is no space, or "" at the end."""
        return next((token for token in reversed(self._left) if not token.isspace()), "")

    def take(self, token: str) -> bool:
        """Skip `token` if it comes next."""
        if self.peek() != token:
            return False
        while self.pop() != token:
            pass
        return True

    def until(self, closer: str) -> str:
        """Return all that comes before `closer`, which does not count inside braces."""
        read: list[str] = []
        depth = 0
        while self:
            token = self.pop()
            if token == closer and depth == 0:
                return join(read)
            depth += (token == "{") - (token == "}")
            read.append(token)
        raise unclosed(closer)

    def argument(self) -> str:
        """Return a group without its braces, or else one token."""
        token = self.peek()
        if token in ("", "}"):
            raise missing_argument()
        self.take(token)
        return self.until("}") if token == "{" else token

    def option(self) -> str | None:
        """Return the argument in square brackets, if one comes next."""
        return self.until("]") if self.take("[") else None
