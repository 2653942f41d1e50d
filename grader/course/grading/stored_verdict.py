"""A judged answer and a mark's reason, in the JSON in which they are stored."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import fields, replace
from typing import Any

from grader.checking.verdict import Step, Verdict
from grader.marking.facts import Answer, Decision
from grader.marking.reasons import Reason
from grader.marking.results import Attempt
from grader.marking.rubric import Criterion

Json = dict[str, Any]

_PLAIN = ("group", "chosen", "source", "ruling", "comment", "group_comment", "late")
_NO_REASON = Reason()
_REASON_FIELDS = tuple(field.name for field in fields(Reason))


def attempt_json(attempt: Attempt) -> Json:
    """Return the JSON of the verdict to show, with the other fields where they say something."""
    ratio, decision = attempt.ratio, attempt.decision
    extras = {name: getattr(attempt, name) for name in _PLAIN} | {
        "carried": list(attempt.carried),
        "rounded": list(attempt.rounded),
        "ratio": ratio if ratio and math.isfinite(ratio) else None,
        "checked": attempt.checked != attempt.verdict and _json(attempt.checked),
        "penalty": round(1 - attempt.keeps, 9),
        "decision": decision
        and [decision.score, decision.read_as, decision.exact, decision.outranks],
        "criteria": decision and _plain(decision.criteria),
        "empty": decision and decision.empty,
    }
    return _json(attempt.verdict) | {name: said for name, said in extras.items() if said}


def attempt_from(stored: Json, answer: Answer) -> Attempt:
    """Read back `attempt_json`. Of a number only the ratio is kept, so its reference is 1."""
    verdict, decision = _verdict(stored), None
    if "decision" in stored:
        score, read_as, exact, outranks = stored["decision"]
        criteria, empty = _criteria(stored.get("criteria", ())), stored.get("empty", False)
        decision = Decision(score, read_as, answer, exact, outranks, None, criteria, empty)
    return Attempt(
        answer,
        verdict,
        checked=_verdict(stored["checked"]) if "checked" in stored else verdict,
        carried=tuple(stored.get("carried", ())),
        rounded=tuple(stored.get("rounded", ())),
        value=stored.get("ratio"),
        reference=1.0,
        decision=decision,
        keeps=1 - stored.get("penalty", 0.0),
        **{name: stored[name] for name in _PLAIN if name in stored},
    )


def _plain(value: Any) -> Any:
    """Return a value as it will be read back: JSON has no tuples."""
    return [_plain(part) for part in value] if isinstance(value, tuple) else value


def _criteria(stored: Iterable[Sequence[Any]]) -> tuple[Criterion, ...]:
    return tuple(Criterion(*one) for one in stored)


def _json(verdict: Verdict) -> Json:
    """Unlike what a student is sent, a stored step names the law that it misuses."""
    stored = verdict.as_dict()
    for step, kept in zip(verdict.steps, stored.get("steps", ()), strict=True):
        kept.update({"law": step.law} if step.law else {})
    return stored


def _verdict(stored: Json) -> Verdict:
    return Verdict(
        stored["status"],
        float(stored["score"]),
        stored["code"],
        stored["feedback"],
        stored["read_as"],
        stored.get("position"),
        tuple(_verdict(cell) for cell in stored.get("cells", ())),
        tuple(stored.get("remarks", ())),
        tuple(Step(**step) for step in stored.get("steps", ())),
        stored.get("first_false"),
    )


def reason_json(reason: Reason) -> Json:
    """Return the fields that differ from their defaults."""
    return {
        name: _plain(said)
        for name in _REASON_FIELDS
        if (said := getattr(reason, name)) != getattr(_NO_REASON, name)
    }


def reason_from(stored: Json | None) -> Reason:
    """Read back `reason_json`. Release 0.1.0 stored none."""
    if not stored:
        return _NO_REASON
    reason = Reason(**stored)
    carried, rounded = tuple(reason.carried), tuple(reason.rounded)
    return replace(reason, carried=carried, rounded=rounded, criteria=_criteria(reason.criteria))
