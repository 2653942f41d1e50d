"""The bank may grow, and work that was set before it did keeps its questions and its marks.

editions.json has the ids and points of each edition that has been released.
"""

import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from grader.cli.main import main
from grader.course.teaching import regrade
from grader.exercise import load_from_bank
from grader.exercise.editions import in_edition
from grader.files.record import load_record
from tests.support.teaching import Teaching

PINNED = json.loads(Path(__file__).with_name("editions.json").read_text("utf-8"))


@pytest.mark.parametrize(
    ("edition", "exercise_id"), [(edition, name) for edition in PINNED for name in PINNED[edition]]
)
def test_a_released_edition_keeps_its_questions(edition, exercise_id):
    parts = in_edition(load_from_bank(exercise_id), int(edition)).parts
    assert " ".join(f"{p.id}:{p.points:g}" for p in parts) == PINNED[edition][exercise_id]


def test_a_stored_assignment_is_offered_no_new_question(services):
    first = in_edition(load_from_bank("cooling-fin"), 1)
    dm = Teaching(services, exercises=(("cooling-fin", first.text),))
    dm.answer(0, {"2": dm.key(0)["2"]})
    assert regrade.outdated(*dm.of) == set()
    job_id = regrade.dry_run(*dm.teacher, dm.item_id, regrade.LATEST, ())
    assert not regrade.forecast(*dm.teacher, job_id).movers
    assert dm.marked().assignment.total == first.points


def grader(arguments):
    result = CliRunner().invoke(main, arguments.split(), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result


def answer_file(variant, code="", header="Q{id}"):
    ids = [part.id for part in variant.exercise.parts]
    headers = [header.format(id=id_, rank=rank) for rank, id_ in enumerate(ids, 1)]
    cells = [f'"{variant.question(id_)["expected"]}"' for id_ in ids]
    lines = (["Name", "Variant", *headers], ["Ada Madeup", code, *cells])
    Path("answers.csv").write_text("\n".join(map(",".join, lines)), "utf-8")


@pytest.fixture
def fin(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return load_from_bank("cooling-fin")


@pytest.mark.parametrize("header", ["Q{id}", "Response {rank}"])
@pytest.mark.parametrize("edition", [1, 99])
def test_with_no_record_the_columns_tell_the_edition(fin, edition, header):
    then = in_edition(fin, edition)
    answer_file(then.draw(None), header=header)
    result = grader("mark cooling-fin answers.csv --json")
    student = json.loads(result.stdout)
    assert (student["mark"], len(student["answers"])) == (20, len(then.parts))
    assert ("later additions" in result.stderr) == (edition == 1)


@pytest.mark.parametrize(("question", "count"), [("2", 9), ("5", 10)])
def test_with_one_answer_a_row_the_rows_tell_it(fin, question, count):
    rows = (f"Ada Madeup,Q{id_},T_0\n" for id_ in ("1a", "1c", "3", question))
    Path("answers.csv").write_text("Name,Question,Answer\n" + "".join(rows), "utf-8")
    assert len(json.loads(grader("mark cooling-fin answers.csv --json").stdout)["answers"]) == count


def test_a_record_keeps_its_edition_even_for_a_late_student(fin):
    first = in_edition(fin, 1)
    Path("cooling-fin.yaml").write_text(first.text, "utf-8")
    Path("class.txt").write_text("Ada Madeup", "utf-8")
    grader("sheets cooling-fin.yaml --roster class.txt -o dm")
    Path("class.txt").write_text("Ada Madeup\nBo Madeup", "utf-8")
    assert "cooling-fin 5" in grader("sheets cooling-fin --roster class.txt -o dm").stderr

    record = load_record(Path("dm/variants.json").read_bytes())
    assert record.assignment.items[0].exercise.parts == first.parts
    sheet = record.handout.sheets[0]
    answer_file(first.variant(sheet.values["cooling-fin"]), sheet.code)
    result = grader("mark cooling-fin answers.csv --variants dm/variants.json --json")
    assert json.loads(result.stdout.splitlines()[0])["mark"] == 20
    assert "has changed" not in result.stderr


@pytest.mark.parametrize("layout", ["Name,Q5\nAda,{}", "Name,Question,Answer\nAda,Q5,{}"])
def test_a_later_questions_number_is_not_taken_for_a_rank(tmp_path, layout):
    engine = load_from_bank("finite-sources-engine-oral")
    file = tmp_path / "answers.csv"
    file.write_text(layout.format(engine.draw(None).question("5")["expected"]), "utf-8")
    student = json.loads(grader(f"mark {engine.id} {file} --json").stdout)
    assert len(student["answers"]) == len(engine.parts)
    assert not [one for one in student["answers"][:-1] if one["answer"]]
