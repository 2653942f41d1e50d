"""The bank, and the teacher's own exercises."""

import pytest

from grader.course.errors import NotFound, Refused, TooLarge
from grader.course.teaching import items, library
from tests.support.school import make_school
from tests.support.teaching import FAULTY, MENDED, sqlite_only

BROKEN = FAULTY.replace("t/d", "t/dd")


@sqlite_only
def test_a_text_with_errors_is_kept_but_never_set(dm):
    own_id = library.save(*dm.teacher, None, BROKEN, "en")
    assert library.own(*dm.teacher, own_id).text == BROKEN
    assert [problem.line for problem in library.check(*dm.teacher, BROKEN).problems] == [12]
    with pytest.raises(Refused, match="has errors"):
        items.add(*dm.of, f"own:{own_id}")

    library.save(*dm.teacher, own_id, FAULTY, "en")
    library.save(*dm.teacher, own_id, BROKEN, "en")
    assert library.as_set(*dm.teacher, items.add(*dm.of, f"own:{own_id}")).text == FAULTY


@sqlite_only
def test_an_assignment_keeps_its_version_when_the_exercise_is_edited_or_deleted(dm):
    own_id = library.save(*dm.teacher, None, FAULTY, "en")
    item_id = items.add(*dm.of, f"own:{own_id}")
    library.save(*dm.teacher, own_id, MENDED, "en")
    library.erase(*dm.teacher, own_id)
    assert library.as_set(*dm.teacher, item_id).text == FAULTY


@sqlite_only
def test_names_are_unique_and_never_those_of_the_bank(dm):
    ids = [library.save(*dm.teacher, None, FAULTY, "en", name) for name in ("", "", "plane-wall")]
    slugs = [library.own(*dm.teacher, own_id).slug for own_id in ids]
    assert slugs == ["a-runner", "a-runner-2", "plane-wall-2"]


@sqlite_only
def test_a_search_finds_the_bank_and_only_ones_own(dm):
    own_id = library.save(*dm.teacher, None, FAULTY, "en")
    assert [one.id for one in library.search(*dm.teacher, "RUNNER pace").own] == [own_id]
    assert "plane-wall" in [entry.id for entry in library.search(*dm.teacher, "homogene").bank]
    stranger = make_school(dm.sv)
    assert library.search(dm.sv, stranger.teacher_id, "runner").own == []
    with pytest.raises(NotFound):
        items.add(dm.sv, stranger.teacher_id, stranger.assignment_id, f"own:{own_id}")


def test_a_text_past_the_limit_is_refused(services):
    with pytest.raises(TooLarge):
        library.save(services, make_school(services).teacher_id, None, "#" * 200_001, "en")


def test_trying_answers_carries_errors_as_for_a_student():
    answers = {"1": "", "2": "0.04 K/W", "3": "500 W", "no such": "1"}
    trial = library.try_out(library.from_bank("plane-wall"), None, answers, "en")
    assert {key: marked.verdict.code for key, marked in trial.marked.items()} == {
        "2": "factor",
        "3": "carried_error",
    }
