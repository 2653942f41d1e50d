"""The figures of an exercise in the editor, which shows its text without their files."""

from collections.abc import Collection, Sequence
from contextlib import suppress

from grader.course.errors import NotFound
from grader.course.runtime.services import Services
from grader.course.teaching import library, sharing
from grader.course.teaching.fields import BadField
from grader.exercise.spec.figures.attached import attach, detach
from grader.exercise.spec.figures.files import name_of, packed, with_files
from grader.exercise.spec.problems import Fault
from grader.exercise.spec.said import french
from grader.language import Text

MAX_AT_ONCE = 12
TOO_MANY = Text(
    "Add at most {count} figures at once.", "Ajoutez au plus {count} figures à la fois."
)
_FRAME = (
    b'<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100" viewBox="0 0 200 100">'
    b'<rect x="1" y="1" width="198" height="98" fill="none" stroke="gray" stroke-dasharray="6"/>'
    b"</svg>"
)
_FAULTY = Text("{name}{en}", "{name}{fr}")


def carried_by(sv: Services, teacher_id: int, source: str) -> dict[str, str]:
    """Return the files of `own:12`, `shared:7`, `item:5` or `bank:id`, or none if it is gone."""
    kind, _, key = source.partition(":")
    is_number = key.isdecimal() and len(key) < 10
    with suppress(NotFound):
        if kind == "own" and is_number:
            return detach(library.own(sv, teacher_id, int(key)).text)[1]
        if kind == "item" and is_number:
            return detach(library.as_set(sv, teacher_id, int(key)).text)[1]
        if kind == "shared" and is_number:
            return detach(sharing.opened(sv, int(key))[0].text)[1]
        if kind == "bank":
            return detach(library.from_bank(key).text)[1]
    return {}


def whole_text(
    sv: Services, teacher_id: int, typed: str, source: str, removed: Collection[str] = ()
) -> str:
    """Return a typed text with the files of the exercise that it was opened from.

    `source` may also name, first, the exercise that the text is about to replace.
    """
    body, pasted = detach(typed.replace("\r\n", "\n"))
    files: dict[str, str] = {}
    for one in source.split()[:2]:
        files |= carried_by(sv, teacher_id, one)
    files |= pasted
    return attach(body, {name: data for name, data in files.items() if name not in removed})


def with_stand_ins(text: str, filenames: Sequence[str]) -> str:
    """Return the text with an empty frame for each file that is chosen but not sent yet."""
    names = [name for filename in filenames[:MAX_AT_ONCE] if (name := name_of(filename))]
    with suppress(Fault):  # Saving says what is wrong.
        return with_files(text, dict.fromkeys(names, packed(_FRAME))) if names else text
    return text


def with_uploads(
    sv: Services, teacher_id: int, text: str, uploads: Sequence[tuple[bytes, str]]
) -> str:
    """Return the text carrying these files too, each given with its name."""
    if len(uploads) > MAX_AT_ONCE:
        raise BadField("figures", TOO_MANY, count=MAX_AT_ONCE)
    for content, filename in uploads:
        sv.throttle.spend(f"lint:{teacher_id}", library.CHECKS)
        name = name_of(filename) or "figure"
        try:
            text = with_files(text.replace("\r\n", "\n"), {name: packed(content)})
        except Fault as fault:
            en, fr = f": {fault} {fault.mend}", f" : {french(fault)} {fault.mend.fr}"
            raise BadField("figures", _FAULTY, name=name, en=en, fr=fr) from None
    return text
