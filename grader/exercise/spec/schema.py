"""The shape of a spec. Its descriptions are what editors show, through the JSON Schema."""

from typing import TYPE_CHECKING, Annotated, Any, Literal, TypeAlias

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema

from grader.exercise.spec.catalogue import LEVELS, SKILLS

FORMAT = 1

Scalar = Annotated[
    str, Field(min_length=1, max_length=1000), WithJsonSchema({"type": ["string", "number"]})
]
Paragraphs = Annotated[
    str, Field(min_length=1, max_length=10_000), WithJsonSchema({"type": ["string", "number"]})
]
QuestionId = Annotated[
    str,
    Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9.-]{0,15}$"),
    WithJsonSchema({"type": ["string", "number"]}),
]
Points = Annotated[float, Field(gt=0, le=1000, allow_inf_nan=False)]
Finite = Annotated[float, Field(allow_inf_nan=False)]
if TYPE_CHECKING:
    Level: TypeAlias = str
    Skill: TypeAlias = str
else:
    Level, Skill = Literal[*LEVELS], Literal[*SKILLS]
Domain = Literal["positive", "real", "integer", "complex"]
Kind = Literal[
    "formula",
    "number",
    "formula+number",
    "equation",
    "inequality",
    "vector",
    "set",
    "measurement",
    "choice",
    "table",
    "reaction",
    "sketch",
    "derivation",
    "text",
]


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def _short_for(key: str, written_as: Any) -> BeforeValidator:
    """Let a bare value stand for the section that has only `key`."""
    return BeforeValidator(
        lambda value: value if isinstance(value, dict) else {key: value},
        json_schema_input_type=written_as,
    )


def _one_or_more(item: Any) -> BeforeValidator:
    return BeforeValidator(
        lambda value: value if isinstance(value, list) else [value],
        json_schema_input_type=item | list[item],
    )


Scalars = Annotated[list[Scalar], Field(max_length=60), _one_or_more(Scalar)]
Formulas = Annotated[dict[str, Scalar], Field(max_length=40)]


class Translations(Section):
    """A text in French, English or both."""

    fr: Paragraphs | None = None
    en: Paragraphs | None = None


class Wording(Translations):
    """A text as it is kept: `plain` is one that was written without a language."""

    plain: Paragraphs | None = None


Words = Annotated[Wording, _short_for("plain", Paragraphs | Translations)]


class DatumSpec(Section):
    value: Scalar = Field(
        description='"20 cm", "20 cm from 10 to 40 by 5", "4 among 2 3 4", "20.0 ± 0.1 cm", '
        '"2.01; 1.98; 2.03 s" or "speed_of_light".'
    )
    label: Words | None = Field(None, description="What it is, shown beside its value.")
    formula: Scalar | None = Field(None, description="Computes it in variants; then it is rounded.")
    figures: int | None = Field(None, ge=1, le=10, description="Figures kept of `formula`.")
    noise: Scalar | None = Field(None, description='Standard deviation added: "0.02 s", "1 %".')
    hidden: bool = Field(False, description="Drawn but never shown: only other data may use it.")
    in_answers: bool = Field(False, description="With hidden: numbers may use it all the same.")
    listed: bool = Field(True, description="False when a placeholder shows it, and not the list.")
    domain: Domain | None = None
    aliases: Scalars = Field([], description="Other names accepted for it in answers.")


class VariableSpec(Section):
    unit: Scalar = "1"
    domain: Domain | None = None
    range: tuple[Finite, Finite] | None = Field(None, description="[low, high] in its unit.")
    of: Scalars = Field([], description="Makes it an unknown function of these symbols.")
    aliases: Scalars = Field([], description="Other names accepted for it in answers.")


Variables = Annotated[
    dict[str, Annotated[VariableSpec, _short_for("unit", Scalar | VariableSpec)]],
    Field(max_length=40),
]


