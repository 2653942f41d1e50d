"""Keeps the French catalogues in step with the source: `python -m web.catalogues [FOLDER]`."""

import sys
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

CORE = Path(__file__).resolve().parent
METHODS = {".py": "python", ".html": "jinja2.ext:babel_extract"}
HEADER = """msgid ""
msgstr ""
"Language: fr\\n"
"Content-Type: text/plain; charset=utf-8\\n"
"Plural-Forms: nplurals=2; plural=(n > 1);\\n"

"""

Source = tuple[str | None, str | tuple[str, ...]]


def areas() -> list[Path]:
    """Return the folders that have a catalogue: those with templates of their own."""
    return sorted(path.parent for path in CORE.rglob("templates"))


def strings_of(area: Path) -> Iterator[Source]:
    """Yield the context and the English of every string in an area's code and templates."""
    others = [folder for folder in areas() if area in folder.parents]
    options = {"trimmed": "true", "silent": "false", "newstyle_gettext": "true"}
    for path in sorted(area.rglob("*")):
        if path.suffix in METHODS and not any(folder in path.parents for folder in others):
            for _, english, _, context in extract_from_file(
                METHODS[path.suffix], path, options=options
            ):
                yield context, english


def _read(path: Path) -> Catalog:
    if not path.exists():
        return Catalog()
    with path.open("rb") as file:
        return read_po(file)


def update(area: Path) -> int:
    """Add an area's new strings, drop its dead ones, and return how many lack their French."""
    path = area / "fr.po"
    old, core, new = _read(path), _read(CORE / "fr.po"), Catalog()
    for context, english in strings_of(area):
        known = old.get(english, context)
        if known or area == CORE or not core.get(english, context):
            new.add(english, known.string if known else None, context=context)
    with path.open("wb") as file:
        file.write(HEADER.encode())
        write_po(file, new, width=0, omit_header=True, no_location=True)
    return sum(1 for message in new if message.id and not (message.string and all(message.string)))


if __name__ == "__main__":
    for folder in [Path(name).resolve() for name in sys.argv[1:]] or areas():
        print(f"{folder / 'fr.po'}: {update(folder)} to translate")
