"""A relative tolerance on a logarithm: 2 % of a pH of 12 is a factor of 1.7 on a concentration."""

import re
from collections.abc import Iterator

from grader.exercise.compiling.compiler import Compiled
from grader.exercise.keys.number import NumberKey
from grader.exercise.spec.problems import Problem
from grader.exercise.spec.said import Said
from grader.notation.dimension import DIMENSIONLESS
from grader.notation.tree import Call, Negation, Node, Product, Quotient, Sum, children, symbols_of

_LOGARITHM = re.compile(r"p(?:H|OH|K[aebsw]?)(?![a-z])")


def loose_logarithms(compiled: Compiled) -> Iterator[Problem]:
    for key in compiled.drawer.leaves:
        if isinstance(key, NumberKey) and key.has_relative_tolerance and _is_logarithm(key):
            example = "tolerance: 0.5 dB" if key.scale.spelling == "dB" else "scale: log"
            yield (key.place / "tolerance").problem(
                Said(
                    "This answer is a logarithm, and its tolerance is relative: too wide for a "
                    "large value, and too narrow near 0.",
                    "Cette réponse est un logarithme, et sa tolérance est relative : trop large "
                    "pour une grande valeur, trop étroite près de 0.",
                ),
                Said(
                    f'For an absolute one, write "{example}", with no percentage.',
                    f'Pour une tolérance absolue, écrivez "{example}", sans pourcentage.',
                ),
                "warning",
            )


def _is_logarithm(key: NumberKey) -> bool:
    if key.measure.dimension != DIMENSIONLESS or key.kind != "number":
        return False
    flat = key.scope.definitions[key.measure.key].flat
    return key.scale.spelling == "dB" or bool(_LOGARITHM.match(key.name)) or _adds_log10(flat)


def _adds_log10(node: Node) -> bool:
    """Whether a decimal logarithm is a term of a formula, but for a numeric factor."""
    match node:
        case Call(name):
            return name == "log10"
        case Sum() | Negation():
            return any(map(_adds_log10, children(node)))
        case Quotient(above, below):
            return not symbols_of(below) and _adds_log10(above)
        case Product(factors):
            varying = [factor for factor in factors if symbols_of(factor)]
            return len(varying) == 1 and _adds_log10(varying[0])
    return False
