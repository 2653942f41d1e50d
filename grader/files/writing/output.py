"""Names files safely, and writes them so that a failure leaves the old ones whole."""

import io
import os
import re
import secrets
import unicodedata
import zipfile
from collections.abc import Iterable
from pathlib import Path

from grader.errors import GraderError

LONGEST_NAME_BYTES = 100
_WINDOWS_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)[0-9¹²³]", re.IGNORECASE)


class OutputError(GraderError):
    """A file that cannot or must not be written."""


def safe_name(label: str) -> str:
    """Return `label` as a file name, without suffix, that any system accepts.

    Letters of every script are kept, so that a student finds their own name.
    """
    kept = "".join(
        character if unicodedata.category(character)[0] in "LMN" else " "
        for character in unicodedata.normalize("NFC", label)
    )
    name = "-".join(kept.split()).encode()[:LONGEST_NAME_BYTES].decode(errors="ignore").strip("-")
    return f"{name}_" if not name or _WINDOWS_DEVICE.fullmatch(name) else name


def file_names(labels: Iterable[str], suffix: str) -> list[str]:
    """Return a safe name for each label, distinct even where the file system ignores case."""
    taken: set[str] = set()
    names = []
    for label in labels:
        stem = name = safe_name(label)
        number = 1
        while name.casefold() in taken:
            number += 1
            name = f"{stem}_{number}"
        taken.add(name.casefold())
        names.append(name + suffix)
    return names


def write_file(path: Path, data: bytes, *, inputs: Iterable[Path] = ()) -> None:
    """Write one file atomically, unless it is one of `inputs`."""
    write_files(path.parent, [(path.name, data)], inputs=inputs)


def write_files(
    folder: Path,
    files: Iterable[tuple[str, bytes]],
    *,
    inputs: Iterable[Path] = (),
    first: str = "",
) -> list[Path]:
    """Write every file under a temporary name, and only then move them into place, in order.

    An error or an interruption while they are being made replaces nothing. The file named
    `first` is moved before the others, which are of no use without it.
    """
    protected = [path for path in inputs if path.exists()]
    staged: list[tuple[Path, Path]] = []
    try:
        for name, data in files:
            target = folder / name
            _check_target(target, protected)
            draft = target.with_name(f".{secrets.token_hex(8)}.part")
            staged.append((draft, target))
            _stage(draft, target, data)
        for draft, target in sorted(staged, key=lambda pair: pair[1] != folder / first):
            _move(draft, target)
    finally:
        for draft, _ in staged:
            if draft.exists():
                draft.unlink()
    return [target for _, target in staged]


def zip_bytes(files: Iterable[tuple[str, bytes]]) -> bytes:
    """Pack files for a download."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files:
            archive.writestr(name, data)
    return buffer.getvalue()


def _check_target(target: Path, protected: list[Path]) -> None:
    if not target.exists():
        return
    if any(target.samefile(path) for path in protected):
        raise OutputError(
            f"{target} is one of the input files and would be overwritten. "
            "Write the output somewhere else."
        )
    if not target.is_file():
        raise OutputError(f"{target} exists and is not an ordinary file. Choose another name.")


def _stage(draft: Path, target: Path, data: bytes) -> None:
    try:
        draft.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
    except (FileExistsError, NotADirectoryError) as error:
        raise OutputError(f"{target.parent} is not a folder. Choose another name.") from error
    except OSError as error:
        raise OutputError(f"Cannot write {target}: {error.strerror}.") from error


def _move(draft: Path, target: Path) -> None:
    try:
        draft.replace(target)
    except OSError as error:
        raise OutputError(
            f"Cannot replace {target}: {error.strerror}. If it is open in a program, close it."
        ) from error
