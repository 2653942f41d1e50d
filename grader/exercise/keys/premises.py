"""Gathers what a derivation may start from: laws, earlier results, and the names they use."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from grader.checking.fields import MAX_ITEMS
from grader.exercise.algebra import formulas
from grader.exercise.algebra.domains import domain_of
from grader.exercise.algebra.formulas import names_in, sides_of
from grader.exercise.algebra.laws import Law, bound, read_law
from grader.exercise.algebra.scope import Declared
from grader.exercise.algebra.tidy import tidy
from grader.exercise.algebra.vectors import missing_basis
from grader.exercise.keys.base import Context
from grader.exercise.keys.relations import EquationKey
from grader.exercise.keys.symbolic import MAX_SHORTHAND_LENGTH, SymbolicKey
from grader.exercise.spec.loading import say
from grader.exercise.spec.problems import Fault, Place
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import LawSpec, Wording, WorkingSpec
from grader.language import Text
from grader.notation.dimension import DIMENSIONLESS
from grader.notation.plain import to_plain
from grader.notation.tree import (
    Derivative,
    Node,
    Symbol,
    symbols_of,
    walk,
)
from grader.notation.unit_names import si_unit
from grader.notation.vectors.space import Space, component_name


class Premises:
    """`laws` and `solution` are bound, and `written` has the tree of each definition in them.

    `space` has the vectors, if the laws or the result hold any.
    `symbols` describes every name to the checker, but for the formulas of the earlier `results`,
    which are given here by their keys. `used` are the names that the laws hold.
    """

    def __init__(
        self,
        spec: WorkingSpec,
        final: SymbolicKey,
        context: Context,
        equations: Mapping[str, EquationKey],
        place: Place,
    ) -> None:
        self._final, self._scope, self._equations = final, context.scope, equations
        self.laws: list[Law] = []
        self.solution: list[Law] = []
        self.meanings: dict[str, Text] = {}
        self.results: dict[str, str] = {}
        self.small_angles = spec.small_angles or self._model_has_small_angles()
        self._declare_result()
        for name in [name for name, unknown in spec.unknowns.items() if unknown.vector]:
            with place / "unknowns" / name:
                self._make_vector(name)
        if spec.model and not self._components(final.name):  # a model's laws are scalar
            with place / "names":
                self._add_model(spec.names, context)
        for index, law in enumerate(spec.laws):
            with place / "laws" / index:
                self.laws.append(self._authors(law))
        with place / "solution":
            self.solution += [self._read(text) for text in spec.solution]
        self.meanings |= {n: _text(one.label) for n, one in spec.unknowns.items() if one.label}
        if not self.laws:
            self._fall_back(spec)
        self._add_definitions()
        self.space = self._space(spec.unknowns)
        self.symbols = self._described(spec.unknowns)
        self._let_earlier_results_vary()
        self._let_result_vary()
        self.functions = {name: one["of"] for name, one in self.symbols.items() if "of" in one}
        self.written = self._written()
        self.used = self._names() | self.meanings.keys() | spec.unknowns.keys()

    def _declare_result(self) -> None:
        scope, name = self._scope, self._final.name
        scope.results.pop(name, None)
        if name and name not in scope.declared:
            definition = scope.definitions[self._final.roots[0]]
            fields = {"unit": si_unit(definition.dimension)}
            if (domain := domain_of(definition.flat, scope)) != "positive":
                fields["domain"] = domain
            scope.declared[name] = Declared("variable", definition.dimension, fields, 0)
        if name and scope.is_vector(self._final.roots[0]):
            self._make_vector(name)

    def _make_vector(self, name: str) -> None:
        """Turn a declared name into an unknown vector, and declare its components."""
        scope, symbol = self._scope, self._scope.declared[name]
        if not scope.basis:
            raise missing_basis()
        scope.declared[name] = replace(symbol, fields={**symbol.fields, "vector": True})
        scalar = {key: one for key, one in symbol.fields.items() if key in ("unit", "of")}
        domain = "complex" if symbol.fields.get("domain") == "complex" else "real"
        for part in self._components(name):
            if part not in scope.results:
                scope.declared.setdefault(part, replace(symbol, fields=scalar | {"domain": domain}))

    def _components(self, name: str) -> list[str]:
        """Return the names of the components of an unknown vector, or nothing for another name."""
        symbol = self._scope.declared.get(name)
        is_unknown = symbol and symbol.fields.get("vector")
        return [component_name(name, unit) for unit in self._scope.basis] if is_unknown else []

    def _space(self, unknowns: Iterable[str]) -> Space | None:
        space = self._scope.names.vectors
        return space if space and any(n in space for n in self._names().union(unknowns)) else None

    @property
    def _reference(self) -> str:
        expected = self._final.spec.expected
        text = (expected and expected.plain) or ""
        return formulas.split_name(text)[1] if self._final.name else text

    def _model_has_small_angles(self) -> bool:
        from grader.physics.grounds import SMALL_ANGLES  # sympy is slow to import.

        return not SMALL_ANGLES.isdisjoint(formulas.NAME.findall(self._reference))

    def _add_model(self, chosen: Mapping[str, str], context: Context) -> None:
        from grader.exercise.algebra import grounding  # sympy is slow to import.

        scope = self._scope
        aliases = [
            alias for one in scope.declared.values() for alias in one.fields.get("aliases", ())
        ]
        aliases += [alias for result in scope.results.values() for alias in result.aliases]
        taken = [*context.writer.names.lines, *aliases]
        call = grounding.model_called(self._reference, scope.names)
        if grounds := call and grounding.grounds_of(call, self._final.name, scope, chosen, taken):
            self.laws, self.solution, self.meanings = (
                grounds.laws,
                grounds.solution,
                grounds.meanings,
            )
        elif chosen:
            raise Fault(
                Said(
                    "No model brings quantities of its own here.",
                    "Aucun modèle n’apporte ici de grandeurs à nommer.",
                ),
                Said('Remove "names".', 'Retirez "names".'),
            )

    def _read(self, text: str, title: Text | None = None) -> Law:
        return bound(read_law(text, self._scope.names, title), self._scope)

    def _title_in(self, text: str) -> Text | None:
        from grader.exercise.algebra.grounding import title_in  # sympy is slow to import.

        return title_in(text, self._scope.names)

    def _authors(self, spec: LawSpec) -> Law:
        title = _text(spec.label) if spec.label else None
        if spec.law and not spec.question:
            return self._read(spec.law, title or self._title_in(spec.law))
        if spec.question and spec.question in self._equations and not spec.law:
            law = self._earlier(spec.question)
            return replace(law, title=title or law.title)
        raise Fault(
            Said(
                "This is neither a law nor an earlier equation.",
                "Ce n’est ni une loi ni une équation antérieure.",
            ),
            Said(
                'Give either "law", or the id of an earlier equation in "question".',
                'Donnez soit "law", soit dans "question" l’identifiant d’une équation antérieure.',
            ),
        )

    def _earlier(self, question: str) -> Law:
        key = self._equations[question]
        text = (key.spec.expected and key.spec.expected.plain) or ""
        title = self._title_in(text) or Text(
            f"equation of question {question}", f"équation de la question {question}"
        )
        left, right = (Symbol(self._scope.closed(root)) for root in key.roots)
        return Law(left, right, title)

    def _standing(self) -> dict[str, EquationKey]:
        """Return the earlier equations whose names still mean the same, the latest first."""
        now = self._final.scope.declared
        return {
            question: key
            for question, key in reversed(list(self._equations.items()))
            if all(now.get(name) == key.scope.declared.get(name) for name in names_in(key.flat))
        }

    def _fall_back(self, spec: WorkingSpec) -> None:
        """With no other law, take an earlier equation that gives the result, or the result."""
        final = self._final
        for question, key in self._standing().items() if final.name else ():
            equation = key.equation()
            is_algebraic = not any(isinstance(n, Derivative) for n in walk(equation.gap))
            solved = equation.given({final.name: sides_of(final.flat)[0]})
            if is_algebraic and final.name in symbols_of(equation.gap) and solved.always_holds():
                self.laws.append(self._earlier(question))
                return
        if spec.lines == "required":
            raise Fault(
                Said(
                    "There is nothing to derive this result from: it is its own law.",
                    "Il n’y a rien dont déduire ce résultat : il est sa propre loi.",
                ),
                Said(
                    'List the "laws" that lead to it, or write "working: optional".',
                    'Donnez les lois ("laws") qui y mènent, ou écrivez "working: optional".',
                ),
            )
        sides = [Symbol(name) for name in (final.name, *final.roots) if name]
        title = self._title_in(self._reference) or Text("the result", "le résultat")
        self.laws.append(Law(sides[0], sides[1], title))

    def _add_definitions(self) -> None:
        """Add the earlier equations that only define one more quantity, and so cannot clash."""
        declared = self._scope.declared
        for question, key in self._standing().items():
            known, names = self._names(), names_in(key.flat)
            new = [n for n in names - known if declared[n].role == "variable"]
            if len(new) != 1 or names & self._scope.results.keys():
                continue
            variables = {variable for name in names for variable in declared[name].of}
            is_differentiated = any(
                isinstance(node, Derivative) and new[0] in symbols_of(node)
                for node in walk(key.equation().gap)
            )
            if variables <= set(declared[new[0]].of) and not is_differentiated:
                self.laws.append(self._earlier(question))

    def _keys(self) -> set[str]:
        names = {name for law in (*self.laws, *self.solution) for name in law.names}
        return {name for name in names if name in self._scope.definitions}

    def _written(self) -> dict[str, Node]:
        scope = self._scope
        # A result that is only a number has no formula, and stays a name.
        kept = {
            result.key: name
            for name, result in scope.results.items()
            if not scope.definitions[result.key].symbolic
        }
        keys = sorted({*self._keys(), *self.results.values()})
        return {key: tidy(scope.definitions.written(key, kept)) for key in keys}

    def _names(self) -> set[str]:
        """Return the names that the result and the laws hold."""
        written = self._written()
        names = {name for law in (*self.laws, *self.solution) for name in law.names}
        behind = (symbols_of(written[key]) for key in self._keys())
        return (names - written.keys()).union(
            names_in(self._final.written), names_in(self._final.flat), *behind, [self._final.name]
        ) - {""}

    def _described(self, unknowns: Iterable[str]) -> dict[str, dict[str, Any]]:
        """Describe the data, the names of the laws, and as many earlier results as fit.

        A variable that no law speaks of is left out. A true line about it would be found false,
        whereas the student may define a name that is not declared.
        """
        scope = self._scope
        names = self._names().union(unknowns, self.meanings)
        for hidden in sorted(
            n for n in names & scope.declared.keys() if scope.declared[n].role == "hidden"
        ):
            raise Fault(
                Said(
                    f'A law needs "{hidden}", which is hidden.',
                    f'Une loi a besoin de "{hidden}", qui est caché.',
                ),
                Said("Show it.", "Montrez-le."),
            )
        if self.space:
            names = names.union(self.space.basis, *map(self._components, names))
        names |= {v for name in names & scope.declared.keys() for v in scope.declared[name].of}
        data = [name for name, symbol in scope.declared.items() if symbol.role == "datum"]
        for name in (*sorted(names & scope.results.keys()), *data, *reversed(scope.results)):
            needs = self._needs(name)
            if needs and (name in names or len(names | needs) <= MAX_ITEMS):
                names |= needs
        symbols = {n: dict(one.fields) for n, one in scope.declared.items() if n in names}
        for name in [name for name in scope.results if name in names]:
            symbols[name] = self._result(name)
        return symbols

    def _let_earlier_results_vary(self) -> None:
        """An earlier result in one variable, such as `E(r)`, may be taken at a point.

        Not where that would change how other lines are read: if the variable is an unknown of the
        laws, if it would be a second one, or if it has no dimension to tell a point from a factor.
        """
        scope, symbols, used = self._scope, self.symbols, self._names()
        for name, key in self.results.items():
            inputs = symbols_of(scope.definitions[key].flat) & scope.declared.keys()
            free = [one for one in inputs if scope.declared[one].role == "variable"]
            if len(free) != 1 or "of" in symbols[name] or "vector" in symbols[name]:
                continue
            variable = scope.declared[free[0]]
            variables = {each for one in symbols.values() for each in one.get("of", ())}
            is_spare = not variables and free[0] not in used and not variable.of
            if variable.dimension != DIMENSIONLESS and (free[0] in variables or is_spare):
                symbols[name]["of"] = free

    def _let_result_vary(self) -> None:
        """A result that holds the variable of some function is a function of it too."""
        symbols, name, held = self.symbols, self._final.name, names_in(self._final.flat)
        held = held.union(*(symbols[one].get("of", ()) for one in held & symbols.keys()))
        variables = {variable for one in symbols.values() for variable in one.get("of", ())}
        if name and "of" not in symbols[name] and (of := sorted(held & variables)):
            for varying in (name, *self._components(name)):
                symbols[varying]["of"] = of

    def _needs(self, name: str) -> set[str]:
        """Return a datum or a result with the names behind it, or nothing if it is not offered."""
        scope, final = self._scope, self._final
        if name not in scope.results:
            return {name}
        key = scope.closed(scope.results[name].key)
        definition = scope.definitions[key]
        inputs = symbols_of(definition.flat) if definition.symbolic else set()
        if scope.is_vector(key) and not self.space:
            return set()  # It would be read as a scalar, and a true line about it found false.
        if any(f"d{variable}" in inputs for variable in self._variables()):
            return set()  # `dr` would be a symbol, and no line could use it as a differential.
        is_offered = name in final.question_symbols or (
            scope.results[name].offered
            and definition.symbolic
            and not scope.hidden_in(key)
            and final.name not in inputs
            and definition.flat != final.flat
            and len(to_plain(definition.flat)) <= MAX_SHORTHAND_LENGTH
        )
        variables = (scope.declared[other].of for other in inputs & scope.declared.keys())
        return {name}.union(inputs, *variables) if is_offered else set()

    def _variables(self) -> set[str]:
        """Return the variables of the exercise's functions."""
        return {variable for symbol in self._scope.declared.values() for variable in symbol.of}

    def _result(self, name: str) -> dict[str, Any]:
        """Describe an earlier result. One that is a function can be taken at a point."""
        scope = self._scope
        key = scope.closed(scope.results[name].key)
        definition = scope.definitions[key]
        fields: dict[str, Any] = {"unit": si_unit(definition.dimension)}
        if aliases := scope.results[name].aliases:
            fields["aliases"] = list(aliases)
        if scope.is_vector(key):
            fields["vector"] = True
        declared = scope.declared[name].of if name in scope.declared else ()
        variables = [variable for variable in declared if variable in symbols_of(definition.flat)]
        if not definition.symbolic:
            return fields
        self.results[name] = key
        return fields | ({"of": variables} if variables else {})

    def knows(self, text: str) -> bool:
        """Whether the derivation has every name of a text that its result's question has."""
        absent = self._final.question_symbols.keys() - self.symbols.keys()
        return absent.isdisjoint(formulas.NAME.findall(text))


def _text(wording: Wording) -> Text:
    return Text(say(wording, "en"), say(wording, "fr"))
