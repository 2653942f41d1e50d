"""The kinds of answer: one row each, with all that the rest of the code asks about a kind.

No field has a default, so a new kind must answer every question. See docs/architecture.md.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, assert_never

from grader.language import Text
from grader.notation.limits import MAX_LENGTH, MAX_WORKING

Widget = Literal["line", "lines", "options", "cells", "sketch", "working"]
Rereading = Literal["any_group", "same_text", "one_answer", "never"]


class PaletteKey(NamedTuple):
    """A button under an answer's box, and what it types on each side of the caret."""

    label: str
    before: str
    after: str = ""


@dataclass(frozen=True, slots=True, kw_only=True)
class Kind:
    """One kind of answer."""

    name: str
    question_class: str
    """`module:Class` in `checking.kinds`. It is loaded on first use, as some need numpy."""
    same_on_every_variant: bool
    """Whether one text is worth the same whatever the student's data and order of options."""
    is_numeric: bool
    """Whether the reference is one number, which `Question.reference_value` then holds."""
    marked_by_teacher: bool
    """Whether the checker never gives it a score."""
    rereading: Rereading
    """Which answers one "read it as" from the teacher may stand for. See `can_reread`."""
    may_be_a_cell: bool
    widget: Widget
    """How it is typed: in one line, in several, by ticking options, in cells, or on axes."""
    placeholder: Text | None
    """What its empty box says, if it has a box."""
    palette: tuple[PaletteKey, ...]
    """The same for every question of the kind, so that the buttons hint at nothing."""
    maths_keyboard: bool

    @property
    def longest(self) -> int:
        """How many characters the checker reads of an answer."""
        return MAX_WORKING if self.widget == "working" else MAX_LENGTH

    def can_reread(self, texts: Sequence[str]) -> bool:
        """Whether one reading can stand for all these answers, which come from any variants."""
        match self.rereading:
            case "any_group":
                return True
            case "same_text":
                return len({" ".join(text.split()) for text in texts}) == 1
            case "one_answer":
                return len(texts) == 1
            case "never":
                return False
            case _:
                assert_never(self.rereading)


_BRACKETS = PaletteKey("( )", "(", ")")
FORMULA_PALETTE = (
    PaletteKey("/", "/"),
    _BRACKETS,
    PaletteKey("x²", "^2"),
    PaletteKey("xⁿ", "^"),
    PaletteKey("√", "√(", ")"),
    PaletteKey("π", "π"),
)
_NUMBER_PALETTE = (
    PaletteKey("×10ⁿ", "×10^"),
    PaletteKey("x²", "^2"),
    PaletteKey("xⁿ", "^"),
    PaletteKey("−", "-"),
    *(PaletteKey(sign, sign) for sign in "/·°µ"),
)


def _spaced(signs: str) -> tuple[PaletteKey, ...]:
    return tuple(PaletteKey(sign, f" {sign} ") for sign in signs)


