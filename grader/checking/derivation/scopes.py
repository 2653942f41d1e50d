"""Finds the points that a line names, as in `en x = 0, T = T_1`, and what each applies to."""

import re
from dataclasses import replace

from grader.checking.derivation.names import holds_a_function
from grader.checking.derivation.prose import Chain, rewritten
from grader.notation.cleaning import COMMAND, Source
from grader.notation.vocabulary import Vocabulary

_AT = frozenset(["", *"en a à at for pour when quand lorsque instant time point et and".split()])
_AT_INFINITY = re.compile(r"(?<=[\w'])\t?\( *(?:\w+ ?(?:→|->) ?)?\+? ?(?:∞|inf|infini)\t? *\)")
_WHOLE_VALUE = re.compile(rf"[^\W\d][\w']*{_AT_INFINITY.pattern}")
_LIMIT = re.compile(
    rf"{COMMAND}?lim\t?(?:{COMMAND}limits\t)?_?[{{(](\w+)\s*(?:→|->)\s*\+?(?:∞|inf)\s*[}})]"
)
_FROM = frozenset("entre de depuis from between".split())


def with_places(
    lines: list[list[Chain]], vocabulary: Vocabulary
) -> tuple[list[Chain], list[Chain]]:
    """Return the chains to judge, each with its place, and the points that apply to none."""
    judged: list[Chain] = []
    unused: list[Chain] = []
    waiting: list[Chain] = []  # "En x = 0 :" on a line of its own
    for chains in lines:
        chains, waiting = [*waiting, *(_at_infinity(each, vocabulary) for each in chains)], []
        points = [chain for chain in chains if _variable(chain, vocabulary)]
        others = [chain for chain in chains if chain not in points] if points else chains
        if not points:
            judged += chains
        elif any(point.lead not in _AT for point in points):
            # The bounds of an integral say nothing of what follows. Other words might.
            unsure = not any(point.lead in _FROM for point in points)
            judged += [replace(chain, tentative=chain.tentative or unsure) for chain in others]
            unused += points
        elif not others:
            is_heading = points[0].lead != "" and len(points) <= len(vocabulary.variables)
            (waiting if is_heading else unused).extend(points)
        elif chains[-1] in points or (chains[0] not in points and _comes_after(chains, points)):
            judged += _scoped(chains[::-1], vocabulary, backwards=True)[::-1]
        else:
            judged += _scoped(chains, vocabulary, backwards=False)
    return judged, [*unused, *waiting]


def _at_infinity(chain: Chain, vocabulary: Vocabulary) -> Chain:
    """Read `u(∞) = E` and `lim_{t→∞} u = E` as `u = E` far from the start."""
    limit = _LIMIT.match(chain.members[0].text)
    if limit and vocabulary.variables == {vocabulary.name_spelled(limit[1])}:
        first, *others = chain.members
        is_mixed = any(holds_a_function(member, vocabulary) for member in others)
        members = (first.part(limit.end()), *others)
        return replace(chain, members=members, setting="elsewhere" if is_mixed else "infinity")
    if not any("(" in member.text and _AT_INFINITY.search(member.text) for member in chain.members):
        return chain
    rest = [rewritten(member, _WHOLE_VALUE, "1") for member in chain.members]
    is_mixed = any(holds_a_function(member, vocabulary) for member in rest)
    members = tuple(rewritten(member, _AT_INFINITY, "").part(0) for member in chain.members)
    return replace(chain, members=members, setting="elsewhere" if is_mixed else "infinity")


def _comes_after(chains: list[Chain], points: list[Chain]) -> bool:
    """Whether the first point closes its clause: `T = T_1 en x = 0 donc B = T_1`."""
    return chains[chains.index(points[0]) + 1].role in ("so", "and")


def _scoped(chains: list[Chain], vocabulary: Vocabulary, backwards: bool) -> list[Chain]:
    """Apply each point to the next chain, and to those that "and" or a comma joins to it."""
    found: list[Chain] = []
    place: dict[str, Source] = {}
    is_used = False
    for chain in chains:
        if variable := _variable(chain, vocabulary):
            place = {**({} if is_used else place), variable: chain.members[1]}
            is_used = False
            continue
        if is_used and (backwards or chain.role in ("so", "with")):
            # It may or may not still be meant at the point.
            tentative = chain.tentative or bool(place)
            varies = any(holds_a_function(member, vocabulary) for member in chain.members)
            chain, place = replace(chain, tentative=tentative if varies else chain.tentative), {}
        found.append(replace(chain, place=tuple(sorted(place.items()))))
        is_used = True
    return found


def _variable(chain: Chain, vocabulary: Vocabulary) -> str:
    """Return the variable that a chain such as `x = L` fixes, if it is one."""
    if len(chain.members) != 2 or len(chain.members[0].text) > 12:
        return ""
    name = vocabulary.name_spelled(chain.members[0].text)
    if name not in vocabulary.variables or name in vocabulary.functions_of:
        return ""
    return "" if holds_a_function(chain.members[1], vocabulary) else name or ""
