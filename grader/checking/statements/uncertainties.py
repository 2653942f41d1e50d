"""An uncertainty that is given apart from its value: `g = 9.81 m/s² ; u(g) = 0.02 m/s²`."""

import re
from dataclasses import replace

from grader.checking.statements.claims import Answer, Claim, readable
from grader.checking.statements.numbers import Circular, NumberReader
from grader.language import Lang
from grader.notation.cleaning import clean_lines
from grader.notation.labels import label_of
from grader.notation.quantity import Quantity, quantity_of
from grader.notation.uncertainty import with_uncertainty
from grader.notation.unit_reader import read_unit

_HEAD = re.compile(
    r"(?:(?:[uUσ]|sigma)(?:_?c(?=\())?(?:\((?P<of>.+)\)|_(?P<under>[^/]+))?"
    r"|(?:[Δδ]|[Dd]elta)_?(?P<after>[^/]+)|[Ii]ncertitude|[Uu]ncertainty)(?P<share>/.+)?"
)


def read_measurement(reader: NumberReader, typed: str, lang: Lang) -> Quantity | Circular:
    answer = Answer(typed, clean_lines(typed))
    apart = [(claim, head) for claim in answer.claims if (head := _head(claim, answer, reader))]
    if len(apart) != 1 or len(answer.claims) == 1:
        if len(apart) > 1:
            raise answer.two_answers(apart[0][0].members, apart[1][0].members)
        return reader.read(typed, lang)
    claim, head = apart[0]
    answer.claims.remove(claim)
    value = reader.among(answer, lang, claim.members)
    if isinstance(value, Circular):
        return value
    spread = quantity_of(readable(claim.equals[-1]), lang, reader.dimension)
    if not spread.unit.parts:
        unit = read_unit("%") if head["share"] else value.unit
        size = spread.value * 100 if head["share"] else spread.value
        shown = spread.parts if head["share"] else ((spread.parts[0][0], unit),)
        spread = replace(spread, value=size, unit=unit, parts=shown)
    return with_uncertainty(value, spread)


def _head(claim: Claim, answer: Answer, reader: NumberReader) -> re.Match[str] | None:
    """Match the left side of a claim that gives the uncertainty of what is asked for."""
    head = _HEAD.fullmatch(re.sub(r"[\s{}]", "", claim.members[0].text))
    if head is None or len(claim.equals) < 2 or reader.asked.is_exactly(claim.members[0]):
        return None
    subject = head["of"] or head["under"] or head["after"]
    if not subject:
        return head if claim is not answer.claims[0] or reader.asked.label.name else None
    if reader.asked.is_in(label_of(subject)):
        return head
    others = [other.label.name for other in answer.claims if other.label and other is not claim]
    is_named = any(reader.asked.rank(other) for other in answer.claims)
    is_other = subject in [re.sub("[{}]", "", name) for name in others] or not others
    return head if is_other and not is_named else None
