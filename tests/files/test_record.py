import json
from dataclasses import replace
from pathlib import Path

import pytest

from grader.files.reading.errors import FileError
from grader.files.record import Record, dump_record, is_record, load_handout, load_record
from grader.marking.copies import mark_copy
from grader.marking.facts import Answer, Copy
from grader.marking.handout import hand_out
from grader.marking.policy import Policy
from tests.support.papers import CLASS, pane

FIRST_FORMAT = Path(__file__).with_name("variants-format-1.json")


@pytest.fixture(scope="module")
def record():
    plain = pane(policy=Policy(carried_errors=1), scale=10, lang="fr", instructions="**Seul.**")
    item = replace(plain.items[0], points=8, dropped=frozenset("3"), question_points={"1": 2})
    assignment = replace(plain, items=(item,))
    return Record(assignment, hand_out(assignment, CLASS), "fr")


def test_a_record_comes_back_whole_with_no_other_file(record):
    data = dump_record(record)
    loaded = load_record(data)
    assert is_record(data)
    assert loaded.handout == load_handout(data) == record.handout
    assert loaded.assignment.slots == record.assignment.slots
    assert dump_record(loaded) == data


def test_a_record_of_the_first_format_still_marks():
    """Never regenerate this file: it stands for the records that teachers keep."""
    record = load_record(FIRST_FORMAT.read_bytes())
    sheet = record.handout.sheets[0]
    values = sheet.values["pane"]
    e, area, drop = (float(values[name].split()[0]) for name in ("e", "S", "D"))
    answers = {"pane.2": [Answer(f"{drop * 1.2 * area / e:.3f} kW")]}
    copy = mark_copy(record.assignment, Copy(sheet.student, answers, sheet), "en")
    assert (sheet.student.name, copy.points) == ("Ada Abadie", 2)


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda d: d.update(version=2), "later grader"),
        (lambda d: d.update(format="other"), "not a record"),
        (lambda d: d.pop("secret"), "damaged.*secret"),
        (lambda d: d["sheets"][1].update(values=3), r"damaged.*sheets\.1\.values"),
        (lambda d: d["sheets"][2].update(seed=1), r"damaged.*sheets\.2\.code"),
    ],
)
def test_an_edited_or_newer_record_is_refused_by_name(record, edit, cause):
    document = json.loads(dump_record(record))
    edit(document)
    with pytest.raises(FileError, match=f"v.json: .*{cause}"):
        load_handout(json.dumps(document).encode(), "v.json")


@pytest.mark.parametrize("data", [b"", b"[]", b"\xff\x00\x01", b"[" * 100_000], ids=len)
def test_another_file_is_not_a_record(data):
    assert not is_record(data)
    with pytest.raises(FileError, match="not a record"):
        load_handout(data)


def test_a_record_cut_short_is_damaged(record):
    with pytest.raises(FileError, match="damaged"):
        load_handout(dump_record(record)[:-50])
