"""Dry runs, and the regrades that they become."""

from dataclasses import replace

import pytest

from grader.course.admin.audit import audit
from grader.course.errors import Conflict, Refused
from grader.course.teaching import (
    assignments,
    decisions,
    items,
    library,
    overview,
    progress,
    regrade,
)
from grader.course.teaching.rulings import Ruling
from tests.support.teaching import FAULTY, MENDED, NOMINAL, Teaching, sqlite_only


@pytest.fixture
def race(any_services):
    """The first student has the true speed, the others that of the faulty key."""
    dm = Teaching(any_services, exercises=(("runner", FAULTY),))
    for place in range(3):
        speed, unit = dm.key(place)["1"].split()
        dm.answer(place, {"1": f"{float(speed) / (1 if place else 2)} {unit}", "2": "t/d"})
    return dm


def dry_run(dm, text=None, dropped=()):
    version = f"own:{library.save(*dm.teacher, None, text, 'en')}" if text else regrade.KEEP
    return regrade.dry_run(*dm.teacher, dm.item_id, version, dropped)


def test_a_dry_run_foretells_the_regrade_which_keeps_variants_and_decisions(race):
    decisions.override(*race.of, race.ids[2], "runner.1", Ruling(1))
    before, sheets = race.marks(), [copy.sheet.values for copy in race.marked().copies]
    job_id = dry_run(race, MENDED)
    movers = regrade.forecast(*race.teacher, job_id).movers
    assert [(m.student.id, m.before, m.after) for m in movers] == [
        (race.ids[0], 6.67, 13.33),
        (race.ids[1], 13.33, 6.67),
    ]
    assert "factor" in movers[1].shifts[0].feedback
    assert race.marks() == before

    regrade.apply(*race.teacher, job_id)
    assert race.marks() == [13.33, 6.67, 13.33]
    assert [copy.sheet.values for copy in race.marked().copies] == sheets
    assert [(c.row.cause, c.teacher) for c in race.history()[:2]] == [
        ("regrade", "Test Teacher")
    ] * 2
    with pytest.raises(Conflict):
        regrade.apply(*race.teacher, job_id)


@sqlite_only
def test_dropping_a_question_moves_even_those_who_skipped_it_and_can_be_undone(dm):
    dm.upload(dm.row(0, *NOMINAL[:2], "1 m"), dm.row(1, "e", *NOMINAL[1:]))
    dm.answer(2, {"1": NOMINAL[0]})
    before = dm.marks()
    job_id = dry_run(dm, dropped=["3", "no such"])
    assert [m.after for m in regrade.forecast(*dm.teacher, job_id).movers] == [20, 10, 10]
    regrade.apply(*dm.teacher, job_id)
    assert dm.marks() == [20, 10, 10]
    assert dm.ids[2] in [change.student.id for change in dm.history()]

    regrade.apply(*dm.teacher, dry_run(dm))
    assert dm.marks() == before


@sqlite_only
def test_a_spec_that_no_longer_fits_the_data_handed_out_cannot_be_applied(race):
    before = race.marks()
    job_id = dry_run(race, MENDED.replace("100 m from 60", "100 kg from 60"))
    assert progress.job(*race.teacher, job_id).state == "failed"
    with pytest.raises(Conflict):
        regrade.apply(*race.teacher, job_id)
    assert race.marks() == before


@sqlite_only
def test_an_edited_exercise_is_offered_as_the_newest_version(dm):
    own_id = library.save(*dm.teacher, None, FAULTY, "en")
    item_id = items.add(*dm.of, f"own:{own_id}")
    assert regrade.outdated(*dm.of) == set()
    library.save(*dm.teacher, own_id, MENDED, "en")
    assert regrade.outdated(*dm.of) == {item_id}
    job_id = regrade.dry_run(*dm.teacher, item_id, regrade.LATEST, [])
    assert regrade.apply(*dm.teacher, job_id) is None
    assert (library.as_set(*dm.teacher, item_id).text, regrade.outdated(*dm.of)) == (MENDED, set())


def test_something_must_still_count(services):
    with pytest.raises(Refused, match="At least one question"):
        dry_run(Teaching(services), dropped="123")


def test_a_regrade_that_never_lowers_keeps_a_mark_up_until_the_teacher_lets_it_go(race):
    regrade.apply(*race.teacher, dry_run(race, MENDED), never_lower=True)
    copies = race.marked().copies
    assert [(c.mark, c.earned) for c in copies] == [(13.33, None), (13.33, 6.67), (13.33, 6.67)]

    # Only those who were kept up have a floor: the first student may still lose points.
    race.answer(0, {"2": "d/t"})
    race.answer(1, {"1": race.key(1)["1"], "3": "It varies."})
    decisions.override(*race.of, race.ids[1], "runner.3", Ruling(1))
    assert race.marks() == [6.67, 20, 13.33]
    decisions.lift_floor(*race.of, race.ids[2])
    line = race.history()[0].row
    assert (race.marks()[2], line.cause, line.old_mark, line.new_mark) == (
        6.67,
        "floor",
        13.33,
        6.67,
    )
    assert [found.differences for found in audit(race.sv)] == [[]]


@sqlite_only
def test_a_kept_mark_follows_the_scale_and_later_regrades(race):
    regrade.apply(*race.teacher, dry_run(race, dropped=["1"]), never_lower=True)
    assert race.marks() == [10, 13.33, 13.33]
    terms = assignments.terms_of(overview.of_assignment(*race.of)[0].assignment)
    assignments.change(*race.of, replace(terms, scale=10))
    assert race.marks() == [5, 6.67, 6.67]
    job_id = dry_run(race, dropped=["1", "2"])
    assert [mover.after for mover in regrade.forecast(*race.teacher, job_id).movers] == [
        0,
        6.67,
        6.67,
    ]
    regrade.apply(*race.teacher, job_id, never_lower=True)
    assert race.marks() == [5, 6.67, 6.67]


NEW_QUESTION = "  - {prompt: Express the distance covered twice., expected: 2*d}\n"
INSERTED = MENDED.replace("questions:\n", "questions:\n" + NEW_QUESTION)


@sqlite_only
def test_a_version_that_renumbers_answered_questions_is_refused(race):
    before = race.marks()
    with pytest.raises(Refused, match="Question 1 is question 2 in that version"):
        dry_run(race, INSERTED)
    assert race.marks() == before
    regrade.apply(*race.teacher, dry_run(race, MENDED + NEW_QUESTION))
    assert race.marks() == [10, 5, 5]


def test_renumbering_is_refused_for_an_answer_that_came_after_the_dry_run(services):
    dm = Teaching(services, exercises=(("runner", MENDED),))
    job_id = dry_run(dm, INSERTED)
    dm.answer(0, {"2": "t/d"})
    with pytest.raises(Refused, match="in that version"):
        regrade.apply(*dm.teacher, job_id)


@pytest.mark.parametrize("ruling", [Ruling(1), Ruling(comment="Seen.", decides=False)])
def test_renumbering_is_refused_for_points_or_a_comment_without_an_answer(services, ruling):
    dm = Teaching(services, exercises=(("runner", MENDED),))
    decisions.override(*dm.of, dm.ids[0], "runner.2", ruling)
    with pytest.raises(Refused, match="in that version"):
        dry_run(dm, INSERTED)


def test_a_dropped_question_stays_dropped_under_its_new_number(services):
    dm = Teaching(services, exercises=(("runner", MENDED),))
    regrade.apply(*dm.teacher, dry_run(dm, INSERTED, dropped=["3"]))
    assert [slot.kind for slot in dm.marked().assignment.slots if slot.dropped] == ["text"]
