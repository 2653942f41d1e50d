"""Authors' texts: Markdown with `notation`, $LaTeX$ and {placeholders}.

A text is cut into pieces once. Showing it joins them: it is never run as a template.
"""

import math
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from grader.exercise.algebra import formulas
from grader.exercise.algebra.measures import Measure
from grader.exercise.algebra.sample import Sample
from grader.exercise.algebra.scope import Scope
from grader.exercise.spec.amounts import (
    SHOWN_FIGURES,
    Amount,
    Scale,
    as_amount,
    read_scale,
    si_scale,
)
from grader.exercise.spec.latex.macros import Macros
from grader.exercise.spec.latex.passages import standard
from grader.exercise.spec.latex.references import resolved
from grader.exercise.spec.loading import say
from grader.exercise.spec.problems import Errors, Fault, Place, quoted
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import Wording
from grader.language import LANGUAGES, Lang, Text
from grader.notation.latex import to_latex
from grader.notation.names import name_to_latex, name_to_unicode
from grader.notation.plain import to_plain
from grader.notation.tree import Constant, Node, Relation, walk
from grader.notation.vectors.latex import vector_latex

MAX_FORMULAS = 400
_UNDEFINED = Text("(undefined)", "(non défini)")

MARKUP = re.compile(
    r"\\[$`{}]|\$\$(?P<display>[^$]+)\$\$|\$(?P<latex>[^$]+)\$|``(?P<centred>[^`]+)``"
    r"|`(?P<notation>[^`]+)`|\{(?P<placeholder>[^{}]+)\}|(?P<stray>[$`{}])"
)
_APPLIED = re.compile(rf"({formulas.NAME.pattern})\(([^()+]+)\)")
_FRENCH_SPACE = re.compile(r" (?=[?!;»]|:(?!-))|(?<=«) ")
_OPERATORS = {
    "<=": (r"\le", "≤"),
    ">=": (r"\ge", "≥"),
    "!=": (r"\neq", "≠"),
    "<<": (r"\ll", "≪"),
    ">>": (r"\gg", "≫"),
    "≈": (r"\approx", "≈"),
    "~": (r"\sim", "~"),
}
_UNICODE = {"*": "·", "^2": "²", "^3": "³", "^4": "⁴", "sqrt": "√", "pi": "π", "-": "−"}


@dataclass(frozen=True, slots=True)
class Fixed:
    """A piece that is the same in every variant. `maths` is its source, if it is a formula."""

    markdown: str
    plain: str
    maths: str = ""


@dataclass(frozen=True, slots=True)
class Value:
    """A datum as it was drawn (no `measure`), or a computed quantity. `name` is shown if given."""

    source: str
    name: str
    measure: Measure | None = None
    scale: Scale | None = None
    difference: bool = False

    def amount(self, sample: Sample) -> Amount | None:
        if self.measure is None:
            return sample.amounts[self.source]
        scale = self.scale or si_scale(self.measure.dimension)
        value = self.measure.value(sample.si)
        if not math.isfinite(value):
            return None
        return scale.amount(value, SHOWN_FIGURES, difference=self.difference)

    def show(self, sample: Sample, lang: Lang, *, plain: bool) -> str:
        amount = self.amount(sample)
        if amount is None:  # Lint refuses this, but a student's page must open all the same.
            return _UNDEFINED.say(lang)
        if plain:
            return (f"{name_to_unicode(self.name)} = " if self.name else "") + amount.text(lang)
        return f"${f'{name_to_latex(self.name)} = ' if self.name else ''}{amount.latex(lang)}$"


@dataclass(frozen=True, slots=True)
class RowLabel:
    group: str


Typesetter = Callable[[Sequence[str], Lang], str]
"""Gives the LaTeX of the last of some lines of working, or nothing if it cannot be read."""


@dataclass(frozen=True, slots=True)
class WorkedLine:
    """An equation that only a derivation can read, such as one with `j(x + dx)` or a constant.

    It is typeset when it is shown, which spares loading the checker with the exercise.
    """

    maths: str
    fence: str
    typeset: Typesetter
    before: tuple[str, ...] = ()
    """The earlier equations of its text, which may bring in its constants."""

    def latex(self, lang: Lang) -> str:
        return self.typeset([self.maths], lang) or self.typeset([*self.before, self.maths], lang)

    def markdown(self, lang: Lang) -> str:
        latex = self.latex(lang)
        return f"{self.fence}{latex}{self.fence}" if latex else f"`{self.maths}`"


Piece = Fixed | Value | RowLabel | WorkedLine


def equations_in(pieces: Sequence[Piece]) -> list[str]:
    """Return the equations that a text writes, in order."""
    return [p.maths for p in pieces if isinstance(p, Fixed | WorkedLine) and "=" in p.maths]


