"""Reading the forms that several pages share."""

import re

from flask import request
from werkzeug.exceptions import HTTPException

from grader.checking import join_cells, split_cells

LARGEST_ID = 2**31 - 1
_LOCAL_PATH = re.compile(r"/(?!/)[!-\[\]-~]*")


def typed_answers() -> dict[str, str]:
    """Return the answers in the form by question, each as the one text that is marked.

    A question's fields are named `answer.ID` (a line of text), `option.ID` (ticked letters) or
    `cell.ID` (a table's cells, in order). A body that cannot be read holds none.

    Fields may respell the text that they were drawn from (`a,c` comes back as `A, C`). If that text
    is in `was.ID` and they are untouched, it is the answer.
    """
    try:
        fields = list(request.form.lists())
    except HTTPException:
        return {}
    answers = {}
    for name, values in fields:
        kind, _, question = name.partition(".")
        if kind == "answer":
            answers[question] = values[-1].replace("\r\n", "\n")
        elif kind == "option":
            answers[question] = ", ".join(filter(None, values))
        elif kind == "cell":
            answers[question] = join_cells(values) if "".join(values).strip() else ""
        else:
            continue
        if (was := request.form.get(f"was.{question}")) and _untouched(kind, values, was):
            answers[question] = was
    return answers


def _untouched(kind: str, values: list[str], text: str) -> bool:
    """Whether fields of this kind hold what a page puts in them for this text."""
    if kind == "option":
        return set(values) - {""} == set(text.upper().replace(",", " ").split())
    if kind == "cell":
        drawn = [*split_cells(text), *[""] * len(values)]
        return [value.strip() for value in values] == drawn[: len(values)]
    return values[-1] == "".join(text.splitlines())


def as_id(text: str) -> int:
    """Read a row's number. For `type=`, which takes a ValueError for a missing argument."""
    number = int(text)
    if not 0 < number <= LARGEST_ID:
        raise ValueError("no row has this number")
    return number


def next_page() -> str | None:
    """Return the page to go on to, if the request names one and it is on this site."""
    path = request.values.get("next", "")
    return path if _LOCAL_PATH.fullmatch(path) else None
