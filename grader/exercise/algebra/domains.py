"""Where the result of a derivation lives, when the spec does not declare it."""

from grader.exercise.algebra.equations import any_value
from grader.exercise.algebra.scope import Scope
from grader.notation.tree import (
    Call,
    Constant,
    Derivative,
    Node,
    Power,
    Quotient,
    Symbol,
    children,
    symbols_of,
    walk,
)
from grader.notation.values import value_of

_SIGN_TRIALS = 24


def domain_of(formula: Node, scope: Scope) -> str:
    if _is_complex(formula, scope):
        return "complex"
    return "positive" if _is_a_positive_root(formula) else "real"


def _is_complex(formula: Node, scope: Scope) -> bool:
    """Whether a result is a complex amplitude, and not its modulus or its phase."""
    if isinstance(formula, Symbol):
        symbol = scope.declared.get(formula.name)
        return bool(symbol and symbol.fields.get("domain") == "complex")
    if isinstance(formula, Call) and formula.name in ("abs", "arg", "re", "im"):
        return False
    return formula == Constant("i") or any(_is_complex(part, scope) for part in children(formula))


def _is_a_positive_root(formula: Node) -> bool:
    """Whether the laws may need to know that a result is positive, to single it out.

    Any other result may take either sign, so that it can follow from a student's sign error.
    """
    names, nodes = symbols_of(formula), list(walk(formula))
    has_a_root = any(
        (isinstance(node, Call) and node.name == "sqrt")
        or (isinstance(node, Power) and isinstance(node.exponent, Quotient))
        for node in nodes
    )
    if not has_a_root or any(isinstance(node, Derivative) for node in nodes):
        return False
    points = ({name: any_value(name, n) ** 4 for name in names} for n in range(_SIGN_TRIALS))
    return not any(value_of(formula, point) <= 0 for point in points)
