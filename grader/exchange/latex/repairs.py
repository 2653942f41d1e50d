"""Closes what a sheet leaves open, which would otherwise swallow the questions after it."""

import re

from grader.exercise.spec.latex.tokens import split

REPAIRED = "sheetrepaired"
"""The command left at each such place, for the report."""

_BOUNDARY = re.compile(
    r"(\n\s*\n|\\(?:item|(?:sheet)?question|part|sheetexercice)\b"
    r"|\\(?:begin|end)\{(?:enumerate|exer|exo|questions|parts|solution|corr)\w*\})"
)


def with_braces_paired(latex: str) -> str:
    tokens, opened = split(latex), list[int]()
    for at, token in enumerate(tokens):
        if token == "{":
            opened.append(at)
        elif token == "}" and opened:
            opened.pop()
        elif token == "}":
            tokens[at] = f"\\{REPAIRED} "
    for at in opened:
        tokens[at] = f"{{}}\\{REPAIRED} "
    return "".join(tokens)


def with_formulas_closed(latex: str) -> str:
    """End each formula with its paragraph or its question, at the latest."""
    parts = _BOUNDARY.split(latex)
    for at in range(0, len(parts), 2):
        tokens = split(parts[at])
        closers = "$" * (tokens.count("$") % 2)
        for opener, closer in ((r"\(", r"\)"), (r"\[", r"\]")):
            closers += closer * (tokens.count(opener) > tokens.count(closer))
        if closers:
            parts[at] += f" {closers}\\{REPAIRED} "
    return "".join(parts)
