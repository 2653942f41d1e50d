r"""The commands that an author defines: `\newcommand` and its kin."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from grader.exercise.spec.latex.tokens import Tokens, join
from grader.exercise.spec.problems import Fault, quoted
from grader.exercise.spec.said import Said, french

_COMMENT = re.compile(r"(?<!\\)%.*")
_PARAMETER = re.compile(r"(?<!\\)#([1-9])")
_NAME = re.compile(r"\\[A-Za-z]+")
_NEW = (r"\newcommand", r"\renewcommand", r"\providecommand")
_IGNORED = (r"\usepackage", r"\documentclass", r"\sisetup")
DEFINING = frozenset({*_NEW, r"\def", r"\DeclareMathOperator", r"\DeclareSIUnit"})


@dataclass(frozen=True, slots=True)
class Macro:
    """With a `default`, the first of its `arguments` is optional."""

    body: str
    arguments: int = 0
    default: str | None = None

    def applied(self, tokens: Tokens) -> list[str]:
        """Read the arguments, and return the pieces of the body with them in place."""
        given = []
        if self.default is not None:
            option = tokens.option()
            given.append(self.default if option is None else option)
        given += [tokens.argument() for _ in range(self.arguments - len(given))]
        parts = _PARAMETER.split(self.body)
        parts[1::2] = [given[int(rank) - 1] for rank in parts[1::2]]
        return parts


Macros = Mapping[str, Macro]


def without_comments(latex: str) -> str:
    return _COMMENT.sub("", latex)


def read_macros(preamble: str) -> dict[str, Macro]:
    """Return what a preamble defines, by name with its backslash."""
    tokens, macros = Tokens(without_comments(preamble)), {}
    while command := tokens.peek():
        tokens.take(command)
        if command not in DEFINING and command not in _IGNORED:
            raise Fault(
                Said(
                    f"{quoted(command)} does not define a command.",
                    f"{quoted(command)} ne définit pas une commande.",
                ),
                Said(
                    r'Keep only lines such as "\newcommand{\dd}{\mathrm{d}}".',
                    r'Ne gardez que des lignes comme "\newcommand{\dd}{\mathrm{d}}".',
                ),
            )
        name = command
        try:
            tokens.take("*")
            tokens.option()
            name = tokens.argument().strip()
            if command in DEFINING:
                macros[name] = _definition(command, name, tokens)
        except Fault as fault:
            message = Said(
                f"The definition of {quoted(name)} {fault}",
                f"La définition de {quoted(name)} {french(fault)}",
            )
            raise Fault(message, fault.mend) from None
    return macros


def _definition(command: str, name: str, tokens: Tokens) -> Macro:
    count, default = "0", None
    if command in _NEW:
        count, default = (tokens.option() or "0").strip(), tokens.option()
    while command == r"\def" and tokens.take("#"):
        count = tokens.argument()
    body = " ".join(tokens.argument().split())
    if command == r"\DeclareMathOperator":
        body = join([r"\operatorname{", body, "}"])
    needed = max(_PARAMETER.findall(body), default="0" if default is None else "1")
    if not _NAME.fullmatch(name) or not re.fullmatch("[0-9]", count) or needed > count:
        raise Fault(
            Said(
                "has a wrong name or number of arguments.",
                "a un nom ou un nombre d’arguments incorrect.",
            ),
            Said(
                r'Write it like "\newcommand{\half}[1]{\frac{#1}{2}}".',
                r'Écrivez-la comme "\newcommand{\moitie}[1]{\frac{#1}{2}}".',
            ),
        )
    return Macro(body, int(count), default)