_ROWS = (
    Kind(
        name="number",
        question_class="number:NumberQuestion",
        same_on_every_variant=False,
        is_numeric=True,
        marked_by_teacher=False,
        rereading="same_text",
        may_be_a_cell=True,
        widget="line",
        placeholder=Text("value, and unit if any", "valeur, et unité s’il y a lieu"),
        palette=_NUMBER_PALETTE,
        maths_keyboard=False,
    ),
    Kind(
        name="formula",
        question_class="formula:FormulaQuestion",
        same_on_every_variant=True,
        is_numeric=False,
        marked_by_teacher=False,
        rereading="any_group",
        may_be_a_cell=True,
        widget="line",
        placeholder=Text("formula", "expression littérale"),
        palette=FORMULA_PALETTE,
        maths_keyboard=True,
    ),
    Kind(
        name="equation",
        question_class="equation:EquationQuestion",
        same_on_every_variant=True,
        is_numeric=False,
        marked_by_teacher=False,
        rereading="any_group",
        may_be_a_cell=True,
        widget="line",
        placeholder=Text("equation", "équation"),
        palette=(*FORMULA_PALETTE, *_spaced("="), PaletteKey("∂", "∂")),
        maths_keyboard=True,
    ),
    Kind(
        name="inequality",
        question_class="inequality:InequalityQuestion",
        same_on_every_variant=True,
        is_numeric=False,
        marked_by_teacher=False,
        rereading="any_group",
        may_be_a_cell=True,
        widget="line",
        placeholder=Text("inequality", "inégalité"),
        palette=(*FORMULA_PALETTE, *_spaced("<>≤≪≫")),
        maths_keyboard=True,
    ),
    Kind(
        name="vector",
        question_class="vector:VectorQuestion",
        same_on_every_variant=False,  # its components may be numbers
        is_numeric=False,
        marked_by_teacher=False,
        rereading="same_text",
        may_be_a_cell=True,
        widget="line",
        placeholder=Text("vector", "vecteur"),
        palette=(*FORMULA_PALETTE, *_spaced("·∧"), PaletteKey("‖ ‖", "‖", "‖")),
        maths_keyboard=True,
    ),
    Kind(
        name="set",
        question_class="sets:SetQuestion",
        same_on_every_variant=False,  # its members may be numbers
        is_numeric=False,
        marked_by_teacher=False,
        rereading="same_text",
        may_be_a_cell=True,
        widget="line",
        placeholder=Text("all the values, with ; between", "toutes les valeurs, séparées par ;"),
        palette=(*FORMULA_PALETTE, PaletteKey("±", "±"), *_spaced(";")),
        maths_keyboard=True,
    ),
    Kind(
        name="measurement",
        question_class="measurement:MeasurementQuestion",
        same_on_every_variant=False,
        is_numeric=True,
        marked_by_teacher=False,
        rereading="same_text",
        may_be_a_cell=True,
        widget="line",
        placeholder=Text("(value ± uncertainty) unit", "(valeur ± incertitude) unité"),
        palette=(*_spaced("±"), _BRACKETS, *_NUMBER_PALETTE),
        maths_keyboard=False,
    ),
    Kind(
        name="choice",
        question_class="choice:ChoiceQuestion",
        same_on_every_variant=False,  # the same letter is another option on another variant
        is_numeric=False,
        marked_by_teacher=False,
        rereading="one_answer",
        may_be_a_cell=True,
        widget="options",
        placeholder=None,
        palette=(),
        maths_keyboard=False,
    ),
    Kind(
        name="table",
        question_class="table:TableQuestion",
        same_on_every_variant=False,
        is_numeric=False,
        marked_by_teacher=False,
        rereading="one_answer",
        may_be_a_cell=False,
        widget="cells",
        placeholder=None,
        palette=(),
        maths_keyboard=False,
    ),
    Kind(
        name="reaction",
        question_class="reaction:ReactionQuestion",
        same_on_every_variant=True,
        is_numeric=False,
        marked_by_teacher=False,
        rereading="any_group",
        may_be_a_cell=True,
        widget="line",
        placeholder=Text("reaction", "équation de réaction"),
        palette=(*_spaced("+="), _BRACKETS),
        maths_keyboard=False,
    ),
    Kind(
        name="sketch",
        question_class="sketch:SketchQuestion",
        same_on_every_variant=False,
        is_numeric=False,
        marked_by_teacher=False,
        rereading="one_answer",
        may_be_a_cell=False,
        widget="sketch",
        placeholder=None,
        palette=(),
        maths_keyboard=False,
    ),
    Kind(
        name="derivation",
        question_class="worked:WorkedQuestion",
        same_on_every_variant=True,
        is_numeric=False,
        marked_by_teacher=False,
        rereading="same_text",
        may_be_a_cell=False,
        widget="working",
        placeholder=Text("One step on each line", "Une étape par ligne"),
        palette=(*FORMULA_PALETTE, *_spaced("="), PaletteKey("∂", "∂"), PaletteKey("′", "'")),
        maths_keyboard=False,
    ),
    Kind(
        name="text",
        question_class="text:TextQuestion",
        same_on_every_variant=True,
        is_numeric=False,
        marked_by_teacher=True,
        rereading="never",
        may_be_a_cell=False,
        widget="lines",
        placeholder=Text(
            "A few sentences. Your teacher will read them.",
            "Quelques phrases, que lira votre professeur.",
        ),
        palette=(),
        maths_keyboard=False,
    ),
)
KINDS = {row.name: row for row in _ROWS}


def kind(name: str) -> Kind:
    """Return the row of a kind. Raises KeyError for a name that has none."""
    return KINDS[name]
