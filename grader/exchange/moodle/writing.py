"""Writes an exercise's variants for a stock Moodle: one cloze question each, in one category."""

import base64
import html
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import zip_longest
from typing import Any
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import typst
from markdown_it import MarkdownIt

from grader.checking import compile_question
from grader.checking.kinds.number import NumberQuestion
from grader.exchange.moodle.gaps import choice_gap, number_gap, power_for
from grader.exchange.notes import ExchangeError, Note, loss
from grader.exercise import Asked, Exercise, Field, Variant
from grader.exercise.display.page import Figure, Page
from grader.exercise.display.question_numbers import VALUE
from grader.exercise.display.whole_texts import DATA
from grader.exercise.spec.markdown import parser
from grader.files.writing.glyphs import embedded_fonts
from grader.language import Lang, Text

MAX_VARIANTS = 100
MAX_BYTES = 50_000_000

_HOW_TO_TYPE = Text(
    "Type each number alone, in the unit shown after its box, like 2.5 or 2.5e-3.",
    "Saisissez chaque nombre seul, dans l’unité indiquée après sa case, comme 2.5 ou 2.5e-3.",
)
_ON_PAPER = Text("On paper: not marked here.", "Sur papier : non noté ici.")
_ALWAYS = loss(
    "Errors carried forward, the marking of units, and diagnoses other than the listed mistakes. "
    "Moodle draws the variant, so it is not the student’s own.",
    "Le report des erreurs, la correction des unités, et les diagnostics autres que les erreurs "
    "listées. Moodle tire la variante : ce n’est pas celle de l’élève.",
)
_AS_ESSAY = loss(
    "All automatic marking: with no number and no choice, each variant is an essay question.",
    "Toute correction automatique : sans nombre ni choix, chaque variante est une composition.",
)
_UNMARKED = loss(
    "Moodle cannot mark this kind of answer. It is shown, and earns nothing there.",
    "Moodle ne sait pas corriger ce type de réponse. Elle est affichée, et n’y rapporte rien.",
)
_SOME_CELLS = loss(
    "Its cells that are neither numbers nor choices.", "Ses cases autres que nombres et choix."
)
_PLOTS = loss("The plots of its solution.", "Les courbes de son corrigé.")
_RULES = {
    "figures": loss("The rule on significant figures.", "La règle des chiffres significatifs."),
    "modulo": loss("The same angle, whole turns apart.", "Le même angle, à des tours près."),
    "multiple": loss(
        "Its marking rule: Moodle gives a share for each right option.",
        "Sa règle de notation : Moodle donne une part pour chaque bonne option.",
    ),
}


@dataclass(frozen=True, slots=True)
class Export:
    """`left_behind` pairs each note with its question's id, or "" for the whole exercise."""

    xml: bytes
    variants: int
    points: int
    left_behind: list[tuple[str, Note]]


def export_moodle(exercise: Exercise, variants: int, lang: Lang) -> Export:
    """Write the variants of the seeds 1 to `variants`, leaving out those that repeat."""
    lang = exercise.language(lang)
    drawn = (exercise.draw(str(seed)) for seed in range(1, min(variants, MAX_VARIANTS) + 1))
    distinct: dict[object, Variant] = {}
    for variant in drawn:
        distinct.setdefault(tuple(variant.data.items()), variant)
    quiz = Element("quiz")
    category = SubElement(quiz, "question", type="category")
    _text(category, "category", f"$course$/top/{exercise.title(lang).replace('/', '//')}")
    writer, size = _Writer(next(iter(distinct.values())), lang), 0
    for rank, variant in enumerate(distinct.values(), 1):
        quiz.append(writer.question(variant, rank))
        size += sum(map(len, quiz[-1].itertext()))
        if size > MAX_BYTES:
            raise ExchangeError(
                f"With its figures, the file passes {MAX_BYTES // 10**6} MB at variant {rank}.",
                f"Avec ses figures, il dépasse {MAX_BYTES // 10**6} Mo à la variante {rank}.",
            )
    indent(quiz)
    xml = tostring(quiz, encoding="UTF-8", xml_declaration=True)
    return Export(xml, len(distinct), writer.points, list(writer.notes))


