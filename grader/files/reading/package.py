"""The parts of an Excel archive and the links between them, as loosely as programs write them."""

import posixpath
import zipfile
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse, parse


def name_of(element: Element) -> str:
    """Return a tag without its namespace, which differs between editions of the format."""
    return element.tag.rpartition("}")[2]


def children(element: Element, *path: str) -> list[Element]:
    """Return the elements found by going down through these tags."""
    found = [element]
    for name in path:
        found = [child for parent in found for child in parent if name_of(child) == name]
    return found


def _plain(path: str) -> str:
    return posixpath.normpath(path.replace("\\", "/")).lstrip("/").lower()


class Package:
    """An archive in which a path is found whatever its case and its slashes."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._members = {_plain(member.filename): member for member in archive.infolist()}

    def __contains__(self, path: str) -> bool:
        return _plain(path) in self._members

    def open(self, path: str) -> IO[bytes]:
        """Open a part."""
        if path not in self:
            raise ValueError(f"{path} is missing")
        return self._archive.open(self._members[_plain(path)])

    def root(self, path: str) -> Element:
        """Read a small XML part whole."""
        with self.open(path) as part:
            root: Element = parse(part).getroot()
        return root

    def each(self, path: str, *tags: str) -> Iterator[Element]:
        """Yield the elements of a large XML part, and free each when the next is asked for."""
        with self.open(path) as part:
            for _, element in iterparse(part):
                if name_of(element) in tags:
                    yield element
                    element.clear()

    def related(self, path: str) -> dict[str, tuple[str, str]]:
        """Return the kind and the path of each part that this one links to, by the link's id."""
        folder, name = posixpath.split(path)
        links = posixpath.join(folder, "_rels", f"{name}.rels")
        return {
            link.get("Id", ""): (
                link.get("Type", "").rpartition("/")[2],
                _plain(posixpath.join(folder, link.get("Target", ""))),
            )
            for link in (self.root(links) if links in self else ())
        }

    def main_part(self) -> str:
        """Return the path of the part that lists the sheets."""
        named = (path for kind, path in self.related("").values() if kind == "officeDocument")
        return next(named, "xl/workbook.xml")

    def holds_workbook(self) -> bool:
        """Whether this is an XLSX file, even a damaged one."""
        in_usual_place = any(path.startswith("xl/") for path in self._members)
        main = self.main_part()
        return in_usual_place or (main in self and name_of(self.root(main)) == "workbook")
