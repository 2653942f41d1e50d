"""Any supported file to a table. The format is told by the content, never by the name."""

import io
import zipfile
from dataclasses import replace
from pathlib import Path

from grader.files.reading import limits
from grader.files.reading.cells import Table
from grader.files.reading.delimited import read_delimited
from grader.files.reading.errors import FileError
from grader.files.reading.headers import find_header, header_weight
from grader.files.reading.ods import read_ods
from grader.files.reading.package import Package
from grader.language import Text

FORMAT_SHEET = "grader"

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
# Excel wraps a workbook that has a password in the container of its old format.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_PASSWORD = Text(
    "This workbook has a password. Save a copy of it with no password.",
    "Ce classeur est protégé par un mot de passe. Enregistrez-en une copie sans mot de passe.",
)
_DAMAGED = Text(
    "The file is damaged or incomplete ({detail}). Download or save it again.",
    "Le fichier est abîmé ou incomplet ({detail}). Téléchargez-le ou enregistrez-le de nouveau.",
)
_ARCHIVE = Text(
    "This archive is not a workbook, and does not hold exactly one CSV file. Give the spreadsheet "
    "itself, as XLSX, ODS or CSV.",
    "Cette archive n’est pas un classeur et ne contient pas un unique fichier CSV. Donnez le "
    "tableau lui-même, en XLSX, ODS ou CSV.",
)
_EMPTY = Text("There is nothing in it.", "Il n’y a rien dans ce fichier.")
_NO_SHEET = Text(
    'There is no sheet "{sheet}". Its sheets are: {names}.',
    "Il n’y a pas de feuille « {sheet} ». Ses feuilles sont : {names}.",
)
_RESULTS = Text(
    "This is a workbook of results. Give the students' own file here; decisions are fed back with "
    "--review.",
    "C’est un classeur de résultats. Donnez ici le fichier des élèves ; les décisions se "
    "réinjectent avec --review.",
)


def load(path: Path) -> bytes:
    """Return a file's bytes, without reading more of it than the limit."""
    with path.open("rb") as file:
        data = file.read(limits.MAX_BYTES + 1)
    limits.within(len(data), limits.MAX_BYTES, limits.SIZE, str(path))
    return data


def read_sheets(data: bytes, filename: str = "") -> list[Table]:
    """Read every sheet of a workbook, or the one table of a text file."""
    limits.within(len(data), limits.MAX_BYTES, limits.SIZE, filename)
    if not data.startswith((_OLD_OFFICE, b"PK\x03\x04", b"PK\x05\x06")):
        return [read_delimited(data, filename)]
    try:
        return (_read_old if data.startswith(_OLD_OFFICE) else _read_archive)(data, filename)
    except FileError:
        raise
    except Exception as error:  # Zip, XML and xlrd raise errors of every class on bad bytes.
        if "encrypted" in str(error):
            raise FileError(filename, _PASSWORD) from error
        raise FileError(filename, _DAMAGED, detail=str(error)[:120]) from error


def _read_old(data: bytes, filename: str) -> list[Table]:
    from grader.files.reading.xls import read_xls  # Its libraries are slow to import.

    if _ENCRYPTED in data:
        raise FileError(filename, _PASSWORD)
    return read_xls(data, filename)


def _read_archive(data: bytes, filename: str) -> list[Table]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # zipfile never unpacks more of a member than the size declared for it.
        unpacked = sum(member.file_size for member in archive.infolist())
        limits.within(unpacked, limits.MAX_UNPACKED, limits.UNPACKED, filename)
        names = [name for name in archive.namelist() if not name.startswith("__MACOSX/")]
        package = Package(archive)
        if "xl/workbook.bin" in package:
            from grader.files.reading.xlsb import read_xlsb

            return read_xlsb(package, filename)
        if package.holds_workbook():
            from grader.files.reading.xlsx import read_xlsx  # openpyxl is slow to import.

            return read_xlsx(package, filename)
        if "mimetype" in names and b"spreadsheet" in archive.read("mimetype"):
            manifest = "META-INF/manifest.xml"
            if manifest in names and b"encryption-data" in archive.read(manifest):
                raise FileError(filename, _PASSWORD)
            return read_ods(archive, filename)
        texts = [name for name in names if name.lower().endswith((".csv", ".tsv"))]
        if len(texts) != 1:
            raise FileError(filename, _ARCHIVE)
        size = archive.getinfo(texts[0]).file_size
        limits.within(size, limits.MAX_BYTES, limits.SIZE, filename)
        return [read_delimited(archive.read(texts[0]), filename)]


def read_table(data: bytes, filename: str = "", sheet: str | None = None) -> Table:
    """Read the sheet named, or else the one that looks most like a list of students' answers."""
    tables = read_sheets(data, filename)
    if any(table.sheet == FORMAT_SHEET and is_results(table) for table in tables):
        raise FileError(filename, _RESULTS)
    if sheet is not None and any(table.sheet for table in tables):
        names = ", ".join(table.sheet for table in tables)
        tables = [table for table in tables if table.sheet.casefold() == sheet.casefold()]
        if not tables:
            raise FileError(filename, _NO_SHEET, sheet=sheet, names=names)
    tables = [table for table in tables if table.rows]
    if not tables:
        raise FileError(filename, _EMPTY)
    best = max(tables, key=lambda table: (not table.hidden, _weight(table)))
    others = (t.sheet for t in tables if t is not best and not t.hidden and _weight(t) > 1)
    return replace(best, others=tuple(others))


def is_results(table: Table) -> bool:
    """Whether this is the sheet that marks a workbook as results of ours."""
    return any(row.cell(0).text == "results" for row in table.rows[:5])


def _weight(table: Table) -> int:
    at = find_header(table.rows)
    return 0 if at is None else header_weight(cell.text for cell in table.rows[at].cells)
