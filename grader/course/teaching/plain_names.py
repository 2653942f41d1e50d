"""Guesses about names that come without columns. The teacher checks each guess before importing."""

import re

from grader.files.reading.headers import IDENTITY, roles_of

# Words that start a surname and are no name by themselves.
PARTICLES = frozenset(
    "al ben da de del della den der des di dos du el la le les mac saint van von".split()
)
_SEPARATOR = re.compile(r"[,;\t]| (?:and|et|&|/) ")


def one_a_line(pasted: str) -> str:
    """Return a pasted list with several students on one line as a list of one a line."""
    lines = [line for line in pasted.splitlines() if line.strip()]
    if not lines or set(roles_of(_parts(lines[0]))) & set(IDENTITY):
        return pasted  # A table with headers.
    split = [_students_on(line, alone=len(lines) == 1) for line in lines]
    if all(len(students) == 1 for students in split):
        return pasted
    return "\n".join(student for students in split for student in students)


def _parts(line: str) -> list[str]:
    return [part.strip() for part in _SEPARATOR.split(line) if part.strip()]


def _students_on(line: str, *, alone: bool) -> list[str]:
    """Tell "Ana Roy, Tom Vidal" from "Le Roy, Ana Maria" and from "Roy, Ana, ana@example.org"."""
    parts = _parts(line)
    names = [re.sub(r"\S+@\S+", "", part) for part in parts]
    if len(parts) < 2 or any(re.search(r"\d", name) for name in names):
        return [line]
    words = min(count_words(name) for name in names)
    # Two cells of a spreadsheet, or capitals before a comma, are a surname and a given name.
    is_one_student = len(parts) == 2 and ("\t" in line or parts[0].isupper() != parts[1].isupper())
    if (words >= 2 and not is_one_student) or (words == 1 and alone and len(parts) > 2):
        return parts
    return [line]


def count_words(name: str) -> int:
    """Return how many words a name has, particles apart."""
    return sum(word.lower() not in PARTICLES for word in name.split())


def guess_split(name: str, *, surname_first: bool = False) -> tuple[str, str]:
    """Return the surname and the given name, taking the given name to be one word."""
    words = name.split()
    if count_words(name) < 2 and len(words) != 2:
        return name, ""
    if surname_first or (len(words) > 2 and words[0].lower() in PARTICLES - {"al", "ben"}):
        return " ".join(words[:-1]), words[-1]
    return " ".join(words[1:]), words[0]
