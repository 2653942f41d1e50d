"""Tells a temperature from a difference of two: 10 °C is 283.15 K, or else 10 K."""

import re
from typing import Literal

from grader.exchange.drafts import Answer
from grader.exchange.notes import Note, fault, guess
from grader.exchange.prose import plain
from grader.exercise.spec.amounts import read_scale
from grader.notation.dimension import TEMPERATURE

Sense = Literal["absolute", "difference", "either"]

_CHANGE = (
    r"(?:[Δ∆δ]|\b(?:diff[ée]rence|[ée]cart|[ée]l[ée]vation|variation|hausse|baisse|chute|saut|"
    r"augmentation|diminution|abaissement|[ée]chauffement|refroidissement|amplitude|gain|"
    r"incertitude|rise|increase|decrease|change|drop|fall|gap|uncertainty)s?\b)"
)
_ASKING = (
    r"(?:quel(?:le)?s?|que|what|calcul\w+|compute|d[ée]termin\w+|donne[rz]|give|find|trouve[rz]|"
    r"estim\w+|[ée]valu\w+|en déduire|deduce)\b"
)
_OPENING = rf"\W*(?:{_ASKING}\s*|(?:à|at|est|vaut|is|alors|then|la|le|sa|son|the|its)\s+|l['’])*"
_ASKS_A_CHANGE = re.compile(
    rf"{_OPENING}(?:(?:temperature )?{_CHANGE}|de combien|by how (?:much|many))", re.I
)
_ASKS_A_STATE = re.compile(
    rf"{_OPENING}(?:(?:final|initial|equilibrium|new|nouvelle) )?temp[ée]rature\b", re.I
)
_HINTS_AT_CHANGE = re.compile(
    rf"{_CHANGE}|gagn|perd|ajout|de plus|de moins|excès|above|below|excess|\blos[et]|gained|added",
    re.I,
)
_STATE_NAME = re.compile(r"T(?:_?\w{1,6})?(?:\([^()]*\))?")
_CHANGE_NAME = re.compile(r"[Δ∆δ] ?[TθΘ]\w*|[Tθ]\w* ?[-−] ?[Tθ]\w*")
_NAME_OF_GAP = re.compile(r"(\S.{0,15}?) ?= ?……\W*")

NOTES: dict[Sense, Note] = {
    "absolute": guess(
        "The answer is a temperature, not a difference of two: 10 °C is 283.15 K.",
        "La réponse est une température, et non un écart : 10 °C valent 283,15 K.",
    ),
    "difference": guess(
        "The answer is a difference of two temperatures: 10 °C is 10 K.",
        "La réponse est un écart de température : 10 °C valent 10 K.",
    ),
    "either": fault(
        "Is the answer a temperature, or a difference of two? Both readings are marked right, so "
        'a mix-up of °C and K is too. For a temperature, remove "also". For a difference, also '
        'write "temperature: difference", and K for °C.',
        "La réponse est-elle une température, ou un écart ? Les deux lectures sont comptées "
        'justes, donc une confusion entre °C et K aussi. Pour une température, retirez "also". '
        'Pour un écart, écrivez en plus "temperature: difference", et K au lieu de °C.',
    ),
}


def sense_of(answer: Answer, prompt: str) -> Sense | None:
    """Return None if it is no temperature, and "either" unless every clue points one way."""
    if not answer.unit or (scale := read_scale(answer.unit)).dimension != TEMPERATURE:
        return None
    if any(scale.unit.to_si(value) <= 0 for value in answer.originals):
        return "difference"
    words = plain(prompt.strip().rpartition("\n\n")[2])
    if words.count("……") > 1:  # Its words may be about another gap.
        return "either"
    gap = _NAME_OF_GAP.fullmatch(words)
    name = gap[1] if gap else answer.name
    *earlier, last = re.split(r"(?<=[.?!])\s+", words)
    asking = [one for one in earlier if one.endswith("?") or re.match(_ASKING, one, re.I)]
    clues: set[Sense] = set()
    for sentence in (*asking, last):
        if _ASKS_A_CHANGE.match(sentence):
            clues.add("difference")
        elif _ASKS_A_STATE.match(sentence):
            is_plain = _STATE_NAME.fullmatch(name) or not _HINTS_AT_CHANGE.search(sentence)
            clues.add("absolute" if is_plain else "either")
    if _CHANGE_NAME.fullmatch(name):
        clues.add("difference")
    elif _STATE_NAME.fullmatch(name) and not _HINTS_AT_CHANGE.search(words):
        clues.add("absolute")
    return clues.pop() if len(clues) == 1 else "either"
