"""Finds the solutions that only words announce, such as "Réponses : 1. 3 J ; 2. 5 s"."""

import re
from collections.abc import Iterator
from itertools import groupby

from grader.exchange import prose
from grader.exchange.latex.pieces import Piece, text_of
from grader.exchange.notes import fault, guess
from grader.exercise.spec.problems import quoted

_WORDS = (
    r"(?:(?:[ée]l[ée]ments? de|indications? et|hints? and|quelques|some|short|numerical|final|"
    r"model|worked) )?"
    r"(?:r[ée]ponses?|corrig[ée]s?|corrections?|solutions?|answers?(?: key)?|r[ée]p\.|ans\.|sol\.|"
    r"(?P<doubtful>r[ée]sultats?|results?))"
    r"(?: (?:num[ée]rique|partielle?|attendue?|succincte?|d[ée]taill[ée]e?|rapide|courte?)s?)?"
    r"(?: (?:de l.|du |to |of )?(?:exerci[cs]e|probl[èe]me?)(?: \d+)?)?"
    r"(?: (?:aux|des|to the|to) questions)?(?: \([^()]{1,40}\))?"
)
# It opens a paragraph, a sentence, a bracket or an emphasis, or has a capital. A colon or a dash
# follows it, unless it is emphasised or alone on its line.
_LABEL = re.compile(
    r"(?:^\s*(?:- )?|\s+(?=(?-i:[A-ZÉ])[^\s:]+\s?:)|"
    r"(?<=[.?!\ue00b])\s+|(?P<bracket>[(\[])|(?<![\\*\w])(?=\*))(?P<stars>\**)"
    rf"{_WORDS}"
    r"(?:\s*(?P<closed>\**)\s*[:—–]|\.?(?P<alone>\*+)(?!\*|\s*(?-i:[a-zà-ÿ]))\.?|\.?[ ]*$(?=\n))"
    r"(?P<after>\**)",
    re.I | re.M,
)


def with_solutions_apart(pieces: list[Piece]) -> list[Piece]:
    """Return an exercise's pieces, with what follows such words as a solution."""
    left, kept = list(_joined(pieces))[::-1], list[Piece]()
    while left:
        piece = left.pop()
        text = f"**{piece.text}**" if piece.role == "heading" else piece.text
        found = _LABEL.search(text) if piece.role in ("text", "heading") else None
        if not found:
            kept.append(piece)
            continue
        rest = _unemphasised(text[found.end() :], found)
        label = quoted(found[0].strip("([*\n ").replace("*", ""))
        is_early = not _has_item(kept) and _has_item(left)
        if found["doubtful"] or is_early:
            note = fault(
                f"Students are shown what follows {label}. If it is a solution, take it out.",
                f"Les élèves voient ce qui suit {label}. Si c’est un corrigé, retirez-le.",
            )
            kept += [Piece("note", note=note), Piece("text", text[: found.end()])]
            left.append(Piece("text", text[found.end() :]))
            continue
        if found["bracket"] and (end := _closing(rest)) is not None:
            inside = [Piece("text", rest[:end])]
            left.append(Piece("text", rest[end + 1 :]))
        else:
            inside = [Piece("text", rest), *_to_next_question(left)]
        if not re.search(r"[^\W_]|\ue004", text_of(inside)):  # A blank for the student to fill.
            kept += [Piece("text", text[: found.end()]), *inside]
            continue
        note = guess(
            f"What follows {label} is a solution, and is hidden from students.",
            f"Ce qui suit {label} est un corrigé, caché aux élèves.",
        )
        kept += [Piece("text", text[: found.start()]), Piece("note", note=note)]
        kept.append(Piece("solution", inside=inside))
    return kept


def _joined(pieces: list[Piece]) -> Iterator[Piece]:
    """Make one piece of each run of text, since a label may be written in several."""
    for is_text, run in groupby(pieces, lambda piece: piece.role in ("text", "note")):
        found = list(run)
        if is_text:
            yield from (piece for piece in found if piece.note)
            # Long runs of spaces would make the search for a label slow.
            yield Piece("text", re.sub(r"\s{3,}", _shortened, text_of(found)))
        else:
            yield from found


def _shortened(spaces: re.Match[str]) -> str:
    return "\n\n" if "\n" in spaces[0] else " "


def _has_item(pieces: list[Piece]) -> bool:
    return any(piece.role == "item" for piece in pieces)


def _unemphasised(rest: str, label: re.Match[str]) -> str:
    """Take off the end of an emphasis that the label opens and does not close."""
    is_open = label["stars"] and not (label["closed"] or label["alone"] or label["after"])
    return re.sub(r"(?<!\\)\*+", "", rest, count=1) if is_open else rest


def _closing(text: str) -> int | None:
    depth = 1
    for bracket in re.finditer(r"[()\[\]]", text):
        depth += 1 if bracket[0] in "([" else -1
        if not depth:
            return bracket.start()
    return None


def _to_next_question(left: list[Piece]) -> Iterator[Piece]:
    """Take pieces off the end of `left`, with any list that they open."""
    depth = 0
    while left and (depth or left[-1].role not in ("item", "end_list", "heading")):
        depth += (left[-1].role == "list") - (left[-1].role == "end_list")
        yield left.pop()


def by_number(text: str, labels: list[str]) -> dict[str, str]:
    """Cut "1. … ; 2.a) …" at the questions' numbers. Return nothing if that leaves a doubt."""
    words = prose.MATHS.sub(lambda found: "$" * len(found[0]), text)
    starts = []
    for label in labels:
        number = r"[.)]? ?\(?".join(re.findall(r"\d+|[a-z]", label))
        pattern = rf"(?<![^\s;])(?<![=≈:] )\**(?:Q\.?|\()?{number}\s?[.):]\**(?=[\s$])"
        found = list(re.finditer(pattern, words))
        if len(found) > 1:
            return {}
        starts += [(one.start(), one.end(), label) for one in found]
    if not starts or starts != sorted(starts) or text[: starts[0][0]].strip():
        return {}
    ends = [start for start, _, _ in starts[1:]] + [len(text)]
    return {
        label: text[start:end].strip().rstrip(";,—– \u00a0\u202f")
        for (_, start, label), end in zip(starts, ends, strict=True)
    }
