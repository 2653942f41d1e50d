"""Says which printed page a picture shows, and straightens it. It never guesses."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

import cv2
import numpy as np

from grader.files.layout import CornerCode, Print
from grader.paper import corners
from grader.paper.corners import Points, Sighting
from grader.paper.findings import Finding, Why
from grader.paper.reading.ink import DARK, Grey, darkness_of

PIXELS_A_MM = 200 / 25.4
CODES_NEEDED = 3
WORST_MISFIT = 3
"""Millimetres by which a code may be out of place, as on a curled page."""
JPEG_QUALITY = 75
_PRINTED_ON_AN_EXTRA_PAGE = (39, 24)  # Millimetres at the top and at the bottom.


@dataclass(frozen=True, slots=True)
class Placed:
    """A page of a known sheet. `image` is the whole page, upright, at `PIXELS_A_MM`."""

    printed: Print
    page: int
    image: Grey


@dataclass(frozen=True, slots=True)
class Unplaced:
    """A picture for the teacher to settle. `seen` is what its codes say, if they agree."""

    why: Why
    image: Grey
    seen: CornerCode | None = None


def place(image: Grey, prints: Mapping[str, Print]) -> Placed | Unplaced:
    """Return which page this is, of the `prints` given by their `id`, or why that is not known."""
    found = corners.find_codes(image)
    if not found:
        return Unplaced("blank" if is_blank(image) else "unreadable", image)
    page = Counter(_page_of(each) for each in found).most_common(1)[0][0]
    own = [each for each in found if _page_of(each) == page]
    seen, printed = own[0].code, prints.get(page[0])
    # One code of another page may peep out from under this one. More make it a second page.
    if len(found) - len(own) > 1 or len({each.code.corner for each in own}) < len(own):
        return Unplaced("several", image)
    if printed is None:
        return Unplaced("foreign", image, seen)
    paper = printed.layout.paper
    others = [each for each in found if _page_of(each) != page]
    found = corners.look_again(image, own, paper)
    own = [each for each in found if _page_of(each) == page]
    others += [each for each in found if _page_of(each) != page]
    to_image = corners.transform(own, paper)
    if len(own) < CODES_NEEDED or to_image is None:
        return Unplaced("several", image) if others else Unplaced("corners", image, seen)
    if any(_is_within(each, printed, to_image) for each in others):
        return Unplaced("several", image)
    if corners.misfit(own, paper, to_image) > WORST_MISFIT:
        return Unplaced("corners", image, seen)
    width, height = (round(side * PIXELS_A_MM) for side in printed.layout.size)
    back = to_image @ np.diag([1 / PIXELS_A_MM, 1 / PIXELS_A_MM, 1])
    return Placed(printed, seen.page, _evenly_lit(corners.warped(image, back, (width, height))))


def finding_of(page: Placed | Unplaced) -> Finding:
    """Return what is kept of a picture's placing."""
    if isinstance(page, Unplaced):
        return Finding(page.seen, page.why)
    code = CornerCode(page.printed.code, page.printed.stamp, page.page, 0)
    return Finding(code, "blank" if _is_blank_extra(page) else None)


def _evenly_lit(page: Grey) -> Grey:
    """Take shadows out: they tire the eye, and cost toner when the page is printed again."""
    small = cv2.resize(page, None, fx=1 / 16, fy=1 / 16, interpolation=cv2.INTER_AREA)
    paper = cv2.blur(cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((13, 13), np.uint8)), (3, 3))
    # A large patch that is darker than any shadow is ink, and stays.
    paper = cv2.resize(np.maximum(paper, paper.max() // 3 + 1), page.shape[::-1])
    return np.asarray(cv2.divide(page, paper, scale=255), np.uint8)


def _page_of(sighting: Sighting) -> tuple[str, int]:
    return sighting.code.print_id, sighting.code.page


def _is_within(sighting: Sighting, printed: Print, to_image: Points) -> bool:
    centre = corners.moved(sighting.points, np.linalg.pinv(to_image)).mean(axis=0)
    return bool((centre > 0).all() and (centre < printed.layout.size).all())


def is_blank(image: Grey) -> bool:
    """Whether a picture shows nothing but paper, a few specks, and the shadow of its edges."""
    rows, columns = (side // 50 for side in image.shape)
    inside = image[rows : image.shape[0] - rows, columns : image.shape[1] - columns]
    if np.median(inside[::8, ::8]) < 128:  # Too dark to tell.
        return False
    inked = (darkness_of(inside) > DARK / 2).astype(np.uint8)
    sizes = cv2.connectedComponentsWithStats(inked)[2][1:, cv2.CC_STAT_AREA]
    return int(sizes[sizes > 20].sum()) < 60


def _is_blank_extra(placed: Placed) -> bool:
    """Whether this is an extra page with nothing between its heading and its footer."""
    top, bottom = (round(length * PIXELS_A_MM) for length in _PRINTED_ON_AN_EXTRA_PAGE)
    return placed.page > placed.printed.layout.last and is_blank(placed.image[top:-bottom])


def to_jpeg(image: Grey) -> bytes:
    """Return a page or a crop as a file, which has no metadata."""
    return cv2.imencode(".jpg", image, [cv2.IMWRITE_JPEG_QUALITY, JPEG_QUALITY])[1].tobytes()


def from_jpeg(data: bytes) -> Grey:
    """Read back what `to_jpeg` made. A file from outside goes through `scans.page_image`."""
    return np.asarray(cv2.imdecode(np.frombuffer(data, np.uint8), cv2.IMREAD_GRAYSCALE), np.uint8)
