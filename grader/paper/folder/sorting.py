"""Gives the pictures to students, and each student's pages to the questions."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.files.layout import Area, Box, Layout, Print
from grader.language import Lang, Text
from grader.marking.assignment import Assignment, Slot
from grader.marking.handout import Handout, Sheet
from grader.paper.crops import surroundings
from grader.paper.findings import WHY, Handed, Tally, needs_teacher, tally
from grader.paper.folder.pile import Picture, Pile, digest
from grader.paper.questions import areas_of
from grader.paper.reading.proposal import Proposal

_DOUBLED = Text(
    "Page {page} of {name} came in several versions.",
    "La page {page} de {name} est arrivée en plusieurs versions.",
)
_SEEMS = Text("Its codes say page {page} of {name}.", "Ses codes disent : page {page} de {name}.")


class Page(NamedTuple):
    """A student's picture. An extra page has `number` 0.

    It has a `printed` sheet only if it is straightened and is where its codes put it.
    """

    picture: Picture
    number: int
    printed: Print | None


@dataclass(slots=True)
class Bundle:
    """One student's pages. `prints` are the sheets that were printed for them, oldest first."""

    sheet: Sheet
    prints: list[Print] = field(default_factory=list)
    pages: list[Page] = field(default_factory=list)

    @property
    def numbers(self) -> list[int]:
        return sorted({page.number for page in self.pages if page.number})

    @property
    def _tally(self) -> Tally:
        return tally(self.prints, (Handed(page.number, page.printed) for page in self.written))

    @property
    def layout(self) -> Layout | None:
        """That of the sheet that they worked on, if it was printed with codes."""
        return sheet.layout if (sheet := self._tally.sheet) else None

    @property
    def missing(self) -> list[int]:
        return self._tally.missing

    @property
    def doubled(self) -> list[int]:
        return self._tally.doubled

    @property
    def written(self) -> list[Page]:
        """Its pages in order, but for extra ones that were left blank."""
        used = (page for page in self.pages if not (page.printed and page.picture.why))
        return sorted(used, key=lambda page: (not page.number, page.number))

    @property
    def extras(self) -> list[Page]:
        """The pages with no boxes, on which any question may be answered."""
        expected = self.layout.expected if self.layout else ()
        return [page for page in self.written if page.number not in expected]


class Found(NamedTuple):
    """One student's answer: its pages, each with the question's boxes if they are known.

    `name` changes with those pages, so that a decision only holds for what the teacher has seen.
    """

    sheet: Sheet
    slot: Slot
    name: str
    views: list[tuple[Picture, list[Box]]]
    proposal: Proposal

    @property
    def key(self) -> str:
        return json.dumps([self.sheet.student.id, self.slot.key, self.name])


class Sorted:
    """The pile by student. `loose` pictures are nobody's, and have not been set aside."""

    def __init__(
        self, pile: Pile, assignment: Assignment, handout: Handout, prints: Sequence[Print]
    ) -> None:
        self.assignment, self.pile = assignment, pile
        self.bundles = {sheet.student.id: Bundle(sheet) for sheet in handout.sheets}
        self.loose: list[Picture] = []
        self._prints = {printed.id: printed for printed in prints}
        self._areas: dict[Layout, dict[str, Area]] = {}
        self._by_code: dict[str, list[Bundle]] = defaultdict(list)
        for bundle in self.bundles.values():
            self._by_code[bundle.sheet.code].append(bundle)
        for printed in prints:
            for bundle in self._by_code[printed.code]:
                bundle.prints.append(printed)
        for picture in pile.pictures.values():
            self._give(picture)

    def named_by(self, picture: Picture) -> Bundle | None:
        """Return the student that a picture's codes name."""
        owners = self._by_code.get(picture.code, [])
        return owners[0] if len(owners) == 1 else None

    def _give(self, picture: Picture) -> None:
        printed, said = self._prints.get(picture.print_id), self.pile.settlings.get(picture.id)
        is_straight = printed is not None and picture.why in (None, "blank")
        coded = self.named_by(picture) if is_straight else None
        if said and said.ignored:
            return
        bundle, number = (
            (self.bundles.get(said.student), said.page) if said else (coded, picture.page)
        )
        if bundle is None:
            self.loose.append(picture)
        else:
            as_coded = bundle is coded and number == picture.page
            bundle.pages.append(Page(picture, number, printed if as_coded else None))

    def to_settle(self, lang: Lang) -> Iterator[tuple[Picture, str]]:
        """Yield each picture that needs the teacher, and why."""
        for bundle in self.bundles.values():
            for page in (page for page in bundle.written if page.number in bundle.doubled):
                name = bundle.sheet.student.name
                yield page.picture, _DOUBLED.say(lang, page=page.number, name=name)
        for picture in (picture for picture in self.loose if needs_teacher(picture.why)):
            why = WHY[picture.why or "foreign"].say(lang)
            if owner := self.named_by(picture):
                why += " " + _SEEMS.say(lang, page=picture.page, name=owner.sheet.student.name)
            yield picture, why

    def answers(self, bundle: Bundle) -> list[Found]:
        """Return an answer for each question, unless the student handed nothing in."""
        slots = self.assignment.slots if bundle.written else ()
        return [self._answer(bundle, slot) for slot in slots]

    def _area(self, layout: Layout | None, slot: Slot) -> Area | None:
        if layout is None:
            return None
        if layout not in self._areas:
            self._areas[layout] = areas_of(layout, self.assignment)
        return self._areas[layout].get(slot.key)

    def _answer(self, bundle: Bundle, slot: Slot) -> Found:
        views: list[tuple[Picture, list[Box]]] = []
        proposal = Proposal("", "no_page")
        for picture, number, printed in bundle.written:
            area = self._area(printed.layout if printed else bundle.layout, slot)
            if area and number in area.pages:
                views.append((picture, area.on(number) if printed else []))
                proposal = Proposal("", "doubled" if number in bundle.doubled else "handwritten")
                if area.outdated:
                    proposal = Proposal("", "edited")
                elif printed and len(views) == 1 and number not in bundle.doubled:
                    proposal = picture.proposals.get(printed.layout.areas.index(area), proposal)
                    if proposal.has_empty_boxes:
                        views = [(picture, [surroundings(printed.layout, area.on(number))])]
        if bundle.extras and (proposal.has_empty_boxes or not views):
            views += [(page.picture, []) for page in bundle.extras]
            proposal = Proposal("", "elsewhere")
        seen = (bundle.sheet.code, sorted(p.id for p, _ in views), proposal.doubt == "edited")
        return Found(bundle.sheet, slot, f"✎ {digest(repr(seen).encode())[:8]}", views, proposal)
