"""What an answer may have been before Moodle's export made plain text of it.

Its essay questions have an editor, whose raised text comes out level and whose bold comes out in
capitals: 10³ W becomes `103 W`, and a bold mK/W becomes `MK/W`.
"""

import re
from collections.abc import Iterator
from itertools import islice, product

_LONGEST = 200
_MOST_SPELLINGS = 96
_POWER_OF_TEN = r"(?<!\d)10(?P<exponent>[-−–+]?[1-9]\d?)(?![.,]?\d)"
_TIMES_A_POWER = re.compile(rf"\d\s*[x×·*]\s*{_POWER_OF_TEN}")
# Each finds text that may have been raised.
_EXPONENTS = re.compile(
    r"(?<=(?<!\d)10)[-−–+]?[1-9]\d?(?![.,]?\d)"
    r"|(?<=(?<![^\W\d_])e)[-−–][\w./]+"
    r"|(?:(?<=[^\W\d_])|(?<=\)))[-−–]?[1-9](?:/[2-9])?(?!\d)"
)
_CAPITALS = "[A-ZΑ-Ω]{4,}|[A-ZΑ-Ω]"  # A word such as LAMBDA, or a letter.


def has_level_power(text: str) -> bool:
    """Whether it has something like `2×103`, which hardly anybody means as a product."""
    return bool(_TIMES_A_POWER.search(text[:_LONGEST]))


def originals(text: str) -> Iterator[str]:
    """Yield a bounded number of other texts that would be exported as this one."""
    if len(text) <= _LONGEST:
        spellings = (
            raised
            for cased in islice(_recased(text), _MOST_SPELLINGS)
            for raised in _raised(cased)
            if raised != text
        )
        yield from islice(spellings, _MOST_SPELLINGS)


def _raised(text: str) -> Iterator[str]:
    pieces: list[tuple[str, ...]] = []
    end = 0
    for found in _EXPONENTS.finditer(text):
        pieces += [(text[end : found.start()],), (f"^({found[0]})", found[0])]
        end = found.end()
    return ("".join(chosen) + text[end:] for chosen in product(*pieces))


def _recased(text: str) -> Iterator[str]:
    """A letter has the same case throughout, as a symbol does."""
    pieces: list[str] = re.split(f"({_CAPITALS})", text)
    capitals = list(dict.fromkeys(pieces[1::2]))
    for chosen in product(*((word, word.lower()) for word in capitals)):
        case = dict(zip(capitals, chosen, strict=True))
        yield "".join(case.get(piece, piece) for piece in pieces)
