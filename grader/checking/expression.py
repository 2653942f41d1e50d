"""A tree made ready to be evaluated, with the facts that the comparers ask about."""

from dataclasses import dataclass, field

from grader.notation.errors import NotationError
from grader.notation.tree import (
    Constant,
    Derivative,
    Node,
    Number,
    Symbol,
    children,
)
from grader.notation.values import exact_value

MIN_FIGURES = 3


@dataclass(slots=True)
class Expression:
    """`decimals` are its numerals that may stand for an exact coefficient."""

    tree: Node
    names: set[str] = field(default_factory=set)
    decimals: list[Number] = field(default_factory=list)
    imaginary: bool = False
    derivatives: bool = False
    size: int = 0
    _constants: list[Node] = field(default_factory=list)

    def __post_init__(self) -> None:
        if self._survey(self.tree) and not isinstance(self.tree, Number | Constant):
            self._constants.append(self.tree)

    def _survey(self, node: Node) -> bool:
        """Note what is under `node`, and return whether it is a real constant."""
        self.size += 1
        if type(node) is Symbol:
            self.names.add(node.name)
            return False
        if type(node) is Number:
            if node.figures >= MIN_FIGURES and node not in self.decimals:
                self.decimals.append(node)
            return True
        if type(node) is Constant:
            self.imaginary |= node.name == "i"
            return node.name != "i"
        constant = [child for child in children(node) if self._survey(child)]
        if type(node) is Derivative:
            self.derivatives = True
            self.names.update(node.variables)
        elif len(constant) == len(children(node)):
            return True
        self._constants += [child for child in constant if not isinstance(child, Number | Constant)]
        return False

    def require_defined_constants(self, imaginary: bool) -> None:
        """Refuse `1/0` and `9^9^9` before anything tries to compute with them."""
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
