"""Rubrics: the items that were chosen are stored, and the points are worked out from them."""

import json
from datetime import timedelta

import pytest
from click.testing import CliRunner

from grader.cli.main import main
from grader.course.errors import Refused
from grader.course.stale import Stale, fingerprint
from grader.course.teaching import across, decisions, documents, hand_marks, privacy, rubrics
from grader.course.teaching.hand_marks import Cell
from grader.course.teaching.rulings import Ruling
from grader.exercise import load_from_bank, parse_exercise
from grader.files.record import Record, dump_record
from grader.marking.first_rubric import first_rubric
from grader.marking.handout import Handout
from grader.marking.rubric import Criterion, score_of
from tests.support.across import assert_sound, give, marked, on_paper, slot_key
from tests.support.teaching import MENDED, Teaching, spreadsheet

RUNNER = (("runner", MENDED),)
ESSAY = "runner.3"
RIGHT, HALF, WRONG = 1, 2, 3


@pytest.mark.parametrize(
    ("shares", "score"),
    [
        (["0.5"], 0.5),
        (["0.1", "0.2"], 0.3),
        (["0.75", "0.5"], 1),
        (["-0.25"], 0.75),
        (["-0"], 1),
        (["-0.75", "-0.5"], 0),
        (["0.5", "-0.25"], 0.25),
        (["0", "-0.25"], 0),
    ],
)
def test_points_add_up_and_deductions_alone_come_off_full_marks(shares, score):
    assert score_of([Criterion(1, abs(float(one)), "", "-" in one) for one in shares]) == score


def test_a_rubric_starts_with_the_mistakes_that_the_spec_foresees():
    slip = "mistakes: [{answer: t/d, feedback: Upside down., score: 0.25}]"
    exercise = parse_exercise(MENDED.replace("v = d/t", f"v = d/t\n    {slip}"), "runner.yaml")
    assert [(one.share, one.comment) for one in first_rubric(exercise, "1", "en")] == [
        (1, "Right."),
        (0.5, "Partly right."),
        (0, "Wrong."),
        (0.25, "Upside down."),
    ]


def test_a_derivations_rubric_takes_points_off_for_each_of_its_laws():
    criteria = first_rubric(load_from_bank("bar-two-thermostats"), "1a", "en")
    laws = [one for one in criteria if one.comment.startswith("Missing or misused")]
    assert [one.comment.split(": ")[1] for one in laws] == ["energy balance.", "Fourier's law."]
    assert score_of(laws[:1]) == pytest.approx(2 / 3)


def test_changing_an_item_scores_again_all_who_have_it(any_services):
    dm = Teaching(any_services, students=4, exercises=RUNNER)
    for place in range(3):
        dm.answer(place, {"3": f"Essay {place}."})
    vague = rubrics.add(*dm.of, ESSAY, Criterion(0, 0.25, "Vague.", deducts=True))
    give(dm, 0, "3", criteria=(vague,), comment="See me.")
    give(dm, 1, "3", criteria=(vague, HALF))
    give(dm, 2, "3", criteria=(HALF,))
    give(dm, 3, "3", criteria=(vague,), comment="Heard in class.")
    assert [dm.scores(place)["3"] for place in range(4)] == [0.75, 0.25, 0.5, 0.75]

    assert rubrics.change(*dm.of, ESSAY, Criterion(vague, 0.1, "Say why.", deducts=True)) == 3
    assert [dm.scores(place)["3"] for place in range(4)] == [0.9, 0.4, 0.5, 0.9]
    assert [marked(dm, place, "3").comment for place in (0, 1, 3)] == [
        "Say why.\nSee me.",
        "Partly right.\nSay why.",
        "Say why.\nHeard in class.",
    ]
    assert marked(dm, 3, "3").shown.comment == "Heard in class."
    assert marked(dm, 1, "3").reason.say("en").endswith("by the rubric: 50% − 10%.")
    lines = [line.row for line in dm.history() if line.row.cause == "rubric"]
    assert sorted((row.old_score, row.new_score) for row in lines) == [
        (0.25, 0.4),
        (0.75, 0.9),
        (0.75, 0.9),
    ]
    exported = json.loads(privacy.export(*dm.teacher, dm.ids[1]))
    assert [one["criteria"] for one in exported["decisions"]] == [[HALF, vague]]
    assert exported["rubrics"][-1]["comment"] == "Say why."
    privacy.erase(*dm.teacher, dm.ids[1])
    assert_sound(dm)


def test_an_item_in_use_stays_and_an_old_page_overwrites_nothing(services):
    dm = Teaching(services, exercises=RUNNER)
    dm.answer(0, {"3": "An essay."})
    seen = fingerprint(across.state_of(marked(dm, 0, "3").shown, marked(dm, 0, "3").slot))
    assert give(dm, 0, "3", criteria=(HALF,), seen=seen) is None
    assert give(dm, 0, "3", criteria=(HALF,), seen=seen) is None
    assert isinstance(give(dm, 0, "3", criteria=(RIGHT,), seen=seen), Stale)
    with pytest.raises(Refused, match="Some answers have this item"):
        rubrics.remove(*dm.of, ESSAY, HALF)
    with pytest.raises(Stale):
        rubrics.change(*dm.of, ESSAY, Criterion(HALF, 0.6, "Fair."), seen="of another version")
    rubrics.remove(*dm.of, ESSAY, WRONG)
    assert give(dm, 0, "3", criteria=(WRONG,)).code == "gone"
    assert rubrics.add(*dm.of, ESSAY, Criterion(0, 0, "Off the point.")) == 4
    assert (dm.scores(0)["3"], len(dm.history())) == (0.5, 1)


