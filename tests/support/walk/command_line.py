"""Gives the site's facts to `grader mark`, as files, and compares its marks with the site's.

It gets the record of the variants, a spreadsheet with a row for each answer, and with `--review`
the results workbook downloaded from the site, which carries the teachers' decisions.

A spreadsheet has one language, no deadline, no order across questions, and cannot say that an
answer was free or came before a decision. So:

- a question whose answers need none of that goes with all of them, and the command line chooses;
  the score, the answer that counts and the comment must agree;
- of any other, only the answer that counts on the site goes, and the score before any late
  penalty must agree. If it has none, or one that only reads so in French, it is not compared;
- a question that has a photo is not compared;
- an error carried forward is compared only if no earlier question had a second answer;
- the whole mark is compared if every question is, and none bears a penalty.
"""

import json
from collections import Counter
from typing import NamedTuple

import pytest
from click.testing import CliRunner

from grader.cli.main import main
from grader.course.grading import facts
from grader.course.teaching import gradebook
from grader.files.record import Record, dump_record
from grader.marking.handout import Handout, Sheet
from tests.support.teaching import spreadsheet
from tests.support.walk.checks import work_of
from tests.support.walk.world import READ_BY_LANGUAGE


class Cells(NamedTuple):
    """The answers that go in a question's column, and whether they are the `whole` story."""

    texts: list
    whole: bool
    comparable: bool = True


def agrees(world, watcher, folder):
    """Return how much was compared."""
    teacher = world.teachers[0]
    marks = gradebook.marks(world.sv, teacher.id, world.id, "en")
    copies = [copy for copy in marks.copies if copy.mark is not None]
    if not copies:
        return Counter()
    cells = {copy.student.id: _cells(world, marks.assignment, copy) for copy in copies}
    files = {
        "variants.json": _record(marks.assignment, copies),
        "answers.csv": _spreadsheet(marks.assignment, copies, cells),
        "results.xlsx": watcher.get(teacher, f"{world.url}/results/workbook").data,
    }
    for name, content in files.items():
        (folder / name).write_bytes(content)
    record, answers, results = (str(folder / name) for name in files)
    arguments = ["mark", record, answers, "--review", results, "--json", "--lang", "en"]
    result = CliRunner().invoke(main, arguments, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    lines = {line["name"]: line for line in map(json.loads, result.stdout.splitlines())}
    counts = Counter({"command lines": 1})
    for copy in copies:
        counts += _compare(marks.assignment, copy, cells[copy.student.id], lines[copy.student.name])
    return counts


def _cells(world, assignment, copy):
    work = work_of(world, int(copy.student.id))
    keys = {(world.items[slot.item], slot.question): slot.key for slot in assignment.slots}
    taken = {
        row.id: row.outcome
        for rows in work.submissions.values()
        for row in rows
        if row.state != "pending"
    }
    known = facts.copy_of(work, keys, taken)
    return {marked.slot.key: _column(known, marked) for marked in copy.answers}


def _column(known, marked):
    key = marked.slot.key
    answers = [answer for answer in known.answers.get(key, ()) if not answer.is_blank]
    if any(answer.is_handwritten for answer in answers):
        return Cells([], whole=False, comparable=False)
    decisions = known.rulings[key].decisions if key in known.rulings else ()
    files = [answer.batch for answer in answers if not answer.online]
    is_beyond_a_file = (
        (files and files[-1] != answers[0].batch)
        or any(one.outranks is not None for one in decisions if answers)
        or any(a.online and known.deadline.is_past(a.at) for a in answers)
        or any(a.optional for a in answers if len(answers) > 1)
        or any(map(_needs_french, answers))
    )
    if not is_beyond_a_file:
        return Cells([answer.text for answer in answers], whole=True)
    counted = marked.counted
    if counted is None or counted.is_blank or _needs_french(counted.answer):
        return Cells([], whole=False, comparable=False)
    # Points for no answer hold only against the decisions that came before them.
    is_rivalled = any(one.answer and one.answer.is_blank for one in decisions)
    return Cells([counted.answer.text], whole=False, comparable=not is_rivalled)


def _needs_french(answer):
    return answer.lang == "fr" and answer.text in READ_BY_LANGUAGE


def _sheet(assignment, copy):
    nominal = {item.key: item.exercise.draw(None).values for item in assignment.items}
    return copy.sheet or Sheet(copy.student, int(copy.student.id), nominal)


def _record(assignment, copies):
    sheets = tuple(_sheet(assignment, copy) for copy in copies)
    return dump_record(Record(assignment, Handout("secret", sheets), "en"))


def _spreadsheet(assignment, copies, cells):
    rows = []
    for copy in copies:
        columns = [cells[copy.student.id][slot.key].texts for slot in assignment.slots]
        for turn in range(max(1, *map(len, columns))):
            who = [copy.student.surname, copy.student.given, _sheet(assignment, copy).code]
            texts = [column[turn] if turn < len(column) else "" for column in columns]
            rows.append([*who, f"2026-10-01 {turn // 60:02}:{turn % 60:02}", *texts])
    labels = [slot.label for slot in assignment.slots]
    return spreadsheet(*rows, headers=["Surname", "First name", "Variant", "Timestamp", *labels])


def _compare(assignment, copy, cells, line):
    counts, theirs = Counter(), {answer["question"]: answer for answer in line["answers"]}
    assert not line["held"], line["held"]
    by_key = {marked.slot.key: marked for marked in copy.answers}
    for key, marked in by_key.items():
        slot, column, there = marked.slot, cells[key], theirs[key]
        sources = assignment.item(slot.item).exercise.depends_on(slot.question)
        is_plain = all(
            cells[source].whole and len(cells[source].texts) <= 1
            for source in (f"{slot.item}.{question}" for question in sources)
        )
        is_carried = marked.reason.carried or there["carried"]
        if not column.comparable or (is_carried and not is_plain):
            counts["questions not compared"] += 1
            continue
        where = f"the command line, on {key} of {copy.student.name}: {column} {there}"
        score = marked.counted.verdict.score if marked.counted else 0
        assert there["score"] == pytest.approx(score), where
        if column.whole:
            counted = marked.counted.answer.text if marked.counted else None
            assert (there["counted"], there["comment"]) == (counted, marked.comment), where
        if column.texts:
            counts["questions with every answer" if column.whole else "questions with one"] += 1
    is_whole = not counts["questions not compared"]
    if is_whole and not any(marked.reason.penalty for marked in copy.answers):
        assert line["mark"] == copy.mark, f"the command line's total: {line}"
        if all(column.whole for column in cells.values()):
            assert line["pending"] == copy.pending, f"the command line's queue: {line}"
        counts["totals"] += 1
    return counts
