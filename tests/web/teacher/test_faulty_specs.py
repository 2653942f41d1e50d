"""A stored spec that lint faults still opens, and only its teacher hears of it."""

import pytest

from grader.course.db.tables import Teacher
from grader.exercise import VariantError
from tests.support.site import School

COIL = """\
title: A coil
statement: A source `E` drives a current `i` through `L` and `R`, at the time `t`.
data: {E: 6 V from 3 to 12, R: 100 ohm from 50 to 200, L: 0.1 H}
variables: {t: s, i: A}
constraints: E > 13 V
questions:
  - {prompt: Write the equation., kind: equation, expected: L*di/dt + R*i = E}
"""


@pytest.fixture
def school(services):
    return School(services, students=1, exercises=(("coil", COIL),))


def page(school, account, endpoint):
    routes = school.app.url_map.bind("localhost")
    [rule] = school.app.url_map.iter_rules(endpoint)
    known = {"item_id": school.a.item_ids[0], "assignment_id": school.a.assignment_id}
    return school.client(account).get(routes.build(endpoint, {n: known[n] for n in rule.arguments}))


@pytest.mark.parametrize("endpoint", ["teacher.marks", "teacher.items", "teacher.item_preview"])
def test_the_teacher_is_warned(school, endpoint):
    shown = page(school, school.teacher, endpoint).text
    for said in (
        "its marks or its text may be wrong",
        "its derivative is zero",
        "No variant was found",
    ):
        assert said in shown


def test_a_student_gets_the_nominal_data_and_never_the_constraint(school):
    shown = page(school, school.student, "student.exercise")
    assert shown.status_code == 200
    assert "A coil" in shown.text
    assert "13 V" not in shown.text


def test_a_student_is_not_quoted_a_fault_of_the_spec(school, monkeypatch):
    def fail(*_):
        raise VariantError("the secret formula")

    monkeypatch.setattr("grader.exercise.Variant.page", fail)
    shown = page(school, school.student, "student.exercise")
    assert shown.status_code == 500
    assert "secret formula" not in shown.text


def test_the_editor_speaks_the_sites_language(school):
    teacher = school.client(school.teacher)
    with school.services.transaction() as session:
        session.get(Teacher, school.a.teacher_id).lang = "fr"
    assert (
        "sa dérivée est nulle" in teacher.post("/teach/exercises/check", data={"text": COIL}).text
    )
