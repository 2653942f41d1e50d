"""The teacher's word on answers: a score, a comment, or how to read them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import delete, insert, select
from sqlalchemy.orm import Session

from grader.course.db.database import LARGEST_ID, upsert
from grader.course.db.tables import Decision, Mark, MarkChange
from grader.course.errors import Conflict, Refused
from grader.course.grading import remark
from grader.course.runtime.services import Services
from grader.course.teaching import fields
from grader.course.teaching.access import student_in
from grader.course.teaching.fields import BadField
from grader.course.teaching.plans import Plan, own_plan
from grader.language import Text
from grader.marking.assignment import Slot

MAX_COMMENT = 2000
MAX_READING = 2000
# The kinds of answer that mean the same on every variant.
SYMBOLIC = ("formula", "equation", "inequality", "reaction")

REPLACED = Text(
    "These answers have been replaced since the page was shown. Look at the new ones.",
    "Ces réponses ont été remplacées depuis l’affichage de la page. Regardez les nouvelles.",
)
DROPPED = Text("This question has been dropped.", "Cette question a été neutralisée.")
NOT_ALIKE = Text(
    "These students have different data, so one reading cannot serve for all. Give points, or "
    "open their copies.",
    "Ces élèves n’ont pas les mêmes données : une seule lecture ne peut pas valoir pour tous. "
    "Donnez des points, ou ouvrez leurs copies.",
)
NOTHING_TO_READ = Text("There is no answer to read.", "Il n’y a pas de réponse à lire.")
STILL_UNREAD = Text("This cannot be read either. {why}", "Ceci ne se lit pas non plus. {why}")


@dataclass(frozen=True, slots=True)
class Ruling:
    """`share` of the question's points, from 0 to 1. An empty ruling takes a decision back."""

    share: float | None = None
    comment: str = ""
    read_as: str = ""

    @property
    def is_empty(self) -> bool:
        """Whether it says nothing."""
        return self.share is None and not (self.comment + self.read_as).strip()

    def cleaned(self) -> "Ruling":
        """Return the ruling fit to store."""
        return Ruling(
            None if self.share is None else fields.between("points", self.share, 0, 1),
            fields.paragraphs("comment", self.comment, MAX_COMMENT),
            fields.paragraphs("read_as", self.read_as, MAX_READING),
        )


def share_of(points: float | None, out_of: float) -> float | None:
    """Return points as a share. Full marks may be typed as they are shown, to two decimals."""
    if points is None:
        return None
    full = round(out_of, 2)
    fields.between("points", points, 0, max(full, out_of))
    return 1.0 if points >= min(full, out_of) else points / out_of


