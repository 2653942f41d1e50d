"""The short code printed on a sheet: its seed in five characters, then a check character.

There is no vowel, so a code is never a word, a month or a number in E notation, and no 0 or 1 to
confuse with a letter. It begins with a letter, so it is never taken for a plain seed. The
alphabet's size is prime, so the weighted check catches any one wrong character and any swap.
"""

import re

_LETTERS = "BCDFGHJKLMNPQRSTVWXYZ"
_ALPHABET = _LETTERS + "23456789"
_BASE = len(_ALPHABET)
_LENGTH = 5

SEEDS: int = len(_LETTERS) * _BASE ** (_LENGTH - 1)


def code_of(seed: int) -> str:
    """Return the code of a seed. One too large to have a code is shown as it is."""
    if not 0 <= seed < SEEDS:
        return str(seed)
    digits = [seed // _BASE**power % _BASE for power in reversed(range(_LENGTH))]
    check = sum(weight * digit for weight, digit in enumerate(digits, 2)) % _BASE
    return "".join(_ALPHABET[digit] for digit in (*digits, check))


def seed_of(code: str) -> int | None:
    """Return the seed of a code, in any case and spacing; None if it is mistyped."""
    text = re.sub(r"[\s._–-]", "", code).upper()
    if len(text) != _LENGTH + 1 or not set(text) <= set(_ALPHABET):
        return None
    seed = 0
    for character in text[:_LENGTH]:
        seed = seed * _BASE + _ALPHABET.index(character)
    return seed if code_of(seed) == text else None
