"""Makes a database, a variant record and a results workbook that every later release must open.

Run `python -m tests.course.keep tests/course/kept/VERSION` for a release that changes a
format. Never remake the files of an earlier one. Everybody in them is made up.
"""

import json
import shutil
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import openpyxl
from click.testing import CliRunner

from grader.cli.main import main
from grader.course.admin.backups import back_up
from grader.course.db.migrations import migrate
from grader.course.runtime.services import Services
from grader.course.settings import Settings
from grader.files.record import RECORD_NAME, load_record
from grader.marking.handout import variant_of
from tests.support.school import Clock, ImmediateQueue, make_school, right_answers, scores
from tests.support.wall import Desk, fill_every_table

ASSIGNMENT = """title: Kept
exercises:
  - {exercise: plane-wall, ask: [1, 3]}
  - cooling-fin
"""


def keep_database(path):
    """Return what a later release must find in it."""
    with (
        tempfile.TemporaryDirectory() as data,
        closing(Services(Settings(Path(data)), Clock())) as sv,
    ):
        migrate(sv.engine)
        sv.queue = ImmediateQueue(sv)
        desks = [fill_every_table(sv)]
        school = make_school(sv, students=1, mode="exam", exercises=("plane-wall",))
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


def grader(*arguments):
    result = CliRunner().invoke(main, list(map(str, arguments)))
    assert result.exit_code == 0, result.output
    return result.stdout


def keep_record(path):
    """Return each sheet's right answers, by its code, then by exercise and question."""
    with tempfile.TemporaryDirectory() as scratch:
        homework, roster = Path(scratch, "kept.yaml"), Path(scratch, "class.csv")
        homework.write_text(ASSIGNMENT, encoding="utf-8")
        roster.write_text("Surname,First name\nMoreau,Alix\nWeber,Hana\n", encoding="utf-8")
        grader("sheets", homework, "--roster", roster, "--lang", "en", "-o", Path(scratch, "dm"))
        shutil.copy(Path(scratch, "dm", RECORD_NAME), path)
    record = load_record(path.read_bytes())
    assignment, handout = record.assignment, record.handout
    return {
        sheet.code: {
            item.key: {
                slot.question: variant_of(item, sheet).question(slot.question)["expected"]
                for slot in item.slots
                if slot.kind in ("formula", "number")
            }
            for item in assignment.items
        }
        for sheet in handout.sheets
    }


def reviewed_marks(folder):
    """Mark the kept answers with the decisions of the kept workbook."""
    files = (folder / RECORD_NAME, folder / "answers.csv", "--review", folder / "results.xlsx")
    return [
        [line["mark"], [answer["comment"] for answer in line["answers"] if answer["comment"]]]
        for line in map(json.loads, grader("mark", *files, "--json").splitlines())
    ]


def keep_workbook(folder, sheets):
    """The teacher gives half the points to one of two wrong answers. Return the marks."""
    record = load_record((folder / RECORD_NAME).read_bytes())
    wall, (first, last) = "plane-wall", record.assignment.item("plane-wall").slots
    rows = [f"Name,{first.label},{last.label}"] + [
        f"{name},{right[wall][first.question]},1 W"
        for name, right in zip(("Moreau Alix", "Weber Hana"), sheets.values(), strict=True)
    ]
    (folder / "answers.csv").write_text("\n".join(rows) + "\n", encoding="utf-8")
    grader("mark", folder / RECORD_NAME, folder / "answers.csv", "-o", folder / "results.xlsx")
    workbook = openpyxl.load_workbook(folder / "results.xlsx")
    _, headers, *answers = workbook["Answers"].iter_rows()
    wrong = next(row for row in answers if any(cell.value == "1 W" for cell in row))
    cells = dict(zip((cell.value for cell in headers), wrong, strict=True))
    cells["Your score (0 to 1)"].value, cells["Your comment"].value = 0.5, "The method is right."
    workbook.save(folder / "results.xlsx")
    return reviewed_marks(folder)


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True)
    expected = keep_database(folder / "grader.db") | {"sheets": keep_record(folder / RECORD_NAME)}
    expected["marks"] = keep_workbook(folder, expected["sheets"])
    text = json.dumps(expected, indent=1, ensure_ascii=False)
    (folder / "expected.json").write_text(text + "\n", encoding="utf-8")
