"""Bytes to text, for files that seldom say how they are encoded."""

import codecs
import re

from grader.files.reading.errors import FileError
from grader.language import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_STRAY_BYTES = re.compile("[\udc80-\udcff]+")
_USUAL = frozenset("éèêëàâçîïôöùûüœñáíóúäÉÈÀÇ°µ²³×·’–—«»\u00a0")

_NOT_TEXT = Text(
    "This is not a spreadsheet that can be read. Save it as XLSX, ODS or CSV.",
    "Ce fichier n’est pas un tableau lisible. Enregistrez-le en XLSX, ODS ou CSV.",
)


def decode(data: bytes, filename: str) -> tuple[str, str]:
    """Return the text, and the name of its code page if it was not Unicode."""
    code_page = ""
    if wide := _wide_encoding(data):
        text = data.decode(wide, errors="replace")
    else:
        data = data.removeprefix(codecs.BOM_UTF8)
        try:
            text = data.decode()
        except UnicodeDecodeError:
            text, code_page = _decode_legacy(data)
    text = text.rstrip("\x00\x1a")
    start = text[:4096]
    controls = sum(c < " " and c not in "\t\r\n" for c in start)
    if text.startswith("%PDF") or controls > 2 + len(start) // 50:
        raise FileError(filename, _NOT_TEXT)
    return text, code_page


def _wide_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:4096]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 40:
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""


def _decode_legacy(data: bytes) -> tuple[str, str]:
    """Decode what is not all UTF-8. A file that was added to may mix it with a code page."""
    text = data.decode(errors="surrogateescape")
    strays = "".join(_STRAY_BYTES.findall(text)).encode(errors="surrogateescape")
    code_page = max(
        _CODE_PAGES,
        key=lambda page: sum(c in _USUAL for c in strays[:100_000].decode(page, "replace")),
    )
    accented = len(text) - len(text.encode("ascii", "ignore")) - len(strays)
    if accented >= len(strays):
        table = {0xDC00 + byte: bytes([byte]).decode(code_page, "replace") for byte in set(strays)}
        return text.translate(table), code_page
    lines = data.splitlines(keepends=True)
    decoded = (line.decode("utf-8" if _is_utf8(line) else code_page, "replace") for line in lines)
    return "".join(decoded), code_page


def _is_utf8(line: bytes) -> bool:
    try:
        line.decode()
    except UnicodeDecodeError:
        return False
    return True
