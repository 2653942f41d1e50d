"""The symbols of a question: their dimensions, domains, shorthands and assumptions."""

import graphlib
import itertools
import math
import re
from collections.abc import Collection, Mapping
from copy import copy
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from grader.checking import fields
from grader.checking.analysis.assumptions import solved_for
from grader.checking.analysis.calculus import MARK, Calculus
from grader.checking.analysis.expression import Expression
from grader.checking.analysis.homogeneity import Analysis, Found, NotHomogeneous
from grader.checking.analysis.readings import Reading, choose
from grader.checking.fields import QuestionError
from grader.notation.cleaning import Source, clean
from grader.notation.dimension import DIMENSIONLESS
from grader.notation.errors import NotationError
from grader.notation.names import is_name
from grader.notation.products import first_reading
from grader.notation.quantity import quantity_of
from grader.notation.reader import Forest, forests, members
from grader.notation.tree import ZERO, Node, Number, Relation, Symbol, symbols_of
from grader.notation.unit_names import si_unit
from grader.notation.unit_reader import read_unit
from grader.notation.units import NO_UNIT, Unit
from grader.notation.vectors.space import Space
from grader.notation.vocabulary import Vocabulary

_FIELDS = ("unit", "domain", "range", "define", "of", "aliases")
_DOMAINS = ("positive", "real", "integer", "complex")
_CLAUSES = re.compile(r"\sand\s|,\s(?![^()]*\))")
_UNEQUAL = re.compile(r"!=|≠|\\neq?\b")


@dataclass(frozen=True, slots=True)
class Domain:
    """Where a free symbol lives. `bounds` are in SI units."""

    kind: str = "real"
    bounds: tuple[float, float] | None = None


