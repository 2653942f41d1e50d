"""From text to trees: the entry points of the formula reader."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress

from grader.language import Lang
from grader.notation.cleaning import Source, clean
from grader.notation.errors import NotationError, ambiguous
from grader.notation.leibniz import with_derivatives
from grader.notation.lexicon import looked_up
from grader.notation.parser import Parser
from grader.notation.plain import to_text
from grader.notation.products import EITHER, FIRST, FORKS, first_reading
from grader.notation.tokens import Token, Tokenizer
from grader.notation.tree import Call, Node, Relation, map_children
from grader.notation.vectors.parsing import VectorParser, VectorTokenizer
from grader.notation.vocabulary import Vocabulary
from grader.records import record

RELATION = re.compile(r"<<|>>|<=|>=|=<|==|:=|[<>=]")
_SAME_AS = {"=<": "<=", "==": "=", ":=": "="}
_SIGNED_E = re.compile(r"(?<![\d.,])([\d.,]*\d)([eE])[+-]\d")
_E_AND_SIGN = re.compile(r"[eE][+-]")
_MAX_DOUBTFUL_WORDS = 3


@record
class Forest:
    """A tree that, if `forked`, holds several readings (see `products`)."""

    root: Node
    forked: bool


def members(source: Source) -> tuple[list[Source], list[str]]:
    """Split a text at its relation signs. Return the members, and the signs between them."""
    parts, signs, start = [], [], 0
    for match in RELATION.finditer(source.text):
        parts.append(source.part(start, match.start()))
        signs.append(_SAME_AS.get(match[0], match[0]))
        start = match.end()
    return [*parts, source.part(start) if signs else source], signs


def forests(source: Source, vocabulary: Vocabulary, lang: Lang) -> Iterator[Forest]:
    """Yield the parses of an expression, best first. Nearly always there is one.

    There are more when letters spell both a function and a product. Raises the error of the best
    attempt if there is none.
    """
    if ordinary := _ordinary(source, vocabulary, lang):
        yield ordinary
    else:
        yield from parses_of(source, vocabulary, lang, _parse)


def parses_of(
    source: Source, vocabulary: Vocabulary, lang: Lang, parse: Callable[[Tokenizer], Forest]
) -> Iterator[Forest]:
    """Yield what `parse` makes of each way to cut a text into tokens."""
    failure: NotationError | None = None
    found = False
    masks = [0]
    cutter = VectorTokenizer if vocabulary.vectors else Tokenizer
    for mask in masks:
        tokenizer = cutter(source, vocabulary, lang, mask)
        try:
            forest = parse(tokenizer)
            if fork := _doubtful_e(source, vocabulary):
                with suppress(NotationError):
                    other = parse(cutter(source, vocabulary, lang, mask, False))
                    forest = Forest(Call(fork, (forest.root, other.root)), True)
        except NotationError as error:
            failure = failure or error
        else:
            found = True
            yield forest
        if mask == 0 and (count := tokenizer.doubtful_words):
            every = range(1, 2**count) if count <= _MAX_DOUBTFUL_WORDS else [2**count - 1]
            masks += sorted(every, key=int.bit_count)
    if failure and not found:
        raise failure


def _ordinary(source: Source, vocabulary: Vocabulary, lang: Lang) -> Forest | None:
    """Return the parse of a text that needs no tokenizer, and has no fault."""
    tokens = looked_up(source.text, vocabulary)
    if tokens is None or _has_d(source.text, tokens):
        return None
    try:
        return _forest(tokens, vocabulary, lang)
    except NotationError:
        return None


def _parse(tokenizer: Tokenizer) -> Forest:
    tokens = tokenizer.run()
    if _has_d(tokenizer.text, tokens):
        tokens = with_derivatives(tokens, tokenizer.vocabulary)
    return _forest(tokens, tokenizer.vocabulary, tokenizer.lang)


def _has_d(text: str, tokens: list[Token]) -> bool:
    """Whether there may be a derivative. The text is the quicker to search."""
    return ("∂" in text or text.count("d") > text.count("lambda")) and any(
        token.kind == "d" or (token.kind == "name" and token.value == "d") for token in tokens
    )


def _forest(tokens: list[Token], vocabulary: Vocabulary, lang: Lang) -> Forest:
    parser = (VectorParser if vocabulary.vectors else Parser)(tokens, vocabulary, lang)
    return Forest(parser.parse(), parser.terms.forked)


def _doubtful_e(source: Source, vocabulary: Vocabulary) -> str:
    """`2e-3x` may use a declared `e`; `1e-3` and `2.5e-3` are numbers first. Return the fork."""
    if "e" not in vocabulary.names and "E" not in vocabulary.names:
        return ""
    if not _E_AND_SIGN.search(source.text):
        return ""
    found = [m[1] for m in _SIGNED_E.finditer(source.text) if m[2] in vocabulary.names]
    if any(mantissa.isdigit() and mantissa != "1" for mantissa in found):
        return EITHER
    return FIRST if found else ""


def only_reading(forest: Forest) -> Node:
    """Return the tree of a text that no dimension can settle, or raise if it is ambiguous."""

    def settle(node: Node) -> Node:
        if type(node) is Call and node.name == EITHER:
            raise ambiguous([[to_text(first_reading(option), "en") for option in node.arguments]])
        if type(node) is Call and node.name in FORKS:
            return settle(node.arguments[0])
        return map_children(node, settle)

    return settle(forest.root) if forest.forked else forest.root


def read_statement(text: str, vocabulary: Vocabulary) -> Node | Relation:
    """Read an author's formula or relation, in English notation."""
    source = clean(text)
    parts, signs = members(source)
    if len(signs) > 1:
        second = list(RELATION.finditer(source.text))[1]
        raise NotationError("character", source.origin(second.start()), text=second[0])
    sides = [only_reading(next(forests(part, vocabulary, "en"))) for part in parts]
    return Relation(signs[0], *sides) if signs else sides[0]


def read_formula(text: str, vocabulary: Vocabulary) -> Node:
    statement = read_statement(text, vocabulary)
    if isinstance(statement, Relation):
        raise NotationError("formula_wanted")
    return statement
