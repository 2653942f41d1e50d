"""The teacher's word on a group of like answers, which also covers later equal ones."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.checking import registry
from grader.course import stale
from grader.course.db.database import LARGEST_ID, insert_ignoring
from grader.course.db.tables import (
    AnswerGroup,
    GroupMember,
    GroupRuling,
    Mark,
    Student,
    Submission,
    Variant,
)
from grader.course.errors import Conflict
from grader.course.grading import remark, store
from grader.course.grading.store import Cause
from grader.course.runtime.services import Services
from grader.course.teaching import stored_marks
from grader.course.teaching.decisions import Bench
from grader.course.teaching.fields import BadField
from grader.course.teaching.plans import Plan, own_plan
from grader.course.teaching.rulings import Ruling, place_of, require_readable
from grader.language import Text
from grader.marking.assignment import Slot
from grader.marking.results import Attempt
from grader.marking.review import card_key

REPLACED = Text(
    "These answers have been replaced since the page was shown. Look at the new ones.",
    "Ces réponses ont été remplacées depuis l’affichage de la page. Regardez les nouvelles.",
)
NOT_ALIKE = Text(
    "These students have different data, so one reading cannot serve for all. Give points, or "
    "open their copies.",
    "Ces élèves n’ont pas les mêmes données : une seule lecture ne peut pas valoir pour tous. "
    "Donnez des points, ou ouvrez leurs copies.",
)

Card = Sequence[tuple[Student, Attempt]]
"""Answers on which the teacher has so far said the same."""


def comment_of(attempt: Attempt) -> str:
    """Return the comment that the form of this answer's group edits."""
    return attempt.comment if attempt.source == "own" else attempt.group_comment


def state_of(attempt: Attempt, slot: Slot) -> object:
    """Return what a group's form is drawn from, which is the same for each of its answers."""
    decision = attempt.decision and (attempt.decision.score, attempt.decision.read_as)
    return (
        decision,
        attempt.source == "own",
        comment_of(attempt),
        attempt.checked.status,
        slot.points,
    )


def settle(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    slot_key: str,
    submission_ids: Sequence[int],
    ruling: Ruling,
    seen: str | None = None,
) -> int:
    """Decide on the answers that the teacher was shown as a group; return how many still count.

    Each keeps its late penalty.
    """
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        review = _Review(session, plan, plan.slot(slot_key), teacher_id, sv.now())
        ruling = ruling.cleaned()
        # Whoever is marking an answer now must read this decision before they store its mark.
        store.take(session.connection(), remark.current_variants(session, assignment_id))
        shown = [number for number in submission_ids if 0 < number <= LARGEST_ID]
        members = review.members(shown)
        if not members:
            raise Conflict(REPLACED, "replaced")
        changes = [ruling.beyond(attempt, comment_of(attempt)) for _, attempt in members]
        if all(change.changes_nothing for change in changes):
            return len(members)
        if seen and any(seen != stale.fingerprint(state_of(a, review.slot)) for _, a in members):
            raise stale.Stale
        texts = [attempt.answer.text for _, attempt in members]
        is_new_reading = ruling.read_as and any(change.decides for change in changes)
        if is_new_reading and not registry.kind(review.slot.kind).can_reread(texts):
            raise BadField("read_as", NOT_ALIKE)
        cards: dict[str, list[tuple[Student, Attempt]]] = {}
        for student, attempt in members:
            cards.setdefault(card_key(attempt), []).append((student, attempt))
        for card in cards.values():
            review.decide(
                card, ruling.beyond(card[0][1], comment_of(card[0][1])), is_whole=bool(seen)
            )
        for _, attempt in review.members(shown) if ruling.read_as else ():
            require_readable(ruling, attempt)
    return len(members)


