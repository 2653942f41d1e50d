"""PNG, JPEG and PDF figures, made small enough to travel with a spec."""

import base64
import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from grader.exercise.spec.problems import Fault
from grader.exercise.spec.said import Said
from grader.pdfium import PDFIUM

if TYPE_CHECKING:
    from PIL.Image import Image

LONGEST_SIDE = 1600
MAX_PIXELS = 50_000_000
LARGEST_PNG = 250_000
"""Bytes above which a picture is taken for a photo, and kept as a JPEG."""
PDF_DOTS_PER_INCH = 300
_UNITS_PER_INCH = 123  # Of an SVG, for which the papers print a figure at its true size.


def is_picture(data: bytes) -> bool:
    return data.startswith((b"\x89PNG", b"\xff\xd8\xff"))


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024]


def reduced(data: bytes) -> bytes:
    """Return a picture or a PDF as a new PNG or JPEG: upright, on white, with no metadata."""
    from PIL import Image, ImageOps

    with _decoding():
        source = _opened(data) if is_picture(data) else _first_page(data)
        inches = max(source.size) / _dots_per_inch(source)
        source.draft("RGB", (LONGEST_SIDE, LONGEST_SIDE))
        upright = ImageOps.exif_transpose(source)
        if upright.mode.startswith("I"):  # 16 bits of grey, which `convert` would clip.
            upright = upright.point(lambda level: level / 256)
        upright = upright.convert("RGBA")
        upright.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    picture = Image.new("RGB", upright.size, "white")
    picture.paste(upright, mask=upright)
    dpi = (max(picture.size) / inches,) * 2
    picture.save(png := io.BytesIO(), "PNG", dpi=dpi)
    if png.tell() <= LARGEST_PNG:
        return png.getvalue()
    picture.save(jpeg := io.BytesIO(), "JPEG", dpi=dpi, quality=85)
    return min(png.getvalue(), jpeg.getvalue(), key=len)


def data_uri(data: bytes) -> str:
    """Return a picture as the address of an SVG's `image`, reduced if it has not been."""
    with _decoding():
        picture = _opened(data)
        if max(picture.size) > LONGEST_SIDE:
            data = reduced(data)
        else:
            picture.load()  # A damaged one would stop a whole class's sheets.
    kind = "png" if data.startswith(b"\x89PNG") else "jpeg"
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


def as_svg(data: bytes) -> str:
    """Return a drawing that holds the picture alone."""
    with _decoding():
        picture = _opened(data)
    scale = _UNITS_PER_INCH / _dots_per_inch(picture)
    width, height = (max(1, round(side * scale)) for side in picture.size)
    size = f'width="{width}" height="{height}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" {size}>'
        f'<image {size} href="{data_uri(data)}"></image></svg>'
    )


@contextmanager
def _decoding() -> Iterator[None]:
    try:
        yield
    except Fault:
        raise
    except Exception:  # The decoders' errors share no base class.
        raise Fault(
            Said("This figure is damaged or locked.", "Cette figure est abîmée ou protégée."),
            Said("Export it again.", "Exportez-la de nouveau."),
        ) from None


def _opened(data: bytes) -> "Image":
    from PIL import Image

    picture = Image.open(io.BytesIO(data), formats=("PNG", "JPEG"))
    _check_size(*picture.size)
    return picture


def _check_size(width: int, height: int) -> None:
    if width * height > MAX_PIXELS:
        raise Fault(
            Said(
                f"This figure has more than {MAX_PIXELS // 10**6} million pixels.",
                f"Cette figure dépasse {MAX_PIXELS // 10**6} millions de pixels.",
            ),
            Said("Scale it down.", "Réduisez-la."),
        )


def _dots_per_inch(picture: "Image") -> float:
    stated = float(picture.info.get("dpi", (0,))[0])
    return stated if 20 <= stated <= 1200 else 96


def _first_page(data: bytes) -> "Image":
    """Draw a PDF's only page, without its blank margins."""
    import pypdfium2
    from PIL import ImageChops

    with PDFIUM, pypdfium2.PdfDocument(data) as document:
        if len(document) > 1:
            raise Fault(
                Said("This PDF has several pages.", "Ce PDF a plusieurs pages."),
                Said("Export the figure’s page alone.", "Exportez la seule page de la figure."),
            )
        page = document[0]
        for inner in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]):
            _check_size(*inner.get_px_size())
        scale = min(PDF_DOTS_PER_INCH / 72, 2 * LONGEST_SIDE / max(*page.get_size(), 1))
        picture: Image = page.render(scale=scale).to_pil().convert("RGB")
    picture = picture.crop(ImageChops.invert(picture).getbbox())
    picture.info["dpi"] = (72 * scale,)
    return picture
