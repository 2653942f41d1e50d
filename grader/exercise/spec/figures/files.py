"""From a figure's file to what the spec carries, and from that to a drawing."""

import base64
import binascii
import unicodedata
from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path, PurePosixPath
from typing import Any

from grader.exercise.spec.figures import pictures
from grader.exercise.spec.figures.attached import MAX_ATTACHED, attach, detach
from grader.exercise.spec.figures.svg import clean_svg
from grader.exercise.spec.problems import Errors, Fault, Place, SpecError, quoted
from grader.exercise.spec.said import Said
from grader.exercise.spec.schema import DiagramSpec
from grader.exercise.spec.source import clean_text, read_yaml

MAX_FILE_BYTES = 10_000_000


def packed(data: bytes) -> str:
    """Return a PNG, JPEG, PDF or SVG file as a spec carries it, or raise `Fault`."""
    if len(data) > MAX_FILE_BYTES:
        raise Fault(
            Said(
                f"This figure is larger than {MAX_FILE_BYTES // 10**6} MB.",
                f"Cette figure dépasse {MAX_FILE_BYTES // 10**6} Mo.",
            ),
            Said("Scale it down.", "Réduisez-la."),
        )
    if pictures.is_picture(data) or pictures.is_pdf(data):
        return base64.b64encode(pictures.reduced(data)).decode()
    if b"svg" not in data[:5000].replace(b"\0", b""):
        raise Fault(
            Said(
                "This figure is not a PNG, a JPEG, a PDF or an SVG.",
                "Cette figure n’est ni un PNG, ni un JPEG, ni un PDF, ni un SVG.",
            ),
            Said("Export it as one of them.", "Exportez-la dans l’un de ces formats."),
        )
    return base64.b64encode(clean_svg(data).encode()).decode()


def name_of(path: str) -> str:
    """Return the name under which a spec carries the file at this path."""
    name = unicodedata.normalize("NFC", path).replace("\\", "/").replace('"', "'")
    return "".join(filter(str.isprintable, name)).strip()[-200:]


def with_files(text: str, files: Mapping[str, str]) -> str:
    """Return the text carrying these files too. They replace any of the same name."""
    body, carried = detach(text)
    carried |= files
    if sum(map(len, carried.values())) > MAX_ATTACHED:
        raise Fault(
            Said(
                "The figures are larger than 1.5 MB together, even once reduced.",
                "Les figures dépassent 1,5 Mo en tout, même une fois réduites.",
            ),
            Said("Remove one, or split the exercise.", "Retirez-en une, ou scindez l’exercice."),
        )
    return attach(body, carried)


def svg_of(figure: DiagramSpec, files: Mapping[str, str], place: Place) -> str:
    """Return the drawing of a figure, or raise `SpecError`."""
    if figure.svg is not None and figure.file is None:
        with place / "svg":
            return clean_svg(figure.svg)
    if figure.file is None or figure.svg is not None:
        raise place.error(
            Said('A figure has either "file" or "svg".', 'Une figure a soit "file", soit "svg".'),
            Said('Write "file: circuit.png".', 'Écrivez "file: circuit.png".'),
        )
    name = name_of(figure.file)
    with place / "file":
        # A browser sends a file without its folder.
        if carried := files.get(name) or files.get(PurePosixPath(name).name):
            return _unpacked(carried)
        raise Fault(
            Said(f"The figure {quoted(name)} is missing.", f"Il manque la figure {quoted(name)}."),
            Said(
                "Add it to the exercise’s figures in the editor, or to the exercise’s folder.",
                "Ajoutez-la aux figures de l’exercice dans l’éditeur, ou à son dossier.",
            ),
        )


@lru_cache(maxsize=32)
def _unpacked(carried: str) -> str:
    """Check it again: anybody may have written the spec's text."""
    try:
        data = base64.b64decode(carried)
    except (binascii.Error, ValueError):
        data = b""
    return pictures.as_svg(data) if pictures.is_picture(data) else clean_svg(data)


def with_files_beside(content: bytes, path: Path) -> str | bytes:
    """Return the spec at `path`, carrying the figures that it names in its own folder."""
    if b"file" not in content.replace(b"\0", b""):
        return content
    try:
        text = clean_text(content, str(path))
        document, root = read_yaml(text, str(path))
    except SpecError:
        return content  # Compiling it says what is wrong.
    folder, errors = path.resolve().parent, Errors()
    for name, place in dict(_named(document, root)).items():
        with errors, place:
            if (data := file_in(folder, name)) is not None:
                text = with_files(text, {name: packed(data)})
    errors.raise_any()
    return text


def _named(value: Any, place: Place) -> Iterator[tuple[str, Place]]:
    items = enumerate(value) if isinstance(value, list) else ()
    for key, item in value.items() if isinstance(value, dict) else items:
        if key == "file" and isinstance(item, str) and "diagram" in place.path:
            yield name_of(item), place / key
        yield from _named(item, place / key)


def file_in(folder: Path, name: str) -> bytes | None:
    try:
        path = (folder / name).resolve()
        if not path.is_relative_to(folder):
            raise Fault(
                Said(
                    f"{quoted(name)} is outside the exercise’s folder.",
                    f"{quoted(name)} est hors du dossier de l’exercice.",
                ),
                Said("Copy it there.", "Copiez-y la figure."),
            )
        if not path.is_file():
            return None
        with path.open("rb") as file:
            return file.read(MAX_FILE_BYTES + 1)
    except (OSError, RuntimeError):  # The second is for a loop of links.
        return None
