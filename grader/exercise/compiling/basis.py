"""An exercise's basis, and the names that are vectors."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from grader.exercise.algebra import formulas
from grader.exercise.algebra.scope import Declared, Scope
from grader.exercise.keys.classes import name_of
from grader.exercise.spec.problems import Fault, Place
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import Spec
from grader.notation.dimension import DIMENSIONLESS
from grader.notation.vectors.space import Space


def declare_basis(scope: Scope, basis: Sequence[str], place: Place) -> None:
    for name in basis:
        formulas.check_name(name)
    if basis and not 2 <= len(set(basis) - scope.declared.keys()) == len(basis) <= 3:
        raise Fault(
            Said(
                "A basis has two or three vectors, whose names are used for nothing else.",
                "Une base compte deux ou trois vecteurs, dont les noms ne servent à rien d’autre.",
            ),
            Said('Write it like "[u_x, u_y, u_z]".', 'Écrivez par exemple "[u_x, u_y, u_z]".'),
        )
    scope.basis = tuple(basis)
    for name in basis:
        scope.declared[name] = Declared("variable", DIMENSIONLESS, {"unit": "1"}, place.line)


def vectors_of(spec: Spec, scope: Scope) -> Space | None:
    """Return every vector of the exercise, so that any text shows it with its arrow."""
    space = scope.names.vectors
    if space is None:
        return None
    lines = dict(scope.names.lines)
    for question in spec.questions:
        lines |= dict.fromkeys([*question.variables, *question.define, *question.let], 0)
        for name, text in (question.define | question.let).items():
            with suppress(Fault):  # Compiling the question will report it.
                names = formulas.Names(lines, scope.names.functions, space)
                if space.holds(formulas.sides_of(formulas.read_as_written(text, names))[0]):
                    space = replace(space, others=space.others | {name})
        if name := name_of(question):
            lines[name] = 0
            if question.kind == "vector":
                space = replace(space, others=space.others | {name})
    return space
