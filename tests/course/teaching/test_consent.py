"""Which steps put a question first, and that nothing is done until it is answered."""

from dataclasses import replace
from datetime import timedelta

import pytest
from sqlalchemy import select

from grader.course.db.tables import Assignment, Extension, Item, Mark, MarkChange
from grader.course.teaching import assignments, items, leaks, library, overview
from grader.course.teaching import consequences as says
from grader.course.teaching.assignments import AssignmentSettings
from grader.course.teaching.consent import NO, Consent, Declined, Unconfirmed
from grader.exercise import load_from_bank
from grader.marking.policy import Policy
from tests.support.pictures import add_picture
from tests.support.school import Clock
from tests.support.teaching import FAULTY, Teaching

NOW, DAY = Clock().now, timedelta(days=1)


class Steps(Teaching):
    """Each step takes the consent that a test has put in `consent`."""

    consent = None

    def change(self, **changes):
        stored = assignments.terms_of(overview.of_assignment(*self.of)[0].assignment)
        assignments.change(*self.of, replace(stored, **changes), consent=self.consent)

    def publish(self, published=True):
        assignments.set_published(*self.of, published=published, consent=self.consent)

    def release(self, released=True):
        assignments.set_released(*self.of, released=released, consent=self.consent)

    def extend(self, until):
        assignments.extend(*self.of, self.ids[0], until, consent=self.consent)

    def add(self, reference=None):
        items.add(*self.of, reference or self.own(FAULTY), self.consent)

    def remove(self):
        items.remove(*self.teacher, self.item_id, self.consent)

    def points(self, value):
        items.set_all_points(*self.of, {self.item_id: items.Points(value)}, self.consent)

    def copy(self):
        assignments.duplicate(*self.of, self.made.class_id, self.consent)

    def own(self, text):
        return f"own:{library.save(*self.teacher, None, text, 'en')}"

    def answer_rightly(self):
        self.answer(0, self.key(0))

    def wait(self, days):
        self.sv.clock.advance(days=days)

    def other(self, mode, reference="plane-wall", **settings):
        """Publish another assignment to the same class."""
        new = AssignmentSettings("Other", mode, **settings)
        other = (*self.teacher, assignments.create(*self.teacher, self.made.class_id, new))
        items.add(*other, reference)
        assignments.set_published(*other, published=True)

    def stored(self):
        tables = (Assignment, Item, Extension, Mark, MarkChange)
        return [self.sv.fetch(select(table.__table__)) for table in tables]


def nothing(dm):
    pass


def answered(dm):
    dm.answer_rightly()


def answered_two_days_ago(dm):
    dm.answer_rightly()
    dm.wait(2)


def answered_under_an_extension(dm):
    dm.extend(NOW + DAY)
    answered_two_days_ago(dm)


def wrote_an_essay(dm):
    dm.upload(dm.row(0, "e/(lambda*", "", ""))
    dm.extend(NOW + DAY)


def broke_an_exercise(dm):
    dm.reference = dm.own(FAULTY)
    library.save(*dm.teacher, int(dm.reference[4:]), FAULTY.replace("t/d", "t/dd"), "en")


def practises_an_own_exercise(dm):
    dm.reference = dm.own(FAULTY)
    dm.other("practice", dm.reference)


def sits_an_own_exercise(dm):
    dm.reference = dm.own(FAULTY)
    dm.other("exam", dm.reference)


def practises_an_edited_copy(dm):
    dm.other("practice", dm.own(load_from_bank("plane-wall").text + "\n# Edited\n"))


DRAFT, PAST, DUE = {"published": False}, {"due_at": NOW - DAY}, {"due_at": NOW + DAY}
LATE = {"accept_late": True, "late_penalty": 0.25}

