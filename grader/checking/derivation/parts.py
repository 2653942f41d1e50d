"""The homogeneous and the particular solution of a differential equation, under names of their own.

`T_h = K exp(-at)` looks like a definition, and yet it says something that may be false.
"""

import re
from collections.abc import Container, Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.checking.derivation.prose import Chain
from grader.checking.derivation.settings import Setting
from grader.notation.tokens import WORD
from grader.notation.tree import Call, Node, Product, Symbol, walk
from grader.notation.vocabulary import Vocabulary

_HEAD = re.compile(r"([^\W\d]\w{0,15})(?:\(\w\))?")
_DECORATION = re.compile(r"[{}\t]")
_AMPLITUDES = frozenset("A B C K k lambda mu".split())
_SUFFIXES: dict[Setting, re.Pattern[str]] = {
    "homogeneous": re.compile(r"(\w+?)_?(?:h|H|hom\w*|SH|sh|ssm)"),
    "particular": re.compile(r"(\w+?)_?(?:p|P|par|part\w*|SP|sp)"),
}


class Part(NamedTuple):
    name: str
    function: str
    setting: Setting


def _head(chain: Chain) -> str:
    match = _HEAD.fullmatch(_DECORATION.sub("", chain.members[0].text))
    return match[1] if match else ""


@lru_cache(maxsize=256)
def _by_suffix(name: str) -> tuple[str, Setting]:
    for setting, pattern in _SUFFIXES.items():
        if match := pattern.fullmatch(name):
            return match[1], setting
    return "", ""


def _holds_a_variable(chain: Chain, vocabulary: Vocabulary) -> bool:
    words = [word for member in chain.members[1:] for word in WORD.findall(member.text)]
    cuts = [(*vocabulary.cut(word, "factor"), ())[0] for word in words]
    return any(piece.value in vocabulary.variables for pieces in cuts for piece in pieces)


def part_named(chain: Chain, chains: Sequence[Chain], vocabulary: Vocabulary) -> Part | None:
    """Return the part of a solution that a chain gives a name to, if it does.

    Words may say so. A name alone does not: `T_p` may be a wall, unless there is a `T_h` too.
    """
    name = _head(chain)
    stem, setting = _by_suffix(name)
    may_be_one = name and (setting or chain.setting in _SUFFIXES)
    if not may_be_one or chain.place or vocabulary.name_spelled(name):
        return None
    if not setting and _is_announced(chain, chains, vocabulary):
        stem, setting = re.split(r"[_\d]", name)[0], chain.setting
    function = vocabulary.name_spelled(stem) if stem else None
    if not function and stem in ("y", "f") and len(vocabulary.functions_of) == 1:
        function = next(iter(vocabulary.functions_of))
    if not function or len(vocabulary.functions_of.get(function, ())) != 1:
        return None
    pair = (each for each in chains if _by_suffix(_head(each)) == (stem, "homogeneous"))
    is_one = chain.setting == setting or any(_holds_a_variable(each, vocabulary) for each in pair)
    return Part(name, function, setting) if is_one else None


def _is_announced(chain: Chain, chains: Sequence[Chain], vocabulary: Vocabulary) -> bool:
    """Whether words such as "solution particulière" are about this chain, and not another."""
    if chain.setting not in _SUFFIXES:
        return False
    alike = [each for each in chains if each.setting == chain.setting]
    if any(_by_suffix(_head(each))[1] == chain.setting for each in alike):
        return False
    if chain.setting == "homogeneous":
        return _holds_a_variable(chain, vocabulary)
    return len(alike) == 1


def amplitudes(value: Node, declared: Container[str], part: Part) -> set[str]:
    """Return the question's names that stand for a constant, as in `C exp(-at)` with C a datum."""
    if part.setting != "homogeneous":
        return set()
    products = [node for node in walk(value) if type(node) is Product]
    firsts = [each.factors[0] for each in products if any(type(f) is Call for f in each.factors)]
    names = {first.name for first in firsts if type(first) is Symbol}
    return {name for name in names & _AMPLITUDES if name in declared}
