"""The tokens of an ordinary formula, looked up in a table at a fraction of the tokenizer's cost.

The table holds only what means the same wherever it stands: signs, round brackets, whole numbers,
and words with one reading. Its tokens are shared, so they have no position. Any other text, and
any text with a fault to point at, is the tokenizer's.
"""

import re
from fractions import Fraction
from functools import lru_cache
from itertools import chain

from grader.notation.functions import SPELLINGS
from grader.notation.limits import MAX_DEPTH, MAX_WORD
from grader.notation.tokens import SIGNS, WORD, Token, needs_context
from grader.notation.tree import Number
from grader.notation.vocabulary import Follower, Piece, Vocabulary

_MAX_ENTRIES = 400
# Each with the space before it: a sign, a word and its bracket, a whole number, or anything else.
_LEXEME = re.compile(
    rf" *+(?:[-+/()·]|\*\*?|{WORD.pattern}(?: *\()?|[0-9]+|\^\{{-?[0-9]\}}|.)",
    re.DOTALL,
)
_OTHER_NUMERAL = re.compile(r"[0-9](?:[eE]| [0-9]|[0-9]{9})")
_ANY_FOLLOWER: tuple[Follower, ...] = ("nothing", "power", "factor")
_END = Token("end", "", 0)


def _number(digits: str, spaced: bool = False) -> Token:
    return Token("number", Number(Fraction(int(digits))), 0, spaced)


def _common() -> dict[str, tuple[Token, ...]]:
    table: dict[str, tuple[Token, ...]] = {}
    for space in ("", " "):
        for written, sign in {**SIGNS, "**": "^", "(": "(", ")": ")"}.items():
            table[space + written] = (Token(sign, written.replace("**", "^"), 0, bool(space)),)
        for digit in "0123456789":
            table[space + digit] = (_number(digit, bool(space)),)
    for digit in "0123456789":
        for minus in ("", "-"):
            inside = (*table.get(minus, ()), *table[digit])
            table[f"^{{{minus}{digit}}}"] = (
                *(*table["^"], Token("(", "{", 0)),
                *(*inside, Token(")", "}", 0)),
            )
    return table


_COMMON = _common()


class _Lexicon(dict[str, tuple[Token, ...]]):
    """Raises KeyError for what only the tokenizer can read."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        super().__init__(_COMMON)
        self.vocabulary = vocabulary

    def __missing__(self, lexeme: str) -> tuple[Token, ...]:
        written, spaced = lexeme.lstrip(" "), lexeme[0] == " "
        if lexeme.startswith("  "):
            tokens = self[" " + written]
        elif name := self.vocabulary.plain_names.get(written):
            tokens = (Token("name", name, 0, spaced),)
        elif written.isascii() and written.isdigit():
            tokens = (_number(written, spaced),)
        elif written.endswith("("):
            word = written[:-1].rstrip(" ")
            tokens = self._word(word, ("bracket",), spaced) + self[written[len(word) :]]
        else:
            tokens = self._word(written, _ANY_FOLLOWER, spaced)
        if len(self) < _MAX_ENTRIES and len(lexeme) < MAX_WORD:
            self[lexeme] = tokens
        return tokens

    def _word(self, word: str, followers: tuple[Follower, ...], spaced: bool) -> tuple[Token, ...]:
        vocabulary = self.vocabulary
        if name := vocabulary.plain_names.get(word.replace("{", "").replace("}", "")):
            return (Token("name", name, 0, spaced),)
        # An x may be a times sign.
        if not word[:1].isalpha() or word[0] in "xX" or len(word) > MAX_WORD:
            raise KeyError(word)
        readings, *others = {vocabulary.cut(word, follower) for follower in followers}
        if others or len(readings) != 1:
            raise KeyError(word)
        return tuple(self._piece(piece, spaced and not piece.start) for piece in readings[0])

    def _piece(self, piece: Piece, spaced: bool) -> Token:
        kind, value, _ = piece
        if kind not in ("name", "constant", "function"):
            raise KeyError(value)
        if kind == "function" and value not in self.vocabulary.models:
            value = SPELLINGS[value]
        return Token(kind, value, 0, spaced)


_lexicon = lru_cache(maxsize=512)(_Lexicon)


def looked_up(text: str, vocabulary: Vocabulary) -> list[Token] | None:
    """Return the tokens of cleaned text, or None if it takes the tokenizer to read it."""
    if "." in text or "," in text or "\t" in text or _OTHER_NUMERAL.search(text):
        return None
    if needs_context(text) or not text.count(")") == text.count("(") < MAX_DEPTH:
        return None
    try:
        return [
            *chain.from_iterable(map(_lexicon(vocabulary).__getitem__, _LEXEME.findall(text))),
            _END,
        ]
    except KeyError:
        return None