class RowSpec(Section):
    """Values drawn together: a number for each datum, in the unit of its nominal value."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Scalar]
    label: Words | None = Field(None, description="What the group's placeholder shows.")


class MistakeSpec(Section):
    answer: Scalar = Field(description="The wrong answer, written like `expected`.")
    feedback: Words
    score: float = Field(0, ge=0, lt=1)
    tolerance: Scalar | None = Field(None, description="Numbers. Default: that of the answer.")
    only: Literal["formula", "number"] | None = Field(None, description="For formula+number.")


class WrongUncertaintySpec(Section):
    answer: Scalar = Field(description="The wrong uncertainty: a formula or a value.")
    feedback: Words


class OptionSpec(Section):
    text: Words
    right: Annotated[
        str, Field(max_length=1000), WithJsonSchema({"type": ["string", "boolean"]})
    ] = Field("false", description='true, or the condition under which it is: "R_3 > R_2".')
    feedback: Words | None = Field(None, description="Said to whoever picks it wrongly.")


def _option(value: Any) -> Any:
    bare = not isinstance(value, dict) or value.keys() <= {"fr", "en"}
    return {"text": value} if bare else value


Option = Annotated[
    OptionSpec,
    BeforeValidator(_option, json_schema_input_type=Paragraphs | Translations | OptionSpec),
]


class AnswerSpec(Section):
    kind: Kind | None = Field(None, description="Default: choice, table or else formula.")
    expected: Words | None = Field(None, description='The answer: "R = slab(e, lambda, S)".')
    name: Scalar | None = Field(None, description='What is asked, if `expected` has no "R =".')
    names: Scalars = Field([], description="Sets and pieces: a name for each, for later use.")
    aliases: Scalars = Field([], description="Other names accepted for this result later on.")
    shorthand: bool = Field(True, description="Whether later answers may use this result's name.")
    also: Scalars = Field([], description="Other answers that are right too.")
    mistakes: list[MistakeSpec] = Field([], max_length=12)
    symbols: Scalars | None = Field(None, description="The only symbols an answer may use.")
    variables: Variables = Field({}, description="Variables of this question alone.")
    assume: Scalars = Field([], description='Relations between symbols: "a < r < b".')
    up_to: Literal["sign", "factor", "constant"] | None = None
    constants: Scalars = Field([], description="The free constants of a general solution.")
    form: Literal["expanded", "factored", "single_fraction", "components"] | None = Field(
        None, description="How a formula or a vector must be written."
    )
    strict: bool = Field(False, description="Inequalities: tell < from ≤.")
    at: Formulas = Field({}, description="Numbers: the value to give each variable.")
    shown_in: Scalar | None = Field(None, alias="in", description="The unit of the key.")
    unit: Scalar | None = Field(None, description="The unit that the student must use.")
    default_unit: Scalar | None = Field(None, description="The unit of a number typed with none.")
    tolerance: Scalar | None = Field(None, description='"1%", "0.5 K" or "x3". Default 2%.')
    uncertainty: Scalar | None = Field(None, description="Measurements: a formula or a value.")
    uncertainty_tolerance: Scalar | None = Field(None, description='"5%". Default 25%.')
    uncertainty_mistakes: list[WrongUncertaintySpec] = Field([], max_length=12)
    complex: bool = Field(False, description="Numbers: the answer is complex.")
    modulo: Scalar | None = Field(None, description='For a phase: "360 °".')
    scale: Literal["linear", "log"] | None = Field(None, description="log, for a pH or a pK.")
    temperature: Literal["absolute", "difference"] | None = None
    frame: int | None = Field(None, ge=15, le=180, description="Texts: its height on paper, in mm.")
    figures: Annotated[
        list[Annotated[int, Field(ge=1, le=10)]], Field(max_length=2), _one_or_more(int)
    ] = Field([], description="Significant figures required: 3, or [2, 3].")
    options: list[Option] = Field([], max_length=12)
    multiple: bool = Field(False, description="Choices: several options may be right.")
    shuffle: bool = True
    exact: bool = Field(False, description="Reactions: refuse a multiple of the equation.")


class CellSpec(AnswerSpec):
    label: Words | None = None
    each: Literal["formula", "number"] | None = Field(None, description="Vectors and sets.")


class CurveSpec(Section):
    y: Scalar
    label: Words | None = None
    start: Scalar | None = Field(None, alias="from")
    end: Scalar | None = Field(None, alias="to")
    at: Formulas = {}


class AxesSpec(Section):
    """What a plot and a sketch have in common."""

    x: Scalar = Field(description="The variable along the horizontal axis.")
    start: Scalar = Field("0", alias="from")
    end: Scalar = Field(alias="to")
    x_in: Scalar | None = Field(None, description="The unit of the horizontal axis.")
    y: Annotated[
        list[Annotated[CurveSpec, _short_for("y", Scalar | CurveSpec)]],
        Field(min_length=1, max_length=8),
        _one_or_more(Scalar | CurveSpec),
    ] = Field(description="A formula, or a list of curves.")
    y_name: Scalar | None = Field(None, description="The symbol on the vertical axis.")
    shown_in: Scalar | None = Field(None, alias="in", description="The vertical axis's unit.")
    at: Formulas = Field({}, description="The value to give each other variable.")


class PlotSpec(AxesSpec):
    caption: Words
    x_scale: Literal["linear", "log"] = "linear"
    y_scale: Literal["linear", "log"] = "linear"
    readings: list[Scalar] | None = Field(
        None, min_length=2, max_length=2, description="Lists to mark as points: [I, U]."
    )


class SketchSpec(AxesSpec):
    """A curve for the student to draw. Several curves in `y` are its pieces, from left to right."""

    features: list[
        Literal[
            "variation", "ends", "continuity", "extrema", "asymptote", "curvature", "knee", "slopes"
        ]
    ] = Field([], description="What is judged. Default: all that the curve has.")
    x_scale: Literal["linear", "log"] = "linear"
    to_scale: bool = Field(False, description="The drawing must also stay close to the curve.")
    both_signs: bool = Field(False, description="The vertical axis goes as far below 0 as above.")
    positive: bool = Field(False, description="The vertical axis does not go below zero.")
    graduated: bool = Field(True, description="False hides the vertical axis's values.")
    levels: Scalars | None = Field(None, description="Named horizontal guides: [T_0, T_c].")


class ApplicationSpec(Section):
    """The numerical application of a formula+number question."""

    id: QuestionId | None = None
    prompt: Words | None = None
    points: Points = 1


class LawSpec(Section):
    law: Scalar | None = Field(None, description='An equation: "T(0) = T_1", or a model\'s call.')
    question: QuestionId | None = Field(None, description="Or an earlier question's equation.")
    label: Words | None = Field(None, description="Its name in the class report.")


class UnknownSpec(VariableSpec):
    label: Words | None = Field(None, description="What it is, as the student is told.")
    vector: bool = Field(False, description="Makes it a vector, with components such as a_x.")


class WorkingSpec(Section):
    """Turns a formula or an equation into a derivation, which is checked line by line."""

    lines: Literal["optional", "required"] = Field(
        description="optional: the result alone is marked as it is without this key."
    )
    laws: list[Annotated[LawSpec, _short_for("law", Scalar | LawSpec)]] = Field(
        [], max_length=20, description="Your own laws, added to those of the model."
    )
    unknowns: dict[str, Annotated[UnknownSpec, _short_for("unit", Scalar | UnknownSpec)]] = Field(
        {}, max_length=20, description="Quantities that only the working uses."
    )
    solution: Scalars = Field([], description='Closed forms of unknown functions: "T = a*x".')
    names: Formulas = Field({}, description="Your name or formula for a quantity of the model.")
    model: bool = Field(True, description="False leaves out the laws of the model.")
    small_angles: bool = Field(False, description="A line need only hold for small angles.")


class DiagramSpec(Section):
    file: Scalar | None = Field(None, description="A PNG, JPEG, PDF or SVG in the spec's folder.")
    svg: str | None = Field(None, max_length=60_000, description="Or the drawing itself.")
    alt: Words = Field(description="What the drawing shows, for those who cannot see it.")
    caption: Words | None = Field(None, description="Shown under it.")


Diagrams = Annotated[list[DiagramSpec], Field(max_length=8), _one_or_more(DiagramSpec)]


class QuestionSpec(AnswerSpec):
    id: QuestionId | None = Field(None, description="Default: its rank.")
    edition: int = Field(1, ge=1, le=99, description="Marks a question added after publication.")
    prompt: Words
    diagram: Diagrams = Field([], description="A figure, or a list of them, under the prompt.")
    points: Points = 1
    number: ApplicationSpec | None = None
    define: Formulas = Field({}, description="Shorthands that students may use from here on.")
    let: Formulas = Field({}, description="The author's own shorthands, from here on.")
    show_symbols: bool | None = Field(None, description="Default: that of the exercise.")
    show: bool = Field(False, description='A "show that" step: its prompt may give results.')
    working: (
        Annotated[WorkingSpec, _short_for("lines", Literal["optional", "required"] | WorkingSpec)]
        | None
    ) = Field(None, description="Formulas and equations: optional or required.")
    cells: list[Annotated[CellSpec, _short_for("expected", Scalar | CellSpec)]] = Field(
        [], max_length=60, description="Tables: the cells, row by row."
    )
    each: Annotated[CellSpec, _short_for("kind", Kind | CellSpec)] | None = Field(
        None, description='Tables: what the cells have in common. Vectors and sets: "number".'
    )
    rows: list[Words] = Field([], max_length=40)
    columns: list[Words] = Field([], max_length=12)
    sketch: SketchSpec | None = Field(None, description="Sketches: the curve to draw.")
    solution: Words | None = Field(None, description="The reasoning, for the worked solution.")
    plots: list[PlotSpec] = Field([], max_length=3)


class Spec(Section):
    """An exercise for grader."""

    format: int = Field(FORMAT, ge=1, le=FORMAT, description="The version of this format.")
    id: str | None = Field(None, pattern=r"^\w[\w.-]{0,63}$", description="Default: file name.")
    language: Literal["fr", "en"] | None = Field(None, description="Of a one-language spec.")
    subject: Scalar | None = None
    level: Level | None = None
    minutes: int | None = Field(None, ge=1, le=999, description="The time a student may need.")
    skills: Annotated[list[Skill], Field(max_length=8), _one_or_more(Skill)] = []
    title: Words
    statement: Words
    latex: str = Field("", max_length=20_000, description="Your own \\newcommand lines.")
    diagram: Diagrams = Field([], description="A figure, or a list of them.")
    show_symbols: bool = Field(True, description='False hides the hint "in terms of".')
    data: dict[str, Annotated[DatumSpec, _short_for("value", Scalar | DatumSpec)]] = Field(
        {}, max_length=60
    )
    together: dict[str, Annotated[list[RowSpec], Field(min_length=1, max_length=100)]] = Field(
        {}, max_length=10, description="Groups of data drawn a row at a time."
    )
    variables: Variables = Field({}, description="Symbols that have a unit and no value.")
    basis: Scalars = Field([], description="Two or three unit vectors: [u_x, u_y, u_z].")
    define: Formulas = Field({}, description="Shorthands that students may use.")
    let: Formulas = Field({}, description="The author's own shorthands.")
    assume: Scalars = Field([], description="Relations that formulas may take for granted.")
    constraints: Scalars = Field([], description="What every random variant must satisfy.")
    questions: list[QuestionSpec] = Field(min_length=1, max_length=60)
    ask: list[QuestionId] = Field([], max_length=120, description="Chosen ids, written for you.")
    files: dict[str, str] = Field({}, description="The figures' files in base64, written for you.")


def json_schema() -> dict[str, Any]:
    """Return the JSON Schema of a spec, for editors."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **Spec.model_json_schema()}
