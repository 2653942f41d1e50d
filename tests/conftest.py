"""Fixtures for every area: databases, a clock, and real servers on loopback.

The product is imported inside the fixtures, so that tests which need none of it start quickly.
"""

import os
import shutil
from contextlib import closing, contextmanager

import pytest

pytest.register_assert_rewrite("tests.support.walk")


def _forbid_skip(report):
    if report.skipped and os.environ.get("GRADER_NO_SKIP") == "1":
        report.outcome = "failed"
        report.longrepr = f"GRADER_NO_SKIP=1 allows no skip: {report.longrepr}"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _forbid_skip((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _forbid_skip((yield))


@pytest.fixture(autouse=True, scope="session")
def _own_settings():
    """Keep the tests away from a real school that the developer's environment may name."""
    with pytest.MonkeyPatch.context() as patch:
        for name in ("DATA", "DATABASE_URL", "BROKER_URL", "SECRET_KEY", "LEASE_SECONDS"):
            patch.delenv(f"GRADER_{name}", raising=False)
        yield


@pytest.fixture
def clock():
    from tests.support.school import Clock

    return Clock()


@pytest.fixture
def redis_server(tmp_path):
    from tests.support.servers import Redis

    with Redis(tmp_path) as server:
        yield server


@pytest.fixture(scope="session")
def postgres_server():
    from tests.support.servers import Postgres

    with Postgres() as server:
        yield server


@contextmanager
def _database(server, template="template1"):
    name = server.new_database(template)
    yield server.url(name)
    server.run(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def postgres_url(postgres_server):
    """The address of a blank PostgreSQL database."""
    with _database(postgres_server) as url:
        yield url


def _migrate(**settings):
    from grader.course.db.migrations import migrate
    from grader.course.runtime.services import Services
    from grader.course.settings import Settings

    with closing(Services(Settings(**settings))) as sv:
        migrate(sv.engine)


@pytest.fixture(scope="session")
def sqlite_template(tmp_path_factory):
    folder = tmp_path_factory.mktemp("template")
    _migrate(data=folder)
    return folder


@pytest.fixture(scope="session")
def postgres_template(postgres_server):
    name = postgres_server.new_database()
    _migrate(database_url=postgres_server.url(name))
    return name


def _services(clock, **settings):
    from grader.course.runtime.services import Services
    from grader.course.settings import Settings
    from tests.support.school import ImmediateQueue

    sv = Services(Settings(**settings), clock)
    sv.queue = ImmediateQueue(sv)
    return closing(sv)


@pytest.fixture
def services(tmp_path, sqlite_template, clock):
    """Services on SQLite that mark answers and run jobs at once."""
    with _services(clock, data=shutil.copytree(sqlite_template, tmp_path / "data")) as sv:
        yield sv


@pytest.fixture
def postgres_services(tmp_path, postgres_server, postgres_template, clock):
    with (
        _database(postgres_server, postgres_template) as url,
        _services(clock, data=tmp_path / "data", database_url=url) as sv,
    ):
        yield sv


@pytest.fixture(params=["sqlite", "postgres"])
def any_services(request):
    """Like `services`, once on each database."""
    return request.getfixturevalue("services" if request.param == "sqlite" else "postgres_services")


def pytest_collection_modifyitems(items):
    """Start with the slow files, so that no worker is left alone with one at the end."""
    items.sort(key=lambda item: not item.nodeid.startswith(("tests/failures/", "tests/web/")))
