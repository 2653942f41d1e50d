"""Compiles a spec's questions in order, each one adding its result to the names in scope."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from grader.checking import registry
from grader.exercise.algebra import formulas
from grader.exercise.algebra.measures import Measure, Values
from grader.exercise.algebra.scope import Declared, NamedResult, Scope
from grader.exercise.display.page import Part
from grader.exercise.display.plots import PlotKey
from grader.exercise.display.prose import Prose
from grader.exercise.keys.base import Context, Key, KeyRequest
from grader.exercise.keys.classes import (
    FORMULA_THEN_NUMBER,
    application_of,
    check_fields,
    key_class,
    kind_of,
    name_of,
)
from grader.exercise.keys.derivation import DerivationKey, writer_for
from grader.exercise.keys.relations import EquationKey
from grader.exercise.keys.symbolic import SymbolicKey
from grader.exercise.keys.table import cells_of
from grader.exercise.spec.amounts import read_scale
from grader.exercise.spec.problems import Errors, Fault, Place
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import (
    AnswerSpec,
    CellSpec,
    QuestionSpec,
    VariableSpec,
    Wording,
    WorkingSpec,
)
from grader.notation.tree import symbols_of
from grader.notation.unit_names import si_unit

APPLICATION = Wording(en="Give its numerical value.", fr="Faire l’application numérique.")


@dataclass(slots=True)
class Step:
    """A question with all that goes with it. `scope` holds the names just after it."""

    part: Part
    key: Key
    prompt: Prose
    show: bool
    scope: Scope
    shows_symbols: bool = True
    explanation: Prose | None = None
    plots: list[PlotKey] = field(default_factory=list)


def declare(scope: Scope, variables: Mapping[str, VariableSpec], place: Place) -> None:
    errors = Errors()
    for name, spec in variables.items():
        scope.give_up(name, (place / name).line)  # Until it proves sound.
        with errors, place / name as spot:
            formulas.check_name(name)
            scale = read_scale(spec.unit)
            if scale.unit.offset:
                raise Fault(
                    Said(
                        "In a formula, a temperature is in kelvins.",
                        "Dans une formule, une température est en kelvins.",
                    ),
                    Said('Write "K".', 'Écrivez "K".'),
                )
            given: dict[str, Any] = spec.model_dump(mode="json", exclude_defaults=True)
            fields = {**given, "unit": spec.unit}
            scope.declared[name] = Declared("variable", scale.dimension, fields, spot.line)
            scope.results.pop(name, None)
            del scope.faulty[name]
    for name, spec in variables.items():
        with errors, place / name / "of":
            for variable in spec.of:
                scope.dimension_of_name(variable)
                if variable not in scope.declared or scope.declared[variable].of:
                    mend = Said(
                        'List only plain variables, declared in "variables".',
                        'Ne citez que de simples variables, déclarées dans "variables".',
                    )
                    raise Fault(
                        Said(
                            f'"{name}" cannot be a function of "{variable}".',
                            f'"{name}" ne peut pas être une fonction de "{variable}".',
                        ),
                        mend,
                    )
        if not scope.declared.keys() >= set(spec.of):
            scope.declared.pop(name, None)
            scope.give_up(name, (place / name).line)
    errors.raise_any()


def add_shorthands(
    scope: Scope, define: Mapping[str, str], let: Mapping[str, str], place: Place, errors: Errors
) -> None:
    """Define the students' and the author's shorthands, in the order they are written."""
    entries = [(place / "define" / name, name, text, True) for name, text in define.items()]
    entries += [(place / "let" / name, name, text, False) for name, text in let.items()]
    for spot, name, text, offered in sorted(entries, key=lambda entry: entry[0].line):
        with errors, spot:
            formulas.check_name(name)
            if name in scope.declared and scope.declared[name].role != "variable":
                raise Fault(
                    Said(f'"{name}" is already a datum.', f'"{name}" est déjà une donnée.'),
                    Said("Choose another name.", "Choisissez un autre nom."),
                )
            scope.results[name] = NamedResult(scope.quantity(text), spot.line, offered)
            scope.faulty.pop(name, None)
            continue
        scope.give_up(name, spot.line)


class QuestionCompiler:
    def __init__(self, context: Context, nominal: Values) -> None:
        self.context = context
        self.scope = context.scope
        self.nominal = nominal
        self._equations: dict[str, EquationKey] = {}

    def compile(self, spec: QuestionSpec, rank: int, place: Place) -> list[Step]:
        add_shorthands(self.scope, spec.define, spec.let, place, self.context.writer.errors)
        identifier = spec.id or str(rank)
        before = self._with_variables(spec.variables, place)
        keys = self._keys(spec, identifier, replace(self.context, scope=before), place)
        after = self.scope.copy()
        if spec.working:
            keys[0] = self._derivation(spec.working, keys[0], place / "working")
        if isinstance(keys[0].final, EquationKey):
            self._equations[identifier] = keys[0].final
        writer = writer_for(keys[0], self.context.writer)
        # Only a "show that" prompt can see the result it asks for.
        prompt = writer.prose(spec.prompt, after if spec.show else before, place / "prompt")
        part = Part(identifier, keys[0].kind, spec.points, keys[0].name)
        steps = [Step(part, keys[0], prompt, spec.show, after)]
        if len(keys) > 1:
            given = spec.number
            identifier = (given and given.id) or f"{identifier}-num"
            wording = (given and given.prompt) or APPLICATION
            prompt = writer.prose(wording, before, place / "number" / "prompt")
            part = Part(identifier, keys[1].kind, given.points if given else 1, keys[1].name)
            steps.append(Step(part, keys[1], prompt, spec.show, after))
        return steps

    def _derivation(self, spec: WorkingSpec, final: Key, place: Place) -> Key:
        assert isinstance(final, SymbolicKey)  # No other kind takes the field.
        scope = final.scope.copy()
        unknowns = {
            name: VariableSpec(**unknown.model_dump(exclude={"label", "vector"}))
            for name, unknown in spec.unknowns.items()
        }
        for name in sorted(unknowns.keys() & set(final.question_symbols)):
            if name in scope.results or scope.declared[name].role != "variable":
                raise (place / "unknowns" / name).error(
                    Said(f'"{name}" is already known here.', f'"{name}" est déjà connu ici.'),
                    Said("Choose another name.", "Choisissez un autre nom."),
                )
        declare(scope, unknowns, place / "unknowns")
        return DerivationKey(
            spec, final, replace(self.context, scope=scope), self._equations, place
        )

    def give_up(self, spec: QuestionSpec, place: Place) -> None:
        """Pass over a faulty question, whose names later ones may still use."""
        scope = self.scope
        for answer in (spec, *cells_of(spec)):
            for name in answer.variables.keys() - scope.declared.keys():
                scope.give_up(name, place.line)
            name = name_of(answer)
            if name not in scope.declared or scope.declared[name].role == "variable":
                scope.give_up(name, (place / "expected").line)
            for name in set(answer.names) - scope.declared.keys():
                scope.give_up(name, (place / "names").line)
        if not spec.working:  # Its prompt may use names that only its laws declare.
            self.context.writer.prose(spec.prompt, scope, place / "prompt")

    def _with_variables(self, variables: Mapping[str, VariableSpec], place: Place) -> Scope:
        """Return the scope of a question that declares variables of its own."""
        outer, scope = self.scope, self.scope.copy()
        declare(scope, variables, place / "variables")
        changed = {
            name
            for name in variables.keys() & outer.declared.keys()
            if outer.declared[name].role != "variable"
            or outer.declared[name].dimension != scope.declared[name].dimension
        }
        if changed or variables.keys() & outer.results.keys():
            self._rebuild_results(scope, changed)
        known = outer.names.lines
        new = (name for name in variables if name in scope.declared and name not in known)
        outer.declared.update({name: scope.declared[name] for name in new})
        return scope

    def _rebuild_results(self, scope: Scope, changed: set[str]) -> None:
        """Keep earlier results true in a question where some names mean something else.

        One computed from a `changed` name becomes a plain symbol. Those built on a result that
        is now a plain symbol are defined from that symbol.
        """
        outer, definitions = self.scope, scope.definitions
        plain = {r.key: name for name, r in outer.results.items() if name not in scope.results}
        keys = {name: outer.closed(result.key) for name, result in scope.results.items()}
        for name in sorted(keys, key=lambda name: len(definitions[keys[name]].sources)):
            result, definition = scope.results[name], definitions[keys[name]]
            tree = definitions.written(keys[name], plain)
            if changed & symbols_of(tree):
                scope.declared[name] = self._as_variable(keys[name], result.line)
                plain[result.key] = name
                del scope.results[name]
            elif tree != definition.flat:
                key = definitions.add(tree, definition.dimension, symbolic=definition.symbolic)
                scope.results[name] = replace(result, key=key)

    def _as_variable(self, key: str, line: int) -> Declared:
        measure = Measure(self.scope.definitions, key)
        fields = {"unit": si_unit(measure.dimension)}
        known = measure.inputs <= self.nominal.keys()
        if not (measure.value(self.nominal) if known else math.nan) > 0:
            fields["domain"] = "real"
        return Declared("variable", measure.dimension, fields, line)

    def _keys(self, spec: AnswerSpec, slot: str, context: Context, place: Place) -> list[Key]:
        """Return a question's key, or its two keys, and give its result its name."""
        check_fields(spec, place)
        request = KeyRequest(spec, slot, context, place, self._cell)
        key = key_class(spec).build(request)
        keys = [key]
        if kind_of(spec) == FORMULA_THEN_NUMBER:
            keys.append(application_of(key, request))
        if key.name:
            result = keys[-1].result()
            if spec.at:  # The name stands for the formula, if any, and not for its value there.
                result = replace(result, key=key.result().key)
            self._define_result(key.name, result, context.scope)
        for name, result in key.part_results().items():
            self._define_result(name, result, context.scope)
        return keys

    def _define_result(self, name: str, result: NamedResult, before: Scope) -> None:
        if not result.aliases and (earlier := before.results.get(name)):
            result = replace(result, aliases=earlier.aliases)
        outer = self.scope.declared.get(name)
        if outer is None or outer.role == "variable":
            self.scope.results[name] = result
            self.scope.faulty.pop(name, None)

    def _cell(self, table: KeyRequest, cell: CellSpec, index: int) -> Key:
        place, kind = table.place / "cells" / index, kind_of(cell)
        if kind == FORMULA_THEN_NUMBER or not registry.kind(kind).may_be_a_cell:
            raise place.error(
                Said(f"A cell cannot be a {kind}.", f"Une case ne peut pas être de type {kind}."),
                Said("Ask it separately.", "Posez cette question à part."),
            )
        scope = table.context.scope.copy()
        declare(scope, cell.variables, place / "variables")
        [key] = self._keys(
            cell, f"{table.slot}/{index}", replace(table.context, scope=scope), place
        )
        return key
