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

from grader.exercise.spec.figures.attached import MAX_ATTACHED, detach
from grader.exercise.spec.problems import KeyPath, Place, Problem, SpecError, quoted
from grader.exercise.spec.said import Said, french

MAX_BYTES = 200_000
MAX_BYTES_WITH_FIGURES = 2 * MAX_BYTES + MAX_ATTACHED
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
FIRST_KEYS = Said(
    'Start with the keys "title", "statement" and "questions".',
    'Commencez par les clés "title", "statement" et "questions".',
)
_QUOTE_IT = Said(
    'Put the text in quotes, or write "|" after its key and the text on the lines below.',
    'Mettez le texte entre guillemets, ou écrivez "|" après sa clé et le texte sur les lignes '
    "suivantes.",
)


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
    head = content[: MAX_BYTES_WITH_FIGURES + 1]
    text = decode(head) if isinstance(head, bytes) else head
    text = re.sub("\r\n?|[\u2028\u2029]", "\n", text.lstrip("\ufeff").rstrip("\x1a"))
    if len(content) > MAX_BYTES_WITH_FIGURES or len(detach(text)[0]) > MAX_BYTES:
        message = Said(
            f"The file is larger than {MAX_BYTES // 1000} kB.",
            f"Le fichier dépasse {MAX_BYTES // 1000} ko.",
        )
        raise SpecError(
            Problem(
                file,
                1,
                message,
                Said(
                    "Simplify the diagram, or split the exercise.",
                    "Simplifiez le schéma, ou scindez l’exercice.",
                ),
            )
        )
    if found := _CONTROL.search(text):
        line = text.count("\n", 0, found.start()) + 1
        character = f"U+{ord(found[0]):04X}"
        message = Said(
            f"The character {character} on this line is not text.",
            f"Le caractère {character} de cette ligne n’est pas du texte.",
        )
        if found[0] == "\ufffd":
            message = Said(
                "A byte on this line is not text.", "Un octet de cette ligne n’est pas du texte."
            )
        raise SpecError(
            Problem(
                file,
                line,
                message,
                Said(
                    "Remove it, and save the file as UTF-8 text.",
                    "Retirez-le, et enregistrez le fichier en texte UTF-8.",
                ),
            )
        )
    return unicodedata.normalize("NFC", _PASTED_KEY.sub(r"\1 ", text))


def read_yaml(text: str, file: str) -> tuple[Any, Place]:
    """Return the document as dicts, lists and strings, and the place of its root."""
    text, files = detach(text)
    builder = _Builder(file, YAML(typ="safe", pure=True).parse(text))
    try:
        document = builder.document()
        if files and isinstance(document, dict):
            document["files"] = files
        return document, Place(file, builder.lines)
    except MarkedYAMLError as error:
        raise SpecError(_syntax_problem(error, text, file)) from None
    except (YAMLError, AssertionError, ValueError, OverflowError) as error:
        # The parser reports a bad %YAML directive or escape with Python's own errors.
        raise SpecError(
            Problem(
                file,
                builder.line,
                Said(
                    f"This is not YAML: {error}",
                    "Ce n’est pas du YAML : une directive ou un échappement est illisible.",
                ),
            )
        ) from None


