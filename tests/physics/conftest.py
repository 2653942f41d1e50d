from types import SimpleNamespace

import pytest

from grader.physics import models


@pytest.fixture(scope="session")
def m():
    """The models as attributes. Proofs reach them only so, which lets test_coverage spoil one."""
    return SimpleNamespace(**models())
