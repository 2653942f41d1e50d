"""Puts the laws behind a model into a question's own names.

A helper quantity takes the spec's symbol of the same name and dimension, or the name of an
earlier result that it equals. Otherwise it gets a name that the exercise does not use.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from itertools import chain
from string import ascii_uppercase
from typing import Any

from grader.exercise.algebra import formulas
from grader.exercise.algebra.equations import Equation
from grader.exercise.algebra.formulas import VALUE_AT, Names
from grader.exercise.algebra.laws import Law, read_law, renamed
from grader.exercise.algebra.model_calls import expand_statement
from grader.exercise.algebra.scope import Declared, Scope
from grader.exercise.algebra.tidy import tidy
from grader.exercise.spec.amounts import read_scale
from grader.exercise.spec.problems import Fault
from grader.exercise.spec.said import Said
from grader.language import Text
from grader.notation.dimension import Dimension
from grader.notation.plain import to_plain
from grader.notation.tree import Call, Negation, Node, Relation, Sum, Symbol, substitute, symbols_of
from grader.notation.unit_names import si_unit
from grader.physics import models
from grader.physics.basis import RESULT, UNITS, Basis, Helper
from grader.physics.grounds import basis_of, parameters_of, title_of
from grader.physics.grounds.common import POSITION, RADIUS, TIME

_VARIABLES = {"t": TIME, "r": RADIUS}
_CURVE = Helper(("T", "f"), RESULT, Text("profile", "profil"), is_function=True, is_signed=True)
_AT_POINT = Text("value at the point asked", "valeur au point demandé")


@dataclass(slots=True)
class Grounds:
    """What a derivation starts from. `meanings` explain the names that the laws bring in."""

    laws: list[Law] = field(default_factory=list)
    solution: list[Law] = field(default_factory=list)
    meanings: dict[str, Text] = field(default_factory=dict)


def model_called(text: str, names: Names) -> Call | None:
    """Return the call of a model that is the whole of a text."""
    tree = formulas.read_as_written(text, names)
    return tree if isinstance(tree, Call) and tree.name in models() else None


def title_in(text: str, names: Names) -> Text | None:
    """Return the name of the law that a text calls, alone or after "name ="."""
    call = formulas.split_name(text)[1].partition("(")[0].strip()
    return title_of(call) if call in models() and call not in names.lines else None


def grounds_of(
    call: Call, name: str, scope: Scope, chosen: Mapping[str, str], taken: Collection[str]
) -> Grounds | None:
    """Return the laws behind a call whose result is `name`, and declare their helpers in `scope`.

    `chosen` has the author's own name or formula for some helpers. A new name is none of `taken`.
    """
    basis = basis_of(call.name, len(call.arguments))
    if basis is None:
        return None
    expanded = (expand_statement(argument, scope.names.functions) for argument in call.arguments)
    parameters = parameters_of(models()[call.name], len(call.arguments))
    arguments = {
        parameter: argument
        for parameter, argument in zip(parameters, expanded, strict=True)
        if not isinstance(argument, Relation)
    }
    mapping = _Mapping(basis, arguments, name, scope, taken)
    return mapping.grounds(call.name, chosen) if mapping.applies() else None


class _Mapping:
    """`values` holds the spec's bound tree for each name of the basis."""

    def __init__(
        self,
        basis: Basis,
        arguments: Mapping[str, Node],
        name: str,
        scope: Scope,
        taken: Collection[str],
    ) -> None:
        self.basis, self.arguments, self.name, self.scope = basis, arguments, name, scope
        self.taken = {_spelling(other) for other in chain(taken, scope.names.lines)}
        self.values: dict[str, Node] = {RESULT: Symbol(name)}
        self.keys = {parameter: scope.define(tree) for parameter, tree in arguments.items()}
        self.meanings: dict[str, Text] = {}
        self.invented: list[str] = []
        functions = [*basis.functions, *(h.name for h in basis.helpers if h.is_function)]
        known = [RESULT, *UNITS, *arguments, *(helper.name for helper in basis.helpers)]
        self.names = Names(dict.fromkeys(known, 0), dict.fromkeys(functions, basis.along))
        self.laws = [read_law(text, self.names, title) for title, text in basis.laws]
        self.solution = [read_law(text, self.names) for text in basis.solution]

    def _flat(self, parameter: str) -> Node:
        return self.scope.definitions[self.keys[parameter]].flat

    def _is_plain(self, parameter: str) -> bool:
        argument = self.arguments[parameter]
        return isinstance(argument, Symbol) and argument == self._flat(parameter)

    def _inputs(self, but: Collection[str]) -> set[str]:
        return {n for p in self.arguments if p not in but for n in symbols_of(tidy(self._flat(p)))}

    def _is_at_a_point(self) -> bool:
        """Whether a profile is asked at one place, such as the middle, and not as a function."""
        if RESULT not in self.basis.functions:
            return False
        [x] = self.basis.along
        return not self._is_plain(x) or to_plain(self.arguments[x]) in self._inputs(but=[x])

    def applies(self) -> bool:
        """The unknowns of an equation, and their variables, must be given as symbols.

        The other arguments of a profile must not vary along it.
        """
        if RESULT in self.basis.functions:
            [x] = self.basis.along
            moving = symbols_of(self._flat(x)) & self._inputs(but=[x])
            return all(self.scope.declared[name].role != "variable" for name in moving)
        unknown = (*self.basis.functions, *self.basis.along)
        return all(self._is_plain(name) for name in unknown if name in self.arguments)

    def grounds(self, model: str, chosen: Mapping[str, str]) -> Grounds:
        basis, helpers = self.basis, list(self.basis.helpers)
        for parameter, argument in self.arguments.items():
            plain = self._is_plain(parameter)
            self.values[parameter] = argument if plain else Symbol(self.keys[parameter])
        if self._is_at_a_point():
            [x] = basis.along
            self.values |= {"@name": Symbol(self.name), "@point": self.values[x]}
            self._place(x, _VARIABLES.get(x, POSITION).sized(x), chosen)
            self._place(RESULT, _CURVE, chosen)
            value = Call(VALUE_AT, (Symbol(RESULT), Symbol(x), Symbol("@point")))
            self.laws.append(Law(Symbol("@name"), value, _AT_POINT))
            self.solution.append(Law(Symbol(RESULT), self._profile(model)))
        else:
            for function in basis.functions:
                self._vary(to_plain(self.values[function]))
        for other in sorted(chosen.keys() - {h.name for h in helpers} - self.meanings.keys()):
            raise _no_such_helper(other, helpers)
        for helper in helpers:
            self._place(helper.name, helper, chosen)
        self._freeze_arguments()
        self._recognise_results()
        return Grounds(
            [self._in_own_names(law) for law in self.laws],
            # The checker finds the constants for itself.
            [
                self._in_own_names(law)
                for law in self.solution
                if to_plain(law.left) in self.names.functions
            ],
            {to_plain(self.values[slot]): meaning for slot, meaning in self.meanings.items()},
        )

    def _profile(self, model: str) -> Node:
        """Return the model's own formula, in the names of the basis."""
        profile = expand_statement(Call(model, tuple(map(Symbol, self.arguments))), {})
        assert not isinstance(profile, Relation)
        return profile

    def _in_own_names(self, law: Law) -> Law:
        return law.changed(lambda side: renamed(side, self.values))

    @property
    def _closed_forms(self) -> dict[str, Node]:
        """The formula of each helper that the laws fix, by its name in the basis."""
        helpers = {helper.name for helper in self.basis.helpers} | {RESULT}
        forms = {to_plain(law.left): law.right for law in (*reversed(self.laws), *self.solution)}
        return {name: form for name, form in forms.items() if name in helpers}

    def _dimension(self, like: str) -> Dimension:
        """Return the dimension of a formula in the names of the basis."""
        sizes = {unit: read_scale(symbol).dimension for unit, symbol in UNITS.items()}
        sizes |= {p: self.scope.definitions[key].dimension for p, key in self.keys.items()}
        if self.name:
            sizes[RESULT] = self.scope.declared[self.name].dimension
        known = Scope(declared={n: Declared("variable", size, {}, 0) for n, size in sizes.items()})
        return known.dimension(formulas.read_formula(like, self.names))

    def _place(self, slot: str, helper: Helper, chosen: Mapping[str, str]) -> None:
        """Give a helper its name in the question, and declare it there."""
        scope, dimension = self.scope, self._dimension(helper.like)
        name = chosen.get(helper.name, "")
        if name and (name in scope.results or not formulas.NAME.fullmatch(name)):
            key = scope.quantity(name)
            scope.require(key, dimension, name)
            if name not in scope.results or slot not in self._closed_forms:
                self.values[slot] = Symbol(key)
                return
            del scope.results[name]  # The laws give it back.
        name = name or next((n for n in helper.names if self._may_adopt(n, slot, dimension)), "")
        if not name:
            name = self._new_name(helper)
            self.invented.append(slot)
        if name in scope.declared:
            scope.require(scope.define(Symbol(name)), dimension, name)
        else:
            fields = {"unit": si_unit(dimension)} | ({"domain": "real"} if helper.is_signed else {})
            scope.declared[name] = Declared("variable", dimension, fields, 0)
        self.values[slot], self.meanings[slot] = Symbol(name), helper.meaning
        self.taken.add(_spelling(name))
        self._vary(name, is_function=helper.is_function)

    def _may_adopt(self, name: str, slot: str, dimension: Dimension) -> bool:
        """Whether the spec's own symbol is free to be this helper."""
        symbol = self.scope.declared.get(name)
        if symbol is None or symbol.dimension != dimension or name in self.scope.results:
            return False
        if Symbol(name) in self.values.values() or name == self.name:
            return False
        along = {to_plain(self.values[v]) for v in self.basis.along if v in self.values}
        if symbol.of and along.isdisjoint(symbol.of):
            return False  # It is a function of something else.
        is_fixed = slot in self._closed_forms or slot in self.basis.along or slot == RESULT
        is_given = symbol.role == "datum" and not is_fixed
        # The area of a section or the length of a cylinder cancels, so it may be in an argument.
        return (is_given or symbol.role == "variable") and (
            name not in self._inputs(but=()) or not any(slot in law.names for law in self.laws)
        )

    def _new_name(self, helper: Helper) -> str:
        stem = helper.name.partition("_")[0]
        names = chain(helper.names, (f"{stem}_{letter}" for letter in ascii_uppercase))
        spare = (f"{stem}_{rank}" for rank in range(100, 1000))
        return next(name for name in chain(names, spare) if _spelling(name) not in self.taken)

    def _vary(self, name: str, *, is_function: bool = True) -> None:
        """Make a symbol a function of the model's variables and of no others, or a constant."""
        symbol = self.scope.declared[name]
        fields: dict[str, Any] = {k: value for k, value in symbol.fields.items() if k != "of"}
        if is_function:
            fields["of"] = [to_plain(self.values[variable]) for variable in self.basis.along]
        self.scope.declared[name] = Declared(symbol.role, symbol.dimension, fields, symbol.line)

    def _freeze_arguments(self) -> None:
        """A thickness that grows with time is a constant of the profile across it."""
        along = {to_plain(self.values[variable]) for variable in self.basis.along}
        for name in self._inputs(but=()) if along else ():
            if along.isdisjoint(self.scope.declared[name].of):
                self._vary(name, is_function=False)

    def _recognise_results(self) -> None:
        """Give a helper the name of an earlier result, if the laws make the two equal."""
        scope = self.scope
        for slot in self.invented:
            name, forms = to_plain(self.values[slot]), self._flat_forms()
            symbol = scope.declared[name]
            for other, result in scope.results.items() if name in forms else ():
                definition = scope.definitions[scope.closed(result.key)]
                gap = Sum((forms[name], Negation(substitute(definition.flat, forms))))
                fits = result.offered and definition.dimension == symbol.dimension
                if fits and Equation(gap, scope.names.functions).always_holds():
                    del scope.results[other], scope.declared[name]
                    aliases = {"aliases": list(result.aliases)} if result.aliases else {}
                    fields = {**symbol.fields, **aliases}
                    scope.declared[other] = Declared("variable", symbol.dimension, fields, 0)
                    self.values[slot] = Symbol(other)
                    break

    def _flat_forms(self) -> dict[str, Node]:
        """Return the closed forms of the helpers, in the data and the variables."""
        definitions = self.scope.definitions
        forms = {}
        for slot, form in self._closed_forms.items():
            own = renamed(form, self.values)
            flat = {key: definitions[key].flat for key in symbols_of(own) if key in definitions}
            if VALUE_AT not in to_plain(own):
                forms[to_plain(self.values[slot])] = substitute(own, flat)
        return {name: substitute(form, forms) for name, form in forms.items()}


def _spelling(name: str) -> str:
    """T_1 and T1 are typed alike."""
    return name.replace("_", "")


def _no_such_helper(name: str, helpers: Collection[Helper]) -> Fault:
    names = ", ".join(helper.name for helper in helpers) or "∅"
    return Fault(
        Said(
            f'The laws of this model have no "{name}".',
            f'Les lois de ce modèle n’ont pas de "{name}".',
        ),
        Said(f"They have: {names}.", f"Elles ont : {names}."),
    )