def _syntax_problem(error: MarkedYAMLError, text: str, file: str) -> Problem:
    lines = text.split("\n")
    said, context = str(error.problem), str(error.context or "")
    unclosed = "quoted scalar" in context or "flow" in context or "simple key" in context
    mark = error.context_mark if unclosed and error.context_mark else error.problem_mark
    index = min(mark.line if mark else 0, len(lines) - 1)
    if _ODD_INDENT.match(lines[index]) or "'\\t'" in said:
        message, mend = (
            Said(
                "This line holds a tab or a no-break space.",
                "Cette ligne contient une tabulation ou une espace insécable.",
            ),
            Said("Indent with plain spaces.", "Indentez avec des espaces ordinaires."),
        )
    elif lines[index].startswith("```"):
        message, mend = (
            Said(
                "This is a Markdown fence, and not part of the spec.",
                "Ceci délimite un bloc Markdown, et ne fait pas partie de l’exercice.",
            ),
            Said("Remove the line.", "Retirez la ligne."),
        )
    elif "unknown escape" in said or "escape sequence" in said:
        message = Said(
            "In double quotes, a backslash starts an escape.",
            "Entre guillemets doubles, une barre oblique inverse commence un échappement.",
        )
        mend = Said(
            "Use single quotes around a text that holds LaTeX.",
            "Mettez entre apostrophes un texte qui contient du LaTeX.",
        )
    elif "mapping values are not allowed" in said:
        message = Said(
            'A ": " in the middle of a text, or a key indented too far.',
            'Un ": " au milieu d’un texte, ou une clé trop indentée.',
        )
        mend = Said(
            f"{_QUOTE_IT} Keys of one level start in the same column.",
            f"{french(_QUOTE_IT)} Les clés d’un même niveau commencent dans la même colonne.",
        )
    elif "cannot start any token" in said:
        message, mend = (
            Said(
                "A text cannot start with this character unless it is quoted.",
                "Un texte ne peut commencer par ce caractère que s’il est entre guillemets.",
            ),
            _QUOTE_IT,
        )
    elif "flow" in context:
        message = Said(
            "A bracket or brace opened here is not closed as YAML expects.",
            "Un crochet ou une accolade ouvert ici n’est pas fermé comme YAML l’attend.",
        )
        mend = Said(
            "Inside { } and [ ], quote any text that holds a comma, a colon or a bracket.",
            "Dans { } et [ ], mettez entre guillemets tout texte qui contient une virgule, un "
            "deux-points ou un crochet.",
        )
    elif "quoted scalar" in context:
        message, mend = (
            Said(
                "A quote opened here is never closed.",
                "Un guillemet ouvert ici n’est jamais fermé.",
            ),
            Said("Close it.", "Fermez-le."),
        )
    elif "simple key" in context:
        message, mend = (
            Said("This line has no key.", "Cette ligne n’a pas de clé."),
            Said(
                'Write "key: value", with a space after the colon.',
                'Écrivez "clé: valeur", avec une espace après le deux-points.',
            ),
        )
    else:
        message = Said(f"YAML cannot read this line: {said}.", "YAML ne peut pas lire cette ligne.")
        mend = Said(
            f"Check its indentation. Does a text start with a brace or a quote? {_QUOTE_IT}",
            f"Vérifiez son indentation. Un texte commence-t-il par une accolade ou un "
            f"guillemet ? {french(_QUOTE_IT)}",
        )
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

    def refuse(self, message: Said, mend: Said) -> SpecError:
        return SpecError(Problem(self.file, self.line, message, mend))

    def next(self) -> Any:
        event = next(self.stream)
        self.line = event.start_mark.line + 1
        return event

    def document(self) -> Any:
        self.next()
        if isinstance(self.next(), events.StreamEndEvent):
            raise self.refuse(
                Said("The file is empty.", "Le fichier est vide."),
                FIRST_KEYS,
            )
        root = self.node(self.next(), ())
        self.next()
        while not isinstance(self.next(), events.StreamEndEvent):
            line = self.line
            if self.node(self.next(), ()) != "":
                self.line = line
                raise self.refuse(
                    Said("A second document starts here.", "Un second document commence ici."),
                    Said("Keep one exercise a file.", "Gardez un seul exercice par fichier."),
                )
            self.next()
        return root

    def node(self, event: Any, path: KeyPath) -> Any:
        if len(path) > MAX_DEPTH:
            raise self.refuse(
                Said(
                    f"This is nested more than {MAX_DEPTH} levels deep.",
                    f"Ceci a plus de {MAX_DEPTH} niveaux d’imbrication.",
                ),
                Said("Flatten it.", "Mettez-le à plat."),
            )
        if isinstance(event, events.AliasEvent):
            return self.alias(str(event.anchor))
        if event.tag is not None:
            raise self.refuse(
                Said(
                    'A spec takes no YAML tag ("!…").',
                    'Un exercice ne prend pas d’étiquette YAML ("!…").',
                ),
                _QUOTE_IT,
            )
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
            mend = Said(
                "Use single quotes around a text that holds LaTeX.",
                "Mettez entre apostrophes un texte qui contient du LaTeX.",
            )
            raise self.refuse(
                Said(
                    "A backslash in double quotes made a control character.",
                    "Une barre oblique inverse entre guillemets doubles a produit un caractère "
                    "de contrôle.",
                ),
                mend,
            )
        return text.strip()

    def alias(self, name: str) -> Any:
        if name not in self.anchors:
            raise self.refuse(
                Said(
                    f'"*{name}" refers to no finished "&{name}" above.',
                    f'"*{name}" ne renvoie à aucun "&{name}" achevé plus haut.',
                ),
                _QUOTE_IT,
            )
        value, nodes, characters = self.anchors[name]
        self.count(nodes, characters)
        return value

    def count(self, nodes: int, characters: int) -> None:
        self.nodes += nodes
        self.characters += characters
        if self.nodes > MAX_NODES or self.characters > MAX_EXPANDED_CHARACTERS:
            message = Said(
                "The spec is too large once its aliases are expanded.",
                "L’exercice est trop grand une fois ses alias développés.",
            )
            raise self.refuse(
                message,
                Said(
                    "Use fewer aliases, or split the exercise.",
                    "Utilisez moins d’alias, ou scindez l’exercice.",
                ),
            )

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
                raise self.refuse(
                    Said("A key must be a plain word.", "Une clé doit être un simple mot."),
                    _QUOTE_IT,
                )
            key = self.scalar(event.value)
            if _ODD_INDENT.match(event.value):
                raise self.refuse(
                    Said(
                        "This line is indented with no-break spaces.",
                        "Cette ligne est indentée avec des espaces insécables.",
                    ),
                    Said("Use plain ones.", "Utilisez des espaces ordinaires."),
                )
            if key in entries:
                message = Said(
                    f"{quoted(key)} is already given on line {self.lines[*path, key]}.",
                    f"{quoted(key)} est déjà donné à la ligne {self.lines[*path, key]}.",
                )
                raise self.refuse(
                    message,
                    Said(
                        'Keep one of the two. A new question starts with "- ".',
                        'Gardez l’un des deux. Une nouvelle question commence par "- ".',
                    ),
                )
            self.lines[*path, key] = self.line
            value = self.next()
            if flow and isinstance(value, events.ScalarEvent) and not (value.value or value.style):
                raise self.refuse(
                    Said(
                        f"{quoted(key)} has no value: inside {{ }}, a comma ends the text "
                        f"before it.",
                        f"{quoted(key)} n’a pas de valeur : dans {{ }}, une virgule termine le "
                        f"texte qui la précède.",
                    ),
                    Said(
                        "Quote any text that holds a comma or starts with a placeholder.",
                        "Mettez entre guillemets tout texte qui contient une virgule ou "
                        "commence par une accolade.",
                    ),
                )
            entries[key] = self.node(value, (*path, key))
        return entries