ASKED = {
    "release a draft": (DRAFT, nothing, Steps.release, [says.DRAFT_RELEASED]),
    "release open work": ({}, nothing, Steps.release, [says.CLOSED]),
    "release before it opens": (
        {"opens_at": NOW + DAY},
        nothing,
        Steps.release,
        [says.NEVER_OPENS],
    ),
    "release with work left": (PAST, wrote_an_essay, Steps.release, [says.EXTENDED, says.WAITING]),
    "take back a release": (
        {},
        Steps.release,
        lambda dm: dm.release(False),
        [says.UNRELEASED, says.REOPENED],
    ),
    "extend after a release": (
        PAST,
        Steps.release,
        lambda dm: dm.extend(NOW + DAY),
        [says.REOPENED],
    ),
    "publish a past deadline": (DRAFT | PAST, nothing, Steps.publish, [says.PAST_CLOSED]),
    "publish as late": (DRAFT | PAST | LATE, nothing, Steps.publish, [says.PAST_LATE]),
    "hide open work": ({}, nothing, lambda dm: dm.publish(False), [says.CLOSED, says.HIDDEN]),
    "put off the opening": ({}, nothing, lambda dm: dm.change(opens_at=NOW + DAY), [says.CLOSED]),
    "make answers late": (
        LATE,
        answered_two_days_ago,
        lambda dm: dm.change(**PAST),
        [says.PAST_LATE, says.NOW_LATE],
    ),
    "take back an extension": (
        PAST | LATE,
        answered_under_an_extension,
        lambda dm: dm.extend(None),
        [assignments.LESS_TIME, says.NOW_LATE],
    ),
    "lock a student out": (
        PAST,
        lambda dm: dm.extend(NOW + DAY),
        lambda dm: dm.extend(None),
        [assignments.LESS_TIME, says.LOCKED_OUT],
    ),
    "change a rule": (
        {},
        answered,
        lambda dm: dm.change(policy=Policy(resubmissions="first")),
        [says.NEW_RULES],
    ),
    "change the penalty": (
        PAST | LATE,
        answered,
        lambda dm: dm.change(late_penalty=0.5),
        [says.NEW_RULES],
    ),
    "change the scale": ({}, answered, lambda dm: dm.change(scale=10), [says.NEW_POINTS]),
    "change points": ({}, answered, lambda dm: dm.points(7), [says.NEW_POINTS]),
    "end an exam's secrecy": (
        {"mode": "exam"},
        nothing,
        lambda dm: dm.change(mode="homework"),
        [says.VERDICTS_SHOWN],
    ),
    "add to marked work": ({}, answered, lambda dm: dm.add(dm.own(FAULTY)), [says.ADDED_TO_MARKED]),
    "add to closed work": (PAST, nothing, Steps.add, [says.ADDED_TO_CLOSED]),
    "add an older version": (
        {},
        broke_an_exercise,
        lambda dm: dm.add(dm.reference),
        [items.OLDER_VERSION],
    ),
    "bin a published exercise": ({}, Steps.add, Steps.remove, [items.TAKEN_FROM_CLASS]),
    "bin the last, opened": (
        {},
        lambda dm: dm.key(0),
        Steps.remove,
        [items.TAKEN_FROM_CLASS, items.VARIANTS_LOST, says.CLOSED, says.HIDDEN],
    ),
    "exam's exercise to practice": (
        {"mode": "practice"},
        sits_an_own_exercise,
        lambda dm: dm.add(dm.reference),
        [leaks.SHOWN_HERE],
    ),
    "practice's exercise to an exam": (
        {"mode": "exam"},
        practises_an_own_exercise,
        lambda dm: dm.add(dm.reference),
        [leaks.SHOWN_THERE],
    ),
    "become practice": (
        DRAFT,
        lambda dm: dm.other("homework"),
        lambda dm: dm.change(mode="practice"),
        [leaks.SHOWN_HERE],
    ),
    "copy beside practice": ({}, practises_an_edited_copy, Steps.copy, [leaks.SHOWN_THERE]),
    "publish beside practice": (
        DRAFT,
        lambda dm: dm.other("practice"),
        Steps.publish,
        [leaks.SHOWN_THERE],
    ),
    "reopen beside practice": (
        PAST,
        lambda dm: dm.other("practice"),
        lambda dm: dm.change(**DUE),
        [leaks.SHOWN_THERE],
    ),
    "release beside an exam": (
        PAST,
        lambda dm: dm.other("exam"),
        Steps.release,
        [leaks.SHOWN_HERE],
    ),
    "penalty, box unticked": (
        DUE,
        nothing,
        lambda dm: dm.change(late_penalty=0.2),
        [assignments.LATE_REFUSED],
    ),
    "until, box unticked": (
        DUE,
        nothing,
        lambda dm: dm.change(closes_at=NOW + 2 * DAY),
        [assignments.LATE_REFUSED],
    ),
    "late work, no deadline": ({}, nothing, lambda dm: dm.change(**LATE), [assignments.NEVER_LATE]),
    "attempts in practice": (
        {"mode": "practice"},
        nothing,
        lambda dm: dm.change(attempts=2),
        [assignments.ATTEMPTS_UNLIMITED],
    ),
}

