"""The variant that a person names, by its seed or by the code on a sheet."""

import re

from grader.marking.codes import seed_of


def seed_in(text: str) -> int | None:
    """Return the seed that digits alone or a code stand for; None if the text is neither."""
    plain = re.fullmatch(r"(-?[0-9]{1,30})(?:[.,]0+)?", text)
    return int(plain[1]) if plain else seed_of(text)
