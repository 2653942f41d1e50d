"""Finds the programs that some tests need, or skips those tests."""

import shutil
from pathlib import Path

import pytest


def require(name, how, folders=()):
    """Return the path of a program. `how` tells the reader of the skip how to get it."""
    found = shutil.which(name)
    for folder in folders:
        found = found or shutil.which(name, path=folder)
    if not found:
        pytest.skip(f"{name} is not installed. To get it: {how}")
    return found


def postgres_folder():
    """Return where PostgreSQL's server programs are. Debian keeps them off the PATH."""
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
    return Path(require("initdb", "apt install postgresql", debian)).resolve().parent
