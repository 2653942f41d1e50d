"""What a first-time author carries over from paper, and a spec takes in another sense."""

import math
import re
from collections.abc import Iterator
from itertools import permutations

from grader.exercise.algebra.formulas import split_name
from grader.exercise.compiling.compiler import Compiled
from grader.exercise.compiling.data import Datum
from grader.exercise.compiling.sampling import Drawer
from grader.exercise.keys.number import NumberKey
from grader.exercise.keys.symbolic import SymbolicKey
from grader.exercise.spec.amounts import as_amount, read_scale
from grader.exercise.spec.problems import Problem, quoted
from grader.exercise.spec.said import Said
from grader.notation.dimension import DIMENSIONLESS
from grader.notation.functions import CIRCULAR
from grader.notation.plain import to_plain
from grader.notation.tree import Call, Constant, Node, Number, symbols_of, walk

FAR_FROM_RANGE = 10

_ROUGH_PI = re.compile(r"(?<![\d.])(?:3\.14|6\.28)\d*")
_INTO_DEGREES = re.compile(r"\b180 */ *(?:pi|π)|/ *(?:pi|π) *\* *180\b")
_PRODUCTS = {"{}*{}": 1, "{}/{}": -1, "{}*{}^2": 2, "{}/{}^2": -2}
_TEMPERATURE = re.compile(r"(?:T|theta|θ)(?![a-z])")


def habits(compiled: Compiled) -> Iterator[Problem]:
    """Yield warnings only: each of these may be meant."""
    for datum in compiled.drawer.data.values():
        for message, mend in _of_datum(datum):
            yield datum.place.problem(message, mend, "warning")
    for key in compiled.drawer.leaves:
        if isinstance(key, NumberKey | SymbolicKey):
            text = split_name(key.spec.expected.plain or "")[1] if key.spec.expected else ""
            own = (
                _of_number(key, text, compiled) if isinstance(key, NumberKey) else _of_formula(text)
            )
            for message, mend in (*own, *_angles(key, compiled)):
                yield (key.place / "expected").problem(message, mend, "warning")
        if isinstance(key, NumberKey) and key.accepts_zero(compiled.drawer.nominal_si):
            yield (key.place / "tolerance").problem(
                Said(
                    "This tolerance is so wide that 0 is a right answer.",
                    "Cette tolérance est si large que 0 est une bonne réponse.",
                ),
                Said(
                    'Narrow it. For an order of magnitude, write "x3".',
                    'Réduisez-la. Pour un ordre de grandeur, écrivez "x3".',
                ),
                "warning",
            )


def _of_datum(datum: Datum) -> Iterator[tuple[Said, Said]]:
    name, nominal = datum.name, datum.nominal
    if nominal.scale.spelling == "C" and _TEMPERATURE.match(name):
        yield (
            Said(f'"{name}" is in coulombs.', f'"{name}" est en coulombs.'),
            Said('For a temperature, write "°C".', 'Pour une température, écrivez "°C".'),
        )
    if datum.numerals and nominal.si > 0:
        ends = [datum.written(datum.numerals[end]).si / nominal.si for end in (0, -1)]
        if min(ends) > FAR_FROM_RANGE or 0 < max(ends) < 1 / FAR_FROM_RANGE:
            first = datum.written(datum.numerals[0])
            yield (
                Said(
                    f'"{name}" is {nominal}, but its variants start at {first}.',
                    f'"{name}" vaut {nominal}, mais ses variantes commencent à {first}.',
                ),
                Said(
                    "Write the range in the unit of the value.",
                    "Écrivez l’intervalle dans l’unité de la valeur.",
                ),
            )


