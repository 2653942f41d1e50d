"""A statement or a prompt as one text, with all that a page shows beside it."""

from string import ascii_uppercase

from grader.exercise.display.page import Asked, Field, Figure, Page
from grader.language import Lang, Text

DATA = Text("Data:", "Données\u00a0:")
FIGURE = Text("Figure: {alt}", "Figure\u00a0: {alt}")
SYMBOLS = Text("Symbols to use: {symbols}.", "Symboles à utiliser\u00a0: {symbols}.")
NAMES = Text("You may also use: {names}.", "Vous pouvez aussi utiliser\u00a0: {names}.")
WORKING = {
    True: Text(
        "Show your working, one step on each line.", "Rédigez votre calcul, une étape par ligne."
    ),
    False: Text(
        "Give the result alone, or your working with one step on each line.",
        "Donnez le résultat seul, ou votre calcul avec une étape par ligne.",
    ),
}
"""What a derivation asks for, by whether it needs the working."""


def full_statement(page: Page, lang: Lang) -> str:
    """Return the statement with all that a page shows beside it."""
    blocks = [page.statement, *_described(page.figures, lang)]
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
        *_described(asked.figures, lang),
        "\n".join(f"- {option}" for option in _options(field)),
        "\n".join(cells),
        field.axes.describe() if field.axes else "",
        working_advice(field, lang),
        symbols and SYMBOLS.say(lang, symbols=symbols),
    )
    return "\n\n".join(filter(None, blocks))


def working_advice(field: Field, lang: Lang) -> str:
    """Say how to write a derivation, and what the names of its laws stand for."""
    if field.widget != "working":
        return ""
    names = ", ".join(f"${latex}$ ({meaning})" for latex, meaning in field.glossary)
    advice = WORKING[field.needs_working].say(lang)
    return f"{advice} {NAMES.say(lang, names=names)}" if names else advice


def _described(figures: tuple[Figure, ...], lang: Lang) -> list[str]:
    return [f"{FIGURE.say(lang, alt=one.alt)}\n{one.caption}".strip() for one in figures]


def _options(field: Field) -> list[str]:
    return [
        f"({letter}) {text}" for letter, text in zip(ascii_uppercase, field.options, strict=False)
    ]
