"""What a false statement owes to the student's own definitions."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.checking.derivation.budget import Undecidable
from grader.checking.derivation.claims import Claim, names_behind
from grader.checking.derivation.jets import Jets
from grader.checking.derivation.statements import World, statement_of
from grader.notation.tree import Product, Symbol

_FACTOR = "#factor"
_MAX_TRIED = 3


def suspects(
    claim: Claim, defining: Sequence[Claim], true: Sequence[Claim], truth: World
) -> Iterator[Claim]:
    """Yield the definitions with another value of which a false claim would hold, the last first.

    One that has already served in a `true` claim is cleared.
    """
    definitions = truth.jets.definitions
    names = names_behind(claim, definitions).difference(
        *(names_behind(each, definitions) for each in true)
    )
    used = [each for each in defining if each.defines in names and each.line != claim.line]
    for definition in used[::-1][:_MAX_TRIED]:
        if not claim.comparable or _holds_but_for(claim, definition.defines, truth):
            yield definition


def _holds_but_for(claim: Claim, name: str, truth: World) -> bool:
    """Whether a claim holds once a definition is multiplied by some constant."""
    jets = truth.jets
    scaled = {**jets.definitions, name: Product((Symbol(_FACTOR), jets.definitions[name]))}
    other = Jets(jets.functions_of, scaled, jets.budget, jets.known)
    constants = (*claim.constants, _FACTOR)
    world = World(truth.values, truth.samples, truth.order, other, truth.imaginary)
    try:
        statement = statement_of(replace(claim, constants=constants), other, constants)
        if not statement.names <= {*truth.values, *constants}:
            return False
        return bool(world.test(statement)[0] and (abs(world.values[_FACTOR]) > 1e-6).any())
    except (Undecidable, KeyError):
        return True
