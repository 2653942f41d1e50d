"""Makes one text of a sheet: no comments, the files that it inputs, its macros written out."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field

from grader.exchange.drafts import unmarked
from grader.exchange.latex.repairs import with_braces_paired, with_formulas_closed
from grader.exchange.notes import ExchangeError, Note, fault
from grader.exercise.spec.latex.macros import DEFINING, Macro, read_macros
from grader.exercise.spec.latex.tokens import Tokens, join, split
from grader.exercise.spec.problems import Fault, quoted
from grader.exercise.spec.source import decode

MAX_CHARACTERS = 500_000
MAX_INPUTS = 100
MAX_CALLS = 500
"""Commands that one command of the text may call, which stops one that calls itself."""

Beside = Callable[[str], bytes | None]
"""Returns the file that a sheet names, if it came with the sheet."""

EXERCISES = frozenset("exercice exercise exo exer problem probleme problème pb exos".split())
QUESTIONS = frozenset("question quest qu qst q titledquestion bonusquestion".split())
_SOLVING = "solution|corrig|correction|reponse|answer"
_SOLUTION = re.compile(
    rf"soln?|corr|rep|(?!print|noprint|if|the|answerline).*(?:{_SOLVING}).*", re.I
)
_IF_SOLVED = re.compile(
    rf"(?<!\\newif)\\if(?!no|sans)[a-z]{{0,12}}(?:{_SOLVING}|prof)[a-z]*((?:(?!\\if).)*?)"
    r"(?:\\else\b((?:(?!\\if).)*?))?\\fi\b",
    re.S | re.I,
)

_COMMENT = re.compile(r"(\\.)|%[^\n]*(?:\n[ \t]*+(?!\n))?", re.S)
_SKIPPED = re.compile(
    r"\\begin\{comment\}.*?(?:\\end\{comment\}|\Z)|\\iffalse\b.*?(?:\\fi\b|\Z)", re.S
)
_INPUT = re.compile(r"\\(input|include|subfile|usepackage)(?:\[[^\]\n]*\])?\s*\{([^{}#]{1,200})\}")
_COUNTS = re.compile(r"\\(?:(?:ref)?stepcounter|addtocounter)\b")
_PROGRAM = re.compile(r"\\(?:if(?!f\b)\w*|csname|expandafter|@|let\b|[egx]?def\b)")


@dataclass(slots=True)
class Sheet:
    """`aliases` gives the known environment that one of the author's stands for."""

    preamble: str = ""
    body: str = ""
    aliases: dict[str, str] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)


def is_solution(name: str) -> bool:
    """Whether a command or an environment holds a solution, which students must not be shown."""
    return bool(_SOLUTION.fullmatch(name))


def prepare(text: str, beside: Beside) -> Sheet:
    sheet = Sheet()
    whole = _expanded(_with_inputs(text, beside, [], sheet.notes), sheet)
    before, begins, after = whole.partition(r"\begin{document}")
    sheet.preamble, sheet.body = (before, after) if begins else ("", before)
    sheet.body = _IF_SOLVED.sub(
        r"\\begin{solution}\1\\end{solution}\2", sheet.body.partition(r"\end{document}")[0]
    )
    sheet.body = with_formulas_closed(sheet.body)
    return sheet


def _too_long() -> ExchangeError:
    return ExchangeError(
        f"The sheet is longer than {MAX_CHARACTERS} characters, with its inputs and macros.",
        f"La feuille dépasse {MAX_CHARACTERS} caractères, avec ses fichiers inclus et ses macros.",
    )


def _with_inputs(text: str, beside: Beside, read: list[int], notes: list[Note]) -> str:
    """`read` gathers the size of each file, so that all share the limits."""

    def included(found: re.Match[str]) -> str:
        name, is_package = found[2].strip(), found[1] == "usepackage"
        if is_package and "," in name:
            packages = "".join(rf"\usepackage{{{one}}}" for one in name.split(","))
            return _INPUT.sub(included, packages)
        data = beside(f"{name}.sty") if is_package else beside(f"{name}.tex") or beside(name)
        if data is not None and len(read) <= MAX_INPUTS:
            return f"{_with_inputs(decode(data), beside, read, notes)}\n"
        if not is_package:
            notes.append(
                fault(
                    f"The input {quoted(name)} did not come with the file, or inputs itself.",
                    f"Le fichier inclus {quoted(name)} manque, ou s’inclut lui-même.",
                )
            )
        return ""

    read.append(len(text))
    if sum(read) > MAX_CHARACTERS:
        raise _too_long()
    text = _COMMENT.sub(r"\1", unmarked(re.sub(r"\r\n?", "\n", text)))
    return _INPUT.sub(included, with_braces_paired(_SKIPPED.sub("", text)))


