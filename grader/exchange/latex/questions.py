"""From the pieces of one exercise to its statement, its questions and their answers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from string import ascii_lowercase

from grader.errors import GraderError
from grader.exchange import prose, units
from grader.exchange.drafts import Alternative, Answer, Draft, Question, numeral
from grader.exchange.latex.pieces import Piece, text_of
from grader.exchange.notes import Note, guess
from grader.exercise.spec.latex.passages import standard

MAX_OPTIONS = 12
TOLERANCE = 0.02

_VALUE = re.compile(
    r"(?:[^=≈]{1,30}[=≈]\s*)?(-?\d{1,9}(?:[.,]\d{1,9})?)(?:\s*[×·]\s*10\^(-?\d{1,2}))?\s*([^=]*?)\.?"
)
_ASKS_FOR_MORE = re.compile(
    r"justif|montr|show|expli|expla|exprim|express|deriv|établi|prove|trac|sketch|comment|pourquoi|"
    r"why|discu",
    re.I,
)
_DATA = re.compile(r"\W*(?:Donn[ée]es?|Data|On donne)\b")


@dataclass(slots=True)
class Item:
    """A numbered item, or the whole exercise. `lead` stands between it and the item before."""

    lead: str = ""
    text: str = ""
    points: float = 0
    solution: str = ""
    choices: Piece | None = None
    children: list["Item"] = field(default_factory=list)
    after: str = ""
    notes: list[Note] = field(default_factory=list)

    def leaves(self) -> list["Item"]:
        return [leaf for child in self.children for leaf in child.leaves()] or [self]


def outline(pieces: list[Piece], notes: list[Note] | None = None) -> Item:
    """Return the tree of the items. The pieces' notes go to their items, or else to `notes`."""
    root = current = Item()
    parents: list[Item] = []
    for piece in pieces:
        if piece.role == "list":
            parents.append(current)
        elif piece.role == "end_list" and parents:
            current = parents.pop()
        elif piece.role == "item":
            parent = parents[-1] if parents else root
            current = Item(parent.after, piece.text, piece.number)
            parent.children.append(current)
            parent.after = ""
        elif piece.role == "solution":
            give_solution(current, piece.inside)
        elif piece.role == "choice" and piece.inside:
            current.choices = piece
            current.notes += [one.note for one in piece.inside if one.note]
        elif piece.note:
            (current.notes if notes is None else notes).append(piece.note)
        else:
            text = piece.text
            if piece.role in ("heading", "exercise"):
                text = f"\n\n{prose.emphasised(text, '**')}\n\n"
                current = current if parents else root
            if current.children:
                current.after += text
            else:
                current.text += text
    return root


def give_solution(item: Item, pieces: list[Piece]) -> None:
    """Share a solution among an item's questions, if it is numbered as they are."""
    solved = outline(pieces, item.notes)
    if not item.children or not _share(item, solved):
        item.leaves()[-1].solution += f"\n\n{text_of(pieces)}"
        if item.children:
            item.leaves()[-1].notes.append(
                guess(
                    "A solution that is not numbered like its questions is all put here.",
                    "Un corrigé qui n’est pas numéroté comme ses questions est mis ici en entier.",
                )
            )


def _whole(item: Item) -> str:
    inside = "".join(f"\n\n{child.lead}\n\n- {_whole(child).strip()}" for child in item.children)
    return f"{item.text}{inside}\n\n{item.after}"


def _share(item: Item, solved: Item) -> bool:
    if len(item.children) != len(solved.children):
        return False
    item.leaves()[0].solution += f"\n\n{solved.text}"
    for child, answer in zip(item.children, solved.children, strict=True):
        if not child.children or not _share(child, answer):
            child.leaves()[-1].solution += f"\n\n{answer.lead}\n\n{_whole(answer)}"
    item.leaves()[-1].solution += f"\n\n{solved.after}"
    return True


