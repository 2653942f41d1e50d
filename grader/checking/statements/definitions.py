"""The student's own definitions, such as `avec τ = RC`, and how they are written out."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace

from grader.checking.analysis.symbols import Symbols
from grader.checking.statements.claims import Claim, readable
from grader.language import Lang
from grader.notation.cleaning import FRACTION, Source
from grader.notation.errors import NotationError
from grader.notation.labels import label_of
from grader.notation.names import NAME, name_to_unicode
from grader.notation.products import FORKS, first_reading
from grader.notation.quantity import Quantity, quantity_of
from grader.notation.reader import Forest, forests
from grader.notation.tree import (
    ONE,
    Call,
    Node,
    Quotient,
    Symbol,
    children,
    map_children,
    symbols_of,
)
from grader.notation.vocabulary import Vocabulary

_MAX_NODES = 3000  # of a formula written out: about what the longest answer holds
_SQUARE = re.compile(r"(.+?)\^(?:2|\{2\})")
_INVERSE = re.compile(rf"1\s*/\s*(.+)|{FRACTION}\{{1\}}\{{(.+)\}}")


@dataclass(slots=True, eq=False)
class Definition:
    """`head` is the name, or its square or inverse as `form` says, and `body` what it equals."""

    name: str
    head: Source
    body: Source
    claim: Claim
    form: str = ""


@dataclass(slots=True)
class Scope:
    """Reads the members of one claim, with the definitions that the others make written out.

    `used` gathers those that were needed. The rest are remarks.
    """

    vocabulary: Vocabulary
    lang: Lang
    definitions: list[Definition] = field(default_factory=list)
    used: list[Definition] = field(default_factory=list)
    _meanings: dict[str, Forest] = field(default_factory=dict)

    def forests(self, source: Source) -> Iterable[Forest]:
        parses = forests(readable(source), self.vocabulary, self.lang)
        return self._written_out(parses, ()) if self.definitions else parses

    def names_in(self, source: Source) -> set[str]:
        """Return the names that a member is typed with, or none if it cannot be read."""
        return _names_in(source, self.vocabulary, self.lang) or set()

    def used_parts(self) -> list[Source]:
        return [part for each in self.used for part in (each.head, each.body)]

    def as_declared(self, symbols: Symbols) -> "Scope | None":
        """Return this scope with the question's data left as they are, if it redefines any."""
        if not self.used or not any(_is_datum(each.name, symbols) for each in self.used):
            return None
        kept = [each for each in self.definitions if not _is_datum(each.name, symbols)]
        return Scope(self.vocabulary, self.lang, kept)

    def doubt(self, symbols: Symbols) -> NotationError:
        """Return the error for an answer that is right only `as_declared`: the teacher decides."""
        name = next(each.name for each in self.used if _is_datum(each.name, symbols))
        return NotationError("unclear_definition", name=name_to_unicode(name))

    def _written_out(self, parses: Iterable[Forest], inside: tuple[str, ...]) -> Iterator[Forest]:
        for forest in parses:
            names = {part.name for part in _parts(forest.root) if type(part) is Symbol}
            meant = {name: self._meaning(name, inside) for name in sorted(names & self._defined())}
            root = _substituted(forest.root, {name: found.root for name, found in meant.items()})
            forked = forest.forked or any(found.forked for found in meant.values())
            yield replace(forest, root=root, forked=forked)

    def _defined(self) -> set[str]:
        return {each.name for each in self.definitions}

    def _meaning(self, name: str, inside: tuple[str, ...]) -> Forest:
        first, *others = [each for each in self.definitions if each.name == name]
        if name in inside or any(other.body.text != first.body.text for other in others):
            raise NotationError("unclear_definition", name=name_to_unicode(name))
        if first not in self.used:
            self.used.append(first)
        if name not in self._meanings:
            parses = forests(readable(first.body), self.vocabulary, self.lang)
            forest = next(self._written_out(parses, (*inside, name)))
            if first.form:
                root = forest.root
                solved = Call("sqrt", (root,)) if first.form == "square" else Quotient(ONE, root)
                forest = replace(forest, root=solved)
            self._meanings[name] = forest
        return self._meanings[name]


