"""A student's averages and skills, and the exercises that are suggested to them."""

from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.errors import Forbidden
from grader.course.student import progress as year
from grader.course.teaching import library
from web.access import student_only
from web.context import current_lang, current_user, services
from web.errors import explain
from web.forms import as_id, typed_answers
from web.student.blueprint import bp


@bp.get("/progress")
@student_only
def progress() -> str:
    """Show the averages, each skill's plot, and what to practise."""
    found = year.of_student(services(), current_user().id, current_lang())
    return render_template("student/progress.html", found=found)


@bp.route("/suggested/<exercise_id>", methods=["GET", "POST"])
@student_only
def suggested(exercise_id: str) -> ResponseReturnValue:
    """Try one of the bank's exercises. Nothing is stored, and nothing counts."""
    student_id = current_user().id
    try:
        exercise = year.suggested_exercise(services(), student_id, exercise_id, current_lang())
    except Forbidden as error:
        if request.method == "POST":
            raise  # The error's page hands back what was typed.
        flash(explain(error), "message")
        return redirect(url_for(".progress"), 303)
    turn, answers = request.args.get("round", 1, type=as_id), typed_answers()
    shown = exercise.language(current_lang())
    trial = library.try_out(exercise, f"practice {student_id} {turn}", answers, shown)
    return render_template(
        "student/suggested.html", trial=trial, answers=answers, shown=shown, turn=turn
    )
