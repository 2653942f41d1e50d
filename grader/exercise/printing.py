"""A variant as one text, for the command line."""

from grader.exercise.display.whole_texts import full_prompt, full_statement
from grader.exercise.variant import Variant
from grader.language import Lang, Text

PLOT = Text("Plot: {caption}", "Courbe\u00a0: {caption}")


def as_markdown(variant: Variant, lang: Lang, *, solutions: bool) -> str:
    lang = variant.exercise.language(lang)
    page = variant.page(lang)
    blocks = [f"# {page.title}", full_statement(page, lang)]
    for asked in page.questions:
        blocks.append(f"**{asked.number}** ({asked.points:g} pt) {full_prompt(asked, lang)}")
        if solutions:
            solution = variant.solution(asked.id, lang)
            plots = (PLOT.say(lang, caption=plot.caption) for plot in solution.plots)
            lines = "\n\n".join((solution.markdown, *plots)).split("\n")
            blocks.append("\n".join(f"> {line}".rstrip() for line in lines))
    return "\n\n".join(blocks)
