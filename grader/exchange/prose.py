"""From a draft's texts to a spec's, which are sure to be drawn."""

import re
from collections.abc import Iterator
from functools import cache

from pylatexenc.latex2text import LatexNodes2Text

from grader.exchange.drafts import FIGURE, VALUE
from grader.exchange.notes import Note, fault
from grader.exercise.linting.typesetting import faults_in
from grader.exercise.spec.latex.passages import standard
from grader.exercise.spec.latex.tokens import split
from grader.exercise.spec.problems import Fault, quoted
from grader.language import Lang

MAX_TEXT = 9500
MATHS = re.compile(
    r"\\.|\$\$(?P<display>(?:\\.|[^$\\])+)\$\$|\$(?P<inline>(?:\\.|[^$\\])+)\$", re.S
)
_SPECIAL = re.compile(r"[\\*_$`{}|#]")
_ONLY_SPACES = re.compile(r"(?:\s|~|\\[ ,;:!])*")
_OPENERS, _CLOSERS = ("{", r"\left", r"\begin"), ("}", r"\right", r"\end")


def escaped(words: str) -> str:
    """Return plain words as Markdown."""
    return _SPECIAL.sub(r"\\\g<0>", words)


def maths(latex: str, *, display: bool = False) -> str:
    r"""Return a formula as Markdown. A `$` within it, as in a `\text`, is kept apart."""
    inside = " ".join(re.sub(r"(?<!\\)\$", "\ue00a", latex).split())
    fence = "$$" if display else "$"
    if split(inside)[-1:] == ["\\"]:  # What is left of a last "\ ".
        inside = inside[:-1]
    # The last mark keeps two formulas that touch from reading as $$.
    return f"{fence}{inside}{fence}\ue00b" if inside.strip() else ""


def emphasised(text: str, sign: str) -> str:
    """Put Markdown's `*` or `**` around a text, if it can take them."""
    core = text.strip()
    if not core[:1].isalnum() or "\n" in core or "*" in core or FIGURE.search(core):
        return text
    closed = f"{sign}{core}{sign}" + " " * (not core[-1].isalnum())
    return text.replace(core, closed, 1)


def table(rows: list[list[str]]) -> str:
    """Return cells as a Markdown table, whose heading is the first row."""
    cells = [[_cell(cell) for cell in row] for row in rows if any(map(str.strip, row))]
    width = max(map(len, cells), default=0)
    if width < 2 or len(cells) < 2:
        return "\n\n" + "\n\n".join(" ".join(row) for row in cells) + "\n\n"
    lines = [" | ".join(row + [""] * (width - len(row))) for row in cells]
    lines.insert(1, " | ".join(["---"] * width))
    return "\n\n" + "\n".join(f"| {line} |" for line in lines) + "\n\n"


def _cell(text: str) -> str:
    return re.sub(r"(?<!\\)\|", r"\\vert ", " ".join(text.replace("$$", "$").split()))


def tidy(text: str) -> str:
    """Return a text with no indentation, and one blank line between its blocks."""
    lines = (re.sub(r"[ \t]+", " ", line).strip() for line in text.splitlines())
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip()


@cache
def _unicode() -> LatexNodes2Text:
    return LatexNodes2Text()


def _as_words(latex: str) -> str:
    try:
        words: str = _unicode().latex_to_text(latex.replace("\ue00a", ""))
    except Exception:  # The library has no error of its own for a command short of arguments.
        words = latex
    return " ".join(words.replace("\\", " ").split())


def plain(text: str) -> str:
    """Return a text as plain words, its formulas in Unicode, and without figures or values."""

    def piece(found: re.Match[str]) -> str:
        return _as_words(found[found.lastgroup]) if found.lastgroup else found[0][1]

    text = VALUE.sub(r"\1", FIGURE.sub("", re.sub(r"(?<!\\)\*", "", text)))
    return " ".join(MATHS.sub(piece, text).replace("\ue00b", "").split())


def literal(words: str) -> str:
    """Return plain words in a form that lint cannot take for markup."""
    safe = words.replace("\\", "∖").replace("**", "∗∗").replace("~~", "∼∼").replace("---", "—")
    return escaped(re.sub(r"<(?=[/!a-z])|\](?=\()|\[(?=\^)", r"\g<0> ", safe))


