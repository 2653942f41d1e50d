"""From the pieces of one exercise to its statement, its questions and their answers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import zip_longest
from string import ascii_lowercase

from grader.exchange import prose
from grader.exchange.drafts import FIGURE, Alternative, Answer, Draft, Question
from grader.exchange.latex.pieces import Piece, text_of
from grader.exchange.latex.solutions import by_number, with_solutions_apart
from grader.exchange.latex.values import answer_from
from grader.exchange.notes import Note, guess
from grader.exercise.spec.latex.passages import standard

MAX_OPTIONS = 12
LEAST_FRAME, LARGEST_FRAME = 70, 160
"""In millimetres. Between them, a written question's frame grows with its solution."""

_DATA = re.compile(r"\W*(?:Donn[ée]es?|Data|On donne)\b")


@dataclass(slots=True)
class Item:
    """A numbered item, or the whole exercise. `lead` stands between it and the item before.

    With `has_all`, its solution is that of other questions too.
    """

    lead: str = ""
    text: str = ""
    points: float = 0
    solution: str = ""
    choices: Piece | None = None
    children: list["Item"] = field(default_factory=list)
    after: str = ""
    notes: list[Note] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)
    has_all: bool = False

    def numbered(self, prefix: str = "", depth: int = 0) -> Iterator[tuple[str, "Item"]]:
        """Yield the items under it, each before its own, with their numbers: 1, 2, 2a, 2a1."""
        is_lettered = depth % 2 and len(self.children) <= len(ascii_lowercase)
        for rank, child in enumerate(self.children):
            own = ascii_lowercase[rank] if is_lettered else f"{'.' * (depth % 2)}{rank + 1}"
            yield (prefix + own)[:16], child
            yield from child.numbered(prefix + own, depth + 1)

    def leaves(self) -> list["Item"]:
        return [leaf for child in self.children for leaf in child.leaves()] or [self]


def outline(pieces: list[Piece], notes: list[Note] | None = None) -> Item:
    """Return the tree of the items. The pieces' notes go to their items, or else to `notes`."""
    root = current = Item()
    parents: list[Item] = []
    for piece in pieces if notes is not None else with_solutions_apart(pieces):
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
            # What ends the last question may answer them all.
            is_for_all = len(_numbered(root, piece.inside)) > 1
            give_solution(root if is_for_all else current, piece.inside)
        elif piece.role == "label":
            current.labels += [piece.label] * (not current.children)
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
    if parts := _numbered(item, pieces):
        for number, child in item.numbered():
            child.leaves()[-1].solution += f"\n\n{parts.get(number, '')}"
            child.leaves()[-1].has_all |= bool(child.children) and number in parts
    elif not item.children or not _share(item, solved):
        item.leaves()[-1].solution += f"\n\n{text_of(pieces)}"
        if item.children:
            item.leaves()[-1].has_all = True
            item.leaves()[-1].notes.append(
                guess(
                    "A solution that is not numbered like its questions is all put here.",
                    "Un corrigé qui n’est pas numéroté comme ses questions est mis ici en entier.",
                )
            )


def _numbered(item: Item, pieces: list[Piece]) -> dict[str, str]:
    """Return the parts of a solution whose numbers are typed by hand."""
    text = text_of(pieces)
    if not re.match(r"[\s*(Q.]*\d+ ?[a-z]?\d? ?[.):](?!\d)", text):
        return {}
    leaves = [number for number, child in item.numbered() if not child.children]
    firsts = [str(rank) for rank, _ in enumerate(item.children, 1)]
    return max(by_number(text, leaves), by_number(text, firsts), key=len)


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
            child.leaves()[-1].has_all |= len(child.children) > 1
    item.leaves()[-1].solution += f"\n\n{solved.after}"
    return True


def fill(draft: Draft, root: Item) -> None:
    """Give the draft the statement and the questions of an exercise."""
    if not root.children:
        draft.questions = [_question(root, "1", root.text, 1)]
        return
    draft.notes += root.notes
    draft.statement = root.text
    _hand_on(root)
    numbers = {id(item): number for number, item in root.numbered()}
    draft.questions = list(_questions(root, numbers, "", 0))
    if _DATA.match(root.after):
        draft.statement += f"\n\n{root.after}"
    else:
        draft.questions[-1].prompt = prose.tidy(f"{draft.questions[-1].prompt}\n\n{root.after}")
    draft.statement = prose.tidy(draft.statement)


def _hand_on(parent: Item) -> None:
    """Have the words that follow an item's own list introduce the next item."""
    for item, following in zip_longest(parent.children, parent.children[1:]):
        _hand_on(item)
        if _DATA.match(item.after) or not FIGURE.sub("", item.after).strip():
            continue
        if following:
            following.lead = f"{item.after}\n\n{following.lead}"
        else:
            parent.after = f"{item.after}\n\n{parent.after}"
        item.after = ""


def _questions(
    parent: Item, numbers: dict[int, str], lead: str, points: float
) -> Iterator[Question]:
    """`lead` goes before the first question. `points` are those of each, unless it has its own."""
    for item in parent.children:
        text = f"{lead}\n\n{item.lead}\n\n{item.text}"
        lead = ""
        if not item.children:
            yield _question(item, numbers[id(item)], text, item.points or points or 1)
            continue
        first = item.leaves()[0]
        first.notes, first.solution = (
            item.notes + first.notes,
            f"{item.solution}\n\n{first.solution}",
        )
        inner = list(_questions(item, numbers, text, item.points / len(item.leaves())))
        inner[-1].prompt = prose.tidy(f"{inner[-1].prompt}\n\n{item.after}")
        yield from inner


def _question(item: Item, label: str, prompt: str, points: float) -> Question:
    solution = prose.tidy(item.solution)
    answer = _choice(item.choices) if item.choices else None
    if not item.choices and not item.has_all:
        answer = answer_from(solution, prose.tidy(prompt), item.text)
    if item.choices and not answer:
        prompt += text_of(item.choices.inside)
    answer = answer or Answer("text")
    kind = "choices" if item.choices else "question"
    prompt = prose.tidy(prompt)
    name = prose.plain(standard(prose.tidy(item.text), {}, "en", lambda fault: None))
    name = name if len(name) < 60 else f"{name[:58]}…"
    frame = min(max(round(len(solution) / 5, -1), LEAST_FRAME), LARGEST_FRAME)
    return Question(name, kind, prompt, answer, points, solution, label, item.notes, int(frame))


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
