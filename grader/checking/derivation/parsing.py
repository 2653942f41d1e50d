"""The notation that only a derivation has: points, as in `T(e/2)`, and differentials."""

import re
from collections.abc import Mapping, Sequence

from grader.checking.analysis.expression import Expression
from grader.checking.analysis.homogeneity import Analysis, NotHomogeneous
from grader.checking.derivation.forests import is_differential, without_differentials
from grader.language import Lang
from grader.notation.cleaning import Source, require_known_commands
from grader.notation.errors import NotationError
from grader.notation.leibniz import with_derivatives
from grader.notation.lexicon import looked_up
from grader.notation.limits import MAX_ORDER
from grader.notation.parser import Parser
from grader.notation.products import USUAL, Factor, Terms, first_reading
from grader.notation.reader import Forest, parses_of
from grader.notation.tokens import POSTFIX, Token, Tokenizer
from grader.notation.tree import (
    AT,
    DIFFERENTIAL,
    INTEGRAL,
    ZERO,
    Call,
    Derivative,
    Node,
    Product,
    Quotient,
    Sum,
    Symbol,
    children,
    symbols_of,
    walk,
)
from grader.notation.vectors.parsing import VectorParser
from grader.notation.vocabulary import Vocabulary

# A glance for `1/0`, `9^9^9` and slow functions: to make sure costs as much as to parse.
_MAY_HAVE_NO_VALUE = re.compile(r"[\d)]\^[^2]|/[ (]*0|!|erf|factorial")


def parses(
    source: Source, vocabulary: Vocabulary, analysis: Analysis, lang: Lang, terms: Terms
) -> list[Forest]:
    """Return the parses of one member of a chain, best first. Raises NotationError.

    One `terms` serves a whole answer, so that its limit on readings bounds all the lines together.
    """
    if name := vocabulary.plain_names.get(source.text):
        return [Forest(Symbol(name), False)]
    require_known_commands(source)

    def parse(tokens: list[Token]) -> Forest:
        if "d" in source.text or "∂" in source.text:
            tokens = with_derivatives(tokens, vocabulary, differentials=False)
            if "d" in vocabulary.names:
                tokens = _with_declared_d(tokens, vocabulary)
        parser = (_VectorParser if vocabulary.vectors else _Parser)(
            tokens, vocabulary, lang, analysis
        )
        parser.terms, terms.forked = terms, False
        root = parser.parse()
        if _MAY_HAVE_NO_VALUE.search(source.text):
            _require_a_value(first_reading(root), vocabulary.imaginary)
        return Forest(root, parser.terms.forked)

    def tokenized(tokenizer: Tokenizer) -> Forest:
        return parse(tokenizer.run())

    if not vocabulary.vectors and (tokens := looked_up(source.text, vocabulary)):
        try:
            return [parse(tokens)]
        except NotationError:
            pass  # only the tokenizer can point at the fault
    return list(parses_of(source, vocabulary, lang, tokenized))


def _require_a_value(tree: Node, imaginary: bool) -> None:
    Expression(tree).require_defined_constants(imaginary)
    if any(type(node) is Quotient and node.denominator == ZERO for node in walk(tree)):
        raise NotationError("undefined")


def _with_declared_d(tokens: list[Token], vocabulary: Vocabulary) -> list[Token]:
    """Where d is a symbol, it is still a differential if it touches a variable or a function."""
    varying = {*vocabulary.variables, *vocabulary.functions_of}
    return [
        Token("d", "d", token.at, token.spaced)
        if token.value == "d" and after.value in varying and not after.spaced
        else token
        for token, after in zip(tokens, [*tokens[1:], tokens[-1]], strict=True)
    ]


