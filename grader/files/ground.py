"""Where a sheet has print on it, to the millimetre: ink anywhere else is the student's.

A page's map has a bit for each square millimetre, and is stored as compressed text.
"""

import base64
import math
import zlib
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from grader.files.layout import Layout
from grader.pdfium import PDFIUM

Ground = NDArray[np.bool_]

_PIXELS_A_MM = 2  # Enough for the thinnest line to leave a trace.
_WHITE = 250


def with_ground(layout: Layout, pdf: bytes) -> Layout:
    """Return a layout with the map of each page of its sheet that has boxes."""
    import pypdfium2

    (rows, columns), maps = _shape(layout), {}
    with PDFIUM, pypdfium2.PdfDocument(pdf) as document:
        for number in sorted({number for area in layout.areas for number in area.pages}):
            drawn = document[number - 1].render(_PIXELS_A_MM * 25.4 / 72, grayscale=True)
            dark = np.atleast_3d(drawn.to_numpy())[:, :, 0] < _WHITE
            drawn.close()
            ground = np.zeros((rows + 1, columns + 1), np.bool_)
            down, across = np.nonzero(dark)
            ground[down // _PIXELS_A_MM, across // _PIXELS_A_MM] = True
            maps[number] = _packed(ground[:rows, :columns])
    return replace(layout, ground=maps)


def ground_of(layout: Layout, page: int) -> Ground | None:
    """Return a page's map, unless it has none or that is damaged."""
    rows, columns = _shape(layout)
    try:
        data = base64.b64decode(layout.ground[page])
        bits = np.frombuffer(zlib.decompressobj().decompress(data, rows * columns), np.uint8)
        return np.unpackbits(bits)[: rows * columns].reshape(rows, columns).astype(np.bool_)
    except (KeyError, ValueError, zlib.error):
        return None


def overlaid(layouts: Sequence[Layout]) -> Layout:
    """Return one layout for sheets that have the same boxes, with the print of them all."""
    maps = {}
    for page in sorted({page for layout in layouts for page in layout.ground}):
        found = [ground for one in layouts if (ground := ground_of(one, page)) is not None]
        if found:
            maps[page] = _packed(np.logical_or.reduce(found))
    return replace(layouts[0], ground=maps)


def _shape(layout: Layout) -> tuple[int, int]:
    width, height = layout.size
    return math.ceil(height), math.ceil(width)


def _packed(ground: Ground) -> str:
    return base64.b64encode(zlib.compress(np.packbits(ground).tobytes())).decode()
