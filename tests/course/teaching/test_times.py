from datetime import UTC, datetime, timedelta

import pytest

from grader.course.teaching import times
from grader.course.teaching.fields import BadField
from grader.course.teaching.times import RepeatedTime, WallTime


@pytest.mark.parametrize(
    ("zone", "typed", "occurrence", "utc"),
    [
        ("Europe/Paris", "2027-01-15T18:00", "", "2027-01-15 17:00"),
        ("Europe/Paris", "2027-07-15 18:00", "", "2027-07-15 16:00"),
        ("Europe/Paris", "2027-03-28T01:59", "", "2027-03-28 00:59"),
        ("Europe/Paris", "2027-03-28T03:00", "", "2027-03-28 01:00"),
        ("Europe/Paris", "2026-10-25T02:30", "first", "2026-10-25 00:30"),
        ("Europe/Paris", "2026-10-25T02:30", "second", "2026-10-25 01:30"),
        ("Europe/Paris", "2026-10-25T03:00", "second", "2026-10-25 02:00"),
        ("America/Toronto", "2026-11-01T01:30", "second", "2026-11-01 06:30"),
        ("Australia/Lord_Howe", "2027-04-04T01:45", "second", "2027-04-03 15:15"),
    ],
)
def test_a_time_is_read_on_the_clocks_of_the_class(zone, typed, occurrence, utc):
    expected = datetime.fromisoformat(utc).replace(tzinfo=UTC)
    assert times.read("due_at", WallTime(typed, occurrence), zone) == expected


@pytest.mark.parametrize(
    ("zone", "typed", "occurrence", "words"),
    [
        ("Europe/Paris", "2027-03-28T02:00", "", "no 02:00 that day"),
        ("Europe/Paris", "2027-03-28T02:30", "second", "no 02:30 that day"),
        ("America/Santiago", "2026-09-06T00:00", "", "no 00:00 that day"),
        ("Europe/Paris", "2026-10-25T02:00", "", "02:00 twice"),
        ("Europe/Dublin", "2026-10-25T01:30", "", "01:30 twice"),
        ("Europe/Paris", "2027-02-30T10:00", "", "a date and a time"),
        ("Europe/Paris", "2027-02-03", "", "a date and a time"),
        ("Europe/Paris", "0001-01-01T00:00", "", "a date and a time"),
    ],
)
def test_a_time_that_is_not_one_moment_is_refused(zone, typed, occurrence, words):
    with pytest.raises(BadField, match=words) as refusal:
        times.read("due_at", WallTime(typed, occurrence), zone)
    assert refusal.value.field == "due_at"
    assert isinstance(refusal.value, RepeatedTime) == ("twice" in words)


@pytest.mark.parametrize("day", ["2026-10-24", "2027-03-27"])
def test_saving_a_form_unchanged_never_moves_a_deadline(day):
    start = datetime.fromisoformat(day).replace(tzinfo=UTC)
    for quarter in range(2 * 24 * 4):
        moment = start + timedelta(minutes=15 * quarter)
        assert times.read("due_at", times.written(moment, "Europe/Paris"), "Europe/Paris") == moment
