"""Finds the models and describes them, so that specs can call them and teachers can list them."""

import importlib
import inspect
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from types import MappingProxyType, ModuleType
from typing import Any, TypeVar

from sympy import Expr, Rational, Rel, S

from grader.errors import GraderError
from grader.notation.functions import SPELLINGS
from grader.physics import laws

Law = TypeVar("Law", bound=Callable[..., Any])

_LARGEST_NUMBER = 10**300
_SHORTEST_NAME = 4


class ModelError(GraderError):
    """A model was called with arguments it cannot take."""


@dataclass(frozen=True)
class Model:
    """A law that a spec may call by name, with positional arguments.

    A symbolic model maps sympy expressions to an expression or a relation, whose dimension follows
    from theirs. A numeric one maps SI floats to an SI float, so it states its units.
    """

    function: Callable[..., Any]
    unit: str | None = None
    parameter_units: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.function.__name__

    @property
    def subject(self) -> str:
        """The module or the package, just under `laws`, that holds it."""
        return self.function.__module__.removeprefix(f"{laws.__name__}.").partition(".")[0]

    @cached_property
    def parameters(self) -> tuple[str, ...]:
        """The parameters' names; one that stands for any number of arguments has a star."""
        return tuple(
            f"*{name}" if parameter.kind is parameter.VAR_POSITIONAL else name
            for name, parameter in inspect.signature(self.function).parameters.items()
        )

    @property
    def signature(self) -> str:
        return f"{self.name}({', '.join(self.parameters)})"

    @property
    def doc(self) -> str:
        return inspect.getdoc(self.function) or ""

    @property
    def summary(self) -> str:
        return self.doc.partition("\n")[0]

    @property
    def numeric(self) -> bool:
        return self.unit is not None

    @property
    def relation(self) -> bool:
        return self.function.__annotations__["return"] is Rel

    def __call__(self, *arguments: Any) -> Any:
        self._check_count(len(arguments))
        try:
            return self._compute(arguments) if self.numeric else self._build(arguments)
        except ModelError as error:
            raise ModelError(f"{self.signature}: {error}") from None

    def _compute(self, arguments: tuple[Any, ...]) -> float:
        try:
            result = float(self.function(*map(float, arguments)))
        except ArithmeticError:
            result = math.nan
        if not math.isfinite(result):
            raise ModelError("it has no finite value for these arguments.")
        return result

    def _build(self, arguments: tuple[Any, ...]) -> Any:
        formulas = [S(given) if isinstance(given, int | float) else given for given in arguments]
        for position, given in enumerate(formulas, 1):
            if not isinstance(given, Expr):
                raise ModelError(f"argument {position} must be a formula.")
            # Nested calls would otherwise square an exact number without end.
            if any(max(abs(n.p), n.q) > _LARGEST_NUMBER for n in given.atoms(Rational)):
                raise ModelError(f"argument {position} holds a number of over 300 digits.")
        result = self.function(*formulas)
        if result.has(S.ComplexInfinity, S.NaN):
            raise ModelError("it is undefined for these arguments. Is one of them zero?")
        return result

    def takes(self, count: int) -> bool:
        """Whether it may be called with that many arguments."""
        wanted = len(self.parameters)
        return count >= wanted if self._variadic else count == wanted

    @property
    def _variadic(self) -> bool:
        return self.parameters[-1].startswith("*")

    def _check_count(self, count: int) -> None:
        if not self.takes(count):
            wanted, variadic = len(self.parameters), self._variadic
            amount = f"{'at least ' * variadic}{wanted} argument{'s' * (wanted > 1)}"
            raise ModelError(f"{self.signature} takes {amount}, not {count}.")


_marked: list[Model] = []


def model(function: Law) -> Law:
    """Mark a function of sympy expressions as a model."""
    _marked.append(Model(function))
    return function


def numeric_model(unit: str, *, takes: tuple[str, ...]) -> Callable[[Law], Law]:
    """Mark a function of floats as a model, with the SI units of its result and arguments."""

    def mark(function: Law) -> Law:
        _marked.append(Model(function, unit, takes))
        return function

    return mark


@cache
def _modules() -> Mapping[str, ModuleType]:
    """Import every file under `laws`, however deep, and return the subjects by name."""
    files = [file.relative_to(root) for root in laws.__path__ for file in Path(root).rglob("*.py")]
    paths = sorted(file.with_suffix("").parts for file in files)
    subjects = {}
    for path in paths:
        parts = path[:-1] if path[-1] == "__init__" else path
        if parts and not any(part.startswith(".") for part in parts):
            importlib.import_module(".".join([laws.__name__, *parts]))
            subjects[parts[0]] = importlib.import_module(f"{laws.__name__}.{parts[0]}")
    return subjects


def subjects() -> Mapping[str, str]:
    """Return each subject's one-line description, by its name."""
    return {name: (module.__doc__ or "").partition("\n")[0] for name, module in _modules().items()}


@cache
def models() -> Mapping[str, Model]:
    """Return every model by name, subject after subject, each in the order of its file."""
    by_name: dict[str, Model] = {}
    ranks = {subject: rank for rank, subject in enumerate(_modules())}
    for found in sorted(_marked, key=lambda found: ranks.get(found.subject, -1)):
        if found.subject not in ranks:
            raise RuntimeError(f"The model {found.name} must be in a file under {laws.__name__}.")
        # A stored spec may hold `abc(x + y)` as a product of its symbols.
        if len(found.name) < _SHORTEST_NAME or found.name in SPELLINGS:
            raise RuntimeError(f"{found.name} could be a product or a function: rename the model.")
        if by_name.setdefault(found.name, found) is not found:
            raise RuntimeError(f"Two models are named {found.name}.")
    return MappingProxyType(by_name)
