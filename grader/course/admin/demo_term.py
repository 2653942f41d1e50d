"""The demo class's made-up past, so that it has averages, absences and skills to show."""

from collections.abc import Sequence
from contextlib import closing
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import select, update

from grader.course.admin.demo_answers import made_up_answer
from grader.course.assignments.specs import store_spec
from grader.course.db.tables import Absence, Assignment, Item, Period, Student
from grader.course.grading import live
from grader.course.runtime.services import Services
from grader.course.student import submissions
from grader.course.student.exercise_view import current_variant
from grader.exercise import load_from_bank


class Past(NamedTuple):
    """An assignment that is over. Students are named by their place in the class list."""

    title: str
    exercise: str
    mode: str
    coefficient: float
    weeks_ago: int
    absent: dict[int, str]
    """With the teacher's ruling, if there is one."""


NEWCOMER = 9
PAST = (
    Past("Homework: an insulated wall", "wall-insulation-td", "homework", 1, 11, {NEWCOMER: ""}),
    Past("Homework: an igloo", "igloo-td", "homework", 1, 8, {NEWCOMER: "", 4: "zero"}),
    Past("Test: a cosmonaut", "cosmonaut-siberia", "exam", 3, 5, {2: "excused", 11: ""}),
    Past("Homework: a marine mammal", "marine-mammal-td", "homework", 1, 2, {}),
    Past("Test: back to the igloo", "igloo-td", "exam", 2, 1, {}),
)
PERIODS = {"Term 1": 13, "Term 2": 3}


def add_past_term(sv: Services, class_id: int) -> None:
    """Add five assignments with their answers. The last one is not released."""
    evening = sv.now().replace(hour=19, minute=0, second=0, microsecond=0)
    in_order = select(Student.id).filter_by(class_id=class_id).order_by(Student.position)
    roster = [row.id for row in sv.fetch(in_order)]
    with sv.transaction() as session:
        for name, weeks in PERIODS.items():
            start = evening.date() - timedelta(weeks=weeks)
            session.add(Period(class_id=class_id, name=name, starts_on=start))
        session.get_one(Student, roster[NEWCOMER]).joined_on = evening.date() - timedelta(weeks=7)
    for rank, past in enumerate(PAST):
        due = evening - timedelta(weeks=past.weeks_ago)
        item = _set(sv, class_id, past, due, roster)
        _answer(sv, item.id, past, rank, due - timedelta(hours=2), roster)
        if past is not PAST[-1]:
            released = update(Assignment).filter_by(id=item.assignment_id)
            sv.write(released.values(released_at=due + timedelta(days=3)), {})


def _set(sv: Services, class_id: int, past: Past, due: datetime, roster: Sequence[int]) -> Item:
    exercise = load_from_bank(past.exercise)
    with sv.transaction() as session:
        assignment = Assignment(
            class_id=class_id,
            title=past.title,
            mode=past.mode,
            lang="en",
            coefficient=past.coefficient,
            due_at=due,
            published=True,
            created_at=due - timedelta(weeks=1),
        )
        session.add(assignment)
        session.flush()
        item = Item(
            assignment_id=assignment.id,
            position=0,
            exercise=past.exercise,
            spec_id=store_spec(session, exercise.text, past.exercise),
            # Prose would await the teacher, and leave every mark provisional.
            dropped=[part.id for part in exercise.parts if part.kind == "text"],
        )
        session.add(item)
        session.add_all(
            Absence(assignment_id=assignment.id, student_id=roster[place], ruling=said, set_at=due)
            for place, said in past.absent.items()
            if said
        )
    return item


def _answer(
    sv: Services, item_id: int, past: Past, rank: int, moment: datetime, roster: Sequence[int]
) -> None:
    """Hand in as of that `moment`. As weeks go by, students get further and slip less."""
    with closing(Services(sv.settings, lambda: moment)) as then:
        for place, student_id in enumerate(roster):
            if place not in past.absent:
                opened = current_variant(then, student_id, item_id)
                parts = [part for part in opened.exercise.parts if part.kind != "text"]
                reached = 0.4 + 0.12 * rank + 0.09 * ((place * 5 + rank * place) % 7)
                cycle = 5 + 4 * rank
                answers = {
                    part.id: made_up_answer(
                        opened.variant, part.id, slip=(place + turn + 3) % cycle
                    )
                    for turn, part in enumerate(parts[: round(reached * len(parts))])
                }
                submissions.submit(then, student_id, opened.row.id, answers, lang="en")
        while live.mark_next(then):
            pass
