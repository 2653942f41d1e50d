"""Exponents without brackets that may go on: `e^-t/τ` and `(2D/ω)^1/2`, but not `t^2/2`."""

from dataclasses import replace

from grader.notation.products import Factor, Reach
from grader.notation.tokens import Token
from grader.notation.tree import ONE, Call, Constant, Negation, Node, Number, Power


def square_root(node: Node) -> Node:
    return Call("sqrt", (node,))


def negated(factor: Factor) -> Factor:
    reach = own = factor.reach
    if own:
        reach = replace(own, close=lambda node: Negation(own.close(node)))
    return Factor(factor.link, factor.shape, Negation(factor.node), reach=reach)


def exponent_reach(
    power: Node, exponent: Node, of_declared_e: bool, tokens: list[Token], start: int, end: int
) -> Reach | None:
    """Return how the exponent of `power`, which is `tokens[start:end]`, may go on, if it may."""
    negative = type(exponent) is Negation
    size = exponent.operand if type(exponent) is Negation else exponent
    if tokens[start].kind == "(":
        return None

    def signed(node: Node) -> Node:
        return Negation(node) if negative else node

    inner = Factor("", "number" if type(size) is Number else "plain", size)
    # Where e is a length or a charge, e^2/r is its square over r, while e^-2t/τ may be a decay.
    if (type(power) is Call and power.name == "exp") or (of_declared_e and negative):
        # A maths editor writes e^2x for e²·x, but it would put braces round -2 or jωt.
        greedy = negative or size == Constant("i")
        return Reach(inner, lambda node: Call("exp", (signed(node),)), greedy=greedy)
    if type(power) is Power and size == ONE and tokens[end].kind == "/":
        below = tokens[end + 1].kind
        if below == "number" or (below in ("name", "(") and not negative):
            return Reach(inner, lambda node: Power(power.base, signed(node)), at_most=1)
    return None
