"""What lint checks in the numbers of many variants."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from grader.exercise.algebra.sample import Sample
from grader.exercise.compiling.compiler import Compiled
from grader.exercise.compiling.sampling import Drawer, DrawnSample
from grader.exercise.display.prose import Prose
from grader.exercise.keys.base import Flaw
from grader.exercise.keys.number import HIDDEN_POLE, NumberKey
from grader.exercise.linting.signs import negatives
from grader.exercise.spec.problems import Problem, quoted
from grader.exercise.spec.said import Said

MAX_ROUNDING_ERROR = 0.005

_REWRITE = Said(
    "Write it without the difference of two nearly equal terms, as by a series expansion.",
    "Écrivez-la sans différence de deux termes presque égaux, par un développement limité.",
)


def faulty_values(compiled: Compiled, draws: Sequence[DrawnSample]) -> Iterator[Problem]:
    """`draws` are those of the seeds from 1."""
    drawer = compiled.drawer
    samples = [drawer.nominal(), *(draw.sample for draw in draws)]
    yield from _poles(drawer, draws)
    for key in drawer.leaves:
        if isinstance(key, NumberKey):
            yield from _residues(key, samples)
    yield from _placeholders(compiled, samples)
    yield from negatives(compiled, samples)


def _poles(drawer: Drawer, draws: Sequence[DrawnSample]) -> Iterator[Problem]:
    if flaw := drawer.hidden_pole(drawer.nominal_si):
        yield flaw.with_seed(0)
        return
    for flaw in sum((draw.refusals for draw in draws), Counter[Flaw]()):
        if flaw.message == HIDDEN_POLE:
            lead = Said("With some data:", "Avec certaines données :")
            outcome = Said(
                "No variant is drawn with them, but one that already has them has a "
                "meaningless key.",
                "Aucune variante n’est tirée avec elles, mais celle qui les a déjà a une "
                "réponse absurde.",
            )
            yield flaw.place.problem(lead.then(flaw.message).then(outcome), flaw.mend, "warning")


def _residues(key: NumberKey, samples: Sequence[Sample]) -> Iterator[Problem]:
    place = key.place / "expected"
    estimates = [key.measure.estimate(sample.si) for sample in samples]
    for seed, (value, error) in enumerate(estimates):
        if value and error > MAX_ROUNDING_ERROR * abs(value):
            message = Said(
                "this answer is mostly rounding error.",
                "cette réponse est surtout une erreur d’arrondi.",
            )
            yield Flaw(place, message, _REWRITE).with_seed(seed)
            return
    # A tolerance in the answer's unit shows that the author expects a zero.
    expects_zero = (
        key.spec.tolerance and key.spec.tolerance[0] not in "x×" and "%" not in key.spec.tolerance
    )
    if key.measure.inputs and not expects_zero and not any(value for value, _ in estimates):
        yield place.problem(
            Said(
                "This answer is zero, but for rounding, in every variant.",
                "Cette réponse est nulle, aux arrondis près, dans toutes les variantes.",
            ),
            Said(
                'If that is meant, give it a "tolerance" with a unit. If it is only very small:',
                'Si c’est voulu, donnez-lui une "tolerance" avec une unité. Si elle est '
                "seulement très petite :",
            ).then(_REWRITE),
            "warning",
        )


def _texts(compiled: Compiled) -> Iterator[Prose]:
    yield from (compiled.statement, *compiled.labels.values())
    for figures in compiled.figures.values():
        yield from (text for figure in figures for text in (figure.alt, figure.caption))
    for step in compiled.steps.values():
        yield from filter(None, (step.prompt, *step.key.texts, step.explanation))


def _placeholders(compiled: Compiled, samples: Sequence[Sample]) -> Iterator[Problem]:
    mend = Said(
        "Keep the data in its domain with a constraint.",
        "Gardez les données dans son domaine avec une contrainte.",
    )
    for text in _texts(compiled):
        for source, measure in {value.source: value.measure for value in text.values}.items():
            for seed, sample in enumerate(samples) if measure else ():
                if measure and math.isnan(measure.estimate(sample.si)[0]):
                    message = Said(
                        f"{quoted(source)} has no value.", f"{quoted(source)} n’a pas de valeur."
                    )
                    yield Flaw(text.place, message, mend).with_seed(seed)
                    break
