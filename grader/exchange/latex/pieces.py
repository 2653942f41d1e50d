"""Reads a sheet's LaTeX as a row of pieces: Markdown, and what starts or ends a part."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Literal

from pylatexenc import latex2text, latexwalker
from pylatexenc.macrospec import EnvironmentSpec, MacroSpec

from grader.exchange import prose
from grader.exchange.drafts import FIGURE, Picture, reference_mark
from grader.exchange.latex import known
from grader.exchange.latex.repairs import REPAIRED
from grader.exchange.latex.source import EXERCISES, QUESTIONS, Beside, Sheet, is_solution
from grader.exchange.notes import ExchangeError, Note, fault, guess
from grader.exchange.pictures import picture_mark

MAX_DEPTH = 40

Role = Literal[
    "text",
    "note",
    "heading",
    "exercise",
    "end",
    "list",
    "end_list",
    "item",
    "choice",
    "solution",
    "label",
]
Node = Any  # The library has no types.


@dataclass(slots=True)
class Piece:
    """`number` is an item's points, a heading's level, or 1 for a right choice.

    A "label" has its name in `label`.
    """

    role: Role
    text: str = ""
    number: float = 0
    inside: list["Piece"] = field(default_factory=list)
    note: Note | None = None
    label: str = ""


@cache
def _context() -> Any:
    context = latexwalker.get_default_latex_context_db()
    environments = dict.fromkeys(known.LISTS | known.BULLETS | EXERCISES | QUESTIONS, "[")
    environments |= known.TABLES | known.BOXES | {"figure": "[", "table": "["}
    context.add_context_category(
        "sheet",
        macros=[MacroSpec(name, arguments) for name, arguments in known.ARGUMENTS.items()],
        environments=[EnvironmentSpec(name, given) for name, given in environments.items()],
        prepend=True,
    )
    return context


@cache
def _symbols() -> Any:
    return latex2text.LatexNodes2Text()


def text_of(pieces: Iterable[Piece]) -> str:
    """Return the pieces as one text, in which items are bullets."""
    signs = {"item": "\n\n- ", "choice": "\n\n- ", "list": "\n\n", "end_list": "\n\n"}
    text = "".join(signs.get(one.role, "") + one.text + text_of(one.inside) for one in pieces)
    return re.sub(r"(?m)^-\s+", "- ", text)


class PieceReader:
    def __init__(self, sheet: Sheet, beside: Beside) -> None:
        self.pictures: dict[str, Picture] = {}
        self.figures: dict[str, str] = {}  # The picture that each label names.
        self._sheet, self._beside = sheet, beside
        paths = re.search(r"\\graphicspath\{((?:\s*\{[^{}]*\})+)", sheet.preamble + sheet.body)
        self._folders = ["", *re.findall(r"\{([^{}]*)\}", paths[1] if paths else "")[:10]]
        self._notes: list[Note] = []
        self._depth = 0

    def read(self, latex: str) -> list[Piece]:
        try:
            walker = latexwalker.LatexWalker(latex, _context(), tolerant_parsing=True)
            return list(self._pieces(walker.get_latex_nodes()[0]))
        except RecursionError:
            raise _too_deep() from None

    def _pieces(self, nodes: Iterable[Node]) -> Iterator[Piece]:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise _too_deep()
        left = [node for node in nodes if node][::-1]
        while left:
            node = left.pop()
            if isinstance(node, latexwalker.LatexMacroNode):
                yield from self._command(node, left)
            elif isinstance(node, latexwalker.LatexEnvironmentNode):
                yield from self._environment(node)
            elif isinstance(node, latexwalker.LatexGroupNode):
                yield from self._pieces(node.nodelist)
            else:
                yield Piece("text", self._leaf(node))
            while self._notes:
                yield Piece("note", note=self._notes.pop(0))
        self._depth -= 1

    def _text(self, nodes: Iterable[Node]) -> str:
        pieces = list(self._pieces(nodes))
        self._notes += [piece.note for piece in pieces if piece.note]
        return text_of(pieces)

    def _leaf(self, node: Node) -> str:
        if isinstance(node, latexwalker.LatexMathNode):
            opener, closer = node.delimiters
            latex = node.latex_verbatim().removeprefix(opener).removesuffix(closer)
            return _formula(latex, display=node.displaytype == "display")
        if isinstance(node, latexwalker.LatexCharsNode):
            blocks = re.split(r"\n\s*\n", prose.escaped(node.chars))
            return "\n\n".join(re.sub(r"\s+", " ", block) for block in blocks)
        return prose.escaped(_symbols().nodelist_to_text([node]))

    def _command(self, node: Node, left: list[Node]) -> Iterator[Piece]:
        """`left` are the nodes that follow, last first: an unknown command's arguments."""
        name, word = node.macroname, node.macroname.lower().removeprefix("sheet")
        given = node.nodeargd.argnlist if node.nodeargd else []
        if word in EXERCISES:
            title = given or _following(left)
            yield Piece("exercise", self._text(title))
        elif word in QUESTIONS - {"q"} or name in known.PARTS or name == "item":
            option = _raw(given[-1]) if given else ""
            points = re.fullmatch(r"\d{1,3}(?:\.\d+)?", option.replace(r"\half", ".5"))
            title = prose.emphasised(self._text(given[:1]), "**") + "\n\n" if len(given) > 1 else ""
            if name == "item" and len(option) > 6:  # A short one is a number or a bullet.
                title = f"{self._text(given)} "
            yield Piece("item", title, float(points[0]) if points and name != "item" else 0)
        elif word in ("choice", "correctchoice"):
            yield Piece("choice", number=word == "correctchoice")
        elif is_solution(word):
            _skip_option(left)
            inside = _following(left)[-1:]
            # With no argument, it runs to the next question.
            while not inside[:1] or not isinstance(inside[0], latexwalker.LatexGroupNode):
                if not left or _starts_a_part(left[-1]):
                    break
                inside.append(left.pop())
            yield Piece("solution", inside=list(self._pieces(inside)))
        elif name in ("answerline", "fillin"):
            yield Piece("text", " …… " * (name == "fillin"))
            yield Piece("solution", inside=list(self._pieces(given[:1])))
        elif name == "label" and given:
            yield Piece("label", label=_raw(given[0]))
        elif name in known.HEADINGS:
            yield Piece("heading", self._text(given[-1:]).strip(), known.HEADINGS[name])
        elif name in known.WRAPPERS:
            yield from self._pieces(given[-1:])
        else:
            yield Piece("text", self._inline(node, given))

    def _inline(self, node: Node, given: list[Node]) -> str:
        name: str = node.macroname
        space = " " * bool(node.macro_post_space and not given)
        if name == REPAIRED:
            self._notes.append(
                fault(
                    "A brace or a formula is not closed. Check the text.",
                    "Une accolade ou une formule n’est pas refermée. Vérifiez le texte.",
                )
            )
            return ""
        if name in known.LAYOUT:
            return " " * (name in ("hfill", "hspace", "xspace"))
        if name in known.BREAKS:
            return "\n\n"
        if name in known.WORDS:
            return known.WORDS[name] + space * (name != "og")
        if name in known.EMPHASES:
            return prose.emphasised(self._text(given[-1:]), known.EMPHASES[name])
        if name in known.MATHS or name == "ensuremath":
            return _formula(node.latex_verbatim())
        if name == "includegraphics" and given:
            return self._picture(_raw(given[-1]))
        if name in ("caption", "captionof"):
            return f"\n\n{prose.emphasised(self._text(given[-1:]), '*')}\n\n"
        if name == "footnote":
            return f" ({self._text(given).strip()})"
        if name in ("ref", "eqref") and given:
            mark = reference_mark(_raw(given[0]))
            return f"({mark})" if name == "eqref" else mark
        if _symbols().latex_context.get_macro_spec(name) and node.nodeargd:
            return prose.escaped(_symbols().nodelist_to_text([node]).replace("\\", ""))
        self._notes.append(
            fault(
                f"\\{name} is not known. Students are shown its arguments as text.",
                f"\\{name} est inconnue. Les élèves voient ses arguments comme du texte.",
            )
        )
        return self._text(given) + space

    def _picture(self, name: str) -> str:
        suffixes = ("", ".pdf", ".png", ".jpg", ".jpeg", ".svg", ".PNG", ".JPG")
        paths = (f"{folder}{name}{suffix}" for folder in self._folders for suffix in suffixes)
        found = ((path, data) for path in paths if (data := self._beside(path)))
        path, data = next(found, (name, None))
        return picture_mark(path, data, "", self.pictures, self._notes)

    def _environment(self, node: Node) -> Iterator[Piece]:
        name = node.environmentname.removesuffix("*")
        name = self._sheet.aliases.get(name, name).lower()
        given = node.nodeargd.argnlist if node.nodeargd else []
        left = [child for child in node.nodelist if child][::-1]
        if name in EXERCISES:
            title = self._text([one for one in given if one] + _following(left))
            yield Piece("exercise", title)
            yield from self._pieces(left[::-1])
            yield Piece("end")
        elif is_solution(name):
            _skip_option(left)
            yield Piece("solution", inside=list(self._pieces(left[::-1])))
        elif name in known.LISTS:
            yield Piece("list")
            yield from self._pieces(node.nodelist)
            yield Piece("end_list")
        elif name in QUESTIONS:
            yield Piece("item")
            yield from self._pieces(node.nodelist)
        elif name in known.CHOICES:
            inside = list(self._pieces(node.nodelist))
            yield Piece("choice", inside=inside)
        elif name in known.DISPLAYS:
            yield Piece("text", _formula(node.latex_verbatim(), display=True))
        elif name in known.DRAWINGS or name in ("verbatim", "lstlisting", "minted"):
            self._notes.append(
                fault(
                    f"A {name} is left out. Add it as a PDF or a picture, under diagram.",
                    f"Un {name} est omis. Ajoutez-le en PDF ou en image, sous diagram.",
                )
            )
        elif name in known.TABLES:
            yield Piece("text", self._table(node.nodelist))
        elif name in known.BULLETS:
            yield Piece("text", f"\n\n{self._text(node.nodelist)}\n\n")
        else:
            if name not in known.FRAMES:
                note = guess(
                    f"Students are shown what the environment {name} holds.",
                    f"Les élèves voient le contenu de l’environnement {name}.",
                )
                yield Piece("note", note=note)
            yield from (Piece("text", "\n\n"), *self._framed(node), Piece("text", "\n\n"))

    def _framed(self, node: Node) -> list[Piece]:
        """Read an environment. The labels of one with a caption are its own, not a question's."""
        pieces = list(self._pieces(node.nodelist))
        if r"\caption" not in node.latex_verbatim() or any(one.role == "item" for one in pieces):
            return pieces
        pictures: list[str] = []
        for piece in pieces:
            pictures += FIGURE.findall(piece.text)
            if piece.label and pictures:
                self.figures[piece.label] = pictures[-1]
        return [piece for piece in pieces if piece.role != "label"]

    def _table(self, nodes: Iterable[Node]) -> str:
        rows: list[list[list[Node]]] = [[[]]]
        for node in nodes:
            if getattr(node, "macroname", "") in ("\\", "tabularnewline"):
                rows.append([[]])
            elif getattr(node, "specials_chars", "") == "&":
                rows[-1].append([])
            else:
                rows[-1][-1].append(node)
        return prose.table([[self._text(cell) for cell in row] for row in rows])


