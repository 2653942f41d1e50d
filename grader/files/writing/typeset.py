"""Runs a fixed Typst template over JSON data. Users' text is only ever in the data."""

import hashlib
import json
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Any

import typst

from grader.errors import GraderError
from grader.files.writing.glyphs import embedded_fonts

SHARED_TEMPLATES = ("rich.typ", "style.typ")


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


def typeset(template: str, data: Mapping[str, Any], figures: Figures | None = None) -> bytes:
    """Return the PDF that templates/`template` makes of `data`."""
    project: Any = {  # The stubs leave out that typst takes files by name.
        "main.typ": _template(template),
        **{name: _template(name) for name in SHARED_TEMPLATES},
        **(figures.files if figures else {}),
        "data.json": json.dumps(data, ensure_ascii=False).encode(),
    }
    try:
        pdf: bytes = typst.compile(project, font_paths=embedded_fonts())
    except typst.TypstError as error:
        raise TypesettingError(f"The PDF could not be made: {error.message}.") from error
    return pdf
