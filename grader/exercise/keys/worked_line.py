"""The line of a solution that works a number out: its formula, then the values put in it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from grader.exercise.algebra.complex_values import is_complex
from grader.exercise.algebra.measures import Measure, is_numeric
from grader.exercise.algebra.sample import Sample
from grader.exercise.algebra.scope import Scope
from grader.exercise.spec.amounts import SHOWN_FIGURES, Scale, si_scale
from grader.language import Lang, Text
from grader.notation.names import name_to_latex
from grader.notation.tree import Node, Symbol, symbols_of, walk

_WITH = Text("with {values}.", "avec {values}.")


@dataclass(frozen=True, slots=True)
class Input:
    """A symbol of the worked line. A datum has no `measure`."""

    name: str
    measure: Measure | None
    scale: Scale | None


def formula_to_show(scope: Scope, formula: str, asked: str) -> Node | None:
    """Write the definition of what is `asked` with the earlier results, if it can be shown."""
    # A complex result is written out: the values listed under the formula are real.
    kept = {
        result.key: name
        for name, result in scope.results.items()
        if result.offered and name != asked
        if not is_complex(scope.definitions[result.key].flat)
    }
    written = scope.definitions.written(formula, kept)
    if isinstance(written, Symbol):
        kept = {key: name for key, name in kept.items() if name != written.name}
        written = scope.definitions.written(formula, kept)
    if not symbols_of(written) or any(map(is_numeric, walk(written))):
        return None
    if not all(scope.definitions[key].symbolic for key in _inlined(scope, formula, kept)):
        return None
    return written


def _inlined(scope: Scope, formula: str, kept: Mapping[str, str]) -> set[str]:
    """Return the definitions that are written out in full, and depend on no named result."""
    definitions = scope.definitions
    sources = definitions[formula].sources
    named = frozenset[str]().union(*(definitions[key].sources for key in sources & kept.keys()))
    return {key for key in sources - named if definitions[key].sources.isdisjoint(kept)}


def with_values(inputs: Iterable[Input], sample: Sample, lang: Lang) -> str:
    """Return the sentence that follows the formula."""
    values = ", ".join(f"${_shown(given, sample, lang)}$" for given in inputs)
    return _WITH.say(lang, values=values)


def _shown(given: Input, sample: Sample, lang: Lang) -> str:
    """Return "e = 20 cm = 0.2 m": the value as the student has it, then as formulas take it."""
    if given.measure and given.scale:
        si = given.measure.value(sample.si)
        amount = given.scale.amount(si, SHOWN_FIGURES)
    else:
        si, amount = sample.si[given.name], sample.amounts[given.name]
    steps = [name_to_latex(given.name), amount.latex(lang)]
    if amount.scale.unit.factor != 1 or amount.scale.unit.offset:
        figures = 5 if amount.scale.unit.offset else SHOWN_FIGURES
        steps.append(si_scale(amount.scale.dimension).amount(si, figures).latex(lang))
    return " = ".join(steps)
