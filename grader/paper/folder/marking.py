"""A sorted pile as copies to mark, and as pages to hand back."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from grader.files.reading.errors import Notice
from grader.files.reading.kept_rulings import FROM_READINGS
from grader.files.reading.matching import Intake
from grader.language import Lang, Text
from grader.marking.facts import Answer, Comment, Copy, Decision, Rulings, handwritten
from grader.marking.results import MarkedCopy
from grader.paper.folder.pile import Entry
from grader.paper.folder.sorting import Bundle, Sorted
from grader.paper.returning import OwnPage, returned_pdf

_MISSING = Text("{name}: missing pages: {pages}.", "{name} : pages manquantes : {pages}.")
_NOTHING = Text("No page from: {names}.", "Aucune page de : {names}.")


def copy_of(pile: Sorted, bundle: Bundle, entries: Mapping[str, Entry], lang: Lang) -> Copy:
    """Return a student's answers. Each awaits the teacher until it has an entry."""
    answers, rulings = {}, {}
    for found in pile.answers(bundle):
        answer = handwritten(found.name, lang)
        answers[found.slot.key] = [answer]
        if entry := entries.get(found.key):
            rulings[found.slot.key] = _rulings(entry, replace(answer, row=FROM_READINGS))
    return Copy(bundle.sheet.student, answers, bundle.sheet, rulings=rulings)


def _rulings(entry: Entry, answer: Answer) -> Rulings:
    empty = entry.empty and entry.score is None
    decision = Decision(entry.score, entry.reading, answer, empty=empty)
    return Rulings(
        () if decision.is_undoing else (decision,),
        (Comment(entry.comment, answer),) if entry.comment else (),
    )


def intake_of(pile: Sorted, lang: Lang) -> Intake:
    """Return every student's copy, and what the teacher has yet to settle."""
    copies = (copy_of(pile, bundle, pile.pile.entries, lang) for bundle in pile.bundles.values())
    notices = (Notice(message, serious=True) for message in gaps(pile, lang))
    return Intake(tuple(copies), (), (), tuple(notices), "record")


def missing_pages(pile: Sorted, lang: Lang) -> Iterator[str]:
    """Say who lacks which pages, and who has none."""
    for bundle in pile.bundles.values():
        if bundle.written and bundle.missing:
            pages = ", ".join(map(str, bundle.missing))
            yield _MISSING.say(lang, name=bundle.sheet.student.name, pages=pages)
    if names := [b.sheet.student.name for b in pile.bundles.values() if not b.written]:
        yield _NOTHING.say(lang, names=", ".join(names))


def gaps(pile: Sorted, lang: Lang) -> Iterator[str]:
    """Say which pages are missing, and which pictures are in doubt."""
    yield from missing_pages(pile, lang)
    for picture, why in pile.to_settle(lang):
        yield f"{picture.source}: {why}" if lang == "en" else f"{picture.source} : {why}"


def returner(folder: Path, pile: Sorted, lang: Lang) -> Callable[[MarkedCopy], bytes]:
    """Return the function that makes a student's PDF, with their own pages first."""

    def typeset(copy: MarkedCopy) -> bytes:
        pages = (
            OwnPage(
                (folder / picture.path).read_bytes(), printed.layout if printed else None, number
            )
            for picture, number, printed in pile.bundles[copy.student.id].written
            if picture.why != "damaged"
        )
        return returned_pdf(
            pile.assignment, copy, pages, lang, pile.bundles[copy.student.id].missing
        )

    return typeset
