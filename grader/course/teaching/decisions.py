"""The teacher's word on one student's question, and on their whole mark."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.course import stale
from grader.course.assignments.variants import ensure_variants
from grader.course.db.tables import Comment, Decision, Floor, Student, Submission, Variant
from grader.course.errors import NotFound
from grader.course.grading import remark, store, totals
from grader.course.grading.store import Cause
from grader.course.runtime.services import Services
from grader.course.teaching import stored_marks
from grader.course.teaching.access import as_id, student_in
from grader.course.teaching.fields import BadField
from grader.course.teaching.plans import Plan, own_plan
from grader.course.teaching.rulings import Ruling, place_of, require_readable
from grader.language import Lang, Text
from grader.marking.assignment import Slot
from grader.marking.reasons import Reason
from grader.marking.results import Attempt, MarkedAnswer, unanswered

NOTHING_TO_READ = Text("There is no answer to read.", "Il n’y a pas de réponse à lire.")


def state_of(marked: MarkedAnswer | None) -> object:
    """Return what a form about this question is drawn from. Any new answer changes it."""
    if marked is None or not (
        marked.reason.count or marked.counted or marked.comment or marked.decision
    ):
        return None
    shown, decision = marked.shown, marked.shown.decision
    decided = decision and (decision.score, decision.read_as, decision.exact, shown.source)
    counts = (marked.reason.count, marked.reason.counted)
    return shown.answer.ref, counts, marked.score, marked.slot.points, decided, shown.comments


def unmarked(slot: Slot, lang: Lang) -> MarkedAnswer:
    """Return a question of a student who has handed nothing in."""
    return MarkedAnswer(slot, unanswered(lang), None, 0.0, Reason())


@dataclass(frozen=True, slots=True)
class Bench:
    """A teacher at one student's question. Nobody else marks that student until the commit."""

    session: Session
    plan: Plan
    slot: Slot
    student: Student
    variant_id: int
    teacher_id: int
    now: datetime

    @classmethod
    def open(
        cls,
        session: Session,
        plan: Plan,
        slot: Slot,
        student: Student,
        teacher_id: int,
        now: datetime,
    ) -> "Bench":
        """Lock the student's work. One who never opened the exercise is given a variant."""
        return benches(session, plan, [(student.id, slot)], teacher_id, now)[0]

    def marked(self) -> MarkedAnswer:
        """Return the question as it stands."""
        lang = self.plan.assignment.lang
        [copy] = stored_marks.marked_class(self.session, self.plan, [self.student], lang).copies
        return next(
            (one for one in copy.answers if one.slot == self.slot), unmarked(self.slot, lang)
        )

    def decide(
        self, ruling: Ruling, seen: str | None, cause: str = "", note: str = "", paper: str = ""
    ) -> bool:
        """Decide on the answer that is shown, which then earns exactly the points given.

        A later answer counts by the assignment's rule, as it would have. Say whether anything
        has changed.
        """
        marked = self.marked()
        change = self.stage(marked, ruling, seen)
        if change.changes_nothing:
            return False
        self.settle_empty_box(change, marked.shown, paper)
        self.remark(cause or change.cause, note or change.note)
        if (after := self.marked().shown).answer.ref == marked.answer.ref:
            require_readable(change, after)
        return True

    def stage(self, marked: MarkedAnswer, ruling: Ruling, seen: str | None) -> Ruling:
        """Add the facts of `decide`, and return what they change. Marking must follow."""
        shown = marked.shown
        change = ruling.beyond(shown, shown.comment)
        # The same points again may be meant to waive a penalty, or to outrank another answer.
        if seen and ruling.decides and ruling.share not in (None, marked.score):
            change = replace(change, decides=True)
        if change.changes_nothing:
            return change
        stale.require_unchanged(seen, state_of(marked))
        if change.decides and change.read_as and shown.is_blank and not shown.answer.damage:
            raise BadField("read_as", NOTHING_TO_READ)
        is_exact = change.share is not None
        # Points for an answer that awaited them leave the rule to choose, and hide no other essay.
        outranks = self._last_marked() if is_exact and not marked.pending else None
        self.add(change, shown, exact=is_exact, outranks=outranks)
        return change

    def _last_marked(self) -> int:
        marked = select(Submission.id).where(
            Submission.variant_id == self.variant_id, Submission.state != "pending"
        )
        return self.session.scalar(marked.order_by(Submission.id.desc()).limit(1)) or 0

    def add(self, change: Ruling, on: Attempt, *, exact: bool, outranks: int | None) -> None:
        """Add the facts that a change amounts to. `remark` must follow."""
        item_id, question = place_of(self.plan, self.slot)
        about = {
            "item_id": item_id,
            "question": question,
            "student_id": self.student.id,
            "variant_id": self.variant_id,
            "submission_id": None if on.answer.is_blank else on.answer.ref,
            "teacher_id": self.teacher_id,
        }
        if change.decides:
            leaves = on.ruling if change.is_undoing and on.source != "own" else None
            said = {"score": change.share, "read_as": change.read_as, "leaves": leaves}
            chosen = {"criteria": list(change.criteria), "empty": change.empty}
            weight = {"exact": exact, "outranks": outranks}
            self.session.add(Decision(**about, **said, **chosen, **weight, decided_at=self.now))
        if change.comment is not None:
            self.session.add(Comment(**about, text=change.comment, written_at=self.now))

    def settle_empty_box(self, change: Ruling, on: Attempt, paper: str | None) -> None:
        """A decision on a photo also settles the empty box, or the missing page, shown with it.

        `paper` names the one that was shown (`Evidence.paper`). None stands for any.
        """
        if not change.decides or change.is_undoing or not on.answer.is_handwritten:
            return
        gaps = select(*stored_marks.ATTEMPT_COLUMNS).where(
            Submission.variant_id == self.variant_id,
            Submission.question == self.slot.question,
            Submission.source == "gap",
            Submission.id != on.answer.ref,
            Submission.withdrawn_at.is_(None),
        )
        row = self.session.execute(gaps).first()
        if row and row.verdict and paper in (None, row.answer):
            box = stored_marks.attempt_of(row)
            if box.decision is None:
                self.add(Ruling(empty=True), box, exact=False, outranks=None)

    def remark(self, cause: str, note: str) -> None:
        """Mark the question again. History gets a line even if its score stays the same."""
        item_id, question = self.plan.place_of(self.slot)
        why = Cause(
            cause, self.now, self.teacher_id, note, [(self.student.id, (item_id, question))]
        )
        only = self.plan.with_dependents(self.slot)
        remark.remark_variants(self.session, [self.variant_id], why, only)


