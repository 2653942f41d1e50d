"""The form of an assignment's terms, both ways. Shares are typed as percentages."""

from flask import request

from grader.course.teaching import fields
from grader.course.teaching.assignments import MODES, AssignmentSettings
from grader.language import LANGUAGES
from grader.marking.policy import RESUBMISSIONS, SHARES, Policy
from web.formats import number
from web.teacher import forms

MOMENTS = ("opens_at", "due_at", "closes_at")


def _share(name: str) -> float:
    return fields.between(name, forms.number(name), 0, 100) / 100


def read_terms(zone: str) -> AssignmentSettings:
    """Return the terms that were sent, whose times are those of `zone`."""
    opens_at, due_at, closes_at = (forms.moment(name, zone) for name in MOMENTS)
    return AssignmentSettings(
        title=forms.text("title"),
        mode=forms.choice("mode", MODES),
        lang=forms.choice("lang", LANGUAGES),
        instructions=forms.text("instructions"),
        scale=forms.number("scale"),
        policy=Policy(
            **{name: _share(name) for name in SHARES if name in request.form},
            resubmissions=forms.choice("resubmissions", RESUBMISSIONS),
        ),
        attempts=forms.optional_whole("attempts"),
        opens_at=opens_at,
        due_at=due_at,
        accept_late=bool(forms.text("accept_late")),
        late_penalty=_share("late_penalty") if forms.text("late_penalty").strip() else 0.0,
        closes_at=closes_at,
    )


def form_of(terms: AssignmentSettings, zone: str) -> dict[str, str]:
    """Return the fields from which `read_terms` reads these terms."""
    shares = {name: getattr(terms.policy, name) for name in SHARES}
    shares["late_penalty"] = terms.late_penalty
    form = {
        "title": terms.title,
        "mode": terms.mode,
        "lang": terms.lang,
        "instructions": terms.instructions,
        "scale": number(terms.scale, 6),
        "resubmissions": terms.policy.resubmissions,
        "attempts": str(terms.attempts or ""),
        "accept_late": "1" if terms.accept_late else "",
        **{name: number(100 * share, 6) for name, share in shares.items()},
    }
    for name in MOMENTS:
        form |= forms.moment_fields(name, getattr(terms, name), zone)
    return form


def differences(stored: dict[str, str], typed: dict[str, str]) -> dict[str, tuple[str, str]]:
    """Return both values of each field in which two results of `form_of` differ."""
    return {name: (value, typed[name]) for name, value in stored.items() if value != typed[name]}