@dataclass(frozen=True, slots=True)
class _Review:
    session: Session
    plan: Plan
    slot: Slot
    teacher_id: int
    now: datetime

    def members(self, submission_ids: Sequence[int]) -> Card:
        """Return those of the answers that are still the ones to look at."""
        item_id, question = place_of(self.plan, self.slot)
        rows = self.session.execute(
            select(Student, *stored_marks.ATTEMPT_COLUMNS)
            .select_from(Mark)
            .join(Student)
            .join(Submission, Submission.id == Mark.submission_id)
            .where(Mark.item_id == item_id, Mark.question == question)
            .where(Mark.submission_id.in_(submission_ids))
            .order_by(Submission.id)
        )
        return [(row[0], stored_marks.attempt_of(row)) for row in rows]

    def decide(self, card: Card, change: Ruling, *, is_whole: bool) -> None:
        """Add the facts, and mark again every answer that they may bear on."""
        if change.changes_nothing:
            return
        item_id, question = place_of(self.plan, self.slot)
        example, given = card[0][1], self._all_answers()
        variant_of = {ref: variant_id for ref, variant_id, _ in given}
        variant_ids = {variant_of[attempt.answer.ref or 0] for _, attempt in card}
        if example.source == "own" or not (example.group or example.ruling):
            for student, attempt in card:
                self._decide_for_one(student, variant_of[attempt.answer.ref or 0], attempt, change)
        else:
            name, key = ("ruling", example.ruling) if example.ruling else ("group", example.group)
            alike = {ref: variant_id for ref, variant_id, found in given if found.get(name) == key}
            group_id = example.ruling or self._new_group(
                example,
                variant_of[example.answer.ref or 0],
                covers=is_whole or not self._leaves_some_out(card, list(alike)),
            )
            self._decide_for_group(group_id, card, change)
            variant_ids.update(alike.values())
        about = {(student.id, (item_id, question)) for student, _ in card}
        cause = Cause(change.cause, self.now, self.teacher_id, change.note, about)
        only = self.plan.with_dependents(self.slot)
        remark.remark_variants(self.session, sorted(variant_ids), cause, only)

    def _all_answers(self) -> list[tuple[int, int, dict[str, object]]]:
        """Return the id, variant and stored verdict of each answer to the question."""
        item_id, question = self.plan.place_of(self.slot)
        query = (
            select(Submission.id, Submission.variant_id, Submission.verdict)
            .join(Variant)
            .where(Variant.item_id == item_id, Variant.current, Submission.question == question)
        )
        return [(ref, variant, found or {}) for ref, variant, found in self.session.execute(query)]

    def _leaves_some_out(self, card: Card, alike: Sequence[int]) -> bool:
        """A program may name part of a group, and then means only that part."""
        named = [attempt.answer.ref or 0 for _, attempt in card]
        others = self.members([ref for ref in alike if ref not in named])
        return any(card_key(attempt) == card_key(card[0][1]) for _, attempt in others)

    def _decide_for_one(
        self, student: Student, variant_id: int, attempt: Attempt, change: Ruling
    ) -> None:
        """Points that were given on a copy stay exact when they are changed here."""
        bench = Bench(
            self.session, self.plan, self.slot, student, variant_id, self.teacher_id, self.now
        )
        old = attempt.decision if change.share is not None else None
        bench.add(
            change, attempt, exact=bool(old and old.exact), outranks=old.outranks if old else None
        )

    def _new_group(self, example: Attempt, variant_id: int, *, covers: bool) -> int:
        item_id, question = self.plan.place_of(self.slot)
        answer = example.answer
        group = AnswerGroup(
            item_id=item_id,
            question=question,
            answer=answer.text if covers and not (answer.damage or example.is_our_fault) else None,
            lang=answer.lang,
            numeric_cell=answer.numeric,
            data=self.session.get_one(Variant, variant_id).data,
            carried=list(example.carried),
        )
        self.session.add(group)
        self.session.flush()
        return group.id

    def _decide_for_group(self, group_id: int, card: Card, change: Ruling) -> None:
        example = card[0][1]
        old = (example.decision.score, example.decision.read_as) if example.decision else (None, "")
        score, read_as = (change.share, change.read_as) if change.decides else old
        self.session.add(
            GroupRuling(
                group_id=group_id,
                score=score,
                read_as=read_as,
                comment=example.group_comment if change.comment is None else change.comment,
                teacher_id=self.teacher_id,
                decided_at=self.now,
            )
        )
        members = [
            {"group_id": group_id, "submission_id": attempt.answer.ref, "student_id": student.id}
            for student, attempt in card
        ]
        self.session.execute(insert_ignoring(self.session, GroupMember), members)
