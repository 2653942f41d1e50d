"""Cuts cleaned text into tokens."""

import re
from typing import Any

from grader.language import Lang
from grader.notation import cleaning
from grader.notation.accents import ACCENTS, BRACED, accented
from grader.notation.cleaning import Source
from grader.notation.errors import NotationError
from grader.notation.functions import CIRCULAR, SEVERAL_ARGUMENTS, SPELLINGS
from grader.notation.limits import MAX_DEPTH, MAX_ORDER, MAX_WORD
from grader.notation.numerals import DIGITS, read_numeral
from grader.notation.species import TYPED_SPECIES, species_key
from grader.notation.vocabulary import Follower, Piece, Vocabulary
from grader.records import record


@record
class Token:
    """`kind` is a word (`name`, `number`…) or the operator itself; `at` is in the typed text."""

    kind: str
    value: Any
    at: int
    spaced: bool = False


PAIRS = {"(": ")", "[": "]", "{": "}", "⌊": "⌋", "⌈": "⌉", cleaning.OPEN_BAR: cleaning.CLOSE_BAR}
ENCLOSING = {cleaning.OPEN_BAR: "abs", "⌊": "floor", "⌈": "ceiling"}
# The kinds of token that apply to what stands before them.
POSTFIX = frozenset({"^", "!", "°", "%", "'", "order", "held"})
_CLOSERS = frozenset(PAIRS.values())
# The kind of token of each sign. Its value is the sign itself.
SIGNS = {sign: sign for sign in "+-*/^"} | {"·": "*"}
_SIMPLE: dict[str, tuple[str, Any]] = {
    **{sign: (sign, sign) for sign in "*!|°%'"},
    ".": ("*", "."),
    **{separator: (",", separator) for separator in ",;"},
    "√": ("root", "sqrt"),
    "∂": ("d", "∂"),
    cleaning.FRACTION: ("fraction", "\\frac"),
    cleaning.EULER: ("constant", "e"),
    cleaning.IMAGINARY: ("constant", "i"),
    cleaning.CONJUGATE: ("bar", "conjugate"),
    cleaning.DOT: ("dot", 1),
    cleaning.DOUBLE_DOT: ("dot", 2),
}
WORD = re.compile(
    r"[^\W\d_](?:[^\W_]++|(?<=[Δδ])\t(?=[^\W\d_])|['∞]"
    rf"|\t?_\t?(?:{BRACED}|\(\w*\)|(?=[^\W_]|∞)))*"
)
# The marks of a standard state: P°, P^0, P^{0}.
_STANDARD = re.compile(r"\t?(?:°|\^(?:0(?![.,]?\d)|\{0\}|\(0\)))")
_HELD = re.compile(r"\t?_\t?(?:\{([^{}]{1,40})\}|([^\W\d_]))")
_STARTS_OPERAND = re.compile(rf" +[\w(\[{{√\t{cleaning.FRACTION}{cleaning.EULER}]")
_ENDS_OPERAND = ("name", "constant", "number", ")", "!", "°", "%", "'", "order")
_SPACED_VARIATION = re.compile(r"(?:Δ|δ|[Dd]elta) (?=[^\W\d_])")
_OF_A_PROCESS = re.compile(r"[^\W\d_]*?(?:Δ|Delta)\t?_(?:\{+[a-z]+\}+|[a-z]+) [A-Z]")  # Δ_r H
_FORCED = re.compile(r"log\t?(?:_(?:\{(?:10|2)\}|10|2)|(?:10|2)(?=\t?\())|atan2|[A-Za-z]+")
_NEXT = re.compile(r"[ \t]*(\*\*|.?)", re.DOTALL)
_TIMES_X = re.compile(r"[xX][ \t]*10[ \t]*(?:\^|\*\*)")
_ENDS_NUMERAL = "*·/+-)^}"
_SECOND_POINT = re.compile(r"\.(?!10[ \t]*(?:\^|\*\*))\d")
# AsciiMath's words, read only where the question's names cannot spell them.
_ASCIIMATH = {
    **dict.fromkeys(("xx", "times", "cdot"), _SIMPLE["*"]),
    **dict.fromkeys(("del", "partial"), _SIMPLE["∂"]),
    "frac": _SIMPLE[cleaning.FRACTION],
    "dot": _SIMPLE[cleaning.DOT],
    "ddot": _SIMPLE[cleaning.DOUBLE_DOT],
}
_PARTIAL_BY = re.compile(r"∂\t?_(?:\{([^{}]{1,30})\}|(\w))(?:\^(?:([2-6])|\{([2-6])\}))?")
_OTHER_COMMA = re.compile(r"\D,|,\D")


