"""What lint checks in a sketch: that its features show, and that its axes keep secrets."""

from collections.abc import Iterator, Sequence

from grader.exercise.algebra.sample import Sample
from grader.exercise.keys.base import Flaw, Key
from grader.exercise.keys.sketch import SketchKey
from grader.exercise.spec.said import Said

_TOO_NARROW = Said(
    "this vertical axis is so narrow that it gives away a numerical answer.",
    "cet axe vertical est si étroit qu’il livre une réponse numérique.",
)
_MEND = Said('Add "graduated: false".', 'Ajoutez "graduated: false".')
_PLACES = (0.15, 0.3, 0.5, 0.7, 0.85)


def sketch_flaws(keys: Sequence[Key], sample: Sample) -> Iterator[Flaw]:
    for key in keys:
        if isinstance(key, SketchKey):
            yield from _faint_features(key, sample)
            yield from _telling_axis(key, keys, sample)


def _faint_features(sketch: SketchKey, sample: Sample) -> Iterator[Flaw]:
    from grader.checking.kinds.sketch import SketchQuestion  # numpy is slow to import.

    question = sketch.question(sample, "en")
    for name in sorted({*question.get("features", ())} - {*SketchQuestion(question).features}):
        message = Said(
            f'"{name}" does not show on this curve, so it would not be judged.',
            f'"{name}" ne se voit pas sur cette courbe, et ne serait donc pas noté.',
        )
        mend = Said("Remove it, or change the range.", "Retirez-le, ou changez l’intervalle.")
        yield Flaw(sketch.place / "features", message, mend)


def _telling_axis(sketch: SketchKey, keys: Sequence[Key], sample: Sample) -> Iterator[Flaw]:
    """An axis tells if two of five heights spread along it pass for one question's answer."""
    if not sketch.is_graduated:
        return
    scale, (low, high) = sketch.traces.y_scale, sketch.axes(sample, "en").y
    guesses = [f"{low + place * (high - low):.6g} {scale.spelling}" for place in _PLACES]
    for key in keys:
        if key.traits.is_numeric and key.measures[0].dimension == scale.dimension:
            checker = key.checker(sample, "en")
            if sum(not checker.check(guess).is_wrong for guess in guesses) > 1:
                yield Flaw(sketch.place, _TOO_NARROW, _MEND)
