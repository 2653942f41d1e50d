import sqlite3
import threading
from contextlib import closing
from pathlib import PurePosixPath, PureWindowsPath

import pytest
from click.testing import CliRunner
from sqlalchemy import select

from grader.cli.main import main
from grader.course.admin.backups import TABLES, back_up, read_only_uri, restore
from grader.course.db.tables import SentForm, SignOut
from grader.course.runtime.services import Services
from grader.course.settings import Settings
from grader.errors import GraderError
from tests.support.school import ImmediateQueue, would_move
from tests.support.wall import Desk, fill_every_table


def every_row(sv):
    return {table.name: sorted(map(repr, sv.fetch(select(table)))) for table in TABLES}


@pytest.mark.parametrize("target", ["sqlite", "postgres"])
def test_every_row_comes_back_on_either_database(request, any_services, tmp_path, clock, target):
    desk, file = fill_every_table(any_services), tmp_path / "school.backup"
    url = request.getfixturevalue("postgres_url") if target == "postgres" else None
    settings = Settings(tmp_path / "restored", url)
    with any_services.transaction() as session:
        session.add(SignOut(sign_in_id="ended", expires_at=any_services.now()))
        session.add(SentForm(key="sent", sent_at=any_services.now(), outcome={}, messages=[]))
    before = every_row(any_services)
    assert all(before.values())
    count = sum(map(len, before.values()))
    assert back_up(any_services.settings, file) == restore(settings, file) == count
    with closing(Services(settings, clock)) as restored:
        assert every_row(restored) == before
        restored.queue = ImmediateQueue(restored)
        assert Desk(restored, desk.school).answer("1 kW").verdict.status == "correct"
        assert Desk(restored).answer("1 kW").verdict.status == "correct"


def test_a_backup_made_while_students_answer_is_of_one_instant(any_services, tmp_path, clock):
    desk, done = Desk(any_services), threading.Event()
    desk.answer("7 W")

    def keep_answering():
        for number in range(190):
            clock.advance(seconds=3)
            desk.answer("1 kW" if number % 2 else "8 W")
            if done.wait(0.005):
                return

    student = threading.Thread(target=keep_answering)
    student.start()
    back_up(any_services.settings, tmp_path / "live.backup")
    done.set()
    student.join()
    settings = Settings(tmp_path / "restored")
    restore(settings, tmp_path / "live.backup")
    with closing(Services(settings)) as restored, restored.transaction() as session:
        assert would_move(session, desk.school.assignment_id) == []


def test_restoring_never_overwrites_a_school(any_services, tmp_path):
    desk = Desk(any_services)
    back_up(any_services.settings, tmp_path / "old.backup")
    desk.answer("1 kW")
    with pytest.raises(GraderError, match="already holds a school"):
        restore(any_services.settings, tmp_path / "old.backup")
    assert desk.scores() == {"p": 1}


def test_a_backup_replaces_only_another_backup(services, tmp_path):
    data, file = str(services.settings.data), str(tmp_path / "nightly")
    for _ in range(2):
        assert CliRunner().invoke(main, ["backup", file, "--data", data]).exit_code == 0
    result = CliRunner().invoke(main, ["backup", f"{data}/grader.db", "--data", data])
    assert (result.exit_code, "is not a backup" in result.stderr) == (1, True)
    result = CliRunner().invoke(main, ["backup", file, "--data", str(tmp_path / "typo")])
    assert (result.exit_code, "no database" in result.stderr) == (1, True)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["data", "nightly"]


def from_the_future(file):
    with closing(sqlite3.connect(file)) as database, database:
        database.execute("UPDATE alembic_version SET version_num = '9999'")


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (from_the_future, "newer release"),
        (lambda file: file.write_bytes(file.read_bytes()[:9000]), "malformed|damaged"),
        (lambda file: file.write_text("name,mark\n" * 99), "not a database"),
        (lambda file: file.write_text(""), "not a backup"),
    ],
)
def test_a_spoilt_backup_is_refused_before_anything_is_written(services, tmp_path, spoil, message):
    file = tmp_path / "school.backup"
    back_up(services.settings, file)
    spoil(file)
    with pytest.raises(GraderError, match=message):
        restore(Settings(tmp_path / "restored"), file)
    assert not (tmp_path / "restored").exists()


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (PureWindowsPath(r"\\nas\staff\a b.db"), "file:////nas/staff/a%20b.db?mode=ro"),
        (PureWindowsPath(r"C:\school\é.db"), "file:///C:/school/%C3%A9.db?mode=ro"),
        (PurePosixPath("/school/50%?#.db"), "file:///school/50%25%3F%23.db?mode=ro"),
    ],
)
def test_a_file_is_named_to_sqlite_without_a_host(path, uri):
    assert read_only_uri(path) == uri