def needs_context(text: str) -> bool:
    """Whether a declared name in `text` may be something else: a times sign, or part of `P°`."""
    return "°" in text or " x " in text or "^0" in text or "^{0" in text or "^(0" in text


def _shown(bracket: str) -> str:
    return "|" if bracket in (cleaning.OPEN_BAR, cleaning.CLOSE_BAR) else bracket


class Tokenizer:
    """One pass over a text.

    A word with two readings takes its second when the bit of `second_readings` for that word is
    set; `doubtful_words` counts such words.
    """

    def __init__(
        self,
        source: Source,
        vocabulary: Vocabulary,
        lang: Lang,
        second_readings: int = 0,
        letter_e: bool = True,
    ) -> None:
        self.source = source
        self.text = source.text
        self.vocabulary = vocabulary
        self.lang = lang
        self.second_readings = second_readings
        self.letter_e = letter_e
        self.doubtful_words = 0
        self.tokens: list[Token] = []
        self.standard: list[Token] = []  # names whose ° was dropped
        self.open: list[tuple[Token, bool]] = []  # with whether a comma there is a decimal one

    def run(self) -> list[Token]:
        text, origins, tokens = self.text, self.source.origins, self.tokens
        plain_names = self.vocabulary.plain_names
        index, size, spaced = 0, len(text), False
        plain = not needs_context(text)
        while index < size:
            character = text[index]
            if character in " \t":
                spaced = True
                index += 1
                continue
            if character in SIGNS:
                if character == "*" and text[index + 1 : index + 2] == "*":
                    tokens.append(Token("^", "^", origins[index], spaced))
                    index += 2
                else:
                    tokens.append(Token(SIGNS[character], character, origins[index], spaced))
                    index += 1
            elif character.isalpha():
                # Nearly every word is a declared name, spelled as it was declared.
                match = WORD.match(text, index)
                name = plain_names.get(match[0]) if match else None
                if match and name and (plain or self.stands_alone(match)):
                    tokens.append(Token("name", name, origins[index], spaced))
                    index = match.end()
                else:
                    index = self.word(index, spaced)
            elif character in "()":
                self.bracket(index, spaced)
                index += 1
            elif "0" <= character <= "9" or (character == "." and self.starts_numeral(index)):
                index = self.numeral(index, spaced)
            elif character == "∂" and (by := _PARTIAL_BY.match(text, index)):
                index = self.partial_by(by, spaced)
            elif character in ACCENTS and (found := accented(text, index, self.vocabulary)):
                tokens += [Token(*token, origins[index], spaced) for token in found[0]]
                index = found[1]
            elif character == "_" and tokens and (held := _HELD.match(text, index)):
                index = self.held_constant(held)
            elif character in _SIMPLE:
                kind, value = _SIMPLE[character]
                spaced |= character == cleaning.EULER  # it stands apart, as \exp does
                tokens.append(Token(kind, value, origins[index], spaced))
                index += 1
            elif character == cleaning.FUNCTION:
                index = self.forced_function(index + 1)
            elif character == "[" and (end := self.concentration(index, spaced)):
                index = end
            else:
                self.bracket(index, spaced)
                index += 1
            spaced = False
        if self.open:
            opener = self.open[-1][0]
            raise NotationError("unclosed", opener.at, text=_shown(opener.value))
        if self.standard:
            self.refuse_both_states()
        tokens.append(Token("end", "", origins[size]))
        return tokens

    def stands_alone(self, word: re.Match[str]) -> bool:
        """Whether a declared name is just that, whatever is round it."""
        return word[0] != "x" and not _STANDARD.match(self.text, word.end())

    def concentration(self, index: int, spaced: bool) -> int:
        """Read a declared `[A]_0`, and return where it ends. Return 0 for a plain bracket."""
        known, at = self.vocabulary.species, self.source.origins[index]
        match = TYPED_SPECIES.match(self.text, index) if known else None
        if match is None:
            return 0
        shortest = match.end(1) + min(len(match[2] or ""), 2)
        for end in range(match.end(), shortest - 1, -1):  # the t of [A]_0t is a factor
            if name := known.get(species_key(self.text[index:end])):
                self.tokens.append(Token("name", name, at, spaced))
                return end
        if match[1][-2] in "+-" or any(key.startswith(species_key(match[1])) for key in known):
            raise self.vocabulary.unknown(match[0], at)
        return 0

    def held_constant(self, match: re.Match[str]) -> int:
        """Read the V of `(∂U/∂T)_V`. After a straight d, a subscript is a point."""
        at = self.source.origins[match.start()]
        if self.tokens[-1].kind != ")" or "∂" not in self.text:
            raise NotationError("character", at, text="_")
        names: list[str] = []
        for word in re.split(r"[,; \t]+", (match[1] or match[2]).strip()):
            if not WORD.fullmatch(word):
                raise NotationError("derivative", at)
            readings = self.vocabulary.cut(word, "nothing")
            names += [piece.value for piece in readings[0]] if readings else [word]
        self.tokens.append(Token("held", tuple(names), at))
        return match.end()

    def refuse_both_states(self) -> None:
        """In `P/P°` the ° cannot be dropped."""
        plain = {(t.kind, t.value) for t in set(self.tokens).difference(self.standard)}
        for marked in self.standard:
            if (marked.kind, marked.value) in plain:
                raise NotationError("unknown_symbol", marked.at, name=f"{marked.value}°")

    def partial_by(self, match: re.Match[str], spaced: bool) -> int:
        """Read `∂_t`, `∂_x^2` and `∂_{xx}`."""
        at = self.source.origins[match.start()]
        readings = self.vocabulary.cut((match[1] or match[2]).strip(), "nothing")
        variables = tuple(piece.value for piece in readings[0]) if readings else ()
        variables *= int(match[3] or match[4] or 1)
        if not 0 < len(variables) <= MAX_ORDER or set(variables) - self.vocabulary.variables:
            raise NotationError("derivative", at)
        self.tokens.append(Token("operator", variables, at, spaced))
        return match.end()

    def starts_numeral(self, index: int) -> bool:
        after_operand = self.tokens and self.tokens[-1].kind in ("name", "constant", "number", ")")
        return self.text[index + 1 : index + 2].isdigit() and not after_operand

    def numeral(self, index: int, spaced: bool) -> int:
        text = self.text
        if text[index] in DIGITS and text[index + 1 : index + 2] in _ENDS_NUMERAL:
            self.tokens.append(
                Token("number", DIGITS[text[index]], self.source.origins[index], spaced)
            )
            return index + 1
        previous = [token.kind for token in self.tokens[-2:]]
        if text[index] != "." and (
            previous[-1:] == ["fraction"] or previous == ["fraction", "number"]
        ):
            text = text[: index + 1]  # \frac12 takes one digit at a time
        elif previous[-1:] == ["^"]:
            text = text.replace(" ", "|")  # an exponent has no groups of thousands
        commas = not self.open or self.open[-1][1]
        number, end = read_numeral(text, index, self.lang, commas=commas, letter_e=self.letter_e)
        if _SECOND_POINT.match(text, end):
            raise NotationError("character", self.source.origins[end], text=".")
        self.tokens.append(Token("number", number, self.source.origins[index], spaced))
        return end

    def bracket(self, index: int, spaced: bool) -> None:
        character, at = self.text[index], self.source.origins[index]
        if character in PAIRS:
            if len(self.open) >= MAX_DEPTH:
                raise NotationError("too_deep")
            token = Token("(", character, at, spaced)
            self.open.append((token, self.decimal_commas(index)))
        elif character in _CLOSERS:
            if not self.open or PAIRS[self.open.pop()[0].value] != character:
                raise NotationError("unopened", at, text=_shown(character))
            token = Token(")", character, at, spaced)
        else:
            raise NotationError("character", at, text=character)
        self.tokens.append(token)

    def decimal_commas(self, index: int) -> bool:
        """In `max(0,5)` the comma separates, unless something else plainly does."""
        if not self.tokens or self.tokens[-1].kind != "function":
            return True
        name = self.tokens[-1].value
        if name not in SEVERAL_ARGUMENTS and name not in self.vocabulary.models:
            return True
        depth, own = 0, []
        for character in self.text[index:]:
            depth += (character in PAIRS) - (character in _CLOSERS)
            if depth == 0:
                break
            own.append(character if depth == 1 else "x")
        return ";" in own or (self.lang == "fr" and bool(_OTHER_COMMA.search("".join(own))))

    def forced_function(self, index: int) -> int:
        match = _FORCED.match(self.text, index)
        spelling = re.sub(r"[\W_]", "", match[0]) if match else ""
        if match is None or spelling not in SPELLINGS:
            return index
        self.tokens.append(Token("function", SPELLINGS[spelling], self.source.origins[index], True))
        return match.end()

    def follower(self, index: int) -> Follower:
        match = _NEXT.match(self.text, index)
        following = match[1] if match else ""
        if following in PAIRS:
            return "bracket"
        if following in ("^", "**"):
            return "power"
        return "nothing" if following in "+*·./,;=!" or following in _CLOSERS else "factor"

    def word(self, index: int, spaced: bool) -> int:
        text, origins = self.text, self.source.origins
        if text[index] in "xX" and _TIMES_X.match(text, index) and self.is_times(index):
            self.tokens.append(Token("*", "*", origins[index], spaced))
            return index + 1
        if text[index] in "xX" and spaced and self.is_spaced_times(index):
            self.tokens.append(Token("*", "*", origins[index], spaced))
            return index + 1
        match = WORD.match(text, index)
        if match is None:
            raise NotationError("character", origins[index], text=text[index])
        if "_" in match[0] and (longer := _OF_A_PROCESS.match(text, index, index + MAX_WORD)):
            is_one_name = any(self.vocabulary.cut(longer[0] + s, "factor") for s in ("", "0"))
            match = longer if is_one_name and not self.vocabulary.cut(match[0], "factor") else match
        end = match.end()
        if end - index > MAX_WORD:
            raise NotationError("long_word")
        readings = self.vocabulary.cut(match[0], self.follower(end))
        if not readings and match[0] in _ASCIIMATH:
            self.tokens.append(Token(*_ASCIIMATH[match[0]], origins[index], spaced))
            return end
        standard = _STANDARD.match(text, end)
        if standard and "°" in standard[0] and self.has_angles():
            standard = None
        zeroed = self.vocabulary.cut(match[0] + "0", "factor") if standard else ()
        if standard and zeroed and zeroed[0][-1].kind == "name":
            *before, last = zeroed[0]
            marked = last._replace(value=self.vocabulary.standard_state(last.value))
            readings, end, standard = ((*before, marked), *zeroed[1:]), standard.end(), None
        if not readings:
            readings, end = self.second_try(index, end)
        pieces = readings[self.takes_second_reading()] if len(readings) > 1 else readings[0]
        for kind, value, start in pieces:
            at = origins[index + start]
            if kind == "digits":
                return index + start
            if kind == "order":
                self.tokens.append(Token("order", int(value), at))
            elif kind == "function":
                name = value if value in self.vocabulary.models else SPELLINGS[value]
                self.tokens.append(Token(kind, name, at, spaced))
            else:
                self.tokens.append(Token(kind, value, at, spaced))
            spaced = False
        if standard and self.tokens[-1].kind == "name":
            return self.without_state(standard)
        return end

    def without_state(self, mark: re.Match[str]) -> int:
        """`ΔH°` and `ΔH^0` are ΔH where no ΔH_0 is declared. A student's `x^0` is never 1."""
        name = self.tokens[-1]
        if "°" in mark[0] or name.value.startswith(("Delta", "Δ")):
            self.standard.append(name)
            return mark.end()
        if self.vocabulary.handwritten:
            raise NotationError("unknown_symbol", name.at, name=f"{name.value}⁰")
        return mark.start()

    def takes_second_reading(self) -> bool:
        self.doubtful_words += 1
        return bool(self.second_readings >> (self.doubtful_words - 1) & 1)

    def is_spaced_times(self, index: int) -> bool:
        """An x between two factors is a times sign, or first the symbol if one is declared."""
        after_operand = bool(self.tokens) and self.tokens[-1].kind in _ENDS_OPERAND
        if not (after_operand and _STARTS_OPERAND.match(self.text, index + 1)):
            return False
        if self.vocabulary.name_spelled(self.text[index]) is None:
            return self.vocabulary.handwritten
        return (
            self.vocabulary.handwritten and self.text[index] == "x" and self.takes_second_reading()
        )

    def has_angles(self) -> bool:
        """In `sin x°` the ° is degrees. In `ΔH°` it marks the standard state: ΔH_0, or else ΔH."""
        return any(t.kind == "function" and t.value in CIRCULAR for t in self.tokens)

    def is_times(self, index: int) -> bool:
        after_number = bool(self.tokens) and self.tokens[-1].kind == "number"
        return after_number and self.text[index] not in self.vocabulary.names

    def second_try(self, index: int, end: int) -> tuple[tuple[tuple[Piece, ...], ...], int]:
        """A Δ before a space may belong to the next word or stand alone. Otherwise give up."""
        text, word = self.text, self.text[index:end]
        if "\t" in word:
            end = index + word.index("\t")
        elif (head := _SPACED_VARIATION.match(text, index)) and (
            tail := WORD.match(text, head.end(), head.end() + MAX_WORD)
        ):
            end = tail.end()
        if readings := self.vocabulary.cut(text[index:end], self.follower(end)):
            return readings, end
        at = self.source.origins[index]
        if word in SPELLINGS and self.follower(end) == "factor":
            return ((Piece("function", word, 0),),), index + len(word)  # Re z, sgn x
        if word in SPELLINGS:
            raise NotationError("arguments", at, name=word)
        raise NotationError("unknown_symbol", at, **self.vocabulary.complaint(word))
