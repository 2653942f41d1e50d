"""What the questions that are set need from those that are left out, and are therefore given."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from grader.exercise.algebra.formulas import NAME, names_in
from grader.exercise.algebra.sample import Sample
from grader.exercise.compiling.compiler import Compiled
from grader.exercise.compiling.origins import origins_of
from grader.exercise.compiling.questions import Step
from grader.exercise.display.prose import Prose, latex_in
from grader.exercise.keys.base import Key
from grader.exercise.keys.derivation import DerivationKey
from grader.exercise.keys.symbolic import SymbolicKey
from grader.language import Lang
from grader.notation.names import name_to_latex
from grader.notation.tree import Node, Symbol


@dataclass(frozen=True, eq=False)
class Result:
    """The answer to a question, or to one of its cells."""

    step: Step
    key: Key

    def shown(self, sample: Sample, lang: Lang, figures: int) -> str:
        return self.key.given(sample, lang, figures)


@dataclass(frozen=True, eq=False)
class Shorthand:
    """A name that a question's `define` brings in. `tree` is in the names known there."""

    step: Step
    name: str
    tree: Node

    def shown(self, sample: Sample, lang: Lang, figures: int) -> str:
        names = self.step.scope.names
        name = latex_in(Symbol(self.name), lang, names)
        return f"${name} = {latex_in(self.tree, lang, names)}$"


@dataclass(frozen=True)
class Datum:
    """A datum that is not listed, since a prompt shows it."""

    name: str

    def shown(self, sample: Sample, lang: Lang, figures: int) -> str:
        return f"${name_to_latex(self.name)} = {sample.amounts[self.name].latex(lang)}$"


Given = Result | Shorthand | Datum


def _texts(step: Step) -> list[Prose]:
    return [step.prompt, *step.key.texts]


def _roots(step: Step) -> list[str]:
    """Return the definitions that a question rests on, with the laws of its derivation."""
    laws = step.key.premises.laws if isinstance(step.key, DerivationKey) else ()
    definitions = step.scope.definitions
    return [*step.key.roots, *(n for law in laws for n in sorted(law.names) if n in definitions)]


class Needs:
    """Goes through the kept questions in order, so that each thing is given once, where needed.

    `inlined` pairs each given formula with the kept questions whose answers it writes out.
    """

    def __init__(self, compiled: Compiled, kept: Collection[str]) -> None:
        self._compiled, self._kept = compiled, kept
        self._steps = list(compiled.steps.values())
        self._definitions = self._steps[0].scope.definitions
        self._owners = dict(self._owned())
        self._found: list[Given] = []
        self.origins = list(origins_of(self._steps, self._definitions))
        self.inlined: list[tuple[Step, Step]] = []
        self.givens: dict[str, Sequence[Given]] = {}
        for step in self._steps:
            if step.part.id in kept:
                before = len(self._found)
                self._add_needs_of(step)
                self.givens[step.part.id] = sorted(self._found[before:], key=self._rank)

    def _rank(self, given: Given) -> tuple[int, bool]:
        rank = (
            -1 if isinstance(given, Datum) else list(self._compiled.steps).index(given.step.part.id)
        )
        return rank, isinstance(given, Result)

    def _owned(self) -> Iterator[tuple[str, Result | Shorthand]]:
        """Yield each definition that a question brings in."""
        for rank, question in enumerate(self._compiled.spec.questions, 1):
            step = self._compiled.steps[question.id or str(rank)]
            results = step.scope.results
            for name in question.define.keys() & results.keys():
                others = {r.key: n for n, r in results.items() if r.offered and n != name}
                tree = self._definitions.written(results[name].key, others)
                if self._definitions[results[name].key].symbolic:
                    yield results[name].key, Shorthand(step, name, tree)
        for step in self._steps:
            for key in step.key.leaves():
                result = Result(step, key)
                yield from (
                    (one, result) for one in (key.roots if key.equation() else key.replaces)
                )

    def _add_needs_of(self, step: Step) -> None:
        is_numeric = bool(step.key.measures)
        self._visit(_roots(step), step, step, is_numeric)
        results = step.scope.results
        cited = (n for text in _texts(step) for one in text.maths for n in NAME.findall(one))
        mentioned = [results[name].key for name in cited if name in results]
        self._visit(
            mentioned, step, step, is_numeric or not isinstance(step.key.final, SymbolicKey)
        )
        for origin in self.origins:  # An equation is needed by the question that solves it.
            is_solved = origin.key.equation() and not origin.replaces.isdisjoint(step.key.roots)
            if is_solved and not step.key.final.equation():
                self._visit(origin.key.roots, step, step, False)
        self._found += [one for one in self._unlisted(step) if one not in self._found]

    def _unlisted(self, step: Step) -> Iterator[Datum]:
        kept = (one for one in self._steps if one.part.id in self._kept)
        texts = [self._compiled.statement, *(text for one in kept for text in _texts(one))]
        shown = {value.source for text in texts for value in text.values}
        left_out = {v.source for one in self._steps for t in _texts(one) for v in t.values} - shown
        for name, datum in self._compiled.spec.data.items():
            is_used = any(name in measure.inputs for measure in step.key.measures)
            if is_used and not datum.listed and name in left_out:
                yield Datum(name)

    def _visit(
        self,
        keys: Iterable[str],
        asking: Step,
        within: Step,
        is_numeric: bool,
        named: Collection[str] | None = None,
    ) -> None:
        """Give the nearest results under these definitions, and then what their formulas name.

        `within` is the question that the definitions are from, and `named` what its formula names.
        """
        pending, seen = list(keys), set[str]()
        while pending:
            if (key := pending.pop()) in seen:
                continue
            seen.add(key)
            owner = self._owners.get(key)
            if owner is None or self._is_passed(owner, key, asking, within, is_numeric):
                pending += sorted(self._definitions[key].parents)
                continue
            name = owner.name if isinstance(owner, Shorthand) else owner.key.name
            is_written_out = named is not None and name not in named
            if owner.step.part.id in self._kept:
                if is_written_out and isinstance(owner, Result):
                    self.inlined.append((within, owner.step))
            elif is_written_out:
                pending += sorted(self._definitions[key].parents)
            else:
                self._give(owner, key, asking, is_numeric)

    def _is_passed(
        self, owner: Result | Shorthand, key: str, asking: Step, within: Step, is_numeric: bool
    ) -> bool:
        """Whether what is needed lies behind a definition: as a formula lies behind its value."""
        if isinstance(owner, Shorthand):
            return False
        if owner.step is asking or (owner.step is within and owner in self._found[-1:]):
            return True
        if not owner.key.is_numeric:
            return False
        # The two halves of a formula+number have one scope.
        halves = [one for one in self._steps if one.scope is owner.step.scope]
        return len(halves) > 1 and (not is_numeric or halves[0].part.id in self._kept)

    def _give(self, given: Result | Shorthand, key: str, asking: Step, is_numeric: bool) -> None:
        is_new = given not in self._found
        self._found += [given] if is_new else []
        if isinstance(given, Shorthand):
            roots, named = [key], names_in(given.tree)
        elif given.key.is_numeric:
            return
        else:
            roots, named = given.key.roots, given.key.names_used
        parents = (one for root in roots for one in sorted(self._definitions[root].parents))
        self._visit(parents, asking, given.step, is_numeric, named)


def results_in(givens: Mapping[str, Sequence[Given]]) -> list[Result]:
    return [one for each in givens.values() for one in each if isinstance(one, Result)]
