"""A set of points: the value of every symbol at each of them."""

import zlib
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from grader.checking.evaluation.floats import Array, evaluate
from grader.checking.evaluation.precise import Point, mp
from grader.checking.evaluation.residues import Residues
from grader.notation.tree import Node

_CACHED_POINTS = 8


def random_stream(label: str) -> np.random.RandomState:
    """Return a generator that numpy promises never to change, on any machine."""
    return np.random.RandomState(zlib.crc32(label.encode()))


class Points(dict[str, Array]):
    """Arrays by name. Shorthands, and names that `extra` supplies, are filled in on first use."""

    def __init__(
        self,
        base: Mapping[str, Array],
        size: int,
        definitions: Mapping[str, Node],
        imaginary: bool,
        extra: Callable[[str], Array],
    ) -> None:
        super().__init__(base)
        self.size = size
        self.tame = size // 3  # so many of the first points hold no extreme value
        self.definitions = definitions
        self.imaginary = imaginary
        self.extra = extra
        self.residues: Residues | None = None  # set when the points stand for whole intervals
        self._points: dict[tuple[int, int, bool], Point] = {}

    def __missing__(self, name: str) -> Array:
        definition = self.definitions.get(name)
        self[name] = self.extra(name) if definition is None else self.values_of(definition)
        return self[name]

    def values_of(self, tree: Node, imaginary: bool = False) -> Array:
        result: Array = evaluate(tree, self, imaginary or self.imaginary)
        return result if result.ndim else np.full(self.size, result)

    def taken(self, indices: Any, changes: Mapping[str, Array] | None = None) -> "Points":
        """Return the points at `indices`, with other values for the symbols in `changes`."""
        size = len(indices)
        return Points(
            changes or {}, size, self.definitions, self.imaginary, lambda name: self[name][indices]
        )

    def point(self, index: int, imaginary: bool = False) -> Point:
        """Return one point for the current precision."""
        key = (index, mp.prec, imaginary or self.imaginary)
        point = self._points.get(key)
        if point is None:
            point = Point(lambda name: self[name][index].item(), self.definitions, key[2])
            if len(self._points) < _CACHED_POINTS:
                self._points[key] = point
        point.strained = point.extreme = False
        return point