def _expanded(text: str, sheet: Sheet) -> str:
    tokens, macros = Tokens(text), {r"\degrees": Macro(r"\degree")}
    written: list[str] = []
    added = 0
    while tokens:
        token = tokens.pop()
        if token in DEFINING:
            with suppress(Fault):  # A use of it is then reported as an unknown command.
                macros |= _defined(token, tokens)
        elif token in (r"\newenvironment", r"\renewenvironment"):
            with suppress(Fault):
                _note_environment(tokens, sheet)
        elif token in macros:
            written.append(_called(token, tokens, macros))
            added += len(written[-1]) + MAX_CALLS * (written[-1] == token)
            if added > MAX_CHARACTERS:
                raise _too_long()
        else:
            written.append(token)
        # An option that is never closed takes all that is left.
        if not tokens and not text.endswith(token) and "[" in text[text.rfind("]") + 1 :]:
            sheet.notes.append(_CUT_SHORT)
    return join(written)


_CUT_SHORT = fault(
    'A "[" is never closed, and the end of the sheet may be missing.',
    'Un "[" n’est jamais refermé : la fin de la feuille peut manquer.',
)


def _called(command: str, tokens: Tokens, macros: dict[str, Macro]) -> str:
    """Return what a command writes, or the command itself if that has no end."""
    with suppress(Fault):
        inner, written = Tokens(join(macros[command].applied(tokens))), []
        calls = size = 0
        while inner and calls < MAX_CALLS and size < MAX_CHARACTERS // 10:
            if (token := inner.pop()) not in macros:
                written.append(token)
                continue
            # A command that ends the text takes its arguments from the sheet.
            parts = macros[token].applied(inner if inner.peek() else tokens)
            calls, size = calls + 1, size + sum(map(len, parts))
            inner.push(join(parts))
        if not inner:
            return join(written)
    return command


def _defined(command: str, tokens: Tokens) -> dict[str, Macro]:
    """Read a definition. Commands that give the sheet its structure are kept, not written out."""
    tokens.take("*")
    name, parameters = tokens.argument().strip(), ""
    while command == r"\def" and tokens.peek() not in ("{", ""):
        parameters += tokens.pop()
    while (option := tokens.option()) is not None:
        parameters += f"[{option}]"
    body = tokens.argument()
    macro = read_macros(f"{command}{{{name}}}{parameters}{{{body}}}")[name]
    word = name[1:].lower()
    is_sign = (
        macro.arguments == 0 and len(split(body)) < 12 and not re.search("item|count|the", body)
    )
    role = ""
    if macro.arguments and (
        is_solution(word) or re.search(rf"(?i)\\if.{{0,20}}(?:{_SOLVING})", body)
    ):
        role = "solution"
    elif (word in EXERCISES and not is_sign) or (
        _COUNTS.search(body) and re.search("(?i)exerci|probl", body)
    ):
        role = "exercice"
    elif (word in QUESTIONS and not is_sign) or (
        _COUNTS.search(body) and re.search(r"(?i)quest|\bQ", body)
    ):
        role = "question"
    if not role:
        return {} if _PROGRAM.search(body) else {name: macro}
    # `\sheet…` are commands that nobody else defines, and that the reader knows.
    given = " ".join(f"#{rank + 1}" for rank in range(macro.arguments))
    if role == "question":
        last = f"#{macro.arguments}" * (macro.arguments > (macro.default is not None))
        return {name: Macro(rf"\sheetquestion {last}", macro.arguments, macro.default)}
    given = f"#{macro.arguments}" if role == "solution" else given
    return {name: Macro(rf"\sheet{role}{{{given}}}", macro.arguments, macro.default)}


def _note_environment(tokens: Tokens, sheet: Sheet) -> None:
    tokens.take("*")
    name = tokens.argument()
    tokens.option()
    tokens.option()
    start, _ = tokens.argument(), tokens.argument()
    if name.lower() in EXERCISES | QUESTIONS or is_solution(name):
        return
    for pattern, known in (
        ("Solution|Corrig|Correction|Réponse", "solution"),
        ("Exerci|Probl", "exercice"),
        (r"\\begin\{enumerate\}", "enumerate"),
        (r"\\begin\{itemize\}", "itemize"),
    ):
        if re.search(pattern, start):
            sheet.aliases.setdefault(name, known)
