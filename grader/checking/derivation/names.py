"""The names that a student brings in: their own definitions, and constants of integration."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import Protocol

from grader.checking.analysis.homogeneity import Analysis, Found
from grader.checking.analysis.symbols import Symbols
from grader.checking.derivation.prose import ANY_CONSTANT
from grader.checking.derivation.vectors import arrowed
from grader.notation.cleaning import Source
from grader.notation.dimension import DIMENSIONLESS
from grader.notation.functions import SPELLINGS
from grader.notation.labels import label_of
from grader.notation.names import ARROW, GREEK, NAME
from grader.notation.tokens import WORD
from grader.notation.tree import (
    INTEGRAL,
    Call,
    Negation,
    Node,
    Product,
    Quotient,
    Sum,
    Symbol,
    children,
    symbols_of,
)
from grader.notation.vectors.space import Space
from grader.notation.vocabulary import Vocabulary

# Each own name, with the variables that it depends on.
Own = tuple[tuple[str, tuple[str, ...]], ...]


class Vocabularies(Protocol):
    def __call__(self, own: Own, vectors: frozenset[str] = ...) -> Vocabulary:
        """Return the vocabulary with a student's own names, some of which are `vectors`."""


ADDED_CONSTANTS = frozenset("CKck")
"""The letters that are written `+ C` after any integration."""
_USUAL_CONSTANTS = frozenset(
    "A B C D K a b c k α β λ μ φ ϕ ψ alpha beta lambda mu phi psi r".split()
)

_LETTER = rf"(?:{'|'.join(sorted(GREEK, key=len, reverse=True))}|[^\W\d_])"
_ONE_NAME = re.compile(rf"(?=(δ?{_LETTER}(?:_[^\W_]+|\d+)?'?))")
_SQUARE = re.compile(r"\t?\^(?:2|\{2\}|\(2\))$")
_DECORATION = re.compile(r"[{}\t ]")
_BRACKET = re.compile(r"\t?\(([^()+-]*)\)")
_MINUS_ONE = re.compile(r"\W*(?:sqrt\W*)?-\s*1\W*")
_DURATION = re.compile(r"(?<!\w)dt(?!\w)")
_OVER_DURATION = re.compile(r"[/{][\s(]*dt")


def vocabularies(symbols: Symbols, imaginary: bool, handwritten: bool = True) -> Vocabularies:
    """Return a function that gives the vocabulary with some own names. Students share most."""

    space, twins = symbols.space, arrowed(symbols.space)

    @lru_cache(maxsize=64)
    def with_own(own: Own, vectors: frozenset[str] = frozenset()) -> Vocabulary:
        own = (*own, *((twin, (*symbols.functions_of.get(n, ()),)) for twin, n in twins.items()))
        return Vocabulary(
            symbols.aliases,
            aliases=symbols.aliases,
            functions_of={**symbols.functions_of, **{name: of for name, of in own if of}},
            models=[INTEGRAL],
            e_is_a_number=symbols.e_is_a_number,
            imaginary=imaginary,
            hidden=[name for name, _ in own],
            shorthands=symbols.shorthands,
            handwritten=handwritten,
            complex_names=symbols.complex_names,
            vectors=space and Space(space.basis, space.others.union(twins, vectors)),
        )

    return with_own


def lone_name(member: Source, vocabulary: Vocabulary) -> str:
    """Return the undeclared name that a member is, such as `τ`, `θ(t)` or `dm`, or else nothing."""
    label = None if member.text in vocabulary.plain_names else label_of(member.text)
    if label is None or label.adorned:
        return ""
    name = _DECORATION.sub("", label.name)
    listed = [vocabulary.name_spelled(part) for part in re.split("[,;]", label.point) if part]
    if not NAME.fullmatch(name) or not vocabulary.variables.issuperset(listed):
        return ""
    if vocabulary.name_spelled(name) or name in SPELLINGS or name in ("pi", "π"):
        return ""
    if name.startswith(ARROW):
        return name
    pieces = (*vocabulary.cut(name, "nothing"), ())[0]
    if len(pieces) == 2 and pieces[0].kind == "d":  # dm is a small mass, unless m varies
        varies = pieces[1].value in {*vocabulary.variables, *vocabulary.functions_of}
        return "" if varies else name
    if len(pieces) > 1 and pieces[0].kind == "name" and all(p.kind == "'" for p in pieces[1:]):
        # OA' is another length than OA, whereas T' is the slope of the function T.
        return "" if pieces[0].value in {*vocabulary.functions_of, *vocabulary.shorthands} else name
    return name if len(pieces) < 2 or name.partition("_")[0] in GREEK else ""


def has_a_plain_duration(typed: str, vocabulary: Vocabulary) -> bool:
    """Whether a balance is drawn up "during dt" in a problem where nothing depends on time.

    `dt` is then a mere factor. Under a fraction bar it would make a derivative, which it cannot.
    """
    if "t" in vocabulary.variables or vocabulary.name_spelled("dt"):
        return False
    return bool(_DURATION.search(typed)) and not _OVER_DURATION.search(typed)


