"""Reads the chains of a derivation into claims. It knows the symbols, and no law or result."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.checking.analysis.homogeneity import Analysis, Found, NotHomogeneous
from grader.checking.analysis.readings import MAX_READINGS, Reading, choose
from grader.checking.analysis.symbols import Symbols
from grader.checking.derivation import names, senses
from grader.checking.derivation.claims import UNREAD, Claim, Working
from grader.checking.derivation.forests import (
    holds_name,
    is_differential,
    spelled_out,
    variables_of,
)
from grader.checking.derivation.parsing import parses
from grader.checking.derivation.prose import ANY_CONSTANT, Chain, TypedLine, typed_lines
from grader.checking.derivation.scopes import with_places
from grader.checking.derivation.unread import why_unread
from grader.checking.derivation.vectors import Projector, arrowed, is_plainly_a_vector
from grader.language import Lang, Text
from grader.notation.cleaning import Source
from grader.notation.dimension import TIME
from grader.notation.errors import MAX_OWN_NAMES, MAX_STATEMENTS, NotationError
from grader.notation.names import ARROW, spellings
from grader.notation.products import Terms
from grader.notation.reader import Forest
from grader.notation.tokens import WORD
from grader.notation.tree import (
    TWO,
    Call,
    Node,
    Power,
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
_MAX_PROBLEMS = 8  # lines that cannot be read, after which the rest is not tried


class Reader:
    """Reads one answer. `asked` is the name that a lone formula gives, if there is one."""

    def __init__(
        self,
        symbols: Symbols,
        vocabularies: names.Vocabularies,
        lang: Lang,
        asked: str = "",
        own_names: bool = True,
    ) -> None:
        self.own_names = own_names
        self.vocabularies = vocabularies
        self.lang = lang
        self.asked = asked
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
        self.chains: list[Chain] = []
        self.claims: dict[int, list[Claim]] = {}  # by chain, as one may be read ahead of its turn
        self.ends: tuple[Node, Parses] | None = None  # the first and last members so far
        self.unsettled: dict[str, list[Reading]] = {}
        self.renamed: dict[str, Node] = {}

    def read(self, typed: str) -> Working:
        """Read every line that can be. Raises NotationError only for the text as a whole."""
        working = self.working
        if self.own_names and names.has_a_plain_duration(typed, self.vocabulary):
            self._declare("dt", TIME, ())
        lines = [self._chains_of(line) for line in typed_lines(typed, self.vocabulary)]
        self.chains, unused = with_places(lines, self.vocabulary)
        for point in unused:
            working.words[point.line].append(" = ".join(part.text for part in point.members))
        if sum(len(chain.members) - 1 for chain in self.chains) > MAX_STATEMENTS:
            raise NotationError("many_statements")
        doubt: Text | None = None
        for rank, chain in enumerate(self.chains):
            # What goes on from a chain that was not read cannot be read either.
            doubt = why_unread(chain, False) or (None if chain.members[0].text else doubt)
            try:
                if not doubt:
                    self._read_chain(rank)
            except NotationError as error:
                if not (doubt := why_unread(chain, True)):
                    working.problems.setdefault(chain.line, error)
                if len(working.problems) >= _MAX_PROBLEMS:
                    break
            if doubt:
                self.claims[rank] = [Claim(chain.line, UNREAD, UNREAD, doubt=doubt)]
                start, end = chain.members[0].span[0], chain.members[-1].span[1]
                working.words[chain.line].append(" ".join(typed[start:end].split()))
        for rank in sorted(self.claims):
            for claim in self.claims[rank]:
                meant = working.definitions.get(claim.defines, claim.right)
                working.claims.append(
                    claim if meant is claim.right else replace(claim, right=meant)
                )
        working.functions_of.update(self.vocabulary.functions_of)
        if space := self.vocabulary.vectors:
            Projector(space, self.twins, self.symbols).project(working, self.own_names)
        return working

    def _chains_of(self, line: TypedLine) -> list[Chain]:
        words = self.working.words.setdefault(line.number, [])
        for chain in line.chains:
            self.working.words.setdefault(chain.line, [])
        if line.bare is None:
            words += line.words
            return line.chains
        start = line.bare.origin(0)
        if not self.asked:
            self.working.problems[line.number] = NotationError("equation_wanted", start)
            return []
        return [Chain(line.number, (Source(self.asked, [start] * 50), line.bare))]

    def _read_chain(self, rank: int) -> None:
        if rank in self.claims:
            return
        claims = self.claims[rank] = []
        chain = self.chains[rank]
        first, *rest = chain.members
        if rest[-1].text in ANY_CONSTANT and self.own_names and not self._may_vary(chain):
            # `Em = Ec + Ep = cste`, where nothing is a function, says nothing more.
            self.working.words[chain.line].append(f"= {rest.pop().text}")
            if not rest:
                self.working.words[chain.line][-1] = f"{first.text} = {chain.members[1].text}"
                return
            chain = self.chains[rank] = replace(chain, members=(first, *rest))
        defined, constants, tentative = self._new_names(rank) if self.own_names else ("", [], False)
        place = tuple((variable, self._one(value)) for variable, value in chain.place)
        blank = Claim(chain.line, Symbol(""), Symbol(""), place, tentative=tentative)
        applied = [n for m in chain.members for n in senses.applied_constants(m, self.vocabulary)]
        if chain.setting or applied:
            blank = replace(blank, setting=chain.setting, senses=frozenset(applied))
        known: Node | None = None
        if defined:
            head: Node = Symbol(defined)
            if names.lone_square(first, self.vocabulary):
                head = Power(head, TWO)
                value = [Forest(Call("sqrt", (f.root,)), f.forked) for f in self._parses(rest[0])]
            else:
                is_left = names.lone_name(first, self.vocabulary) == defined
                value = self._parses(rest[0] if is_left else first)
            claims.append(self._define(defined, value, blank))
            left, rest = [Forest(head, False)], rest[1:]
        elif first.text:
            left = self._parses(first)
        elif self.ends:
            known, left = self.ends
        elif self.asked:
            left = [Forest(Symbol(self.asked), False)]
        else:
            raise NotationError("equation_wanted", first.origin(0))
        for member in rest:
            right = self._parses(member)
            claim = self._link(left, right, blank)
            if self.own_names and member is chain.members[1]:
                claim, constants = self._with_reused_name(chain, claim, constants)
            if constants:
                claim, constants = self._with_constants(claim, constants)
            claims.append(_squared(claim) if chain.squared else claim)
            if known is not None and not chain.squared:
                claims.append(self._implied(known, claim))
            known, left = known or claim.left, [Forest(claim.right, False)]
        self.ends = (known or left[0].root, left)

    def _implied(self, first: Node, link: Claim) -> Claim:
        claim = self._link([Forest(first, False)], [Forest(link.right, False)], link)
        return replace(claim, implied=True, constants=())

    def _parses(self, member: Source) -> Parses:
        if not member.text:
            raise NotationError("unfinished", member.origin(0))
        found = parses(member, self.vocabulary, self.loose, self.lang, self.terms)
        if self.renamed:
            return [Forest(substitute(each.root, self.renamed), each.forked) for each in found]
        return found

    def _one(self, member: Source) -> Node:
        return choose(self._parses(member), None, self.loose, self.lang).tree

    # Names

    def _new_names(self, rank: int) -> tuple[str, list[str], bool]:
        """Return the name that a chain defines, its new constants, and whether it is tentative."""
        chain = self.chains[rank]
        first, second = chain.members[:2]
        defined = self._defined_by(first)
        if not defined and second.text.startswith(("δ", "delta")) and first.text:
            defined = names.lone_name(second, self.vocabulary)  # dU = δQ
            defined = "" if defined in ("δ", "delta") else defined
        if defined in ANY_CONSTANT and self._varies(second):
            defined = ""
        constants, tentative = [], chain.tentative
        for member in chain.members:
            if defined and self._defined_by(member) == defined:
                continue
            for word in names.unread_words(member, self.vocabulary):
                name = names.unknown_name(word, self.vocabulary, self._wider)
                if not name and self._defined_later(word, rank, only_beside=False) is not None:
                    name = word
                if not name or name == defined or name in self.vocabulary.names:
                    continue
                may_be_constant = not defined and name[0] not in "dδ" and self._is_integrated(chain)
                later = self._defined_later(name, rank, only_beside=may_be_constant)
                if later is not None:
                    ends = self.ends
                    self._read_chain(later)
                    self.ends = ends
                    # If it fails, the slip may be on either line.
                    tentative |= self.chains[later].line != chain.line
                elif may_be_constant:
                    self._declare(name, None, ())
                    constants.append(name)
                else:
                    break  # the parser will say that it is unknown
        if self.own and not defined:
            constants += self._fresh_constants(chain, constants)
        return defined, constants, tentative

    def _defined_by(self, member: Source) -> str:
        vocabulary = self.vocabulary
        return names.lone_name(member, vocabulary) or names.lone_square(member, vocabulary)

    def _fresh_constants(self, chain: Chain, new: Sequence[str]) -> Iterator[str]:
        """Each integration has its own `cste`."""
        for word in sorted(ANY_CONSTANT.intersection(dict(self.own)).difference(new)):
            written = {w for member in chain.members for w in WORD.findall(member.text)}
            if word in written and self._is_integrated(chain):
                yield self._fresh(word)

    def _fresh(self, word: str) -> str:
        """Declare another constant, which a word stands for from here on."""
        names = (f"{word}_{rank}" for rank in itertools.count(len(self.own) + 1))
        name = next(name for name in names if not self.vocabulary.name_spelled(name))
        self._declare(name, None, ())
        self.renamed[word] = Symbol(name)
        return name

    def _with_reused_name(
        self, chain: Chain, claim: Claim, constants: list[str]
    ) -> tuple[Claim, list[str]]:
        """Notice a name that is used again for something else, as students do."""
        left, definitions = claim.left, self.working.definitions
        if type(left) is Symbol and left.name in definitions and chain.members[0].text:
            # To write dH twice is to equate two forms of it, unless they are for two bodies.
            is_equated = left.name[0] == "d" and not left.name.startswith("delta")
            is_equated &= names.stems(claim.right) != names.stems(definitions[left.name])
            is_deduced = chain.role == "so" or constants or is_equated
            return (claim if is_deduced else replace(claim, reuses=left.name)), constants
        name = names.added_constant(claim.right)
        if not name or name in constants or name in definitions or not self._is_integrated(chain):
            return claim, constants
        word = next((word for word, new in self.renamed.items() if new == Symbol(name)), name)
        if word not in names.ADDED_CONSTANTS:
            return claim, constants
        if name not in dict(self.own):  # C is also a capacitance
            return (claim if claim.comparable else replace(claim, reuses=name)), constants
        if claim.comparable or any(name in symbols_of(side) for side in _but_last(claim)):
            return replace(claim, reuses=name), constants
        fresh = self._fresh(word)  # it has another dimension, so it is another constant
        right = substitute(claim.right, {name: Symbol(fresh)})
        claim = self._link([Forest(left, False)], [Forest(right, False)], claim)
        return claim, [*constants, fresh]

    def _defined_later(self, name: str, rank: int, only_beside: bool) -> int | None:
        """Return the chain that defines a name after its use, as in `… avec τ = RC`."""
        explains = False
        for later, chain in enumerate(self.chains[rank + 1 :], rank + 1):
            explains = chain.role == "with" or (explains and chain.role != "so")
            if only_beside and not (explains and chain.line == self.chains[rank].line):
                return None
            label = "" if later in self.claims else self._defined_by(chain.members[0])
            if label and not spellings(label).isdisjoint(spellings(name)):
                return later
        return None

    def _is_integrated(self, chain: Chain) -> bool:
        return not chain.place and any(map(self._varies, chain.members))

    def _may_vary(self, chain: Chain) -> bool:
        return not chain.members[0].text or any(map(self._varies, chain.members))

    def _varies(self, member: Source) -> bool:
        return names.holds_a_function(member, self.vocabulary)

    def _wider(self, name: str) -> Vocabulary:
        return self.vocabularies((*self.own, (name, ())))

    def _declare(self, name: str, dimension: Found, variables: tuple[str, ...]) -> None:
        if len(self.own) >= MAX_OWN_NAMES:
            raise NotationError("many_names")
        self.own = (*self.own, (name, variables))
        if self.symbols.space and name.startswith(ARROW):
            self.working.vectors.add(name)
        self.vocabulary = self.vocabularies(self.own, frozenset(self.working.vectors))
        if isinstance(self.terms, VectorTerms) and self.vocabulary.vectors:
            self.terms.space = self.vocabulary.vectors
        self.dimensions[name] = dimension

    def _define(self, name: str, value: Parses, blank: Claim) -> Claim:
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
        self._declare(name, reading.dimension, tuple(dict.fromkeys(order)))
        self.working.definitions[name] = tree
        fault = reading.fault
        return replace(
            blank, left=Symbol(name), right=tree, defines=name, fault=fault, comparable=not fault
        )

    def _with_constants(self, claim: Claim, constants: list[str]) -> tuple[Claim, list[str]]:
        """Return a claim with the constants that first appear in it, and those still to come."""
        whole = Sum((claim.left, claim.right))
        if claim.comparable:
            self.dimensions.update(names.dimensions_implied(whole, None, self.loose))
        here = symbols_of(whole)
        mine = tuple(name for name in constants if name in here)
        return replace(claim, constants=mine), [name for name in constants if name not in here]

    # Readings

    def _link(self, left: Parses, right: Parses, blank: Claim) -> Claim:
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


def _squared(claim: Claim) -> Claim:
    return replace(claim, left=Power(claim.left, TWO), right=Power(claim.right, TWO), rivals=())


def _but_last(claim: Claim) -> tuple[Node, ...]:
    """Return the left side, and the terms on the right before the last."""
    return (claim.left, *children(claim.right)[:-1])