@dataclass(frozen=True, slots=True)
class Prose:
    pieces: Mapping[Lang, tuple[Piece, ...]]
    place: Place

    @property
    def values(self) -> list[Value]:
        return [p for pieces in self.pieces.values() for p in pieces if isinstance(p, Value)]

    @property
    def maths(self) -> list[str]:
        """The formulas it shows, as they were written."""
        pieces = (piece for pieces in self.pieces.values() for piece in pieces)
        return list(dict.fromkeys(p.maths for p in pieces if isinstance(p, Fixed) and p.maths))

    def markdown(self, sample: Sample, lang: Lang) -> str:
        with self.place:
            return "".join(_shown(piece, sample, lang, plain=False) for piece in self.pieces[lang])

    def plain(self, sample: Sample, lang: Lang) -> str:
        with self.place:
            text = "".join(_shown(piece, sample, lang, plain=True) for piece in self.pieces[lang])
        return re.sub(r"[ \n]+", " ", text)


def _shown(piece: Piece, sample: Sample, lang: Lang, *, plain: bool) -> str:
    if isinstance(piece, Fixed):
        return piece.plain if plain else piece.markdown
    if isinstance(piece, WorkedLine):
        return piece.maths if plain else piece.markdown(lang)
    if isinstance(piece, RowLabel):
        return say(sample.labels[piece.group], lang)
    return piece.show(sample, lang, plain=plain)


def latex_in(statement: Node | Relation, lang: Lang, names: formulas.Names) -> str:
    """Return a formula's LaTeX, with ∂ if it holds a function of several variables."""
    partial = any(len(names.functions.get(name, ())) > 1 for name in formulas.names_in(statement))
    if names.vectors:
        return vector_latex(statement, names.vectors, lang, partial)
    return to_latex(statement, lang, partial=partial)


def unicode_of(statement: Node | Relation) -> str:
    def spelled(found: re.Match[str]) -> str:
        word = found[0]
        return _UNICODE.get(word) or (name_to_unicode(word) if word[0].isalpha() else word)

    sides = (statement.left, statement.right) if isinstance(statement, Relation) else (statement,)
    has_j = any(type(node) is Constant and node.as_j for side in sides for node in walk(side))
    plain = to_plain(statement, j=has_j)
    return re.sub(rf"\^[234](?![\d.])|[*-]|{formulas.NAME.pattern}", spelled, plain)


