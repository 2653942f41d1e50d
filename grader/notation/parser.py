"""A precedence parser from tokens to the tree."""

from fractions import Fraction
from functools import lru_cache

from grader.language import Lang
from grader.notation import cleaning
from grader.notation.calls import call
from grader.notation.errors import MAX_DEPTH, MAX_ORDER, NotationError
from grader.notation.functions import INVERSE
from grader.notation.leibniz import require_held
from grader.notation.lookahead import (
    holds_only,
    holds_sum,
    is_power_of_call,
    listed_names,
    starts_symbols,
)
from grader.notation.plain import to_text
from grader.notation.products import FIRST, POINT, RAISED_DOT, Factor, Reach, Terms, first_reading
from grader.notation.reaches import exponent_reach, negated, square_root
from grader.notation.tokens import Token
from grader.notation.tree import (
    AT,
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
    children,
    map_children,
    walk,
)
from grader.notation.vocabulary import Vocabulary

_STARTS_FACTOR = frozenset(
    ("name number constant ( function root fraction derivative operator dot bar d").split()
)
_POSTFIX = frozenset({"^", "!", "°", "%", "'", "order", "held"})
_BINDS_TO_NAME = _POSTFIX | {"("}
_SIGNS = frozenset("+-")
_ENCLOSING = {cleaning.OPEN_BAR: "abs", "⌊": "floor", "⌈": "ceiling"}
_EULER, _DECLARED_E = Constant("e"), Symbol("e")
_I, _J = Constant("i"), Constant("i", as_j=True)
_TEN = Number(Fraction(10))


@lru_cache(maxsize=2048)
def _named(link: str, name: str) -> Factor:
    return Factor(link, "plain", Symbol(name))


