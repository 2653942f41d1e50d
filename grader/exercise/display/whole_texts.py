"""A statement or a prompt as one text, with all that a page shows beside it."""

from string import ascii_uppercase

from grader.exercise.display.page import Asked, Field, Page
from grader.language import Lang, Text

DATA = Text("Data:", "Données\u00a0:")
FIGURE = Text("Figure: {alt}", "Figure\u00a0: {alt}")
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
        field.axes.describe() if field.axes else "",
        symbols and SYMBOLS.say(lang, symbols=symbols),
    )
    return "\n\n".join(filter(None, blocks))


def _options(field: Field) -> list[str]:
    return [
        f"({letter}) {text}" for letter, text in zip(ascii_uppercase, field.options, strict=False)
    ]
