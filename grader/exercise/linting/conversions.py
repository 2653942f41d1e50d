"""Units handled as on paper, although every value enters a formula in SI units."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from grader.exercise.algebra.formulas import NAME, split_name
from grader.exercise.compiling.compiler import Compiled
from grader.exercise.compiling.data import Datum
from grader.exercise.display.prose import MARKUP
from grader.exercise.keys.number import NumberKey
from grader.exercise.keys.symbolic import SymbolicKey
from grader.exercise.spec.amounts import Scale, as_amount, read_scale
from grader.exercise.spec.loading import say
from grader.exercise.spec.problems import Fault, Place, Problem
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import QuestionSpec, Spec
from grader.language import LANGUAGES
from grader.notation.tree import Constant, Negation, Node, Product, Quotient, Sum, Symbol, children

_NUMERAL = (
    r"(?<![\w.^])(?:10\^(?P<power>-?\d\d?|\(-?\d\d?\))|"
    r"\d+(?:\.\d+)?(?:[eE][-+]?\d\d?)?)(?![\d.^])"
)
_FACTORS = (re.compile(rf"(?<=[*/×·]){_NUMERAL}(?!\w)"), re.compile(rf"{_NUMERAL}(?=[*/×·])"))
# Nearer to 1, a factor is more likely the formula's own. 3.6 is that of km/h.
_LEAST_FACTOR, _KM_PER_HOUR = 20, 3.6

_NAMED_A_DIFFERENCE = re.compile(r"(?:d|D|[dD]elta|Δ|δ)_?(?:T|t|theta|θ)(?![a-z])|ecart|écart|rise")
_CALLED_A_DIFFERENCE = re.compile(
    r"\b(?:difference|rise|increase|drop|amplitude|uncertainty|différence|écart|élévation|hausse|"
    r"baisse|variation|incertitude)\b",
    re.IGNORECASE,
)
_CHANGES_BY = (
    r"(?:\bby|(?:(?:ré|é)chauff|refroidi|augment|él[eè]v|baiss|diminu|écart|différence)\w* de) "
    r"[`{{]{name}[`}}](?! (?:à|jusqu))"
)
_PER_DEGREE = tuple(
    read_scale(unit).dimension for unit in ("W/K", "K/W", "W/(m*K)", "W/(m^2*K)", "m^2*K/W")
)
# An entropy and a gas constant have these units too, so a capacity is told by its name.
_CAPACITIES = tuple(read_scale(unit).dimension for unit in ("J/K", "J/(kg*K)", "J/(mol*K)"))


@dataclass(frozen=True, slots=True)
class _Formula:
    """A formula as its author typed it. `shown_in` is the unit of its result, if it has one."""

    place: Place
    text: str
    shown_in: Scale | None = None
    inputs: frozenset[str] = frozenset()


def conversions(compiled: Compiled) -> Iterator[Problem]:
    """Yield warnings only: each of these may be meant."""
    data = compiled.drawer.data
    for formula in _formulas(compiled):
        names = dict.fromkeys([*NAME.findall(formula.text), *sorted(formula.inputs)])
        scales = [data[name].nominal.scale for name in names if name in data]
        scales = [formula.shown_in, *scales] if formula.shown_in else scales
        if found := _by_hand(formula.text, scales):
            yield _converted_twice(formula.place, *found)
    temperatures = {name: one for name, one in data.items() if one.nominal.scale.unit.offset}
    differences = {name for name, one in temperatures.items() if _is_called_so(one, compiled)}
    for key in compiled.drawer.leaves:
        if isinstance(key, NumberKey | SymbolicKey):
            for root in key.roots:
                tree = key.scope.definitions[root].flat
                differences.update(_used_as_differences(tree, data))
                shown_in = key.scale if isinstance(key, NumberKey) else None
                if spelling := _turns_by_hand(tree, data, shown_in):
                    yield _converted_twice(key.place / "expected", "2*pi", spelling)
    yield from (_not_a_difference(temperatures[name]) for name in sorted(differences))


def _formulas(compiled: Compiled) -> Iterator[_Formula]:
    for datum in compiled.drawer.data.values():
        if datum.spec.formula:
            yield _Formula(datum.place / "formula", datum.spec.formula, datum.nominal.scale)
    owners: list[tuple[Spec | QuestionSpec, Place]] = [(compiled.spec, compiled.root)]
    for rank, question in enumerate(compiled.spec.questions):
        owners.append((question, compiled.root / "questions" / rank))
    for owner, place in owners:
        for section, named in (("let", owner.let), ("define", owner.define)):
            yield from (_Formula(place / section / name, text) for name, text in named.items())
    for key in compiled.drawer.leaves:
        if isinstance(key, NumberKey | SymbolicKey) and key.spec.expected:
            text = split_name(key.spec.expected.plain or "")[1]
            if isinstance(key, SymbolicKey):
                yield _Formula(key.place / "expected", text)
            elif not as_amount(text):
                inputs = frozenset(key.measure.inputs)
                yield _Formula(key.place / "expected", text, key.scale, inputs)


def _by_hand(text: str, scales: list[Scale]) -> tuple[str, str] | None:
    """Return a number of the formula that is the size of one of these units, and that unit."""
    tight = re.sub(r" *([*/×·^]) *", r"\1", text)
    for scale in scales:
        for found in (found for pattern in _FACTORS for found in pattern.finditer(tight)):
            value = 10.0 ** int(found["power"].strip("()")) if found["power"] else float(found[0])
            if value and _converts(value, scale):
                return found[0], scale.spelling
    return None


def _converts(factor: float, scale: Scale) -> bool:
    """Whether it is the size, or its inverse, of the unit or of one of the unit's parts."""
    unit = scale.unit
    sizes = [unit.size / math.tau**unit.turns]
    for symbol, power in unit.parts:
        try:
            sizes.append(read_scale(symbol).unit.size ** float(power))
        except (Fault, OverflowError):
            continue
    return any(
        math.isclose(abs(math.log(factor)), abs(math.log(size)), abs_tol=0.005)
        and (max(size, 1 / size) > _LEAST_FACTOR or math.isclose(1 / size, _KM_PER_HOUR))
        for size in sizes
        if 0 < size < math.inf
    )


