"""A precedence parser from tokens to the tree."""

from fractions import Fraction
from functools import lru_cache

from grader.language import Lang
from grader.notation.applied import read_conjugate, read_function, read_root
from grader.notation.errors import NotationError
from grader.notation.leibniz import require_held
from grader.notation.limits import MAX_DEPTH
from grader.notation.named import (
    dependent,
    lists_dependencies,
    lists_variables,
    read_derivative,
    read_name,
)
from grader.notation.products import FIRST, POINT, RAISED_DOT, Factor, Terms, first_reading
from grader.notation.reaches import exponent_reach, negated
from grader.notation.tokens import ENCLOSING, POSTFIX, Token
from grader.notation.tree import (
    ONE,
    Call,
    Constant,
    Derivative,
    Negation,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    symbols_of,
)
from grader.notation.vocabulary import Vocabulary

_STARTS_FACTOR = frozenset(
    ("name number constant ( function root fraction derivative operator dot bar d").split()
)
_BINDS_TO_NAME = POSTFIX | {"("}
_SIGNS = frozenset("+-")
_EULER, _DECLARED_E = Constant("e"), Symbol("e")
_J = Constant("i", as_j=True)
_PADDING = [Token("end", "", 0)]
_TEN = Number(Fraction(10))


@lru_cache(maxsize=2048)
def _named(link: str, name: str) -> Factor:
    return Factor(link, "plain", Symbol(name))


def _may_be_an_impedance(factor: Factor) -> bool:
    """Between other names, `//` is more likely a slash typed twice."""
    names = () if factor.apply else symbols_of(first_reading(factor.node))
    return any(name[0] in "RrZ" and name != "rho" for name in names)


