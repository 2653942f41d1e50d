"""The key under which a correction to a row is filed. No correction of a column changes it."""

import hashlib
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import chain, combinations, islice

from grader.files.reading.cells import Row
from grader.files.reading.columns import header_roles
from grader.files.reading.matching import BY_TEACHER, IGNORE, UNKNOWN, MatchedColumn

_MOST_TRIES = 64


def row_keys(header: Row, rows: Sequence[Row]) -> list[str]:
    """Digest each row, but for the platform's own columns, which a later export may change."""
    return _keys(rows, _bookkeeping(header))


def former_keys(
    wanted: Collection[str], header: Row, rows: Sequence[Row], columns: Sequence[MatchedColumn]
) -> dict[str, str]:
    """Return today's key for each of these that grader 0.1.0 gave to one of the rows.

    Its keys left out whichever columns were ignored at the time, so the likely sets are tried.
    """
    keys = row_keys(header, rows) if wanted else []
    lost = set(wanted) - set(keys)
    found: dict[str, str] = {}
    for ignored in islice(_ignored_sets(header, columns), _MOST_TRIES):
        if not lost:
            break
        found |= {
            old: key for old, key in zip(_keys(rows, ignored), keys, strict=True) if old in lost
        }
        lost -= set(found)
    return found


def _ignored_sets(header: Row, columns: Sequence[MatchedColumn]) -> Iterator[set[int]]:
    now = {column.index for column in columns if column.role == IGNORE}
    open_to_choice = [c.index for c in columns if c.how == BY_TEACHER or c.role == UNKNOWN]
    sizes = range(len(open_to_choice) + 1)
    for changed in chain.from_iterable(combinations(open_to_choice, size) for size in sizes):
        yield now ^ set(changed)
        yield _bookkeeping(header) ^ set(changed)


def _bookkeeping(header: Row) -> set[int]:
    roles = header_roles([" ".join(cell.text.split()) for cell in header.cells])
    return {index for index, role in enumerate(roles) if role == IGNORE}


def _keys(rows: Sequence[Row], ignored: Collection[int]) -> list[str]:
    seen: Counter[str] = Counter()
    keys = []
    for row in rows:
        texts = sorted(
            cell.text
            for index, cell in enumerate(row.cells)
            if cell.text and cell.kind != "merged" and index not in ignored
        )
        digest = hashlib.sha256("\0".join(texts).encode(errors="backslashreplace")).hexdigest()[:12]
        seen[digest] += 1
        keys.append(f"r{digest}-{seen[digest]}")
    return keys
