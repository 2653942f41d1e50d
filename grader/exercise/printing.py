"""A variant as one text, for the command line and for programs."""

from string import ascii_uppercase
from typing import TYPE_CHECKING

from grader.exercise.display.page import Asked, Field, Page
from grader.language import Lang, Text

if TYPE_CHECKING:
    from grader.exercise.variant import Variant

DATA = Text("Data:", "Données\u00a0:")
FIGURE = Text("Figure: {alt}", "Figure\u00a0: {alt}")
PLOT = Text("Plot: {caption}", "Courbe\u00a0: {caption}")
SYMBOLS = Text("Symbols to use: {symbols}.", "Symboles à utiliser\u00a0: {symbols}.")


def full_statement(page: Page, lang: Lang) -> str:
    """Return the statement with all that a page shows beside it."""
    blocks = [page.statement]
    if page.diagram:
        blocks.append(FIGURE.say(lang, alt=page.diagram_alt))
    if page.data:
        lines = (f"- ${line.latex}$" + (line.label and f" ({line.label})") for line in page.data)
        blocks += [DATA.say(lang), "\n".join(lines)]
    return "\n\n".join(blocks)


def full_prompt(asked: Asked, lang: Lang) -> str:
    """Return a prompt with its options, its cells and the symbols to use."""
    field = asked.field
    cells = (f"- {cell.label} {' ; '.join(_options(cell))}".rstrip() for cell in field.cells)
    symbols = ", ".join(f"${latex}$" for _, latex in field.symbols)
    blocks = (
        asked.prompt,
        "\n".join(f"- {option}" for option in _options(field)),
        "\n".join(cells),
        symbols and SYMBOLS.say(lang, symbols=symbols),
    )
    return "\n\n".join(filter(None, blocks))


def _options(field: Field) -> list[str]:
    return [
        f"({letter}) {text}" for letter, text in zip(ascii_uppercase, field.options, strict=False)
    ]


def as_markdown(variant: "Variant", lang: Lang, *, solutions: bool) -> str:
    lang = variant.exercise.language(lang)
    page = variant.page(lang)
    blocks = [f"# {page.title}", full_statement(page, lang)]
    for asked in page.questions:
        blocks.append(f"**{asked.id}** ({asked.points:g} pt) {full_prompt(asked, lang)}")
        if solutions:
            solution = variant.solution(asked.id, lang)
            plots = (PLOT.say(lang, caption=plot.caption) for plot in solution.plots)
            lines = "\n\n".join((solution.markdown, *plots)).split("\n")
            blocks.append("\n".join(f"> {line}".rstrip() for line in lines))
    return "\n\n".join(blocks)