class Parser:
    def __init__(self, tokens: list[Token], vocabulary: Vocabulary, lang: Lang) -> None:
        self.tokens = tokens
        self.index = 0
        self.token = tokens[0]
        self.vocabulary = vocabulary
        self.lang = lang
        self.terms = Terms()
        self.depth = 0
        self.inside_bars = False

    def parse(self) -> Node:
        node = self.sum()
        if self.token.kind != "end":
            raise self.unexpected()
        return node

    def take(self) -> Token:
        token = self.token
        self.index += 1
        self.token = self.tokens[self.index]
        return token

    def peek(self, ahead: int) -> Token:
        return self.tokens[min(self.index + ahead, len(self.tokens) - 1)]

    def unexpected(self) -> NotationError:
        kind, value, at = self.token.kind, self.token.value, self.token.at
        if kind in ("end", ")", "+", "-", "*", "/", "^"):
            return NotationError("unfinished", at)
        if kind == "d" and value == "d" and not self.vocabulary.variables:
            return NotationError("unknown_symbol", at, **self.vocabulary.complaint("d"))
        if kind in ("d", "order", "dot"):
            return NotationError("derivative", at)
        return NotationError("character", at, text=value if isinstance(value, str) else kind)

    def descend(self) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise NotationError("too_deep")

    def sign(self) -> bool:
        """Take any signs, and return whether they negate."""
        negative = False
        while self.token.kind in _SIGNS:
            negative ^= self.take().kind == "-"
        return negative

    def sum(self) -> Node:
        first = Negation(self.term()) if self.token.kind in _SIGNS and self.sign() else self.term()
        if self.token.kind not in _SIGNS:
            return first
        terms = [first]
        while self.token.kind in _SIGNS:
            terms.append(Negation(self.term()) if self.sign() else self.term())
        return Sum(tuple(terms))

    def term(self, explicit: bool = True) -> Node:
        factors: list[Factor] = []
        tokens, link = self.tokens, ""
        while True:
            # Names, numbers and round brackets are nearly all factors: spare them the descent.
            kind, value = self.token.kind, self.token.value
            if kind == "name" and tokens[self.index + 1].kind not in _BINDS_TO_NAME:
                factors.append(_named(link, value))
                self.index += 1
            elif kind == "number" and tokens[self.index + 1].kind not in POSTFIX:
                factors.append(Factor(link, kind, value))
                self.index += 1
            elif kind == "name" and value != "e" and (power := self.whole_power(link)):
                factors.append(power)
            elif kind == "(" == value:
                start = self.index
                factor = Factor(link, "bracket", self.group())
                if type(factor.node) is Derivative and lists_variables(self):
                    factors += dependent(self, link, factor.node)  # (∂T/∂x)(x, t)
                else:
                    has_postfix = self.token.kind in POSTFIX
                    factors.append(self.with_postfix(factor, start) if has_postfix else factor)
            else:
                self.add_factor(factors, link)
            self.token = tokens[self.index]
            kind = self.token.kind
            if explicit and (kind == "*" or kind == "/"):
                if kind == "/" == tokens[self.index + 1].kind:
                    return self.in_parallel(factors)
                link = self.token.value
                self.index += 1
                self.token = tokens[self.index]
                if link != kind:
                    link = self.dot_link(link)
            elif kind in _STARTS_FACTOR or (kind == "|" and not self.inside_bars):
                if kind == "number":
                    self.check_juxtaposed_number()
                link = " " if self.token.spaced else ""
            else:
                return factors[0].node if len(factors) == 1 else self.terms.build(factors)

    def in_parallel(self, factors: list[Factor]) -> Node:
        """Read `R1 // R2`, as a whole term: in `E R1 // R2` nothing says where it starts."""
        refusal = NotationError("parallel", self.token.at)
        if len(factors) > 1 or not self.vocabulary.handwritten:
            raise refusal
        while self.token.kind == "/" == self.peek(1).kind:
            self.take()
            self.take()
            factors.append(self.factor(""))
        goes_on = self.token.kind in _STARTS_FACTOR or self.token.kind in ("*", "/")
        if goes_on or not all(map(_may_be_an_impedance, factors)):
            raise refusal
        return Quotient(ONE, Sum(tuple(Quotient(ONE, factor.node) for factor in factors)))

    def whole_power(self, link: str) -> Factor | None:
        """Take `r^2`, the commonest factor after a name, if that is all that stands here."""
        name, sign, exponent, *after = self.tokens[self.index : self.index + 4] + _PADDING
        if sign.kind != "^" or exponent.kind != "number" or after[0].kind in POSTFIX:
            return None
        if exponent.value.value == 1:  # x^1/2 may be a root
            return None
        self.index += 3
        return Factor(link, "plain", Power(Symbol(name.value), exponent.value))

    def dot_link(self, dot: str) -> str:
        """Return the link of the dot just taken. In `a. - b` it is no times sign."""
        if dot == POINT and self.token.kind in _SIGNS:
            raise NotationError("character", self.peek(-1).at, text=dot)
        if not self.vocabulary.handwritten:
            return "*"
        return RAISED_DOT if self.token.spaced else dot

    def check_juxtaposed_number(self) -> None:
        """`3,3 10^-4` and `h 2πr` are products; `2 3` is not, nor `T 1` where T_1 exists."""
        before, token = self.peek(-1), self.token
        power_of_ten = token.value == _TEN and self.peek(1).kind == "^"
        after_number = before.kind == "number" and self.peek(-2).kind != "^"
        subscript = before.kind == "name" and self.vocabulary.name_spelled(
            f"{before.value}{token.value.value}"
        )
        if (after_number and not power_of_ten) or subscript:
            raise NotationError("operator", token.at)

    def add_factor(self, factors: list[Factor], link: str) -> None:
        """Append a factor, or a bare function and the first factor of its argument."""
        if self.token.kind == "+":
            raise self.unexpected()  # in `a * + b` and `sin + x`, the plus would be lost
        negative = self.sign()
        if self.token.kind == "name" and lists_dependencies(self):
            factors += dependent(self, link, Symbol(self.take().value), negative)
            return
        factor = self.factor(link)
        if factor.apply is None:
            factors.append(negated(factor) if negative else factor)
            return
        after_power = self.peek(-1).kind in ("number", ")")
        if self.token.kind == "-" and (after_power or self.peek(1).spaced):
            raise self.unexpected()  # `sin² - θ` is not the sine of −θ
        self.descend()
        argument: list[Factor] = []
        self.add_factor(argument, "")
        self.depth -= 1
        outer, inner = factor.apply, argument[0].apply

        def apply(node: Node) -> Node:
            applied = outer(inner(node) if inner else node)
            return Negation(applied) if negative else applied

        factors += [Factor(link, factor.shape, factor.node, apply), *argument[bool(inner) :]]

    def factor(self, link: str) -> Factor:
        start = self.index
        factor = self.primary(link)
        if factor.apply or self.token.kind not in POSTFIX:
            return factor
        return self.with_postfix(factor, start)

    def with_postfix(self, factor: Factor, start: int) -> Factor:
        """Apply the powers and marks that follow a factor, which began at `start`."""
        node, depth = factor.node, self.depth
        typed_e = self.tokens[start].kind in ("name", "constant") and self.index == start + 1
        shape, reach = "plain" if factor.shape == "number" else factor.shape, None
        while self.token.kind in POSTFIX:
            self.descend()
            reach = None
            if self.token.kind == "held":
                require_held(node, self.take(), self.vocabulary)
                continue
            if self.token.kind in ("'", "order") and not self.is_prime_of(factor):
                raise self.unexpected()
            kind = self.take().kind
            if kind == "'":
                node = Derivative(node, tuple(self.vocabulary.variables))
            elif kind == "^":
                base, first = node, self.index
                exponent = self.exponent()
                node = self.raised(base, exponent, typed_e, first)
                if type(node) is Call and node.name == "exp":
                    shape = "exponential"
                if self.vocabulary.handwritten:
                    is_e = typed_e and base == _DECLARED_E and not self.vocabulary.e_is_a_number
                    reach = exponent_reach(node, exponent, is_e, self.tokens, first, self.index)
            elif kind == "!":
                if self.token.kind == "!":
                    raise self.unexpected()  # a double factorial is another function
                node = Call("factorial", (node,))
            elif kind == "°":
                node = Product((node, Constant("degree")))
            else:
                node = Quotient(node, Number(Fraction(100)))
        self.depth = depth
        return Factor(factor.link, shape, node, reach=reach)

    def is_prime_of(self, factor: Factor) -> bool:
        """`(rT)'` is a derivative where there is only one variable."""
        one_variable = len(self.vocabulary.variables) == 1
        return self.token.kind == "'" and factor.shape == "bracket" and one_variable

    def exponent(self) -> Node:
        negative = self.sign()
        node = self.complete(self.primary("")).node
        if self.token.kind == "^":
            self.take()
            self.descend()
            first = self.index
            node = self.raised(node, self.exponent(), type(node) in (Symbol, Constant), first)
            self.depth -= 1
        return Negation(node) if negative else node

    def complete(self, factor: Factor) -> Factor:
        """Give a bare function the single factor that follows it."""
        if factor.apply is None:
            return factor
        self.descend()
        argument = self.complete(self.factor("")).node
        self.depth -= 1
        return Factor(factor.link, "function", factor.apply(argument))

    def raised(self, base: Node, exponent: Node, unbracketed: bool, start: int) -> Node:
        """Return a power, or an exponential. Its exponent was just read, from `start` on."""
        if type(base) is Constant and base == _EULER:
            return Call("exp", (exponent,))
        declared_e = unbracketed and type(base) is Symbol and base.name == "e"
        if declared_e and not self.vocabulary.e_is_a_number:
            kinds = {token.kind for token in self.tokens[start : self.index]}
            if kinds & {"name", "constant"}:
                return Call("exp", (exponent,))
            if type(exponent) is Negation:
                return self.terms.fork(FIRST, [Power(base, exponent), Call("exp", (exponent,))])
        return Power(base, exponent)

    def primary(self, link: str) -> Factor:
        match self.token.kind:
            case "name":
                return read_name(self, link)
            case "number":
                return Factor(link, "number", self.take().value)
            case "(":
                enclosing = self.token.value in ENCLOSING
                return Factor(link, "function" if enclosing else "bracket", self.group())
            case "constant":
                name = self.take().value
                return Factor(link, "plain", _J if name == "j" else Constant(name))
            case "bar":
                return Factor(link, "function", read_conjugate(self))
            case "function":
                return read_function(self, link)
            case "fraction":
                self.take()
                return Factor(link, "bracket", Quotient(self.argument(), self.argument()))
            case "root":
                return read_root(self, link)
            case "|":
                return Factor(link, "function", self.bars())
            case "derivative" | "operator" | "dot":
                return Factor(link, "derivative", read_derivative(self))
            case _:
                raise self.unexpected()

    def argument(self) -> Node:
        """Read the argument of a LaTeX command: a group, or one token."""
        if self.token.kind not in ("(", "name", "number", "constant"):
            raise self.unexpected()
        return self.primary("").node

    def arguments(self) -> list[Node]:
        self.take()
        self.descend()
        inside_bars, self.inside_bars = self.inside_bars, False
        nodes = [self.sum()]
        while self.token.kind == ",":
            self.take()
            nodes.append(self.sum())
        if self.token.kind != ")":
            raise self.unexpected()
        self.take()
        self.depth -= 1
        self.inside_bars = inside_bars
        return nodes

    def group(self) -> Node:
        opener, start = self.token.value, self.index
        nodes = self.arguments()
        if len(nodes) > 1:
            comma = next(token for token in self.tokens[start:] if token.kind == ",")
            raise NotationError("character", comma.at, text=comma.value)
        return Call(ENCLOSING[opener], (nodes[0],)) if opener in ENCLOSING else nodes[0]

    def bars(self) -> Node:
        opener = self.take()
        self.descend()
        inside_bars, self.inside_bars = self.inside_bars, True
        node = self.sum()
        if self.token.kind != "|":
            raise NotationError("unclosed", opener.at, text="|")
        self.take()
        self.depth -= 1
        self.inside_bars = inside_bars
        return Call("abs", (node,))
