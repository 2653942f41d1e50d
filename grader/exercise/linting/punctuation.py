"""Texts that YAML cuts where their author did not mean to, and ranks taken for values."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from ruamel.yaml import YAML, events

from grader.exercise.compiling.compiler import Compiled
from grader.exercise.keys.choice import ChoiceKey
from grader.exercise.spec.loading import say, wordings
from grader.exercise.spec.problems import Problem, quoted
from grader.exercise.spec.said import Said
from grader.language import LANGUAGES

_COMMENT = re.compile(r"( +)(#.*)")
_LEADING_INTEGER = re.compile(r"[$`]?(\d+)[$`]?(?:\s+\S+)?")


def cut_texts(text: str, compiled: Compiled) -> Iterator[Problem]:
    """Yield a warning for each `#` or comma that ends a text early. `text` is the spec's."""
    prose = {
        words
        for wording, place in wordings(compiled.spec, compiled.root)
        if place.path[-1] != "expected" or " " in (wording.fr or wording.en or "")
        for words in dict(wording).values()
    }
    lists: list[list[Any]] = []
    for event in YAML(typ="safe", pure=True).parse(text):
        found = None
        if isinstance(event, events.CollectionStartEvent):
            lists.append([])
        elif isinstance(event, events.CollectionEndEvent):
            items = lists.pop()
            found = _cut_list(items, text) if isinstance(event, events.SequenceEndEvent) else None
        elif isinstance(event, events.ScalarEvent) and not event.style and lists:
            lists[-1].append(event)
            found = _comment(event, text) if event.value in prose else None
        if found:
            yield Problem(compiled.root.file, event.end_mark.line + 1, *found, "warning")


def _comment(scalar: Any, text: str) -> tuple[Said, Said] | None:
    """A comment is meant when it stands apart, or starts with a word after a whole sentence."""
    found = _COMMENT.match(text, scalar.end_mark.index)
    if not found or len(found[1]) > 1:
        return None
    if scalar.value.endswith((".", "?", "!")) and re.match(r"# +[^\W\d]", found[2]):
        return None
    lost = quoted(found[2])
    return (
        Said(
            f"{lost} is a YAML comment, so students do not see it.",
            f"{lost} est un commentaire YAML : les élèves ne le voient pas.",
        ),
        Said(
            'Put the whole text in quotes. For a comment, leave two spaces before "#".',
            "Mettez tout le texte entre guillemets. Pour un commentaire, laissez deux espaces "
            'avant "#".',
        ),
    )


def _cut_list(items: list[Any], text: str) -> tuple[Said, Said] | None:
    """In `[1,2,3]` every comma separates. In `[2, 1,5]` and `[f(a,b), c]` one does not."""
    gaps = [text[a.end_mark.index : b.start_mark.index] for a, b in pairwise(items)]
    is_tight = set(gaps) == {","} and all(item.value.isdigit() for item in items)
    for (before, after), gap in zip(pairwise(items), gaps, strict=True):
        is_decimal = gap == "," and before.value[-1:].isdigit() and after.value[:1].isdigit()
        is_open = gap.strip() == "," and before.value.count("(") > before.value.count(")")
        if (is_decimal and not is_tight) or is_open:
            whole = quoted(f"{before.value}{gap}{after.value}")
            return (
                Said(
                    f"In this list, the comma of {whole} makes two items of it.",
                    f"Dans cette liste, la virgule de {whole} en fait deux éléments.",
                ),
                Said(
                    "Put the item in quotes. Between two items, put a space after the comma.",
                    "Mettez l’élément entre guillemets. Entre deux éléments, mettez une espace "
                    "après la virgule.",
                ),
            )
    return None


def ranks_like_values(compiled: Compiled) -> Iterator[Problem]:
    """Warn where `expected: 2` picks the second option, while another one reads 2."""
    for key in compiled.drawer.leaves:
        if not isinstance(key, ChoiceKey):
            continue
        for lang in LANGUAGES:
            texts = [say(option.text, lang) for option in key.spec.options]
            values = [found and found[1] for found in map(_LEADING_INTEGER.fullmatch, texts)]
            unpicked = {value for at, value in enumerate(values, 1) if str(at) not in key.ranks}
            if rank := next((rank for rank in key.ranks if rank in unpicked), ""):
                picked, other = quoted(texts[int(rank) - 1]), quoted(texts[values.index(rank)])
                yield (key.place / "expected").problem(
                    Said(
                        f"{rank} is a rank here: it picks the option {picked}, and not {other}.",
                        f"{rank} est ici un rang : il désigne la proposition {picked}, et non "
                        f"{other}.",
                    ),
                    Said(
                        'Remove "expected", and write the right option "{text: …, right: true}".',
                        'Retirez "expected", et écrivez la bonne proposition "{text: …, right: '
                        'true}".',
                    ),
                    "warning",
                )
                break
