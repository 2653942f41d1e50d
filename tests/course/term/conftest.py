import pytest

from tests.support.year import Year


@pytest.fixture
def year(services):
    return Year(services)
