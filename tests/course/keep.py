"""Makes a database and a variant record that every later release must open.

Run `python -m tests.course.keep tests/course/kept/VERSION` for a release that changes either
format. Never remake the files of an earlier one. Everybody in them is made up.
"""

import json
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from grader.course.admin.backups import back_up
from grader.course.db.migrations import migrate
from grader.course.runtime.services import Services
from grader.course.settings import Settings
from grader.exercise import load_from_bank
from grader.files.record import RECORD_NAME, Record, dump_record
from grader.marking.assignment import Assignment, Item
from grader.marking.handout import hand_out, variant_of
from grader.marking.students import Student
from tests.support.school import Clock, ImmediateQueue, make_school, right_answers, scores
from tests.support.wall import Desk, fill_every_table

EXERCISES = ("plane-wall", "cooling-fin")


def keep_database(path):
    """Return what a later release must find in it."""
    with (
        tempfile.TemporaryDirectory() as data,
        closing(Services(Settings(Path(data)), Clock())) as sv,
    ):
        migrate(sv.engine)
        sv.queue = ImmediateQueue(sv)
        desks = [fill_every_table(sv)]
        school = make_school(sv, students=1, mode="exam", exercises=EXERCISES[:1])
        desks.append(Desk(sv, school))
        desks[1].send(right_answers(sv, desks[1].student, desks[1].item)[1])
        rows = back_up(sv.settings, path)
        students = [
            {
                "login": desk.school.login,
                "password": desk.school.password,
                "code": desk.school.codes[0],
                "item": desk.item,
                "data": desk.sheet().variant.values,
                "mark": desk.sheet().assignment.mark,
                "scores": scores(sv, desk.student, desk.item),
            }
            for desk in desks
        ]
    return {"rows": rows, "students": students}


def keep_record(path):
    """Return each sheet's right answers, by its code, then by exercise and question."""
    assignment = Assignment("Kept", tuple(Item(load_from_bank(name)) for name in EXERCISES))
    handout = hand_out(assignment, [Student("1", "Moreau", "Alix"), Student("2", "Weber", "Hana")])
    path.write_bytes(dump_record(Record(assignment, handout, "en")))
    return {
        sheet.code: {
            item.key: {
                slot.question: variant_of(item, sheet).question(slot.question)["expected"]
                for slot in item.slots
                if slot.kind != "text"
            }
            for item in assignment.items
        }
        for sheet in handout.sheets
    }


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True)
    expected = keep_database(folder / "grader.db") | {"sheets": keep_record(folder / RECORD_NAME)}
    text = json.dumps(expected, indent=1, ensure_ascii=False)
    (folder / "expected.json").write_text(text + "\n", encoding="utf-8")
