import pytest

from tests.support.platform import Platform
from tests.support.tied_school import TiedSchool


@pytest.fixture(scope="module")
def running_platform():
    with Platform() as server:
        yield server


@pytest.fixture
def platform(running_platform):
    running_platform.reset()
    return running_platform


@pytest.fixture
def registered(services, platform):
    return TiedSchool(services, platform)


@pytest.fixture
def tied(registered):
    return registered.tie()
