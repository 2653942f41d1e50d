"""The words that say where or when a statement holds: "at the surface", "équation homogène"."""

import re
from typing import Literal

from grader.notation.names import unaccented

# A point: the `start` in time, the `origin` or the far `end` of an axis, a `centre`, any `face`.
# A regime: `steady`, the `limit` at infinity, or a `homogeneous` or `particular` solution.
# `infinity` is the limit as `u(∞)` writes it.
# Words that may or may not name a point say `somewhere`. Nothing can be told of `elsewhere`.
Setting = Literal[
    "",
    "start",
    "origin",
    "end",
    "centre",
    "face",
    "somewhere",
    "steady",
    "limit",
    "infinity",
    "homogeneous",
    "particular",
    "elsewhere",
]
POINTS = ("start", "origin", "end", "centre", "face", "somewhere")

# A place needs its preposition: "à la surface" is one, and "la surface est un disque" is not.
_AT = (
    r"(?:at|on|near|a|au|aux|en|sur|pres d[eu]|(?:niveau|voisinage) d[eu]s?) "
    r"(?:\w+ ){0,2}?(?:l')?"
)
_EQUATION = r"(?:equations?|eq\.?|solutions?|sol\.?|part|partie|ode)"
_WORDS: dict[Setting, str] = {
    "homogeneous": rf"{_EQUATION} (?:\w+ ){{0,3}}homogenes?|homogeneous (?:\w+ )?{_EQUATION}"
    r"|^homogene(?:ous)?$|sans second membre|essm|complementary|regime libre",
    "particular": rf"{_EQUATION} (?:\w+ )?particuliere|particular (?:solution|integral)"
    r"|^particul(?:ar|iere)$|solution constante|constant solution",
    "steady": r"(?:regime|etat|solution) (?:permanent|stationnaire|etabli)e?|steady|stationary"
    r"|equilibr(?:e|ium)",
    "limit": r"terminal|(?:vitesse|valeur|temperature) (?:limite|finale)|limiting|asymptot\w+"
    r"|long (?:time|term|run)s?|temps (?:tres )?longs?|infini(?:ty)?|eventually|far (?:away|from)"
    r"|loin|final (?:state|value)|etat final|a la fin|(?:at|in) the end$",
    "start": rf"initial\w*|initiaux|{_AT}(?:start|first|beginning|outset|depart|debut|rest)|^c\.?i",
    "centre": rf"{_AT}(?:axis|axe|centre|center|middle|milieu)|symmetry|symetrie",
    "origin": rf"{_AT}(?:base|ground|sol|origine?|inlet|entrance|entree|sea level|mer)",
    "end": rf"{_AT}(?:tip|bout|outlet|exit|sortie)",
    "face": rf"{_AT}(?:(?:sur|inter)?faces?|walls?|parois?|edges?|bords?|ends?|extremites?|top"
    r"|bottom|fond|sommet|contact|boundar(?:y|ies))|boundary conditions?"
    r"|conditions? (?:aux? |a la )?limites?|^c\.?l|^b\.?c",
    "somewhere": r"at|on the|a la|a l'\w+|aux?|sur|when|quand|lorsqu\w*|there|ici|here",
}
_PATTERNS = {name: re.compile(rf"\b(?:{words})\b", re.MULTILINE) for name, words in _WORDS.items()}


def setting_of(words: list[str]) -> Setting:
    """Return what some stretches of words say of the statements beside them.

    >>> setting_of(["Sur l'axe"]), setting_of(["La surface est un disque"])
    ('centre', '')
    """
    text = unaccented("\n".join(words)).lower().replace("’", "'").replace("∞", " infini ")
    return next((name for name, pattern in _PATTERNS.items() if text and pattern.search(text)), "")
