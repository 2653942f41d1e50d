"""Builds pint's registry, with pint's cache on disk wherever that is safe.

The cache is made of pickles, and reading a pickle runs code. So it is kept in a folder that no
other user can change, and is read only if it matches its checksum. Without it, the registry is
the same and takes a tenth of a second longer to build.
"""

import hashlib
import os
import platform
import shutil
import stat
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

import pint
import platformdirs

_CHECKSUM = "checksum"


def load_registry() -> Any:
    # A full disk, a read-only home, a pickle that no longer loads: none may stop the marking.
    with suppress(Exception):
        if (folder := _private_folder()) is not None:
            return _cached_registry(folder / _cache_name())
    return pint.UnitRegistry()


def _private_folder() -> Path | None:
    """Return grader's folder in the user's cache, made if need be, or None if it is not safe."""
    folder = platformdirs.user_cache_path("grader", appauthor=False)
    if not folder.is_absolute() or (
        folder.is_relative_to(Path.home()) and not Path.home().is_dir()
    ):
        return None
    folder = folder.resolve()
    if not all(_is_guarded(parent) for parent in folder.parents if parent.exists()):
        return None
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder if _is_private(folder) and all(map(_is_guarded, folder.parents)) else None


def _is_private(folder: Path) -> bool:
    if sys.platform == "win32":  # Windows closes the user's local data to other users.
        return True
    status = folder.lstat()
    return status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IRWXG | stat.S_IRWXO)


def _is_guarded(folder: Path) -> bool:
    """Whether other users are kept from replacing what we put in this folder."""
    if sys.platform == "win32":
        return True
    status = folder.lstat()
    shared = status.st_mode & (stat.S_IWGRP | stat.S_IWOTH) and not status.st_mode & stat.S_ISVTX
    return status.st_uid in (0, os.geteuid()) and not shared


def _cache_name() -> str:
    """Give each installation its own cache: the pickles hold the paths of pint's files."""
    installation = f"{pint.__file__} {sys.version} {platform.system()}"
    return f"pint-{pint.__version__}-{hashlib.sha256(os.fsencode(installation)).hexdigest()[:12]}"


def _cached_registry(cache: Path) -> Any:
    if cache.exists():
        with suppress(Exception):
            if (cache / _CHECKSUM).read_bytes() == _checksum(cache):
                return pint.UnitRegistry(cache_folder=cache)
        shutil.rmtree(cache, ignore_errors=True)
    # pint writes its files in place. Fill another folder and rename it, so that a process that
    # starts meanwhile sees the whole cache or none.
    with tempfile.TemporaryDirectory(dir=cache.parent, ignore_cleanup_errors=True) as scratch:
        draft = Path(scratch, cache.name)
        registry: Any = pint.UnitRegistry(cache_folder=draft)
        with suppress(OSError):  # Another process may have finished first.
            (draft / _CHECKSUM).write_bytes(_checksum(draft))
            draft.rename(cache)
    return registry


def _checksum(cache: Path) -> bytes:
    contents = (path.read_bytes() for path in sorted(cache.glob("*.pickle")))
    return hashlib.sha256(b"".join(contents)).hexdigest().encode()
