"""The tokenizer and the parser of a question that has a basis."""

import itertools
import re
from dataclasses import replace

from grader.language import Lang
from grader.notation.errors import NotationError
from grader.notation.lookahead import listed_names
from grader.notation.parser import Parser
from grader.notation.products import POINT, RAISED_DOT, Factor, Terms, product
from grader.notation.tokens import ENCLOSING, PAIRS, Token, Tokenizer
from grader.notation.tree import ZERO, Call, Negation, Node, Product, Sum, Symbol
from grader.notation.vectors.space import CROSS, DOT, FUNCTIONS, NORM, TIMES, WEDGE, Space
from grader.notation.vocabulary import Vocabulary

_OPERATIONS = {WEDGE: CROSS, TIMES: CROSS, POINT: DOT, RAISED_DOT: DOT}
_SURELY_A_LIST = re.compile(r"\D,|,\D|,\d+,")
_JOINED = "joined"  # the shape of a product of two vectors


def _space_of(vocabulary: Vocabulary) -> Space:
    assert vocabulary.vectors is not None
    return vocabulary.vectors


class VectorTokenizer(Tokenizer):
    def run(self) -> list[Token]:
        tokens, space = super().run(), _space_of(self.vocabulary)
        has_vector = any(t.kind == "," or (t.kind == "name" and t.value in space) for t in tokens)
        if not has_vector and (doubt := re.search(r"\(\s*-?\d+,\d+\s*\)", self.text)):
            raise self.unclear_list(doubt.start())
        return tokens

    def unclear_list(self, index: int) -> NotationError:
        count = len(_space_of(self.vocabulary).basis)
        return NotationError("components", self.source.origins[index], count=count)

    def bracket(self, index: int, spaced: bool) -> None:
        if self.text[index] in (WEDGE, TIMES):
            self.tokens.append(Token("*", self.text[index], self.source.origins[index], spaced))
        else:
            super().bracket(index, spaced)

    def word(self, index: int, spaced: bool) -> int:
        end = super().word(index, spaced)
        if self.tokens and self.tokens[-1].kind == "*":  # an x, or a word for it
            sign = RAISED_DOT if self.text[index:end] == "cdot" else TIMES
            self.tokens[-1] = replace(self.tokens[-1], value=sign)
        return end

    def decimal_commas(self, index: int) -> bool:
        """The commas of `(0,0,a)` part components, as there are just enough of them."""
        if self.tokens and self.tokens[-1].kind == "function":
            return super().decimal_commas(index)
        depth, own = 0, ""
        for character in self.text[index:]:
            depth += (character in PAIRS) - (character in PAIRS.values())
            if depth == 0:
                break
            own += character if depth == 1 else "x"
        if ";" in own or not _SURELY_A_LIST.search(own):
            return True
        if own.count(",") + 1 == len(_space_of(self.vocabulary).basis):
            return False
        if re.search(r"\d,\d+,\d", own):
            raise self.unclear_list(index)
        return True


class VectorParser(Parser):
    def __init__(self, tokens: list[Token], vocabulary: Vocabulary, lang: Lang) -> None:
        super().__init__(list(tokens), vocabulary, lang)
        self.space = _space_of(vocabulary)
        self.terms = VectorTerms(self.space, vocabulary.handwritten)

    def dot_link(self, dot: str) -> str:
        link = super().dot_link(dot)
        return link if self.vocabulary.handwritten and dot not in (WEDGE, TIMES) else dot

    def add_factor(self, factors: list[Factor], link: str) -> None:
        """`q(a; b)` is q times a vector, and not a function of a and b."""
        if self.token.kind == "name" and self.lists_components():
            factors.append(Factor(link, "plain", Symbol(self.take().value)))
        else:
            super().add_factor(factors, link)

    def lists_components(self) -> bool:
        name = self.token.value
        if name in self.space or name in self.vocabulary.functions_of:
            return False
        count = len(listed_names(self.tokens, self.index + 1))
        has_vector = any(t.kind == "name" and t.value in self.space for t in self.tokens)
        is_whole = count == len(self.space.basis) and not has_vector
        return is_whole or (count > 1 and self.peek(3).value == ";")

    def primary(self, link: str) -> Factor:
        if self.token.kind != "function" or self.token.value not in FUNCTIONS:
            return super().primary(link)
        token = self.take()
        arguments = tuple(self.arguments())
        if len(arguments) != (1 if token.value == NORM else 2):
            raise NotationError("arguments", token.at, name=token.value)
        return Factor(link, "function", Call(token.value.replace(NORM, "abs"), arguments))

    def with_postfix(self, factor: Factor, start: int) -> Factor:
        """After a vector, `^` is a cross product unless a lone number follows."""
        if self.token.kind == "^" and self.space.holds(factor.node) and not self.is_power():
            self.token = self.tokens[self.index] = Token("*", WEDGE, self.token.at, True)
            return factor
        return super().with_postfix(factor, start)

    def is_power(self) -> bool:
        kinds = [self.peek(ahead).kind for ahead in (1, 2, 3)]
        return kinds[0] == "number" or kinds == ["(", "number", ")"]

    def group(self) -> Node:
        opener = self.token
        if opener.value in ENCLOSING:
            return super().group()
        nodes = self.arguments()
        if len(nodes) == 1:
            return nodes[0]
        if len(nodes) != len(self.space.basis):
            raise NotationError("components", opener.at, count=len(self.space.basis))
        pairs = zip(nodes, self.space.basis, strict=True)
        terms = [_along(size, name) for size, name in pairs if size != ZERO]
        if not terms:
            return _along(ZERO, self.space.basis[0])
        return Sum(tuple(terms)) if len(terms) > 1 else terms[0]


