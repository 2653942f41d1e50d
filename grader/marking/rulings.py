"""Finds which of the teachers' decisions and comments bear on an answer."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.checking import Credit, registry
from grader.errors import GraderError
from grader.exercise import Exercise, Variant
from grader.marking.assignment import Slot
from grader.marking.facts import Answer, Decision, GroupRuling, Rulings, abridged
from grader.marking.group_keys import group_key
from grader.marking.judging import examine
from grader.marking.reasons import Source


def identity(variant: Variant, question: str, answer: Answer, *, judged: bool = False) -> str:
    """Return what all spellings of an answer share. One that must not be read has only its text.

    With `judged`, it is what a decision holds for, which may be more than is free to repeat.
    """
    text = abridged(answer.text)
    if answer.is_blank:
        return ""
    if answer.damage or answer.failed:
        return f"unread {' '.join(text.split())}"
    checker = variant.checker(question, answer.lang)
    return f"read {(checker.judged_identity if judged else checker.identity)(text, answer.lang)}"


class Said(NamedTuple):
    """What holds for one answer. `source` says whose the decision is."""

    decision: Decision | None = None
    source: Source = ""
    ruling: int | None = None
    comment: str = ""
    group_comment: str = ""


class Rulebook:
    """What teachers have said of one student's question, and of groups of answers to it."""

    def __init__(
        self,
        slot: Slot,
        variant: Variant,
        credit: Credit,
        rulings: Rulings,
        groups: Sequence[GroupRuling],
    ) -> None:
        self._slot = slot
        self._variant = variant
        self._credit = credit
        self._rulings = rulings
        self._groups = {group.id: group for group in groups if group.decides or group.comment}
        self._identities: dict[Answer, str] = {}

    def same(self, one: Answer, other: Answer) -> bool:
        """Whether these are one answer, in any spelling."""
        return one is other or self._identity(one) == self._identity(other)

    def _identity(self, answer: Answer) -> str:
        if answer not in self._identities:
            try:
                self._identities[answer] = identity(
                    self._variant, self._slot.question, answer, judged=True
                )
            except Exception:  # It goes to the teacher as our fault, whose decision must find it.
                self._identities[answer] = f"unread {' '.join(abridged(answer.text).split())}"
        return self._identities[answer]

    def standing(self) -> list[Decision]:
        """Return the student's own decisions that nothing has replaced, oldest first."""
        latest: dict[str | None, Decision] = {}
        for decision in self._rulings.decisions:
            about = self._identity(decision.answer) if decision.answer else None
            latest.pop(None, None)  # One that names no answer ends with the next decision.
            latest.pop(about, None)
            latest[about] = decision
        return [decision for decision in latest.values() if not decision.is_undoing]

    def on(self, answer: Answer, key: str) -> Said:
        """Return what holds for an answer whose group is `key`. Its own decision comes first."""
        own = [one for one in self.standing() if one.answer and self.same(one.answer, answer)]
        comments = [c.text for c in self._rulings.comments if self.same(c.answer or _NONE, answer)]
        group, source = self._group_of(answer, key)
        said = Said(comment=comments[-1] if comments else "")
        if group:
            said = said._replace(ruling=group.id, group_comment=group.comment)
        if own:
            return said._replace(decision=own[-1], source="own")
        if group and group.decides:
            return said._replace(
                decision=Decision(group.score, group.read_as, answer), source=source
            )
        return said

    def comment_on_question(self, shown: Answer) -> str:
        """Return the comment made before there was an answer, until `shown` has its own."""
        text = ""
        for comment in self._rulings.comments:
            if comment.answer is None or comment.answer.is_blank:
                text = comment.text
            elif self.same(comment.answer, shown):
                text = ""
        return text

    def decision_apart_from(self, answers: Sequence[Answer]) -> Decision | None:
        """Return the latest decision that was made on none of these answers."""
        made = [
            Decision(group.score, group.read_as, membership.answer)
            for membership in self._rulings.memberships
            if (group := self._groups.get(membership.group)) and group.decides
        ]
        for decision in reversed(made + [one for one in self.standing() if not one.empty]):
            if decision.answer and not any(self.same(decision.answer, one) for one in answers):
                return decision
        return None

    def _group_of(self, answer: Answer, key: str) -> tuple[GroupRuling | None, Source]:
        left = {
            decision.leaves
            for decision in self._rulings.decisions
            if decision.leaves and decision.answer and self.same(decision.answer, answer)
        }
        groups = {id_: group for id_, group in self._groups.items() if id_ not in left}
        for membership in reversed(self._rulings.memberships):
            if membership.group in groups and self.same(membership.answer, answer):
                return groups[membership.group], "group"
        for group in groups.values() if key else ():
            if self._covers(group, answer, key):
                return group, "like"
        return None, ""

    def _covers(self, group: GroupRuling, answer: Answer, key: str) -> bool:
        variant, slot = self._variant, self._slot
        if group.example is None or key != example_key(variant.exercise, slot, group, self._credit):
            return False
        if not group.read_as or registry.kind(slot.kind).same_on_every_variant:
            return True
        # A number or a letter put in place of one answer would be wrong for any other.
        return dict(group.values) == variant.values and self.same(group.example, answer)


_NONE = Answer("")


@lru_cache(maxsize=4096)
def example_key(exercise: Exercise, slot: Slot, group: GroupRuling, credit: Credit) -> str:
    """Return the key of the answers that are like a group's example, if there can be any.

    It is worked out under today's version of the exercise: once a key is mended, "twice the right
    value" no longer describes the answers that the teacher saw.
    """
    example = group.example
    if example is None or example.damage or example.failed:
        return ""
    try:
        variant = exercise.variant(dict(group.values))
        judged = examine(variant.checker(slot.question, example.lang), example, credit)
    except GraderError:  # The example's data no longer fit the exercise.
        return ""
    return group_key(slot.key, judged, group.carried)