def _formula(latex: str, *, display: bool = False) -> str:
    written = prose.maths(latex, display=display)
    return f"\n\n{written}\n\n" if display else written


def _raw(argument: Node) -> str:
    return argument.latex_verbatim().strip("[]{} \n") if argument else ""


def _skip_option(left: list[Node]) -> None:
    """Take off a "[5cm]" that comes next."""
    if left and isinstance(left[-1], latexwalker.LatexCharsNode):
        left[-1].chars = re.sub(r"\A\s*(?:\[[^\]]{0,20}\]\s*)?", "", left[-1].chars)
        if not left[-1].chars:
            left.pop()


def _starts_a_part(node: Node) -> bool:
    name = getattr(node, "macroname", None) or getattr(node, "environmentname", "")
    return name.lower().removeprefix("sheet") in {
        "item",
        *QUESTIONS,
        *EXERCISES,
        *known.PARTS,
        *known.HEADINGS,
    }


def _following(left: list[Node]) -> list[Node]:
    """Take the groups in braces that come next."""
    taken = []
    while left and isinstance(left[-1], latexwalker.LatexGroupNode):
        taken.append(left.pop())
    return taken


def _too_deep() -> ExchangeError:
    return ExchangeError(
        f"The LaTeX is nested more than {MAX_DEPTH} levels deep. Check its braces.",
        f"Le LaTeX a plus de {MAX_DEPTH} niveaux d’imbrication. Vérifiez ses accolades.",
    )
