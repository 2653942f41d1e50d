"""Standard LaTeX to the MathML tree that both the site and the PDFs draw.

latex2mathml converts. What it misreads is rewritten first, and its tree is then checked and made
regular: texts are unescaped, and a bold or a script letter is the Unicode character for it.
"""

import html
import re
import unicodedata
from contextlib import suppress
from functools import cache
from xml.etree.ElementTree import Element

from latex2mathml import commands, symbols_parser
from latex2mathml.converter import MOVABLE_LIMIT_TEXTS, convert_to_element

LONGEST = 20_000
DEEPEST = 80
TOKENS = frozenset({"mi", "mn", "mo", "mtext"})
ARITIES = dict.fromkeys(("mfrac", "mroot", "msub", "msup", "munder", "mover"), 2) | {
    "msubsup": 3,
    "munderover": 3,
}
LAYOUTS = frozenset(
    {*ARITIES, *"mrow msqrt mstyle mspace mpadded mphantom menclose mtable mtr mtd".split()}
)
RELATIONS = frozenset("=≈≃∼<>≤≥≪≫⇒⟹⇔⟺⟶⇌")

# The environments that the converter draws well, and the brackets round them.
_ALIGNED = ("", "{align*}", "")
ENVIRONMENTS = {
    **dict.fromkeys("align aligned alignat flalign split eqnarray".split(), _ALIGNED),
    **dict.fromkeys("gather gathered multline matrix smallmatrix".split(), ("", "{matrix}", "")),
    **dict.fromkeys(("equation", "displaymath"), ("", "", "")),
    **dict.fromkeys(("cases", "dcases"), (r"\left\{", "{array}{ll}", r"\right.")),
    "rcases": (r"\left.", "{array}{ll}", r"\right\}"),
    "array": ("", "{array}", ""),
    "pmatrix": (r"\left(", "{matrix}", r"\right)"),
    "bmatrix": (r"\left[", "{matrix}", r"\right]"),
    "Bmatrix": (r"\left\{", "{matrix}", r"\right\}"),
    "vmatrix": (r"\left|", "{matrix}", r"\right|"),
    "Vmatrix": (r"\left\|", "{matrix}", r"\right\|"),
}
# The converter knows these, but they define, link, or place things by hand.
_REFUSED = frozenset(
    r"""\newcommand \newenvironment \def \DeclareMathOperator \href \style \class \unicode \verb
    \rule \raise \lower \moveleft \moveright \llap \rlap \clap \colorbox \fcolorbox \sideset
    \skew \LaTeX \TeX \genfrac \mathchoice \math""".split()
)
_REWRITES = [
    (r"\\mathrm\s*\{([A-Za-z])\}", r"\\mathrm{{\1}}"),  # Else a lone letter is italic.
    (r"(?:\{\})?\^(?:\{\\circ\}|\\circ(?![a-zA-Z]))", "°"),
    (r"\\sim(?![a-zA-Z])", "∼"),
    (r"\\arg(?![a-zA-Z])", r"\\operatorname{arg}"),
    (r"\\not\s*=", r"\\neq "),
    (r"\\not\s*\\in(?![a-zA-Z])", r"\\notin "),
    (r"\\\\\s*\[[-\d. ]+[a-z]{2}\]", r"\\\\"),
    (r"(\\begin\{alignat\*?\})\{\d+\}", r"\1"),
    (r"&\s*(=|<|>|\\approx|\\simeq|\\leq?|\\geq?)\s*&", r"&\1 "),  # As eqnarray has it.
    (r"\\operatorname\*?\s*\{\\(?:mathrm|text)\{(\w+)\}\}", r"\\operatorname{\1}"),
    (r"\\operatorname\*?\s*\{(?![a-zA-Z ]+\})", r"\\mathrm{"),
    (r"\\hspace\*", r"\\hspace"),
    (r"\\nolimits(?![a-zA-Z])", " "),
]
_ENVIRONMENT = re.compile(r"\\(begin|end)\s*\{([A-Za-z]+)\*?\}")
_COMMAND = re.compile(r"\\[A-Za-z]+|\\.", re.S)
_STYLES = {"fraktur": "BLACK-LETTER"}


class Undrawable(Exception):
    """LaTeX that is broken, too large, or outside what both the site and the PDFs draw."""


@cache
def known_commands() -> frozenset[str]:
    """Return the converter's commands, each with its backslash."""
    names = {*symbols_parser.SYMBOLS, *MOVABLE_LIMIT_TEXTS, r"\arg"}
    for constant in vars(commands).values():
        items = constant if isinstance(constant, tuple | dict) else (constant,)
        names.update(item for item in items if isinstance(item, str))
    return frozenset(filter(_COMMAND.fullmatch, names)) - _REFUSED | {r"\ "}


def mathml(latex: str) -> Element:
    """Return the formula as a new `mrow`, or raise `Undrawable`."""
    if len(latex) > LONGEST or _REFUSED.intersection(_COMMAND.findall(latex)):
        raise Undrawable(latex)
    for pattern, replacement in _REWRITES:
        latex = re.sub(pattern, replacement, latex)
    try:
        root = convert_to_element(_ENVIRONMENT.sub(_environment, latex))[0]
    except Exception as error:  # The converter's errors share no base class.
        raise Undrawable(latex) from error
    _make_regular(root, 0)
    return root


def is_aligned(element: Element) -> bool:
    """Whether this is a table of equations, whose columns touch two by two, and not a matrix."""
    return element.tag == "mtable" and element.get("displaystyle") == "true"


def _environment(found: re.Match[str]) -> str:
    opening, name, closing = ENVIRONMENTS[found[2]]
    if not name:
        return " "
    if found[1] == "begin":
        return rf"{opening}\begin{name}"
    return rf"\end{name.partition('}')[0]}}}{closing}"


def _make_regular(element: Element, depth: int) -> None:
    if element.tag in TOKENS and len(element):  # As \mathop and its kin come out.
        element.tag, element.attrib = "mrow", {}
    if element.get("linebreak"):  # A \\ outside a table.
        element.set("width", "2em")
    tag = element.tag
    is_whole = len(element) == ARITIES.get(tag, 0 if tag in TOKENS else len(element))
    if depth > DEEPEST or tag not in TOKENS | LAYOUTS or not is_whole:
        raise Undrawable(tag)
    text = html.unescape(element.text or "")
    if re.search(r"\\[A-Za-z]", text):
        raise Undrawable(text)
    style = element.get("mathvariant", "normal")
    if style != "normal" and tag != "mtext":
        text = "".join(_styled(character, style) for character in text)
        del element.attrib["mathvariant"]
    element.text = text
    if tag == "mi" and len(text) == 1 and (text == "±" or "⟵" <= text <= "⟿"):
        element.tag = "mo"  # The converter takes these for letters.
    for child in element:
        _make_regular(child, depth + 1)


def _styled(character: str, style: str) -> str:
    """Return ℝ for a double-struck R. Unicode has the commonest apart, under shorter names."""
    letter = re.sub(r"^(LATIN|GREEK) | LETTER", "", unicodedata.name(character, ""))
    style = style.upper().replace("-ITALIC", " ITALIC")
    for name in (f"MATHEMATICAL {style}", _STYLES.get(style.lower(), style)):
        with suppress(KeyError):
            return unicodedata.lookup(f"{name} {letter}")
    return character