def _of_formula(text: str) -> Iterator[tuple[Said, Said]]:
    if as_amount(text):
        yield (
            Said(
                f"{quoted(text)} is read as a product of symbols.",
                f"{quoted(text)} est lu comme un produit de symboles.",
            ),
            Said(
                'For a value and its unit, add "kind: number". For a product, write "*".',
                'Pour une valeur et son unité, ajoutez "kind: number". Pour un produit, '
                'écrivez "*".',
            ),
        )
    if found := _ROUGH_PI.search(text):
        yield (
            Said(
                f"In a formula, {found[0]} is that very number.",
                f"Dans une formule, {found[0]} est ce nombre exactement.",
            ),
            Said('For π, write "pi".', 'Pour π, écrivez "pi".'),
        )


def _of_number(key: NumberKey, text: str, compiled: Compiled) -> Iterator[tuple[Said, Said]]:
    if key.scale.unit == read_scale("°").unit and _INTO_DEGREES.search(text):
        yield (
            Said(
                "This angle is brought to degrees twice.",
                "Cet angle est converti deux fois en degrés.",
            ),
            Said('Take out "180/pi": "in: °" does it.', 'Retirez "180/pi" : "in: °" s’en charge.'),
        )
    if not key.measure.inputs and (formula := _worked_out_from(key, compiled.drawer)):
        yield (
            Said(
                f"This answer is the same for everyone, but looks like the nominal value of "
                f'"{formula}", which varies.',
                f"Cette réponse est la même pour tous, mais ressemble à la valeur nominale de "
                f'"{formula}", qui varie.',
            ),
            Said(
                "Write the formula that gives it, and not its value.",
                "Écrivez la formule qui la donne, et non sa valeur.",
            ),
        )
    elif not key.measure.inputs and _has_no_varying_number(compiled.drawer):
        yield (
            Said(
                "This answer is the same for everyone, although the data vary.",
                "Cette réponse est la même pour tous, alors que les données varient.",
            ),
            Said(
                "Write the formula that gives it, and not its value.",
                "Écrivez la formule qui la donne, et non sa valeur.",
            ),
        )


def _has_no_varying_number(drawer: Drawer) -> bool:
    used = {name for key in drawer.leaves for one in key.measures for name in one.inputs}
    return bool(drawer.random) and not used


def _worked_out_from(key: NumberKey, drawer: Drawer) -> str:
    """Return a product of two data, one of them drawn, that has the answer's unit and value."""
    wanted, si = key.measure.value({}), drawer.nominal_si
    units = {name: datum.nominal.scale.dimension for name, datum in drawer.data.items() if si[name]}
    if key.measure.dimension == DIMENSIONLESS:
        return ""
    for a, b in permutations(units, 2):
        for form, power in _PRODUCTS.items() if drawer.random & {a, b} else ():
            if units[a] * units[b] ** power == key.measure.dimension and any(
                math.isclose(wanted, factor * si[a] * si[b] ** power, rel_tol=0.01)
                for factor in (1, 0.5)
            ):
                return form.format(a, b)
    return ""


def _angles(key: NumberKey | SymbolicKey, compiled: Compiled) -> Iterator[tuple[Said, Said]]:
    trees = [key.scope.definitions[root].flat for root in key.roots]
    calls = (node for tree in trees for node in walk(tree) if isinstance(node, Call))
    for angle in (call.arguments[0] for call in calls if call.name in CIRCULAR):
        if size := _bare_degrees(angle, compiled):
            shown = quoted(to_plain(angle))
            yield (
                Said(
                    f"The angle {shown} has no unit, so it is in radians.",
                    f"L’angle {shown} n’a pas d’unité, il est donc en radians.",
                ),
                Said(f'For degrees, write "{size}°".', f'Pour des degrés, écrivez "{size}°".'),
            )


def _bare_degrees(angle: Node, compiled: Compiled) -> str:
    """Return the numeral of an angle that has no unit and is more than a turn."""
    if isinstance(angle, Number):
        return to_plain(angle) if angle.value > math.tau else ""
    names = symbols_of(angle)
    is_converted = any(isinstance(node, Constant) for node in walk(angle))
    datum = compiled.drawer.data.get(min(names)) if len(names) == 1 and not is_converted else None
    if datum and not datum.nominal.scale.spelling and abs(datum.nominal.si) > math.tau:
        return datum.nominal.numeral
    return ""
