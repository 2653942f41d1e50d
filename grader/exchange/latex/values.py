"""Makes a number of a solution that is one value, or says why the question stays a written one."""

import re
from decimal import Decimal

from grader.errors import GraderError
from grader.exchange import prose, temperatures, units
from grader.exchange.drafts import Answer, numeral
from grader.exchange.notes import guess
from grader.exercise.spec.latex.passages import standard

SHARE = 0.02
LEAST_KELVINS = 0.5
"""Enough for a student who converts with 273."""

_VALUE = re.compile(
    r"(?:(?P<name>[^=≈]{1,30})[=≈]\s*)?(?P<digits>-?\d{1,9}(?: \d{3}\b)*(?:[.,]\d{1,9})?)"
    r"(?:\s*[×·]\s*10\^(?P<power>-?\d{1,2}))?\s*(?P<unit>[^=]*?)\s*\.?"
)
_ASKS_FOR_MORE = re.compile(
    r"justif|montr|show|expli|expla|exprim|express|deriv|établi|prove|trac|sketch|comment|pourquoi|"
    r"why|discu",
    re.I,
)
_MORE = "it asks for more than a value", "elle demande plus qu’une valeur"
_NOT_ONE = "its solution is not one value alone", "son corrigé n’est pas une valeur seule"
_COMMA = "its comma may mark thousands or decimals", "sa virgule peut séparer des milliers"
_NO_UNIT = (
    "what follows its value is not clearly a unit",
    "ce qui suit sa valeur n’est pas clairement une unité",
)
_ZERO = (
    "its value is zero, which gives no tolerance",
    "sa valeur est nulle, ce qui ne donne aucune tolérance",
)


def answer_from(solution: str, prompt: str, own_words: str) -> Answer:
    """Return a number if the solution is one value, and nothing more is asked for.

    `own_words` is the prompt without what introduces it.
    """
    if not re.search(r"\d", solution):
        return Answer("text")
    if _ASKS_FOR_MORE.search(own_words):
        return _written(*_MORE)
    if len(solution) > 200:
        return _written(*_NOT_ONE)
    faults: list[GraderError] = []
    written = standard(solution.replace("\ue00b", " "), {}, "en", faults.append)
    written = re.sub(r"\\(?:approx|simeq)\b", "≈", written).replace(r"\boxed", "")
    found = _VALUE.fullmatch(units.spelled(written))
    if faults or not found:
        return _written(*_NOT_ONE)
    if re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", found["digits"]):
        return _written(*_COMMA)
    unit = units.as_unit(found["unit"])
    # In maths, "2 g" may be twice g: a unit is upright, or outside the formula.
    is_slanted = written.rstrip(" .").endswith("$") and not re.search(
        r"\\(?:mathrm|text|rm|circ|%)", written
    )
    if found["unit"] and (not unit or is_slanted):
        return _written(*_NO_UNIT)
    digits = found["digits"].replace(",", ".").replace(" ", "")
    power = int(found["power"] or 0)
    value = float(f"{digits}e{power}")
    if not value:
        return _written(*_ZERO)
    answer = Answer("number", numeral(value), [value], unit=unit)
    answer.name = prose.plain(prose.maths(found["name"] or ""))
    _give_tolerance(answer, prompt, 10.0 ** (_last_place(digits) + power) / 2)
    return answer


def _written(en: str, fr: str) -> Answer:
    note = guess(f"It is left to you, as {en}.", f"Elle vous est laissée, car {fr}.")
    return Answer("text", notes=[note])


def _last_place(digits: str) -> int:
    """Return the power of ten that a numeral is rounded to. 1400 and 1000 have two figures."""
    if "." in digits:
        return -len(digits.partition(".")[2])
    zeros = len(digits) - len(digits.rstrip("0"))
    return max(0, min(zeros, Decimal(digits).adjusted() - 1))


def _give_tolerance(answer: Answer, prompt: str, rounding: float) -> None:
    """The exact value may be up to `rounding` from the one printed, and must be marked right."""
    value, unit = answer.originals[0], answer.unit
    usual = SHARE * abs(value)
    sense = temperatures.sense_of(answer, prompt)
    if sense in ("absolute", "either") and unit in ("°C", "K"):
        celsius = value if unit == "°C" else value - 273.15
        usual = min(SHARE * (celsius + 273.15), max(SHARE * abs(celsius), LEAST_KELVINS))
    width = float(f"{max(usual, rounding):.3g}")
    if sense or rounding > usual:
        answer.tolerance, answer.tolerance_kind = width, "absolute"
    else:
        answer.tolerance = SHARE
    span = f"{answer.expected} ± {numeral(width)} {unit}".strip()
    answer.notes.append(
        guess(
            f"The solution is one value, which may be rounded: {span} is marked right.",
            f"Le corrigé est une seule valeur, peut-être arrondie : {span.replace('.', ',')} est "
            "compté juste.",
        )
    )
