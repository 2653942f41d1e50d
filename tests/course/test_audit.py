"""`grader audit` finds stored marks that the facts do not give, and mends them."""

import json

from click.testing import CliRunner
from sqlalchemy import delete, update

from grader.cli.main import main
from grader.course.admin.audit import audit
from grader.course.db.tables import Mark, Submission, Total, Variant
from grader.course.teaching import decisions
from grader.course.teaching.rulings import Ruling
from tests.support.teaching import NOMINAL, Teaching


def marked_class(services):
    dm = Teaching(services)
    dm.upload(dm.row(0, *NOMINAL))
    dm.answer(1, {"1": "e/S", "2": "1 K/("})
    decisions.override(*dm.of, dm.ids[1], "plane-wall.1", Ruling(0.5, "Half."))
    return dm


def spoil(dm, statement):
    with dm.sv.transaction() as session:
        session.execute(statement)


def run(dm, *options):
    arguments = ["audit", "--data", str(dm.sv.settings.data), *options]
    return CliRunner().invoke(main, arguments, catch_exceptions=False)


def test_the_command_lists_a_difference_and_repairs_it_only_when_asked(services):
    dm = marked_class(services)
    sound = run(dm)
    assert (sound.exit_code, "Copies: 2. No difference." in sound.stdout) == (0, True)

    spoil(dm, update(Mark).filter_by(student_id=dm.ids[0], question="2").values(score=0))
    spoil(dm, update(Total).filter_by(student_id=dm.ids[0]).values(mark=13.33))
    found = run(dm)
    assert (found.exit_code, dm.marks()[0]) == (1, 13.33)
    assert "Given0 Surname0, total: stored 13.33; computed 20" in found.stdout
    lines = [json.loads(line) for line in run(dm, "--json").stdout.splitlines()]
    assert [line["what"] for line in lines] == ["plane-wall.2", "total"]

    repaired = run(dm, "--repair")
    assert (repaired.exit_code, "Differences repaired: 2." in repaired.stdout) == (0, True)
    line = dm.history()[0].row
    assert (line.cause, line.question, line.old_mark, line.new_mark) == ("audit", "2", 13.33, 20)
    assert (run(dm).exit_code, dm.marks()) == (0, [20, 3.33, None])


DAMAGE = {
    "score": update(Mark).values(score=0.1),
    "queue": update(Mark).values(needs_teacher=False),
    "comment": update(Mark).values(comment=""),
    "reason": update(Mark).values(reason=None),
    "no marks": delete(Mark),
    "total": update(Total).values(mark=1),
    "no totals": delete(Total),
    "verdict": update(Submission).filter_by(answer="e/S").values(verdict=None),
}


def test_every_part_of_the_cache_is_checked_and_can_be_rebuilt(any_services):
    dm = marked_class(any_services)
    sound = dm.marked().copies
    for name, statement in DAMAGE.items():
        spoil(dm, statement)
        [found] = audit(dm.sv, repair=True)
        assert found.differences, name
        assert dm.marked().copies == sound, name


def test_an_assignment_that_cannot_be_marked_is_named_and_the_others_are_checked(services):
    broken, _ = marked_class(services), marked_class(services)
    spoil(broken, update(Variant).filter_by(item_id=broken.item_id).values(data={"e": "3 kg"}))
    found = run(broken)
    assert (found.exit_code, "(assignment 1) could not be checked" in found.stderr) == (1, True)
    assert "Assignments checked: 1." in found.stdout


def test_a_folder_with_no_school_is_refused(tmp_path):
    result = CliRunner().invoke(main, ["audit", "--data", str(tmp_path / "none")])
    assert (result.exit_code, (tmp_path / "none").exists()) == (1, False)
