"""The answers that an error can be carried out of, and the later results that each one changes.

A formula, a number or a table's cell replaces its own result. An equation has no result: it
replaces the later ones that solve it. A kind takes part through `Key.own`, with either
`Key.definition` or `Key.equation`. One with several results has `Key.replaces` and
`Key.consequences` instead.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from grader.checking.verdict import Meaning
from grader.exercise.algebra.definitions import Definitions
from grader.exercise.algebra.equations import Equation
from grader.exercise.algebra.measures import Own
from grader.exercise.compiling.questions import Step
from grader.exercise.keys.base import Key
from grader.notation.tree import Node, substitute, symbols_of


@dataclass(frozen=True, eq=False)
class Origin:
    """The answer to `question`, or to its `cell`. It `replaces` the definitions of these keys."""

    question: str
    cell: int | None
    key: Key
    replaces: frozenset[str]

    @cached_property
    def is_numeric(self) -> bool:
        return self.key.is_numeric

    def consequences(self, earlier: Mapping[str, Meaning]) -> list[Own]:
        """Return each set of results that the student's answer leads to. Most have just one."""
        meaning = earlier.get(self.question)
        if meaning and self.cell is not None:
            meaning = meaning.parts[self.cell] if meaning.parts else None
        return self._lead_from(meaning) if meaning and meaning.sound else []

    def _lead_from(self, meaning: Meaning) -> list[Own]:
        return self.key.consequences(meaning)


@dataclass(frozen=True, slots=True)
class _Solution:
    """A later result that solves an equation, in which other names are `known` by then."""

    name: str
    key: str
    known: Mapping[str, Node]


@dataclass(frozen=True, eq=False)
class _EquationOrigin(Origin):
    equation: Equation
    solutions: Sequence[_Solution]
    definitions: Definitions

    def _lead_from(self, meaning: Meaning) -> list[Own]:
        definitions, tree = self.definitions, self.key.own(meaning)
        if tree is None:
            return []
        flat = {name: definitions[name].flat for name in symbols_of(tree) if name in definitions}
        theirs = Equation(substitute(tree, flat), self.equation.functions)
        solved = {
            solution.key: found
            for solution in self.solutions
            if (found := theirs.given(solution.known).solution(solution.name)) is not None
        }
        if solved:
            return [solved]
        return [
            {key: substitute(definitions[key].flat, slip) for key in sorted(self.replaces)}
            for slip in self.equation.slips_to(theirs)
        ]


def origins_of(steps: Sequence[Step], definitions: Definitions) -> Iterator[Origin]:
    """Yield the origins of an exercise, in the order of its questions."""
    for rank, step in enumerate(steps):
        for index, key in enumerate(step.key.leaves()):
            place = step.part.id, None if key is step.key.final else index, key
            if key.replaces:
                yield Origin(*place, key.replaces)
            elif equation := key.equation():
                later = steps[rank + 1 :]
                solutions = _solutions(equation, later, definitions)
                replaced = frozenset(_built_on(equation, solutions, later, definitions))
                yield _EquationOrigin(*place, replaced, equation, solutions, definitions)


def _solutions(
    equation: Equation, later: Sequence[Step], definitions: Definitions
) -> list[_Solution]:
    """Return the results that are named in the equation and make it hold."""
    names = symbols_of(equation.gap)
    found: list[_Solution] = []
    for step in later:
        for key in step.key.leaves():
            if key.name not in names or not key.definition:
                continue
            definition = definitions[key.definition]
            if any(solution.key in definition.sources for solution in found):
                continue  # It is worked out from a solution, and so follows it.
            results = step.scope.results
            others = {n: definitions[results[n].key].flat for n in names & results.keys()}
            others.pop(key.name, None)
            for known in ({}, others) if others else ({},):
                if equation.given(known).given({key.name: definition.flat}).always_holds():
                    found.append(_Solution(key.name, key.definition, known))
                    break
    return found


def _built_on(
    equation: Equation,
    solutions: Sequence[_Solution],
    later: Sequence[Step],
    definitions: Definitions,
) -> Iterator[str]:
    """Yield the solutions, the formulas asked on the way to them, and the equation's other forms.

    A time constant is such a formula: it is read off the equation, and the solution uses it.
    """
    on_the_way = definitions.reached([solution.key for solution in solutions], ())
    yield from (solution.key for solution in solutions)
    for key in (key for step in later for key in step.key.leaves()):
        if key.definition in on_the_way and not key.is_numeric:
            yield key.definition
        elif (other := key.equation()) and equation.is_equivalent(other):
            yield from key.roots
