"""The numbers and units of the siunitx package, in standard LaTeX."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from grader.exercise.spec.latex.tokens import Tokens, join, split
from grader.exercise.spec.problems import Fault, quoted
from grader.exercise.spec.said import Said
from grader.language import Lang, Text


def _table(pairs: str) -> dict[str, str]:
    return dict(f"\\{pair}".split("=") for pair in pairs.split())


PREFIXES = _table(
    """yocto=y zepto=z atto=a femto=f pico=p nano=n micro=μ milli=m centi=c deci=d deca=da deka=da
    hecto=h kilo=k mega=M giga=G tera=T peta=P exa=E zetta=Z yotta=Y"""
)
UNITS = _table(
    r"""ampere=A candela=cd kelvin=K kilogram=kg gram=g metre=m meter=m mole=mol second=s
    becquerel=Bq degreeCelsius=°C celsius=°C coulomb=C farad=F gray=Gy hertz=Hz henry=H joule=J
    katal=kat lumen=lm lux=lx newton=N ohm=Ω pascal=Pa radian=rad siemens=S sievert=Sv steradian=sr
    tesla=T volt=V watt=W weber=Wb astronomicalunit=au bel=B dalton=Da day=d decibel=dB degree=°
    electronvolt=eV hectare=ha hour=h litre=L liter=L arcminute=′ arcsecond=″ minute=min neper=Np
    tonne=t angstrom=Å bar=bar barn=b atomicmassunit=u percent=\%"""
)
# The package's abbreviations, such as \kHz and \um, are a symbol with perhaps a prefix.
_ABBREVIATION = re.compile(
    r"\\([fpnumcdhkMGT]?)(mol|ohm|Hz|Pa|eV|Wh|dB|[gmsAlLVWJNFHCKT])(?![a-zA-Z])"
)
_POWERS_BEFORE = {r"\square": "2", r"\cubic": "3"}
_POWERS_AFTER = {r"\squared": "2", r"\cubed": "3"}
_NUMBER = re.compile(
    r"(?P<sign>[-+<>]|\\(?:pm|approx|sim|leq?|geq?))?(?P<digits>\d*[.,]?\d*)"
    r"(?:\((?P<last>\d+)\)|(?:\+-|\\pm|±)(?P<spread>\d*[.,]?\d+))?(?:[eEdD](?P<power>[-+]?\d{1,4}))?"
)
_TO, _AND = Text(" to ", " à "), Text(" and ", " et ")


def number(written: str, lang: Lang) -> str:
    """Write `1.5e-3` or `9.81 +- 0.02` with the decimal sign of `lang`."""
    bare = re.sub(r"\\,|[\s{}]", "", written)
    if len(factors := re.split(r"(?<=\d)x(?=\d)", bare)) > 1:
        return r" \times ".join(number(factor, lang) for factor in factors)
    found = _NUMBER.fullmatch(bare)
    if not found:
        return written  # Such as 2\pi, which is LaTeX already.
    shown = _digits(found["digits"], lang) + (f"({found['last']})" if found["last"] else "")
    shown = join([found["sign"] or "", shown])
    if found["spread"]:
        shown = rf"({shown} \pm {_digits(found['spread'], lang)})"
    if found["power"]:
        shown += (r" \times " if found["digits"] else "") + f"10^{{{int(found['power'])}}}"
    return shown


def _digits(digits: str, lang: Lang) -> str:
    whole, point, decimals = digits.replace(",", ".").partition(".")
    if len(whole) > 4:
        head = len(whole) % 3 or 3
        whole = r"\,".join([whole[:head], *re.findall("...", whole[head:])])
    return f"{whole or 0}{'{,}' if lang == 'fr' else '.'}{decimals}" if decimals else whole + point


def unit(written: str) -> str:
    r"""Write `\kilo\metre\per\hour` or `km.h^{-1}` upright, with a dot between its factors."""
    if not any(_symbol(token) or token in PREFIXES for token in split(written)):
        return _literal(written)
    tokens, factors = Tokens(written), list[_Factor]()
    coming = _Factor()
    while token := tokens.peek():
        tokens.take(token)
        if token in PREFIXES:
            coming.symbol = PREFIXES[token]
        elif token == r"\per":
            coming.sign = "-"
        elif token in _POWERS_BEFORE or token == r"\raiseto":
            coming.power = _POWERS_BEFORE.get(token) or tokens.argument()
        elif factors and (token in _POWERS_AFTER or token in (r"\tothe", "^")):
            factors[-1].power = _POWERS_AFTER.get(token) or tokens.argument()
        elif factors and token in (r"\of", "_"):
            factors[-1].symbol += f"_{{{tokens.argument()}}}"
        elif token not in (".", "~", r"\cdot", r"\,", "{", "}"):
            while token.isalpha() and tokens.peek().isalpha():
                token += tokens.argument()
            coming.symbol += _unit_symbol(token)
            factors.append(coming)
            coming = _Factor()
    dotted = ".".join(str(factor) for factor in (*factors, coming) if factor.symbol)
    return _literal(re.sub(r"\.(?=[/)])|(?<=[/(])\.", "", dotted))


@dataclass(slots=True)
class _Factor:
    symbol: str = ""
    sign: str = ""
    power: str = "1"

    def __str__(self) -> str:
        power = (self.sign + self.power).removeprefix("--")
        return self.symbol if power == "1" else f"{self.symbol}^{{{power}}}"


def _unit_symbol(token: str) -> str:
    if token.startswith("\\") and not _symbol(token) and token not in (r"\%", r"\Omega"):
        raise Fault(
            Said(
                f"uses {quoted(token)}, which is not a unit.",
                f"utilise {quoted(token)}, qui n’est pas une unité.",
            ),
            Said(
                r'Write its symbol, as in "\si{km.h^{-1}}".',
                r'Écrivez son symbole, comme dans "\si{km.h^{-1}}".',
            ),
        )
    return _symbol(token) or token


def _symbol(command: str) -> str:
    if command in UNITS:
        return UNITS[command]
    found = _ABBREVIATION.fullmatch(command)
    return found[1].replace("u", "μ") + found[2].replace("ohm", "Ω") if found else ""


def _literal(symbols: str) -> str:
    dotted = re.sub(r"(?<!\d)\.|\.(?!\d)|~", r"\\cdot ", symbols.strip())
    return rf"\mathrm{{{dotted}}}" if dotted else ""


def _quantity(value: str, units: str, lang: Lang) -> str:
    symbols = unit(units)
    space = "" if symbols in ("", r"\mathrm{°}") else r"\,"
    return join([number(value, lang), space, symbols])


def _series(values: list[str], units: str, link: Text, lang: Lang) -> str:
    *first, last = (_quantity(value, units, lang) for value in values)
    return r"\text{; }".join(first) + rf"\text{{{link.say(lang)}}}" * bool(first) + last


def _angle(written: str, lang: Lang) -> str:
    parts = zip(written.split(";"), (r"^{\circ}", "'", "''"), strict=False)
    return "".join(number(value, lang) + mark for value, mark in parts if value.strip())


# How many arguments each command takes, and what it makes of them.
COMMANDS: dict[str, tuple[int, Callable[[list[str], Lang], str]]] = {
    r"\num": (1, lambda given, lang: number(given[0], lang)),
    r"\ang": (1, lambda given, lang: _angle(given[0], lang)),
    r"\si": (1, lambda given, _: unit(given[0])),
    r"\SI": (2, lambda given, lang: _quantity(given[0], given[1], lang)),
    r"\numrange": (2, lambda given, lang: _series(given, "", _TO, lang)),
    r"\SIrange": (3, lambda given, lang: _series(given[:2], given[2], _TO, lang)),
    r"\numlist": (1, lambda given, lang: _series(given[0].split(";"), "", _AND, lang)),
    r"\SIlist": (2, lambda given, lang: _series(given[0].split(";"), given[1], _AND, lang)),
}
COMMANDS |= {
    r"\unit": COMMANDS[r"\si"],
    r"\qty": COMMANDS[r"\SI"],
    r"\qtyrange": COMMANDS[r"\SIrange"],
    r"\qtylist": COMMANDS[r"\SIlist"],
    r"\numprint": COMMANDS[r"\num"],
    r"\nombre": COMMANDS[r"\num"],
}
