"""Text that reads as arithmetic, though it may well be meant as something else."""

import re

from grader.notation.errors import NotationError

# What may be a question's number: `2. `, `(2) `, `b) `, `2- `, `2/ `, `2 - `.
NUMBERING = re.compile(r"(?:\([1-9]\d?\)|[1-9]\d?(?:[-./)]| [-/])|\(?[a-h]\))(?=[ \t]+\S)")
# What can be nothing else: its bracket closes nothing, or a name and `=` come next.
SURE_NUMBERING = re.compile(
    r"(?:[1-9]\d?|[a-h])\)(?= +(?!- )\S)|\((?:[1-9]\d?|[a-h])\)(?= +\w+ ?=)"
)
_NO_OPERATION = re.compile(r"(?:\([1-9]\d?\)|[1-9]\d?\.(?!.*\w\. ?\w))(?= +(?!10\^)\S)")
_MAY_BE_DOUBTFUL = re.compile(r"-?[\d.,]+\s*(?:[·'^AVW]|exp|[*x]\s*10[eE\d])")
_RAISED_POINT = re.compile(r"-?(\d+)([·'])(\d+)(?=\s*[*x]\s*10\^|\s*$|\s*[^\W\dπ]|\s*[°%])")
_HALF_POINT = re.compile(r"(?<![\w.,^])0·(\d+)")
_MANTISSA = r"-?(\d+(?:[.,]\d+)?)"
_POWER_OF_TEN = re.compile(
    rf"{_MANTISSA}\s*(?:[*·x]\s*10[eE](-?\d+)|exp\s*(-?\d+))(?![\d.,])"
    r"|-?(\d[.,]\d+)\s*[*·x]\s*10([1-9])(?![\d.,^])"
)
_TEN_LEFT_OUT = re.compile(r"-?(\d(?!\.10\^)[.,]\d+)\^\{?(-\d+)\}? +[^\W\d]")
_UNIT_FOR_POINT = re.compile(r"(\d+)([AVW])(\d)")


def numbering_error(number: str) -> NotationError:
    return NotationError("question_number", number=number)


def refuse_numbering(text: str) -> None:
    """Refuse an answer that begins as `2. mv²/2` does. The points of `2. π. r` are products."""
    if (match := _NO_OPERATION.match(text)) and not SURE_NUMBERING.match(text):
        raise numbering_error(match[0])


def refuse_raised_point(formula: str) -> None:
    """Nobody multiplies by zero: `0·5 mv²` holds a British decimal point."""
    if "0·" in formula and (match := _HALF_POINT.search(formula)):
        raise NotationError("two_values", first=f"0.{match[1]}", second=f"0×{match[1]}")


def refuse_doubtful_numeral(text: str) -> None:
    """Refuse `12·5 m/s`, `1A5`, and a power of ten written `×10e5`, `exp 5`, `×105` or `^-3`."""
    if not _MAY_BE_DOUBTFUL.match(text):
        return
    if match := _RAISED_POINT.match(text):
        whole, point, decimals = match.groups()
        if point == "·":
            product = f"{whole}×{decimals}"
            raise NotationError("two_values", first=f"{whole}.{decimals}", second=product)
        if "/" in text:  # 5'3 alone may be feet and inches
            raise NotationError("character", None, text=point)
    elif match := _POWER_OF_TEN.match(text):
        mantissa, power = filter(None, match.groups())
        other = f"10^{int(power) + 1}" if match[2] else f"e^{power}" if match[3] else f"(10{power})"
        first, second = f"{mantissa}×10^{power}", f"{mantissa}×{other}"
        raise NotationError("two_values", first=first, second=second)
    elif match := _TEN_LEFT_OUT.match(text):
        first, second = match.expand(r"\1×10^\2"), match.expand(r"(\1)^\2")
        raise NotationError("two_values", first=first, second=second)
    elif match := _UNIT_FOR_POINT.fullmatch(text):
        first, second = match.expand(r"\1.\3 \2"), match.expand(r"\1 \2^\3")
        raise NotationError("two_values", first=first, second=second)
