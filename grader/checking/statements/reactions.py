"""The reaction that an answer gives, among its statements."""

from dataclasses import replace

from grader.checking.statements.claims import EXPLAINING, Answer
from grader.notation.chemistry import PLACEHOLDERS, Reaction, read_reaction
from grader.notation.cleaning import Source, clean_lines
from grader.notation.errors import NotationError


def choose_reaction(typed: str) -> Reaction:
    """Return the one reaction of an answer, with the words and conditions round it as remarks."""
    try:
        return read_reaction(typed, PLACEHOLDERS)  # here `=>` is an arrow, and cuts nothing
    except NotationError as error:
        whole_error = error
    answer = Answer(typed, clean_lines(typed))
    parts = [answer.stretch(*claim.members) for claim in answer.claims]
    found: list[tuple[Source, Reaction]] = []
    for claim, part in zip(answer.claims, parts, strict=True):
        if claim.role in EXPLAINING and claim.members[0].text in PLACEHOLDERS:
            continue  # `T = 298 K` is no reaction
        try:
            found.append((part, read_reaction(typed[slice(*part.span)], PLACEHOLDERS)))
        except NotationError:
            if claim.role not in EXPLAINING:
                raise whole_error from None
    if not found:
        raise whole_error
    part, reaction = found[-1]
    for other_part, other in found[:-1]:
        if _terms(other) != _terms(reaction):
            raise answer.two_answers([other_part], [part])
    return replace(reaction, remarks=answer.remarks([part]))


def _terms(reaction: Reaction) -> list[list[str]]:
    return [sorted(map(repr, side)) for side in (reaction.reactants, reaction.products)]
