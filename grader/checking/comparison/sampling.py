"""Chooses the points at which answers to one question are compared.

Values are not realistic on purpose: near 1, every term of a formula matters. Half of the points
are near 1, and the rest spread over ever more decades to catch a difference that starts at a
threshold. Points that break an assumption, or where the reference is undefined or badly
conditioned, take a random walk until they are sound.
"""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from grader.checking.analysis.symbols import Domain, Symbols
from grader.checking.evaluation.floats import Array
from grader.checking.evaluation.points import Points, random_stream
from grader.checking.evaluation.precise import PRECISIONS, NoValue, working
from grader.checking.evaluation.residues import Residues
from grader.checking.fields import QuestionError
from grader.notation.tree import Call, Node, Number, Power, Sum, Symbol, walk

_POPULATION = 256
_KEPT = 128
_ENOUGH = 24
_MAX_STEPS = 200
# The decades on either side of 1 over which each member of the population is drawn.
_SPREADS = np.tile([0.55, 0.55, 1.7, 4.5], _POPULATION // 4)
_FORBIDDEN = 1e4
_REMOTE = 512
_COMPARISONS = {">": np.greater, ">=": np.greater_equal, "<": np.less, "<=": np.less_equal}
_STEEP = {
    **dict.fromkeys(("exp", "sinh", "cosh", "sech", "csch", "factorial"), 25.0),
    **dict.fromkeys(("tanh", "coth"), 8.0),
    **dict.fromkeys(("erf", "erfc"), 3.0),
    **dict.fromkeys(("sin", "cos", "tan", "cot", "sec", "csc", "sinc"), 300.0),
}


def _draw(domain: Domain, spreads: Array, stream: np.random.RandomState) -> Array:
    first, second = stream.random_sample((2, len(spreads)))
    if domain.bounds:
        low, high = domain.bounds
        if domain.kind == "integer":
            low, high = max(1, math.ceil(low)), math.floor(high)
            return np.asarray(np.floor(low + first * (max(high - low, 0) + 1.0)))
        low = max(low, 0.0) if domain.kind == "positive" else low
        sizes = low * (high / low) ** first if 0 < 30 * low < high else low + first * (high - low)
        return np.asarray(sizes)
    if domain.kind == "integer":
        return np.asarray(np.floor(1 + first * 16 * np.minimum(spreads, 8)))
    sizes = 10.0 ** ((2 * first - 1) * spreads)
    if domain.kind == "complex":
        return np.asarray(sizes * np.exp(2j * math.pi * second))
    return np.asarray(sizes if domain.kind == "positive" else np.where(second < 0.5, sizes, -sizes))


def _draw_remote(domain: Domain, stream: np.random.RandomState) -> Array:
    """Draw ever further from 1, or ever closer to zero and to the ends of a range."""
    decades = np.linspace(2, 20, _REMOTE)
    if domain.bounds is None and domain.kind != "integer":
        return _draw(domain, decades, stream)
    low, high = domain.bounds or (1.0, 1e9)
    if domain.kind == "integer":
        low, high = max(1, math.ceil(low)), max(1, math.floor(high))
    low = max(low, 0.0) if domain.kind == "positive" else low
    offsets = (high - low) * 10.0 ** -np.minimum(stream.random_sample(_REMOTE) * decades, 12)
    near = np.choose(
        stream.randint(4, size=_REMOTE), [low + offsets, high - offsets, offsets, -offsets]
    )
    near = np.where((low < near) & (near < high), near, low + offsets)
    return np.floor(near) if domain.kind == "integer" else near


def remote_points(symbols: Symbols, points: Points) -> Points:
    """Return `points` with some symbols of each sent to extremes, the mildest first."""
    stream = random_stream("remote")
    origins = np.arange(_REMOTE) % points.size
    moved = {
        name: np.where(
            stream.random_sample(_REMOTE) < 0.6, _draw_remote(domain, stream), points[name][origins]
        )
        for name, domain in symbols.free.items()
    }
    drawn = points.taken(origins, moved)
    remote = drawn.taken(np.flatnonzero(allowed(drawn, symbols)))
    remote.tame = 0
    return remote


def _nudged(values: Array, domain: Domain, stream: np.random.RandomState) -> Array:
    size, scale = stream.random_sample((2, len(values)))
    moved = values * 10.0 ** ((2 * size - 1) * 10.0 ** (0.7 - 4 * scale))
    if domain.kind == "integer":
        moved = np.maximum(np.round(moved), 1)
    if domain.bounds:
        moved = np.where((moved >= domain.bounds[0]) & (moved <= domain.bounds[1]), moved, values)
    return np.asarray(moved)


def allowed(points: Points, symbols: Symbols) -> Array:
    """Return where the assumptions hold."""
    holds = np.ones(points.size, dtype=bool)
    for condition in symbols.conditions:
        gap = np.real(points.values_of(condition.left) - points.values_of(condition.right))
        holds &= _COMPARISONS[condition.operator](gap, 0)
    return holds


class _Walk:
    def __init__(
        self, symbols: Symbols, reference: Node, domains: Mapping[str, Domain], imaginary: bool
    ) -> None:
        self.symbols = symbols
        self.reference = reference
        self.domains = domains
        self.imaginary = imaginary
        self.stream = random_stream("sample")
        self.delicate = list(self.delicate_parts(reference, set()))

    def delicate_parts(self, tree: Node, seen: set[str]) -> Iterator[Node]:
        for node in walk(tree):
            if type(node) is Symbol and node.name in self.symbols.definitions.keys() - seen:
                seen.add(node.name)
                yield from self.delicate_parts(self.symbols.definitions[node.name], seen)
            elif isinstance(node, Sum | Call | Power):
                yield node

    def points(self, base: Mapping[str, Array]) -> Points:
        def extra(name: str) -> Array:
            return _draw(self.symbols.domain(name), _SPREADS, random_stream(name))

        return Points(base, _POPULATION, self.symbols.definitions, self.imaginary, extra)

    def penalty(self, base: Mapping[str, Array]) -> Array:
        """Return 0 for a sound point, and `_FORBIDDEN` or more for one that is not allowed."""
        points = self.points(base)
        total = np.zeros(_POPULATION)
        for condition in self.symbols.conditions:
            left, right = points.values_of(condition.left), points.values_of(condition.right)
            gap = np.real(right - left) * (1 if ">" in condition.operator else -1)
            distance = np.nan_to_num(gap / (abs(left) + abs(right)), nan=1.0)
            holds = gap <= 0 if "=" in condition.operator else gap < 0
            total += np.where(holds, 0, 4 * _FORBIDDEN * (1 + distance))
        for tree in (self.reference, *map(Symbol, self.symbols.definitions)):
            total += _FORBIDDEN * ~np.isfinite(points.values_of(tree))
        strain = sum((self.strain(node, points) for node in self.delicate), np.zeros(_POPULATION))
        return np.asarray(total + np.minimum(strain, _FORBIDDEN / 2))

    def strain(self, node: Node, points: Points) -> Array | float:
        """Return by how many e-folds `node` saturates, overflows or cancels."""
        if type(node) is Call and node.name in _STEEP:
            excess = abs(points.values_of(node.arguments[0])) / _STEEP[node.name]
        elif type(node) is Power and type(node.exponent) is not Number:
            logarithm = np.log(abs(points.values_of(node.base)) + 1e-300)
            excess = abs(points.values_of(node.exponent) * logarithm) / 40
        elif type(node) is Sum:
            terms = np.array([points.values_of(term) for term in node.terms])
            excess = np.minimum(abs(terms).sum(0) / (abs(terms.sum(0)) + 1e-300) / 1e5, 20)
        else:
            return 0.0
        return np.asarray(np.nan_to_num(np.log(np.maximum(excess, 1)), nan=0.0, posinf=700))

    def run(self) -> Points:
        stream = self.stream
        base = {name: _draw(domain, _SPREADS, stream) for name, domain in self.domains.items()}
        penalty = self.penalty(base)
        # A long reference gets fewer steps, so that compiling stays quick.
        for step in range(min(_MAX_STEPS, 20 + 20 * _MAX_STEPS // (1 + len(self.delicate)))):
            sound, possible = np.sum(penalty == 0), np.sum(penalty < _FORBIDDEN)
            if (
                sound >= _KEPT
                or (step > 15 and sound >= 2 * _ENOUGH)
                or (step > 50 and possible >= _KEPT)
            ):
                break
            spreads = _SPREADS if step < 15 else np.minimum(_SPREADS * (step - 12) / 2, 30)
            moved = {}
            for name, domain in self.domains.items():
                dice = np.where(penalty == 0, 1, stream.random_sample(_POPULATION))
                fresh, near = _draw(domain, spreads, stream), _nudged(base[name], domain, stream)
                moved[name] = np.where(dice < 0.2, fresh, np.where(dice < 0.45, near, base[name]))
            trial = self.penalty(moved)
            base = {name: np.where(trial <= penalty, moved[name], base[name]) for name in base}
            penalty = np.minimum(trial, penalty)
        return self.best(base, penalty)

    def best(self, base: Mapping[str, Array], penalty: Array) -> Points:
        """Keep the sound points, the tamest first, or failing that the least strained."""
        points, kept = self.points(base), np.flatnonzero(penalty == 0)[:_KEPT]
        if len(kept) >= _ENOUGH:
            kept = kept[np.argsort(_SPREADS[kept], kind="stable")]
        else:
            kept = np.argsort(penalty, kind="stable")[: _KEPT // 2]
            kept = kept[[penalty[at] < _FORBIDDEN and self.has_value(points, at) for at in kept]]
        if len(kept) < _ENOUGH // 2:
            raise QuestionError(
                "expected",
                "has a value almost nowhere that the domains, ranges and assumptions allow.",
            )
        return points.taken(kept)

    def has_value(self, points: Points, index: int) -> bool:
        """Where terms cancel, rounding can give a value to the root of a negative number."""
        with working(PRECISIONS[1]):
            try:
                points.point(index).value(self.reference)
            except (NoValue, ZeroDivisionError):
                return False
        return True


def sample(
    symbols: Symbols, reference: Node, names: set[str], imaginary: bool, ranges: bool = True
) -> Points:
    """Return the points for a reference that uses `names`. The same question gets the same ones."""
    domains = {
        name: domain if ranges else Domain(domain.kind)
        for name in sorted(symbols.free.keys() | symbols.free_names(names))
        for domain in [symbols.domain(name)]
    }
    points = _Walk(symbols, reference, domains, imaginary).run()
    points.residues = _residues(symbols, domains)
    return points


def neutral_points(symbols: Symbols, imaginary: bool) -> Points:
    """Return points that depend on the domains alone, and so say nothing of any reference."""

    def drawn(name: str) -> Array:
        return _draw(symbols.domain(name), _SPREADS[:_KEPT], random_stream(name))

    points = Points({}, _KEPT, symbols.definitions, imaginary, drawn)
    points.residues = _residues(symbols, symbols.free)
    return points


def _residues(symbols: Symbols, domains: Mapping[str, Domain]) -> Residues | None:
    """The exact test holds only if every symbol has endlessly many values."""
    few = (
        d.bounds and (d.kind == "integer" or d.bounds[0] == d.bounds[1]) for d in domains.values()
    )
    return None if any(few) else Residues(symbols.definitions, symbols.positive)
