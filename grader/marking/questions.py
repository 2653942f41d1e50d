"""Marks one student's questions of one exercise, each in the light of those that it builds on."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.checking import Verdict, registry
from grader.exercise import Variant
from grader.language import Lang, Text
from grader.marking.assignment import Slot
from grader.marking.attempts import Choice, choose
from grader.marking.carried_errors import Followed, allow_rounding, carry
from grader.marking.earlier import Earlier
from grader.marking.facts import Answer, Copy, Decision, Groups, Rulings
from grader.marking.group_keys import group_key, lone_key
from grader.marking.judging import Judged, examine, overruled
from grader.marking.policy import Policy
from grader.marking.reasons import Reason
from grader.marking.results import Attempt, MarkedAnswer, unanswered
from grader.marking.rulings import Rulebook

# So many later answers to the earlier questions are tried as the source of a carried error.
HINDSIGHT = 5

_log = logging.getLogger(__name__)
_NO_RULINGS = Rulings()
_OUR_FAULT = Text(
    "This answer is saved, but a fault of ours kept it from being marked. The teacher will mark "
    "it.",
    "Cette réponse est enregistrée, mais une erreur de notre part a empêché sa correction. "
    "L’enseignant la notera.",
)


def our_fault(slot_key: str, answer: Answer) -> Attempt:
    """Return an answer that we failed to judge. It goes to the teacher, in a group of its own."""
    fault = Verdict("invalid", 0, "our_fault", _OUR_FAULT.say(answer.lang))
    return Attempt(answer, fault, fault, group=lone_key(slot_key, answer))


class ExerciseMarker:
    """Judges each answer once, and only if a question that is asked for needs it."""

    def __init__(
        self,
        slots: Mapping[str, Slot],
        variant: Variant,
        copy: Copy,
        policy: Policy,
        groups: Groups,
        lang: Lang,
    ) -> None:
        self._slots = slots
        self._shown = {question: slot.shown for question, slot in slots.items()}
        self._variant = variant
        self._copy = copy
        self._policy = policy
        self._credit = policy.credit
        self._groups = groups
        self._lang = lang
        self._attempts: dict[str, tuple[Attempt, ...]] = {}
        self._rulebooks: dict[str, Rulebook] = {}
        self._judged: dict[tuple[str, Answer], Judged] = {}

    def mark(self, question: str) -> MarkedAnswer:
        """Return the mark of one question."""
        slot, attempts = self._slots[question], self._attempts_at(question)
        written = [attempt for attempt in attempts if not attempt.is_blank]
        counted, awaiting, rule = self._choose(slot, written)
        shown = awaiting or counted or (attempts[-1] if attempts else unanswered(self._lang))
        marked = _marked(slot, written, Choice(counted, awaiting, rule), shown, attempts)
        if slot.key in self._copy.rulings:
            marked = self._with_rulings_on_question(marked, written)
        return self._with_printed_numbers(marked)

    def _with_printed_numbers(self, marked: MarkedAnswer) -> MarkedAnswer:
        """A reason names earlier questions as the sheet does."""
        reason = marked.reason
        if not (reason.carried or reason.rounded):
            return marked
        carried, rounded = (
            tuple(self._shown[question] for question in questions)
            for questions in (reason.carried, reason.rounded)
        )
        return replace(marked, reason=replace(reason, carried=carried, rounded=rounded))

    def _choose(self, slot: Slot, written: Sequence[Attempt]) -> Choice:
        if slot.key in self._copy.rulings:
            for decision in reversed(self._rulebook(slot).standing()):
                if decision.outranks is not None and self._bears(slot, decision, written):
                    return self._choose_after(decision, written)
        return (
            choose(written, self._policy.resubmissions) if written else Choice(None, None, "only")
        )

    def _bears(self, slot: Slot, decision: Decision, written: Sequence[Attempt]) -> bool:
        is_for_no_answer = decision.answer is not None and decision.answer.is_blank
        return is_for_no_answer or any(attempt.decision is decision for attempt in written)

    def _choose_after(self, decision: Decision, written: Sequence[Attempt]) -> Choice:
        """The answer that the teacher chose stands in for all the others that they had seen."""
        since = [one for one in written if (one.answer.ref or 0) > (decision.outranks or 0)]
        chosen = [one for one in written if one.decision is decision and one not in since]
        running = chosen[-1:] + since
        if not running:
            return Choice(None, None, "only")
        choice = choose(running, self._policy.resubmissions)
        if len(running) > 1 and choice.counted not in chosen:
            return choice
        # The reason names the teacher only where the assignment's rule would choose otherwise.
        by_rule = choose(written, self._policy.resubmissions)
        agrees = by_rule.counted is choice.counted and by_rule.awaiting is choice.awaiting
        return by_rule if agrees else choice._replace(rule="teacher")

    def _with_rulings_on_question(
        self, marked: MarkedAnswer, written: Sequence[Attempt]
    ) -> MarkedAnswer:
        """Apply what names no answer: points for work seen elsewhere, and a comment."""
        slot, rulebook = marked.slot, self._rulebook(marked.slot)
        standing, attempts = rulebook.standing(), marked.attempts
        counted, shown, rule = marked.counted, marked.shown, marked.reason.rule
        awaiting = shown if marked.reason.awaiting else None
        for place, decision in enumerate(standing):
            if decision.answer is None:
                counted = shown = replace(_decided(shown, decision), keeps=1.0)
                awaiting, rule = None, "teacher"
            elif decision.answer.is_blank and decision.score is not None:
                is_outranked = any(later.outranks is not None for later in standing[place + 1 :])
                # A later answer may do better than these points, and never worse.
                if counted is None or (decision.score > counted.score and not is_outranked):
                    blank = shown if shown.answer.is_blank else unanswered(self._lang)
                    counted = _decided(blank, decision)
                    shown = awaiting or counted
        if comment := rulebook.comment_on_question(shown.answer):
            shown = replace(shown, comment=comment)
        if counted and counted.answer is shown.answer:
            counted = shown
        attempts = tuple(shown if one.answer is shown.answer else one for one in attempts)
        marked = _marked(slot, written, Choice(counted, awaiting, rule), shown, attempts)
        in_view = [attempt.answer for attempt in (counted, shown) if attempt]
        return replace(marked, spare=rulebook.decision_apart_from(in_view))

    def _rulebook(self, slot: Slot) -> Rulebook:
        if slot.key not in self._rulebooks:
            rulings = self._copy.rulings.get(slot.key, _NO_RULINGS)
            groups = self._groups.get(slot.key, ())
            self._rulebooks[slot.key] = Rulebook(slot, self._variant, self._credit, rulings, groups)
        return self._rulebooks[slot.key]

    def _attempts_at(self, question: str) -> tuple[Attempt, ...]:
        if question not in self._attempts:
            slot = self._slots[question]
            answers = self._copy.answers.get(slot.key, ())
            self._attempts[question] = tuple([self._attempt(slot, answer) for answer in answers])
        return self._attempts[question]

    def _attempt(self, slot: Slot, answer: Answer) -> Attempt:
        attempt = (
            our_fault(slot.key, answer) if answer.failed else self._judge(slot, answer, answer)
        )
        if not answer.is_blank and (slot.key in self._copy.rulings or slot.key in self._groups):
            attempt = self._ruled(slot, attempt)
        deadline = self._copy.deadline
        if answer.online and deadline.is_past(answer.at):
            is_waived = attempt.decision is not None and attempt.decision.exact
            attempt = replace(attempt, late=True, keeps=1.0 if is_waived else 1 - deadline.penalty)
        return attempt

    def _ruled(self, slot: Slot, attempt: Attempt) -> Attempt:
        answer = attempt.answer
        said = self._rulebook(slot).on(answer, attempt.group)
        decision = said.decision
        if decision and decision.empty:
            attempt = replace(unanswered(answer.lang), answer=answer)
        elif decision and decision.read_as:
            # It stays in the group of what was typed, where the teacher can find it again.
            reading = Answer(decision.read_as, answer.lang)
            read = self._judge(slot, answer, reading)
            attempt = replace(read, checked=attempt.checked, group=attempt.group)
        verdict = overruled(attempt.verdict, decision, answer.lang)
        return replace(attempt, verdict=verdict, **said._asdict())

    def _judge(self, slot: Slot, answer: Answer, read_as: Answer) -> Attempt:
        """A fault of ours sends the answer to the teacher, and never to a zero."""
        try:
            checker = self._variant.checker(slot.question, answer.lang)
            judged = examine(checker, read_as, self._credit)
            earlier = self._earlier(slot, answer) if judged.verdict.may_follow else []
            judged, rounded = (
                self._allow_rounding(slot, judged, earlier) if earlier else (judged, ())
            )
            self._judged[slot.key, answer] = judged
            verdict = judged.verdict
            if verdict.status == "correct":
                return Attempt(
                    answer, verdict, verdict, reference=judged.reference, rounded=rounded
                )
            verdict, carried = self._carry(slot, judged, earlier)
            return Attempt(
                answer=answer,
                verdict=verdict,
                checked=judged.verdict,
                carried=carried,
                rounded=rounded,
                group=group_key(slot.key, judged, carried),
                value=judged.value,
                reference=judged.reference,
                chosen=judged.meaning.key
                if judged.meaning and registry.kind(slot.kind).widget == "options"
                else "",
            )
        except Exception as error:
            _log.error("%s could not be marked: %r", slot.key, error)
            _log.debug("The fault was here:", exc_info=True)
            return our_fault(slot.key, answer)

    def _allow_rounding(
        self, slot: Slot, judged: Judged, earlier: Sequence[Earlier]
    ) -> tuple[Judged, tuple[str, ...]]:
        """Judge a wrong answer again from the student's own rounded numbers, and name those."""
        found = [
            allow_rounding(self._variant, slot.question, judged, one, self._credit, self._shown)
            for one in earlier
        ]
        verdict, rounded = _best(judged, found)
        if not rounded:
            return judged, ()
        meaning = judged.meaning if verdict.is_wrong else None
        return replace(judged, verdict=verdict, meaning=meaning), rounded

    def _carry(self, slot: Slot, judged: Judged, earlier: Sequence[Earlier]) -> Followed:
        """Give a wrong answer its best credit for following from the student's earlier errors."""
        variant, policy = self._variant, self._policy
        found = [carry(variant, slot.question, judged, e, policy, self._shown) for e in earlier]
        return _best(judged, found)

    def _earlier(self, slot: Slot, answer: Answer) -> list[Earlier]:
        """Return each set of earlier results that an answer may have been worked out from."""
        found: list[Earlier] = []
        for batch in self._moments(slot, answer):
            earlier = self._results(slot.question, batch)
            if (earlier.wrong or earlier.rounded) and earlier not in found:
                found.append(earlier)
        return found

    def _moments(self, slot: Slot, answer: Answer) -> list[int]:
        """Return when it was first and last given, and when earlier questions were answered since.

        So neither the order of answering nor mending the first error takes the credit away.
        """
        first = next(
            (
                other.batch
                for other in self._copy.answers[slot.key]
                if other.batch < answer.batch and self._rulebook(slot).same(other, answer)
            ),
            answer.batch,
        )
        since = {
            other.batch
            for source in self._variant.exercise.depends_on(slot.question)
            for other in self._copy.answers.get(self._slots[source].key, ())
            if other.batch > first
        }
        return sorted({first, answer.batch, *sorted(since)[-HINDSIGHT:]})

    def _results(self, question: str, batch: int) -> Earlier:
        """Return the answers that counted at that time, to the questions it builds on."""
        earlier = Earlier()
        for source in self._variant.exercise.depends_on(question):
            by_then = [
                attempt
                for attempt in self._attempts_at(source)
                if attempt.answer.batch <= batch and not attempt.is_blank
            ]
            counted = self._choose(self._slots[source], by_then).counted
            if counted and (judged := self._judged.get((self._slots[source].key, counted.answer))):
                earlier.add(source, judged)
        return earlier


