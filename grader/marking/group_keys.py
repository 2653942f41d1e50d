"""What makes two students' answers the same to a teacher, though their variants differ.

The key is computed from one answer alone, so it can be stored with the mark and never depends on
who else has handed in.
"""

import hashlib

from grader.checking import registry
from grader.marking.facts import Answer
from grader.marking.judging import Judged


def group_key(slot_key: str, judged: Judged, carried: tuple[str, ...]) -> str:
    """Return the key shared by answers that one decision settles; none if right or blank."""
    answer, checked = judged.answer, judged.verdict
    if checked.status == "correct" or checked.code == "empty":
        return ""
    if answer.damage:
        # The same wreck, such as #NAME?, comes from any number of different answers.
        return lone_key(slot_key, answer)
    if carried and registry.kind(judged.checker.kind).is_numeric:
        return _key(slot_key, f"follows {carried}")
    likeness = judged.checker.likeness(answer.text, answer.lang, checked, judged.meaning)
    return _key(slot_key, f"{checked.code} {likeness} {carried}")


def lone_key(slot_key: str, answer: Answer) -> str:
    """Return a key that puts an answer in a group of its own."""
    return _key(slot_key, f"{answer.row} {answer.ref} {answer.text}")


def _key(slot_key: str, likeness: str) -> str:
    text = f"{slot_key}\0{likeness}".encode(errors="backslashreplace")
    return hashlib.sha256(text).hexdigest()[:12]
