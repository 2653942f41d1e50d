"""Builds a term from its factors, keeping every reading where paper notation allows several.

Several readings stand in the tree as a call of `EITHER` (equal rights) or `FIRST` (in order of
preference). Readings share their parts, so such a tree must never be walked naively: only
`first_reading` here and the checker's resolver take one, and both return an ordinary tree.
"""

import itertools
from collections.abc import Callable, Sequence

from grader.notation.errors import NotationError
from grader.notation.tree import (
    ONE,
    Call,
    Constant,
    Node,
    Number,
    Product,
    Quotient,
    map_children,
)
from grader.records import record

EITHER, FIRST = "?either", "?first"
_MAX_COMBINATIONS = 400
_MAX_BARE_FACTORS = 10


@record
class Factor:
    """`link` ties it to the factor before: `*`, `/`, a space, or nothing.

    `shape` is `number`, `bracket`, `function`, `derivative` or `plain`. A function without
    brackets has no `node` yet, but `apply`, which takes its argument.
    """

    link: str
    shape: str
    node: Node
    apply: Callable[[Node], Node] | None = None


def product(nodes: Sequence[Node]) -> Node:
    return nodes[0] if len(nodes) == 1 else Product(tuple(nodes))


def first_reading(node: Node) -> Node:
    if type(node) is Call and node.name in (EITHER, FIRST):
        return first_reading(node.arguments[0])
    return map_children(node, first_reading)


class Terms:
    """Builds the terms of one text, and remembers whether any had several readings."""

    def __init__(self) -> None:
        self.forked = False
        self.budget = _MAX_COMBINATIONS

    def fork(self, kind: str, readings: Sequence[Node]) -> Node:
        if len(readings) == 1:
            return readings[0]
        self.forked = True
        return Call(kind, tuple(readings))

    def build(self, factors: list[Factor]) -> Node:
        nodes, slash, pending = [], False, False
        for factor in factors:
            nodes.append(factor.node)
            slash |= factor.link == "/"
            pending |= factor.apply is not None
        if not pending:
            if slash and len(nodes) == 2 and factors[1].link == "/":
                return Quotient(*nodes)
            return self.chain(factors) if slash else Product(tuple(nodes))
        bare = [index for index, factor in enumerate(factors) if factor.apply]
        if slash:
            return self.with_bare_functions(factors, bare)
        # With no slash, where one argument ends has no bearing on the next.
        cuts = itertools.pairwise([*bare, len(factors)])
        head = [factor.node for factor in factors[: bare[0]]]
        return product(head + [self.with_bare_functions(factors[a:b], [0]) for a, b in cuts])

    def with_bare_functions(self, factors: list[Factor], bare: list[int]) -> Node:
        ends = [_argument_ends(factors, index) for index in bare]
        groups: dict[tuple[int, ...], list[Node]] = {}
        for count, choice in enumerate(itertools.product(*ends)):
            self.budget -= (1 + len(factors) // 20) * (count > 0 and len(bare) > 1)
            if self.budget < 0:
                raise NotationError("many_readings")
            applied = list(factors)
            for index, (end, _) in reversed(list(zip(bare, choice, strict=True))):
                link, apply = factors[index].link, factors[index].apply
                assert apply is not None
                call = apply(self.chain(factors[index + 1 : end]))
                applied[index:end] = [Factor(link, "function", call)]
            groups.setdefault(tuple(group for _, group in choice), []).append(self.chain(applied))
        ordered = [readings for _, readings in sorted(groups.items())]
        every = self.fork(EITHER, [self.fork(FIRST, readings) for readings in ordered])
        if len(ordered) == 1:
            return every
        # In cos πx/L the rival of cos(πx/L) is cos(πx)/L, and not cos(π)·x/L.
        return self.fork(FIRST, [self.fork(EITHER, [readings[0] for readings in ordered]), every])

    def chain(self, factors: list[Factor]) -> Node:
        """Multiply and divide from left to right."""
        done: list[Node] = []
        above: list[Node] = [factors[0].node]
        index, size = 1, len(factors)
        while index < size:
            if factors[index].link != "/":
                above.append(factors[index].node)
                index += 1
                continue
            end = _denominator_end(factors, index)
            run = factors[index:end]
            last = done[-1] if done else None
            if len(run) == 1 and not above and type(last) is Quotient:
                below = last.denominator
                earlier = below.factors if type(below) is Product else (below,)
                done[-1] = Quotient(last.numerator, Product((*earlier, run[0].node)))
            else:
                done.append(self.quotient(product(above or [ONE]), run))
            above, index = [], end
        return product(done + above)

    def quotient(self, numerator: Node, run: list[Factor]) -> Node:
        if len(run) == 1:
            return Quotient(numerator, run[0].node)
        nodes = [factor.node for factor in run]
        stops = {i for i, factor in enumerate(run) if i and factor.shape in ("function", "bracket")}
        if len(stops) > _MAX_BARE_FACTORS:
            raise NotationError("many_readings")
        readings = [
            product([Quotient(numerator, product(nodes[:stop])), *nodes[stop:]])
            for stop in sorted({1, len(run), *stops}, reverse=True)
        ]
        return self.fork(EITHER, readings)


def _denominator_end(factors: list[Factor], index: int) -> int:
    """Return the furthest that the denominator starting at `index` can reach."""
    end = index + 1
    if end == len(factors) or factors[index].shape == "bracket":
        return end
    if factors[index - 1].shape == factors[index].shape == "number" and factors[end].link == " ":
        return end
    while end < len(factors) and factors[end].link in " " and factors[end].shape != "derivative":
        end += 1
    return end


def _argument_ends(factors: list[Factor], index: int) -> list[tuple[int, int]]:
    """Return where the argument of a bare function may end, longest first, each with a group.

    Within a group the longest argument wins. Groups are told apart by dimension alone: a slash
    opens one, and so does a sign that a writer may well mean as the end (`sin x * y`).
    """
    ends = [(index + 2, 0)]
    group, constant = 0, True
    for position in range(index + 2, min(len(factors), index + 1 + _MAX_BARE_FACTORS)):
        link, shape = factors[position].link, factors[position].shape
        if shape in ("function", "derivative"):
            break
        constant = constant and type(factors[position - 1].node) in (Number, Constant)
        if link == "/" or (not constant and (link == "*" or (link, shape) == (" ", "bracket"))):
            group += 1
        ends.append((position + 1, group))
    return ends[::-1]