def _text(parent: Element, tag: str, text: str, **attributes: Any) -> Element:
    child = SubElement(parent, tag, **attributes)
    SubElement(child, "text").text = re.sub(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]", "", text)
    return child


@cache
def _markdown() -> MarkdownIt:
    markdown = parser()
    for rule, signs in (("math_inline", "()"), ("math_inline_double", "[]"), ("math_block", "[]")):

        def render(_: Any, tokens: Any, at: int, *rest: Any, signs: str = signs) -> str:
            latex = html.escape(tokens[at].content.strip(), quote=False)
            latex += " " * latex.endswith("\\")  # Or it would escape the closing sign.
            return f"\\{signs[0]}{latex}\\{signs[1]}"

        markdown.add_render_rule(rule, render)
    return markdown


def _html(markdown: str, *, inline: bool = False) -> str:
    rendered: str = (_markdown().renderInline if inline else _markdown().render)(markdown)
    # An author's own "{1:…}" must not become a gap.
    return re.sub(r"\{(?=\d*:[A-Z]|#\d)", "{ ", rendered)


@lru_cache(maxsize=16)
def _png(svg: str) -> str:
    """Return a figure in base64. Not every Moodle shows an SVG."""
    page = b'#set page(width: auto, height: auto, margin: 2pt)\n#image("a.svg", width: 400pt)'
    files: Any = {"main.typ": page, "a.svg": svg.encode()}
    png: Any = typst.Compiler(files, font_paths=embedded_fonts()).compile(format="png", ppi=144)
    return base64.b64encode(png).decode()


def _boxes(variant: Variant, asked: Asked, lang: Lang) -> list[tuple[Field, Mapping[str, Any]]]:
    question = variant.question(asked.id, lang)
    if asked.field.cells:
        return list(zip(asked.field.cells, question["cells"], strict=True))
    return [(asked.field, question)]


def _solution(variant: Variant, asked: Asked, lang: Lang) -> str:
    """Return it without the letters of options, which Moodle does not show."""
    return re.sub(r"\*\*[A-Z]\.\*\* ", "", variant.solution(asked.id, lang).markdown)


def _number(question: Mapping[str, Any]) -> NumberQuestion | None:
    if question["kind"] != "number":
        return None
    plain = {key: value for key, value in question.items() if key not in ("label", "points")}
    checker = compile_question(plain)
    is_real = not NumberQuestion.specialist(question).endswith("ComplexNumber")
    return checker if isinstance(checker, NumberQuestion) and is_real else None


def _has_gap(question: Mapping[str, Any]) -> bool:
    return question["kind"] == "choice" or _number(question) is not None


def _unmarked(variant: Variant, asked: Asked, following: Asked | None) -> Note:
    """Say that a question earns nothing, and that its numerical value does, if that follows."""
    name = asked.field.name_latex
    if not (
        following
        and (following.id == asked.id + VALUE or (name and following.field.name_latex == name))
        and _has_gap(variant.question(following.id))
    ):
        return _UNMARKED
    return loss(
        f"Moodle cannot mark its formula, which earns nothing there. Its numerical value, "
        f"Q{following.id}, is marked.",
        f"Moodle ne sait pas corriger sa formule, qui n’y rapporte rien. Son application "
        f"numérique, Q{following.id}, est notée.",
    )


