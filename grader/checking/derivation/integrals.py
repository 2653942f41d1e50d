"""Definite integrals: how they are written, and the few primitives that students know by heart."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from fractions import Fraction

from grader.checking.derivation.budget import Undecidable
from grader.checking.derivation.truth import is_affine
from grader.notation.cleaning import COMMAND, Source
from grader.notation.tree import (
    INTEGRAL,
    ONE,
    ZERO,
    Call,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    children,
    number,
    substitute,
    symbols_of,
    walk,
)
from grader.notation.values import exact_value

SIGN = re.compile(rf"[∫∬∭∮]|{COMMAND}[io]*int\t")
_BOUND = r"\t?(\{(?:[^{}]|\{[^{}]*\})*\}|\([^()]*\)|\d+|[^\W\d_](?:_\{\w+\}|_[^\W_]|\d)?)\t?"
_DEFINITE = re.compile(rf"(?:∫|{COMMAND}int\t)(?:{COMMAND}limits\t)?_{_BOUND}\^{_BOUND}")
_NAMED = re.compile(r"[^=]*=")  # the `x =` of a bound
_MAX_INTEGRALS = 8
_OVER = re.compile(rf"{INTEGRAL}\([^;]*?(?<![^\W\d])d([^\W\d_])(?![\w'])")


def variables_in(text: str) -> list[str]:
    """Return the letters that the integrals of a text are taken over, once spelled as calls."""
    return _OVER.findall(text) if INTEGRAL in text else []


def spelled_as_calls(source: Source) -> Source:
    """Write `∫_a^b f dx` as `integral(f dx; a; b)`. An integral reaches to the end of its term."""
    for match in list(_DEFINITE.finditer(source.text))[:_MAX_INTEGRALS][::-1]:
        text, origins = source.text, source.origins
        start, end = match.start(), _end_of_term(text, match.end())
        bounds = (_NAMED.sub("", b[1:-1] if b[0] in "{(" else b) for b in match.groups())
        head, tail = f" {INTEGRAL}(", f"; {'; '.join(bounds)}) "
        source = Source(
            text[:start] + head + text[match.end() : end] + tail + text[end:],
            [
                *origins[:start],
                *[origins[start]] * len(head),
                *origins[match.end() : end],
                *[origins[end]] * len(tail),
                *origins[end:],
            ],
        )
    return source.part(0)


def _end_of_term(text: str, start: int) -> int:
    depth = 0
    for index in range(start, len(text)):
        depth += (text[index] in "({[") - (text[index] in ")}]")
        is_sign = text[index] in "+-" and text[start:index].rstrip()[-1:] not in ("", *"^*/")
        if depth < 0 or (depth == 0 and (is_sign or text[index] in "=<>")):
            return index
    return len(text)


def primitive(tree: Node, name: str, known: Callable[[Node], Node | None]) -> Node:
    """Return a primitive of a sum of powers, exponentials and sines of what is affine in `name`.

    `known` gives that of a symbol that varies, such as T for dT/dx. Raises Undecidable.
    """
    if type(tree) is Sum:
        return Sum(tuple(primitive(term, name, known) for term in tree.terms))
    constants: list[Node] = []
    powers: dict[Node, Fraction] = defaultdict(Fraction)
    for base, exponent in _factors(tree, Fraction(1)):
        if any(each == name or known(Symbol(each)) for each in symbols_of(base)):
            powers[base] += exponent
        else:
            constants.append(base if exponent == 1 else Power(base, number(exponent)))
    varying = [(base, exponent) for base, exponent in powers.items() if exponent]
    if len(varying) > 1:
        raise Undecidable("an integral of a product")
    whole = _of_power(*varying[0], name, known) if varying else Symbol(name)
    return Product((*constants, whole))


def _factors(tree: Node, exponent: Fraction) -> Iterator[tuple[Node, Fraction]]:
    """Yield each factor of a product with its exponent. A root of a product stays whole."""
    is_whole = exponent.denominator == 1
    if type(tree) is Product and is_whole:
        for factor in tree.factors:
            yield from _factors(factor, exponent)
    elif type(tree) is Quotient and is_whole:
        yield from _factors(tree.numerator, exponent)
        yield from _factors(tree.denominator, -exponent)
    elif type(tree) is Negation and is_whole:
        yield number(-1), exponent
        yield from _factors(tree.operand, exponent)
    elif type(tree) is Power and is_whole and (power := _fraction(tree.exponent)) is not None:
        yield from _factors(tree.base, exponent * power)
    elif type(tree) is Call and tree.name == "sqrt":
        yield tree.arguments[0], exponent / 2
    else:
        yield tree, exponent


def _fraction(node: Node) -> Fraction | None:
    if all(type(part) in (Number, Negation, Quotient) for part in walk(node)):
        with suppress(ArithmeticError):
            return exact_value(node, {})
    return None


def _of_power(base: Node, n: Fraction, name: str, known: Callable[[Node], Node | None]) -> Node:
    if n == 1 and (found := primitive(base, name, known) if type(base) is Sum else known(base)):
        return found
    function = base.name if type(base) is Call else ""
    inner = children(base)[0] if function else base
    if not is_affine(inner, {name}) or any(known(Symbol(each)) for each in symbols_of(inner)):
        raise Undecidable("an integral of what is not affine")
    slope = Sum((substitute(inner, {name: ONE}), Negation(substitute(inner, {name: ZERO}))))
    if not function and n == -1:
        return Quotient(Call("ln", (Call("abs", (base,)),)), slope)
    if not function or function == "exp":
        power = number(n if function else n + 1)
        return Quotient(Power(base, power), Product((power, slope)))
    if n == 1 and function in ("sin", "cos"):
        other = Call("sin", (inner,)) if function == "cos" else Negation(Call("cos", (inner,)))
        return Quotient(other, slope)
    raise Undecidable("an integral that is not in the table")