def fill(draft: Draft, root: Item) -> None:
    """Give the draft the statement and the questions of an exercise."""
    if not root.children:
        draft.questions = [_question(root, "1", root.text, 1)]
        return
    draft.notes += root.notes
    draft.statement = root.text
    draft.questions = list(_questions(root, "", "", 0, 0))
    if _DATA.match(root.after):
        draft.statement += f"\n\n{root.after}"
    else:
        draft.questions[-1].prompt = prose.tidy(f"{draft.questions[-1].prompt}\n\n{root.after}")
    draft.statement = prose.tidy(draft.statement)


def _questions(
    parent: Item, prefix: str, lead: str, points: float, depth: int
) -> Iterator[Question]:
    """`lead` goes before the first question. `points` are those of each, unless it has its own."""
    for rank, item in enumerate(parent.children):
        is_lettered = depth % 2 and len(parent.children) <= len(ascii_lowercase)
        label = prefix + (
            ascii_lowercase[rank] if is_lettered else f"{'.' * (depth % 2)}{rank + 1}"
        )
        text = f"{lead}\n\n{item.lead}\n\n{item.text}"
        lead = ""
        if not item.children:
            yield _question(item, label[:16], text, item.points or points or 1)
            continue
        first = item.leaves()[0]
        first.notes, first.solution = (
            item.notes + first.notes,
            f"{item.solution}\n\n{first.solution}",
        )
        inner = list(_questions(item, label, text, item.points / len(item.leaves()), depth + 1))
        inner[-1].prompt = prose.tidy(f"{inner[-1].prompt}\n\n{item.after}")
        yield from inner


def _question(item: Item, label: str, prompt: str, points: float) -> Question:
    solution = prose.tidy(item.solution)
    answer = _choice(item.choices) if item.choices else _number(item.text, solution)
    if item.choices and not answer:
        prompt += text_of(item.choices.inside)
    answer = answer or Answer("text")
    kind = "choices" if item.choices else "question"
    prompt = prose.tidy(prompt)
    name = prose.plain(standard(prose.tidy(item.text), {}, "en", lambda fault: None))
    name = name if len(name) < 60 else f"{name[:58]}…"
    return Question(name, kind, prompt, answer, points, solution, label, item.notes)


def _choice(choices: Piece) -> Answer | None:
    options: list[Alternative] = []
    for piece in choices.inside:
        if piece.role == "choice":
            options.append(Alternative("", piece.number))
        elif options:
            options[-1].text = options[-1].text + piece.text
    rights = sum(option.score for option in options)
    if not rights or not 2 <= len(options) <= MAX_OPTIONS:
        return None
    for option in options:
        option.text = prose.tidy(option.text)
    return Answer("choice", alternatives=options, multiple=rights > 1, shuffle=False)


def _number(prompt: str, solution: str) -> Answer | None:
    """Return a number if the solution is one value, and nothing more is asked for."""
    if not solution or len(solution) > 200 or _ASKS_FOR_MORE.search(prompt):
        return None
    faults: list[GraderError] = []
    written = standard(solution.replace("\ue00b", " "), {}, "en", faults.append)
    written = re.sub(r"\\(?:approx|simeq)\b", "≈", written).replace(r"\boxed", "")
    found = _VALUE.fullmatch(units.spelled(written))
    if faults or not found or re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", found[1]):
        return None
    unit = units.as_unit(found[3])
    # In maths, "2 g" may be twice g: a unit is upright, or outside the formula.
    is_upright = re.search(r"\\(?:mathrm|text|rm)", written) or not written.rstrip(" .").endswith(
        "$"
    )
    if found[3] and not (unit and is_upright):
        return None
    value = float(f"{found[1].replace(',', '.')}e{found[2] or 0}")
    if not value:
        return None
    answer = Answer("number", numeral(value), [value], unit=unit, tolerance=TOLERANCE)
    answer.notes.append(
        guess(
            f"The solution is one value, so {answer.expected} {unit} is expected, within 2 %.",
            f"Le corrigé est une seule valeur : {answer.expected} {unit} est attendu, à 2 % près.",
        )
    )
    return answer
