"""Which question a header, or a cell of a `question` column, stands for."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from grader.files.reading.tags import read_tags
from grader.language import LANGUAGES, Text
from grader.marking.assignment import Assignment, Slot
from grader.marking.handout import variant_of
from grader.marking.numbering import Printing, follow, next_printing, written_label
from grader.marking.students import fold

BY_ID = Text("by its number", "par son numéro")
BY_RANK = Text("by its rank", "par son rang")
BY_WORDING = Text("by its wording", "par son énoncé")
GONE = Text(
    "its question has since been removed or rewritten",
    "sa question a été retirée ou réécrite depuis",
)
AMBIGUOUS = Text(
    "this number has stood for different questions, so say which is meant",
    "ce numéro a désigné plusieurs questions, précisez laquelle",
)
FOREIGN = Text(
    "the file numbers more exercises than the assignment has, so say which question is meant",
    "le fichier numérote plus d’exercices que le devoir n’en a, précisez la question",
)

_LABEL = re.compile(r"[Qq](\d{1,3})\.\w")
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


class Reading(NamedTuple):
    """The question that a text stands for, and how that is known; or no question, and why not."""

    slot: Slot | None
    how: Text


class _Place(NamedTuple):
    """A question in one numbering. `slot` is that question today, if it is still there."""

    exercise: int | None
    rank: int
    shown: str
    label: str
    slot: Slot | None


def reference_in(text: str) -> Reference | None:
    """Return the number that a header begins with."""
    found = _LEAD.match(" ".join(text.casefold().split()))
    return Reference(found["exercise"] or "", _plain(found["id"])) if found else None


def _plain(question: str) -> str:
    """Give 2.b, 2-b and 02b one spelling, and 1-2 that of 1.2."""
    return ".".join(part.lstrip("0") or "0" for part in re.findall(r"\d+|[^\W\d_]+", question))


def named_slot(text: str, assignment: Assignment) -> Slot | None:
    """Return the question that has exactly this key or label."""
    text = _with_labels([text], assignment)[text]
    for same in (str, str.casefold):
        found = [s for s in assignment.slots if same(text.strip()) in (same(s.key), same(s.label))]
        if len(found) == 1:
            return found[0]
    return None


def match_questions(texts: Sequence[str], assignment: Assignment) -> dict[str, Reading]:
    """Read the texts that name a question: by a workbook's tag, a number, an id or the wording."""
    labelled = _with_labels(texts, assignment)
    readings = _match(list(labelled.values()), assignment)
    return {text: readings[label] for text, label in labelled.items() if label in readings}


def _with_labels(texts: Sequence[str], assignment: Assignment) -> dict[str, str]:
    """Return each text with Q2-num in the place of a Q2 (A.N.) that was copied from a sheet."""
    labels = {slot.label for slot in assignment.slots}
    for printed in (printed for printing in assignment.printings for printed in printing):
        labels.update(map(printed.label, printed.questions))
    pairs = {(written_label(label, lang), label) for label in labels for lang in LANGUAGES}
    longest_first = sorted(pairs, key=lambda pair: (-len(pair[0]), pair))
    patterns = [(_spellings(w), label) for w, label in longest_first if w not in labels]
    found = {}
    for text in texts:
        matches = ((pattern.match(text), label) for pattern, label in patterns)
        found[text] = next((f"{label}{text[m.end() :]}" for m, label in matches if m), text)
    return found


def _spellings(written: str) -> re.Pattern[str]:
    """Match a printed label, with or without its Q, its brackets and the dots by its letters."""
    number, _, value = written.removeprefix("Q").partition(" ")
    dotted = re.sub(r"\\\.([a-z])\\\.", r"\\.?\1\\.?", re.escape(number))
    word = r"\.?".join(filter(str.isalpha, value))
    # Without brackets it must end the text: "Q2 value of the flow" may be Q2's own wording.
    after = rf"\s*(?:\({word}\.?\)|\s{word}\.?\s*$)" if value else ""
    return re.compile(rf"\s*(?:question\s*|q\s*)?{dotted}{after}(?![\w.]\w|\w)", re.I)


def _match(texts: Sequence[str], assignment: Assignment) -> dict[str, Reading]:
    tags = read_tags(texts, assignment)
    plain = [text for text in texts if text and text not in tags]
    readings = _by_number(plain, assignment)
    others = [text for text in plain if text not in readings]
    prompts = _prompts(assignment) if others else []
    for text in others:
        if not reference_in(text) and (named := _by_name(text, assignment)):
            readings[text] = Reading(named, BY_ID)
        elif worded := _by_wording(text, prompts):
            readings[text] = Reading(worded, BY_WORDING)
    return readings | {text: Reading(slot, BY_ID if slot else GONE) for text, slot in tags.items()}


