"""Who moves between two markings of the same copies, and why."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from grader.language import Lang, Text
from grader.marking.diagnoses import code_name
from grader.marking.facts import same_answer
from grader.marking.results import MarkedAnswer, MarkedClass, MarkedCopy
from grader.marking.students import Student
from grader.notation.limits import MAX_LENGTH

_NEGLIGIBLE = 1e-6
_DROPPED = Text("question dropped", "question retirée")
_ADDED = Text("question added", "question ajoutée")
_ANSWER = Text("another answer counts", "une autre réponse compte")
_DECISION = Text("teacher's decision", "décision de l’enseignant")
_POLICY = Text("its share of the points changed", "sa part des points a changé")
_WEIGHT = Text("the question's points changed", "le barème de la question a changé")
_VERDICT = Text("was “{old}”, now “{new}”", "était « {old} », devient « {new} »")


@dataclass(frozen=True, slots=True)
class Scored:
    """What is remembered of one marked answer. `out_of` is the question's points."""

    answer: str
    score: float
    out_of: float
    code: str
    invalid: bool = False


@dataclass(frozen=True, slots=True)
class Snapshot:
    """A marking as plain data: by student id, their mark, their answers by key, their name."""

    marks: Mapping[str, float]
    answers: Mapping[str, Mapping[str, Scored]]
    names: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Change:
    """The points of one question, before and after."""

    label: str
    before: float
    after: float
    reason: str


@dataclass(frozen=True, slots=True)
class Move:
    """A student whose marks change. None is no mark: absent, or held."""

    student: Student
    before: float | None
    after: float | None
    changes: tuple[Change, ...]


def differences(before: Snapshot, after: MarkedClass) -> list[Move]:
    """Return the students whose mark or points on any question change, in the class's order."""
    moves = []
    for copy in after.copies:
        mark = before.marks.get(copy.student.id)
        old = before.answers.get(copy.student.id, {})
        changes = _changes(old, copy, after.lang) if old and copy.answers else ()
        if changes or mark != copy.mark:
            moves.append(Move(copy.student, mark, copy.mark, changes))
    present = {copy.student.id for copy in after.copies}
    return moves + [
        Move(Student(student, before.names.get(student, "")), mark, None, ())
        for student, mark in before.marks.items()
        if student not in present
    ]


def _changes(old: Mapping[str, Scored], copy: MarkedCopy, lang: Lang) -> tuple[Change, ...]:
    changes = []
    for marked in copy.answers:
        was = old.get(marked.slot.key)
        points = was.score * was.out_of if was else 0.0
        reweighted = was is None or abs(was.out_of - marked.slot.points) > _NEGLIGIBLE
        if abs(points - marked.points) > _NEGLIGIBLE or (reweighted and marked.slot.dropped):
            changes.append(
                Change(marked.slot.label, points, marked.points, _reason(was, marked, lang))
            )
    keys = {marked.slot.key for marked in copy.answers}
    changes += [
        Change(key, was.score * was.out_of, 0.0, _DROPPED.say(lang))
        for key, was in old.items()
        if key not in keys
    ]
    return tuple(changes)


def _reason(was: Scored | None, now: MarkedAnswer, lang: Lang) -> str:
    if now.slot.dropped:
        return _DROPPED.say(lang)
    if was is None or not was.out_of:
        return _ADDED.say(lang)
    # The first results workbooks kept only the start of a long answer.
    if not any(
        same_answer(was.answer, text) for text in (now.answer.text, now.answer.text[:MAX_LENGTH])
    ):
        return _ANSWER.say(lang)
    if abs(was.score - now.score) <= _NEGLIGIBLE:
        return _WEIGHT.say(lang)
    if now.decision:
        return _DECISION.say(lang)
    if was.code == now.verdict.code:
        return _POLICY.say(lang)
    return _VERDICT.say(
        lang,
        old=code_name(was.code, lang, invalid=was.invalid),
        new=code_name(now.verdict.code, lang, invalid=now.verdict.status == "invalid"),
    )
