"""Writes a number or a choice as a gap of a cloze question."""

import html
import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

from grader.checking.kinds.number import NumberQuestion
from grader.checking.kinds.tolerance import Band
from grader.exchange.drafts import numeral
from grader.language import Lang


def _escaped(markup: str) -> str:
    """Return HTML as an option holds it. Moodle decodes its entities once when it reads it."""
    text = " ".join(markup.split()).replace("&", "&amp;").replace("~", "∼")
    return re.sub("[}#]", r"\\\g<0>", text)


def _feedback(mistake: Mapping[str, Any], lang: Lang) -> str:
    feedback = mistake["feedback"]
    text = feedback if isinstance(feedback, str) else feedback[lang]
    return f"#{_escaped(html.escape(text, quote=False))}" if text else ""


def power_for(checker: NumberQuestion) -> int:
    """Return the power of ten to ask a value in: Moodle takes all tiny values for equal."""
    value = abs(float(checker.bands[0].reference.value))
    return 0 if not value or 1e-4 <= value < 1e7 else math.floor(math.log10(value))


def number_gap(
    checker: NumberQuestion, question: Mapping[str, Any], weight: int, power: int, lang: Lang
) -> str:
    """Return the gap, and the unit to give its value in."""
    right = checker.bands[0]
    size = right.unit.size * 10.0**power
    zero = right.unit.zero if checker.rules.absolute_temperature else 0

    def around(value: float, margin: float) -> str:
        return f"{(value - zero) / size:.9g}:{margin / size:.4g}"

    def option(band: Band) -> str:
        low, _, high = band.rough
        return around((low + high) / 2, (high - low) / 2)

    low, centre, high = right.rough
    options = [f"={option(band)}" for band in checker.bands]
    if checker.rules.times:  # Moodle shows the first as the answer, so it must be the reference.
        options.insert(0, f"={around(centre, min(centre - low, high - centre))}")
    rounded = float(f"{float(right.reference.value):.1e}")
    if checker.rules.by_default and not low <= rounded * right.unit.size <= high:
        options.append(f"={numeral(rounded / 10.0**power)}:0")
    listed = zip(question.get("mistakes", ()), checker.known_mistakes(), strict=True)
    for mistake, (_, band) in listed:
        if band.unit.dimension == right.unit.dimension:
            score = round(100 * mistake["score"])
            options.append(f"%{score}%{option(band)}{_feedback(mistake, lang)}")
    unit = (rf"\times 10^{{{power}}}\," if power else "") + right.unit.in_language(lang).latex
    return f"{{{weight}:NUMERICAL:{'~'.join(options)}}}" + (rf" \({unit}\)" if unit else "")


def choice_gap(
    options: Sequence[str],
    order: Sequence[int],
    question: Mapping[str, Any],
    weight: int,
    lang: Lang,
) -> str:
    """`options` are in HTML, as the question letters them. They are written in `order`."""
    right = re.findall("[A-Z]", str(question["expected"]))
    told = {one["answer"]: _feedback(one, lang) for one in question.get("mistakes", ())}
    written = []
    for rank in order:
        letter = chr(ord("A") + rank)
        # Among several right options, Moodle only takes points off for an unweighted one.
        sign = "=" if letter in right else "" if question.get("multiple") else "%0%"
        text = _escaped(options[rank])
        written.append(f"{sign or ' ' * text.startswith(('=', '%'))}{text}{told.get(letter, '')}")
    kind = "MULTIRESPONSE" if question.get("multiple") else "MULTICHOICE_V"
    return f"{{{weight}:{kind}:{'~'.join(written)}}}"
