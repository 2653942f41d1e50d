"""Chooses among the readings of a text. The dimension decides, never the value.

Each part of a forest is reduced to at most two readings for each dimension it can have, so the
cost grows with the length of the text and not with the number of its readings.
"""

import itertools
from collections.abc import Iterable

from grader.checking.analysis.homogeneity import Analysis, Found, NotHomogeneous
from grader.language import Lang
from grader.notation.dimension import DIMENSIONLESS
from grader.notation.errors import NotationError
from grader.notation.plain import to_text
from grader.notation.products import EITHER, FIRST, first_reading
from grader.notation.reader import Forest
from grader.notation.tree import Call, Node, Product, Sum, children, map_children
from grader.records import record

_MAX_DIMENSIONS = 40
_MAX_STEPS = 40_000

Readings = dict[Found, list[Node]]


@record
class Reading:
    """The tree to judge. `fault` is set when it is not homogeneous."""

    tree: Node
    dimension: Found
    fault: NotHomogeneous | None = None

    def fits(self, wanted: Found) -> bool:
        return self.fault is None and _fits(self.dimension, wanted)


def _fits(found: Found, wanted: Found) -> bool:
    return found is None or wanted is None or found == wanted


def choose(forests: Iterable[Forest], wanted: Found, analysis: Analysis, lang: Lang) -> Reading:
    """Return the one reading that is homogeneous and of the dimension wanted (None: any).

    Raises NotationError if several are. If none is, returns the likeliest.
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
        Reading(tree, found)
        for found, trees in readings.items()
        for tree in trees
        if _fits(found, wanted)
    ]
    if len(fitting) > 1:
        first, second = (to_text(t, lang)[:120] for t in _parting(fitting[0].tree, fitting[1].tree))
        raise NotationError("two_readings", first=first, second=second)
    if fitting:
        return fitting[0]
    if not readings:
        return _analysed(first_reading(root), analysis)
    inverse = DIMENSIONLESS / wanted if wanted else None
    found = inverse if inverse in readings else next(iter(readings))
    return Reading(readings[found][0], found)


def _parting(first: Node, second: Node) -> tuple[Node, Node]:
    """Narrow two readings down to the term where they differ."""
    if type(first) is Sum and type(second) is Sum and len(first.terms) == len(second.terms):
        for mine, theirs in zip(first.terms, second.terms, strict=True):
            if mine != theirs:
                return _parting(mine, theirs)
    return first, second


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
        result: Readings = {}
        if type(node) is Call and node.name in (EITHER, FIRST):
            for part in parts:
                for found, trees in part.items():
                    if node.name == EITHER or found not in result:
                        kept = result.get(found, [])
                        result[found] = (kept + [t for t in trees if t not in kept])[:2]
            self.spend(len(result), len(result))
            return result
        choices = [[(found, tree) for found, trees in p.items() for tree in trees] for p in parts]
        for picked in self.folded(node, choices) if len(parts) > 2 else itertools.product(*choices):
            picked_trees = iter([tree for _, tree in picked])
            tree = map_children(node, lambda _: next(picked_trees))  # noqa: B023
            self.spend(1, len(result))
            try:
                found = self.analysis.combine(tree, [dimension for dimension, _ in picked])
            except NotHomogeneous:
                continue
            if len(kept := result.setdefault(found, [])) < 2:
                kept.append(tree)
        return result

    def folded(
        self, node: Node, choices: list[list[tuple[Found, Node]]]
    ) -> list[tuple[tuple[Found, Node], ...]]:
        """Return the picks worth trying for a long sum or product, one child at a time."""
        multiply = type(node) is Product
        states: dict[Found, list[tuple[tuple[Found, Node], ...]]]
        states = {DIMENSIONLESS if multiply else None: [()]}
        for options in choices:
            previous, states = states, {}
            for (so_far, picks), option in itertools.product(previous.items(), options):
                found = option[0]
                if multiply:
                    found = None if so_far is None or found is None else so_far * found
                elif _fits(found, so_far):
                    found = so_far or found
                else:
                    continue
                kept = states.setdefault(found, [])
                kept += [(*pick, option) for pick in picks[: 2 - len(kept)]]
            self.spend(len(previous) * len(options), len(states))
        return [pick for picks in states.values() for pick in picks]
