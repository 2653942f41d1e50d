"""The figures of a statement or of a question."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.exercise.algebra.sample import Sample
from grader.exercise.algebra.scope import Scope
from grader.exercise.display.page import Figure
from grader.exercise.display.prose import Prose, Writer
from grader.exercise.spec.figures.files import svg_of
from grader.exercise.spec.problems import Place
from grader.exercise.spec.schema import DiagramSpec
from grader.language import Lang


@dataclass(frozen=True, slots=True)
class FigureKey:
    svg: str
    alt: Prose
    caption: Prose

    def shown(self, sample: Sample, lang: Lang) -> Figure:
        return Figure(self.svg, self.alt.plain(sample, lang), self.caption.markdown(sample, lang))


def compile_figures(
    specs: Sequence[DiagramSpec],
    files: Mapping[str, str],
    writer: Writer,
    scope: Scope,
    place: Place,
) -> list[FigureKey]:
    """Return those that are sound. The faults of the others go to the writer's errors."""
    figures = []
    for index, spec in enumerate(specs):
        is_listed = (place / index).path in place.lines
        spot = place / index if is_listed else place
        alt = writer.prose(spec.alt, scope, spot / "alt")
        caption = writer.prose(spec.caption, scope, spot / "caption")
        with writer.errors:
            figures.append(FigureKey(svg_of(spec, files, spot), alt, caption))
    return figures
