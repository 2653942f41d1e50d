"""Makes a definition of each call of an operator, so that it follows a student's own formulas."""

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING

from grader.exercise.algebra.operators import UNCERTAINTY, bound, each, lists_of
from grader.exercise.algebra.statistics import estimates_in
from grader.exercise.spec.problems import Fault, quoted
from grader.exercise.spec.said import Said
from grader.notation.tree import Call, Node, Symbol, symbols_of, walk

if TYPE_CHECKING:
    from grader.exercise.algebra.scope import Scope


def define_operator(scope: "Scope", call: Call) -> str:
    """Return the key of a call as it is written."""
    dimension = scope.dimension(call)
    match call:
        case Call("root", (formula, Symbol(name), low, high)):
            arguments = _of_root(scope, formula, name, (low, high))
        case Call("uncertainty", (Symbol(name),)) if name in scope.results and (
            spread := scope.results[name].spread
        ):
            return spread
        case Call("uncertainty", (formula,)):
            return define_uncertainty(scope, scope.define(formula))
        case _:
            keys = [scope.define(argument) for argument in call.arguments]
            for key in keys:
                scope.lists_in([key])  # Each argument must vary from one reading to the next.
            at = {name: _slot(scope, each(name), name) for name in scope.lists_in(keys)[0]}
            arguments = [Symbol(scope.evaluated(key, at)) for key in keys]
    return scope.definitions.add(bound(call.name, *arguments), dimension, symbolic=False)


def _slot(scope: "Scope", slot: Call, name: str) -> str:
    return scope.definitions.add(slot, scope.dimension_of_name(name), symbolic=False)


def _of_root(scope: "Scope", formula: Node, name: str, ends: Sequence[Node]) -> list[Node]:
    key = scope.freeing([name]).define(formula)
    if name not in scope.declared or name not in symbols_of(scope.definitions[key].flat):
        raise Fault(
            Said(
                f'The formula of this root does not depend on a variable "{name}".',
                f'La formule de cette racine ne dépend pas d’une variable "{name}".',
            ),
            Said(
                'Declare the unknown in "variables", and write the formula that it cancels.',
                'Déclarez l’inconnue dans "variables", et écrivez la formule qu’elle annule.',
            ),
        )
    unknown = bound(f"unknown {key}")
    body = scope.evaluated(key, {name: _slot(scope, unknown, name)})
    return [Symbol(body), unknown, *(Symbol(scope.define(end)) for end in ends)]


def define_uncertainty(scope: "Scope", key: str, apart: Collection[str] = ()) -> str:
    """Return the key of the uncertainty of a definition.

    A student's own formula has an uncertainty to propagate, and their own number would have
    none. So the formulas in it keep their key, and the numerical results are written out,
    but for those that are kept `apart`.
    """
    definitions = scope.definitions
    sources = {source: definitions[source] for source in definitions[key].sources}
    # A numerical result is a definition that only names another.
    numbers = {k for k, one in sources.items() if isinstance(one.tree, Symbol) and not one.at}
    # A key would hide the variables of its formula, which may have become results since.
    given = {name for one in sources.values() for name in one.at}
    kept = {
        k: k
        for k, one in sources.items()
        if k in apart
        or (one.sources.isdisjoint(numbers) and given.isdisjoint(symbols_of(one.flat)))
    }
    call = bound("uncertainty", definitions.written(key, kept))
    return definitions.add(call, definitions[key].dimension, symbolic=False)


def is_uncertain(scope: "Scope", flat: Node) -> bool:
    data = (scope.declared.get(name) for name in symbols_of(flat))
    return bool(estimates_in(flat)) or any(datum and datum.is_uncertain for datum in data)


def check_uncertainties(scope: "Scope", flat: Node) -> None:
    """Refuse an uncertainty that would be zero, or that would take linked estimates as unlinked."""
    for call in walk(flat):
        if not isinstance(call, Call) or call.name != UNCERTAINTY:
            continue
        measured = [name for series in estimates_in(call) for name in lists_of(series[-1])]
        if not is_uncertain(scope, call):
            raise Fault(
                Said(
                    "Nothing in this formula has an uncertainty.",
                    "Rien dans cette formule n’a d’incertitude.",
                ),
                Said(
                    'Give a datum one, like "L: 1.000 ± 0.002 m", or use the mean of a list.',
                    'Donnez-en une à une donnée, comme "L: 1.000 ± 0.002 m", ou prenez la '
                    "moyenne d’une liste.",
                ),
            )
        for name in sorted(name for name in measured if measured.count(name) > 1):
            raise Fault(
                Said(
                    f'This uncertainty rests on two different statistics of "{name}".',
                    f'Cette incertitude repose sur deux statistiques différentes de "{name}".',
                ),
                Said(
                    "They are not independent: keep one mean or one fit, or write the formula.",
                    "Elles ne sont pas indépendantes : gardez une moyenne ou un ajustement, ou "
                    "écrivez la formule.",
                ),
            )


def unequal_lists(names: Sequence[str]) -> Fault:
    listed = ", ".join(map(quoted, names))
    return Fault(
        Said(
            f"The lists {listed} do not have the same length.",
            f"Les listes {listed} n’ont pas la même longueur.",
        ),
        Said("Give each as many readings.", "Donnez à chacune autant de mesures."),
    )
