"""What there is to look at for a student's question: crops, whole pages and photos.

No image is read here. The template filter `address` turns an `Image` into its URL.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Literal, NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.db.tables import Crop, Picture
from grader.course.grading.stored_work import Place
from grader.course.stale import fingerprint
from grader.marking.facts import Answer
from grader.paper.reading.proposal import Proposal


class Image(NamedTuple):
    """A stored image, in pixels. A page of the sheet has its `number`; an extra one has none.

    A photo or an extra page `is_general` if it is attached to no question in particular.
    """

    kind: Literal["crop", "page", "photo"]
    id: int
    width: int
    height: int
    at: datetime
    number: int | None = None
    is_general: bool = False


@dataclass(frozen=True, slots=True)
class Evidence:
    """The pictures of one student's answer to one question.

    `pages` are the whole pages and photos that bear on it, the crops' own first. `others` are the
    rest of that student's. It is `missing` if their copy is in, but not the page of this question.

    `proposal` is what the reader made of the boxes. There is none if it does not read such boxes,
    or if the boxes are not all there is to see. `paper` names the scanned answer, if there is
    one, and it `may_be_empty` if no ink was seen. A page that `is_doubled` is shown in every
    version, but only the one that was there first makes the answer.
    """

    crops: tuple[Image, ...] = ()
    pages: tuple[Image, ...] = ()
    others: tuple[Image, ...] = ()
    proposal: Proposal | None = None
    missing: bool = False
    paper: str = ""
    may_be_empty: bool = False
    is_doubled: bool = False

    @property
    def everything(self) -> list[Image]:
        """All the student's whole pictures: the pages of their sheet in order, then the others."""
        both = self.pages + self.others
        return sorted(both, key=lambda image: (image.number is None, image.number, image.id))

    def proposal_for(self, answer: Answer) -> Proposal | None:
        """Return the proposal if it is about this answer, and not about a typed one or a photo."""
        is_it = answer.damage == "handwritten" and answer.text == self.paper
        return self.proposal if is_it else None


def of_student(
    session: Session, assignment_id: int, student_id: int, places: Collection[Place]
) -> dict[Place, Evidence]:
    """Return one student's evidence for each of these questions."""
    found = gather(session, assignment_id, places, [student_id])
    return found.get(student_id) or dict.fromkeys(places, Evidence())


def gather(
    session: Session,
    assignment_id: int,
    places: Collection[Place],
    student_ids: Collection[int] | None = None,
) -> dict[int, dict[Place, Evidence]]:
    """Return the evidence by student and question, in two queries. The caller checks access."""
    whose = (
        Picture.student_id.is_not(None)
        if student_ids is None
        else Picture.student_id.in_(student_ids)
    )
    counting = (Picture.assignment_id == assignment_id, whose, ~Picture.aside)
    in_order = select(Picture).where(*counting).order_by(Picture.number.nulls_last(), Picture.id)
    pictures = defaultdict(list)
    for picture in session.scalars(in_order):
        pictures[picture.student_id or 0].append(picture)
    boxes = select(Crop).join(Picture).where(*counting, Crop.question.in_({q for _, q in places}))
    crops = defaultdict(list)
    for crop in session.scalars(boxes.order_by(Crop.id)):
        crops[crop.picture_id, (crop.item_id, crop.question)].append(crop)
    return {
        student_id: {
            place: _evidence(theirs, place, [crops[one.id, place] for one in theirs])
            for place in places
        }
        for student_id, theirs in pictures.items()
    }


def image_of(picture: Picture) -> Image:
    """Return a whole page or photo."""
    return Image(
        "photo" if picture.scan_id is None else "page",
        *(picture.id, picture.width, picture.height, picture.created_at, picture.number),
        is_general=_is_general(picture),
    )


def _is_general(picture: Picture) -> bool:
    return picture.number is None and not picture.about


def is_as_coded(picture: Picture) -> bool:
    """Whether a page is where its codes put it. Elsewhere, its crops may be of other boxes."""
    coded = (picture.found.get("student"), picture.found.get("number"))
    return picture.number is not None and (picture.student_id, picture.number) == coded


def arrival(picture: Picture) -> tuple[int, int]:
    """Sort the versions of one page in the order in which they were put there."""
    return picture.found.get("version", 0), picture.id


def later_versions(pictures: Sequence[Picture]) -> set[int]:
    """Return the ids of one student's doubled pages that count for nothing until one is chosen."""
    numbered = sorted((one for one in pictures if one.number), key=arrival, reverse=True)
    first = {one.number: one.id for one in numbered}
    return {one.id for one in numbered} - set(first.values())


def _evidence(pictures: Sequence[Picture], place: Place, cut: Sequence[list[Crop]]) -> Evidence:
    shown, later = _from_pictures(pictures, place, cut), later_versions(pictures)
    if not later:
        return shown
    first = [index for index, one in enumerate(pictures) if one.id not in later]
    counts = _from_pictures([pictures[i] for i in first], place, [cut[i] for i in first])
    is_doubled = any(image.id in later for image in shown.pages)
    return replace(
        shown, paper=counts.paper, may_be_empty=counts.may_be_empty, is_doubled=is_doubled
    )


def _from_pictures(
    pictures: Sequence[Picture], place: Place, cut: Sequence[list[Crop]]
) -> Evidence:
    own = [one for one in pictures if list(place) in one.about]
    general = [one for one in pictures if _is_general(one)]
    crops = [
        (picture, crop)
        for picture, some in zip(pictures, cut, strict=True)
        for crop in (some if is_as_coded(picture) else ())
    ]
    scanned = [one for one in own if one.scan_id]
    proposal = _proposal(crops[0][1]) if len(crops) == len(scanned) == 1 else None
    cropped = {picture.id for picture, _ in crops}
    read = [_proposal(crop) for _, crop in crops]
    no_ink = all(one.id in cropped for one in scanned) and all(
        one and one.has_empty_boxes for one in read
    )
    has_copy = any(one.scan_id and (one.number or not one.about) for one in pictures)
    if no_ink and (loose := [one for one in general if one.scan_id]):
        # What is not in its box may be on one of these.
        scanned, proposal = scanned + loose, None
    name = fingerprint([pictures[0].student_id, *sorted(one.digest for one in scanned)])
    return Evidence(
        crops=tuple(
            Image("crop", crop.id, crop.width, crop.height, picture.created_at, picture.number)
            for picture, crop in crops
        ),
        pages=tuple(map(image_of, own + general)),
        others=tuple(image_of(one) for one in pictures if one not in own and one not in general),
        proposal=proposal,
        missing=has_copy and not scanned,
        paper=f"paper {name}" if scanned or has_copy else "",
        may_be_empty=no_ink and all(one and one.is_blank for one in read),
    )


def _proposal(crop: Crop) -> Proposal | None:
    if crop.reading is None:
        return None
    return Proposal(crop.reading, crop.doubt or "")  # type: ignore[arg-type]
