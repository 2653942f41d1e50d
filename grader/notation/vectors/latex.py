"""Prints a tree that holds vectors, with their arrows."""

from collections.abc import Mapping

from grader.language import Lang
from grader.notation.latex import Printer
from grader.notation.names import ARROW, name_to_latex, with_arrow
from grader.notation.tree import Call, Node, Relation, Symbol
from grader.notation.vectors.space import CROSS, DOT, Space


def vector_name_latex(name: str) -> str:
    return with_arrow(name_to_latex(name.removeprefix(ARROW)))


def vector_latex(
    node: Node | Relation,
    space: Space,
    lang: Lang,
    partial: bool = False,
    shown: Mapping[str, str] | None = None,
) -> str:
    """`shown` gives the LaTeX of symbols that stand for something else, such as a unit."""
    names = {name: vector_name_latex(name) for name in space.names} | dict(shown or {})
    return _VectorPrinter(lang, partial, space, names).statement(node)


def _is_product(node: Node) -> bool:
    return type(node) is Call and node.name in (DOT, CROSS)


class _VectorPrinter(Printer):
    def __init__(self, lang: Lang, partial: bool, space: Space, names: Mapping[str, str]) -> None:
        super().__init__(lang, partial)
        self.space, self.names = space, names

    def show(self, node: Node) -> str:
        if type(node) is Symbol and node.name in self.names:
            return self.names[node.name]
        return super().show(node)

    def operand(self, node: Node) -> str:
        return self.show(node) if type(node) is Symbol else super().operand(node)

    def factor(self, node: Node) -> str:
        return rf"\left({self.show(node)}\right)" if _is_product(node) else self.operand(node)

    def product(self, factors: tuple[Node, ...]) -> str:
        text = self.factor(factors[0])
        for factor in map(self.factor, factors[1:]):
            is_numeral = factor[0].isdigit() or (text[-1].isdigit() and factor.startswith(r"\frac"))
            text += (r" \times " if is_numeral else r"\,") + factor
        is_angle = len(factors) == 2 and text.endswith(r"1^{\circ}")
        return super().product(factors) if is_angle else text

    def call(self, node: Call) -> str:
        if _is_product(node):
            sign = r"\cdot" if node.name == DOT else r"\wedge" if self.lang == "fr" else r"\times"
            return f" {sign} ".join(map(self.factor, node.arguments))
        if node.name == "abs" and self.space.holds(inside := node.arguments[0]):
            return rf"\left\|{self.show(inside)}\right\|"
        return super().call(node)