def _best(judged: Judged, found: Sequence[Followed]) -> Followed:
    followed = (one for one in found if one[1])
    return max(followed, key=lambda one: one[0].score, default=(judged.verdict, ()))


def _decided(attempt: Attempt, decision: Decision) -> Attempt:
    verdict = overruled(attempt.verdict, decision, attempt.answer.lang)
    return replace(attempt, verdict=verdict, decision=decision, source="own")


def _marked(
    slot: Slot,
    written: Sequence[Attempt],
    choice: Choice,
    shown: Attempt,
    attempts: tuple[Attempt, ...],
) -> MarkedAnswer:
    counted = choice.counted
    score = counted.score if counted else 0.0
    return MarkedAnswer(slot, shown, counted, score, _reason(slot, written, choice), attempts)


def _reason(slot: Slot, written: Sequence[Attempt], choice: Choice) -> Reason:
    if len(written) > 1 and (fallbacks := [one for one in written if one.is_fallback]):
        # They are numbered after the other answers, and only if they bear on the mark.
        chosen = [one.answer for one in (choice.counted, choice.awaiting) if one]
        written = [one for one in written if not one.is_fallback]
        written += [one for one in fallbacks if one.answer in chosen]

    def number(attempt: Attempt | None) -> int:
        places = (n for n, one in enumerate(written, 1) if attempt and one.answer is attempt.answer)
        return next(places, 0)

    counted = choice.counted
    if counted is None:
        return Reason(len(written), awaiting=number(choice.awaiting), dropped=slot.dropped)
    decision = counted.decision
    return Reason(
        count=len(written),
        counted=number(counted),
        awaiting=number(choice.awaiting),
        rule=choice.rule,
        source=counted.source,
        scored=decision is not None and decision.score is not None,
        reading=decision.read_as if decision else "",
        criteria=decision.criteria if decision else (),
        carried=counted.carried,
        rounded=counted.rounded,
        late=counted.late,
        penalty=round(1 - counted.keeps, 9),
        dropped=slot.dropped,
    )