def _along(size: Node, name: str) -> Node:
    if type(size) is Negation:
        return Negation(_along(size.operand, name))
    return Product((size, Symbol(name)))


class VectorTerms(Terms):
    """A vector ends any denominator, exponent or bracketless argument that stands before it."""

    def __init__(self, space: Space, handwritten: bool) -> None:
        super().__init__()
        self.space, self.handwritten = space, handwritten

    def build(self, factors: list[Factor]) -> Node:
        for operation in (CROSS, DOT):  # a·b∧c can only be a·(b∧c)
            factors = self.joined(factors, operation)
        if any(factor.link == WEDGE for factor in factors):
            return Call(CROSS, self.halves(factors))  # of a scalar, which the judge will point out
        return self.scaled(factors)

    def halves(self, factors: list[Factor]) -> tuple[Node, Node]:
        cut = next(rank for rank, factor in enumerate(factors) if factor.link == WEDGE)
        if factors[cut - 1].apply:
            raise NotationError("unfinished")
        return self.scaled(factors[:cut]), self.scaled(factors[cut:])

    def joined(self, factors: list[Factor], operation: str) -> list[Factor]:
        """Make one factor of each two vectors that have the sign of `operation` between them."""
        places = [rank for rank, factor in enumerate(factors) if self.space.holds(factor.node)]
        for first, last in itertools.pairwise(places):
            signs = [n for n in range(first + 1, last + 1) if factors[n].link in _OPERATIONS]
            cut = min(signs, key=lambda n: factors[n].link != WEDGE, default=None)
            if cut is None or _OPERATIONS[factors[cut].link] != operation:
                continue
            if operation == CROSS and factors[first].shape == _JOINED:
                raise NotationError("double_cross")
            sides = self.scaled(factors[first:cut]), self.scaled(factors[cut : last + 1])
            whole = Factor(factors[first].link, _JOINED, Call(operation, sides))
            return self.joined([*factors[:first], whole, *factors[last + 1 :]], operation)
        return factors

    def scaled(self, factors: list[Factor]) -> Node:
        """Build a term that holds no sign between two vectors."""
        run: list[Factor] = []
        after_vector = False
        for factor in factors:
            is_vector = factor.shape == _JOINED or self.space.holds(factor.node)
            if after_vector and factor.with_name and not (factor.link or is_vector):
                continue  # the θ of u_r(θ)
            after_vector = is_vector
            if is_vector and factor.link != "/" and not (run and run[-1].apply):
                before = [self.plain(run)] if run else []
                run = [Factor("", "plain", product([*before, factor.node]))]
            else:
                with_name = factor.with_name if run and not is_vector else None
                link = self.scalar_link(factor.link) if run else ""
                run.append(replace(factor, link=link, with_name=with_name))
        return self.plain(run)

    def scalar_link(self, link: str) -> str:
        is_times = link in (WEDGE, TIMES) or (link in _OPERATIONS and not self.handwritten)
        return "*" if is_times else link

    def plain(self, run: list[Factor]) -> Node:
        return super().build(run) if len(run) > 1 else run[0].node
