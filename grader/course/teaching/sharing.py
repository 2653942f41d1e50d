"""Exercises that teachers share with the whole school.

Only an exercise's last sound version is shared. An assignment holds that version and no link to
its author's exercise, so nothing that the author does afterwards reaches it.
"""

from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course.assignments import specs
from grader.course.db.tables import OwnExercise, Spec, Teacher
from grader.course.errors import NotFound, Refused
from grader.course.runtime.services import Services
from grader.course.teaching.access import as_id, own_exercise
from grader.exercise import Exercise
from grader.exercise.search import Keywords, ranked
from grader.exercise.spec.catalogue import NO_FILTERS, Card, Filters
from grader.exercise.spec.figures.attached import detach
from grader.language import Text

NOT_SOUND = Text(
    "Only an exercise without errors can be shared. Mend it first.",
    "Seul un exercice sans erreur peut être partagé. Corrigez-le d’abord.",
)
WITHDRAWN = Text(
    "Its author no longer shares this exercise.", "Son auteur ne partage plus cet exercice."
)

_SHARED = (
    select(OwnExercise.id, OwnExercise.slug, OwnExercise.title, Teacher.name, Spec.id, Spec.text)
    .select_from(OwnExercise)
    .join(Teacher)
    .join(Spec)
    .where(OwnExercise.shared)
)


@dataclass(frozen=True, slots=True)
class Shared:
    """A colleague's exercise, as it is offered."""

    id: int
    slug: str
    title: str
    author: str
    spec_id: int
    text: str

    @property
    def reference(self) -> str:
        """What names it in a form."""
        return f"shared:{self.id}"


def set_shared(sv: Services, teacher_id: int, own_id: int, *, shared: bool) -> None:
    """Offer one of the teacher's exercises to the school, or stop."""
    with sv.transaction() as session:
        own = own_exercise(session, teacher_id, own_id)
        if shared and own.spec_id is None:
            raise Refused(NOT_SOUND, "not_sound")
        own.shared = shared


def find(session: Session, shared_id: int) -> Shared | None:
    """Return an exercise, if it is shared."""
    row = session.execute(_SHARED.where(OwnExercise.id == as_id(shared_id))).first()
    return Shared(*row) if row else None


def opened(sv: Services, shared_id: int) -> tuple[Shared, Exercise]:
    """Return a shared exercise, compiled. One that is not shared is not found."""
    with sv.transaction() as session:
        found = find(session, shared_id)
        if found is None:
            raise NotFound
        return found, specs.exercise_of(session, found.spec_id)


def search(
    sv: Services, teacher_id: int, query: str = "", filters: Filters = NO_FILTERS
) -> list[Shared]:
    """Find what the teacher's colleagues share, by its words or by its author's name."""
    theirs = _SHARED.where(OwnExercise.teacher_id != teacher_id)
    found = [Shared(*row) for row in sv.fetch(theirs.order_by(OwnExercise.title, OwnExercise.id))]
    if not query and filters == NO_FILTERS:
        return found
    cards = {one.id: Card.of_spec(one.text) for one in found}
    return ranked(
        (one for one in found if filters.admit("", cards[one.id])),
        query,
        lambda one: Keywords.of_spec(
            one.slug, detach(one.text)[0], [*cards[one.id].words, one.author]
        ),
    )