@dataclass(frozen=True, slots=True)
class Bench:
    """A teacher deciding on one question, within a transaction."""

    session: Session
    plan: Plan
    slot: Slot
    teacher_id: int
    now: datetime

    @property
    def place(self) -> dict[str, int | str]:
        """The columns that single out the question."""
        item_id, question = self.plan.place_of(self.slot)
        if self.slot.dropped:
            raise Refused(DROPPED, "dropped")
        return {"item_id": item_id, "question": question}

    def decide_one(self, student_id: int, ruling: Ruling, cause: str) -> None:
        """Decide for one student, who then has exactly the points given.

        They go with the answer, so that a later one may do better. Where lateness or another
        answer would alter them, they are the last word on the question instead.
        """
        mark = self.session.scalar(select(Mark).filter_by(student_id=student_id, **self.place))
        submission_id = mark.submission_id if mark else None
        if ruling.read_as and submission_id is None:
            raise BadField("read_as", NOTHING_TO_READ)
        self._store({student_id: submission_id}, ruling)
        if mark and ruling.share is not None and self._foreseen(mark) != round(ruling.share, 9):
            self._store({student_id: None}, Ruling(ruling.share, ruling.comment))
        self._remark([student_id], ruling, cause)

    def decide_many(self, answers: Sequence[Mark], ruling: Ruling) -> None:
        """Decide on answers, each of which keeps its late penalty."""
        self._store({mark.student_id: mark.submission_id for mark in answers}, ruling)
        self._remark([mark.student_id for mark in answers], ruling, "decision")

    def _foreseen(self, mark: Mark) -> float | None:
        moves = remark.dry_run(self.session, self.plan.assignment.id, student_ids=[mark.student_id])
        for move in moves:
            if (move.item_id, move.question) == (mark.item_id, mark.question):
                return move.new
        return mark.score

    def _store(self, submission_ids: Mapping[int, int | None], ruling: Ruling) -> None:
        if ruling.is_empty:
            taken_back = delete(Decision).where(Decision.student_id.in_(submission_ids))
            self.session.execute(taken_back.filter_by(**self.place))
            return
        said = {
            "score": ruling.share,
            "read_as": ruling.read_as or None,
            "comment": ruling.comment,
            "teacher_id": self.teacher_id,
            "decided_at": self.now,
        }
        new = upsert(self.session, Decision)
        replacing = new.on_conflict_do_update(
            index_elements=["item_id", "student_id", "question"],
            set_={name: new.excluded[name] for name in ("submission_id", *said)},
        )
        shared = {**self.place, **said}
        rows = [
            {**shared, "student_id": student_id, "submission_id": submission_id}
            for student_id, submission_id in submission_ids.items()
        ]
        self.session.execute(replacing, rows)

    def _remark(self, student_ids: Sequence[int], ruling: Ruling, cause: str) -> None:
        item_id, question = self.plan.place_of(self.slot)
        note = ruling.comment or ruling.read_as
        moves = remark.remark(
            self.session,
            self.plan.assignment.id,
            now=self.now,
            cause=cause,
            student_ids=student_ids,
            item_ids=[item_id],
            teacher_id=self.teacher_id,
            note=note,
        )
        after = self.session.execute(
            select(Mark.student_id, Mark.score, Mark.needs_teacher, Mark.feedback)
            .where(Mark.student_id.in_(student_ids))
            .filter_by(**self.place)
        ).all()
        for mark in after:
            if ruling.read_as and mark.needs_teacher:
                raise BadField("read_as", STILL_UNREAD, why=mark.feedback)
        # Confirming a score, or settling an unreadable answer at zero, is part of the record too.
        moved = {move.student_id for move in moves if move.question == question}
        shared = {"cause": cause, "note": note, "teacher_id": self.teacher_id, **self.place}
        confirmed = [
            {"student_id": student_id, "old_score": score, "new_score": score, **shared}
            for student_id, score, _, _ in after
            if student_id not in moved
        ]
        if confirmed:
            self.session.execute(insert(MarkChange).values(changed_at=self.now), confirmed)


def override(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    student_id: int,
    slot_key: str,
    ruling: Ruling,
) -> None:
    """Decide on one student's question, whether or not they answered it."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        student_in(session, plan.classroom.id, student_id)
        bench = Bench(session, plan, plan.slot(slot_key), teacher_id, sv.now())
        bench.decide_one(student_id, ruling.cleaned(), "decision")


def settle(
    sv: Services,
    teacher_id: int,
    assignment_id: int,
    slot_key: str,
    submission_ids: Sequence[int],
    ruling: Ruling,
) -> int:
    """Decide on the answers that the teacher was shown as a group; return how many still count."""
    with sv.transaction() as session:
        plan = own_plan(session, teacher_id, assignment_id)
        bench = Bench(session, plan, plan.slot(slot_key), teacher_id, sv.now())
        ruling = ruling.cleaned()
        shown = {number for number in submission_ids if 0 < number <= LARGEST_ID}
        counting = select(Mark).where(Mark.submission_id.in_(shown)).filter_by(**bench.place)
        answers = session.scalars(counting).all()
        if not answers:
            raise Conflict(REPLACED, "replaced")
        if ruling.read_as and not can_reread(bench.slot.kind, [mark.answer for mark in answers]):
            raise BadField("read_as", NOT_ALIKE)
        bench.decide_many(answers, ruling)
    return len(answers)


def can_reread(kind: str, texts: Sequence[str]) -> bool:
    """Whether one reading can stand for all these answers to a question of that kind."""
    if kind == "number":
        return len({" ".join(text.split()) for text in texts}) == 1
    # The same letter is another option on another variant, and prose is never marked by us.
    return kind in SYMBOLIC or (kind != "text" and len(texts) == 1)
