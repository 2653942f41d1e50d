"""Quantities that come out negative in some variant, and cannot be."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from grader.errors import GraderError
from grader.exercise.algebra import formulas
from grader.exercise.algebra.measures import Evaluator, evaluator
from grader.exercise.algebra.operators import OPERATORS
from grader.exercise.algebra.sample import Sample
from grader.exercise.algebra.scope import Scope
from grader.exercise.compiling.compiler import Compiled
from grader.exercise.keys.base import Flaw, Key
from grader.exercise.keys.number import NumberKey
from grader.exercise.keys.symbolic import SymbolicKey
from grader.exercise.spec.amounts import read_scale
from grader.exercise.spec.problems import Place, Problem, quoted
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import QuestionSpec, Spec
from grader.notation.dimension import Dimension
from grader.notation.functions import ARITY
from grader.notation.plain import to_plain
from grader.notation.tree import Call, Node, substitute, symbols_of, walk
from grader.notation.vectors.space import CROSS, DOT

# The units of sizes, durations, amounts and properties of materials, each with the usual names of
# such a quantity. Under another name, it is taken to be one if its nominal value is positive.
_POSITIVE = {
    "m": "e L l R r D",
    "m^2": "S A",
    "m^3": "V",
    "s": "tau T",
    "Hz": "f nu",
    "kg": "m M",
    "kg/m^3": "rho",
    "mol": "n",
    "mol/m^3": "c C",
    "kg/mol": "M",
    "K/W": "R",
    "W/K": "G",
    "W/(m*K)": "lambda k",
    "m^2/s": "D",
    "ohm": "R r",
    "F": "C",
    "H": "L",
}
_NO_MODELS = frozenset({formulas.VALUE_AT, *OPERATORS})
_SIGNED_NAME = re.compile(r"Delta|Δ|δ|delta_?[A-Za-z]|[xyz](?![a-z])")
# As the models name their parameters.
_POSITIVE_PARAMETERS = frozenset(
    """thickness half_thickness length width radius r_inner r_outer diameter perimeter area section
    volume mass density molar_mass amount conductivity diffusivity resistivity resistance
    resistances resistance_1 resistance_2 capacity specific_heat time_constant period
    decay_length""".split()
)


def negatives(compiled: Compiled, samples: Sequence[Sample]) -> Iterator[Problem]:
    """`samples` are the nominal one, then those of the seeds from 1."""
    for flaw, value in _suspects(compiled, samples[0]):
        seed = next((seed for seed, one in enumerate(samples) if value(one.si) < 0), None)
        if seed is not None:
            yield flaw.with_seed(seed, "warning")


def _suspects(compiled: Compiled, nominal: Sample) -> Iterator[tuple[Flaw, Evaluator]]:
    yield from _in_shorthands(
        compiled.spec, compiled.root, next(iter(compiled.steps.values())).scope, nominal
    )
    for step in compiled.steps.values():
        for key in step.key.leaves():
            if isinstance(key, NumberKey) and _is_positive(key, step.scope, nominal):
                yield _negative_answer(key), key.measure.value
            if isinstance(key, NumberKey | SymbolicKey) and key.spec.expected:
                text = formulas.split_name(key.spec.expected.plain or "")[1]
                yield from _arguments(text, key.scope, key.place / "expected", nominal)
        if isinstance(rank := step.key.place.path[1], int):
            yield from _in_shorthands(
                compiled.spec.questions[rank], step.key.place, step.scope, nominal
            )


def _in_shorthands(
    spec: Spec | QuestionSpec, place: Place, scope: Scope, nominal: Sample
) -> Iterator[tuple[Flaw, Evaluator]]:
    for section, texts in (("define", spec.define), ("let", spec.let)):
        for name, text in texts.items():
            yield from _arguments(text, scope, place / section / name, nominal)


@cache
def _usual_names() -> dict[Dimension, list[str]]:
    return {read_scale(unit).dimension: names.split() for unit, names in _POSITIVE.items()}


def _is_positive(key: NumberKey, scope: Scope, nominal: Sample) -> bool:
    declared = scope.declared.get(key.name)
    if declared and "domain" in declared.fields:
        return bool(declared.fields["domain"] == "positive")
    usual = _usual_names().get(key.measure.dimension)
    if usual is None or _SIGNED_NAME.match(key.name):
        return False
    return key.name.partition("_")[0] in usual or key.measure.value(nominal.si) > 0


def _negative_answer(key: Key) -> Flaw:
    name = key.name or "…"
    subject = Said(f'"{name}"', f'"{name}"') if key.name else Said("this answer", "cette réponse")
    return Flaw(
        key.place / "expected",
        Said(f"{subject} comes out negative.", f"{subject.fr} prend une valeur négative."),
        Said(
            f'Narrow the ranges, or add "constraints: [{name} > 0]". If it may be negative, '
            f'declare it in "variables" with "domain: real".',
            f'Resserrez les intervalles, ou ajoutez "constraints: [{name} > 0]". Si ce signe '
            f'est voulu, déclarez-la dans "variables" avec "domain: real".',
        ),
    )


def _arguments(
    text: str, scope: Scope, place: Place, nominal: Sample
) -> Iterator[tuple[Flaw, Evaluator]]:
    """Yield each argument of a model that must be positive, if the data give it a value."""
    for model, parameter, argument in _positive_arguments(text, scope):
        written = to_plain(argument)
        try:
            expanded = formulas.read_formula(written, scope.names)
        except GraderError:
            continue
        results = {name: scope.definitions[one.key].flat for name, one in scope.results.items()}
        flat = substitute(expanded, results)
        is_plain = not any(isinstance(n, Call) and n.name in _NO_MODELS for n in walk(flat))
        if symbols_of(flat) <= nominal.si.keys() and is_plain:
            message = Said(
                f'{model} is given a negative "{parameter}": {quoted(written)}.',
                f'{model} reçoit une valeur négative pour "{parameter}" : {quoted(written)}.',
            )
            constraint = quoted(f"constraints: [{written} > 0]")
            mend = Said(
                f"Narrow the ranges, or add {constraint}.",
                f"Resserrez les intervalles, ou ajoutez {constraint}.",
            )
            yield Flaw(place, message, mend), evaluator(flat)


def _positive_arguments(text: str, scope: Scope) -> Iterator[tuple[str, str, Node]]:
    try:
        statement = formulas.read_as_written(text, scope.names)
    except GraderError:
        return  # It is a number with its unit.
    for node in (node for side in formulas.sides_of(statement) for node in walk(side)):
        if isinstance(node, Call) and node.name not in (*ARITY, DOT, CROSS, *_NO_MODELS):
            from grader.physics import models  # sympy is slow to import.

            parameters = models()[node.name].parameters
            for rank, argument in enumerate(node.arguments):
                parameter = parameters[min(rank, len(parameters) - 1)].lstrip("*")
                if parameter in _POSITIVE_PARAMETERS:
                    yield node.name, parameter, argument
