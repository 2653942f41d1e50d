"""Finds the LaTeX in a text, however it is set off, and leaves it standard and between `$`."""

import re
from collections.abc import Callable

from grader.exercise.spec.latex import siunitx
from grader.exercise.spec.latex.checking import about, check_latex
from grader.exercise.spec.latex.expansion import Expander
from grader.exercise.spec.latex.macros import Macros, without_comments
from grader.exercise.spec.latex.tokens import split
from grader.exercise.spec.problems import Fault
from grader.language import Lang


def _braces(depth: int) -> str:
    """Return the pattern of a group in braces that holds others, `depth` levels deep."""
    return r"\{(?>(?:[^{}\\]|\\." + (f"|{_braces(depth - 1)}" if depth else "") + r")*)\}"


_GROUP = _braces(6)
_DISPLAYS = "equation|displaymath|align|alignat|flalign|gather|multline|eqnarray"
PASSAGE = re.compile(
    r"\\[\\$`{}]|``[^`]+``|`[^`]+`"
    r"|\$\$(?P<display>(?>(?:[^$]|\$(?!\$))+))\$\$"
    rf"|\$(?P<inline>(?>(?:\\(?:text|mbox){_GROUP}|[^$])+))\$"
    r"|\\\((?P<bracketed>(?>(?:(?!\\[()])[^`])+))\\\)"
    r"|\\\[(?P<centred>(?>(?:\\[^\[\]]|[^`\\])+))\\\]"
    rf"|(?P<environment>\\begin\{{(?P<name>(?:{_DISPLAYS})\*?)\}}.*?\\end\{{(?P=name)\}})"
    r"|(?P<command>\\[A-Za-z]+)",
    re.S,
)
# To Markdown \[ is a bracket, so \[1\] is left alone: a formula has a sign or a command.
_SIGN_OF_MATHS = re.compile(r"[\^_=<>+\\]")
_OPTION = re.compile(r"\[[^\[\]]*\]")
_ARGUMENT = re.compile(rf" ?({_GROUP})", re.S)
# The tie of Fig.~1 is a space. The tilde of "about ~5 m" is not.
_TIE = re.compile(r"(?<=[\w.,:;)}$`°«])~(?=[^\s~])")
_EMPHASIS = {r"\textbf": "**", r"\emph": "*", r"\textit": "*"}
_SIGNS = {r"\ldots": "…", r"\dots": "…", r"\og": "«", r"\fg": "»"}


def standard(text: str, macros: Macros, lang: Lang, report: Callable[[Fault], None]) -> str:
    """Return the text as Markdown. A faulty formula is reported and left out."""
    expander, written, start = Expander(macros, lang), "", 0
    # Where a tie or the closing brace of an emphasis is, and the Markdown that takes its place.
    replaced = {tie.start(): "\u00a0" for tie in _TIE.finditer(text)}

    def words(end: int) -> str:
        return "".join(replaced.get(at, text[at]) for at in range(start, end))

    while found := PASSAGE.search(text, start):
        written += words(found.start())
        start, kind, command = found.end(), found.lastgroup, found["command"]
        latex = found[kind] if kind else ""
        if command and (count := _arguments(command, macros)) is not None:
            start = _after_arguments(text, start, count)
            latex = text[found.start() : start]
        elif command in _EMPHASIS and (group := _ARGUMENT.match(text, start)):
            written += replaced.setdefault(group.end() - 1, _EMPHASIS[command])
            start = group.start(1) + 1
            continue
        elif command or not kind or (kind == "centred" and not _SIGN_OF_MATHS.search(latex)):
            written += _SIGNS.get(command, found[0])
            continue
        fence = "$$" if kind in ("display", "centred", "environment") else "$"
        try:
            formula = _formula(without_comments(latex) if "\n" in latex else latex, expander)
        except Fault as fault:
            report(fault)
            continue
        if fence == "$" and written.endswith("$") and not written.endswith(("$$", r"\$")):
            written = f"{written[:-1]} {formula}$"  # Side by side, their signs would read as $$.
        elif formula:
            written += f"{fence}{formula}{fence}"
    return written + words(len(text))


def _formula(latex: str, expander: Expander) -> str:
    with about(latex):
        formula = " ".join(expander.formula(latex).split())
        check_latex(formula)
    return formula + "{}" * (split(formula)[-1:] == ["\\"])


def _arguments(command: str, macros: Macros) -> int | None:
    """Return how many groups follow a command that is maths even outside `$…$`."""
    if macro := macros.get(command):
        return macro.arguments - (macro.default is not None)
    if command in siunitx.COMMANDS:
        return siunitx.COMMANDS[command][0]
    return 1 if command in (r"\ce", r"\up", r"\textsuperscript", r"\textsubscript") else None


def _after_arguments(text: str, start: int, count: int) -> int:
    if count == 0:
        return start + 2 * text.startswith("{}", start)
    for pattern in (_OPTION, *[_ARGUMENT] * count):
        start = found.end() if (found := pattern.match(text, start)) else start
    return start