NOT_ASKED = {
    "publish": (DRAFT | DUE, nothing, Steps.publish),
    "release finished work": (DUE, answered_two_days_ago, Steps.release),
    "rename marked work": ({}, answered, lambda dm: dm.change(title="New")),
    "rename with an unused penalty": (
        DUE | {"late_penalty": 0.2},
        nothing,
        lambda dm: dm.change(title="New"),
    ),
    "points before any mark": ({}, nothing, lambda dm: dm.points(7)),
    "bin from a draft": (DRAFT, nothing, Steps.remove),
    "excuse late answers": (PAST | LATE, answered, lambda dm: dm.extend(NOW + DAY)),
    "practise closed homework": (
        DRAFT | {"mode": "practice"},
        lambda dm: dm.other("homework", **PAST),
        Steps.publish,
    ),
}


@pytest.mark.parametrize(("columns", "prepare", "step", "expected"), ASKED.values(), ids=ASKED)
def test_a_step_that_students_would_feel_waits_for_a_yes(
    services, columns, prepare, step, expected
):
    dm = Steps(services, students=2, **columns)
    prepare(dm)
    before = dm.stored()

    dm.consent = Consent("")
    with pytest.raises(Unconfirmed) as question:
        step(dm)
    asked = question.value.consequences
    assert [one.text for one in asked] == expected
    assert all(one.say("fr") != one.say("en") for one in asked)
    dm.consent = Consent(NO)
    with pytest.raises(Declined):
        step(dm)
    assert dm.stored() == before

    dm.consent = Consent(question.value.yes)
    step(dm)
    assert dm.consent.done == asked
    assert dm.stored() != before or expected == [assignments.LATE_REFUSED]


@pytest.mark.parametrize(("columns", "prepare", "step"), NOT_ASKED.values(), ids=NOT_ASKED)
def test_a_harmless_step_is_done_at_once(services, columns, prepare, step):
    dm = Steps(services, students=2, **columns)
    prepare(dm)
    before, dm.consent = dm.stored(), Consent("")
    step(dm)
    assert dm.stored() != before


def test_a_yes_does_not_cover_what_has_come_up_since(any_services):
    dm = Steps(any_services, **DUE)
    dm.consent = Consent("")
    with pytest.raises(Unconfirmed) as first:
        dm.release()
    dm.extend(NOW + 2 * DAY)
    dm.consent = Consent(first.value.yes)
    with pytest.raises(Unconfirmed) as second:
        dm.release()
    assert "Given0 Surname0" in second.value.consequences[-1].say("en")


def test_braces_in_a_title_stay_text(services):
    dm = Steps(services, mode="practice")
    reference = dm.own(FAULTY.replace("A runner", "A $x_{a}$"))
    dm.other("exam", reference)
    dm.consent = Consent()
    dm.add(reference)
    assert dm.consent.done[0].say("en").endswith("“Other”: A $x_{a}$.")


def test_scanned_copies_that_await_the_teacher_are_not_called_marked(services):
    dm = Steps(services)
    add_picture(dm.sv, dm.made.assignment_id, dm.ids[0], number=1, about=[(dm.item_id, "1")])
    dm.consent = Consent("")
    dm.change(mode="exam")
    assert overview.of_assignment(*dm.of)[0].assignment.mode == "exam"