class _Parser(Parser):
    def __init__(
        self, tokens: list[Token], vocabulary: Vocabulary, lang: Lang, analysis: Analysis
    ) -> None:
        super().__init__(tokens, vocabulary, lang)
        self.analysis = analysis
        self.functions_of: Mapping[str, Sequence[str]] = vocabulary.functions_of
        self.factors: set[int] = set()  # where a bracket turned out to be no point

    def primary(self, link: str) -> Factor:
        token = self.token
        if token.kind == "function" and token.value == INTEGRAL:
            return Factor(link, "function", self.integral())
        if token.kind == "d" and token.value == "d" and self.vocabulary.variables:
            return Factor(link, "plain", self.differential())
        if token.kind == "name" and token.value in self.functions_of:
            node = self.at_point(self.function())
            return Factor(link, "plain" if type(node) is Symbol else "function", node)
        if token.kind == "name" and (constant := self.constant_at_point()):
            return Factor(link, "function", constant)
        factor = super().primary(link)
        if factor.shape == "derivative":
            return Factor(link, factor.shape, self.at_point(factor.node))
        return factor

    def group(self) -> Node:
        """The bracket of `(dT/dx)(0)` is followed by a point."""
        return self.at_point(node) if type(node := super().group()) is Derivative else node

    def constant_at_point(self) -> Node | None:
        """Read `Φ(0)` or `Φ(x + dx)`, where Φ is not declared as a function."""
        start, name, opener = self.index, self.token.value, self.peek(1)
        is_zero = self.peek(2).value == ZERO and self.peek(3).kind == ")"
        is_shifted = self.peek(2).value in self.vocabulary.variables and self.peek(4).kind == "d"
        if opener.value != "(" or opener.spaced or not (is_zero or is_shifted):
            return None
        if name in self.vocabulary.variables or start in self.factors:
            return None
        head = Symbol(self.take().value)
        point = self.arguments()
        if is_zero or len(point) > 1:
            return Call(AT, (head, *point))
        if self.token.kind not in POSTFIX:
            return self.terms.fork(USUAL, [Call(AT, (head, *point)), Product((head, *point))])
        self.factors.add(start)
        self.index, self.token = start, self.tokens[start]
        return None

    def differential(self) -> Node:
        at = self.take().at
        name = self.token.value if self.token.kind == "name" else ""
        if name in self.vocabulary.variables:
            return Call(DIFFERENTIAL, (Symbol(self.take().value),))
        if self.token.kind not in ("(", "function") and name not in self.functions_of:
            raise NotationError("derivative", at)
        self.descend()
        operand = self.complete(self.factor("") if name else self.primary("")).node
        self.depth -= 1
        if not symbols_of(first_reading(operand)):
            raise NotationError("derivative", at)
        return Call(DIFFERENTIAL, (operand,))

    def integral(self) -> Node:
        """Read `integral(f dx; a; b)`, whose bounds must be values of x."""
        at = self.take().at
        body, *bounds = self.arguments()
        steps = {node for node in walk(first_reading(body)) if is_differential(node)}
        variable = children(steps.pop())[0] if len(steps) == 1 else None
        if type(variable) is not Symbol or len(bounds) != 2:
            raise NotationError("derivative", at)
        try:
            self.analysis.of(Sum((variable, *map(first_reading, bounds))))
        except NotHomogeneous:
            raise NotationError("derivative", at) from None
        return Call(INTEGRAL, (without_differentials(body), variable, *bounds))

    def function(self) -> Node:
        """Read `T` or `T''`."""
        token, primes = self.take(), 0
        variables = tuple(self.functions_of[token.value])
        while self.token.kind == "'":
            primes += bool(self.take())
        if primes and len(variables) > 1:
            raise NotationError("which_variable", token.at, name=token.value, variable=variables[0])
        if primes > MAX_ORDER:
            raise NotationError("huge_derivative")
        return (
            Derivative(Symbol(token.value), variables * primes) if primes else Symbol(token.value)
        )

    def at_point(self, node: Node) -> Node:
        """Take the bracket after a function, unless its dimension shows it to be a factor."""
        function = node.operand if type(node) is Derivative else node
        start, opener = self.index, self.token
        if opener.value != "(" or start in self.factors or type(function) is not Symbol:
            return node
        if not (variables := self.functions_of.get(function.name)):
            return node
        point = self.arguments()
        if all(type(part) is Symbol and part.name in variables for part in point):
            return node
        if len(point) == len(variables) > 1 or self.is_place(point, variables, opener, start):
            if len(point) < len(variables):
                point = self.completed(point, variables)
            if len(point) != len(variables):
                raise NotationError("whole_point", opener.at, name=function.name)
            return Call(AT, (node, *point))
        self.factors.add(start)
        self.index, self.token = start, opener
        return node

    def completed(self, point: list[Node], variables: Sequence[str]) -> list[Node]:
        """Read `j(x + dx)` as `j(x + dx, t)`, if its dimension tells which variable is given."""
        try:
            found = self.analysis.of(first_reading(point[0]))
        except NotHomogeneous:
            return point
        given = [name for name in variables if self.analysis.dimensions[name] == found]
        if len(point) != 1 or len(given) != 1 or point[0] == ZERO:
            return point
        return [point[0] if name in given else Symbol(name) for name in variables]

    def is_place(
        self, point: list[Node], variables: Sequence[str], opener: Token, start: int
    ) -> bool:
        if len(point) > 1:
            return True
        if opener.spaced and self.index - start > 3:  # `T (0)` is a point, `v (t - t_0)` is not
            return False
        try:
            found = self.analysis.of(first_reading(point[0]))
        except NotHomogeneous:
            return False
        return found is None or any(found == self.analysis.dimensions[v] for v in variables)


class _VectorParser(_Parser, VectorParser):
    """The same notation, in a question that has a basis."""
