"""Bounds the cost of a derivation by counting its work, so that no clock decides a verdict."""

from grader.errors import GraderError


class Undecidable(GraderError):
    """Something that the checker cannot settle, or not at a reasonable cost."""


class Budget:
    """The work that may still be done. One unit is about one visit to one node of a tree."""

    def __init__(self, units: int) -> None:
        self.left = float(units)

    def spend(self, units: float) -> None:
        self.left -= units
        if self.left < 0:
            raise Undecidable("too costly")
