"""A hurried student at the keyboard: when each key falls, and where the pauses are."""

import random
from collections.abc import Sequence
from typing import NamedTuple

from benchmarks.load.classwork import Answer

# Seconds, each drawn evenly between two bounds.
BETWEEN_KEYS = (0.12, 0.28)
HESITATION = (0.6, 1.2)
BEFORE_ENTER = (0.3, 1.2)
NEXT_QUESTION = (0.3, 0.8)
THINKING = (3.1, 4)
# One hesitates just before or after a sign or a space, and stops to think at the end of a line.
HESITATES = 0.15
SIGNS = set("=+-*/( ")


class Key(NamedTuple):
    """A key leaves `text` in the box, and then nothing happens for `rest` seconds."""

    text: str
    rest: float


def keys_of(text: str, chance: random.Random) -> list[Key]:
    """Type a text. The last rest ends with handing it in."""

    def rest(end: int) -> tuple[float, float]:
        if end == len(text):
            return BEFORE_ENTER
        if text[end - 1] == "\n":
            return THINKING
        hesitates = SIGNS & set(text[end - 1 : end + 1]) and chance.random() < HESITATES
        return HESITATION if hesitates else BETWEEN_KEYS

    return [Key(text[:end], chance.uniform(*rest(end))) for end in range(1, len(text) + 1)]


class Typed(NamedTuple):
    """An answer, and the moment of its first key."""

    start: float
    answer: Answer
    keys: list[Key]

    @property
    def end(self) -> float:
        return self.start + sum(key.rest for key in self.keys)


def sitting(copy: Sequence[Answer], seconds: float, chance: random.Random) -> list[Typed]:
    """Type answers one after another, so that all are handed in between 0 and `seconds`.

    A student who would overrun strikes the keys faster, but still pauses as long.
    """
    keys = [keys_of(answer.text, chance) for answer in copy]
    gaps = [chance.uniform(*NEXT_QUESTION) for _ in copy[1:]]
    rests = [key.rest for later in keys[1:] for key in later]
    striking = sum(rest for rest in rests if rest <= BETWEEN_KEYS[1])
    room = seconds - chance.uniform(0, seconds / len(copy))
    faster = min(1, max(0.1, (room - sum(gaps) - sum(rests) + striking) / striking))
    clock, typed = 0.0, []
    for answer, its_keys, gap in zip(copy, keys, [0, *gaps], strict=True):
        hurried = [
            Key(text, rest * faster if rest <= BETWEEN_KEYS[1] else rest) for text, rest in its_keys
        ]
        typed.append(Typed(clock + gap, answer, hurried))
        clock = typed[-1].end
    shift = chance.uniform(0, max(0, seconds - clock + typed[0].end)) - typed[0].end
    return [one._replace(start=one.start + shift) for one in typed]
