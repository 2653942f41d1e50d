import pytest

from tests.support.teaching import Teaching


@pytest.fixture
def dm(any_services):
    """Three students and plane-wall, on each database."""
    return Teaching(any_services)
