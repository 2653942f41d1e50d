"""Python before 3.11.5, which Debian 12 has, misreads a possessive repeat of a group."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[1]


def test_repeated_groups_are_atomic_and_not_possessive():
    """Write `(?>(?:a|bc)*)`."""
    sources = [path for top in ("grader", "web", "worker") for path in (ROOT / top).rglob("*.py")]
    possessive = re.compile(r"(?<!\\)\)[*+?]\+")
    assert sources
    assert [path.name for path in sources if possessive.search(path.read_text("utf-8"))] == []
