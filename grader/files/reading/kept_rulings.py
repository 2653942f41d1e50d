"""The teacher's decisions so far, as a results workbook carries them from round to round."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from pydantic import TypeAdapter

from grader.errors import GraderError
from grader.marking.assignment import Assignment
from grader.marking.facts import Answer, Comment, Copy, Decision, GroupRuling, Rulings, abridged
from grader.marking.handout import variant_of
from grader.marking.results import MarkedClass
from grader.notation.limits import MAX_LENGTH

FROM_READINGS = 0
"""The `row` of the answer in a fact that was typed in a workbook of readings, not of results."""


@dataclass(slots=True)
class KeptRulings:
    """By student id their `rulings` on each question and their floor; by question its `groups`."""

    rulings: dict[str, dict[str, Rulings]] = field(default_factory=dict)
    groups: dict[str, list[GroupRuling]] = field(default_factory=dict)
    floors: dict[str, float] = field(default_factory=dict)

    @classmethod
    def of(cls, marks: MarkedClass) -> "KeptRulings":
        """Return what a class was marked with. A floor that holds nobody up is let go."""
        return cls(
            {copy.student.id: dict(copy.rulings) for copy in marks.copies if copy.rulings},
            {key: list(groups) for key, groups in marks.groups.items()},
            {c.student.id: c.floor for c in marks.copies if c.floor and c.earned is not None},
        )

    def add(self, student: str, question: str, new: Rulings) -> None:
        """Add facts after those that there are."""
        old = self.rulings.setdefault(student, {}).get(question, Rulings())
        self.rulings[student][question] = Rulings(
            old.decisions + new.decisions,
            old.comments + new.comments,
            old.memberships + tuple(one for one in new.memberships if one not in old.memberships),
        )

    def without_readings(self) -> "KeptRulings":
        """Leave out the facts of a workbook of readings, which gives them afresh each time."""

        def is_own(fact: Decision | Comment) -> bool:
            return fact.answer is None or fact.answer.row != FROM_READINGS

        own = replace(self, rulings={})
        for student, questions in self.rulings.items():
            for question, said in questions.items():
                decisions, comments = filter(is_own, said.decisions), filter(is_own, said.comments)
                left = Rulings(tuple(decisions), tuple(comments), said.memberships)
                if left != Rulings():
                    own.add(student, question, left)
        return own

    def put(self, question: str, group: GroupRuling) -> None:
        """Add a group, or replace the one with its id."""
        groups = {one.id: one for one in self.groups.get(question, ())} | {group.id: group}
        self.groups[question] = list(groups.values())

    def group(self, group_id: int) -> GroupRuling | None:
        """Return the group with this id."""
        every = (group for groups in self.groups.values() for group in groups)
        return next((group for group in every if group.id == group_id), None)

    def next_id(self) -> int:
        """Return an id that no group has."""
        return 1 + max((one.id for groups in self.groups.values() for one in groups), default=0)


_JSON = TypeAdapter(KeptRulings)


def dump(kept: KeptRulings) -> str:
    """Return the JSON that `parse` reads."""
    return _JSON.dump_json(kept, exclude_defaults=True).decode()


def parse(text: str) -> KeptRulings:
    """Raises ValueError if the text has been altered."""
    return _JSON.validate_json(text) if text else KeptRulings()


def named(answer: Answer) -> Answer:
    """Return as much of an answer as it takes to know it again."""
    return Answer(abridged(answer.text), answer.lang, damage=answer.damage, numeric=answer.numeric)


def with_rulings(copies: Sequence[Copy], kept: KeptRulings, *, by_text: bool) -> list[Copy]:
    """Give each copy its floor, and its rulings after any that it has.

    Workbooks of version 1 name an answer `by_text` alone, cut short if it is long.
    """
    ruled = []
    for copy in copies:
        rulings = kept.rulings.get(copy.student.id, {})
        if by_text:
            rulings = {key: _found(one, copy.answers.get(key, ())) for key, one in rulings.items()}
        if copy.rulings:
            both = KeptRulings({copy.student.id: dict(copy.rulings)})
            for key, later in rulings.items():
                both.add(copy.student.id, key, later)
            rulings = both.rulings[copy.student.id]
        floor = kept.floors.get(copy.student.id)
        ruled.append(replace(copy, rulings=rulings, floor=floor) if copy.answers else copy)
    return ruled


def _found(rulings: Rulings, answers: Sequence[Answer]) -> Rulings:
    def find(wanted: Answer) -> Answer:
        words = wanted.text.split()
        same = [answer for answer in answers if answer.text[:MAX_LENGTH].split() == words]
        return named(same[-1]) if same else wanted

    return Rulings(
        tuple(replace(one, answer=one.answer and find(one.answer)) for one in rulings.decisions),
        tuple(replace(one, answer=one.answer and find(one.answer)) for one in rulings.comments),
        tuple(replace(one, answer=find(one.answer)) for one in rulings.memberships),
    )


def with_values(
    kept: KeptRulings, authors: Mapping[int, str], assignment: Assignment, copies: Sequence[Copy]
) -> dict[str, list[GroupRuling]]:
    """Return the groups, each new one with the data of the student who gave its example."""
    by_id = {copy.student.id: copy for copy in copies if not copy.held}

    def completed(question: str, group: GroupRuling) -> GroupRuling:
        if group.id not in authors:
            return group
        try:
            item = assignment.item(assignment.slot(question).item)
            values = variant_of(item, by_id[authors[group.id]].sheet).values
        except (KeyError, GraderError):  # The student or the question is not marked this time.
            return replace(group, example=None)
        return replace(group, values=tuple(values.items()))

    return {key: [completed(key, group) for group in groups] for key, groups in kept.groups.items()}
