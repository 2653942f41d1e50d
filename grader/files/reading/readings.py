"""Recognises the workbook of readings that `grader scan` writes. `grader.paper.folder` reads it."""

import io
import zipfile
import zlib
from pathlib import Path

from grader.files.reading import limits
from grader.files.reading.cells import Table
from grader.files.reading.errors import FileError
from grader.files.reading.tables import FORMAT_SHEET, read_sheets
from grader.language import Text

MARKER = "readings"
VERSION = 1
_PICTURES = ("xl/media/", "Pictures/")

ALTERED = Text(
    "A header or a hidden column of this workbook was altered, or it is from a later grader.",
    "Un en-tête ou une colonne masquée de ce classeur a été modifié, ou il vient d’un grader plus "
    "récent.",
)


def tables_of(path: Path) -> list[Table] | None:
    """Return the sheets of a workbook of readings, or None for any other file."""
    data = _without_pictures(path)
    tables = read_sheets(data, str(path)) if data else []
    about = next((table.rows for table in tables if table.sheet == FORMAT_SHEET), ())
    version = next((row.cell(1).text for row in about if row.cell(0).text == MARKER), None)
    if version not in (None, str(VERSION)):
        raise FileError(str(path), ALTERED)
    return tables if version else None


def _has_format_sheet(archive: zipfile.ZipFile) -> bool:
    """A quick sign for one whose pictures were lost. An answer file is then not read twice."""
    if "xl/workbook.xml" not in archive.namelist():
        return False
    with archive.open("xl/workbook.xml") as listing:
        return f'name="{FORMAT_SHEET}"'.encode() in listing.read(limits.MEGABYTE)


def _without_pictures(path: Path) -> bytes | None:
    """Ours has pictures, which would take it past the size limit of an answer file."""
    buffer = io.BytesIO()
    try:
        with zipfile.ZipFile(path) as source, zipfile.ZipFile(buffer, "w") as copy:
            kept = [part for part in source.infolist() if not part.filename.startswith(_PICTURES)]
            if len(kept) == len(source.infolist()) and not _has_format_sheet(source):
                return None
            size = sum(part.file_size for part in kept)
            limits.within(size, limits.MAX_UNPACKED, limits.UNPACKED, str(path))
            for part in kept:
                copy.writestr(part.filename, source.read(part), zipfile.ZIP_DEFLATED, 1)
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError):
        return None  # The reader of answer files says what is wrong with it.
    return buffer.getvalue()
