"""A tree made ready to be evaluated, with the facts that the comparers ask about."""

from grader.notation.errors import NotationError
from grader.notation.limits import MAX_SLOW_CALLS
from grader.notation.tree import (
    Call,
    Constant,
    Derivative,
    Negation,
    Node,
    Number,
    Product,
    Symbol,
    children,
)
from grader.notation.values import exact_value

MIN_FIGURES = 3
_SLOW = frozenset({"factorial", "erf", "erfc"})
_SLOW_COST = 100  # in ordinary nodes, with many bits


class Expression:
    """`decimals` are its numerals that may stand for an exact coefficient."""

    __slots__ = (
        "_constants",
        "_slow",
        "decimals",
        "derivatives",
        "imaginary",
        "names",
        "size",
        "tree",
    )

    def __init__(self, tree: Node) -> None:
        self.tree = tree
        self.names: set[str] = set()
        self.decimals: list[Number] = []
        self.imaginary = self.derivatives = False
        self.size = self._slow = 0
        self._constants: list[Node] = []
        self._survey((tree,))

    @property
    def cost(self) -> int:
        return self.size + _SLOW_COST * self._slow

    def _survey(self, nodes: tuple[Node, ...]) -> bool:
        """Note what is in `nodes`, and return whether they are all real constants."""
        self.size += len(nodes)
        constant = True
        for node in nodes:
            if type(node) is Symbol:
                self.names.add(node.name)
                constant = False
            elif type(node) is Number:
                if node.figures >= MIN_FIGURES and node not in self.decimals:
                    self.decimals.append(node)
            elif type(node) is Constant:
                if node.name == "i":
                    self.imaginary, constant = True, False
            elif type(node) is Derivative:
                self._survey((node.operand,))
                self.names.update(node.variables)
                self.derivatives, constant = True, False
            else:
                if type(node) is Call and node.name in _SLOW:
                    self._slow += node.name != "factorial" or type(node.arguments[0]) is not Number
                before = len(self._constants)
                if not self._survey(node.factors if type(node) is Product else children(node)):
                    constant = False
                elif type(node) is not Negation:
                    self._constants[before:] = [node]  # it covers those inside it
        return constant

    def require_defined_constants(self, imaginary: bool) -> None:
        """Refuse `1/0` and `9^9^9` before anything tries to compute with them."""
        if self._slow > MAX_SLOW_CALLS:
            raise NotationError("slow_calls")
        for constant in self._constants:
            try:
                exact_value(constant, {})
            except OverflowError:
                raise NotationError("huge_number") from None
            except ZeroDivisionError:
                raise NotationError("undefined") from None
            except ValueError:
                if not imaginary:
                    raise NotationError("undefined") from None
