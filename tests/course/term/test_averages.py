"""Which marks count in an average, and the files made of them."""

import csv
import io
import json
from datetime import date, timedelta

import openpyxl
import pytest
from sqlalchemy import select, update

from grader.course.db.tables import Absence, Classroom, Student
from grader.course.errors import Refused
from grader.course.runtime.services import NoQueue
from grader.course.teaching import assignments, privacy, term, term_settings
from grader.course.teaching.term_settings import Span, Weight, YearSettings
from tests.support.year import Year, quiz

WITH_PROSE = quiz() + "  - {kind: text, prompt: Why?, expected: Because.}\n"


def test_marks_are_brought_to_one_scale_and_weighted(any_services):
    year = Year(any_services)
    year.done({0: 4, 1: 1}, scale=10)
    test = year.done({0: 1, 1: 2}, scale=40, coefficient=2)
    year.done({0: 0}, coefficient=0)
    year.done({0: 0, 2: 4}, mode="practice")
    year.rule(1, {test: "excused"})
    assert year.averages() == [(20 + 2 * 5) / 3, 5, None]
    assert year.table().means == [6.25, 10, 0]
    assert [len(line.average.left_out) for line in year.table().lines] == [0, 0, 2]
    assert year.progress().table.lines[0].average.value == 10


def test_nothing_unsettled_is_counted_and_the_average_says_so(year):
    year.done({0: 3})
    year.done({0: 0}, mode="exam")
    year.done({1: 4})
    prose = year.assign({0: 0}, text=WITH_PROSE)
    year.answer(prose, 0, {"5": "Since it is so."})
    year.sv.clock.advance(days=2)
    year.assign({0: 0})
    year.assign()
    assert year.states()[0] == [
        "final",
        "withheld",
        "missing",
        "provisional",
        "provisional",
        "open",
    ]
    for line in (year.table().lines[0], year.progress().table.lines[0]):
        assert line.average.value == 15
        assert line.average.remark("en") == (
            "Left out: not released (1), provisional (2), not closed yet (1), nothing handed in (1)"
        )
    assert year.averages(with_withheld=True)[0] == 7.5


def test_a_zero_is_the_teachers_word_and_gives_way_to_work_and_to_time(year, clock):
    year.done({0: 4, 1: 4, 2: 4})
    missed = year.done()
    for place in range(3):
        year.rule(place, {missed: "zero"})
    for place in (1, 2):
        assignments.extend(*year.teacher, missed, year.ids[place], clock.now + timedelta(days=1))
    year.answer(missed, 2, {"1": "1 m"})
    assert [states[1] for states in year.states()] == ["zero", "open", "provisional"]
    assert year.averages() == [10, 20, 20]
    clock.advance(days=2)
    year.rule(0, {missed: ""})
    assert year.averages() == [20, 10, 12.5]


def test_an_answer_or_a_regrade_that_awaits_a_worker_is_not_final(year, clock):
    regraded = year.done({0: 4})
    work = year.assign({0: 1})
    year.sv.queue = NoQueue()
    for place in (0, 1):
        year.answer(work, place, {"2": "2 m"})
    clock.advance(days=2)
    year.rule(1, {work: "zero"})
    terms = assignments.AssignmentSettings("Earlier", due_at=clock.now - timedelta(days=9))
    assignments.change(*year.teacher, regraded, terms)
    assert year.states()[:2] == [["provisional", "provisional"], ["missing", "provisional"]]


def test_work_before_joining_or_after_leaving_is_not_expected(year):
    for right in ({0: 1}, {0: 4, 1: 2, 2: 2}, {0: 4}):
        year.done(right)
    middle = year.table().columns[1].day
    year.rule(0, joined_on=middle)
    year.rule(1, joined_on=middle, left_on=middle)
    assert year.states() == [
        ["final"] * 3,
        ["away", "final", "away"],
        ["missing", "final", "missing"],
    ]
    with pytest.raises(Refused, match="before the first"):
        year.rule(0, joined_on=middle, left_on=middle - timedelta(days=1))


def test_a_period_goes_by_the_day_in_the_classs_zone_or_by_the_teachers_date(year, clock):
    before, after = (clock.now.replace(day=9, hour=hour, minute=30) for hour in (21, 22))
    year.assign({0: 4}, due_at=before)
    year.assign({0: 2}, due_at=after)  # Half past midnight in Paris.
    moved = year.assign({0: 1}, due_at=after)
    clock.advance(days=9)
    spans = [Span("Second", date(2026, 10, 10)), Span("", None), Span("First", date(2026, 10, 7))]
    weights = {moved: Weight(0.5, date(2026, 9, 1))}
    term_settings.change(*year.of, YearSettings(100, True, spans, weights))
    assert [(one.name, year.averages(one.id)[0]) for one in year.table().periods] == [
        ("First", 75),
        ("Second", 50),
    ]
    assert year.averages()[0] == 65


def exported(year, kind, **options):
    return term.export(*year.of, kind, **options)[1].data


def test_the_files_hold_only_marks_that_count(year):
    year.done({0: 3, 1: 1, 2: 2}, title="=DM", scale=10)
    test = year.done({0: 1}, title="=DM", scale=10, coefficient=2)
    year.done({0: 4, 1: 4}, mode="exam")
    year.rule(1, {test: "excused"})
    year.rule(2, left_on=date(2026, 10, 7))
    year.sv.write(update(Student).values(email=Student.given_name + "@example.org"), {})
    moodle = exported(year, "moodle", with_withheld=True).decode()
    assert list(csv.reader(io.StringIO(moodle))) == [
        ["email", "'=DM /10", "'=DM /10 (2)", "Average – Whole year /20", "feedback"],
        ["Given0@example.org", "7.5", "2.5", "8.33", "Left out: not released (1)"],
        ["Given1@example.org", "2.5", "", "5", "Left out: not released (1)"],
    ]
    told = term.of_class(*year.of).moodle
    assert [scale for _, scale in told.maxima] == [10, 10, 20]
    assert [student.given for student in told.left] == ["Given2"]

    marks, skills = openpyxl.load_workbook(io.BytesIO(exported(year, "workbook")))
    assert [row[3:7] for row in marks.iter_rows(min_row=3, values_only=True)] == [
        (8.33, 7.5, 2.5, "Not released (20)"),
        (5, 2.5, "Excused", "Not released (20)"),
        (10, 5, "Not in the class", "Not in the class"),
    ]
    assert marks["E2"].data_type == "s"
    assert skills["D3"].value == 0.5

    year.sv.write(update(Classroom).values(lang="fr"), {})
    lines = exported(year, "column").decode("utf-8-sig").splitlines()[1:]
    assert [line.split("\t")[:4] for line in lines] == [
        ["Surname0 Given0", "7,5", "2,5", "8,33"],
        ["Surname1 Given1", "2,5", "", "5"],
        ["Surname2 Given2", "5", "", "10"],
    ]


def test_absences_and_days_are_exported_and_erased_with_the_student(year):
    year.rule(0, {year.done(): "excused"}, joined_on=date(2026, 9, 14))
    data = json.loads(privacy.export(*year.teacher, year.ids[0]))
    assert (data["student"]["joined_on"], data["absences"][0]["ruling"]) == (
        "2026-09-14",
        "excused",
    )
    privacy.erase(*year.teacher, year.ids[0])
    assert not year.sv.fetch(select(Absence.id))
