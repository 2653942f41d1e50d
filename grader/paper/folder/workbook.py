"""The workbook of readings: a sheet for the pages, then one for each question across the class."""

import io
import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory

import cv2
import numpy as np

from grader.checking import registry
from grader.exercise import Variant
from grader.exercise.spec.amounts import with_figures
from grader.files.layout import Box
from grader.files.reading.readings import MARKER, VERSION
from grader.files.reading.tables import FORMAT_SHEET
from grader.files.writing import words
from grader.files.writing.workbook import Book, Content, Heading, Link, Photo, book
from grader.language import Lang, Text
from grader.marking.assignment import Slot
from grader.marking.copies import mark_copy
from grader.marking.handout import variant_of
from grader.paper.crops import crop
from grader.paper.findings import WHY
from grader.paper.folder.entries import EXTRA, HEADERS, IGNORE
from grader.paper.folder.marking import copy_of, missing_pages
from grader.paper.folder.pile import Entry, Picture
from grader.paper.folder.sorting import Found, Sorted
from grader.paper.placing import from_jpeg, to_jpeg
from grader.paper.reading.confusions import doubt_of
from grader.paper.reading.ink import Grey
from grader.paper.reading.proposal import DOUBTS, SEEMS_EMPTY

# In pixels on the screen. A crop is stored with more, for those who zoom in.
_WIDEST, _TALLEST, _WHOLE_PAGE = 560, 520, 300
_SHOWN, _STORED = 0.55, 0.75
_PIXELS_A_CHARACTER = 7
_CROP_MARGIN = 4

_PAGES = Text("Pages", "Pages")
_PAGES_NOTE = Text(
    "{title}\nGaps and pictures in doubt come first. Give each picture to a student (name or "
    "variant code), as a page (its number, or extra), or type ignore. Then save, and run grader "
    "scan again with no file, to bring the other sheets up to date.",
    "{title}\nLes manques et les images douteuses sont en tête. Attribuez chaque image à un élève "
    "(nom ou code de variante), comme page (son numéro, ou annexe), ou tapez ignorer. Enregistrez, "
    "puis relancez grader scan sans fichier pour mettre à jour les autres feuilles.",
)
_QUESTION_NOTE = Text(
    "{label} ({points})  {prompt}\nType x to confirm a reading (Ctrl+D fills a selection), or type "
    "what is written, or give a score. Until then the answer awaits you. Do not sort the rows.",
    "{label} ({points})  {prompt}\nTapez x pour confirmer une lecture (Ctrl+B recopie vers le "
    "bas), ou saisissez ce qui est écrit, ou donnez un score. D’ici là, la réponse vous attend. "
    "Ne triez pas les lignes.",
)
_PICTURE = Text("Picture", "Image")
_FILE = Text("File", "Fichier")
_FINDING = Text("Finding", "Constat")
_REFERENCE = Text("Their reference", "Sa référence")
_WHOLE = Text("Whole page", "Page entière")
_OPEN = Text("open", "ouvrir")
_IF_SO = Text("As read: {outcome}", "Ainsi lu : {outcome}")
_PLACED = Text("Page {page} of {name}.", "Page {page} de {name}.")


def readings_workbook(folder: Path, pile: Sorted, lang: Lang) -> bytes:
    """Return the workbook, with the teacher's entries so far."""
    buffer = io.BytesIO()
    with TemporaryDirectory() as scratch, book(buffer) as workbook:
        photos = _Photos(folder, Path(scratch))
        _add_pages(workbook, pile, photos, lang)
        rows = defaultdict(list)
        for found, row in _answer_rows(pile, photos, lang):
            # Sure readings are confirmed in a block. Empty boxes come last, out of its reach.
            rows[found.slot].append(((found.proposal.is_blank, bool(found.proposal.doubt)), row))
        titles = {title.casefold() for title in (FORMAT_SHEET, *_PAGES)}
        for slot, ranked in rows.items():
            ordered = [row for _, row in sorted(ranked, key=lambda pair: pair[0])]
            _add_question(workbook, _title(slot, titles), _note(pile, slot, lang), ordered, lang)
        about = [Heading(MARKER), Heading(str(VERSION))]
        workbook.add_sheet(FORMAT_SHEET, "", about, [], hidden=True)
    return buffer.getvalue()


