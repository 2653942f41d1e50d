"""Which names are vectors, and which trees."""

from collections.abc import Collection
from dataclasses import dataclass

from grader.notation.names import ARROW
from grader.notation.products import FORKS
from grader.notation.tree import AT, DIFFERENTIAL, Call, Node, Power, Symbol, children

DOT, CROSS, NORM = "dot", "cross", "norm"
FUNCTIONS = frozenset({DOT, CROSS, NORM})
WEDGE = "∧"
TIMES = "⊗"
"""Stands for a typed ×, which cleaning would turn into `*`."""
LETTERS = {"x": "i", "y": "j", "z": "k"}
_LINEAR = ("re", "im", "conjugate", AT, DIFFERENTIAL)


def axis_of(name: str) -> str:
    """Return the x of `u_x` or `e_x`, or nothing for a name of another form."""
    head, _, axis = name.partition("_")
    return axis if head in ("u", "e") else ""


def component_name(vector: str, unit: str) -> str:
    """Return `a_x` for a vector a, and `F_1_x` for F_1."""
    return f"{vector.removeprefix(ARROW)}_{axis_of(unit) or unit}"


@dataclass(frozen=True, slots=True)
class Space:
    """An orthonormal, right-handed `basis`, and the other names that are vectors."""

    basis: tuple[str, ...]
    others: frozenset[str] = frozenset()

    def __contains__(self, name: object) -> bool:
        return name in self.basis or name in self.others

    @property
    def names(self) -> list[str]:
        return [*self.basis, *sorted(self.others)]

    @property
    def is_fixed(self) -> bool:
        """Whether the basis is Cartesian, so that it does not turn as a point moves."""
        return all((axis_of(name) or name) in (*LETTERS, *LETTERS.values()) for name in self.basis)

    def along(self, axis: str) -> str | None:
        """Return the unit vector of an axis: x, or the i that stands for it."""
        found = (n for n in self.names if axis in (axis_of(n), LETTERS.get(axis_of(n))))
        return next(found, None)

    def aliases(self, name: str, taken: Collection[str]) -> list[str]:
        """Return `e_x` for `u_x`, and the reverse, unless it names something else."""
        twin = {"u": "e", "e": "u"}[name[0]] + name[1:] if axis_of(name) else ""
        return [twin] if twin and twin not in taken else []

    def holds(self, node: Node) -> bool:
        """Whether a tree, or the first reading of a forest, is written as a vector."""
        if type(node) is Symbol:
            return node.name in self
        if type(node) is Call:
            is_linear = node.name in FORKS or node.name in _LINEAR
            return self.holds(node.arguments[0]) if is_linear else node.name == CROSS
        return type(node) is not Power and any(map(self.holds, children(node)))
