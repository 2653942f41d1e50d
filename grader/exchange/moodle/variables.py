"""The variables of a question: their values on each row, and what they become in a spec."""

import math
import random
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count, pairwise
from typing import Any

from grader.exchange.drafts import Datum, Draft, numeral, value_mark
from grader.exchange.moodle import arithmetic
from grader.exchange.moodle.arithmetic import ATOM, SUM
from grader.exchange.moodle.expressions import Dialect, Term, parse
from grader.exchange.notes import ExchangeError, loss
from grader.exercise.algebra.formulas import NAME
from grader.exercise.spec.problems import quoted
from grader.notation.functions import SPELLINGS

DRAWN_ROWS = 40
MAX_VARIABLES = 200
MAX_FORMULA = 800
MAX_WORK = 1_000_000

_CONSTANTS = {"%pi": "pi()", "pi": "pi()", "π": "pi()", "%e": "exp(1)", "e": "exp(1)"}
_NO_VALUE = (ArithmeticError, ValueError, TypeError, IndexError)


class NeedsOneVariant(Exception):
    """A text or a formula varies, where a spec can only vary numbers."""


@dataclass(slots=True)
class Variable:
    """It has `values`, one a row, unless it holds free symbols or an `error` stopped it."""

    name: str
    term: Term | None = None
    values: list[Any] = field(default_factory=list)
    error: ExchangeError | None = None
    possible: Sequence[float] = ()
    """All the values it may take, if it is drawn by itself."""
    in_spec: str = ""

    @property
    def varies(self) -> bool:
        return len(set(self.values)) > 1


