"""From the bytes of a spec to plain data that remembers its lines.

Every scalar stays the text that was typed, so `no`, `1e3`, `1.10` and `010` mean what they say.
No tag is honoured: nothing in a file can build an object.
"""

import codecs
import re
import unicodedata
from collections.abc import Iterator
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from grader.exercise.spec.problems import KeyPath, Place, Problem, SpecError, quoted

MAX_BYTES = 200_000
MAX_DEPTH = 12
MAX_NODES = 20_000
MAX_EXPANDED_CHARACTERS = 400_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffd-\uffff]")
_ODD_INDENT = re.compile("^ *[\t\u00a0\u202f]")
# Text copied from a web page may have a no-break space where YAML needs a plain one.
_PASTED_KEY = re.compile("^( *(?:- )?[a-zA-Z_0-9]+:)[\u00a0\u202f]", re.M)
_QUOTE_IT = 'Put the text in quotes, or write "|" after its key and the text on the lines below.'


def decode(data: bytes) -> str:
    """Return the text of a file saved as UTF-8, UTF-16, UTF-32 or Windows-1252."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, errors="replace")
    if b"\0" in data[:2]:
        return data.decode("utf-16-le" if data[0] else "utf-16-be", errors="replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        pass
    # One stray byte in a UTF-8 file is reported, where Windows-1252 would garble every accent.
    damaged = data.decode("utf-8-sig", errors="replace")
    stray = damaged.count("\ufffd")
    mostly_utf8 = sum(not character.isascii() for character in damaged) >= 2 * stray
    return damaged if mostly_utf8 else data.decode("cp1252", errors="replace")


def clean_text(content: str | bytes, file: str) -> str:
    """Return a spec as one canonical text, however it was saved."""
    if len(content) > MAX_BYTES:
        message = f"The file is larger than {MAX_BYTES // 1000} kB."
        raise SpecError(Problem(file, 1, message, "Simplify the diagram, or split the exercise."))
    text = decode(content) if isinstance(content, bytes) else content
    text = re.sub("\r\n?|[\u2028\u2029]", "\n", text.lstrip("\ufeff").rstrip("\x1a"))
    if found := _CONTROL.search(text):
        line = text.count("\n", 0, found.start()) + 1
        what = "A byte" if found[0] == "\ufffd" else f"The character U+{ord(found[0]):04X}"
        message = f"{what} on this line is not text."
        raise SpecError(Problem(file, line, message, "Remove it, and save the file as UTF-8 text."))
    return unicodedata.normalize("NFC", _PASTED_KEY.sub(r"\1 ", text))


def read_yaml(text: str, file: str) -> tuple[Any, Place]:
    """Return the document as dicts, lists and strings, and the place of its root."""
    builder = _Builder(file, YAML(typ="safe", pure=True).parse(text))
    try:
        return builder.document(), Place(file, builder.lines)
    except MarkedYAMLError as error:
        raise SpecError(_syntax_problem(error, text, file)) from None
    except (YAMLError, AssertionError, ValueError, OverflowError) as error:
        # The parser reports a bad %YAML directive or escape with Python's own errors.
        raise SpecError(Problem(file, builder.line, f"This is not YAML: {error}")) from None


def _syntax_problem(error: MarkedYAMLError, text: str, file: str) -> Problem:
    lines = text.split("\n")
    said, context = str(error.problem), str(error.context or "")
    unclosed = "quoted scalar" in context or "flow" in context or "simple key" in context
    mark = error.context_mark if unclosed and error.context_mark else error.problem_mark
    index = min(mark.line if mark else 0, len(lines) - 1)
    if _ODD_INDENT.match(lines[index]) or "'\\t'" in said:
        message, mend = "This line holds a tab or a no-break space.", "Indent with plain spaces."
    elif lines[index].startswith("```"):
        message, mend = "This is a Markdown fence, and not part of the spec.", "Remove the line."
    elif "unknown escape" in said or "escape sequence" in said:
        message = "In double quotes, a backslash starts an escape."
        mend = "Use single quotes around a text that holds LaTeX."
    elif "mapping values are not allowed" in said:
        message = 'A ": " in the middle of a text, or a key indented too far.'
        mend = f"{_QUOTE_IT} Keys of one level start in the same column."
    elif "cannot start any token" in said:
        message, mend = "A text cannot start with this character unless it is quoted.", _QUOTE_IT
    elif "flow" in context:
        message = "A bracket or brace opened here is not closed as YAML expects."
        mend = "Inside { } and [ ], quote any text that holds a comma, a colon or a bracket."
    elif "quoted scalar" in context:
        message, mend = "A quote opened here is never closed.", "Close it."
    elif "simple key" in context:
        message, mend = "This line has no key.", 'Write "key: value", with a space after the colon.'
    else:
        message = f"YAML cannot read this line: {said}."
        mend = f"Check its indentation. Does a text start with a brace or a quote? {_QUOTE_IT}"
    return Problem(file, index + 1, message, mend)


class _Builder:
    """Assembles the parser's events, counting what aliases expand to."""

    def __init__(self, file: str, stream: Iterator[Any]) -> None:
        self.file = file
        self.stream = stream
        self.line = 1
        self.lines: dict[KeyPath, int] = {}
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.nodes = 0
        self.characters = 0

    def refuse(self, message: str, mend: str) -> SpecError:
        return SpecError(Problem(self.file, self.line, message, mend))

    def next(self) -> Any:
        event = next(self.stream)
        self.line = event.start_mark.line + 1
        return event

    def document(self) -> Any:
        self.next()
        if isinstance(self.next(), events.StreamEndEvent):
            raise self.refuse("The file is empty.", 'Start from "grader new".')
        root = self.node(self.next(), ())
        self.next()
        while not isinstance(self.next(), events.StreamEndEvent):
            line = self.line
            if self.node(self.next(), ()) != "":
                self.line = line
                raise self.refuse("A second document starts here.", "Keep one exercise a file.")
            self.next()
        return root

    def node(self, event: Any, path: KeyPath) -> Any:
        if len(path) > MAX_DEPTH:
            raise self.refuse(f"This is nested more than {MAX_DEPTH} levels deep.", "Flatten it.")
        if isinstance(event, events.AliasEvent):
            return self.alias(str(event.anchor))
        if event.tag is not None:
            raise self.refuse('A spec takes no YAML tag ("!…").', _QUOTE_IT)
        nodes, characters = self.nodes, self.characters
        self.count(1, len(getattr(event, "value", "")))
        value: Any
        if isinstance(event, events.MappingStartEvent):
            value = self.mapping(path, flow=bool(event.flow_style))
        elif isinstance(event, events.SequenceStartEvent):
            value = self.sequence(path)
        else:
            value = self.scalar(event.value)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - nodes, self.characters - characters)
        return value

    def scalar(self, text: str) -> str:
        if _CONTROL.search(text):
            mend = "Use single quotes around a text that holds LaTeX."
            raise self.refuse("A backslash in double quotes made a control character.", mend)
        return text.strip()

    def alias(self, name: str) -> Any:
        if name not in self.anchors:
            raise self.refuse(f'"*{name}" refers to no finished "&{name}" above.', _QUOTE_IT)
        value, nodes, characters = self.anchors[name]
        self.count(nodes, characters)
        return value

    def count(self, nodes: int, characters: int) -> None:
        self.nodes += nodes
        self.characters += characters
        if self.nodes > MAX_NODES or self.characters > MAX_EXPANDED_CHARACTERS:
            message = "The spec is too large once its aliases are expanded."
            raise self.refuse(message, "Use fewer aliases, or split the exercise.")

    def sequence(self, path: KeyPath) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := self.next(), events.SequenceEndEvent):
            self.lines[*path, len(items)] = self.line
            items.append(self.node(event, (*path, len(items))))
        return items

    def mapping(self, path: KeyPath, *, flow: bool) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        while not isinstance(event := self.next(), events.MappingEndEvent):
            if not isinstance(event, events.ScalarEvent):
                raise self.refuse("A key must be a plain word.", _QUOTE_IT)
            key = self.scalar(event.value)
            if _ODD_INDENT.match(event.value):
                raise self.refuse("This line is indented with no-break spaces.", "Use plain ones.")
            if key in entries:
                message = f"{quoted(key)} is already given on line {self.lines[*path, key]}."
                raise self.refuse(message, 'Keep one of the two. A new question starts with "- ".')
            self.lines[*path, key] = self.line
            value = self.next()
            if flow and isinstance(value, events.ScalarEvent) and not (value.value or value.style):
                raise self.refuse(
                    f"{quoted(key)} has no value: inside {{ }}, a comma ends the text before it.",
                    "Quote any text that holds a comma or starts with a placeholder.",
                )
            entries[key] = self.node(value, (*path, key))
        return entries
