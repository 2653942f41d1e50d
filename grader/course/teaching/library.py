"""The exercises that a teacher can set: the bank's, their own, and those that colleagues share.

A reference is a bank exercise's id, or else `own:` or `shared:` and a number.
"""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta
from itertools import count
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.assignments import specs
from grader.course.db.tables import OwnExercise, Spec
from grader.course.errors import NotFound, Refused, TooLarge
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.stale import require_unchanged
from grader.course.teaching import sharing
from grader.course.teaching.access import own_exercise, own_item
from grader.course.teaching.locks import locked_exercise
from grader.course.text import storable
from grader.exercise import (
    BankEntry,
    Exercise,
    Problem,
    SpecError,
    Variant,
    bank,
    lint_text,
    load_from_bank,
    parse_exercise,
)
from grader.exercise.linting.soundness import hazards
from grader.exercise.listing import search_bank
from grader.exercise.search import Keywords, ranked
from grader.exercise.spec.catalogue import NO_FILTERS, Card, Filters
from grader.exercise.spec.figures.attached import detach
from grader.exercise.spec.source import MAX_BYTES_WITH_FIGURES, read_yaml
from grader.language import Lang, Text
from grader.marking.assignment import Item
from grader.marking.copies import mark_exercise
from grader.marking.facts import Answer
from grader.marking.policy import Policy
from grader.marking.results import MarkedAnswer
from grader.marking.students import fold

MAX_OWN = 1000
MAX_SPEC_BYTES = 200_000
LINTED_VARIANTS = 20
CHECKS = Rate(120, 60)
LONGEST_DRAFT_TITLE = 200
JUST_SAVED = timedelta(hours=1)
SAME_LINES = 0.7

NOT_SOUND = Text(
    "This exercise has errors. Mend them in the editor first.",
    "Cet exercice comporte des erreurs. Corrigez-les d’abord dans l’éditeur.",
)
TOO_LONG = Text("An exercise is at most {limit} kB.", "Un exercice fait au plus {limit} ko.")
TOO_MANY = Text(
    "You have {count} exercises of your own. Delete one first.",
    "Vous avez {count} exercices à vous. Supprimez-en un d’abord.",
)

_TITLE = re.compile(r"^title *:.*(?:\n[ \t].*)*", re.M)
_NAMELESS = re.compile(r"exercise(-[0-9]+)?")
_OWN = re.compile(r"own:([0-9]{1,18})")
_SHARED = re.compile(r"shared:([0-9]{1,18})")


class Version(NamedTuple):
    """An exercise as it reads today."""

    name: str
    spec_id: int
    own_id: int | None


class Shelf(NamedTuple):
    """What a search finds."""

    own: list[OwnExercise]
    bank: list[BankEntry]


@dataclass(frozen=True, slots=True)
class Checked:
    """What lint says of a text. There is an `exercise` if nothing it says is an error."""

    problems: Sequence[Problem]
    exercise: Exercise | None


class Trial(NamedTuple):
    """A variant, and the marks of the answers tried on it, by question."""

    variant: Variant
    marked: dict[str, MarkedAnswer]


def search(sv: Services, teacher_id: int, query: str = "", filters: Filters = NO_FILTERS) -> Shelf:
    """Find the exercises that hold every word of the query, best first. A subject is the bank's."""
    mine = select(OwnExercise).filter_by(teacher_id=teacher_id)
    with sv.transaction() as session:
        own = list(session.scalars(mine.order_by(OwnExercise.updated_at.desc())))
    if query or filters != NO_FILTERS:
        cards = {one.id: Card.of_spec(one.text) for one in own}
        own = ranked(
            (one for one in own if filters.admit("", cards[one.id])),
            query,
            lambda one: Keywords.of_spec(one.slug, detach(one.text)[0], cards[one.id].words),
        )
    return Shelf(own, search_bank(query, filters))


def from_bank(exercise_id: str) -> Exercise:
    """Return one of the bank's exercises."""
    if not any(entry.id == exercise_id for entry in bank()):
        raise NotFound
    return load_from_bank(exercise_id)


def version_of(session: Session, teacher_id: int, reference: str) -> Version:
    """Return the stored version of an exercise that is fit to set."""
    if match := _OWN.fullmatch(reference):
        own = own_exercise(session, teacher_id, int(match[1]))
        if own.spec_id is None:
            raise Refused(NOT_SOUND, "not_sound")
        return Version(own.slug, own.spec_id, own.id)
    if match := _SHARED.fullmatch(reference):
        shared = sharing.find(session, int(match[1]))
        if shared is None:
            raise Refused(sharing.WITHDRAWN, "not_shared")
        return Version(shared.slug, shared.spec_id, None)
    return Version(reference, specs.store_spec(session, from_bank(reference).text, reference), None)


def own(sv: Services, teacher_id: int, own_id: int) -> OwnExercise:
    """Return one of the teacher's exercises as the editor left it."""
    with sv.transaction() as session:
        return own_exercise(session, teacher_id, own_id)


def behind_in(session: Session, teacher_id: int) -> set[int]:
    """Return the teacher's exercises whose text has errors, so that an older version is set."""
    query = select(OwnExercise.id).join(Spec).where(OwnExercise.text != Spec.text)
    return set(session.scalars(query.where(OwnExercise.teacher_id == teacher_id)))


def behind(sv: Services, teacher_id: int) -> set[int]:
    """Like `behind_in`, for a page."""
    with sv.transaction() as session:
        return behind_in(session, teacher_id)


def compiled(sv: Services, teacher_id: int, own_id: int) -> Exercise:
    """Return the last sound version of one of the teacher's exercises."""
    with sv.transaction() as session:
        return specs.exercise_of(session, version_of(session, teacher_id, f"own:{own_id}").spec_id)


