"""The pieces of a formula: `a if r < R; b otherwise`, `pour r < R : a`, or LaTeX's `cases`."""

import itertools
import re
from dataclasses import dataclass, field

from grader.checking.statements.claims import Answer, Claim
from grader.notation.errors import NotationError
from grader.notation.intervals import as_chains
from grader.notation.rewriting import Rewritten

MAX_PIECES = 8
_ROWS = re.compile(
    r"(?:\\left\s*\\\{\s*)?\\begin\{(?P<kind>d?cases\*?|array)\}(?:\{[lcr]+\})?(?P<rows>.*?)"
    r"\\end\{(?P=kind)\}(?:\s*\\right\s*\.)?",
    re.DOTALL,
)
_CONDITION_FIRST = re.compile(r"(?:[<>≤≥]|\\[lg][et])[^;:\n<>]*(?<!\\):(?!=)")
_ELSE = re.compile(r"\b(?:sinon|otherwise|else)\b", re.IGNORECASE)
_IN_A_LABEL = re.compile(r"(?<![\w)])([^\W\d]\w*)\s*\(([^()]*[<>≤≥][^()]*)\)\s*=")


@dataclass(slots=True)
class Piece:
    """`value` holds where all the claims of one of `conditions` do, or else wherever is left."""

    value: Claim
    conditions: list[list[Claim]] = field(default_factory=list)


def in_one_line(text: Rewritten) -> Rewritten:
    def rows(cases: re.Match[str]) -> str:
        lines = re.split(r"\\\\(?:\[\w+\])?", cases["rows"])
        return " ; ".join(" ".join(line.split()).replace("&", " , ") for line in lines)

    text = text.sub(_ROWS, rows).sub(_IN_A_LABEL, lambda label: f" if {label[2]} : {label[1]} =")
    # After a condition, a colon never divides.
    return as_chains(text).sub(_CONDITION_FIRST, lambda condition: f"{condition[0][:-1]}; ")


def _is_condition(claim: Claim) -> bool:
    """In `E = a for r < R and E = b for r > R`, what follows "and" is a value."""
    is_at_a_point = claim.role in ("if", "for") and claim.link not in ("et", "and")
    return bool(set(claim.signs) - {"="}) or (is_at_a_point and bool(claim.signs))


def pieces_of(answer: Answer) -> list[Piece]:
    """Pair each value with the conditions after it, or before it if the answer starts with one."""
    claims = [c for c in answer.claims if c.role != "with" or (c.link == "(" and _is_condition(c))]
    claims = [
        claim for claim in claims if claim.signs or claim.members[0].text
    ]  # not a last "else"
    runs = [(is_one, list(run)) for is_one, run in itertools.groupby(claims, _is_condition)]
    step = -1 if runs and runs[0][0] else 1
    pieces: list[Piece] = []
    for rank, (is_condition, run) in enumerate(runs):
        if is_condition:
            if not 0 <= rank - step < len(runs):
                raise NotationError("pieces")
            continue
        pieces += map(Piece, run)
        if 0 <= rank + step < len(runs):
            pieces[-1 if step > 0 else -len(run)].conditions = _alternatives(runs[rank + step][1])
    bare = [piece for piece in pieces if not piece.conditions]
    has_else = bool(_ELSE.search(answer.whole.text))
    if not pieces or len(bare) > (has_else or len(pieces) == 1) or len(pieces) > MAX_PIECES:
        raise NotationError("pieces")
    return pieces


def _alternatives(conditions: list[Claim]) -> list[list[Claim]]:
    found: list[list[Claim]] = [[]]
    for claim in conditions:
        if claim.role == "or" and found[-1]:
            found.append([])
        found[-1].append(claim)
    return found
