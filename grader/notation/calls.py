"""Turns a function's name and arguments into a tree."""

import itertools
from fractions import Fraction

from grader.language import Lang
from grader.notation.errors import NotationError
from grader.notation.functions import ARITY, logarithm
from grader.notation.limits import MAX_ORDER
from grader.notation.tree import ONE, TWO, Call, Derivative, Node, Number, Power, Quotient, Symbol


def call(name: str, arguments: tuple[Node, ...], at: int, lang: Lang) -> Node:
    if name == "diff":
        return _diff(arguments, at)
    if name == "log":
        name = logarithm(lang)
    fewest, most = ARITY.get(name, (1, 1))
    if not fewest <= len(arguments) <= most:
        raise NotationError("arguments", at, name=name)
    if name == "log2":
        return Quotient(Call("ln", arguments), Call("ln", (TWO,)))
    if name == "cbrt":
        return Power(arguments[0], Quotient(ONE, Number(Fraction(3))))
    return Call(name, arguments)


def _diff(arguments: tuple[Node, ...], at: int) -> Node:
    """Read `diff(T,x)`, `diff(T,x,2)` and `diff(T,x,t)`."""
    variables: list[str] = []
    for before, argument in itertools.pairwise(arguments):
        if type(argument) is Symbol:
            variables.append(argument.name)
        elif type(argument) is Number and variables and type(before) is Symbol:
            if argument.value > MAX_ORDER:
                raise NotationError("huge_derivative")
            if argument.value.denominator != 1 or not argument.value:
                raise NotationError("derivative", at)
            variables += [before.name] * (int(argument.value) - 1)
        else:
            raise NotationError("derivative", at)
    if not variables:
        raise NotationError("derivative", at)
    if len(variables) > MAX_ORDER:
        raise NotationError("huge_derivative")
    return Derivative(arguments[0], tuple(variables))
