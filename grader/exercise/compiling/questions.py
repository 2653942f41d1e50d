"""Compiles a spec's questions in order, each one adding its result to the names in scope."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from grader.exercise.algebra import formulas
from grader.exercise.algebra.measures import Measure, Values
from grader.exercise.algebra.scope import Declared, Result, Scope
from grader.exercise.display.page import Part
from grader.exercise.display.plots import PlotKey
from grader.exercise.display.prose import Prose
from grader.exercise.keys.base import Context, Key
from grader.exercise.keys.choice import ChoiceKey
from grader.exercise.keys.literal import ReactionKey, TextKey
from grader.exercise.keys.number import NumberKey
from grader.exercise.keys.symbolic import SymbolicKey
from grader.exercise.keys.table import TableKey
from grader.exercise.spec.amounts import read_scale
from grader.exercise.spec.problems import Fault, Place
from grader.exercise.spec.schema import AnswerSpec, CellSpec, QuestionSpec, VariableSpec, Wording
from grader.notation.tree import symbols_of
from grader.notation.unit_names import si_unit

APPLICATION = Wording(en="Give its numerical value.", fr="Faire l’application numérique.")

_SYMBOLIC = {"expected", "also", "mistakes", "symbols", "assume", "up_to"}
_NAMED = {"name", "aliases", "shorthand"}
_NUMBER = {"expected", "also", "mistakes", "at", "shown_in", "unit", "tolerance", "temperature"}
KEYS_OF_KIND = {
    "formula": {*_SYMBOLIC, *_NAMED, "constants"},
    "number": {*_NUMBER, *_NAMED, "figures"},
    "formula+number": {*_SYMBOLIC, *_NAMED, *_NUMBER, "figures", "number"},
    "equation": _SYMBOLIC,
    "inequality": {*_SYMBOLIC, "strict"},
    "choice": {"expected", "options", "multiple", "shuffle"},
    "table": {"cells", "each", "rows", "columns"},
    "reaction": {"expected", "also", "mistakes", "exact"},
    "text": {"expected"},
}


@dataclass(slots=True)
class Step:
    """A question with all that goes with it. `scope` holds the names just after it."""

    part: Part
    key: Key
    prompt: Prose
    show: bool
    scope: Scope
    explanation: Prose | None = None
    plots: list[PlotKey] = field(default_factory=list)


def kind_of(spec: AnswerSpec) -> str:
    table = isinstance(spec, QuestionSpec) and spec.cells
    return spec.kind or ("choice" if spec.options else "table" if table else "formula")


def cells_of(spec: QuestionSpec) -> list[CellSpec]:
    """Return a table's cells, completed with what they have in common."""
    if spec.each is None:
        return spec.cells
    shared = {key: getattr(spec.each, key) for key in spec.each.model_fields_set}
    return [
        cell.model_copy(update={k: v for k, v in shared.items() if k not in cell.model_fields_set})
        for cell in spec.cells
    ]


def name_of(spec: AnswerSpec) -> str:
    """Return the name of the result that a question or a cell defines."""
    if "name" not in KEYS_OF_KIND[kind_of(spec)] or spec.expected is None:
        return ""
    return spec.name or formulas.split_name(spec.expected.plain or "")[0]


def declare(scope: Scope, variables: Mapping[str, VariableSpec], place: Place) -> None:
    for name, spec in variables.items():
        with place / name as spot:
            formulas.check_name(name)
            scale = read_scale(spec.unit)
            if scale.unit.offset:
                raise Fault("In a formula, a temperature is in kelvins.", 'Write "K".')
        given: dict[str, Any] = spec.model_dump(mode="json", exclude_defaults=True)
        fields = {**given, "unit": spec.unit}
        scope.declared[name] = Declared("variable", scale.dimension, fields, spot.line)
        scope.results.pop(name, None)
    for name, spec in variables.items():
        with place / name / "of":
            for variable in spec.of:
                scope.dimension_of_name(variable)
                if variable not in scope.declared or scope.declared[variable].of:
                    mend = 'List only plain variables, declared in "variables".'
                    raise Fault(f'"{name}" cannot be a function of "{variable}".', mend)


def add_shorthands(
    scope: Scope, define: Mapping[str, str], let: Mapping[str, str], place: Place
) -> None:
    """Define the students' and the author's shorthands, in the order they are written."""
    entries = [(place / "define" / name, name, text, True) for name, text in define.items()]
    entries += [(place / "let" / name, name, text, False) for name, text in let.items()]
    for spot, name, text, offered in sorted(entries, key=lambda entry: entry[0].line):
        with spot:
            formulas.check_name(name)
            if name in scope.declared and scope.declared[name].role != "variable":
                raise Fault(f'"{name}" is already a datum.', "Choose another name.")
            scope.results[name] = Result(scope.quantity(text), spot.line, offered)


