"""Questions that the parser asks of the tokens ahead of it. The last token is always `end`."""

from collections.abc import Collection

from grader.notation.tokens import Token

_BEFORE_UNARY_SIGN = ("(", ",", "*", "/", "^", "+", "-")
_ENDS_TERM = ("end", ")", ",", "+", "-", "*", "/")


def listed_names(tokens: list[Token], index: int) -> list[Token]:
    """Return the names of `(x, t)`, or nothing if the bracket at `index` holds anything else."""
    names: list[Token] = []
    if tokens[index].value != "(":
        return []
    while tokens[index + 1].kind == "name" and tokens[index + 2].kind in (",", ")"):
        names.append(tokens[index + 1])
        index += 2
        if tokens[index].kind == ")":
            return names
    return []


def holds_only(tokens: list[Token], index: int, variables: Collection[str]) -> bool:
    """Whether the bracket at `index` is a list of some of `variables`."""
    names = listed_names(tokens, index)
    return bool(names) and all(name.value in variables for name in names)


def holds_sum(tokens: list[Token], index: int) -> bool:
    """Whether the bracket at `index` holds one expression, and that is a sum."""
    depth, found = 0, False
    for position in range(index, len(tokens)):
        kind = tokens[position].kind
        depth += (kind == "(") - (kind == ")")
        if depth == 0:
            break
        if depth == 1 and kind == ",":
            return False
        if depth == 1 and kind in ("+", "-"):
            found |= tokens[position - 1].kind not in _BEFORE_UNARY_SIGN
    return found


def is_power_of_call(tokens: list[Token], index: int) -> bool:
    """Whether the `^` at `index` is that of `exp^2(x)` or `exp²x`, and not of `exp^2t`."""
    kinds = [token.kind for token in tokens[index + 1 : index + 5]]
    if kinds[:3] == ["(", "number", ")"]:
        return kinds[3] not in _ENDS_TERM
    return kinds[:2] == ["number", "("]


def starts_symbols(tokens: list[Token], index: int) -> bool:
    """Whether symbols are stuck to the number before `index`: `2D` and `2πm`, but not `2π`."""
    while tokens[index].kind == "constant" and not tokens[index].spaced:
        index += 1
    return tokens[index].kind == "name" and not tokens[index].spaced
