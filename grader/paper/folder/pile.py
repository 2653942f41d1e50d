"""Every picture taken into a folder so far, with what was found in it."""

import hashlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field, TypeAdapter, ValidationError

from grader.files.layout import Print
from grader.files.reading.errors import FileError
from grader.files.writing.output import write_file
from grader.language import Lang, Text
from grader.marking.handout import Handout
from grader.paper.findings import Why
from grader.paper.placing import Placed, finding_of, place, to_jpeg
from grader.paper.questions import propose_on
from grader.paper.reading.ink import Grey
from grader.paper.reading.proposal import Proposal
from grader.paper.scans import page_image

INDEX = "scans.json"
PAGES = "pages"

_OTHER = Text(
    "This folder holds the scans of another assignment.",
    "Ce dossier contient les copies numérisées d’un autre devoir.",
)
_DAMAGED = Text(
    "This list of scanned pages is damaged, or is from a later grader. Scan into another folder.",
    "Cette liste de pages est abîmée, ou vient d’un grader plus récent. Choisissez un autre "
    "dossier.",
)


@dataclass(slots=True)
class Picture:
    """One page as it was scanned. `sources` are the files and places where it was given.

    `code` and `page` are what its codes say, if any was read. With no `why`, it is straightened,
    and has a proposal for each question on it, by the place of its area in the layout.
    """

    id: Annotated[str, Field(pattern="^[0-9a-f]+$")]
    sources: list[tuple[str, int]]
    why: Why | None = None
    code: str = ""
    print_id: str = ""
    page: int = 0
    proposals: dict[int, Proposal] = field(default_factory=dict)

    @property
    def path(self) -> str:
        """Its file, from the folder. A damaged page has none."""
        return f"{PAGES}/{self.id}.jpg"

    @property
    def source(self) -> str:
        """Where the teacher finds it."""
        return ", ".join(f"{name} p. {n}" if n else name for name, n in self.sources)


@dataclass(frozen=True, slots=True)
class Entry:
    """What the teacher says of one answer: how it reads, or that it is `empty`; or its score."""

    reading: str = ""
    empty: bool = False
    score: float | None = None
    comment: str = ""


@dataclass(frozen=True, slots=True)
class Settling:
    """What the teacher says of one picture. `page` is 0 for an extra page."""

    student: str = ""
    page: int = 0
    ignored: bool = False


@dataclass(slots=True)
class Pile:
    """What the index holds. `entries` go by the answer's key, `settlings` by the picture's id.

    Both are copies of what the workbook held when it was last replaced. They keep what was said
    of an answer that has no row for now, as when its page is doubled.
    """

    assignment: str
    version: Literal[1] = 1
    pictures: dict[str, Picture] = field(default_factory=dict)
    entries: dict[str, Entry] = field(default_factory=dict)
    settlings: dict[str, Settling] = field(default_factory=dict)


_JSON = TypeAdapter(Pile)


def open_pile(folder: Path, handout: Handout) -> Pile:
    """Return what the folder holds of these sheets, which is nothing if it is new."""
    path, assignment = folder / INDEX, digest(handout.secret.encode())
    if not path.is_file():
        return Pile(assignment)
    try:
        pile = _JSON.validate_json(path.read_bytes())
    except ValidationError as error:
        raise FileError(str(path), _DAMAGED) from error
    if pile.assignment != assignment:
        raise FileError(str(folder), _OTHER)
    return pile


def save_pile(folder: Path, pile: Pile) -> None:
    write_file(folder / INDEX, _JSON.dump_json(pile))


def take_in(
    folder: Path,
    pile: Pile,
    files: Iterable[tuple[Path, int]],
    prints: Mapping[str, Print],
    lang: Lang,
    on_page: Callable[[], None],
) -> None:
    """Add the pages of these files, each given with its number of pages, one at a time."""
    for path, count in files:
        name = path.name.encode(errors="replace").decode()
        for number in range(1, count + 1):
            source = (name, number if count > 1 else 0)
            try:
                image = page_image(path, number)
            except FileError:
                picture = Picture(digest(repr(source).encode()), [], "damaged")
                picture = pile.pictures.setdefault(picture.id, picture)
            else:
                picture = _kept(folder, pile, image, prints, lang)
            if source not in picture.sources:
                picture.sources.append(source)
            on_page()


def _kept(
    folder: Path, pile: Pile, image: Grey, prints: Mapping[str, Print], lang: Lang
) -> Picture:
    """A picture is named by its pixels, so one that is given again is not a second page."""
    name = digest(image.tobytes())
    known = pile.pictures.get(name)
    if known and known.why != "foreign" and (folder / known.path).is_file():
        return known
    picture, found = Picture(name, known.sources if known else []), place(image, prints)
    code, picture.why = finding_of(found)
    if code:
        picture.code, picture.print_id, picture.page = code.code, code.print_id, code.page
    if isinstance(found, Placed):
        picture.proposals = {
            index: propose_on(found, area, lang)
            for index, area in enumerate(found.printed.layout.areas)
            if area.pages == [found.page]
        }
    write_file(folder / picture.path, to_jpeg(found.image))
    pile.pictures[name] = picture
    return picture


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]
