"""Prints a tree as LaTeX that reads back the same."""

import itertools

from grader.language import Lang
from grader.notation.names import name_to_latex
from grader.notation.numerals import numeral_latex, numeral_of
from grader.notation.tree import (
    AT,
    DIFFERENTIAL,
    INTEGRAL,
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
    Relation,
    Sum,
    Symbol,
)

_RELATIONS = {"<=": r"\le", ">=": r"\ge", "<<": r"\ll", ">>": r"\gg"}
_CONSTANTS = {"pi": r"\pi", "e": r"\mathrm{e}", "i": r"\mathrm{i}", "degree": r"1^{\circ}"}
_AROUND = {
    "sqrt": (r"\sqrt{", "}"),
    "abs": (r"\left|", r"\right|"),
    "floor": (r"\left\lfloor ", r"\right\rfloor "),
    "ceiling": (r"\left\lceil ", r"\right\rceil "),
    "conjugate": (r"\overline{", "}"),
}
_FUNCTIONS = {
    **{
        n: f"\\{n}"
        for n in ("exp ln sin cos tan cot sec csc sinh cosh tanh coth min max arg").split()
    },
    **{f"a{name}": rf"\arc{name}" for name in ("sin", "cos", "tan")},
    **{"log10": r"\log_{10}", "re": r"\operatorname{Re}", "im": r"\operatorname{Im}"},
}
_DEGREE = Constant("degree")


def to_latex(node: Node | Relation, lang: Lang = "en", *, partial: bool = False) -> str:
    """`lang` sets the decimal sign. `partial` writes derivatives with ∂."""
    return Printer(lang, partial).statement(node)


def number_latex(node: Number, lang: Lang) -> str:
    if not node.figures and node.value.denominator == 1:
        return str(node.value.numerator)
    above, _, below = numeral_of(node).partition("/")
    return rf"\frac{{{above}}}{{{below}}}" if below else numeral_latex(above, lang)


def _bracketed(text: str) -> str:
    return rf"\left({text}\right)"


class Printer:
    def __init__(self, lang: Lang, partial: bool) -> None:
        self.lang = lang
        self.d = r"\partial " if partial else r"\mathrm{d}"

    def statement(self, node: Node | Relation) -> str:
        if isinstance(node, Relation):
            sign = _RELATIONS.get(node.operator, node.operator)
            return f"{self.show(node.left)} {sign} {self.show(node.right)}"
        return self.show(node)

    def show(self, node: Node) -> str:
        if type(node) is Symbol:
            return name_to_latex(node.name)
        if type(node) is Product:
            return self.product(node.factors)
        if type(node) is Quotient:
            return rf"\frac{{{self.show(node.numerator)}}}{{{self.show(node.denominator)}}}"
        if type(node) is Number:
            return number_latex(node, self.lang)
        match node:
            case Sum():
                rest = [
                    " - " + self.operand(term.operand)
                    if type(term) is Negation
                    else " + " + self.operand(term)
                    for term in node.terms[1:]
                ]
                return self.show(node.terms[0]) + "".join(rest)
            case Negation():
                return "-" + self.operand(node.operand)
            case Power():
                base = self.base(node.base)
                if base == "e" and type(node.exponent) is not Number:
                    base = _bracketed(base)  # a declared e, not the exponential
                return f"{base}^{{{self.show(node.exponent)}}}"
            case Call():
                return self.call(node)
            case Constant():
                return r"\mathrm{j}" if node.as_j else _CONSTANTS[node.name]
            case _:
                assert isinstance(node, Derivative)
                return self.derivative(node)

    def operand(self, node: Node) -> str:
        if type(node) is Symbol:
            return name_to_latex(node.name)
        text = self.show(node)
        return _bracketed(text) if type(node) is Sum or type(node) is Negation else text

    def base(self, node: Node) -> str:
        text = self.show(node)
        if type(node) is Symbol:
            return _bracketed(text) if text.endswith(("'", r"\circ}")) else text
        simple = type(node) is Constant or (type(node) is Number and "\\" not in text)
        return text if simple and node != _DEGREE else _bracketed(text)

    def product(self, factors: tuple[Node, ...]) -> str:
        if len(factors) == 2 and type(factors[1]) is Constant and factors[1] == _DEGREE:
            return self.base(factors[0]) + r"^{\circ}"
        text = self.operand(factors[0])
        for before, factor in itertools.pairwise(factors):
            following = (
                name_to_latex(factor.name) if type(factor) is Symbol else self.operand(factor)
            )
            if following[0].isdigit() or (text[-1].isdigit() and following.startswith(r"\frac")):
                text += r" \times "
            elif text[-1] == "a" and text.endswith(("delta", "Delta")):
                text += r"\,"
            elif (text[-1] == "'" or type(before) is Derivative) and following.startswith(
                r"\left("
            ):
                text += r" \cdot "
            else:
                text += " "
            text += following
        return text

    def call(self, node: Call) -> str:
        if node.name == "factorial":
            return self.base(node.arguments[0]) + "!"
        if node.name == DIFFERENTIAL:
            return r"\mathrm{d}" + self.base(node.arguments[0])
        if node.name == INTEGRAL and len(node.arguments) == 4:
            body, variable, start, end = node.arguments
            inside = "" if body == ONE else self.operand(body) + r"\,"
            bounds = f"_{{{self.show(start)}}}^{{{self.show(end)}}}"
            return rf"\int{bounds} {inside}\mathrm{{d}}{self.show(variable)}"
        comma = "; " if self.lang == "fr" else ", "
        if node.name == AT:
            derivative, *point = map(self.show, node.arguments)
            return derivative + _bracketed(comma.join(point))
        inside = comma.join([self.show(a) for a in node.arguments])
        if node.name in _AROUND:
            return inside.join(_AROUND[node.name])
        name = node.name.replace("_", r"\_")
        return _FUNCTIONS.get(node.name, rf"\operatorname{{{name}}}") + _bracketed(inside)

    def derivative(self, node: Derivative) -> str:
        def raised(count: int) -> str:
            return f"^{{{count}}}" if count > 1 else ""

        below = " ".join(
            self.d + name_to_latex(name) + raised(len(list(run)))
            for name, run in itertools.groupby(node.variables)
        )
        above = self.d.rstrip() + raised(len(node.variables))
        if type(node.operand) is Symbol:
            return rf"\frac{{{above} {self.show(node.operand)}}}{{{below}}}"
        return rf"\frac{{{above}}}{{{below}}}" + _bracketed(self.show(node.operand))
