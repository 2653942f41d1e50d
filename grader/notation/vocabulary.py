"""The names that a question knows, and how a run of letters is cut into them."""

import difflib
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from copy import copy
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

from grader.notation.errors import NotationError
from grader.notation.functions import SPELLINGS, needs_brackets
from grader.notation.names import latin, lookalike, name_to_unicode, spellings, unaccented
from grader.notation.species import species_key
from grader.notation.vectors.space import FUNCTIONS, Space

# What comes after a word: it decides whether its last letters can be a function, or Euler's e.
Follower = Literal["bracket", "power", "factor", "nothing"]

_CONSTANTS = {"pi": "pi", "π": "pi", "Pi": "pi", "PI": "pi", "e": "e", "i": "i", "j": "j"}
_NEAR = 0.66
_LOOKS_LIKE = {"w": "ω", "u": "μ", "p": "ρ", "v": "ν", "ν": "v", "a": "α"}


class Piece(NamedTuple):
    """Part of a word. `kind` is a kind of token, `order` or `digits`; `start` is in the word."""

    kind: str
    value: str
    start: int


class _Letters(NamedTuple):
    """A word without its underscores and braces, and what they said about it."""

    key: str
    starts: list[int]
    may_cut: list[bool]
    lowered: list[bool]


@lru_cache(maxsize=1024)
def _letters(word: str) -> _Letters:
    key, starts, may_cut, lowered = "", [], [], []
    braced = joined = low = False
    for index, character in enumerate(word):
        if character in "_\t ,":
            joined, low = True, low or character == "_"
        elif character in "{(":
            braced = True
        elif character in "})":
            braced = joined = low = False
        else:
            key += unaccented(character)[:1] or character
            starts.append(index)
            may_cut.append(not (braced or joined))
            lowered.append(low)
            joined = False
    return _Letters(key, [*starts, len(word)], [*may_cut, True], lowered)


