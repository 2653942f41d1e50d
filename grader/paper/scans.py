"""Opens a scanner's PDF or a photo, and gives its pages one at a time, in grey.

A scan is the file's bytes or its path. Its kind is told by its content, never by its name.
"""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from grader.files.reading.errors import FileError
from grader.language import Text
from grader.paper import limits
from grader.paper.reading.ink import Grey
from grader.pdfium import PDFIUM

if TYPE_CHECKING:
    from PIL.Image import Image

Scan = bytes | Path

PDF_SIDE = 2340
"""Pixels along a PDF page, whatever size it claims to be: 200 dots an inch for A4."""
PHOTO_SIDE = 3000
"""The most along a photo, which shows some of the table too."""

_NOT_A_SCAN = Text(
    "This is not a PDF, nor a JPEG, PNG or HEIC photo.",
    "Ce n’est ni un PDF, ni une photo JPEG, PNG ou HEIC.",
)
_NOT_A_PHOTO = Text(
    "This is not a JPEG, PNG or HEIC photo. Send a photo of each page.",
    "Ce n’est pas une photo JPEG, PNG ou HEIC. Envoyez une photo de chaque page.",
)
_EMPTY = Text("This file is empty.", "Ce fichier est vide.")
_DAMAGED = Text(
    "This file is damaged or cut short. Scan or copy it again.",
    "Ce fichier est abîmé ou tronqué. Numérisez-le ou copiez-le de nouveau.",
)
_LOCKED = Text(
    "This PDF has a password. Save a copy without one.",
    "Ce PDF a un mot de passe. Enregistrez-en une copie qui n’en a pas.",
)
_HEAVY = Text(
    "This file is over {limit} MB. Scan in grey at 200 dpi, or in several files.",
    "Ce fichier dépasse {limit} Mo. Numérisez en gris à 200 ppp, ou en plusieurs fichiers.",
)
_LONG = Text(
    "This PDF has {count} pages, and the limit is {limit}. Split it.",
    "Ce PDF a {count} pages, et la limite est de {limit}. Scindez-le.",
)
_LARGE = Text(
    "This picture has over {limit} million pixels. Choose a lower resolution.",
    "Cette image dépasse {limit} millions de pixels. Choisissez une résolution plus basse.",
)


def count_pages(scan: Scan, filename: str = "") -> int:
    """Return how many pages a file has, decoding none. Raises FileError if it is refused."""
    if not _is_pdf(scan, filename):
        with _photo(scan, filename):
            return 1
    with _pdf(scan, filename) as document:
        count = len(document)
    if count > limits.MAX_PAGES:
        raise FileError(filename, _LONG, count=count, limit=limits.MAX_PAGES)
    return count


def page_image(scan: Scan, number: int, filename: str = "") -> Grey:
    """Return a page, counted from 1. Raises FileError if that page cannot be decoded."""
    if _is_pdf(scan, filename):
        with _pdf(scan, filename) as document:
            return _rendered(document[number - 1], filename)
    with _photo(scan, filename) as photo:
        return _decoded(photo)


@contextmanager
def open_photo(scan: Scan, filename: str = "") -> Iterator["Image"]:
    """Give a photo that is within the limits, not yet decoded. Any fault raises FileError."""
    try:
        is_photo = not _is_pdf(scan, filename)
    except FileError as error:
        if error.cause is not _NOT_A_SCAN:
            raise
        is_photo = False
    if not is_photo:
        raise FileError(filename, _NOT_A_PHOTO)
    with _photo(scan, filename) as photo:
        yield photo


def _is_pdf(scan: Scan, filename: str) -> bool:
    """Tell a PDF from a photo, and refuse either if it is too heavy."""
    if isinstance(scan, bytes):
        size, head = len(scan), scan[:1024]
    else:
        with scan.open("rb") as stream:
            size, head = scan.stat().st_size, stream.read(1024)
    if not size:
        raise FileError(filename, _EMPTY)
    is_photo = head.startswith((b"\xff\xd8\xff", b"\x89PNG")) or head[4:8] == b"ftyp"
    if not is_photo and (b"%PDF-" not in head or head.startswith(b"PK")):
        raise FileError(filename, _NOT_A_SCAN)
    limit = limits.MAX_PHOTO_BYTES if is_photo else limits.MAX_FILE_BYTES
    if size > limit:
        raise FileError(filename, _HEAVY, limit=limit // 2**20)
    return not is_photo


@contextmanager
def _pdf(scan: Scan, filename: str) -> Iterator[Any]:
    """Open it afresh for each page, since PDFium keeps what it has decoded until it is closed."""
    import pypdfium2

    with PDFIUM:
        try:
            document = pypdfium2.PdfDocument(scan)
            try:
                yield document
            finally:
                document.close()
        except pypdfium2.PdfiumError as error:
            locked = error.err_code == pypdfium2.raw.FPDF_ERR_PASSWORD
            raise FileError(filename, _LOCKED if locked else _DAMAGED) from error


def _rendered(page: Any, filename: str) -> Grey:
    import pypdfium2

    for picture in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]):
        _check_pixels(picture.get_px_size(), limits.MAX_DECODED_PIXELS, filename)
    bitmap = page.render(scale=PDF_SIDE / max(*page.get_size(), 1), grayscale=True)
    return np.array(bitmap.to_numpy(), np.uint8).reshape(bitmap.height, bitmap.width)


@contextmanager
def _photo(scan: Scan, filename: str) -> Iterator["Image"]:
    import pi_heif
    from PIL import Image

    pi_heif.register_heif_opener()
    source = io.BytesIO(scan) if isinstance(scan, bytes) else scan
    try:
        with warnings.catch_warnings(action="ignore"):  # Pillow's own, for a large picture.
            photo = Image.open(source, formats=["JPEG", "PNG", "HEIF"])
        with photo:
            reducible = photo.format in ("JPEG", "MPO") and not photo.info.get("progressive")
            limit = limits.MAX_PHOTO_PIXELS if reducible else limits.MAX_DECODED_PIXELS
            _check_pixels(photo.size, limit, filename)
            yield photo
    except FileError:
        raise
    except Image.DecompressionBombError as error:
        raise FileError(filename, _LARGE, limit=limits.MAX_PHOTO_PIXELS // 10**6) from error
    except (OSError, ValueError, SyntaxError, EOFError, RuntimeError) as error:
        raise FileError(filename, _DAMAGED) from error


def _check_pixels(size: tuple[int, int], limit: int, filename: str) -> None:
    if size[0] * size[1] > limit:
        raise FileError(filename, _LARGE, limit=limit // 10**6)


def _decoded(photo: "Image") -> Grey:
    from PIL import Image, ImageOps

    shrink = min(1, 0.66 * PHOTO_SIDE / max(photo.size))
    photo.draft("L", (max(1, int(photo.width * shrink)), max(1, int(photo.height * shrink))))
    if photo.mode.startswith("I"):  # 16 bits, which a plain conversion would clip to white.
        grey = Image.fromarray((np.asarray(photo) >> 8).astype(np.uint8))
    else:
        grey = photo.convert("L")
    if photo.has_transparency_data:  # A tablet's export: ink on nothing.
        alpha = (photo if "A" in photo.getbands() else photo.convert("RGBA")).getchannel("A")
        grey.paste(255, mask=ImageOps.invert(alpha))
    grey.thumbnail((PHOTO_SIDE, PHOTO_SIDE), Image.Resampling.BILINEAR)
    return np.array(ImageOps.exif_transpose(grey), np.uint8)
