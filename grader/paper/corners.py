"""Finds the corner codes in a picture, and the transform from the page to that picture."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.files.layout import CODE_SIDE, CornerCode, Paper, corner_origins
from grader.paper.reading.ink import Grey

Points = NDArray[np.floating[Any]]
_SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1)], np.float64)
# A code that was missed is looked for this far from its place, in mm, and at this many pixels a mm.
_AROUND, _ENLARGED = 14, 8


class Sighting(NamedTuple):
    """A code, and its four corners in the picture, clockwise from its own top left."""

    code: CornerCode
    points: Points


def find_codes(image: Grey) -> list[Sighting]:
    """Return every code of ours, trying harder unless four are seen at once."""
    found = _read(image)
    if len(found) < 4:
        found = _merged(found, _read(_enhanced(image, max(image.shape) / 1100)))
    return found


def look_again(image: Grey, found: Sequence[Sighting], paper: Paper) -> list[Sighting]:
    """Add the codes that can be read once their corner is straightened and enlarged."""
    found = list(found)
    side = (CODE_SIDE + 2 * _AROUND) * _ENLARGED
    for corner, (x, y) in enumerate(corner_origins(paper)):
        to_image = transform(found, paper)
        if to_image is None or any(each.code.corner == corner for each in found):
            continue
        zoom = [[1 / _ENLARGED, 0, x - _AROUND], [0, 1 / _ENLARGED, y - _AROUND], [0, 0, 1]]
        back = to_image @ np.array(zoom)
        patch = warped(image, back, (side, side), cv2.INTER_CUBIC)
        for sharpness in (2.5, 4):
            if seen := _read(_enhanced(patch, sharpness)):
                found = _merged(found, [Sighting(s.code, moved(s.points, back)) for s in seen])
                break
    return found


def transform(found: Sequence[Sighting], paper: Paper) -> Points | None:
    """Return the homography from millimetres on the page to pixels, fitted to these codes."""
    printed, seen = _pairs(found, paper)
    if len(found) < 3:  # Too few to tell a perspective from noise.
        affine = np.linalg.lstsq(np.c_[printed, np.ones(len(printed))], seen)[0].T
        return np.vstack([affine, (0, 0, 1)])
    fitted = cv2.findHomography(printed, seen)[0]
    return None if fitted is None else np.asarray(fitted, np.float64)


def misfit(found: Sequence[Sighting], paper: Paper, to_image: Points) -> float:
    """Return how far the worst corner of a code is from its place, in millimetres."""
    printed, seen = _pairs(found, paper)
    return float(np.linalg.norm(moved(seen, np.linalg.pinv(to_image)) - printed, axis=1).max())


def moved(points: Points, matrix: Points) -> Points:
    return np.asarray(cv2.perspectiveTransform(points[None], matrix)[0], np.float64)


def warped(image: Grey, back: Points, size: tuple[int, int], how: int = cv2.INTER_LINEAR) -> Grey:
    """Return the picture of this width and height, whose pixels `back` takes to the image's."""
    flags = how | cv2.WARP_INVERSE_MAP
    result = cv2.warpPerspective(image, back, size, flags=flags, borderMode=cv2.BORDER_REPLICATE)
    return np.asarray(result, np.uint8)


def _pairs(found: Sequence[Sighting], paper: Paper) -> tuple[Points, Points]:
    origins = corner_origins(paper)
    printed = [_SQUARE * CODE_SIDE + origins[each.code.corner] for each in found]
    return np.vstack(printed), np.vstack([each.points for each in found])


def _read(image: Grey) -> list[Sighting]:
    import zxingcpp

    found = []
    formats = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)
    for read in zxingcpp.read_barcodes(image, formats, try_invert=False):
        if code := CornerCode.read(read.text):
            at = read.position
            corners = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
            found.append(Sighting(code, np.array([(p.x, p.y) for p in corners], np.float64)))
    return _merged([], found)


def _merged(found: list[Sighting], more: list[Sighting]) -> list[Sighting]:
    """Add those that are in another place. The same code elsewhere is a second page."""
    found = list(found)
    for new in more:
        reach = np.linalg.norm(new.points[0] - new.points[1]) / 2
        if all(np.linalg.norm((new.points - old.points).mean(axis=0)) > reach for old in found):
            found.append(new)
    return found


def _enhanced(image: Grey, blur: float) -> Grey:
    """Undo some of a blur of this many pixels."""
    smooth = cv2.GaussianBlur(image, (0, 0), max(0.3, blur / 3))
    soft = cv2.GaussianBlur(image, (0, 0), max(0.6, blur))
    return np.asarray(cv2.addWeighted(smooth, 3, soft, -2, 0), np.uint8)
