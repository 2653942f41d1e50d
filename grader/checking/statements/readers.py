"""What the choice of a statement may ask of a question: nothing that hangs on its reference."""

from collections.abc import Callable, Iterable, Sequence
from typing import ClassVar, Protocol

from grader.checking.analysis.expression import Expression
from grader.checking.analysis.homogeneity import Found
from grader.checking.analysis.readings import Reading
from grader.checking.analysis.symbols import Symbols
from grader.checking.statements.candidates import Asked
from grader.checking.statements.claims import Bound
from grader.checking.statements.definitions import Scope
from grader.language import Lang
from grader.notation.cleaning import Source
from grader.notation.reader import Forest
from grader.notation.tree import Node
from grader.notation.vocabulary import Vocabulary


class SymbolicReader(Protocol):
    """The `reader` of a `SymbolicQuestion`, where these methods are described."""

    kind: ClassVar[str]
    symbols: Symbols
    vocabulary: Vocabulary

    def agree(self, one: Node, other: Node) -> bool | None: ...

    def require_within(self, tree: Node, bounds: Sequence[Bound]) -> None: ...

    def choose_reading(
        self, parses: Callable[[], Iterable[Forest]], wanted: Found, lang: Lang
    ) -> tuple[Reading, bool]: ...


class FormulaReader(SymbolicReader, Protocol):
    """The `reader` of a `FormulaQuestion`."""

    name: str
    asked: Asked
    wanted: Found
    up_to: str

    def parsed(self, source: Source, scope: Scope) -> tuple[Reading, bool, Expression]: ...
