"""Concentrations as names: `[H3O+]`, `[A]_0`, and the ways in which they are typed."""

import re

_INSIDE = r"\[(?:[^\[\]]|\[[^\[\]]*\]){1,40}\]"
SPECIES_NAME = re.compile(r"\[\[?[^\W\d_][\w()\[\]^+-]{0,30}\](?:_?[^\W_]{1,8})?")
TYPED_SPECIES = re.compile(rf"({_INSIDE})(\t?_\t?(?:\{{[^{{}}]*\}}|[^\W_]+|∞)|\d+)?")
_CHARGE = re.compile(r"(?:\^(\d)|(?<=[\d\]])(\d)|^([A-Z][a-z]?)(\d))?\^?([+-])$")


def species_key(written: str) -> str:
    """Return what all the spellings of a concentration have in common."""
    return re.sub(r"[_{}^\s]", "", written).replace("é", "e").replace("∞", "inf")


def species_latex(name: str) -> str:
    inside, _, subscript = name[1:].rpartition("]")
    charge = ""
    if found := _CHARGE.search(inside):
        inside = inside[: found.start()] + (found[3] or "")
        charge = f"^{{{found[1] or found[2] or found[4] or ''}{found[5]}}}"
    formula = re.sub(r"_?(\d+)", r"_{\1}", inside)
    shown = rf"[\mathrm{{{formula}{charge}}}]"
    return rf"{shown}_{{\mathrm{{{subscript.lstrip('_')}}}}}" if subscript else shown
