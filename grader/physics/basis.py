"""What a model rests on: the laws that a student derives it from, and the quantities they bring in.

Laws are written in the notation of answers, with the model's parameters for names. `RESULT` stands
for what the model gives, and `T(0)` or `T'(0)` for a function or its slope at a point.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.language import Text

RESULT = "Y"
UNITS = {"kelvin": "K", "metre": "m", "second": "s", "joule": "J", "kilogram": "kg"}
"""The names that `Helper.like` may use for a dimension."""


@dataclass(frozen=True, slots=True)
class Helper:
    """A quantity that the laws need, and that is not an argument of the model.

    `names` are its usual ones, the first being that of the laws. `like` is a formula of its
    dimension, which follows the arguments': a wall of area 1 has a flow per unit area.
    """

    names: tuple[str, ...]
    like: str
    meaning: Text
    is_function: bool = False
    is_signed: bool = False

    @property
    def name(self) -> str:
        return self.names[0]

    def sized(self, like: str) -> "Helper":
        """Return it with another dimension."""
        return replace(self, like=like)


@dataclass(frozen=True, slots=True)
class Basis:
    """The `laws` behind a model, each with its name.

    `along` lists the variables of every function. `functions` are the parameters that are unknown
    functions, and `RESULT` if the model is a profile. `solution` gives each helper that the laws
    fix, unless a law does so as it is written. It may also name a quantity that students like to
    use, and that the laws do without.
    """

    laws: Sequence[tuple[Text, str]]
    helpers: Sequence[Helper] = ()
    solution: Sequence[str] = ()
    along: tuple[str, ...] = ()
    functions: tuple[str, ...] = ()
