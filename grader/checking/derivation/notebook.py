"""The names of one derivation so far, and the readings that suit their dimensions."""

import itertools
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace

from grader.checking.analysis.homogeneity import Analysis, Found, NotHomogeneous
from grader.checking.analysis.readings import MAX_READINGS, Reading, choose
from grader.checking.analysis.symbols import Symbols
from grader.checking.derivation import names, senses
from grader.checking.derivation.claims import Claim, Working, names_behind
from grader.checking.derivation.forests import (
    holds_name,
    is_differential,
    spelled_out,
    variables_of,
)
from grader.checking.derivation.parsing import parses
from grader.checking.derivation.vectors import arrowed, is_plainly_a_vector
from grader.language import Lang
from grader.notation.cleaning import Source
from grader.notation.errors import NotationError
from grader.notation.limits import MAX_OWN_NAMES
from grader.notation.names import ARROW
from grader.notation.products import Terms
from grader.notation.reader import Forest
from grader.notation.tree import (
    Node,
    Sum,
    Symbol,
    children,
    substitute,
    symbols_of,
    walk,
)
from grader.notation.vectors.parsing import VectorTerms
from grader.notation.vocabulary import Vocabulary

Parses = list[Forest]
_INTEGRAND = "f_integrand"


class Notebook:
    """Holds the question's names and the student's `own`. Definitions go into `working`."""

    def __init__(self, symbols: Symbols, vocabularies: names.Vocabularies, lang: Lang) -> None:
        self.vocabularies = vocabularies
        self.lang = lang
        self.own: names.Own = ()
        self.vocabulary = vocabularies(())
        self.dimensions: dict[str, Found] = dict(symbols.dimensions)
        self.strict = Analysis(self.dimensions, symbols.definitions)
        self.loose = Analysis(self.dimensions, symbols.definitions, loose_logs=True)
        self.symbols = symbols
        self.twins = arrowed(symbols.space)
        self.dimensions.update({twin: self.dimensions[name] for twin, name in self.twins.items()})
        space = self.vocabulary.vectors
        self.terms = VectorTerms(space, self.vocabulary.handwritten) if space else Terms()
        self.terms.budget *= 4  # a derivation may have the readings of four long formulas
        self.working = Working()
        self.unsettled: dict[str, list[Reading]] = {}
        self.renamed: dict[str, Node] = {}
        self.awaited: list[str] = []
        """Constants of integration that so far stand in definitions only."""

    def keep_only(self, own: names.Own) -> None:
        """Forget the student's other names."""
        kept = dict(own)
        for name in dict(self.own).keys() - kept.keys():
            self.working.definitions.pop(name, None)
            self.working.vectors.discard(name)
            self.unsettled.pop(name, None)
        self.renamed = {w: new for w, new in self.renamed.items() if symbols_of(new) <= kept.keys()}
        self.awaited = [name for name in self.awaited if name in kept]
        self.own = own
        self.vocabulary = self.vocabularies(own, frozenset(self.working.vectors))

    @contextmanager
    def integrating_over(self, dummies: Collection[str]) -> Iterator[None]:
        """Know some names as variables, for the time of one statement."""
        if not dummies:
            yield
            return
        for name in dummies:
            self.declare(name, None, ())
        self.declare(_INTEGRAND, None, tuple(dummies))  # a variable is what a function depends on
        try:
            yield
        finally:
            gone = {_INTEGRAND, *dummies}
            own = [(name, of) for name, of in self.own if name not in gone]
            self.keep_only(tuple((n, tuple(v for v in of if v not in gone)) for n, of in own))

    def parses_of(self, member: Source) -> Parses:
        if not member.text:
            raise NotationError("unfinished", member.origin(0))
        found = parses(member, self.vocabulary, self.loose, self.lang, self.terms)
        if self.renamed:
            return [Forest(substitute(each.root, self.renamed), each.forked) for each in found]
        return found

    def tree_of(self, member: Source) -> Node:
        return choose(self.parses_of(member), None, self.loose, self.lang).tree

    def wider(self, name: str) -> Vocabulary:
        return self.vocabularies((*self.own, (name, ())))

    def declare(self, name: str, dimension: Found, variables: tuple[str, ...]) -> None:
        if len(self.own) >= MAX_OWN_NAMES:
            raise NotationError("many_names")
        self.own = (*self.own, (name, variables))
        if self.symbols.space and name.startswith(ARROW):
            self.working.vectors.add(name)
        self.vocabulary = self.vocabularies(self.own, frozenset(self.working.vectors))
        if isinstance(self.terms, VectorTerms) and self.vocabulary.vectors:
            self.terms.space = self.vocabulary.vectors
        self.dimensions[name] = dimension

    def fresh(self, word: str) -> str:
        """Declare another constant, which a word stands for from here on."""
        names = (f"{word}_{rank}" for rank in itertools.count(len(self.own) + 1))
        name = next(name for name in names if not self.vocabulary.name_spelled(name))
        self.declare(name, None, ())
        self.renamed[word] = Symbol(name)
        return name

    def define(self, name: str, value: Parses, blank: Claim) -> Claim:
        try:
            reading = choose(value, None, self.loose, self.lang)
        except NotationError:  # `τ = mc/hS`: its first use will tell which reading is meant
            trees = itertools.islice(spelled_out(value[0].root), MAX_READINGS)
            options = [choose([Forest(tree, False)], None, self.loose, self.lang) for tree in trees]
            self.unsettled[name] = [option for option in options if not option.fault] or options
            reading = self.unsettled[name][0]
        tree, variables = reading.tree, self.vocabulary.variables
        depends: set[str] = set()
        if not blank.place and not any(is_differential(part) for part in walk(tree)):
            depends = variables_of(tree, self.vocabulary) & variables
        order = [v for of in self.vocabulary.functions_of.values() for v in of if v in depends]
        if (space := self.vocabulary.vectors) and is_plainly_a_vector(tree, space, self.twins):
            self.working.vectors.add(name)
        self.declare(name, reading.dimension, tuple(dict.fromkeys(order)))
        self.working.definitions[name] = tree
        fault = reading.fault
        return replace(
            blank, left=Symbol(name), right=tree, defines=name, fault=fault, comparable=not fault
        )

    def with_constants(self, claim: Claim, constants: list[str]) -> tuple[Claim, list[str]]:
        """Return a claim with the constants that first appear in it, and those still to come."""
        whole = Sum((claim.left, claim.right))
        if claim.comparable:
            self.dimensions.update(names.dimensions_implied(whole, None, self.loose))
        here = symbols_of(whole)
        mine = tuple(name for name in constants if name in here)
        return replace(claim, constants=mine), [name for name in constants if name not in here]

    def with_awaited(self, claim: Claim) -> Claim:
        """Return a claim with the constants that it is the first to take from a definition."""
        behind = names_behind(claim, self.working.definitions)
        mine = [name for name in self.awaited if name in behind]
        self.awaited = [name for name in self.awaited if name not in behind]
        return replace(claim, constants=(*claim.constants, *mine))

    def link(self, left: Parses, right: Parses, blank: Claim) -> Claim:
        both = [
            Forest(Sum((one.root, other.root)), one.forked or other.forked)
            for one, other in itertools.product(left, right)
        ]
        if self.unsettled:
            self._settle(both)
        reading = choose(both, None, self.strict, self.lang)
        fault = reading.fault
        if fault and fault.function in ("ln", "log10"):
            reading = choose(both, None, self.loose, self.lang)
            fault = reading.fault or fault
        one, other = children(reading.tree)
        if fault and fault.reason == "sum" and fault.terms[0][0] is one:
            fault = NotHomogeneous("sides", *fault.terms)
        rivals = tuple((children(tree)[0], children(tree)[1]) for tree in reading.rivals)
        return Claim(
            *(blank.line, one, other, blank.place),
            fault=fault,
            comparable=reading.fault is None,
            rivals=rivals,
            tentative=blank.tentative,
            setting=blank.setting,
            senses=blank.senses.union(self._other_senses(reading)),
        )

    def implied(self, first: Node, link: Claim) -> Claim:
        claim = self.link([Forest(first, False)], [Forest(link.right, False)], link)
        return replace(claim, implied=True, constants=())

    def _other_senses(self, reading: Reading) -> Iterator[str]:
        yield from senses.differentiated_constants(reading.tree, self.vocabulary)
        if reading.fault:
            tree = substitute(reading.tree, self.working.definitions)
            yield from senses.with_other_dimension(tree, self.dimensions, self.vocabulary)

    def _settle(self, both: Parses) -> None:
        """Give each doubtful definition used here the reading that makes this homogeneous."""
        for name in [name for name in self.unsettled if holds_name(both[0].root, name)]:
            options = self.unsettled.pop(name)
            for option in [*options, options[0]]:
                self.dimensions[name] = option.dimension
                self.working.definitions[name] = option.tree
                if choose(both, None, self.loose, self.lang).fault is None:
                    break