def _converted_twice(place: Place, factor: str, unit: str) -> Problem:
    return place.problem(
        Said(
            f'"{factor}" looks like a conversion from or to "{unit}", which would be done twice.',
            f'"{factor}" ressemble à une conversion depuis ou vers "{unit}", qui serait faite '
            "deux fois.",
        ),
        Said(
            'Take it out: data enter formulas in SI units and radians, and "in" converts the '
            'result. If it is no conversion, make it a datum or name it in "let".',
            "Retirez-la : les données entrent dans les formules en unités SI et en radians, et "
            '"in" convertit le résultat. Sinon, faites-en une donnée ou nommez-la dans "let".',
        ),
        "warning",
    )


def _factors(node: Node, power: int = 1) -> Iterator[tuple[Node, int]]:
    """Yield what a term multiplies by, with 1, and what it divides by, with -1."""
    if isinstance(node, Quotient):
        yield from _factors(node.numerator, power)
        yield from _factors(node.denominator, -power)
    elif isinstance(node, Product | Negation):
        for child in children(node):
            yield from _factors(child, power)
    else:
        yield node, power


def _terms(node: Node) -> Iterator[list[tuple[Node, int]]]:
    """Yield the factors of the formula, then those of every term inside it."""
    yield (factors := list(_factors(node)))
    for factor, _ in factors:
        for child in children(factor):
            yield from _terms(child)


def _turns_by_hand(tree: Node, data: Mapping[str, Datum], shown_in: Scale | None) -> str:
    """Return the unit in turns that is multiplied by π, or that a quotient by π is shown in."""
    for rank, factors in enumerate(_terms(tree)):
        pis = sum(power for node, power in factors if node == Constant("pi"))
        for datum, power in _data_among(factors, data):
            if datum.nominal.scale.unit.turns * power * pis > 0:
                return datum.nominal.scale.spelling
        if rank == 0 and shown_in and shown_in.unit.turns * pis < 0:
            return shown_in.spelling
    return ""


def _data_among(
    factors: list[tuple[Node, int]], data: Mapping[str, Datum]
) -> list[tuple[Datum, int]]:
    return [
        (data[n.name], power) for n, power in factors if isinstance(n, Symbol) and n.name in data
    ]


def _is_called_so(datum: Datum, compiled: Compiled) -> bool:
    """Whether its name, its label or the words before it say that it is a difference."""
    spec, label = compiled.spec, datum.spec.label
    texts = (spec.statement, *(question.prompt for question in spec.questions))
    changes_by = re.compile(_CHANGES_BY.format(name=re.escape(datum.name)))
    return bool(_NAMED_A_DIFFERENCE.match(datum.name)) or any(
        (label and _CALLED_A_DIFFERENCE.search(MARKUP.sub("", say(label, lang))))
        or any(changes_by.search(say(text, lang)) for text in texts if text)
        for lang in LANGUAGES
    )


def _used_as_differences(tree: Node, data: Mapping[str, Datum]) -> Iterator[str]:
    """Yield the datum in °C of a whole formula such as `m*c*T`, `T/R_th` or `T_0 + T`."""
    if isinstance(tree, Sum):
        added = [data.get(term.name) if isinstance(term, Symbol) else None for term in tree.terms]
        if all(one and one.nominal.scale.unit.offset for one in added):
            yield min(filter(None, added), key=lambda one: one.nominal.si).name
        return
    factors = list(_factors(tree))
    used = [datum for datum, _ in _data_among(factors, data)]
    heated = any(
        one.nominal.scale.dimension in _PER_DEGREE
        or (one.nominal.scale.dimension in _CAPACITIES and one.name[0] in "cC")
        for one in used
    )
    temperatures = [one.name for one in used if one.nominal.scale.unit.offset]
    if heated and len(temperatures) == 1 and not any(isinstance(n, Sum) for n, _ in factors):
        yield temperatures[0]


def _not_a_difference(datum: Datum) -> Problem:
    name, nominal = datum.name, datum.nominal
    kelvins, step = f"{nominal.si:.5g}", f"{nominal.si - nominal.scale.unit.zero:.5g}"
    return datum.place.problem(
        Said(
            f'"{name}" looks like a difference, but {nominal} enters formulas as {kelvins} K.',
            f'"{name}" ressemble à un écart, mais {nominal} entre dans les formules comme '
            f"{kelvins.replace('.', ',')} K.",
        ),
        Said(
            f'For a difference, write "{step} K". For a temperature, write "{kelvins} K".',
            f'Pour un écart, écrivez "{step} K". Pour une température, écrivez "{kelvins} K".',
        ),
        "warning",
    )
