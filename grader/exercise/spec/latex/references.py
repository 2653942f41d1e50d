r"""`\label`, `\ref` and `\eqref`: an equation that a text cites gets a number."""

import re
from collections.abc import Callable, Iterable, Mapping
from itertools import count

from grader.exercise.spec.latex.passages import PASSAGE
from grader.exercise.spec.problems import Fault, quoted
from grader.exercise.spec.said import Said

_LABEL = re.compile(r"\\label *\{([^{}]*)\}")
_TAG = re.compile(r"\\tag\*? *\{([^{}]*)\}")
_REFERENCE = re.compile(r"\\(?P<command>(?:eq|auto|page|c|C)?ref) *\{(?P<label>[^{}]*)\}")
_CLOSING = re.compile(r"(?:\$\$|\\\]|\\end\{[^{}]*\})\Z")
_ONE_NUMBER = (None, "equation", "displaymath", "multline")


def _with_equations(text: str, change: Callable[[str], str]) -> str:
    """Change each displayed equation, or each row of those whose rows are numbered."""

    def changed(found: re.Match[str]) -> str:
        if found.lastgroup not in ("display", "centred", "environment"):
            return found[0]
        body = _CLOSING.sub("", found[0])
        is_one = (found["name"] and found["name"].removesuffix("*")) in _ONE_NUMBER
        rows = [body] if is_one else body.split(r"\\")
        return r"\\".join(map(change, rows)) + found[0][len(body) :]

    return PASSAGE.sub(changed, text) if "\\label" in text else text


def equation_numbers(texts: Iterable[str]) -> dict[str, str]:
    r"""Return the number of each cited equation, by label: its `\tag`, or else the next free."""
    texts, tags = list(texts), dict[str, str]()

    def note(row: str) -> str:
        for label in _LABEL.findall(row):
            tags.setdefault(label, tag[1] if (tag := _TAG.search(row)) else "")
        return row

    for text in texts:
        _with_equations(text, note)
    cited = {found["label"] for text in texts for found in _REFERENCE.finditer(text)}
    taken = {tag for text in texts for tag in _TAG.findall(text)}
    free = (str(number) for number in count(1) if str(number) not in taken)
    return {label: tag or next(free) for label, tag in tags.items() if label in cited}


def resolved(text: str, numbers: Mapping[str, str], report: Callable[[Fault], None]) -> str:
    """Return a text with numbers for its references. One that has none is reported and left out."""

    def tagged(row: str) -> str:
        cited = [numbers[label] for label in _LABEL.findall(row) if label in numbers]
        return rf"{row} \tag{{{cited[0]}}}" if cited and not _TAG.search(row) else row

    def number(found: re.Match[str]) -> str:
        if found["label"] not in numbers or found["command"] == "pageref":
            report(_unknown(found[0]))
            return ""
        shown = numbers[found["label"]]
        return shown if found["command"] == "ref" else f"({shown})"

    return _REFERENCE.sub(number, _LABEL.sub("", _with_equations(text, tagged)))


def _unknown(reference: str) -> Fault:
    return Fault(
        Said(
            f"{quoted(reference)} names no displayed equation of this exercise.",
            f"{quoted(reference)} ne désigne aucune équation centrée de cet exercice.",
        ),
        Said(
            r"Put its \label in the equation. For a figure or a question, write the number itself.",
            r"Mettez son \label dans l’équation. Pour une figure ou une question, écrivez le "
            "numéro lui-même.",
        ),
    )
