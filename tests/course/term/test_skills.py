"""Skills, and the practice that is suggested for them."""

from datetime import timedelta

import pytest
from sqlalchemy import update

from grader.course.db.tables import Classroom
from grader.course.errors import Forbidden
from grader.course.student import progress
from grader.course.teaching import assignments, items, library, term
from grader.exercise import load_from_bank
from tests.support.year import Year, quiz


def shares(trends):
    return {trend.skill: [step.share for step in trend.steps] for trend in trends}


def offered(year):
    return [one.bank_id or one.title for one in year.progress().suggestions]


def test_a_skill_follows_the_final_marks_of_its_exercises(any_services):
    year = Year(any_services)
    year.done({0: 0, 1: 4}, text=quiz("Both", "networks, waves"))
    year.done({0: 3})
    year.done({0: 4})
    year.done({0: 0}, mode="exam")
    year.assign({0: 0})
    trends = year.progress().trends
    assert shares(trends) == {"networks": [0, 0.75, 1], "waves": [0]}
    assert [trend.is_missed for trend in trends] == [False, True]
    assert shares(term.skills_of_class(*year.of)[1][year.ids[0]]) == shares(trends)


def test_skills_given_to_an_exercise_after_it_was_set_are_known(year):
    work = year.assign()
    items.remove(*year.teacher, year.items[work])
    own_id = library.save(*year.teacher, None, quiz(skills=""), "en")
    year.items[work] = items.add(*year.teacher, work, f"own:{own_id}")
    assignments.set_published(*year.teacher, work, published=True)
    year.answer(work, 0, {"1": "1 m"})
    year.sv.clock.advance(days=2)
    assert year.progress().trends == []
    library.save(*year.teacher, own_id, quiz(skills="waves"), "en")
    assert shares(year.progress().trends) == {"waves": [0.25]}


def test_the_classs_open_practice_comes_before_the_bank_which_can_be_turned_off(year, clock):
    year.done({0: 1, 1: 4})
    year.assign(text=quiz("Hidden"), mode="practice", published=False)
    year.assign(text=quiz("Later"), mode="practice", opens_at=clock.now + timedelta(hours=1))
    year.assign(text=quiz("Drill"), mode="practice")
    own, from_bank = offered(year)
    assert own == "Drill"
    assert "networks" in load_from_bank(from_bank).compiled.spec.skills
    assert year.progress(1).suggestions == []
    year.sv.write(update(Classroom).values(bank_practice=False), {})
    assert offered(year) == ["Drill"]
    with pytest.raises(Forbidden):
        progress.suggested_exercise(year.sv, year.ids[0], from_bank, "en")


@pytest.mark.parametrize("how", ["open", "draft", "unreleased", "extended", "elsewhere", "edited"])
def test_no_suggestion_gives_an_assignment_away(year, clock, how):
    year.done({0: 0})
    first = offered(year)[0]
    if how == "edited":
        statement = load_from_bank(first).compiled.spec.statement.en
        statement = " ".join(word for word in statement.split() if word.isalpha())
        year.assign(text=quiz("Renamed").replace("On Renamed,", statement))
    else:
        setter = Year(year.sv, students=1) if how == "elsewhere" else year
        work = setter.assign(bank=first, published=how != "draft")
    if how in ("unreleased", "extended"):
        clock.advance(days=2)
    if how == "extended":
        assignments.set_released(*year.teacher, work, released=True)
        assert first in offered(year)
        assignments.extend(*year.teacher, work, year.ids[1], clock.now + timedelta(days=1))
    assert offered(year)
    assert first not in offered(year)
    with pytest.raises(Forbidden):
        progress.suggested_exercise(year.sv, year.ids[0], first, "en")
