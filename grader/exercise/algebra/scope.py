"""What each name means at one point of an exercise."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import pairwise
from typing import Any, Literal

from grader.checking.analysis.expression import Expression
from grader.checking.analysis.homogeneity import NotHomogeneous, dimension_of
from grader.exercise.algebra import binding, formulas, operators, vectors
from grader.exercise.algebra.definitions import Definitions
from grader.exercise.algebra.measures import Comparison, Condition, Measure, numeric_model
from grader.exercise.spec.amounts import Amount, Scale, as_amount, read_scale
from grader.exercise.spec.problems import Fault, SpecError, nearest, quoted
from grader.exercise.spec.said import Said, french
from grader.notation.dimension import Dimension
from grader.notation.plain import to_plain
from grader.notation.tree import (
    ZERO,
    Call,
    Derivative,
    Node,
    Symbol,
    map_children,
    number,
    substitute,
    symbols_of,
    walk,
)
from grader.notation.unit_names import si_unit
from grader.notation.vectors.space import Space


@dataclass(frozen=True, slots=True)
class Declared:
    """A datum or a variable. `fields` describe it to the checker."""

    role: Literal["datum", "hidden", "variable"]
    dimension: Dimension
    fields: Mapping[str, Any]
    line: int
    readings: int = 0
    """How many values it has, if it is a list."""
    is_uncertain: bool = False
    count: int | None = None
    """Its value, if it is a whole number above 1, with no unit, and the same on every variant."""

    @property
    def of(self) -> tuple[str, ...]:
        return tuple(self.fields.get("of", ()))


@dataclass(frozen=True, slots=True)
class NamedResult:
    """An answer or a shorthand. `offered` says whether students may use its name.

    `spread` is the key of the uncertainty of a measurement.
    """

    key: str
    line: int
    offered: bool = True
    aliases: tuple[str, ...] = ()
    scale: Scale | None = None
    difference: bool = False
    spread: str | None = None


@dataclass(slots=True)
class Scope:
    """A result hides the variable of its name, and gives it a value in earlier results too.

    `faulty` has the line of each name whose own definition is in error. What uses one is given
    up in silence, so that one slip makes one message.
    """

    definitions: Definitions = field(default_factory=Definitions)
    declared: dict[str, Declared] = field(default_factory=dict)
    results: dict[str, NamedResult] = field(default_factory=dict)
    faulty: dict[str, int] = field(default_factory=dict)
    basis: tuple[str, ...] = ()

    def give_up(self, name: str, line: int) -> None:
        if formulas.NAME.fullmatch(name) and name != "pi":
            self.faulty[name] = line

    def copy(self) -> "Scope":
        return Scope(
            self.definitions, dict(self.declared), dict(self.results), dict(self.faulty), self.basis
        )

    def freeing(self, names: Iterable[str]) -> "Scope":
        """Return the scope in which these declared names are not results."""
        freed = self.declared.keys() & set(names)
        kept = {name: result for name, result in self.results.items() if name not in freed}
        return replace(self, results=kept)

    @property
    def names(self) -> formulas.Names:
        meanings: dict[str, Declared | NamedResult] = {**self.results, **self.declared}
        return formulas.Names(
            self.faulty | {name: meaning.line for name, meaning in meanings.items()},
            {name: symbol.of for name, symbol in self.declared.items() if symbol.of},
            self._space() if self.basis else None,
        )

    def _space(self) -> Space:
        others = (name for name, result in self.results.items() if self.is_vector(result.key))
        unknown = (name for name, symbol in self.declared.items() if symbol.fields.get("vector"))
        return Space(self.basis, frozenset([*others, *unknown]))

    def is_vector(self, key: str) -> bool:
        return bool(self.basis) and vectors.is_vector(self.definitions, key, self.basis)

    def _is_real(self, bound: Node) -> bool:
        flats = [self.definitions[n].flat for n in symbols_of(bound) if n in self.definitions]
        domains = [symbol.fields.get("domain") for symbol in self.declared.values()]
        return "complex" not in domains and not any(
            Expression(t).imaginary for t in (bound, *flats)
        )

    def dimension_of_name(self, name: str) -> Dimension:
        if name in self.faulty:
            raise SpecError
        if name in self.results:
            return self.definitions[self.results[name].key].dimension
        if name not in self.declared:
            guess = nearest(name, self.names.lines)
            mend = (
                Said(f'Write "{guess}".', f'Écrivez "{guess}".')
                if guess
                else Said(
                    'Add it to "data" or "variables".', 'Ajoutez-le à "data" ou à "variables".'
                )
            )
            raise Fault(
                Said(f"{quoted(name)} is not declared.", f"{quoted(name)} n’est pas déclaré."), mend
            )
        return self.declared[name].dimension

    def dimension(self, tree: Node) -> Dimension:
        """Return the dimension of a tree of names, which must be homogeneous."""
        dimensions = {name: self.dimension_of_name(name) for name in symbols_of(tree)}

        def without_models(node: Node) -> Node:
            if parts := formulas.evaluation(node):
                return without_models(parts[0])
            if isinstance(node, Call) and node.name in operators.OPERATORS:
                stand_in = to_plain(node)
                found = [self.dimension(argument) for argument in operators.checked(node)]
                dimensions[stand_in] = operators.dimension(node, found)
                return Symbol(stand_in)
            if not isinstance(node, Call) or not (model := numeric_model(node)):
                return map_children(node, without_models)
            if len(node.arguments) != len(model.parameters):
                raise Fault(
                    Said(
                        f"{model.signature} takes {len(model.parameters)} arguments.",
                        f"{model.signature} prend {len(model.parameters)} arguments.",
                    )
                )
            for argument, name, unit in zip(
                node.arguments, model.parameters, model.parameter_units, strict=True
            ):
                if argument != ZERO and self.dimension(argument) != read_scale(unit).dimension:
                    raise Fault(
                        Said(
                            f'In {model.signature}, "{name}" must be in {unit}.',
                            f'Dans {model.signature}, "{name}" doit être en {unit}.',
                        )
                    )
            dimensions[model.name] = read_scale(model.unit or "").dimension
            return Symbol(model.name)

        try:
            return dimension_of(without_models(tree), dimensions)
        except NotHomogeneous as error:
            mend = Said(
                "Check the units declared, and the order of a model's arguments.",
                "Vérifiez les unités déclarées, et l’ordre des arguments des modèles.",
            )
            message = Said(str(error).replace("Not ", "This is not ", 1), french(error))
            if error.function in ("ln", "log10"):
                mend = Said(
                    'Divide its argument by a reference, such as the datum "c_0: 1 mol/L".',
                    'Divisez son argument par une référence, comme la donnée "c_0: 1 mol/L".',
                )
            raise Fault(
                message,
                mend,
            ) from None

    def define(self, tree: Node) -> str:
        """Bind a tree of names to what they mean here, and return the key of its definition."""
        keys = {name: Symbol(result.key) for name, result in self.results.items()}
        symbolic = not any(map(numeric_model, walk(tree)))
        bound = substitute(self._with_evaluations(tree), keys)
        if self.basis:
            bound = vectors.without_products(
                bound, self.definitions, self.basis, self._is_real(bound)
            )
        return self.closed(self.definitions.add(bound, self.dimension(tree), symbolic=symbolic))

    def _with_evaluations(self, node: Node) -> Node:
        """Make each `value_at` a definition, so that it follows a student's own formula."""
        if isinstance(node, Call) and node.name in operators.OPERATORS:
            return Symbol(binding.define_operator(self, node))
        if not (parts := formulas.evaluation(node)):
            return map_children(node, self._with_evaluations)
        formula, name, value = parts
        at = {name: self.define(value)}
        self._check_value(name, at[name], to_plain(value))
        return Symbol(self.evaluated(self.freeing(at).define(formula), at))

    def closed(self, key: str) -> str:
        """Give their value to the variables of `key` that have since become results."""
        for _ in range(len(self.results) + 1):
            definition = self.definitions[key]
            late = sorted(symbols_of(definition.flat) & self.results.keys())
            if not late:
                return key
            at = {name: self.results[name].key for name in late}
            key = self.definitions.add(Symbol(key), definition.dimension, at)
        mend = Said(
            'Declare it again in this question\'s "variables", to use it as a plain symbol.',
            'Redéclarez-le dans les "variables" de cette question, pour en faire un simple '
            "symbole.",
        )
        raise Fault(
            Said(
                f'"{late[0]}" ends up defined in terms of itself.',
                f'"{late[0]}" finit par être défini à partir de lui-même.',
            ),
            mend,
        )

    def constant(self, amount: Amount) -> str:
        value = number(Fraction(amount.si))
        return self.definitions.add(value, amount.scale.dimension, symbolic=False)

    def quantity(self, text: str) -> str:
        """Define a formula, or a number with its unit."""
        if amount := as_amount(text):
            return self.constant(amount)
        return self.define(formulas.read_formula(text, self.names))

    def evaluated(self, key: str, at: Mapping[str, str]) -> str:
        """Return the definition `key` with some symbols given the definitions `at`."""
        if not at:
            return key
        dimension = self.definitions[key].dimension
        return self.definitions.add(Symbol(key), dimension, at, evaluated=True)

    def read_at(self, at: Mapping[str, str]) -> dict[str, str]:
        """Define the value of each symbol of an `at`."""
        keys = {name: self.quantity(text) for name, text in at.items()}
        for name, key in keys.items():
            self._check_value(name, key, at[name])
        return keys

    def _check_value(self, name: str, key: str, text: str) -> None:
        self.require(key, self.dimension_of_name(name), text)
        if name not in self.declared:
            mend = Said(
                'Only data and variables take a value: add it to "variables".',
                "Seules les données et les variables prennent une valeur : ajoutez-le à "
                '"variables".',
            )
            raise Fault(Said(f'"{name}" is a result.', f'"{name}" est un résultat.'), mend)

    def require(self, key: str, dimension: Dimension, text: str) -> None:
        """Refuse a definition of another dimension. A bare zero has them all."""
        definition = self.definitions[key]
        if definition.dimension != dimension and not self._is_zero(key):
            found, wanted = si_unit(definition.dimension), si_unit(dimension)
            mend = Said(
                'Check it. A number takes its unit after a space, "30 K"; a product is "2*h".',
                'Vérifiez-le. Un nombre prend son unité après une espace, "30 K" ; un produit '
                's’écrit "2*h".',
            )
            raise Fault(
                Said(
                    f'{quoted(text)} is in "{found}", where "{wanted}" is needed.',
                    f'{quoted(text)} est en "{found}", alors qu’il faut des "{wanted}".',
                ),
                mend,
            )

    def _is_zero(self, key: str) -> bool:
        return self.definitions[key].symbolic and self.definitions[key].flat == ZERO

    def measure(self, key: str, given: Iterable[str] = ()) -> Measure:
        """Return a definition as a number, which needs a value for each of its symbols."""
        flat = self.definitions[key].flat
        if self.is_vector(key):
            raise Fault(
                Said(
                    "A number is needed here, and this is a vector.",
                    "Il faut ici un nombre, et ceci est un vecteur.",
                ),
                Said(
                    'Take its "norm(…)", or write "kind: vector" and "each: number".',
                    'Prenez sa norme, "norm(…)", ou écrivez "kind: vector" et "each: number".',
                ),
            )
        if any(isinstance(node, Derivative) for node in walk(flat)):
            raise Fault(
                Said("A derivative has no value.", "Une dérivée n’a pas de valeur."),
                Said(
                    "Write the formula that it comes to.",
                    "Écrivez la formule à laquelle elle conduit.",
                ),
            )
        for name in sorted(symbols_of(flat) - set(given)):
            if name not in self.declared or self.declared[name].role == "variable":
                mend = Said(
                    f'Give it one with "at: {{{name}: …}}", or make it a datum.',
                    f'Donnez-lui-en une avec "at: {{{name}: …}}", ou faites-en une donnée.',
                )
                raise Fault(
                    Said(
                        f'A number is needed here, and "{name}" has no value.',
                        f'Il faut ici un nombre, et "{name}" n’a pas de valeur.',
                    ),
                    mend,
                )
            if self.declared[name].readings:
                raise Fault(
                    Said(
                        f'A number is needed here, and "{name}" is a list of readings.',
                        f'Il faut ici un nombre, et "{name}" est une liste de mesures.',
                    ),
                    Said(
                        f'Write "mean({name})", or add "at: {{{name}: mean({name})}}".',
                        f'Écrivez "mean({name})", ou ajoutez "at: {{{name}: mean({name})}}".',
                    ),
                )
        binding.check_uncertainties(self, flat)
        return Measure(self.definitions, key)

    def lists_in(self, keys: Iterable[str]) -> tuple[list[str], int]:
        """Return the lists of readings that some definitions go through, and their one length."""
        names = {name for key in keys for name in symbols_of(self.definitions[key].flat)}
        lists = [
            name for name, symbol in self.declared.items() if symbol.readings and name in names
        ]
        lengths = {self.declared[name].readings for name in lists}
        if not lists:
            raise Fault(
                Said("A list of readings is needed here.", "Il faut ici une liste de mesures."),
                Said(
                    'Write one in "data", like "T: 2.01; 1.98; 2.03 s".',
                    'Écrivez-en une dans "data", comme "T: 2.01; 1.98; 2.03 s".',
                ),
            )
        if len(lengths) > 1:
            raise binding.unequal_lists(lists)
        return lists, lengths.pop()

    def condition(self, text: str) -> Condition:
        """Read comparisons, such as "1.2 <= b/a <= 3 and T_1 > 5 °C"."""
        alternatives = tuple(
            tuple(
                comparison
                for chain in alternative.split(" and ")
                for comparison in self._comparisons(chain)
            )
            for alternative in text.split(" or ")
        )
        return Condition(text, alternatives)

    def _comparisons(self, chain: str) -> list[Comparison]:
        sides, operators = formulas.split_chain(chain)
        if not operators or not set(operators) <= {"<", "<=", ">", ">=", "=", "!="}:
            mend = Said(
                'Compare with <, <=, >, >=, = or !=, as in "10*a < L".',
                'Comparez avec <, <=, >, >=, = ou !=, comme dans "10*a < L".',
            )
            raise Fault(
                Said(
                    f"{quoted(chain)} is not a comparison.",
                    f"{quoted(chain)} n’est pas une comparaison.",
                ),
                mend,
            )
        keys = [self.quantity(side) for side in sides]
        first = next((key for key in keys if not self._is_zero(key)), keys[0])
        for key, side in zip(keys, sides, strict=True):
            self.require(key, self.definitions[first].dimension, side)
        pairs = pairwise(map(self.measure, keys))
        return [Comparison(a, op, b) for (a, b), op in zip(pairs, operators, strict=True)]

    def hidden_in(self, key: str) -> list[str]:
        """Return the hidden data that a definition depends on."""
        flat = self.definitions[key].flat
        names = symbols_of(flat).union(operators.lists_of(flat)) & self.declared.keys()
        return sorted(name for name in names if self.declared[name].role == "hidden")