class Symbols:
    """`free` names have values of their own; `definitions` are computed from them.

    `conditions` are the inequalities that every sample point must satisfy.
    """

    space: Space | None = None
    vectors: frozenset[str] = frozenset()
    """Both are set by `VectorSymbols` alone."""

    def __init__(self, question: Mapping[str, Any], constants: Collection[str] = ()) -> None:
        given = {
            _name(name, "symbols"): fields.mapping(
                entry if isinstance(entry, Mapping) else {"unit": entry}, f"symbols.{name}", _FIELDS
            )
            for name, entry in fields.mapping(question.get("symbols") or {}, "symbols").items()
        }
        units = {
            name: fields.read(read_unit, entry["unit"], f"symbols.{name}.unit")
            for name, entry in given.items()
            if entry.get("unit") is not None
        }
        self.aliases = {
            name: [_alias(alias, name) for alias in fields.texts(entry.get("aliases"), "aliases")]
            for name, entry in given.items()
        }
        self.functions_of = {
            name: fields.texts(entry["of"], f"symbols.{name}.of")
            for name, entry in given.items()
            if entry.get("of")
        }
        for name, variables in self.functions_of.items():
            if name in variables or not set(variables) <= given.keys():
                raise QuestionError(f"symbols.{name}.of", "must list other declared symbols.")
        self.dimensions: dict[str, Found] = {n: units.get(n, NO_UNIT).dimension for n in given}
        self.e_is_a_number = self.dimensions.get("e") == DIMENSIONLESS and (
            "e" in units or "define" not in given["e"]
        )
        self.definitions: dict[str, Node] = {}
        # Each shorthand, and all that it might depend on: what it does depend on is a secret.
        self.shorthands: dict[str, list[str]] = {}
        self._opaque: Mapping[str, list[str]] = {}
        self.complex_names = [n for n, entry in given.items() if entry.get("domain") == "complex"]
        self.vocabulary = self.vocabulary_with(handwritten=False)
        self.analysis = Analysis(self.dimensions, self.definitions)
        self.loose_analysis = Analysis(self.dimensions, self.definitions, loose_logs=True)
        self.conditions: list[Relation] = []
        self.free: dict[str, Domain] = {}
        self._define(given, units)
        plain = [name for name in given if name not in self.definitions]
        self.shorthands = dict.fromkeys(self.definitions, plain)
        for name in sorted(given):
            self._place(name, given[name], units.get(name, NO_UNIT))
        self._declared = dict(self.free)
        for variable in self.vocabulary.variables:  # the dz of dP = -ρg dz
            self.dimensions.setdefault(f"d{variable}", self.dimensions[variable])
        for assumption in fields.texts(question.get("assume"), "assume"):
            fields.read(self._assume, assumption, "assume")
        for name in constants:
            if name not in self.free:
                raise QuestionError("constants", f'"{name}" must be declared in "symbols".')
            self.dimensions[name] = None
        self.positive = {name for name, domain in self.free.items() if domain.kind == "positive"}
        self.imaginary = any(domain.kind == "complex" for domain in self.free.values()) or any(
            Expression(tree).imaginary for tree in self.definitions.values()
        )

    def vocabulary_with(
        self,
        asked: str = "",
        imaginary: bool = True,
        handwritten: bool = True,
        own: Collection[str] = (),
    ) -> Vocabulary:
        """Return a vocabulary that reads the name asked for and a student's `own`, unsuggested."""
        return Vocabulary(
            [name for name in self.aliases if name != asked],
            aliases=self.aliases,
            functions_of=self.functions_of,
            e_is_a_number=self.e_is_a_number,
            imaginary=imaginary,
            hidden=[asked, *own] if asked else [*own],
            shorthands=self.shorthands,
            handwritten=handwritten,
            # Whether a shorthand is complex would tell what it stands for.
            complex_names=[*self.complex_names, *(self.shorthands if imaginary else ())],
            vectors=self.space,
        )

    def blinded(self) -> "Symbols":
        """Return these symbols with no definition and no assumption: each is free."""
        blind = copy(self)
        blind.definitions, blind.conditions, blind._opaque = {}, [], self.shorthands
        blind.free = self._declared | dict.fromkeys(self.shorthands, Domain("real"))
        blind.positive = {name for name, domain in blind.free.items() if domain.kind == "positive"}
        blind.analysis = Analysis(self.dimensions)
        blind.loose_analysis = Analysis(self.dimensions, loose_logs=True)
        return blind

    def domain(self, name: str) -> Domain:
        """A derivative may have any sign."""
        if MARK not in name:
            return self.free.get(name, Domain("positive"))
        return Domain("complex" if self.domain(name.split(MARK)[0]).kind == "complex" else "real")

    def read(self, source: Source, wanted: Found = None) -> Reading:
        """Read an expression of the author's."""
        return choose(forests(source, self.vocabulary, "en"), wanted, self.loose_analysis, "en")

    def expression(self, tree: Node) -> Expression:
        """Return a tree ready to be evaluated: its derivatives are worked out."""
        expression = Expression(tree)
        if expression.derivatives:
            calculus = Calculus({**self.functions_of, **self._opaque}, self.definitions)
            return Expression(calculus.worked_out(tree))
        return expression

    def free_names(self, names: Collection[str]) -> set[str]:
        """Return the free symbols and derivatives behind `names`."""
        seen, pending = set(names), list(names)
        while pending:
            if (definition := self.definitions.get(pending.pop())) is not None:
                pending += symbols_of(definition) - seen
                seen.update(pending)
        return seen - self.definitions.keys()

    def _define(self, given: Mapping[str, Mapping[str, Any]], units: Mapping[str, Unit]) -> None:
        written = {name: entry["define"] for name, entry in given.items() if "define" in entry}

        parses = {
            name: fields.read(self._parses, text, f"symbols.{name}.define")
            for name, text in written.items()
        }
        needs = {
            name: symbols_of(first_reading(found[0].root)) & written.keys()
            for name, found in parses.items()
        }
        try:
            order = list(graphlib.TopologicalSorter(needs).static_order())
        except graphlib.CycleError as cycle:
            raise QuestionError("symbols", f'"{cycle.args[1][0]}" is defined by itself.') from None
        for name in order:
            wanted = units[name].dimension if name in units else None
            try:
                self._define_one(name, parses[name], wanted)
            except NotationError as error:
                raise QuestionError(f"symbols.{name}.define", str(error)) from None

    def _parses(self, text: str) -> list[Forest]:
        return list(forests(clean(text), self.vocabulary, "en"))

    def _define_one(self, name: str, parses: list[Forest], wanted: Found) -> Node:
        """Return the definition as it is written."""
        reading = choose(parses, wanted, self.loose_analysis, "en")
        require_sound(reading, wanted, f"symbols.{name}.define")
        self.dimensions[name] = reading.dimension or wanted or DIMENSIONLESS
        self.definitions[name] = self.expression(reading.tree).tree
        return reading.tree

    def _place(self, name: str, entry: Mapping[str, Any], unit: Unit) -> None:
        kind = fields.one_of(entry.get("domain"), f"symbols.{name}.domain", _DOMAINS)
        bounds = _bounds(entry.get("range"), unit, f"symbols.{name}.range")
        if name not in self.definitions:
            if bounds and bounds[0] < 0 and "domain" not in entry:
                kind = "real"
            if bounds and kind in ("positive", "integer") and bounds[1] <= 0:
                raise QuestionError(f"symbols.{name}.range", "holds no positive value.")
            self.free[name] = Domain(kind, bounds)
            return
        # A shorthand has whatever sign its definition gives it, unless the author says otherwise.
        if entry.get("domain") in ("positive", "integer"):
            self.conditions.append(Relation(">", Symbol(name), ZERO))
        for operator, bound in zip("><", bounds or (), strict=False):
            self.conditions.append(Relation(operator, Symbol(name), Number(Fraction(bound))))

    def _assume(self, text: str) -> None:
        for clause in _CLAUSES.split(text):
            # Points fall where two things are equal only by chance, so `≠` asks for nothing.
            clause, unequal = _UNEQUAL.subn("=", clause)
            parts, signs = members(clean(clause))
            if not signs:
                raise NotationError("inequality_wanted")
            sides = [self._side(part) for part in parts]
            for sign, (left, right) in zip(signs, itertools.pairwise(sides), strict=True):
                if sign != "=":
                    self.conditions.append(Relation(sign if "=" in sign else sign[0], left, right))
                elif not (unequal or self._eliminate(left, right)):
                    raise QuestionError("assume", f'"{text}" needs a lone symbol on one side.')

    def _side(self, source: Source) -> Node:
        """Read a formula, or failing that a quantity such as `273 K`."""
        try:
            return self.expression(self.read(source).tree).tree
        except NotationError as error:
            try:
                return Number(Fraction(quantity_of(source, "en", None).si))
            except NotationError:
                raise error from None

    def _eliminate(self, left: Node, right: Node) -> bool:
        """Define one free symbol by an equality: a lone one first, then one with no range."""
        options = [
            (type(side) is not Symbol, self.free[name].bounds is not None, name, definition)
            for side, other in ((left, right), (right, left))
            for name in sorted(symbols_of(side) & self.free.keys())
            if (definition := solved_for(name, side, other, self.free[name].kind == "positive"))
            and name not in self.free_names(symbols_of(definition))
            and (type(side) is Symbol or self.free[name].kind != "integer")
        ]
        if not options:
            return False
        *_, name, definition = min(options, key=lambda option: option[:2])
        if self.free.pop(name).kind == "positive":
            self.conditions.append(Relation(">", Symbol(name), ZERO))
        self.definitions[name] = definition
        return True