class QuestionCompiler:
    def __init__(self, context: Context, nominal: Values) -> None:
        self.context = context
        self.scope = context.scope
        self.nominal = nominal

    def compile(self, spec: QuestionSpec, rank: int, place: Place) -> list[Step]:
        add_shorthands(self.scope, spec.define, spec.let, place)
        identifier = spec.id or str(rank)
        before = self._with_variables(spec.variables, place)
        keys = self._keys(spec, identifier, replace(self.context, scope=before), place)
        after = self.scope.copy()
        writer = self.context.writer
        # Only a "show that" prompt can see the result it asks for.
        prompt = writer.prose(spec.prompt, after if spec.show else before, place / "prompt")
        part = Part(identifier, keys[0].kind, spec.points, keys[0].name)
        steps = [Step(part, keys[0], prompt, spec.show, after)]
        if len(keys) > 1:
            given = spec.number
            identifier = (given and given.id) or f"{identifier}-num"
            wording = (given and given.prompt) or APPLICATION
            prompt = writer.prose(wording, before, place / "number" / "prompt")
            part = Part(identifier, "number", given.points if given else 1, keys[1].name)
            steps.append(Step(part, keys[1], prompt, spec.show, after))
        return steps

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
        outer.declared.update({n: scope.declared[n] for n in variables if n not in known})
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
        kind = kind_of(spec)
        _check_keys(spec, kind, place)
        if kind == "choice":
            return [ChoiceKey(spec, slot, context, place)]
        if kind == "table" and isinstance(spec, QuestionSpec):
            return [self._table(spec, slot, context, place)]
        if spec.expected is None:
            raise place.error('"expected" is missing here.', 'Add a line "expected: …".')
        if kind == "text":
            answer = context.writer.prose(spec.expected, context.scope, place / "expected")
            return [TextKey(answer, place)]
        text = spec.expected.plain
        if text is None:
            raise (place / "expected").error("Only a text has a language.", 'Add "kind: text".')
        if kind == "reaction":
            return [ReactionKey(spec, text, context, place)]
        if kind in ("equation", "inequality"):
            return [SymbolicKey(spec, kind, "", text, context, place)]
        return self._result(spec, kind, formulas.split_name(text)[1], context, place)

    def _result(
        self, spec: AnswerSpec, kind: str, text: str, context: Context, place: Place
    ) -> list[Key]:
        """Compile a formula, a number or both, and give the result its name."""
        scope, name = context.scope, name_of(spec)
        if not name and kind == "number" and text in scope.results and not spec.at:
            name = text if scope.results[text].offered else ""
        keys: list[Key] = []
        with place / "expected":
            if name:
                formulas.check_name(name)
            if kind == "number":
                key = scope.freeing(spec.at).quantity(text)
            else:
                keys.append(SymbolicKey(spec, "formula", name, text, context, place))
                key = str(keys[0].definition)
            if name in scope.declared:
                scope.require(key, scope.declared[name].dimension, text)
        earlier = scope.results.get(name)
        aliases = tuple(spec.aliases) or (earlier.aliases if earlier else ())
        result = Result(key, (place / "expected").line, spec.shorthand, aliases)
        if kind != "formula":
            number = NumberKey(spec, name, key, context, place)
            keys.append(number)
            result = replace(result, scale=number.scale, difference=number.difference)
            if kind == "number" or not spec.at:
                result = replace(result, key=number.measure.key)
        outer = self.scope.declared.get(name)
        if name and (outer is None or outer.role == "variable"):
            self.scope.results[name] = result
        return keys

    def _table(self, spec: QuestionSpec, slot: str, context: Context, place: Place) -> Key:
        scope, writer = context.scope, context.writer
        if not spec.cells:
            raise place.error("A table needs cells.", 'List them in "cells".')
        cells, labels = [], []
        for index, cell in enumerate(cells_of(spec)):
            spot = place / "cells" / index
            if kind_of(cell) in ("table", "text", "formula+number"):
                raise spot.error(f"A cell cannot be a {kind_of(cell)}.", "Ask it separately.")
            inner = scope.copy()
            declare(inner, cell.variables, spot / "variables")
            cells += self._keys(cell, f"{slot}/{index}", replace(context, scope=inner), spot)
            label = cell.label or (Wording(plain=f"`{n}`") if (n := name_of(cell)) else None)
            labels.append(writer.prose(label, scope, spot / "label"))
        rows, columns = (
            [writer.prose(text, scope, place / key / index) for index, text in enumerate(texts)]
            for key, texts in (("rows", spec.rows), ("columns", spec.columns))
        )
        return TableKey(cells, labels, rows, columns, place)


def _check_keys(spec: AnswerSpec, kind: str, place: Place) -> None:
    """Refuse a key that this kind would ignore."""
    for key in sorted(spec.model_fields_set - KEYS_OF_KIND[kind]):
        if kinds := [other for other, keys in KEYS_OF_KIND.items() if key in keys]:
            written = "in" if key == "shown_in" else key
            mend = f'Remove it, or set "kind" to {" or ".join(kinds)}.'
            raise (place / written).error(f'"{written}" means nothing for a {kind}.', mend)
    if kind != "formula+number" and any(mistake.only for mistake in spec.mistakes):
        raise (place / "mistakes").error('"only" is for a formula+number.', "Remove it.")
