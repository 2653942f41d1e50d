"""Joins students' PDFs into one to print."""

import io
from collections.abc import Iterable, Sequence

from pypdf import PdfReader, PdfWriter

from grader.files.writing.output import OutputError


def merged_pdf(parts: Iterable[tuple[str, Sequence[bytes]]]) -> bytes:
    """Join students' PDFs under their bookmarks, from an odd page so that no two share a leaf."""
    writer = PdfWriter()
    for bookmark, pdfs in parts:
        if len(writer.pages) % 2:
            writer.add_blank_page()
        first = len(writer.pages)
        _add(writer, pdfs)
        writer.add_outline_item(title=bookmark, page_number=first)
    if not writer.pages:
        raise OutputError("There is nothing to print yet.")
    return _written(writer)


def joined_pdf(pdfs: Sequence[bytes]) -> bytes:
    """Return these PDFs one after the other, with no page between them."""
    writer = PdfWriter()
    _add(writer, pdfs)
    return _written(writer)


def _add(writer: PdfWriter, pdfs: Sequence[bytes]) -> None:
    for pdf in pdfs:
        # These are Typst's own files. Unless strict, pypdf goes through them for faults to mend.
        for page in PdfReader(io.BytesIO(pdf), strict=True).pages:
            writer.add_page(page)


def _written(writer: PdfWriter) -> bytes:
    buffer = io.BytesIO()
    writer.write(buffer)
    return buffer.getvalue()
