"""A variant as it is shown. Texts are Markdown with LaTeX maths, unless they say otherwise."""

from dataclasses import dataclass, replace
from typing import Any

from grader.checking import registry
from grader.exercise.display.plot_axes import Axes, SketchPlot
from grader.exercise.display.plot_drawing import Plot
from grader.notation.points import Strokes


@dataclass(frozen=True, slots=True)
class Part:
    """One question of an exercise. `name` is what it asks for, if that has one.

    `number` is what it is shown under: its id, unless earlier questions are left out.
    """

    id: str
    kind: str
    points: float
    name: str
    number: str = ""


@dataclass(frozen=True, slots=True)
class DataLine:
    """A datum: "e = 20 cm" as plain `text` and as `latex`."""

    name: str
    text: str
    latex: str
    label: str


@dataclass(frozen=True, slots=True)
class Field:
    """What a form or a sheet needs to take an answer. It never holds the reference.

    `symbols` pairs each name to write the answer with and its LaTeX. `options` are in the order
    shown. `cells` go row by row, under `rows` and `columns` if the table has headings.
    """

    kind: str
    label: str = ""
    name_latex: str = ""
    symbols: tuple[tuple[str, str], ...] = ()
    options: tuple[str, ...] = ()
    multiple: bool = False
    cells: tuple["Field", ...] = ()
    rows: tuple[str, ...] = ()
    columns: tuple[str, ...] = ()
    axes: Axes | None = None
    glossary: tuple[tuple[str, str], ...] = ()
    """A derivation's own quantities: the LaTeX of each, and what it is in plain text."""
    needs_working: bool = False
    has_two_parts: bool = False
    """Whether a number is complex or has an uncertainty, and so needs a whole line."""
    imaginary: str = ""
    """The letter of the imaginary unit, if the answer is complex."""
    frame: int | None = None
    """The height of a text's frame on paper, in millimetres, if its author gave one."""

    def without_symbols(self) -> "Field":
        """Return it with no hint of the symbols that the answer is written with."""
        return replace(self, symbols=(), cells=tuple(cell.without_symbols() for cell in self.cells))

    @property
    def traits(self) -> registry.Kind:
        """Its kind's row of the registry."""
        return registry.kind(self.kind)

    @property
    def widget(self) -> registry.Widget:
        """What a template draws for it. Templates switch on this, never on `kind`."""
        return self.traits.widget

    @property
    def palette(self) -> tuple[registry.PaletteKey, ...]:
        """The buttons beside its symbols. A table has a formula's, if its cells take symbols."""
        if any(cell.symbols for cell in self.cells):
            return registry.FORMULA_PALETTE
        if self.imaginary:
            return (registry.PaletteKey(self.imaginary, self.imaginary), *self.traits.palette)
        return self.traits.palette


@dataclass(frozen=True, slots=True)
class Figure:
    """`alt` is plain text. A picture comes inside an `svg` too."""

    svg: str
    alt: str
    caption: str


@dataclass(frozen=True, slots=True)
class Asked:
    id: str
    kind: str
    points: float
    prompt: str
    field: Field
    figures: tuple[Figure, ...] = ()
    number: str = ""


@dataclass(frozen=True, slots=True)
class Page:
    """All that a student is given. `title` is plain text.

    `diagram` and `diagram_alt` are the `svg` and the `alt` of the first of the `figures`.
    """

    title: str
    statement: str
    data: tuple[DataLine, ...]
    diagram: str | None
    diagram_alt: str
    questions: tuple[Asked, ...]
    figures: tuple[Figure, ...] = ()
    readings: str = ""
    """The tables that end the statement, for where the data are shown without it."""


@dataclass(frozen=True, slots=True)
class Solution:
    """`answer` is the reference alone, `working` how it is computed from the student's data."""

    answer: str
    working: str
    explanation: str
    plots: tuple[Plot | SketchPlot, ...]

    @property
    def curve(self) -> Strokes:
        """The reference of a sketch, which is then the first of the plots."""
        return next((plot.curve for plot in self.plots if isinstance(plot, SketchPlot)), ())

    @property
    def markdown(self) -> str:
        return "\n\n".join(filter(None, (self.explanation, self.working or self.answer)))


@dataclass(frozen=True, slots=True)
class Carried:
    """A question recomputed from the student's own answers to the questions `used`."""

    question: dict[str, Any]
    used: tuple[str, ...]