def lone_square(member: Source, vocabulary: Vocabulary) -> str:
    """Return the undeclared ω of `ω²`, which `ω² = k/m` defines."""
    square = _SQUARE.search(member.text)
    return lone_name(member.part(0, square.start()), vocabulary) if square else ""


def unknown_name(word: str, vocabulary: Vocabulary, wider: Callable[[str], Vocabulary]) -> str:
    """Return the one name that would make a word readable: the A of `Ax`, or all of `C_1`."""
    word = _DECORATION.sub("", word)
    if word in ANY_CONSTANT:
        return word
    if word.startswith(ARROW):  # `m vec a = m vec g` must not hold for want of a known g⃗
        plain = word.removeprefix(ARROW)
        return word if is_usual_constant(plain) and not vocabulary.name_spelled(plain) else ""
    candidates = [word] if re.fullmatch(r"d\w(?:_\w+)?", word) else []
    for name in [*candidates, *_ONE_NAME.findall(word)[:4]]:
        is_new = NAME.fullmatch(name) and not vocabulary.name_spelled(name)
        if is_new and _reads(word, wider(name)):
            return str(name)
    return ""


def added_constant(side: Node) -> str:
    """Return the name that is the last term of a sum, or else nothing."""
    last = side.terms[-1] if type(side) is Sum else None
    return last.name if type(last) is Symbol else ""


def is_usual_constant(name: str) -> bool:
    """Whether students give this name to a constant of integration: `A`, `C_1`, but not `T`."""
    stem = re.split(r"[_\d']", name)[0]
    return stem in _USUAL_CONSTANTS or stem in ANY_CONSTANT


def stems(tree: Node) -> set[str]:
    """Return the names in a tree, without their subscripts."""
    return {name.partition("_")[0] for name in symbols_of(tree)}


def unread_words(member: Source, vocabulary: Vocabulary) -> Iterator[str]:
    for word in WORD.findall(member.text):
        if word in ANY_CONSTANT - vocabulary.names or not _reads(word, vocabulary):
            yield word


def constant_letters(member: Source, vocabulary: Vocabulary) -> set[str]:
    """Return those of i, j and e that a text holds as constants, and that may yet be defined."""
    return {
        piece.value
        for word in WORD.finditer(member.text)
        for piece in (*vocabulary.cut(word[0], "factor"), ())[0]
        if piece.kind == "constant" and piece.value != "pi"
        if not (piece.value == "e" and member.text[word.end() :].lstrip().startswith("^"))
    }


def is_minus_one(member: Source) -> bool:
    """Whether a text is −1 or its root, as in `j² = -1`."""
    return bool(_MINUS_ONE.fullmatch(member.text))


def _reads(word: str, vocabulary: Vocabulary) -> bool:
    return bool(vocabulary.cut(word, "bracket") or vocabulary.cut(word, "power"))


def dimensions_implied(node: Node, wanted: Found, analysis: Analysis) -> Mapping[str, Found]:
    """Return the dimensions that the constants of a homogeneous tree must have, where it tells."""
    parts = children(node)
    found = [analysis.of(part) for part in parts]
    open_ranks = [rank for rank, dimension in enumerate(found) if dimension is None]
    needs: list[Found] = [None] * len(parts)
    if type(node) is Symbol:
        return {node.name: wanted} if analysis.dimensions[node.name] is None and wanted else {}
    if type(node) in (Sum, Negation):
        needs = [wanted or next(filter(None, found), None)] * len(parts)
    elif type(node) is Call and node.name in ("exp", "sin", "cos", "sinh", "cosh"):
        needs = [DIMENSIONLESS]
    elif type(node) in (Product, Quotient) and wanted and len(open_ranks) == 1:
        rest = analysis.combine(node, [dimension or DIMENSIONLESS for dimension in found])
        assert rest is not None
        is_below = type(node) is Quotient and open_ranks == [1]
        needs[open_ranks[0]] = rest / wanted if is_below else wanted / rest
    return {
        name: dimension
        for part, need in zip(parts, needs, strict=True)
        for name, dimension in dimensions_implied(part, need, analysis).items()
    }


def holds_a_function(member: Source, vocabulary: Vocabulary) -> bool:
    """Whether a text holds an unknown function, other than at a point such as `T(0)`."""
    for match in WORD.finditer(member.text):
        point = _BRACKET.match(member.text, match.end())
        listed = re.split("[,;]", point[1]) if point else []
        is_fixed = bool(listed) and vocabulary.variables.isdisjoint(
            vocabulary.name_spelled(part.strip()) for part in listed
        )
        pieces = (*vocabulary.cut(match[0], "factor"), ())[0]
        found = [piece.value for piece in pieces if piece.kind == "name"]
        if not vocabulary.functions_of.keys().isdisjoint(found[:-1] if is_fixed else found):
            return True
    return False
