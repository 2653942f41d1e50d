from contextlib import ExitStack

import pytest

from tests.support.browser import watched_page
from tests.support.marking_room import Room
from tests.support.site import School, serving


@pytest.fixture
def room(services, browser):
    """Return what makes a Room from the options of `make_school`. It is audited at the end."""
    with ExitStack() as stack:

        def make(**options):
            school = School(services, secret="the same variants at every run", **options)
            url = stack.enter_context(serving(school.app)).url
            made = Room(school, stack.enter_context(watched_page(browser, url)))
            stack.callback(made.assert_sound)
            return made

        yield make