def finished(text: str, lang: Lang, notes: list[Note]) -> str:
    """Return a draft's text, without its figures, as a spec's. What is lost goes to `notes`."""

    def formula(found: re.Match[str]) -> str:
        if not found.lastgroup:
            return found[0]
        latex = found[found.lastgroup].replace("\ue00a", "$")
        written = " ".join(_around_values(latex, "$$" if found["display"] else "$"))
        if _can_be_drawn(VALUE.sub("0", written), lang):
            return written
        shown = quoted(VALUE.sub(r"\1", latex))
        notes.append(
            fault(
                f"The formula {shown} cannot be drawn, and is given as plain text.",
                f"La formule {shown} ne peut pas être composée : elle est en texte brut.",
            )
        )
        return literal(_as_words(latex))

    if len(text) > MAX_TEXT:
        text = text[: end if (end := text.rfind("\n\n", 0, MAX_TEXT)) > 0 else MAX_TEXT] + " …"
        notes.append(
            fault(
                f"A text is cut short at {MAX_TEXT} characters.",
                f"Un texte est tronqué à {MAX_TEXT} caractères.",
            )
        )
    written = MATHS.sub(formula, text).replace("\ue00b$", " $").replace("\ue00b", "")
    if not _can_be_drawn(VALUE.sub("0", written), lang):
        written = written.replace("**", "")  # Markdown is particular about where bold may end.
    if not _can_be_drawn(VALUE.sub("0", written), lang):
        notes.append(
            fault(
                "A text cannot be drawn, and is given as plain text. Check its formulas.",
                "Un texte ne peut pas être composé : il est en texte brut. Vérifiez ses formules.",
            )
        )
        kept = VALUE.sub("\ue00c\\1\ue00d", text).split("\n\n")
        written = "\n\n".join(literal(plain(block)) for block in kept)
        written = written.translate({0xE00C: "\ue000", 0xE00D: "\ue001"})
    return tidy(VALUE.sub(lambda found: "{" + found[1].replace("\\", "") + "}", written))


def with_values_outside(text: str) -> str:
    """Return a text whose formulas are cut around the values in them."""

    def cut(found: re.Match[str]) -> str:
        if not found.lastgroup:
            return found[0]
        return " ".join(_around_values(found[found.lastgroup], "$$" if found["display"] else "$"))

    return MATHS.sub(cut, text)


def _around_values(latex: str, fence: str) -> Iterator[str]:
    """Yield the pieces of a formula, since a spec's values stand outside maths.

    Where the formula cannot be cut, the value's name takes its place, and the value follows.
    """
    if not VALUE.search(latex):
        yield f"{fence}{latex}{fence}"
        return
    latex = re.sub(rf"(?<![\w}}^_])\{{({VALUE.pattern})\}}", r"\1", latex)
    parts = VALUE.split(latex)
    written, depth, named = "", 0, []
    for rank, part in enumerate(parts):
        if rank % 2 == 0:
            written += part
            depth += sum((token in _OPENERS) - (token in _CLOSERS) for token in split(part))
        elif depth or written.rstrip().endswith(("^", "_")) or parts[rank + 1][:1] in ("^", "_"):
            head, _, index = part.partition("_")
            written += rf"{{\mathit{{{head}}}_{{{index.replace('_', ',')}}}}}".replace("_{}", "")
            named.append(f"\ue000{part}=\ue001")
        else:
            yield from _piece(written)
            yield f"\ue000{part}\ue001"
            written = ""
    yield from _piece(written)
    if named:
        yield f"({', '.join(dict.fromkeys(named))})"


def _piece(latex: str) -> Iterator[str]:
    if not _ONLY_SPACES.fullmatch(latex):
        latex = latex.strip()
        yield f"${latex}{',' * (split(latex)[-1] == chr(92))}$"  # A last "\ " becomes "\,".


def _can_be_drawn(markdown: str, lang: Lang) -> bool:
    faults: list[Fault] = []
    written = standard(markdown, {}, lang, faults.append)
    outside = MATHS.sub("", written)
    return not (faults or re.search("[$`{}]", outside) or any(faults_in(written)))
