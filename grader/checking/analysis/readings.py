"""Chooses among the readings of a text. The dimension decides, never the value.

Each part of a forest is reduced to a few readings for each dimension it can have, so the
cost grows with the length of the text and not with the number of its readings.
"""

import itertools
from collections.abc import Iterable, Iterator, Sequence

from grader.checking.analysis.homogeneity import Analysis, Found, NotHomogeneous
from grader.language import Lang
from grader.notation.dimension import DIMENSIONLESS
from grader.notation.errors import NotationError, ambiguous
from grader.notation.plain import to_text
from grader.notation.products import FIRST, FORKS, USUAL, first_reading
from grader.notation.reader import Forest
from grader.notation.tree import AT, Call, Node, Product, Sum, children, map_children
from grader.records import record

_MAX_DIMENSIONS = 40
_MAX_STEPS = 40_000
MAX_READINGS = 16
_MAX_SHOWN = 120  # characters of one reading in a message

# A tree, after the number of places where it departs from the usual reading.
Ranked = tuple[int, Node]
Readings = dict[Found, list[Ranked]]
Pick = tuple[tuple[Found, Ranked], ...]


@record
class Reading:
    """The tree to judge. `fault` is set when it is not homogeneous.

    `rivals` are the less usual readings that fit as well.
    """

    tree: Node
    dimension: Found
    fault: NotHomogeneous | None = None
    rivals: tuple[Node, ...] = ()

    def fits(self, wanted: Found) -> bool:
        return self.fault is None and _fits(self.dimension, wanted)


def _fits(found: Found, wanted: Found) -> bool:
    return found is None or wanted is None or found == wanted


def choose(forests: Iterable[Forest], wanted: Found, analysis: Analysis, lang: Lang) -> Reading:
    """Return the one reading that is homogeneous and of the dimension wanted (None: any).

    Of several, return the usual one, or else raise NotationError. If none is, return the likeliest.
    """
    fallback: Reading | None = None
    for forest in forests:
        if forest.forked:
            reading = _choose_in(forest.root, wanted, analysis, lang)
        else:
            reading = _analysed(forest.root, analysis)
        if reading.fits(wanted):
            return reading
        fallback = fallback or reading
    assert fallback is not None
    return fallback


def _analysed(tree: Node, analysis: Analysis) -> Reading:
    try:
        return Reading(tree, analysis.of(tree))
    except NotHomogeneous as fault:
        return Reading(tree, None, fault)


def _choose_in(root: Node, wanted: Found, analysis: Analysis, lang: Lang) -> Reading:
    readings = _Resolver(analysis).readings(root)
    fitting = [
        (rank, tree, found)
        for found, trees in readings.items()
        for rank, tree in trees
        if _fits(found, wanted)
    ]
    if len(fitting) > MAX_READINGS:
        raise NotationError("many_readings")  # some were dropped, and the right one may be
    if fitting:
        fitting.sort(key=lambda reading: reading[0])
        (rank, tree, found), *others = fitting
        if others and others[0][0] == rank:
            terms = _doubtful_terms([tree for _, tree, _ in fitting])
            raise ambiguous([[to_text(t, lang)[:_MAX_SHOWN] for t in term] for term in terms])
        return Reading(tree, found, rivals=tuple([rival for _, rival, _ in others]))
    if not readings:
        return _analysed(first_reading(root), analysis)
    inverse = DIMENSIONLESS / wanted if wanted else None
    found = inverse if inverse in readings else next(iter(readings))
    return Reading(readings[found][0][1], found)


def _doubtful_terms(trees: Sequence[Node]) -> Iterator[list[Node]]:
    """Yield the readings of each term where `trees` differ."""
    distinct = list(dict.fromkeys(trees))
    if len(distinct) == 1:
        return
    sums = [tree.terms for tree in distinct if type(tree) is Sum]
    if len(sums) < len(distinct) or len({len(terms) for terms in sums}) > 1:
        yield distinct
        return
    for term in zip(*sums, strict=True):
        yield from _doubtful_terms(term)


def _most_usual(readings: list[Ranked]) -> list[Ranked]:
    """Keep one more than may be judged, so that too many can be told."""
    return sorted(readings, key=lambda reading: reading[0])[: MAX_READINGS + 1]


def _merged(fork: str, parts: list[Readings]) -> Readings:
    result: Readings = {}
    for place, part in enumerate(parts):
        for found, trees in part.items():
            if fork == FIRST and found in result:
                continue
            kept = result.get(found, [])
            seen = [tree for _, tree in kept]
            extra = place if fork == USUAL else 0
            new = [(rank + extra, tree) for rank, tree in trees if tree not in seen]
            result[found] = _most_usual(kept + new)
    return result


def _rank(pick: Pick) -> int:
    return sum([ranked[0] for _, ranked in pick])


class _Resolver:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.known: dict[int, Readings] = {}
        self.steps = 0

    def readings(self, node: Node) -> Readings:
        if id(node) not in self.known:
            self.known[id(node)] = self.work_out(node)
        return self.known[id(node)]

    def spend(self, steps: int, dimensions: int) -> None:
        self.steps += steps
        if self.steps > _MAX_STEPS or dimensions > _MAX_DIMENSIONS:
            raise NotationError("many_readings")

    def work_out(self, node: Node) -> Readings:
        parts = [self.readings(child) for child in children(node)]
        if type(node) is Call and node.name in FORKS:
            merged = _merged(node.name, parts)
            self.spend(len(merged), len(merged))
            return merged
        result: Readings = {}
        choices = [[(found, one) for found, trees in p.items() for one in trees] for p in parts]
        for pick in self.folded(node, choices) if len(parts) > 2 else itertools.product(*choices):
            trees = iter([tree for _, (_, tree) in pick])
            tree = map_children(node, lambda _: next(trees))  # noqa: B023
            self.spend(1, len(result))
            try:
                found = self.analysis.combine(tree, [dimension for dimension, _ in pick])
            except NotHomogeneous:
                continue
            result.setdefault(found, []).append((_rank(pick), tree))
        return {found: _most_usual(kept) if kept[1:] else kept for found, kept in result.items()}

    def folded(self, node: Node, choices: list[list[tuple[Found, Ranked]]]) -> list[Pick]:
        """Return the picks worth trying for a long sum or product, one child at a time."""
        multiply = type(node) is Product
        states: dict[Found, list[Pick]] = {DIMENSIONLESS if multiply else None: [()]}
        for options in choices:
            previous, states = states, {}
            for (so_far, picks), option in itertools.product(previous.items(), options):
                found = option[0]
                if multiply:
                    found = None if so_far is None or found is None else so_far * found
                elif type(node) is Call and node.name == AT:
                    found = so_far or found  # that of the derivative, whatever the point
                elif _fits(found, so_far):
                    found = so_far or found
                else:
                    continue
                kept = states.setdefault(found, [])
                kept += [(*pick, option) for pick in picks[: MAX_READINGS + 1 - len(kept)]]
            self.spend(len(previous) * len(options), len(states))
        return [pick for picks in states.values() for pick in picks]
