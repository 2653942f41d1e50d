"""Checks that standard LaTeX is well formed, and says what is wrong with it if not."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from grader.exercise.spec.latex.expansion import MAX_NESTING, TEXTS, too_deep
from grader.exercise.spec.latex.macros import DEFINING
from grader.exercise.spec.latex.mathml import ENVIRONMENTS, Undrawable, known_commands, mathml
from grader.exercise.spec.latex.tokens import missing_argument, unclosed
from grader.exercise.spec.problems import Fault, nearest, quoted
from grader.exercise.spec.said import Said, french

# The converter finds the missing arguments of other commands, but cannot say so as well.
_ARGUMENTS = dict.fromkeys(r"\frac \dfrac \tfrac \binom \overset \underset".split(), 2) | (
    dict.fromkeys(r"\sqrt \mathrm \mathbf \vec \dot \ddot \hat \bar \overline".split(), 1)
)
_TOKEN = re.compile(r"\\(?:begin|end)\s*\{[^{}]*\}|\\[A-Za-z]+|\\.?|\S", re.S)
_DELIMITER = re.compile(
    r"[()\[\]|./<>]|\\[{}|]|\\[lr]?(?:floor|ceil|angle|[vV]ert|brace|brack)|\\[lr][lr]bracket"
)
_CLOSERS = {"{": "}", r"\left": r"\right"}


@contextmanager
def about(latex: str) -> Iterator[None]:
    """Start the message of a fault raised inside with the formula, as its author wrote it."""
    try:
        yield
    except Fault as fault:
        message = Said(
            f"The formula {quoted(latex)} {fault}", f"La formule {quoted(latex)} {french(fault)}"
        )
        raise Fault(message, fault.mend) from None


def check_latex(latex: str) -> None:
    """Raise `Fault` unless `latex` is well formed and all its commands are known."""
    _group(_TOKEN.findall(latex)[::-1], None, 0)


def check_drawn(latex: str) -> None:
    """Raise `Fault` unless `latex` also converts. Only lint asks, so stored specs still open."""
    with about(latex):
        check_latex(latex)
        try:
            mathml(latex)
        except Undrawable:
            raise Fault(
                Said("cannot be drawn.", "ne peut pas être composée."),
                Said(
                    "Put each argument in braces, or write it with simpler commands.",
                    "Mettez chaque argument entre accolades, ou écrivez-la plus simplement.",
                ),
            ) from None


def _group(tokens: list[str], closer: str | None, depth: int) -> None:
    scripts: set[str] = set()
    while tokens:
        if tokens[-1] == closer:
            tokens.pop()
            return
        if tokens[-1] == "&" and closer and closer.startswith(r"\end"):
            tokens.pop()
            scripts.clear()
            continue
        if tokens[-1] in ("^", "_"):
            if tokens[-1] in scripts:
                raise Fault(
                    Said(f'has "{tokens[-1]}" twice in a row.', f'a deux "{tokens[-1]}" de suite.'),
                    Said("Group with braces.", "Groupez avec des accolades."),
                )
            scripts.add(tokens.pop())
        else:
            scripts.clear()
        _atom(tokens, depth)
    if closer:
        raise unclosed(closer)


def _atom(tokens: list[str], depth: int) -> None:
    if depth > MAX_NESTING:
        raise too_deep()
    if not tokens or tokens[-1] in ("}", r"\right", "^", "_") or tokens[-1].startswith(r"\end{"):
        raise missing_argument()
    token = tokens.pop()
    if token in ("&", "#", "%", "$"):
        raise Fault(
            Said(f'holds a bare "{token}".', f'contient un "{token}" isolé.'),
            Said(r'Remove it; a percentage is "\%".', 'Retirez-le ; un pourcentage s’écrit "\\%".'),
        )
    name = token.partition("{")[2].removesuffix("}")
    if token.startswith(r"\begin") and name.removesuffix("*") in ENVIRONMENTS:
        _group(tokens, rf"\end{{{name}}}", depth + 1)
    elif token in TEXTS and tokens[-1:] == ["{"]:
        while tokens and tokens.pop() != "}":
            pass
    elif token.startswith("\\") and token != "\\" and token not in known_commands():
        raise _unknown(token)
    if token == r"\left":
        _delimiter(tokens)
    if token in _CLOSERS:
        _group(tokens, _CLOSERS[token], depth + 1)
    if token == r"\left":
        _delimiter(tokens)
    if token == r"\sqrt" and tokens[-1:] == ["["]:
        tokens.pop()
        _group(tokens, "]", depth + 1)
    for _ in range(_ARGUMENTS.get(token, 0)):
        _atom(tokens, depth + 1)


def _unknown(command: str) -> Fault:
    mend = Said(
        r'Define your own commands with \newcommand, under the key "latex".',
        r'Définissez vos propres commandes avec \newcommand, sous la clé "latex".',
    )
    if command.startswith(r"\begin"):
        names = ", ".join(sorted(ENVIRONMENTS))
        mend = Said(f"Use one of: {names}.", f"Utilisez l’un de ceux-ci : {names}.")
    elif command not in DEFINING and (guess := nearest(command, sorted(known_commands()))):
        mend = Said(f'Did you mean "{guess}"?', f'Vouliez-vous écrire "{guess}" ?').then(mend)
    return Fault(
        Said(
            f"uses {quoted(command)}, which is not in the LaTeX that specs may use.",
            f"utilise {quoted(command)}, qui ne fait pas partie du LaTeX permis.",
        ),
        mend,
    )


def _delimiter(tokens: list[str]) -> None:
    if not tokens or not _DELIMITER.fullmatch(tokens.pop()):
        raise Fault(
            Said(
                r'has a "\left" or "\right" with no bracket after it.',
                'a un "\\left" ou un "\\right" sans délimiteur.',
            ),
            Said("Add the bracket.", "Ajoutez le délimiteur."),
        )
