"""Makes a picture fit to keep: upright, of a bounded size, and nothing but its pixels."""

import io
import threading
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageOps

from grader.paper import scans

LONGEST_SIDE = 2400
THUMBNAIL_SIDE = 320
QUALITY = 80
PRINTED_SIDE = 1600
PRINTED_QUALITY = 60

# A large photo takes up to 400 MB to decode, so each process decodes one at a time.
_DECODING = threading.Lock()


class Kept(NamedTuple):
    """A JPEG that we encoded, and a small one for lists."""

    content: bytes
    thumbnail: bytes
    width: int
    height: int


def keep(image: Image.Image) -> Kept:
    """Encode the pixels afresh: no place, date, device or comment goes with them."""
    bare = Image.frombytes(image.mode, image.size, image.tobytes())
    content = _jpeg(bare)
    bare.thumbnail((THUMBNAIL_SIDE, THUMBNAIL_SIDE))
    return Kept(content, _jpeg(bare), *image.size)


def from_phone(data: bytes, filename: str) -> Kept:
    """Return a JPEG, PNG or HEIC photo, in colour. Raises FileError if it is refused."""
    with _DECODING, scans.open_photo(data, filename) as photo:
        if photo.mode.startswith("I"):  # 16 bits, which a plain conversion would clip to white.
            return keep(Image.fromarray(np.asarray(scans.page_image(data, 1, filename))))
        # A JPEG is decoded at half its size or less, if that leaves four fifths of our longest.
        shrink = min(1, 0.8 * LONGEST_SIDE / max(photo.size))
        photo.draft("RGB", (max(1, int(photo.width * shrink)), max(1, int(photo.height * shrink))))
        mode = "RGBA" if photo.has_transparency_data else "RGB"
        image = photo if photo.mode == mode else photo.convert(mode)
        image.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
        image = ImageOps.exif_transpose(image)
        on_white = Image.new("RGB", image.size, "white")
        on_white.paste(image, mask=image if mode == "RGBA" else None)
        return keep(on_white)


def turned(content: bytes) -> Kept:
    """Return one of our JPEGs a quarter turn clockwise."""
    with Image.open(io.BytesIO(content)) as image:
        return keep(image.transpose(Image.Transpose.ROTATE_270))


def for_print(content: bytes) -> bytes:
    """Return one of our JPEGs no larger than a printed page needs."""
    with Image.open(io.BytesIO(content)) as image:
        image.thumbnail((PRINTED_SIDE, PRINTED_SIDE))
        return _jpeg(image, PRINTED_QUALITY)


def _jpeg(image: Image.Image, quality: int = QUALITY) -> bytes:
    file = io.BytesIO()
    image.save(file, "JPEG", quality=quality)
    return file.getvalue()
