"""From a copy's raw answers and decisions to its marks. Nothing here touches the database.

Answers are replayed in the order of their turns, each judged in the light of those before it, so
marking them one by one or all at once gives the same marks.
"""

import logging
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from grader.course.assignments.terms import Terms, points_by_question
from grader.course.assignments.variants import rebuild
from grader.course.db.database import AnyRow
from grader.course.grading.standing import Entry, counting, standing_of
from grader.course.grading.store import Copy, Result
from grader.course.grading.stored_verdict import Judgement, Outcome
from grader.marking.assignment import Item
from grader.marking.copies import mark_answer
from grader.marking.judging import RIGHT_VALUE, is_wrong
from grader.marking.policy import Policy
from grader.marking.results import Answer

log = logging.getLogger(__name__)


def same_text(one: str, other: str) -> bool:
    """Whether two answers differ by nothing but the width of their spaces."""
    return one.split() == other.split()


def tally(copy: Copy, item: Item, *, up_to_turn: int = -1, afresh: bool = False) -> Result:
    """Mark a copy, pending submissions included `up_to_turn`.

    Stored verdicts are trusted unless `afresh`, which a new spec, policy or decision calls for.
    """
    replay = _Replay(copy, item, afresh)
    for submission in copy.submissions:
        if submission.state != "pending" or submission.turn <= up_to_turn:
            replay.add(submission)
    return replay.result()


class _Replay:
    def __init__(self, copy: Copy, item: Item, afresh: bool) -> None:
        self.copy = copy
        self.item = item
        self.afresh = afresh
        self.terms = Terms.of(copy.seat)
        self.policy = Policy(**copy.seat.policy)
        self.variant = rebuild(item.exercise, copy.seat.data)
        self.questions = {part.id for part in item.exercise.parts}
        self.entries: dict[str, list[Entry]] = defaultdict(list)
        self.findings: dict[int, tuple[Outcome, Judgement]] = {}
        self.seen_with: dict[int, dict[str, Answer]] = {}

    def add(self, submission: AnyRow) -> None:
        typed = answer = Answer(
            submission.answer,
            submission.lang,
            damage=submission.damage or "",
            numeric=submission.numeric_cell,
        )
        given, reread = None, False
        decision = self.copy.decisions.get(submission.question)
        if decision is not None and decision.submission_id == submission.id:
            given, reread = decision.score, bool(decision.read_as)
            if reread:
                answer = Answer(decision.read_as, submission.lang)
        if submission.question not in self.questions:  # A mended spec no longer asks it.
            if submission.outcome is None:
                fault = Judgement.fault(submission.id, submission.lang)
                self.findings[submission.id] = ("fault", fault)
            return

        earlier = self.seen_with[submission.id] = self._earlier(submission.question)
        if submission.state == "failed" and not reread:
            judgement = Judgement.fault(submission.id, submission.lang)
        elif self.afresh or submission.outcome in (None, "fault"):
            judgement = self._judge(submission, answer, earlier)
        else:
            judgement = Judgement.from_json(submission.verdict)
        if reread and self.afresh and submission.state != "failed":
            # It stays in the group of what was typed, where the teacher can find it again.
            judgement = replace(judgement, group=self._judge(submission, typed, earlier).group)

        entries = self.entries[submission.question]
        outcome = self._outcome(submission, judgement, entries)
        self.findings[submission.id] = (outcome, judgement)
        online = submission.source == "online"
        if outcome == "refused" or (entries and judgement.verdict.code == "empty"):
            return
        if not online:
            entries[:] = [e for e in entries if e.submission.upload_id == submission.upload_id]
        late = online and self.terms.is_late(submission.received_at)
        keeps = 1 - self.terms.late_penalty if late else 1.0
        entries.append(Entry(submission, answer, outcome, judgement, given, late, keeps))

    def _earlier(self, question: str) -> dict[str, Answer]:
        """Return the wrong answers, as they now stand, whose errors this question may carry."""
        return {
            other: entry.answer
            for other in self.item.exercise.depends_on(question)
            if (entry := counting(self.entries[other], self.policy.resubmissions))
            and entry.judgement.verdict.code not in RIGHT_VALUE
        }

    def _judge(self, submission: AnyRow, answer: Answer, earlier: dict[str, Answer]) -> Judgement:
        """The earlier answers are costly to read again, and matter only to a wrong one."""
        mark = partial(mark_answer, self.item, self.variant, submission.question, answer)
        try:
            marked = mark({}, self.policy)
            if earlier and is_wrong(marked.verdict):
                marked = mark(earlier, self.policy)
            return Judgement.of(marked)
        except Exception:
            log.exception("Submission %d could not be marked.", submission.id)
            return Judgement.fault(submission.id, submission.lang)

    def _outcome(
        self, submission: AnyRow, judgement: Judgement, entries: Sequence[Entry]
    ) -> Outcome:
        """What an answer cost is settled when it is first marked: a regrade takes no attempt."""
        before: Outcome | None = submission.outcome
        if before in ("counted", "repeat", "refused"):
            return before
        if judgement.is_unreadable:
            return "unreadable"
        if submission.source != "online" or before is not None:
            return "fault" if judgement.is_fault else "spared"
        if any(_repeats(submission, judgement, entry) for entry in entries):
            return "repeat"
        used = sum(
            self.findings[other.id][0] == "counted"
            for other in self.copy.submissions
            if other.question == submission.question and other.id in self.findings
        )
        if self.terms.attempts is not None and used >= self.terms.attempts:
            return "refused"
        return "fault" if judgement.is_fault else "counted"

    def _with_hindsight(self, question: str, entry: Entry) -> Entry:
        """Give a wrong answer the benefit of earlier questions that were answered after it."""
        verdict = entry.judgement.verdict
        if verdict.status == "invalid" or verdict.score == 1:
            return entry
        earlier = self._earlier(question)
        if not earlier or earlier == self.seen_with[entry.submission.id]:
            return entry
        again = self._judge(entry.submission, entry.answer, earlier)
        return replace(entry, judgement=again) if again.verdict.score > verdict.score else entry

    def result(self) -> Result:
        marks = {}
        for question in points_by_question(self.item) if self.copy.seat.current else ():
            entries = [self._with_hindsight(question, entry) for entry in self.entries[question]]
            decision = self.copy.decisions.get(question)
            rule, lang = self.policy.resubmissions, self.copy.seat.assignment_lang
            if standing := standing_of(entries, rule, decision, lang):
                marks[question] = standing
        return Result(self.copy, self.findings, marks)


def _repeats(submission: AnyRow, judgement: Judgement, entry: Entry) -> bool:
    """Whether this is an answer already paid for: the same text, or one that reads the same."""
    if entry.outcome not in ("counted", "repeat", "spared"):
        return False
    new, old = judgement.verdict, entry.judgement.verdict
    reads_alike = bool(new.read_as) and (new.read_as, new.code) == (old.read_as, old.code)
    return reads_alike or same_text(submission.answer, entry.submission.answer)
