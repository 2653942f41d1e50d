"""The LaTeX that a spec may hold: what both the site and the PDFs can draw."""

import re

from grader.exercise.spec.problems import Fault, nearest, quoted
from grader.exercise.spec.said import Said, french

GREEK = frozenset(
    """alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi
    pi rho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon
    Phi Psi Omega""".split()
)
FUNCTIONS = frozenset(
    """sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan exp ln log min max
    arg""".split()
)
SIGNS = frozenset(
    """cdot times infty partial le ge leq geq ll gg to approx sim simeq propto neq pm mp rightarrow
    Rightarrow leftrightarrow rightleftharpoons int sum nabla ell ldots dots circ prime in quad
    lfloor rfloor lceil rceil left right wedge""".split()
) | frozenset(",; %{}|")
ARGUMENTS = {"frac": 2, "dfrac": 2} | dict.fromkeys(
    """sqrt mathrm operatorname overline text vec dot ddot hat bar underline mathcal
    mathbf""".split(),
    1,
)
COMMANDS = GREEK | FUNCTIONS | SIGNS | ARGUMENTS.keys()
MAX_NESTING = 20

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.?|\S", re.S)
_DELIMITERS = {*"()[]|.", r"\{", r"\}", r"\|", r"\lfloor", r"\rfloor", r"\lceil", r"\rceil"}
_CLOSERS = {"{": "}", r"\left": r"\right"}


def check_latex(latex: str) -> None:
    """Raise `Fault` unless `latex` is well formed and within the subset."""
    tokens = _TOKEN.findall(latex)[::-1]
    try:
        _group(tokens, None, 0)
    except Fault as fault:
        raise Fault(
            Said(
                f"The formula {quoted(latex)} {fault}",
                f"La formule {quoted(latex)} {french(fault)}",
            ),
            fault.mend,
        ) from None


def _group(tokens: list[str], closer: str | None, depth: int) -> None:
    scripts: set[str] = set()
    while tokens:
        if tokens[-1] == closer:
            tokens.pop()
            return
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
        raise Fault(
            Said(f'lacks a "{closer}".', f'attend encore un "{closer}".'),
            Said("Close what it opens.", "Fermez ce qu’elle ouvre."),
        )


def _atom(tokens: list[str], depth: int) -> None:
    if depth > MAX_NESTING:
        raise Fault(
            Said(
                f"is nested more than {MAX_NESTING} levels deep.",
                f"a plus de {MAX_NESTING} niveaux d’imbrication.",
            ),
            Said("Split it.", "Scindez-la."),
        )
    if not tokens or tokens[-1] in ("}", r"\right", "^", "_"):
        raise Fault(
            Said(
                "has a missing argument, or closes what it never opened.",
                "a un argument manquant, ou ferme ce qu’elle n’a pas ouvert.",
            ),
            Said("Check its braces.", "Vérifiez ses accolades."),
        )
    token = tokens.pop()
    if token in ("&", "#", "%", "$"):
        raise Fault(
            Said(f'holds a bare "{token}".', f'contient un "{token}" isolé.'),
            Said(r'Remove it; a percentage is "\%".', 'Retirez-le ; un pourcentage s’écrit "\\%".'),
        )
    if token.startswith("\\") and token[1:] not in COMMANDS:
        guess = nearest(token[1:], COMMANDS)
        mend = (
            Said(f'Write "\\{guess}".', f'Écrivez "\\{guess}".')
            if guess
            else Said(
                "docs/spec-reference.md lists the commands.",
                "docs/spec-reference.md liste les commandes.",
            )
        )
        raise Fault(
            Said(
                f'uses "{token}", which is not in the LaTeX that specs may use.',
                f'utilise "{token}", qui ne fait pas partie du LaTeX permis.',
            ),
            mend,
        )
    if token == r"\left":
        _delimiter(tokens)
    if token in _CLOSERS:
        _group(tokens, _CLOSERS[token], depth + 1)
    if token == r"\left":
        _delimiter(tokens)
    if token == r"\sqrt" and tokens[-1:] == ["["]:
        tokens.pop()
        _group(tokens, "]", depth + 1)
    for _ in range(ARGUMENTS.get(token[1:], 0)):
        _atom(tokens, depth + 1)


def _delimiter(tokens: list[str]) -> None:
    if not tokens or tokens.pop() not in _DELIMITERS:
        raise Fault(
            Said(
                r'has a "\left" or "\right" with no bracket after it.',
                'a un "\\left" ou un "\\right" sans délimiteur.',
            ),
            Said("Add the bracket.", "Ajoutez le délimiteur."),
        )
