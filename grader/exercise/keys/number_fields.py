"""The unit and the tolerance that a spec gives to a number."""

import math
import re

from grader.checking.kinds.tolerance import LEVEL_MARGIN, LOG_MARGIN
from grader.exercise.algebra import formulas as reading
from grader.exercise.spec.amounts import Scale, as_amount, read_amount, read_scale, si_scale
from grader.exercise.spec.problems import Fault, Place, quoted
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import AnswerSpec
from grader.notation.dimension import TEMPERATURE, Dimension


def scale_of(spec: AnswerSpec, dimension: Dimension, place: Place) -> Scale:
    """Return the unit in which the answer is shown."""
    scale = si_scale(dimension)
    for key, spelling in (
        ("default_unit", spec.default_unit),
        ("unit", spec.unit),
        ("in", spec.shown_in),
    ):
        with place / key:
            scale = read_scale(spelling) if spelling else scale
            if scale.dimension != dimension:
                found = si_scale(dimension).spelling or "1"
                mend = Said(
                    "Check the formula, and the units of the data.",
                    "Vérifiez la formule, et les unités des données.",
                )
                raise Fault(
                    Said(
                        f'The answer is in "{found}", and not in "{spelling}".',
                        f'La réponse est en "{found}", et non en "{spelling}".',
                    ),
                    mend,
                )
    literal = as_amount(reading.split_name(spec.expected.plain or "")[1] if spec.expected else "")
    if literal and not (spec.unit or spec.shown_in):
        scale = literal.scale
    if spec.temperature and dimension != TEMPERATURE:
        raise (place / "temperature").error(
            Said("This is not a temperature.", "Ce n’est pas une température."),
            Said("Remove the key.", "Retirez cette clé."),
        )
    if dimension == TEMPERATURE and not spec.temperature and not scale.unit.offset:
        mend = Said(
            'Add "temperature: absolute" or "temperature: difference", or "in: °C".',
            'Ajoutez "temperature: absolute" ou "temperature: difference", ou bien "in: °C".',
        )
        raise place.error(
            Said(
                "Is this number a temperature, or a difference of two?",
                "Ce nombre est-il une température, ou un écart de température ?",
            ),
            mend,
        )
    return scale


def tolerance_of(spec: AnswerSpec, scale: Scale, dimension: Dimension) -> tuple[float, float]:
    """Return the relative and the fixed half-width of what is accepted."""
    text = spec.tolerance
    if text is None:
        if scale.unit.has("dB"):
            return 0, LEVEL_MARGIN * scale.unit.size
        if spec.modulo or spec.scale == "log":
            return 0, math.radians(2) if spec.modulo else float(LOG_MARGIN)
        return 0.02, 0
    if factor := re.fullmatch(r"[x×]\s*(.+)", text):
        return read_amount(factor[1]).si - 1, 0
    amount = read_amount(text)
    if amount.scale.spelling == "%":
        return amount.si, 0
    if amount.scale.dimension != dimension:
        mend = Said(
            'Write a percentage ("1%"), or a number with the unit of the answer.',
            'Écrivez un pourcentage ("1%"), ou un nombre avec l’unité de la réponse.',
        )
        raise Fault(
            Said(
                f"{quoted(text)} is not a tolerance for this answer.",
                f"{quoted(text)} n’est pas une tolérance pour cette réponse.",
            ),
            mend,
        )
    return 0, amount.si - amount.scale.unit.to_si(0)
