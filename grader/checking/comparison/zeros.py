"""Finds where an expression is zero, along lines on which one symbol varies at a time."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from grader.checking.analysis.expression import Expression
from grader.checking.analysis.symbols import Domain, Symbols
from grader.checking.comparison.sampling import allowed
from grader.checking.evaluation.floats import Array
from grader.checking.evaluation.points import Points
from grader.checking.evaluation.precise import NoValue, Point, mp
from grader.notation.tree import Call, Node, Power, Sum, Symbol, children, walk

_FAR = np.array([4.0, 6, 9, 13, 20, 30])
_POSITIVE = 10.0 ** np.concatenate([-_FAR[::-1], np.linspace(-3, 3, 44), _FAR])
_HALF = 10.0 ** np.concatenate([[-30, -12, -6], np.linspace(-3, 3, 21), [5, 9, 18, 30]])
_REAL = np.concatenate([-_HALF[::-1], _HALF])
NODES = len(_POSITIVE)
STEP = 1e-3  # how far from a root, relatively, an expression is measured for comparison
_VANISHES = 1e-5
_MAX_GUIDES = 6
_MAX_DIPS = 48


def _nodes(domain: Domain, start: float, relaxed: bool) -> Array:
    if domain.bounds and not relaxed:
        low = max(domain.bounds[0], 0) if domain.kind != "real" else domain.bounds[0]
        return np.linspace(low + (domain.bounds[1] - low) * 1e-9, domain.bounds[1], NODES)
    return np.asarray(
        (abs(start) or 1.0) * (_REAL if relaxed or domain.kind == "real" else _POSITIVE)
    )


class Lines:
    """Lines through the first `count` sample points. `relaxed` ignores the domains."""

    def __init__(
        self, sample: Points, symbols: Symbols, variables: list[str], count: int, relaxed: bool
    ) -> None:
        self.sample = sample
        self.symbols = symbols
        self.variables = variables
        self.relaxed = relaxed
        count = min(count, sample.size)
        self.axis = np.repeat(np.arange(len(variables)), count)
        self.origin = np.tile(np.arange(count), len(variables))
        self.start = np.concatenate([sample[name][:count].real for name in variables])
        self.nodes = np.array(
            [
                _nodes(symbols.domain(variables[axis]), start, relaxed)
                for axis, start in zip(self.axis, self.start, strict=True)
            ]
        )
        self.grid = self.at(np.repeat(np.arange(len(self.axis)), NODES), self.nodes.ravel())
        self.open = self.allowed(self.grid).reshape(self.nodes.shape)
        self.no_roots = Roots(self, np.zeros(0, int), np.zeros(0), [])

    def allowed(self, points: Points) -> Array:
        return np.ones(points.size, bool) if self.relaxed else allowed(points, self.symbols)

    def at(self, lines: Array, places: Array) -> Points:
        origins, axes = self.origin[lines], self.axis[lines]
        moved = {
            name: np.where(axes == axis, places, self.sample[name][origins])
            for axis, name in enumerate(self.variables)
            if axis in axes[:1] or np.any(axes == axis)
        }
        return self.sample.taken(origins, moved)

    def crossings(self, tree: Node) -> Array:
        """Return the cells, between two nodes of a line, across which `tree` changes sign."""
        signs = np.sign(self.grid.values_of(tree)).reshape(self.nodes.shape)
        reached = self.open[:, 1:] | self.open[:, :-1]
        return np.asarray((signs[:, 1:] * signs[:, :-1] < 0) & reached)

    def narrowed(self, guide: Node, cells: Array) -> "Roots":
        """Find the place in each cell where `guide` changes sign: a root, a pole or a jump."""
        lines, columns = np.nonzero(cells)
        return self._between(
            guide, lines, self.nodes[lines, columns], self.nodes[lines, columns + 1]
        )

    def _between(self, guide: Node, lines: Array, low: Array, high: Array) -> "Roots":
        straddles, reach = low * high < 0, abs(low)
        rows, parts = np.arange(len(lines)), np.linspace(0, 1, 17)
        repeated = np.repeat(lines, len(parts))
        for _ in range(15 if len(lines) else 0):
            wide = (low * high > 0) & (abs(np.log(abs(high / low))) > 1)
            even = low[:, None] + (high - low)[:, None] * parts
            places = np.where(wide[:, None], low[:, None] * abs(high / low)[:, None] ** parts, even)
            signs = np.sign(self.at(repeated, places.ravel()).values_of(guide)).reshape(
                places.shape
            )
            first = np.maximum(np.argmax(signs != signs[:, :1], axis=1), 1)
            low, high = places[rows, first - 1], places[rows, first]
        at_zero = straddles & (abs(high) < 1e-13 * reach)
        roots = Roots(self, lines, np.where(at_zero, 0.0, high), [guide] * len(lines))
        return roots.only(self.allowed(roots.points))

    def dips(self, tree: Node) -> tuple["Roots", "Roots"]:
        """Look between the nodes wherever `tree` comes towards zero and turns back.

        Return the bottom of each dip, and the two roots of each that goes through zero.
        """
        values = self.grid.values_of(tree).reshape(self.nodes.shape)
        middle = values[:, 1:-1]
        rises = np.minimum(values[:, :-2] / middle, values[:, 2:] / middle)
        lines, columns = np.nonzero((rises > 1 + 1e-6) & (middle != 0) & self.open[:, 1:-1])
        if not len(lines):
            return self.no_roots, self.no_roots
        central = np.argsort(abs(columns - NODES // 2), kind="stable")[:_MAX_DIPS]
        lines, columns = lines[central], columns[central]
        side = np.sign(middle[lines, columns])
        low, high = first, last = self.nodes[lines, columns], self.nodes[lines, columns + 2]
        rows, parts = np.arange(len(lines)), np.linspace(0, 1, 33)
        repeated, bottom, depth = np.repeat(lines, len(parts)), low, side
        for _ in range(8):
            places = low[:, None] + (high - low)[:, None] * parts
            heights = self.at(repeated, places.ravel()).values_of(tree).reshape(places.shape)
            heights = np.nan_to_num(heights * side[:, None], nan=np.inf)
            best = np.clip(np.argmin(heights, axis=1), 1, len(parts) - 2)
            low, bottom, high = (places[rows, best + shift] for shift in (-1, 0, 1))
            depth = heights[rows, best]
        bottoms = Roots(self, lines, bottom, [tree] * len(lines))
        through = np.tile(depth < 0, 2)
        ends = (np.tile(lines, 2), np.concatenate([first, bottom]), np.concatenate([bottom, last]))
        return (
            bottoms.only(self.allowed(bottoms.points)),
            self._between(tree, *(part[through] for part in ends)),
        )

    def roots(self, expression: Expression, known: Array | None = None) -> "Roots":
        """Return the zeros of `expression`, leaving out the cells in `known`."""
        found = []
        for guide in (expression.tree, *_touching_parts(expression.tree)):
            cells = self.crossings(guide)
            if known is not None and guide is expression.tree:
                cells &= ~known
            if cells.any():
                found.append(self.narrowed(guide, cells))
        if not found:
            return self.no_roots
        roots = Roots(
            self,
            np.concatenate([part.lines for part in found]),
            np.concatenate([part.places for part in found]),
            [guide for part in found for guide in part.guides],
        )
        return roots.only(roots.vanishing(expression))


def _touching_parts(tree: Node) -> Iterator[Node]:
    """Yield what is squared or inside |…|: where that is zero, `tree` may touch zero unseen."""
    parts = [
        children(node)[0]
        for node in walk(tree)
        if type(node) is Power or (type(node) is Call and node.name == "abs")
    ]
    yield from list(dict.fromkeys(p for p in parts if isinstance(p, Sum | Symbol | Call)))[
        :_MAX_GUIDES
    ]


class Roots:
    """Places on lines, each with the expression whose change of sign located it."""

    def __init__(self, owner: Lines, lines: Array, places: Array, guides: list[Node]) -> None:
        self.owner = owner
        self.lines = lines
        self.places = places
        self.guides = guides
        self.steps = STEP * np.where(places == 0, abs(owner.start[lines]), abs(places))
        self.points = owner.at(lines, places)
        self.beside = [owner.at(lines, places + side * self.steps) for side in (-1, 1)]
        self._precise: dict[tuple[int, int], Any] = {}

    def __len__(self) -> int:
        return len(self.lines)

    def only(self, kept: Array) -> "Roots":
        """Return some of the roots, those nearest to their sample point first."""
        indices = np.flatnonzero(kept)
        away = abs(np.log(self.steps[indices] / STEP / abs(self.owner.start[self.lines[indices]])))
        indices = indices[np.argsort(np.floor(away), kind="stable")]
        return Roots(
            self.owner, self.lines[indices], self.places[indices], [self.guides[i] for i in indices]
        )

    def scale(self, expression: Expression) -> Array:
        """Return the size of `expression` just beside each root."""
        return np.asarray(
            np.fmin(*[abs(points.values_of(expression.tree)) for points in self.beside])
        )

    def vanishing(self, expression: Expression) -> Array:
        scale = self.scale(expression)
        return np.asarray(
            (abs(self.points.values_of(expression.tree)) <= _VANISHES * scale) & (scale > 0)
        )

    def variable(self, index: int) -> str:
        return self.owner.variables[int(self.owner.axis[self.lines[index]])]

    def precise(self, index: int, shift: float = 0.0) -> Point:
        """Return a root to the current precision, moved by `shift` steps. Raises if it is noise."""
        name, point = self.variable(index), self.points.point(index)
        if (index, mp.prec) not in self._precise:
            self._precise[index, mp.prec] = self._polished(index, point, name)
        step = mp.mpf(float(self.steps[index]))
        return point.moved({name: self._precise[index, mp.prec] + shift * step})

    def _polished(self, index: int, point: Point, name: str) -> Any:
        """The secant method, from the float root."""

        def value(place: Any) -> Any:
            moved: Mapping[str, Any] = {name: place}
            return point.moved(moved).value(self.guides[index])

        place, step = mp.mpf(float(self.places[index])), mp.mpf(float(self.steps[index]))
        before, last = place + step / 1e6, place
        earlier, latest = value(before), value(last)
        for _ in range(16):
            if not latest or abs(last - before) < mp.ldexp(step, 40 - mp.prec):
                if abs(last - place) < step and value(last + step):
                    return last
                break
            before, last = last, last - latest * (last - before) / (latest - earlier)
            if abs(last - place) > step:
                break
            earlier, latest = latest, value(last)
        raise NoValue
