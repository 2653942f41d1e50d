"""Rewrites an author's commands, and those of the usual packages, as standard LaTeX."""

import re
import unicodedata

from grader.exercise.spec.latex import chemistry, siunitx
from grader.exercise.spec.latex.macros import Macros, read_macros
from grader.exercise.spec.latex.tokens import Tokens, join
from grader.exercise.spec.problems import Fault
from grader.exercise.spec.said import Said
from grader.language import Lang

MAX_ADDED = 20_000
"""Characters that commands may write out in one text. It is what stops one that calls itself."""
MAX_NESTING = 20

# From amsmath, physics, esvect, gensymb, xcolor and French babel. An author's own come first.
PACKAGES = read_macros(
    r"""
    \def\dd{\mathrm{d}} \def\vv#1{\overrightarrow{#1}} \def\vb#1{\mathbf{#1}}
    \def\abs#1{\left|#1\right|} \def\norm#1{\left\|#1\right\|}
    \newcommand\dv[3][]{\frac{\mathrm{d}^{#1}#2}{\mathrm{d}{#3}^{#1}}}
    \newcommand\pdv[3][]{\frac{\partial^{#1}#2}{\partial{#3}^{#1}}}
    \def\degree{^{\circ}} \def\degre{^{\circ}} \def\degres{^{\circ}} \def\textdegree{^{\circ}}
    \def\celsius{{}^{\circ}\mathrm{C}} \def\ohm{\Omega} \def\micro{\mu} \def\AA{\text{Å}}
    \def\nicefrac#1#2{{#1}/{#2}} \def\sfrac#1#2{{#1}/{#2}} \def\up#1{^{\text{#1}}}
    \def\textsuperscript#1{^{\text{#1}}} \def\textsubscript#1{_{\text{#1}}}
    \def\ensuremath#1{#1} \def\xspace{} \def\label#1{} \def\nonumber{} \def\notag{}
    \def\tag#1{\qquad\text{(#1)}} \def\color#1{} \def\textcolor#1#2{{#2}}
    """
)
TEXTS = frozenset(
    r"\text \textrm \textnormal \textup \textbf \textit \textsf \texttt \emph \mbox \hbox".split()
)
_ACCENTS = {r"\'": "\u0301", r"\`": "\u0300", r"\^": "\u0302", r"\"": "\u0308", r"\c": "\u0327"}
_IN_TEXT = {"~": " ", r"\ ": " ", r"\,": " ", "{": "", "}": ""}


def too_deep() -> Fault:
    return Fault(
        Said(
            f"is nested more than {MAX_NESTING} levels deep.",
            f"a plus de {MAX_NESTING} niveaux d’imbrication.",
        ),
        Said("Split it.", "Scindez-la."),
    )


class Expander:
    """Expands the formulas of one text, which share a budget."""

    def __init__(self, macros: Macros, lang: Lang) -> None:
        self.macros = macros
        self.lang = lang
        self._added = 0

    def formula(self, latex: str, depth: int = 0) -> str:
        """Return `latex` with none of those commands, and no `$`."""
        if depth > MAX_NESTING:
            raise too_deep()
        tokens, written = Tokens(latex), list[str]()
        while tokens:
            token = tokens.pop()
            if token in TEXTS and token not in self.macros:
                written.append(self._text(token, tokens.argument(), depth + 1))
            elif (replacement := self.replacement(token, tokens)) is not None:
                tokens.push(replacement)
            else:
                written.append(token)
        return join(written).replace("^{}", "")

    def replacement(self, command: str, tokens: Tokens) -> str | None:
        """Read the arguments of a command, and return what it stands for, if anything else."""
        if macro := self.macros.get(command) or PACKAGES.get(command):
            parts = macro.applied(tokens)
        elif command in siunitx.COMMANDS:
            count, write = siunitx.COMMANDS[command]
            tokens.option()
            parts = [write([self._own(tokens.argument()) for _ in range(count)], self.lang)]
        elif command == r"\ce":
            parts = ["{", chemistry.reaction(self._own(tokens.argument())), "}"]
            parts = parts[1:2] if " " in parts[1] else parts  # A reaction may break over lines.
        else:
            return None
        return self._spend(parts)

    def _spend(self, parts: list[str]) -> str:
        self._added += 1 + sum(map(len, parts))
        if self._added > MAX_ADDED:
            raise Fault(
                Said(
                    "is too long once its commands are written out.",
                    "est trop longue une fois ses commandes développées.",
                ),
                Said(
                    "Check that no command is defined with itself.",
                    "Vérifiez qu’aucune commande n’est définie à partir d’elle-même.",
                ),
            )
        return join(parts)

    def _own(self, latex: str) -> str:
        r"""Expand the author's commands alone: in a unit, `\degree` is not the package's."""
        tokens, written = Tokens(latex), list[str]()
        while tokens:
            if (token := tokens.pop()) in self.macros:
                tokens.push(self._spend(self.macros[token].applied(tokens)))
            else:
                written.append(token)
        return join(written)

    def _text(self, command: str, content: str, depth: int) -> str:
        r"""Take the maths out of a `\text`, which the converter copies letter for letter."""
        tokens, written, words = Tokens(content), list[str](), ""
        while tokens:
            token = tokens.pop()
            if token in _ACCENTS:
                words += unicodedata.normalize("NFC", tokens.argument() + _ACCENTS[token])
            elif token in _IN_TEXT or not token.startswith(("\\", "$")):
                words += _IN_TEXT.get(token, token)
            elif token in TEXTS:
                tokens.push(self._spend([tokens.argument()]))
            else:
                maths = tokens.until("$") if token == "$" else self.replacement(token, tokens)
                written += [f"{command}{{{words}}}"] * bool(words)
                written.append(self.formula(token if maths is None else maths, depth))
                words = ""
        written += [f"{command}{{{words}}}"] * bool(words or not written)
        is_whole = len(written) == 1 and re.match(r"\\[a-z]+\{", written[0])
        return written[0] if is_whole else join(["{", *written, "}"])