def benches(
    session: Session, plan: Plan, wanted: Sequence[tuple[int, Slot]], teacher_id: int, now: datetime
) -> list[Bench]:
    """Open a bench for each pair of a student's id and a question, under one lock."""
    ids, item_ids = {as_id(student_id) for student_id, _ in wanted}, plan.item_ids()
    of_class = select(Student).where(Student.id.in_(ids), Student.class_id == plan.classroom.id)
    students = {student.id: student for student in session.scalars(of_class)}
    if len(students) < len(ids):
        raise NotFound
    for item in sorted({slot.item for _, slot in wanted}):
        theirs = {student_id for student_id, slot in wanted if slot.item == item}
        ensure_variants(session, item_ids[item], sorted(theirs), now)
    store.take(session.connection(), remark.current_variants(session, plan.assignment.id, ids))
    current = select(Variant.item_id, Variant.student_id, Variant.id).where(
        Variant.item_id.in_(item_ids.values()), Variant.student_id.in_(ids), Variant.current
    )
    variants = {(row.item_id, row.student_id): row.id for row in session.execute(current)}
    return [
        Bench(
            session,
            plan,
            slot,
            students[student_id],
            variants[item_ids[slot.item], student_id],
            teacher_id,
            now,
        )
        for student_id, slot in wanted
    ]


def override(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    student_id: int,
    slot_key: str,
    ruling: Ruling,
    seen: str | None = None,
    paper: str = "",
) -> MarkedAnswer:
    """Decide on one student's question, answered or not, and return it as it then stands.

    `paper` names the scanned answer that the teacher saw there.
    """
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        student = student_in(session, plan.classroom.id, student_id)
        bench = Bench.open(session, plan, plan.slot(slot_key), student, teacher_id, sv.now())
        bench.decide(ruling.cleaned(), seen, paper=paper)
        return bench.marked()


def lift_floor(sv: Services, teacher_id: int, assignment_id: int, student_id: int) -> None:
    """Give a student what their answers earn, though a regrade had kept their mark up."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        student_in(session, plan.classroom.id, student_id)
        ids = remark.current_variants(session, assignment_id, [student_id])
        store.take(session.connection(), ids)
        total = totals.totals(session, assignment_id, [student_id]).get(student_id)
        if total and total.earned is not None:
            whose = {"assignment_id": assignment_id, "student_id": student_id}
            session.add(Floor(**whose, share=None, teacher_id=teacher_id, set_at=sv.now()))
            remark.remark_variants(session, ids, Cause("floor", sv.now(), teacher_id), only=())