class Definitions:
    """Every claim of an answer that has the form of a definition."""

    def __init__(
        self,
        claims: Iterable[Claim],
        symbols: Symbols,
        vocabulary: Vocabulary,
        lang: Lang,
        asked: str = "",
    ) -> None:
        self.symbols, self.declared, self.lang, self.asked = symbols, vocabulary, lang, asked
        heads = [(claim, found) for claim in claims if (found := self._head(claim))]
        self._vocabularies: dict[tuple[str, ...], Vocabulary] = {(): vocabulary}
        self.vocabulary = self._knowing(name for _, (name, _, _) in heads)
        self.all: list[Definition] = []
        for claim, (written, head, form) in heads:
            name = self.vocabulary.name_spelled(written) or written
            if body := self._body(claim, head, name):
                self.all.append(Definition(name, head, body, claim, form))

    def made_by(self, claim: Claim) -> Definition | None:
        return next((each for each in self.all if each.claim is claim), None)

    def scope(self, claim: Claim, among: Iterable[Claim] | None = None) -> Scope:
        """Return the scope of a claim. Its own name is not defined in it."""
        own = self.made_by(claim)
        allowed = None if among is None else list(among)
        kept = [
            each
            for each in self.all
            if not (own and each.name == own.name) and (allowed is None or each.claim in allowed)
        ]
        if own:  # `U = R i` is the step that led to `i = U/R`, and does not redefine U
            every = Scope(self.vocabulary, self.lang)
            kept = [
                each
                for each in kept
                if not (self.is_datum(each.name) and own.name in every.names_in(each.body))
            ]
        return Scope(self._knowing(each.name for each in kept), self.lang, kept)

    def is_datum(self, name: str) -> bool:
        return _is_datum(name, self.symbols)

    def is_value(self, source: Source, name: str = "") -> bool:
        """Whether a member is a number with a unit. `2 m` may also be twice a mass."""
        quantity = quantity_or_none(source, self.lang)
        if quantity is None or not quantity.unit.parts:
            return False
        as_declared = quantity.unit.dimension == self.symbols.dimensions.get(name)
        return as_declared or _names_in(source, self.vocabulary, self.lang) is None

    def _knowing(self, names: Iterable[str]) -> Vocabulary:
        new = tuple(dict.fromkeys(n for n in names if not self.declared.name_spelled(n)))
        if new not in self._vocabularies:
            imaginary = self.declared.imaginary
            # The student may have named some free constants already.
            own = [*new, *sorted(self.declared.names - self.symbols.aliases.keys() - {self.asked})]
            self._vocabularies[new] = self.symbols.vocabulary_with(self.asked, imaginary, own=own)
        return self._vocabularies[new]

    def _head(self, claim: Claim) -> tuple[str, Source, str] | None:
        """Return the name that a claim may define, where it stands, and in what form."""
        if len(claim.equals) < 2 or claim.role in ("or", "else"):
            return None
        first, last = claim.equals[0], claim.equals[-1]
        options = [(first.text, first, "")]
        if square := _SQUARE.fullmatch(first.text):
            options.append((square[1], first, "square"))
        if inverse := _INVERSE.fullmatch(first.text):
            options.append((inverse[1] or inverse[2], first, "inverse"))
        if claim.role == "with":
            options.append((last.text, last, ""))  # avec RC = τ
        for text, head, form in options:
            if name := self._name(text):
                is_a_step = bool(form) and claim.role != "with"  # v² = 2gh
                is_remark = self.is_datum(name) and (is_a_step or claim.role in ("for", "if"))
                if claim.role in ("for", "if") and name in self.symbols.aliases:
                    is_remark |= bool(self.declared.name_spelled(last.text))  # pour δ = L
                return None if is_remark or name == self.asked else (name, head, form)
        return None

    def _name(self, text: str) -> str:
        """Return the name that a text is, if it may be given a definition."""
        label, declared = label_of(text.strip()), self.declared
        if label is None or label.adorned:
            return ""
        if label.point and not all(map(declared.name_spelled, label.point.split(","))):
            return ""  # v(0)
        if name := declared.name_spelled(label.name):
            is_point = label.point and not set(label.point.split(",")) <= set(
                declared.functions_of.get(name) or declared.shorthands.get(name) or ()
            )
            return "" if is_point or name in declared.variables else name
        name = re.sub(r"[{} ]", "", label.name)
        readings = declared.cut(name, "nothing") if NAME.fullmatch(name) else None
        is_product = readings and (len(readings[0]) > 1 or readings[0][0].value == "pi")
        return "" if readings is None or is_product else name

    def _body(self, claim: Claim, head: Source, name: str) -> Source | None:
        """Return the last member that is a formula, if it can stand for the name."""
        for member in reversed([member for member in claim.equals if member is not head]):
            names = _names_in(member, self.vocabulary, self.lang)
            if self.is_value(member, name) or (names == set() and name in self.symbols.aliases):
                continue
            if names is None and self.is_datum(name):
                continue  # `avec S = πr²`, where the question has S and no r
            if names == set() and len(claim.equals) > 2 and member is claim.equals[-1]:
                continue  # k = a/b = 2
            return None if names and names & {name, self.asked} else member
        return None


def _is_datum(name: str, symbols: Symbols) -> bool:
    """Whether a name is declared, and is no shorthand of the question's."""
    return name in symbols.aliases and name not in symbols.shorthands


def quantity_or_none(source: Source, lang: Lang) -> Quantity | None:
    with suppress(NotationError):
        return quantity_of(source, lang, None)
    return None


def _names_in(source: Source, vocabulary: Vocabulary, lang: Lang) -> set[str] | None:
    with suppress(NotationError):
        return symbols_of(first_reading(next(forests(source, vocabulary, lang)).root))
    return None


def _parts(root: Node) -> Iterable[Node]:
    """Return each part of a forest once, though its readings share them."""
    seen, pending = {id(root): root}, [root]
    while pending:
        new = [child for child in children(pending.pop()) if id(child) not in seen]
        seen.update({id(child): child for child in new})
        pending += new
    return seen.values()


def _substituted(root: Node, meanings: Mapping[str, Node]) -> Node:
    """Replace names in a forest, keeping what its readings share. Refuse a result too large."""
    if not meanings:
        return root
    changed: dict[int, Node] = {}
    sizes: dict[int, int] = {}

    def change(node: Node) -> Node:
        if type(node) is Symbol:
            return meanings.get(node.name, node)
        if id(node) not in changed:
            changed[id(node)] = map_children(node, change)
        return changed[id(node)]

    def size(node: Node) -> int:
        if id(node) not in sizes:
            parts = [size(child) for child in children(node)]
            is_fork = type(node) is Call and node.name in FORKS
            sizes[id(node)] = 1 + (max(parts) if is_fork else sum(parts))
        return sizes[id(node)]

    result = change(root)
    if size(result) > _MAX_NODES:
        raise NotationError("many_statements")
    return result
