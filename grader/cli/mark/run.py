"""`grader mark` from end to end."""

import json
from collections.abc import Iterable, Sequence
from typing import Any

import click

from grader.cli.hazards import warn_of_hazards
from grader.cli.mark import screen
from grader.cli.mark.outputs import check_output, write_output
from grader.cli.mark.request import Request, prepare
from grader.cli.progress import progress_bar
from grader.language import Lang, Text
from grader.marking.comparison import Move, differences
from grader.marking.copies import mark_class
from grader.marking.facts import Copy, Groups
from grader.marking.flags import flags
from grader.marking.results import MarkedAnswer, MarkedClass, MarkedCopy

_MARKING = Text("Marking", "Correction")
_DRY = Text("Dry run: nothing was written.", "Essai à blanc : rien n’a été écrit.")
# Legal in JSON, but some readers of JSON Lines would cut the line there.
_LINE_BREAKS = {c: f"\\u{ord(c):04x}" for c in "\x85\u2028\u2029"}
_JSON = json.JSONEncoder(ensure_ascii=False, check_circular=False)


def run(request: Request, *, as_json: bool, dry_run: bool) -> None:
    """Mark, write and report. With `as_json`, standard output holds nothing but the students."""
    job = prepare(request)
    lang = job.lang
    if request.output and not dry_run:
        check_output(request, request.output, job)
    _say(screen.matching(job), aside=as_json)
    copies: Sequence[Copy] = job.intake.copies
    groups: Groups = {}
    if job.earlier:
        copies, groups = job.earlier.applied_to(
            job.assignment, copies, never_lower=request.never_lower
        )
    with progress_bar(_MARKING.say(lang)) as progress:
        marks = mark_class(job.assignment, copies, lang, groups, progress)
    # Written before the long listing, which a closed pipe may cut short.
    written = [_DRY.say(lang)] if dry_run else write_output(request, marks, job)
    moves = differences(job.earlier.before, marks) if job.earlier else None
    if as_json:
        _say(_json_lines(marks, moves or ()))
    elif moves is None or not dry_run:
        _say(screen.table(marks, job.intake))
    if moves is not None:
        _say(screen.moves(moves, lang), aside=as_json)
    _say(screen.summary(marks, has_output=bool(request.output)), aside=as_json)
    remarks = [*(n.message for n in job.intake.notices), *(f.message for f in flags(marks))]
    _say((f"! {remark}" for remark in remarks), aside=True)
    warn_of_hazards(job.assignment, lang)
    _say(written, aside=as_json)


def _say(lines: Iterable[str], *, aside: bool = False) -> None:
    for line in lines:
        click.echo(line, err=aside)


def _json_lines(marks: MarkedClass, moves: Iterable[Move]) -> Iterable[str]:
    moved = {move.student.id: move for move in moves}
    for copy in marks.copies:
        line = _student(copy, marks.lang, several=len(marks.assignment.items) > 1)
        if move := moved.get(copy.student.id):
            line["before"] = move.before
            line["changes"] = [
                {"question": c.label, "before": c.before, "after": c.after, "reason": c.reason}
                for c in move.changes
            ]
        text = _JSON.encode(line)
        for character, escaped in _LINE_BREAKS.items():
            text = text.replace(character, escaped)
        yield text


def _student(copy: MarkedCopy, lang: Lang, *, several: bool) -> dict[str, Any]:
    return {
        "name": copy.student.name,
        "email": copy.student.email,
        "mark": copy.mark,
        "variant": copy.sheet.code if copy.sheet else None,
        "absent": copy.absent,
        "held": copy.held or None,
        "pending": copy.pending,
        "earned": copy.earned,
        "answers": [_answer(marked, lang, several=several) for marked in copy.answers],
    }


def _answer(marked: MarkedAnswer, lang: Lang, *, several: bool) -> dict[str, Any]:
    return {
        "question": marked.slot.key if several else marked.slot.question,
        "answer": marked.answer.text,
        **marked.verdict.as_dict(),
        "score": int(marked.score) if marked.score in (0, 1) else marked.score,
        "points": round(marked.points, 6),
        "out_of": round(marked.slot.points, 6),
        "carried": list(marked.carried),
        "comment": marked.comment,
        "counted": marked.counted.answer.text if marked.counted else None,
        "reason": marked.reason.say(lang),
    }
