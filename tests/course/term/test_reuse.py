"""Copying a year, and sharing exercises."""

from datetime import date, datetime
from zoneinfo import ZoneInfo

import pytest
from sqlalchemy import select

from grader.course.db.tables import Assignment, Criterion, Item, Period
from grader.course.errors import NotFound, Refused
from grader.course.teaching import (
    classes,
    items,
    library,
    next_year,
    regrade,
    rubrics,
    sharing,
    term_settings,
)
from grader.course.teaching.consent import Consent, Unconfirmed
from grader.course.teaching.term_settings import Span, YearSettings
from grader.marking import rubric
from tests.support.year import Year, quiz

PARIS = ZoneInfo("Europe/Paris")


def rows(sv, table, **which):
    return [row._asdict() for row in sv.fetch(select(table.__table__).filter_by(**which))]


def differing(one, other):
    return {name for name in one if one[name] != other[name]}


def test_a_year_is_copied_whole_as_drafts_with_nothing_of_its_students(any_services, clock):
    year = Year(any_services)
    work = year.assign({0: 2}, coefficient=3, policy={"resubmissions": "best"})
    rubrics.add(*year.teacher, work, "quiz.1", rubric.Criterion(0, 0.25, "Nearly", False))
    undated = year.assign(due_at=None, released_at=clock.now)
    term_settings.change(*year.of, YearSettings(10, False, [Span("T1", date(2026, 9, 1))], {}))
    clock.advance(days=250)
    target = next_year.copy(*year.of, "Next", only=[work, undated])

    first, second = sorted(rows(year.sv, Assignment, class_id=target), key=lambda row: row["id"])
    always = {"id", "class_id", "secret", "published", "created_at"}
    assert differing(first, *rows(year.sv, Assignment, id=work)) == always | {"due_at"}
    assert differing(second, *rows(year.sv, Assignment, id=undated)) == always | {
        "released_at",
        "dated_on",
    }
    assert (first["published"], second["dated_on"]) == (False, date(2027, 10, 4))
    [item] = rows(year.sv, Item, assignment_id=first["id"])
    assert differing(item, *rows(year.sv, Item, assignment_id=work)) == {"id", "assignment_id"}
    assert "Nearly" in [row["comment"] for row in rows(year.sv, Criterion, item_id=item["id"])]
    assert [row["starts_on"] for row in rows(year.sv, Period, class_id=target)] == [
        date(2027, 8, 31)
    ]
    new = classes.get(*year.teacher, target)
    assert (new.average_scale, new.bank_practice, new.zone) == (10, False, "Europe/Paris")
    with pytest.raises(Unconfirmed):
        next_year.copy(*year.of, target, consent=Consent(""))


@pytest.mark.parametrize(
    ("due", "weeks", "opens", "closes"),
    [
        ("2026-10-26 18:00", 52, "2027-10-25T18:00+02:00", "2027-10-25T18:00+02:00"),
        ("2027-03-29 08:00", 51, "2028-03-20T08:00+01:00", "2028-03-20T08:00+01:00"),
        ("2026-10-18 02:30", 54, "2027-10-31T02:30+02:00", "2027-10-31T02:30+01:00"),
        ("2027-03-21 02:30", 53, "2028-03-26T01:30+01:00", "2028-03-26T03:30+02:00"),
    ],
)
def test_weekdays_and_hours_are_kept_when_the_clocks_change(year, due, weeks, opens, closes):
    moment = datetime.fromisoformat(due).replace(tzinfo=PARIS)
    year.assign(opens_at=moment, due_at=moment)
    move = next_year.forecast(*year.of, weeks)[-1]
    new = [move.dates[name].astimezone(PARIS) for name in ("opens_at", "due_at")]
    assert [one.isoformat(timespec="minutes") for one in new] == [opens, closes]
    assert move.is_doubtful == (opens != closes)


def test_nothing_that_an_author_does_reaches_a_colleagues_assignment(year):
    author = Year(year.sv, students=0).teacher
    own_id = library.save(*author, None, quiz("Lent"), "en")
    work, reference = year.assign(), f"shared:{own_id}"
    with pytest.raises(Refused, match="no longer shares"):
        items.add(*year.teacher, work, reference)
    with pytest.raises(NotFound):
        sharing.set_shared(*year.teacher, own_id, shared=True)
    sharing.set_shared(*author, own_id, shared=True)
    library.save(*author, own_id, "title: [unfinished", "en")
    assert [one.text for one in sharing.search(*year.teacher, "lent")] == [quiz("Lent")]
    assert sharing.search(*year.teacher, "zebra") == sharing.search(*author) == []

    item_id = items.add(*year.teacher, work, reference)
    for step in (
        lambda: library.save(*author, own_id, quiz("Lent").replace("4*d", "5*d"), "en"),
        lambda: sharing.set_shared(*author, own_id, shared=False),
        lambda: library.erase(*author, own_id),
    ):
        step()
        assert library.as_set(*year.teacher, item_id).text == quiz("Lent")
        assert regrade.outdated(*year.teacher, work) == set()
    assert sharing.search(*year.teacher) == []
