"""Browsing exercises, and trying any variant as a student would."""

from typing import Any

from flask import render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.teaching import items, library, overview, sharing
from grader.exercise import Exercise, bank, subject_name
from grader.exercise.spec.catalogue import LEVELS, SKILLS, Filters
from grader.files.reading.seeds import seed_in
from grader.marking.policy import Policy
from web.access import teacher_only
from web.context import as_lang, current_lang, services
from web.forms import typed_answers
from web.teacher.blueprint import bp, me, my_plan, refused

MAX_QUERY = 200
SEARCH_FIELDS = ("q", "subject", "level", "skill", "minutes")


def shelf() -> dict[str, Any]:
    """Return what a search form and its results are drawn from."""
    query, subject, level, skill, minutes = (
        request.values.get(name, "")[:MAX_QUERY] for name in SEARCH_FIELDS
    )
    filters = Filters(subject, level, skill, int(minutes) if minutes.isdecimal() else None)
    lang = current_lang()
    return {
        "query": query,
        "filters": filters,
        "subjects": {entry.subject: subject_name(entry.subject, lang) for entry in bank()},
        "levels": {level: name.say(lang) for level, name in LEVELS.items()},
        "skills": {skill: name.say(lang) for skill, name in SKILLS.items()},
        "found": library.search(services(), me(), query, filters),
        "shared": sharing.search(services(), me(), query, filters),
        "behind": library.behind(services(), me()),
    }


@bp.get("/exercises")
@teacher_only
def exercises() -> str:
    """List the teacher's own exercises, then the bank by subject."""
    return render_template("teacher/exercises.html", **shelf())


def _preview(exercise: Exercise, policy: Policy | None = None, **context: object) -> str:
    """Show the variant and the language that the address names, and mark what was typed."""
    seed = request.args.get("seed", "").strip()[:MAX_QUERY]
    number = seed_in(seed)
    shown = as_lang(request.args.get("lang", current_lang()))
    shown = shown if shown in exercise.languages else exercise.languages[0]
    answers = typed_answers()
    trial = library.try_out(
        exercise, None if number is None else str(number), answers, shown, policy
    )
    return render_template(
        "teacher/preview.html",
        exercise=exercise,
        variant=trial.variant,
        marked=trial.marked,
        answers=answers,
        seed=seed,
        mistyped=bool(seed) and number is None,
        next_seed=(number or 0) + 1,
        shown=shown,
        **context,
    )


@bp.route("/exercises/bank/<exercise_id>", methods=["GET", "POST"])
@teacher_only
def bank_preview(exercise_id: str) -> str:
    """Try one of the bank's exercises."""
    return _preview(
        library.from_bank(exercise_id),
        reference=exercise_id,
        drafts=overview.in_preparation(services(), me()),
        copy_url=url_for(".new_exercise", bank=exercise_id),
    )


@bp.route("/exercises/own/<int:own_id>", methods=["GET", "POST"])
@teacher_only
def own_preview(own_id: int) -> ResponseReturnValue:
    """Try the last sound version of one of the teacher's exercises."""
    try:
        exercise = library.compiled(services(), me(), own_id)
    except Refused as error:
        return refused(error, ".editor", own_id=own_id)
    return _preview(
        exercise,
        reference=f"own:{own_id}",
        drafts=overview.in_preparation(services(), me()),
        is_behind=own_id in library.behind(services(), me()),
        edit_url=url_for(".editor", own_id=own_id),
    )


@bp.route("/exercises/shared/<int:shared_id>", methods=["GET", "POST"])
@teacher_only
def shared_preview(shared_id: int) -> str:
    """Try an exercise that a colleague shares."""
    shared, exercise = sharing.opened(services(), shared_id)
    return _preview(
        exercise,
        reference=shared.reference,
        drafts=overview.in_preparation(services(), me()),
        copy_url=url_for(".new_exercise", shared=shared_id),
    )


@bp.route("/items/<int:item_id>/preview", methods=["GET", "POST"])
@teacher_only
def item_preview(item_id: int) -> str:
    """Try an exercise as an assignment has it."""
    item = items.get(services(), me(), item_id)
    marking = my_plan(item.assignment_id).marking
    counted = marking.item(item.exercise)
    return _preview(
        counted.exercise,
        marking.policy,
        numbers=marking.shown(counted.key),
        slots={slot.question: slot for slot in marking.slots if slot.item == counted.key},
        back_url=url_for(".items", assignment_id=item.assignment_id),
    )
