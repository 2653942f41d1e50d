"""A derivation as it was read: what it claims, with nothing on whether that is true."""

from collections.abc import Mapping
from dataclasses import field

from grader.checking.analysis.homogeneity import NotHomogeneous
from grader.checking.derivation.settings import Setting
from grader.language import Text
from grader.notation.errors import NotationError
from grader.notation.tree import Node, Sum, Symbol, symbols_of
from grader.records import record

# Some variables, each with the value that it takes. Empty for "wherever".
Place = tuple[tuple[str, Node], ...]
UNREAD = Symbol("")
"""Each side of a claim that could not be read, and is left to the teacher."""


@record
class Claim:
    """One equality, on the typed `line`, which holds at `place`."""

    line: int
    left: Node
    right: Node
    place: Place = ()
    defines: str = ""
    solves: str = ""
    """The function whose homogeneous or particular solution it defines, as `setting` says."""
    constants: tuple[str, ...] = ()
    """The constants of integration that first appear here."""
    fault: NotHomogeneous | None = None
    comparable: bool = True
    """Whether it may be true: `ln P = ln P_0 - z/H` has a fault, and is."""
    rivals: tuple[tuple[Node, Node], ...] = ()
    """Its less usual readings."""
    tentative: bool = False
    implied: bool = False
    """Whether it is the `a = c` of `a = b = c`, which is not shown."""
    setting: Setting = ""
    reuses: str = ""
    """A name that it may give a second meaning to."""
    senses: frozenset[str] = frozenset()
    """Names of the question that it may use in another sense."""
    doubt: Text | None = None
    """Why it cannot be judged at all, if it cannot."""
    written: tuple[Node, Node] | None = None
    """Its sides as they are shown, if they hold vectors. `left` and `right` never do."""
    components: tuple[Node, ...] = ()
    """If it is between vectors, its left side less its right along each axis."""


@record
class Working:
    """`words` and `problems` are by line. `definitions` and `vectors` are the student's own.

    `set_aside` are the problems of the lines that are left to the teacher, and refuse nothing.
    """

    claims: list[Claim] = field(default_factory=list)
    definitions: dict[str, Node] = field(default_factory=dict)
    functions_of: dict[str, tuple[str, ...]] = field(default_factory=dict)
    words: dict[int, list[str]] = field(default_factory=dict)
    problems: dict[int, NotationError] = field(default_factory=dict)
    set_aside: dict[int, NotationError] = field(default_factory=dict)
    idle_constants: list[str] = field(default_factory=list)
    """Constants of integration that stand in definitions only."""
    vectors: set[str] = field(default_factory=set)


def names_behind(claim: Claim, definitions: Mapping[str, Node]) -> set[str]:
    """Return the names of a claim, with those in the definitions that it rests on."""
    found = symbols_of(Sum((claim.left, claim.right)))
    waiting = [*found]
    while waiting:
        if (tree := definitions.get(waiting.pop())) is not None:
            waiting += symbols_of(tree) - found
            found = found | symbols_of(tree)
    return found