def as_set(sv: Services, teacher_id: int, item_id: int) -> Exercise:
    """Return the version of an exercise that an assignment is marked against."""
    with sv.transaction() as session:
        return specs.exercise_of(session, own_item(session, teacher_id, item_id).spec_id)


def check(sv: Services, teacher_id: int, text: str) -> Checked:
    """Lint a spec."""
    sv.throttle.spend(f"lint:{teacher_id}", CHECKS)
    problems = lint_text(text, "exercise.yaml", LINTED_VARIANTS)
    if any(problem.severity == "error" for problem in problems):
        return Checked(problems, None)
    return Checked(problems, parse_exercise(text))


def doubtful(exercises: Iterable[Exercise]) -> list[tuple[Exercise, Sequence[Problem]]]:
    """Return the stored exercises that open, but in which lint finds what may make marks wrong."""
    return [(one, problems) for one in exercises if (problems := hazards(one))]


def _title(text: str, lang: Lang) -> str:
    """Return the title of a text, even of one that has errors elsewhere."""
    with suppress(SpecError):
        return parse_exercise(text).title(lang)
    title: object = None
    if lines := _TITLE.search(text):
        with suppress(SpecError):
            found = read_yaml(lines[0], "")[0]
            title = found.get("title") if isinstance(found, dict) else None
    if isinstance(title, dict):
        title = title.get(lang) or next(iter(title.values()), None)
    return " ".join(title.split())[:LONGEST_DRAFT_TITLE] if isinstance(title, str) else ""


def lookalike(sv: Services, teacher_id: int, text: str, lang: Lang) -> OwnExercise | None:
    """Return the exercise that a new text seems to be another version of, if there is one.

    That is one with its title, or else one just saved that has most of its lines.
    """
    title, lines = _title(text, lang), set(detach(text)[0].splitlines())
    mine = select(OwnExercise).filter_by(teacher_id=teacher_id)
    mine = mine.order_by(OwnExercise.updated_at.desc()).limit(1)
    with sv.transaction() as session:
        if title and (namesake := session.scalar(mine.filter_by(title=title))):
            return namesake
        last = session.scalar(mine.where(OwnExercise.updated_at > sv.now() - JUST_SAVED))
    theirs = set(detach(last.text)[0].splitlines()) if last else set()
    return last if len(lines & theirs) > SAME_LINES * len(lines | theirs) else None


def free_name(stem: str, taken: Collection[str]) -> str:
    """Return a name, with a number after it if it is taken."""
    names = (stem if rank == 1 else f"{stem}-{rank}" for rank in count(1))
    return next(name for name in names if name not in taken)


def free_slug(session: Session, teacher_id: int, title: str, instead_of: str = "") -> str:
    """Return a name for an exercise, unless the teacher has too many."""
    taken = set(session.scalars(select(OwnExercise.slug).filter_by(teacher_id=teacher_id)))
    taken.discard(instead_of)
    if len(taken) >= MAX_OWN:
        raise Refused(TOO_MANY, "too_many_exercises", count=MAX_OWN)
    taken.update(entry.id for entry in bank())
    stem = "-".join(re.findall("[a-z0-9]+", fold(title)))[:40].strip("-") or "exercise"
    return free_name(stem, taken)


def save(
    sv: Services,
    teacher_id: int,
    own_id: int | None,
    text: str,
    lang: Lang,
    name: str = "",
    *,
    seen: str | None = None,
) -> int:
    """Keep a text, sound or not, as a new exercise or over one, and return its id.

    Only a sound text becomes the version to set. Assignments keep theirs until they are regraded.
    A new one is named after its title, unless it comes from a file that has a `name`.
    """
    if own_id is not None:
        own(sv, teacher_id, own_id)
    typed = detach(text.replace("\r\n", "\n"))[0]
    if len(typed.encode(errors="replace")) > MAX_SPEC_BYTES or len(text) > MAX_BYTES_WITH_FIGURES:
        raise TooLarge(TOO_LONG, limit=MAX_SPEC_BYTES // 1000)
    text = storable(text.replace("\r\n", "\n"))
    is_sound = check(sv, teacher_id, text).exercise is not None
    title = _title(text, lang)
    with sv.transaction() as session:
        if own_id is None:
            row = OwnExercise(
                teacher_id=teacher_id, slug=free_slug(session, teacher_id, name or title)
            )
        else:
            row = locked_exercise(session, teacher_id, own_id)
            if text != row.text:
                require_unchanged(seen, row.text)
            # Until it has been sound, no assignment knows it by its name.
            if title and row.spec_id is None and _NAMELESS.fullmatch(row.slug):
                row.slug = free_slug(session, teacher_id, title, instead_of=row.slug)
        if is_sound:
            row.spec_id = specs.store_spec(session, text, row.slug)
        row.text, row.title, row.updated_at = text, title or row.title or "", sv.now()
        session.add(row)
    return row.id


def erase(sv: Services, teacher_id: int, own_id: int) -> None:
    """Delete one of the teacher's exercises. The assignments that use it keep their version."""
    with sv.transaction() as session:
        session.delete(own_exercise(session, teacher_id, own_id))


def try_out(
    exercise: Exercise,
    seed: str | None,
    answers: Mapping[str, str],
    lang: Lang,
    policy: Policy | None = None,
) -> Trial:
    """Mark answers as a student's would be, carried errors included. Nothing is stored."""
    variant, policy = exercise.draw(seed), policy or Policy()
    typed = {
        part.id: [Answer(answers[part.id], lang)]
        for part in exercise.parts
        if answers.get(part.id, "").strip()
    }
    marked = mark_exercise(Item(exercise), variant, typed, policy, lang=lang) if typed else {}
    return Trial(variant, {question: marked[question] for question in typed})
