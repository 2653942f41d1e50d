r"""The formulas and reactions of mhchem's `\ce`, in standard LaTeX."""

import re

from grader.exercise.spec.latex.tokens import Tokens, join, split

ARROWS = {
    "<=>>": r"\rightleftharpoons",
    "<<=>": r"\rightleftharpoons",
    "<-->": r"\rightleftarrows",
    "<=>": r"\rightleftharpoons",
    "<->": r"\leftrightarrow",
    "->": r"\longrightarrow",
    "<-": r"\longleftarrow",
}
_ARROW = re.compile(f"({'|'.join(ARROWS)})" + r"(?:\[([^\[\]]*)\])?(?:\[([^\[\]]*)\])?")
_ALONE = {"+": "+", "-": "-", "=": "=", "v": r"\downarrow", "^": r"\uparrow"}
_AMOUNT = re.compile(r"\d+/\d+|\d+(?:[.,]\d+)?|[nxy](?=[A-Z]|$)")
_BONDS = {"-": "{-}", "=": "{=}", "#": r"{\equiv}", "*": r"\cdot ", ".": r"\cdot "}
# A sign is a charge at the end of a species or before its state. Elsewhere it is a bond.
_AFTER_A_CHARGE = re.compile(r"$|[)\]/,;_]|\((?:aq|s|l|g)\)|[+-]+$")


def reaction(written: str) -> str:
    """Write `2H2 + O2 -> 2H2O`, `SO4^2-` or `^{14}_{6}C` with upright symbols."""
    parts = _ARROW.split(written)
    shown = [_side(parts[0])]
    for arrow, above, below, side in zip(*(parts[rank::4] for rank in range(1, 5)), strict=True):
        sign = ARROWS[arrow]
        for command, note in ((r"\overset", above), (r"\underset", below)):
            sign = f"{command}{{{_side(note)}}}{{{sign}}}" if note else sign
        shown += [rf"\;{sign}\;" if above or below else sign, _side(side)]
    return " ".join(shown).strip()


def _side(written: str) -> str:
    shown: list[str] = []
    follows_a_species = False
    for word in _words(written):
        shown.append(_ALONE.get(word) or r"\," * follows_a_species + _species(word))
        follows_a_species = word not in _ALONE
    return " ".join(shown)


def _words(written: str) -> list[str]:
    """Cut at the spaces that are neither in braces nor in `$…$`."""
    words, depth, in_maths = [list[str]()], 0, False
    for token in split(written):
        depth += (token == "{") - (token == "}")
        in_maths ^= token == "$"
        if token.isspace() and not depth and not in_maths:
            words.append([])
        else:
            words[-1].append(token)
    return [join(word) for word in words if word]


def _species(word: str) -> str:
    amount = found[0] if (found := _AMOUNT.match(word)) else ""
    rest = word.removeprefix(amount)
    amount = re.sub(r"(\d+)/(\d+)", r"\\tfrac{\1}{\2}", amount).replace(",", "{,}")
    return amount + r"\," * bool(amount and rest) + (rf"\mathrm{{{_atoms(rest)}}}" if rest else "")


def _atoms(word: str) -> str:
    tokens, shown = Tokens(word), list[str]()
    takes_index = False
    while tokens:
        token = tokens.pop()
        if token in ("^", "_"):
            script = tokens.argument() if tokens.peek() in ("{", "") else _script(token, tokens)
            is_first = not shown or shown[-1].startswith(token)
            shown += ["{}"] * is_first + [f"{token}{{{script.replace('$', '')}}}"]
        elif token.isdigit() and takes_index:
            shown.append(f"_{{{token}{_run(tokens, '0123456789')}}}")
        elif token in ("+", "-") and shown and (token == "+" or _is_charge(tokens)):
            shown.append(f"^{{{token}{_run(tokens, '+-')}}}")
        elif token == "$":
            shown.append(rf"\mathit{{{tokens.until('$')}}}")
        elif token == "{":
            shown.append(f"{{{tokens.until('}')}}}")
        else:
            shown.append(_BONDS.get(token, token))
        takes_index = token.isalpha() or token in (")", "]", "{")
    return join(shown)


def _script(mark: str, tokens: Tokens) -> str:
    """Read a script that has no braces: `^2-`, `^14`, `_x`."""
    if tokens.take("$"):
        return tokens.until("$")
    return _run(tokens, "0123456789+-" if mark == "^" else "0123456789") or tokens.argument()


def _run(tokens: Tokens, characters: str) -> str:
    read = ""
    while tokens.peek() and tokens.peek() in set(characters):
        read += tokens.argument()
    return read


def _is_charge(tokens: Tokens) -> bool:
    ahead = "".join(tokens.pop() for _ in range(4) if tokens)
    tokens.push(ahead)
    return _AFTER_A_CHARGE.match(ahead) is not None