def _by_number(texts: Sequence[str], assignment: Assignment) -> dict[str, Reading]:
    """Read the texts under every numbering that was printed, and today's. They must all agree."""
    today = next_printing(assignment.exercises, assignment.printings)
    found = defaultdict(list)
    readings = {}
    for printing in dict.fromkeys((*assignment.printings, today)):
        places = _places(printing, assignment)
        foreign = _has_other_exercises(texts, places)
        for text, match in _under(texts, places).items():
            if foreign:
                readings[text] = Reading(None, FOREIGN)
            else:
                found[text].append(match)
    for text, matches in found.items():
        # A label that was printed is better evidence than a rank in another numbering.
        likely = [match for match in matches if _is_label(text, match[0])] or matches
        place, how = likely[-1]
        if any(other.slot != place.slot for other, _ in likely):
            readings[text] = Reading(None, AMBIGUOUS)
        else:
            readings[text] = Reading(place.slot, how if place.slot else GONE)
    return readings


def _places(printing: Printing, assignment: Assignment) -> list[_Place]:
    exercises, places = assignment.exercises, []
    for printed in printing:
        today = (
            follow(printed.questions, exercises[printed.key]) if printed.key in exercises else {}
        )
        for rank, asked in enumerate(printed.questions, 1):
            slot = assignment.slot(f"{printed.key}.{today[asked]}") if asked in today else None
            places.append(_Place(printed.number, rank, asked.shown, printed.label(asked), slot))
    return places


def _has_other_exercises(texts: Sequence[str], places: Sequence[_Place]) -> bool:
    """Whether there is a Q3.1 and no third exercise: one was taken out, and who knows which."""
    labels = [label for text in texts if (label := _LABEL.match(text))]
    if any(_LABEL.match(place.label) and not place.exercise for place in places):
        return False  # A lone exercise whose own questions are 1.1, 1.2, 2.1.
    last = max((place.exercise or 1 for place in places), default=1)
    numbered = (label for label in labels if label[0][-1].isdigit() or last > 1)
    return any(int(label[1]) > last for label in numbered)


def _is_label(text: str, place: _Place) -> bool:
    return text.split()[0].casefold() == place.label.casefold()


def _under(texts: Sequence[str], places: Sequence[_Place]) -> dict[str, tuple[_Place, Text]]:
    """Match the texts that leave no doubt in one numbering.

    Q3 may be the question numbered 3 or the third one. All the texts are read the same way, the
    one that explains more of them; where both do as well and disagree, only a label is matched.
    """
    # A label such as Q1.flow is more than the number that it begins with.
    wordy = [p for p in places if p.exercise and not _LEAD.fullmatch(p.label.casefold())]
    spelled = {text: (p, BY_ID) for text in texts for p in wordy if _is_label(text, p)}
    references = {t: found for t in texts if t not in spelled and (found := reference_in(t))}
    by_id, by_rank = (_follow(references, _numbering(places, ranks=r)) for r in (False, True))
    if len(by_id) == len(by_rank):
        matches = {
            text: (place, BY_ID)
            for text, place in by_id.items()
            if place == by_rank.get(text) or _is_label(text, place)
        }
    elif len(by_id) > len(by_rank):
        matches = {text: (place, BY_ID) for text, place in by_id.items()}
    else:
        matches = {text: (place, BY_RANK) for text, place in by_rank.items()}
    covered = {place for place, _ in (*matches.values(), *spelled.values())}
    if len(matches) < len(references) and len(covered) < len(places):
        # The file numbers its questions its own way, so those that happen to fit prove nothing.
        matches = {text: match for text, match in matches.items() if _is_label(text, match[0])}
    return matches | spelled


def _numbering(places: Sequence[_Place], *, ranks: bool) -> dict[Reference, _Place]:
    numbering = {}
    alone = len({place.exercise for place in places}) == 1
    for place in places:
        question = str(place.rank) if ranks else _plain(place.shown.casefold())
        numbering[Reference(str(place.exercise or 1), question)] = place
        numbering.setdefault(Reference("", f"{place.exercise or 1}.{question}"), place)
        if alone:
            numbering[Reference("", question)] = place
    if ranks:
        numbering |= {Reference("", str(rank)): place for rank, place in enumerate(places, 1)}
    return numbering


def _follow(
    references: Mapping[str, Reference], numbering: Mapping[Reference, _Place]
) -> dict[str, _Place]:
    return {text: numbering[found] for text, found in references.items() if found in numbering}


def in_order(count: int, assignment: Assignment) -> list[Reading]:
    """Read so many answers as all the questions in order. Empty if there never were that many."""
    today = next_printing(assignment.exercises, assignment.printings)
    numberings = (_places(printing, assignment) for printing in (*assignment.printings, today))
    fitting = [[place.slot for place in places] for places in numberings if len(places) == count]
    return [
        Reading(None, AMBIGUOUS)
        if len(set(slots)) > 1
        else Reading(slots[0], BY_RANK if slots[0] else GONE)
        for slots in zip(*fitting, strict=True)
    ]


def _by_name(text: str, assignment: Assignment) -> Slot | None:
    """Find a question whose id is a word."""
    first, words = text.split()[0].rstrip(".:)"), fold(text)
    spelled = [
        slot
        for slot in assignment.slots
        if words == fold(slot.key) or words in (lead + fold(slot.shown) for lead in _WORD_LEADS)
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