class _Photos:
    """Cuts crops into files, so that they are not all in memory at once."""

    def __init__(self, folder: Path, scratch: Path) -> None:
        self._scratch, self._count = scratch, 0
        self._image = lru_cache(maxsize=8)(lambda path: from_jpeg((folder / path).read_bytes()))

    def of(self, views: Sequence[tuple[Picture, Sequence[Box]]]) -> Photo:
        """Return the boxes one under the other or, where there are none, the pages side by side."""
        images = [(self._image(p.path), boxes) for p, boxes in views if p.why != "damaged"]
        parts = [crop(image, boxes, _CROP_MARGIN) for image, boxes in images if boxes]
        if pages := [_fitted(image, 2 * _WHOLE_PAGE) for image, boxes in images if not boxes]:
            parts.append(_stacked([page.T for page in pages]).T)
        image = _stacked(parts) if parts else np.full((8, 8), 255, np.uint8)
        height, width = image.shape
        shown = min(_SHOWN, _WIDEST / width, _TALLEST / height)
        self._count += 1
        path = self._scratch / f"{self._count}.jpg"
        path.write_bytes(to_jpeg(_fitted(image, round(max(height, width) * _STORED))))
        return Photo(path, round(width * shown), round(height * shown), shown / _STORED)


def _fitted(image: Grey, side: int) -> Grey:
    size = [max(1, length * side // max(image.shape)) for length in image.shape[::-1]]
    return np.asarray(cv2.resize(image, size, interpolation=cv2.INTER_AREA), np.uint8)


def _stacked(images: Sequence[Grey]) -> Grey:
    width = max(image.shape[1] for image in images)
    padding = (((0, 4), (0, width - image.shape[1])) for image in images)
    return np.vstack(list(map(partial(np.pad, constant_values=255), images, padding)))


def _link(picture: Picture | None, lang: Lang) -> Link | None:
    return Link(picture.path, _OPEN.say(lang)) if picture and picture.why != "damaged" else None


def _editable(name: str, width: float, lang: Lang, *choices: str) -> Heading:
    return Heading(HEADERS[name].say(lang), width, "editable", choices=choices)


def _add_pages(workbook: Book, pile: Sorted, photos: _Photos, lang: Lang) -> None:
    doubts = {picture.id: why for picture, why in pile.to_settle(lang)}
    order = {name: rank for rank, name in enumerate([*doubts, *pile.pile.settlings][::-1], 1)}
    rows: list[list[Content]] = [[None, None, gap] for gap in missing_pages(pile, lang)]
    for picture in sorted(
        pile.pile.pictures.values(), key=lambda p: (-order.get(p.id, 0), not p.why)
    ):
        owner, said = pile.named_by(picture), pile.pile.settlings.get(picture.id)
        finding = WHY[picture.why].say(lang) if picture.why else ""
        if owner and not picture.why:
            finding = _PLACED.say(lang, page=picture.page, name=owner.sheet.student.name)
        who = page = ""
        if said and said.student in pile.bundles:
            sheet = pile.bundles[said.student].sheet
            who, page = f"{sheet.student.name} {sheet.code}", str(said.page or EXTRA.say(lang))
        rows.append(
            [
                photos.of([(picture, [])]) if picture.id in order or not owner else None,
                picture.source,
                doubts.get(picture.id, finding),
                who,
                IGNORE.say(lang) if said and said.ignored else page,
                _link(picture, lang),
                json.dumps([picture.id, owner.sheet.student.id if owner else "", picture.page]),
            ]
        )
    headings = [
        Heading(_PICTURE.say(lang), 48),
        Heading(_FILE.say(lang), 24, "wrapped"),
        Heading(_FINDING.say(lang), 44, "wrapped"),
        _editable("student", 26, lang),
        _editable("page", 14, lang, EXTRA.say(lang), IGNORE.say(lang)),
        Heading(_WHOLE.say(lang), 13),
        Heading(HEADERS["picture_key"].say(lang), hidden=True),
    ]
    note = _PAGES_NOTE.say(lang, title=pile.assignment.title)
    workbook.add_sheet(_PAGES.say(lang), note, headings, rows, sortable=False)


def _answer_rows(
    pile: Sorted, photos: _Photos, lang: Lang
) -> Iterator[tuple[Found, list[Content]]]:
    assignment = pile.assignment
    for bundle in (bundle for bundle in pile.bundles.values() if bundle.written):
        answers = pile.answers(bundle)
        variants = {item.key: variant_of(item, bundle.sheet) for item in assignment.items}
        # What the proposals would earn. It shows the teacher where to look, and is kept nowhere.
        as_proposed = {found.key: Entry(found.proposal.text) for found in answers}
        trial = mark_copy(
            assignment, copy_of(pile, bundle, as_proposed, lang), lang, variants=variants
        )
        outcomes = {marked.slot.key: marked.verdict.status for marked in trial.answers}
        for found in (_doubted(one, variants[one.slot.item], lang) for one in answers):
            proposal, entry = found.proposal, pile.pile.entries.get(found.key, Entry())
            findings = [SEEMS_EMPTY.say(lang)] if proposal.is_blank else []
            if proposal.doubt:
                findings.append(DOUBTS[proposal.doubt].say(lang))
            if outcome := words.OUTCOMES.get(outcomes.get(found.slot.key, "")):
                findings.append(_IF_SO.say(lang, outcome=outcome.say(lang).lower()))
            row: list[Content] = [
                found.sheet.student.name,
                photos.of(found.views),
                "" if entry.empty else entry.reading or proposal.text,
                "x" if entry.reading or entry.empty else "",
                "" if entry.score is None else repr(entry.score).removesuffix(".0"),
                _reference(variants[found.slot.item], found.slot, lang),
                "\n".join(findings),
                entry.comment,
                _link(found.views[0][0] if found.views else None, lang),
                json.dumps([found.key, proposal.text, proposal.has_empty_boxes]),
            ]
            yield found, row


def _doubted(found: Found, variant: Variant, lang: Lang) -> Found:
    """Take a reading out of the sure ones if a misreading could be what loses its points."""
    if found.proposal.doubt or not found.proposal.text:
        return found
    checker = variant.checker(found.slot.question, lang)
    doubt, _ = doubt_of(found.proposal, lambda text: checker.check(text, lang))
    return found._replace(proposal=found.proposal._replace(doubt=doubt))


def _reference(variant: Variant, slot: Slot, lang: Lang) -> str:
    """Return the right answer on one line, with four figures. A curve is only in the key."""
    if registry.kind(slot.kind).widget == "sketch":
        return ""
    text = str(variant.question(slot.question, lang)["expected"])
    text = re.sub(r"\d+\.\d{4,}", lambda long: with_figures(float(long[0]), 4), text)
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text) if lang == "fr" else text


def _title(slot: Slot, taken: set[str]) -> str:
    """Return the question's label, as a name that Excel accepts for one more sheet."""
    title = re.sub(r"[^\w.-]", "-", slot.label)[:26]
    if title.casefold() in taken:
        title = f"{title} {len(taken)}"
    taken.add(title.casefold())
    return title


def _note(pile: Sorted, slot: Slot, lang: Lang) -> str:
    page = variant_of(pile.assignment.item(slot.item), None).page(lang)
    prompt = next(asked.prompt for asked in page.questions if asked.id == slot.question)
    plain = " ".join(re.sub(r"\\(?:math\w+|text|left|right|[,;!])|[$\\{}]", "", prompt).split())
    points = words.worth(slot.points, lang)
    return _QUESTION_NOTE.say(lang, label=slot.label, points=points, prompt=plain[:240])


def _add_question(
    workbook: Book, title: str, note: str, rows: list[list[Content]], lang: Lang
) -> None:
    widest = max(cell.width for row in rows for cell in row if isinstance(cell, Photo))
    headings = [
        Heading(words.STUDENT.say(lang), 16, "wrapped"),
        Heading(_PICTURE.say(lang), max(10, widest / _PIXELS_A_CHARACTER + 1)),
        _editable("read_as", 22, lang),
        _editable("confirm", 14, lang),
        _editable("score", 14, lang),
        Heading(_REFERENCE.say(lang), 26, "wrapped"),
        Heading(_FINDING.say(lang), 28, "wrapped"),
        _editable("comment", 28, lang),
        Heading(_WHOLE.say(lang), 13),
        Heading(HEADERS["answer_key"].say(lang), hidden=True),
    ]
    workbook.add_sheet(title, note, headings, rows, sortable=False)