class _Writer:
    """Takes from the first variant what all must share: weights, powers of ten, orders."""

    def __init__(self, first: Variant, lang: Lang) -> None:
        self._lang = lang
        self._powers: dict[tuple[str, int], int] = {}
        self._orders: dict[tuple[str, int], tuple[str, ...]] = {}
        self.notes: dict[tuple[str, Note], None] = {("", _ALWAYS): None}
        shares: dict[tuple[str, int], float] = {}
        questions = first.page(lang).questions
        for asked, following in zip_longest(questions, questions[1:]):
            boxes = _boxes(first, asked, lang)
            kept = [rank for rank, (_, question) in enumerate(boxes) if _has_gap(question)]
            shares |= {(asked.id, rank): asked.points / len(boxes) for rank in kept}
            notes = [
                note for key, note in _RULES.items() if any(boxes[r][1].get(key) for r in kept)
            ]
            if len(kept) < len(boxes):
                notes.append(_SOME_CELLS if kept else _unmarked(first, asked, following))
            if first.exercise.compiled.steps[asked.id].plots:
                notes.append(_PLOTS)
            self.notes |= {(asked.id, note): None for note in notes}
        # Moodle's weights are whole numbers.
        whole = (
            k for k in range(1, 61) if all(round(k * one, 6) % 1 == 0 for one in shares.values())
        )
        factor = next(whole, 60)
        self._weights = {box: max(1, round(factor * share)) for box, share in shares.items()}
        self.points = sum(self._weights.values()) or max(1, round(first.exercise.points))
        if factor > 1:
            note = loss(
                f"Its points: they are multiplied by {factor}, to be whole numbers.",
                f"Ses points : ils sont multipliés par {factor}, pour être entiers.",
            )
            self.notes["", note] = None
        if not shares:
            self.notes = {("", _AS_ESSAY): None} | {n: None for n in self.notes if n[1] is _PLOTS}

    def question(self, variant: Variant, rank: int) -> Element:
        page, files = variant.page(self._lang), list[str]()
        element = Element("question", type="cloze" if self._weights else "essay")
        _text(element, "name", f"{page.title[:200]} ({rank})")
        text = _text(
            element, "questiontext", "".join(self._blocks(variant, page, files)), format="html"
        )
        for number, data in enumerate(files, 1):
            name = f"figure-{number}.png"
            SubElement(text, "file", name=name, path="/", encoding="base64").text = data
        solutions = (
            _html(f"**{asked.id}.** {_solution(variant, asked, self._lang)}")
            for asked in page.questions
        )
        _text(element, "generalfeedback", "".join(solutions), format="html")
        if not self._weights:
            SubElement(element, "defaultgrade").text = str(self.points)
            SubElement(element, "responseformat").text = "editor"
            SubElement(element, "attachments").text = "-1"
        return element

    def _blocks(self, variant: Variant, page: Page, files: list[str]) -> Iterator[str]:
        lang = self._lang
        yield _html(page.statement)
        yield from _figures(page.figures, files)
        if page.data:
            lines = (f"- ${one.latex}$" + (one.label and f" ({one.label})") for one in page.data)
            yield _html(f"{DATA.say(lang)}\n\n" + "\n".join(lines))
        if self._weights:
            yield _html(f"*{_HOW_TO_TYPE.say(lang)}*")
        for asked in page.questions:
            yield _html(f"**{asked.id}.** {asked.prompt}")
            yield from _figures(asked.figures, files)
            for rank, (field, question) in enumerate(_boxes(variant, asked, lang)):
                label = _html(field.label, inline=True)
                if (asked.id, rank) in self._weights:
                    yield f"<p>{label} {self._gap((asked.id, rank), field, question)}</p>\n"
                elif self._weights or label:
                    yield f"<p>{label} <em>{_ON_PAPER.say(lang) * bool(self._weights)}</em></p>\n"

    def _gap(self, box: tuple[str, int], field: Field, question: Mapping[str, Any]) -> str:
        weight = self._weights[box]
        if checker := _number(question):
            power = self._powers.setdefault(box, power_for(checker))
            name = field.name_latex and _html(f"${field.name_latex} =$ ", inline=True)
            return name + number_gap(checker, question, weight, power, self._lang)
        first = self._orders.setdefault(box, field.options)
        order = [*range(len(field.options))]
        if sorted(first) == sorted(field.options):
            order.sort(key=lambda rank: first.index(field.options[rank]))
        options = [_html(option, inline=True) for option in field.options]
        return choice_gap(options, order, question, weight, self._lang)


def _figures(figures: tuple[Figure, ...], files: list[str]) -> Iterator[str]:
    for figure in figures:
        files.append(_png(figure.svg))
        yield (
            f'<p><img src="@@PLUGINFILE@@/figure-{len(files)}.png" alt="{html.escape(figure.alt)}" '
            f'width="540" class="img-fluid"></p>\n{_html(figure.caption)}'
        )