def test_a_rubric_keeps_the_late_penalty_and_points_on_the_copy_replace_it(services):
    terms = {
        "due_at": services.now() - timedelta(hours=1),
        "accept_late": True,
        "late_penalty": 0.2,
    }
    dm = Teaching(services, exercises=RUNNER, **terms)
    dm.answer(0, {"3": "A late essay."})
    give(dm, 0, "3", criteria=(HALF,))
    assert dm.scores(0)["3"] == 0.4
    decisions.override(*dm.of, dm.ids[0], ESSAY, Ruling(0.5))
    assert rubrics.change(*dm.of, ESSAY, Criterion(HALF, 0.25, "Weak.")) == 0
    assert (dm.scores(0)["3"], marked(dm, 0, "3").comment) == (0.5, "")


def test_the_results_workbook_takes_a_rubric_to_the_command_line(services, tmp_path):
    dm = Teaching(services, students=2, exercises=RUNNER)
    essays = ["One essay.", "Another."]
    for place, essay in enumerate(essays):
        dm.answer(place, {"3": essay})
    vague = rubrics.add(*dm.of, ESSAY, Criterion(0, 0.25, "Vague.", deducts=True))
    give(dm, 0, "3", criteria=(HALF, vague))
    give(dm, 1, "3", criteria=(vague,))
    rubrics.change(*dm.of, ESSAY, Criterion(vague, 0.125, "Say why.", deducts=True))
    marks = dm.marked()
    handout = Handout("a secret", tuple(copy.sheet for copy in marks.copies))
    (tmp_path / "variants.json").write_bytes(dump_record(Record(marks.assignment, handout, "en")))
    rows = [dm.row(place, "", "", essay) for place, essay in enumerate(essays)]
    (tmp_path / "dm.csv").write_bytes(spreadsheet(*rows))
    (tmp_path / "0.xlsx").write_bytes(documents.hand_back(*dm.of, "workbook").data)
    for old, new in (("0.xlsx", "1.xlsx"), ("1.xlsx", "2.xlsx")):
        files = [tmp_path / name for name in ("variants.json", "dm.csv")]
        files += ["--review", tmp_path / old, "-o", tmp_path / new]
        result = CliRunner().invoke(main, ["mark", *map(str, files), "--lang", "en", "--json"])
        lines = [json.loads(line) for line in result.stdout.splitlines()]
        assert [line["mark"] for line in lines] == dm.marks() == [2.5, 5.83]
        assert [line["answers"][2]["reason"] for line in lines] == [
            copy.answers[2].reason.say("en") for copy in marks.copies
        ]


def test_a_reading_is_diagnosed_and_carried_and_an_empty_box_replaces_nothing(dm):
    on_paper(dm, 0, "2"), on_paper(dm, 0, "3")
    (resistance, unit), (flow, watts) = (dm.key(0)[question].split(" ", 1) for question in "23")
    assert "cannot be read either" in str(give(dm, 0, "2", read_as="2 K/(W"))
    give(dm, 0, "3", read_as=f"{float(flow) / 3:.4g} {watts}")
    give(dm, 0, "2", read_as=f"{float(resistance) * 3:.4g} {unit}")
    assert (marked(dm, 0, "3").carried, dm.marked().copies[0].pending) == (("2",), 0)

    dm.answer(1, {"3": dm.key(1)["3"]})
    assert "Only a handwritten" in str(give(dm, 1, "3", empty=True))
    box = on_paper(dm, 1, "3")
    assert marked(dm, 1, "3").pending
    give(dm, 1, "3", empty=True)
    assert (dm.scores(1)["3"], marked(dm, 1, "3").pending) == (1, False)
    assert_sound(dm)
    give(dm, 1, "3", answer=box)
    assert marked(dm, 1, "3").pending


def test_marks_given_by_hand_are_saved_but_for_those_changed_meanwhile(dm):
    one, two = slot_key(dm, "1"), slot_key(dm, "2")
    drawn = fingerprint(decisions.state_of(None))
    dm.answer(1, {"1": "e/S"})
    cells = [Cell(dm.ids[p], key, 0.5, drawn) for p, key in ((0, one), (0, two), (1, one))]
    assert list(hand_marks.enter(*dm.of, cells)) == [cells[2]]
    assert (dm.scores(0), dm.scores(1), dm.marks()[2]) == ({"1": 0.5, "2": 0.5}, {"1": 0}, None)
    assert hand_marks.enter(*dm.of, [cells[0], Cell(dm.ids[0], two, None)]) == {}
    assert dm.scores(0) == {"1": 0.5}
    assert_sound(dm)
