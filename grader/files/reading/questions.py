"""Which question a header, or a cell of a `question` column, stands for."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from grader.language import Text
from grader.marking.assignment import Assignment, Slot
from grader.marking.handout import variant_of
from grader.marking.students import fold

BY_ID = Text("by its number", "par son numéro")
BY_RANK = Text("by its rank", "par son rang")
BY_WORDING = Text("by its wording", "par son énoncé")

_LEAD = re.compile(
    r"(?:(?:exerci[sc]e|exo|ex|e)[\s._]*(?P<exercise>\d{1,3})[\s._,:/–—-]*)?"
    r"(?:(?:question|r[ée]ponse|response|answer|q)[\s._#:-]*(?:n[°o]\.?\s*)?)?"
    r"(?P<id>\d{1,3}(?:[._,-]\d{1,3})*(?:[._-]?[a-z]{1,3}\d?(?![^\W_]|['’]))*(?:\s+num\b)?)(?!\d)",
)
_WORD_LEADS = ("", "q", "q ", "question ")
_SAME_WORDING = 0.8


class Reference(NamedTuple):
    """A question's number as written, and its exercise's if that is written apart."""

    exercise: str
    question: str


def reference_in(text: str) -> Reference | None:
    """Return the number that a header begins with."""
    found = _LEAD.match(" ".join(text.casefold().split()))
    return Reference(found["exercise"] or "", _plain(found["id"])) if found else None


def _plain(question: str) -> str:
    """Give 2.b, 2-b and 02b one spelling, and 1-2 that of 1.2."""
    return ".".join(part.lstrip("0") or "0" for part in re.findall(r"\d+|[^\W\d_]+", question))


def named_slot(text: str, assignment: Assignment) -> Slot | None:
    """Return the question that has exactly this key or label."""
    for same in (str, str.casefold):
        found = [s for s in assignment.slots if same(text.strip()) in (same(s.key), same(s.label))]
        if len(found) == 1:
            return found[0]
    return None


def match_questions(texts: Sequence[str], assignment: Assignment) -> dict[str, tuple[Slot, Text]]:
    """Match the texts that leave no doubt.

    Q3 may be the question numbered 3 or the third one. All the texts are read the same way, the
    one that explains more of them; where both do as well and disagree, only a label is matched.
    """
    references = {text: found for text in texts if (found := reference_in(text))}
    by_id, by_rank = (
        _follow(references, _numbering(assignment, ranks=ranks)) for ranks in (False, True)
    )
    if len(by_id) == len(by_rank):
        matches = {
            text: (slot, BY_ID)
            for text, slot in by_id.items()
            if slot in (by_rank.get(text), named_slot(text.split()[0], assignment))
        }
    elif len(by_id) > len(by_rank):
        matches = {text: (slot, BY_ID) for text, slot in by_id.items()}
    else:
        matches = {text: (slot, BY_RANK) for text, slot in by_rank.items()}
    covered = {slot.key for slot, _ in matches.values()}
    if len(matches) < len(references) and len(covered) < len(assignment.slots):
        # The file numbers its questions its own way, so those that happen to fit prove nothing.
        exact = {text: named_slot(text.split()[0], assignment) for text in matches}
        matches = {text: match for text, match in matches.items() if exact[text] == match[0]}
    others = [text for text in texts if text and text not in matches]
    prompts = _prompts(assignment) if others else []
    for text in others:
        if text not in references and (named := _by_name(text, assignment)):
            matches[text] = named, BY_ID
        elif worded := _by_wording(text, prompts):
            matches[text] = worded, BY_WORDING
    return matches


def _numbering(assignment: Assignment, *, ranks: bool) -> dict[Reference, Slot]:
    numbering = {}
    for position, item in enumerate(assignment.items, 1):
        slots = (slot for slot in assignment.slots if slot.item == item.key)
        for rank, slot in enumerate(slots, 1):
            question = str(rank) if ranks else _plain(slot.question.casefold())
            numbering[Reference(str(position), question)] = slot
            numbering.setdefault(Reference("", f"{position}.{question}"), slot)
            if len(assignment.items) == 1:
                numbering[Reference("", question)] = slot
    if ranks:
        numbering |= {Reference("", str(n)): slot for n, slot in enumerate(assignment.slots, 1)}
    return numbering


def _follow(
    references: Mapping[str, Reference], numbering: Mapping[Reference, Slot]
) -> dict[str, Slot]:
    return {text: numbering[found] for text, found in references.items() if found in numbering}


def _by_name(text: str, assignment: Assignment) -> Slot | None:
    """Find a question whose id is a word."""
    first, words = text.split()[0].rstrip(".:)"), fold(text)
    spelled = [
        slot
        for slot in assignment.slots
        if words == fold(slot.key) or words in (lead + fold(slot.question) for lead in _WORD_LEADS)
    ]
    labelled = named_slot(text, assignment) or named_slot(first, assignment)
    return labelled or (spelled[0] if len(spelled) == 1 else None)


def _by_wording(text: str, prompts: Sequence[tuple[Slot, set[str]]]) -> Slot | None:
    words = _words(text)
    alike = {
        s for s, prompt in prompts if len(words & prompt) >= _SAME_WORDING * len(words | prompt)
    }
    return alike.pop() if len(alike) == 1 and len(words) > 1 else None


def _prompts(assignment: Assignment) -> list[tuple[Slot, set[str]]]:
    return [
        (assignment.slot(f"{item.key}.{asked.id}"), _words(asked.prompt))
        for item in assignment.items
        for lang in item.exercise.languages
        for asked in variant_of(item, None).page(lang).questions
    ]


def _words(text: str) -> set[str]:
    """The words of a prompt without its maths, which a form does not show the same way."""
    return {word for word in fold(re.sub(r"\$[^$]*\$", " ", text)).split() if len(word) > 2}
