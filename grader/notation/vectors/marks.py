"""Rewrites arrows, hats, columns and signs of vectors into plain notation, before cleaning."""

import re
import unicodedata

from grader.notation.cleaning import clean
from grader.notation.errors import NotationError
from grader.notation.limits import MAX_LENGTH, MAX_WORKING
from grader.notation.names import ARROW, GREEK
from grader.notation.rewriting import Rewritten
from grader.notation.vectors.space import TIMES, WEDGE
from grader.notation.vocabulary import Vocabulary

_GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
_SUBSCRIPT = rf"_(?:{_GROUP}|\\[a-zA-Z]+|[^\W_]+)"
_COMMAND = re.compile(
    r"\\(?P<mark>vec|overrightarrow|vv|hat|widehat|mathbf|boldsymbol|bm)(?![a-zA-Z])\s*"
    rf"(?P<name>{_GROUP}|\\[a-zA-Z]+|\w)(?P<subscript>{_SUBSCRIPT})?"
)
_CALLED = re.compile(
    rf"(?<![^\W\d]|\\)(?P<mark>vec|hat)(?P<name>\(\w+\))(?P<subscript>{_SUBSCRIPT})?"
)
_SPELLED = re.compile(
    rf"(?<![^\W\d]|\\)(?P<mark>vec) +(?P<name>[^\W_]+)(?P<subscript>{_SUBSCRIPT})?"
)
_COMBINING = re.compile(
    r"(?P<name>[^\W\d_](?=[\u20d7\u20d1\u0302])|[îĵẑŷû])(?P<mark>[\u20d7\u20d1\u0302]?)"
    rf"(?P<subscript>{_SUBSCRIPT}|[^\W_]*)"
)
_STYLE = re.compile(r"\\(?:mathbf|boldsymbol|bm|mathrm|rm|text)(?![a-zA-Z])|math(?![a-zA-Z])")
_BOLD = ("mathbf", "boldsymbol", "bm")
_LETTER = re.compile(r"(?<![^\W\d]|[\\{^])[ijk](?!\w|\.e\b)")
_COLUMN = re.compile(
    r"\\begin\{(?P<kind>[pbB]?matrix|smallmatrix|array)\}(?:\{[lcr]+\})?(?P<rows>.*?)\\end\{(?P=kind)\}",
    re.DOTALL,
)
_BINOM = re.compile(rf"\\[dt]?binom\s*({_GROUP})\s*({_GROUP})")
_NORM = re.compile(rf"\\norm\s*({_GROUP})")
_SIGNS = (
    (re.compile(r"\\(?:wedge|land)(?![a-zA-Z])|⋀"), WEDGE),
    (re.compile(r"(?:[×⨯✕]|\\times(?![a-zA-Z]))(?!\s*10(?!\d))"), TIMES),
    (re.compile(r"[‖∥]|\\[lr]?Vert(?![a-zA-Z])"), "|"),
    (re.compile(r"\\bullet(?![a-zA-Z])"), "·"),
)


def without_marks(
    typed: str, vocabulary: Vocabulary, asked: str = "", *, is_working: bool = False
) -> Rewritten:
    """Raises NotationError for an arrow on a scalar: the g⃗ of a weight is not the question's g.

    In a working, a name keeps its arrow, as `vec_T`: it may be the student's own, or T a norm.
    """

    def named(match: re.Match[str]) -> str:
        return _marked_name(match, vocabulary, asked, is_working)

    def lettered(match: re.Match[str]) -> str:
        is_free = not (vocabulary.imaginary or vocabulary.name_spelled(match[0]))
        name = vocabulary.vectors.along(match[0]) if vocabulary.vectors and is_free else None
        return f" {name} " if name else match[0]

    text = Rewritten.of(typed, MAX_WORKING if is_working else MAX_LENGTH).sub(_COLUMN, _listed)
    text = text.sub(_BINOM, lambda match: f"({match[1]}; {match[2]})")
    text = text.sub(_NORM, lambda match: f"|{match[1]}|")
    for pattern in (
        _COMMAND,
        _CALLED,
        _SPELLED,
        _COMBINING,
        _COMMAND,
    ):  # one mark may stand in another
        text = text.sub(pattern, named)
    for pattern, sign in _SIGNS:
        text = text.sub(pattern, sign)
    return text.sub(_LETTER, lettered)


def count_arrows(typed: str) -> int:
    return len(re.findall(r"\\(?:vec|overrightarrow|vv|hat)(?![a-zA-Z])|[\u20d7\u20d1]", typed))


def _listed(column: re.Match[str]) -> str:
    rows = re.split(r"\\\\(?:\[\w+\])?|&", column["rows"])
    return f"({'; '.join(' '.join(row.split()) for row in rows if row.strip())})"


def _marked_name(match: re.Match[str], vocabulary: Vocabulary, asked: str, is_working: bool) -> str:
    space, mark, subscript = vocabulary.vectors, match["mark"], match["subscript"] or ""
    assert space is not None
    inside = match["name"][1:-1] if match["name"][0] in "{(" else match["name"]
    if _COMMAND.search(inside) and mark in _BOLD:
        return inside + subscript
    has_hat = mark in ("hat", "widehat", "\u0302", "")
    is_in_a_word = mark == "" and (
        subscript.isalpha() or match.string[: match.start()][-1:].isalpha()
    )
    letters = unicodedata.normalize("NFD", inside).replace("\u0302", "")
    letters = _STYLE.sub("", letters).replace(r"\i", "i").replace(r"\j", "j").replace("ı", "i")
    try:
        written = re.sub(r"[\s{}]", "", clean(letters + subscript).text)
    except NotationError:
        return inside + subscript
    name = vocabulary.name_spelled(written)
    if not has_hat and (twin := vocabulary.name_spelled(ARROW + (name or written))) in space:
        return f" {twin}"
    axis = next((word for word, letter in GREEK.items() if letter == written), written)
    unit = vocabulary.name_spelled("u_" + written[1:].lstrip("_")) if written[:1] == "e" else None
    if has_hat or name not in space:
        # x̂ is along x, and with an arrow e_r is no longer a scalar of that name.
        is_axis = has_hat or (written in ("i", "j", "k") and not name)
        name = (space.along(axis) if is_axis else None) or (unit if unit in space else name)
    if name and (name in space or name == asked):
        return f" {name} " if name in space.basis else f" {name}"
    if is_in_a_word:
        return match[0]
    if is_working and not has_hat and mark not in _BOLD and written[:1].isalpha():
        return f" {ARROW}{name or written}"
    is_label = re.match(r"\s*(?:\([\w, ]*\)\s*)?=", match.string[match.end() :])
    if name and mark not in _BOLD and not is_label:
        raise vocabulary.unknown(written + ("\u0302" if has_hat else "\u20d7"), match.start())
    return inside + subscript
