"""What the reader looks for in a parse, which may still hold several readings."""

import itertools
from collections.abc import Iterator

from grader.notation.products import FORKS
from grader.notation.tree import (
    AT,
    DIFFERENTIAL,
    INTEGRAL,
    ONE,
    Call,
    Node,
    Symbol,
    children,
    map_children,
    walk,
)
from grader.notation.vocabulary import Vocabulary


def holds_name(root: Node, name: str) -> bool:
    """Look once at each part: the readings in a forest share theirs."""
    seen, pending = set(), [root]
    while pending:
        node = pending.pop()
        if type(node) is Symbol and node.name == name:
            return True
        if id(node) not in seen:
            seen.add(id(node))
            pending += children(node)
    return False


def spelled_out(node: Node) -> Iterator[Node]:
    """Yield the readings of a forest, the likeliest first."""
    if type(node) is Call and node.name in FORKS:
        for option in node.arguments:
            yield from spelled_out(option)
        return
    options = [list(itertools.islice(spelled_out(part), 4)) for part in children(node)]
    for parts in map(iter, itertools.product(*options)):
        yield map_children(node, lambda _: next(parts))  # noqa: B023


def is_differential(node: Node) -> bool:
    return type(node) is Call and node.name == DIFFERENTIAL


def without_differentials(root: Node) -> Node:
    """Put 1 in the place of each differential, looking once at each part."""
    done: dict[int, Node] = {}

    def changed(node: Node) -> Node:
        if id(node) not in done:
            done[id(node)] = ONE if is_differential(node) else map_children(node, changed)
        return done[id(node)]

    return changed(root)


def holds_an_integral(*trees: Node) -> bool:
    return any(type(node) is Call and node.name == INTEGRAL for t in trees for node in walk(t))


def variables_of(node: Node, vocabulary: Vocabulary) -> set[str]:
    if type(node) is Symbol:
        return {node.name, *vocabulary.functions_of.get(node.name, ())}
    parts = children(node)[1:] if type(node) is Call and node.name == AT else children(node)
    return {name for part in parts for name in variables_of(part, vocabulary)}
