"""The list of the physics models, written from their docstrings."""

from grader.physics import Model, models, subjects

INTRODUCTION = """\
# Models

The laws that a [spec](spec-reference.md) may call, as in `series(slab(e, lambda, S), film(h, S))`.
Arguments go by position, and may be formulas, earlier results or other models. Temperatures are
absolute. A *relation* is a whole equation or inequality. A *numeric* model gives numbers only, so
it cannot be the answer to a formula question.

`grader models WORD` searches this list, and `grader models --markdown` writes this page.
"""


def description(model: Model) -> str:
    """Return a model's docstring as paragraphs, without the examples meant for programmers."""
    paragraphs = [" ".join(text.split()) for text in model.doc.split("\n\n") if ">>>" not in text]
    if model.numeric:
        units = ", ".join(model.parameter_units)
        paragraphs.append(f"Numeric: takes ({units}) and gives {model.unit}.")
    return " ".join([*(["Relation."] if model.relation else []), *paragraphs])


def as_markdown() -> str:
    sections = [INTRODUCTION]
    for subject, summary in subjects().items():
        lines = [
            f"- `{model.signature}`: " + description(model).replace("*", r"\*")
            for model in models().values()
            if model.subject == subject
        ]
        sections.append("\n".join([f"## {subject}", "", summary, "", *lines, ""]))
    return "\n".join(sections)
