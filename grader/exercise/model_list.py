"""The list of the physics models, written from their docstrings."""

from grader.physics import Model, models, subjects
from grader.physics.grounds import basis_of, title_of

INTRODUCTION = """\
# Models

The laws that a [spec](spec-reference.md) may call, as in `series(slab(e, lambda, S), film(h, S))`.
Arguments go by position, and may be formulas, earlier results or other models. Temperatures are
absolute. A *relation* is a whole equation or inequality. A *numeric* model gives numbers only, so
it cannot be the answer to a formula question.

*Laws* are those that a [derivation](spec-reference.md#derivations) of the model starts from.
In them `Y` is its result, and a name that is not an argument is a quantity that they bring in.
A model that is itself a law or a definition has its name after *Own law*.

`grader models WORD` searches this list, and `grader models --markdown` writes this page.
"""


def description(model: Model) -> str:
    """Return a model's docstring as paragraphs, without the examples meant for programmers."""
    paragraphs = [" ".join(text.split()) for text in model.doc.split("\n\n") if ">>>" not in text]
    if model.numeric:
        units = ", ".join(model.parameter_units)
        paragraphs.append(f"Numeric: takes ({units}) and gives {model.unit}.")
    if basis := basis_of(model.name, max(len(model.parameters), 2)):
        laws = "; ".join(f"`{law}` ({title.en})" for title, law in basis.laws)
        paragraphs.append(f"Laws: {laws}.")
    elif not model.numeric:
        paragraphs.append(f"Own law: {title_of(model.name).en}.")
    return " ".join([*(["Relation."] if model.relation else []), *paragraphs])


def _escaped(text: str) -> str:
    """Keep stars from being read as emphasis, outside backticks."""
    parts = enumerate(text.split("`"))
    return "`".join(part if rank % 2 else part.replace("*", r"\*") for rank, part in parts)


def as_markdown() -> str:
    sections = [INTRODUCTION]
    for subject, summary in subjects().items():
        lines = [
            f"- `{model.signature}`: " + _escaped(description(model))
            for model in models().values()
            if model.subject == subject
        ]
        sections.append("\n".join([f"## {subject}", "", summary, "", *lines, ""]))
    return "\n".join(sections)