def require_sound(reading: Reading, wanted: Found, field: str) -> None:
    if isinstance(reading.fault, NotHomogeneous):
        raise QuestionError(field, str(reading.fault))
    if reading.dimension and wanted and reading.dimension != wanted:
        found = si_unit(reading.dimension)
        raise QuestionError(field, f"is in {found}, where {si_unit(wanted)} is needed.")


def _name(name: object, field: str) -> str:
    if not isinstance(name, str) or not is_name(name):
        raise QuestionError(field, f'"{str(name)[:40]}" is not a name like x, T_1 or lambda_v.')
    return name


def _alias(alias: str, name: str) -> str:
    cleaned = fields.read(clean, alias, f"symbols.{name}.aliases").text
    return _name("".join(c for c in cleaned if c not in "{} \t"), f"symbols.{name}.aliases")


def _bounds(value: object, unit: Unit, field: str) -> tuple[float, float] | None:
    if value is None:
        return None
    ends = [
        end for end in fields.items(value, field) if type(end) in (int, float) and abs(end) < 1e300
    ]
    if (
        not isinstance(value, list | tuple)
        or len(ends) != 2
        or len(value) != 2
        or ends[0] > ends[1]
    ):
        raise QuestionError(field, "must be [low, high], two numbers in order.")
    low, high = (unit.to_si(float(end)) for end in ends)
    if not math.isfinite(high - low):
        raise QuestionError(field, "is too wide.")
    return low, high
