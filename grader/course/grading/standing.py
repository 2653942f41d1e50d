"""Which of a question's answers counts, and what the mark then says."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.checking.verdict import Verdict
from grader.course.db.database import AnyRow
from grader.course.grading.store import Standing
from grader.course.grading.stored_verdict import Judgement, Outcome
from grader.language import Lang
from grader.marking.judging import overruled
from grader.marking.policy import Resubmissions
from grader.marking.results import Answer, Decision


@dataclass(frozen=True, slots=True)
class Entry:
    """A submission in the running for a question's mark.

    `answer` is the text judged, which may be the teacher's reading of it. `given` is the
    teacher's score for it. `keeps` is the share of its score that lateness leaves.
    """

    submission: AnyRow
    answer: Answer
    outcome: Outcome
    judgement: Judgement
    given: float | None
    late: bool
    keeps: float

    @property
    def is_settled(self) -> bool:
        """Whether it has a score, from the checker or from the teacher."""
        return self.given is not None or self.judgement.verdict.status != "invalid"

    @property
    def is_optional(self) -> bool:
        """Whether the student had no verdict on it when it came, so that it may only help."""
        online = self.submission.source == "online"
        return online and self.outcome in ("spared", "unreadable", "fault")

    @property
    def score(self) -> float:
        """The share of the points that it earns."""
        earned = self.judgement.verdict.score if self.given is None else self.given
        return round(earned * self.keeps, 9)


def counting(entries: Sequence[Entry], rule: Resubmissions) -> Entry | None:
    """Return the entry that gives the mark. A late or optional one never lowers it."""
    settled = [entry for entry in entries if entry.is_settled]
    if not settled:
        return None
    if rule != "best":
        firm = [entry for entry in settled if not entry.is_optional]
        on_time = [entry for entry in firm if not entry.late]
        end = 0 if rule == "first" else -1
        settled = [group[end] for group in (on_time, firm, settled) if group]
    return max(settled, key=lambda entry: (entry.score, entry.submission.turn))


def _awaiting(entries: Sequence[Entry], best: Entry | None, rule: Resubmissions) -> Entry | None:
    """Return the latest entry that only the teacher can mark and that could change the score."""
    for entry in reversed(entries):
        if entry.given is not None:
            return None  # The teacher has looked, and a question has one decision.
        if entry.is_settled or not entry.judgement.verdict.needs_teacher:
            continue
        if best is None:
            return entry
        if entry.is_optional and best.score == 1:
            continue
        later = entry.submission.turn > best.submission.turn
        overlooked = entry.outcome == "fault" and rule != "last"
        if overlooked or (later and rule != "first"):
            return entry
    return None


def describe(submission: AnyRow | None, judgement: Judgement, score: float) -> Standing:
    """Return a mark of `score` that shows this submission."""
    verdict = judgement.verdict
    return Standing(
        submission_id=submission.id if submission else None,
        answer=submission.answer if submission else "",
        score=score,
        status=verdict.status,
        code=verdict.code,
        feedback=verdict.feedback,
        read_as=verdict.read_as,
        group_key=judgement.group,
        ratio=judgement.ratio,
        carried=list(judgement.carried),
        needs_teacher=verdict.needs_teacher,
    )


def _overruled(judgement: Judgement, score: float | None, lang: Lang) -> Judgement:
    return replace(judgement, verdict=overruled(judgement.verdict, Decision(score), lang))


def standing_of(
    entries: Sequence[Entry], rule: Resubmissions, decision: AnyRow | None, lang: Lang
) -> Standing | None:
    """Return a question's mark, or None if there is neither an answer nor a score."""
    final = decision.score if decision is not None and decision.submission_id is None else None
    if entries:
        best = counting(entries, rule)
        shown = _awaiting(entries, best, rule) or best or entries[-1]
        given = shown.given if final is None else final
        judgement = _overruled(shown.judgement, given, shown.answer.lang)
        score = final if final is not None else best.score if best else 0.0
        standing = describe(shown.submission, judgement, score)._replace(
            late=(best or shown).late, by_teacher=given is not None
        )
    elif final is not None:
        blank = _overruled(Judgement(Verdict("invalid", 0, "empty", "")), final, lang)
        standing = describe(None, blank, final)._replace(by_teacher=True)
    else:
        return None
    # A comment goes with its answer, when a later one replaces it.
    if decision is None or (standing.submission_id or 0) > (decision.submission_id or math.inf):
        return standing
    reread = bool(decision.read_as) and decision.submission_id == standing.submission_id
    return standing._replace(comment=decision.comment, by_teacher=standing.by_teacher or reread)
