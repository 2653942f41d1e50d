"""Finds derivatives written with d or ∂ among the tokens, so that the parser sees one token.

`dT/dx`, `\\frac{d^2T}{dx^2}` and `(∂(rT))/(∂r)` become a `derivative` token and a bracket;
`d/dr` and `\\frac{d}{dr}` become an `operator` token, which applies to what follows it.
With one variable t, a lone `dt` is a symbol of its own and a lone `dT` is dT/dt times it.
"""

from grader.notation.errors import NotationError
from grader.notation.limits import MAX_ORDER
from grader.notation.tokens import Token
from grader.notation.tree import Derivative, Node, Symbol
from grader.notation.vocabulary import Vocabulary


def with_derivatives(
    tokens: list[Token], vocabulary: Vocabulary, differentials: bool = True
) -> list[Token]:
    finder = _Finder(tokens, vocabulary)
    index = 0
    while index < len(finder.tokens):
        if finder.is_d(index):
            index = finder.rewrite(index)
        index += 1
    if differentials and len(vocabulary.variables) == 1:
        for index in reversed(range(len(finder.tokens))):
            if finder.kind(index) == "d":
                finder.rewrite_differential(index)
    return finder.tokens


def require_held(node: Node, held: Token, vocabulary: Vocabulary) -> None:
    """Where U depends on T and V, `(∂U/∂T)_V` is its derivative and `(∂U/∂T)_P` is another."""
    if type(node) is not Derivative:
        raise NotationError("character", held.at, text="_")
    name = node.operand.name if type(node.operand) is Symbol else ""
    others = set(vocabulary.functions_of.get(name, ())) - set(node.variables)
    if not others <= set(held.value) or {name, *node.variables} & set(held.value):
        raise NotationError("held", held.at)


class _Finder:
    def __init__(self, tokens: list[Token], vocabulary: Vocabulary) -> None:
        self.tokens = tokens
        self.vocabulary = vocabulary

    def kind(self, index: int) -> str:
        return self.tokens[index].kind if 0 <= index < len(self.tokens) else "end"

    def is_d(self, index: int) -> bool:
        kind = self.kind(index)
        return kind == "d" or (kind == "name" and self.tokens[index].value == "d")

    def partner(self, index: int, step: int) -> int:
        """Return the index of the bracket that matches the one at `index`."""
        depth = 0
        while True:
            depth += {"(": step, ")": -step}.get(self.tokens[index].kind, 0)
            if depth == 0:
                return index
            index += step

    def order(self, index: int) -> tuple[int, int]:
        """Read `^2`, `^{2}` or the 2 of `d2`, if it is there."""
        if self.kind(index) == "order":
            return self.tokens[index].value, index + 1
        braced = self.kind(index + 1) == "(" and self.kind(index + 3) == ")"
        if self.kind(index) == "^" and self.kind(index + 1 + braced) == "number":
            value = self.tokens[index + 1 + braced].value.value
            if value.denominator == 1:
                return int(value), index + 2 + 2 * braced
        return 1, index

    def operand_end(self, index: int) -> int:
        """Return the end of `T`, `T(x,t)`, `l^2`, `ln K` or `(…)`, or `index` if there is none."""
        if self.kind(index) == "function" and self.kind(index + 1) in ("name", "("):
            index += 1
        if self.kind(index) == "name":
            index += 1
        if self.kind(index) == "(":
            index = self.partner(index, 1) + 1
        return self.order(index)[1] if self.kind(index) == "^" else index

    def denominator(self, index: int, order: int) -> tuple[tuple[str, ...], int] | None:
        """Read `dx^2` or `(∂x∂t)`, and return its variables and its end."""
        bracketed = self.kind(index) == "("
        index += bracketed
        variables: list[str] = []
        while len(variables) < order:
            if self.is_d(index) and self.kind(index + 1) == "name":
                name, index = self.tokens[index + 1].value, index + 2
            elif self.kind(index) == "name" and self.is_differential(self.tokens[index].value):
                name, index = self.tokens[index].value[1:], index + 1
            else:
                return None
            times, index = self.order(index)
            if not 0 < times <= order:
                return None
            variables += [name] * times
        if len(variables) != order or (bracketed and self.kind(index) != ")"):
            return None
        return tuple(variables), index + bracketed

    def is_differential(self, name: str) -> bool:
        return name.startswith("d") and name[1:] in self.vocabulary.variables

    def rewrite_differential(self, start: int) -> None:
        """Rewrite the `dP` or the `dz` of `dP = -ρg dz`, if that is what is at `start`."""
        (variable,) = self.vocabulary.variables
        step = f"d{variable}"
        if self.kind(start + 1) != "name" or self.kind(start + 2) in ("^", "order", "'"):
            return
        if step in self.vocabulary.names or self.kind(start - 1) in ("/", "^"):
            return
        d, name = self.tokens[start : start + 2]
        at, spaced = d.at, d.spaced
        if name.value == variable:
            self.tokens[start : start + 2] = [Token("name", step, at, spaced)]
        elif name.value in self.vocabulary.functions_of and self.kind(start + 2) != "(":
            self.tokens[start : start + 2] = [
                Token("derivative", (variable,), at, spaced),
                *(Token("(", "(", at), name, Token(")", ")", at)),
                Token("name", step, at),
            ]

    def rewrite(self, start: int) -> int:
        """Rewrite the derivative whose d is at `start`, if it is one. Return where it now is."""
        tokens = self.tokens
        order, first = self.order(start + 1)
        last = self.operand_end(first)
        if not 0 < order <= MAX_ORDER:
            return start
        opener = self.partner(last, -1) if self.kind(last) == ")" else None
        stacked = opener is not None and self.kind(opener - 1) == "fraction"
        bar = last if opener is None else last + 1
        if not stacked and self.kind(bar) != "/":
            return start
        if opener is not None and any(t.kind in "+-" for t in tokens[opener + 2 : start]):
            return start
        found = self.denominator(bar if stacked else bar + 1, order)
        if found is None:
            return start
        variables, end = found
        if tokens[start].kind == "name" and not self.vocabulary.variables.issuperset(variables):
            return start  # a declared d in an ordinary quotient
        at, spaced = tokens[start].at, tokens[start].spaced
        operand = tokens[first:last]
        if operand:
            new = [Token("derivative", variables, at, spaced), Token("(", "(", at), *operand]
            new.append(Token(")", ")", at))
        else:
            new = [Token("operator", variables, at, spaced)]
        if opener is not None:
            new = tokens[opener + 1 : start] + new
            place = start - 1 - stacked
            tokens[opener - stacked : end] = new
            return place
        if not operand and self.kind(start - 1) == "(" and self.kind(end) == ")":
            start, end = start - 1, end + 1  # (d/dr)
        tokens[start:end] = new
        return start
