"""The largest files that are read. docs/security.md states the same figures."""

from grader.files.reading.errors import FileError
from grader.language import Text

MEGABYTE = 1_000_000
MAX_BYTES = 20 * MEGABYTE
MAX_UNPACKED = 200 * MEGABYTE
MAX_ROWS = 250_000
MAX_COLUMNS = 1_000
MAX_CELLS = 4_000_000

_TOO_LARGE = Text(
    "The file is over the limit of {limit} {what}. Split it, or keep only the useful cells.",
    "Le fichier dépasse la limite de {limit} {what}. Scindez-le, ou ne gardez que les cellules "
    "utiles.",
)
SIZE = Text("MB", "Mo")
UNPACKED = Text("MB once unpacked", "Mo une fois décompressé")
ROWS = Text("rows", "lignes")
COLUMNS = Text("columns", "colonnes")
CELLS = Text("cells", "cellules")


def within(count: float, limit: int, what: Text, filename: str) -> None:
    """Refuse the file if `count` is past `limit`."""
    if count > limit:
        shown = limit // MEGABYTE if what in (SIZE, UNPACKED) else limit
        raise FileError(filename, _TOO_LARGE, limit=f"{shown:,}".replace(",", " "), what=what)
