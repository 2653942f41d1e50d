"""The student's definitions that no statement rests on, and that nothing has therefore checked."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from grader.checking.analysis.symbols import Symbols
from grader.checking.derivation.claims import Claim, names_behind
from grader.checking.evaluation.floats import evaluate
from grader.notation.dimension import Dimension
from grader.notation.tree import (
    ONE,
    Call,
    Derivative,
    Node,
    Sum,
    Symbol,
    children,
    map_children,
    symbols_of,
    walk,
)
from grader.notation.unit_reader import read_unit

# Usual energies that are one product: their names, the units of their factors, their coefficient.
_ENERGIES = (
    ("Ec Ek Ecin Ekin K KE", "kg m/s", 0.5),
    ("Ep Epe Epel Epot U PE", "N/m m", 0.5),
    ("Ep Epg Epot U PE", "N*m^2/kg^2 kg kg m", -1.0),
)


def unused(claims: Sequence[Claim], definitions: Mapping[str, Node]) -> list[Claim]:
    """Return the definitions that stand behind no statement. Parts of a solution are checked."""
    used: set[str] = set()
    for claim in claims:
        if claim.solves or not (claim.defines or claim.implied):
            used |= names_behind(claim, definitions)
            used.update(*(symbols_of(value) for _, value in claim.place))
    return [claim for claim in claims if claim.defines and claim.defines not in used]


def is_unusual_energy(claim: Claim, symbols: Symbols) -> bool:
    """Whether a definition has the name and the factors of a usual energy, but not its coefficient.

    That does not make it false: `E_c = m v²` is right for a hoop that rolls.
    """
    tree, name = claim.right, claim.defines.replace("_", "").rstrip("0123456789")
    rows = [row for row in _ENERGIES if name in row[0].split()]
    if not rows or not symbols_of(tree) <= symbols.dimensions.keys():
        return False
    if any(type(node) in (Sum, Call) for node in walk(tree)):
        return False
    if symbols.analysis.of(tree) != _dimension("J"):
        return False
    found = [symbols.analysis.of(factor) for factor in set(_factors(tree))]
    for _, units, coefficient in rows:
        usual = [_dimension(unit) for unit in units.split()]
        if len(found) == len(usual) and all(found.count(d) == usual.count(d) for d in usual):
            return bool(abs(evaluate(_coefficient(tree), {}, False) - coefficient) > 1e-9)
    return False


@cache
def _dimension(unit: str) -> Dimension:
    return read_unit(unit).dimension


def _factors(node: Node) -> Iterator[Node]:
    if type(node) in (Symbol, Derivative):
        yield node
    else:
        for part in children(node):
            yield from _factors(part)


def _coefficient(node: Node) -> Node:
    return ONE if type(node) in (Symbol, Derivative) else map_children(node, _coefficient)
