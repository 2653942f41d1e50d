"""A term's work in release 0.1.0 opens whole, and History says which marks the upgrade moves."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from click.testing import CliRunner
from sqlalchemy import text

from grader.cli.main import main
from grader.course.admin.audit import audit
from grader.course.admin.backups import restore
from grader.course.admin.upgrade import upgrade
from grader.course.runtime.services import Services
from grader.course.settings import Settings
from grader.course.teaching import decisions, gradebook, group_decisions, review, second_looks
from grader.course.teaching.rulings import Ruling
from tests.support.school import Clock

KEPT = Path(__file__).with_name("kept") / "0.1.0" / "decided"
# Each assignment has the id of its teacher.
HOMEWORK, FILES, PRACTICE = 1, 2, 3

# For each student in the roster's order: the mark in 0.1.0, and the mark after the upgrade.
MARKS = {
    HOMEWORK: [  # Q3 is dropped, and late answers lose a quarter.
        (8.33, 8.33),  # Points for a group, and for an essay.
        (3.33, 3.33),  # In the same group.
        (10, 10),  # A reading, points for no answer, and a comment on no answer.
        (0, 6.67),  # Full points for L/lambda, then handed in L/λ.
        (1.67, 1.67),  # Points with a reply, and a request that is still open.
        (3.33, 3.33),  # A marked essay, then another.
        (6.67, 6.67),  # On time thanks to an extension.
        (0, 5),  # Late and right, then late and wrong.
        (11, 11),  # Late: exact points on the copy, and a group's points less the penalty.
        (6.67, 6.67),  # Right, then unreadable; and an answer to the dropped question.
    ],
    FILES: [  # The first answer counts.
        (15, 10),  # Unreadable, then right: the first was never reviewed.
        (7.5, 5),  # Two essays: the second had been marked in place of the first.
        (15, 15),  # In two files.
        (5, 5),  # Unreadable, and given zero.
    ],
    PRACTICE: [(0, 0)],  # A request about values that were then renewed.
}
WHOLE = (
    "SELECT id, variant_id, turn, question, answer, lang, source, upload_id FROM submission",
    "SELECT id, item_id, student_id, question, old_score, new_score, cause, note, teacher_id"
    " FROM mark_change",
    "SELECT id, item_id, student_id, question, message, reply FROM relook",
    "SELECT assignment_id, student_id FROM extension",
    "SELECT id, filename FROM upload",
)


@pytest.fixture(params=["sqlite", "postgres"])
def upgraded(request, tmp_path):
    if request.param == "sqlite":
        shutil.copy(KEPT / "grader.db", tmp_path)
        settings = Settings(tmp_path)
    else:
        settings = Settings(tmp_path, request.getfixturevalue("postgres_url"))
        restore(settings, KEPT / "grader.db")
    with closing(Services(settings, Clock())) as sv:
        upgrade(sv)
        yield sv


def then(query):
    with closing(sqlite3.connect(f"{(KEPT / 'grader.db').as_uri()}?immutable=1", uri=True)) as old:
        return set(old.execute(query))


def now(sv, query):
    return set(map(tuple, sv.fetch(text(query))))


def test_nothing_is_lost_and_history_names_each_mark_that_moves(upgraded):
    for query in WHOLE:
        assert set() < then(query) <= now(upgraded, query), query
    place = "item_id, student_id, question, submission_id, teacher_id"
    decided = f"SELECT {place}, score, COALESCE(read_as, '') FROM decision"
    scored = f"{decided} WHERE score IS NOT NULL OR read_as <> ''"
    assert then(scored) == now(upgraded, decided)
    comments = then(f"SELECT {place}, comment FROM decision WHERE comment <> ''")
    assert comments == now(upgraded, f"SELECT {place}, text FROM comment")

    for number, marks in MARKS.items():
        of = (upgraded, number, number)
        copies = gradebook.marks(*of, "en").copies
        assert [copy.mark for copy in copies] == [after for _, after in marks]
        lines = [line for line in gradebook.history(*of) if line.row.cause == "upgrade"]
        assert {str(line.student.id): (line.row.old_mark, line.row.new_mark) for line in lines} == {
            copy.student.id: (before, after)
            for copy, (before, after) in zip(copies, marks, strict=True)
            if before != after
        }
        assert all(line.reason.say("en") for line in lines)
    assert [found.differences for found in audit(upgraded)] == [[], [], []]
    lines = now(upgraded, WHOLE[1])
    assert (upgrade(upgraded), now(upgraded, WHOLE[1])) == (False, lines)


@pytest.mark.parametrize("upgraded", ["sqlite"], indirect=True)
def test_the_teacher_finds_their_words_and_can_go_on(upgraded):
    of = (upgraded, HOMEWORK, HOMEWORK)
    marks = gradebook.marks(*of, "en")
    assert [[one.comment for one in copy.answers if one.comment] for copy in marks.copies[:6]] == [
        ["λ is missing.", "Say where the heat goes."],
        ["λ is missing."],
        ["Seen on paper.", "Try this one."],
        ["Per unit area."],
        [],
        ["Too short."],
    ]
    assert marks.copies[9].answers[2].answer.text == "5 W"
    [request] = second_looks.requests(*of, "en")
    assert (request.relook.message, request.marked.answer.text) == ("Is it so far off?", "1 K/W")
    [old_values] = second_looks.requests(upgraded, PRACTICE, PRACTICE, "en")
    assert old_values.relook.message == "Why not?"

    [group] = [group for group in review.piles(marks).settled if len(group.members) == 2]
    refs = [member.marked.answer.ref for member in group.members]
    group_decisions.settle(*of, "rod.1", refs, Ruling(1))
    for place, question, ruling in [(2, "2", Ruling()), (8, "1", Ruling(0.5))]:
        decisions.override(*of, int(marks.copies[place].student.id), f"rod.{question}", ruling)
    after = [copy.mark for copy in gradebook.marks(*of, "en").copies]
    assert [after[place] for place in (0, 1, 2, 8)] == [11.67, 6.67, 6.67, 8.33]

    queue = review.piles(gradebook.marks(upgraded, FILES, FILES, "en")).queue
    assert [group.example.answer.text for group in queue] == ["no idea", "Early."]


def test_a_results_workbook_keeps_its_decisions_through_two_more_rounds(tmp_path):
    workbook = KEPT / "results.xlsx"
    for name in ("second.xlsx", "third.xlsx"):
        files = [KEPT / "rod.yaml", KEPT / "answers.csv", "--review", workbook]
        workbook = tmp_path / name
        result = CliRunner().invoke(main, ["mark", *map(str, files), "-o", str(workbook), "--json"])
        assert result.exit_code == 0, result.output
        assert [
            (line["mark"], line["pending"], [a["comment"] for a in line["answers"] if a["comment"]])
            for line in map(json.loads, result.stdout.splitlines())
        ] == [
            (16.25, 0, ["λ is missing.", "Say where the heat goes."]),
            (2.5, 0, ["λ is missing.", "Try this one."]),
            (17.5, 0, []),
            (6.25, 0, ["λ is missing.\nTwice now."]),
            (12.5, 0, ["Seen on paper."]),
        ]
