"""The files that scanners and phones write, and those that are refused."""

import io
import struct
import zlib
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfWriter

from grader.files.reading.errors import FileError
from grader.paper import limits
from grader.paper.scans import PDF_SIDE, PHOTO_SIDE, count_pages, page_image

HEIC = (Path(__file__).parent / "corner.heic").read_bytes()


def corner(mode="RGB", paper="white", ink="black", scale=1):
    """Return a wide picture with a dark square at its top left, like the HEIC file."""
    image = Image.new(mode, (96 * scale, 64 * scale), paper)
    image.paste(Image.new(mode, (32 * scale, 32 * scale), ink))
    return image


def saved(image, kind, **options):
    buffer = io.BytesIO()
    image.save(buffer, kind, **options)
    return buffer.getvalue()


def on_its_side():
    exif = Image.Exif()
    exif[0x0112] = 6
    return saved(corner().rotate(90, expand=True), "JPEG", exif=exif)


def empty_pdf(pages=1, side=600, password=None):
    writer, buffer = PdfWriter(), io.BytesIO()
    for _ in range(pages):
        writer.add_blank_page(side, side)
    if password:
        writer.encrypt(password)
    writer.write(buffer)
    return buffer.getvalue()


def png_claiming(side):
    data = saved(corner(), "PNG")
    header = b"IHDR" + struct.pack(">II", side, side) + data[24:29]
    return data[:12] + header + struct.pack(">I", zlib.crc32(header)) + data[33:]


READ = {
    "heic": lambda: HEIC,
    "jpeg on its side": on_its_side,
    "jpeg in cmyk": lambda: saved(corner().convert("CMYK"), "JPEG"),
    "jpeg with a second picture": lambda: saved(
        corner(), "MPO", save_all=True, append_images=[corner()]
    ),
    "large jpeg": lambda: saved(corner("L", scale=50), "JPEG"),
    "png of 1 bit": lambda: saved(corner("1"), "PNG"),
    "png of 16 bits": lambda: saved(corner("I;16", 60000, 3000), "PNG"),
    "png with a palette": lambda: saved(corner().convert("P"), "PNG"),
    "png on nothing": lambda: saved(corner("RGBA", (0, 0, 0, 0)), "PNG"),
    "pdf": lambda: saved(corner(), "PDF"),
    "pdf after a mail's header": lambda: b"Content-Type: x\r\n\r\n" + saved(corner(), "PDF"),
}


@pytest.mark.parametrize("kind", READ)
def test_every_form_gives_the_same_upright_picture(kind):
    data = READ[kind]()
    image = page_image(data, count_pages(data))
    height, width = image.shape
    assert height < width <= PHOTO_SIDE
    assert image[height // 4, width // 6] < 60
    assert image[-height // 4, width // 6] > 200 < image[height // 4, -width // 6]


REFUSED = {
    "is empty": lambda: b"",
    "not a PDF": lambda: saved(corner(), "GIF"),
    "damaged": lambda: empty_pdf()[:150],
    "cut short": lambda: HEIC[:60],
    "password": lambda: empty_pdf(password="x"),
    "has 2001 pages": lambda: empty_pdf(limits.MAX_PAGES + 1),
    "over 52 million": lambda: png_claiming(8000),
    "million pixels": lambda: png_claiming(100_000),
    "over 50 MB": lambda: b"\xff\xd8\xff" + bytes(limits.MAX_PHOTO_BYTES),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_names_the_file_and_the_cause(cause):
    with pytest.raises(FileError, match=f"^pile.x: .*{cause}"):
        count_pages(REFUSED[cause](), "pile.x")


def test_a_photo_that_is_cut_short_is_not_shown_in_part():
    data = saved(corner(scale=8), "JPEG")
    with pytest.raises(FileError, match="cut short"):
        page_image(data[: len(data) // 2], 1)


def test_a_page_the_size_of_a_wall_takes_no_more_memory():
    assert max(page_image(empty_pdf(side=14_000), 1).shape) <= PDF_SIDE + 1
