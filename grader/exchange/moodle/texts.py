"""Moodle's texts, in HTML, Markdown or plain, as a draft's."""

import base64
import binascii
import html
import re
import warnings
from collections.abc import Callable
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from bs4 import BeautifulSoup, Tag
from bs4.element import PageElement, PreformattedString
from markdown_it import MarkdownIt

from grader.exchange import prose
from grader.exchange.drafts import GAP, VALUE, Draft, unmarked
from grader.exchange.notes import ExchangeError, Note, fault, loss
from grader.exchange.pictures import picture_mark
from grader.exercise.spec.problems import quoted

MAX_DEPTH = 60
MAX_TEXT = 100_000

_MATHS = re.compile(
    r"\\\((?P<inline>(?>(?:(?!\\[()]).)+))\\\)"
    r"|(?<!\\)\\\[(?P<display>(?>(?:\\[^\[\]]|[^\\])+))\\\]"
    r"|\$\$(?P<either>[^$]++)\$\$|\[tex\](?P<tex>.{1,2000}?)\[/tex\]"
    r"|(?P<environment>\\begin\{(?P<name>(?:equation|align|eqnarray)\*?)\}.{1,5000}?\\end\{(?P=name)\})"
    r"|\$(?P<single>[^$\s<]{1,3}|(?=[^$]{0,300}[\\^_=])[^$\n<]{1,300})\$",
    re.S,
)
_TAG_IN_MATHS = re.compile(r"</?(?:br|span|p|div|em|strong|font)\b[^<>]*>")
_EMBEDDED = re.compile(r"data:image/[\w+.-]+;base64,([A-Za-z0-9+/=\s]+)")
_MARK_AS_ENTITY = re.compile(r"&#(?:x0*e00[0-9a-f]|0*573[45][0-9]);?", re.I)
_STASHED = re.compile("\ue006([0-9]+)\ue007")
_BLOCKS = frozenset("p div br hr blockquote pre center section ul ol dl dt dd figure".split())
_NOT_SHOWN = frozenset("script iframe object embed video audio svg applet canvas math".split())
_SMALL = {
    "sup": str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻"),
    "sub": str.maketrans("0123456789+-−", "₀₁₂₃₄₅₆₇₈₉₊₋₋"),
}


def field(parent: Element, tag: str, default: str = "") -> str:
    """Return what a child holds, whether or not it wraps that in a `text`."""
    child = parent.find(tag)
    return default if child is None else content(child) or default


def content(element: Element) -> str:
    inner = element.find("text")
    return unmarked("".join((element if inner is None else inner).itertext())).strip()


def number(parent: Element, tag: str, default: float) -> float:
    return as_number(field(parent, tag) or str(default))


def as_number(text: str) -> float:
    written = text.strip().replace(",", ".").replace("−", "-")
    if not re.fullmatch(r"[-+]?(?:\d{1,30}\.?\d{0,40}|\.\d{1,40})(?:[eE][-+]?0?\d{1,2})?", written):
        raise ExchangeError(
            f"{quoted(text)} is not a number.", f"{quoted(text)} n’est pas un nombre."
        )
    return float(written)


def decoded(text: str) -> bytes | None:
    try:
        return base64.b64decode(text)
    except (binascii.Error, ValueError):
        return None


