"""What earlier releases stored still opens, and still means the same."""

import json
import shutil
from contextlib import closing
from pathlib import Path

import pytest

from grader.checking import compile_question
from grader.course.accounts import students, teachers
from grader.course.admin.backups import restore
from grader.course.admin.upgrade import upgrade
from grader.course.runtime.services import Services
from grader.course.settings import Settings
from grader.course.student.exercise_view import open_exercise
from grader.files.record import load_record
from grader.marking.handout import variant_of
from tests.course.keep import reviewed_marks
from tests.support.school import scores, would_move

RELEASES = sorted(Path(__file__).with_name("kept").iterdir())
HERE = "192.0.2.1"


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def kept(request):
    return request.param


def expected(kept):
    return json.loads((kept / "expected.json").read_text(encoding="utf-8"))


def check_school(settings, kept):
    with closing(Services(settings)) as sv:
        upgrade(sv)
        for known in expected(kept)["students"]:
            assert teachers.sign_in(sv, known["login"], known["password"], HERE)
            student = students.sign_in(sv, known["code"], HERE)
            sheet = open_exercise(sv, student.id, known["item"])
            assert (sheet.variant.values, sheet.assignment.mark) == (known["data"], known["mark"])
            assert scores(sv, student.id, known["item"]) == known["scores"]
            with sv.transaction() as session:
                assert would_move(session, sheet.assignment.id) == []


def test_the_database_opens(kept, tmp_path):
    shutil.copy(kept / "grader.db", tmp_path)
    check_school(Settings(tmp_path), kept)


def test_the_database_is_restored_to_postgresql(kept, tmp_path, postgres_url):
    settings = Settings(tmp_path, postgres_url)
    assert restore(settings, kept / "grader.db") >= expected(kept)["rows"]
    check_school(settings, kept)


def test_the_variant_record_opens_and_its_right_answers_are_still_right(kept):
    record, sheets = load_record((kept / "variants.json").read_bytes()), expected(kept)["sheets"]
    assert [sheet.code for sheet in record.handout.sheets] == list(sheets)
    for sheet in record.handout.sheets:
        for key, answers in sheets[sheet.code].items():
            variant = variant_of(record.assignment.item(key), sheet)
            for question, answer in answers.items():
                assert compile_question(variant.question(question)).check(answer).score == 1


# That of 0.1.0 is in test_upgrade.py.
@pytest.mark.parametrize("kept", RELEASES[1:], ids=lambda folder: folder.name)
def test_the_workbook_keeps_its_decisions(kept):
    assert reviewed_marks(kept) == expected(kept)["marks"]
