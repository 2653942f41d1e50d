"""The site, its server and a browser. Override `school` to have other classes served."""

from pathlib import Path

import pytest

from tests.support.site import School, serving


@pytest.fixture
def school(services):
    return School(services)


@pytest.fixture
def live(school):
    with serving(school.app) as server:
        yield server


@pytest.fixture(scope="module")
def browser():
    from tests.support.browser import launch

    with launch() as chromium:
        yield chromium


@pytest.fixture
def page(browser, live):
    from tests.support.browser import watched_page

    with watched_page(browser, live.url) as opened:
        yield opened


@pytest.fixture(scope="session")
def every_kind():
    """An exercise for `School(exercises=…)`, whose questions are named after their kinds."""
    return "every-kind", Path(__file__).with_name("every-kind.yaml").read_text(encoding="utf-8")