class Texts:
    """Converts the texts of one question. Pictures and notes go to its draft."""

    def __init__(self, question: Element, draft: Draft) -> None:
        self._draft = draft
        self._files = {file.get("name", ""): file.text or "" for file in question.iter("file")}
        self._stash: list[str] = []

    def of(self, element: Element | None, prepare: Callable[[str], str] = str) -> str:
        """Convert an element's text, after `prepare` has put marks in its source."""
        if element is None:
            return ""
        source = _EMBEDDED.sub(self._set_aside, content(element))
        if len(source) > MAX_TEXT:
            raise ExchangeError(
                f"A text is longer than {MAX_TEXT} characters.",
                f"Un texte dépasse {MAX_TEXT} caractères.",
            )
        return self.converted(prepare(source), element.get("format", "moodle_auto_format"))

    def _set_aside(self, found: re.Match[str]) -> str:
        name = f"image-{len(self._files)}"
        self._files[name] = found[1]
        return name

    def _kept(self, markdown: str) -> str:
        """Return a token that brings `markdown` through the parsers untouched."""
        self._stash.append(markdown)
        return f"\ue006{len(self._stash) - 1}\ue007"

    def converted(self, source: str, markup: str = "html") -> str:
        source = _MARK_AS_ENTITY.sub("", source)
        source = _MATHS.sub(self._maths, source)
        source = VALUE.sub(lambda found: self._kept(found[0]), source)
        if markup == "markdown":
            source = MarkdownIt("commonmark").enable("table").render(source)
        elif markup == "plain_text":
            source = html.escape(source).replace("\n", "<br>")
        elif markup != "html" and "<p" not in source:
            source = source.replace("\n", "<br>")
        with warnings.catch_warnings(action="ignore"):  # A short text may look like a file's name.
            tree = BeautifulSoup(source, "html.parser")
        text = prose.tidy(self._node(tree, 0))
        return _STASHED.sub(lambda found: self._stash[int(found[1])], text)

    def _maths(self, found: re.Match[str]) -> str:
        latex = html.unescape(_TAG_IN_MATHS.sub(" ", found[found.lastgroup or 0]))
        gaps = "".join(gap[0] for gap in GAP.finditer(latex))
        latex = GAP.sub(r"\\ldots ", latex).replace("\u00a0", " ")
        is_display = found.lastgroup in ("display", "environment")
        return self._kept(prose.maths(latex, display=is_display)) + gaps

    def _node(self, node: PageElement, depth: int) -> str:
        if isinstance(node, PreformattedString):
            return ""
        if not isinstance(node, Tag):
            return prose.escaped(re.sub(r"\s+", " ", str(node)))
        if depth > MAX_DEPTH:
            raise ExchangeError(
                f"Its HTML is nested more than {MAX_DEPTH} levels deep.",
                f"Son HTML a plus de {MAX_DEPTH} niveaux d’imbrication.",
            )
        name = node.name
        if name in _NOT_SHOWN:
            self._note(
                fault(f"A <{name}> of the text is left out.", f"Un <{name}> du texte est omis.")
            )
        if name in _NOT_SHOWN or name in ("style", "head"):
            return ""
        if name == "img":
            return self._kept(self.picture(str(node.get("src", "")), str(node.get("alt", ""))))
        if name == "table":
            rows = [row for row in node.find_all("tr") if row.find_parent("table") is node]
            cells = (row.find_all(["td", "th"], recursive=False) for row in rows)
            return prose.table([[self._node(cell, depth + 1) for cell in row] for row in cells])
        return self._wrapped(node, "".join(self._node(one, depth + 1) for one in node.children))

    def _wrapped(self, node: Tag, inside: str) -> str:
        name = node.name
        if name in _SMALL:
            if re.fullmatch(r"[-+−\d ]*", inside):
                return inside.strip().translate(_SMALL[name])
            sign = "^" if name == "sup" else "_"
            inside = _STASHED.sub(lambda found: self._stash[int(found[1])], inside)
            return self._kept(prose.maths(rf"{{}}{sign}{{\mathrm{{{inside.replace('$', '')}}}}}"))
        if name in ("b", "strong", "i", "em"):
            return prose.emphasised(inside, "**" if name in ("b", "strong") else "*")
        if re.fullmatch("h[1-6]", name):
            return f"\n\n{prose.emphasised(inside, '**')}\n\n"
        if name == "li":
            is_numbered = node.parent is not None and node.parent.name == "ol"
            bullet = (
                f"{len(node.find_previous_siblings('li', limit=99)) + 1}." if is_numbered else "-"
            )
            return f"\n{bullet} {' '.join(inside.split())}"
        if name == "a" and node.get("href"):
            address = quoted(str(node["href"]))
            self._note(loss(f"The link to {address}.", f"Le lien vers {address}."))
        return f"\n\n{inside}\n\n" if name in _BLOCKS else inside

    def picture(self, address: str, alt: str = "", encoded: str = "") -> str:
        """Return the mark of a picture that the question carries. No address is ever fetched."""
        name = unquote(address.partition("?")[0]).rpartition("/")[2]
        encoded = encoded or self._files.get(name, "")
        data = decoded(encoded) if encoded else None
        return picture_mark(name, data, alt, self._draft.pictures, self._draft.notes)

    def _note(self, note: Note) -> None:
        self._draft.notes.append(note)