def _rebased(node: Node, old: Node, new: Node) -> Node:
    """Return what some powers and marks made of `old`, made of `new` instead."""
    if node is old:
        return new
    first = children(node)[0]
    return map_children(node, lambda part: _rebased(part, old, new) if part is first else part)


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
        terms: list[Node] = []
        signed = self.token.kind in _SIGNS
        while signed or not terms:
            terms.append(Negation(self.term()) if signed and self.sign() else self.term())
            signed = self.token.kind in _SIGNS
        return terms[0] if len(terms) == 1 else Sum(tuple(terms))

    def term(self, explicit: bool = True) -> Node:
        factors: list[Factor] = []
        tokens, link = self.tokens, ""
        while True:
            # Names, numbers and round brackets are nearly all factors: spare them the descent.
            kind, value = self.token.kind, self.token.value
            if kind == "name" and tokens[self.index + 1].kind not in _BINDS_TO_NAME:
                factors.append(_named(link, value))
                self.index += 1
            elif kind == "number" and tokens[self.index + 1].kind not in _POSTFIX:
                factors.append(Factor(link, kind, value))
                self.index += 1
            elif kind == "(" == value:
                start = self.index
                factor = Factor(link, "bracket", self.group())
                factors.append(
                    self.with_postfix(factor, start) if self.token.kind in _POSTFIX else factor
                )
            elif kind == "name" and (listed := self.dependencies()):
                self.add_dependent(factors, link, listed)
            else:
                self.add_factor(factors, link)
            self.token = tokens[self.index]
            kind = self.token.kind
            if explicit and (kind == "*" or kind == "/"):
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

    def dot_link(self, dot: str) -> str:
        """Return the link of the dot just taken. In `a. - b` it is no times sign."""
        if dot == POINT and self.token.kind in _SIGNS:
            raise NotationError("character", self.peek(-1).at, text=dot)
        if not self.vocabulary.handwritten:
            return "*"
        return RAISED_DOT if self.token.spaced else dot

    def dependencies(self) -> int:
        """Count the symbols in the bracket of `Q(t)` or `E(x,t)`, if that is what stands here."""
        name, opener, vocabulary = self.token.value, self.peek(1), self.vocabulary
        if opener.value != "(" or not vocabulary.handwritten or name in vocabulary.functions_of:
            return 0
        listed = [token.value for token in listed_names(self.tokens, self.index + 1)]
        if name in listed or (
            len(listed) == 1 and listed[0] in vocabulary.shorthands.get(name, ())
        ):
            return 0
        return len(listed)

    def add_dependent(self, factors: list[Factor], link: str, listed: int) -> None:
        """Append `E(x,t)`, which is E, or `Q(t)`, which is Q or a product."""
        symbol = Symbol(self.take().value)
        start, spaced, variable = self.index, self.token.spaced, Symbol(self.peek(1).value)
        for _ in range(2 * listed + 1):
            self.take()
        inner = variable if listed == 1 else symbol
        raised = self.with_postfix(Factor(link, "plain", inner), start).node
        if listed > 1:
            factors.append(Factor(link, "plain", raised))
            return
        with_name = _rebased(raised, variable, symbol)
        bracket = Factor(" " if spaced else "", "bracket", raised, with_name=with_name)
        factors += [Factor(link, "plain", symbol), bracket]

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
        factor = self.factor(link)
        if factor.apply is None:
            factors.append(negated(factor) if negative else factor)
            return
        if self.token.kind == "-" and (
            self.peek(1).spaced or self.peek(-1).kind in ("number", ")")
        ):
            raise self.unexpected()  # `sin² - θ` is not the sine of −θ
        self.descend()
        argument: list[Factor] = []
        self.add_factor(argument, "")
        self.depth -= 1
        outer, inner = factor.apply, argument[0].apply

        def apply(node: Node) -> Node:
            applied = outer(inner(node) if inner else node)
            return Negation(applied) if negative else applied

        factors += [Factor(link, factor.shape, factor.node, apply), argument[-1]]

    def factor(self, link: str) -> Factor:
        start = self.index
        factor = self.primary(link)
        if factor.apply or self.token.kind not in _POSTFIX:
            return factor
        return self.with_postfix(factor, start)

    def with_postfix(self, factor: Factor, start: int) -> Factor:
        """Apply the powers and marks that follow a factor, which began at `start`."""
        node, depth = factor.node, self.depth
        typed_e = self.tokens[start].kind in ("name", "constant") and self.index == start + 1
        shape, reach = "plain" if factor.shape == "number" else factor.shape, None
        while self.token.kind in _POSTFIX:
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
                return self.name(link)
            case "number":
                return Factor(link, "number", self.take().value)
            case "(":
                enclosing = self.token.value in _ENCLOSING
                return Factor(link, "function" if enclosing else "bracket", self.group())
            case "constant":
                name = self.take().value
                return Factor(link, "plain", _J if name == "j" else Constant(name))
            case "bar":
                return Factor(link, "function", self.conjugate())
            case "function":
                return self.function(link)
            case "fraction":
                self.take()
                return Factor(link, "bracket", Quotient(self.argument(), self.argument()))
            case "root":
                return self.root(link)
            case "|":
                return Factor(link, "function", self.bars())
            case "derivative" | "operator" | "dot":
                return Factor(link, "derivative", self.derivative())
            case _:
                raise self.unexpected()

    def argument(self) -> Node:
        """Read the argument of a LaTeX command: a group, or one token."""
        if self.token.kind not in ("(", "name", "number", "constant"):
            raise self.unexpected()
        return self.primary("").node

    def conjugate(self) -> Node:
        """A student's bar over something real is a mean, or a mark that the question lacks."""
        at, vocabulary = self.take().at, self.vocabulary
        operand = self.argument()
        parts = walk(first_reading(operand))
        if vocabulary.handwritten and not any(
            part == _I or (type(part) is Symbol and part.name in vocabulary.complex_names)
            for part in parts
        ):
            raise vocabulary.unknown(to_text(first_reading(operand), self.lang) + "\u0304", at)
        return Call("conjugate", (operand,))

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
        return Call(_ENCLOSING[opener], (nodes[0],)) if opener in _ENCLOSING else nodes[0]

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

    def name(self, link: str) -> Factor:
        at, name = self.token.at, self.take().value
        variables = self.vocabulary.functions_of.get(name)
        if variables is None:
            return Factor(link, "plain", self.shorthand(name))
        primes = 0
        while self.token.kind == "'":
            primes += bool(self.take())
        given = variables
        if not primes or holds_only(self.tokens, self.index, variables):
            given = self.own_variables(name, variables) or variables
        if not primes:
            return Factor(link, "plain", Symbol(name))
        if len(given) > 1:
            raise NotationError("which_variable", at, name=name, variable=given[0])
        if primes > MAX_ORDER:
            raise NotationError("huge_derivative")
        return Factor(link, "function", self.at_point(Derivative(Symbol(name), given * primes)))

    def shorthand(self, name: str) -> Node:
        """Where T stands for a formula in z, `T(z)` is T, or failing that a product."""
        inside = self.peek(1)
        if self.token.value != "(" or inside.kind != "name" or self.peek(2).kind != ")":
            return Symbol(name)
        if inside.value not in self.vocabulary.shorthands.get(name, ()):
            return Symbol(name)
        variable = self.group()
        if self.token.kind in _POSTFIX:
            return Symbol(name)
        return self.terms.fork(FIRST, [Symbol(name), Product((Symbol(name), variable))])

    def own_variables(self, name: str, variables: tuple[str, ...]) -> tuple[str, ...]:
        """Take the `(x,t)` of `T(x,t)`. `T(0)` is refused; `T(1 + a)` is left as a product."""
        if self.token.kind != "(" or self.token.value != "(":
            return ()
        given, ahead = [], 1
        while self.peek(ahead).kind in ("name", "number") and self.peek(ahead + 1).kind in ",)":
            given.append(self.peek(ahead).value)
            ahead += 2
            if self.peek(ahead - 1).kind == ")":
                if not set(given) <= set(variables):
                    raise NotationError("value_at", self.token.at, name=name)
                for _ in range(ahead):
                    self.take()
                return tuple(given)
        return ()

    def derivative(self) -> Node:
        token = self.take()
        kind, value, at = token.kind, token.value, token.at
        if kind == "derivative":
            return self.at_point(Derivative(self.group(), value))
        if kind == "dot":
            if "t" not in self.vocabulary.variables:
                raise NotationError("derivative", at)
            if self.token.kind == "name":
                return self.at_point(Derivative(Symbol(self.take().value), ("t",) * value))
            return self.at_point(Derivative(self.argument(), ("t",) * value))
        if self.token.kind == "*":
            self.take()
        if self.token.kind == "(" and self.peek(1).kind != "end":
            return Derivative(self.factor("").node, value)
        self.descend()
        operand = self.term(explicit=False)
        self.depth -= 1
        return Derivative(operand, value)

    def at_point(self, derivative: Derivative) -> Node:
        """Take the bracket of `du/dt(t)` or `dT/dx(L)`. One that holds a sum is a factor."""
        if self.token.value != "(" or holds_sum(self.tokens, self.index):
            return derivative
        operand, at = derivative.operand, self.token.at
        name = operand.name if type(operand) is Symbol else ""
        own = self.vocabulary.functions_of.get(name)
        if holds_only(
            self.tokens, self.index, own or {*self.vocabulary.variables, *derivative.variables}
        ):
            self.arguments()
            return derivative
        point = self.arguments()
        if own is None or len(point) > len(own):
            shown = to_text(first_reading(derivative), self.lang)[:40]
            raise NotationError("value_at", at, name=shown)
        return Call(AT, (derivative, *point))

    def root(self, link: str) -> Factor:
        sign = self.take()
        if self.token.kind == "(" and self.token.value == "[":
            inside = self.group()
            if self.token.kind == "(" and self.token.value == "{":
                return Factor(link, "function", Power(self.group(), Quotient(ONE, inside)))
            return Factor(link, "function", Call("sqrt", (inside,)))
        if self.token.kind not in ("(", "number"):
            return Factor(link, "function", ONE, square_root)
        # An editor's \sqrt2 has drawn its bar over the 2 alone, while a typed √ has no bar.
        is_typed = self.token.kind == "number" and self.token.at == sign.at + 1
        inner = self.primary("")
        goes_on = (
            is_typed and self.vocabulary.handwritten and starts_symbols(self.tokens, self.index)
        )
        reach = Reach(inner, square_root) if goes_on else None
        return Factor(link, "function", square_root(inner.node), reach=reach)

    def function(self, link: str) -> Factor:
        at, name = self.token.at, self.take().value
        exponent = None
        if (
            self.token.kind == "^"
            and name == "exp"
            and not is_power_of_call(self.tokens, self.index)
        ):
            self.take()  # exp^(-t/τ) is the exponential
        elif self.token.kind == "^":
            self.take()
            self.descend()
            exponent = self.exponent()
            self.depth -= 1
            if name in INVERSE and exponent == Negation(ONE):
                name, exponent = INVERSE[name], None

        def apply(*arguments: Node) -> Node:
            is_model = name in self.vocabulary.models
            node = Call(name, arguments) if is_model else call(name, arguments, at, self.lang)
            return node if exponent is None else Power(node, exponent)

        if self.token.kind == "(" and self.token.value not in _ENCLOSING:
            node = apply(*self.arguments())
            return Factor(
                link, "function", self.at_point(node) if type(node) is Derivative else node
            )
        if self.token.kind in ("(", "|"):
            return Factor(link, "function", apply(self.factor("").node))
        if name == "sqrt" and self.token.kind == "number":
            return Factor(link, "function", apply(self.take().value))
        return Factor(link, "function", ONE, apply)