class Writer:
    """Cuts the texts of one exercise. `names` are all those of the exercise, early or late.

    A faulty piece is left out and noted in `errors`, so that the rest of the text is read too.
    """

    def __init__(
        self, names: formulas.Names, groups: Collection[str], errors: Errors, macros: Macros
    ) -> None:
        self.macros = macros
        self.equations: Mapping[str, str] = {}
        """The numbers of the equations that texts cite, by their LaTeX labels."""
        self.written: list[Prose] = []
        self.errors = errors
        self.names = names
        self.groups = groups
        self._typeset: Typesetter | None = None
        self._formulas: dict[tuple[str, Lang], tuple[str, str]] = {}

    def knowing(self, names: formulas.Names, typeset: Typesetter | None = None) -> "Writer":
        """Return a writer for the texts of a question that has further names of its own."""
        both = formulas.Names(
            {**self.names.lines, **names.lines},
            {**self.names.functions, **names.functions},
            names.vectors,
        )
        writer = Writer(both, self.groups, self.errors, self.macros)
        writer.written, writer.equations = self.written, self.equations
        writer._typeset = typeset
        return writer

    def prose(self, wording: Wording | None, scope: Scope, place: Place) -> Prose:
        pieces = {
            lang: self._pieces(say(wording, lang) if wording else "", scope, lang, place / lang)
            for lang in LANGUAGES
        }
        prose = Prose(pieces, place)
        if wording:
            self.written.append(prose)
        return prose

    def feedback(self, wording: Wording, place: Place) -> dict[Lang, str]:
        """Return a text that is the same in all variants, as plain text."""
        for lang in LANGUAGES:
            for found in MARKUP.finditer(say(wording, lang)):
                if found.lastgroup in ("display", "latex", "placeholder"):
                    mend = Said(
                        "Write its maths between backticks, and leave values to the solution.",
                        "Écrivez ses formules entre accents graves, et laissez les valeurs au "
                        "corrigé.",
                    )
                    raise (place / lang).error(
                        Said(
                            "Feedback takes no $LaTeX$ and no {value}.",
                            "Un commentaire ne prend ni $LaTeX$ ni {valeur}.",
                        ),
                        mend,
                    )
        prose = self.prose(wording, Scope(), place)
        return {lang: prose.plain(Sample({}, {}), lang) for lang in LANGUAGES}

    def _pieces(self, text: str, scope: Scope, lang: Lang, place: Place) -> tuple[Piece, ...]:
        def report(fault: Fault) -> None:
            with self.errors, place:
                raise fault

        text = standard(resolved(text, self.equations, report), self.macros, lang, report)
        pieces: list[Piece] = []
        start = 0
        for found in (*MARKUP.finditer(text), None):
            words = text[start : found.start() if found else None]
            words = _FRENCH_SPACE.sub("\u00a0", words) if lang == "fr" else words
            pieces.append(Fixed(words, words.replace("**", "")))
            if found:
                with self.errors, place:
                    piece = self._piece(found, scope, lang)
                    if isinstance(piece, WorkedLine):
                        piece = replace(piece, before=tuple(equations_in(pieces)))
                    pieces.append(piece)
                start = found.end()
        return tuple(pieces)

    def _piece(self, found: re.Match[str], scope: Scope, lang: Lang) -> Piece:
        if found.lastgroup is None:
            return Fixed(found[0], found[0][1])
        if found.lastgroup == "stray":
            context = quoted(found.string[max(0, found.start() - 20) : found.end() + 20])
            mend = Said(
                f'Close it, or write "\\{found[0]}" for the character itself.',
                f'Refermez-le, ou écrivez "\\{found[0]}" pour le caractère lui-même.',
            )
            raise Fault(
                Said(
                    f'A "{found[0]}" is left alone in {context}.',
                    f'Un "{found[0]}" reste seul dans {context}.',
                ),
                mend,
            )
        inside = " ".join(found[found.lastgroup].split())
        if found.lastgroup == "placeholder":
            return self._placeholder(inside, scope)
        fence = "$$" if found.lastgroup in ("display", "centred") else "$"
        if found.lastgroup in ("display", "latex"):
            plain = re.sub(r"\\(?:mathrm|text|left|right|[,; ])|[{}\\]", "", inside)
            return Fixed(f"{fence}{inside}{fence}", plain, inside)
        try:
            latex, plain = self._notation(inside, lang)
        except Fault:
            if self._typeset is None or "=" not in inside:
                raise
            return WorkedLine(inside, fence, self._typeset)
        return Fixed(f"{fence}{latex}{fence}", plain, inside)

    def _notation(self, text: str, lang: Lang) -> tuple[str, str]:
        """Return the LaTeX and the Unicode of a formula or a chain of relations."""
        if (text, lang) not in self._formulas:
            if len(self._formulas) > MAX_FORMULAS * len(LANGUAGES):
                raise Fault(
                    Said(
                        f"The texts hold more than {MAX_FORMULAS} formulas.",
                        f"Les textes contiennent plus de {MAX_FORMULAS} formules.",
                    ),
                    Said("Split the exercise.", "Scindez l’exercice."),
                )
            sides, operators = formulas.split_chain(text)
            latex, plain = self._side(sides[0], lang)
            for operator, side in zip(operators, sides[1:], strict=True):
                signs = _OPERATORS.get(operator, (operator, operator))
                shown = self._side(side, lang)
                latex, plain = f"{latex} {signs[0]} {shown[0]}", f"{plain} {signs[1]} {shown[1]}"
            self._formulas[text, lang] = (latex, plain)
        return self._formulas[text, lang]

    def _side(self, text: str, lang: Lang) -> tuple[str, str]:
        if amount := as_amount(text):
            return amount.latex(lang), amount.text(lang)
        if (applied := _APPLIED.fullmatch(text)) and applied[1] in self.names.lines:
            shown = [self._notation(part.strip(), lang) for part in applied[2].split(",")]
            latex, plain = (", ".join(forms) for forms in zip(*shown, strict=True))
            return (
                f"{name_to_latex(applied[1])}({latex})",
                f"{name_to_unicode(applied[1])}({plain})",
            )
        statement = formulas.read(text, self.names)
        return latex_in(statement, lang, self.names), unicode_of(statement)

    def _placeholder(self, text: str, scope: Scope) -> Piece:
        if text in self.groups:
            return RowLabel(text)
        source, _, unit = text.partition(" in ")
        named = source.endswith("=")
        source = source.rstrip("= ")
        if named:
            formulas.check_name(source)
        name = source if named else ""
        if not unit and source in scope.declared and scope.declared[source].role == "datum":
            return Value(source, name)
        key = scope.quantity(source)
        result = scope.results.get(source)
        scale = read_scale(unit) if unit else result.scale if result else None
        if scale:
            scope.require(key, scale.dimension, source)
        return Value(source, name, scope.measure(key), scale, bool(result and result.difference))
