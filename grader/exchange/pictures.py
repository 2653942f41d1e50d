"""Takes in the pictures of an imported text."""

import hashlib
from pathlib import PurePosixPath

from grader.exchange.drafts import Picture, figure_mark
from grader.exchange.notes import Note, fault, one_line
from grader.exercise.spec.figures.files import packed
from grader.exercise.spec.problems import Fault, quoted
from grader.exercise.spec.said import french
from grader.files.writing.output import safe_name


def picture_mark(
    name: str, data: bytes | None, alt: str, pictures: dict[str, Picture], notes: list[Note]
) -> str:
    """Add a file to `pictures` and return its mark, or else note why it cannot be shown."""
    if data is None:
        notes.append(
            fault(
                f"The figure {quoted(name)} did not come with the file. Add it under diagram.",
                f"La figure {quoted(name)} n’accompagne pas le fichier. Ajoutez-la sous diagram.",
            )
        )
        return ""
    path = PurePosixPath(name)
    suffix = "".join(filter(str.isalnum, path.suffix))[:4] or "png"
    # Two questions may give one name to different pictures.
    key = f"{safe_name(path.stem)[:40]}-{hashlib.sha256(data).hexdigest()[:6]}.{suffix}"
    try:
        if key not in pictures:
            pictures[key] = Picture(packed(data), one_line(alt)[:300])
    except Fault as error:
        notes.append(fault(f"{quoted(name)}: {error}", f"{quoted(name)} : {french(error)}"))
        return ""
    return figure_mark(key)
