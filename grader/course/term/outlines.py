"""What an exercise is about and how to recognise it, known without compiling it."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Self

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.db.tables import Spec
from grader.exercise.spec.catalogue import Card
from grader.exercise.spec.source import clean_text, read_yaml
from grader.marking.students import fold

MAX_KEPT = 4096
# The share of their words that two statements have in common, if one is an edit of the other.
ALIKE = 0.7

_kept: dict[str, "Outline"] = {}


@dataclass(frozen=True, slots=True)
class Outline:
    """`titles` and `statements` have one entry for each language. A statement is its words."""

    name: str
    card: Card
    titles: frozenset[str]
    statements: tuple[frozenset[str], ...]

    @classmethod
    def of(cls, name: str, text: str) -> Self:
        """Read a spec that is known to be sound."""
        spec = read_yaml(text, name)[0]
        statements = (frozenset(one.split()) for one in _folded(spec.get("statement")))
        return cls(
            name, Card.of_spec(text), frozenset(_folded(spec.get("title"))), tuple(statements)
        )

    def resembles(self, other: "Outline") -> bool:
        """Whether one may be the other, even edited and under another title."""
        if self.name == other.name or self.titles & other.titles:
            return True
        return any(
            len(ours & theirs) >= ALIKE * max(len(ours), len(theirs))
            for ours in self.statements
            for theirs in other.statements
        )


def _folded(wording: object) -> list[str]:
    texts = wording.values() if isinstance(wording, dict) else [wording or ""]
    return [folded for text in texts if (folded := fold(str(text)))]


@cache
def of_bank(path: Path) -> Outline:
    """Return the outline of the bank's exercise in this file."""
    return Outline.of(path.stem, clean_text(path.read_bytes(), str(path)))


def of_stored(session: Session, digests: Iterable[str]) -> dict[str, Outline]:
    """Return the outlines of stored versions. Those not seen before take one query in all."""
    known = {digest: _kept.get(digest) for digest in digests}
    found = {digest: outline for digest, outline in known.items() if outline}
    if missing := known.keys() - found.keys():
        texts = select(Spec.digest, Spec.name, Spec.text).where(Spec.digest.in_(missing))
        found |= {row.digest: Outline.of(row.name, row.text) for row in session.execute(texts)}
        if len(_kept) > MAX_KEPT:
            _kept.clear()
        _kept.update(found)
    return found
