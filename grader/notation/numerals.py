"""Numerals as French and English students write them, in and out."""

import re
from decimal import Decimal, localcontext
from fractions import Fraction

from grader.language import Lang, with_decimal_sign
from grader.notation.errors import NotationError
from grader.notation.tree import Number

_DECIMALS = r"(?P<decimals>(?:\d{3}[ \t])+\d{1,3}(?![\d^])(?![.,]\d)|\d+)"
_SPACED = r"[1-9]\d{0,2}(?:[ \t]\d{3})+(?![\d^])"
_EXPONENT = (
    r"[ \t]*(?:\^|\*\*)[ \t]*(?:[({][ \t]*(?P<inner>[+-]?[ \t]*\d+)[ \t]*[)}]|(?P<bare>[+-]?\d+))"
)

_INTEGER = re.compile(r"\d+(?![\d.,eE]|[ \t]\d)")
_PLAIN = re.compile(rf"(?P<whole>{_SPACED}|\d*)(?:[.,]{_DECIMALS}|(?P<point>\.$))?")
_POINT_ONLY = re.compile(rf"(?P<whole>\d*)(?:\.{_DECIMALS}|(?P<point>\.$))?")
_GROUPED = {
    "en": re.compile(rf"(?P<whole>[1-9]\d{{0,2}}(?:,\d{{3}})+)(?!\d)(?:\.(?!10\^){_DECIMALS})?"),
    "fr": re.compile(
        rf"(?P<whole>[1-9]\d{{0,2}}(?:\.\d{{3}})+(?=,\d)|[1-9]\d{{0,2}}(?:\.\d{{3}}){{2,}}(?!\d))"
        rf"(?:,{_DECIMALS})?"
    ),
}
_WHOLE = re.compile(rf"(?P<whole>{_SPACED}|\d+)(?P<decimals>)")
_DOT_TEN = re.compile(rf"\.10{_EXPONENT}(?![.,]?\d)")
_E_POWER = re.compile(r"[eE](?P<bare>[+-]?\d+)(?P<inner>)")
_TIMES_TEN = re.compile(r"[eE][+-]?\d|[ \t]*[*·x. ][ \t]*10[ \t]*(?:\^|\*\*)")
_SEPARATORS = str.maketrans("", "", " \t.,")
_FLOAT_FIGURES = 15
_SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
DIGITS = {str(digit): Number(Fraction(digit)) for digit in range(10)}
_LARGEST, _SMALLEST = Fraction(Decimal("1.7976931348623157e308")), Fraction(Decimal("5e-324"))


def read_numeral(
    text: str, start: int, lang: Lang, *, commas: bool = True, letter_e: bool = True
) -> tuple[Number, int]:
    """Read the numeral at `start` in cleaned text, and return it with the index of its end.

    `commas` is false where a comma separates arguments, and `letter_e` where `2e-3` is to be
    read with a symbol `e`.
    """
    if (digits := _INTEGER.match(text, start)) and digits.end() - start < 300:
        return Number(Fraction(int(digits[0]))), digits.end()
    match = _WHOLE.match(text, start)
    if not (match and lang == "fr" and _DOT_TEN.match(text, match.end())):
        match = _GROUPED[lang].match(text, start) if commas else None
        if match and match["whole"].count(",") == 1 and _TIMES_TEN.match(text, match.end("whole")):
            whole = match["whole"]  # nobody groups the thousands of a mantissa
            raise NotationError(
                "two_values", first=whole.replace(",", ""), second=whole.replace(",", ".")
            )
        match = match or (_PLAIN if commas else _POINT_ONLY).match(text, start)
    assert match is not None
    whole = match["whole"].translate(_SEPARATORS)
    decimals = (match["decimals"] or "").translate(_SEPARATORS)
    end, exponent = match.end(), 0
    power = _DOT_TEN.match(text, end) or (_E_POWER.match(text, end) if letter_e else None)
    if power:
        end, exponent = power.end(), int(re.sub(r"\s", "", power["inner"] or power["bare"]))
    mantissa = int(whole + decimals)
    if mantissa and abs(exponent) > 3000:
        raise NotationError("huge_number")
    shift = exponent - len(decimals) if mantissa else 0
    value = Fraction(mantissa * 10 ** max(shift, 0), 10 ** max(-shift, 0))
    require_float(value)
    is_decimal = decimals or power or match[0].endswith(".")
    return Number(value, len(str(mantissa)) if is_decimal else 0), end


def require_float(value: Fraction) -> None:
    above, below = value.as_integer_ratio()
    if abs(above.bit_length() - below.bit_length()) < 1000:
        return
    if value and not _SMALLEST <= abs(value) <= _LARGEST:
        raise NotationError("huge_number")


def leading_power(value: Fraction) -> int:
    """Return the power of ten of the first figure of a value that is not zero."""
    size = abs(value)
    power = len(str(size.numerator)) - len(str(size.denominator))
    return power if size >= Fraction(10) ** power else power - 1


def numeral_of(number: Number) -> str:
    """Return `number` as an English numeral with the figures it was typed with, or as `p/q`."""
    value = number.value
    above, below = value.as_integer_ratio()
    if not number.figures or not above:
        return str(value)
    if number.figures <= _FLOAT_FIGURES and (size := above / below) > 1e-300:
        decimal: float | Decimal = size
    else:
        with localcontext(prec=number.figures):
            decimal = Decimal(above) / Decimal(below)
    mantissa, _, exponent = f"{decimal:.{number.figures - 1}e}".partition("e")
    power = int(exponent)
    if -4 < power < number.figures - 1:
        return f"{decimal:.{number.figures - 1 - power}f}"
    return f"{mantissa}e{power}"


def _split(text: str) -> tuple[str, str]:
    mantissa, _, exponent = text.lower().partition("e")
    return mantissa, str(int(exponent)) if exponent else ""


def numeral_text(text: str, lang: Lang) -> str:
    """Show a numeral such as `3.30e-4` as `3,30×10⁻⁴`, keeping its digits."""
    mantissa, exponent = _split(text)
    mantissa = with_decimal_sign(mantissa, lang).replace("-", "−")
    return f"{mantissa}×10{exponent.translate(_SUPERSCRIPT)}" if exponent else mantissa


def numeral_latex(text: str, lang: Lang) -> str:
    mantissa, exponent = _split(text)
    mantissa = mantissa.replace(".", "{,}" if lang == "fr" else ".")
    return rf"{mantissa} \times 10^{{{exponent}}}" if exponent else mantissa


def superscript(exponent: int | Fraction) -> str:
    if exponent == 1:
        return ""
    return str(exponent).translate(_SUPERSCRIPT) if exponent.denominator == 1 else f"^({exponent})"
