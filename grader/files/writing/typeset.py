"""Runs a fixed Typst template over JSON data. Users' text is only ever in the data."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from importlib.resources import files
from typing import Any

import typst

from grader.errors import GraderError
from grader.files.writing.glyphs import embedded_fonts

SHARED_TEMPLATES = ("rich.typ", "style.typ", "coded.typ")


class TypesettingError(GraderError):
    """Typst refused a document, most likely over one of its drawings."""


class Figures:
    """The drawings of one document, each stored once however often it is shown."""

    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}

    def add(self, svg: str | bytes) -> str:
        """Return the name under which the template finds this drawing."""
        data = svg.encode() if isinstance(svg, str) else svg
        name = f"{hashlib.sha256(data).hexdigest()[:24]}.svg"
        self.files[name] = data
        return name


@cache
def _template(name: str) -> bytes:
    return (files(__package__) / "templates" / name).read_bytes()


@contextmanager
def _compiler(template: str, data: Mapping[str, Any], figures: Figures | None) -> Iterator[Any]:
    project: Any = {  # The stubs leave out that typst takes files by name.
        "main.typ": _template(template),
        **{name: _template(name) for name in SHARED_TEMPLATES},
        **(figures.files if figures else {}),
        "data.json": json.dumps(data, ensure_ascii=False).encode(),
    }
    try:
        yield typst.Compiler(project, font_paths=embedded_fonts())
    except typst.TypstError as error:
        raise TypesettingError(f"The PDF could not be made: {error.message}.") from error
    except RuntimeError as error:  # A query's own way to fail.
        raise TypesettingError(f"The PDF could not be made: {error}.") from error


def typeset(template: str, data: Mapping[str, Any], figures: Figures | None = None) -> bytes:
    """Return the PDF that templates/`template` makes of `data`."""
    with _compiler(template, data, figures) as compiler:
        pdf: bytes = compiler.compile()
    return pdf


def places(template: str, data: Mapping[str, Any], figures: Figures) -> list[dict[str, Any]]:
    """Lay the document out, and return what its calls to `report` in coded.typ say, in order."""
    with _compiler(template, data, figures) as compiler:
        found: list[dict[str, Any]] = json.loads(compiler.query("<place>", field="value"))
    return found
