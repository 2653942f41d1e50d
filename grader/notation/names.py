"""The spellings of a declared name, and how it is shown."""

import itertools
import re
import unicodedata
from functools import lru_cache

from grader.notation.species import SPECIES_NAME, species_latex

_LOWER = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega"
)
_UPPER = "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
GREEK = dict(zip(f"{_LOWER} {_UPPER}".split(), "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ", strict=True))
_WORD_OF = {letter: word for word, letter in GREEK.items()}
_INFINITY = ("inf", "∞", "infty", "infini", "oo")
# Names that authors spell as LaTeX does, and the letter that each is read as.
_LETTER_OF = {
    **GREEK,
    **{f"var{word}": GREEK[word] for word in ("epsilon", "phi", "theta")},
    **{"hbar": "ħ", "ell": "l"},
}
# The shapes of these letters that French and English textbooks print.
_LATEX_SHAPE = {"phi": "varphi", "epsilon": "varepsilon"}
_LATIN = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "ABEZHIKMNOPTYX")
_H_BAR = ("hbar", "ħ")

ARROW = "vec_"
"""Begins the name of a vector whose letter is taken by a scalar: `vec_g` is typed g⃗."""
NAME = re.compile(r"[^\W\d_](?:[^\W_]|['∞]|_(?=[^\W_]|∞)){0,39}")
_OF_A_PROCESS = re.compile(r"(?:Δ|Delta)_([a-z]{1,4})([A-Z].*)")  # Δ_rH°, Δ_vapS
_GLUED = re.compile(r"([Dd]elta(?=[A-Z])|[Δδ](?=[^\W\d_])|[^\W\d_]+(?=\d+$))(.+)")


def is_name(text: str) -> bool:
    """Whether a symbol may be called so: `T_1`, `c°` or `[H3O+]`."""
    return bool(NAME.fullmatch(text.removesuffix("°")) or SPECIES_NAME.fullmatch(text))


def unaccented(text: str) -> str:
    if text.isascii():
        return text
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


def latin(text: str) -> str:
    """Replace the Greek capitals that cannot be told from Latin ones."""
    return text.translate(_LATIN)


def lookalike(spelling: str) -> str:
    """Return a spelling as it is typed on a keyboard with no Greek: `w0` for ω0, `eps` for ε."""
    return latin(spelling).replace("ω", "w").replace("ε", "eps")


def _parts(name: str) -> tuple[list[str], str]:
    """Split a name into its head and subscripts, Greek spelled out, and its primes."""
    head, *rest = name.replace("'", "").split("_")
    if glued := _GLUED.fullmatch(head):
        head, rest = glued[1], [glued[2], *rest]
    return [_WORD_OF.get(part, part) for part in (head, *rest)], "'" * name.count("'")


@lru_cache(maxsize=4096)
def spellings(name: str) -> frozenset[str]:
    """Return every way to write `name` once underscores, braces and accents are dropped."""
    parts, primes = _parts(name.replace("°", "_0"))
    choices = [
        _INFINITY if rank and part in _INFINITY else {unaccented(part), _LETTER_OF.get(part, part)}
        for rank, part in enumerate(parts)
    ]
    found = set()
    for head, *rest in itertools.islice(itertools.product(*choices), 64):
        tail = "".join(rest)
        found |= {unaccented(head + tail + primes), unaccented(head + primes + tail)}
    return frozenset(found)


def _is_variation(parts: list[str]) -> bool:
    """Whether the name reads as Δ or δ in front of another symbol."""
    if len(parts) < 2 or not parts[1].isalpha():
        return False
    single = len(parts[1]) == 1
    if parts[0] == "Delta":
        return single or parts[1] in GREEK
    return parts[0] == "delta" and single and parts[1].isupper()


def _part_latex(part: str, subscript: bool) -> str:
    if part in GREEK:
        return "\\" + _LATEX_SHAPE.get(part, part)
    if subscript and part in _INFINITY:
        return r"\infty"
    if part in _H_BAR:
        return r"\hbar"
    if len(part) == 1 or part.isdigit():
        return part
    if not subscript and len(part) == 2 and part[0] == "d":
        return rf"\mathrm{{d}}{part[1]}"
    return rf"\mathrm{{{part}}}"


def with_arrow(latex: str) -> str:
    head, rest = re.split(r"(?=[_'])|$", latex, maxsplit=1)
    return rf"\vec{{{head}}}{rest}"


@lru_cache(maxsize=4096)
def name_to_latex(name: str) -> str:
    if name.startswith("["):
        return species_latex(name)
    if name.startswith(ARROW):
        return with_arrow(name_to_latex(name.removeprefix(ARROW)))
    if process := _OF_A_PROCESS.fullmatch(name):
        return rf"\Delta_{{\mathrm{{{process[1]}}}}}{name_to_latex(process[2])}"
    if name.endswith("°"):
        return name_to_latex(name[:-1]) + r"^{\circ}"
    parts, primes = _parts(name)
    prefix = ""
    if _is_variation(parts):
        prefix, parts = f"\\{parts[0]} ", parts[1:]
    subscript = ",".join(_part_latex(part, True) for part in parts[1:])
    head = prefix + _part_latex(parts[0], False)
    return f"{head}_{{{subscript}}}{primes}" if subscript else head + primes


@lru_cache(maxsize=4096)
def name_to_unicode(name: str) -> str:
    """Return the name for a sentence: `λ_v`, `T₁`, `ΔT`. It reads back as the same name."""
    if name.startswith(ARROW):
        return f"vec {name_to_unicode(name.removeprefix(ARROW))}"
    parts, primes = _parts(name)
    prefix = ""
    if _is_variation(parts):
        prefix, parts = GREEK[parts[0]], parts[1:]
    head = prefix + ("ħ" if parts[0] in _H_BAR else GREEK.get(parts[0], parts[0]))
    subscript = "_".join("∞" if p in _INFINITY else GREEK.get(p, p) for p in parts[1:])
    if subscript.isascii() and subscript.isdigit():
        return head + subscript.translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")) + primes
    return f"{head}_{subscript}{primes}" if subscript else head + primes
