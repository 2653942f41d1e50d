"""The instant or the place that a question is about, where a line may be meant without a word.

To find the top of a throw, a student writes `v_0 sin α - g t = 0`. It holds at one instant only,
and that is how the instant is found.
"""

from collections.abc import Collection

from grader.checking.derivation.claims import Place
from grader.checking.derivation.jets import Jets
from grader.checking.derivation.laws import Laws
from grader.notation.tree import AT, Symbol, symbols_of


def varies(names: Collection[str], jets: Jets) -> bool:
    """Whether some names hold a variable, or a function that is not taken at a point."""
    return any(name in jets.variables or (name in jets.known and AT not in name) for name in names)


def places_sought(laws: Laws, jets: Jets) -> list[Place]:
    """Return the points that the laws find, or at which they give the result."""
    if varies(symbols_of(laws.result), jets):
        return []  # The question is about a whole profile, or its equation.
    unknowns = laws.names - laws.data - jets.known.keys() - {*jets.variables}
    places = [
        place
        for place in laws.places.values()
        if any(symbols_of(value) & {laws.subject, *unknowns} for _, value in place)
    ]
    for names in laws.names_by_law:
        named = jets.places_in(names)
        if laws.subject in names and len(named) == 1:
            places += named.values()
    dimensions = laws.symbols.dimensions
    places += [
        ((variable, Symbol(name)),)
        for variable in jets.variables
        for name in sorted(unknowns, key=lambda name: (name != laws.subject, name))
        if dimensions.get(name) == dimensions.get(variable)
    ]
    return list(dict.fromkeys(places))
