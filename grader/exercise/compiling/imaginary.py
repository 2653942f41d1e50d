"""Which letter an exercise has for the imaginary unit."""

import re

from grader.exercise.algebra.formulas import Names
from grader.exercise.spec.schema import Spec

_LONE_J = re.compile(r"(?<![^\W\d])j(?!\w|['’]\w)")
_TEXTS = {"statement", "define", "let", "questions"}


def writes_j(spec: Spec, names: Names) -> bool:
    """It does if it has a lone j that is not one of its symbols, or if i is one of them."""
    if "j" in names.lines:
        return False
    return "i" in names.lines or bool(_LONE_J.search(repr(spec.model_dump(include=_TEXTS))))
