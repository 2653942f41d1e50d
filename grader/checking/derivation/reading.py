"""Reads the chains of a derivation into claims. It knows the symbols, and no law or result."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.checking.analysis.symbols import Symbols
from grader.checking.derivation import integrals, messages, names, senses
from grader.checking.derivation.claims import UNREAD, Claim, Working
from grader.checking.derivation.notebook import Notebook, Parses
from grader.checking.derivation.parts import Part, amplitudes, part_named
from grader.checking.derivation.prose import ANY_CONSTANT, Chain, TypedLine, typed_lines
from grader.checking.derivation.scopes import with_places
from grader.checking.derivation.unread import generalities, may_be_set_aside, reason_of, why_unread
from grader.checking.derivation.vectors import Projector
from grader.language import Lang, Text
from grader.notation.cleaning import Source
from grader.notation.dimension import TIME
from grader.notation.errors import NotationError
from grader.notation.limits import MAX_STATEMENTS
from grader.notation.names import spellings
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
)
from grader.notation.vocabulary import Vocabulary

_SLOPE_OF = re.compile(r"d2?(\w\w+)")
_MAX_PROBLEMS = 8  # lines that cannot be read, after which the rest is not tried


class Reader:
    """Reads one answer. `asked` is the name that a lone formula gives, if there is one.

    A `lenient` reader leaves to the teacher a line in names that the question does not have.
    """

    def __init__(
        self,
        symbols: Symbols,
        vocabularies: names.Vocabularies,
        lang: Lang,
        asked: str = "",
        own_names: bool = True,
        lenient: bool = False,
    ) -> None:
        self.lenient = lenient
        self.parts: dict[str, Part] = {}  # by name
        self.own_names = own_names
        self.asked = asked
        self.notebook = Notebook(symbols, vocabularies, lang)
        self.working = self.notebook.working
        self.chains: list[Chain] = []
        self.claims: dict[int, list[Claim]] = {}  # by chain, as one may be read ahead of its turn
        self.ends: tuple[Node, Parses] | None = None  # the first and last members so far

    @property
    def vocabulary(self) -> Vocabulary:
        """It grows with each name that the student brings in."""
        return self.notebook.vocabulary

    def read(self, typed: str) -> Working:
        """Read every line that can be. Raises NotationError only for the text as a whole."""
        working = self.working
        if self.own_names and names.has_a_plain_duration(typed, self.vocabulary):
            self.notebook.declare("dt", TIME, ())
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
            doubt = doubt or self._try_chain(rank)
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
        if all(claim.doubt or claim.defines for claim in working.claims):
            working.problems.update(working.set_aside)  # there is nothing else to judge
        working.idle_constants.extend(self.notebook.awaited)
        working.functions_of.update(self.vocabulary.functions_of)
        if space := self.vocabulary.vectors:
            Projector(space, self.notebook.twins, self.notebook.symbols).project(
                working, self.own_names
            )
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

    def _try_chain(self, rank: int) -> Text | None:
        """Read a chain, or return why it is left to the teacher, or note its problem."""
        notebook, working = self.notebook, self.working
        own, awaited, read, ends = notebook.own, [*notebook.awaited], {*self.claims}, self.ends
        try:
            self._read_chain(rank)
        except NotationError as error:
            chain, is_last = self.chains[rank], rank == len(self.chains) - 1
            doubt = why_unread(chain, True)
            if not (doubt or (self.lenient and may_be_set_aside(error, is_last))):
                working.problems.setdefault(chain.line, error)
                return None
            # Nothing of it must stay: a constant that it named would pass for a datum.
            notebook.keep_only(own)
            notebook.awaited, self.ends = awaited, ends
            self.claims = {other: self.claims[other] for other in read}
            if self.lenient and not is_last and self._drop_generalities(rank):
                return self._try_chain(rank)
            if doubt and not (doubt is messages.INTEGRAL and error.reason == "unknown_symbol"):
                return doubt
            if not doubt:
                working.set_aside.setdefault(chain.line, error)
            return reason_of(error)
        return None

    def _drop_generalities(self, rank: int) -> bool:
        """Keep as words the members that say nothing of the model. Say whether there were any."""

        def is_foreign(word: str) -> bool:
            name = names.unknown_name(word, self.vocabulary, self.notebook.wider) or word
            is_unread = any(names.unread_words(Source(word, [0] * 50), self.vocabulary))
            return is_unread and all(
                self._defined_later(each, rank, only_beside=False) is None for each in (word, name)
            )

        chain = self.chains[rank]
        dropped = generalities(chain, is_foreign)
        kept = tuple(member for member in chain.members if member not in dropped)
        goes_on = not (kept[0].text and self.chains[rank + 1].members[0].text)
        if not dropped or (len(kept) < 2 and goes_on):
            return False
        words = chain.members if len(kept) < 2 else dropped
        self.working.words[chain.line].append(" = ".join(member.text for member in words))
        if len(kept) < 2:
            self.claims[rank] = []
        else:
            self.chains[rank] = replace(chain, members=kept)
        return True

    def _read_chain(self, rank: int) -> None:
        if rank in self.claims:
            return
        chain = self.chains[rank]
        part = self._part(chain)
        if letters := integrals.variables_in(" ".join([each.text for each in chain.members])):
            new = {x for x in letters if self.own_names and not self.vocabulary.name_spelled(x)}
            with self.notebook.integrating_over(sorted(new)):
                self._read_members(rank, part)
        else:
            self._read_members(rank, part)
        if part:
            self._add_part(part, self.claims[rank])

    def _part(self, chain: Chain) -> Part | None:
        return part_named(chain, self.chains, self.vocabulary) if self.own_names else None

    def _add_part(self, part: Part, claims: list[Claim]) -> None:
        """With both parts known, their sum goes without saying: it gives the constants a sense."""
        senses = claims[0].senses | amplitudes(
            claims[0].right, self.notebook.symbols.dimensions, part
        )
        claims[0] = replace(claims[0], solves=part.function, setting=part.setting, senses=senses)
        self.parts[part.name] = part
        both = [each for each in self.parts.values() if each.function == part.function]
        if self.notebook.awaited and len(both) == len({each.setting for each in both}) == 2:
            total = Sum(tuple(Symbol(each.name) for each in both))
            whole = Claim(
                claims[0].line, Symbol(part.function), total, tentative=True, implied=True
            )
            claims.append(self.notebook.with_awaited(whole))

    def _read_members(self, rank: int, part: Part | None) -> None:
        claims = self.claims[rank] = []
        chain = self.chains[rank]
        first, *rest = chain.members
        is_idle = rest[-1].text in ANY_CONSTANT and not part and not self._may_vary(chain)
        if is_idle and self.own_names:
            # `Em = Ec + Ep = cste`, where nothing is a function, says nothing more.
            self.working.words[chain.line].append(f"= {rest.pop().text}")
            if not rest:
                self.working.words[chain.line][-1] = f"{first.text} = {chain.members[1].text}"
                return
            chain = self.chains[rank] = replace(chain, members=(first, *rest))
        defined, constants, tentative = (
            self._new_names(rank, part) if self.own_names else ("", [], False)
        )
        place = tuple((variable, self.notebook.tree_of(value)) for variable, value in chain.place)
        blank = Claim(chain.line, Symbol(""), Symbol(""), place, tentative=tentative)
        applied = [n for m in chain.members for n in senses.applied_constants(m, self.vocabulary)]
        if chain.setting or applied:
            blank = replace(blank, setting=chain.setting, senses=frozenset(applied))
        known: Node | None = None
        if defined:
            head: Node = Symbol(defined)
            if names.lone_square(first, self.vocabulary):
                head = Power(head, TWO)
                value = [
                    Forest(Call("sqrt", (f.root,)), f.forked)
                    for f in self.notebook.parses_of(rest[0])
                ]
            else:
                is_left = part or names.lone_name(first, self.vocabulary) == defined
                value = self.notebook.parses_of(rest[0] if is_left else first)
            claims.append(self.notebook.define(defined, value, blank))
            left, rest = [Forest(head, False)], rest[1:]
        elif first.text:
            left = self.notebook.parses_of(first)
        elif self.ends:
            known, left = self.ends
        elif self.asked:
            left = [Forest(Symbol(self.asked), False)]
        else:
            raise NotationError("equation_wanted", first.origin(0))
        for member in rest:
            right = self.notebook.parses_of(member)
            claim = self.notebook.link(left, right, blank)
            if self.own_names and member is chain.members[1]:
                claim, constants = self._with_reused_name(chain, claim, constants)
            if constants:
                claim, constants = self.notebook.with_constants(claim, constants)
            if self.notebook.awaited:
                claim = self.notebook.with_awaited(claim)
            claims.append(_squared(claim) if chain.squared else claim)
            if known is not None and not chain.squared:
                claims.append(self.notebook.implied(known, claim))
            known, left = known or claim.left, [Forest(claim.right, False)]
        self.ends = (known or left[0].root, left)

    # Names

    def _new_names(self, rank: int, part: Part | None) -> tuple[str, list[str], bool]:
        """Return the name that a chain defines, its new constants, and whether it is tentative."""
        chain = self.chains[rank]
        first, second = chain.members[:2]
        defined = part.name if part else self._defined_by(first)
        if not defined and second.text.startswith(("δ", "delta")) and first.text:
            defined = names.lone_name(second, self.vocabulary)  # dU = δQ
            defined = "" if defined in ("δ", "delta") else defined
        if defined in ANY_CONSTANT and self._varies(second):
            defined = ""
        constants: list[str] = []
        tentative = chain.tentative
        for member in chain.members:
            if (part and member is first) or (defined and self._defined_by(member) == defined):
                continue
            for letter in sorted(names.constant_letters(member, self.vocabulary) - {defined}):
                # In `μ0 j π r² avec j = I/S`, j is no imaginary unit.
                later = self._defined_later(letter, rank, only_beside=self.vocabulary.imaginary)
                if later is not None and not names.is_minus_one(self.chains[later].members[1]):
                    tentative |= self._read_ahead(later, chain)
            for word in names.unread_words(member, self.vocabulary):
                name = names.unknown_name(word, self.vocabulary, self.notebook.wider)
                if not name and self._defined_later(word, rank, only_beside=False) is not None:
                    name = word
                slope = _SLOPE_OF.fullmatch(word)  # `dTh/dt`, before Th is given
                if slope and self._defined_later(slope[1], rank, only_beside=False) is not None:
                    name = slope[1]
                if not name or name == defined or name in self.vocabulary.names:
                    continue
                may_be_constant = not defined and name[0] not in "dδ" and self._is_integrated(chain)
                may_be_constant |= bool(part) and names.is_usual_constant(name)
                later = self._defined_later(name, rank, only_beside=may_be_constant)
                if later is not None:
                    tentative |= self._read_ahead(later, chain)
                elif may_be_constant:
                    self.notebook.declare(name, None, ())
                    (self.notebook.awaited if part else constants).append(name)
                else:
                    break  # the parser will say that it is unknown
        if self.notebook.own and not defined:
            constants += self._fresh_constants(chain, constants)
        return defined, constants, tentative

    def _read_ahead(self, later: int, chain: Chain) -> bool:
        """Read a definition that `chain` needs. Return whether it is on another line.

        If `chain` then fails, the slip may be on either line.
        """
        ends = self.ends
        self._read_chain(later)
        self.ends = ends
        return self.chains[later].line != chain.line

    def _defined_by(self, member: Source) -> str:
        vocabulary = self.vocabulary
        return names.lone_name(member, vocabulary) or names.lone_square(member, vocabulary)

    def _fresh_constants(self, chain: Chain, new: Sequence[str]) -> Iterator[str]:
        """Each integration has its own `cste`."""
        for word in sorted(ANY_CONSTANT.intersection(dict(self.notebook.own)).difference(new)):
            written = {w for member in chain.members for w in WORD.findall(member.text)}
            if word in written and self._is_integrated(chain):
                yield self.notebook.fresh(word)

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
        word = next(
            (word for word, new in self.notebook.renamed.items() if new == Symbol(name)), name
        )
        if word not in names.ADDED_CONSTANTS:
            return claim, constants
        if name not in dict(self.notebook.own):  # C is also a capacitance
            return (claim if claim.comparable else replace(claim, reuses=name)), constants
        if claim.comparable or any(name in symbols_of(side) for side in _but_last(claim)):
            return replace(claim, reuses=name), constants
        fresh = self.notebook.fresh(word)  # it has another dimension, so it is another constant
        right = substitute(claim.right, {name: Symbol(fresh)})
        claim = self.notebook.link([Forest(left, False)], [Forest(right, False)], claim)
        return claim, [*constants, fresh]

    def _defined_later(self, name: str, rank: int, only_beside: bool) -> int | None:
        """Return the chain that defines a name after its use, as in `… avec τ = RC`."""
        explains = False
        for later, chain in enumerate(self.chains[rank + 1 :], rank + 1):
            explains = chain.role == "with" or (explains and chain.role != "so")
            if only_beside and not (explains and chain.line == self.chains[rank].line):
                return None
            if later in self.claims:
                continue
            part = self._part(chain)
            label = part.name if part else self._defined_by(chain.members[0])
            if label and not spellings(label).isdisjoint(spellings(name)):
                return later
        return None

    def _is_integrated(self, chain: Chain) -> bool:
        return not chain.place and any(map(self._varies, chain.members))

    def _may_vary(self, chain: Chain) -> bool:
        return not chain.members[0].text or any(map(self._varies, chain.members))

    def _varies(self, member: Source) -> bool:
        return names.holds_a_function(member, self.vocabulary)


def _squared(claim: Claim) -> Claim:
    return replace(claim, left=Power(claim.left, TWO), right=Power(claim.right, TWO), rivals=())


def _but_last(claim: Claim) -> tuple[Node, ...]:
    """Return the left side, and the terms on the right before the last."""
    return (claim.left, *children(claim.right)[:-1])
