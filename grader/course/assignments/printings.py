"""The numberings that an assignment has had on paper, which its pages show too."""

from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy import select

from grader.course.assignments.specs import compiled
from grader.course.db.database import Fetch
from grader.course.db.tables import Spec
from grader.marking.numbering import PrintedExercise, PrintedQuestion, Printing, questions_of


def printings_from(
    fetch: Fetch, stored: Sequence[Sequence[Mapping[str, Any]]]
) -> tuple[Printing, ...]:
    """Read the column `Assignment.printings`."""
    return tuple(tuple(_printed(fetch, exercise) for exercise in each) for each in stored)


def _printed(fetch: Fetch, stored: Mapping[str, Any]) -> PrintedExercise:
    """A numbering from before these were stored names a version of the spec, not its questions."""
    if "spec" in stored:
        [[digest]] = fetch(select(Spec.digest).filter_by(id=stored["spec"]), {})
        questions = questions_of(compiled(fetch, digest))
    else:
        questions = tuple(PrintedQuestion(**question) for question in stored["questions"])
    return PrintedExercise(stored["key"], stored["number"], questions)
