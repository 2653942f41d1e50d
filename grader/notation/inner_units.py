"""Reads numbers whose units may stand anywhere: `(3 m/s ; 4 m/s)`, `50 Ω + 30j Ω`, `2 V∠30°`."""

import re
from fractions import Fraction

from grader.language import Lang
from grader.notation.cleaning import EULER, FUNCTION, IMAGINARY, Source
from grader.notation.dimension import Dimension
from grader.notation.errors import NotationError
from grader.notation.quantity import NUMERIC, is_unit, unit_of
from grader.notation.reader import forests, only_reading
from grader.notation.rewriting import Rewritten
from grader.notation.tokens import PAIRS, WORD
from grader.notation.tree import Node, Product, Symbol
from grader.notation.units import Unit
from grader.notation.vectors.latex import vector_latex
from grader.notation.vectors.space import TIMES, WEDGE, Space
from grader.notation.vocabulary import Vocabulary
from grader.records import record

_MAX_UNITS = 9
_EXPONENT = re.compile(r"(?<=\^)[-+]|(?<=[^\W\d])-\d(?![\d.,]\d|\d)")
_AFTER_A_UNIT = re.compile(rf"[;,{WEDGE}{TIMES}{EULER}{IMAGINARY}{FUNCTION}]|(?<!\w)e(?:xp|\^)")
_UNIT_APART = re.compile(r"\s(?:\(([^\W\d][^()]*)\)|(?:en|in) (\S+))$")  # … (m/s), … en m/s
_ANGLE = re.compile(r"\\angle(?![a-zA-Z])|∡")
_POLAR = re.compile(
    r"∠\s*(?P<angle>\([^()]*\)|\{[^{}]*\}|[-+]?\s*(?:[\d.,]|π|pi|/(?=\d))+)\s*(?:(?P<degrees>°|deg\b)|rad\b)?"
)
_IMAGINARY = re.compile(r"(?:(?<![^\W\d])|(?<=π))[ij](?:(?![^\W\d])|(?=π|pi|sin|Ω))")


@record
class WithUnits:
    """In `tree`, each of `units` is a symbol."""

    tree: Node
    units: dict[str, Unit]

    @property
    def factors(self) -> dict[str, Fraction]:
        return {name: unit.factor for name, unit in self.units.items()}

    def latex(self, space: Space | None, lang: Lang) -> str:
        shown = {name: unit.in_language(lang).latex for name, unit in self.units.items()}
        return vector_latex(self.tree, space or Space(()), lang, shown=shown)


def vocabulary_of(space: Space | None) -> Vocabulary:
    """Return the names of a basis, if any, with symbols for the units that an answer may hold."""
    return Vocabulary(
        space.basis if space else (),
        aliases={name: space.aliases(name, space.basis) for name in space.basis} if space else {},
        hidden=[f"U_{rank}" for rank in range(_MAX_UNITS)],
        imaginary=space is None,
        handwritten=True,
        vectors=space,
    )


def with_angle_signs(typed: str) -> Rewritten:
    return Rewritten.of(typed).sub(_ANGLE, "∠")


def writes_i(typed: str) -> bool:
    """Whether a complex number is written with i, and not with j or an angle."""
    return any("i" in found[0] for found in _IMAGINARY.finditer(typed))


def as_complex(source: Source) -> Source:
    """Write `∠30°` as an exponential, and mark each i and j as no unit."""

    def exponential(polar: re.Match[str]) -> str:
        return f" exp(j*({polar['angle']}{'°' if polar['degrees'] else ''})) "

    text = Rewritten(source.text, source.origins).sub(_POLAR, exponential)
    text = text.sub(_IMAGINARY, IMAGINARY)
    return Source(text.text, text.origins).part(0)


def read_with_units(
    source: Source, vocabulary: Vocabulary, lang: Lang, dimension: Dimension | None
) -> WithUnits:
    """A lone unit at the end is that of the whole, with or without brackets."""
    if (last := _UNIT_APART.search(source.text)) and is_unit(last[1] or last[2]):
        plain = Rewritten(source.text, source.origins).sub(_UNIT_APART, f" {last[1] or last[2]}")
        source = Source(plain.text, plain.origins)
    spans = _unit_spans(source.text, vocabulary)
    if len(spans) > _MAX_UNITS:
        raise NotationError("many_products")
    units = {f"U_{n}": unit_of(source.part(*span), dimension) for n, span in enumerate(spans)}
    is_shared = len(spans) == 1 and spans[0][1] == len(source.text)
    if is_shared:
        source = source.part(0, len(source.text[: spans[0][0]].rstrip(f" \t*·{TIMES}")))
    for name, (start, end) in [] if is_shared else reversed([*zip(units, spans, strict=True)]):
        text, origins = f" {name} ", source.origins
        source = Source(
            source.text[:start] + text + source.text[end:],
            [*origins[:start], *[origins[start]] * len(text), *origins[end:]],
        )
    tree = only_reading(next(forests(source, vocabulary, lang)))
    return WithUnits(Product((tree, Symbol("U_0"))) if is_shared else tree, units)


def _vector_at(text: str, index: int, vocabulary: Vocabulary) -> int:
    """Return the length of the vector's name that starts here, if one does."""
    word = WORD.match(text, index)
    name = vocabulary.name_spelled(word[0]) if word else None
    return len(word[0]) if word and name in vocabulary.offered else 0


def _unit_spans(text: str, vocabulary: Vocabulary) -> list[tuple[int, int]]:
    spans, index = [], 0
    while (numeric := NUMERIC.match(text, index)) and (index := numeric.end()) < len(text):
        if size := _vector_at(text, index, vocabulary) or text[index] == "°":
            index += size
            continue
        end = max(_unit_end(text, index, vocabulary), index + 1)
        spans.append((index, index + len(text[index:end].rstrip(" \t*·."))))
        index = end
    return spans


def _unit_end(text: str, start: int, vocabulary: Vocabulary) -> int:
    depth = 0
    for index in range(start, len(text)):
        character = text[index]
        depth += (character in PAIRS) - (character in PAIRS.values())
        is_sign = character in "+-" and not depth and not _EXPONENT.match(text, index)
        is_vector = not text[index - 1].isalpha() and _vector_at(text, index, vocabulary)
        if depth < 0 or is_sign or is_vector or _AFTER_A_UNIT.match(text, index):
            return index
    return len(text)
