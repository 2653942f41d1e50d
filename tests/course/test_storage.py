"""Settings and migrations."""

import os
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from click.testing import CliRunner
from sqlalchemy import text

from grader.cli.main import main
from grader.course.accounts import teachers
from grader.course.admin import health
from grader.course.db.migrations import migrate
from grader.course.db.tables import Base
from grader.course.runtime.services import Services
from grader.course.settings import Settings
from grader.errors import GraderError
from tests.support.processes import GRADER, environment, free_port
from tests.support.wall import Desk, wall_school


def test_the_migrations_build_exactly_the_tables(any_services):
    with any_services.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []


@pytest.mark.parametrize("database", ["sqlite", "postgres"])
def test_of_processes_that_start_together_one_migrates(request, tmp_path, database):
    url = request.getfixturevalue("postgres_url") if database == "postgres" else None
    env = environment(GRADER_DATA=tmp_path / "new", GRADER_DATABASE_URL=url)
    racers = [
        subprocess.Popen([*GRADER, "migrate"], env=env, stdout=subprocess.PIPE, text=True)
        for _ in range(3)
    ]
    said = sorted(racer.communicate()[0].split()[3] for racer in racers)
    assert said == ["already", "already", "now"]


def test_a_newer_database_is_refused(any_services):
    any_services.write(text("UPDATE alembic_version SET version_num = '9999'"), {})
    with pytest.raises(GraderError, match=r"newer release.*Upgrade grader"):
        migrate(any_services.engine)
    assert health.readiness(any_services) == {"database": True, "schema": False}


def test_a_database_out_of_reach_is_named_without_its_password(tmp_path):
    url = f"postgresql://me:hunter2@127.0.0.1:{free_port()}/school"
    with closing(Services(Settings(tmp_path, url))) as sv:
        assert health.readiness(sv) == {"database": False, "schema": False}
        with pytest.raises(GraderError, match="Cannot use the database") as refusal:
            migrate(sv.engine)
    assert "hunter2" not in f"{refusal.value} {sv.settings}"


def test_a_file_that_is_no_database_is_left_alone(tmp_path):
    (tmp_path / "grader.db").write_text("Not a database, but somebody's notes." * 9)
    result = CliRunner().invoke(main, ["migrate", "--data", str(tmp_path)])
    assert (result.exit_code, "not a database" in result.stderr) == (1, True)
    assert (tmp_path / "grader.db").read_text().startswith("Not a database")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("GRADER_DATABASE_URL", "mysql://127.0.0.1/school"),
        ("GRADER_DATABASE_URL", "sqlite://"),
        ("GRADER_DATABASE_URL", "school"),
        ("GRADER_BROKER_URL", "127.0.0.1"),
        ("GRADER_SECRET_KEY", "secret"),
        ("GRADER_LEASE_SECONDS", "soon"),
        ("GRADER_LEASE_SECONDS", "0"),
    ],
)
def test_a_bad_setting_is_named(tmp_path, name, value):
    result = CliRunner(env={name: value}).invoke(main, ["migrate", "--data", str(tmp_path)])
    assert (result.exit_code, name in result.stderr) == (1, True)


def test_the_secret_key_is_made_once_and_kept_private(tmp_path):
    settings = Settings(tmp_path / "data")
    with ThreadPoolExecutor(8) as pool:
        keys = set(pool.map(lambda _: settings.secret_key(), range(8)))
    assert keys == {settings.secret_key()} != {Settings(tmp_path / "other").secret_key()}
    [file] = settings.data.iterdir()
    assert os.name == "nt" or file.stat().st_mode & 0o077 == 0


def test_a_lost_password_is_reset_from_the_command_line(services):
    login, data = wall_school(services).login, str(services.settings.data)
    result = CliRunner().invoke(main, ["password", login, "--data", data])
    assert teachers.sign_in(services, login, result.stdout.split()[-1], "192.0.2.1")
    assert "No teacher" in CliRunner().invoke(main, ["password", "who", "--data", data]).stderr


def test_an_old_sqlite_is_named_at_the_start(tmp_path, monkeypatch):
    monkeypatch.setattr("sqlite3.sqlite_version_info", (3, 34, 1))
    with pytest.raises(GraderError, match=r"SQLite 3\.34\.1, and grader needs 3\.35"):
        Services(Settings(tmp_path))


def test_sqlite_syncs_fully_and_stores_times_in_one_format(services):
    desk = Desk(services)
    desk.send({"p": "1 kW"})
    desk.send({"r": "1 K/W", "p": "2 kW"})
    assert services.fetch(text("PRAGMA fullfsync")) == [(1,)]
    assert len(services.fetch(text("SELECT DISTINCT received_at FROM submission"))) == 1
