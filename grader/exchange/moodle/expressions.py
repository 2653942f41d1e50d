"""Parses the arithmetic of calculated, Formulas and STACK questions. Nothing is ever run."""

import re
from dataclasses import dataclass
from typing import Literal

from grader.exchange.notes import ExchangeError
from grader.exercise.spec.problems import quoted

Dialect = Literal["calculated", "formulas", "maxima"]

MAX_LENGTH = 2000
MAX_DEPTH = 40

_TOKEN = re.compile(
    r'\s*((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|%?[^\W\d]\w*|"[^"]*"|\*\*|[<>=!]=|&&|\|\||\S)', re.A
)
_BINDING = {"||": 2, "&&": 3, "+": 5, "-": 5, "*": 6, "/": 6, "%": 6, "**": 8}
_BINDING |= dict.fromkeys(("<", ">", "<=", ">=", "==", "!="), 4)
_SIGN = 7


@dataclass(frozen=True, slots=True)
class Term:
    """`head` is an operator, a function, or one of number, name, string, list, set and range."""

    head: str
    arguments: tuple["Term", ...] = ()
    text: str = ""


def unreadable(text: str) -> ExchangeError:
    return ExchangeError(
        f"{quoted(text)} is not plain arithmetic.", f"{quoted(text)} n’est pas un calcul simple."
    )


def parse(text: str, dialect: Dialect) -> Term:
    if len(text) > MAX_LENGTH:
        raise unreadable(text)
    tokens = _TOKEN.findall(text)
    if "^" in tokens and dialect != "maxima":
        raise ExchangeError(
            f'In {quoted(text)}, "^" is not a power to Moodle, but an exclusive or.',
            f'Dans {quoted(text)}, "^" n’est pas une puissance pour Moodle, mais un ou exclusif.',
        )
    parser = _Parser(text, ["**" if token == "^" else token for token in tokens], dialect)
    term = parser.term(0, 0)
    if parser.peek():
        raise unreadable(text)
    return term


class _Parser:
    def __init__(self, text: str, tokens: list[str], dialect: Dialect) -> None:
        self._text, self._left, self._dialect = text, tokens[::-1], dialect

    def peek(self) -> str:
        return self._left[-1] if self._left else ""

    def _take(self, token: str) -> bool:
        return self.peek() == token and bool(self._left.pop())

    def _expect(self, token: str) -> None:
        if not self._take(token):
            raise unreadable(self._text)

    def term(self, least: int, depth: int) -> Term:
        """Read operators for as long as they bind more tightly than `least`."""
        left = self._operand(depth + 1)
        while _BINDING.get(self.peek(), 0) > least:
            operator, depth = self._left.pop(), depth + 1
            binding = _SIGN - 1 if operator == "**" else _BINDING[operator]
            left = Term(operator, (left, self.term(binding, depth)))
        if least == 0 and self._take("?"):
            then = self.term(0, depth + 1)
            self._expect(":")
            return Term("if", (left, then, self.term(0, depth + 1)))
        return left

    def _operand(self, depth: int) -> Term:
        if depth > MAX_DEPTH or not self._left:
            raise unreadable(self._text)
        token = self._left.pop()
        if token in ("-", "+"):
            operand = self.term(_SIGN - 1, depth)
            return Term("negative", (operand,)) if token == "-" else operand
        if token == "(":
            term = self.term(0, depth)
            self._expect(")")
        elif token == "[" or (token == "{" and self._dialect == "formulas"):
            term = Term("list" if token == "[" else "set", self._items("]}"[token == "{"], depth))
        elif re.match(r"\.?[0-9]", token):
            term = Term("number", text=token)
        elif len(token) > 1 and token[0] == '"':
            term = Term("string", text=token[1:-1])
        elif not re.match("%?[A-Za-z_]", token):
            raise unreadable(self._text)
        elif self._take("("):
            name = "round_to_even" if (token, self._dialect) == ("round", "maxima") else token
            term = Term(f"{name}()", self._items(")", depth))
        else:
            term = Term("name", text=token)
        while self._take("["):
            rank, depth = self.term(0, depth), depth + 1
            if self._dialect == "maxima":  # Its lists count from 1.
                rank = Term("-", (rank, Term("number", text="1")))
            term = Term("item", (term, rank))
            self._expect("]")
        return term

    def _items(self, closer: str, depth: int) -> tuple[Term, ...]:
        items: list[Term] = []
        while not self._take(closer):
            if items:
                self._expect(",")
            ends = [self.term(0, depth)]
            while self._dialect == "formulas" and self._take(":"):
                ends.append(self.term(0, depth))
            items.append(Term("range", tuple(ends)) if len(ends) > 1 else ends[0])
        return tuple(items)
