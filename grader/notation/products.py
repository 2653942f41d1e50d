"""Builds a term from its factors, keeping every reading where paper notation allows several.

Several readings stand in the tree as a call of `EITHER` (equal rights), `FIRST` (the first that
fits is the only one) or `USUAL` (the first that fits is judged, and the others are its rivals).
Readings share their parts, so such a tree must never be walked naively: only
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

FORKS = EITHER, FIRST, USUAL = "?either", "?first", "?usual"
POINT, RAISED_DOT = ".", "·"
_IMPLICIT = ("", " ")
_SELF_CONTAINED = ("function", "bracket", "exponential")
_PI = Constant("pi")
_MAX_COMBINATIONS = 400
_MAX_BARE_FACTORS = 10


@record
class Reach:
    """A bare exponent or root that may go on over the next factors, as in `e^-t/τ` and `√2D/ω`.

    `inner` is its first factor, and `close` builds the whole from all that it takes. It takes
    `at_most` so many more factors, and if it is `greedy`, usually all that are stuck to it.
    """

    inner: "Factor"
    close: Callable[[Node], Node]
    at_most: int = _MAX_BARE_FACTORS
    greedy: bool = False


@record
class Factor:
    """`link` ties it to the factor before: `*`, `/`, a dot, a space, or nothing.

    `shape` is `number`, `bracket`, `function`, `exponential`, `derivative` or `plain`. A function
    without brackets has no `node` yet, but `apply`, which takes its argument. A bracket that may
    only list what the name before it depends on, as in `i(t)²`, has what both then stand for in
    `with_name`.
    """

    link: str
    shape: str
    node: Node
    apply: Callable[[Node], Node] | None = None
    reach: Reach | None = None
    with_name: Node | None = None


def product(nodes: Sequence[Node]) -> Node:
    return nodes[0] if len(nodes) == 1 else Product(tuple(nodes))


def first_reading(node: Node) -> Node:
    if type(node) is Call and node.name in FORKS:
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

    def spend(self, factors: list[Factor]) -> None:
        self.budget -= 1 + len(factors) // 20
        if self.budget < 0:
            raise NotationError("many_readings")

    def build(self, factors: list[Factor]) -> Node:
        nodes: list[Node] = []
        slash = pending = False
        for factor in factors:
            if factor.reach or factor.with_name:
                return self.regrouped(factors, len(nodes))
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

    def regrouped(self, factors: list[Factor], index: int) -> Node:
        """Read a term with and without the factor at `index` joining its neighbours."""

        def merged(start: int, end: int, shape: str, node: Node) -> Node:
            self.spend(factors)
            term = [*factors[:start], Factor(factors[start].link, shape, node), *factors[end:]]
            return self.build(term) if len(term) > 1 else node

        factor = factors[index]
        alone = merged(index, index + 1, factor.shape, factor.node)
        if factor.with_name:
            return self.fork(
                EITHER, [alone, merged(index - 1, index + 1, "plain", factor.with_name)]
            )
        reach = factor.reach
        assert reach is not None
        ends = _reach_ends(factors, index, reach.at_most)
        usual_end = index + 1
        while reach.greedy and usual_end + 1 in ends and not factors[usual_end].link:
            usual_end += 1
        equals, rivals = ([alone], []) if usual_end == index + 1 else ([], [alone])
        for end in ends:
            taken = factors[index + 1 : end]
            whole = merged(index, end, factor.shape, reach.close(self.chain([reach.inner, *taken])))
            is_usual = end == usual_end or any(one.link == "/" for one in taken)
            (equals if is_usual else rivals).append(whole)
        return self.usual(equals, rivals)

    def usual(self, equals: list[Node], rivals: list[Node]) -> Node:
        return self.fork(USUAL, [self.fork(EITHER, group) for group in (equals, rivals) if group])

    def with_bare_functions(self, factors: list[Factor], bare: list[int]) -> Node:
        ends = [_argument_ends(factors, index) for index in bare]
        # By how many arguments go past their usual end, then by the group of each end.
        tiers: dict[int, dict[tuple[int, ...], list[Node]]] = {}
        for count, choice in enumerate(itertools.product(*ends)):
            if count and len(bare) > 1:
                self.spend(factors)
            applied = list(factors)
            for index, end in reversed(list(zip(bare, choice, strict=True))):
                link, apply = factors[index].link, factors[index].apply
                assert apply is not None
                call = apply(self.chain(factors[index + 1 : end.index]))
                applied[index : end.index] = [Factor(link, "function", call)]
            groups = tiers.setdefault(sum(end.unusual for end in choice), {})
            groups.setdefault(tuple(end.group for end in choice), []).append(self.chain(applied))
        return self.fork(USUAL, [self.longest_of_each(tiers[tier]) for tier in sorted(tiers)])

    def longest_of_each(self, groups: dict[tuple[int, ...], list[Node]]) -> Node:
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
                of_numbers = factors[index - 1].shape == run[0].shape == "number"
                done.append(self.quotient(product(above or [ONE]), run, of_numbers))
            above, index = [], end
        return product(done + above)

    def quotient(self, numerator: Node, run: list[Factor], of_numbers: bool) -> Node:
        """Divide by the first factors of `run`, in each way, and multiply by the rest."""
        if len(run) == 1:
            return Quotient(numerator, run[0].node)
        nodes = [factor.node for factor in run]
        stops = {i for i, one in enumerate(run) if i and (one.link or one.shape in _SELF_CONTAINED)}
        if len(stops) > _MAX_BARE_FACTORS:
            raise NotationError("many_readings")
        usual_end = _usual_denominator_end(run, of_numbers)
        equals: list[Node] = []
        rivals: list[Node] = []
        for stop in sorted({1, len(run), *stops}, reverse=True):
            reading = product([Quotient(numerator, product(nodes[:stop])), *nodes[stop:]])
            (equals if stop in usual_end else rivals).append(reading)
        return self.usual(equals, rivals)


def _usual_denominator_end(run: list[Factor], of_numbers: bool) -> range:
    """Return the lengths that the denominator usually has: all of them, if none is usual."""
    for length, factor in enumerate(run[1:], 1):
        if factor.link and factor.shape in _SELF_CONTAINED:
            # `x/2π cos θ` is over 2π, but `x/2 π cos θ` is as doubtful as `x/2 π`.
            has_gap = any(one.link for one in run[1:length])
            return range(1 if has_gap else length, length + 1)
        if factor.link == RAISED_DOT or (factor.link == POINT and of_numbers and length == 1):
            return range(1, length + 1)
    return range(1, len(run) + 1)


def _denominator_end(factors: list[Factor], index: int) -> int:
    """Return the furthest that the denominator starting at `index` can reach."""
    end = index + 1
    if end == len(factors) or factors[index].shape == "bracket":
        return end
    if factors[index - 1].shape == factors[index].shape == "number" and factors[end].link == " ":
        return end
    while end < len(factors) and factors[end].link not in ("*", "/"):
        if factors[end].shape == "derivative":
            break
        end += 1
    return end


def _reach_ends(factors: list[Factor], index: int, at_most: int) -> range:
    """Return where the exponent or the root at `index` may end, if it takes more factors."""
    end = index + 1
    for factor in factors[end : end + at_most]:
        if factor.link == "*" or factor.apply or factor.shape == "derivative":
            break
        if factor.shape in _SELF_CONTAINED and factor.link != "/":
            break
        end += 1
    return range(index + 2, end + 1)


@record
class _End:
    """Where the argument of a bare function may end.

    Within a `group` the longest argument wins. Groups are told apart by dimension alone: a slash
    opens one, and so does a sign that a writer may well mean as the end (`sin x * y`).
    """

    index: int
    group: int
    unusual: bool


def _argument_ends(factors: list[Factor], index: int) -> list[_End]:
    """Return the ends of the argument of the bare function at `index`, longest first."""
    ends = [_End(index + 2, 0, False)]
    group, unusual, constant = 0, False, True
    for position in range(index + 2, min(len(factors), index + 1 + _MAX_BARE_FACTORS)):
        link, shape = factors[position].link, factors[position].shape
        if shape in ("function", "derivative"):
            break
        before = factors[position - 1].node
        constant = constant and type(before) in (Number, Constant)
        # In cos 2π(ft − x/λ) and sin 2(a + b), nobody means the function of the number alone.
        goes_on = constant and shape == "bracket" and (not link or before == _PI)
        if link != "/" and shape in _SELF_CONTAINED and not goes_on:
            unusual = True
        elif link == "/" or (not constant and link not in _IMPLICIT):
            group += 1
        ends.append(_End(position + 1, group, unusual))
    return ends[::-1]
