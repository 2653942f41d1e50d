"""Notices a letter of the question that a student may mean in another sense.

Where h is Newton's coefficient, `h(x + dx)` and `h = c T` speak of an enthalpy. Such a line fails
in the model and may be right all the same, so it is never called false.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache

from grader.checking.analysis.homogeneity import Analysis, Found, NotHomogeneous
from grader.notation.cleaning import Source
from grader.notation.dimension import DIMENSIONLESS, Dimension
from grader.notation.tokens import WORD
from grader.notation.tree import Constant, Derivative, Node, Symbol, map_children, symbols_of, walk
from grader.notation.unit_reader import read_unit
from grader.notation.vocabulary import Vocabulary

# The units of what each letter often stands for in a physics course.
_USUAL_UNITS = {
    "C": "J/K F mol/m^3",
    "E": "J V V/m",
    "H": "J m",
    "L": "m J/kg H kg*m^2/s",
    "P": "W Pa N",
    "Q": "J W C",
    "R": "m ohm K/W J/(mol*K) N",
    "S": "m^2 J/K",
    "T": "K N s",
    "U": "J V",
    "V": "m^3 V",
    "c": "J/(kg*K) m/s mol/m^3",
    "e": "m V C",
    "h": "J/kg m W/(m^2*K) J*s",
    "i": "A",
    "j": "W/m^2 A/m^2",
    "k": "W/(m*K) N/m 1/m J/K",
    "l": "m J/kg",
    "lambda": "W/(m*K) m",
    "n": "mol 1/m^3",
    "p": "Pa W/m^3 kg*m/s",
    "phi": "W W/m^2",
    "q": "C J/kg W/m^2 W",
    "rho": "kg/m^3 ohm*m C/m^3",
    "s": "m^2 J/(kg*K)",
    "u": "V J/kg J/m^3 m/s",
    "v": "m/s m^3/kg",
}
# What follows a function, and hardly ever a factor: `(L)`, `(0)`, `(x, t)`, `(x + dx)`.
_POINT = re.compile(
    r"\t?\( *(?:[^\W_][\w{}]*|[^()]*(?:;|, *[^\W\d]|[-+] *d[^\W\d] *(?=\)))[^()]*)[ \t]*\)"
)

_ONE_TERM = re.compile(r"\t?\([^()+-]+\)")  # `v(π/2)`: a factor would need no bracket


@cache
def _usual_dimensions(name: str) -> list[Dimension]:
    return [read_unit(unit).dimension for unit in _USUAL_UNITS.get(name, "").split()]


def _is_constant(name: str, vocabulary: Vocabulary) -> bool:
    varying = (vocabulary.functions_of, vocabulary.variables, vocabulary.shorthands)
    return name in vocabulary.offered and not any(name in names for names in varying)


def applied_constants(member: Source, vocabulary: Vocabulary) -> Iterator[str]:
    """Yield the constants and the earlier results that a text takes at a point, as functions."""
    for word in WORD.finditer(member.text) if "(" in member.text else ():
        is_a_point = _POINT.match(member.text, word.end())
        if not (is_a_point or _ONE_TERM.match(member.text, word.end())):
            continue
        pieces = (*vocabulary.cut(word[0], "bracket"), ())[0]
        name = pieces[-1].value if pieces and pieces[-1].kind == "name" else ""
        is_a_result = name in vocabulary.shorthands and name not in vocabulary.functions_of
        if is_a_result or (is_a_point and _is_constant(name, vocabulary)):
            yield name


def differentiated_constants(tree: Node, vocabulary: Vocabulary) -> Iterator[str]:
    for node in walk(tree):
        operand = node.operand if type(node) is Derivative else None
        if type(operand) is Symbol and _is_constant(operand.name, vocabulary):
            yield operand.name


def with_letters(node: Node) -> Node:
    """Return a tree whose imaginary unit is a symbol, named as it was typed."""
    if type(node) is Constant and node.name == "i":
        return Symbol("j" if node.as_j else "i")
    return map_children(node, with_letters)


def with_other_dimension(
    tree: Node, dimensions: Mapping[str, Found], vocabulary: Vocabulary
) -> Iterator[str]:
    """Yield each name of a tree that is not homogeneous, and would be in another usual sense."""
    offered = set(vocabulary.offered)
    if not vocabulary.imaginary:  # i and j are then more likely a current and its density
        tree = with_letters(tree)
        offered |= {"i", "j"} - dimensions.keys()
        dimensions = {"i": DIMENSIONLESS, "j": DIMENSIONLESS, **dimensions}
    for name in sorted(symbols_of(tree) & offered):
        for other in _usual_dimensions(name):
            with suppress(NotHomogeneous):
                if other != dimensions[name]:
                    Analysis({**dimensions, name: other}, loose_logs=True).of(tree)
                    yield name