class Variables:
    """Holds what a question assigns, and adds to its draft the data that get used.

    A term is first bound: each name becomes the rank of its variable, or stays a free symbol.
    """

    def __init__(self, draft: Draft, dialect: Dialect, rows: int = DRAWN_ROWS) -> None:
        self.draft, self.dialect, self.rows = draft, dialect, rows
        self.current: dict[str, int] = {}
        self._all: list[Variable] = []
        self._random = random.Random(0)
        self._work = 0
        self._choices: dict[tuple[Term, tuple[Any, ...]], Sequence[Any]] = {}

    def store(self, name: str, values: list[float]) -> None:
        """Add a variable whose values are known."""
        self._add(Variable(name, None, list(values)))

    def assign(self, name: str, text: str) -> None:
        """Add a variable. If it cannot be computed, that is only raised where it is used."""
        variable = Variable(name)
        try:
            variable = self._variable(name, self.read(text))
        except ExchangeError as error:
            variable.error = error
        self._add(variable)

    def spoil(self, name: str, error: ExchangeError) -> None:
        self._add(Variable(name, error=error))

    def _add(self, variable: Variable) -> Term:
        if len(self._all) == MAX_VARIABLES:
            raise _too_much()
        self.current[variable.name] = len(self._all)
        self._all.append(variable)
        return Term("variable", text=str(len(self._all) - 1))

    def _variable(self, name: str, term: Term) -> Variable:
        if self.symbols(term):
            return Variable(name, term)
        return Variable(name, term, self.values(term), possible=self._possible(term))

    def read(self, text: str, dialect: Dialect | None = None) -> Term:
        return self._bound(parse(text, dialect or self.dialect))

    def _bound(self, term: Term) -> Term:
        if term.head != "name":
            return Term(term.head, tuple(map(self._bound, term.arguments)), term.text)
        if term.text in self.current:
            if error := self._all[self.current[term.text]].error:
                raise error
            return Term("variable", text=str(self.current[term.text]))
        is_constant = term.text in _CONSTANTS and self.dialect == "maxima"
        return parse(_CONSTANTS[term.text], "maxima") if is_constant else term

    def _spend(self, work: int = 1) -> None:
        self._work += work
        if self._work > MAX_WORK:
            raise _too_much()

    def _walk(self, term: Term) -> Iterator[Term]:
        """Yield its parts, and those of the variables in it that hold symbols."""
        self._spend()
        yield term
        for argument in term.arguments:
            yield from self._walk(argument)
        if (inner := self.definition(term)) and not self._all[int(term.text)].values:
            yield from self._walk(inner)

    def definition(self, term: Term) -> Term | None:
        """Return what was assigned to a term that is a variable."""
        return self._all[int(term.text)].term if term.head == "variable" else None

    def symbols(self, term: Term) -> list[str]:
        return list(dict.fromkeys(part.text for part in self._walk(term) if part.head == "name"))

    def values(self, term: Term) -> list[Any]:
        return [self.value(term, row, {}) for row in range(self.rows)]

    def numbers(self, term: Term) -> list[float]:
        values = self.values(term)
        if not all(isinstance(value, float) for value in values):
            raise ExchangeError("The answer is not a number.", "La réponse n’est pas un nombre.")
        return values

    def value(self, term: Term, row: int, given: Mapping[Any, Any]) -> Any:
        """Compute a term on a row. `given` fixes free symbols by name, and draws by their term."""
        self._spend()
        head = term.head
        if head in ("number", "string"):
            return float(term.text) if head == "number" else term.text
        if head == "variable":
            variable = self._all[int(term.text)]
            if variable.values or variable.term is None:
                return variable.values[row]
            return self.value(variable.term, row, given)
        if head == "name" and term.text in given:
            return given[term.text]
        try:
            if _is_drawn(term):
                return given[term] if term in given else self._random.choice(self._among(term, row))
            if head not in arithmetic.COMPUTED and head not in arithmetic.ON_LISTS:
                name = quoted(term.text or head)
                raise ExchangeError(f"{name} is not known here.", f"{name} n’est pas connu ici.")
            arguments = [self.value(argument, row, given) for argument in term.arguments]
            if head in arithmetic.ON_LISTS:
                value = arithmetic.ON_LISTS[head](*arguments)
                self._spend(len(repr(value)))  # A list of lists may double at each line.
                return float(value) if isinstance(value, int) else value
            if not all(isinstance(argument, float) for argument in arguments):
                raise TypeError(head)
            if not math.isfinite(value := float(arithmetic.COMPUTED[head](*arguments))):
                raise OverflowError(head)
        except _NO_VALUE:
            raise ExchangeError(
                f"{quoted(head)} has no value with some of the data.",
                f"{quoted(head)} n’a pas de valeur avec certaines données.",
            ) from None
        return value

    def _among(self, term: Term, row: int) -> Sequence[Any]:
        """Return the values that a draw takes one of."""
        items = [
            tuple(self.value(end, row, {}) for end in item.arguments)
            if item.head == "range"
            else self.value(item, row, {})
            for item in term.arguments
        ]
        key = term, tuple(items)
        if key not in self._choices:
            found = list(arithmetic.DRAWN[term.head](*items)) if term.head != "set" else []
            for item, value in zip(term.arguments, items, strict=True):
                if term.head == "set":
                    found += arithmetic.steps(*value) if item.head == "range" else [value]
                    self._spend(len(found) // 100)
            self._spend(len(found))
            self._choices[key] = found
        return self._choices[key]

    def _possible(self, term: Term) -> Sequence[float]:
        draws = [part for part in self._walk(term) if _is_drawn(part)]
        if len(draws) != 1 or self._uses_varying(term):
            return ()
        with suppress(ExchangeError):
            among = self._among(draws[0], 0)
            values = {self.value(term, 0, {draws[0]: one}) for one in among[:10_000]}
            if len(among) <= 10_000 and all(isinstance(value, float) for value in values):
                return sorted(values)
        return ()

    def _uses_varying(self, term: Term) -> bool:
        used = (self._all[int(part.text)] for part in self._walk(term) if part.head == "variable")
        return any(variable.varies for variable in used)

    def _as_variable(self, term: Term, name: str) -> Variable:
        if term.head != "variable":
            shadowed = dict(self.current)
            term = self._add(self._variable(name, term))
            self.current = shadowed
        return self._all[int(term.text)]

    def shown(self, term: Term, *, to_student: bool = True) -> str:
        """Return what stands for a number or a string in a text."""
        variable = self._as_variable(term, "shown")
        if all(isinstance(value, float) for value in variable.values) and variable.values:
            if not variable.varies and (term.head != "variable" or not to_student):
                return numeral(variable.values[0])
            return value_mark(self._datum(variable, True) if to_student else self._name(variable))
        if variable.varies:
            raise NeedsOneVariant
        if not variable.values or not isinstance(variable.values[0], str):
            raise ExchangeError("A text shows a list.", "Un texte affiche une liste.")
        return variable.values[0]

    def formula(self, term: Term) -> str:
        """Return a number's formula. One that a spec cannot write is tabulated."""
        self.numbers(term)
        written = self._written(term)
        if written and len(written[0]) <= MAX_FORMULA:
            return written[0]
        return self._name(self._as_variable(term, "answer"))

    def symbolic(self, term: Term) -> str:
        """Return a formula of free symbols, with the values of the variables written in."""
        if self._uses_varying(term):
            raise NeedsOneVariant
        written = self._written(term, by_name=False)
        if written is None or len(written[0]) > MAX_FORMULA:
            raise ExchangeError(
                "A formula needs computer algebra.", "Une formule demande du calcul formel."
            )
        return written[0]

    def _written(self, term: Term, *, by_name: bool = True) -> tuple[str, int] | None:
        """Return a term in a spec's notation, and how tightly it binds."""
        self._spend()
        if term.head == "name":
            return term.text, ATOM
        if term.head == "number":
            return _number(float(term.text))
        if term.head == "variable":
            variable = self._all[int(term.text)]
            if not variable.values and variable.term:
                return self._written(variable.term, by_name=by_name)
            if not isinstance(variable.values[0], float):
                return None
            if by_name:
                return self._name(variable), ATOM
            # 1/3 must stay a fraction, or the right formula would be refused.
            exact = variable.term and self._written(variable.term, by_name=False)
            return exact if exact and variable.values[0] % 1 else _number(variable.values[0])
        if (term.head, len(term.arguments)) not in arithmetic.WRITTEN:
            return None
        pattern, binding, needed = arithmetic.WRITTEN[term.head, len(term.arguments)]
        texts = []
        for rank, argument in enumerate(term.arguments):
            if not (written := self._written(argument, by_name=by_name)):
                return None
            is_loose = written[1] < min(needed + (rank and needed > 0), ATOM)
            texts.append(f"({written[0]})" if is_loose else written[0])
        return pattern.format(*texts), binding

    def _name(self, variable: Variable) -> str:
        """Return its name in the spec: a shorthand if it has a formula, and else a hidden datum."""
        if variable.in_spec:
            return variable.in_spec
        term = variable.term
        writable = term and all(
            not part.arguments or (part.head, len(part.arguments)) in arithmetic.WRITTEN
            for part in self._walk(term)
        )
        written = self._written(term) if term and writable else None
        if not written or len(written[0]) > MAX_FORMULA:
            return self._datum(variable, False)
        variable.in_spec = self._free(variable.name)
        self.draft.let[variable.in_spec] = written[0]
        return variable.in_spec

    def _datum(self, variable: Variable, is_shown: bool) -> str:
        name = variable.in_spec = variable.in_spec or self._free(variable.name)
        self.draft.let.pop(name, None)
        numerals = [numeral(value) for value in variable.values]
        draw = _draw(variable.possible) if variable.varies else ""
        datum = Datum(numerals if variable.varies else numerals[:1], is_shown, draw)
        self.draft.data.setdefault(name, datum).is_shown |= is_shown
        return name

    def _free(self, wanted: str) -> str:
        stem = re.sub("_+", "_", wanted).strip("_")[:16].rstrip("_")
        stem = stem if NAME.fullmatch(stem) and not stem.startswith("unit_") else "x"
        taken = {one.in_spec for one in self._all} | {"pi", *SPELLINGS}
        names = (stem if rank == 1 else f"{stem}_{rank}" for rank in count(1))
        return next(name for name in names if name not in taken)

    def finish(self) -> None:
        """Tie the data together in rows, unless each can be drawn by itself."""
        varying = [datum for datum in self.draft.data.values() if len(datum.numerals) > 1]
        if all(datum.draw for datum in varying):
            return
        for datum in varying:
            datum.draw = ""
        if self.dialect != "calculated":
            self.draft.notes.append(
                loss(
                    f"The ranges of the data: {self.rows} rows of values were drawn from them.",
                    f"Les intervalles des données : {self.rows} lignes y ont été tirées.",
                )
            )


def _too_much() -> ExchangeError:
    return ExchangeError(
        "Its variables take too much computing.", "Ses variables sont trop lourdes."
    )


def _is_drawn(term: Term) -> bool:
    return term.head == "set" or term.head in arithmetic.DRAWN


def _number(value: float) -> tuple[str, int]:
    return numeral(value), SUM if value < 0 else ATOM


def _draw(values: Sequence[float]) -> str:
    gaps = {f"{after - before:.9g}" for before, after in pairwise(values)}
    if len(values) > 3 and len(gaps) == 1:
        return f"from {numeral(values[0])} to {numeral(values[-1])} by {numeral(float(gaps.pop()))}"
    return f"among {' '.join(map(numeral, values))}" if 1 < len(values) <= 40 else ""
