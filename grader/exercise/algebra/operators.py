"""The functions that only a spec may call: roots, statistics and uncertainties.

Once bound (see `binding`), such a call has "#" before its name. What it runs through, a root's
unknown or a list's readings, is a *slot*: a call with no argument, which no `at` can replace.
"""

from collections.abc import Sequence

from grader.exercise.spec.problems import Fault
from grader.exercise.spec.said import Said
from grader.notation.dimension import DIMENSIONLESS, Dimension
from grader.notation.tree import ZERO, Call, Node, Symbol, walk

OPERATORS = {
    "root": "root(f, x, x_min, x_max)",
    "uncertainty": "uncertainty(g)",
    "mean": "mean(T)",
    "std": "std(T)",
    "count": "count(T)",
    "slope": "slope(x, y)",
    "intercept": "intercept(x, y)",
    "correlation": "correlation(x, y)",
}
"""How each is written."""

ROOT, UNCERTAINTY = "#root", "#uncertainty"
_EACH = "#each "


def bound(name: str, *arguments: Node) -> Call:
    return Call(f"#{name}", arguments)


def is_bound(node: Node) -> bool:
    return isinstance(node, Call) and node.name.startswith("#")


def slot_name(node: Node) -> str:
    """Return the name under which a slot finds its value, or "" for any other node."""
    return node.name if isinstance(node, Call) and is_bound(node) and not node.arguments else ""


def each(name: str) -> Call:
    """Return the slot of the current reading of a list."""
    return Call(_EACH + name, ())


def lists_of(flat: Node) -> list[str]:
    """Return the lists whose readings a tree goes through."""
    slots = {name for name in map(slot_name, walk(flat)) if name.startswith(_EACH)}
    return sorted(name.removeprefix(_EACH) for name in slots)


def checked(call: Call) -> tuple[Node, ...]:
    """Return the arguments of a call as it is written, if they have the right form."""
    usage, arguments = OPERATORS[call.name], call.arguments
    if len(arguments) != usage.count(",") + 1 or (
        call.name == "root" and not isinstance(arguments[1], Symbol)
    ):
        raise Fault(
            Said(
                f'These are not the arguments of "{call.name}".',
                f'Ce ne sont pas les arguments de "{call.name}".',
            ),
            Said(f'Write it like "{usage}".', f'Écrivez par exemple "{usage}".'),
        )
    return arguments


def dimension(call: Call, found: Sequence[Dimension]) -> Dimension:
    """Return the dimension of a call as it is written, given those of its arguments."""
    match call.name:
        case "root":
            ends = zip(call.arguments[2:], found[2:], strict=True)
            if any(end != ZERO and unit != found[1] for end, unit in ends):
                raise Fault(
                    Said(
                        "The bounds of a root must have the unit of its unknown.",
                        "Les bornes d’une racine doivent avoir l’unité de son inconnue.",
                    ),
                    Said(
                        'Write them with data, or name them first: "let: {x_max: 2 m}".',
                        'Écrivez-les avec des données, ou nommez-les : "let: {x_max: 2 m}".',
                    ),
                )
            return found[1]
        case "slope":
            return found[1] * found[0] ** -1
        case "count" | "correlation":
            return DIMENSIONLESS
    return found[-1]
