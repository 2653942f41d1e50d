"""The functions that an answer may use, and the names they go by."""

from grader.language import Lang

CIRCULAR = ("sin", "cos", "tan", "cot", "sec", "csc")
HYPERBOLIC = ("sinh", "cosh", "tanh", "coth", "sech", "csch")
INVERSE = {name: f"a{name}" for name in CIRCULAR + HYPERBOLIC}

_BARE = ("sqrt", "exp", "ln", "log10", "sinc", "erf", "erfc", *INVERSE, *INVERSE.values())
_BRACKETED = ("abs", "sign", "floor", "ceiling", "factorial", "re", "im", "arg", "conjugate")

# canonical name -> (fewest, most) arguments
ARITY: dict[str, tuple[int, int]] = {
    **dict.fromkeys(_BARE + _BRACKETED, (1, 1)),
    "atan2": (2, 2),
    "min": (2, 20),
    "max": (2, 20),
}

_SHORT = {"sh": "sinh", "ch": "cosh", "th": "tanh"}
_OTHER = {"tg": "tan", "cotan": "cot", "cotg": "cot", "cosec": "csc", "cosech": "csch"}


def _spellings() -> dict[str, str]:
    # `log`, `log2`, `cbrt` and `diff` are rewritten by the parser and never reach a tree.
    known = {name: name for name in (*ARITY, "log", "log2", "cbrt", "diff")}
    for spelling, name in {**{name: name for name in INVERSE}, **_SHORT, **_OTHER}.items():
        known[spelling] = name
        prefixes = ("arc", "arg", "ar") if name in HYPERBOLIC else ("arc",)
        known.update({prefix + spelling: INVERSE[name] for prefix in prefixes})
    known |= {"acosec": "acsc", "acosech": "acsch", "arctan2": "atan2", "racine": "sqrt"}
    known |= {"sgn": "sign", "ceil": "ceiling", "conj": "conjugate"}
    return known | {s.capitalize(): name for s, name in known.items() if s not in _SHORT | _OTHER}


SPELLINGS = _spellings()
SEVERAL_ARGUMENTS = frozenset({"atan2", "min", "max", "diff"})
_MAY_GO_BARE = frozenset({*_BARE, "log", "log2", "cbrt"})


def needs_brackets(spelling: str) -> bool:
    """Whether these letters are a function only in front of a bracket."""
    return SPELLINGS.get(spelling) not in _MAY_GO_BARE


def logarithm(lang: Lang) -> str:
    """Return the function that `log` stands for."""
    return "log10" if lang == "fr" else "ln"