class Vocabulary:
    """Declared names with their aliases, unknown functions, and extra function names.

    `e_is_a_number` says that a declared `e` has no dimension, so that `e^x` is a power of it.
    `imaginary` is false when no complex number is in play, so that `Ti` is not read as T·i.
    `shorthands` gives the symbols that each depends on, so that `T(z)` may mean just T.
    `handwritten` allows a student's liberties, which an author's text does not take: `w` for ω,
    `x` for times, `Q(t)` for Q, `e^-t/τ`, `e/λ.S`. A bar then conjugates only `complex_names`.
    `vectors` says which names are vectors, in a question that has a basis.
    """

    def __init__(
        self,
        names: Iterable[str],
        *,
        aliases: Mapping[str, Sequence[str]] | None = None,
        functions_of: Mapping[str, Sequence[str]] | None = None,
        models: Iterable[str] = (),
        e_is_a_number: bool = False,
        imaginary: bool = True,
        hidden: Iterable[str] = (),
        shorthands: Mapping[str, Collection[str]] | None = None,
        handwritten: bool = False,
        complex_names: Collection[str] = (),
        vectors: Space | None = None,
    ) -> None:
        self.vectors = vectors
        self.handwritten = handwritten
        self.complex_names = complex_names
        self.functions_of = {name: tuple(of) for name, of in (functions_of or {}).items()}
        self.variables = frozenset(v for of in self.functions_of.values() for v in of)
        self.shorthands = shorthands or {}
        self.models = frozenset(models) | FUNCTIONS if vectors else frozenset(models)
        self.e_is_a_number = e_is_a_number
        self.imaginary = imaginary
        self.offered = list(dict.fromkeys(names))
        # Hidden names are read, so that their use can be told, but never suggested.
        self.names = frozenset([*self.offered, *hidden])
        self._exact = {name: name for name in self.names}
        self._keys: dict[str, str] = {}
        # `c0` spells c° only where there is no c_0, so such names come last.
        for name in sorted([*self.offered, *hidden], key=lambda name: name.endswith("°")):
            for written in (name, *(aliases or {}).get(name, ())):
                self._exact.setdefault(written, name)
                for key in spellings(written):
                    self._keys.setdefault(key, name)
        self._keys.update({name: name for name in self.names if "_" not in name})
        self._index()

    def _index(self) -> None:
        self._longest = max(map(len, [*self._keys, *SPELLINGS]))
        self._anything = {*self._keys, *SPELLINGS, *_CONSTANTS, "d", "'"}
        self.plain_names = {w: name for w, name in self._exact.items() if w not in self.models}
        self.cut = lru_cache(maxsize=256)(self._cut)

    @cached_property
    def _with_lookalikes(self) -> "Vocabulary":
        """This vocabulary, with `w` for ω and `eps` for ε."""
        wider = copy(self)
        wider.handwritten = False
        wider._keys = {
            **{lookalike(key): name for key, name in self._keys.items()},
            **self._keys,
        }
        wider._index()
        return wider

    @cached_property
    def species(self) -> dict[str, str]:
        """The names that are concentrations, by their `species_key`."""
        return {species_key(w): name for w, name in self._exact.items() if w.startswith("[")}

    def standard_state(self, name: str) -> str:
        """Return c° for c_0 if both are declared, and otherwise the name itself."""
        twins = (
            found
            for written, found in self._exact.items()
            if written.endswith("°") and not spellings(written).isdisjoint(spellings(name))
        )
        return next(twins, name)

    def name_spelled(self, text: str) -> str | None:
        """Return the declared name that the whole of `text` spells."""
        return self._exact.get(text) or self._keys.get(_letters(text).key)

    def _cut(self, word: str, follower: Follower) -> tuple[tuple[Piece, ...], ...]:
        """Return the ways to read a word, best first: none, one or two."""
        if word in self.models and follower == "bracket":
            return ((Piece("function", word, 0),),)
        if word in ("pi", "π") and "π" not in self._keys and not self._spells_names(word):
            return ((Piece("constant", "pi", 0),),)
        letters = _letters(word)
        best = self._segment(word, letters, follower, frozenset())
        if best is None:
            return self._with_lookalikes.cut(latin(word), follower) if self.handwritten else ()
        found = [best]
        doubtful = frozenset(
            start
            for kind, value, start in best
            if kind == "function" or (value == "pi" and self._spells_names(word[start : start + 2]))
        )
        if doubtful and (other := self._segment(word, letters, follower, doubtful, best)):
            # No name is reserved: `re` is the declared r_e before it is a real part.
            declared = len(other) == 1 and other[0].kind == "name"
            found.insert(0 if declared else 1, other)
        return tuple(found)

    def _spells_names(self, letters: str) -> bool:
        return all(letter in self._exact for letter in letters)

    def _segment(
        self,
        word: str,
        letters: _Letters,
        follower: Follower,
        banned: frozenset[int],
        rival: tuple[Piece, ...] = (),
    ) -> tuple[Piece, ...] | None:
        """Cut a word, longest names first, with no function or `pi` starting at a banned place."""
        size = len(letters.key)
        step: dict[int, tuple[list[Piece], int]] = {size: ([], size)}
        for start in range(size - 1, -1, -1):
            if not letters.may_cut[start]:
                continue
            for end in range(min(size, start + self._longest), start, -1):
                if not letters.may_cut[end] or letters.key[start:end] not in self._anything:
                    continue
                piece = self._piece(word, letters, start, end, follower, banned)
                if piece is None:
                    continue
                if end in step:
                    step[start] = ([piece], end)
                    break
                if digits := self._digits_after(piece, letters, start, end, step):
                    step[start] = digits
                    break
        if 0 not in step:
            return None
        pieces: list[Piece] = []
        position = 0
        while position < size:
            more, position = step[position]
            pieces += more
        return tuple(pieces) if tuple(pieces) != rival else None

    def _piece(
        self,
        word: str,
        letters: _Letters,
        start: int,
        end: int,
        follower: Follower,
        banned: frozenset[int],
    ) -> Piece | None:
        key, at = letters.key[start:end], letters.starts[start]
        typed = word[at : letters.starts[end]].replace("{", "").replace("}", "")
        last = end == len(letters.key)
        if typed in self._exact:
            return Piece("name", self._exact[typed], at)
        if key in SPELLINGS and at not in banned and (typed == key or key.startswith("log")):
            after = follower if last else "factor"
            if after == "bracket" or (after != "nothing" and not needs_brackets(key)):
                return Piece("function", key, at)
        if key in self._keys and typed != "pi":
            return Piece("name", self._keys[key], at)
        if len(typed) == 2 and self._spells_names(typed) and (typed != "pi" or at in banned):
            return None  # PI is a power times a current before it is π
        if typed in _CONSTANTS and self._is_constant(letters, start, end, follower):
            return Piece("constant", _CONSTANTS[typed], at)
        if key == "d" and not letters.lowered[start]:
            return Piece("d", key, at)
        return Piece("'", key, at) if key == "'" else None

    def _is_constant(self, letters: _Letters, start: int, end: int, follower: Follower) -> bool:
        """Letters stuck to a name look like a subscript: `Te` is a misspelling, not T·e."""
        key, last = letters.key[start:end], end == len(letters.key)
        if key == "e":
            return len(letters.key) == 1 or (last and follower == "power")
        if key in "ij":
            return start == 0 or self.imaginary or letters.key[:start] in ("π", "pi")
        return True

    def _digits_after(
        self,
        piece: Piece,
        letters: _Letters,
        start: int,
        end: int,
        step: Mapping[int, tuple[list[Piece], int]],
    ) -> tuple[list[Piece], int] | None:
        """Read the digits of `sin2x`, `h2πr`, `d2T` and `dx2`. Any others are a misspelling."""
        key = letters.key
        if end == len(key) or not key[end].isdigit() or letters.lowered[end]:
            return None
        at = letters.starts[end]
        if piece.kind == "function" or key[end:].lstrip("0123456789").startswith(("π", "pi")):
            return [piece, Piece("digits", "", at)], len(key)
        after_d = piece.value in self.variables and (start == 0 or key[start - 1] == "d")
        if self.variables and (key[start:end] == "d" or after_d) and end + 1 in step:
            return [piece, Piece("order", key[end], at)], end + 1
        return None

    def unknown(self, written: str, at: int | None = None) -> NotationError:
        """Return the error for a marked name, such as `⟨v⟩`, that the question does not have."""
        facts = self.complaint(written)
        shown = re.sub(r"[\t{}]", "", written)[:40]
        return NotationError("unknown_symbol", at, name=shown, allowed=facts["allowed"])

    def complaint(self, word: str) -> dict[str, object]:
        """Return the facts of an unknown name: which it is, and what to write instead."""
        word = word.replace("\t", "").replace("{", "").replace("}", "")[:40]
        key = _letters(word).key
        known = {k: name for k, name in self._keys.items() if name in self.offered}
        nearest = _nearest(key, known)
        strays = [c for c in key if c not in self._keys and c not in "πij"]
        if len(strays) == 1 and strays[0].isalpha() and "_" not in word:
            twin = known.get(_LOOKS_LIKE.get(strays[0], ""))
            other_case = _nearest(strays[0], known) or ([twin] if twin else [])
            if other_case or not nearest:
                word, nearest = strays[0], other_case
        functions = difflib.get_close_matches(key, SPELLINGS, 1, 0.74) if len(key) > 2 else []
        return {
            "name": word,
            "suggestion": nearest or functions,
            "allowed": ", ".join(name_to_unicode(name) for name in self.offered),
        }


def _nearest(key: str, known: Mapping[str, str]) -> list[str]:
    """Return all the names that are equally near: to pick one would be a false lead."""
    found = [name for spelling, name in known.items() if spelling.casefold() == key.casefold()]
    if not found:
        found = [name for name in known.values() if key in spellings(name.partition("_")[0])]
    if not found:
        ratios = {
            spelling: difflib.SequenceMatcher(None, spelling, key).ratio() for spelling in known
        }
        best = max([_NEAR, *ratios.values()])
        found = [known[spelling] for spelling, ratio in ratios.items() if ratio == best]
    return list(dict.fromkeys(found))
