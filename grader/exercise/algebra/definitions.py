"""The dependency graph of an exercise: each result, in terms of the data and earlier results.

A *bound* tree refers to a definition by its key, "@12", so it keeps its meaning when a name is
given to another result later. A *flat* tree holds only data and variables. Putting a student's
own answer in place of one definition, and flattening again, is what carries an error forward.
"""

from collections.abc import Collection, Container, Iterable, Mapping
from dataclasses import dataclass

from grader.exercise.spec.problems import Fault
from grader.exercise.spec.said import Said
from grader.notation.dimension import Dimension
from grader.notation.tree import Node, Symbol, children, substitute, symbols_of

MAX_NODES = 1500
MAX_DEPTH = 45
MAX_TOTAL_WORK = 500_000
DEFINITION_COST = 50
MAX_CHAIN = 200


def size_of(node: Node) -> int:
    """Count the nodes of a tree, and refuse one that is too large before it is all walked."""
    count = 0
    level = [node]
    for _ in range(MAX_DEPTH):
        count += len(level)
        if count > MAX_NODES:
            break
        level = [child for part in level for child in children(part)]
        if not level:
            return count
    raise Fault(
        Said(
            "This formula is too large once its models and earlier results are written out.",
            "Cette formule est trop grande une fois ses modèles et les résultats antérieurs "
            "développés.",
        ),
        Said(
            f"Keep it under {MAX_NODES} terms and operations, and {MAX_DEPTH} levels.",
            f"Restez sous {MAX_NODES} termes et opérations, et {MAX_DEPTH} niveaux.",
        ),
    )


def bounded(node: Node) -> Node:
    size_of(node)
    return node


@dataclass(frozen=True, slots=True)
class Definition:
    """`tree`, in which each symbol of `at` stands for the definition of that key.

    `evaluated` tells an author's `at` from a variable that merely became a result. `symbolic`
    is false when `flat` holds a number with a unit or a numeric model, so is no formula.
    `parents` are the keys it names; `sources` all those it depends on, its own included.
    """

    tree: Node
    at: Mapping[str, str]
    dimension: Dimension
    flat: Node
    evaluated: bool
    symbolic: bool
    depth: int
    parents: frozenset[str]
    sources: frozenset[str]


class Definitions:
    def __init__(self) -> None:
        self._by_key: dict[str, Definition] = {}
        self._flat: dict[str, Node] = {}
        self._work = 0

    def spend(self, work: int) -> None:
        """Count operations towards the limit on the whole exercise."""
        self._work += work
        if self._work > MAX_TOTAL_WORK:
            raise Fault(
                Said("This exercise computes too much.", "Cet exercice demande trop de calculs."),
                Said("Simplify it, or split it in two.", "Simplifiez-le, ou coupez-le en deux."),
            )

    def __getitem__(self, key: str) -> Definition:
        return self._by_key[key]

    def __contains__(self, name: str) -> bool:
        return name in self._by_key

    def add(
        self,
        tree: Node,
        dimension: Dimension,
        at: Mapping[str, str] | None = None,
        *,
        evaluated: bool = False,
        symbolic: bool = True,
    ) -> str:
        """Record a bound tree, and return its key."""
        key, at = f"@{len(self._by_key)}", at or {}
        names = symbols_of(tree).union(at.values())
        parents = frozenset(name for name in names if name in self._by_key)
        used = [self._by_key[parent] for parent in parents]
        depth = 1 + max((definition.depth for definition in used), default=0)
        if depth > MAX_CHAIN:
            raise Fault(
                Said(
                    "Too many results are built one upon another.",
                    "Trop de résultats reposent les uns sur les autres.",
                ),
                Said("Split the exercise.", "Scindez l’exercice."),
            )
        self._flat[key] = _flattened(tree, at, self._flat)
        self.spend(DEFINITION_COST + size_of(self._flat[key]))
        self._by_key[key] = Definition(
            tree,
            at,
            dimension,
            self._flat[key],
            evaluated,
            symbolic and all(definition.symbolic for definition in used),
            depth,
            parents,
            frozenset({key}).union(*(definition.sources for definition in used)),
        )
        return key

    def reached(self, roots: Iterable[str], stops: Container[str | None]) -> set[str]:
        """Return the keys that `roots` depend on, without looking past those of `stops`."""
        found: set[str] = set()
        pending = list(roots)
        while pending:
            if (key := pending.pop()) not in found:
                found.add(key)
                pending.extend(() if key in stops else self._by_key[key].parents)
        return found

    def carried(self, keys: Collection[str], own: Mapping[str, Node]) -> dict[str, Node]:
        """Return the flat tree of each of `keys`, with the trees of `own` for those definitions."""
        flat = dict(self._flat)
        named = (name for tree in own.values() for name in symbols_of(tree) if name in flat)
        for current in sorted(self.reached([*keys, *named], ()), key=_rank):
            definition = self._by_key[current]
            if current in own:
                flat[current] = _flattened(own[current], {}, flat)
            elif not definition.sources.isdisjoint(own):
                flat[current] = _flattened(definition.tree, definition.at, flat)
        return {key: flat[key] for key in keys}

    def written(self, key: str, names: Mapping[str, str]) -> Node:
        """Return `key` written out, but for the definitions in `names`, which keep their name."""
        sources = {other: self._by_key[other] for other in self._by_key[key].sources}
        given = {name for source in sources.values() if source.evaluated for name in source.at}
        written: dict[str, Node] = {}
        for current in sorted(sources, key=_rank):
            definition = sources[current]
            # A name would hide the symbols that are given a value.
            if current in names and given.isdisjoint(symbols_of(definition.flat)):
                written[current] = Symbol(names[current])
            else:
                written[current] = _flattened(definition.tree, definition.at, written)
        return written[key]


def _rank(key: str) -> int:
    return int(key[1:])


def _flattened(tree: Node, at: Mapping[str, str], flat: Mapping[str, Node]) -> Node:
    result = bounded(substitute(tree, flat))
    if at:
        result = bounded(substitute(result, {name: flat[key] for name, key in at.items()}))
    return result
