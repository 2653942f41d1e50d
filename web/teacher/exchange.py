"""Importing questions from Moodle or LaTeX, and exporting an exercise to Moodle."""

from flask import jsonify, render_template, request
from flask.typing import ResponseReturnValue

from grader.course.errors import Refused
from grader.course.teaching import exchange
from grader.exchange.importing import MAX_BYTES, totals
from grader.exchange.notes import KINDS, OUTCOMES
from web.access import accepts_up_to, teacher_only
from web.context import as_lang, current_lang, services, wants_json
from web.teacher import forms
from web.teacher.blueprint import bp, download, go, me, refused


@bp.get("/exercises/import")
@teacher_only
def import_questions() -> str:
    """Ask for a file, and list the earlier imports."""
    return render_template(
        "teacher/import.html",
        recent=exchange.recent_imports(services(), me()),
        megabytes=MAX_BYTES // 10**6,
    )


@bp.post("/exercises/import")
@teacher_only
@accepts_up_to(MAX_BYTES + 100_000)
def start_import() -> ResponseReturnValue:
    """Take a file, and the files that it names."""
    try:
        import_id = exchange.start_import(
            services(), me(), forms.file(), forms.files("beside"), current_lang()
        )
    except Refused as error:
        return refused(error, ".import_questions")
    return go(".import_report", import_id=import_id)


@bp.get("/exercises/import/<int:import_id>")
@teacher_only
def import_report(import_id: int) -> ResponseReturnValue:
    """Show a progress bar, then what became of each question."""
    report = exchange.report(services(), me(), import_id)
    if wants_json():
        progress = report.progress
        return jsonify(state=progress.state, done=progress.done + progress.failed)
    return render_template(
        "teacher/import_report.html",
        report=report,
        totals=totals(report.entries, current_lang()),
        kinds=KINDS,
        outcomes=OUTCOMES,
    )


@bp.get("/exercises/export")
@teacher_only
def export_exercise() -> ResponseReturnValue:
    """Say what an export leaves behind or, given a number of `variants`, send it."""
    reference = request.args.get("exercise", "")
    variants = request.args.get("variants", type=int)
    lang = as_lang(request.args.get("in", current_lang()))
    if not reference:
        return go(".exercises")
    try:
        exercise, export = exchange.exported(services(), me(), reference, variants or 1, lang)
    except Refused as error:
        return refused(error, ".exercises")
    if variants is not None:
        return download(export.xml, exercise.title(lang), "moodle.xml")
    return render_template(
        "teacher/export.html",
        exercise=exercise,
        export=export,
        reference=reference,
        most=exchange.MAX_VARIANTS,
    )
